// The symbols for the names of the claim language: the paper's for built-ins, and the users' own.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "output/latex/formula_boxes.hpp"

namespace smallx::output {

struct BuiltinSymbol {
  MathBox head;
  std::size_t subscripts = 0;  ///< So many of the first arguments are set below.
};

/// By the name in the table of built-ins. Absent for those that have no symbol.
std::optional<BuiltinSymbol> builtin_symbol(const std::string& name);

/// A built-in's name in upright letters.
MathBox upright_name(const std::string& name);

/// Names that would look like one another, or like a coefficient of the paper, are set as they were typed.
std::map<std::string, MathBox> users_symbols(const std::set<std::string>& names);

}  // namespace smallx::output
