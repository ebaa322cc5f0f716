// Brings the values of a problem's variables from a graph back to the problem's arena, as an
// answer.
#pragma once

#include <string>

#include "term/forms.hpp"
#include "unify/normal/bindings.hpp"

namespace tenua::modulo {

class Exporter {
 public:
  explicit Exporter(Probe& probe) : probe_(probe) {}

  void start(Problem& problem);
  // There is one value for each of the problem's variables. The members of a set share their fresh
  // variables, so the arena may lose cells between two calls, but no variables.
  void write(Bindings& bindings, std::span<const Node> values, Form form, Answer& answer);
  // For a trace: the term as it stands, with no bindings applied.
  std::string show(const Graph& graph, Node node);

 private:
  // What is written for a node: a leaf with that label, or else the node with its arguments.
  struct Written {
    Label label;
    std::uint32_t size;
    Node node;
  };
  struct Frame {
    const Part* part;
    const Part* end;
    std::uint32_t copies;  // of *part that are written
    Label joint;           // a sum's symbol, or none
    const detail::Cell* cells_end;
  };

  void write_explicit(Bindings& bindings, Answer& answer);
  void write_triangular(Bindings& bindings, Answer& answer);
  void name_free_variables(Bindings& bindings);
  Variable fresh_variable(std::uint32_t place) {
    if (place >= fresh_.size()) add_fresh_variables(place + 1);
    return fresh_[place];
  }
  void add_fresh_variables(std::uint32_t count);
  [[gnu::noinline]] void give_name(Bindings& bindings, Node node);
  Written by_name(Bindings& bindings, Node node);
  template <class Choose>
  Term add_term(const Graph& graph, Written root, Choose&& choose);

  Probe& probe_;
  Problem* problem_ = nullptr;
  std::uint32_t used_fresh_ = 0;
  Vector<Variable> fresh_{probe_.memory()};
  Vector<Node> values_{probe_.memory()};
  Vector<Frame> frames_{probe_.memory()};
};

}  // namespace tenua::modulo
