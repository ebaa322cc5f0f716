// A tally as text, for --save-state and --merge. Each line is a keyword and its fields, with one
// space between them. A name is written as = and its escaped value, and a sum in hexadecimal:
//
//   tenua-stats state VERSION
//   by NAME...
//   baseline [NAME]
//   algorithms NAME...
//   part RECORDS BAD_INPUT FINGERPRINT SHARD SHARDS ALGORITHM...    (SHARDS is 0 without a label)
//     stream GEN SEED ALGORITHM FIRST STRIDE COUNT FIRST_PAIR
//   batch GEN SPOIL N MOMENTS                                       (N is - if there is none)
//     cell ALGORITHM OUTCOME MOMENTS SKIPPED FINGERPRINT VERDICT_COUNT... EXTRA...
//       sample MEASURE MOMENTS FINGERPRINT PAIRED [VALUE TIMES]...
//       sets PARTIAL COUNTED HUGE (TOTAL MEMBERS)x3 [MOMENTS [VALUE TIMES]...]    (HUGE may be -)
//   end
//
// Version 1 has eight verdicts and no sets. It is still written where it can say everything, so
// that older programs can merge it.
//
// A change of meaning needs a new version number, and every older version must still load.
#pragma once

#include <string>
#include <string_view>

#include "stats/tally/tally.hpp"

namespace tenua::stats {

std::string write_state(const Tally& tally);

// Takes any bytes. Throws StatsError, as "NAME:LINE:COLUMN: what was expected", unless they are a
// whole state whose counts agree with each other.
Tally read_state(std::string_view text, const std::string& name);

}  // namespace tenua::stats
