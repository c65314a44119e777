#include "algebra/ball_ring.hpp"

#include "algebra/evaluate_polynomial.hpp"

namespace smallx {
namespace {

/// The balls side by side, as Arb wants them. The copies are shallow, and for reading only.
std::vector<arb_struct> borrow(BallRing::Elements series, std::size_t length) {
  std::vector<arb_struct> view(std::min(series.size(), length));
  for (std::size_t i = 0; i < view.size(); ++i) view[i] = *series[i].get();
  return view;
}

/// Lets `fill` write into a vector of Arb's, and takes the values over.
template <class Fill>
std::vector<Ball> collect(long length, long precision, Fill fill) {
  std::vector<Ball> series(length, Ball(0, precision));
  arb_ptr raw = _arb_vec_init(length);
  fill(raw);
  for (long i = 0; i < length; ++i) arb_swap(series[i].get(), raw + i);
  _arb_vec_clear(raw, length);
  return series;
}

}  // namespace

Ball BallRing::constant(int which) const {
  Ball value(0, precision_);
  if (which == Factor::kEulerGamma) {
    arb_const_euler(value.get(), precision_);
  } else if (which == Factor::kPi) {
    arb_const_pi(value.get(), precision_);
  } else {
    arb_zeta_ui(value.get(), which, precision_);
  }
  return value;
}

Ball BallRing::evaluate(const ZetaPolynomial& value) const { return evaluate_polynomial(*this, value); }

Ball BallRing::scaled(const Element& value, long numerator, long denominator) const {
  return value * Ball(numerator, precision_) / denominator;
}

Ball BallRing::product_coefficient(Elements left, Elements right, int power) const {
  const auto first = borrow(left, power + 1);
  const auto second = borrow(right, power + 1);
  const long lowest = power + 1 - std::ssize(second);
  Ball sum(0, precision_);
  if (lowest < std::ssize(first) && !second.empty()) {
    arb_dot(sum.get(), nullptr, 0, &first[lowest], 1, &second.back(), -1, std::ssize(first) - lowest,
            precision_);
  }
  return sum;
}

std::vector<Ball> BallRing::product(Elements left, Elements right, int length) const {
  auto longer = borrow(left, length);
  auto shorter = borrow(right, length);
  if (longer.size() < shorter.size()) longer.swap(shorter);
  if (shorter.empty()) return std::vector<Ball>(length, Ball(0, precision_));
  const long filled = std::min<long>(length, std::ssize(longer) + std::ssize(shorter) - 1);
  return collect(length, precision_, [&](arb_ptr result) {
    _arb_poly_mullow(result, longer.data(), std::ssize(longer), shorter.data(), std::ssize(shorter), filled,
                     precision_);
  });
}

std::vector<Ball> BallRing::reciprocal(Elements series) const {
  const long length = std::ssize(series);
  return collect(length, precision_, [&](arb_ptr result) {
    _arb_poly_inv_series(result, borrow(series, length).data(), length, length, precision_);
  });
}

std::vector<Ball> BallRing::exponential(Elements series) const {
  const long length = std::ssize(series);
  return collect(length, precision_, [&](arb_ptr result) {
    _arb_poly_exp_series(result, borrow(series, length).data(), length, length, precision_);
  });
}

}  // namespace smallx
