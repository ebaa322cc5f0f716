#include "run/watchdog.hpp"

#include <algorithm>
#include <chrono>

namespace tenua {

Watchdog::Watchdog(double timeout)
    : timeout_(timeout), thread_([this](const std::stop_token& stop) { watch(stop); }) {}

Deadline& Watchdog::add_deadline() {
  const std::lock_guard lock(mutex_);
  return deadlines_.emplace_back();
}

// Ticks are counted, and the clock is not read. So a run is never cut short, and time spent
// suspended (Ctrl-Z) is not held against it.
void Watchdog::watch(const std::stop_token& stop) {
  const double tick = timeout_ > 0 ? std::clamp(timeout_ / 20, 0.0002, 0.02) : 0.02;
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, stop, std::chrono::duration<double>(tick),
                         [&] { return stop.stop_requested(); })) {
    ++ticks_;
    for (Deadline& deadline : deadlines_) {
      const std::uint64_t run = deadline.run_;
      deadline.seen_for_ = run == deadline.seen_run_ ? deadline.seen_for_ + tick : 0;
      deadline.seen_run_ = run;
      if (timeout_ > 0 && deadline.seen_for_ >= timeout_) {
        deadline.late_run_ = run;
        deadline.is_late_ = true;
      }
    }
  }
}

}  // namespace tenua
