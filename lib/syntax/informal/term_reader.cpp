#include "syntax/informal/term_reader.hpp"

#include "syntax/literals.hpp"
#include "syntax/prefix_builder.hpp"
#include "syntax/spelling.hpp"
#include "syntax/text/parser.hpp"

namespace tenua::informal {
namespace {

class TextTerms final : public TermReader {
 public:
  explicit TextTerms(const VariableList& variables) : variables_(variables) {}

  void start(Terms& terms, const Outline& outline, Syntax convention) override {
    terms_ = &terms;
    outline_ = &outline;
    convention_ = convention;
    priority_ = terms.cell_count() == 0 ? side_priority : argument_priority;
    lexer_.set_variable_rule(convention == Syntax::marked ? &rule_ : nullptr);
    parser_.start(terms);
    spans_.clear();
    text_ = outline.text;
    if (outline.has_primes && convention != Syntax::marked) hide_primes();
  }

  void read(Span span) override {
    parse(span);
    if (text_.data() != outline_->text.data()) spans_.push_back(span);
  }

  Syntax finish(bool has_stop) override {
    try {
      if (convention_ == Syntax::automatic) convention_ = choose_convention(has_stop);
      if (!spans_.empty()) parse_with_primes();
      parser_.build(convention_);
    } catch (const SyntaxError& error) {
      throw Refusal(outline_->source_of(error.offset()), error.what());
    }
    return convention_;
  }

 private:
  void parse(Span span) {
    if (span.empty()) outline_->expected(span.first, "a term");
    try {
      lexer_.start(text_.substr(0, outline_->pieces[span.end - 1].end),
                   outline_->pieces[span.first].start);
      std::size_t arrows = 0;
      for (parser_.parse({priority_, false}); lexer_.token().is_sign("->"); ++arrows) {
        lexer_.advance();
        parser_.parse({priority_, false});
      }
      for (; arrows > 0; --arrows) parser_.join(terms_->intern("->"));
      if (lexer_.token().kind != TokenKind::end) refuse_rest();
    } catch (const SyntaxError& error) {
      throw SyntaxError(outline_->source_of(error.offset()), error.what());
    }
  }

  // x' is a variable where x is one. So the terms are parsed without primes until their convention
  // is known.
  void hide_primes() {
    unprimed_ = outline_->text;
    for (const Piece& piece : outline_->pieces) {
      for (std::size_t end = piece.end; piece.kind == Kind::word && unprimed_[end - 1] == '\'';
           --end) {
        unprimed_[end - 1] = ' ';
      }
    }
    text_ = unprimed_;
  }

  void parse_with_primes() {
    text_ = outline_->text;
    lexer_.set_variable_rule(&rule_);
    parser_.start(*terms_);
    for (const Span span : spans_) parse(span);
  }

  [[nodiscard]] bool is_variable(std::string_view word) const {
    if (convention_ == Syntax::marked)
      return word[0] == '?' || word[0] == '_' || variables_.has(word);
    const Look look = look_of(word.substr(0, word.find('\'')));
    return convention_ == Syntax::prolog ? is_prolog_variable(look) : is_tenua_variable(look);
  }

  [[noreturn]] void refuse_rest() const {
    const bool is_loose = static_cast<bool>(infix_operator(lexer_.token().spelling));
    lexer_.expected("the end of the term",
                    is_loose ? "this operator needs parentheses around its term" : "");
  }

  // Prolog has no capitalised functor.
  [[nodiscard]] Syntax choose_convention(bool has_stop) const {
    const Looks looks = parser_.evidence().looks(has_stop);
    if ((looks.functors & Looks::capitalised) != 0) return Syntax::textbook;
    if (!looks.automatic()) parser_.evidence().refuse_ambiguity(*terms_);
    return *looks.automatic();
  }

  const VariableList& variables_;
  const VariableRule rule_ = [this](std::string_view word) { return is_variable(word); };
  Terms* terms_ = nullptr;
  const Outline* outline_ = nullptr;
  Syntax convention_ = Syntax::automatic;
  int priority_ = side_priority;
  std::string_view text_;
  std::string unprimed_;
  std::vector<Span> spans_;  // those that have to be parsed again
  Lexer lexer_;
  Parser parser_{lexer_};
};

}  // namespace

std::unique_ptr<TermReader> make_text_terms(const VariableList& variables) {
  return std::make_unique<TextTerms>(variables);
}

std::string spelling_of_piece(const Outline& outline, std::uint32_t piece) {
  const std::string_view typed = outline[piece];
  try {
    std::size_t offset = typed[0] == '-' ? 1 : 0;
    if (typed[0] == '"') return string_spelling(read_quoted(typed, offset));
    if (outline.kind(piece) == Kind::number) {
      const std::string number = read_number(typed, offset);
      if (offset != typed.size()) throw SyntaxError(0, "expected a number");
      return typed[0] == '-' && number != "0" ? "-" + number : number;
    }
    std::string name;
    for (offset = 1; offset + 1 < typed.size(); ++offset) {
      name += typed[typed[offset] == '\\' ? ++offset : offset];
    }
    return spelling_of_name(name, 0);
  } catch (const SyntaxError& error) {
    throw SyntaxError(outline.source(piece), error.what());
  }
}

}  // namespace tenua::informal
