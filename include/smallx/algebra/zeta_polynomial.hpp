// Exact numbers: polynomials in zeta values with rational coefficients.
#pragma once

#include <gmpxx.h>

#include <compare>
#include <string>
#include <vector>

namespace smallx {

/// A power of one constant. A `constant` m >= 2 stands for zeta(m).
struct Factor {
  static constexpr int kEulerGamma = 0;
  static constexpr int kPi = 1;

  int constant;
  int power;

  bool operator==(const Factor&) const = default;
};

/// A product of factors with non-zero powers, by ascending constant. The empty product is 1.
using Monomial = std::vector<Factor>;

/// The sum of the weights of the factors: m for zeta(m), and 1 for pi and for Euler's constant.
long weight(const Monomial& monomial);

/// The order of terms: by weight, then by the ascending list of arguments, as in a dictionary.
/// So zeta(3)^3 comes before zeta(9), and zeta(3)*zeta(7) before zeta(5)^2.
std::strong_ordering compare_monomials(const Monomial& left, const Monomial& right);

struct Term {
  Monomial monomial;
  mpq_class coefficient;  ///< In lowest terms.

  bool operator==(const Term&) const = default;
};

/// Every constant is a separate symbol here, so zeta(2)^2 and 5*zeta(4)/2 compare unequal.
/// Compare with_even_zetas_as_pi() of both sides to respect such relations.
class ZetaPolynomial {
 public:
  ZetaPolynomial() = default;
  explicit ZetaPolynomial(const mpq_class& rational);
  /// Sorts the terms, merges like ones and drops zeros.
  explicit ZetaPolynomial(std::vector<Term> terms);

  /// Throws InputError for m < 2.
  static ZetaPolynomial zeta(int m);

  /// The non-zero terms, in the order of compare_monomials.
  const std::vector<Term>& terms() const { return terms_; }
  bool is_zero() const { return terms_.empty(); }
  bool is_rational() const;
  /// The term with no constant in it.
  mpq_class rational_part() const;
  /// The same number, with each zeta(2k) written as a rational times pi^(2k).
  ZetaPolynomial with_even_zetas_as_pi() const;

  bool operator==(const ZetaPolynomial&) const = default;

 private:
  std::vector<Term> terms_;
};

ZetaPolynomial operator+(const ZetaPolynomial& left, const ZetaPolynomial& right);
ZetaPolynomial operator-(const ZetaPolynomial& left, const ZetaPolynomial& right);
ZetaPolynomial operator-(const ZetaPolynomial& value);
ZetaPolynomial operator*(const ZetaPolynomial& left, const ZetaPolynomial& right);
ZetaPolynomial operator*(const ZetaPolynomial& value, const mpq_class& factor);

/// As in the text format: "82/81 + 2*zeta(3)".
std::string to_string(const ZetaPolynomial& value);

/// The value correctly rounded to `digits` significant digits (ties to even), such as "3.416" or
/// "-1.20e+45". Zero is "0". Throws LimitError unless 1 <= digits <= 100000.
std::string to_decimal(const ZetaPolynomial& value, int digits);

}  // namespace smallx
