#include "stream/pool.hpp"

#include <condition_variable>
#include <exception>
#include <map>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

namespace tenua {
namespace {

// Unwinds a job whose turn will never come. Not a std::exception, so that no job catches it.
struct Abandoned {};

constexpr std::size_t most_parked_pieces = 16;
constexpr std::size_t most_parked_bytes = std::size_t{1} << 21U;

}  // namespace

class Pool {
 public:
  explicit Pool(Output& output) : output_(output) {}

  void work(Job& job) {
    Lane lane(*this);
    try {
      while (run_piece(job, lane)) {
        if (park(lane)) continue;
        lane.flush();
        pass_turn(lane);
      }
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
    return true;
  }

  // A piece that is done before its turn is left for the lane that passes the turn to it. Waiting
  // would hold every thread to the pace of the slowest.
  bool park(Lane& lane) {
    const std::lock_guard lock(turn_mutex_);
    if (turn_ == lane.ticket_ || parked_.size() == most_parked_pieces ||
        parked_bytes_ + lane.out_.size() > most_parked_bytes) {
      return false;
    }
    parked_bytes_ += parked_.emplace(lane.ticket_, lane.out_.view()).first->second.size();
    lane.out_.clear();
    return true;
  }

  // The lane keeps the turn while it writes parked pieces, so a failure to write is its own.
  void pass_turn(Lane& lane) {
    std::unique_lock lock(turn_mutex_);
    while (!stopping_ && parked_.contains(turn_ + 1)) {
      const std::string piece = std::move(parked_.extract(++turn_).mapped());
      parked_bytes_ -= piece.size();
      lock.unlock();
      output_.write(piece);
      lock.lock();
    }
    lane.has_turn_ = false;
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
  std::map<std::uint64_t, std::string> parked_;  // by ticket
  std::size_t parked_bytes_ = 0;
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
