#include "smallx/bell/conversion.hpp"

#include <map>

namespace smallx::bell {

GiNaC::ex to_ginac(const ZetaPolynomial& value) {
  return to_ginac(value, [](int m) -> GiNaC::ex { return GiNaC::zeta(m); });
}

GiNaC::ex to_ginac(const ZetaPolynomial& value, const std::function<GiNaC::ex(int)>& zeta) {
  std::map<int, GiNaC::ex> constants{{Factor::kEulerGamma, GiNaC::Euler}, {Factor::kPi, GiNaC::Pi}};
  GiNaC::exvector terms;
  for (const auto& [monomial, coefficient] : value.terms()) {
    GiNaC::exvector factors{GiNaC::numeric(coefficient.get_str().c_str())};
    for (const auto& [constant, power] : monomial) {
      if (!constants.contains(constant)) constants.emplace(constant, zeta(constant));
      factors.push_back(GiNaC::pow(constants.at(constant), power));
    }
    terms.emplace_back(GiNaC::mul(factors));
  }
  return GiNaC::add(terms);
}

}  // namespace smallx::bell
