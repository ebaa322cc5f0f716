#include "unify/parts/nodes.hpp"

namespace tenua {

std::vector<std::uint32_t> number_nodes(const Problem& problem) {
  std::vector<std::uint32_t> numbers(problem.own_cells());
  std::vector<std::uint32_t> of_variable(problem.own_variables());
  std::uint32_t count = 0;
  for (const Term root : {problem.left(), problem.right()}) {
    std::vector<Term> queue{root};
    for (std::size_t head = 0; head < queue.size(); ++head) {
      const Term cell = queue[head];
      std::uint32_t& number =
          problem.is_variable(cell) ? of_variable[problem.variable(cell)] : numbers[cell];
      if (number == 0) number = ++count;
      numbers[cell] = number;
      for (const Term argument : problem.arguments(cell)) queue.push_back(argument);
    }
  }
  return numbers;
}

void tell_nodes(Problem& problem, const std::vector<std::uint32_t>& numbers, WatchedProbe& probe) {
  // The rest of the trace must have room too.
  constexpr std::uint32_t most_told = 1000;
  const Tracer tell(probe);
  const std::uint32_t count = *std::max_element(numbers.begin(), numbers.end());
  std::vector<Term> nodes(std::min(count, most_told));
  for (Term cell = 0; cell < numbers.size(); ++cell) {
    if (numbers[cell] <= most_told) nodes[numbers[cell] - 1] = cell;
  }
  for (const Term node : nodes) {
    Listing successors;
    for (const Term argument : problem.arguments(node)) {
      if (!successors.add(std::to_string(numbers[argument]))) break;
    }
    tell(problem.size(node) > 1 ? "node {}: {}({})" : "node {}: {}{}", numbers[node],
         tell.show_symbol(problem, node), successors.text());
  }
  if (count > most_told) tell("and {} more nodes", count - most_told);
}

}  // namespace tenua
