#include "output/latex/tex_length.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "output/escaping.hpp"
#include "smallx/support/error.hpp"

namespace smallx::output {
namespace {

struct TexUnit {
  std::string_view name;
  double points;
};

constexpr double kPointsInInch = 72.27;
constexpr TexUnit kTexUnits[]{{"pt", 1},
                              {"pc", 12},
                              {"in", kPointsInInch},
                              {"bp", kPointsInInch / 72},
                              {"cm", kPointsInInch / 2.54},
                              {"mm", kPointsInInch / 25.4}};

}  // namespace

double parse_tex_length(std::string_view text) {
  double number = 0;
  const auto [end, error] =
      std::from_chars(text.data(), text.data() + text.size(), number, std::chars_format::fixed);
  std::string_view name = text.substr(end - text.data());
  while (name.starts_with(' ')) name.remove_prefix(1);
  const auto* const unit = std::ranges::find(kTexUnits, name, &TexUnit::name);
  if (error != std::errc() || unit == std::end(kTexUnits)) {
    throw InputError(
        fmt::format("'{}' is no width: give a number and one of the units pt, cm, mm, in, bp and pc, such as "
                    R"(229pt. In your document, \the\linewidth prints it)",
                    one_line(text)));
  }
  require_line_width(number * unit->points);
  return number * unit->points;
}

void require_line_width(double points) {
  constexpr double kNarrowestLine = 150;
  constexpr double kWidestLine = 2000;
  if (points >= kNarrowestLine && points <= kWidestLine) return;
  throw InputError(fmt::format("the width of a line is from {}pt (5.3cm) to {}pt (70cm), not {:g}pt",
                               kNarrowestLine, kWidestLine, points));
}

}  // namespace smallx::output
