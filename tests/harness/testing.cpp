#include "testing.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>

#include "support/text_input.hpp"

namespace smallx::testing {

ProcessResult run_smallx(std::vector<std::string> arguments, std::string_view input) {
  arguments.insert(arguments.begin(), SMALLX_BINARY);
  return run_process(arguments, input);
}

ScratchFolder::ScratchFolder() : path_(std::filesystem::temp_directory_path() / "smallx-test-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) throw std::runtime_error("cannot make " + path_);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string ScratchFolder::write(const std::string& name, std::string_view content) const {
  std::ofstream(file(name), std::ios::binary) << content;
  return file(name);
}

std::string ScratchFolder::read(const std::string& name) const { return read_input(file(name)); }

ProcessResult run_pdflatex(const std::string& document) {
  const ScratchFolder folder;
  folder.write("document.tex", document);
  return run_process(
      {"pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "document.tex"}, "",
      folder.path());
}

}  // namespace smallx::testing
