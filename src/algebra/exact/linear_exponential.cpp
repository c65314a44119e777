#include "algebra/exact/linear_exponential.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "algebra/costs.hpp"
#include "support/job.hpp"

namespace smallx {
namespace {

/// One term c g x^k of the exponent.
struct LinearTerm {
  Generator generator;
  int power_of_x;
  std::vector<Rational> divided_powers;  ///< Element m is c^m/m!.
};

std::vector<LinearTerm> linear_terms(std::span<const Polynomial> series) {
  std::vector<LinearTerm> terms;
  const int length = static_cast<int>(series.size());
  for (int k = 1; k < length; ++k) {
    for (std::size_t i = 0; i < series[k].size(); ++i) {
      std::vector<Rational> powers{Rational(mpq_class(1))};
      for (int m = 1; m * k < length; ++m) {
        powers.push_back(times(powers.back().get(), series[k].coefficient(i)));
        fmpq_div_fmpz(powers.back().get(), powers.back().get(), Integer(m).get());
      }
      terms.push_back({series[k].monomial(i)[0].generator, k, std::move(powers)});
    }
  }
  std::ranges::sort(terms, {}, &LinearTerm::generator);
  return terms;
}

/// How many terms each coefficient of the exponential has: a count of partitions.
std::vector<double> count_terms(const std::vector<LinearTerm>& terms, std::size_t length) {
  std::vector<double> counts(length);
  counts[0] = 1;
  for (const LinearTerm& term : terms) {
    for (std::size_t n = term.power_of_x; n < length; ++n) counts[n] += counts[n - term.power_of_x];
  }
  return counts;
}

/// Appends this monomial, and all its multiples by the given terms, in the order of a dictionary.
void append_multiples(std::span<const LinearTerm> terms, std::vector<Power>& monomial, Rational coefficient,
                      int power_of_x, std::vector<TermList>& result, Work& work) {
  const int room = static_cast<int>(result.size()) - 1 - power_of_x;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    const LinearTerm& term = terms[i];
    for (int m = term.power_of_x > room ? 0 : room / term.power_of_x; m > 0; --m) {
      monomial.push_back({term.generator, m});
      append_multiples(terms.subspan(i + 1), monomial, times(coefficient.get(), term.divided_powers[m].get()),
                       power_of_x + m * term.power_of_x, result, work);
      monomial.pop_back();
    }
  }
  result[power_of_x].append(monomial, std::move(coefficient));
  constexpr std::size_t kTermsPerReport = 1024;
  if (result[power_of_x].size() % kTermsPerReport == 0) work.advance(kTermsPerReport);
}

}  // namespace

bool is_linear_form(std::span<const Polynomial> series) {
  std::set<Generator> seen;
  for (const Polynomial& coefficient : series) {
    for (std::size_t term = 0; term < coefficient.size(); ++term) {
      const Powers monomial = coefficient.monomial(term);
      if (monomial.size() != 1 || monomial[0].exponent != 1 || !seen.insert(monomial[0].generator).second)
        return false;
    }
  }
  return true;
}

std::vector<Polynomial> exponential_of_linear_form(std::span<const Polynomial> series,
                                                   const WorkBudget& budget) {
  const std::vector<LinearTerm> terms = linear_terms(series);
  const std::vector<double> counts = count_terms(terms, series.size());
  const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
  require_room(total);
  budget.spend(total);
  const Step step(2 * total * kSecondsPerTermProduct);
  // Half is for making the terms, and half for sorting them.
  Work work(2 * total);
  std::vector<TermList> lists(series.size());
  std::vector<Power> monomial;
  append_multiples(terms, monomial, Rational(mpq_class(1)), 0, lists, work);
  std::vector<Polynomial> result;
  result.reserve(lists.size());
  for (TermList& list : lists) {
    const Step sorting(work, static_cast<double>(list.size()));
    result.emplace_back(std::move(list));
  }
  return result;
}

}  // namespace smallx
