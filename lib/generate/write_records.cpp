#include "generate/write_records.hpp"

#include <algorithm>
#include <deque>

#include "stream/pool.hpp"

namespace tenua {
namespace {

constexpr double piece_bytes = 1 << 18;
// A piece is cut by an estimate, so it may turn out much larger.
constexpr std::size_t most_held_bytes = 1 << 22;

// Pairs with evenly spaced numbers.
struct Stretch {
  std::uint64_t first = 0;
  std::uint64_t count = 0;
  std::uint64_t step = 1;
};

Stretch resolve(const Selection& selection, std::uint64_t total) {
  const auto [start, count, shard, shards] = selection;
  const std::uint64_t span = std::min(count, total - std::min(start, total));
  const std::uint64_t phase = start % shards;
  const std::uint64_t skipped = shard >= phase ? shard - phase : shards - (phase - shard);
  if (skipped >= span) return {};
  return {start + skipped, (span - skipped - 1) / shards + 1, shards};
}

class GenJob final : public Job {
 public:
  GenJob(const Generator& generator, Stretch& unclaimed)
      : original_(generator),
        unclaimed_(unclaimed),
        most_pairs_(1 + static_cast<std::uint64_t>(piece_bytes / generator.line_bytes())) {}

  bool claim(Lane& /*lane*/) override {
    piece_ = unclaimed_;
    piece_.count = std::min(piece_.count, most_pairs_);
    unclaimed_.first += piece_.count * piece_.step;
    unclaimed_.count -= piece_.count;
    return piece_.count > 0;
  }

  void run(Lane& lane) override {
    // Made by its own thread, its small buffers share no cache line with another thread's.
    if (!generator_) generator_ = original_.clone();
    Text& out = lane.out();
    for (std::uint64_t done = 0; done < piece_.count; ++done) {
      const std::size_t whole = out.size();
      try {
        generator_->write(piece_.first + done * piece_.step, out);
      } catch (const std::exception&) {
        out.resize(whole);  // the records before the bad one still count
        lane.flush();
        throw;
      }
      if (out.size() > most_held_bytes) lane.flush();
    }
  }

 private:
  const Generator& original_;
  std::unique_ptr<Generator> generator_;
  Stretch& unclaimed_;
  std::uint64_t most_pairs_;
  Stretch piece_;
};

}  // namespace

void write_records(const Generator& generator, const Selection& selection, std::uint64_t jobs,
                   Output& output) {
  Stretch unclaimed = resolve(selection, generator.count());
  std::deque<GenJob> workers;
  std::vector<Job*> pointers;
  while (pointers.size() < jobs) pointers.push_back(&workers.emplace_back(generator, unclaimed));
  run_in_order(pointers, output);
}

}  // namespace tenua
