// Tells algorithms when their time is up, from a thread of its own, so that a timed run reads no
// clock and sets no timer.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <deque>
#include <mutex>
#include <thread>

namespace tenua {

// Has a cache line of its own, since its thread writes to it for every pair.
class alignas(64) Deadline {
 public:
  // Starts the time of another run.
  void start() {
    run_.store(run_.load(std::memory_order_relaxed) + 1, std::memory_order_relaxed);
    is_late_.store(false, std::memory_order_relaxed);
  }
  // For the algorithm to poll. It may still be set for the run before, so ask has_passed().
  [[nodiscard]] const std::atomic<bool>& is_late() const { return is_late_; }
  [[nodiscard]] bool has_passed() const { return late_run_ == run_; }

 private:
  friend class Watchdog;
  std::atomic<std::uint64_t> run_ = 1;
  std::atomic<std::uint64_t> late_run_ = 0;
  std::atomic<bool> is_late_ = false;
  std::uint64_t seen_run_ = 0;
  double seen_for_ = 0;
};

class Watchdog {
 public:
  // In seconds; 0 is no limit.
  explicit Watchdog(double timeout);

  Deadline& add_deadline();
  // Goes up every few milliseconds: a clock that costs one load.
  [[nodiscard]] std::uint64_t ticks() const { return ticks_.load(std::memory_order_relaxed); }

 private:
  void watch(const std::stop_token& stop);

  double timeout_;
  std::mutex mutex_;
  std::condition_variable_any wake_;
  std::deque<Deadline> deadlines_;
  std::atomic<std::uint64_t> ticks_ = 0;
  std::jthread thread_;
};

}  // namespace tenua
