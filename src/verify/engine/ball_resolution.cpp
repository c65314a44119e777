#include "verify/engine/ball_resolution.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/job.hpp"

namespace smallx::verify {
namespace {

constexpr double kBitsPerDigit = 3.3219280948873624;
constexpr int kDigitsOfCheapFormulas = 500;

/// By how many bits the balls are too wide to agree.
double missing_bits(const Tally& tally, int digits) {
  const auto [widest, widest_in_grains] = tally.widths();
  const bool is_cheap_formula = std::isfinite(widest_in_grains) && !tally.ledger().has_costly_function;
  return std::max(
      widest + kBitsPerDigit * (is_cheap_formula ? std::max(digits, kDigitsOfCheapFormulas) : digits),
      widest_in_grains + tally.ledger().spare_bits + kBitsPerDigit * digits);
}

/// A sum that was cut short differs by its next term, which may be as small as the square of its last. Cheap
/// numbers are compared that far where the cap allows.
double bits_worth_trying(const Tally& tally, int digits, bool is_series) {
  const auto [widest, widest_in_grains] = tally.widths();
  const double missing = missing_bits(tally, digits);
  if (is_series || tally.ledger().has_costly_function || !std::isfinite(widest_in_grains)) return missing;
  return std::max(missing, 2 * widest_in_grains - widest + kBitsPerDigit * digits);
}

long highest_precision(const Tally& tally, long least, int length) {
  constexpr long kForCostlyFunctions = 2500;
  constexpr long kForNumbers = 40000;
  constexpr long kForAllTermsOfSeries = 10000000;
  return least + (tally.ledger().has_costly_function
                      ? std::max(kForCostlyFunctions, 4L * length)
                      : std::min(kForNumbers, kForAllTermsOfSeries / std::max(length, 1)));
}

BallRun finished(Tally tally, int digits, long precision) {
  const double widest = tally.widths().widest;
  const double missing = missing_bits(tally, digits);
  BallRun run{std::move(tally), {}, std::max(digits, kDigitsOfCheapFormulas)};
  if (widest > -INFINITY) run.digits = static_cast<int>(std::max(0.0, -widest / kBitsPerDigit));
  if (run.tally.mismatch() || missing <= 0) return run;
  run.shortfall =
      run.digits < digits
          ? "the balls stay too wide"
          : fmt::format(
                "the sides agree to {} digits, but their smallest terms need about {:.0f}, which is out of "
                "reach",
                run.digits, std::min((static_cast<double>(precision) + missing) / kBitsPerDigit, 1e18));
  return run;
}

}  // namespace

BallRun compare_as_balls(const Comparisons& comparisons, int order, int digits, std::optional<Focus> focus) {
  constexpr int kMostAttempts = 7;
  constexpr int kMostCostlyFailures = 3;
  constexpr long kGuardBits = 64;
  const int length = comparisons.is_series ? std::max(order, 0) : 0;
  const long least = bits_for_digits(digits) + kGuardBits + 2L * length;
  long precision = least;
  Work work(1);
  for (int attempt = 1;; ++attempt) {
    const Attempt part(work, attempt == 1 ? 0.5 : 0.8);
    Tally tally(focus);
    try {
      comparisons.ball(ComplexBallRing(precision), order, tally);
    } catch (const UndecidedError&) {
      // A ball may have been too wide for a function or a divisor.
      const long highest = highest_precision(tally, least, length);
      if (attempt >= (tally.ledger().has_costly_function ? kMostCostlyFailures : kMostAttempts - 1) ||
          precision >= highest)
        throw;
      precision = std::min(2 * precision, highest);
      continue;
    }
    // Before a mismatch, the asked digits suffice to call it the first.
    const double missing = tally.mismatch() ? tally.widths().widest + kBitsPerDigit * digits
                           : focus
                               ? std::max<double>(missing_bits(tally, digits), static_cast<double>(precision))
                               : bits_worth_trying(tally, digits, comparisons.is_series);
    const long highest = highest_precision(tally, least, length);
    if (missing <= 0 || precision >= highest || attempt == kMostAttempts)
      return finished(std::move(tally), digits, precision);
    const double step =
        std::isfinite(missing) ? missing + kGuardBits * attempt * attempt : static_cast<double>(precision);
    precision += static_cast<long>(std::min(step, static_cast<double>(highest - precision)));
  }
}

}  // namespace smallx::verify
