#include "stream/pool.hpp"

#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace tenua {
namespace {

// Unwinds a job whose turn will never come. Not a std::exception, so that no job catches it.
struct Abandoned {};

}  // namespace

class Pool {
 public:
  explicit Pool(Output& output) : output_(output) {}

  void work(Job& job) {
    Lane lane(*this);
    try {
      while (run_piece(job, lane)) pass_turn(lane);
    } catch (const Abandoned&) {
      return;
    } catch (...) {
      fail(lane, std::current_exception());
    }
  }

  void wait_for(std::uint64_t ticket) {
    std::unique_lock lock(turn_mutex_);
    turn_changed_.wait(lock, [&] { return turn_ == ticket || stopping_; });
    if (stopping_) throw Abandoned();
  }

  void stop() {
    const std::lock_guard lock(turn_mutex_);
    stopping_ = true;
    turn_changed_.notify_all();
  }

  Output& output() { return output_; }
  [[nodiscard]] const std::atomic<bool>& stopping() const { return stopping_; }
  [[nodiscard]] std::exception_ptr failure() const { return failure_; }

 private:
  bool run_piece(Job& job, Lane& lane) {
    {
      const std::lock_guard lock(claim_mutex_);
      lane.ticket_ = next_ticket_++;
      if (stopping_ || is_exhausted_) return false;
      is_exhausted_ = !job.claim(lane);
      if (is_exhausted_) return false;
    }
    job.run(lane);
    lane.flush();
    return true;
  }

  void pass_turn(Lane& lane) {
    lane.has_turn_ = false;
    const std::lock_guard lock(turn_mutex_);
    ++turn_;
    turn_changed_.notify_all();
  }

  void fail(Lane& lane, const std::exception_ptr& failure) {
    try {
      lane.stop();
      failure_ = failure;
    } catch (const Abandoned&) {
      return;  // an earlier piece has ended the run, so this one does not count
    }
  }

  Output& output_;
  std::mutex claim_mutex_;
  std::uint64_t next_ticket_ = 0;
  bool is_exhausted_ = false;
  std::mutex turn_mutex_;
  std::condition_variable turn_changed_;
  std::uint64_t turn_ = 0;
  std::atomic<bool> stopping_ = false;
  std::exception_ptr failure_;
};

void Lane::wait_for_turn() {
  pool_.wait_for(ticket_);
  has_turn_ = true;
}

void Lane::flush() {
  take_turn();
  pool_.output().write(out_.view());
  out_.clear();
}

void Lane::write(std::string_view bytes) {
  flush();
  pool_.output().write(bytes);
}

void Lane::stop() {
  take_turn();
  pool_.stop();
}

const std::atomic<bool>& Lane::stopping() const { return pool_.stopping(); }

void run_in_order(std::span<Job* const> jobs, Output& output) {
  Pool pool(output);
  {
    std::vector<std::jthread> threads;
    for (Job* job : jobs.subspan(1)) threads.emplace_back([&pool, job] { pool.work(*job); });
    pool.work(*jobs.front());
  }
  if (pool.failure()) std::rethrow_exception(pool.failure());
}

}  // namespace tenua
