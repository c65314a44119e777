// The paper's closed formulas for the one-index families, each as printed.
#pragma once

#include "bell/zeta_symbols.hpp"
#include "smallx/bell/composition.hpp"

namespace smallx::bell {

/// Every function takes indices up to `order` and returns an expanded polynomial in the zeta symbols.
/// Bell polynomials are kept between calls, and none is computed before it is needed.
class ClosedForms {
 public:
  ClosedForms(ZetaSymbols& symbols, int order) : symbols_(symbols), order_(order) {}

  GiNaC::ex g(int p);  // A.13
  GiNaC::ex h(int n);  // 3.30
  GiNaC::ex t(int k);  // 3.34
  GiNaC::ex u(int n);  // 3.37
  GiNaC::ex q(int k);  // B.6
  GiNaC::ex p(int k);  // B.9
  GiNaC::ex r(int n);  // 5.13
  GiNaC::ex s(int n);  // 5.14

  /// The coefficient of gamma_s^k in a^m, eq. A.26.
  GiNaC::ex a_power(int m, int k);
  /// The coefficient of z^k in Omega^n, eq. B.7.
  GiNaC::ex omega_power(int n, int k);
  /// The coefficient of Omega^k in z^n, eq. B.10.
  GiNaC::ex z_power(int n, int k);
  /// The coefficient of a^k in the series with the coefficients c in powers of gamma_s, eq. B.67.
  GiNaC::ex in_powers_of_a(const PowerSeries& c, int k);

 private:
  // The argument vectors of the paper. Each names a table of Bell polynomials.
  enum class Vector { z, g_hat, q_shifted, omega, z_of_omega, v1, v2 };
  enum class Exponent { z_hat_2, z_hat_2_3, z_hat_prime_2, z_hat_prime_2_3, z_minus, z_plus_and_r };

  const GiNaC::ex& bell(int n, int k, Vector x);
  const GiNaC::ex& bell(int n, Exponent x);
  GiNaC::ex element(Vector x, int k);
  GiNaC::ex element(Exponent x, int k);

  GiNaC::ex log_derivative(int k);
  GiNaC::ex z_hat(const GiNaC::numeric& b, int k);
  GiNaC::ex z_hat_prime(const GiNaC::numeric& b, int k);
  GiNaC::ex z_hat_plus_minus(int plus_minus, int i);

  ZetaSymbols& symbols_;
  int order_;
  std::map<Vector, IncompleteBell> incomplete_;
  std::map<Exponent, CompleteBell> complete_;
};

}  // namespace smallx::bell
