#include "smallx/poles/coefficients.hpp"

#include "algebra/families.hpp"
#include "poles/cancellation.hpp"
#include "poles/costs.hpp"
#include "support/job.hpp"

namespace smallx::poles {
namespace {

void rho_table(const TableRequest& request, const CoefficientSink& sink) {
  const double rows = request.order - request.from + 1;
  Work work(request.order + 2 + 4 * rows);
  const GradedBasis basis(request.epsilon_order);
  const GradedBare bare =
      in_step(work, request.order + 2, [&] { return GradedBare(basis, Parton::quark, request.order + 2); });
  for (int k = request.from; k <= request.order; ++k) {
    const Step step(work, 4);
    for (int i = 0; i <= request.epsilon_order; ++i) sink({k, i}, bare.coefficient(basis, k + 1, i));
  }
}

double foreseen_seconds(const TableRequest& request, bool needs_quark) {
  const Costs costs = costs_of(ExactRing(), request.order + request.epsilon_order);
  return costs.gluon + (needs_quark ? costs.quark + costs.every_pole : 0);
}

void green_function_table(const TableRequest& request, Parton parton, const CoefficientSink& sink) {
  const OpenWork work(foreseen_seconds(request, parton == Parton::quark));
  Solution<ExactRing> solution({}, request.order, request.epsilon_order);
  std::vector<Series<ExactRing>> rows;
  for (int i = 0; i <= request.epsilon_order; ++i)
    rows.push_back(solution.quotients().coefficient(parton, i));
  require_cancellation(solution, parton == Parton::quark);
  for (int n = request.from; n <= request.order; ++n) {
    for (int i = 0; i <= request.epsilon_order; ++i) sink({n, i}, rows[i][n]);
  }
}

void one_index_table(const TableRequest& request, bool needs_quark, const CoefficientSink& sink) {
  const OpenWork work(foreseen_seconds(request, needs_quark));
  Solution<ExactRing> solution({}, request.order);
  const Series<ExactRing>& series = solution.family(request.family, request.in_powers_of_a);
  require_cancellation(solution, needs_quark);
  for (int k = request.from; k <= request.order; ++k) sink({k, std::nullopt}, series[k]);
}

}  // namespace

void coefficients(const TableRequest& request, const CoefficientSink& sink) {
  require_method(request, TableMethod::poles);
  switch (request.family) {
    case Family::g:
    case Family::q:
    case Family::p:
    case Family::r:
      return one_index_table(request, /*needs_quark=*/false, sink);
    case Family::h:
    case Family::t:
    case Family::u:
    case Family::s:
      return one_index_table(request, /*needs_quark=*/true, sink);
    case Family::rho:
      return rho_table(request, sink);
    case Family::Gqg:
      return green_function_table(request, Parton::quark, sink);
    case Family::Ggg:
      return green_function_table(request, Parton::gluon, sink);
  }
}

}  // namespace smallx::poles
