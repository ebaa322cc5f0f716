#include <fmt/format.h>

#include <charconv>
#include <set>

#include "stats/tally/state.hpp"
#include "stream/tags.hpp"
#include "syntax/unicode.hpp"

namespace tenua::stats {
namespace {

// More records than any run will count, and few enough that the counts of many states add up.
constexpr std::uint64_t most_counted = std::uint64_t{1} << 48U;
constexpr std::uint64_t any = ~std::uint64_t{0};

class StateReader {
 public:
  StateReader(std::string_view text, const std::string& name) : rest_(text), name_(name) {
    next_line();
  }

  Tally read() {
    read_head();
    Wide records = 0;
    while (starts("part")) records += read_part();
    require(!tally_.parts.empty() && records <= most_counted, "a part");
    Wide counted = 0;
    while (starts("batch")) counted += read_batch();
    require(starts("end"), "the line 'end'; was the file cut short?");
    require(counted == records, "as many records in the cells as in the parts");
    end_line();
    require(line_.empty() && rest_.empty(), "nothing after 'end'; give each state its own file");
    return std::move(tally_);
  }

 private:
  void require(bool is_met, std::string_view wanted) const {
    if (is_met) return;
    throw StatsError(fmt::format("{}:{}:{}: expected {}", name_, line_number_,
                                 character_count(line_.substr(0, word_start_)) + 1, wanted));
  }

  void next_line() {
    line_ = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
    if (line_.ends_with('\r')) line_.remove_suffix(1);
    ++line_number_;
    offset_ = word_start_ = 0;
  }
  [[nodiscard]] bool has_word() const { return offset_ < line_.size(); }
  std::string_view word() {
    word_start_ = std::min(offset_, line_.size());
    require(has_word(), "more on this line; was the file cut short?");
    const std::string_view text = line_.substr(offset_, line_.find(' ', offset_) - offset_);
    offset_ += text.size() + 1;
    return text;
  }
  void end_line() {
    word_start_ = std::min(offset_, line_.size());
    require(!has_word(), "the end of the line");
    next_line();
  }
  bool starts(std::string_view keyword) {
    return line_.substr(0, line_.find(' ')) == keyword && word() == keyword;
  }

  std::uint64_t number(std::uint64_t least, std::uint64_t most) {
    const std::optional<std::uint64_t> value = tag_number(word());
    if (!value || *value < least || *value > most) {
      require(false, fmt::format("a number from {} to {}", least, most));
    }
    return value.value_or(0);
  }
  std::string name() {
    const std::string_view text = word();
    require(text.starts_with('='), "= and a name");
    return unescape_tag_value(text.substr(1));
  }
  std::vector<std::string> different_names() {
    std::vector<std::string> names;
    std::set<std::string> seen;
    while (has_word()) require(seen.insert(names.emplace_back(name())).second, "each name once");
    return names;
  }
  Sum sum() {
    constexpr std::size_t most_digits = 48;
    const std::string_view digits = word();
    require(!digits.empty() && digits.size() <= most_digits, "a sum");
    Sum sum;
    for (const char& digit : digits) {
      unsigned value = 0;
      require(std::from_chars(&digit, &digit + 1, value, 16).ec == std::errc(), "a sum");
      sum.high = sum.high << 4U | static_cast<std::uint64_t>(sum.low >> 124U);
      sum.low = sum.low << 4U | value;
    }
    return sum;
  }
  Moments moments(std::uint64_t most_count) {
    Moments moments;
    moments.count = number(1, most_count);
    moments.least = number(0, any);
    moments.most = number(moments.least, any);
    moments.total = sum();
    require(moments.total.high == 0 && moments.total.low >= Wide{moments.least} * moments.count &&
                moments.total.low <= Wide{moments.most} * moments.count,
            "a total that agrees with the count and the extremes");
    moments.squares = sum();
    return moments;
  }
  Moments lengths() {
    const Moments read = moments(2 * most_counted);
    require(read.count % 2 == 0 && read.least > 0, "two terms to each pair");
    return read;
  }
  template <class Choices, class NameOf>
  auto choice(const Choices& choices, NameOf name_of, std::string_view wanted) {
    const std::string_view text = word();
    const auto found = std::find_if(choices.begin(), choices.end(),
                                    [&](auto one) { return name_of(one) == text; });
    require(found != choices.end(), wanted);
    return *found;
  }

  void read_head() {
    require(line_.starts_with("tenua-stats state "),
            "a file from tenua-stats --save-state; records are read without --merge");
    word();
    word();
    const std::string_view version = word();
    has_sets_ = version == "2";
    require(version == "1" || has_sets_,
            "a state of version 1 or 2; this one needs a newer tenua-stats");
    end_line();
    require(starts("by"), "the line 'by'");
    tally_.by = different_names();
    extra_count_ = tally_.extra_tags().size();
    end_line();
    require(starts("baseline"), "the line 'baseline'");
    if (has_word()) tally_.baseline = name();
    end_line();
    require(starts("algorithms"), "the line 'algorithms'");
    tally_.algorithms = different_names();
    algorithms_.insert(tally_.algorithms.begin(), tally_.algorithms.end());
    end_line();
  }

