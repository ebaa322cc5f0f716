#include "check/equational/normal_forms.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "term/hash.hpp"
#include "term/theory.hpp"

namespace tenua::verify {

void NormalForms::reset(Problem& problem) {
  forget_since(0);
  symbols_.clear();
  for (const Declaration& one : problem.declarations()) {
    const Node unit =
        one.laws == Laws::acu ? intern(problem.symbol(one.unit, 0), nullptr, {}) : no_node;
    symbols_.push_back({problem.symbol(one.symbol, 2), one.laws, unit});
  }
}

void NormalForms::forget_since(Node mark) {
  while (nodes_.size() > mark) {
    const Entry& newest = nodes_.back();
    buckets_[newest.hash & (buckets_.size() - 1)] = newest.next;
    parts_.resize(newest.first);
    nodes_.pop_back();
  }
}

const Symbol* NormalForms::symbol_of_label(Label label) const {
  const auto found = std::ranges::find(symbols_, label, &Symbol::label);
  return found == symbols_.end() ? nullptr : &*found;
}

bool NormalForms::is_unit(Node node) const {
  return std::ranges::find(symbols_, node, &Symbol::unit) != symbols_.end();
}

Parts NormalForms::summands(Node node, const Symbol& sum) const {
  if (label(node) == sum.label) return {parts(node).begin(), parts(node).end()};
  return node == sum.unit ? Parts{} : Parts{{node}};
}

void NormalForms::flatten(const Symbol& sum, std::span<const Part> given) {
  scratch_.clear();
  for (const auto& [node, times] : given) {
    if (node == sum.unit || times == 0) continue;
    if (label(node) != sum.label) {
      scratch_.push_back({node, times});
      continue;
    }
    budget_.hold((scratch_.size() + parts(node).size()) * sizeof(Part));
    budget_.spend(parts(node).size());
    for (const Part& inner : parts(node)) {
      scratch_.push_back({inner.node, count_product(times, inner.times)});
    }
  }
}

void NormalForms::gather_equal_parts() {
  std::ranges::sort(scratch_, {}, &Part::node);
  std::size_t kept = 0;
  for (const Part& part : scratch_) {
    if (kept > 0 && scratch_[kept - 1].node == part.node) {
      scratch_[kept - 1].times = count_sum(scratch_[kept - 1].times, part.times);
    } else {
      scratch_[kept++] = part;
    }
  }
  scratch_.resize(kept);
}

Node NormalForms::make(Label label, std::span<const Part> parts) {
  const Symbol* symbol = symbol_of_label(label);
  if (symbol == nullptr) return intern(label, nullptr, parts);
  if (symbol->laws == Laws::c) {
    scratch_.assign(parts.begin(), parts.end());
    std::ranges::sort(scratch_, {}, &Part::node);
    return intern(label, symbol, scratch_);
  }
  flatten(*symbol, parts);
  if (is_commutative(symbol->laws)) gather_equal_parts();
  if (scratch_.empty()) return symbol->unit;
  if (scratch_.size() == 1 && scratch_[0].times == 1) return scratch_[0].node;
  return intern(label, symbol, scratch_);
}

Node NormalForms::intern(Label label, const Symbol* symbol, std::span<const Part> given) {
  budget_.spend(1 + given.size());
  Hash hasher;
  hasher.add(label);
  for (const auto& [node, times] : given) {
    hasher.add(node);
    if (times > 1) hasher.add(times + largest_count / 2);
  }
  const auto hash = static_cast<std::uint32_t>(hasher.value());
  for (Node old = buckets_[hash & (buckets_.size() - 1)]; old != no_node; old = nodes_[old].next) {
    if (nodes_[old].hash == hash && nodes_[old].label == label &&
        std::ranges::equal(parts(old), given)) {
      return old;
    }
  }

  const Node node = mark();
  if (node == no_node) throw Exhausted{Resource::memory};
  budget_.hold(nodes_.size() * sizeof(Entry) + (parts_.size() + given.size()) * sizeof(Part));
  const bool is_ordered = symbol == nullptr || !is_commutative(symbol->laws);
  bool is_ground = label < detail::variable_bit;
  std::uint64_t shape = is_ground ? scramble(label) : 0;
  for (const Part& part : given) {
    shape = (is_ordered ? scramble(shape) : shape) + scramble(nodes_[part.node].shape) * part.times;
    is_ground = is_ground && nodes_[part.node].is_ground;
  }
  const std::size_t first = parts_.size();
  parts_.insert(parts_.end(), given.begin(), given.end());
  nodes_.push_back({shape, symbol, first, static_cast<std::uint32_t>(given.size()), label, hash,
                    no_node, is_ground, false});
  link(node);
  if (nodes_.size() > buckets_.size()) {
    buckets_ = std::vector<Node>(2 * buckets_.size(), no_node);
    for (Node old = 0; old <= node; ++old) link(old);
  }
  return node;
}

void NormalForms::link(Node node) {
  nodes_[node].next = std::exchange(buckets_[nodes_[node].hash & (buckets_.size() - 1)], node);
}

std::vector<Node> NormalForms::subterms(std::span<const Node> roots) {
  std::vector<Node> list;
  const auto add = [&](Node node) {
    if (!std::exchange(nodes_[node].is_listed, true)) list.push_back(node);
  };
  for (const Node root : roots) add(root);
  std::size_t work = 0;
  for (std::size_t done = 0; done < list.size();) {
    for (const Part& part : parts(list[done++])) {
      add(part.node);
      ++work;
    }
  }
  for (const Node node : list) nodes_[node].is_listed = false;
  std::ranges::sort(list, std::greater<>());
  budget_.spend(work);
  return list;
}

}  // namespace tenua::verify
