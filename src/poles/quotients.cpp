#include "poles/quotients.hpp"

#include <algorithm>
#include <type_traits>

#include "algebra/rational.hpp"
#include "support/job.hpp"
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

template <class Element>
void add_product(Element& sum, const Element& left, const Element& right) {
  sum = sum + left * right;
}

/// 1, base, base^2, ...
template <class Ring>
Series<Ring> powers_of(const Ring& ring, const mpq_class& base, int length) {
  auto powers = Series<Ring>::polynomial(ring, {1}, length);
  const auto element = ring.rational(base);
  for (int n = 1; n < length; ++n) powers[n] = powers[n - 1] * element;
  return powers;
}

/// The coefficients of the polynomial that is 1 at `node`, and 0 at the others of 1, 2, ..., `nodes`.
std::vector<mpq_class> lagrange_polynomial(int node, int nodes) {
  std::vector<mpq_class> terms{1};
  for (int other = 1; other <= nodes; ++other) {
    if (other == node) continue;
    terms.emplace_back(0);
    for (std::size_t i = terms.size(); i-- > 0;)
      terms[i] = ((i > 0 ? terms[i - 1] : mpq_class(0)) - other * terms[i]) / (node - other);
  }
  return terms;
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

// One product of series in b = a/eps and eps, each laid out as a series in y by eps = y and b = y^stride/w
// (Kronecker's substitution). A stride beyond the degree in eps needs w = 1 alone. With a k-th of it, k terms
// of the product fall on each power of y, as a polynomial in w, and k values of w tell them apart. Residues
// go that way, which is about as fast, needs less memory, and can be stopped between the products.
template <class Ring>
std::vector<Series<Ring>> Quotients<Ring>::poles(Parton parton) {
  constexpr int kOrdersPerProduct = 64;
  const int products = std::is_same_v<Ring, PrimeField> ? 1 + order_ / kOrdersPerProduct : 1;
  const int length = order_ + 2;
  const int stride = 2 * order_ / products + 1;
  const int size = (length - 1) * stride + order_ + 1;
  const std::vector<Series<Ring>>& terms = bare(parton);
  // Term i of element j goes with b^(i + j) eps^i in 1/Gamma_gg.
  const Series<Ring> slope = -omega_.shifted(-1);
  std::vector<Series<Ring>> powers{Series<Ring>::polynomial(ring_, {1}, length - 1)};
  for (int j = 1; j < length; ++j)
    powers.push_back(powers.back().resized(length - j) * slope * mpq_class(1, j));

  std::vector<Series<Ring>> residues(length - 1, Series<Ring>::zero(ring_, length));
  for (int w = 1; w <= products; ++w) {
    auto product = Series<Ring>::zero(ring_, size);
    auto inverse_transition = product;
    const Series<Ring> over_w = powers_of(ring_, mpq_class(1, w), length);
    for (int n = 0; n < length; ++n) {
      checkpoint();
      for (int i = 0; i <= order_; ++i) add_product(product[n * stride + i], terms[n][i], over_w[n]);
      for (int i = 0; i <= std::min(n, order_); ++i)
        add_product(inverse_transition[n * stride + i], powers[n - i][i], over_w[n]);
    }
    product = product * inverse_transition;
    const Series<Ring> of_w = powers_of(ring_, w, length + products);
    const auto weights = Series<Ring>::polynomial(ring_, lagrange_polynomial(w, products), products);
    for (int n = 1; n < length; ++n) {
      checkpoint();
      for (int i = 0; i < n; ++i)
        add_product(residues[n - i - 1][n], product[n * stride + i],
                    weights[i / stride] * of_w[n + i / stride]);
    }
  }
  return residues;
}

template std::vector<Series<PrimeField>> bare_function(const PrimeField&, Parton, int, int);
template std::vector<Series<BallRing>> bare_function(const BallRing&, Parton, int, int);
template class Quotients<PrimeField>;
template class Quotients<BallRing>;

}  // namespace smallx::poles
