#include "syntax/tuned/reader.hpp"

#include <bit>

namespace tenua {
namespace {

Looks looks_of(std::uint32_t bits, bool has_stop) {
  return {bits % (1U << WordCache::functor_shift), bits >> WordCache::functor_shift, has_stop};
}

// A tab is white space if what follows can only be more of the term. These starts never are.
bool ends_column(std::string_view rest) {
  if (rest.empty()) return true;
  if (rest[0] != '\t' || rest.size() == 1) return rest[0] == '\t';
  return rest[1] == '?' ? rest.size() == 2 || rest[2] == '\t'
                        : rest[1] == '{' || (rest[1] >= 'A' && rest[1] <= '[');
}

}  // namespace

// Whether the terms from `first` on come in pairs, with a sign in each pair and nowhere else.
bool TunedReader::are_pairs(Term first) const {
  const Problem& problem = work_.problem;
  for (const Term second : work_.after_signs) {
    if (first == problem.cell_count() || problem.next(first) != second) return false;
    first = problem.next(second);
  }
  return first == problem.cell_count();
}

// The end of column 1, or 0 to decline.
[[gnu::always_inline]] inline std::size_t TunedReader::scan_problem(std::string_view line) {
  work_.problem.clear();
  work_.words.follow(work_.problem);
  work_.variable_looks = Looks::variables(guess_);
  std::size_t end = is_prefix_ ? scan_equations(line, work_) : infix::scan_equation(line, work_);
  if (end == 0 || !are_pairs(0)) return 0;
  end += end < line.size() && line[end] == '.' ? 1 : 0;
  return ends_column(line.substr(end)) ? end : 0;
}

std::optional<TunedReader::Column> TunedReader::read_problem(std::string_view line) {
  if (std::endian::native != std::endian::little) return std::nullopt;
  is_prefix_ = (work_.looks & infix::own_look) == 0;  // a line is likely to be like the last
  std::size_t end = scan_problem(line);
  if (end == 0) {
    is_prefix_ = !is_prefix_;
    end = scan_problem(line);
    if (end == 0) return std::nullopt;
  }
  const bool has_stop = line[end - 1] == '.';
  std::optional<Syntax> chosen = looks_of(work_.looks, has_stop).automatic_if_same_as(guess_);
  if (!chosen && syntax_ == Syntax::automatic) {
    guess_ = guess_ == Syntax::tenua ? Syntax::prolog : Syntax::tenua;
    if (scan_problem(line) == 0) return std::nullopt;
    chosen = looks_of(work_.looks, has_stop).automatic_if_same_as(guess_);
  }
  if (!chosen) return std::nullopt;
  answers_in_ = syntax_ == Syntax::automatic ? *chosen : syntax_;
  if (looks_of(work_.looks, has_stop).has_variable_functor(answers_in_)) return std::nullopt;
  work_.problem.finish(static_cast<std::uint32_t>(work_.after_signs.size()));
  return Column{end, *chosen, is_prefix_};
}

bool TunedReader::read_answer(std::string_view text, Answer& answer) {
  if (text.size() < 2 || text.front() != '{' || text.back() != '}') return false;
  answer.reset(Outcome::unified);
  if (text.size() == 2) return true;
  Problem& problem = work_.problem;
  work_.variable_looks = Looks::variables(answers_in_);
  const std::uint32_t cells = problem.cell_count();
  const std::uint32_t variables = problem.variable_count();
  Term left = cells;
  bool is_fine = scan_bindings(text.substr(1), work_) == text.size() - 2 && are_pairs(left) &&
                 !looks_of(work_.looks, false).has_variable_functor(answers_in_);
  for (auto right = work_.after_signs.begin(); is_fine && right != work_.after_signs.end();
       ++right) {
    is_fine = problem.is_variable(left);
    answer.bindings.push_back({problem.variable(left), *right});
    left = problem.next(*right);
  }
  if (!is_fine) problem.truncate(cells, variables);
  return is_fine;
}

}  // namespace tenua
