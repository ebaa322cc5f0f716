#include <gmock/gmock.h>

#include "stats/plots/plot.hpp"

namespace tenua::stats {
namespace {

TEST(Plot, StringsAreInert) {
  EXPECT_EQ(gnuplot_string("`a` @b \"c\" \\\n"), R"("\140a\140 \100b \"c\" \134\134x0a")");
}

}  // namespace
}  // namespace tenua::stats
