#include <exception>

#include "smallx/splitting/splitting_functions.hpp"
#include "splitting/limits.hpp"
#include "support/parallel.hpp"

namespace smallx::splitting {

std::vector<SplittingFunctions> make_grid(const std::vector<GridPoint>& points) {
  for (const GridPoint& point : points) check_arguments(point);
  std::vector<std::optional<SplittingFunctions>> built(points.size());
  std::vector<std::exception_ptr> failures(points.size());
  parallel_each(points.size(), [&](std::size_t i) {
    try {
      built[i].emplace(points[i].alphas, points[i].nf, points[i].options);
    } catch (...) {
      failures[i] = std::current_exception();  // so that the first is reported, whatever the threads did
    }
  });
  std::vector<SplittingFunctions> grid;
  grid.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (failures[i]) std::rethrow_exception(failures[i]);
    grid.push_back(*built[i]);
  }
  return grid;
}

}  // namespace smallx::splitting
