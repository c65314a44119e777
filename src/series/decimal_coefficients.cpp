#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "algebra/costs.hpp"
#include "algebra/decimal.hpp"
#include "algebra/families.hpp"
#include "series/family_series.hpp"
#include "series/finite_green.hpp"
#include "smallx/series/coefficients.hpp"
#include "smallx/support/error.hpp"
#include "support/job.hpp"

namespace smallx::series {
namespace {

/// By a rough count of the products of series.
double seconds_in_balls(const TableRequest& request, long bits) {
  const double rows = request.epsilon_order + 1;
  const double change_of_variable = 2 * std::sqrt(request.order);
  const bool changes_variable = request.in_powers_of_a || request.family == Family::g ||
                                request.family == Family::t || request.family == Family::p;
  const double products = has_two_indices(request.family)
                              ? rows * (change_of_variable + 20 + 3 * rows + rows * rows)
                              : 10 + (changes_variable ? change_of_variable : 0);
  return products * ball_product_seconds(request.order, bits) +
         5 * std::log(request.order + 1) * ball_function_seconds(bits);
}

/// One series for each power of eps, which for most families is one in all.
EpsilonSeries<BallRing> table_in_balls(const TableRequest& request, const BallRing& ring) {
  const OpenWork work(seconds_in_balls(request, ring.precision()));
  if (has_two_indices(request.family))
    return green_function(ring, request.family, request.order, request.epsilon_order);
  return {family_series(ring, request.family, request.order, request.in_powers_of_a)};
}

/// Every coefficient that is zero or rational, and so may defeat a ball, is among these.
std::map<std::pair<int, int>, std::string> first_coefficients(const TableRequest& request, int digits) {
  constexpr int kLastExact = 6;
  constexpr int kLastExactEpsilonPower = 2;
  std::map<std::pair<int, int>, std::string> texts;
  if (request.from > kLastExact) return texts;
  TableRequest head = request;
  head.order = std::min(request.order, kLastExact);
  head.epsilon_order = std::min(request.epsilon_order, kLastExactEpsilonPower);
  coefficients(head, [&](const CoefficientIndex& index, const ZetaPolynomial& value) {
    texts[{index.order, index.epsilon_order.value_or(0)}] = to_decimal(value, digits);
  });
  // At a = 0, a Green function does not depend on eps.
  for (int i = head.epsilon_order + 1; i <= request.epsilon_order; ++i) texts[{0, i}] = "0";
  return texts;
}

}  // namespace

void decimal_coefficients(const TableRequest& request, int digits, const DecimalSink& sink) {
  require_method(request, TableMethod::decimal_recurrence);
  require_order(digits, kMostRecurrenceDigits, "the number of digits by the recurrence method",
                "exact coefficients can be rounded to more");
  if (digits < 1) throw InputError("the number of digits must be 1 or more");

  Work work(1);
  const auto exact = first_coefficients(request, digits);
  constexpr int kAttempts = 5;
  constexpr int kGuardBits = 64;
  constexpr int kBitsLostPerOrder = 2;
  const long precision =
      bits_for_digits(digits) + kGuardBits + kBitsLostPerOrder * (request.order + request.epsilon_order);
  int attempts = 0;
  EpsilonSeries<BallRing> balls;
  const auto rounded = [&](int n, int i) {
    if (const auto known = exact.find({n, i}); known != exact.end()) return known->second;
    for (;; ++attempts) {
      if (const auto text = balls.empty() ? std::nullopt : round_to_decimal(balls[i][n], digits))
        return *text;
      if (attempts == kAttempts) {
        throw UndecidedError(fmt::format("could not certify {} digits of coefficient {}", digits, n));
      }
      const Attempt attempt(work, 0.97);
      balls = table_in_balls(request, BallRing(precision << attempts));
    }
  };
  const bool has_epsilon = has_two_indices(request.family);
  for (int n = request.from; n <= request.order; ++n) {
    checkpoint();
    for (int i = 0; i <= request.epsilon_order; ++i)
      sink({n, has_epsilon ? std::optional(i) : std::nullopt}, rounded(n, i));
  }
}

}  // namespace smallx::series
