// Reads the three columns of a record, and writes the first two so that they read back the same
// under `--syntax auto`.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "stream/lines.hpp"
#include "stream/tags.hpp"
#include "syntax/convention.hpp"
#include "syntax/informal/options.hpp"
#include "syntax/notation.hpp"
#include "syntax/text/writer.hpp"
#include "syntax/tuned/writer.hpp"
#include "term/theory.hpp"

namespace tenua {

class LenientReader;
class TunedReader;

struct RecordOptions {
  Syntax syntax = Syntax::automatic;
  bool checks_arity = false;
  bool is_tuned = true;        // else only the general reader and writer are used, as tests need
  Theory theory{};             // for the lines that have no declarations
  bool matches = false;        // = is read as <=?
  bool takes_theories = true;  // else a line that is not syntactic is refused
  VariableList variables{};
  SlashOrder slash = SlashOrder::unsaid;
  bool keeps_names = false;      // column 1 will not be written, so no variable needs a new name
  bool notes_constants = false;  // tell the context of constants that may be meant as variables
};

// Two readings of an answer have different verdicts, and no option says which is meant.
class AmbiguousAnswer : public SyntaxError {
 public:
  using SyntaxError::SyntaxError;
};

// The work space of one thread. What it gives is valid until the next read(), and only while the
// line is.
class Record {
 public:
  explicit Record(const RecordOptions& options = {});
  ~Record();

  // Returns false for a line that holds only comments. Throws SyntaxError. Warnings go to the
  // context, if there is one; the line must then be the one that came with it.
  bool read(std::string_view line, LineContext* context = nullptr);

  // While this is off, only the strict forms are read.
  void set_lenient(bool is_lenient);
  // The convention that the line was typed in, unless the strict reader could read it.
  [[nodiscard]] std::optional<Syntax> lenient_convention() const { return lenient_convention_; }

  Problem& problem() { return problem_; }
  // Column 2 as typed, or "?" if there is none.
  [[nodiscard]] std::string_view answer_text() const { return answer_; }
  // Column 3 in its proper form, for tags.hpp.
  [[nodiscard]] std::string_view tags() const { return tags_; }
  // The same, already split.
  [[nodiscard]] std::span<const Tag> tag_list() const { return tag_list_; }
  // Appends the tags whose keys is_dropped(key) refuses, each followed by a space.
  template <class IsDropped>
  void copy_tags_except(IsDropped&& is_dropped, Text& out) const {
    const char* kept_from = tags_.data();
    for (const Tag& tag : tag_list_) {
      if (!is_dropped(tag.key)) continue;
      if (kept_from < tag.key.data()) out << std::string_view(kept_from, tag.key.data());
      kept_from = tag.value.data() + tag.value.size() + 1;
    }
    const char* end = tags_.data() + tags_.size();
    if (kept_from < end) out << std::string_view(kept_from, end) << ' ';
  }
  // Where column 2 or 3 starts in the line, for messages.
  [[nodiscard]] std::size_t answer_offset() const { return answer_offset_; }
  [[nodiscard]] std::size_t tags_offset() const { return tags_offset_; }

  // Reads column 2 into the problem's arena. Throws SyntaxError, with an offset into the line;
  // AmbiguousAnswer is one that says nothing against the answer.
  // Call it before any of the functions below, which may rename variables.
  void read_answer(Answer& answer);
  // The same for any record. A syntactic problem's unifier is a set of one. The function above is
  // only for syntactic problems.
  void read_answer(AnswerSet& set);

  // Column 1: as typed where that reads back the same, else written anew.
  std::string_view problem_text() {
    if (!convention_) rewrite_problem();
    return problem_text_;
  }
  // Whether column 2 as typed means the same beside problem_text().
  bool is_answer_copyable();
  // A writer in the convention of problem_text(), for column 2 and for messages. Variables that
  // were added to the arena must have names in that convention, as fresh ones have.
  TextWriter& writer();
  // Writes a unifier in explicit form, if that is small and can be done the quick way.
  bool try_to_write(const Substitution& unifier, std::uint64_t max_bytes, Text& out) {
    if (is_plain_ && is_prefix_) return write_small_explicit(problem_, unifier, max_bytes, out);
    return options_.is_tuned && problem_.is_syntactic() &&
           writer().write_small_explicit(problem_, unifier, max_bytes, out);
  }

 private:
  bool read_in_general(std::string_view line, LineContext* context);
  void split(std::string_view line, std::size_t end);
  void apply_options(std::string_view line);
  void check_arity();
  void note_constants(LineContext* context);
  void rewrite_problem();
  std::optional<Syntax> proofread(std::string_view column);

  RecordOptions options_;
  std::unique_ptr<LenientReader> reader_;
  std::unique_ptr<LenientReader> proofreader_;
  TextWriter writer_;
  PlainVariables plain_variables_;
  Problem problem_;
  Problem proofread_problem_;
  Answer only_member_;
  std::unique_ptr<TunedReader> tuned_;
  bool changes_problems_;
  std::uint32_t lines_to_scrutinise_ = 1000;  // for constants that look like variables
  bool is_plain_ = false;                     // the tuned reader has read the problem
  bool is_prefix_ = true;                     // and it has no operator or list
  std::optional<Syntax> convention_;          // none until column 1 is fit to be written
  std::optional<Syntax> lenient_convention_;
  bool is_as_typed_ = false;
  std::string_view problem_text_;
  std::string_view answer_;
  std::string_view tags_;
  std::vector<Tag> tag_list_;
  std::size_t answer_offset_ = 0;
  std::size_t tags_offset_ = 0;
  Text padded_line_;
  Text rewritten_problem_;
  Text unquoted_answer_;
  Text unquoted_tags_;
  Text tidied_tags_;
};

}  // namespace tenua
