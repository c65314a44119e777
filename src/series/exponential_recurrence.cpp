#include "series/exponential_recurrence.hpp"

#include <algorithm>

#include "algebra/rational.hpp"
#include "series/term_collection.hpp"

namespace smallx::series {
namespace {

/// d! times the coefficient of y^d in e^y sum_{j <= top} p_j y^j, by Horner's rule.
void exponential_coefficient(const mpz_class* p, int top, int d, mpz_class& result) {
  result = p[top];
  for (int j = top - 1; j >= 0; --j) {
    result *= d - j;
    result += p[j];
  }
}

/// The coefficient of z^n, from each partition's exponential_coefficient at d = n - w, scaled by scale!.
/// The two values of b weigh it with (3 * 2^d + (2/3)^d)/4.
template <class ValueOf>
ZetaPolynomial sum_over_both_exponents(const Partitions& partitions, int n, int scale, ValueOf value_of) {
  std::vector<mpz_class> weights(n + 1);
  for (int d = 0; d <= n; ++d) weights[d] = integer_power(3, d + 1) + 1;
  SmoothDenominator common;
  common.multiply_by_factorial(scale);
  const auto denominator_of_weight = [&](int w) {
    SmoothDenominator denominator = common;
    for (int i = 1; i <= n - w; ++i) denominator.multiply(3 * i);
    denominator.multiply_by_power_of_two(2 - (n - w));
    return denominator;
  };
  return collect_terms(partitions, 0, n, denominator_of_weight,
                       [&](std::size_t number, mpz_class& numerator, SmoothDenominator& denominator) {
                         value_of(number, numerator);
                         numerator *= weights[n - partitions.weight(number)];
                         denominator.multiply_by_power_of_two(-partitions.part_count(number));
                       });
}

}  // namespace

ExponentialRecurrence::ExponentialRecurrence(int max_order)
    : max_order_(max_order), partitions_(kOddZetas, max_order), offsets_{0}, order_(max_order) {
  for (std::size_t number = 0; number < partitions_.size(); ++number) {
    offsets_.push_back(offsets_.back() + highest_power(number) + 1);
  }
  table_.resize(offsets_.back());
  restart(0, max_order);
}

int ExponentialRecurrence::highest_power(std::size_t number) const {
  return std::min(partitions_.part_count(number), order_ - partitions_.weight(number));
}

void ExponentialRecurrence::restart(int k, int order) {
  k_ = k;
  order_ = order;
  finished_weight_ = 0;
  table_[0] = factorial(order);
}

// With A_j = sum_m mu_m P[lambda - m, j] and B_j = sum_m mu_m m P[lambda - m, j] over the parts m, of
// multiplicity mu_m, the product with phi has the coefficients U_j = ((k + 1) B_j - B_{j-1})/(w + j).
// Then P_j = U_j - A_j, and the product with phi - z phi' has U_j - B_j.
void ExponentialRecurrence::advance(int weight, std::vector<mpz_class>* values) {
  for_partitions_of_weight(partitions_, weight, [&](std::size_t first, std::size_t last) {
    std::vector<mpz_class> with_jacobian(order_ - weight + 1);
    mpz_class b;
    mpz_class previous_b;
    for (std::size_t number = first; number < last; ++number) {
      const int top = highest_power(number);
      previous_b = 0;
      for (int j = 0; j <= top; ++j) {
        const auto links =
            j < partitions_.part_count(number) ? partitions_.links(number) : partitions_.links(0);
        b = 0;
        for (const auto& link : links) {
          add_multiple(b, table_[offsets_[link.without] + j], link.multiplicity * link.part);
        }
        mpz_class& p = table_[offsets_[number] + j];
        add_multiple(previous_b, b, -(k_ + 1));
        mpz_divexact_ui(p.get_mpz_t(), previous_b.get_mpz_t(), weight + j);
        p = -p;
        if (values != nullptr) with_jacobian[j] = p - b;
        for (const auto& link : links)
          add_multiple(p, table_[offsets_[link.without] + j], -link.multiplicity);
        previous_b.swap(b);
      }
      if (values != nullptr)
        exponential_coefficient(with_jacobian.data(), top, order_ - weight, (*values)[number]);
    }
  });
  finished_weight_ = weight;
}

ZetaPolynomial ExponentialRecurrence::coefficient(int k, int n) {
  if (k != k_ || order_ != max_order_) restart(k, max_order_);
  while (finished_weight_ < n) advance(finished_weight_ + 1, nullptr);
  return sum_over_both_exponents(partitions_, n, order_, [&](std::size_t number, mpz_class& value) {
    const int d = n - partitions_.weight(number);
    exponential_coefficient(&table_[offsets_[number]], std::min(highest_power(number), d), d, value);
  });
}

ZetaPolynomial ExponentialRecurrence::jacobian_coefficient(int k, int n) {
  restart(k, n);
  jacobian_values_.resize(partitions_.size());
  jacobian_values_[0] = table_[0];
  for (int weight = 1; weight <= n; ++weight) advance(weight, &jacobian_values_);
  return sum_over_both_exponents(
      partitions_, n, n, [&](std::size_t number, mpz_class& value) { value = jacobian_values_[number]; });
}

}  // namespace smallx::series
