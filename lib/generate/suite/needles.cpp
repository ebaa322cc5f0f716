// Random pairs whose outcome hangs on one long derivation, so that a slip at any step of it shows.
// Other random pairs mostly fail for several reasons, and a unifier need only find one.
//
// A pair is made backwards from its goal: a clash, a cycle, or a few bindings. Each step hides the
// goal a little more, and is undone by one step of unification. None adds a clash or a cycle, since
// it only brings in a new variable or a new term that lies inside no other.
#include <algorithm>
#include <array>
#include <numeric>

#include "generate/line_limit.hpp"
#include "generate/random.hpp"
#include "generate/suite/parts.hpp"
#include "generate/suite/shapes.hpp"
#include "generate/term_printer.hpp"

namespace tenua::suite {
namespace {

class Needles final : public CopyableGenerator<Needles> {
 public:
  Needles(std::uint64_t seed, std::uint32_t most_steps, std::uint64_t max_line)
      : seed_(seed), most_steps_(most_steps), max_line_(max_line) {}

  [[nodiscard]] double line_bytes() const override { return 40.0 * most_steps_; }

  void write(std::uint64_t index, Text& out) override {
    random_.start(seed_, index);
    equations_.clear();
    asides_.clear();
    variables_ = 0;
    const std::uint32_t goals = add_goals();
    const std::uint32_t least = (most_steps_ + 1) / 2;
    for (std::uint32_t steps = goals * (least + random_.below(most_steps_ - least + 1)); steps > 0;
         --steps) {
      take_step();
    }
    const std::size_t start = out.size();
    out << problem() << "\t?\tgen=needles seed=" << seed_ << " i=" << index;
    end_record(out, start, index, max_line_);
  }

 private:
  struct Cell {
    char name;            // 0 for a variable
    std::uint32_t value;  // the arity, or the variable's number
  };
  using Side = std::vector<Cell>;  // in prefix order
  using Equation = std::array<Side, 2>;

  static constexpr std::array<Cell, 8> functors{
      {{'f', 1}, {'f', 1}, {'s', 1}, {'g', 2}, {'g', 2}, {'k', 2}, {'h', 3}, {'m', 4}}};

  static std::uint32_t arity_of(Cell cell) { return cell.name == 0 ? 0 : cell.value; }
  template <class Row>
  std::uint32_t any_place(const Row& row) {
    return random_.below(static_cast<std::uint32_t>(row.size()));
  }
  Cell new_variable() { return {0, variables_++}; }
  Cell any_constant() { return {random_.flip() ? 'a' : 'b', 0}; }
  Cell any_leaf() { return random_.flip() ? any_constant() : new_variable(); }

  // Most goals are cycles: the other slips show in a pair that unifies, and that can have several.
  std::uint32_t add_goals() {
    const std::uint32_t kind = random_.below(10);
    if (kind < 5) {
      add_cycle();
      return 1;
    }
    if (kind < 7) {
      const std::array<Side, 4> heads{
          {{{'a', 0}}, {{'b', 0}}, {{'f', 1}, {'a', 0}}, {{'s', 1}, {'a', 0}}}};
      const std::uint32_t one = any_place(heads);
      equations_.push_back({heads[one], heads[(one + 1 + random_.below(3)) % heads.size()]});
      return 1;
    }
    constexpr std::uint32_t bindings = 3;
    while (equations_.size() < bindings) {
      equations_.push_back({Side{new_variable()}, Side{any_leaf()}});
    }
    return bindings;
  }

  // Beside the cycle lies a term that it shares, and that leads nowhere.
  void add_cycle() {
    const Cell shared = new_variable();
    asides_.push_back({Side{shared}, Side{{'f', 1}, any_leaf()}});
    const std::uint32_t first = variables_;
    const std::uint32_t length = 1 + random_.below(5);
    variables_ += length;
    for (std::uint32_t link = 0; link < length; ++link) {
      const Side next{{0, first + (link + 1) % length}};
      Equation contexts{next, next};
      for (std::uint32_t layers = 1 + random_.below(2); layers > 0; --layers) wrap(contexts, first);
      equations_.push_back({Side{{0, first + link}}, contexts[0]});
    }
  }

