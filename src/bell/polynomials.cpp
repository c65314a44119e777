#include "smallx/bell/polynomials.hpp"

#include <string>

#include "bell/sums.hpp"
#include "smallx/support/error.hpp"
#include "support/job.hpp"

namespace smallx::bell {
namespace {

Arguments expanded(const Arguments& x) {
  Arguments result;
  result.reserve(x.size());
  for (const GiNaC::ex& value : x) result.push_back(value.expand());
  return result;
}

void require_index(int index) {
  if (index < 0) {
    throw InputError("a Bell polynomial has the index " + std::to_string(index) + "; it must be 0 or more");
  }
}

void require_arguments(const Arguments& x, int needed) {
  if (std::ssize(x) < needed) {
    throw InputError("this Bell polynomial needs " + std::to_string(needed) + " arguments, and has " +
                     std::to_string(x.size()));
  }
}

// Both kinds of polynomial obey one recurrence: the sum of C(n-1, m-1) x_m lower(m) for m = 1 ... count,
// where lower(m) is the polynomial left when the block that holds the first element has m members.
template <class Lower>
GiNaC::ex sum_over_first_block(const Arguments& x, int n, int count, const Lower& lower) {
  GiNaC::exvector terms;
  for (int m = 1; m <= count; ++m) {
    if (x[m - 1].is_zero()) continue;
    terms.push_back(times(binomial(n - 1, m - 1) * x[m - 1], lower(m)));
  }
  return GiNaC::add(terms);
}

}  // namespace

CompleteBell::CompleteBell(const Arguments& x) : x_(expanded(x)), known_{GiNaC::ex(1)} {}

const GiNaC::ex& CompleteBell::operator()(int n) {
  require_index(n);
  require_arguments(x_, n);
  for (int next = static_cast<int>(known_.size()); next <= n; ++next) {
    checkpoint();
    known_.push_back(sum_over_first_block(x_, next, next, [&](int m) { return known_[next - m]; }));
  }
  return known_[n];
}

IncompleteBell::IncompleteBell(const Arguments& x) : x_(expanded(x)) {}

const GiNaC::ex& IncompleteBell::operator()(int n, int k) {
  require_index(n);
  require_index(k);
  if (k > n || (k == 0 && n > 0)) return zero_;
  if (k > 0) require_arguments(x_, n - k + 1);
  for (int column = 0; column <= k; ++column) extend_column(column, n - k + 1);
  return columns_[k][n - k];
}

void IncompleteBell::extend_column(int k, int length) {
  if (std::ssize(columns_) == k) columns_.emplace_back();
  std::deque<GiNaC::ex>& column = columns_[k];
  for (int d = static_cast<int>(column.size()); d < length; ++d) {
    if (k == 0) {
      column.emplace_back(d == 0 ? 1 : 0);
    } else {
      column.push_back(
          sum_over_first_block(x_, k + d, d + 1, [&](int m) { return columns_[k - 1][d + 1 - m]; }));
    }
  }
}

GiNaC::ex complete(int n, const Arguments& x) { return CompleteBell(x)(n); }

GiNaC::ex incomplete(int n, int k, const Arguments& x) { return IncompleteBell(x)(n, k); }

}  // namespace smallx::bell
