// Exact coefficients as GiNaC expressions. GiNaC is not thread-safe: call these on one thread of a program.
#pragma once

#include <ginac/ginac.h>

#include <functional>

#include "smallx/algebra/zeta_polynomial.hpp"

namespace smallx::bell {

/// The same number, with GiNaC's own zeta function. GiNaC turns each even zeta value into a power of Pi.
GiNaC::ex to_ginac(const ZetaPolynomial& value);

/// The same polynomial with zeta(m) replaced by `zeta(m)`, which can give a symbol to keep even values apart.
/// `zeta` is called once for each m that occurs.
GiNaC::ex to_ginac(const ZetaPolynomial& value, const std::function<GiNaC::ex(int)>& zeta);

}  // namespace smallx::bell
