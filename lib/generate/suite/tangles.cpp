// Random pairs in which variables meet several different terms that must themselves be unified.
// rnd2 gives a variable one term, and rnd1 seldom repeats one, so neither makes many of these.
//
// A hidden graph gives each class of variables a symbol and arguments. Both sides of an equation
// are views of one class: unfoldings of it that stop at variables, at different places. So the
// pair unifies, unless the graph has a cycle or a variable or symbol strays. Pairs with a
// cycle and no clash are those on which a late occurs check loops.
#include <algorithm>
#include <array>

#include "generate/line_limit.hpp"
#include "generate/random.hpp"
#include "generate/suite/parts.hpp"
#include "generate/term_printer.hpp"

namespace tenua::suite {
namespace {

constexpr Chance cyclic_graph(30);
constexpr Chance pair_with_strays(35);
constexpr Chance strays(15);
constexpr Chance unfolding(55);
constexpr std::uint32_t deepest_view = 3;

struct Symbol {
  std::string_view name;
  std::string_view clashing_name;
  std::uint32_t arity;
};
// The nameless one leaves its class free.
constexpr std::array<Symbol, 8> tangle_symbols{{{"", "", 0},
                                                {"a", "b", 0},
                                                {"b", "c", 0},
                                                {"f", "s", 1},
                                                {"f", "s", 1},
                                                {"g", "k", 2},
                                                {"g", "k", 2},
                                                {"h", "m", 3}}};
constexpr std::uint32_t leaf_symbols = 3;

class Tangles final : public CopyableGenerator<Tangles> {
 public:
  Tangles(std::uint64_t seed, std::uint32_t most_variables, std::uint64_t max_line)
      : seed_(seed), most_variables_(most_variables), max_line_(max_line) {}

  [[nodiscard]] double line_bytes() const override { return 30.0 * most_variables_; }

  void write(std::uint64_t index, Text& out) override {
    random_.start(seed_, index);
    draw_graph();
    std::vector<std::uint32_t> roots(2 + random_.below(variables_));
    for (std::uint32_t& root : roots) {
      root = any_class();
      root = std::min(root, any_class());  // early classes have the larger terms
    }
    has_stray_ = random_.happens(pair_with_strays);
    const std::size_t start = out.size();
    TermPrinter printer(out);
    for (const bool is_left : {true, false}) {
      printer.open("p");
      for (const std::uint32_t root : roots) write_view(root, printer);
      printer.close();
      if (is_left) printer.equals();
    }
    out << "\t?\tgen=tangles seed=" << seed_ << " i=" << index;
    end_record(out, start, index, max_line_);
  }

 private:
  struct Class {
    Symbol symbol;
    std::array<std::uint32_t, 3> arguments;
  };
  struct View {
    std::uint32_t of;
    std::uint32_t depth;  // 0 stands for a closing parenthesis
  };

  [[nodiscard]] std::uint32_t class_count() const {
    return static_cast<std::uint32_t>(graph_.size());
  }
  std::uint32_t any_class() { return random_.below(class_count()); }

  // Few classes, since the unifier may grow exponentially with their number.
  void draw_graph() {
    constexpr std::uint32_t most_classes = 6;
    variables_ = 2 + random_.below(most_variables_ - 1);
    graph_.resize(1 + random_.below(std::min(variables_, most_classes)));
    const bool is_cyclic = random_.happens(cyclic_graph);
    for (std::uint32_t one = 0; one < class_count(); ++one) {
      const std::uint32_t first = is_cyclic ? 0 : one + 1;
      const std::uint32_t choices = class_count() - first;
      const std::uint32_t least = one == 0 && choices > 0 ? leaf_symbols : 0;
      const std::uint32_t end = choices > 0 ? std::uint32_t{tangle_symbols.size()} : leaf_symbols;
      graph_[one].symbol = tangle_symbols[least + random_.below(end - least)];
      for (std::uint32_t& argument : graph_[one].arguments)
        argument = first + random_.below(choices);
    }
  }

  // Variable v belongs to class v modulo the number of classes.
  Indexed variable_of(std::uint32_t one) {
    if (has_stray_ && random_.happens(strays)) one = any_class();
    const std::uint32_t members = (variables_ - one - 1) / class_count() + 1;
    return nth_variable(one + class_count() * random_.below(members));
  }

  std::string_view name_of(const Symbol& symbol) {
    return has_stray_ && random_.happens(strays) ? symbol.clashing_name : symbol.name;
  }

  void write_view(std::uint32_t root, TermPrinter& printer) {
    for (std::vector<View> agenda{{root, deepest_view}}; !agenda.empty();) {
      const auto [one, depth] = agenda.back();
      agenda.pop_back();
      const auto& [symbol, arguments] = graph_[one];
      if (depth == 0) {
        printer.close();
      } else if (symbol.name.empty() || (depth == 1 && symbol.arity > 0) ||
                 !random_.happens(unfolding)) {
        printer.leaf(variable_of(one));
      } else if (symbol.arity == 0) {
        printer.leaf(name_of(symbol));
      } else {
        printer.open(name_of(symbol));
        agenda.push_back({one, 0});
        for (std::uint32_t place = symbol.arity; place-- > 0;) {
          agenda.push_back({arguments[place], depth - 1});
        }
      }
    }
  }

  std::uint64_t seed_;
  std::uint32_t most_variables_;
  std::uint64_t max_line_;
  Random random_;
  std::vector<Class> graph_;
  std::uint32_t variables_ = 0;
  bool has_stray_ = false;  // some variables and symbols are not those of their class
};

}  // namespace

std::unique_ptr<Generator> make_tangles(std::uint64_t seed, std::uint32_t most_variables,
                                        std::uint64_t max_line) {
  return std::make_unique<Tangles>(seed, most_variables, max_line);
}

}  // namespace tenua::suite
