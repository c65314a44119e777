// Text that stays text in each output format.
#pragma once

#include <string>
#include <string_view>

namespace smallx::output {

/// With a space for each line break and control character, so that the text cannot leave a comment.
std::string one_line(std::string_view text);

/// A JSON string, with its quotes.
std::string json_string(std::string_view text);

/// A CSV field, in quotes where it needs them.
std::string csv_field(std::string_view text);

/// LaTeX for text mode, in ASCII, that needs no package. Long formulas may break after operators.
std::string latex_text(std::string_view text);

/// Throws InputError unless the text is safe as the key of a \label.
void require_latex_label(std::string_view key);

}  // namespace smallx::output
