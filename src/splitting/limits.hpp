// The ranges of the arguments: what is refused, and what comes with a warning.
#pragma once

#include <string>
#include <vector>

#include "smallx/splitting/splitting_functions.hpp"

namespace smallx::splitting {

/// The smallest x of the validated range.
inline constexpr double kValidatedX = 1e-9;
inline constexpr int kMostFlavours = 8;

// Each throws InputError for a value that no calculation is tried with.
void check_alphas(double alphas);
void check_n0(double n0);
void check_pade(int numerator, int denominator);
void check_x(double x, Accuracy accuracy);
void check_arguments(const GridPoint& point);

std::vector<std::string> range_warnings(const GridPoint& point);

}  // namespace smallx::splitting
