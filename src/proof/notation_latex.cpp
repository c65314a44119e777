#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "proof/notation.hpp"

namespace smallx::proof {
namespace {

/// A displayed product may break after a factor whose source is longer than this.
constexpr std::size_t kLongFactor = 45;

/// gamma_qg_hat is a gamma with a hat and the subscript qg.
std::string name_latex(std::string name) {
  static const std::map<std::string, std::string> kSpecial = {{"eps", R"(\epsilon)"},
                                                              {"IA_hat", R"(\hat I^{(A)})"},
                                                              {"IB_hat", R"(\hat I^{(B)})"},
                                                              {"G_qg_bare", R"(\hat G^{(0)}_{qg})"},
                                                              {"F_div", R"(F^{\mathrm{div}})"}};
  static const std::set<std::string> kCommands = {"alpha", "pi",  "Delta", "Gamma", "Omega", "chi",
                                                  "delta", "exp", "gamma", "log",   "phi",   "psi",
                                                  "rho",   "tau", "theta", "zeta"};
  if (kSpecial.contains(name)) return kSpecial.at(name);
  constexpr std::string_view kHat = "_hat";
  const bool has_hat = name.ends_with(kHat);
  if (has_hat) name.resize(name.size() - kHat.size());
  const std::size_t underscore = name.find('_');
  std::string latex = name.substr(0, underscore);
  if (kCommands.contains(latex)) {
    latex = "\\" + latex;
  } else if (latex.size() > 1) {
    latex = "\\mathrm{" + latex + "}";
  }
  if (has_hat) latex = "\\hat{" + latex + "}";
  return underscore == std::string::npos ? latex : latex + "_{" + name.substr(underscore + 1) + "}";
}

/// In points at 10-point type, roughly.
double displayed_width(const Node& node) {
  double width = 0;
  for (const Node& operand : node.operands) {
    const bool is_stacked = node.kind == Node::Kind::quotient;
    const double part =
        displayed_width(is_stacked && operand.kind == Node::Kind::brackets ? operand.operands[0] : operand);
    width = is_stacked ? std::max(width, part) : width + part;
  }
  if (node.kind == Node::Kind::number) return 5.0 * static_cast<double>(node.word.size());
  if (node.kind == Node::Kind::name)
    return width + (node.word.find('_') == std::string::npos ? 6 : 14) +
           (node.operands.empty() || node.is_indexed ? 0 : 9);
  if (node.kind == Node::Kind::product || node.kind == Node::Kind::quotient || node.kind == Node::Kind::power)
    return width + 2;
  return width + 12;
}

bool is_too_wide(const Node& node, Layout layout) {
  constexpr double kWidestInColumn = 150;
  return layout == Layout::narrow && displayed_width(node) > kWidestInColumn;
}

bool has_slash(const Node& quotient, Layout layout) {
  return layout == Layout::in_line || is_too_wide(quotient, layout);
}

/// A short bracket is kept on one line, and one that is too wide for a column can break.
std::string in_brackets(std::string latex, const Node& node, Layout layout) {
  constexpr double kShortBracket = 90;
  constexpr std::string_view kBreak = R"(\allowbreak)";
  for (std::size_t at = 0;
       displayed_width(node) < kShortBracket && (at = latex.find(kBreak)) != std::string::npos;)
    latex.erase(at, kBreak.size());
  const bool is_tall = latex.find("\\frac") != std::string::npos;
  if (is_too_wide(node, layout))
    return is_tall ? R"(\biggl()" + latex + R"(\biggr))" : R"(\bigl()" + latex + R"(\bigr))";
  return is_tall ? R"(\mathopen{}\left()" + latex + R"(\right))" : "(" + latex + ")";
}

/// Where the layout itself groups: in a fraction or an exponent.
std::string without_brackets(const Node& node, Layout layout) {
  return formula_latex(node.kind == Node::Kind::brackets ? node.operands[0] : node, layout);
}

std::string call_latex(const Node& node, Layout layout) {
  std::string name = name_latex(node.word) + std::string(node.primes, '\'');
  if (node.operands.empty()) return name;
  std::vector<std::string> arguments;
  arguments.reserve(node.operands.size());
  for (const Node& operand : node.operands) arguments.push_back(formula_latex(operand, layout));
  const Node& first = node.operands[0];
  const bool needs_brackets = first.kind == Node::Kind::sum || first.kind == Node::Kind::difference ||
                              (first.kind == Node::Kind::quotient && is_too_wide(first, layout));
  const std::string operand = needs_brackets ? in_brackets(arguments[0], first, layout) : arguments[0];
  if (node.is_indexed) return fmt::format("{}_{{{}}}", name, fmt::join(arguments, ","));
  if (node.word == "exp") return "e^{" + formula_latex(first, Layout::in_line) + "}";
  if (node.word == "psi" && arguments.size() == 2)
    return "\\psi_" + arguments[0] + in_brackets(arguments[1], node, layout);
  if (node.word == "sum")
    return fmt::format(R"(\sum_{{{}\ge {}}} {})", arguments.at(1), arguments.at(2), operand);
  if (node.word == "integral")
    return fmt::format(R"(\int_0^{{{}}} {}\,d{})", arguments.at(2), operand, arguments.at(1));
  if (node.word == "diff") return fmt::format(R"(\partial_{{{}}} {})", arguments.at(1), operand);
  if (node.word == "coefficient")
    return fmt::format(R"([{}^{{{}}}]\,{})", arguments.at(1), arguments.at(2), operand);
  return name + in_brackets(fmt::to_string(fmt::join(arguments, ",")), node, layout);
}

/// A fraction needs no brackets as a factor.
std::string factor_latex(const Node& node, Layout layout) {
  const bool is_fraction = node.kind == Node::Kind::brackets &&
                           node.operands[0].kind == Node::Kind::quotient &&
                           !has_slash(node.operands[0], layout);
  return formula_latex(is_fraction ? node.operands[0] : node, layout);
}

std::string product_latex(const Node& node, Layout layout) {
  const Node& left = node.operands[0];
  const std::string right = factor_latex(node.operands[1], layout);
  std::string sign = std::isdigit(right.front()) != 0 ? "\\cdot " : "\\,";
  if (left.end - left.begin > kLongFactor || is_too_wide(node, layout))
    sign += R"(\discretionary{}{\hbox{$\times\,$}}{})";
  // With a slash, 2/3 x could be read as 2/(3 x).
  const bool is_ambiguous = left.kind == Node::Kind::quotient && left.operands[1].kind == Node::Kind::number;
  if (left.kind == Node::Kind::quotient && is_too_wide(left, layout))
    return in_brackets(formula_latex(left, layout), left, layout) + sign + right;
  return factor_latex(left, is_ambiguous && layout == Layout::in_line ? Layout::displayed : layout) + sign +
         right;
}

}  // namespace

std::string formula_latex(const Node& node, Layout layout) {
  static const std::map<std::string, std::string> kRelations = {
      {":=", " := "}, {"==", " = "}, {"=", " = "}, {">=", " \\ge "}, {"<=", " \\le "}};
  const auto operand = [&](int i) { return formula_latex(node.operands[i], layout); };
  const std::string before_sign = layout == Layout::in_line ? " " : " \\allowbreak";
  switch (node.kind) {
    case Node::Kind::number:
      return node.word;
    case Node::Kind::name:
      return call_latex(node, layout);
    case Node::Kind::brackets:
      return in_brackets(operand(0), node, layout);
    case Node::Kind::negation:
      return "-" + operand(0);
    case Node::Kind::factorial:
      return operand(0) + "!";
    case Node::Kind::sum:
      return operand(0) + before_sign + "+ " + operand(1);
    case Node::Kind::difference:
      return operand(0) + before_sign + "- " + operand(1);
    case Node::Kind::product:
      return product_latex(node, layout);
    case Node::Kind::quotient:
      if (layout == Layout::in_line) return operand(0) + "/" + operand(1);
      if (has_slash(node, layout)) return operand(0) + R"(\allowbreak\big/)" + operand(1);
      return "\\frac{" + without_brackets(node.operands[0], layout) + "}{" +
             without_brackets(node.operands[1], layout) + "}";
    case Node::Kind::power:
      return operand(0) + "^{" + without_brackets(node.operands[1], Layout::in_line) + "}";
    case Node::Kind::relation:
      return operand(0) + (is_too_wide(node, layout) ? R"(\penalty100)" : "") + kRelations.at(node.word) +
             operand(1);
  }
  return {};
}

}  // namespace smallx::proof
