#include "support/job.hpp"

#include <utility>

namespace smallx {
namespace {

constinit thread_local JobPlace place_of_thread;

}  // namespace

JobPlace JobPlace::current() { return place_of_thread; }

JobScope::JobScope(Job& job) : JobScope(JobPlace{&job}) {}

JobScope::JobScope(JobPlace place) : outer_(std::exchange(place_of_thread, place)) {}

JobScope::~JobScope() { place_of_thread = outer_; }

void checkpoint() {
  const Job* job = place_of_thread.job;
  if (job != nullptr && job->is_stopped()) throw Stopped();
}

}  // namespace smallx
