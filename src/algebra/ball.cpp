#include "algebra/ball.hpp"

namespace smallx {

Ball::Ball(const mpq_class& rational, long precision) : Ball(0, precision) {
  fmpq_t exact;
  fmpq_init(exact);
  fmpq_set_mpq(exact, rational.get_mpq_t());
  arb_set_fmpq(value_, exact, precision);
  fmpq_clear(exact);
}

Ball ComplexBall::real() const {
  Ball part(0, precision_);
  acb_get_real(part.get(), value_);
  return part;
}

Ball ComplexBall::imag() const {
  Ball part(0, precision_);
  acb_get_imag(part.get(), value_);
  return part;
}

}  // namespace smallx
