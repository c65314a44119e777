#include "splitting/borel_pade.hpp"

#include "series/family_series.hpp"
#include "splitting/special.hpp"

namespace smallx::splitting {
namespace {

/// The linear system of a Pade approximant is ill-conditioned.
using WideComplex = std::complex<long double>;

/// The Taylor coefficients h_0 to h_order of h_qg (2.14).
std::vector<long double> h_coefficients(int order) {
  constexpr long kBits = 256;
  const Series<BallRing> balls = series::family_series(BallRing(kBits), Family::h, order);
  std::vector<long double> h;
  for (const Ball& ball : balls.coefficients()) {
    const double leading = ball.midpoint();
    h.push_back(static_cast<long double>(leading) + (ball - Ball(mpq_class(leading), kBits)).midpoint());
  }
  return h;
}

/// A double-exponential rule in sqrt(w) for integrals over w > 0 with the weight 2 K_0(2 sqrt(w)).
std::vector<QuadratureNode> bessel_rule() {
  constexpr int per_unit = 32;
  std::vector<QuadratureNode> rule;
  for (int k = -3 * per_unit; k <= 7 * per_unit / 2; ++k) {
    const double t = static_cast<double>(k) / per_unit, s = std::exp(t - std::exp(-t));
    rule.push_back({s * s, 4 * s * s * (1 + std::exp(-t)) * bessel_k0(2 * s) / per_unit});
  }
  return rule;
}

/// The denominator of the [top/bottom] approximant of the series `b`.
std::vector<WideComplex> pade_denominator(const std::vector<WideComplex>& b, std::size_t top,
                                          std::size_t bottom) {
  std::vector<std::vector<WideComplex>> rows(bottom, std::vector<WideComplex>(bottom + 1));
  for (std::size_t i = 0; i < bottom; ++i) {
    const std::size_t order = top + 1 + i;
    for (std::size_t j = 1; j <= std::min(bottom, order); ++j) rows[i][j - 1] = b[order - j];
    rows[i][bottom] = -b[order];
  }
  std::vector<WideComplex> denominator = solve_linear(std::move(rows));
  denominator.insert(denominator.begin(), 1);
  return denominator;
}

Complex horner(const std::vector<Complex>& coefficients, double w) {
  Complex sum;
  for (std::size_t k = coefficients.size(); k-- > 0;) sum = sum * w + coefficients[k];
  return sum;
}

}  // namespace

BorelPade::BorelPade(int numerator_degree, int denominator_degree)
    : numerator_degree_(static_cast<std::size_t>(numerator_degree)),
      denominator_degree_(static_cast<std::size_t>(denominator_degree)),
      h_(h_coefficients(numerator_degree + denominator_degree)),
      rule_(bessel_rule()) {}

Complex BorelPade::operator()(Complex gamma, Complex r) const {
  std::vector<WideComplex> b;
  WideComplex product = 1;
  for (std::size_t k = 0; k < h_.size(); ++k) {
    const auto n = static_cast<long double>(k);
    b.push_back(h_[k] * product);
    product *= (WideComplex(gamma) - n * WideComplex(r)) / ((n + 1) * (n + 1));
  }
  const std::vector<WideComplex> q = pade_denominator(b, numerator_degree_, denominator_degree_);
  // The numerator of the approximant minus 1.
  std::vector<Complex> top(std::max(numerator_degree_, denominator_degree_) + 1);
  for (std::size_t k = 1; k < top.size(); ++k) {
    WideComplex sum = k > numerator_degree_ ? -q[k] : 0;
    for (std::size_t j = 0; k <= numerator_degree_ && j < std::min(k, q.size()); ++j) sum += q[j] * b[k - j];
    top[k] = Complex(sum);
  }
  const std::vector<Complex> bottom(q.begin(), q.end());
  Complex integral;
  for (const auto [w, weight] : rule_) integral += weight * horner(top, w) * inverse(horner(bottom, w));
  return integral;
}

}  // namespace smallx::splitting
