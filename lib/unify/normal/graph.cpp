#include "unify/normal/graph.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace tenua::modulo {
namespace {

// A part is one word to the hash, which takes 60 bits.
std::uint32_t checked_count(std::uint64_t count) {
  if (count >= std::uint64_t{1} << 28U) throw OutOfMemory();
  return static_cast<std::uint32_t>(count);
}

}  // namespace

void Graph::start(std::uint32_t variables) {
  constexpr std::size_t least_buckets = 256;
  if (buckets_.empty()) buckets_.assign(least_buckets, none);
  truncate({});
  declared_.clear();
  own_variables_ = variables;
  while (variables_ < variables) add_variable();
}

void Graph::reset(Problem& problem) {
  constexpr std::array kinds{Kind::c, Kind::a, Kind::ac, Kind::acu};  // in the order of Laws
  start(problem.own_variables());
  for (const auto& [laws, symbol, unit] : problem.declarations()) {
    declared_.push_back({problem.symbol(symbol, 2), kinds.at(static_cast<std::size_t>(laws)),
                         laws == Laws::acu ? constant(problem.symbol(unit, 0)) : none});
  }
}

// The units are made in the same order, so a head means the same in both graphs.
void Graph::reset(const Graph& model) {
  start(model.own_variables_);
  for (const Head& head : model.declared_) {
    declared_.push_back(head);
    if (head.unit != none) constant(model.head(head.unit).label);
  }
}

bool Graph::has_units() const {
  return std::ranges::any_of(declared_, [](Head head) { return head.unit != none; });
}

Head Graph::head_of(Label label) const {
  for (const Head& head : declared_) {
    if (head.label == label) return head;
  }
  return {label};
}

Node Graph::load(const Terms& terms, Term term, bool is_frozen) {
  open_.clear();
  loaded_.clear();
  probe_.step(terms.size(term));
  for (Term cell = term; cell < terms.next(term); ++cell) {
    const Label label = terms.label(cell);
    if (terms.size(cell) > 1) {
      const bool is_inner_sum =
          !open_.empty() && open_.back().head.label == label && open_.back().head.is_sum();
      if (!is_inner_sum) open_.push_back({head_of(label), terms.next(cell), size_of(loaded_)});
      continue;
    }
    const bool is_variable = terms.is_variable(cell) && !is_frozen;
    loaded_.push_back({is_variable ? terms.variable(cell) : constant(label), 1});
    for (; !open_.empty() && open_.back().end == cell + 1; open_.pop_back()) {
      probe_.poll();
      const Open& open = open_.back();
      loaded_[open.first].node = make(open.head, std::span(loaded_).subspan(open.first));
      loaded_.resize(open.first + 1);
    }
  }
  return loaded_.front().node;
}

Node Graph::add_variable() {
  const Node node = node_count();
  entries_.push_back({{detail::variable_bit + node, Kind::variable},
                      variables_ - own_variables_,
                      0,
                      1,
                      std::uint64_t{1} << variables_ % 64,
                      0,
                      none,
                      false});
  ++variables_;
  return node;
}

void Graph::append_flat(Head head, std::span<const Part> arguments) {
  for (const Part& argument : arguments) {
    const Entry& entry = entries_[argument.node];
    if (entry.head != head) {
      if (argument.node != head.unit) parts_.push_back(argument);
      continue;
    }
    for (std::uint32_t at = entry.first; at < entry.first + entry.width; ++at) {
      const Part inner = parts_[at];
      parts_.push_back({inner.node, checked_count(std::uint64_t{inner.count} * argument.count)});
    }
  }
}

void Graph::merge_equal_parts(std::uint32_t first) {
  const auto begin = parts_.begin() + first;
  const auto is_unsorted = [](Part one, Part other) { return one.node >= other.node; };
  if (std::adjacent_find(begin, parts_.end(), is_unsorted) == parts_.end()) return;
  std::sort(begin, parts_.end(), [](Part one, Part other) { return one.node < other.node; });
  auto last = begin;
  for (auto part = begin + 1; part != parts_.end(); ++part) {
    if (part->node == last->node) {
      last->count = checked_count(std::uint64_t{last->count} + part->count);
    } else {
      *++last = *part;
    }
  }
  parts_.erase(last + 1, parts_.end());
}

Node Graph::make(Head head, std::span<const Part> arguments) {
  const std::uint32_t first = size_of(parts_);
  if (head.is_sum()) {
    append_flat(head, arguments);
  } else {
    for (const Part& argument : arguments) parts_.push_back(argument);
  }
  probe_.step(1 + parts_.size() - first);
  if (head.kind == Kind::c && parts_[first].node > parts_.back().node) {
    std::swap(parts_[first], parts_.back());
  }
  if (head.is_multiset()) merge_equal_parts(first);
  if (head.is_sum() && parts_.size() == first) return head.unit;
  if (head.is_sum() && parts_.size() == first + 1 && parts_.back().count == 1) {
    const Node only = parts_.back().node;
    parts_.pop_back();
    return only;
  }
  return intern(head, first);
}

// The node with the parts from `first` to the end, which are dropped again if it is not new.
Node Graph::intern(Head head, std::uint32_t first) {
  const std::span<const Part> own = std::span(parts_).subspan(first);
  Hash hash = empty_hash_;
  hash.add(std::uint64_t{head.label});
  for (const Part& part : own) hash.add(std::uint64_t{part.count} << 32U | part.node);
  const auto key = static_cast<std::uint32_t>(hash.value());
  for (Node node = bucket(key); node != none; node = entries_[node].chain) {
    const Entry& entry = entries_[node];
    if (entry.hash == key && entry.head == head && std::ranges::equal(parts(node), own)) {
      parts_.resize(first);
      return node;
    }
  }
  return add(head, first, key);
}

Node Graph::add(Head head, std::uint32_t first, std::uint32_t hash) {
  if (entries_.size() >= endless || parts_.size() >= endless) throw OutOfMemory();
  std::uint64_t size = head.is_sum() ? 0 : 2;
  std::uint64_t variables = 0;
  std::uint64_t rigid = 0;
  for (const auto& [node, count] : std::span(parts_).subspan(first)) {
    const Entry& part = entries_[node];
    size += (std::uint64_t{part.size} + (head.is_sum() ? 1 : 0)) * count;
    size = std::min<std::uint64_t>(size, endless + 1);
    variables |= part.variables;
    rigid += part.is_rigid ? count : 0;
  }
  const Node node = node_count();
  entries_.push_back({head, first, size_of(parts_) - first, static_cast<std::uint32_t>(size - 1),
                      variables, hash, none, head.kind != Kind::acu || rigid >= 2});
  if (entries_.size() > buckets_.size()) {
    buckets_.assign(2 * std::bit_ceil(entries_.size()), none);
    for (Node older = 0; older < node; ++older) {
      if (!is_variable(older)) chain(older);
    }
  }
  chain(node);
  return node;
}

// The newest node of a bucket comes first, so nodes can leave in the order of a stack.
void Graph::chain(Node node) {
  entries_[node].chain = std::exchange(bucket(entries_[node].hash), node);
}

void Graph::truncate(Mark mark) {
  for (; entries_.size() > mark.nodes; entries_.pop_back()) {
    const Entry& entry = entries_.back();
    if (entry.head.kind != Kind::variable) bucket(entry.hash) = entry.chain;
  }
  parts_.resize(mark.parts);
  variables_ = mark.variables;
}

}  // namespace tenua::modulo
