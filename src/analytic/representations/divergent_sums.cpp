#include "analytic/representations/divergent_sums.hpp"

#include <algorithm>
#include <numeric>

#include "algebra/rational.hpp"
#include "analytic/numerics/ball_math.hpp"
#include "series/family_series.hpp"
#include "support/job.hpp"

namespace smallx::analytic {
namespace {

/// Coefficients in ascending order.
using Polynomial = std::vector<ComplexBall>;

ComplexBall total_of(std::span<const ComplexBall> terms) {
  return std::accumulate(terms.begin(), terms.end(), ComplexBall());
}

ComplexBall polynomial_at(const Polynomial& polynomial, const ComplexBall& w) {
  ComplexBall value;
  for (auto term = polynomial.rbegin(); term != polynomial.rend(); ++term) value = value * w + *term;
  return value;
}

/// The denominator of that degree, with constant term 1; empty if its equations cannot be solved.
Polynomial pade_denominator(const Polynomial& series, long degree) {
  const long bits = series[0].precision();
  const long first = std::ssize(series) - degree;
  Polynomial denominator(degree + 1, ComplexBall(1, bits));
  acb_mat_t equations;
  acb_mat_t solution;
  acb_mat_init(equations, degree, degree);
  acb_mat_init(solution, degree, 1);
  for (long i = 0; i < degree; ++i) {
    acb_neg(acb_mat_entry(solution, i, 0), series[first + i].get());
    for (long j = 0; j < degree; ++j)
      acb_set(acb_mat_entry(equations, i, j), series[first + i - j - 1].get());
  }
  const bool solved = acb_mat_solve(solution, equations, solution, bits) != 0;
  for (long j = 0; j < degree; ++j) acb_set(denominator[j + 1].get(), acb_mat_entry(solution, j, 0));
  acb_mat_clear(equations);
  acb_mat_clear(solution);
  return solved ? denominator : Polynomial{};
}

/// All the roots, each isolated; otherwise none.
std::vector<ComplexBall> isolated_roots(const Polynomial& polynomial) {
  const long bits = polynomial[0].precision();
  const long degree = std::ssize(polynomial) - 1;
  std::vector<acb_struct> borrowed(polynomial.size());
  for (long k = 0; k <= degree; ++k) borrowed[k] = *polynomial[k].get();
  std::vector<ComplexBall> roots(degree, ComplexBall(0, bits));
  acb_ptr raw = _acb_vec_init(degree);
  const long isolated = _acb_poly_find_roots(raw, borrowed.data(), nullptr, degree + 1, bits, bits);
  for (long k = 0; k < degree; ++k) acb_swap(roots[k].get(), raw + k);
  _acb_vec_clear(raw, degree);
  return isolated == degree ? roots : std::vector<ComplexBall>{};
}

/// The integral of e^-w/(w - pole) over w > 0; its principal value if the pole may be on the path.
ComplexBall laplace_of_pole(const ComplexBall& pole) {
  const long bits = pole.precision();
  if (is_positive(pole.real()) && pole.imag().contains_zero()) {
    return -exp(-pole) * call_arb(acb_hypgeom_ei, pole);
  }
  return exp(-pole) * call_arb(acb_hypgeom_expint, ComplexBall(1, bits), -pole);
}

}  // namespace

std::vector<ComplexBall> running_terms(const ExactComplex& gamma, const mpq_class& r, int count,
                                       long precision) {
  constexpr long kGuardBits = 32;
  const auto h = series::family_series(BallRing(precision + kGuardBits), Family::h, count - 1);
  std::vector<ComplexBall> terms;
  ComplexBall falling_power(1, precision);
  for (int k = 0; k < count; ++k) {
    checkpoint();
    terms.push_back(at_precision(ComplexBall(h[k]) * falling_power, precision));
    falling_power = falling_power * ExactComplex{gamma.real - k * r, gamma.imag}.to_ball(precision);
  }
  return terms;
}

PartialSum truncated_sum(const ExactComplex& gamma, const mpq_class& r, std::optional<int> terms,
                         long precision) {
  // Beyond this index |gamma - k r| exceeds the radius of convergence of h_qg, so the terms grow.
  const mpq_class turning_point = (1 + abs(gamma.real)) / r;
  constexpr int kTermsPastTurn = 4;
  const int count = terms.value_or(kTermsPastTurn + static_cast<int>(turning_point.get_d()));
  const std::vector<ComplexBall> all = running_terms(gamma, r, count, precision);
  const auto pair_size = [&](int k) { return centre_of(ComplexBall(abs(all[k]) + abs(all[k + 1]))).real(); };
  int kept = terms.value_or(1);
  for (int k = 2; !terms && k + 1 < count; ++k) {
    if (pair_size(k) < pair_size(kept)) kept = k;
  }
  return {total_of(std::span(all).first(kept)), kept};
}

ComplexBall borel_pade_sum(const std::vector<ComplexBall>& terms) {
  const long bits = terms[0].precision();
  const long degree = (std::ssize(terms) - 1) / 2;
  if (degree == 0 || terms.back().is_zero()) return total_of(terms);
  Polynomial transform = terms;
  for (long k = 0; k < std::ssize(terms); ++k)
    transform[k] = terms[k] / ComplexBall(Ball(factorial(k), bits));
  const Polynomial denominator = pade_denominator(transform, degree);
  if (denominator.empty() || denominator.back().contains_zero()) return unknown(bits);
  const std::vector<ComplexBall> poles = isolated_roots(denominator);
  if (poles.empty()) return unknown(bits);
  Polynomial numerator(terms.size() - degree);
  for (long k = 0; k < std::ssize(numerator); ++k) {
    for (long j = 0; j <= std::min(k, degree); ++j)
      numerator[k] = numerator[k] + denominator[j] * transform[k - j];
  }
  Polynomial slope(degree);
  for (long k = 0; k < degree; ++k) slope[k] = (k + 1) * denominator[k + 1];
  // The approximant is c_0 + c_1 w plus simple poles. Its value at 0 gives c_0, and its leading terms c_1.
  ComplexBall sum = transform[0];
  if (numerator.size() > denominator.size()) sum = sum + numerator.back() / denominator.back();
  for (const ComplexBall& pole : poles) {
    checkpoint();
    sum = sum +
          polynomial_at(numerator, pole) / polynomial_at(slope, pole) * (laplace_of_pole(pole) + 1 / pole);
  }
  return std::all_of(terms.begin(), terms.end(), is_real) ? known_real(sum) : sum;
}

}  // namespace smallx::analytic
