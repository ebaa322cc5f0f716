// A step tries the reductions of one kind at one place, and returns as soon as one is accepted,
// since all places have then moved.
#include <algorithm>
#include <unordered_set>

#include "shrink/search.hpp"

namespace tenua::shrink {
namespace {

// Where every choice could be tried, only so many are, which keeps a pass linear in tests.
constexpr std::size_t most_choices = 8;
// Tidying makes nothing smaller, and nobody reads a larger problem than this.
constexpr Term most_tidied = 64;

enum class Sides : std::uint8_t { one, both };

template <bool (*step)(Search&, Term)>
void everywhere(Search& search) {
  for (Term place = 0; place < search.size();) {
    if (!step(search, place)) ++place;
  }
}

bool is_paired_left(const Search& search, Term place) {
  return place < next(search.best(), 0) && search.partner(place) != no_term;
}

bool is_side(const Search& search, Term place) { return place == 0 || search.partner(place) == 0; }

// Changes one place, and a second unless that is no_term.
bool offer_at(Search& search, Term first, Edit for_first, Term second = no_term,
              Edit for_second = Edit::drop()) {
  return search.offer_edited([&](Term place) {
    if (place == first) return for_first;
    return place == second ? for_second : Edit::take(place);
  });
}

// Subterms to put in a term's place: far down the path through the largest arguments, then half as
// far, and so on, so that a chain of n goes in log n steps; then its own arguments.
std::vector<Term> heirs(const Draft& draft, Term place) {
  std::vector<Term> path;
  for (Term at = place; draft[at].size > 1; path.push_back(at)) {
    Term largest = at + 1;
    for (Term one = largest; one < next(draft, at); one = next(draft, one)) {
      if (draft[one].size > draft[largest].size) largest = one;
    }
    at = largest;
  }
  std::vector<Term> found;
  for (std::size_t distance = path.size(); distance > 0; distance /= 2) {
    found.push_back(path[distance - 1]);
  }
  if (draft[place].arity > most_choices) return found;
  for (const Term argument : arguments(draft, place)) found.push_back(argument);
  return found;
}

template <Sides sides>
bool hoist(Search& search, Term place) {
  if (sides == Sides::both && !is_paired_left(search, place)) return false;
  for (const Term heir : heirs(search.best(), place)) {
    if (sides == Sides::both && search.partner(heir) == no_term) continue;
    const Term other = sides == Sides::both ? search.partner(place) : no_term;
    if (offer_at(search, place, Edit::take(heir), other, Edit::take(search.partner(heir)))) {
      return true;
    }
  }
  return false;
}

// The places of a run of arguments.
struct Span {
  Term start = 0;
  Term end = 0;

