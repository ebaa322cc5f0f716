#include "check/equational/transfer.hpp"

#include <map>
#include <string>

#include "term/forms.hpp"
#include "term/theory.hpp"

namespace tenua::verify {
namespace {

class Exporter {
 public:
  Exporter(const NormalForms& forms, Problem& problem)
      : forms_(forms),
        problem_(problem),
        end_(problem.cell_count() + 100'000 + explicit_growth * problem.own_cells()) {}

  // Gives the name to a variable that has none yet.
  void offer_name(Node node, Variable name) {
    is_renaming_ = true;
    if (forms_.is_variable(node)) names_.try_emplace(node, name);
  }

  Variable name_of(Node variable) {
    if (!is_renaming_) return forms_.label(variable) - detail::variable_bit;
    while (!names_.contains(variable)) {
      const Variable fresh =
          problem_.variable_named(problem_.intern("_" + std::to_string(++last_)));
      if (fresh >= problem_.own_variables()) names_[variable] = fresh;
    }
    return names_[variable];
  }

  Term add(Node root) {
    const Term result = problem_.cell_count();
    begin(root);
    while (!open_.empty()) {
      Open& top = open_.back();
      if (top.rest.empty()) {
        problem_.close(top.cell);
        open_.pop_back();
      } else if (top.is_sum && top.has_begun && is_full()) {
        top.rest = {};
        add_ellipsis();
      } else if (top.is_sum && top.has_begun &&
                 (top.rest.size() > 1 || top.done + 1 < top.rest[0].times)) {
        // The arena's sums have two arguments, so the second is the sum of the rest.
        const Open rest{problem_.open(problem_.label(top.cell)), top.rest, top.done, true};
        top.rest = {};
        open_.push_back(rest);
      } else {
        begin(top.take());
      }
    }
    return result;
  }

 private:
  struct Open {
    Term cell;
    std::span<const Part> rest;
    std::uint64_t done;  // of the first part's times
    bool is_sum;
    bool has_begun = false;

    Node take() {
      has_begun = true;
      const Part part = rest[0];
      done = (done + 1) % part.times;
      if (done == 0) rest = rest.subspan(1);
      return part.node;
    }
  };

  [[nodiscard]] bool is_full() const { return problem_.cell_count() > end_; }
  void add_ellipsis() { problem_.add_constant(problem_.intern("...")); }

  void begin(Node node) {
    if (forms_.is_variable(node)) {
      problem_.add_variable(name_of(node));
    } else if (is_full() && !forms_.parts(node).empty()) {
      add_ellipsis();
    } else {
      const Symbol* symbol = forms_.symbol(node);
      open_.push_back({problem_.open(forms_.label(node)), forms_.parts(node), 0,
                       symbol != nullptr && is_associative(symbol->laws)});
    }
  }

  const NormalForms& forms_;
  Problem& problem_;
  std::uint64_t end_;
  bool is_renaming_ = false;
  std::map<Node, Variable> names_;
  std::uint64_t last_ = 0;
  std::vector<Open> open_;
};

}  // namespace

Node normal_form(NormalForms& forms, const Terms& terms, Term term) {
  struct Open {
    Term term;
    std::size_t first;  // of its arguments
  };
  std::vector<Open> open;
  Parts done;
  for (Term cell = term; cell < terms.next(term); ++cell) {
    // A sum inside a sum only adds arguments. Making each level would take quadratic time.
    const Label label = terms.label(cell);
    if (!open.empty() && terms.label(open.back().term) == label) {
      const Symbol* symbol = forms.symbol_of_label(label);
      if (symbol != nullptr && is_associative(symbol->laws)) continue;
    }
    open.push_back({cell, done.size()});
    while (!open.empty() && terms.next(open.back().term) == cell + 1) {
      const auto [closed, first] = open.back();
      open.pop_back();
      const Node node = forms.make(terms.label(closed), std::span(done).subspan(first));
      done.resize(first);
      done.push_back({node});
    }
  }
  return done[0].node;
}

Term add_term(const NormalForms& forms, Node node, Problem& problem) {
  return Exporter(forms, problem).add(node);
}

Answer add_answer(const NormalForms& forms, std::span<const Variable> variables, Node values,
                  Problem& problem) {
  Exporter exporter(forms, problem);
  const std::span<const Part> parts = forms.parts(values);
  for (std::size_t index = parts.size(); index-- > 0 && !problem.is_matching();) {
    exporter.offer_name(parts[index].node, variables[index]);
  }
  Answer answer;
  answer.reset(Outcome::unified);
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const Node value = parts[index].node;
    if (forms.is_variable(value) && exporter.name_of(value) == variables[index]) continue;
    answer.bindings.push_back({variables[index], exporter.add(value)});
  }
  return answer;
}

}  // namespace tenua::verify
