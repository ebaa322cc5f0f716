#include "generate/tptp/conditionals.hpp"

#include <fmt/format.h>

#include <string_view>
#include <vector>

namespace tenua::tptp {
namespace {

class Speller {
 public:
  explicit Speller(std::span<const Token> tokens) : tokens_(tokens), ends_(tokens.size()) {
    std::vector<std::size_t> open;
    for (std::size_t place = 0; place < tokens.size(); ++place) {
      if (!open.empty() && (tokens[place].is(",") || tokens[place].closes())) {
        ends_[open.back()].push_back(place);
        if (tokens[place].closes()) open.pop_back();
      }
      if (tokens[place].opens()) open.push_back(place);
    }
  }

  std::map<std::size_t, std::string> spell_out() {
    std::size_t terms_until = 0;
    for (std::size_t place = 0; place < tokens_.size(); ++place) {
      if (const auto name = bound_.find(tokens_[place].text); name != bound_.end()) {
        use_variable(place, name->second);
      }
      if (place < terms_until || ends_[place].empty()) continue;
      const bool has_name = place > 0 && tokens_[place - 1].kind != Kind::sign;
      const bool is_formula = !is_side(has_name ? place - 1 : place, ends_[place].back());
      if (!is_formula || (has_name && !spell_out_at(place))) terms_until = ends_[place].back();
    }
    return std::move(texts_);
  }

 private:
  // A constant of a $let stands for this variable between two places.
  struct Scope {
    std::size_t start;
    std::size_t end;
    std::string variable;
  };

  [[nodiscard]] bool is(std::size_t place, std::string_view sign) const {
    return place < tokens_.size() && tokens_[place].is(sign);
  }

  [[nodiscard]] bool is_name_before(std::size_t place, std::string_view sign) const {
    return is(place, sign) && tokens_[place - 1].kind != Kind::sign;
  }

  // Whether it is a side of an equation, or the term of a definition. <= and => are two tokens.
  [[nodiscard]] bool is_side(std::size_t first, std::size_t last) const {
    return is(first - 1, "!=") || (is(first - 1, "=") && !is(first - 2, "<")) ||
           is(last + 1, "!=") || (is(last + 1, "=") && !is(last + 2, ">"));
  }

  void put(std::size_t place, std::string text) { texts_[tokens_[place].offset] = std::move(text); }

  void use_variable(std::size_t place, std::vector<Scope>& scopes) {
    std::erase_if(scopes, [&](const Scope& scope) { return scope.end < place; });
    if (is(place + 1, "(") || texts_.contains(tokens_[place].offset)) return;
    for (const Scope& scope : scopes) {
      if (scope.start < place) put(place, scope.variable);
    }
  }

  // The place is that of the parenthesis after a name.
  bool spell_out_at(std::size_t open) {
    const std::vector<std::size_t>& ends = ends_[open];
    const std::string_view word = tokens_[open - 1].text;
    const std::string variable = fmt::format("Tenua_variable_{}", open);
    if ((word == "$ite" || word == "$ite_f") && ends.size() == 3) {
      put(open, fmt::format("![{0}: $o]: (({0} <=> (", variable));
      put(ends[0], fmt::format(")) => (({} => (", variable));
      put(ends[1], fmt::format(")) & (~{} => (", variable));
      put(ends[2], ")))))");
    } else if (word == "$let" && ends.size() == 3 && is_name_before(open + 2, ":") &&
               is_name_before(ends[0] + 2, ":") && is(ends[0] + 3, "=")) {
      const bool is_boolean = tokens_[open + 3].text == "$o";
      put(open, "![");
      put(open + 1, variable);
      put(ends[0], "]: ((");
      put(ends[0] + 2, "");
      put(ends[0] + 3, is_boolean ? "<=> (" : "=");
      bind(ends[0] + 1, variable, ends[1], ends[2], is_boolean);
    } else if (word == "$let_tf" && ends.size() == 2 &&
               is_name_before(open + 2, "=")) {  // Why3 writes it
      put(open, fmt::format("![{}]: ((", variable));
      bind(open + 1, variable, ends[0], ends[1], false);
    } else {
      return false;
    }
    put(open - 1, "(");
    return true;
  }

  // The places are those of the name that is defined, and of the two ends of the body.
  void bind(std::size_t name, const std::string& variable, std::size_t start, std::size_t end,
            bool is_boolean) {
    put(name, variable);
    put(start, is_boolean ? ")) => (" : ") => (");
    put(end, ")))");
    bound_[tokens_[name].text].push_back({start, end, variable});
  }

  std::span<const Token> tokens_;
  std::vector<std::vector<std::size_t>> ends_;            // of the items in each opening bracket
  std::map<std::string_view, std::vector<Scope>> bound_;  // the innermost is the last
  std::map<std::size_t, std::string> texts_;
};

}  // namespace

std::map<std::size_t, std::string> spell_out_conditionals(std::span<const Token> formula) {
  return Speller(formula).spell_out();
}

}  // namespace tenua::tptp
