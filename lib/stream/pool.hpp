// Runs pieces of work on several threads, and keeps their output in order.
//
// Each thread claims a piece, works on it into a buffer of its own, waits until all earlier pieces
// are done, and writes; or leaves the piece in a small store for the thread before it to write. So
// memory is one piece a thread, and that store. Whatever depends on earlier pieces (numbering a
// line, counting failures) only has to take its turn first.
#pragma once

#include <atomic>
#include <cstdint>
#include <span>

#include "stream/output.hpp"
#include "syntax/buffer.hpp"

namespace tenua {

class Pool;

// One thread's way to the output.
class Lane {
 public:
  explicit Lane(Pool& pool) : pool_(pool) {}

  Text& out() { return out_; }
  // Waits until all earlier pieces are done. From then to the end of this piece, no other lane has
  // the turn, so state that is shared between lanes may be used.
  void take_turn() {
    if (!has_turn_) wait_for_turn();
  }
  // Takes the turn, and writes what out() holds.
  void flush();
  // Takes the turn, and writes what out() holds and then these bytes, without copying them.
  void write(std::string_view bytes);
  // Takes the turn, and ends the run after this piece: later ones leave no output.
  void stop();
  [[nodiscard]] const std::atomic<bool>& stopping() const;

 private:
  friend class Pool;
  void wait_for_turn();

  Pool& pool_;
  Text out_;
  std::uint64_t ticket_ = 0;
  bool has_turn_ = false;
};

// One thread's work.
class Job {
 public:
  virtual ~Job() = default;
  // Takes the next piece, or returns false if there is none. Never runs beside another claim().
  virtual bool claim(Lane& lane) = 0;
  virtual void run(Lane& lane) = 0;
};

// Gives each job a thread; the first gets the caller's. An exception from a job takes its turn as
// output does, ends the run, and is thrown again here.
void run_in_order(std::span<Job* const> jobs, Output& output);

}  // namespace tenua
