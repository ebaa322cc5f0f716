// Includes are followed here even for problems that go on to eprover, so that they mean the same
// for every problem, and eprover needs no file name.
#include "generate/tptp/loader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <filesystem>

#include "generate/tptp/eprover.hpp"
#include "generate/tptp/eraser.hpp"
#include "generate/words.hpp"
#include "syntax/unicode.hpp"

namespace tenua::tptp {
namespace {

namespace fs = std::filesystem;

// Files with selections are read anew each time, which a few of them can make exponential.
constexpr std::size_t most_includes = 10'000;

constexpr std::string_view limits_of_e =
    "if the problem is valid TPTP, the limit is E's: it cannot take tuples, sequents, modal "
    "connectives, $o as a type argument, or every $let";

struct Source {
  fs::path path;
  std::string text;
  bool is_wholly_taken = false;
  std::set<std::size_t> taken{};  // the offsets of statements: each counts once

  [[nodiscard]] std::string name() const { return path == "-" ? "<stdin>" : path.string(); }
  [[nodiscard]] std::size_t line_of(std::size_t offset) const {
    return 1 + std::ranges::count(std::string_view(text).substr(0, offset), '\n');
  }
  [[noreturn]] void refuse(std::size_t offset, std::string_view message) const {
    const std::string_view before = std::string_view(text).substr(0, offset);
    const std::size_t column = 1 + character_count(before.substr(before.rfind('\n') + 1));
    throw LoadError(fmt::format("{}:{}:{}: {}", name(), line_of(offset), column, message));
  }
};

class Loader {
 public:
  explicit Loader(fs::path library) : library_(std::move(library)) {}

  ClauseSet load(const std::string& path) {
    enter(source_at(path), {});
    while (!frames_.empty()) step();
    return first_formula_ ? clausified() : std::move(clauses_);
  }

 private:
  // A file that is being read, and the statement that asked for it.
  struct Frame {
    Source* source;
    Reader reader;
    Statement include;
    std::set<std::string> unseen;  // of the selection
  };
  struct Taken {
    const Source* source;
    std::size_t offset;
    std::string_view text;
  };

  Source& source_at(const fs::path& path) {
    std::error_code unknown;
    const fs::path key = path == "-" ? path : fs::canonical(path, unknown);
    const auto known = sources_.find(key);
    if (known != sources_.end()) return known->second;
    const std::string name = path.string();
    const File file = path == "-" ? File(stdin, [](std::FILE*) { return 0; })
                                  : File(std::fopen(name.c_str(), "rb"), std::fclose);
    return sources_.emplace(key, Source{path, read_all(file, name)}).first->second;
  }

  void enter(Source& source, Statement include) {
    try {
      std::set<std::string> unseen = include.selection.value_or(std::set<std::string>());
      selections_ += include.selection ? 1 : 0;
      frames_.push_back({&source, {source.text, clauses_}, std::move(include), std::move(unseen)});
    } catch (const SyntaxError& error) {
      source.refuse(error.offset(), error.what());
    }
  }

  void leave() {
    const Frame frame = std::move(frames_.back());
    frames_.pop_back();
    if (selections_ == 0) frame.source->is_wholly_taken = true;
    selections_ -= frame.include.selection ? 1 : 0;
    if (frame.unseen.empty()) return;
    frames_.back().source->refuse(frame.include.offset,
                                  fmt::format("'{}' has no formula named '{}'", frame.include.name,
                                              excerpt(*frame.unseen.begin())));
  }

  void step() {
    Frame& frame = frames_.back();
    std::optional<Statement> statement;
    try {
      statement = frame.reader.next();
    } catch (const SyntaxError& error) {
      frame.source->refuse(error.offset(), error.what());
    }
    if (!statement) return leave();
    if (statement->is == Statement::Is::include) return include(std::move(*statement));
    if (!is_selected(statement->name) || !frame.source->taken.insert(statement->offset).second) {
      return frame.reader.forget();
    }
    taken_.push_back({frame.source, statement->offset, statement->text});
    if (statement->is == Statement::Is::formula && !first_formula_) first_formula_ = taken_.back();
  }

