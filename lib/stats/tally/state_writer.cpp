#include <fmt/format.h>
#include <fmt/ranges.h>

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

void write_cell(const CellKey& key, const Cell& cell, std::string& text) {
  text += fmt::format("cell{} {}{} {} {} {}{}\n", field(key.algo), outcome_name(key.outcome),
                      fields(cell.lengths), cell.skipped, cell.fingerprint,
                      fmt::join(cell.verdicts, " "), fields(key.extras));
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
    for (const auto& [value, times] : sample->sketch.histogram()) {
      text += fmt::format(" {} {}", value, times);
    }
    text += '\n';
  }
}

}  // namespace

std::string write_state(const Tally& tally) {
  std::string text =
      fmt::format("tenua-stats state 1\nby{}\nbaseline{}\nalgorithms{}\n", fields(tally.by),
                  tally.baseline ? field(*tally.baseline) : "", fields(tally.algorithms));
  for (const Part& part : tally.parts) write_part(part, text);
  for (const auto& [batch_key, batch] : tally.batches) {
    text += fmt::format("batch{}{} {}{}\n", field(batch_key.gen), field(batch_key.spoil),
                        batch_key.n ? std::to_string(*batch_key.n) : "-",
                        fields(batch.adjacent_lengths));
    for (const auto& [key, cell] : batch.cells) write_cell(key, cell, text);
  }
  return text + "end\n";
}

}  // namespace tenua::stats
