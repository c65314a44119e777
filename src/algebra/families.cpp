#include "algebra/families.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <climits>
#include <stdexcept>

#include "smallx/support/error.hpp"
#include "support/names.hpp"

namespace smallx {
namespace {

constexpr Notation kVariableZ{"z", "z"};
constexpr Notation kVariableGammaS{"gamma_s", R"(\gamma_s)"};

// The families r and s have even zeta values too, and so far more terms at one order.
constexpr MethodLimits kOddZetaMethods[]{{TableMethod::recurrence, 120},
                                         {TableMethod::decimal_recurrence, 3000},
                                         {TableMethod::bell, 70},
                                         {TableMethod::poles, kMostExactPoleOrder}};
constexpr MethodLimits kAllZetaMethods[]{{TableMethod::recurrence, 80},
                                         {TableMethod::decimal_recurrence, 3000},
                                         {TableMethod::bell, 50},
                                         {TableMethod::poles, kMostExactPoleOrder}};
constexpr MethodLimits kRhoMethods[]{{TableMethod::poles, kMostExactRhoOrder, 40},
                                     {TableMethod::bell, 100, 30}};
constexpr MethodLimits kFiniteGreenMethods[]{{TableMethod::poles, 50, 50, 50},
                                             {TableMethod::recurrence, 32, 20, 32},
                                             {TableMethod::decimal_recurrence, 1000, 20}};

// clang-format off
constexpr FamilyFacts kFamilyFacts[]{
    {Family::g, "g", Indices::power, {"gamma_s(a)", R"(\gamma_s(a))"},
     kVariableA, 1, "A.2", {"g"}, kOddZetaMethods},
    {Family::h, "h", Indices::power, {"h_qg({})", "h_{{qg}}({})"},
     kVariableZ, 0, "2.14", {"h"}, kOddZetaMethods},
    {Family::t, "t", Indices::power, {"gamma_qg_hat", R"(\hat\gamma_{{qg}})"},
     kVariableA, 1, "3.33", {"t"}, kOddZetaMethods},
    {Family::u, "u", Indices::power, {"gamma_qg_hat", R"(\hat\gamma_{{qg}})"},
     kVariableGammaS, 1, "3.36", {"u"}, kOddZetaMethods},
    {Family::q, "q", Indices::power, {"Omega({})", R"(\Omega({}))"},
     kVariableZ, 1, "B.5", {"q"}, kOddZetaMethods},
    {Family::p, "p", Indices::power, {"z", "z"},
     {"Omega", R"(\Omega)"}, 1, "B.8", {"p"}, kOddZetaMethods},
    {Family::r, "r", Indices::power, {"G_gg(eps -> 0)", R"(\mathcal{{G}}_{{gg}}(\epsilon\to0))"},
     kVariableGammaS, 0, "5.11", {"r"}, kAllZetaMethods},
    {Family::s, "s", Indices::power, {"G_qg_hat(eps -> 0)", R"(\hat{{\mathcal{{G}}}}_{{qg}}(\epsilon\to0))"},
     kVariableGammaS, 0, "5.12", {"s"}, kAllZetaMethods},
    {Family::rho, "rho", Indices::label_and_epsilon, {"rho_n(eps)", R"(\rho_n(\epsilon))"},
     {"eps", R"(\epsilon)"}, 0, "B.20", {R"(\rho)"}, kRhoMethods},
    {Family::Gqg, "Gqg", Indices::power_and_epsilon,
     {"G_qg_hat(a, eps)", R"(\hat{{\mathcal{{G}}}}_{{qg}}(a,\epsilon))"},
     kVariableA, 0, "3.11", {R"(\hat{\mathcal{G}}_{qg})", 13, true}, kFiniteGreenMethods},
    {Family::Ggg, "Ggg", Indices::power_and_epsilon,
     {"G_gg(a, eps)", R"(\mathcal{{G}}_{{gg}}(a,\epsilon))"},
     kVariableA, 0, "3.11", {R"(\mathcal{G}_{gg})", 13, true}, kFiniteGreenMethods},
};
// clang-format on

struct FunctionOfFamily {
  std::string_view name;
  Family family;
};

/// A function that has only one family names it too.
constexpr std::array<FunctionOfFamily, 3> kFunctionsOfFamilies{
    {{"gamma_s", Family::g}, {"h_qg", Family::h}, {"Omega", Family::q}}};

std::string method_words(TableMethod method, const RequestWords& words) {
  const std::string name = fmt::format(fmt::runtime(words.method), to_string(method));
  return method == TableMethod::decimal_recurrence ? fmt::format("{} with {}", name, words.decimals) : name;
}

constexpr std::string_view kNoMethodServes = "; no method can serve";

/// Throws LimitError if `value` is beyond one limit of the method in use.
void require_within(long value, int MethodLimits::*limit, const std::string& what, const MethodLimits& in_use,
                    const TableRequest& request, const RequestWords& words) {
  if (value <= in_use.*limit) return;
  std::string serving;
  const MethodLimits* furthest = &in_use;
  for (const MethodLimits& other : facts_of(request.family).methods) {
    if (can_serve(other.method, request))
      serving += fmt::format("; {} goes to {}", method_words(other.method, words), other.*limit);
    if (other.*limit > furthest->*limit) furthest = &other;
  }
  std::string message = fmt::format("{} is at most {}, not {}{}", what, in_use.*limit, value,
                                    serving.empty() ? kNoMethodServes : serving);
  if (serving.empty() && furthest != &in_use)
    message += fmt::format(", though {} goes to {}", method_words(furthest->method, words), furthest->*limit);
  throw LimitError(message);
}

}  // namespace

std::span<const FamilyFacts> all_families() { return kFamilyFacts; }

const FamilyFacts& facts_of(Family family) {
  const auto* const row = std::ranges::find(kFamilyFacts, family, &FamilyFacts::family);
  if (row == std::end(kFamilyFacts)) throw std::logic_error("a family has no row of facts");
  return *row;
}

std::string to_string(Family family) { return std::string(facts_of(family).name); }

std::vector<std::string> family_names(const std::function<bool(Family)>& test) {
  std::vector<std::string> names;
  for (const FamilyFacts& facts : kFamilyFacts) {
    if (test(facts.family)) names.emplace_back(facts.name);
  }
  return names;
}

Family parse_family(std::string_view name) {
  if (const auto function = match_name(name, names_in(kFunctionsOfFamilies)))
    return kFunctionsOfFamilies[*function].family;
  return kFamilyFacts[find_name(name, family_names([](Family) { return true; }), "family")].family;
}

bool has_two_indices(Family family) { return facts_of(family).indices != Indices::power; }

bool expands_in_gamma_s(Family family) {
  const Notation& variable = facts_of(family).variable;
  return variable == kVariableZ || variable == kVariableGammaS;
}

int leading_power(Family family) { return facts_of(family).leading_power; }

std::string to_string(TableMethod method) {
  switch (method) {
    case TableMethod::recurrence:
    case TableMethod::decimal_recurrence:
      return "recurrence";
    case TableMethod::bell:
      return "bell";
    case TableMethod::poles:
      return "poles";
  }
  throw std::logic_error("unknown method");
}

void validate(const TableRequest& request, const RequestWords& words) {
  if (request.order < 0 || request.from < 0 || request.epsilon_order < 0) {
    throw InputError(
        fmt::format("{}, {} and {} must be 0 or more", words.order, words.from, words.epsilon_order));
  }
  if (request.from > request.order) {
    throw InputError(
        fmt::format("{} {} is beyond {} {}", words.from, request.from, words.order, request.order));
  }
  const FamilyFacts& family = facts_of(request.family);
  if (request.epsilon_order > 0 && !has_two_indices(request.family)) {
    throw InputError(fmt::format("{} is for {}; {} has one index", words.epsilon_order,
                                 list_alternatives(family_names(has_two_indices)), family.name));
  }
  if (request.in_powers_of_a && !expands_in_gamma_s(request.family) && family.variable != kVariableA) {
    throw InputError(fmt::format("{} is for the series in gamma_s ({}), not {}", words.in_powers_of_a,
                                 fmt::join(family_names(expands_in_gamma_s), ", "), family.name));
  }
}

void require_method(const TableRequest& request, TableMethod method, const RequestWords& words) {
  validate(request, words);
  const FamilyFacts& family = facts_of(request.family);
  const auto limits = std::ranges::find(family.methods, method, &MethodLimits::method);
  if (limits == family.methods.end()) {
    std::vector<std::string> others;
    for (const MethodLimits& other : family.methods) {
      if (other.method != TableMethod::decimal_recurrence) others.push_back(to_string(other.method));
    }
    throw InputError(fmt::format("{} does not give {}; use {}", method_words(method, words), family.name,
                                 list_alternatives(others)));
  }
  const std::string route = fmt::format(" for {} by {}", family.name, method_words(method, words));
  const long sum = static_cast<long>(request.order) + request.epsilon_order;
  if (limits->sum_of_orders && sum > *limits->sum_of_orders) {
    std::string serving;
    for (const MethodLimits& other : family.methods) {
      if (can_serve(other.method, request))
        serving += fmt::format("; {} can serve", method_words(other.method, words));
    }
    throw LimitError(fmt::format("{} plus {}{} is at most {}, not {}{}", words.order, words.epsilon_order,
                                 route, *limits->sum_of_orders, sum,
                                 serving.empty() ? kNoMethodServes : serving));
  }
  require_within(request.order, &MethodLimits::order, std::string(words.order) + route, *limits, request,
                 words);
  require_within(request.epsilon_order, &MethodLimits::epsilon_order,
                 std::string(words.epsilon_order) + route, *limits, request, words);
}

bool can_serve(TableMethod method, const TableRequest& request) {
  return std::ranges::any_of(facts_of(request.family).methods, [&](const MethodLimits& limits) {
    return limits.method == method && request.order <= limits.order &&
           request.epsilon_order <= limits.epsilon_order &&
           request.order + request.epsilon_order <= limits.sum_of_orders.value_or(INT_MAX);
  });
}

void require_order(int order, int limit, std::string_view what, std::string_view alternative) {
  if (order <= limit) return;
  throw LimitError(fmt::format("{} is at most {}, not {}; {}", what, limit, order,
                               alternative.empty() ? "no option raises this limit" : alternative));
}

}  // namespace smallx
