#include "syntax/informal/advice.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <vector>

#include "syntax/informal/pasted.hpp"
#include "syntax/informal/reader.hpp"
#include "syntax/unicode.hpp"

namespace tenua::informal {
namespace {

// Trying every notation on a generated line of megabytes would help nobody.
constexpr std::size_t longest_advised = std::size_t{1} << 16U;

bool is_readable(Reader& reader, std::string_view line) {
  Problem problem;
  try {
    return !reader.read_problem(line, problem).is_blank;
  } catch (const SyntaxError&) {
    return false;
  }
}

bool is_problem_in(Syntax syntax, std::string_view line) {
  if (is_readable(*notation(syntax).make_reader(), line)) return true;
  if (syntax == Syntax::sexp || syntax == Syntax::json || has_own_terms(syntax)) return false;
  InformalReader reader(syntax);
  return is_readable(reader, line);
}

bool is_an_answer(std::string_view column) {
  for (const Syntax convention : {Syntax::tenua, Syntax::prolog, Syntax::marked, Syntax::ml}) {
    for (const SlashOrder order : {SlashOrder::variable_first, SlashOrder::term_first}) {
      InformalReader reader(convention);
      Terms terms;
      AnswerSet set;
      try {
        reader.read_members(column, terms, order, set);
        return true;
      } catch (const SyntaxError&) {
        continue;
      }
    }
  }
  return false;
}

// As in f(x). Haskell reads that too, but nobody means it so.
bool has_call(std::string_view line) {
  for (std::size_t at = 1; at < line.size(); ++at) {
    if (line[at] == '(' && is_name_character(static_cast<unsigned char>(line[at - 1]))) return true;
  }
  return false;
}

std::vector<std::string> other_syntaxes(std::string_view line, Syntax syntax) {
  const std::string_view column = line.substr(0, line.find('\t'));
  std::vector<std::string> options;
  if (syntax != Syntax::automatic && is_problem_in(Syntax::automatic, line)) {
    return {"--syntax auto, the default"};
  }
  for (const Notation& other : notations()) {
    const bool is_text = other.syntax == Syntax::tenua || other.syntax == Syntax::prolog;
    if (other.syntax == syntax || other.syntax == Syntax::automatic ||
        (!is_text && has_call(column) && other.syntax != Syntax::json)) {
      continue;
    }
    // To Lisp, the rest of `x = a; y = b` is a comment.
    const bool is_cut_short = other.syntax == Syntax::lisp && column.find(';') < column.find('(');
    if (!is_cut_short && is_problem_in(other.syntax, line))
      options.push_back(fmt::format("--syntax {}", other.name));
  }
  return options;
}

}  // namespace

std::string with_advice(std::string_view message, std::string_view line, Syntax syntax,
                        bool has_cure) {
  if (line.size() > longest_advised) return std::string(message);
  const std::size_t tab = line.find('\t');
  const std::string_view column = line.substr(0, tab);
  const bool is_answer = is_an_answer(column) && !column.empty() &&
                         (column[0] == '{' || column.find('=') == std::string_view::npos);
  const bool has_no_sign = column.find('=') == std::string_view::npos;
  if (tab != std::string_view::npos && (is_answer || has_no_sign) &&
      is_problem_in(syntax, line.substr(tab + 1))) {
    if (!is_answer)
      return "expected a problem in column 1, found it in column 2; cut -f 2- drops column 1";
    return "expected a problem, found an answer; the problem comes first, so swap the columns: "
           "awk -F '\\t' -v OFS='\\t' '{ print $2, $1 }'";
  }
  if (tab != std::string_view::npos && has_no_sign && !is_answer &&
      !is_an_answer(line.substr(tab + 1, line.find('\t', tab + 1) - tab - 1)) &&
      column.find('(') != std::string_view::npos &&
      is_problem_in(syntax, fmt::format("{} = {}", column, line.substr(tab + 1)))) {
    return "expected '=' between the two terms, found a tab; sed 's/\\t/ = /' joins the columns";
  }
  if (has_cure) return std::string(message);
  const std::vector<std::string> options = other_syntaxes(line, syntax);
  if (options.empty() && is_answer) {
    return "expected a problem, found an answer; write the problem, a tab, and then the answer";
  }
  if (options.empty()) return std::string(message);
  // Any other cure in the message was for a line that is what it seemed.
  return fmt::format("{}; the line can be read with {}", message.substr(0, message.find("; ")),
                     fmt::join(options, " or "));
}

bool looks_pasted(std::string_view line) {
  const std::string_view column = line.substr(0, line.find('\t'));
  const Starts starts = find_starts(line);
  if (column.substr(0, starts.plain).find_first_not_of(" ?-") != std::string_view::npos)
    return true;
  for (std::size_t at = 0; at < column.size();) {
    const auto [code, length] = decode(column, at);
    if (length == 0) return false;
    if (plain_character(code) != code || (!plain_sign(code).empty() && plain_sign(code) != "=")) {
      return true;
    }
    at += length;
    const bool is_mark = code == '?' && at < column.size() && (at < 2 || column[at - 2] != '=') &&
                         is_letter(decode(column, at).code);
    if (is_mark) return true;
  }
  return false;
}

}  // namespace tenua::informal
