// The reader that users get: the notation's strict reader, and only where that fails the lenient
// forms. So no line that the strict reader takes can change its meaning.
//
// It lives here, and not in syntax/, since choosing between x/a and a/x needs the checker.
#pragma once

#include <memory>
#include <string_view>

#include "stream/record.hpp"

namespace tenua {

namespace informal {
class InformalReader;
}

class LenientReader final : public Reader {
 public:
  // It heeds the syntax, the variables and the order of slashes.
  explicit LenientReader(const RecordOptions& options);
  ~LenientReader() override;

  // An error names the option or the change that would make the line readable, if there is one.
  Reading read_problem(std::string_view line, Problem& problem) override;
  Reading read_term(std::string_view line, Terms& terms) override;
  // These throw AmbiguousAnswer if both orders of slashes can be read: beside a problem only if
  // their verdicts differ.
  void read_answer(std::string_view text, Terms& terms, Answer& answer) override;
  void read_answer(std::string_view text, Problem& problem, Answer& answer);
  void read_set(std::string_view text, Problem& problem, AnswerSet& set) override;
  // The same for a program's reply, in which miniKanren's _.0 is a variable in sexp too.
  void read_reply(std::string_view text, Problem& problem, Answer& answer);
  void read_reply(std::string_view text, Problem& problem, AnswerSet& set);

  // While this is off, only the strict forms are read, if the options leave any.
  void set_lenient(bool is_lenient) { is_lenient_ = is_lenient; }
  // Whether the strict reader has read the last problem or term.
  [[nodiscard]] bool was_strict() const { return was_strict_; }
  // The convention that answers are read in.
  [[nodiscard]] Syntax convention() const;
  void set_convention(Syntax convention);
  // Whether the last answer was written with slashes.
  [[nodiscard]] bool has_slashes() const { return has_slashes_; }
  // Only for tenua, prolog, sexp and json.
  Reader& strict() { return *strict_; }

 private:
  template <class Read>
  Reading read_line(std::string_view line, bool is_problem, Read&& read);
  template <class Read>
  void read_any(std::string_view text, Terms& terms, Problem* problem, Read&& read_strictly);
  [[noreturn]] void refuse(const SyntaxError& error, std::string_view line, bool has_cure);
  void read_members(std::string_view text, Terms& terms, Problem* problem);
  void choose_order(std::string_view text, Terms& terms, Problem* problem, Term cells,
                    std::uint32_t variables);
  [[nodiscard]] bool is_text() const { return syntax_ != Syntax::sexp && syntax_ != Syntax::json; }
  informal::InformalReader& informal();
  std::string_view with_plain_variables(std::string_view reply);

  Syntax syntax_;
  VariableList variables_;
  SlashOrder slash_;
  std::unique_ptr<Reader> strict_;  // null if the options leave no strict forms
  std::unique_ptr<informal::InformalReader> informal_;
  bool is_lenient_ = true;
  bool was_strict_ = true;
  bool has_slashes_ = false;
  bool has_members_ = false;  // the last answer is in members_
  std::uint64_t refusals_ = 0;
  AnswerSet members_;
  Text reply_;
};

}  // namespace tenua
