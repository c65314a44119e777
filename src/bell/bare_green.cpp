#include "bell/bare_green.hpp"

#include <cstdint>

#include "bell/sums.hpp"

namespace smallx::bell {
namespace {

int highest_derivative(const std::vector<GiNaC::ex>& f) { return static_cast<int>(f.size()) - 1; }

// B_0(x), B_1(x), ...: by eq. B.31, the derivatives of f/f(0) when x holds those of log f.
std::vector<GiNaC::ex> exponentiate(const Arguments& x) {
  CompleteBell bell(x);
  return list(0, static_cast<int>(x.size()), [&](int n) { return bell(n); });
}

// The derivatives of a product. Repeating this builds the multinomial sum of eq. B.45, by eq. B.42.
std::vector<GiNaC::ex> leibniz(const std::vector<GiNaC::ex>& f, const std::vector<GiNaC::ex>& g) {
  return list(0, highest_derivative(f), [&](int n) {
    return sum(0, n, [&](int j) { return times(binomial(n, j) * f[j], g[n - j]); });
  });
}

// Eq. B.20.
PowerSeries taylor_series(const GiNaC::numeric& factor, const std::vector<GiNaC::ex>& derivatives) {
  return list(0, highest_derivative(derivatives),
              [&](int n) { return factor / factorial(n) * derivatives[n]; });
}

// Eq. B.40.
GiNaC::numeric j_a_at_zero(int j) { return fraction(1 + j, j); }

}  // namespace

GiNaC::ex BareGreenFunction::z_56(int k, int m) {
  return sign(m - 1) * factorial(m - 1) * (raised(4, -m) - raised(3, -m) - raised(2, -m)) +
         (k + 1) * ((m == 1 ? 1 : 0) - 1) * symbols_.psi(m - 1);
}

GiNaC::ex BareGreenFunction::z_34(int k, int m) {
  const GiNaC::numeric logarithm = sign(m - 1) * factorial(m - 1);
  return logarithm * (raised(1 - 3 * k, m) - 1) / raised(4, m) -
         logarithm * (1 + raised(2, -m) + raised(3, -m)) * (raised(1 - k, m) - 1) +
         (2 + (1 + sign(m)) * raised(k, m) - raised(1 + k, m) - raised(1 - k, m)) * symbols_.psi(m - 1);
}

GiNaC::ex BareGreenFunction::z_a(int k, int m) {
  return (raised(2, m) + (1 + sign(m)) * raised(k, m) - raised(1 - k, m) - raised(1 + k, m)) *
         symbols_.psi(m - 1);
}

GiNaC::ex BareGreenFunction::z_b(int m) { return (1 + sign(m)) * symbols_.psi(m - 1); }

GiNaC::ex BareGreenFunction::z_f(int m) { return (2 - raised(2, m)) * symbols_.psi(m - 1); }

// Z_34(k) + Z_56(k) + (k-1) Z_F, which eqs. B.38, B.39 and B.45 share.
Arguments BareGreenFunction::prefactor_arguments(int k) {
  return list(1, order_, [&](int m) { return z_34(k, m) + z_56(k, m) + (k - 1) * z_f(m); });
}

// The product of the square brackets of eq. B.45 for q = 1 ... count.
const BareGreenFunction::Derivatives& BareGreenFunction::bracket_product(int count) {
  if (brackets_ < 0 || brackets_ > count) {
    product_ = list(0, order_, [](int n) { return n == 0 ? 1 : 0; });
    brackets_ = 0;
  }
  const Derivatives b = exponentiate(list(1, order_, [&](int m) { return z_b(m); }));
  while (brackets_ < count) {
    const int q = ++brackets_;
    const Derivatives a = exponentiate(list(1, order_, [&](int m) { return z_a(q, m); }));
    product_ = leibniz(product_, list(0, order_, [&](int j) { return j_a_at_zero(q) * a[j] - b[j]; }));
  }
  return product_;
}

PowerSeries BareGreenFunction::rho(int k) {
  if (k == 0) return taylor_series(1, exponentiate(list(1, order_, [&](int m) { return z_56(0, m); })));
  const Derivatives prefactor = exponentiate(prefactor_arguments(k));
  if (k == 1) return taylor_series(fraction(1, 2), prefactor);
  return taylor_series(fraction(1, k * (1 + k)), leibniz(prefactor, bracket_product(k - 1)));
}

// The sum over the subsets of {1, ..., k-1} in eqs. B.28 and B.39, with `shared` added to every argument.
BareGreenFunction::Derivatives BareGreenFunction::subset_sum(int k, const Arguments& shared) {
  Derivatives total(order_ + 1);
  for (std::uint64_t subset = 0; subset < std::uint64_t{1} << (k - 1); ++subset) {
    Arguments x = shared;
    GiNaC::numeric weight = 1;
    for (int j = 1; j < k; ++j) {
      const bool chosen = (subset >> (j - 1) & 1U) != 0;
      weight *= chosen ? j_a_at_zero(j) : GiNaC::numeric(-1);
      for (int m = 1; m <= order_; ++m) x[m - 1] += chosen ? z_a(j, m) : z_b(m);
    }
    const Derivatives term = exponentiate(x);
    for (int n = 0; n <= order_; ++n) total[n] += weight * term[n];
  }
  return total;
}

PowerSeries BareGreenFunction::rho_by_subsets(int k) {
  return taylor_series(fraction(1, k * (1 + k)), subset_sum(k, prefactor_arguments(k)));
}

PowerSeries BareGreenFunction::c_hat_by_subsets(int k) {
  return taylor_series(1, subset_sum(k, list(1, order_, [&](int m) { return (k - 1) * z_f(m); })));
}

}  // namespace smallx::bell
