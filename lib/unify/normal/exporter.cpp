#include "unify/normal/exporter.hpp"

#include <algorithm>

namespace tenua::modulo {
namespace {

// What is written for an argument: a variable, or else a node with its own arguments.
struct Written {
  Variable variable;
  Node node;
};

}  // namespace

void Exporter::start(Problem& problem) {
  problem_ = &problem;
  fresh_.clear();
}

Variable Exporter::fresh_variable(std::uint32_t place) {
  while (fresh_.size() <= place) fresh_.push_back(problem_->fresh_variable());
  return fresh_[place];
}

// A node's note is its name. Fresh ones are given out in the order of writing.
Variable Exporter::name_of(Bindings& bindings, Node node) {
  if (!bindings.has_note(node)) bindings.note(node, fresh_variable(used_fresh_++));
  return bindings.graph()[node].memo;
}

// A free variable takes the name of the last of the problem's variables whose value it is, which
// saves that one its binding.
void Exporter::name_free_variables(Bindings& bindings) {
  bindings.forget_notes();
  used_fresh_ = 0;
  for (Variable variable = 0; variable < values_.size(); ++variable) {
    if (bindings.graph().is_variable(values_[variable])) bindings.note(values_[variable], variable);
  }
}

void Exporter::begin_term(const Graph& graph, Node node) {
  const Term term = problem_->open(graph.head(node).label);
  const std::span<const Part> parts = graph.parts(node);
  if (parts.empty()) return;
  frames_.push_back({parts.data(), parts.data() + parts.size(), 0, 1, term, graph.head(node)});
}

// A sum is nested to the right, so all its joints end here.
void Exporter::end_term() {
  Term joint = frames_.back().term;
  for (std::uint32_t left = frames_.back().joints; left > 0; --left) {
    problem_->close(joint);
    joint = problem_->next(joint + 1);
  }
  frames_.pop_back();
}

// The node must be no variable. choose() maps an argument to what is Written for it.
template <class Choose>
Term Exporter::add_term(const Graph& graph, Node node, Choose&& choose) {
  const Term result = problem_->cell_count();
  frames_.clear();
  for (begin_term(graph, node); !frames_.empty();) {
    Frame& frame = frames_.back();
    if (frame.part == frame.end) {
      end_term();
      continue;
    }
    const Node argument = frame.part->node;
    if (++frame.written == frame.part->count) {
      frame.written = 0;
      ++frame.part;
    }
    if (frame.head.is_sum() && frame.part != frame.end &&
        problem_->cell_count() != frame.term + 1) {
      problem_->open(frame.head.label);
      ++frame.joints;
    }
    const Written written = choose(argument);
    if (written.variable != none) {
      problem_->add_variable(written.variable);
    } else {
      begin_term(graph, written.node);
    }
  }
  return result;
}

void Exporter::write(Bindings& bindings, std::span<const Node> values, Form form, Answer& answer) {
  const std::uint64_t size = bindings.measure(values);
  // Each variable that stays free has added one to the size, though it is not written.
  const std::uint64_t modest =
      std::max(always_explicit_symbols, explicit_growth * problem_->symbol_count());
  const auto is_free = [&](Node value) {
    return bindings.graph().is_variable(value) && bindings.resolve(value) == value;
  };
  const bool is_modest = size <= modest || size - std::ranges::count_if(values, is_free) <= modest;
  // A matcher may bind x to f(x), which has no triangular form. Its size is the subject's at most.
  const bool is_explicit = problem_->is_matching() || form == Form::explicit_form ||
                           (form == Form::automatic && is_modest);
  if (is_explicit) probe_.will_add(*problem_, size);
  values_.clear();
  for (const Node value : values) {
    values_.push_back(is_explicit || is_modest ? bindings.apply(value) : bindings.resolve(value));
  }
  answer.reset(Outcome::unified, !is_explicit);
  const Term first = problem_->cell_count();
  if (is_explicit) {
    write_explicit(bindings, answer);
  } else {
    write_triangular(bindings, answer);
  }
  probe_.step(problem_->cell_count() - first);
}

void Exporter::write_explicit(Bindings& bindings, Answer& answer) {
  const Graph& graph = bindings.graph();
  const auto choose = [&](Node node) {
    return Written{graph.is_variable(node) ? name_of(bindings, node) : none, node};
  };
  name_free_variables(bindings);
  for (Variable variable = 0; variable < values_.size(); ++variable) {
    const Written value = choose(values_[variable]);
    const bool is_frozen_self =
        value.variable == none && graph.head(value.node).label == detail::variable_bit + variable;
    if (value.variable == variable || is_frozen_self) continue;
    answer.bindings.push_back({variable, value.variable != none
                                             ? problem_->add_variable(value.variable)
                                             : add_term(graph, value.node, choose)});
  }
}

// A compound term that is a variable's value, or is used twice, is written once and has a name.
void Exporter::write_triangular(Bindings& bindings, Answer& answer) {
  const Graph& graph = bindings.graph();
  Vector<Node> compounds{probe_.memory()};  // arguments first
  Vector<std::uint64_t> uses(graph.node_count(), 0, probe_.memory());
  std::uint64_t cells = 0;
  bindings.forget_notes();
  for (auto value = values_.rbegin(); value != values_.rend(); ++value) {
    const auto is_leaf = [&](Node node) { return graph[node].width == 0; };
    bindings.walk(*value, is_leaf, [&](Node node) {
      bindings.note(node, 0);
      compounds.push_back(node);
      for (const Part& part : graph.parts(node)) {
        uses[bindings.resolve(part.node)] += part.count;
        cells += 2 * std::uint64_t{part.count};
      }
    });
  }
  probe_.will_add(*problem_, cells);
  name_free_variables(bindings);
  const auto choose = [&](Node node) {
    node = bindings.resolve(node);
    const bool has_name = graph.is_variable(node) || bindings.has_note(node) ||
                          (graph[node].width > 0 && uses[node] > 1);
    return Written{has_name ? name_of(bindings, node) : none, node};
  };
  for (Variable variable = 0; variable < values_.size(); ++variable) {
    const Node value = values_[variable];
    if (!bindings.has_note(value) && graph[value].width > 0) bindings.note(value, variable);
    const Variable name = choose(value).variable;
    if (name == variable) continue;
    answer.bindings.push_back(
        {variable, name != none ? problem_->add_variable(name) : add_term(graph, value, choose)});
  }
  for (auto node = compounds.rbegin(); node != compounds.rend(); ++node) {
    const Variable name = choose(*node).variable;
    if (name != none) answer.bindings.push_back({name, add_term(graph, *node, choose)});
  }
}

std::string Exporter::show(const Graph& graph, Node node) {
  constexpr std::uint32_t most_cells = 4000;
  if (graph[node].size > most_cells) return "...";
  const auto choose = [&](Node part) {
    if (!graph.is_variable(part)) return Written{none, part};
    return Written{part < graph.own_variables() ? part : fresh_variable(graph[part].first), part};
  };
  const Variable variable = choose(node).variable;
  const Term term =
      variable != none ? problem_->add_variable(variable) : add_term(graph, node, choose);
  std::string text = probe_.trace().show(term);
  problem_->truncate(term, problem_->variable_count());
  return text;
}

}  // namespace tenua::modulo
