// The subcommands, each defined in its own file.
#pragma once

#include "cli/command.hpp"

namespace smallx::cli {

Command coeffs_command();
Command verify_command();
Command eval_command();
Command check_command();
Command splitting_command();
Command plot_command();

}  // namespace smallx::cli
