// Reads the command line, runs one command, and turns exceptions into the exit status.
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <sstream>

#include "cli/command.hpp"
#include "cli/output_file.hpp"
#include "cli/process_setup.hpp"
#include "smallx/support/error.hpp"
#include "smallx/support/version.hpp"
#include "support/names.hpp"
#include "support/parallel.hpp"

namespace smallx::cli {
namespace {

/// Put before each value, so that CLI11 takes neither "-1-2j" for an option nor "[1]" for a list.
constexpr char kValueMark = '\x01';

std::vector<std::string> marked_words(int count, char** words) {
  std::vector<std::string> marked;
  for (int i = count - 1; i >= 1; --i) {  // CLI11 wants them in reverse.
    const std::string word = words[i];
    const bool is_option = word.starts_with("--") || word == "-o" || word == "-h" || word == "-q";
    marked.push_back(is_option || i == 1 ? word : kValueMark + word);
  }
  return marked;
}

std::string unmarked(std::string text) {
  std::erase(text, kValueMark);
  return text;
}

std::vector<Option> options_of(const Command& command) {
  std::vector<Option> options = command.options;
  options.push_back(
      {"--format", "NAME", list_alternatives(command.formats) + "; else -o's extension decides"});
  options.push_back({"--output", "FILE", "Write to this file, whole or not at all"});
  options.push_back({"--threads", "N", "Use at most N threads (default: all cores)"});
  options.push_back({"--quiet", "", "No progress bar and no remarks", Arity::flag});
  return options;
}

void declare(CLI::App& app, const Command& command) {
  CLI::App* parser = app.add_subcommand(command.name, command.summary)->footer(command.examples);
  for (const auto& [name, value_name, help, arity] : options_of(command)) {
    const std::string names = name == "--output" ? "-o," + name : name == "--quiet" ? "-q," + name : name;
    if (arity == Arity::flag) {
      parser->add_flag(names)->description(help);
      continue;
    }
    CLI::Option* option = parser->add_option(names)->description(help)->type_name(value_name);
    if (arity == Arity::many) option->expected(1, CLI::detail::expected_max_vector_size)->allow_extra_args();
  }
}

Arguments arguments_of(const CLI::App& parser, const Command& command) {
  std::map<std::string, std::vector<std::string>> values;
  for (const Option& option : options_of(command)) {
    for (const std::string& value : parser.get_option(option.name)->results()) {
      values[option.name].push_back(unmarked(value));
    }
    if (option.arity == Arity::one && values.contains(option.name) && values[option.name].size() > 1) {
      throw InputError(option.name + " is given more than once");
    }
  }
  return Arguments(std::move(values));
}

Status run_command_line(int count, char** words) {
  CLI::App app("Exact and certified small-x QCD resummation.", "smallx");
  app.set_version_flag("--version", fmt::format("smallx {}", version()));
  app.footer("Example:\n  smallx coeffs h --order 9\nEach command has its own --help.");
  const std::vector<Command> commands = all_commands();
  std::vector<std::string> names;
  for (const Command& command : commands) {
    declare(app, command);
    names.push_back(command.name);
  }
  if (count < 2) throw InputError("a command is needed: " + list_alternatives(names) + "; see smallx --help");
  std::vector<std::string> marked = marked_words(count, words);
  if (words[1][0] != '-') marked.back() = names[find_name(words[1], names, "command")];
  try {
    app.require_subcommand(1)->parse(marked);
  } catch (const CLI::Success& request) {
    std::ostringstream help;
    app.exit(request, help);
    write_output("", help.str());
    return Status::done;
  } catch (const CLI::ParseError& error) {
    throw InputError(unmarked(error.what()) + "; --help lists the options");
  }
  const CLI::App& parser = *app.get_subcommands().front();
  const Command& command = commands[find_name(parser.get_name(), names, "command")];
  const Arguments arguments = arguments_of(parser, command);
  Status status = Status::done;
  constexpr int kMostThreads = 4096;
  with_thread_limit(arguments.integer("--threads", 1, kMostThreads).value_or(0),
                    [&] { status = command.run(arguments); });
  return status;
}

}  // namespace
}  // namespace smallx::cli

int main(int count, char** words) {
  using namespace smallx::cli;
  set_up_process();
  try {
    return static_cast<int>(run_command_line(count, words));
  } catch (const std::exception&) {
    return static_cast<int>(report_current_exception());
  }
}