  std::uint64_t read_part() {
    Part& part = tally_.parts.emplace_back();
    part.origin = name_;
    part.records = number(0, most_counted);
    part.has_bad_input = number(0, 1) == 1;
    part.fingerprint = number(0, any);
    const std::uint64_t index = number(0, Shard::most - 1);
    const std::uint64_t count = number(index == 0 ? 0 : index + 1, Shard::most);
    if (count > 0) part.shard = {index, count};
    part.algorithms = different_names();
    end_line();
    for (std::uint64_t left = part.records; starts("stream"); end_line()) {
      const auto [entry, is_new] = part.streams.try_emplace(StreamKey{name(), name(), name()});
      require(is_new, "each stream once");
      Progression& numbers = entry->second;
      numbers.first = number(0, any);
      numbers.stride = number(0, any);
      numbers.count = number(1, left);
      require(Wide{numbers.stride} * (numbers.count - 1) <= any - numbers.first,
              "pair numbers below 2^64");
      numbers.first_pair = number(0, any);
      left -= numbers.count;
    }
    return part.records;
  }

  Wide read_batch() {
    BatchKey key{name(), name(), std::nullopt};
    const std::string_view n = word();
    key.n = tag_number(n);
    require(key.n || n == "-", "a number or -");
    const auto [entry, is_new] = tally_.batches.try_emplace(key);
    require(is_new, "each batch once");
    Batch& batch = entry->second;
    batch.adjacent_lengths = lengths();
    end_line();
    Wide records = 0;
    while (starts("cell")) records += read_cell(batch);
    require(2 * records >= batch.adjacent_lengths.count, "a cell for each pair of the batch");
    return records;
  }

  std::uint64_t read_cell(Batch& batch) {
    CellKey key;
    key.algo = name();
    require(algorithms_.contains(key.algo), "one of the algorithms listed at the top");
    key.outcome = choice(all_outcomes, outcome_name, "an outcome");
    Cell read;
    read.lengths = lengths();
    read.skipped = number(0, is_answer(key.outcome) ? 0 : read.count());
    read.fingerprint = number(0, any);
    std::uint64_t unjudged = read.count();
    for (std::size_t index = 0; index < (has_sets_ ? verdict_count : syntactic_verdict_count);
         ++index) {
      unjudged -= read.verdicts[index] = number(0, unjudged);
    }
    while (key.extras.size() < extra_count_) key.extras.push_back(name());
    const auto [entry, is_new] = batch.cells.try_emplace(key, read);
    require(is_new, "each cell once");
    end_line();
    while (is_answer(key.outcome) && starts("sample")) read_sample(entry->second);
    if (has_sets_ && key.outcome == Outcome::unified && starts("sets")) read_sets(entry->second);
    return read.count();
  }

  void read_sample(Cell& cell) {
    const Measure measure = choice(all_measures, measure_name, "ns, core_ns or steps");
    require(cell.find(measure) == nullptr, "each measure once");
    Sample& sample = cell.sample(measure);
    sample.moments = moments(cell.count());
    sample.fingerprint = number(0, any);
    Paired& paired = sample.paired;
    paired.count = number(0, tally_.baseline ? sample.moments.count : 0);
    for (Sum* one :
         {&paired.own, &paired.base, &paired.own_squares, &paired.base_squares, &paired.products}) {
      *one = sum();
    }
    read_sketch(sample);
    end_line();
  }

  void read_sets(Cell& cell) {
    Sets& sets = cell.sets;
    sets.partial = number(0, cell.count());
    sets.counted = number(0, cell.count());
    if (const std::string_view huge = word(); huge != "-") {
      require(!huge.empty() && huge[0] != '0' && !tag_number(huge) &&
                  huge.find_first_not_of("0123456789") == std::string_view::npos,
              "a number beyond 64 bits, or -");
      sets.huge = huge;
    }
    for (Sets::Cost& cost : sets.costs) cost = {sum(), sum()};
    if (has_word()) sets.sizes.moments = moments(cell.count() - sets.partial);
    read_sketch(sets.sizes);
    const Moments& sizes = sets.sizes.moments;
    require(
        sets.count() > 0 && sets.counted <= sizes.count && (sets.huge.empty() || sizes.most == any),
        "sizes that agree with the counts of the sets");
    end_line();
  }

  void read_sketch(Sample& sample) {
    while (sample.sketch.count() < sample.moments.count) {
      const std::uint64_t value = number(0, any);
      sample.sketch.add(value, number(1, sample.moments.count - sample.sketch.count()));
    }
  }

  std::string_view rest_;
  const std::string& name_;
  std::string_view line_;
  std::uint64_t line_number_ = 0;
  std::size_t offset_ = 0;
  std::size_t word_start_ = 0;
  Tally tally_;
  std::set<std::string> algorithms_;
  std::size_t extra_count_ = 0;
  bool has_sets_ = false;  // as version 2 has
};

}  // namespace

Tally read_state(std::string_view text, const std::string& name) {
  return StateReader(text, name).read();
}

}  // namespace tenua::stats
