// A problem in a form that is easy to cut up: both sides in prefix order, with names but no arena.
// Every operation is one loop over the nodes.
#pragma once

#include <cstdint>
#include <vector>

#include "tenua/term.hpp"

namespace tenua::shrink {

struct Node {
  Name name = 0;
  bool is_variable = false;
  std::uint32_t arity = 0;
  std::uint32_t size = 1;

  [[nodiscard]] bool has_same_head(const Node& other) const {
    return name == other.name && is_variable == other.is_variable && arity == other.arity;
  }
  [[nodiscard]] bool is_tuple() const { return name == tuple_name; }
};

// The left side starts at place 0, and the right side follows it.
using Draft = std::vector<Node>;

inline Term next(const Draft& draft, Term place) { return place + draft[place].size; }
std::vector<Term> arguments(const Draft& draft, Term place);
bool equal(const Draft& draft, Term first, Term second);

// For each place, the one that a unifier would compare it with first, or no_term.
std::vector<Term> partners(const Draft& draft);

Draft draft_of(const Problem& problem);
// The draft's names must be the problem's. The problem keeps its declarations and its sign.
void realise(const Draft& draft, Problem& problem);

// 0 for a variable or a free symbol. Each declared symbol and each unit has a number of its own.
std::uint32_t role_of(const Node& node, const Problem& problem);
// Whether each declared symbol has two arguments, and each unit none.
bool fits_declarations(const Draft& draft, const Problem& problem);

// What becomes of the term at one place.
struct Edit {
  enum class Kind : std::uint8_t { take, leaf, drop, splice } kind;
  Term source = no_term;
  Node node{};

  // The head of that term, whose arguments are then asked about in their turn.
  static Edit take(Term source) { return {Kind::take, source}; }
  static Edit leaf(Node node) { return {Kind::leaf, no_term, {node.name, node.is_variable}}; }
  static Edit drop() { return {Kind::drop}; }
  // Its arguments, as arguments of its parent.
  static Edit splice() { return {Kind::splice}; }
};

// `choose` maps a place to an Edit. A side may be neither dropped nor spliced.
template <class Choose>
Draft rebuild(const Draft& draft, Choose&& choose) {
  struct Open {
    Term copy;
    Term next;
    Term end;
  };
  Draft result;
  result.reserve(draft.size());
  std::vector<Open> open{{no_term, 0, static_cast<Term>(draft.size())}};
  while (!open.empty()) {
    const auto [parent, place, end] = open.back();
    if (place == end) {
      if (parent != no_term) result[parent].size = static_cast<Term>(result.size()) - parent;
      open.pop_back();
      continue;
    }
    const Edit edit = choose(place);
    open.back().next = edit.kind == Edit::Kind::splice ? place + 1 : next(draft, place);
    if (edit.kind == Edit::Kind::drop || edit.kind == Edit::Kind::splice) continue;
    if (parent != no_term) ++result[parent].arity;
    const Node& head = edit.kind == Edit::Kind::leaf ? edit.node : draft[edit.source];
    if (head.size > 1) {
      open.push_back({static_cast<Term>(result.size()), edit.source + 1, next(draft, edit.source)});
    }
    result.push_back({head.name, head.is_variable});
  }
  return result;
}

// Turns a tuple of one equation into that equation. Returns false if the draft is no problem,
// because its tuples no longer match.
bool settle_tuples(Draft& draft);

}  // namespace tenua::shrink
