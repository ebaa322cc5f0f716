#include "generate/rnd2/unifier.hpp"

#include <algorithm>

namespace tenua::rnd2 {
namespace {

// What the report leaves open. The values bring its published shares and term lengths.
constexpr Chance new_subset(60);
constexpr Chance new_subset_in_cycle(40);
constexpr Chance clash_symbol_in_term(60);
constexpr Chance one_more_term(50);
constexpr Chance clash_terms_mixed_in(10);

template <class Item>
void shuffle(std::vector<Item>& items, Random& random) {
  for (std::uint32_t done = 1; done < items.size(); ++done) {
    std::swap(items[done], items[random.below(done + 1)]);
  }
}

}  // namespace

UnifierMaker::UnifierMaker(const Rnd2Options& options, std::uint64_t most_nodes)
    : variables_(static_cast<std::uint32_t>(options.variables.size())),
      max_depth_(options.max_depth_unifier),
      most_nodes_(most_nodes),
      stop_(options.small_term_prob),
      constant_(options.const_prob),
      constant_in_cycle_(options.const_prob / 2),
      order_(variables_ + 1, none),
      starts_(variables_ + 1),
      terms_(variables_),
      subset_of_(variables_) {
  for (std::uint32_t variable = 0; variable < variables_; ++variable) {
    forest_.push_back({.variable = variable});
  }
}

void UnifierMaker::make(const PairClass& wanted, Random& random) {
  forest_.resize(variables_);
  equations_.resize(variables_);
  partition(wanted.has_cycle ? new_subset_in_cycle : new_subset, random);
  if (wanted.has_cycle) {
    bind_with_cycle(random);
  } else {
    bind_without_cycle(random);
  }
  shuffle(equations_, random);
  if (wanted.has_indirect_clash) add_indirect_clash(wanted.has_cycle, random);
}

void UnifierMaker::partition(Chance split, Random& random) {
  order_[0] = 0;
  subsets_ = 1;
  for (std::uint32_t variable = 1; variable < variables_; ++variable) {
    order_[variable] = variable;
    std::swap(order_[variable], order_[random.below(variable + 1)]);
    starts_[subsets_] = variable;
    subsets_ += static_cast<std::uint32_t>(random.happens(split));
  }
  starts_[subsets_] = variables_;
}

std::uint32_t UnifierMaker::member(std::uint32_t subset, Random& random) {
  return order_[starts_[subset] + random.below(starts_[subset + 1] - starts_[subset])];
}

// The last subset has no later variables to use. Its term is ground, or else it stays free: without
// that, every unifier would be ground.
void UnifierMaker::bind_without_cycle(Random& random) {
  for (std::uint32_t subset = 0; subset < subsets_; ++subset) {
    const std::uint32_t later = starts_[subset + 1];
    const bool is_free = later == variables_ && !random.happens(constant_);
    bind_subset(subset, is_free ? order_[later - 1] : add_term({later, constant_}, false, random),
                random);
  }
}

// Each term of the ring has a variable of the next subset as a leaf, and the first is compound.
void UnifierMaker::bind_with_cycle(Random& random) {
  const std::uint32_t ring = 1 + random.below(subsets_);
  for (std::uint32_t subset = 0; subset < subsets_; ++subset) {
    const std::uint32_t term = add_term({0, constant_in_cycle_}, subset == 0, random);
    if (subset < ring) {
      std::uint32_t leaf = term + random.below(forest_[term].size);
      while (forest_[leaf].arity > 0) ++leaf;
      forest_[leaf].variable = member((subset + 1) % ring, random);
    }
    bind_subset(subset, term, random);
  }
}

// The first variable meets the term itself, and each other one the term or an earlier variable.
void UnifierMaker::bind_subset(std::uint32_t subset, std::uint32_t term, Random& random) {
  const std::uint32_t start = starts_[subset];
  terms_[subset] = term;
  for (std::uint32_t place = start; place < starts_[subset + 1]; ++place) {
    const std::uint32_t partner = start + random.below(place - start + 1);
    subset_of_[order_[place]] = subset;
    equations_[place] = {order_[place], either(partner == place, term, order_[partner])};
  }
}

// A subset whose term is no variable of a later one.
std::uint32_t UnifierMaker::last_of_chain(std::uint32_t subset) const {
  for (;;) {
    const std::uint32_t variable = forest_[terms_[subset]].variable;
    if (variable == none || subset_of_[variable] <= subset) return subset;
    subset = subset_of_[variable];
  }
}

// Two terms for one subset are always likely enough to clash at their roots, so this ends soon.
void UnifierMaker::add_indirect_clash(bool has_cycle, Random& random) {
  const std::size_t nodes = forest_.size();
  do {
    forest_.resize(nodes);
    equations_.resize(variables_);
    std::uint32_t subset = none;
    do {
      if (subset == none || random.flip()) subset = last_of_chain(random.below(subsets_));
      const std::uint32_t term =
          add_term({has_cycle ? 0 : starts_[subset + 1], constant_}, false, random);
      forest_[term].variable = none;
      for (std::size_t node = term; node < forest_.size(); ++node) {
        forest_[node].is_clash_symbol = random.happens(clash_symbol_in_term);
      }
      equations_.push_back({member(subset, random), term});
    } while (random.happens(one_more_term));
  } while (!has_fitting_clash(has_cycle));
  // Coming last, they let an algorithm that checks at each binding meet a cycle first, as the
  // report observes.
  if (!has_cycle || random.happens(clash_terms_mixed_in)) shuffle(equations_, random);
}

// Mostly the roots of the terms settle it. Unless two terms of one subset have arguments to equate,
// nothing else follows from the equations, and terms still use later subsets only.
bool UnifierMaker::has_fitting_clash(bool has_cycle) {
  bool has_clash = false;
  bool equates_arguments = false;
  for (std::size_t one = variables_; one < equations_.size(); ++one) {
    const std::uint32_t subset = subset_of_[equations_[one].variable];
    const Node& root = forest_[equations_[one].term];
    const auto meet = [&](const Node& other, bool does_meet) {
      const bool is_alike = other.arity == root.arity;
      has_clash |= does_meet & (!is_alike | (other.is_clash_symbol != root.is_clash_symbol));
      equates_arguments |= does_meet & is_alike & (root.arity > 0);
    };
    meet(forest_[terms_[subset]], forest_[terms_[subset]].variable == none);
    for (std::size_t earlier = variables_; earlier < one; ++earlier) {
      meet(forest_[equations_[earlier].term], subset_of_[equations_[earlier].variable] == subset);
    }
  }
  if (!equates_arguments || (has_clash && has_cycle)) return has_clash;
  return test_.finds_clash(forest_, equations_) && (has_cycle || !test_.finds_cycle(forest_));
}

void UnifierMaker::label_leaf(Node& leaf, Leaves leaves, Random& random) const {
  const std::uint32_t place = leaves.first + random.below(variables_ - leaves.first);
  leaf.variable = either(random.happens(leaves.constant), none, order_[place]);
}

// The report's walk: give the current node a new child and go there, or go back to its parent.
std::uint32_t UnifierMaker::add_term(Leaves leaves, bool is_compound, Random& random) {
  const auto root = static_cast<std::uint32_t>(forest_.size());
  forest_.emplace_back();
  if (!is_compound && (max_depth_ == 1 || random.happens(stop_))) {
    label_leaf(forest_.back(), leaves, random);
    return root;
  }
  forest_.back().arity = 1;
  forest_.emplace_back();
  path_.push_back(root);
  path_.push_back(root + 1);
  while (!path_.empty()) {
    const auto end = static_cast<std::uint32_t>(forest_.size());
    Node& node = forest_[path_.back()];
    if (path_.size() < max_depth_ && !random.happens(stop_)) {
      if (end > most_nodes_) {
        path_.clear();
        throw TooLarge();
      }
      ++node.arity;
      path_.push_back(end);
      forest_.emplace_back();
      continue;
    }
    node.size = end - path_.back();
    if (node.arity > 0) {
      ++forest_.back().closers;
    } else {
      label_leaf(node, leaves, random);
    }
    path_.pop_back();
  }
  return root;
}

}  // namespace tenua::rnd2
