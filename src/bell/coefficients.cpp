#include "smallx/bell/coefficients.hpp"

#include <string>

#include "algebra/families.hpp"
#include "bell/bare_green.hpp"
#include "bell/closed_forms.hpp"
#include "smallx/support/error.hpp"

namespace smallx::bell {
namespace {

constexpr int kHighestOrder = 70;
constexpr int kHighestOrderWithEvenZetas = 50;
constexpr int kHighestRhoOrder = 100;
constexpr int kHighestEpsilonOrder = 30;

void check_request(const TableRequest& request) {
  validate(request);
  const std::string method = " for " + to_string(request.family) + " by the bell method";
  if (request.family == Family::Gqg) throw InputError("Gqg has no Bell formula; use --method poles");
  if (request.family == Family::rho) {
    require_order(request.order, kHighestRhoOrder, "--order" + method, "use --method poles");
    require_order(request.epsilon_order, kHighestEpsilonOrder, "--epsilon-order" + method,
                  "use --method poles");
    return;
  }
  const bool has_even_zetas = request.family == Family::r || request.family == Family::s;
  require_order(request.order, has_even_zetas ? kHighestOrderWithEvenZetas : kHighestOrder,
                "--order" + method, "use --method recurrence");
}

GiNaC::ex closed_form(ClosedForms& forms, Family family, int n) {
  using Formula = GiNaC::ex (ClosedForms::*)(int);
  const std::map<Family, Formula> formulas{{Family::g, &ClosedForms::g}, {Family::h, &ClosedForms::h},
                                           {Family::t, &ClosedForms::t}, {Family::u, &ClosedForms::u},
                                           {Family::q, &ClosedForms::q}, {Family::p, &ClosedForms::p},
                                           {Family::r, &ClosedForms::r}, {Family::s, &ClosedForms::s}};
  return (forms.*formulas.at(family))(n);
}

void one_index_table(const TableRequest& request, const CoefficientSink& sink) {
  ZetaSymbols symbols;
  ClosedForms forms(symbols, request.order);
  for (int n = request.from; n <= request.order; ++n) {
    sink({n, std::nullopt}, symbols.to_polynomial(closed_form(forms, request.family, n)));
  }
}

void table_in_powers_of_a(const TableRequest& request, const CoefficientSink& sink) {
  const int shift = leading_power(request.family);
  ZetaSymbols symbols;
  ClosedForms forms(symbols, request.order + shift);
  PowerSeries in_gamma_s(shift);
  for (int n = 0; n <= request.order; ++n) {
    in_gamma_s.push_back(closed_form(forms, request.family, n));
    if (n < request.from) continue;
    sink({n, std::nullopt}, symbols.to_polynomial(forms.in_powers_of_a(in_gamma_s, n + shift)));
  }
}

void rho_table(const TableRequest& request, const CoefficientSink& sink) {
  ZetaSymbols symbols;
  BareGreenFunction green(symbols, request.epsilon_order);
  for (int k = request.from; k <= request.order; ++k) {
    const PowerSeries rho = green.rho(k);
    for (int i = 0; i <= request.epsilon_order; ++i) sink({k, i}, symbols.to_polynomial(rho[i]));
  }
}

}  // namespace

void coefficients(const TableRequest& request, const CoefficientSink& sink) {
  check_request(request);
  if (request.family == Family::rho) {
    rho_table(request, sink);
  } else if (request.in_powers_of_a && expands_in_gamma_s(request.family)) {
    table_in_powers_of_a(request, sink);
  } else {
    one_index_table(request, sink);
  }
}

}  // namespace smallx::bell
