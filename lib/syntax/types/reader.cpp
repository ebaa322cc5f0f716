// Types are gathered in postfix order, with one frame for each open bracket.
#include "syntax/types/reader.hpp"

#include <optional>
#include <vector>

#include "syntax/prefix_builder.hpp"
#include "syntax/spelling.hpp"
#include "syntax/types/names.hpp"
#include "syntax/unicode.hpp"

namespace tenua::types {
namespace {

using informal::Kind;
using informal::Outline;
using informal::Span;

class TypeReader final : public informal::TermReader {
 public:
  explicit TypeReader(const VariableList& variables) : variables_(variables) {}

  void start(Terms& terms, const Outline& outline, Syntax convention) override {
    terms_ = &terms;
    outline_ = &outline;
    is_ml_ = convention == Syntax::ml;
    nodes_.clear();
  }

  void read(Span span) override {
    frames_.assign(1, {});
    for (at_ = span.first; at_ < span.end; ++at_) read_piece();
    if (frames_.size() > 1) {
      outline_->expected(at_, frames_.back().closer == ')' ? "')'" : "']'",
                         "a bracket is still open");
    }
    end_type();
  }

  Syntax finish(bool /*has_stop*/) override {
    build(!is_ml_ && is_curried());
    return is_ml_ ? Syntax::ml : Syntax::haskell;
  }

 private:
  enum class Role : std::uint8_t { symbol, variable, tuple };
  struct Node {
    Name name;
    Role role;
    std::uint32_t arity;
    std::uint32_t piece;
  };
  struct Frame {
    char closer = '\0';
    std::uint32_t commas = 0;
    std::uint32_t arrows = 0;
    std::uint32_t stars = 0;
    std::uint32_t operands = 0;  // of the application so far; in ml, several after (a, b)
    std::optional<Node> head{};  // in haskell, it waits for its arguments
  };

  [[nodiscard]] std::string_view piece(std::uint32_t ahead = 0) const {
    return (*outline_)[at_ + ahead];
  }
  void add(std::string_view spelling, std::uint32_t arity, Role role = Role::symbol) {
    nodes_.push_back({terms_->intern(spelling), role, arity, at_});
  }

  // The last node is a whole operand.
  void end_operand() {
    Frame& frame = frames_.back();
    frame.operands = 1;
    if (is_ml_) return;
    if (frame.head) {
      ++frame.head->arity;
    } else {
      frame.head = nodes_.back();
      nodes_.pop_back();
    }
  }

  void end_application() {
    Frame& frame = frames_.back();
    if (frame.operands == 0) outline_->expected(at_, "a type");
    if (frame.operands > 1) {
      outline_->expected(at_, "a constructor after its arguments, as in (int, 'a) map",
                         "a tuple's type is written 'a * 'b");
    }
    if (frame.head) nodes_.push_back(*frame.head);
    frame.head.reset();
    frame.operands = 0;
  }

  void end_product() {
    end_application();
    if (frames_.back().stars > 0) add(product_spelling, frames_.back().stars + 1);
    frames_.back().stars = 0;
  }

  void end_type() {
    end_product();
    for (; frames_.back().arrows > 0; --frames_.back().arrows) add(arrow_spelling, 2);
  }

  [[nodiscard]] bool is_at_variable() const {
    if (outline_->kind(at_) != Kind::word) return outline_->kind(at_) == Kind::marked;
    if (piece().find('.') != std::string_view::npos) return false;
    if (piece()[0] == '_' || variables_.is_given())
      return piece()[0] == '_' || variables_.has(piece());
    return !is_ml_ && !is_capital(decode(piece(), 0).code);
  }

  void read_name() {
    const std::uint32_t arity = is_ml_ ? frames_.back().operands : 0;
    if (is_at_variable()) {
      if (arity > 0) outline_->expected(at_, "a constructor, '*' or '->'");
      add(piece(), 0, Role::variable);
    } else if (outline_->kind(at_) == Kind::word) {
      add(atom_spelling(piece()), arity);
    } else {
      add(informal::spelling_of_piece(*outline_, at_), arity);
    }
    end_operand();
  }

  // (), [], (->) and (,,).
  bool read_bracketed_name() {
    std::uint32_t commas = 0;
    while (!is_ml_ && piece(commas + 1) == ",") ++commas;
    const bool is_arrow = !is_ml_ && piece(1) == arrow_spelling;
    const std::uint32_t length = is_arrow ? 2 : commas + 1;
    if (piece(length) != (piece() == "(" ? ")" : "]") || (piece() == "[" && length > 1))
      return false;
    if (commas > 0) {
      add(tuple_spelling(commas + 1), 0, Role::tuple);
    } else {
      const std::string_view empty = piece() == "(" ? unit_spelling : list_spelling;
      add(is_arrow ? arrow_spelling : empty, 0);
    }
    at_ += length;
    end_operand();
    return true;
  }

