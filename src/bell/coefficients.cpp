#include "smallx/bell/coefficients.hpp"

#include <stdexcept>

#include "algebra/costs.hpp"
#include "algebra/families.hpp"
#include "bell/bare_green.hpp"
#include "bell/closed_forms.hpp"
#include "support/job.hpp"

namespace smallx::bell {
namespace {

GiNaC::ex closed_form(ClosedForms& forms, Family family, int n) {
  switch (family) {
    case Family::g:
      return forms.g(n);
    case Family::h:
      return forms.h(n);
    case Family::t:
      return forms.t(n);
    case Family::u:
      return forms.u(n);
    case Family::q:
      return forms.q(n);
    case Family::p:
      return forms.p(n);
    case Family::r:
      return forms.r(n);
    case Family::s:
      return forms.s(n);
    case Family::rho:
    case Family::Gqg:
    case Family::Ggg:
      break;
  }
  throw std::logic_error("the family has no Bell formula with one index");
}

double cost_of_order(Family family, int n) {
  return partition_growth(n, family == Family::r || family == Family::s ? 2.6 : 2.2);
}

double cost_of_orders(Family family, int first, int last) {
  double cost = 0;
  for (int n = first; n <= last; ++n) cost += cost_of_order(family, n);
  return cost;
}

void one_index_table(const TableRequest& request, const CoefficientSink& sink) {
  ZetaSymbols symbols;
  ClosedForms forms(symbols, request.order);
  Work work(cost_of_orders(request.family, request.from, request.order));
  for (int n = request.from; n <= request.order; ++n) {
    const Step step(work, cost_of_order(request.family, n));
    sink({n, std::nullopt}, symbols.to_polynomial(closed_form(forms, request.family, n)));
  }
}

void table_in_powers_of_a(const TableRequest& request, const CoefficientSink& sink) {
  const int shift = leading_power(request.family);
  ZetaSymbols symbols;
  ClosedForms forms(symbols, request.order + shift);
  PowerSeries in_gamma_s(shift);
  Work work(cost_of_orders(request.family, 0, request.order));
  for (int n = 0; n <= request.order; ++n) {
    const Step step(work, cost_of_order(request.family, n));
    in_gamma_s.push_back(closed_form(forms, request.family, n));
    if (n < request.from) continue;
    sink({n, std::nullopt}, symbols.to_polynomial(forms.in_powers_of_a(in_gamma_s, n + shift)));
  }
}

void rho_table(const TableRequest& request, const CoefficientSink& sink) {
  ZetaSymbols symbols;
  BareGreenFunction green(symbols, request.epsilon_order);
  Work work(request.order - request.from + 1);
  for (int k = request.from; k <= request.order; ++k) {
    const Step step(work, 1);
    const PowerSeries rho = green.rho(k);
    for (int i = 0; i <= request.epsilon_order; ++i) sink({k, i}, symbols.to_polynomial(rho[i]));
  }
}

}  // namespace

void coefficients(const TableRequest& request, const CoefficientSink& sink) {
  require_method(request, TableMethod::bell);
  if (request.family == Family::rho) {
    rho_table(request, sink);
  } else if (request.in_powers_of_a && expands_in_gamma_s(request.family)) {
    table_in_powers_of_a(request, sink);
  } else {
    one_index_table(request, sink);
  }
}

}  // namespace smallx::bell
