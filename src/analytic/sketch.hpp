// The functions in double precision, for pictures of many thousand points. Nothing here is certified.
#pragma once

#include <complex>

namespace smallx::analytic::sketch {

using Point = std::complex<double>;

/// z chi(z).
Point phi(Point z);

/// Eq. 3.24, continued along the ray from 0, to about five digits away from the singularities.
Point h_qg(Point z);

enum class Fate { converges, escapes, neither };

struct Orbit {
  Fate fate;
  int steps;
};

/// Iterates A.49 until it moves by under 1e-6, or passes 1e6 in modulus, or has made `most_steps`.
Orbit fixed_point_orbit(Point a, int most_steps);

}  // namespace smallx::analytic::sketch
