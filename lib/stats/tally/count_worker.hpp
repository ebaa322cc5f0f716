// Feeds the lines of a filter's input to a Counter.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "stats/tally/counter.hpp"

namespace tenua::stats {

// For a progress line, which has to make way for messages.
struct CountListener {
  std::function<void(std::uint64_t records)> on_progress;
  std::function<void()> before_bad_line;
};

class CountWorker final : public LineWorker {
 public:
  CountWorker(Counter& counter, CountListener listener)
      : counter_(counter), listener_(std::move(listener)) {}

  void process(std::string_view line, LineContext& context) override {
    try {
      counter_.count(line, &context);
    } catch (const SyntaxError&) {
      listener_.before_bad_line();
      throw;
    }
  }
  void end_block() override { listener_.on_progress(counter_.records()); }

 private:
  Counter& counter_;
  CountListener listener_;
};

}  // namespace tenua::stats
