// Applies a substitution to normal forms, visiting each shared subterm once.
#pragma once

#include <cstdint>
#include <vector>

#include "check/equational/normal_forms.hpp"

namespace tenua::verify {

class Instantiator {
 public:
  explicit Instantiator(NormalForms& forms) : forms_(forms) {}

  // Begins the empty substitution. It lasts until any node is forgotten. Triangular bindings are
  // applied to each other too, and one that leads back to its own variable is dropped.
  void start(bool is_triangular);
  // All bindings come before the first apply(). Returns false if the variable has one.
  bool bind(Node variable, Node value);
  Node apply(Node term);

  // The variables whose bindings apply() has dropped.
  [[nodiscard]] const std::vector<Node>& dropped() const { return dropped_; }

 private:
  struct Slot {
    std::uint64_t round = 0;
    Node binding = no_node;
    Node result = no_node;
    bool is_open = false;  // its binding is being applied
  };
  struct Visit {
    Node node;
    bool is_return;
  };

  Slot& slot(Node node);
  void enter(Node node);
  void leave(Node node);

  NormalForms& forms_;
  bool is_triangular_ = false;
  std::uint64_t round_ = 0;
  std::vector<Slot> slots_;
  std::vector<Visit> visits_;
  std::vector<Node> dropped_;
  Parts parts_;
};

}  // namespace tenua::verify