  void read_opener() {
    if (piece() == "{") outline_->expected(at_, "a type");
    if (is_ml_ && frames_.back().operands > 0) {
      outline_->expected(at_, "a constructor, '*' or '->'",
                         "in ml the arguments come first, as in 'a list or (int, 'a) map");
    }
    if (!read_bracketed_name()) frames_.push_back({piece() == "(" ? ')' : ']'});
  }

  void read_closer() {
    if (piece()[0] != frames_.back().closer) outline_->expected(at_, "the end of the type");
    end_type();
    const std::uint32_t length = frames_.back().commas + 1;
    frames_.pop_back();
    if (piece() == "]") add(list_spelling, 1);
    if (length > 1 && !is_ml_) add(tuple_spelling(length), length, Role::tuple);
    end_operand();
    if (is_ml_) frames_.back().operands = length;
  }

  void read_piece() {
    const Kind kind = outline_->kind(at_);
    if (kind == Kind::open) return read_opener();
    if (kind == Kind::close) return read_closer();
    if (kind == Kind::comma && frames_.back().closer == ')') {
      end_type();
      ++frames_.back().commas;
    } else if (piece() == arrow_spelling) {
      end_product();
      ++frames_.back().arrows;
    } else if (piece() == product_spelling && is_ml_) {
      end_application();
      ++frames_.back().stars;
    } else if (piece() == "=>" || piece() == "::" || piece() == ".") {
      outline_->refuse(at_, "a plain type", "leave out any name, forall or context in front of it");
    } else if (kind == Kind::sign || kind == Kind::comma || kind == Kind::other) {
      outline_->expected(at_,
                         frames_.back().operands == 0 ? "a type" : "'->' or the end of the type");
    } else {
      read_name();
    }
  }

  // An answer follows its problem, unless that has no application at all.
  [[nodiscard]] bool is_curried() const {
    for (Term cell = 0; cell < terms_->cell_count(); ++cell) {
      if (terms_->arity(cell) > 0 && terms_->name(cell) != tuple_name) {
        return terms_->spelling(terms_->name(cell)) == apply_spelling;
      }
    }
    for (const Node& node : nodes_) {
      if (node.role == Role::variable && node.arity > 0) return true;
    }
    return false;
  }

  // Returns whether it has opened an application for each argument, and not one term for all.
  bool open_node(const Node& node, bool curries) {
    const std::size_t offset = outline_->source(node.piece);
    const std::string spelling(terms_->spelling(node.name));
    if (!curries && node.role != Role::variable) {
      const bool is_product = node.role == Role::tuple && tuple_length(spelling) == node.arity;
      builder_.open(is_product ? product_spelling : spelling, offset);
      return false;
    }
    for (std::uint32_t argument = 0; argument < node.arity; ++argument) {
      builder_.open(apply_spelling, offset);
    }
    node.role == Role::variable ? builder_.add_variable(spelling) : builder_.add_constant(spelling);
    return true;
  }

  // A node's last argument ends just before it, and each other one before the next starts.
  void build(bool curries) {
    constexpr std::uint32_t closer = no_term;
    std::vector<std::uint32_t> starts(nodes_.size());
    for (std::uint32_t index = 0; index < nodes_.size(); ++index) {
      starts[index] = index;
      for (std::uint32_t left = nodes_[index].arity; left > 0; --left) {
        starts[index] = starts[starts[index] - 1];
      }
    }
    std::vector<std::uint32_t> tasks;
    for (std::size_t end = nodes_.size(); end > 0; end = starts[end - 1]) {
      tasks.push_back(static_cast<std::uint32_t>(end - 1));
    }
    builder_.start(*terms_);
    while (!tasks.empty()) {
      const std::uint32_t index = tasks.back();
      tasks.pop_back();
      if (index == closer) {
        builder_.close();
        continue;
      }
      const bool is_applied = open_node(nodes_[index], curries);
      if (!is_applied) tasks.push_back(closer);
      for (std::uint32_t end = index; end > starts[index]; end = starts[end - 1]) {
        if (is_applied) tasks.push_back(closer);
        tasks.push_back(end - 1);
      }
    }
    builder_.finish();
  }

  const VariableList& variables_;
  Terms* terms_ = nullptr;
  const Outline* outline_ = nullptr;
  bool is_ml_ = false;
  std::uint32_t at_ = 0;
  std::vector<Node> nodes_;
  std::vector<Frame> frames_;
  PrefixBuilder builder_;
};

}  // namespace

std::unique_ptr<informal::TermReader> make_term_reader(const VariableList& variables) {
  return std::make_unique<TypeReader>(variables);
}

}  // namespace tenua::types
