// The formulas of the proof. One tree gives both what is typeset and what is checked.
//
// Unlike a claim, a formula here keeps its names and brackets as written, and may speak of functions and
// operators that have no value.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace smallx::proof {

struct Node {
  enum class Kind {
    number,
    name,      ///< x, f(x, y), f''(x) or f[k]; the operands are the arguments.
    brackets,  ///< (x)
    negation,
    factorial,
    sum,
    difference,
    product,
    quotient,
    power,
    relation,  ///< := defines, == is checked, and =, >= and <= are only shown.
  };

  Kind kind = Kind::number;
  std::string word;  ///< The digits, the name or the relation.
  std::vector<Node> operands;
  int primes = 0;
  bool is_indexed = false;  ///< f[k]
  /// Its place in the source.
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// Throws std::invalid_argument.
Node parse_formula(std::string_view source);

enum class Layout {
  in_line,
  displayed,
  narrow,  ///< Displayed in a column, where a wide fraction takes a slash, and a wide bracket can break.
};

/// For math mode.
std::string formula_latex(const Node& node, Layout layout);

}  // namespace smallx::proof
