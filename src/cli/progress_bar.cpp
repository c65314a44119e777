#include "cli/progress_bar.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <utility>

namespace smallx::cli {

ProgressBar::ProgressBar(bool wanted, std::string label) : label_(std::move(label)) {
  if (wanted && isatty(STDERR_FILENO) != 0) painter_ = std::thread([this] { draw_until_stopped(); });
}

void ProgressBar::update(double fraction, std::string label) {
  const std::lock_guard lock(mutex_);
  fraction_ = std::clamp(fraction, 0.0, 1.0);
  label_ = std::move(label);
}

void ProgressBar::stop() {
  if (!painter_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    stopped_ = true;
  }
  wake_.notify_one();
  painter_.join();
}

void ProgressBar::draw_until_stopped() {
  using namespace std::chrono_literals;
  constexpr int kCells = 30;
  const auto start = std::chrono::steady_clock::now();
  std::size_t shown = 0;
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, shown == 0 ? 500ms : 200ms, [this] { return stopped_; })) {
    const std::string line = fmt::format(
        "[{:<{}}] {:3}%  {}  {} s", std::string(static_cast<int>(fraction_ * kCells), '#'), kCells,
        static_cast<int>(100 * fraction_), label_, (std::chrono::steady_clock::now() - start) / 1s);
    shown = std::max(shown, line.size());
    std::fputs(fmt::format("\r{:<{}}", line, shown).c_str(), stderr);
  }
  if (shown > 0) std::fputs(("\r" + std::string(shown, ' ') + "\r").c_str(), stderr);
}

}  // namespace smallx::cli
