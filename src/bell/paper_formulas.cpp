#include "bell/paper_formulas.hpp"

#include "algebra/families.hpp"
#include "bell/bare_green.hpp"
#include "bell/closed_forms.hpp"
#include "bell/sums.hpp"
#include "smallx/support/error.hpp"

namespace smallx::bell {
namespace {

ExactSeries to_polynomials(const ZetaSymbols& symbols, const PowerSeries& series) {
  ExactSeries values;
  for (const GiNaC::ex& value : series) values.push_back(symbols.to_polynomial(value));
  return values;
}

PowerSeries to_expressions(ZetaSymbols& symbols, const ExactSeries& series) {
  return list(0, static_cast<int>(series.size()) - 1,
              [&](int n) { return symbols.to_expression(series[n]); });
}

template <class Entry>
ExactTable square_table(const ZetaSymbols& symbols, int order, const Entry& entry) {
  ExactTable table;
  for (int n = 0; n <= order; ++n) {
    table.push_back(to_polynomials(symbols, list(0, order, [&](int k) { return entry(n, k); })));
  }
  return table;
}

ExactTable table_of_powers(int order, GiNaC::ex (ClosedForms::*formula)(int, int)) {
  ZetaSymbols symbols;
  ClosedForms forms(symbols, order);
  return square_table(symbols, order, [&](int n, int k) { return (forms.*formula)(n, k); });
}

ExactSeries sum_over_subsets(int k, int epsilon_order, PowerSeries (BareGreenFunction::*formula)(int)) {
  if (k < 1 || epsilon_order < 0)
    throw InputError("a sum over subsets needs k >= 1 and a power of epsilon >= 0");
  require_order(k, kHighestSubsetOrder, "k in a sum over subsets", "use eq. B.45");
  ZetaSymbols symbols;
  BareGreenFunction green(symbols, epsilon_order);
  return to_polynomials(symbols, (green.*formula)(k));
}

}  // namespace

ExactTable powers_of_a(int order) { return table_of_powers(order, &ClosedForms::a_power); }

ExactTable powers_of_omega(int order) { return table_of_powers(order, &ClosedForms::omega_power); }

ExactTable powers_of_z(int order) { return table_of_powers(order, &ClosedForms::z_power); }

ExactSeries in_powers_of_a(const ExactSeries& in_gamma_s) {
  const int order = static_cast<int>(in_gamma_s.size()) - 1;
  ZetaSymbols symbols;
  ClosedForms forms(symbols, order);
  const PowerSeries c = to_expressions(symbols, in_gamma_s);
  return to_polynomials(symbols, list(0, order, [&](int k) { return forms.in_powers_of_a(c, k); }));
}

ExactTable incomplete_bell_table(const std::vector<ZetaPolynomial>& x) {
  ZetaSymbols symbols;
  IncompleteBell bell(to_expressions(symbols, x));
  return square_table(symbols, static_cast<int>(x.size()), [&](int n, int k) { return bell(n, k); });
}

ExactSeries rho_by_subsets(int k, int epsilon_order) {
  return sum_over_subsets(k, epsilon_order, &BareGreenFunction::rho_by_subsets);
}

ExactSeries c_hat_by_subsets(int k, int epsilon_order) {
  return sum_over_subsets(k, epsilon_order, &BareGreenFunction::c_hat_by_subsets);
}

}  // namespace smallx::bell
