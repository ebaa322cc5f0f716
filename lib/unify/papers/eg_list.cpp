// Escalada-Ghallab with the graph in an association list: the report's EG. There is no table to set
// up, but every access scans the list, newest entry first.
#include "unify/harness.hpp"
#include "unify/papers/eg.hpp"

namespace tenua {
namespace {

template <class Probe>
class AssociationList {
 public:
  explicit AssociationList(Probe& probe) : probe_(probe) {}

  void reset(std::uint32_t variables) {
    entries_.clear();
    entries_.reserve(variables);
  }

  VariableNode& operator[](Variable variable) {
    probe_.poll();
    for (auto entry = entries_.rbegin(); entry != entries_.rend(); ++entry) {
      probe_.step();
      if (entry->variable == variable) return entry->node;
    }
    probe_.step();
    entries_.push_back({variable, {}});
    return entries_.back().node;
  }

 private:
  struct Entry {
    Variable variable;
    VariableNode node;
  };

  Probe& probe_;
  Vector<Entry> entries_{probe_.memory()};
};

template <class Probe>
using OverList = EscaladaGhallab<Probe, AssociationList<Probe>>;

}  // namespace

std::unique_ptr<Unifier> make_eg_list(const UnifierOptions& options) {
  return harness<OverList>(options);
}

}  // namespace tenua
