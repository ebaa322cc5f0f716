#include "stats/tally/counter.hpp"

#include <fmt/format.h>

#include <bit>
#include <cstring>
#include <limits>

#include "stream/tags.hpp"
#include "syntax/unicode.hpp"

namespace tenua::stats {
namespace {

// Fingerprints are saved, so these two must never change. No table is keyed by them.
std::uint64_t mixed(std::uint64_t state, std::uint64_t word) {
  const Wide product = Wide{state ^ word ^ 0x243f6a8885a308d3ULL} * 0x9e3779b97f4a7c15ULL;
  return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64U);
}

std::uint64_t hashed(std::string_view text, std::uint64_t state = 0) {
  const auto word_at = [&](std::size_t offset) {
    std::uint64_t word = 0;
    std::memcpy(&word, &text[offset], sizeof word);
    return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
  };
  std::uint64_t last = 0;
  if (text.size() < sizeof last) {
    for (const char byte : text) last = last << 8U | static_cast<unsigned char>(byte);
  } else {
    for (std::size_t offset = 0; offset + sizeof last < text.size(); offset += sizeof last) {
      state = mixed(state, word_at(offset));
    }
    last = word_at(text.size() - sizeof last);
  }
  return mixed(mixed(state, last), text.size());
}

[[noreturn]] void refuse(Tag tag, std::string_view wanted, std::string_view line,
                         std::size_t tags_offset) {
  // The tag is a view of a tidied copy, so its place in the line has to be looked for.
  const std::string sought = fmt::format("{}={}", tag.key, tag.value);
  std::size_t offset = line.find(sought, tags_offset);
  while (offset != std::string_view::npos && offset > tags_offset && line[offset - 1] != ' ') {
    offset = line.find(sought, offset + 1);
  }
  throw SyntaxError(
      offset == std::string_view::npos ? tags_offset : offset + tag.key.size() + 1,
      fmt::format("expected {} after {}=, found '{}'", wanted, tag.key, excerpt(tag.value)));
}

bool is_whole_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace

Counter::Counter(Tally& tally, bool describes_part, const RecordOptions& options)
    : tally_(tally),
      describes_part_(describes_part),
      extra_tags_(tally.extra_tags()),
      record_(options) {
  key_.extras.resize(extra_tags_.size());
}

void Counter::read_tags(std::string_view line, Tags& tags) const {
  const auto number = [&](Tag tag) {
    const std::optional<std::uint64_t> value = tag_number(tag.value);
    if (!value) refuse(tag, "a whole number below 2^64", line, record_.tags_offset());
    return *value;
  };
  for (const Tag tag : record_.tag_list()) {
    if (tag.key == "gen") {
      tags.gen = tag.value;
    } else if (tag.key == "algo") {
      tags.algo = tag.value;
    } else if (tag.key == "ns") {
      tags.figures[static_cast<std::size_t>(Measure::ns)] = number(tag);
    } else if (tag.key == "seed") {
      tags.seed = tag.value;
    } else if (tag.key == "i") {
      tags.i = tag.value;
    } else if (tag.key == "n") {
      tags.n = number(tag);
    } else if (tag.key == "core_ns") {
      tags.figures[static_cast<std::size_t>(Measure::core_ns)] = number(tag);
    } else if (tag.key == "steps") {
      tags.figures[static_cast<std::size_t>(Measure::steps)] = number(tag);
    } else if (tag.key == "spoil") {
      tags.spoil = tag.value;
    } else if (tag.key == "skipped") {
      tags.is_skipped = number(tag) != 0;
    } else if (tag.key == "verdict") {
      tags.verdict = verdict_of_name(tag.value);
      if (!tags.verdict) refuse(tag, "a verdict of tenua-check", line, record_.tags_offset());
    } else if (tag.key == "unifiers") {
      tags.unifiers = tag.value;
    }
  }
}

// Judging a substitution is the checker's work, so one in brackets is not even read.
Outcome Counter::read_outcome(const Tags& tags, Members& members, std::string_view line) {
  if (tags.verdict == Verdict::malformed) return Outcome::garbled;
  const std::string_view text = record_.answer_text();
  if (!record_.problem().is_syntactic()) return read_set(tags, members, line);
  if (text == "?" && !tags.algo.empty() && (tags.unifiers == "0" || tags.unifiers == "1")) {
    return tags.unifiers == "0" ? Outcome::fail : Outcome::unified;  // from --count
  }
  if ((text.front() == '{' && text.back() == '}') || (text.front() == '[' && text.back() == ']')) {
    return Outcome::unified;
  }
  if (const std::optional<Outcome> outcome = outcome_of_word(text)) return *outcome;
  record_.read_answer(answer_);
  return answer_.outcome;
}

// A set is read only if no tag gives its size.
Outcome Counter::read_set(const Tags& tags, Members& members, std::string_view line) {
  const std::string_view text = record_.answer_text();
  members.is_counted = text == "?" && tags.unifiers;
  if (const std::optional<Outcome> word = outcome_of_word(text); word && !members.is_counted) {
    return is_failure(*word) ? Outcome::fail : *word;
  }
  const bool is_listed =
      (text.starts_with('{') && !text.starts_with("{\"")) || text.starts_with('[');
  if (!tags.unifiers || !(is_listed || members.is_counted)) {
    record_.read_answer(set_);
    members.size = set_.members.size();
    members.is_partial = !set_.is_complete;
    return set_.outcome;
  }
  const std::string_view digits = *tags.unifiers;
  const std::optional<std::uint64_t> size = tag_number(digits);
  if (!is_whole_number(digits) || (is_listed && size.value_or(0) == 0)) {
    refuse({"unifiers", digits}, "the number of members", line, record_.tags_offset());
  }
  members.size = size.value_or(std::numeric_limits<std::uint64_t>::max());
  if (!size) members.huge = digits.substr(digits.find_first_not_of('0'));
  members.is_partial = is_listed && !text.ends_with('}') && !text.ends_with(']');
  return members.size == 0 ? Outcome::fail : Outcome::unified;
}

void Counter::add_set(const Members& members, const Figures& figures, Sets& sets) {
  if (members.is_partial) {
    ++sets.partial;
  } else {
    sets.sizes.moments.add(members.size);
    sets.sizes.sketch.add(members.size);
    sets.note_huge(members.huge);
  }
  // Counting makes no members, so its time is not theirs.
  sets.counted += members.is_counted ? 1 : 0;
  for (std::size_t index = 0; !members.is_counted && index < figures.size(); ++index) {
    const std::optional<std::uint64_t> figure = figures[index];
    if (!figure) continue;
    sets.costs[index].total.add(*figure);
    sets.costs[index].members.add(members.size);
  }
}

// Returns whether the batch is another than the last record's.
bool Counter::enter_batch(const Tags& tags) {
  if (batch_ != nullptr && tags.n == spelt_batch_.n && tags.gen == spelt_batch_.gen &&
      tags.spoil == spelt_batch_.spoil) {
    return false;
  }
  spelt_batch_.gen = tags.gen;
  spelt_batch_.spoil = tags.spoil;
  spelt_batch_.n = tags.n;
  batch_ = &tally_.batches[{unescape_tag_value(tags.gen), unescape_tag_value(tags.spoil), tags.n}];
  batch_hash_ = hashed(tags.gen, hashed(tags.spoil, tags.n.value_or(0)));
  return true;
}

Counter::Algorithm& Counter::find_algorithm(std::string_view tag) {
  // Algorithms take turns in a fixed order.
  const std::size_t next = last_algorithm_ + 1 < algorithms_.size() ? last_algorithm_ + 1 : 0;
  for (const std::size_t guess : {next, last_algorithm_}) {
    if (guess < algorithms_.size() && algorithms_[guess].tag == tag) {
      return algorithms_[last_algorithm_ = guess];
    }
  }
  const std::string name = unescape_tag_value(tag);
  const auto [place, is_new] = algorithm_places_.try_emplace(name, algorithms_.size());
  if (is_new) {
    Algorithm& algorithm = algorithms_.emplace_back();
    algorithm.tag = tag;
    algorithm.name = name;
    algorithm.hash = hashed(name);
    algorithm.is_baseline = name == tally_.baseline;
    tally_.algorithms.push_back(name);
  }
  return algorithms_[last_algorithm_ = place->second];
}

Cell& Counter::find_cell(Algorithm& algorithm, Outcome outcome) {
  if (algorithm.batch != batch_) {
    algorithm.batch = batch_;
    algorithm.cells = {};
  }
  Cell*& cell = algorithm.cells[static_cast<std::size_t>(outcome)];
  if (cell != nullptr && extra_tags_.empty()) return *cell;
  key_.algo = algorithm.name;
  key_.outcome = outcome;
  for (std::size_t index = 0; index < extra_tags_.size(); ++index) {
    std::string_view value;
    for (const Tag tag : record_.tag_list()) {
      if (tag.key == extra_tags_[index]) value = tag.value;
    }
    key_.extras[index] = value;
    if (value.find('%') != std::string_view::npos) key_.extras[index] = unescape_tag_value(value);
  }
  cell = &batch_->cells[key_];
  return *cell;
}

void Counter::end_pair() {
  ++pair_number_;
  if (!tally_.baseline) return;
  for (const auto& [cell, figures] : waiting_) {
    for (const Measure measure : all_measures) {
      const auto& own = figures[static_cast<std::size_t>(measure)];
      const auto& base = baseline_figures_[static_cast<std::size_t>(measure)];
      if (own && base) cell->sample(measure).paired.add(*own, *base);
    }
  }
  waiting_.clear();
  baseline_figures_ = {};
}

void Counter::describe(const Tags& tags, Algorithm& algorithm, std::uint64_t pair) {
  constexpr std::size_t most_streams = 4096;  // a new seed on every line must not fill the memory
  part_.fingerprint += mixed(hashed(tags.seed, pair_identity_ + batch_hash_), algorithm.hash);
  const std::optional<std::uint64_t> number = tag_number(tags.i);
  if (!number) return;
  if (algorithm.stream_batch != batch_ || algorithm.seed != tags.seed) {
    algorithm.stream_batch = batch_;
    algorithm.seed = tags.seed;
    const StreamKey key{unescape_tag_value(tags.gen), unescape_tag_value(tags.seed),
                        algorithm.name};
    const bool has_room = part_.streams.size() < most_streams || part_.streams.contains(key);
    algorithm.stream = has_room ? &part_.streams[key] : nullptr;
  }
  if (algorithm.stream != nullptr) algorithm.stream->add(*number, pair);
}

void Counter::count(std::string_view line, LineContext* context) {
  if (!record_.read(line, context)) return;
  Tags tags;
  read_tags(line, tags);
  Members members;
  const Outcome outcome = read_outcome(tags, members, line);
  const Problem& problem = record_.problem();
  const std::uint32_t tuple = problem.equation_count() > 1 ? 1 : 0;
  const std::array lengths{problem.size(problem.left()) - tuple,
                           problem.size(problem.right()) - tuple};
  const std::uint64_t pair = hashed(record_.problem_text());
  const std::uint64_t identity = hashed(tags.i, pair);

  const bool is_new_batch = enter_batch(tags);
  Algorithm& algorithm = find_algorithm(tags.algo);
  if (is_new_batch || identity != pair_identity_ || algorithm.last_pair == pair_number_) {
    end_pair();
    pair_identity_ = identity;
    for (const std::uint32_t length : lengths) batch_->adjacent_lengths.add(length);
  }
  algorithm.last_pair = pair_number_;
  ++part_.records;
  if (describes_part_) describe(tags, algorithm, pair);

  Cell& cell = find_cell(algorithm, outcome);
  for (const std::uint32_t length : lengths) cell.lengths.add(length);
  cell.fingerprint += pair;
  if (tags.verdict) ++cell.verdicts[static_cast<std::size_t>(*tags.verdict)];
  if (!is_answer(outcome)) {
    if (tags.is_skipped) ++cell.skipped;
    return;
  }
  if (members.size > 0) add_set(members, tags.figures, cell.sets);
  for (const Measure measure : all_measures) {
    const auto& figure = tags.figures[static_cast<std::size_t>(measure)];
    if (!figure) continue;
    Sample& sample = cell.sample(measure);
    sample.moments.add(*figure);
    sample.sketch.add(*figure);
    sample.fingerprint += pair;
  }
  if (algorithm.is_baseline) baseline_figures_ = tags.figures;
  if (tally_.baseline) waiting_.emplace_back(&cell, tags.figures);
}

void Counter::finish(std::optional<Shard> shard, bool has_bad_input) {
  end_pair();
  part_.shard = shard;
  part_.has_bad_input = has_bad_input;
  part_.algorithms = tally_.algorithms;
  tally_.parts = {part_};
}

}  // namespace tenua::stats
