#include "unify/equational/minimal.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace tenua::modulo {
namespace {

// No symbol has this label, since there are fewer than 2^30 wide ones.
constexpr Label values_label = detail::variable_bit - 1;

bool is_no_heavier(std::uint64_t weights, std::uint64_t others) {
  constexpr std::uint64_t tops = 0x8080808080808080;
  return (((others | tops) - weights) & tops) == tops;
}

unsigned folded_in_six(std::uint64_t values) {
  std::uint64_t set = 0;
  for (; values != 0; values >>= 6U) set |= values & 63U;
  return static_cast<unsigned>(set);
}

std::uint64_t subsets_of(unsigned set) {
  std::uint64_t subsets = 1;
  for (unsigned rest = set; rest != 0; rest &= rest - 1) subsets |= subsets << (rest & (0 - rest));
  return subsets;
}

}  // namespace

void MinimalSet::reset(const Graph& model) {
  work_.graph.reset(model);
  work_.bindings.reset();
  has_units_ = model.has_units();
  open_.clear();
  ground_.clear();
  holders_.clear();
  variables_.clear();
}

// Variables are numbered as they are met, so most members that differ only in names become one
// node.
Node MinimalSet::copy(Bindings& from, bool is_frozen) {
  const Graph& source = from.graph();
  Graph& graph = work_.graph;
  std::uint32_t met = 0;
  const auto leave = [&](Node node) {
    if (source.is_variable(node)) {
      if (met == variables_.size()) variables_.push_back(graph.add_variable());
      const Node variable = variables_[met++];
      return from.note(node, is_frozen ? graph.constant(graph.head(variable).label) : variable);
    }
    parts_.clear();
    for (const Part& part : source.parts(node))
      parts_.push_back({source[part.node].memo, part.count});
    from.note(node, graph.make(source.head(node), parts_));
  };
  from.forget_notes();
  for (const Node value : values_)
    from.walk(
        value, [](Node /*node*/) { return false; }, leave);
  parts_.clear();
  for (const Node value : values_) parts_.push_back({source[value].memo, 1});
  return graph.make({values_label}, parts_);
}

void MinimalSet::describe(Member& member) {
  constexpr std::uint64_t heaviest = 127;
  const Graph& graph = work_.graph;
  Bindings& notes = work_.bindings;
  nodes_.clear();
  notes.forget_notes();
  notes.walk(
      member.pattern, [](Node /*node*/) { return false; },
      [&](Node node) {
        notes.note(node, size_of(nodes_));
        nodes_.push_back(node);
      });
  nodes_.pop_back();
  held_by_.assign(nodes_.size(), 0);
  std::array<std::uint64_t, 8> weights{};
  std::size_t place = 0;
  for (const Part& value : graph.parts(member.pattern)) {
    const Graph::Entry& entry = graph[value.node];
    weights.at(place % 8) += has_units_ ? (entry.is_rigid ? 1 : 0) : entry.size;
    held_by_[entry.memo] |= std::uint64_t{1} << place++ % 64;
  }
  for (const std::uint64_t weight : weights) {
    member.weights = member.weights << 8U | std::min(weight, heaviest);
  }
  member.first = size_of(holders_);
  for (std::size_t at = nodes_.size(); at-- > 0;) {
    for (const Part& part : graph.parts(nodes_[at]))
      held_by_[graph[part.node].memo] |= held_by_[at];
    if (graph.is_variable(nodes_[at])) {
      holders_.push_back(held_by_[at]);
    } else if (graph[nodes_[at]].width == 0) {
      member.with_constants |= held_by_[at];
    }
  }
  member.end = size_of(holders_);
  summarize(member);
}

void MinimalSet::summarize(Member& member) const {
  member.unions = 1;
  member.subsets =
      has_units_ ? ~std::uint64_t{0} : subsets_of(folded_in_six(member.with_constants));
  for (std::uint32_t at = member.first; at < member.end; ++at) {
    const unsigned set = folded_in_six(holders_[at]);
    member.sets |= std::uint64_t{1} << set;
    member.subsets |= subsets_of(set);
    for (std::uint64_t rest = member.unions; rest != 0; rest &= rest - 1) {
      member.unions |= std::uint64_t{1} << (static_cast<unsigned>(std::countr_zero(rest)) | set);
    }
  }
}

// No law makes or loses a variable. So the values that hold a variable of the instance are those
// that hold some of the general member's. And with no units, each of those leaves some leaf behind.
bool MinimalSet::may_generalize(const Member& general, const Member& special) const {
  const std::span generals(holders_.data() + general.first, holders_.data() + general.end);
  const std::span specials(holders_.data() + special.first, holders_.data() + special.end);
  for (const std::uint64_t wanted : specials) {
    std::uint64_t found = 0;
    for (const std::uint64_t holders : generals) found |= (holders & ~wanted) == 0 ? holders : 0;
    if (found != wanted) return false;
  }
  return has_units_ || std::ranges::all_of(generals, [&](std::uint64_t holders) {
           const auto covers = [&](std::uint64_t others) { return (holders & ~others) == 0; };
           return covers(special.with_constants) || std::ranges::any_of(specials, covers);
         });
}

inline bool MinimalSet::generalizes(const Member& general, const Member& special) {
  work_.probe.step();
  const std::uint64_t misfits =
      (special.sets & ~general.unions) | (general.sets & ~special.subsets);
  if (misfits != 0 || !is_no_heavier(general.weights, special.weights) ||
      !may_generalize(general, special))
    return false;
  const Bindings::Mark mark = work_.bindings.mark();
  matcher_.start(general.pattern, special.subject);
  const bool result = matcher_.next();
  work_.bindings.undo(mark);
  return result;
}

void MinimalSet::add(Bindings& bindings) {
  Graph& graph = work_.graph;
  work_.probe.poll();
  values_.clear();
  while (values_.size() < graph.own_variables())
    values_.push_back(bindings.apply(size_of(values_)));
  const Graph::Mark before = graph.mark();
  const std::size_t known_variables = variables_.size();
  Member member{};
  member.pattern = copy(bindings, false);
  if (member.pattern < before.nodes) return;  // it has been here
  member.subject = graph.is_ground(member.pattern) ? member.pattern : copy(bindings, true);
  describe(member);
  const auto is_above = [&](const Member& other) { return generalizes(other, member); };
  if (std::ranges::any_of(open_, is_above)) {
    graph.truncate(before);
    variables_.resize(known_variables);
    holders_.resize(member.first);
    return;
  }
  if (graph.is_ground(member.pattern)) return ground_.push_back(member);
  const auto is_below = [&](const Member& other) { return generalizes(member, other); };
  std::erase_if(open_, is_below);
  std::erase_if(ground_, is_below);
  open_.push_back(member);
}

void MinimalSet::finish() {
  open_.insert(open_.end(), ground_.begin(), ground_.end());
  ground_.clear();
  std::ranges::sort(open_, {}, &Member::pattern);
}

void MinimalSet::list_values(std::size_t member, Vector<Node>& values) const {
  values.clear();
  for (const Part& part : work_.graph.parts(open_[member].pattern)) values.push_back(part.node);
}

}  // namespace tenua::modulo
