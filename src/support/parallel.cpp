#include "support/parallel.hpp"

#include <tbb/blocked_range.h>
#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_group.h>

#include <exception>
#include <optional>

namespace smallx {

void parallel_ranges(std::size_t begin, std::size_t end, std::size_t grain,
                     const std::function<void(std::size_t, std::size_t)>& body) {
  if (begin >= end) return;
  if (end - begin <= grain) {
    body(begin, end);
    return;
  }
  // In an isolated context, a failure in an enclosing loop cannot leave this one silently unfinished.
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::parallel_for(
      tbb::blocked_range<std::size_t>(begin, end, grain),
      [&](const tbb::blocked_range<std::size_t>& range) { body(range.begin(), range.end()); }, context);
}

void parallel_each(std::size_t count, const std::function<void(std::size_t)>& body) {
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::parallel_for(std::size_t{0}, count, body, tbb::simple_partitioner(), context);
}

void parallel_pair(const std::function<void()>& here, const std::function<void()>& elsewhere) {
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::task_group group(context);
  group.run(elsewhere);
  std::exception_ptr failure;
  try {
    here();
  } catch (...) {
    failure = std::current_exception();
    group.cancel();
  }
  group.wait();
  if (failure) std::rethrow_exception(failure);
}

void with_thread_limit(int threads, const std::function<void()>& body) {
  std::optional<tbb::global_control> limit;
  if (threads > 0) limit.emplace(tbb::global_control::max_allowed_parallelism, threads);
  body();
}

}  // namespace smallx
