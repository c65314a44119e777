#include "export/analytic_plots.hpp"
#include "export/plot.hpp"
#include "export/splitting_plots.hpp"

namespace smallx::output {

std::vector<Plot> all_plots() {
  const std::vector<std::vector<Plot>> groups{
      // The all-order functions.
      analytic_plots(),

      // The splitting functions.
      splitting_plots(),
  };
  std::vector<Plot> plots;
  for (const auto& group : groups) plots.insert(plots.end(), group.begin(), group.end());
  return plots;
}

}  // namespace smallx::output
