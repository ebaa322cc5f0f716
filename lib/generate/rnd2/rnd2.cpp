// Random pairs of a known class (TENUA report, 3.2.2). Step 1 makes equations (unifier.hpp), step 2
// a scheme with a leaf for each, step 3 puts clash symbols into the right side's copy of the
// scheme, and step 4 writes the two sides of each equation at its leaf.
//
// Every leaf has a variable on one side, so step 3 alone makes direct clashes. Where the class has
// another fault too, a direct clash must not hide it, or the class would depend on whether one
// looks below clashes. So it goes into a spare part of the scheme, which only repeats equations.
#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "generate/generator.hpp"
#include "generate/line_limit.hpp"
#include "generate/rnd2/unifier.hpp"
#include "generate/rnd2/writer.hpp"

namespace tenua::rnd2 {
namespace {

constexpr Chance spare_part_unasked(25);
constexpr std::uint32_t most_spare_leaves = 2;

// Why no pair of the class can be made, or nothing.
std::string_view obstacle(const PairClass& wanted, const Rnd2Options& options) {
  if (wanted.has_cycle && options.max_depth_unifier < 2) return "--max-depth-unifier of 2 or more";
  if (wanted.has_cycle && options.small_term_prob == 100) return "--small-term-prob below 100";
  if (wanted.has_cycle && options.const_prob == 100) return "--const-prob below 100";
  if (wanted.has_direct_clash && options.clash_sym_prob == 0) return "--clash-sym-prob above 0";
  const bool is_one_leaf =
      options.variables.size() == 1 && !wanted.has_direct_clash && !wanted.has_indirect_clash;
  if (!is_one_leaf && options.max_depth_structure < 2) return "--max-depth-structure of 2 or more";
  return {};
}

void validate(const Rnd2Options& options) {
  const auto total =
      std::accumulate(options.shares.begin(), options.shares.end(), std::uint64_t{0});
  if (total != 100) {
    throw std::invalid_argument(
        fmt::format("the shares of the classes must add up to 100, not {}", total));
  }
  if (options.small_term_prob == 0) {
    throw std::invalid_argument("with --small-term-prob 0 no term would ever end");
  }
  for (std::size_t kind = 0; kind < pair_classes.size(); ++kind) {
    const std::string_view need = obstacle(pair_classes[kind], options);
    if (options.shares[kind] == 0 || need.empty()) continue;
    throw std::invalid_argument(
        fmt::format("no pair of class {} can be made: it needs {}", pair_classes[kind].name, need));
  }
}

class Rnd2 final : public CopyableGenerator<Rnd2> {
 public:
  explicit Rnd2(const GeneratorOptions& options)
      : seed_(options.seed),
        max_line_(options.max_line),
        max_depth_(options.rnd2.max_depth_structure),
        stop_(options.rnd2.small_term_prob),
        clash_symbol_(options.rnd2.clash_sym_prob),
        tags_(fmt::format("\t?\tgen=rnd2 seed={} i=", seed_)),
        unifier_(options.rnd2, max_line_ / 2),
        writer_(options.rnd2.variables) {
    for (std::size_t kind = 0; kind < pair_classes.size(); ++kind) {
      classes_.insert(classes_.end(), options.rnd2.shares[kind], &pair_classes[kind]);
    }
    const auto stop = static_cast<double>(options.rnd2.small_term_prob);
    const double term = mean_tree_size((100 - stop) / stop, options.rnd2.max_depth_unifier);
    constexpr double bytes_a_symbol = 4;
    line_bytes_ = bytes_a_symbol * static_cast<double>(options.rnd2.variables.size()) * (1 + term);
    require_room(line_bytes_, max_line_,
                 "raise --small-term-prob, or lower --max-depth-unifier or --vars");
  }

  [[nodiscard]] double line_bytes() const override { return line_bytes_ + 50; }

  void write(std::uint64_t index, Text& out) override {
    random_.start(seed_, index);
    const PairClass& wanted = *classes_[random_.below(100)];
    try {
      unifier_.make(wanted, random_);
    } catch (const TooLarge&) {
      refuse_long_line(index, max_line_);
    }
    build_scheme(wanted);
    const std::size_t start = out.size();
    if (!writer_.write(unifier_.forest(), scheme_, max_line_, out))
      refuse_long_line(index, max_line_);
    out << tags_ << index << " class=" << wanted.name;
    end_record(out, start, index, max_line_);
  }

