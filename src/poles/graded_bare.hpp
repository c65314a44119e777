// A bare Green function, exactly, as integers in the graded basis.
#pragma once

#include <vector>

#include "poles/graded_basis.hpp"

namespace smallx::poles {

/// The rational factors have integer coefficients as series in eps/12.
inline constexpr int kEpsilonScale = 12;

/// The function is sum_n (a/eps)^n/n! * graded[n] * rational[n].
struct GradedBare {
  GradedBare(const GradedBasis& basis, Parton parton, int count);

  /// The coefficient of (a/eps)^n eps^power.
  ZetaPolynomial coefficient(const GradedBasis& basis, int n, int power) const;

  std::vector<std::vector<mpz_class>> graded;    ///< By n and position in the basis.
  std::vector<std::vector<mpz_class>> rational;  ///< By n and power of eps/12; just 1 for the gluon.
};

}  // namespace smallx::poles
