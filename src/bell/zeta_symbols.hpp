// Zeta values as plain GiNaC symbols, since GiNaC's own zeta(2k) turns into a power of Pi.
#pragma once

#include <ginac/ginac.h>

#include <map>

#include "smallx/algebra/zeta_polynomial.hpp"

namespace smallx::bell {

/// The one table of symbols of a computation: two symbols of the same name would be distinct.
class ZetaSymbols {
 public:
  GiNaC::ex zeta(int m);

  /// The polygamma value psi_m(1), which is minus Euler's constant for m = 0.
  GiNaC::ex psi(int m);

  GiNaC::ex to_expression(const ZetaPolynomial& value);

  /// `value` must be a rational polynomial in these symbols, Pi and Euler.
  ZetaPolynomial to_polynomial(const GiNaC::ex& value) const;

 private:
  Term to_term(const GiNaC::ex& product) const;

  std::map<int, GiNaC::ex> symbols_;
  std::map<GiNaC::ex, int, GiNaC::ex_is_less> constants_{{GiNaC::Euler, Factor::kEulerGamma},
                                                         {GiNaC::Pi, Factor::kPi}};
};

}  // namespace smallx::bell
