// Composition and reversion of power series with GiNaC coefficients, through Bell polynomials.
//
// GiNaC is not thread-safe: use this header, and all that it returns, on one thread of a program.
#pragma once

#include <vector>

#include "smallx/bell/polynomials.hpp"

namespace smallx::bell {

/// A truncated power series. Element n multiplies t^n, and nothing is known beyond the last element.
using PowerSeries = std::vector<GiNaC::ex>;

/// The derivatives f'(0), f''(0), ... of a series, which are its Bell arguments.
Arguments derivatives_at_zero(const PowerSeries& f);

/// Faa di Bruno's formula for the n-th derivative of f(g(t)): the sum of outer[k] B_{n,k}(inner), expanded.
/// `outer` holds f, f', f'', ... at g(t), and `inner` holds g', g'', ... at t.
/// Throws InputError if n is negative or either list stops before the n-th derivative.
GiNaC::ex faa_di_bruno(int n, const std::vector<GiNaC::ex>& outer, const Arguments& inner);

/// The same with a table of the inner function's polynomials, to be shared between calls.
GiNaC::ex faa_di_bruno(int n, const std::vector<GiNaC::ex>& outer, IncompleteBell& inner);

/// The series of f(g(t)), as long as the shorter of the two. Throws InputError unless g(0) = 0.
PowerSeries compose(const PowerSeries& f, const PowerSeries& g);

/// The series g with f(g(t)) = t, as long as f. Throws InputError unless f(0) = 0 and f'(0) is not 0.
PowerSeries revert(const PowerSeries& f);

}  // namespace smallx::bell
