#include "series/smooth_denominator.hpp"

#include <algorithm>
#include <bit>

#include "series/wide_integer.hpp"

namespace smallx::series {

void SmoothDenominator::multiply(mp_limb_t factor) {
  const int twos = std::countr_zero(factor);
  twos_ += twos;
  factor >>= twos;
  mp_limb_t product = 0;
  if (__builtin_mul_overflow(words_[count_ - 1], factor, &product)) {
    words_.at(count_++) = factor;
  } else {
    words_[count_ - 1] = product;
  }
}

void SmoothDenominator::multiply_by_factorial(int n) {
  for (int factor = 2; factor <= n; ++factor) multiply(factor);
}

// What is left of each word is coprime to the numerator at that step, and so to all later ones.
void SmoothDenominator::divide(mpz_class& numerator, mpq_class& result) const {
  if (numerator == 0) {
    result = 0;
    return;
  }
  mpz_ptr top = numerator.get_mpz_t();
  const long numerator_twos = static_cast<long>(mpz_scan1(top, 0));
  mpz_tdiv_q_2exp(top, top, numerator_twos);
  std::array<mp_limb_t, kCapacity + 1> bottom;
  bottom[0] = 1;
  long size = 1;
  const bool is_negative = numerator < 0;
  int length = static_cast<int>(mpz_size(top));
  Word* top_words = mpz_limbs_modify(top, length);
  for (int i = 0; i < count_; ++i) {
    // Most words divide the numerator whole. Else the carry shares with the word what the numerator does,
    // and multiplying by the rest of the word takes that much of the division back.
    const Word carry = divide_by_odd(top_words, length, words_[i]);
    if (carry != 0) {
      const Word rest = words_[i] / mpn_gcd_1(&carry, 1, words_[i]);
      mpn_mul_1(top_words, top_words, length, rest);
      bottom[size] = mpn_mul_1(bottom.data(), bottom.data(), size, rest);
      if (bottom[size] != 0) ++size;
    }
    if (top_words[length - 1] == 0) --length;
  }
  mpz_limbs_finish(top, is_negative ? -length : length);
  mpz_t odd_part;
  mpz_mul_2exp(result.get_num_mpz_t(), top, std::max(numerator_twos - twos_, 0L));
  mpz_mul_2exp(result.get_den_mpz_t(), mpz_roinit_n(odd_part, bottom.data(), size),
               std::max(twos_ - numerator_twos, 0L));
}

}  // namespace smallx::series
