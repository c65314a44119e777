#include "smallx/splitting/options.hpp"

#include <fmt/format.h>

#include <array>
#include <cctype>

#include "smallx/support/error.hpp"
#include "splitting/accuracy.hpp"

namespace smallx::splitting {
namespace {

struct AccuracyEntry {
  std::string_view name;
  int loops;
  std::optional<LogOrder> order;
};

/// In the order of the enumeration.
constexpr std::array<AccuracyEntry, 7> kAccuracies = {{{"LO", 1, std::nullopt},
                                                       {"NLO", 2, std::nullopt},
                                                       {"NNLO", 3, std::nullopt},
                                                       {"LO+LL", 1, LogOrder::ll},
                                                       {"NLO+LL", 2, LogOrder::ll},
                                                       {"NLO+NLL", 2, LogOrder::nll},
                                                       {"NNLO+NLL", 3, LogOrder::nll}}};

const AccuracyEntry& entry_of(Accuracy accuracy) {
  return kAccuracies.at(static_cast<std::size_t>(accuracy));
}

std::string describe_quark_sum(const Options& options) {
  if (options.sum == Sum::exact) return "exact h_qg; r = alpha_s beta_0";
  return fmt::format(
      "Borel-Pade [{}/{}]; r = {}", options.pade_numerator, options.pade_denominator,
      options.r == Running::constant ? "alpha_s beta_0" : "alpha_s^2 beta_0 dln(gamma)/dalpha_s");
}

}  // namespace

Options Options::hell3(Accuracy accuracy) {
  return {.accuracy = accuracy,
          .lambda = Lambda::one,
          .eta = Eta::zero,
          .refit = Refit::off,
          .sum = Sum::borel_pade,
          .r = Running::derivative,
          .n0 = 0.8};
}

std::string_view name(Accuracy accuracy) { return entry_of(accuracy).name; }
int loops(Accuracy accuracy) { return entry_of(accuracy).loops; }
std::optional<LogOrder> log_order(Accuracy accuracy) { return entry_of(accuracy).order; }

Accuracy parse_accuracy(std::string_view text) {
  std::string upper, known;
  for (const char letter : text) upper += static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
  if (upper.ends_with("LL'")) upper.pop_back();
  for (std::size_t i = 0; i < kAccuracies.size(); ++i) {
    if (kAccuracies[i].name == upper) return static_cast<Accuracy>(i);
    known += fmt::format("{}{}", i == 0 ? "" : ", ", kAccuracies[i].name);
  }
  throw InputError(fmt::format("'{}' is not an accuracy; choose from {}", text, known));
}

std::string describe(const Options& options) {
  constexpr std::array etas = {"(1+lambda) a_1 + lambda a_0", "(1-lambda) a_1 + lambda a_0", "0"};
  constexpr std::array refits = {"refit of Delta_3", "refit of Delta_2", "no refit"};
  const std::optional<LogOrder> order = log_order(options.accuracy);
  if (!order) return "no resummation";
  const std::string shared =
      fmt::format("lambda = {}; eta = {}; N0 = {}", options.lambda == Lambda::one ? "1" : "1/(1+6 alpha_s^2)",
                  etas.at(static_cast<std::size_t>(options.eta)), options.n0);
  if (order == LogOrder::ll) return shared + "; no refit";
  return fmt::format("{}; {}; {}", shared, refits.at(static_cast<std::size_t>(options.refit)),
                     describe_quark_sum(options));
}

}  // namespace smallx::splitting
