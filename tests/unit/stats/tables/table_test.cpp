#include <gmock/gmock.h>

#include "stats/tables/table.hpp"

namespace tenua::stats {
namespace {

TEST(Figures, ChooseTheirUnitsAfterRounding) {
  EXPECT_EQ(show_time(0), "0 ns");
  EXPECT_EQ(show_time(41.26), "41.3 ns");
  EXPECT_EQ(show_time(999.7), "1.00 µs");
  EXPECT_EQ(show_time(999'700), "1.00 ms");
  EXPECT_EQ(show_time(7.2e12), "7200 s");
  EXPECT_EQ(show_share(1, 1e6), "<0.1%");
  EXPECT_EQ(show_share(999'999, 1e6), ">99.9%");
}

}  // namespace
}  // namespace tenua::stats
