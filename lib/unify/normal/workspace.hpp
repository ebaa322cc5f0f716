// What a search modulo laws works on.
#pragma once

#include "unify/normal/exporter.hpp"
#include "unify/parts/tracer.hpp"

namespace tenua::modulo {

struct Workspace {
  explicit Workspace(Probe& its_probe) : probe(its_probe) {}

  // Gives the two sides, of which a matching problem's subject is frozen.
  std::pair<Node, Node> load(Problem& problem) {
    graph.reset(problem);
    bindings.reset();
    exporter.start(problem);
    const Node left = graph.load(problem, problem.left());
    return {left, graph.load(problem, problem.right(), problem.is_matching())};
  }
  // A part of a line for tell().
  auto shown(Node node) {
    return [this, node] { return exporter.show(graph, node); };
  }

  Probe& probe;
  Graph graph{probe};
  Bindings bindings{graph, probe};
  Exporter exporter{probe};
  Tracer<Probe> tell{probe};
};

}  // namespace tenua::modulo
