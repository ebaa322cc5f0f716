#include "unify/match/summand_index.hpp"

#include <algorithm>

namespace tenua::modulo {

void SummandIndex::reset(Head head, Node subject) {
  head_ = head;
  subject_ = subject;
}

// The term, and what lies a few free symbols below it. Laws do not move those places.
void SummandIndex::list_near_top(Node term, Vector<Node>& near) {
  constexpr int levels = 3;
  near.assign(1, term);
  std::size_t next = 0;
  for (int level = 0; level < levels; ++level) {
    for (const std::size_t end = near.size(); next < end; ++next) {
      if (graph_.head(near[next]).kind != Kind::free) continue;
      for (const Part& part : graph_.parts(near[next])) near.push_back(part.node);
    }
  }
  probe_.step(near.size());
}

void SummandIndex::build() {
  Vector<Node> near(probe_.memory());
  entries_.clear();
  for (std::uint32_t index = 0; index < graph_.summand_count(head_, subject_); ++index) {
    list_near_top(graph_.summand(head_, subject_, index).node, near);
    for (std::size_t at = 1; at < near.size(); ++at) entries_.push_back({near[at], index});
  }
  std::ranges::sort(entries_, {},
                    [](Entry one) { return std::uint64_t{one.key} << 32U | one.summand; });
  entries_.erase(std::unique(entries_.begin(), entries_.end()), entries_.end());
  subject_ = none;
}

std::optional<std::span<const SummandIndex::Entry>> SummandIndex::candidates(
    Node pattern, const Bindings& bindings) {
  std::optional<std::span<const Entry>> fewest;
  list_near_top(pattern, near_);
  for (std::size_t at = 1; at < near_.size(); ++at) {
    const Node key = bindings.resolve(near_[at]);
    if (!graph_.is_ground(key)) continue;
    if (subject_ != none) build();
    const auto [first, end] =
        std::equal_range(entries_.begin(), entries_.end(), Entry{key, 0},
                         [](Entry one, Entry other) { return one.key < other.key; });
    const std::span<const Entry> holders(first, end);
    if (!fewest || holders.size() < fewest->size()) fewest = holders;
  }
  return fewest;
}

}  // namespace tenua::modulo
