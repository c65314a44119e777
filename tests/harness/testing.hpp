// Catch2 in either version, and what many tests share.
#pragma once

#if __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "smallx/algebra/zeta_polynomial.hpp"
#include "support/process.hpp"

namespace smallx {

inline std::ostream& operator<<(std::ostream& stream, const ZetaPolynomial& value) {
  return stream << to_string(value);
}

namespace testing {

using Catch::Matchers::WithinAbs;
using Catch::Matchers::WithinRel;

/// A matcher for CHECK_THAT and CHECK_THROWS_WITH.
inline auto contains(const std::string& text) {
#if __has_include(<catch2/catch_test_macros.hpp>)
  return Catch::Matchers::ContainsSubstring(text);
#else
  return Catch::Matchers::Contains(text);
#endif
}

/// Runs the built command. Use it only in tests/cli and tests/docs.
ProcessResult run_smallx(std::vector<std::string> arguments, std::string_view input = {});

/// A folder that is removed with all that it holds.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const std::string& path() const { return path_; }
  std::string file(const std::string& name) const { return path_ + "/" + name; }
  /// Returns the file's path.
  std::string write(const std::string& name, std::string_view content) const;
  std::string read(const std::string& name) const;

 private:
  std::string path_;
};

/// Compiles a LaTeX document. The output is pdflatex's log.
ProcessResult run_pdflatex(const std::string& document);

}  // namespace testing
}  // namespace smallx
