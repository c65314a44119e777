// From Delta P_+ and Delta P_qg to the matrix: damping at large x, momentum conservation, colour relations.
#pragma once

#include "splitting/resummation.hpp"
#include "splitting/x_table.hpp"

namespace smallx::splitting {

/// The resummed part of the matrix. With D(x) = (1-x)^2 (1-sqrt(x))^4, its qg is D Delta P_qg, and its gg is
/// D [Delta P_+ - (C_F/C_A) Delta P_qg - d], where the constant d restores momentum conservation.
class DampedMatrix {
 public:
  DampedMatrix(double alphas, int nf, const Options& options);

  /// x Delta P, given log_x = ln x.
  Matrix<double> xP(double x, double log_x, Version version) const;
  Matrix<double> xP_error(double x) const;
  /// The moments of Delta P.
  std::array<Matrix<Complex>, version_count> gamma(Complex N) const;

  const Resummation& resummation() const { return resummation_; }
  const XTable& table() const { return table_; }

 private:
  Versions<Complex> damped_moments(Complex N) const;

  Resummation resummation_;
  XTable table_;
  std::array<double, version_count> d_{};
};

}  // namespace smallx::splitting
