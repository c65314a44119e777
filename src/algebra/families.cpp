#include "algebra/families.hpp"

#include <fmt/format.h>

#include "smallx/support/error.hpp"
#include "support/names.hpp"

namespace smallx {
namespace {

std::vector<std::string> family_names() { return {"g", "h", "t", "u", "q", "p", "r", "s", "rho", "Gqg"}; }

}  // namespace

std::string to_string(Family family) { return family_names().at(static_cast<std::size_t>(family)); }

Family parse_family(std::string_view name) {
  return static_cast<Family>(find_name(name, family_names(), "family"));
}

bool has_two_indices(Family family) { return family == Family::rho || family == Family::Gqg; }

bool expands_in_gamma_s(Family family) {
  using enum Family;
  return family == h || family == u || family == q || family == r || family == s;
}

int leading_power(Family family) {
  using enum Family;
  return family == g || family == t || family == u || family == q || family == p ? 1 : 0;
}

void validate(const TableRequest& request) {
  if (request.order < 0 || request.from < 0 || request.epsilon_order < 0) {
    throw InputError("--order, --from and --epsilon-order must be 0 or more");
  }
  if (request.from > request.order) {
    throw InputError(fmt::format("--from {} is beyond --order {}", request.from, request.order));
  }
  const std::string name = to_string(request.family);
  if (request.epsilon_order > 0 && !has_two_indices(request.family)) {
    throw InputError(fmt::format("--epsilon-order is for rho and Gqg; {} has one index", name));
  }
  if (request.in_powers_of_a && (request.family == Family::p || request.family == Family::rho)) {
    throw InputError(fmt::format("--variable a is for the series in gamma_s (h, u, q, r, s), not {}", name));
  }
}

void require_order(int order, int limit, std::string_view what, std::string_view alternative) {
  if (order <= limit) return;
  throw LimitError(fmt::format("{} is at most {}, not {}{}{}", what, limit, order,
                               alternative.empty() ? "" : "; ", alternative));
}

}  // namespace smallx
