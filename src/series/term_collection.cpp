#include "series/term_collection.hpp"

#include "support/job.hpp"
#include "support/parallel.hpp"

namespace smallx::series {
namespace {

constexpr std::size_t kPartitionsPerTask = 256;

}  // namespace

ZetaPolynomial collect_terms(const Partitions& partitions, int lowest, int highest,
                             const std::function<SmoothDenominator(int)>& denominator_of_weight,
                             const NumeratorOf& numerator_of) {
  const std::size_t begin = partitions.first_of_weight(lowest);
  std::vector<Term> terms(partitions.first_of_weight(highest + 1) - begin);
  std::vector<SmoothDenominator> denominators;
  for (int w = lowest; w <= highest; ++w) denominators.push_back(denominator_of_weight(w));
  Work work(static_cast<double>(terms.size()));
  parallel_ranges(begin, begin + terms.size(), kPartitionsPerTask, [&](std::size_t first, std::size_t last) {
    mpz_class numerator;
    for (std::size_t number = first; number < last; ++number) {
      SmoothDenominator denominator = denominators[partitions.weight(number) - lowest];
      numerator_of(number, numerator, denominator);
      for (const auto& link : partitions.links(number)) denominator.multiply_by_factorial(link.multiplicity);
      denominator.divide(numerator, terms[number - begin].coefficient);
      terms[number - begin].monomial = partitions.monomial(number);
    }
    work.advance(static_cast<double>(last - first));
  });
  std::erase_if(terms, [](const Term& term) { return term.coefficient == 0; });
  return ZetaPolynomial(std::move(terms));
}

ZetaPolynomial collect_terms_over_factorial(const Partitions& partitions, int weight, int n,
                                            const NumeratorOf& numerator_of) {
  SmoothDenominator denominator;
  denominator.multiply_by_factorial(n);
  return collect_terms(
      partitions, weight, weight, [&](int) { return denominator; }, numerator_of);
}

void for_partitions_of_weight(const Partitions& partitions, int weight,
                              const std::function<void(std::size_t, std::size_t)>& body) {
  parallel_ranges(partitions.first_of_weight(weight), partitions.first_of_weight(weight + 1),
                  kPartitionsPerTask, body);
}

void for_weights(const Partitions& partitions, int first, int last, const std::function<void(int)>& body) {
  const auto count = [&](int lowest, int highest) {
    return static_cast<double>(partitions.first_of_weight(highest + 1) - partitions.first_of_weight(lowest));
  };
  if (first > last) return;
  Work work(count(first, last));
  for (int weight = first; weight <= last; ++weight) {
    const Step step(work, count(weight, weight));
    body(weight);
  }
}

}  // namespace smallx::series
