// Usage: bench-unify FILE ROUNDS [ALGORITHM...]
// Times unification alone. All pairs are read first, and each round runs through all of them with
// one algorithm, between two readings of the clock. The algorithms take turns. Prints for each its
// name, its median time a pair in ns, and how many pairs it unified. As for the Prologs, the time
// of the loop itself is taken off.
#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <span>
#include <string>
#include <vector>

#include "syntax/text/reader.hpp"
#include "term/storage.hpp"
#include "unify/clock.hpp"
#include "unify/unifier.hpp"

namespace {

using namespace tenua;

// The cells of all pairs, one after another, as a Prolog has its terms on one heap.
struct Pairs {
  std::vector<detail::Cell> cells;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> counts;  // of cells and of variables

  explicit Pairs(const std::string& path) {
    std::ifstream file(path);
    TextReader reader(Syntax::automatic);
    Problem problem;
    for (std::string line; std::getline(file, line);) {
      reader.read_problem(line, problem);
      const detail::Cell* first = detail::Storage::cells(problem);
      cells.insert(cells.end(), first, first + problem.own_cells());
      counts.emplace_back(problem.own_cells(), problem.own_variables());
    }
    const auto is_wide = [](detail::Cell cell) { return cell.label / detail::wide_bit == 1; };
    if (counts.empty() || std::any_of(cells.begin(), cells.end(), is_wide)) {
      throw std::runtime_error("expected small pairs in " + path);
    }
  }
};

struct Runner {
  std::string_view name;
  std::unique_ptr<Unifier> unifier;
  std::vector<double> times{};
  std::size_t unified = 0;

  double median() {
    std::sort(times.begin(), times.end());
    return times.at(times.size() / 2);
  }

  void run_round(const Pairs& pairs) {
    Problem problem;
    Substitution substitution;
    const detail::Cell* next = pairs.cells.data();
    unified = 0;
    const std::int64_t start = now_ns();
    for (const auto& [cells, variables] : pairs.counts) {
      problem.truncate(0, variables);
      std::copy_n(next, cells, detail::Storage::spare_cells(problem, cells));
      detail::Storage::commit(problem, cells);
      problem.finish();
      next += cells;
      if (unifier) unified += unifier->unify(problem, substitution) == Outcome::unified ? 1 : 0;
    }
    times.push_back(static_cast<double>(now_ns() - start) /
                    static_cast<double>(pairs.counts.size()));
  }
};

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv + 1, argv + argc);
  const Pairs pairs(words.at(0));
  std::vector<Runner> runners(1);  // the first has no algorithm: it times the loop itself
  for (const Algorithm& algorithm : algorithms()) {
    if (words.size() == 2 || std::count(words.begin() + 2, words.end(), algorithm.name) > 0) {
      runners.push_back({algorithm.name, algorithm.make({})});
    }
  }
  for (int round = std::stoi(words.at(1)); round > 0; --round) {
    for (Runner& runner : runners) runner.run_round(pairs);
  }
  for (Runner& runner : std::span(runners).subspan(1)) {
    fmt::print("{} {:.1f} {}\n", runner.name, runner.median() - runners[0].median(),
               runner.unified);
  }
}
