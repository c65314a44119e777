// Gamma, its logarithm and derivatives, and zeta. About whole numbers and halves they are exact.
#include <fmt/format.h>

#include "algebra/rational.hpp"
#include "formula/functions/functions.hpp"
#include "formula/values/composition.hpp"

namespace smallx::formula {
namespace {

constexpr long kLargestSpecialArgument = 20000;

/// 1 or 1/2, whichever differs from the centre by a whole number.
mpq_class base_point(const mpq_class& centre) { return {1, centre.get_den()}; }

long steps_from_base(const mpq_class& centre) {
  return mpq_class(centre - base_point(centre)).get_num().get_si();
}

}  // namespace

std::optional<mpq_class> Functions::as_half_integer(Function function, const Value& centre) const {
  std::optional<mpq_class> rational = math_.as_rational(centre);
  if (!rational || rational->get_den() > 2) return std::nullopt;
  if (abs(*rational) <= kLargestSpecialArgument) return rational;
  if (rational->get_den() == 2) return std::nullopt;
  throw LimitError(fmt::format("this argument of {} is too large: the limit is {} in every mode",
                               name_of(function), kLargestSpecialArgument));
}

Value Functions::zeta_value(long argument) const {
  if (argument >= 2) return math_.numbers().number(Generator::zeta(static_cast<int>(argument)));
  return Value(argument == 0 ? mpq_class(-1, 2) : bernoulli(1 - argument) / (argument - 1));
}

/// The sum of (centre + j)^-m over j >= 0, without a term that is infinite. For m = 1 it is -psi(centre).
Value Functions::hurwitz_value(int argument, const mpq_class& half_integer) const {
  const mpq_class base = base_point(half_integer);
  const long steps = steps_from_base(half_integer);
  Value at_base = argument == 1 ? math_.numbers().number(kEulerGamma) : zeta_value(argument);
  if (base != 1) {
    at_base = argument == 1 ? math_.add(at_base, math_.scale(math_.numbers().number(kLogTwo), 2))
                            : math_.scale(at_base, integer_power(2, argument) - 1);
  }
  require_storable(1.5 * static_cast<double>(std::abs(steps)) * argument);
  const auto term = [&](long j) {
    return base + j == 0 ? Value() : math_.power(Value(mpq_class(base + j)), -argument);
  };
  return math_.subtract(math_.add(at_base, math_.sum(steps, -1, term)), math_.sum(0, steps - 1, term));
}

// The coefficient of x^j in psi(c + x) is (-1)^(j+1) zeta(j + 1, c).
Laurent Functions::polygamma_expansion(const Value& order, const Value& centre, int length) const {
  const std::optional<long> k = math_.as_integer(order);
  if (!k || *k < 0 || *k > kLongestSeries) {
    throw InputError(
        fmt::format("the order of polygamma must be a whole number from 0 to {}", kLongestSeries));
  }
  const std::optional<mpq_class> point = as_half_integer(Function::polygamma, centre);
  if (!point) return numeric_expansion(Function::polygamma, centre, length, Value(*k));
  Laurent series{0, 0, {}, length};
  if (*point <= 0 && point->get_den() == 1) {
    series.valuation = -*k - 1;
    series.terms.resize(*k + 1);
    series.terms[0] = Value(mpq_class((*k % 2 == 0 ? -1 : 1) * factorial(*k)));
  }
  for (int j = 0; j < length; ++j) {
    const int m = j + static_cast<int>(*k) + 1;
    series.terms.push_back(
        math_.scale(hurwitz_value(m, *point), (m % 2 == 0 ? 1 : -1) * binomial(m - 1, *k) * factorial(*k)));
  }
  return series;
}

Laurent Functions::log_gamma_expansion(const Value& centre, int length) const {
  const std::optional<mpq_class> point = as_half_integer(Function::log_gamma, centre);
  if (point && *point <= 0 && point->get_den() == 1) throw InputError("log_gamma has a singularity here");
  if (!point || *point < 0) return numeric_expansion(Function::log_gamma, centre, length);
  Laurent series = math_.integral(polygamma_expansion({}, centre, length));
  series.terms.insert(series.terms.begin(), log(gamma(centre)));
  series.valuation = 0;
  return as_laurent(Value(std::move(series)), 0);
}

// Gamma(x + 1) = x Gamma(x) moves the centre to 1 or 1/2.
Factored Functions::gamma(const Value& argument) const {
  const auto [centre, small] = split_innermost(math_, argument);
  const std::optional<mpq_class> point = as_half_integer(Function::gamma, centre);
  if (!point) return {by_expansion(Function::gamma, argument, {})};
  const mpq_class base = base_point(*point);
  const long steps = steps_from_base(*point);
  if (base == 1 && small.series() == nullptr) {
    return steps < 0 ? Factored{Value(1), {}, true} : Factored{Value(mpq_class(factorial(steps)))};
  }
  const auto shifted = [&, &rest = small](long j) { return math_.add(Value(mpq_class(base + j)), rest); };
  Value factor =
      steps >= 0 ? math_.product(0, steps - 1, shifted) : math_.invert(math_.product(steps, -1, shifted));
  if (base != 1) factor = math_.multiply(factor, math_.numbers().number(kSqrtPi));
  if (small.series() == nullptr) return {factor};
  const Laurent logarithm =
      math_.integral(polygamma_expansion({}, Value(base), terms_to_substitute(math_, small)));
  return {factor, substitute(math_, logarithm, small)};
}

Laurent Functions::zeta_expansion(const Value& centre, int length, const Value& shift) const {
  const std::optional<mpq_class> point = as_half_integer(Function::zeta, centre);
  const bool is_riemann = math_.as_rational(shift) == 1;
  if (point == 1) {
    Laurent series = length <= 2
                         ? Laurent{0, 0, {math_.negate(by_expansion(Function::polygamma, shift, {}))}, 1}
                         : numeric_expansion(Function::zeta, Value(1), length, shift);
    series.terms.insert(series.terms.begin(), Value(1));
    series.valuation = -1;
    return series;
  }
  if (is_riemann && point == 0 && length <= 2) {
    const Value log_two_pi = math_.add(math_.numbers().number(kLogTwo), math_.numbers().number(kLogPi));
    return {0, 0, {zeta_value(0), math_.scale(log_two_pi, mpq_class(-1, 2))}, 2};
  }
  if (!is_riemann || !point || point->get_den() != 1)
    return numeric_expansion(Function::zeta, centre, length, shift);
  Laurent series =
      length == 1 ? Laurent{0, 0, Terms(1), 1} : numeric_expansion(Function::zeta, centre, length, shift);
  series.terms[0] = zeta_value(point->get_num().get_si());
  return series;
}

Value bernoulli_polynomial(const Arithmetic& math, long n, const Value& x) {
  if (n > kLongestSeries)
    throw LimitError(fmt::format("a Bernoulli polynomial has a degree of at most {}", kLongestSeries));
  Value horner;
  for (long k = 0; k <= n; ++k)
    horner = math.add(math.multiply(horner, x), Value(mpq_class(binomial(n, k) * bernoulli(k))));
  return horner;
}

}  // namespace smallx::formula
