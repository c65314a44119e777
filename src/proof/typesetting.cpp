#include "proof/typesetting.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "proof/notation.hpp"

namespace smallx::proof {
namespace {

void append(Statement& whole, const Statement& part) {
  whole.text += part.text;
  whole.latex += part.latex;
}

/// For TeX to choose by the width of the line.
std::string by_line_width(const std::string& narrow, const std::string& wide) {
  return narrow == wide ? wide : R"(\ifdim\columnwidth<420pt )" + narrow + "\n\\else " + wide + R"(\fi )";
}

/// In LaTeX it is a paragraph, so that a long formula breaks by itself.
Statement typeset_formula(const Block& block) {
  const Node tree = parse_formula(block.source);
  Statement formula{
      "    " + block.source,
      R"(\hspace*{-0.6\leftmargin}$\displaystyle )" +
          by_line_width(formula_latex(tree, Layout::narrow), formula_latex(tree, Layout::displayed)) + "$"};
  if (!block.arbitrary.empty()) {
    append(formula, {"  ", "\\quad "});
    append(formula, typeset_prose(fmt::format("for any ${}$", fmt::join(block.arbitrary, "$, $"))));
  }
  if (!block.label.empty())
    append(formula, {"  (" + block.label + ")",
                     "\\hfill\\penalty90\\hbox{}\\nobreak\\quad\\hspace*{\\fill}(" + block.label + ")"});
  formula.latex += "\\par";
  return formula;
}

}  // namespace

Statement typeset_prose(std::string_view source) {
  Statement prose;
  for (bool is_formula = false; !source.empty(); is_formula = !is_formula) {
    const std::string part(source.substr(0, source.find('$')));
    source.remove_prefix(std::min(part.size() + 1, source.size()));
    append(prose,
           {part, is_formula ? "$" + formula_latex(parse_formula(part), Layout::in_line) + "$" : part});
  }
  return prose;
}

Statement typeset_passage(const Passage& passage) {
  Statement whole;
  for (std::size_t i = 0; i < passage.size(); ++i) {
    const bool follows_formula = i > 0 && passage[i - 1].is_formula;
    if (i > 0) append(whole, {"\n", "\n"});
    if (!passage[i].is_formula) {
      if (i > 0 && !follows_formula) append(whole, {"\n", "\n"});
      append(whole, typeset_prose(passage[i].source));
      continue;
    }
    if (!follows_formula) {
      whole.latex +=
          R"(\begin{list}{}{\leftmargin=0.075\columnwidth\topsep=4pt\parsep=3pt}\item\rightskip=0pt plus1fil\parindent=0pt)"
          R"(\lineskip=4pt\lineskiplimit=4pt\medmuskip=4mu\relpenalty=10000\binoppenalty=10000\hyphenpenalty=500)"
          "\n";
    }
    append(whole, typeset_formula(passage[i]));
    if (i + 1 == passage.size() || !passage[i + 1].is_formula) whole.latex += "\n\\end{list}";
  }
  return whole;
}

}  // namespace smallx::proof
