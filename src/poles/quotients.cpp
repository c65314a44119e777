#include "poles/quotients.hpp"

#include "algebra/rational.hpp"
#include "support/parallel.hpp"

namespace smallx::poles {
namespace {

/// `zetas` holds zeta_m/m at m >= 2.
template <class Ring>
Series<Ring> expand_gammas(const GammaProduct& gammas, const Series<Ring>& zetas) {
  const Ring& ring = zetas.ring();
  auto logarithm = Series<Ring>::zero(ring, zetas.length());
  for (const auto& [slope, exponent] : gammas) {
    if (exponent == 0) continue;
    const auto ratio = ring.rational(-slope);
    auto power = ring.rational(exponent);
    for (int m = 1; m < zetas.length(); ++m) {
      power = power * ratio;
      logarithm[m] = logarithm[m] + power;
    }
  }
  for (int m = 0; m < zetas.length(); ++m) logarithm[m] = logarithm[m] * zetas[m];
  return logarithm.exp();
}

template <class Ring>
void multiply_by_rational(Series<Ring>& series, const RationalFactor& factor) {
  for (const mpq_class& slope : factor.above) {
    const auto element = series.ring().rational(slope);
    for (int i = series.length() - 1; i > 0; --i) series[i] = series[i] + series[i - 1] * element;
  }
  for (const mpq_class& slope : factor.below) {
    const auto element = series.ring().rational(slope);
    for (int i = 1; i < series.length(); ++i) series[i] = series[i] - series[i - 1] * element;
  }
}

}  // namespace

template <class Ring>
std::vector<Series<Ring>> bare_function(const Ring& ring, Parton parton, int count, int length) {
  auto zetas = Series<Ring>::zero(ring, length);
  for (int m = 2; m < length; ++m) zetas[m] = ring.scaled(ring.constant(m), 1, m);
  std::vector<Series<Ring>> terms(count, zetas.power(0));
  parallel_each(count, [&](int n) {
    const int k = chain_index(parton, n) - 1;
    if (k < 1) return;
    terms[n] = expand_gammas(step_gammas(k), zetas) * mpq_class(1 + k) - terms[n] * mpq_class(k);
  });
  for (int n = 1; n < count; ++n) terms[n] = terms[n] * terms[n - 1];
  parallel_each(count, [&](int n) {
    terms[n] = terms[n] * expand_gammas(bare_gammas(parton, n), zetas) * fraction(1, factorial(n));
    multiply_by_rational(terms[n], bare_rational(parton, n));
  });
  if (parton == Parton::quark) terms[0] = Series<Ring>::zero(ring, length);
  return terms;
}

template <class Ring>
Quotients<Ring>::Quotients(const Ring& ring, int order, int epsilon_order,
                           std::optional<Alteration> alteration)
    : ring_(ring),
      order_(order),
      epsilon_order_(epsilon_order),
      alteration_(std::move(alteration)),
      omega_(solve_for_omega()) {}

template <class Ring>
const std::vector<Series<Ring>>& Quotients<Ring>::bare(Parton parton) {
  std::vector<Series<Ring>>& terms = parton == Parton::gluon ? gluon_ : quark_;
  if (!terms.empty()) return terms;
  terms = bare_function(ring_, parton, order_ + 2, order_ + epsilon_order_ + 1);
  if (alteration_ && parton == Parton::quark) {
    auto& altered = terms.at(alteration_->k + 1)[alteration_->epsilon_power];
    altered = altered + ring_.evaluate(ZetaPolynomial(std::vector<Term>{{alteration_->monomial, 1}}));
  }
  return terms;
}

// B.71 for any power: the sum over j of (-Omega)^j/j! times the bare function's eps^(power + j), by Horner's
// rule.
template <class Ring>
Series<Ring> Quotients<Ring>::coefficient_for(Parton parton, int power, const Series<Ring>& omega,
                                              int length) {
  const std::vector<Series<Ring>>& terms = bare(parton);
  const Series<Ring> slope = -omega.resized(length).shifted(-1);
  auto sum = Series<Ring>::zero(ring_, 0);
  for (int j = length - 1; j >= 0; --j) {
    sum = (sum * slope * mpq_class(1, j + 1)).shifted(1);
    for (int n = std::max(0, -power - j); n < sum.length(); ++n) sum[n] = sum[n] + terms[n][n + power + j];
  }
  return sum;
}

// Newton's method: the derivative of the simple pole with respect to Omega is minus the finite part.
template <class Ring>
Series<Ring> Quotients<Ring>::solve_for_omega() {
  std::vector<int> lengths;
  for (int length = order_ + 2; length > 1; length = (length + 1) / 2)
    lengths.insert(lengths.begin(), length);
  auto omega = Series<Ring>::zero(ring_, 1);
  for (const int length : lengths) {
    const int known = omega.length();
    const Series<Ring> pole = coefficient_for(Parton::gluon, -1, omega, length).shifted(-known);
    omega = omega.resized(length) +
            (pole / coefficient_for(Parton::gluon, 0, omega, length - known)).shifted(known);
  }
  return omega;
}

template <class Ring>
Series<Ring> Quotients<Ring>::coefficient(Parton parton, int power) {
  return coefficient_for(parton, power, omega_, power < 0 ? order_ + 2 : order_ + 1);
}

// One product of series in a/eps and eps, each laid out as a series in one variable (Kronecker's
// substitution).
template <class Ring>
std::vector<Series<Ring>> Quotients<Ring>::poles(Parton parton) {
  const int length = order_ + 2;
  const int stride = 2 * order_ + 1;
  const int size = (length - 1) * stride + order_ + 1;
  auto product = Series<Ring>::zero(ring_, size);
  for (int n = 0; n < length; ++n) {
    for (int i = 0; i <= order_; ++i) product[n * stride + i] = bare(parton)[n][i];
  }
  {
    auto inverse_transition = Series<Ring>::polynomial(ring_, {1}, size);
    const Series<Ring> slope = -omega_.shifted(-1);
    Series<Ring> power = slope.power(0);
    for (int j = 1; j < length; ++j) {
      power = power.resized(length - j) * slope * mpq_class(1, j);
      for (int i = 0; i < power.length(); ++i) inverse_transition[(i + j) * stride + i] = power[i];
    }
    product = product * inverse_transition;
  }
  std::vector<Series<Ring>> residues(length - 1, Series<Ring>::zero(ring_, length));
  for (int n = 1; n < length; ++n) {
    for (int m = 1; m <= n; ++m) residues[m - 1][n] = product[n * stride + n - m];
  }
  return residues;
}

template std::vector<Series<PrimeField>> bare_function(const PrimeField&, Parton, int, int);
template std::vector<Series<BallRing>> bare_function(const BallRing&, Parton, int, int);
template class Quotients<PrimeField>;
template class Quotients<BallRing>;

}  // namespace smallx::poles