  bool is_selected(const std::string& name) {
    if (selections_ == 0) return true;
    for (std::size_t level = frames_.size(); level-- > 0;) {
      const auto& selection = frames_[level].include.selection;
      if (selection && !selection->contains(name)) return false;
      frames_[level].unseen.erase(name);
    }
    return true;
  }

  void include(Statement statement) {
    const Source& parent = *frames_.back().source;
    if (++includes_ > most_includes) {
      parent.refuse(statement.offset, fmt::format("expected at most {} includes", most_includes));
    }
    Source& source = source_at(find(statement, parent));
    if (std::ranges::find(frames_, &source, &Frame::source) != frames_.end()) {
      parent.refuse(
          statement.offset,
          fmt::format("the includes form a cycle: '{}' is already being read", statement.name));
    }
    if (source.is_wholly_taken && selections_ == 0 && !statement.selection) return;
    enter(source, std::move(statement));
  }

  [[nodiscard]] fs::path find(const Statement& include, const Source& parent) const {
    std::vector folders{parent.path.parent_path(), frames_.front().source->path.parent_path()};
    if (!library_.empty()) folders.push_back(library_);
    for (const fs::path& folder : folders) {
      std::error_code unknown;
      const fs::path path = folder / include.name;
      if (fs::is_regular_file(path, unknown)) return path == "-" ? "./-" : path;
    }
    parent.refuse(include.offset,
                  fmt::format("cannot find '{}' beside this file{}", include.name,
                              library_.empty() ? "; set TPTP to the root of the TPTP library"
                                               : " or under $TPTP, " + library_.string()));
  }

  [[nodiscard]] ClauseSet clausified() const {
    Eraser eraser;
    for (const Taken& statement : taken_) eraser.add(statement.text);
    const Taken first = first_formula_.value_or(Taken{});
    const std::optional<EproverRun> run = run_eprover(eraser.text());
    if (!run) {
      first.source->refuse(first.offset,
                           "this formula is no clause, and turning it into clauses needs eprover; "
                           "install it (on Debian and Ubuntu: apt install eprover)");
    }
    if (!run->has_succeeded) refuse_for_eprover(eraser.restored(run->complaint), *first.source);
    ClauseSet clauses;
    try {
      Reader reader(run->output, clauses);
      while (const auto statement = reader.next()) {
        if (statement->is == Statement::Is::formula) {
          throw SyntaxError(statement->offset, "expected a clause");
        }
      }
    } catch (const SyntaxError& error) {
      refuse_for_eprover(
          fmt::format("it wrote what is no clause ({})", eraser.restored(error.what())),
          *first.source);
    }
    for (std::string& token : clauses.tokens) token = eraser.restored(token);
    return clauses;
  }

  // It names a line of its input, as in "eprover: <stdin>:12:(Column 3):what it expected". The
  // column is that of the rewritten text.
  [[noreturn]] void refuse_for_eprover(std::string_view complaint, const Source& problem) const {
    constexpr std::string_view mark = "<stdin>:";
    const std::size_t found = complaint.find(mark);
    const std::size_t reason = complaint.find("):", found);
    if (reason != std::string_view::npos) {
      const std::string_view rest = complaint.substr(found + mark.size());
      std::uint64_t line = whole_number(rest.substr(0, rest.find(':'))).value_or(0) - 2;
      for (const Taken& statement : taken_) {
        const std::size_t lines = 1 + std::ranges::count(statement.text, '\n');
        if (line < lines) {
          throw LoadError(fmt::format("{}:{}: eprover refuses this: {}\n  {}",
                                      statement.source->name(),
                                      statement.source->line_of(statement.offset) + line,
                                      complaint.substr(reason + 2), limits_of_e));
        }
        line -= lines;
      }
    }
    throw LoadError(
        fmt::format("{}: eprover failed: {}\n  {}", problem.name(), complaint, limits_of_e));
  }

  fs::path library_;
  ClauseSet clauses_;
  std::map<fs::path, Source> sources_;
  std::deque<Frame> frames_;
  std::size_t selections_ = 0;  // among the frames
  std::size_t includes_ = 0;
  std::vector<Taken> taken_;
  std::optional<Taken> first_formula_;
};

}  // namespace

ClauseSet load_problem(const std::string& path, const std::string& library) {
  return Loader(library).load(path);
}

}  // namespace tenua::tptp
