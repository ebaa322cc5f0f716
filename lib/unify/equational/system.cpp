#include "unify/equational/system.hpp"

#include <algorithm>

namespace tenua::modulo {

// Calls visit(row, node, coefficient), which is negative on the right side.
template <class Visit>
void System::for_each_argument(std::span<const Equation> equations, Visit&& visit) {
  for (std::uint32_t row = 0; row < equations.size(); ++row) {
    for (const std::int64_t sign : {1, -1}) {
      const Node side = sign > 0 ? equations[row].left : equations[row].right;
      const std::uint32_t count = work_.graph.summand_count(head_, side);
      work_.probe.step(count);
      for (std::uint32_t index = 0; index < count; ++index) {
        const Part part = work_.graph.summand(head_, side, index);
        visit(row, part.node, sign * part.count);
      }
    }
  }
}

void System::abstract(Head head, std::span<const Equation> equations) {
  const Graph& graph = work_.graph;
  Bindings& notes = work_.bindings;
  head_ = head;
  depth_ = std::ranges::min(equations, {}, &Equation::depth).depth;
  arguments_.clear();
  notes.forget_notes();
  const auto add_columns = [&](auto&& is_wanted) {
    for_each_argument(equations, [&](std::uint32_t /*row*/, Node node, std::int64_t /*count*/) {
      if (notes.has_note(node) || !is_wanted(node)) return;
      notes.note(node, size_of(arguments_));
      arguments_.push_back(node);
    });
    return size_of(arguments_);
  };
  matrix_.rows = size_of(equations);
  matrix_.variables = add_columns([&](Node node) { return graph.is_variable(node); });
  matrix_.first_ground = add_columns([&](Node node) { return !graph.is_ground(node); });
  matrix_.columns = add_columns([](Node /*node*/) { return true; });
  matrix_.coefficients.assign(std::size_t{matrix_.rows} * matrix_.columns, 0);
  for_each_argument(equations, [&](std::uint32_t row, Node node, std::int64_t coefficient) {
    matrix_.coefficients[std::size_t{graph[node].memo} * matrix_.rows + row] += coefficient;
  });
  for (const Equation& equation : equations) {
    work_.tell("sums: {} = {}", work_.shown(equation.left), work_.shown(equation.right));
  }
  if (work_.probe.tracing()) tell_equations();
}

void System::name_elements() {
  terms_.clear();
  shares_.assign(matrix_.variables, {});
  for (std::uint32_t element = 0; element < basis_.size(); ++element) {
    Node term = none;
    for (const auto& [column, value] : basis_[element]) {
      if (!is_alien(column)) {
        ++shares_[column].end;
      } else if (term == none) {
        term = arguments_[column];
      }
    }
    if (term == none) {
      term = work_.graph.add_variable();
      work_.graph[term].is_used = true;
    }
    terms_.push_back(term);
  }
  std::uint32_t room = 0;
  for (Share& share : shares_) share.first = std::exchange(room, room + share.end);
  summands_.resize(room);
  if (work_.probe.tracing()) tell_basis();
}

bool System::assign(std::span<const std::uint32_t> subset, Vector<Equation>& equations) {
  work_.tell("subset {}", [&] {
    std::vector<std::uint32_t> sorted(subset.begin(), subset.end());
    std::ranges::sort(sorted);
    Listing numbers;
    for (const std::uint32_t element : sorted) numbers.add(std::to_string(element + 1));
    return numbers.as_set();
  });
  for (Share& share : shares_) share.end = share.first;
  const std::uint32_t variables = matrix_.variables;
  work_.probe.step(subset.size());
  for (const std::uint32_t element : subset) {
    const Node term = terms_[element];
    for (const auto [column, value] : basis_[element]) {
      if (column < variables) {
        summands_[shares_[column].end++] = {term, value};
      } else if (arguments_[column] != term) {
        equations.push_back({term, arguments_[column], depth_ + 1});
      }
    }
  }
  const bool has_open_aliens = variables < matrix_.first_ground;
  for (std::uint32_t column = 0; column < matrix_.variables; ++column) {
    const auto [first, end] = shares_[column];
    const Node variable = arguments_[column];
    const Node sum = work_.graph.make(head_, std::span(summands_).subspan(first, end - first));
    work_.tell("  {} <- {}", work_.shown(variable), work_.shown(sum));
    // No alien collapses, so one that holds the variable is greater than it.
    if (has_open_aliens && work_.bindings.occurs(variable, sum)) {
      work_.tell("  a cycle");
      return false;
    }
    work_.bindings.bind(variable, sum);
  }
  return true;
}

bool System::is_circular(std::uint32_t element) const {
  const Graph& graph = work_.graph;
  for (const Basis::Entry& outer : basis_[element]) {
    if (!is_alien(outer.column) || outer.column >= matrix_.first_ground) continue;
    const Node alien = arguments_[outer.column];
    for (const Basis::Entry& inner : basis_[element]) {
      const Node variable = arguments_[inner.column];
      if (!is_alien(inner.column) && (graph[variable].variables & graph[alien].variables) != 0 &&
          work_.bindings.occurs(variable, alien)) {
        return true;
      }
    }
  }
  return false;
}

// [t] is the unknown of the argument t: how often it holds some one summand.
void System::tell_equations() {
  constexpr std::size_t longest_side = 400;
  for (std::uint32_t row = 0; row < matrix_.rows; ++row) {
    const auto side = [&](std::int64_t sign) {
      std::string text;
      for (std::uint32_t column = 0; column < matrix_.columns; ++column) {
        const std::int64_t coefficient = sign * matrix_.column(column)[row];
        if (coefficient <= 0) continue;
        if (text.size() > longest_side) return text + " + ...";
        text += fmt::format("{}{}[{}]", text.empty() ? "" : " + ",
                            coefficient == 1 ? "" : std::to_string(coefficient),
                            work_.shown(arguments_[column])());
      }
      return text.empty() ? std::string("0") : text;
    };
    work_.tell("equation: {} = {}", side(1), side(-1));
  }
}

void System::tell_basis() {
  constexpr std::uint32_t most_columns = 40;
  const std::uint32_t columns = std::min(matrix_.columns, most_columns);
  const char* rest = columns < matrix_.columns ? "  ..." : "";
  std::vector<std::size_t> widths;
  std::string line;
  for (std::uint32_t column = 0; column < columns; ++column) {
    const std::string title = "  [" + work_.shown(arguments_[column])() + "]";
    widths.push_back(title.size() - 2);
    line += title;
  }
  work_.tell("basis:{}{}", basis_.size() == 0 ? " empty" : line, rest);
  for (std::uint32_t element = 0; element < basis_.size() && work_.probe.tracing(); ++element) {
    std::vector<std::uint32_t> values(columns);
    for (const auto& [column, value] : basis_[element]) {
      if (column < columns) values[column] = value;
    }
    line = fmt::format("{:>6}", element + 1);
    for (std::uint32_t column = 0; column < columns; ++column) {
      line += fmt::format("  {:^{}}", values[column], widths[column]);
    }
    work_.tell("{}{}  {}", line, rest, work_.shown(terms_[element]));
  }
}

}  // namespace tenua::modulo
