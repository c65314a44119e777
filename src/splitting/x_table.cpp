#include "splitting/x_table.hpp"

#include <algorithm>

#include "smallx/support/error.hpp"
#include "splitting/numerics/numerics.hpp"
#include "support/job.hpp"

namespace smallx::splitting {
namespace {

/// Floors for the error estimate: the uncertainty of the derivatives of c and kappa, relative to the
/// result; the rounding of the integrand, before x^(-N0) magnifies it; and its sum over the long contour.
constexpr double kParameterError = 1e-9;
constexpr double kRoundingError = 8e-18;
constexpr double kSmallestError = 2e-12;
/// Where the contour is vertical, x^(-N) does not fall, and the rounding errors add up.
constexpr double kRoundingPerHeight = 4;
/// The difference of the two quadrature rules counts this many times.
constexpr double kSafetyFactor = 3;

}  // namespace

XTable::XTable(const Inversion::Function& function, std::size_t quantities, Contour contour, double useless)
    : quantities_(quantities) {
  const Inversion inversion(function, contour, chebyshev_node(terms - 1, terms, 0, width));
  while (static_cast<double>(pieces_.size()) * width < -std::log(kLowestX)) {
    checkpoint();
    Piece piece = make_piece(inversion, static_cast<double>(pieces_.size()) * width, contour);
    if (!is_usable(piece, useless)) break;
    pieces_.push_back(std::move(piece));
  }
  if (pieces_.empty()) throw LimitError("the Mellin inversion does not converge");
}

XTable::Piece XTable::make_piece(const Inversion& inversion, double from, Contour contour) const {
  const std::size_t kept = inversion.size() - quantities_;
  Piece piece{std::vector<Series>(kept), std::vector<double>(quantities_)};
  for (std::size_t j = 0; j < terms; ++j) {
    const double L = chebyshev_node(j, terms, from, from + width);
    const std::vector<double> fine = inversion(L);
    for (std::size_t k = 0; k < terms; ++k) {
      const double angle = pi * static_cast<double>(k * (2 * j + 1)) / (2 * terms);
      const double weight = (k == 0 ? 1.0 : 2.0) * std::cos(angle) / terms;
      for (std::size_t i = 0; i < kept; ++i) piece.series[i][k] += weight * fine[i];
    }
    const std::vector<double> coarse = inversion(L, Inversion::Rule::coarse);
    for (std::size_t i = 0; i < quantities_; ++i)
      piece.errors[i] = std::max(piece.errors[i], std::abs(fine[i] - coarse[kept + i]));
  }
  for (std::size_t i = 0; i < quantities_; ++i) {
    const Series& central = piece.series[i];
    const double size = std::abs(central[0]) + std::abs(central[1]);
    if (size == 0) continue;  // qg at LL'
    piece.errors[i] =
        kSafetyFactor * piece.errors[i] + std::abs(central[terms - 1]) + kParameterError * size +
        kSmallestError +
        kRoundingError * (1 + kRoundingPerHeight * contour.turn) * std::exp(contour.n0 * (from + width));
  }
  return piece;
}

bool XTable::is_usable(const Piece& piece, double useless) const {
  double error = 0, size = 0;
  for (std::size_t i = 0; i < quantities_; ++i) {
    error += piece.errors[i];
    size += std::abs(piece.series[i][0]);
  }
  return error < std::max(useless, size / 10);
}

double XTable::smallest_x() const {
  return std::max(kLowestX, std::exp(-width * static_cast<double>(pieces_.size())));
}

}  // namespace smallx::splitting
