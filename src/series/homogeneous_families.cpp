#include "series/homogeneous_families.hpp"

#include <algorithm>

#include "algebra/rational.hpp"
#include "series/term_collection.hpp"

namespace smallx::series {
namespace {

/// The terms of weight k, where x^lambda/lambda! has the coefficient by_part_count[parts]/divisor.
ZetaPolynomial collect_by_part_count(const Partitions& partitions, int k,
                                     const std::vector<mpz_class>& by_part_count, int divisor) {
  return collect_terms_over_factorial(
      partitions, k, 0, [&](std::size_t number, mpz_class& numerator, SmoothDenominator& denominator) {
        numerator = by_part_count[partitions.part_count(number)];
        denominator.multiply(divisor);
        denominator.multiply_by_power_of_two(-partitions.part_count(number));
      });
}

}  // namespace

// g_k = [z^k] phi^(k+1)/(k+1), with phi = 1 + sum_m x_m z^m and x_m = 2 zeta_m.
ZetaPolynomial gamma_s_coefficient(const Partitions& odd_partitions, int k) {
  std::vector<mpz_class> falling_factorials(k + 1, 1);
  for (int parts = 1; parts <= k; ++parts)
    falling_factorials[parts] = falling_factorials[parts - 1] * (k + 2 - parts);
  return collect_by_part_count(odd_partitions, k, falling_factorials, k + 1);
}

// Omega' = 1 - z (log phi)', so q_k = -k/(k+1) [z^k] log phi for k > 0.
ZetaPolynomial omega_coefficient(const Partitions& odd_partitions, int k) {
  std::vector<mpz_class> values(k + 1, 1);
  for (int parts = 1; parts <= k; ++parts) values[parts] = (parts % 2 == 0 ? k : -k) * factorial(parts - 1);
  return collect_by_part_count(odd_partitions, k, values, k + 1);
}

InverseOmegaRecurrence::InverseOmegaRecurrence(int max_order)
    : max_order_(max_order), partitions_(kOddZetas, max_order), powers_(partitions_.size()) {
  powers_[0].assign(max_order + 2, 1);
}

// (phi - z phi') dz/dOmega = phi, times z^(s-1), is linear in the powers of z:
// C[lambda, s] = C[lambda, s-1]
//                + sum_m mu_m s (s+1) ... (s+m-1) (C[lambda-m, s+m-1] + (m-1) C[lambda-m, s+m]).
void InverseOmegaRecurrence::advance(int weight) {
  const int highest = max_order_ + 1 - weight;
  std::vector<std::vector<mpz_class>> rising(highest + 1, std::vector<mpz_class>(weight + 1, 1));
  for (int s = 1; s <= highest; ++s) {
    for (int m = 1; m <= weight; ++m) rising[s][m] = rising[s][m - 1] * (s + m - 1);
  }
  for_partitions_of_weight(partitions_, weight, [&](std::size_t first, std::size_t last) {
    mpz_class pair;
    for (std::size_t number = first; number < last; ++number) {
      std::vector<mpz_class>& powers = powers_[number];
      powers.resize(highest + 1);
      for (int s = 1; s <= highest; ++s) {
        powers[s] = powers[s - 1];
        for (const auto& [without, m, mu] : partitions_.links(number)) {
          pair = powers_[without][s + m - 1] * mu;
          add_multiple(pair, powers_[without][s + m], mu * (m - 1));
          mpz_addmul(powers[s].get_mpz_t(), pair.get_mpz_t(), rising[s][m].get_mpz_t());
        }
      }
    }
  });
}

ZetaPolynomial InverseOmegaRecurrence::coefficient(int k) {
  for_weights(partitions_, finished_weight_ + 1, k, [&](int weight) { advance(weight); });
  finished_weight_ = std::max(finished_weight_, k);
  return collect_terms_over_factorial(
      partitions_, k, k + 1, [&](std::size_t number, mpz_class& numerator, SmoothDenominator& denominator) {
        numerator = powers_[number][1];
        denominator.multiply_by_power_of_two(-partitions_.part_count(number));
      });
}

}  // namespace smallx::series
