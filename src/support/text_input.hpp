// Reading the text that users write, however their editor saved it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace smallx {

struct InputLine {
  int number;  ///< Counted from 1.
  std::string text;
};

/// Turns UTF-8, UTF-16 or UTF-32 (with or without a byte-order mark) or Windows-1252 into UTF-8.
/// Tabs and other spaces become ' ', dashes and the Unicode minus '-', and invisible marks go.
std::string decode_text(std::string_view bytes);

/// The lines of decoded text with any line ends, trimmed, without `#` comments and blank lines.
std::vector<InputLine> content_lines(std::string_view bytes, bool keep_comment_lines = false);

/// The bytes of a file, or of standard input for "-". Throws FileError, or LimitError past 64 MB.
std::string read_input(const std::string& path);

std::string_view trim(std::string_view text);

}  // namespace smallx
