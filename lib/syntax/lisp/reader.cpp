#include "syntax/lisp/reader.hpp"

#include <map>
#include <string>
#include <vector>

#include "syntax/prefix_builder.hpp"
#include "syntax/sexp/atoms.hpp"
#include "syntax/spelling.hpp"

namespace tenua::lisp {
namespace {

using informal::Kind;
using informal::Outline;
using informal::Span;

class ListReader final : public informal::TermReader {
 public:
  explicit ListReader(const VariableList& variables) : variables_(variables) {}

  void forget_problem() override {
    spellings_.clear();
    knows_problem_ = false;
  }

  void start(Terms& terms, const Outline& outline, Syntax /*convention*/) override {
    outline_ = &outline;
    builder_.start(terms);
    for (Term cell = 0; !knows_problem_ && cell < terms.cell_count(); ++cell) {
      const std::string_view spelling = terms.spelling(terms.name(cell));
      first_spelling(terms.is_variable(cell) ? std::string(spelling) : name_of_spelling(spelling));
    }
    knows_problem_ = true;
  }

  void read(Span span) override {
    frames_.clear();
    if (span.is_tail) frames_.push_back({State::elements, 0, true});
    at_ = span.first;
    do {
      if (at_ == span.end && span.is_tail && frames_.size() == 1) return close_list();
      if (at_ >= span.end) {
        outline_->expected(at_, frames_.empty() ? "a term" : "a term or ')'",
                           frames_.empty() ? "" : "a '(' is still open");
      }
      read_piece();
      ++at_;
    } while (!frames_.empty());
    if (at_ != span.end) outline_->expected(at_, "'=' or the end of the term");
  }

  Syntax finish(bool /*has_stop*/) override {
    builder_.finish();
    return Syntax::lisp;
  }

 private:
  enum class State : std::uint8_t { elements, after_dot, after_tail, arguments };
  struct Frame {
    State state;
    std::uint32_t open_terms;
    bool takes_dot;
  };

  [[nodiscard]] std::string_view piece() const { return (*outline_)[at_]; }

  const std::string& first_spelling(const std::string& name) {
    return spellings_.try_emplace(sexp::lower_case(name), name).first->second;
  }

  [[nodiscard]] bool is_at_variable() const {
    return outline_->kind(at_) == Kind::marked ||
           (outline_->kind(at_) == Kind::word && (piece()[0] == '_' || variables_.has(piece())));
  }

  std::string symbol_spelling() {
    const Kind kind = outline_->kind(at_);
    if (kind == Kind::quoted) return informal::spelling_of_piece(*outline_, at_);
    if (kind == Kind::comma) outline_->expected(at_, "a term", "Lisp has spaces between elements");
    if (kind == Kind::open || kind == Kind::close || kind == Kind::other || piece() == ".") {
      outline_->expected(at_, "a term");
    }
    std::string capitals(piece());
    for (char& byte : capitals) {
      if (byte >= 'a' && byte <= 'z') byte = static_cast<char>(byte - 'a' + 'A');
    }
    if (capitals == "NIL") return std::string(nil_spelling);
    const std::string number = sexp::number_spelling(capitals, outline_->source(at_));
    return number.empty() ? atom_spelling(first_spelling(std::string(piece()))) : number;
  }

  void close_list() {
    const Frame frame = frames_.back();
    if (frame.state == State::after_dot) outline_->expected(at_, "a term after the dot");
    if (frame.state == State::elements) builder_.add_constant(nil_spelling);
    for (std::uint32_t open = 0; open < frame.open_terms; ++open) builder_.close();
    frames_.pop_back();
  }

  void begin_element() {
    Frame& frame = frames_.back();
    if (frame.state == State::after_tail) outline_->expected(at_, "')' after the tail of a list");
    if (frame.state == State::after_dot) frame.state = State::after_tail;
    if (frame.state != State::elements) return;
    builder_.open(cons_spelling, 0);
    ++frame.open_terms;
    frame.takes_dot = true;
  }

  void read_piece() {
    if (!frames_.empty()) {
      if (piece() == ")") return close_list();
      if (piece() == "." && frames_.back().state == State::elements && frames_.back().takes_dot) {
        frames_.back().state = State::after_dot;
        return;
      }
      begin_element();
    }
    if (piece() == "(") return frames_.push_back({State::elements, 0, false});
    if (piece() == "#(") {
      ++at_;
      if (is_at_variable()) outline_->expected(at_, "a function symbol");
      builder_.open(symbol_spelling(), outline_->source(at_));
      return frames_.push_back({State::arguments, 1, false});
    }
    if (is_at_variable()) return builder_.add_variable(first_spelling(std::string(piece())));
    builder_.add_constant(symbol_spelling());
  }

  const VariableList& variables_;
  const Outline* outline_ = nullptr;
  std::uint32_t at_ = 0;
  std::vector<Frame> frames_;
  PrefixBuilder builder_;
  std::map<std::string, std::string> spellings_;  // by the name in small letters
  bool knows_problem_ = false;
};

}  // namespace

std::unique_ptr<informal::TermReader> make_term_reader(const VariableList& variables) {
  return std::make_unique<ListReader>(variables);
}

}  // namespace tenua::lisp
