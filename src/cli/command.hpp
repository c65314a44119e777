// A subcommand: what it accepts, and what it does.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "smallx/support/error.hpp"

namespace smallx::cli {

enum class Status { done = 0, refuted = 1, bad_input = 2, undecided = 3 };

enum class Arity { flag, one, many };

struct Option {
  std::string name;  ///< "--order", or "FAMILY" for a positional argument.
  std::string value_name;
  std::string help;
  Arity arity = Arity::one;
};

/// Runs `read`, and names the option in any complaint.
template <class Read>
auto for_option(const std::string& option, const Read& read) {
  try {
    return read();
  } catch (const InputError& error) {
    throw InputError(option + ": " + error.what());
  }
}

/// The values given on the command line. Each reader throws an InputError that names the option.
class Arguments {
 public:
  explicit Arguments(std::map<std::string, std::vector<std::string>> values) : values_(std::move(values)) {}

  bool has(const std::string& name) const { return values_.contains(name); }
  std::vector<std::string> list(const std::string& name) const;
  std::optional<std::string> text(const std::string& name) const;
  std::string required(const std::string& name) const;
  std::optional<int> integer(const std::string& name, int lowest, int highest) const;
  std::optional<double> real(const std::string& name) const;
  /// The matching one of `choices`, in any letter case; the first of them if the option is absent.
  std::string choice(const std::string& name, const std::vector<std::string>& choices) const;

  /// --format, else the one of `formats` that the extension of -o means, else the first of them.
  std::string format(const std::vector<std::string>& formats) const;
  /// The path of -o; empty for standard output.
  std::string output_path() const { return text("--output").value_or(""); }
  /// Prints "smallx: <message>" on standard error, unless --quiet was given.
  void inform(const std::string& message) const;

 private:
  std::map<std::string, std::vector<std::string>> values_;
};

/// Every command also gets --format, -o, --threads and --quiet.
struct Command {
  std::string name;
  std::string summary;
  std::string examples;  ///< The end of --help.
  std::vector<Option> options;
  std::vector<std::string> formats;
  std::function<Status(const Arguments&)> run;
};

std::vector<Command> all_commands();

}  // namespace smallx::cli
