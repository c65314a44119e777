#include "smallx/series/coefficients.hpp"

#include <fmt/format.h>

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
  const Generator generate =
      (is_green ? green_generator : odd_generator)(request.family, request.order, request.in_powers_of_a);
  ZetaPolynomial next = generate(request.from);
  for (int k = request.from; k <= request.order; ++k) {
    ZetaPolynomial done = std::move(next);
    parallel_pair(
        [&] {
          sink({k, std::nullopt}, std::exchange(done, {}));
        },
        [&] { next = k < request.order ? generate(k + 1) : ZetaPolynomial(); });
  }
}

ZetaPolynomial coefficient(Family family, int index) {
  ZetaPolynomial result;
  coefficients({.family = family, .order = index, .from = index},
               [&](const CoefficientIndex&, const ZetaPolynomial& value) { result = value; });
  return result;
}

}  // namespace smallx::series
