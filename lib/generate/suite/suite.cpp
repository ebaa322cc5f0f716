// The battery for testing a unifier: a list of parts, easy first, so that the first failure is
// about the simplest. The full level is the quick one and then more.
#include <fmt/format.h>

#include <algorithm>
#include <initializer_list>

#include "generate/line_limit.hpp"
#include "generate/random.hpp"
#include "generate/suite/parts.hpp"

namespace tenua::suite {
namespace {

using List = std::initializer_list<std::size_t>;

struct Part {
  std::string name;
  std::string tags;  // any further ones, each after a space
  std::uint64_t first;
  std::vector<std::string> listed;
  std::unique_ptr<Generator> source;  // for a part that is not listed
};

class Plan {
 public:
  explicit Plan(const GeneratorOptions& options) : seed_(options.seed) {
    add_quick_level();
    if (options.is_full_suite) add_full_level();
  }

  [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
  [[nodiscard]] std::uint64_t count() const { return count_; }

 private:
  void add_quick_level() {
    add_cases("basics", add_basics);
    add_cases("traps", add_traps);
    add_cases("arities", add_arities);
    add_cases("names", add_names);
    add_cases("equations", add_equations);
    add_cases("sharing", add_sharing);
    add_all(6, "a/0,f/1,g/2");
    add_cases("flat", add_flat_pairs);
    add_drawn("tangles", 500, make_tangles(next_seed(), 4));
    for (const std::size_t variables : List{1, 3, 6}) add_rnd2(variables, 20);
    add_rnd1("default", 150);
    add_rnd1("group", 50);
    add_drawn("tangles", 400, make_tangles(next_seed(), 12));
    add_rnd2(20, 8);
    add_rnd2(70, 3);
    add_families({1, 2, 3, 5, 8}, {20, 70});
    add_sized("chains", add_variable_chains, {5, 9, 17, 33, 70, 130, 260});
    add_sized("cycles", add_term_chains, {5, 9, 17, 33, 70, 105});
    add_sized("deep", add_deep, {5, 11, 33, 70, 130});
    add_sized("variables", add_many_variables, {9, 17, 33, 65, 129, 257, 300});
    add_sized("wide", add_wide, {5, 9, 17, 33, 65, 129, 255, 256, 257, 300});
  }

  void add_full_level() {
    add_all(8, "a/0,f/1,g/2");
    add_all(6, "a/0,b/0,f/0,f/1,f/2");
    for (const std::uint32_t variables : {3, 5, 10, 30}) {
      add_drawn("tangles", 12'000, make_tangles(next_seed(), variables));
    }
    for (const std::size_t variables : List{2, 3, 5, 10}) add_rnd2(variables, 1000);
    for (const auto* signature : {"default", "monoid", "group", "field"}) add_rnd1(signature, 3000);
    add_rnd2(40, 100);
    add_rnd2(300, 10);
    add_families({4, 6, 7, 10, 12}, {300, 2000});
    add_sized("chains", add_variable_chains, {520, 1030, 2050});
    add_sized("cycles", add_term_chains, {260, 1030});
    add_sized("deep", add_deep, {260, 1030, 4100});
    add_sized("variables", add_many_variables, {513, 1025, 2049});
    add_sized("wide", add_wide, {513, 1025, 4097});
  }

  // Parts that shared a seed would begin each pair with the same draws.
  std::uint64_t next_seed() { return random_bits(seed_, parts_.size(), 0); }

  void add_drawn(std::string name, std::uint64_t count, std::unique_ptr<Generator> source,
                 std::string tags = {}) {
    parts_.push_back({std::move(name), std::move(tags), count_, {}, std::move(source)});
    count_ += count;
  }

  void end_listed_part(std::string_view name) {
    parts_.push_back({std::string(name), {}, count_, pairs_.take(), nullptr});
    count_ += parts_.back().listed.size();
  }

  void add_cases(std::string_view name, void (*add)(Pairs&)) {
    add(pairs_);
    end_listed_part(name);
  }

  void add_sized(std::string_view name, void (*add)(Pairs&, std::size_t), List sizes) {
    for (const std::size_t size : sizes) add(pairs_, size);
    end_listed_part(name);
  }

  void add_all(std::uint64_t symbols, std::string_view signature) {
    auto source =
        make_generator("all", {.signature = parse_signature(signature), .max_symbols = symbols});
    const std::uint64_t count = source->count();
    add_drawn("all", count, std::move(source));
  }

  void add_rnd1(std::string_view signature, std::uint64_t count) {
    add_drawn(
        "rnd1", count,
        make_generator("rnd1", {.seed = next_seed(), .signature = parse_signature(signature)}));
  }

  void add_rnd2(std::size_t variables, std::uint64_t count_a_class) {
    GeneratorOptions options;
    options.rnd2.variables = parse_variables(std::to_string(variables));
    for (std::size_t kind = 0; kind < pair_classes.size(); ++kind) {
      options.seed = next_seed();
      options.rnd2.shares = {};
      options.rnd2.shares[kind] = 100;
      add_drawn("rnd2", count_a_class, make_generator("rnd2", options),
                fmt::format(" class={}", pair_classes[kind].name));
    }
  }

  // The large sizes are for the families on which a textbook unifier is at worst quadratic.
  void add_families(List small, List large) {
    for (const GeneratorEntry& entry : generators()) {
      if (entry.is_family()) add_family(entry.name, small);
    }
    for (const auto* name : {"std1", "std2", "std5", "deep", "chain"}) add_family(name, large);
  }

  void add_family(std::string_view name, List sizes) {
    for (const std::size_t n : sizes) {
      for (const Spoil spoil : {Spoil::none, Spoil::clash, Spoil::cycle}) {
        pairs_.add_both_sides(family_problem(name, n, spoil));
      }
    }
    end_listed_part(name);
  }

  std::uint64_t seed_;
  Pairs pairs_;
  std::vector<Part> parts_;
  std::uint64_t count_ = 0;
};

class Suite final : public Generator {
 public:
  Suite(std::shared_ptr<const Plan> plan, std::uint64_t seed, std::uint64_t max_line)
      : plan_(std::move(plan)), seed_(seed), max_line_(max_line) {
    for (const Part& part : plan_->parts()) {
      sources_.push_back(part.source ? part.source->clone() : nullptr);
    }
  }

  [[nodiscard]] std::uint64_t count() const override { return plan_->count(); }
  [[nodiscard]] double line_bytes() const override { return 200; }
  [[nodiscard]] std::unique_ptr<Generator> clone() const override {
    return std::make_unique<Suite>(plan_, seed_, max_line_);
  }

  void write(std::uint64_t index, Text& out) override {
    const std::vector<Part>& parts = plan_->parts();
    const auto part = std::ranges::upper_bound(parts, index, {}, &Part::first) - 1;
    const std::size_t start = out.size();
    if (const auto& source = sources_[part - parts.begin()]) {
      source->write(index - part->first, out);
      out.resize(out.view().find('\t', start));
    } else {
      out << part->listed[index - part->first];
    }
    out << "\t?\tgen=suite part=" << part->name << " seed=" << seed_ << " i=" << index
        << part->tags;
    end_record(out, start, index, max_line_);
  }

 private:
  std::shared_ptr<const Plan> plan_;
  std::uint64_t seed_;
  std::uint64_t max_line_;
  std::vector<std::unique_ptr<Generator>> sources_;  // this thread's own, part by part
};

}  // namespace
}  // namespace tenua::suite

namespace tenua {

std::unique_ptr<Generator> make_suite(std::string_view /*name*/, const GeneratorOptions& options) {
  return std::make_unique<suite::Suite>(std::make_shared<suite::Plan>(options), options.seed,
                                        options.max_line);
}

}  // namespace tenua
