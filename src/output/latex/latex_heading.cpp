#include "output/latex/latex_heading.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "algebra/families.hpp"
#include "output/escaping.hpp"
#include "output/latex/latex_terms.hpp"
#include "output/tables/table_caption.hpp"
#include "output/tables/table_syntax.hpp"

namespace smallx::output {
namespace {

constexpr std::string_view kFamilyTitle = R"(\section*{{Coefficients ${}$}}
\begin{{equation*}}
  {}
\end{{equation*}}
\begin{{flushleft}}
{}, \emph{{{}}}.{}
\end{{flushleft}}
)";

LatexHeading family_latex_heading(const TableRequest& request, const TableStyle& style) {
  constexpr long kMostSubequations = 26;
  const TableCaption caption = table_caption(request);
  const std::string rounding = style.digits ? " " + rounding_caption(*style.digits) + "." : "";
  const bool has_two = has_two_indices(request.family);
  const std::string last_indices =
      index_text({request.order, has_two ? std::optional(request.epsilon_order) : std::nullopt}, ",");
  const long count = (request.order - request.from + 1L) * (request.epsilon_order + 1L);
  return {.comments = fmt::format("% {}\n% {}, \"{}\"\n% Needs the amsmath package.{}\n", caption.series,
                                  caption.source, kPaperTitle, rounding),
          .title = fmt::format(kFamilyTitle, coefficient_latex(request, has_two ? "n,i" : "n"),
                               caption.series_latex, caption.source, kPaperTitle, rounding),
          .coefficient = [=](const std::string& indices) { return coefficient_latex(request, indices); },
          .left_width = facts_of(request.family).symbol.width +
                        kLatexScriptDigitWidth * static_cast<double>(last_indices.size()),
          .has_subequations = count <= kMostSubequations};
}

double indices_width(const TableHeading& heading) {
  constexpr double kCommaWidth = 2.4;
  constexpr double kUnknownIndexWidth = 18;  // Four digits, or a sign and two.
  const std::vector<CoefficientIndex>& indices = heading.expansion->indices;
  double widest = indices.empty() ? kUnknownIndexWidth * (heading.has_two_indices ? 2 : 1) : 0;
  for (const auto& [order, epsilon_order] : indices) {
    widest = std::max(widest, latex_script_width(order) +
                                  (epsilon_order ? kCommaWidth + latex_script_width(*epsilon_order) : 0));
  }
  return widest;
}

LatexHeading expansion_latex_heading(const TableHeading& heading, const LatexStyle& style) {
  constexpr double kBracketsWidth = 7;
  constexpr double kWidestUnbrokenText = 200;  // Of latex_text; in typewriter type it is half as wide.
  const LatexName name = latex_name(heading.name);
  // The coefficient c_1 must not look like a symbol c1.
  const bool are_above =
      name.has_subscript || std::ranges::any_of(latex_symbols(heading.symbols), [&](const LatexName& symbol) {
        return symbol.latex.starts_with(name.latex + "_");
      });
  const auto coefficient = [=](const std::string& indices) {
    return latex_with_indices(name.latex, indices, are_above);
  };
  std::string comments;
  std::string paragraphs = style.width && *style.width < kWidestUnbrokenText ? "\\ttfamily\n" : "";
  for (const std::string& line : heading.comments) {
    comments += "% " + line + "\n";
    paragraphs += latex_text(line) + "\\par\n";
  }
  return {
      .comments = comments + "% Needs the amsmath package.\n",
      .title = fmt::format("\\section*{{Coefficients ${}$}}\n\\begin{{flushleft}}\n{}\\end{{flushleft}}\n",
                           coefficient(heading.has_two_indices ? "n,i" : "n"), paragraphs),
      .coefficient = coefficient,
      .left_width = name.width + indices_width(heading) + (are_above ? kBracketsWidth : 0),
      .has_subequations = false};
}

}  // namespace

LatexHeading latex_heading(const TableHeading& heading, const TableStyle& style) {
  return heading.family ? family_latex_heading(*heading.family, style)
                        : expansion_latex_heading(heading, style.latex);
}

}  // namespace smallx::output
