// The paper's closed formulas for the bare quark Green function (appendix B.2), each as printed.
#pragma once

#include "bell/zeta_symbols.hpp"
#include "smallx/bell/composition.hpp"

namespace smallx::bell {

/// Every function returns a series in epsilon, up to the power `epsilon_order`.
class BareGreenFunction {
 public:
  BareGreenFunction(ZetaSymbols& symbols, int epsilon_order) : symbols_(symbols), order_(epsilon_order) {}

  /// rho_k by eqs. B.37, B.38 and B.45. The product over q is kept, so rising k is cheapest.
  PowerSeries rho(int k);

  /// rho_k by the sum over 2^(k-1) subsets, eq. B.39, for k >= 1.
  PowerSeries rho_by_subsets(int k);

  /// c-hat_k by the sum over 2^(k-1) subsets, eq. B.28, for k >= 1.
  PowerSeries c_hat_by_subsets(int k);

 private:
  using Derivatives = std::vector<GiNaC::ex>;  // f(0), f'(0), f''(0), ...

  // The m-th elements of the argument vectors.
  GiNaC::ex z_56(int k, int m);  // B.32
  GiNaC::ex z_34(int k, int m);  // B.33
  GiNaC::ex z_a(int k, int m);   // B.34
  GiNaC::ex z_b(int m);          // B.35
  GiNaC::ex z_f(int m);          // B.36

  Arguments prefactor_arguments(int k);
  const Derivatives& bracket_product(int count);
  Derivatives subset_sum(int k, const Arguments& shared);

  ZetaSymbols& symbols_;
  int order_;
  int brackets_ = -1;  // how many brackets of eq. B.45 `product_` holds
  Derivatives product_;
};

}  // namespace smallx::bell
