// Runs each "$ smallx ..." line of the manual. The lines shown below it must appear in its output, in order;
// "..." stands for lines left out, or for the rest of a line.
#include <filesystem>
#include <sstream>

#include "support/text_input.hpp"
#include "testing.hpp"

namespace smallx {
namespace {

struct ShownCommand {
  std::string line;
  std::vector<std::string> output;
};

std::vector<ShownCommand> shown_commands(const std::string& page) {
  std::vector<ShownCommand> commands;
  std::istringstream lines(page);
  bool in_console = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      in_console = line == "```console";
    } else if (in_console && line.starts_with("$ ")) {
      commands.push_back({line.substr(2), {}});
    } else if (in_console && !commands.empty()) {
      commands.back().output.push_back(line);
    }
  }
  return commands;
}

void check_command(const ShownCommand& command, const testing::ScratchFolder& folder) {
  const std::size_t mark = command.line.rfind("# exit ");
  const int status = mark == std::string::npos ? 0 : std::stoi(command.line.substr(mark + 7));
  const std::string script =
      R"(exec 2>&1; PATH="${0%/*}:$PATH"; scripts/run() { smallx "$@"; }; )" + command.line;
  const ProcessResult run = run_process({"bash", "-c", script, SMALLX_BINARY}, "", folder.path());
  CAPTURE(command.line, run.output);
  CHECK(run.status == status);
  const std::string output = "\n" + run.output;
  std::size_t at = 0;
  for (const std::string& shown : command.output) {
    if (trim(shown) == "...") continue;
    const std::string wanted =
        "\n" + (shown.ends_with("...") ? shown.substr(0, shown.size() - 3) : shown + "\n");
    at = output.find(wanted, at);
    CAPTURE(shown);
    REQUIRE(at != std::string::npos);
    at += wanted.size() - 1;
  }
}

TEST_CASE("the commands in the manual do what it shows") {
  const std::filesystem::path root = SMALLX_SOURCE_DIR;
  std::vector<std::filesystem::path> pages{root / "README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(root / "docs")) pages.push_back(entry.path());
  int count = 0;
  for (const std::filesystem::path& page : pages) {
    if (page.extension() != ".md") continue;
    CAPTURE(page);
    const testing::ScratchFolder folder;
    for (const ShownCommand& command : shown_commands(read_input(page.string()))) {
      check_command(command, folder);
      ++count;
    }
  }
  CHECK(count > 30);
}

}  // namespace
}  // namespace smallx
