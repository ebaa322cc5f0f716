// A substitution on a graph, which can be taken back to any earlier state. It is triangular: a
// variable's value may hold other bound variables, and apply() gives the normal form.
#pragma once

#include "unify/normal/graph.hpp"

namespace tenua::modulo {

class Bindings {
 public:
  struct Mark {
    Graph::Mark graph;
    std::uint32_t trail = 0;
    std::uint64_t bound = 0;
  };

  Bindings(Graph& graph, Probe& probe) : graph_(graph), probe_(probe) {}

  // For a graph that has been reset.
  void reset();
  [[nodiscard]] Graph& graph() const { return graph_; }

  [[nodiscard]] Node resolve(Node node) const {
    while (graph_.is_variable(node) && graph_[node].value != none) node = graph_[node].value;
    return node;
  }
  // False only if no variable of the term is bound.
  [[nodiscard]] bool may_change(Node node) const { return (graph_[node].variables & bound_) != 0; }
  Node apply(Node node) {
    node = resolve(node);
    return is_final(node) ? node : rebuild(node);
  }
  // No less than the sum of the sizes that apply() would give, but nothing is built.
  std::uint64_t measure(std::span<const Node> terms);

  // The value must have been given to may_occur() or occurs(), unless all its variables are marked
  // as used.
  void bind(Node variable, Node value) {
    probe_.step();
    trail_.push_back(variable);
    graph_[variable].value = value;
    bound_ |= graph_[variable].variables;
    forget_notes();
  }
  // Whether the free variable occurs in the term, with the bindings applied.
  bool occurs(Node variable, Node term);
  // The same at a glance, in which only "no" is certain.
  bool may_occur(Node variable, Node term) {
    mark_used(term);
    return graph_[variable].is_used;
  }
  // Whether the bindings lead from any of these into a cycle. Nothing else here ends on one.
  bool reach_a_cycle(std::span<const Node> variables);
  // Makes the classes of two free variables, or of two other terms, into one. The latter binds
  // nothing: it records that their arguments are being unified.
  void join(Node one, Node other);
  [[nodiscard]] bool are_joined(Node one, Node other) const { return root(one) == root(other); }

  [[nodiscard]] Mark mark() const { return {graph_.mark(), size_of(trail_), bound_}; }
  // Also drops the nodes that were made since.
  void undo(const Mark& mark);

  // Notes on nodes, which last until the next call of any function here that is not const.
  void forget_notes() {
    ++epoch_;
    are_notes_normal_forms_ = false;
  }
  [[nodiscard]] bool has_note(Node node) const { return graph_[node].epoch == epoch_; }
  void note(Node node, std::uint32_t memo) {
    graph_[node].epoch = epoch_;
    graph_[node].memo = memo;
  }
  // Calls leave(node), which must give the node a note, for each node below the term that has none,
  // arguments first. A bound variable stands for its value. Nodes for which is_skipped() holds are
  // passed over.
  template <class IsSkipped, class Leave>
  void walk(Node term, IsSkipped&& is_skipped, Leave&& leave) {
    const auto visit = [&](Node node) {
      node = resolve(node);
      if (!has_note(node) && !is_skipped(node)) stack_.push_back(node);
    };
    stack_.clear();
    for (visit(term); !stack_.empty();) {
      const Node node = stack_.back();
      const std::size_t height = stack_.size();
      if (!has_note(node)) {
        probe_.step(1 + graph_[node].width);
        const std::span<const Part> parts = graph_.parts(node);
        for (auto part = parts.rbegin(); part != parts.rend(); ++part) visit(part->node);
        if (stack_.size() > height) continue;
        leave(node);
      }
      stack_.pop_back();
    }
  }

 private:
  [[nodiscard]] Node root(Node node) const {
    while (graph_[node].value != none) node = graph_[node].value;
    return node;
  }
  // For a node that is resolved.
  [[nodiscard]] bool is_final(Node node) const {
    return graph_.is_variable(node) || !may_change(node);
  }
  Node rebuild(Node term);
  void mark_used(Node term);

  Graph& graph_;
  Probe& probe_;
  Vector<Node> trail_{probe_.memory()};
  Vector<Node> stack_{probe_.memory()};
  Vector<Part> arguments_{probe_.memory()};
  std::uint64_t bound_ = 0;  // as Graph::Entry::variables
  std::uint64_t epoch_ = 1;
  bool are_notes_normal_forms_ = false;
};

}  // namespace tenua::modulo