 private:
  void build_scheme(const PairClass& wanted) {
    const std::vector<Equation>& equations = unifier_.equations();
    const auto count = static_cast<std::uint32_t>(equations.size());
    const bool has_spare =
        wanted.has_direct_clash &&
        (wanted.has_cycle || wanted.has_indirect_clash || random_.happens(spare_part_unasked));
    const std::uint32_t spare = has_spare ? random_.below(count + 1) : none;
    scheme_.clear();
    grow(count + (has_spare ? 1 : 0), [&](std::uint32_t leaf) {
      if (leaf == spare) return add_spare_part();
      add_leaf(equations[leaf > spare ? leaf - 1 : leaf]);
    });
    if (wanted.has_direct_clash && !has_spare) add_direct_clash(0);
  }

  // Step 2: the walk of step 1, which ends once it has made that many leaves. The root is a
  // function symbol if the depth allows.
  template <class AddLeaf>
  void grow(std::uint32_t leaves, AddLeaf add) {
    const std::uint32_t base = depth_;
    for (std::uint32_t leaf = 0; leaf < leaves; ++leaf) {
      if (leaf > 0) close(steps_up(depth_ - base - 1));
      while (depth_ + 1 < max_depth_ && (depth_ == base || !random_.happens(stop_))) {
        add_place();
        if (++depth_ == path_.size()) path_.emplace_back();
        path_[depth_] = static_cast<std::uint32_t>(scheme_.size() - 1);
      }
      add(leaf);
    }
    close(depth_ - base);
  }

  // The first two steps are drawn whether or not there is room, which saves their branches.
  std::uint32_t steps_up(std::uint32_t most) {
    auto steps = static_cast<std::uint32_t>(random_.happens(stop_));
    steps += steps & static_cast<std::uint32_t>(random_.happens(stop_));
    if (most > 2 && steps == 2) {
      while (steps < most && random_.happens(stop_)) ++steps;
    }
    return std::min(steps, most);
  }

  void close(std::uint32_t levels) {
    scheme_.back().closers += levels;
    depth_ -= levels;
  }

  Place& add_place() {
    if (depth_ > 0) ++scheme_[path_[depth_]].arity;
    return scheme_.emplace_back();
  }

  // Step 4.
  void add_leaf(Equation equation) {
    Place& place = add_place();
    const bool is_swapped = random_.flip();
    place.left = static_cast<std::int32_t>(either(is_swapped, equation.term, equation.variable));
    place.right = static_cast<std::int32_t>(either(is_swapped, equation.variable, equation.term));
  }

  // With no leaves, it is a against b.
  void add_spare_part() {
    const std::vector<Equation>& equations = unifier_.equations();
    const auto root = static_cast<std::uint32_t>(scheme_.size());
    const std::uint32_t leaves = depth_ + 1 < max_depth_ ? random_.below(most_spare_leaves + 1) : 0;
    if (leaves == 0) add_place();
    grow(leaves, [&](std::uint32_t /*leaf*/) {
      add_leaf(equations[random_.below(static_cast<std::uint32_t>(equations.size()))]);
    });
    add_direct_clash(root);
  }

  // Step 3, from that node to the end of the scheme: one symbol for certain, the others by chance.
  void add_direct_clash(std::uint32_t root) {
    std::uint32_t certain = root + random_.below(static_cast<std::uint32_t>(scheme_.size()) - root);
    while (scheme_[certain].left != plain_symbol) --certain;
    for (std::size_t node = root; node < scheme_.size(); ++node) {
      const bool is_chosen = random_.happens(clash_symbol_) || node == certain;
      if (is_chosen && scheme_[node].left == plain_symbol) scheme_[node].right = clash_symbol;
    }
  }

  std::uint64_t seed_;
  std::uint64_t max_line_;
  std::uint64_t max_depth_;
  Chance stop_;
  Chance clash_symbol_;
  std::string tags_;
  std::vector<const PairClass*> classes_;  // one for each percent
  double line_bytes_ = 0;

  Random random_;
  UnifierMaker unifier_;
  PairWriter writer_;
  std::vector<Place> scheme_;
  std::vector<std::uint32_t> path_{none};  // the unfinished places, by depth
  std::uint32_t depth_ = 0;
};

}  // namespace
}  // namespace tenua::rnd2

namespace tenua {

std::unique_ptr<Generator> make_rnd2(std::string_view /*name*/, const GeneratorOptions& options) {
  rnd2::validate(options.rnd2);
  return std::make_unique<rnd2::Rnd2>(options);
}

}  // namespace tenua
