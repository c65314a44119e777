#include "smallx/bell/composition.hpp"

#include <algorithm>
#include <string>

#include "bell/sums.hpp"
#include "smallx/support/error.hpp"

namespace smallx::bell {
namespace {

int last_order(const PowerSeries& f) { return static_cast<int>(f.size()) - 1; }

// Sees through sums and common denominators, which is_zero() alone does not.
bool vanishes(const GiNaC::ex& value) { return value.expand().normal().is_zero(); }

}  // namespace

Arguments derivatives_at_zero(const PowerSeries& f) {
  return list(1, last_order(f), [&](int n) { return factorial(n) * f[n]; });
}

GiNaC::ex faa_di_bruno(int n, const std::vector<GiNaC::ex>& outer, IncompleteBell& inner) {
  if (n < 0) throw InputError("the order of a derivative is " + std::to_string(n) + "; it must be 0 or more");
  if (last_order(outer) < n) {
    throw InputError("the derivative of order " + std::to_string(n) +
                     " needs the outer function and its derivatives up to that order");
  }
  return sum(0, n, [&](int k) { return times(outer[k], inner(n, k)); });
}

GiNaC::ex faa_di_bruno(int n, const std::vector<GiNaC::ex>& outer, const Arguments& inner) {
  IncompleteBell table(inner);
  return faa_di_bruno(n, outer, table);
}

PowerSeries compose(const PowerSeries& f, const PowerSeries& g) {
  if (!g.empty() && !vanishes(g[0])) throw InputError("the inner series must have the constant term 0");
  const int order = std::min(last_order(f), last_order(g));
  const auto outer = list(0, order, [&](int k) { return factorial(k) * f[k]; });
  IncompleteBell inner(derivatives_at_zero(g));
  return list(0, order, [&](int n) { return faa_di_bruno(n, outer, inner) / factorial(n); });
}

// Lagrange inversion, written with Bell polynomials as in eq. B.9.
PowerSeries revert(const PowerSeries& f) {
  if (f.size() < 2 || !vanishes(f[0]) || vanishes(f[1])) {
    throw InputError("a series to revert must have the constant term 0 and a linear term that is not 0");
  }
  IncompleteBell bell(list(1, last_order(f) - 1, [&](int l) { return factorial(l) * f[l + 1] / f[1]; }));
  PowerSeries inverse{0};
  for (int k = 0; k < last_order(f); ++k) {
    const GiNaC::ex scale = GiNaC::pow(f[1], -k - 1) / (factorial(k) * factorial(k + 1));
    inverse.push_back(sum(0, k, [&](int j) { return sign(j) * factorial(k + j) * scale * bell(k, j); }));
  }
  return inverse;
}

}  // namespace smallx::bell
