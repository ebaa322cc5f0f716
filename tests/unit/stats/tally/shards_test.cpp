#include <gmock/gmock.h>

#include "stats/tally/state.hpp"
#include "unit/stats/records.hpp"

namespace tenua::stats {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

ShardFindings findings_of(const std::vector<Names>& shards) {
  Tally tally;
  for (const Names& lines : shards) tally.merge(read_state(write_state(tally_of(lines)), "s"));
  return check_shards(tally.parts);
}

TEST(Shards, AreCheckedByTheNumbersOfTheirPairs) {
  const Names first = numbered(0, 3, 20);
  const Names second = numbered(1, 3, 20);
  const Names last = numbered(2, 3, 20);
  const ShardFindings whole = findings_of({last, first, second});
  EXPECT_THAT(joined(joined(whole.doubled, whole.missing), whole.doubts), IsEmpty());
  EXPECT_THAT(findings_of({first, second}).missing, ElementsAre(HasSubstr("shard 2 of 3")));
  EXPECT_THAT(findings_of({second, last}).missing, ElementsAre(HasSubstr("shard 0 of 3")));
  EXPECT_THAT(findings_of({first, numbered(1, 3, 9), last}).missing,
              ElementsAre(HasSubstr("cut short")));
  EXPECT_THAT(findings_of({first, second, last, numbered(0, 2, 20)}).doubled,
              ElementsAre(HasSubstr("i=0")));
  EXPECT_THAT(findings_of({numbered(0, 1, 900), numbered(800, 1, 1000)}).doubled,
              ElementsAre(HasSubstr("1100 pairs")));
  EXPECT_THAT(findings_of({first, second, last, numbered(0, 1, 20, "b")}).doubled, IsEmpty());
  EXPECT_THAT(findings_of({joined(first, second), last}).doubts,
              ElementsAre(HasSubstr("cannot tell")));
}

}  // namespace
}  // namespace tenua::stats
