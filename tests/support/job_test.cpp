#include "support/job.hpp"

#include <atomic>
#include <exception>
#include <thread>
#include <type_traits>

#include "support/parallel.hpp"
#include "testing.hpp"

namespace smallx {
namespace {

static_assert(!std::is_base_of_v<std::exception, Stopped>);

TEST_CASE("A checkpoint throws only within the scope of a stopped job") {
  Job stopped;
  stopped.stop();
  CHECK_NOTHROW(checkpoint());
  {
    const JobScope scope(stopped);
    CHECK_THROWS_AS(checkpoint(), Stopped);
    {
      Job running;
      const JobScope inner(running);
      CHECK_NOTHROW(checkpoint());
    }
    CHECK_THROWS_AS(checkpoint(), Stopped);
  }
  CHECK_NOTHROW(checkpoint());
}

TEST_CASE("Every parallel loop carries the job to its tasks, and ends when it is stopped") {
  Job job;
  const JobScope scope(job);
  std::atomic<int> within = 0;
  const auto count = [&](auto...) { within += JobPlace::current().job == &job ? 1 : 0; };
  parallel_each(100, count);
  parallel_ranges(0, 100, 1,
                  [&](std::size_t first, std::size_t last) { parallel_each(last - first, count); });
  parallel_pair(count, count);
  parallel_in_order(100, 4, true, count, count);
  CHECK(within == 402);

  job.stop();
  CHECK_THROWS_AS(parallel_each(100, count), Stopped);
  CHECK_THROWS_AS(parallel_ranges(0, 100, 1, count), Stopped);
  CHECK_THROWS_AS(parallel_ranges(0, 1, 8, count), Stopped);
  CHECK_THROWS_AS(parallel_in_order(100, 4, false, count, count), Stopped);
  CHECK(within == 402);
  CHECK_THROWS_AS(parallel_pair(count, count), Stopped);
}

TEST_CASE("Stopping one job leaves the others alone") {
  std::atomic<bool> is_over = false;
  std::thread stopped_again_and_again([&] {
    while (!is_over) {
      Job job;
      const JobScope scope(job);
      try {
        parallel_each(50, [&](std::size_t) { job.stop(); });
      } catch (const Stopped&) {
        std::this_thread::yield();
      }
    }
  });
  std::atomic<int> done = 0;
  const auto work = [&] { parallel_each(20000, [&](std::size_t) { ++done; }); };
  CHECK_NOTHROW(work());
  Job job;
  const JobScope scope(job);
  CHECK_NOTHROW(work());
  is_over = true;
  stopped_again_and_again.join();
  CHECK(done == 40000);
}

}  // namespace
}  // namespace smallx
