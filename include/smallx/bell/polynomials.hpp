// Exponential Bell polynomials over any commuting GiNaC expressions.
//
// GiNaC is not thread-safe: use this header, and all that it returns, on one thread of a program.
#pragma once

#include <ginac/ginac.h>

#include <deque>
#include <vector>

namespace smallx::bell {

/// The arguments x_1, x_2, ... of a Bell polynomial. Element 0 is x_1.
using Arguments = std::vector<GiNaC::ex>;

/// The complete polynomials B_n(x), defined by exp(sum x_m t^m/m!) = sum B_n(x) t^n/n!.
/// Each is computed when first asked for and then kept, so a whole table costs no more than its last entry.
class CompleteBell {
 public:
  explicit CompleteBell(const Arguments& x);

  /// B_n(x_1, ..., x_n), expanded. The reference lives as long as this object.
  /// Throws InputError if n is negative or there are fewer than n arguments.
  const GiNaC::ex& operator()(int n);

 private:
  Arguments x_;
  std::deque<GiNaC::ex> known_;
};

/// The incomplete polynomials B_{n,k}(x), defined by (sum x_m t^m/m!)^k/k! = sum B_{n,k}(x) t^n/n!.
/// Each is computed when first asked for and then kept.
class IncompleteBell {
 public:
  explicit IncompleteBell(const Arguments& x);

  /// B_{n,k}(x_1, ..., x_{n-k+1}), expanded, and 0 for k > n. The reference lives as long as this object.
  /// Throws InputError if n or k is negative, or k > 0 and there are fewer than n-k+1 arguments.
  const GiNaC::ex& operator()(int n, int k);

 private:
  void extend_column(int k, int length);

  Arguments x_;
  GiNaC::ex zero_ = 0;
  std::deque<std::deque<GiNaC::ex>> columns_;  // columns_[k][d] is B_{k+d,k}
};

/// One complete polynomial B_n(x). For several with the same arguments, CompleteBell is faster.
GiNaC::ex complete(int n, const Arguments& x);

/// One incomplete polynomial B_{n,k}(x). For several with the same arguments, IncompleteBell is faster.
GiNaC::ex incomplete(int n, int k, const Arguments& x);

}  // namespace smallx::bell
