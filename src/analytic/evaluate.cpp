// Raises the precision until both parts of a value round to the digits asked for.
#include "smallx/analytic/evaluate.hpp"

#include <fmt/format.h>

#include <cmath>

#include "algebra/decimal.hpp"
#include "analytic/domain.hpp"
#include "analytic/methods.hpp"
#include "analytic/numerics/ball_math.hpp"
#include "analytic/numerics/effort.hpp"
#include "smallx/support/error.hpp"
#include "support/job.hpp"

namespace smallx::analytic {
namespace {

long accurate_bits(const Ball& part, long precision) {
  return part.is_zero() ? precision : std::clamp<long>(arb_rel_accuracy_bits(part.get()), 0, precision);
}

std::optional<Value> rounded(const Enclosure& attempt, int digits) {
  constexpr long kBitsOfATie = 64;
  const bool certified = attempt.estimate.empty();
  const auto round_part = [&](const Ball& part) {
    // A finite sum can be a rational tie, which no ball decides; an estimate may take either neighbour.
    const bool settled =
        !certified && accurate_bits(part, part.precision()) > bits_for_digits(digits) + kBitsOfATie;
    return round_to_decimal(settled ? centre_of(ComplexBall(part)).real() : part, digits);
  };
  const auto real = round_part(attempt.ball.real());
  const auto imag = round_part(attempt.ball.imag());
  if (!real || !imag) return std::nullopt;
  if (certified) return Value{*real, *imag, rounding_radius(*real, *imag), true, ""};
  return Value{*real, *imag, "inf", false, "estimate, with no error bound: " + attempt.estimate};
}

/// Makes up for the bits that were lost, or doubles the precision if all were.
long next_precision(const ComplexBall& ball, long precision, int digits) {
  constexpr long kSpareBits = 16;
  const long kept = std::min(accurate_bits(ball.real(), precision), accurate_bits(ball.imag(), precision));
  if (kept == 0) return 2 * precision;
  return precision + std::max(bits_for_digits(digits) + kSpareBits - kept, precision / 4);
}

/// Whether more bits gave no narrower ball, as happens once the integrals keep to their affordable precision.
bool has_stalled(const ComplexBall& earlier, const ComplexBall& later) {
  return earlier.is_finite() && later.is_finite() && radius_of(earlier) < 2 * radius_of(later);
}

Value with_side_of_cut(Value value, const Query& query) {
  const FunctionRow& function = row_of(query.request.function);
  if (query.point.imag == 0 && function.is_on_cut != nullptr && function.is_on_cut(query.ball().real())) {
    value.note = fmt::format("on a cut: the value at {} + i0", function.variable);
  }
  return value;
}

}  // namespace

Value evaluate(const Request& request, std::string_view point) {
  constexpr long kGuardBits = 32;
  constexpr long kMostLostBits = 2048;
  validate(request);
  const ExactComplex exact = parse_complex(point);
  require_regular_point(request, exact);
  const long first = bits_for_digits(request.digits) + kGuardBits;
  const long most = first + first / 2 + kMostLostBits;
  ComplexBall earlier = unknown(first);
  Work work(1);
  for (long precision = first;;) {
    // The first precision nearly always serves.
    const Attempt step(work, precision == first ? 0.9 : 0.5);
    const Query query{request, exact, precision};
    const Enclosure attempt = enclosure(query);
    if (auto value = rounded(attempt, request.digits)) return with_side_of_cut(*value, query);
    if (has_stalled(earlier, attempt.ball)) {
      throw UndecidedError(
          fmt::format("{} digits of each part could not be certified: so near a singularity, the integrals "
                      "keep to {} bits",
                      request.digits, kMostBitsNearSingularity));
    }
    if (precision == most) {
      throw UndecidedError(
          fmt::format("{} digits could not be certified with {} bits; the point is too near a singularity, a "
                      "cut or a zero",
                      request.digits, most));
    }
    if (precision >= kMostBitsNearSingularity) earlier = attempt.ball;
    precision = std::min(most, next_precision(attempt.ball, precision, request.digits));
  }
}

}  // namespace smallx::analytic
