// Integers of a fixed number of 64-bit words in two's complement, lowest word first.
//
// At a few words each, GMP's calls, signs and allocations cost several times the arithmetic itself. These
// routines work modulo 2^(64 width), so the caller must choose a width that no result outgrows.
#pragma once

#include <gmpxx.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace smallx::series {

static_assert(GMP_NUMB_BITS == 64, "smallx needs a 64-bit GMP");

using Word = mp_limb_t;
using DoubleWord = __uint128_t;
using SignedDoubleWord = __int128_t;

inline constexpr int kMostWords = 32;
using WideBuffer = std::array<Word, kMostWords>;

inline Word sign_word(const Word* value, int width) {
  return static_cast<std::int64_t>(value[width - 1]) >> 63;
}

/// The inverse of an odd word modulo 2^64, by Newton's method.
constexpr Word word_inverse(Word odd) {
  Word inverse = (3 * odd) ^ 2;
  for (int step = 0; step < 4; ++step) inverse *= 2 - odd * inverse;
  return inverse;
}

/// Hensel's division by an odd word, in place: afterwards, old = new * divisor - result * 2^(64 width).
/// So a non-negative value that the divisor divides gives 0, and any multiple gives its quotient.
inline Word divide_by_odd(Word* value, int width, Word divisor) {
  const Word inverse = word_inverse(divisor);
  Word carry = 0;
  for (int i = 0; i < width; ++i) {
    const Word borrow = value[i] < carry ? 1 : 0;
    value[i] = (value[i] - carry) * inverse;
    carry = static_cast<Word>(static_cast<DoubleWord>(value[i]) * divisor >> 64) + borrow;
  }
  return carry;
}

/// For a divisor that divides the value.
inline void divide_exactly(Word* value, int width, Word divisor) {
  if (const int twos = std::countr_zero(divisor); twos > 0) {
    for (int i = 0; i + 1 < width; ++i) value[i] = value[i] >> twos | value[i + 1] << (64 - twos);
    value[width - 1] = static_cast<std::int64_t>(value[width - 1]) >> twos;
    divisor >>= twos;
  }
  divide_by_odd(value, width, divisor);
}

/// result = factor * left - right, for |factor| < 2^62.
inline void multiply_subtract(Word* result, long factor, const Word* left, const Word* right, int width) {
  SignedDoubleWord carry = 0;
  for (int i = 0; i < width; ++i) {
    carry += static_cast<SignedDoubleWord>(left[i]) * factor - right[i];
    result[i] = static_cast<Word>(carry);
    carry >>= 64;
  }
}

/// value = factor * value + addend, where the addend has no more words than the value.
inline void multiply_add(Word* value, int width, Word factor, const Word* addend, int addend_width) {
  const Word extension = sign_word(addend, addend_width);
  DoubleWord carry = 0;
  for (int i = 0; i < width; ++i) {
    carry += static_cast<DoubleWord>(value[i]) * factor + (i < addend_width ? addend[i] : extension);
    value[i] = static_cast<Word>(carry);
    carry >>= 64;
  }
}

inline void to_integer(const Word* value, int width, mpz_class& result) {
  const bool is_negative = sign_word(value, width) != 0;
  Word* words = mpz_limbs_write(result.get_mpz_t(), width);
  if (is_negative) {
    mpn_neg(words, value, width);
  } else {
    std::copy_n(value, width, words);
  }
  mpz_limbs_finish(result.get_mpz_t(), is_negative ? -width : width);
}

}  // namespace smallx::series
