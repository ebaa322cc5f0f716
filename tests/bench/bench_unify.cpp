// Usage: bench-unify FILE ROUNDS [ALGORITHM...]
// Times unification alone. All pairs are read first, and each round runs through all of them with
// one algorithm, between two readings of the clock. The algorithms take turns. Prints for each its
// name, its median time a pair in ns, and how many pairs it unified.
#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <string>
#include <vector>

#include "syntax/text_reader.hpp"
#include "unify/clock.hpp"
#include "unify/unifier.hpp"

namespace {

using namespace tenua;

struct Runner {
  std::string_view name;
  std::unique_ptr<Unifier> unifier;
  std::vector<double> times{};
  std::size_t unified = 0;

  void run_round(std::vector<Problem>& problems) {
    Substitution substitution;
    std::size_t count = 0;
    const std::int64_t start = now_ns();
    for (Problem& problem : problems) {
      count += unifier->unify(problem, substitution) == Outcome::unified ? 1 : 0;
      problem.rewind();
    }
    times.push_back(static_cast<double>(now_ns() - start) / static_cast<double>(problems.size()));
    unified = count;
  }
};

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv + 1, argv + argc);
  std::vector<Problem> problems;
  std::ifstream file(words.at(0));
  TextReader reader(Syntax::automatic);
  for (std::string line; std::getline(file, line);)
    reader.read_problem(line, problems.emplace_back());
  if (problems.empty()) throw std::runtime_error("no pairs in " + words[0]);

  std::vector<Runner> runners;
  for (const Algorithm& algorithm : algorithms()) {
    if (words.size() == 2 || std::count(words.begin() + 2, words.end(), algorithm.name) > 0) {
      runners.push_back({algorithm.name, algorithm.make({})});
    }
  }
  for (int round = std::stoi(words.at(1)); round > 0; --round) {
    for (Runner& runner : runners) runner.run_round(problems);
  }
  for (Runner& runner : runners) {
    std::sort(runner.times.begin(), runner.times.end());
    fmt::print("{} {:.1f} {}\n", runner.name, runner.times.at(runner.times.size() / 2),
               runner.unified);
  }
}
