// Whatever tenua-unify can put a problem to: a built-in algorithm, or another program.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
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
  bool minimal = false;     // no member of a set may be an instance of another
  bool count = false;       // the answer is `?`, with the size of the minimal set
  std::uint64_t first = 0;  // stop after this many members; 0 is never
  double timeout = 10;      // seconds a pair; 0 is no limit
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
  // These two are the solver's own text, and last until its next answer.
  std::string_view unifiers;  // the number of members in decimal, which may outgrow 64 bits
  std::string_view hint;      // a warning about this line: what would help against a LIMIT
};

class Lookahead;

// Belongs to one thread.
class Solver {
 public:
  virtual ~Solver() = default;
  // Appends column 2 to `answer`, and any trace or drawing to `trace_text`. It may add to the
  // problem's arena, but must leave its variables' names as they are.
  virtual Outcome answer(Record& record, Text& answer, Text& trace_text, Figures& figures) = 0;
  // Why it must not be given this problem, which has declarations or is one of matching. Empty if
  // it may.
  [[nodiscard]] virtual std::string refusal(const Problem& /*problem*/) const { return {}; }
  // Is called once, by a worker that can show the lines to come.
  virtual void use(Lookahead& /*ahead*/) {}
};

class Watchdog;

// What a solver is made with, once for each thread.
struct RunContext {
  const RunOptions& options;
  Watchdog& watchdog;
  Reporter& reporter;
};

// Which lines a solver is given. `--algo all` means all that apply, so it leaves some out quietly.
enum class Use : std::uint8_t { always, unless_refused, for_sets_unless_refused };

struct SolverEntry {
  std::string name;  // for the algo tag, not yet escaped
  std::function<std::unique_ptr<Solver>(const RunContext&)> make;
  Use use = Use::always;
};

}  // namespace tenua
