// The loop of every filter: lines from the sources go to workers, whose output stays in order.
// Blank lines and comments are dealt with here, and a bad line costs only itself.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "stream/input.hpp"
#include "stream/pool.hpp"
#include "syntax/notation.hpp"

namespace tenua {

struct Place {
  std::string file;
  std::uint64_t line = 0;
  std::uint64_t column = 0;  // in characters, from 1
  std::string_view text;     // of the line; valid only during the call that gets it
  std::size_t offset = 0;    // of the column in that text
};

// Hears of trouble, in the order of the input, from one thread at a time.
class Listener {
 public:
  virtual ~Listener() = default;
  virtual void bad_line(const Place& place, std::string_view message) = 0;
  virtual void warning(const Place& place, std::string_view message) = 0;
  virtual void bad_file(std::string_view message) = 0;
  virtual void note(const Place& /*place*/, std::string_view /*message*/) {}
};

// What a worker can do about the line that it was given.
class LineContext {
 public:
  virtual ~LineContext() = default;
  virtual Lane& lane() = 0;
  // Takes the lane's turn. The offset is into the line.
  virtual Place place(std::size_t offset) = 0;
  virtual void warn(const SyntaxError& warning) = 0;
  // The whole lines that have arrived behind it, as they stand in the input.
  [[nodiscard]] virtual std::string_view rest() const { return {}; }
  // Ends the run after this line.
  virtual void stop() = 0;
  // Only the first note of a run is passed on.
  virtual void note(std::string_view /*message*/) {}
};

// One thread's filter.
class LineWorker {
 public:
  virtual ~LineWorker() = default;
  // Appends its output to context.lane().out(). Throws SyntaxError for a bad line, before it has
  // appended anything. Text::slack bytes behind the line may be read.
  virtual void process(std::string_view line, LineContext& context) = 0;
  // Passes on a # line, which has been made printable.
  virtual void comment(std::string_view line, Text& out) { out << line << '\n'; }
  // Is called in turn after each block of lines whose output counts: the moment to add this
  // thread's tallies to shared ones.
  virtual void end_block() {}
};

struct LineOptions {
  std::vector<Source> sources;
  std::size_t max_line = std::size_t{256} << 20U;
  Syntax syntax = Syntax::automatic;  // tells multiline what a bracket is
  bool multiline = false;             // join lines while brackets are open; only one worker is used
  bool passes_comments = true;        // copy # lines to the output
  bool unquotes_columns = true;       // undo a spreadsheet's quoting
};

void process_lines(const LineOptions& options, std::span<LineWorker* const> workers, Output& output,
                   Listener& listener);

}  // namespace tenua
