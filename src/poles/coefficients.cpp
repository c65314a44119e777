#include "smallx/poles/coefficients.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <climits>

#include "algebra/families.hpp"
#include "poles/solution.hpp"
#include "smallx/support/error.hpp"

namespace smallx::poles {
namespace {

void require_cancellation(Solution<ExactRing>& solution, bool with_quark) {
  solution.conditions(
      [](Parton, int pole_order, int order, const ZetaPolynomial& leftover) {
        if (leftover.is_zero()) return;
        throw UndecidedError(fmt::format("the pole 1/eps^{} does not cancel at order {}", pole_order, order));
      },
      with_quark);
}

void rho_table(const TableRequest& request, const CoefficientSink& sink) {
  require_order(request.order, 200, "--order for rho", "");
  require_order(request.epsilon_order, 40, "--epsilon-order for rho", "");
  const GradedBasis basis(request.epsilon_order);
  const GradedBare bare(basis, Parton::quark, request.order + 2);
  for (int k = request.from; k <= request.order; ++k) {
    for (int i = 0; i <= request.epsilon_order; ++i) sink({k, i}, bare.coefficient(basis, k + 1, i));
  }
}

void green_function_table(const TableRequest& request, const CoefficientSink& sink) {
  const long total = std::min<long>(static_cast<long>(request.order) + request.epsilon_order, INT_MAX);
  require_order(static_cast<int>(total), 50, "--order plus --epsilon-order for Gqg", "");
  Solution<ExactRing> solution({}, request.order, request.epsilon_order);
  std::vector<Series<ExactRing>> rows;
  for (int i = 0; i <= request.epsilon_order; ++i)
    rows.push_back(solution.quotients().coefficient(Parton::quark, i));
  require_cancellation(solution, true);
  for (int n = request.from; n <= request.order; ++n) {
    for (int i = 0; i <= request.epsilon_order; ++i) sink({n, i}, rows[i][n]);
  }
}

void one_index_table(const TableRequest& request, const CoefficientSink& sink) {
  using enum Family;
  require_order(request.order, kExactOrderLimit, "--order for the poles method",
                "--method recurrence goes further");
  Solution<ExactRing> solution({}, request.order);
  const Family family = request.family;
  const Series<ExactRing>& series = solution.family(family, request.in_powers_of_a);
  require_cancellation(solution, family == h || family == t || family == u || family == s);
  for (int k = request.from; k <= request.order; ++k) sink({k, std::nullopt}, series[k]);
}

}  // namespace

void coefficients(const TableRequest& request, const CoefficientSink& sink) {
  validate(request);
  if (request.family == Family::rho) {
    rho_table(request, sink);
  } else if (request.family == Family::Gqg) {
    green_function_table(request, sink);
  } else {
    one_index_table(request, sink);
  }
}

}  // namespace smallx::poles
