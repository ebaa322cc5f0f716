// Reads the three columns of a record, and writes the first two so that they read back the same
// under `--syntax auto`.
#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "stream/lines.hpp"
#include "syntax/notation.hpp"
#include "syntax/text_writer.hpp"

namespace tenua {

struct RecordOptions {
  Syntax syntax = Syntax::automatic;
  bool checks_arity = false;
};

// The work space of one thread. What it gives is valid until the next read(), and only while the
// line is.
class Record {
 public:
  explicit Record(RecordOptions options = {});

  // Returns false for a line that holds only comments. Throws SyntaxError. Warnings go to the
  // context, if there is one.
  bool read(std::string_view line, LineContext* context = nullptr);

  Problem& problem() { return problem_; }
  // Column 2 as typed, or "?" if there is none.
  [[nodiscard]] std::string_view answer_text() const { return answer_; }
  // Column 3 in its proper form, for tags.hpp.
  [[nodiscard]] std::string_view tags() const { return tags_; }
  // Where column 2 or 3 starts in the line, for messages.
  [[nodiscard]] std::size_t answer_offset() const { return answer_offset_; }
  [[nodiscard]] std::size_t tags_offset() const { return tags_offset_; }

  // Reads column 2 into the problem's arena. Throws SyntaxError, with an offset into the line.
  // Call it before any of the functions below, which may rename variables.
  void read_answer(Answer& answer);

  // Column 1: as typed where that reads back the same, else written anew.
  std::string_view problem_text();
  // Whether column 2 as typed means the same beside problem_text().
  bool is_answer_copyable();
  // A writer in the convention of problem_text(), for column 2 and for messages. Variables that
  // were added to the arena must have names in that convention, as fresh ones have.
  TextWriter& writer();

 private:
  void split(std::string_view line, std::size_t end);
  void check_arity();

  RecordOptions options_;
  std::unique_ptr<Reader> reader_;
  TextWriter writer_;
  Problem problem_;
  std::optional<Syntax> convention_;  // none until column 1 is fit to be written
  bool is_as_typed_ = false;
  std::string_view problem_text_;
  std::string_view answer_;
  std::string_view tags_;
  std::size_t answer_offset_ = 0;
  std::size_t tags_offset_ = 0;
  Text rewritten_problem_;
  Text unquoted_answer_;
  Text unquoted_tags_;
  Text tidied_tags_;
};

}  // namespace tenua
