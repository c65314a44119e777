// What arithmetic costs, in rough seconds on one core. These serve only to tell a job's progress.
#pragma once

#include <algorithm>
#include <cmath>

namespace smallx {

/// One product of two small exact terms: the unit of a WorkBudget.
inline constexpr double kSecondsPerTermProduct = 8e-7;

/// The reciprocal or the exponential of a series.
inline constexpr double kProductsPerSeriesFunction = 2;

/// A product of two series modulo a prime.
inline double residue_product_seconds(double length) {
  return length * std::min(2.5e-8 * std::sqrt(length), 3e-6);
}

/// A product of two series of balls.
inline double ball_product_seconds(double length, long bits) {
  return length * static_cast<double>(bits) * std::min(1.4e-9 * std::sqrt(length), 1e-7);
}

/// One value of a function such as zeta or psi, as a ball.
inline double ball_function_seconds(long bits) { return 2e-5 + 4e-10 * std::pow(bits, 2); }

/// For work that grows like the number of partitions of the order, as exact tables do.
inline double partition_growth(int order, double rate) { return std::exp(rate * std::sqrt(order)); }

}  // namespace smallx
