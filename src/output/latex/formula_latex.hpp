// Formulas, claims and definitions of the claim language as LaTeX for math mode. With the default room, both
// TeX with amsmath and MathJax read it. Text that cannot be read as a formula is set in typewriter type.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "output/latex/formula_boxes.hpp"
#include "smallx/guess/guess.hpp"
#include "smallx/verify/verdict.hpp"

namespace smallx::output {

/// A formula, a claim or a definition. `definitions` are the texts that define the user's names in it.
std::string formula_latex(std::string_view text, const std::vector<std::string>& definitions = {},
                          const MathRoom& room = {});

/// One for each definition, which may use those before it.
std::vector<std::string> definitions_latex(const std::vector<std::string>& definitions,
                                           const MathRoom& room = {});

struct FormulaParts {
  std::string variable;  ///< Empty for a constant.
  std::vector<std::string> used_definitions;
};

/// Of a formula with one variable at most. Throws InputError.
FormulaParts formula_parts_latex(std::string_view text, const std::vector<std::string>& definitions,
                                 const MathRoom& room);

/// Whether it is a claim of the paper's catalogue, whose statement is a sentence, and not a user's.
bool is_from_catalogue(const verify::ClaimDescription& claim);

std::string statement_latex(const verify::Result& result, const MathRoom& room = {});

/// Left minus right. Absent if that is no formula, as a ball is not.
std::optional<std::string> difference_latex(const verify::Finding& finding, const MathRoom& room = {});

/// `definitions` are those of the guess::Result.
std::string guess_latex(const guess::Guess& guess, const std::vector<std::string>& definitions = {},
                        const MathRoom& room = {});

}  // namespace smallx::output
