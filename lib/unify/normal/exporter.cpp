#include "unify/normal/exporter.hpp"

#include <algorithm>

#include "term/storage.hpp"

namespace tenua::modulo {

void Exporter::start(Problem& problem) {
  problem_ = &problem;
  fresh_.clear();
}

void Exporter::add_fresh_variables(std::uint32_t count) {
  while (fresh_.size() < count) fresh_.push_back(problem_->fresh_variable());
}

// A node's note is its name. Fresh ones are given out in the order of writing.
void Exporter::give_name(Bindings& bindings, Node node) {
  bindings.note(node, fresh_variable(used_fresh_++));
}

inline Exporter::Written Exporter::by_name(Bindings& bindings, Node node) {
  if (!bindings.has_note(node)) give_name(bindings, node);
  return {detail::variable_bit + bindings.graph()[node].memo, 1, node};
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

// choose() maps an argument to what is Written for it. A sum is nested to the right, so all its
// joints end where it does.
template <class Choose>
Term Exporter::add_term(const Graph& graph, Written root, Choose&& choose) {
  detail::Cell* out = detail::Storage::spare_cells(*problem_, root.size);
  const Term result = problem_->cell_count();
  detail::Storage::commit(*problem_, root.size);
  *out = {root.label, root.size};
  if (root.size == 1) return result;
  const auto enter = [&](Written term) {
    const std::span<const Part> parts = graph.parts(term.node);
    const bool is_sum = graph.head(term.node).is_sum();
    const Frame frame{parts.data(), parts.data() + parts.size(), 0, is_sum ? term.label : none,
                      out + term.size};
    if (!is_sum) *out++ = {term.label, term.size};
    return frame;
  };
  frames_.clear();
  for (Frame now = enter(root);;) {
    const Part part = *now.part;
    if (++now.copies == part.count) {
      now.copies = 0;
      ++now.part;
    }
    if (now.joint != none && now.part != now.end) {
      *out = {now.joint, static_cast<std::uint32_t>(now.cells_end - out)};
      ++out;
    }
    const Written argument = choose(part.node);
    if (argument.size > 1) {
      if (now.part != now.end) frames_.push_back(Frame(now));
      now = enter(argument);
      continue;
    }
    *out++ = {argument.label, 1};
    if (now.part != now.end) continue;
    if (frames_.empty()) return result;
    now = frames_.back();
    frames_.pop_back();
  }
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
  if (is_explicit && size >= Graph::endless) throw OutOfMemory();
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
  if (values_.empty()) return;
  const Graph::Entry* const entries = &graph[0];
  const auto choose = [this, entries, &bindings](Node node) {
    const Graph::Entry& entry = entries[node];
    if (entry.head.kind == Kind::variable) return by_name(bindings, node);
    return Written{entry.head.label, entry.size, node};
  };
  name_free_variables(bindings);
  for (Variable variable = 0; variable < values_.size(); ++variable) {
    const Written value = choose(values_[variable]);
    if (value.label == detail::variable_bit + variable) continue;
    answer.bindings.push_back({variable, add_term(graph, value, choose)});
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
  if (cells >= Graph::endless) throw OutOfMemory();
  probe_.will_add(*problem_, cells);
  name_free_variables(bindings);
  for (Variable variable = 0; variable < values_.size(); ++variable) {
    const Node value = values_[variable];
    if (!bindings.has_note(value) && graph[value].width > 0) bindings.note(value, variable);
  }
  const auto has_name = [&](Node node) {
    return graph.is_variable(node) || bindings.has_note(node) ||
           (graph[node].width > 0 && uses[node] > 1);
  };
  Vector<std::uint32_t> sizes(graph.node_count(), 1, probe_.memory());
  for (const Node node : compounds) {
    const std::uint32_t joint = graph.head(node).is_sum() ? 1 : 0;
    sizes[node] = 2 - 2 * joint;
    for (const Part& part : graph.parts(node)) {
      const Node argument = bindings.resolve(part.node);
      sizes[node] += ((has_name(argument) ? 1 : sizes[argument]) + joint) * part.count;
    }
    --sizes[node];
  }
  const auto in_full = [&](Node node) {
    return Written{graph.head(node).label, sizes[node], node};
  };
  const auto choose = [&](Node node) {
    node = bindings.resolve(node);
    return has_name(node) ? by_name(bindings, node) : in_full(node);
  };
  for (Variable variable = 0; variable < values_.size(); ++variable) {
    const Written value = choose(values_[variable]);
    if (value.label == detail::variable_bit + variable) continue;
    answer.bindings.push_back({variable, add_term(graph, value, choose)});
  }
  for (auto node = compounds.rbegin(); node != compounds.rend(); ++node) {
    if (!has_name(*node)) continue;
    const Variable name = by_name(bindings, *node).label - detail::variable_bit;
    answer.bindings.push_back({name, add_term(graph, in_full(*node), choose)});
  }
}

std::string Exporter::show(const Graph& graph, Node node) {
  constexpr std::uint32_t most_cells = 4000;
  if (graph[node].size > most_cells) return "...";
  const auto choose = [&](Node part) {
    const Graph::Entry& entry = graph[part];
    const bool is_fresh = graph.is_variable(part) && part >= graph.own_variables();
    return Written{is_fresh ? detail::variable_bit + fresh_variable(entry.first) : entry.head.label,
                   entry.size, part};
  };
  const Term term = add_term(graph, choose(node), choose);
  std::string text = probe_.trace().show(term);
  problem_->truncate(term, problem_->variable_count());
  return text;
}

}  // namespace tenua::modulo
