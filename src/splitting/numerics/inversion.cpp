#include "splitting/numerics/inversion.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "smallx/support/error.hpp"
#include "splitting/numerics/numerics.hpp"
#include "support/job.hpp"

namespace smallx::splitting {
namespace {

/// Where u L exceeds this, x^(-N) has fallen by a factor e^-45 and the rest of the contour is dropped.
constexpr double kNegligibleUl = 90;
/// Enough to resolve a branch point next to the contour. What is then left shows in the error estimate.
constexpr int kMostSplits = 40;
/// Each further panel is as long as all before it.
constexpr double kFirstPanelLength = 0.5;
/// A panel's error is tried at this L = ln(1/x), and at its halves.
constexpr double kLargestTriedLog = 24;
constexpr double kAbsoluteTolerance = 1e-11;
/// The rounding noise of the integrand, which no refinement removes.
constexpr double kIntegrandNoise = 4e-15;

void add_product(Complex& sum, Complex a, Complex b) { sum += a * b; }
/// Only the imaginary part, which is all that the transform needs.
void add_product(double& sum, Complex a, Complex b) { sum += a.real() * b.imag() + a.imag() * b.real(); }

}  // namespace

Inversion::Inversion(const Function& function, Contour contour, double smallest_log)
    : contour_(contour), smallest_log_(smallest_log) {
  // On the vertical part x^(-N) only oscillates, so its panels stay short.
  const int vertical = static_cast<int>(std::ceil(contour.turn / kFirstPanelLength));
  for (int k = vertical; k > 0; --k)
    add_panel(function, -contour.turn * k / vertical, -contour.turn * (k - 1) / vertical);
  double from = 0, to = kFirstPanelLength;
  while (from * smallest_log < kNegligibleUl && to <= Contour::length) {
    add_panel(function, from, to);
    from = to;
    to *= 2;
  }
  for (int split = 0; split < kMostSplits; ++split) {
    const auto worst = std::max_element(panels_.begin(), panels_.end(),
                                        [](const Panel& a, const Panel& b) { return a.excess < b.excess; });
    if (worst->excess < 1) break;
    Panel old = std::move(*worst);
    const double middle = (old.from + old.to) / 2;
    *worst = make_panel(function, middle, old.to, std::move(old.right));
    panels_.insert(worst, make_panel(function, old.from, middle, std::move(old.left)));
  }
}

void Inversion::add_panel(const Function& function, double from, double to) {
  panels_.push_back(make_panel(function, from, to, sample(function, from, to)));
}

Inversion::Samples Inversion::sample(const Function& function, double from, double to) const {
  checkpoint();
  Samples samples;
  for (const auto [u, weight] : gauss_rule(from, to)) {
    const Complex N = contour_.at(u);
    std::vector<Complex> values = function(N);
    for (Complex& value : values) {
      if (!is_finite(value)) {
        throw LimitError(fmt::format(
            "the anomalous dimension is singular on the contour, at N = {:.4g}{:+.4g}i", N.real(), N.imag()));
      }
      value *= weight / pi * Contour::tangent(u);
    }
    samples.push_back({contour_.offset(u), std::move(values)});
  }
  return samples;
}

Inversion::Panel Inversion::make_panel(const Function& function, double from, double to,
                                       Samples whole) const {
  const double middle = (from + to) / 2;
  Panel panel{from, to, std::move(whole), sample(function, from, middle), sample(function, middle, to), 0};
  for (int halvings = 0; std::ldexp(kLargestTriedLog, -halvings) >= smallest_log_; ++halvings) {
    const double L = std::ldexp(kLargestTriedLog, -halvings);
    if (from * L > kNegligibleUl) continue;
    std::vector<Complex> coarse(panel.whole.front().values.size()), fine = coarse;
    accumulate(panel.whole, L, 0, coarse);
    accumulate(panel.left, L, 0, fine);
    accumulate(panel.right, L, 0, fine);
    const double tolerance =
        kAbsoluteTolerance * std::exp(-contour_.n0 * L) +
        kIntegrandNoise * (from < 0 ? to - from : std::exp(-from * L / 2) * std::min(to - from, 2 / L));
    for (std::size_t k = 0; k < fine.size(); ++k) {
      panel.excess = std::max(panel.excess, std::abs(fine[k] - coarse[k]) / tolerance);
    }
  }
  return panel;
}

/// Adds the samples' share of the integral, without the factor x^(-n0).
template <class Sum>
void Inversion::accumulate(const Samples& samples, double L, int derivative, std::vector<Sum>& sums) const {
  for (const Sample& point : samples) {
    Complex factor = std::exp(L * point.offset);
    for (int k = 0; k < derivative; ++k) factor *= -(contour_.n0 + point.offset);
    for (std::size_t k = 0; k < sums.size(); ++k) add_product(sums[k], factor, point.values[k]);
  }
}

std::vector<double> Inversion::operator()(double L, Rule rule, int derivative) const {
  std::vector<double> sums(size());
  for (const Panel& panel : panels_) {
    if (panel.from * L > kNegligibleUl) break;
    if (rule == Rule::coarse) {
      accumulate(panel.whole, L, derivative, sums);
    } else {
      accumulate(panel.left, L, derivative, sums);
      accumulate(panel.right, L, derivative, sums);
    }
  }
  const double growth = std::exp(contour_.n0 * L);
  for (double& sum : sums) sum *= growth;
  return sums;
}

}  // namespace smallx::splitting
