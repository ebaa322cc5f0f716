// Hash-consing: a term's shape is its label and the shapes of its arguments, so equal trees get
// equal shapes from the leaves up.
#include "term/sharing.hpp"

#include <unordered_map>
#include <vector>

#include "term/hash.hpp"
#include "term/rewriter.hpp"

namespace tenua {
namespace {

constexpr Variable no_variable = no_term;

using Key = std::vector<std::uint32_t>;

struct KeyHash {
  std::size_t operator()(const Key& key) const {
    Hash hash;
    for (const std::uint32_t word : key) hash.add(word);
    return hash.value();
  }
};

struct Shape {
  Term example;
  std::uint32_t uses = 0;  // as an argument of other shapes
  Variable owner = no_variable;
};

class Shapes {
 public:
  explicit Shapes(const Terms& terms) : terms_(terms), shape_of_(terms.cell_count()) {}

  void add(Term value) {
    for (Term cell = terms_.next(value); cell-- > value;) {
      key_.assign(1, terms_.label(cell));
      for (const Term argument : terms_.arguments(cell)) key_.push_back(shape_of_[argument]);
      const auto [place, is_new] = numbers_.try_emplace(key_, shapes_.size());
      shape_of_[cell] = place->second;
      if (!is_new) continue;
      shapes_.push_back({cell});
      for (const Term argument : terms_.arguments(cell)) ++of(argument).uses;
    }
  }
  Shape& of(Term term) { return shapes_[shape_of_[term]]; }
  std::vector<Shape>& all() { return shapes_; }

 private:
  const Terms& terms_;
  std::vector<std::uint32_t> shape_of_;
  std::vector<Shape> shapes_;
  std::unordered_map<Key, std::uint32_t, KeyHash> numbers_;
  Key key_;
};

}  // namespace

void share_subterms(Problem& problem, Substitution& unifier) {
  Shapes shapes(problem);
  for (Variable variable = 0; variable < unifier.variable_count(); ++variable) {
    const Term value = unifier[variable];
    if (value == no_term || problem.size(value) == 1) continue;
    shapes.add(value);
    Variable& owner = shapes.of(value).owner;
    if (owner == no_variable) {
      owner = variable;
    } else {
      unifier.bind(variable, problem.add_variable(owner));
    }
  }
  for (Shape& shape : shapes.all()) {
    const bool needs_name = shape.uses > 1 && problem.size(shape.example) > 1;
    if (needs_name && shape.owner == no_variable) shape.owner = problem.fresh_variable();
  }
  unifier.extend(problem.variable_count());
  Rewriter rewriter;
  for (const Shape& shape : shapes.all()) {
    if (shape.owner == no_variable) continue;
    unifier.bind(shape.owner, rewriter.rewrite(problem, shape.example, [&](Term part) {
      const Variable owner = part == shape.example ? no_variable : shapes.of(part).owner;
      return owner == no_variable ? Rewriter::descend(part) : Rewriter::variable(owner);
    }));
  }
}

}  // namespace tenua
