// The one-index families from their defining equations: the fastest method.
#pragma once

#include "smallx/algebra/table.hpp"

namespace smallx::series {

/// Passes each exact coefficient to the sink as soon as it is done. Uses all cores.
/// Throws InputError for rho and Gqg, and LimitError past order 120 (80 for r and s).
void coefficients(const TableRequest& request, const CoefficientSink& sink);

/// One coefficient, with the same limits.
ZetaPolynomial coefficient(Family family, int index);

/// The coefficients correctly rounded to `digits` significant digits, written as by to_decimal.
/// Throws LimitError past order 3000 or 10000 digits.
void decimal_coefficients(const TableRequest& request, int digits,
                          const std::function<void(const CoefficientIndex&, const std::string&)>& sink);

}  // namespace smallx::series
