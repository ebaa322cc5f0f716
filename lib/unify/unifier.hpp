// A built-in algorithm with its work space, and the table of them.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "tenua/substitution.hpp"
#include "term/pointer.hpp"
#include "unify/probe.hpp"

namespace tenua {

struct UnifierOptions {
  bool rational = false;  // only for algorithms that can
  const std::atomic<bool>* is_late = nullptr;
  std::uint64_t max_bytes = std::numeric_limits<std::uint64_t>::max();
};

// What watch() is asked for, and what it finds.
struct Watch {
  Trace* trace = nullptr;
  std::vector<Pointer>* pointers = nullptr;
  std::uint64_t steps = 0;
};

// Each call gives unified, clash or cycle, or throws OutOfTime or OutOfMemory. After `unified`, the
// substitution is a most general unifier, read as triangular, and covers the arena's variables.
// The arena may have grown: call problem.rewind() before the next run.
class Unifier {
 public:
  virtual ~Unifier() = default;
  virtual Outcome unify(Problem& problem, Substitution& unifier) = 0;
  // The same, with the clock read just before and just after the solving itself.
  virtual Outcome unify(Problem& problem, Substitution& unifier, std::int64_t& core_ns) = 0;
  // The same, counting steps, and tracing and drawing if asked to.
  virtual Outcome watch(Problem& problem, Substitution& unifier, Watch& watch) = 0;
  // The size of the work space.
  [[nodiscard]] virtual std::uint64_t used_bytes() const = 0;
};

// Problems with declarations, and matching problems, go through unify/sets.hpp.
enum class Knows : std::uint8_t { free_symbols, laws, laws_and_matching };

struct Algorithm {
  std::string_view name;
  std::string_view summary;
  std::string_view growth;  // in the worst case
  bool can_be_rational;
  std::unique_ptr<Unifier> (*make)(const UnifierOptions&);
  Knows knows = Knows::free_symbols;
};

// Those that are meant for plain unification.
std::span<const Algorithm> algorithms();
// Those, and then the ones that are meant for laws, though they take plain problems too.
std::span<const Algorithm> all_algorithms();
// Null if there is none of that name.
const Algorithm* find_algorithm(std::string_view name);
const Algorithm& default_algorithm();

}  // namespace tenua
