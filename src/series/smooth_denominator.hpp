// Reducing a fraction whose denominator is known as a product of small numbers.
#pragma once

#include <gmpxx.h>

#include <array>

namespace smallx::series {

/// Keeps the odd part as a product of machine words, so that reducing needs only one-word gcds.
class SmoothDenominator {
 public:
  SmoothDenominator() { words_[0] = 1; }
  /// One is copied for each term, so only the words in use are touched.
  SmoothDenominator(const SmoothDenominator& other) : count_(other.count_), twos_(other.twos_) {
    for (int i = 0; i < count_; ++i) words_[i] = other.words_[i];
  }
  SmoothDenominator& operator=(const SmoothDenominator&) = delete;

  void multiply(mp_limb_t factor);
  void multiply_by_factorial(int n);
  /// A negative exponent multiplies the numerator instead.
  void multiply_by_power_of_two(long exponent) { twos_ += exponent; }

  /// Sets `result` to numerator over this, in lowest terms. The numerator is used up.
  void divide(mpz_class& numerator, mpq_class& result) const;

 private:
  static constexpr int kCapacity = 48;  // Enough for the square of 150!.
  std::array<mp_limb_t, kCapacity> words_;
  int count_ = 1;
  long twos_ = 0;
};

}  // namespace smallx::series
