// Escalada-Ghallab with the graph in an array. Variables are numbered densely, so the direct
// access that the report gets from a hash table is one index.
#include "unify/papers/eg.hpp"

#include "unify/harness.hpp"

namespace tenua {
namespace {

template <class Probe>
class Array {
 public:
  explicit Array(Probe& probe) : probe_(probe) {}

  void reset(std::uint32_t variables) {
    nodes_.assign(variables, {});
    probe_.step(variables);
  }

  VariableNode& operator[](Variable variable) {
    probe_.step();
    return nodes_[variable];
  }

 private:
  Probe& probe_;
  Vector<VariableNode> nodes_{probe_.memory()};
};

template <class Probe>
using OverArray = EscaladaGhallab<Probe, Array<Probe>>;

}  // namespace

std::unique_ptr<Unifier> make_eg(const UnifierOptions& options) {
  return harness<OverArray>(options);
}

}  // namespace tenua
