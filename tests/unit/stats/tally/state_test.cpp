#include <gmock/gmock.h>

#include "stats/tally/state.hpp"
#include "unit/stats/records.hpp"

namespace tenua::stats {
namespace {

using ::testing::HasSubstr;

TEST(State, ReadsBackAndRefusesEveryTruncation) {
  const Names lines = joined(
      numbered(0, 1, 3), {"x = a\tTIMEOUT\tgen=%20%0A n=3 algo= skipped=1",
                          "c(k) |- k(x, y) = k(y, x)\t{} | {x <- y}\talgo=a ns=5 verdict=redundant",
                          "x <=? a\t{x <- a} | ...\talgo=b"});
  const std::string text = write_state(tally_of(lines, "a"));
  EXPECT_EQ(write_state(read_state(text, "s")), text);
  for (std::size_t size = 0; size + 1 < text.size(); ++size) {
    EXPECT_THROW(read_state(text.substr(0, size), "s"), StatsError) << size;
  }
}

TEST(State, RefusesCountsThatDisagree) {
  std::string text = write_state(tally_of(numbered(0, 1, 3)));
  text.replace(text.find("part 3"), 6, "part 4");
  EXPECT_THAT([&] { read_state(text, "s"); },
              ::testing::ThrowsMessage<StatsError>(HasSubstr("as many records")));
}

}  // namespace
}  // namespace tenua::stats
