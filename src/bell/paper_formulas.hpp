// The paper's Bell formulas that are no family of their own, for callers that do not include GiNaC.
// They run GiNaC on the calling thread, so no two of them, nor bell::coefficients, may run at once.
#pragma once

#include <vector>

#include "smallx/algebra/zeta_polynomial.hpp"

namespace smallx::bell {

/// Element k multiplies the k-th power of the variable.
using ExactSeries = std::vector<ZetaPolynomial>;

/// A square table, indexed from 0 in both directions.
using ExactTable = std::vector<ExactSeries>;

/// [m][k] is the coefficient of gamma_s^k in a^m, for m, k <= order. Eq. A.26.
ExactTable powers_of_a(int order);

/// [n][k] is the coefficient of z^k in Omega^n, for n, k <= order. Eq. B.7.
ExactTable powers_of_omega(int order);

/// [n][k] is the coefficient of Omega^k in z^n, for n, k <= order. Eq. B.10.
ExactTable powers_of_z(int order);

/// A series in gamma_s as a series in a of the same length. Eq. B.67.
ExactSeries in_powers_of_a(const ExactSeries& in_gamma_s);

/// [n][k] is B_{n,k}(x_1, x_2, ...) for n, k <= x.size(), where x[0] is x_1. For eqs. A.9 and B.50-B.58.
ExactTable incomplete_bell_table(const std::vector<ZetaPolynomial>& x);

/// The highest k of the two sums over 2^(k-1) subsets. Beyond it they throw LimitError.
inline constexpr int kHighestSubsetOrder = 16;

/// rho_{k,0} ... rho_{k,epsilon_order} by eq. B.39, for k >= 1.
ExactSeries rho_by_subsets(int k, int epsilon_order);

/// The series of c-hat_k in epsilon by eq. B.28, for k >= 1.
ExactSeries c_hat_by_subsets(int k, int epsilon_order);

}  // namespace smallx::bell