  void take_step() {
    const std::uint32_t chosen = any_place(equations_);
    if (random_.flip()) std::swap(equations_[chosen][0], equations_[chosen][1]);
    const std::uint32_t kind = random_.below(10);
    if (kind < 2) {
      name_subterm(chosen, 0);
    } else if (kind < 5) {
      name_subterm(chosen, any_place(equations_[chosen][0]));
    } else if (kind < 7) {
      wrap(equations_[chosen], variables_);
    } else if (kind < 8) {
      meet_through_variables(chosen);
    } else {
      revisit(equations_[chosen]);
    }
  }

  void meet_through_variables(std::uint32_t chosen) {
    wrap(equations_[chosen], variables_);
    for (std::size_t sides = 2; sides > 0; --sides) {
      name_subterm(chosen, 0);
      if (random_.flip()) revisit(equations_.back());
      std::swap(equations_[chosen][0], equations_[chosen][1]);
    }
  }

  void name_subterm(std::uint32_t chosen, std::uint32_t place) {
    Side& side = equations_[chosen][0];
    const auto first = side.begin() + place;
    auto end = first;
    for (std::uint32_t open = 1; open > 0; ++end) open += arity_of(*end) - 1;
    Equation definition{Side{new_variable()}, Side(first, end)};
    *first = definition[0][0];
    side.erase(first + 1, end);
    equations_.push_back(std::move(definition));
  }

  // Puts both sides under one symbol. Its other arguments unify whatever the rest does.
  void wrap(Equation& equation, std::uint32_t usable_variables) {
    const Cell functor = functors[any_place(functors)];
    const std::uint32_t place = random_.below(functor.value);
    Equation outer{Side{functor}, Side{functor}};
    for (std::uint32_t argument = 0; argument < functor.value; ++argument) {
      const bool is_old = usable_variables > 0 && random_.flip();
      const Cell leaf = is_old ? Cell{0, random_.below(usable_variables)} : any_constant();
      for (std::size_t side = 0; side < outer.size(); ++side) {
        if (argument == place) {
          outer[side].insert(outer[side].end(), equation[side].begin(), equation[side].end());
        } else {
          outer[side].push_back(random_.below(4) == 0 ? new_variable() : leaf);
        }
      }
    }
    equation = std::move(outer);
  }

  // Adds an equation that says nothing new of a variable, but makes a unifier look at its value.
  void revisit(const Equation& equation) {
    const bool is_definition = equation[0][0].name == 0 && equation[1][0].name != 0;
    if (is_definition) {
      Side pattern{equation[1][0]};
      while (pattern.size() <= arity_of(pattern[0])) pattern.push_back(new_variable());
      asides_.push_back({equation[0], pattern});
    } else if (variables_ > 0) {
      const Cell old{0, random_.below(variables_)};
      asides_.push_back({Side{new_variable()}, Side{{'g', 2}, old, old}});
    }
  }

  // A unifier may go by the names of variables, or by the order of the equations.
  std::string problem() {
    std::vector<std::uint32_t> numbers(variables_);
    std::iota(numbers.begin(), numbers.end(), 0);
    random_.shuffle(numbers);
    equations_.insert(equations_.end(), asides_.begin(), asides_.end());
    random_.shuffle(equations_);
    Equations texts;
    for (const Equation& equation : equations_) {
      const std::size_t left = random_.flip() ? 0 : 1;
      texts.add(text_of(equation[left], numbers), text_of(equation[1 - left], numbers));
    }
    return texts.problem(3);  // so that a low --assume max-arity leaves most pairs
  }

  static std::string text_of(const Side& side, const std::vector<std::uint32_t>& numbers) {
    Text text;
    TermPrinter printer(text);
    std::vector<std::uint32_t> missing;  // for each open term, its arguments to come
    for (const Cell& cell : side) {
      if (arity_of(cell) > 0) {
        printer.open({&cell.name, 1});
        missing.push_back(cell.value);
        continue;
      }
      printer.leaf(cell.name == 0 ? nth_variable(numbers[cell.value]) : Indexed{cell.name});
      for (; !missing.empty() && --missing.back() == 0; missing.pop_back()) printer.close();
    }
    return text.str();
  }

  std::uint64_t seed_;
  std::uint32_t most_steps_;
  std::uint64_t max_line_;
  Random random_;
  std::vector<Equation> equations_;  // the derivation needs each of these
  std::vector<Equation> asides_;
  std::uint32_t variables_ = 0;
};

}  // namespace

std::unique_ptr<Generator> make_needles(std::uint64_t seed, std::uint32_t most_steps,
                                        std::uint64_t max_line) {
  return std::make_unique<Needles>(seed, most_steps, max_line);
}

}  // namespace tenua::suite
