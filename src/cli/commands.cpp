#include "cli/commands.hpp"

namespace smallx::cli {

std::vector<Command> all_commands() {
  return {
      // Coefficient tables.
      coeffs_command(),

      // Claims.
      verify_command(),
      check_command(),

      // Functions at points.
      eval_command(),

      // Splitting functions.
      splitting_command(),

      plot_command(),
  };
}

}  // namespace smallx::cli
