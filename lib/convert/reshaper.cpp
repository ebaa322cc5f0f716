#include "convert/reshaper.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/prefix_builder.hpp"
#include "syntax/spelling.hpp"
#include "syntax/unicode.hpp"

namespace tenua::convert {
namespace {

std::string shown(const Terms& terms, Variable variable) {
  return excerpt(terms.spelling(terms.variable_name(variable)));
}

// As Extent::bytes.
std::uint64_t bytes_of_cell(const Terms& terms, Term cell) {
  return terms.spelling(terms.name(cell)).size() + 2 * std::uint64_t{terms.arity(cell)};
}

void become_word(Item& item, Outcome outcome) {
  item.kind = Kind::answer;
  item.has_answer = true;
  item.answer.reset(outcome);
}

}  // namespace

// What keeps an answer from being a substitution at all.
std::optional<std::string> Reshaper::fault(Verdict verdict, const Problem& problem) const {
  if (verdict != Verdict::malformed && verdict != Verdict::cyclic) return std::nullopt;
  return fmt::format(fmt::runtime(verdict == Verdict::cyclic ? "the binding of {} never resolves"
                                                             : "{} is bound twice"),
                     shown(problem, checker_.finding().variable));
}

// `x <- x` changes nothing in either form, and is dropped.
void Reshaper::load(const Problem& problem, const Answer& answer) {
  given_.reset(problem.variable_count());
  for (const auto& [variable, term] : answer.bindings) {
    if (!problem.is_variable(term) || problem.variable(term) != variable) {
      given_.bind(variable, term);
    }
  }
}

bool Reshaper::binds_own_right_sides(const Problem& problem, const Answer& answer) const {
  return std::any_of(answer.bindings.begin(), answer.bindings.end(), [&](const Binding& binding) {
    for (Term cell = binding.term; cell != problem.next(binding.term); ++cell) {
      if (problem.is_variable(cell) && given_.is_bound(problem.variable(cell))) return true;
    }
    return false;
  });
}

std::optional<std::string> Reshaper::convert(Item& item, Form form) {
  if (!item.has_answer) return std::nullopt;
  if (!item.has_set()) return convert(*item.terms, item.answer, form);
  std::optional<std::string> warning;
  for (std::size_t index = 0; index < item.set.members.size(); ++index) {
    const std::optional<std::string> one = convert(*item.terms, item.set.members[index], form);
    if (one && !warning) warning = fmt::format("member {}: {}", index + 1, *one);
  }
  return warning;
}

std::optional<std::string> Reshaper::convert(Problem& problem, Answer& answer, Form form) {
  if (answer.outcome != Outcome::unified) return std::nullopt;
  if (form == Form::explicit_form && !answer.triangular) return std::nullopt;
  const auto left_alone = [&](std::string_view reason) -> std::optional<std::string> {
    // `auto` promises no particular form.
    if (form == Form::automatic || (form == Form::triangular && answer.triangular)) return {};
    return fmt::format("left this answer as it is, since {}", reason);
  };
  if (const auto reason = fault(checker_.judge(problem, answer), problem)) {
    return left_alone(*reason);
  }
  load(problem, answer);
  if (!answer.triangular && binds_own_right_sides(problem, answer)) {
    return left_alone("a right side has a bound variable, which [...] would replace again");
  }
  former_.shape(problem, given_, form, max_bytes_, shaped_);
  if (shaped_.outcome != Outcome::unified) {
    return left_alone("its explicit form is longer than --max-line");
  }
  std::swap(answer, shaped_);
  return std::nullopt;
}

std::uint64_t Reshaper::bytes_applied_once(const Terms& terms, Term term) {
  std::uint64_t bytes = 0;
  // Each cell adds a byte at least, so stopping at the limit bounds the time too.
  for (Term cell = term; cell != terms.next(term) && bytes <= max_bytes_; ++cell) {
    const Term value = terms.is_variable(cell) ? given_[terms.variable(cell)] : no_term;
    if (value == no_term) bytes += bytes_of_cell(terms, cell);
    for (Term part = value; value != no_term && part != terms.next(value); ++part) {
      bytes += bytes_of_cell(terms, part);
    }
  }
  return bytes;
}

// None if it would be too large.
std::optional<Term> Reshaper::instance(Problem& problem, Term term, bool is_triangular) {
  const std::uint64_t bytes = is_triangular ? former_.measure(problem, given_, term).bytes
                                            : bytes_applied_once(problem, term);
  if (bytes > max_bytes_) return std::nullopt;
  return is_triangular ? former_.expand(problem, given_, term)
                       : tenua::apply(problem, given_, term);
}

// In an arena of its own, the result has only its own variables, numbered in order.
void Reshaper::copy_out(const Terms& terms, Term term) {
  const auto enter = [&](Term cell) {
    const Name name = result_.intern(terms.spelling(terms.name(cell)));
    if (terms.is_variable(cell)) {
      result_.add_variable(result_.variable_named(name));
    } else if (const Term added = result_.open(result_.symbol(name, terms.arity(cell)));
               terms.size(cell) > 1) {
      open_.push_back(added);
    }
  };
  walk_prefix(terms, term, ends_, enter, [&] {
    result_.close(open_.back());
    open_.pop_back();
  });
}

std::optional<std::string> Reshaper::apply(Item& item) {
  if (item.kind != Kind::problem) return std::nullopt;
  if (item.has_set()) {
    throw SyntaxError(0,
                      "expected plain unification for --apply, since declarations or '<=?' give a "
                      "set of answers");
  }
  Problem& problem = *item.terms;
  item.tags = {};
  Outcome outcome = item.answer.outcome;
  bool is_unifier = true;
  bool is_triangular = true;
  if (outcome == Outcome::unasked) {
    outcome = checker_.solve(problem);
    if (outcome == Outcome::unified) checker_.closure().unifier(given_);
  } else if (outcome == Outcome::unified) {
    const Verdict verdict = checker_.judge(problem, item.answer);
    if (const auto reason = fault(verdict, problem)) {
      throw SyntaxError(item.answer_offset,
                        "expected an answer that can be applied, but " + *reason);
    }
    is_unifier = verdict != Verdict::not_unifier;
    is_triangular = item.answer.triangular;
    load(problem, item.answer);
  }
  if (outcome != Outcome::unified) {
    become_word(item, outcome);
    return std::nullopt;
  }
  const std::optional<Term> left = instance(problem, problem.left(), is_triangular);
  const std::optional<Term> right =
      left && !is_unifier ? instance(problem, problem.right(), is_triangular) : left;
  if (!left || !right) {
    become_word(item, Outcome::limit);
    return "the unified term is longer than --max-line";
  }

  result_.clear();
  item.terms = &result_;
  item.has_answer = false;
  const std::uint32_t equations = problem.equation_count();
  const Term skip = equations > 1 ? 1 : 0;  // the tuple of sides
  if (!is_unifier) {
    for (Term one = *left + skip, other = *right + skip; one != problem.next(*left);
         one = problem.next(one), other = problem.next(other)) {
      copy_out(problem, one);
      copy_out(problem, other);
    }
    result_.finish(equations);
    return "this answer does not make the sides equal; wrote both";
  }
  item.kind = Kind::term;
  std::vector<Term> conses;
  for (Term one = *left + skip; one != problem.next(*left); one = problem.next(one)) {
    if (equations > 1)
      conses.push_back(result_.open(result_.symbol(result_.intern(cons_spelling), 2)));
    copy_out(problem, one);
  }
  if (equations > 1) result_.add_constant(result_.intern(nil_spelling));
  for (const Term cons : conses) result_.close(cons);
  result_.finish();
  return std::nullopt;
}

void rename_canonically(Terms& terms) {
  // First out of each other's way, under names that are not UTF-8 and so belong to nobody.
  for (const char letter : {'\xFF', 'x'}) {
    for (Variable variable = 0; variable < terms.variable_count(); ++variable) {
      terms.rename(variable, terms.intern(letter + std::to_string(variable + 1)));
    }
  }
}

}  // namespace tenua::convert
