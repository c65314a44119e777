// Real balls at one precision. See series.hpp for what a ring provides.
#pragma once

#include <span>
#include <vector>

#include "algebra/ball.hpp"
#include "smallx/algebra/zeta_polynomial.hpp"

namespace smallx {

class BallRing {
 public:
  using Element = Ball;
  using Elements = std::span<const Element>;

  explicit BallRing(long precision) : precision_(precision) {}

  long precision() const { return precision_; }

  Element rational(const mpq_class& value) const { return {value, precision_}; }
  Element constant(int which) const;
  Element evaluate(const ZetaPolynomial& value) const;
  Element scaled(const Element& value, long numerator, long denominator) const;
  /// A ball that holds zero gives a non-finite one.
  Element inverse(const Element& value) const { return Ball(1, precision_) / value; }

  Element product_coefficient(Elements left, Elements right, int power) const;
  std::vector<Element> product(Elements left, Elements right, int length) const;
  std::vector<Element> reciprocal(Elements series) const;
  std::vector<Element> exponential(Elements series) const;

 private:
  long precision_;
};

}  // namespace smallx
