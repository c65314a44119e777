// How a long computation tells its progress, and how it is stopped.
#pragma once

#include <atomic>

namespace smallx {

/// Unwinds the work of a stopped job. It is no std::exception, so that no handler of errors makes a verdict
/// or a message of it. A catch (...) must pass it on.
struct Stopped {};

/// A computation, as other threads see it. Any thread may call these functions at any time.
class Job {
 public:
  /// From now on, each checkpoint of this job throws Stopped.
  void stop() { is_stopped_ = true; }
  bool is_stopped() const { return is_stopped_; }
  /// The share of the work that is done, from 0 to 1. It never falls, and stays 0 while nothing is known.
  double share() const { return share_; }

 private:
  std::atomic<bool> is_stopped_ = false;
  std::atomic<double> share_ = 0;
};

/// Where a thread works. The loops of parallel.hpp carry it to their tasks.
struct JobPlace {
  Job* job = nullptr;

  static JobPlace current();
};

/// While it lives, what this thread computes belongs to the job.
class JobScope {
 public:
  explicit JobScope(Job& job);
  explicit JobScope(JobPlace place);
  JobScope(const JobScope&) = delete;
  JobScope& operator=(const JobScope&) = delete;
  ~JobScope();

 private:
  JobPlace outer_;
};

/// Throws Stopped if this thread's job was stopped. Like any exception, that must not meet C code, a
/// destructor or a half-filled cache. Every parallel loop is a checkpoint too.
void checkpoint();

}  // namespace smallx
