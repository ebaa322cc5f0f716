// Sets as text, and small random problems with any mix of laws.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <random>
#include <string>
#include <vector>

#include "check/judge.hpp"
#include "unit/support.hpp"

namespace tenua::testing {

inline AnswerSet set_of(Problem& problem, std::string_view text) {
  AnswerSet set;
  TextReader(Syntax::tenua).read_set(text, problem, set);
  return set;
}

inline std::string_view set_verdict(std::string_view problem_text, std::string_view set_text,
                                    CheckOptions options = {}) {
  Problem problem = problem_of(problem_text);
  const AnswerSet set = set_of(problem, set_text);
  return verdict_name(Judge(options).judge(problem, set));
}

// The checker's own minimal set.
inline std::vector<std::string> own_members(std::string_view problem_text) {
  Problem problem = problem_of(problem_text);
  AnswerSet set;
  Judge().solve(problem, set, 100'000);
  if (!is_answer(set.outcome) || !set.is_complete) throw std::runtime_error("it ran out");
  std::vector<std::string> members;
  members.reserve(set.members.size());
  for (const Answer& member : set.members) members.push_back(text_of(problem, member));
  return members;
}

inline std::string set_text(const std::vector<std::string>& members) {
  return members.empty() ? "FAIL" : fmt::format("{}", fmt::join(members, " | "));
}

// Over the variables x, y and z, the constants a, b, e and i, f/1, and p/2 and m/2 with any laws.
class SmallProblems {
 public:
  explicit SmallProblems(unsigned seed) : random_(seed) {}

  std::string next(bool is_matching) {
    const std::string laws =
        is_matching ? pick({"a(p)", "a(p), acu(m, i)", "a(p), c(m)", "ac(p), a(m)"}) : "";
    const std::string theory =
        is_matching && below(3) == 0
            ? laws
            : pick({"c(p)", "ac(p)", "acu(p, e)", "ac(p), c(m)", "ac(p), ac(m)", "acu(p, e), c(m)",
                    "acu(p, e), ac(m)", "acu(p, e), acu(m, i)", "acu(p, e), acu(m, e)"});
    const std::string left = term(2 + below(3), "xyzxyzxyzae");
    const std::string right =
        is_matching ? term(2 + below(3), "aabbe") : term(1 + below(4), "xyzxyzabi");
    return fmt::format("{} |- {} {} {}", theory, left, is_matching ? "<=?" : "=", right);
  }

 private:
  std::size_t below(std::size_t end) { return random_() % end; }
  std::string pick(std::initializer_list<const char*> choices) {
    return choices.begin()[below(choices.size())];
  }

  std::string term(std::size_t leaves, std::string_view alphabet) {
    std::vector<std::string> parts;
    while (parts.size() < leaves) {
      const char leaf = alphabet[below(alphabet.size())];
      parts.push_back(below(12) == 0 ? fmt::format("f({})", leaf) : std::string(1, leaf));
    }
    while (parts.size() > 1) {
      const std::string last = parts.back();
      parts.pop_back();
      std::string& other = parts[below(parts.size())];
      other = fmt::format("{}({}, {})", pick({"p", "p", "p", "m"}), other, last);
    }
    return parts[0];
  }

  std::mt19937 random_;
};

}  // namespace tenua::testing
