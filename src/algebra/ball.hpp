// Arb's real and complex balls as values. Each carries the precision at which its arithmetic rounds.
#pragma once

#include <algorithm>
#include <concepts>
#include <type_traits>

#include "algebra/flint.hpp"

namespace smallx {

/// The bits that give this many decimal digits, with a few to spare.
constexpr long bits_for_digits(long digits) { return digits * 3322 / 1000 + 16; }

class Ball {
 public:
  Ball() { arb_init(value_); }
  Ball(long integer, long precision) : Ball() {
    precision_ = precision;
    arb_set_si(value_, integer);
  }
  Ball(const mpq_class& rational, long precision);
  Ball(const Ball& other) : Ball(0, other.precision_) { arb_set(value_, other.value_); }
  Ball(Ball&& other) noexcept : Ball(0, other.precision_) { arb_swap(value_, other.value_); }
  Ball& operator=(Ball other) noexcept {
    precision_ = other.precision_;
    arb_swap(value_, other.value_);
    return *this;
  }
  ~Ball() { arb_clear(value_); }

  arb_ptr get() { return value_; }
  arb_srcptr get() const { return value_; }
  long precision() const { return precision_; }
  bool is_finite() const { return arb_is_finite(value_) != 0; }
  /// Exactly zero, with no radius.
  bool is_zero() const { return arb_is_zero(value_) != 0; }
  bool contains_zero() const { return arb_contains_zero(value_) != 0; }
  double midpoint() const { return arf_get_d(arb_midref(value_), ARF_RND_NEAR); }

 private:
  arb_t value_;
  long precision_ = 2;
};

class ComplexBall {
 public:
  ComplexBall() { acb_init(value_); }
  ComplexBall(long integer, long precision) : ComplexBall() {
    precision_ = precision;
    acb_set_si(value_, integer);
  }
  explicit ComplexBall(const Ball& real, const Ball& imag = {})
      : ComplexBall(0, std::max(real.precision(), imag.precision())) {
    acb_set_arb_arb(value_, real.get(), imag.get());
  }
  ComplexBall(const ComplexBall& other) : ComplexBall(0, other.precision_) { acb_set(value_, other.value_); }
  ComplexBall(ComplexBall&& other) noexcept : ComplexBall(0, other.precision_) {
    acb_swap(value_, other.value_);
  }
  ComplexBall& operator=(ComplexBall other) noexcept {
    precision_ = other.precision_;
    acb_swap(value_, other.value_);
    return *this;
  }
  ~ComplexBall() { acb_clear(value_); }

  acb_ptr get() { return value_; }
  acb_srcptr get() const { return value_; }
  long precision() const { return precision_; }
  bool is_finite() const { return acb_is_finite(value_) != 0; }
  /// Exactly zero, with no radius.
  bool is_zero() const { return acb_is_zero(value_) != 0; }
  bool contains_zero() const { return acb_contains_zero(value_) != 0; }
  Ball real() const;
  Ball imag() const;

 private:
  acb_t value_;
  long precision_ = 2;
};

template <class T>
concept AnyBall = std::is_same_v<T, Ball> || std::is_same_v<T, ComplexBall>;

/// Calls an Arb function of the form f(result, arguments..., precision), as in call_arb(acb_exp, z).
template <class Function, AnyBall B, std::same_as<B>... More>
B call_arb(Function function, const B& first, const More&... more) {
  B result(0, std::max({first.precision(), more.precision()...}));
  function(result.get(), first.get(), more.get()..., result.precision());
  return result;
}

inline Ball operator+(const Ball& left, const Ball& right) { return call_arb(arb_add, left, right); }
inline Ball operator-(const Ball& left, const Ball& right) { return call_arb(arb_sub, left, right); }
inline Ball operator*(const Ball& left, const Ball& right) { return call_arb(arb_mul, left, right); }
inline Ball operator/(const Ball& left, const Ball& right) { return call_arb(arb_div, left, right); }
inline Ball operator-(Ball value) {
  arb_neg(value.get(), value.get());
  return value;
}

inline ComplexBall operator+(const ComplexBall& left, const ComplexBall& right) {
  return call_arb(acb_add, left, right);
}
inline ComplexBall operator-(const ComplexBall& left, const ComplexBall& right) {
  return call_arb(acb_sub, left, right);
}
inline ComplexBall operator*(const ComplexBall& left, const ComplexBall& right) {
  return call_arb(acb_mul, left, right);
}
inline ComplexBall operator/(const ComplexBall& left, const ComplexBall& right) {
  return call_arb(acb_div, left, right);
}
inline ComplexBall operator-(ComplexBall value) {
  acb_neg(value.get(), value.get());
  return value;
}

// Integers mix with balls. Doubles do not: 0.1 is not 1/10.
template <AnyBall B, std::integral I>
B operator+(const B& left, I right) {
  return left + B(right, 2);
}
template <AnyBall B, std::integral I>
B operator-(const B& left, I right) {
  return left - B(right, 2);
}
template <AnyBall B, std::integral I>
B operator*(const B& left, I right) {
  return left * B(right, 2);
}
template <AnyBall B, std::integral I>
B operator/(const B& left, I right) {
  return left / B(right, 2);
}
template <AnyBall B, std::integral I>
B operator+(I left, const B& right) {
  return B(left, 2) + right;
}
template <AnyBall B, std::integral I>
B operator-(I left, const B& right) {
  return B(left, 2) - right;
}
template <AnyBall B, std::integral I>
B operator*(I left, const B& right) {
  return B(left, 2) * right;
}
template <AnyBall B, std::integral I>
B operator/(I left, const B& right) {
  return B(left, 2) / right;
}

}  // namespace smallx
