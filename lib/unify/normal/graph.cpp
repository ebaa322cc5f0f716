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
  has_units_ = false;
  own_variables_ = variables;
  while (variables_ < variables) add_variable();
}

void Graph::reset(Problem& problem) {
  constexpr std::array kinds{Kind::c, Kind::a, Kind::ac, Kind::acu};  // in the order of Laws
  start(problem.own_variables());
  for (const auto& [laws, symbol, unit] : problem.declarations()) {
    declared_.push_back({problem.symbol(symbol, 2), kinds.at(static_cast<std::size_t>(laws)),
                         laws == Laws::acu ? constant(problem.symbol(unit, 0)) : none});
    has_units_ = has_units_ || laws == Laws::acu;
  }
}

// The units are made in the same order, so a head means the same in both graphs.
void Graph::reset(const Graph& model) {
  start(model.own_variables_);
  has_units_ = model.has_units_;
  for (const Head& head : model.declared_) {
    declared_.push_back(head);
    if (head.unit != none) constant(model.head(head.unit).label);
  }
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
      loaded_.erase(loaded_.begin() + open.first + 1, loaded_.end());
    }
  }
  return loaded_.front().node;
}

Node Graph::add_variable() {
  const Node node = node_count();
  Entry& entry = entries_.emplace_back();
  entry.head = {detail::variable_bit + node, Kind::variable};
  entry.first = variables_ - own_variables_;
  entry.variables = std::uint64_t{1} << variables_++ % 64;
  return node;
}

bool Graph::is_normal(Head head, std::span<const Part> arguments) const {
  const bool is_sorted = head.kind != Kind::a;
  Node least = 0;
  for (const Part& part : arguments) {
    if (part.node < least || part.node == head.unit || entries_[part.node].head == head)
      return false;
    least = is_sorted ? part.node + 1 : 0;
  }
  return true;
}

void Graph::flatten(Head head, std::span<const Part> arguments) {
  flat_.clear();
  for (const Part& argument : arguments) {
    if (entries_[argument.node].head != head) {
      if (argument.node != head.unit) flat_.push_back(argument);
      continue;
    }
    for (const Part& inner : parts(argument.node)) {
      flat_.push_back({inner.node, checked_count(std::uint64_t{inner.count} * argument.count)});
    }
  }
}

void Graph::merge_equal_parts() {
  std::ranges::sort(flat_, [](Part one, Part other) { return one.node < other.node; });
  auto last = flat_.begin();
  for (auto part = last + 1; part != flat_.end(); ++part) {
    if (part->node == last->node) {
      last->count = checked_count(std::uint64_t{last->count} + part->count);
    } else {
      *++last = *part;
    }
  }
  flat_.erase(last + 1, flat_.end());
}

Node Graph::make(Head head, std::span<const Part> arguments) {
  probe_.step(1 + arguments.size());
  if (head.kind == Kind::c && arguments[0].node > arguments[1].node) {
    return intern(head, std::array{arguments[1], arguments[0]});
  }
  if (!head.is_sum()) return intern(head, arguments);
  if (!is_normal(head, arguments)) {
    flatten(head, arguments);
    probe_.step(flat_.size());
    if (head.is_multiset() && flat_.size() > 1) merge_equal_parts();
    arguments = flat_;
  }
  if (arguments.empty()) return head.unit;
  if (arguments.size() == 1 && arguments[0].count == 1) return arguments[0].node;
  return intern(head, arguments);
}

Node Graph::intern(Head head, std::span<const Part> arguments) {
  Hash hash = empty_hash_;
  hash.add(std::uint64_t{head.label});
  for (const Part& part : arguments) hash.add(std::uint64_t{part.count} << 32U | part.node);
  const auto key = static_cast<std::uint32_t>(hash.value());
  for (Node node = bucket(key); node != none; node = entries_[node].chain) {
    const Entry& entry = entries_[node];
    if (entry.hash == key && entry.head == head && std::ranges::equal(parts(node), arguments))
      return node;
  }
  return add(head, arguments, key);
}

inline Node Graph::add(Head head, std::span<const Part> arguments, std::uint32_t hash) {
  const std::size_t part_end = part_count_ + arguments.size();
  if (entries_.size() >= endless || part_end >= endless) throw OutOfMemory();
  if (part_end > parts_.size()) parts_.resize(2 * part_end);
  const std::uint64_t joint = head.is_sum() ? 1 : 0;
  std::uint64_t size = 2 - 2 * joint;
  std::uint64_t variables = 0;
  std::uint64_t rigid = head.kind == Kind::acu ? 0 : 2;
  const Entry* const entries = entries_.data();
  Part* copy = parts_.data() + part_count_;
  for (const Part part : arguments) {
    const Entry& argument = entries[part.node];
    size = std::min<std::uint64_t>(size + (argument.size + joint) * part.count, endless + 1);
    variables |= argument.variables;
    rigid += argument.is_rigid ? part.count : 0;
    *copy++ = part;
  }
  const Node node = node_count();
  Entry& entry = entries_.emplace_back();
  entry.head = head;
  entry.first = std::exchange(part_count_, static_cast<std::uint32_t>(part_end));
  entry.width = size_of(arguments);
  entry.size = static_cast<std::uint32_t>(size - 1);
  entry.variables = variables;
  entry.hash = hash;
  entry.is_rigid = rigid >= 2;
  chain(node);
  if (node >= buckets_.size()) rehash();
  return node;
}

void Graph::rehash() {
  buckets_.assign(2 * std::bit_ceil(entries_.size()), none);
  for (Node node = 0; node < node_count(); ++node) {
    if (!is_variable(node)) chain(node);
  }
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
  part_count_ = mark.parts;
  variables_ = mark.variables;
}

}  // namespace tenua::modulo
