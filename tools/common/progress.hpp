// The progress line of a pipeline. Only tenua-stats draws one: it is the last tool, and the only
// one that is silent until the end.
//
// The line stands below the cursor's, at the right edge. So a message from another tool of the
// pipeline starts on a clean line, and its second line seldom reaches what is drawn there.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <thread>

namespace tenua::tools {

class Progress {
 public:
  // Does nothing unless it is wanted and standard error is a terminal.
  explicit Progress(bool is_wanted);
  // Erases the line.
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  void update(std::uint64_t records) { records_.store(records, std::memory_order_relaxed); }
  // Erases the line until its next drawing.
  void erase();

 private:
  void run();

  std::atomic<std::uint64_t> records_ = 0;
  std::mutex mutex_;
  std::condition_variable ended_;
  bool is_ended_ = false;
  bool is_drawn_ = false;
  std::thread thread_;
};

// The width of the terminal on that descriptor, else $COLUMNS, else 80.
std::size_t terminal_columns(int descriptor);

}  // namespace tenua::tools