  Span() = default;
  Span(const Draft& draft, Term parent, std::uint32_t first, std::uint32_t count) {
    const std::vector<Term> all = arguments(draft, parent);
    const auto place_of = [&](std::size_t index) {
      return index < all.size() ? all[index] : next(draft, parent);
    };
    start = place_of(first);
    end = place_of(std::size_t{first} + count);
  }
  [[nodiscard]] bool has(Term place) const { return place >= start && place < end; }
};

// With `joins`, the variables of the dropped arguments become one. That takes links out of a chain
// such as x1 = g(x2), x2 = g(x3) without breaking it.
bool drop_spans(Search& search, Span one, Span other, bool joins) {
  const Draft& draft = search.best();
  std::unordered_set<Name> joined;
  Node survivor;
  for (const Span span : {one, other}) {
    for (Term place = span.start; joins && place < span.end; ++place) {
      if (draft[place].is_variable && joined.insert(draft[place].name).second)
        survivor = draft[place];
    }
  }
  if (joins && joined.size() < 2) return false;
  return search.offer_edited([&](Term place) {
    if (one.has(place) || other.has(place)) return Edit::drop();
    const bool is_joined = draft[place].is_variable && joined.contains(draft[place].name);
    return is_joined ? Edit::leaf(survivor) : Edit::take(place);
  });
}

// Drops half of the arguments at a time, then a quarter, and so on. It carries on after a success,
// since the place itself stays, unless a tuple has been left with one equation.
template <Sides sides>
bool drop_arguments(Search& search, Term place) {
  if (sides == Sides::both && !is_paired_left(search, place)) return false;
  const bool is_tuple = search.best()[place].is_tuple();
  for (std::uint32_t count = (search.best()[place].arity + 1) / 2; count > 0; count /= 2) {
    for (std::uint32_t first = 0; first < search.best()[place].arity;) {
      const Span one(search.best(), place, first, count);
      const Span other =
          sides == Sides::both ? Span(search.best(), search.partner(place), first, count) : Span();
      if (!drop_spans(search, one, other, false) &&
          !(sides == Sides::both && drop_spans(search, one, other, true))) {
        first += count;
      } else if (is_tuple && !search.best()[0].is_tuple()) {
        return true;
      }
    }
  }
  return false;
}

// The first few different leaves, and two new ones.
std::vector<Node> leaves(const Search& search) {
  std::vector<Node> found;
  for (const Node& node : search.best()) {
    const auto is_same = [&](const Node& other) { return node.has_same_head(other); };
    if (node.size == 1 && std::none_of(found.begin(), found.end(), is_same)) found.push_back(node);
    if (found.size() == most_choices) break;
  }
  found.push_back(search.new_leaf(false));
  found.push_back(search.new_leaf(true));
  return found;
}

template <Sides sides>
bool prune(Search& search, Term place) {
  if (sides == Sides::both && !is_paired_left(search, place)) return false;
  const Term other = sides == Sides::both ? search.partner(place) : no_term;
  std::vector<Node> choices = leaves(search);
  if (search.best()[place].size == 1 && search.size() > most_tidied) choices.resize(1);
  return std::any_of(choices.begin(), choices.end(), [&](const Node& leaf) {
    return offer_at(search, place, Edit::leaf(leaf), other, Edit::leaf(leaf));
  });
}

bool is_first_of_its_head(const Draft& draft, Term place) {
  return std::none_of(draft.begin(), draft.begin() + place,
                      [&](const Node& node) { return node.has_same_head(draft[place]); });
}

// Replaces every copy of a subterm by one leaf. For a variable, that merges it with another.
bool prune_copies(Search& search, Term place) {
  const Draft& draft = search.best();
  if (draft[place].size == 1 && !is_first_of_its_head(draft, place)) return false;
  const std::vector<Node> choices = leaves(search);
  return std::any_of(choices.begin(), choices.end(), [&](const Node& leaf) {
    return search.offer_edited([&](Term other) {
      const bool is_copy = draft[other].size == draft[place].size && equal(draft, place, other);
      return is_copy ? Edit::leaf(leaf) : Edit::take(other);
    });
  });
}

// Takes one argument from a symbol wherever it occurs, or leaves nothing but that argument.
bool narrow_symbol(Search& search, Term place) {
  const Draft& draft = search.best();
  const Node head = draft[place];
  if (head.size == 1 || head.arity > most_choices || !is_first_of_its_head(draft, place))
    return false;
  for (std::uint32_t index = 0; index < head.arity; ++index) {
    std::vector<bool> is_chosen(draft.size());
    std::vector<Term> heir(draft.size());
    for (Term at = search.size(); at-- > 0;) {
      heir[at] = at;
      if (!draft[at].has_same_head(head)) continue;
      const Term argument = arguments(draft, at)[index];
      is_chosen[argument] = true;
      heir[at] = heir[argument];
    }
    if (search.offer_edited([&](Term at) { return Edit::take(heir[at]); }) ||
        search.offer_edited(
            [&](Term at) { return is_chosen[at] ? Edit::drop() : Edit::take(at); })) {
      return true;
    }
  }
  return false;
}

// Does one step of the unifier's work for it: x = t goes, and t takes the place of x.
bool eliminate(Search& search, Term place) {
  const Draft& draft = search.best();
  const Term value = search.partner(place);
  if (!draft[place].is_variable || value == no_term || is_side(search, place)) return false;
  const auto is_it = [&](const Node& node) { return node.has_same_head(draft[place]); };
  if (std::any_of(draft.begin() + value, draft.begin() + next(draft, value), is_it)) return false;
  const auto copies = static_cast<std::uint64_t>(std::count_if(draft.begin(), draft.end(), is_it));
  if ((copies - 1) * (draft[value].size - 1) > draft[value].size + 1)
    return false;  // it would grow
  return search.offer_edited([&](Term at) {
    if (at == place || at == value) return Edit::drop();
    return Edit::take(is_it(draft[at]) ? value : at);
  });
}

// f(g(x, y), z) = f(g(a, b), c) becomes f(x, y, z) = f(a, b, c).
template <Sides sides>
bool flatten(Search& search, Term place) {
  if (is_side(search, place) || search.best()[place].arity < 2) return false;
  if (sides == Sides::one) return offer_at(search, place, Edit::splice());
  const Term other = search.partner(place);
  return is_paired_left(search, place) &&
         search.best()[place].has_same_head(search.best()[other]) &&
         offer_at(search, place, Edit::splice(), other, Edit::splice());
}

// A way out of a dead end: cuts a term down and changes a leaf elsewhere, both at once. That takes
// a quadratic number of tests, so it is kept for problems that are small, yet not small enough.
bool cut_and_mend(Search& search, Term place) {
  constexpr Term small_enough = 10;
  constexpr Term most_nodes = 20;
  const Draft& draft = search.best();
  if (search.size() <= small_enough || search.size() > most_nodes) return false;
  const std::vector<Node> choices = leaves(search);
  for (const Term heir : heirs(draft, place)) {
    for (Term other = 0; other < search.size(); ++other) {
      const auto mends = [&](const Node& leaf) {
        return offer_at(search, place, Edit::take(heir), other, Edit::leaf(leaf));
      };
      if (std::any_of(choices.begin(), choices.end(), mends)) return true;
    }
  }
  return false;
}

// The rest only make results alike, so that one fault is reported in few forms.

// Gives a symbol, or the tuple of several equations, another's name or a new one.
bool merge_symbol(Search& search, Term place) {
  const Node head = search.best()[place];
  if (search.size() > most_tidied || head.size == 1) return false;
  for (Term other = 0; other <= place; ++other) {
    const Node model = other < place ? search.best()[other] : search.new_leaf(false);
    if (other < place ? model.arity != head.arity : !head.is_tuple()) continue;
    Draft draft = search.best();
    for (Node& node : draft) node.name = node.has_same_head(head) ? model.name : node.name;
    if (search.offer(std::move(draft))) return true;
  }
  return false;
}

// Exchanges a term with its partner, or with a later sibling, alone or on both sides.
bool reorder(Search& search, Term place) {
  if (search.size() > most_tidied) return false;
  const auto exchange = [&](Term one, Term other, bool partners_too) {
    return search.offer_edited([&](Term at) {
      if (at == one || at == other) return Edit::take(one + other - at);
      const Term mate = partners_too ? search.partner(at) : no_term;
      return Edit::take(mate == one || mate == other ? search.partner(one + other - mate) : at);
    });
  };
  if (is_paired_left(search, place) && exchange(place, search.partner(place), false)) return true;
  const std::vector<Term> siblings = arguments(search.best(), place);
  for (std::size_t later = 1; later < siblings.size(); ++later) {
    for (std::size_t earlier = 0; earlier < later; ++earlier) {
      const bool are_paired = is_paired_left(search, siblings[later]);
      if (exchange(siblings[earlier], siblings[later], are_paired)) return true;
    }
  }
  return false;
}

}  // namespace

std::vector<Reduction> coarse_reductions() {
  return {everywhere<hoist<Sides::both>>, everywhere<drop_arguments<Sides::both>>,
          everywhere<narrow_symbol>};
}

std::vector<Reduction> fine_reductions() {
  return {everywhere<hoist<Sides::one>>,   everywhere<drop_arguments<Sides::one>>,
          everywhere<eliminate>,           everywhere<flatten<Sides::both>>,
          everywhere<flatten<Sides::one>>, everywhere<prune_copies>,
          everywhere<prune<Sides::both>>,  everywhere<prune<Sides::one>>,
          everywhere<merge_symbol>,        everywhere<reorder>};
}

std::vector<Reduction> last_reductions() {
  // Renaming can itself bring a fault out, or hide it.
  const auto hoist_without_renaming = [](Search& search) {
    search.keep_names();
    everywhere<hoist<Sides::both>>(search);
  };
  return {everywhere<cut_and_mend>, hoist_without_renaming};
}

}  // namespace tenua::shrink
