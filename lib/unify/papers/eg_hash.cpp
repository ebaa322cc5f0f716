// Escalada-Ghallab with the graph in a hash table: the report's EG-HASH.
//
// The keys are some of the numbers below n, and the table has at least 2n slots. Multiplying by the
// golden ratio spreads such numbers evenly, so no input makes a long probe, and the hash needs no
// random seed, which would show in the steps.
#include <bit>

#include "unify/harness.hpp"
#include "unify/papers/eg.hpp"

namespace tenua {
namespace {

template <class Probe>
class HashTable {
 public:
  explicit HashTable(Probe& probe) : probe_(probe) {}

  void reset(std::uint32_t variables) {
    slots_.assign(std::bit_ceil(2 * std::size_t{variables} + 2), {});
    shift_ = 64 - std::countr_zero(slots_.size());
    probe_.step(variables);
  }

  VariableNode& operator[](Variable variable) {
    constexpr std::uint64_t golden = 0x9e3779b97f4a7c15ULL;
    probe_.step();
    for (std::size_t place = variable * golden >> shift_;; ++place) {
      probe_.step();
      Slot& slot = slots_[place & (slots_.size() - 1)];
      if (slot.variable == no_term) slot.variable = variable;
      if (slot.variable == variable) return slot.node;
    }
  }

 private:
  struct Slot {
    Variable variable = no_term;
    VariableNode node;
  };

  Probe& probe_;
  Vector<Slot> slots_{probe_.memory()};
  int shift_ = 0;
};

template <class Probe>
using OverHashTable = EscaladaGhallab<Probe, HashTable<Probe>>;

}  // namespace

std::unique_ptr<Unifier> make_eg_hash(const UnifierOptions& options) {
  return harness<OverHashTable>(options);
}

}  // namespace tenua
