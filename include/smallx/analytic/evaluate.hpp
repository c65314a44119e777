// The all-order functions at complex points, with certified digits. Equation numbers are those of Bonvini,
// Frixione and Stagnitto, "New results on small-x resummation for splitting functions".
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace smallx::analytic {

/// Each is continued from 0 along a straight ray. A real point on a cut means x + i0.
enum class Function {
  chi,           ///< The BFKL kernel chi(z), 2.6
  omega,         ///< Omega(z), B.1
  h_qg,          ///< h_qg(z), 3.24
  G_gg,          ///< G_gg(eps -> 0) at z = gamma_s, B.91
  G_qg,          ///< Hatted G_qg(eps -> 0) at z = gamma_s, 5.1
  gamma_s,       ///< gamma_s(a), A.1
  gamma_qg_hat,  ///< Hatted gamma_qg(a), 3.32
  h_qg_rc,       ///< The integral 3.49 at gamma, without its factor alpha_s T_R/(3 pi)
};

enum class Method {
  automatic,            ///< The one that covers the function's whole domain
  series,               ///< The power series, with a bound on its tail
  fixed_point,          ///< A.49
  hankel,               ///< A.46
  hankel_direct,        ///< A.41
  hankel_shifted,       ///< A.39
  dilogarithm,          ///< A.47
  derivative_integral,  ///< B.3
  logarithm_integral,   ///< B.4
  truncated,            ///< The divergent series 2.15, cut short: an estimate of h_qg_rc
  borel_pade,           ///< Its Borel-Pade sum: an estimate of h_qg_rc
};

std::string to_string(Function function);
std::string to_string(Method method);

/// These read the names of `smallx eval`, in any letter case. They throw InputError.
Function parse_function(std::string_view name);
Method parse_method(std::string_view name);

struct Request {
  Function function = Function::h_qg;
  int digits = 30;
  Method method = Method::automatic;
  std::string r = {};             ///< For h_qg_rc: an exact real number, such as "0.1".
  std::optional<int> terms = {};  ///< For the two estimates: how many terms of 2.15 to use.
};

struct Value {
  /// Each part is correctly rounded to the digits asked for; "0" is an exact zero.
  std::string real;
  std::string imag;
  /// Bounds the distance from real + i imag to the true value. It is "inf" for an estimate.
  std::string radius;
  /// False for an estimate, whose digits are those of the method and need not be those of the function.
  bool certified = true;
  /// What qualifies the value: the side of a cut, or what an estimate is. Often empty.
  std::string note;
};

/// Throws InputError if the options do not suit each other, or LimitError if one is beyond its limit.
void validate(const Request& request);

/// The value at an exact point such as "0.3", "1/3" or "0.2+1.5i". Any number of threads may call it at once.
/// Throws InputError for a bad request, a singular point or a point outside the method's domain, and
/// UndecidedError if the digits cannot be certified.
Value evaluate(const Request& request, std::string_view point);

}  // namespace smallx::analytic
