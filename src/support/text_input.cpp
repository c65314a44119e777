#include "support/text_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <optional>
#include <system_error>

#include "smallx/support/error.hpp"

namespace smallx {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kReplacement = 0xFFFD;

/// Surrogate pairs are not joined: no character of the input languages lies beyond U+FFFF.
std::u32string from_wide_units(std::string_view bytes, std::size_t width, bool big_endian) {
  std::u32string text;
  for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < width; ++i) {
      unit = unit << 8 | static_cast<unsigned char>(bytes[at + (big_endian ? i : width - 1 - i)]);
    }
    text += unit;
  }
  if (bytes.size() % width != 0) text += kReplacement;
  return text;
}

std::optional<std::u32string> from_utf8(std::string_view bytes) {
  std::u32string text;
  for (std::size_t at = 0; at < bytes.size();) {
    const auto lead = static_cast<unsigned char>(bytes[at++]);
    if (lead >= 0x80 && (lead < 0xC2 || lead > 0xF4)) return std::nullopt;
    const int trailing = lead < 0x80 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    char32_t letter = trailing == 0 ? lead : lead & (0x3F >> trailing);
    for (int i = 0; i < trailing; ++i, ++at) {
      if (at == bytes.size() || (bytes[at] & 0xC0) != 0x80) return std::nullopt;
      letter = letter << 6 | (bytes[at] & 0x3F);
    }
    text += letter;
  }
  return text;
}

std::u32string from_windows_1252(std::string_view bytes) {
  constexpr std::u32string_view kFrom0x80 = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
  std::u32string text;
  for (const char raw : bytes) {
    const auto byte = static_cast<unsigned char>(raw);
    text += byte >= 0x80 && byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte;
  }
  return text;
}

std::u32string to_code_points(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return from_wide_units(bytes, 4, false);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return from_wide_units(bytes, 4, true);
  if (bytes.starts_with("\xFF\xFE")) return from_wide_units(bytes, 2, false);
  if (bytes.starts_with("\xFE\xFF")) return from_wide_units(bytes, 2, true);
  // Unmarked UTF-16 shows itself by the zero halves of its ASCII letters.
  if (bytes.size() % 2 == 0 && 4 * std::count(bytes.begin(), bytes.end(), '\0') > std::ssize(bytes)) {
    return from_wide_units(bytes, 2, bytes.find('\0') % 2 == 0);
  }
  if (auto text = from_utf8(bytes)) return *text;
  return from_windows_1252(bytes);
}

void append_utf8(std::string& text, char32_t letter) {
  if (letter > 0x10FFFF || (letter >= 0xD800 && letter < 0xE000)) letter = kReplacement;
  const int trailing = letter < 0x80 ? 0 : letter < 0x800 ? 1 : letter < 0x10000 ? 2 : 3;
  constexpr std::array<char32_t, 4> kLead{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(kLead[trailing] | letter >> (6 * trailing));
  for (int i = trailing - 1; i >= 0; --i) text += static_cast<char>(0x80 | (letter >> (6 * i) & 0x3F));
}

bool is_one_of(char32_t letter, std::u32string_view set) { return set.find(letter) != std::u32string::npos; }

}  // namespace

std::string decode_text(std::string_view bytes) {
  std::string text;
  for (const char32_t letter : to_code_points(bytes)) {
    if (is_one_of(letter, U"\uFEFF\u200B\u200C\u200D\u200E\u200F\u2060\x1A")) continue;
    if (is_one_of(letter, U"\t\v\f\u00A0\u202F\u205F\u3000") || (letter >= 0x2000 && letter <= 0x200A)) {
      text += ' ';
    } else if (is_one_of(letter, U"\u2212\u2010\u2011\u2012\u2013\u2014")) {
      text += '-';
    } else if (is_one_of(letter, U"\u0085\u2028\u2029")) {
      text += '\n';
    } else {
      append_utf8(text, letter);
    }
  }
  return text;
}

std::string_view trim(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \r\n");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \r\n") + 1 - first);
}

std::vector<InputLine> content_lines(std::string_view bytes, bool keep_comment_lines) {
  const std::string text = decode_text(bytes);
  std::vector<InputLine> lines;
  int number = 1;
  for (std::size_t start = 0; start < text.size(); ++number) {
    const std::size_t end = std::min(text.find_first_of("\r\n", start), text.size());
    const std::string_view line = std::string_view(text).substr(start, end - start);
    const bool is_kept_whole = keep_comment_lines && trim(line).starts_with('#');
    const std::string_view content = trim(is_kept_whole ? line : line.substr(0, line.find('#')));
    if (!content.empty()) lines.push_back({number, std::string(content)});
    start = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
  }
  return lines;
}

std::string read_input(const std::string& path) {
  constexpr std::size_t kLargestInput = std::size_t{64} << 20;
  const auto close = [](std::FILE* opened) { return opened == stdin ? 0 : std::fclose(opened); };
  const std::unique_ptr<std::FILE, decltype(close)> file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"),
                                                         close);
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
    if (bytes.size() > kLargestInput) throw LimitError(fmt::format("'{}' is over 64 MB; split it", path));
  }
  if (!file || std::ferror(file.get()) != 0) {
    throw FileError(fmt::format("cannot read '{}': {}", path, std::generic_category().message(errno)));
  }
  return bytes;
}

}  // namespace smallx
