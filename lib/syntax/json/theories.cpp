// The JSON notation's part for declarations, matching and sets of unifiers.
#include <fmt/format.h>

#include <utility>

#include "syntax/flat_walk.hpp"
#include "syntax/json/json.hpp"

namespace tenua {

void JsonReader::read_theory() {
  constexpr std::string_view advice = R"(a theory is as in [["ac","p"],["acu","m","e"]])";
  scanner_.expect("[", advice);
  if (scanner_.take("]")) return;
  do {
    scanner_.expect("[", advice);
    const std::size_t offset = scanner_.offset();
    const std::optional<Laws> laws = laws_of_name(scanner_.string("the name of some laws"));
    if (!laws) throw SyntaxError(offset, R"(expected "c", "a", "ac" or "acu")");
    scanner_.expect(",", advice);
    SpeltDeclaration declaration{*laws, std::string(read_symbol())};
    if (laws == Laws::acu) {
      scanner_.expect(",", advice);
      declaration.unit = read_symbol();
    }
    scanner_.expect("]", advice);
    add_declaration(theory_, declaration, offset);
  } while (scanner_.take(","));
  scanner_.expect("]", advice);
}

std::uint32_t JsonReader::read_problem_object() {
  constexpr std::string_view wanted = R"(one of "unify", "match", "equations" and "matches")";
  const std::size_t start = scanner_.offset();
  std::uint32_t equations = 0;
  scanner_.object([&](std::string_view key, std::size_t offset) {
    if (key == "theory") return read_theory();
    const bool has_several = key == "equations" || key == "matches";
    if (equations > 0 || (!has_several && key != "unify" && key != "match")) {
      throw SyntaxError(offset, fmt::format("expected \"theory\" or {}; whole records in JSON must "
                                            "go through tenua-fmt --from json first",
                                            wanted));
    }
    is_matching_ = key.starts_with("match");
    if (has_several) scanner_.expect("[");
    do {
      read_pair();
      ++equations;
    } while (has_several && scanner_.take(","));
    if (has_several) scanner_.expect("]");
  });
  if (equations == 0) throw SyntaxError(start, fmt::format("expected {}", wanted));
  return equations;
}

// A member is its bindings, or wraps them as an answer does. No term is an object, so a variable
// may still have such a name.
void JsonReader::read_set_member(const Terms& terms, Answer& member) {
  member.reset(Outcome::unified);
  const auto bind = [&](std::string_view name, std::size_t offset) {
    read_binding(name, offset, terms, member);
  };
  scanner_.object([&](std::string_view key, std::size_t offset) {
    if ((key != "bindings" && key != "mgu") || scanner_.peek() != '{') return bind(key, offset);
    member.triangular = key == "bindings";
    scanner_.object(bind);
  });
}

Outcome JsonReader::read_unifiers(const Terms& terms) {
  scanner_.expect("[");
  if (scanner_.take("]")) return Outcome::fail;
  do {
    read_set_member(terms, members_.emplace_back());
  } while (scanner_.take(","));
  if (!scanner_.take("]")) scanner_.expected("',' or ']'");
  return Outcome::unified;
}

void JsonReader::read_set(std::string_view text, Problem& problem, AnswerSet& set) {
  Answer answer;
  read_answer_object(text, problem, answer);
  if (answer.outcome == Outcome::unified && members_.empty()) members_.push_back(answer);
  set.reset(is_failure(answer.outcome) ? Outcome::fail : answer.outcome);
  if (set.outcome != Outcome::unified) return;
  set.is_complete = is_complete_;
  std::swap(set.members, members_);
  for (Answer& member : set.members) nest_sums(problem, member);
}

void JsonWriter::write_flat(const Problem& problem, Term term, Text& out) {
  if (problem.declarations().empty()) return write_term(problem, term, out);
  const auto enter = [&](Term cell) {
    if (cell != term) out << ',';
    if (problem.size(cell) == 1) return write_term(problem, cell, out);
    write_symbol(problem.spelling(problem.name(cell)), out << '[');
  };
  std::vector<Term> open;
  walk_flat(problem, term, open, enter, [&] { out << ']'; });
}

void JsonWriter::write_problem_object(const Problem& problem, Text& out) {
  out << '{';
  std::string_view opener = R"("theory":[[")";
  for (const auto& [laws, symbol, unit] : problem.declarations()) {
    out << std::exchange(opener, R"(],[")") << laws_name(laws) << "\",";
    write_symbol(problem.spelling(symbol), out);
    if (laws == Laws::acu) write_symbol(problem.spelling(unit), out << ',');
  }
  if (!problem.declarations().empty()) out << "]],";
  const bool has_several = problem.equation_count() > 1;
  if (has_several) {
    opener = problem.is_matching() ? R"("matches":[[)" : R"("equations":[[)";
  } else {
    opener = problem.is_matching() ? R"("match":[)" : R"("unify":[)";
  }
  for (const auto& [left, right] : problem.equations()) {
    write_flat(problem, left, out << std::exchange(opener, "],["));
    write_flat(problem, right, out << ',');
  }
  out << (has_several ? "]]}" : "]}");
}

void JsonWriter::write_member(const Problem& problem, const Answer& member, bool is_first,
                              Text& out) {
  out << (is_first ? R"({"unifiers":[)" : ",") << (member.triangular ? R"({"bindings":{)" : "{");
  std::string_view separator;
  for (const auto& [variable, term] : member.bindings) {
    json::write_string(problem.spelling(problem.variable_name(variable)),
                       out << std::exchange(separator, ","));
    write_flat(problem, term, out << ':');
  }
  out << (member.triangular ? "}}" : "}");
}

void JsonWriter::end_set(bool is_complete, Text& out) {
  out << (is_complete ? "]}" : R"(],"complete":false})");
}

}  // namespace tenua
