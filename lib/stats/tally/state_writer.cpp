#include <fmt/format.h>
#include <fmt/ranges.h>

#include <span>

#include "stats/tally/state.hpp"
#include "stream/tags.hpp"

namespace tenua::stats {
namespace {

std::string field(const std::string& name) { return " =" + escape_tag_value(name); }

std::string fields(const std::vector<std::string>& names) {
  std::string text;
  for (const std::string& name : names) text += field(name);
  return text;
}

std::string field(const Sum& sum) {
  return sum.high == 0 ? fmt::format(" {:x}", sum.low)
                       : fmt::format(" {:x}{:032x}", sum.high, sum.low);
}

std::string fields(const Moments& moments) {
  return fmt::format(" {} {} {}{}{}", moments.count, moments.least, moments.most,
                     field(moments.total), field(moments.squares));
}

void write_part(const Part& part, std::string& text) {
  const Shard shard = part.shard.value_or(Shard{0, 0});
  text += fmt::format("part {} {} {} {} {}{}\n", part.records, part.has_bad_input ? 1 : 0,
                      part.fingerprint, shard.index, shard.count, fields(part.algorithms));
  for (const auto& [key, numbers] : part.streams) {
    const auto& [gen, seed, algo] = key;
    text += fmt::format("stream{} {} {} {} {}\n", fields({gen, seed, algo}), numbers.first,
                        numbers.stride, numbers.count, numbers.first_pair);
  }
}

std::string fields(const Sketch& sketch) {
  std::string text;
  for (const auto& [value, times] : sketch.histogram()) text += fmt::format(" {} {}", value, times);
  return text;
}

void write_sets(const Sets& sets, std::string& text) {
  text +=
      fmt::format("sets {} {} {}", sets.partial, sets.counted, sets.huge.empty() ? "-" : sets.huge);
  for (const Sets::Cost& cost : sets.costs) text += field(cost.total) + field(cost.members);
  if (sets.sizes.moments.count > 0) text += fields(sets.sizes.moments) + fields(sets.sizes.sketch);
  text += '\n';
}

void write_cell(const CellKey& key, const Cell& cell, int version, std::string& text) {
  const std::span verdicts(cell.verdicts.data(),
                           version == 1 ? syntactic_verdict_count : verdict_count);
  text += fmt::format("cell{} {}{} {} {} {}{}\n", field(key.algo), outcome_name(key.outcome),
                      fields(cell.lengths), cell.skipped, cell.fingerprint,
                      fmt::join(verdicts, " "), fields(key.extras));
  for (const Measure measure : all_measures) {
    const Sample* sample = cell.find(measure);
    if (sample == nullptr) continue;
    const Paired& paired = sample->paired;
    text += fmt::format("sample {}{} {} {}", measure_name(measure), fields(sample->moments),
                        sample->fingerprint, paired.count);
    for (const Sum& sum :
         {paired.own, paired.base, paired.own_squares, paired.base_squares, paired.products}) {
      text += field(sum);
    }
    text += fields(sample->sketch) + '\n';
  }
  if (cell.sets.count() > 0) write_sets(cell.sets, text);
}

}  // namespace

std::string write_state(const Tally& tally) {
  const int version = tally.has_sets() ? 2 : 1;
  std::string text = fmt::format("tenua-stats state {}\nby{}\nbaseline{}\nalgorithms{}\n", version,
                                 fields(tally.by), tally.baseline ? field(*tally.baseline) : "",
                                 fields(tally.algorithms));
  for (const Part& part : tally.parts) write_part(part, text);
  for (const auto& [batch_key, batch] : tally.batches) {
    text += fmt::format("batch{}{} {}{}\n", field(batch_key.gen), field(batch_key.spoil),
                        batch_key.n ? std::to_string(*batch_key.n) : "-",
                        fields(batch.adjacent_lengths));
    for (const auto& [key, cell] : batch.cells) write_cell(key, cell, version, text);
  }
  return text + "end\n";
}

}  // namespace tenua::stats
