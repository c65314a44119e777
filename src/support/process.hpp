// Running another program, without a shell.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace smallx {

struct ProcessResult {
  int status;  ///< The exit status, or 128 plus the signal that ended the program.
  std::string output;
  std::string errors;
};

/// Runs command[0], found on the PATH, in `folder` if one is given. Throws FileError if it cannot start.
ProcessResult run_process(const std::vector<std::string>& command, std::string_view input = {},
                          const std::string& folder = {});

}  // namespace smallx
