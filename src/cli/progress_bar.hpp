// A progress bar on standard error.
#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace smallx::cli {

/// Shows only on a terminal, and only once the work has taken half a second. Its clock runs between
/// updates, and it erases itself at the end.
class ProgressBar {
 public:
  ProgressBar(bool wanted, std::string label);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { stop(); }

  /// `fraction` runs from 0 to 1.
  void update(double fraction, std::string label);
  /// Erases the bar for good, so that the terminal is free for other output.
  void stop();

 private:
  void draw_until_stopped();

  std::mutex mutex_;
  std::condition_variable wake_;
  bool stopped_ = false;
  double fraction_ = 0;
  std::string label_;
  std::thread painter_;
};

}  // namespace smallx::cli
