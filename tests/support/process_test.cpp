#include "support/process.hpp"

#include <atomic>

#include "smallx/support/error.hpp"
#include "support/parallel.hpp"
#include "testing.hpp"

namespace smallx {

TEST_CASE("a program gets its input and its arguments untouched") {
  CHECK(run_process({"cat"}, "one\ntwo").output == "one\ntwo");
  CHECK(run_process({"echo", "$HOME; *"}).output == "$HOME; *\n");
  CHECK(run_process({"false"}).status == 1);
  CHECK_THROWS_AS(run_process({"smallx-no-such-program"}), FileError);
}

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

}  // namespace smallx
