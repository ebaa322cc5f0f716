#include "stream/pool.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <future>

namespace tenua::testing {
namespace {

// Piece 0 ends only once piece 5 has begun, so one other thread must do the four between.
class SlowStart final : public Job {
 public:
  struct Shared {
    int next = 0;
    std::promise<void> is_far_ahead;
  };
  explicit SlowStart(Shared& shared) : shared_(shared) {}

  bool claim(Lane& /*lane*/) override { return (piece_ = shared_.next++) < 10; }
  void run(Lane& lane) override {
    if (piece_ == 5) shared_.is_far_ahead.set_value();
    if (piece_ == 0) {
      EXPECT_EQ(shared_.is_far_ahead.get_future().wait_for(std::chrono::seconds(60)),
                std::future_status::ready);
    }
    lane.out() << static_cast<char>('0' + piece_);
  }

 private:
  Shared& shared_;
  int piece_ = 0;
};

TEST(Pool, ASlowPieceHoldsUpTheOutputButNoOtherThread) {
  const std::string path = ::testing::TempDir() + "tenua-pool-" + std::to_string(getpid());
  SlowStart::Shared shared;
  SlowStart one(shared);
  SlowStart other(shared);
  Output output(path);
  run_in_order(std::array<Job*, 2>{&one, &other}, output);
  output.commit();
  std::string written;
  std::ifstream(path) >> written;
  std::filesystem::remove(path);
  EXPECT_EQ(written, "0123456789");
}

}  // namespace
}  // namespace tenua::testing
