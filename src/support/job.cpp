#include "support/job.hpp"

#include <algorithm>
#include <cmath>
#include <exception>

namespace smallx {
namespace {

constinit thread_local JobPlace place_of_thread;

/// Ignores what would go backwards or beyond the part, and what is no number.
void add_done(JobPart& part, double size) {
  for (JobPart* each = &part; each != nullptr && size > 0; each = each->whole) {
    size = std::min(size, each->size - each->done);
    each->done = std::min(each->done + size, each->size);
  }
}

/// Past the foreseen time, a quarter of what was left remains after 15 times as long again.
double share_after(double seconds, double foreseen) {
  constexpr double kShareOfForeseen = 0.95;
  constexpr double kTooShortToTrust = 0.02;
  constexpr double kTypicalSeconds = 1;
  const double even = kShareOfForeseen * std::min(seconds, foreseen) / (foreseen + kTooShortToTrust);
  const double beyond = std::max(seconds - foreseen, 0.0) / std::max(foreseen, kTypicalSeconds);
  return 1 - (1 - even) / std::sqrt(1 + beyond);
}

}  // namespace

void checkpoint() {
  const Job* job = place_of_thread.job;
  if (job == nullptr) return;
  if (job->watcher_) job->watcher_();
  if (job->is_stopped()) throw Stopped();
}

double Job::share() const {
  const std::scoped_lock lock(mutex_);
  return all_.done;
}

JobPlace JobPlace::current() { return place_of_thread; }

JobScope::JobScope(Job& job) : JobScope(JobPlace{&job, &job.all_}) {}

JobScope::JobScope(JobPlace place) : outer_(std::exchange(place_of_thread, place)) {}

JobScope::~JobScope() { place_of_thread = outer_; }

Work::Work(double total) : total_(total) {
  const JobPlace place = place_of_thread;
  if (place.part == nullptr) return;
  const std::scoped_lock lock(place.job->mutex_);
  if (std::exchange(place.part->is_divided, true)) return;
  job_ = place.job;
  part_ = place.part;
  exceptions_ = std::uncaught_exceptions();
  scope_.emplace(JobPlace{job_});
}

// A step finishes its own part, and this finishes the job.
Work::~Work() {
  if (part_ == nullptr || part_->whole != nullptr || std::uncaught_exceptions() > exceptions_) return;
  const std::scoped_lock lock(job_->mutex_);
  add_done(*part_, part_->size);
}

void Work::advance(double amount) {
  checkpoint();
  if (part_ == nullptr) return;
  const std::scoped_lock lock(job_->mutex_);
  add_done(*part_, size_of(amount));
}

void Work::reach(double amount) {
  checkpoint();
  if (part_ == nullptr) return;
  const std::scoped_lock lock(job_->mutex_);
  add_done(*part_, size_of(amount) - part_->done);
}

double Work::left() const {
  if (part_ == nullptr || part_->size == 0) return total_;
  const std::scoped_lock lock(job_->mutex_);
  return total_ * (1 - part_->done / part_->size);
}

OpenWork::OpenWork(double foreseen_seconds) : foreseen_seconds_(foreseen_seconds) {
  if (work_.part_ != nullptr) scope_.emplace(JobPlace{work_.job_, nullptr, this});
}

double OpenWork::take(double seconds) {
  if (!(seconds > 0)) return 0;
  const double before = seconds_.fetch_add(seconds);
  return share_after(before + seconds, foreseen_seconds_) - share_after(before, foreseen_seconds_);
}

Step::Step(Work& work, double amount) {
  checkpoint();
  if (work.part_ != nullptr) begin(work, amount);
}

Step::Step(double seconds) {
  checkpoint();
  if (OpenWork* open = place_of_thread.open_work) begin(open->work_, open->take(seconds));
}

void Step::begin(Work& work, double amount) {
  const double size = work.size_of(amount);
  job_ = work.job_;
  part_ = {work.part_, size > 0 ? std::min(size, work.part_->size) : 0};
  exceptions_ = std::uncaught_exceptions();
  scope_.emplace(JobPlace{job_, &part_});
}

Step::~Step() {
  if (job_ == nullptr || !is_done_at_end_ || std::uncaught_exceptions() > exceptions_) return;
  const std::scoped_lock lock(job_->mutex_);
  add_done(part_, part_.size);
}

void count_seconds(double seconds) { const Step step(seconds); }

}  // namespace smallx
