// How a long computation tells its progress, and how it is stopped.
//
// A function that knows its parts declares a Work, and gives each long part a Step:
//
//   Work work(10);
//   { const Step step(work, 7); solve(); }  // A Work in solve() divides these seven tenths further.
//   for (int i = 0; i < 3; ++i) { write(i); work.advance(1); }
//
// A job or a step goes to the first Work that is declared in it; any other reports nothing. So a function
// need not know how often it is called. Code that cannot foresee its parts declares an OpenWork, which moves
// by what the functions below it say that they cost. All of these are local variables, and none affects a
// result.
#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <mutex>
#include <optional>
#include <utility>

namespace smallx {

/// Unwinds the work of a stopped job. It is no std::exception, so that no handler of errors makes a verdict
/// or a message of it. A catch (...) must pass it on.
struct Stopped {};

/// Throws Stopped if this thread's job was stopped. Like any exception, that must not meet C code, a
/// destructor or a half-filled cache. Each task of a parallel loop, each Step and each report is one too.
void checkpoint();

/// For a loop whose turns are too short for a checkpoint each.
inline void checkpoint_at_times(std::size_t turn) {
  constexpr std::size_t kTurns = 1024;
  if (turn % kTurns == kTurns - 1) checkpoint();
}

/// A part of a job, in shares of the whole job. The job's mutex guards it.
struct JobPart {
  JobPart* whole = nullptr;
  double size = 0;
  double done = 0;
  bool is_divided = false;
};

/// A computation, as other threads see it. Any thread may call these functions at any time.
class Job {
 public:
  Job() = default;
  /// `watcher` runs at each checkpoint, on the thread that reaches it.
  explicit Job(std::function<void()> watcher) : watcher_(std::move(watcher)) {}

  /// From now on, each checkpoint of this job throws Stopped.
  void stop() { is_stopped_ = true; }
  bool is_stopped() const { return is_stopped_; }
  /// The share of the work that is done, from 0 to 1. It never falls, and stays 0 while nothing is known.
  double share() const;

 private:
  friend class JobScope;
  friend class Step;
  friend class Work;
  friend void checkpoint();

  std::function<void()> watcher_;
  std::atomic<bool> is_stopped_ = false;
  mutable std::mutex mutex_;
  JobPart all_{nullptr, 1};
};

class OpenWork;

/// Where a thread works. The loops of parallel.hpp carry it to their tasks.
struct JobPlace {
  Job* job = nullptr;
  JobPart* part = nullptr;  ///< For the first Work to divide.
  OpenWork* open_work = nullptr;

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

/// Work of a known amount, in any unit. The tasks of a parallel loop may share it.
class Work {
 public:
  explicit Work(double total);
  ~Work();

  /// This much more is done.
  void advance(double amount);
  /// This much is done in all.
  void reach(double amount);
  double left() const;

 private:
  friend class OpenWork;
  friend class Step;

  double size_of(double amount) const { return amount / total_ * part_->size; }

  double total_;
  Job* job_ = nullptr;
  JobPart* part_ = nullptr;  ///< Null if this work reports nothing.
  int exceptions_ = 0;
  std::optional<JobScope> scope_;
};

/// Work whose parts show only as it goes. They tell their costs in seconds: rough estimates from their sizes,
/// for one core. The share rises evenly through the seconds that are foreseen, and ever more slowly after
/// them.
class OpenWork {
 public:
  explicit OpenWork(double foreseen_seconds = 0);

 private:
  friend class Step;

  /// The share that the next seconds are worth.
  double take(double seconds);

  Work work_{1};
  double foreseen_seconds_;
  std::atomic<double> seconds_ = 0;
  std::optional<JobScope> scope_;
};

/// While it lives, this thread does a part of some work. That is done when it ends, unless an exception ends
/// it.
class Step {
 public:
  Step(Work& work, double amount);
  /// A part of the OpenWork around it. Without one it has no effect.
  explicit Step(double seconds);
  ~Step();

 private:
  friend class Attempt;

  void begin(Work& work, double amount);

  Job* job_ = nullptr;
  JobPart part_;
  bool is_done_at_end_ = true;
  int exceptions_ = 0;
  std::optional<JobScope> scope_;
};

/// The result of `body`, which is a Step.
template <class Body>
auto in_step(Work& work, double amount, const Body& body) {
  const Step step(work, amount);
  return body();
}

/// A Step that may prove short or in vain. It may take this share of what is left of the work, but keeps only
/// what was reported in it.
class Attempt {
 public:
  Attempt(Work& work, double share) : step_(work, share * work.left()) { step_.is_done_at_end_ = false; }

 private:
  Step step_;
};

/// A Step that is over at once: for a cost that has no parts.
void count_seconds(double seconds);

}  // namespace smallx
