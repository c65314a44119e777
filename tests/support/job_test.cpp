#include "support/job.hpp"

#include <atomic>
#include <cmath>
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

TEST_CASE("A step goes to the first work in it") {
  Job job;
  const JobScope scope(job);
  {
    Work whole(8);
    {
      const Step step(whole, 4);
      Work part(2);
      part.advance(1);
      CHECK(job.share() == 0.25);
      Work(1).advance(1);
      part.reach(0);
      part.advance(NAN);
      CHECK(job.share() == 0.25);
      part.advance(100);
      CHECK(job.share() == 0.5);
    }
    in_step(whole, 2, [] { Work(2).advance(1); });
    CHECK(job.share() == 0.75);
  }
  CHECK(job.share() == 1);
}

TEST_CASE("An attempt, or a step that fails, keeps only what it reported") {
  Job job;
  const JobScope scope(job);
  Work work(8);
  {
    const Attempt attempt(work, 0.5);
    Work(2).advance(1);
  }
  CHECK(work.left() == 6);
  CHECK_THROWS(in_step(work, 6, [] { throw std::exception(); }));
  CHECK(job.share() == 0.25);
}

TEST_CASE("Open work rises evenly as far as foreseen, and never ends by itself") {
  Job job;
  const JobScope scope(job);
  const OpenWork work(100);
  parallel_each(50, [](std::size_t) { count_seconds(1); });
  CHECK_THAT(job.share(), testing::WithinAbs(0.5, 0.03));
  count_seconds(1000);
  CHECK(job.share() > 0.95);
  CHECK(job.share() < 1);
}

TEST_CASE("The tasks of a loop share a job only as parallel steps") {
  Job job;
  const JobScope scope(job);
  parallel_each(4, [](std::size_t) { Work(1).advance(1); });
  CHECK(job.share() == 0);
  std::atomic<int> midway = 0;
  parallel_steps(4, [&](std::size_t) {
    Work work(2);
    work.advance(1);
    midway += job.share() >= 0.125 && job.share() <= 0.875 ? 1 : 0;
  });
  CHECK(midway == 4);
  CHECK(job.share() == 1);
}

}  // namespace
}  // namespace smallx
