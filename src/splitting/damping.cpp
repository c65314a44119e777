#include "splitting/damping.hpp"

namespace smallx::splitting {
namespace {

constexpr double kColourRatio = CF / CA;

/// The coefficients of D(x) in powers of sqrt(x).
constexpr std::array<double, 9> kDampingWeights = {1, -4, 4, 4, -10, 4, 4, -4, 1};

double damping(double x) {
  const double y = 1 - x, one_minus_root = y / (1 + std::sqrt(x));
  const double factor = y * one_minus_root * one_minus_root;
  return factor * factor;
}

Complex damping_moment(Complex N) {
  Complex sum;
  for (std::size_t j = 0; j < kDampingWeights.size(); ++j) {
    sum += kDampingWeights[j] * inverse(N + (1 + static_cast<double>(j) / 2));
  }
  return sum;
}

/// The matrix from its first column, by the colour-charge relations of 2.2.
template <class T>
Matrix<T> colour_matrix(T gg, T qg) {
  return {gg, kColourRatio * gg, qg, kColourRatio * qg};
}

}  // namespace

DampedMatrix::DampedMatrix(double alphas, int nf, const Options& options)
    : resummation_(alphas, nf, options), table_(resummation_, {options.n0}, alphas / 2) {
  const Versions<Complex> momentum = damped_moments(1);
  for (std::size_t k = 0; k < version_count; ++k) {
    d_[k] = (momentum[k].plus + (1 - kColourRatio) * momentum[k].qg).real() / damping_moment(1).real();
  }
}

Versions<Complex> DampedMatrix::damped_moments(Complex N) const {
  Versions<Complex> sums;
  for (std::size_t j = 0; j < kDampingWeights.size(); ++j) {
    const Versions<Complex> shifted = resummation_(N + static_cast<double>(j) / 2);
    for (std::size_t k = 0; k < version_count; ++k) {
      sums[k].plus += kDampingWeights[j] * shifted[k].plus;
      sums[k].qg += kDampingWeights[j] * shifted[k].qg;
    }
  }
  return sums;
}

Matrix<double> DampedMatrix::xP(double x, double log_x, Version version) const {
  const auto [plus, qg] = table_(-log_x, version);
  const double factor = damping(x);
  return colour_matrix(factor * (plus - kColourRatio * qg - d_[version] * x), factor * qg);
}

Matrix<double> DampedMatrix::xP_error(double x) const {
  const auto [plus, qg] = table_.error(-std::log(x));
  const double d_error = std::abs(d_[central_version] - d_[check_version]), factor = damping(x);
  return colour_matrix(factor * (plus + kColourRatio * qg + d_error * x), factor * qg);
}

std::array<Matrix<Complex>, version_count> DampedMatrix::gamma(Complex N) const {
  const Versions<Complex> moments = damped_moments(N);
  const Complex constant = damping_moment(N);
  std::array<Matrix<Complex>, version_count> matrices;
  for (std::size_t k = 0; k < version_count; ++k) {
    matrices[k] =
        colour_matrix(moments[k].plus - kColourRatio * moments[k].qg - d_[k] * constant, moments[k].qg);
  }
  return matrices;
}

}  // namespace smallx::splitting
