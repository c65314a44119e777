// From flat arrays of scaled integers to a polynomial in lowest terms.
#pragma once

#include <functional>
#include <vector>

#include "algebra/exact/partitions.hpp"
#include "series/smooth_denominator.hpp"

namespace smallx::series {

/// Overwrites the numerator of one partition, and may put further factors into its denominator.
using NumeratorOf = std::function<void(std::size_t number, mpz_class& numerator, SmoothDenominator&)>;

/// The sum over the partitions lambda with weights from `lowest` to `highest` of
/// numerator / denominator_of_weight(w) * zeta^lambda / lambda!, where lambda! is the product of the
/// factorials of the multiplicities.
ZetaPolynomial collect_terms(const Partitions& partitions, int lowest, int highest,
                             const std::function<SmoothDenominator(int)>& denominator_of_weight,
                             const NumeratorOf& numerator_of);

/// The same for one weight, over n!.
ZetaPolynomial collect_terms_over_factorial(const Partitions& partitions, int weight, int n,
                                            const NumeratorOf& numerator_of);

/// Calls body(first, last) in parallel on the numbers of the partitions of one weight.
void for_partitions_of_weight(const Partitions& partitions, int weight,
                              const std::function<void(std::size_t, std::size_t)>& body);

/// sum += factor * value.
inline void add_multiple(mpz_class& sum, const mpz_class& value, long factor) {
  if (factor >= 0) {
    mpz_addmul_ui(sum.get_mpz_t(), value.get_mpz_t(), factor);
  } else {
    mpz_submul_ui(sum.get_mpz_t(), value.get_mpz_t(), -factor);
  }
}

/// Calls body(weight) from first to last, each as a step of the size of its partitions.
void for_weights(const Partitions& partitions, int first, int last, const std::function<void(int)>& body);

}  // namespace smallx::series
