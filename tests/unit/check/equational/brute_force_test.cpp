// The checker against brute force, and against solvers with seeded faults.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <regex>

#include "unify/sets.hpp"
#include "unit/check/equational/ground_model.hpp"
#include "unit/check/equational/support.hpp"

namespace tenua::testing {
namespace {

// TENUA_TRIALS=100 makes these tests a hundred times as long. --gtest_output=json has their counts.
int trials(int usual) {
  const char* factor = std::getenv("TENUA_TRIALS");
  return factor == nullptr ? usual : usual * std::stoi(factor);
}

// Whether the set's small ground instances are exactly the small ground solutions.
std::optional<bool> agrees_with_brute_force(const std::string& text, const std::string& answer) {
  Problem problem = problem_of(text);
  GroundModel model(problem);
  const auto instances = model.instances(set_of(problem, answer));
  if (!instances) return std::nullopt;
  return *instances == model.solutions();
}

TEST(BruteForce, FindsWhatTheCheckersOwnSetsCover) {
  SmallProblems problems(1);
  int compared = 0;
  int solvable = 0;
  for (int trial = 0; trial < trials(900); ++trial) {
    const std::string problem = problems.next(trial % 3 == 0);
    const std::string answer = set_text(own_members(problem));
    const std::optional<bool> agrees = agrees_with_brute_force(problem, answer);
    ASSERT_NE(agrees, false) << problem << '\t' << answer;
    ASSERT_EQ(set_verdict(problem, answer, {.minimal = true}), "ok") << problem << '\t' << answer;
    compared += agrees ? 1 : 0;
    solvable += agrees && answer != "FAIL" ? 1 : 0;
  }
  RecordProperty("compared", compared);
  EXPECT_GT(solvable, trials(250));
}

TEST(BruteForce, FindsWhatTheAlgorithmsSetsCover) {
  SmallProblems problems(5);
  int compared = 0;
  for (int trial = 0; trial < trials(600); ++trial) {
    const std::string text = problems.next(trial % 3 == 0);
    Problem problem = problem_of(text);
    AnswerSet set;
    find_unifiers(problem, set,
                  {.algorithm = trial % 3 == 1 ? find_algorithm("stickel") : nullptr});
    Text answer;
    TextWriter(Syntax::tenua).write_set(problem, set, answer);
    const std::optional<bool> agrees = agrees_with_brute_force(text, answer.str());
    ASSERT_NE(agrees, false) << text << '\t' << answer.view();
    ASSERT_EQ(set_verdict(text, answer.view()), "ok") << text << '\t' << answer.view();
    compared += agrees ? 1 : 0;
  }
  RecordProperty("compared", compared);
  EXPECT_GT(compared, trials(500));
}

TEST(FaultySolvers, ThatDropAMemberOrMakeItTooSpecialAreAlwaysCaught) {
  SmallProblems problems(2);
  int dropped = 0;
  int specialised = 0;
  for (int trial = 0; trial < trials(900); ++trial) {
    const bool is_matching = trial % 3 == 0;
    const std::string problem = problems.next(is_matching);
    const std::vector<std::string> right = own_members(problem);
    for (std::size_t place = 0; place < std::min<std::size_t>(right.size(), 5);
         ++place, ++dropped) {
      std::vector<std::string> wrong = right;
      wrong.erase(wrong.begin() + static_cast<std::ptrdiff_t>(place));
      ASSERT_EQ(set_verdict(problem, set_text(wrong)), wrong.empty() ? "missed" : "incomplete")
          << problem << '\t' << set_text(wrong);
      if (is_matching || right[place].find("_1") == std::string::npos) continue;
      wrong.push_back(std::regex_replace(right[place], std::regex("_1\\b"), "f(_1)"));
      ASSERT_EQ(set_verdict(problem, set_text(wrong)), "incomplete")
          << problem << '\t' << set_text(wrong);
      ++specialised;
    }
  }
  RecordProperty("caught", dropped + specialised);
  EXPECT_GT(dropped, trials(400));
  EXPECT_GT(specialised, trials(20));
}

// Each solves the problem under other laws than it has. Often that makes no difference.
TEST(FaultySolvers, ThatMistakeTheLawsAreCaughtWheneverBruteForceSeesIt) {
  for (const auto& [declared, believed] :
       std::vector<std::pair<std::string, std::string>>{{"acu(p, e)", "ac(p)"},  // a unit forgotten
                                                        {"ac(p)", "acu(p, e)"},  // a unit invented
                                                        {"ac(p)", "c(p)"},       // no new brackets
                                                        {"c(p)", "c(q)"},        // no swap
                                                        {"a(p)", "ac(p)"}}) {    // order lost
    SmallProblems problems(3);
    int caught = 0;
    for (int trial = 0; trial < trials(1000); ++trial) {
      const std::string problem = problems.next(trial % 2 == 0);
      if (!problem.starts_with(declared)) continue;
      const std::string answer = set_text(own_members(believed + problem.substr(declared.size())));
      if (set_verdict(problem, answer) != "ok") {
        ++caught;
      } else {
        ASSERT_NE(agrees_with_brute_force(problem, answer), false) << problem << '\t' << answer;
      }
    }
    RecordProperty(fmt::format("{} for {}", believed, declared), caught);
    EXPECT_GT(caught, trials(5)) << believed << " for " << declared;
  }
}

TEST(Witnesses, UnifyAndCompleteTheSetInTheEnd) {
  SmallProblems problems(4);
  Judge judge;
  int witnesses = 0;
  for (int trial = 0; trial < trials(400); ++trial) {
    Problem problem = problem_of(problems.next(trial % 3 == 0));
    AnswerSet set{Outcome::fail, true, {}};
    for (Verdict verdict{}; (verdict = judge.judge(problem, set)) != Verdict::ok; ++witnesses) {
      ASSERT_EQ(verdict, set.members.empty() ? Verdict::missed : Verdict::incomplete)
          << text_of(problem);
      set.outcome = Outcome::unified;
      set.members.push_back(judge.witness());
    }
  }
  EXPECT_GT(witnesses, trials(200));
}

}  // namespace
}  // namespace tenua::testing
