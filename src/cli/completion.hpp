// Scripts that complete the command line in a shell.
#pragma once

#include <string>

namespace smallx::cli {

std::string bash_completion();
std::string zsh_completion();
std::string fish_completion();

}  // namespace smallx::cli
