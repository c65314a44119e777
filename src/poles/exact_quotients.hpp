// Quotients in the exact ring, on the graded integer kernel.
#pragma once

#include <map>

#include "poles/graded_division.hpp"
#include "poles/quotients.hpp"

namespace smallx::poles {

template <>
class Quotients<ExactRing> {
 public:
  Quotients(const ExactRing& ring, int order, int epsilon_order, std::optional<Alteration> alteration);

  const Series<ExactRing>& omega();
  Series<ExactRing> coefficient(Parton parton, int power);
  /// Uses all cores by itself, and so is for one caller at a time.
  std::vector<Series<ExactRing>> poles(Parton parton);

 private:
  /// The rows of GradedDivision::quotient, at least up to this power of eps.
  const std::vector<Series<ExactRing>>& rows(Parton parton, int top_power);

  int order_;
  int epsilon_order_;
  std::optional<Alteration> alteration_;
  InverseTransition transition_;
  std::optional<Series<ExactRing>> omega_;
  std::map<Parton, std::vector<Series<ExactRing>>> rows_;
};

}  // namespace smallx::poles
