#include "series/exponential_recurrence.hpp"

#include <algorithm>

#include "algebra/rational.hpp"
#include "series/term_collection.hpp"
#include "smallx/support/error.hpp"
#include "support/job.hpp"

namespace smallx::series {
namespace {

constexpr int kMostDistinctParts = 12;  // 3 + 5 + ... + 27 is beyond the highest order.

int words_for(const mpz_class& bound) {
  const int words =
      static_cast<int>(mpz_sizeinbase(bound.get_mpz_t(), 2) / 64 + 1);  // With a bit for the sign.
  if (words > kMostWords) throw LimitError("the order is too high for the recurrence");
  return words;
}

/// Clearing gigabytes at once would keep a stopped job waiting.
void resize_in_pieces(std::vector<Word>& words, std::size_t size) {
  constexpr std::size_t kPiece = 1 << 22;
  if (size > words.capacity()) words.reserve(std::max(size, 2 * words.size()));
  while (words.size() + kPiece < size) {
    checkpoint();
    words.resize(words.size() + kPiece);
  }
  words.resize(size);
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
    : max_order_(max_order), partitions_(kOddZetas, max_order), order_(max_order) {}

int ExponentialRecurrence::highest_power(std::size_t number) const {
  return std::min(partitions_.part_count(number), order_ - partitions_.weight(number));
}

// By the recurrence below, a further part, the l-th, multiplies the largest |P| by at most |k + 1| + 1 + l.
// That bounds the table. A numerator before its division by w + j is larger by at most 2 * order, and a sum
// in exponential_coefficient by at most 2 * order times (j + 1) d!/(d - j)!, where d <= order - 3 j.
void ExponentialRecurrence::restart(int k, int order) {
  k_ = k;
  order_ = order;
  finished_weight_ = 0;
  const mpz_class scale = factorial(order);
  mpz_class bound = scale * 2 * (order + 1);
  mpz_class growth = 1;
  for (int parts = 1; parts <= order / 3; ++parts) {
    bound *= std::abs(k + 1) + 1 + parts;
    growth = std::max<mpz_class>(growth, binomial(order - 3 * parts, parts) * factorial(parts));
  }
  width_ = words_for(bound);
  value_width_ = words_for(bound * growth * (order + 1));
  offsets_.assign(1, 0);
  for (std::size_t number = 0; number < partitions_.first_of_weight(order + 1); ++number) {
    offsets_.push_back(offsets_.back() + highest_power(number) + 1);
  }
  const std::size_t words = offsets_.back() * width_;
  if (table_.capacity() < words) {
    table_ = std::vector<Word>();  // Freed first, and not copied.
    table_.reserve(order == max_order_ ? words : 2 * words);
  }
  resize_in_pieces(table_, words);
  for (int i = 0; i < width_; ++i) table_[i] = mpz_getlimbn(scale.get_mpz_t(), i);
}

/// A_j = sum_m mu_m P[lambda - m, j] and B_j = sum_m mu_m m P[lambda - m, j], over the parts m of
/// multiplicity mu_m.
void ExponentialRecurrence::sum_neighbours(std::size_t number, int j, Word* plain, Word* weighted) const {
  // P[lambda - m, j] vanishes once j exceeds its number of parts. Partition 0 is empty, and has no links.
  const auto links = partitions_.links(j < partitions_.part_count(number) ? number : 0);
  std::array<const Word*, kMostDistinctParts> neighbours;
  for (std::size_t n = 0; n < links.size(); ++n)
    neighbours.at(n) = &table_[(offsets_[links[n].without] + j) * width_];
  DoubleWord plain_sum = 0;
  DoubleWord weighted_sum = 0;
  for (int i = 0, width = width_; i < width; ++i) {
    for (std::size_t n = 0; n < links.size(); ++n) {
      const DoubleWord word = neighbours[n][i];
      plain_sum += word * Word{links[n].multiplicity};
      weighted_sum += word * (Word{links[n].multiplicity} * links[n].part);
    }
    plain[i] = static_cast<Word>(plain_sum);
    weighted[i] = static_cast<Word>(weighted_sum);
    plain_sum >>= 64;
    weighted_sum >>= 64;
  }
}

void ExponentialRecurrence::exponential_coefficient(const Word* p, int top, int d, Word* value) const {
  std::fill_n(value, value_width_, 0);
  for (int j = top; j >= 0; --j) multiply_add(value, value_width_, d - j, p + j * width_, width_);
}

// The product with phi has the coefficients U_j = ((k + 1) B_j - B_{j-1})/(w + j). Then P_j = U_j - A_j, and
// the product with phi - z phi' has U_j - B_j.
void ExponentialRecurrence::advance(int weight, Word* values) {
  for_partitions_of_weight(partitions_, weight, [&](std::size_t first, std::size_t last) {
    std::vector<Word> with_jacobian((weight / 3 + 1) * width_);
    WideBuffer plain{};
    WideBuffer with_phi{};
    std::array<WideBuffer, 2> weighted{};
    for (std::size_t number = first; number < last; ++number) {
      const int top = highest_power(number);
      Word* present = weighted[0].data();   // B_j
      Word* previous = weighted[1].data();  // B_{j-1}
      std::fill_n(previous, width_, 0);
      for (int j = 0; j <= top; ++j, std::swap(present, previous)) {
        sum_neighbours(number, j, plain.data(), present);
        multiply_subtract(with_phi.data(), k_ + 1, present, previous, width_);
        divide_exactly(with_phi.data(), width_, weight + j);
        mpn_sub_n(entry(number, j), with_phi.data(), plain.data(), width_);
        if (values != nullptr) mpn_sub_n(&with_jacobian[j * width_], with_phi.data(), present, width_);
      }
      if (values != nullptr)
        exponential_coefficient(with_jacobian.data(), top, order_ - weight, values + number * value_width_);
    }
  });
  finished_weight_ = weight;
}

ZetaPolynomial ExponentialRecurrence::coefficient(int k, int n) {
  if (finished_weight_ < 0 || k != k_ || order_ != max_order_) restart(k, max_order_);
  Work work(2);
  {
    const Step step(work, finished_weight_ + 1 < n ? 1 : 0.2);
    for_weights(partitions_, finished_weight_ + 1, n, [&](int weight) { advance(weight, nullptr); });
  }
  const Step step(work, work.left());
  return sum_over_both_exponents(partitions_, n, order_, [&](std::size_t number, mpz_class& result) {
    const int d = n - partitions_.weight(number);
    WideBuffer value;
    exponential_coefficient(entry(number, 0), std::min(highest_power(number), d), d, value.data());
    to_integer(value.data(), value_width_, result);
  });
}

ZetaPolynomial ExponentialRecurrence::jacobian_coefficient(int k, int n) {
  restart(k, n);
  resize_in_pieces(jacobian_values_, partitions_.first_of_weight(n + 1) * value_width_);
  exponential_coefficient(entry(0, 0), 0, n, jacobian_values_.data());
  Work work(2);
  {
    const Step step(work, 1);
    for_weights(partitions_, 1, n, [&](int weight) { advance(weight, jacobian_values_.data()); });
  }
  const Step step(work, 1);
  return sum_over_both_exponents(partitions_, n, n, [&](std::size_t number, mpz_class& result) {
    to_integer(&jacobian_values_[number * value_width_], value_width_, result);
  });
}

}  // namespace smallx::series
