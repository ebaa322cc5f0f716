// Whatever tenua-unify can put a problem to: a built-in algorithm, or another program.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "stream/record.hpp"
#include "stream/reporter.hpp"
#include "term/forms.hpp"

namespace tenua {

struct RunOptions {
  Form form = Form::automatic;
  bool no_time = false;
  bool phases = false;
  bool steps = false;
  bool trace = false;
  bool dot = false;
  bool rational = false;
  bool answer_only = false;
  bool no_skip = false;
  double timeout = 10;  // seconds a pair; 0 is no limit
  std::uint64_t max_memory = std::uint64_t{2} << 30U;
  std::uint64_t max_answer = 0;  // bytes; --max-line, since the next tool must read it
  std::uint64_t repeat = 1;
  std::uint64_t jobs = 1;
};

// The tags of one answer. The worker leaves out the times under --no-time.
struct Figures {
  std::optional<std::uint64_t> ns;
  std::optional<std::uint64_t> core_ns;
  std::optional<std::uint64_t> steps;
  std::uint64_t repeats = 1;  // how many timings `ns` is the median of
};

// Belongs to one thread.
class Solver {
 public:
  virtual ~Solver() = default;
  // Appends column 2 to `answer`, and any trace or drawing to `trace_text`. It may add to the
  // problem's arena, but must leave its variables' names as they are.
  virtual Outcome answer(Record& record, Text& answer, Text& trace_text, Figures& figures) = 0;
};

class Watchdog;

// What a solver is made with, once for each thread.
struct RunContext {
  const RunOptions& options;
  Watchdog& watchdog;
  Reporter& reporter;
};

struct SolverEntry {
  std::string name;  // for the algo tag, not yet escaped
  std::function<std::unique_ptr<Solver>(const RunContext&)> make;
};

}  // namespace tenua
