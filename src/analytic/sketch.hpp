// The functions in double precision, for pictures of many thousand points. Nothing here is certified.
#pragma once

#include <complex>
#include <optional>

namespace smallx::analytic::sketch {

using Point = std::complex<double>;

/// z chi(z).
Point phi(Point z);

/// Eq. 3.24, continued along the ray from 0, to about five digits away from the singularities.
Point h_qg(Point z);

/// How many steps of A.49 bring two successive iterates within `tolerance`; nothing if `most` do not.
std::optional<int> fixed_point_steps(Point a, double tolerance, int most);

}  // namespace smallx::analytic::sketch
