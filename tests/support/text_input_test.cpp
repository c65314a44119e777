#include "support/text_input.hpp"

#include "smallx/support/error.hpp"
#include "testing.hpp"

namespace smallx {
namespace {

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit & 0xFF);
    bytes += static_cast<char>(big_endian ? unit & 0xFF : unit >> 8);
  }
  return bytes;
}

TEST_CASE("every encoding decodes to the same text") {
  const std::string plain = "ζ(3) - π";
  CHECK(decode_text("\xEF\xBB\xBFζ(3)\u00A0\u2212\tπ") == plain);
  for (const bool big_endian : {false, true}) {
    CHECK(decode_text(utf16(u"\uFEFFζ(3) \u2212 π", big_endian)) == plain);
    CHECK(decode_text(utf16(u"ζ(3) - π", big_endian)) == plain);
  }
  CHECK(decode_text("1\xA0\x96\xA0"
                    "2 \xD7 \xE9\x80") == "1 - 2 × é€");
}

TEST_CASE("lines keep their numbers under any line end") {
  const auto lines = content_lines("# title\r\n  a # remark\r\rb\n\nc");
  REQUIRE(lines.size() == 3);
  CHECK((lines[0].number == 2 && lines[0].text == "a"));
  CHECK((lines[1].number == 4 && lines[1].text == "b"));
  CHECK((lines[2].number == 6 && lines[2].text == "c"));
}

TEST_CASE("a missing file or a folder is a file error") {
  const testing::ScratchFolder folder;
  CHECK_THROWS_AS(read_input(folder.file("absent")), FileError);
  CHECK_THROWS_AS(read_input(folder.path()), FileError);
}

}  // namespace
}  // namespace smallx
