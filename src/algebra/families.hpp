// Facts about the coefficient families that every method shares.
#pragma once

#include <array>
#include <functional>
#include <string>
#include <string_view>

#include "smallx/algebra/table.hpp"

namespace smallx {

inline constexpr std::array kOneIndexFamilies{Family::g, Family::h, Family::t, Family::u,
                                              Family::q, Family::p, Family::r, Family::s};

/// Receives correctly rounded coefficients, in ascending order.
using DecimalSink = std::function<void(const CoefficientIndex&, const std::string&)>;

bool has_two_indices(Family family);

/// Whether the family expands in gamma_s, and so changes when re-expanded in a.
bool expands_in_gamma_s(Family family);

/// The power of the variable that goes with index 0: 1 for g, t, u, q and p, else 0.
int leading_power(Family family);

/// Throws InputError if the indices are negative or out of order, or an option does not suit the family.
void validate(const TableRequest& request);

/// Throws LimitError if order > limit. `what` is like "--order for h by the bell method".
void require_order(int order, int limit, std::string_view what, std::string_view alternative);

}  // namespace smallx
