#include "support/parallel.hpp"

#include <atomic>

#include "smallx/support/error.hpp"
#include "testing.hpp"

namespace smallx {

TEST_CASE("parallel loops cover their range and pass exceptions on") {
  std::atomic<std::size_t> sum = 0;
  parallel_ranges(1, 1001, 7, [&](std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; ++i) sum += i;
  });
  CHECK(sum == 500500);
  CHECK_THROWS_AS(parallel_each(9, [](std::size_t) { throw LimitError("too far"); }), LimitError);
  CHECK_THROWS_AS(parallel_pair([] {}, [] { throw LimitError("too far"); }), LimitError);
  CHECK_THROWS_AS(parallel_pair([] { throw FileError("full"); }, [] {}), FileError);
}

TEST_CASE("a pipeline consumes in order what it produced") {
  for (const bool independent : {false, true}) {
    std::vector<std::size_t> slots(3);
    std::vector<std::size_t> seen;
    parallel_in_order(
        7, slots.size(), independent, [&](std::size_t i) { slots[i % 3] = i * i; },
        [&](std::size_t i) { seen.push_back(slots[i % 3]); });
    CHECK(seen == std::vector<std::size_t>{0, 1, 4, 9, 16, 25, 36});
  }
  CHECK_THROWS_AS(parallel_in_order(
                      5, 2, true, [](std::size_t) {}, [](std::size_t) { throw FileError("full"); }),
                  FileError);
}

}  // namespace smallx
