#include "analytic/representations/singularities.hpp"

#include <cmath>
#include <optional>

#include "analytic/numerics/ball_math.hpp"
#include "analytic/numerics/effort.hpp"
#include "analytic/representations/kernel.hpp"
#include "support/job.hpp"

namespace smallx::analytic {
namespace {

/// Nearer than this, the pole is subtracted.
constexpr double kNearPole = 0x1p-10;

/// The zero of phi that Newton's method finds from y, proved by the interval form of that method.
std::optional<ComplexBall> enclosed_zero(const ComplexBall& y) {
  constexpr int kMostSteps = 24;  // Each doubles the correct bits.
  ComplexBall guess = centre_of(y);
  for (int i = 0; i < kMostSteps; ++i) {
    const Jet jet = phi_jet(guess);
    const ComplexBall step = jet.value / jet.slope;
    if (!step.is_finite()) break;
    if (!step.contains_zero()) {
      guess = centre_of(guess - step);
      continue;
    }
    const ComplexBall box = widened(guess, 4 * size_bound(step) + radius_of(guess / 3));
    ComplexBall zero = guess - jet.value / phi_jet(box).slope;
    if (zero.is_finite() && acb_contains(box.get(), zero.get()) != 0) return zero;
    break;
  }
  return std::nullopt;
}

std::optional<SingularPoint> singular_point_near(const ComplexBall& z) {
  constexpr double kFarthestOut = 0x1p24;  // So that kNearPole is well within clearance().
  const auto is_small = [](const ComplexBall& y) { return abs(y) < dyadic(kNearPole, 2); };
  if (!(abs(z) < dyadic(kFarthestOut, 2))) return std::nullopt;
  const ComplexBall integer(std::lround(z.real().midpoint()), z.precision());
  if (!integer.is_zero() && is_small(z - integer)) return SingularPoint{integer, true};
  const Jet jet = phi_jet(at_precision(z, kBoundingBits));
  if (!is_small(jet.value / jet.slope)) return std::nullopt;
  const auto zero = enclosed_zero(z);
  if (!zero || !is_small((z - *zero) / 2)) return std::nullopt;
  return SingularPoint{*zero, false};
}

/// No other zero or pole of phi is this near to one. For Re y < 1/2, a real zero has pi cot(pi y) = 2 S with
/// S = psi(1 - y) + gamma_E <= log(1 + |y|) + gamma_E, and so is at least 1/(2 S + 2) from each integer.
double clearance(const SingularPoint& point) {
  constexpr double kAboveEulerGamma = 0.6;
  return 1 / (2 * (std::log(2 + abs(point.at).midpoint()) + kAboveEulerGamma) + 2);
}

/// Bounds a holomorphic function in a square, by its values on the sides.
Ball bound_in_square(const std::function<ComplexBall(const ComplexBall&)>& f, const ComplexBall& centre,
                     double half_side) {
  Ball bound(0, kBoundingBits);
  const auto raise_bound = [&](const ComplexBall& box) {
    const ComplexBall values = f(box);
    if (values.is_finite()) bound = max(bound, size_bound(values));
    return values.is_finite();
  };
  const ComplexBall middle = at_precision(centre, kBoundingBits);
  ComplexBall to_corner = dyadic(half_side, half_side, kBoundingBits);
  for (int side = 0; side < 4; ++side, to_corner = times_i(to_corner)) {
    if (!cover_segment(middle + to_corner, middle + times_i(to_corner), kBoundingBits, raise_bound)) {
      return unknown(kBoundingBits).real();
    }
  }
  return bound;
}

/// The integral of f - residue/(y - pole), which is holomorphic in the square of that half side about the
/// pole.
ComplexBall integral_without_pole(const Meromorphic& f, const SingularPoint& pole, const ComplexBall& residue,
                                  double half_side, const ComplexBall& from, const ComplexBall& to) {
  const auto regular_part = [&](const ComplexBall& y) { return f.value(y) - residue / (y - pole.at); };
  const Ball bound = bound_in_square(regular_part, pole.at, half_side);
  const auto integrand = [&](const ComplexBall& y, bool only_a_bound) {
    const ComplexBall anywhere_in_square = widened(ComplexBall(0, y.precision()), bound);
    const bool in_square = abs(y - pole.at) < dyadic(half_side, 2);
    if (only_a_bound && in_square) return ComplexBall(anywhere_in_square);
    const ComplexBall value = regular_part(y);
    return !value.is_finite() && in_square ? anywhere_in_square : value;
  };
  // The two terms cancel at the nodes next to the pole. The scale keeps the goal at the bits of `to`.
  constexpr long kGuardBits = 24;
  return integrate(integrand, from, at_precision(to, to.precision() + kGuardBits), Ball(1L << kGuardBits, 2));
}

}  // namespace

ComplexBall integral_near_poles(const Meromorphic& f, Path path,
                                const std::function<ComplexBall(const Path&)>& along_clear_path) {
  if (path.empty()) return unknown(2);
  const ComplexBall end = path.back().to;
  const auto pole = singular_point_near(end);
  if (!pole) return along_clear_path(path);

  const long bits = affordable_precision(end.precision(), abs(end - pole->at));
  for (Edge& edge : path) edge = {at_precision(edge.from, bits), at_precision(edge.to, bits), edge.branch};
  // The last edge is far longer than this. It now stops short, and the rest of it lies deep in the square.
  const double half_side = clearance(*pole) / 2;
  const ComplexBall rounded_end = path.back().to;
  const ComplexBall backwards = path.back().from - rounded_end;
  const ComplexBall stop =
      centre_of(rounded_end + backwards * ComplexBall(dyadic(half_side / 2, 2) / abs(backwards)));
  path.back().to = stop;

  const ComplexBall residue = f.residue(*pole);
  const ComplexBall pole_term = residue * log((end - pole->at) / (stop - pole->at), true);
  if (!pole_term.is_finite()) return unknown(bits);
  Work work(2);
  const ComplexBall clear_part = in_step(work, 1, [&] { return along_clear_path(path); });
  const Step step(work, 1);
  return clear_part + pole_term + integral_without_pole(f, *pole, residue, half_side, stop, rounded_end);
}

}  // namespace smallx::analytic
