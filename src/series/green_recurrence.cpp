#include "series/green_recurrence.hpp"

#include <algorithm>

#include "algebra/rational.hpp"
#include "series/term_collection.hpp"

namespace smallx::series {
namespace {

constexpr AllowedParts kZetasFromThree{3, 1};

}  // namespace

GreenRecurrence::GreenRecurrence(int max_order)
    : max_order_(max_order),
      partitions_(kZetasFromThree, max_order),
      whole_(partitions_.size()),
      over_phi_(partitions_.size()),
      over_jacobian_(partitions_.size()) {
  whole_[0] = over_phi_[0] = over_jacobian_[0] = factorial(max_order);
}

// From B.91, z W'/W = sum_m zeta_m z^m (1 - m)/phi
//                     + sum_{m odd} zeta_m z^m (1 + (2k + 1) m/phi + m (m - 1)/D).
void GreenRecurrence::advance(int weight) {
  for_partitions_of_weight(partitions_, weight, [&](std::size_t first, std::size_t last) {
    for (std::size_t number = first; number < last; ++number) {
      mpz_class& whole = whole_[number];
      whole = 0;
      for (const auto& link : partitions_.links(number)) {
        const long m = link.part;
        const long mu = link.multiplicity;
        add_multiple(whole, over_phi_[link.without], mu * (1 - m + (m % 2) * (2 * k_ + 1) * m));
        if (m % 2 == 0) continue;
        add_multiple(whole, whole_[link.without], mu);
        add_multiple(whole, over_jacobian_[link.without], mu * m * (m - 1));
      }
      mpz_divexact_ui(whole.get_mpz_t(), whole.get_mpz_t(), weight);
      over_phi_[number] = over_jacobian_[number] = whole;
      for (const auto& [without, m, mu] : partitions_.links(number)) {
        if (m % 2 == 0) continue;
        add_multiple(over_phi_[number], over_phi_[without], -2 * mu);
        add_multiple(over_jacobian_[number], over_jacobian_[without], 2 * mu * (m - 1));
      }
    }
  });
}

// By Lagrange's inversion of a = z/phi, the coefficient of a^n in F is that of z^n in F phi^(n-1) D.
void GreenRecurrence::reach(int n, bool in_powers_of_a) {
  const int k = in_powers_of_a ? n - 1 : 0;
  if (k != k_) finished_weight_ = 0;
  k_ = k;
  for_weights(partitions_, finished_weight_ + 1, n, [&](int weight) { advance(weight); });
  finished_weight_ = std::max(finished_weight_, n);
}

void GreenRecurrence::read(const std::vector<mpz_class>& series, std::size_t number, bool in_powers_of_a,
                           mpz_class& value) const {
  value = series[number];
  if (!in_powers_of_a) return;
  for (const auto& [without, m, mu] : partitions_.links(number)) {
    if (m % 2 != 0) add_multiple(value, series[without], 2 * mu * (1 - m));
  }
}

ZetaPolynomial GreenRecurrence::gluon(int n, bool in_powers_of_a) {
  reach(n, in_powers_of_a);
  return collect_terms_over_factorial(partitions_, n, max_order_,
                                      [&](std::size_t number, mpz_class& numerator, SmoothDenominator&) {
                                        read(whole_, number, in_powers_of_a, numerator);
                                      });
}

// By B.75, the coefficient of z^d in phi_1 is (3 * 6^d + 6 * 3^d - 5 * 2^d)/(4 * 6^d).
ZetaPolynomial GreenRecurrence::quark(int n, bool in_powers_of_a) {
  reach(n, in_powers_of_a);
  std::vector<mpz_class> phi_1(n + 1);
  for (int d = 0; d <= n; ++d)
    phi_1[d] = 3 * integer_power(6, d) + 6 * integer_power(3, d) - 5 * integer_power(2, d);
  const auto denominator_of_weight = [&](int w) {
    SmoothDenominator denominator;
    denominator.multiply_by_factorial(max_order_);
    denominator.multiply(4);
    for (int i = w; i < n; ++i) denominator.multiply(6);
    return denominator;
  };
  return collect_terms(partitions_, 0, n, denominator_of_weight,
                       [&](std::size_t number, mpz_class& numerator, SmoothDenominator&) {
                         read(over_phi_, number, in_powers_of_a, numerator);
                         numerator *= phi_1[n - partitions_.weight(number)];
                       });
}

}  // namespace smallx::series
