// What `evaluate` accepts: its limits, and the singular points and cuts among exact arguments.
#pragma once

#include <string>

#include "algebra/number_parser.hpp"
#include "smallx/analytic/evaluate.hpp"

namespace smallx::analytic {

inline constexpr int kMostDigits = 10000;

/// Throws InputError at a singularity, and LimitError for a point that is too large or too small.
void require_regular_point(const Request& request, const ExactComplex& point);

/// Whether the point is real and its ray meets a branch point, as decided at this precision.
bool lies_on_cut(Function function, const ExactComplex& point, long precision);

}  // namespace smallx::analytic
