#include "smallx/series/coefficients.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "algebra/families.hpp"
#include "series/exponential_recurrence.hpp"
#include "series/family_series.hpp"
#include "series/green_recurrence.hpp"
#include "series/homogeneous_families.hpp"
#include "support/parallel.hpp"

namespace smallx::series {
namespace {

/// Gives coefficient k; called with ascending k.
using Generator = std::function<ZetaPolynomial(int)>;

Generator odd_generator(Family family, int order, bool in_a) {
  if (family == Family::p) {
    return [state = std::make_shared<InverseOmegaRecurrence>(order)](int k) { return state->coefficient(k); };
  }
  if (family == Family::g || family == Family::q) {
    return [=, partitions = std::make_shared<Partitions>(kOddZetas, order)](int k) {
      if (family == Family::g) return gamma_s_coefficient(*partitions, k);
      // Omega is the integral of gamma_s/a, 3.9.
      return in_a ? gamma_s_coefficient(*partitions, k) * mpq_class(1, k + 1)
                  : omega_coefficient(*partitions, k);
    };
  }
  // In powers of a, both h and u become t (3.4).
  return [=, state = std::make_shared<ExponentialRecurrence>(order)](int k) {
    if (family == Family::t || in_a) return state->jacobian_coefficient(k, k);
    return state->coefficient(family == Family::h ? 1 : 0, k);
  };
}

Generator green_generator(Family family, int order, bool in_a) {
  const auto green = std::make_shared<GreenRecurrence>(order);
  if (family == Family::r) return [=](int n) { return green->gluon(n, in_a); };
  return [=, exponentials = std::make_shared<ExponentialRecurrence>(order)](int n) {
    return green->quark(n, in_a) -
           (in_a ? exponentials->jacobian_coefficient(n - 1, n) : exponentials->coefficient(0, n));  // 5.5
  };
}

}  // namespace

void coefficients(const TableRequest& request, const CoefficientSink& sink) {
  validate(request);
  require_one_index(request.family);
  const bool is_green = request.family == Family::r || request.family == Family::s;
  require_order(request.order, is_green ? 80 : 120,
                fmt::format("--order for exact {}", to_string(request.family)),
                "--digits D gives decimal coefficients to far higher orders");
  // The t_k share no work, and whole orders side by side keep each core in its own cache. Each such lane has
  // its own table, so at the highest orders there is one, and only its loops are shared out.
  constexpr int kHighestOrderForLanes = 85;
  constexpr int kMostLanes = 8;
  const bool has_lanes = request.family == Family::t && request.order <= kHighestOrderForLanes;
  std::vector<Generator> lanes(has_lanes ? std::min(thread_count(), kMostLanes) : 1);
  std::vector<ZetaPolynomial> slots(std::max<std::size_t>(lanes.size(), 2));
  const auto compute = [&](int i) {
    Generator& generate = lanes[i % lanes.size()];
    if (!generate)
      generate =
          (is_green ? green_generator : odd_generator)(request.family, request.order, request.in_powers_of_a);
    slots[i % slots.size()] = generate(request.from + i);
  };
  const auto pass_on = [&](int i) {
    sink({request.from + i, std::nullopt}, std::exchange(slots[i % slots.size()], {}));
  };
  parallel_in_order(request.order - request.from + 1, slots.size(), lanes.size() > 1, compute, pass_on);
}

ZetaPolynomial coefficient(Family family, int index) {
  ZetaPolynomial result;
  coefficients({.family = family, .order = index, .from = index},
               [&](const CoefficientIndex&, const ZetaPolynomial& value) { result = value; });
  return result;
}

}  // namespace smallx::series
