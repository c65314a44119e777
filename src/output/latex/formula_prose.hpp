// Sentences with formulas in ASCII, such as the statements of the catalogue and the notes on a verdict.
#pragma once

#include <string>
#include <string_view>

namespace smallx::output {

/// For text mode. A formula keeps its signs, brackets and slashes in their order; only names and scripts
/// change. What is not surely a formula stays text.
std::string prose_latex(std::string_view text);

/// The same for math mode, on one line.
std::string prose_math_latex(std::string_view text);

}  // namespace smallx::output
