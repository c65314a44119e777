// Which representation serves which function, and where.
#pragma once

#include <vector>

#include "algebra/ball.hpp"
#include "smallx/analytic/evaluate.hpp"

namespace smallx::analytic {

std::vector<Method> methods_for(Function function);

/// "z", "a" or "gamma".
std::string variable_name(Function function);

/// Any function but h_qg_rc, by one of its methods, with the guarantees of functions.hpp.
/// Throws InputError for a point that is certainly outside the method's domain.
ComplexBall enclosure(Function function, Method method, const ComplexBall& point);

}  // namespace smallx::analytic
