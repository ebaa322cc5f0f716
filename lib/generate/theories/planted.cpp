// Random problems that have a solution, for any theory and for matching.
//
// The solution comes first: a small value for each variable. A left side is drawn, and its value
// computed modulo the laws. The right side is that value written anew, with arguments shuffled,
// sums bracketed afresh and units added. For unification, some of its parts are then replaced by
// variables that have those parts as their values.
//
// The number of unifiers explodes with the variables in sums and with the lengths of sums, so both
// are bounded.
#include <algorithm>

#include "generate/line_limit.hpp"
#include "generate/random.hpp"
#include "generate/term_printer.hpp"
#include "generate/theories/theory_writer.hpp"
#include "generate/theories/values.hpp"

namespace tenua::planted {
namespace {

constexpr Chance declared_symbol(70);
constexpr Chance variable_leaf(65);
constexpr Chance unit_leaf(15);
constexpr Chance compound_value(35);
constexpr Chance variable_in_value(15);
constexpr Chance hidden_part(35);
constexpr Chance old_variable(55);
constexpr Chance added_unit(8);
constexpr Chance second_equation(20);

// Places among the symbols. The declared ones and their units follow.
constexpr std::uint32_t constants = 3;
constexpr std::uint32_t subject_variables = 2;  // constants too, to a matcher
constexpr std::uint32_t first_function = constants + subject_variables;
constexpr std::uint32_t functions = 3;

// A symbol's place, or a variable's number.
struct Cell {
  std::uint32_t number;
  bool is_variable = false;
};
using Side = std::vector<Cell>;  // in prefix order

class Planted final : public CopyableGenerator<Planted> {
 public:
  explicit Planted(const GeneratorOptions& options)
      : seed_(options.seed),
        max_line_(options.max_line),
        max_size_(static_cast<std::uint32_t>(options.planted.max_size)),
        stray_(options.planted.clash_prob),
        writer_(chosen_theory(options), options.is_matching) {
    for (const SpeltDeclaration& declaration : writer_.theory()) {
      const std::size_t role = declared_.size();
      declared_.push_back(next_place());
      symbols_.push_back({symbol_stand_in(role), 2, declaration.laws, next_place() + 1});
      if (declaration.laws != Laws::acu) continue;
      // Two sums may have one unit.
      const auto same =
          std::ranges::find(writer_.theory(), declaration.unit, &SpeltDeclaration::unit);
      symbols_.back().unit = declared_[same - writer_.theory().begin()] + 1;
      with_units_.push_back(declared_.back());
      symbols_.push_back({unit_stand_in(role)});
    }
  }

  [[nodiscard]] double line_bytes() const override { return 60 + 12.0 * max_size_; }

  void write(std::uint64_t index, Text& out) override {
    random_.start(seed_, index);
    // Ever smaller, so that the search ends.
    for (std::uint32_t size = max_size_; !draw(size);) size -= size > 3 ? 1 + size / 16 : 0;
    const bool has_stray = random_.happens(stray_);
    if (has_stray) replace_a_leaf();
    Text draft;
    TermPrinter printer(draft);
    for (std::size_t side = 0; side < sides_.size(); ++side) {
      print(sides_[side], side % 2 == 0 ? printer : printer.equals());
    }
    const std::size_t start = out.size();
    writer_.write_draft(draft.view(), out);
    out << "\t?\tgen=planted seed=" << seed_ << " i=" << index << (has_stray ? " planted=no" : "");
    end_record(out, start, index, max_line_);
  }

 private:
  [[nodiscard]] std::uint32_t next_place() const {
    return static_cast<std::uint32_t>(symbols_.size());
  }
  std::uint32_t any_of(const std::vector<std::uint32_t>& places) {
    return places[random_.below(static_cast<std::uint32_t>(places.size()))];
  }

  bool draw(std::uint32_t most) {
    values_.clear();
    solution_.clear();
    sides_.clear();
    variables_in_sums_ = 0;
    const std::uint32_t lesser = random_.below(most - 2);
    const std::uint32_t size = 3 + std::max(lesser, random_.below(most - 2));
    for (std::uint32_t left = 2 + random_.below(1 + size / 3); left > 0; --left) {
      const Side value = draw_term(random_.happens(compound_value) ? 3 : 1, true);
      solution_.push_back(value_of(value));
    }
    drawn_variables_ = static_cast<std::uint32_t>(solution_.size());
    const std::uint32_t equations = size >= 6 && random_.happens(second_equation) ? 2 : 1;
    most_in_sums_ = std::max(4U, most / 2) - (writer_.is_matching() ? 1 : 2);
    for (std::uint32_t equation = 0; equation < equations; ++equation) {
      sides_.push_back(draw_term(size / equations, false));
      sides_.emplace_back();
    }
    most_in_sums_ += writer_.is_matching() ? 0 : 2;
    for (std::size_t side = 0; side < sides_.size(); side += 2) {
      sides_[side + 1] = rewritten(value_of(sides_[side]));
      if (!writer_.is_matching() && random_.flip()) std::swap(sides_[side], sides_[side + 1]);
    }
    return values_.greatest_arity() <= 3 + most / 3;
  }

  // Counts a variable that is to be an argument of a sum, unless there are enough of those.
  bool has_room_for_variable(bool is_in_sum) {
    if (is_in_sum && variables_in_sums_ >= most_in_sums_) return false;
    variables_in_sums_ += is_in_sum ? 1 : 0;
    return true;
  }

  Cell draw_constant() {
    if (!with_units_.empty() && random_.happens(unit_leaf))
      return {symbols_[any_of(with_units_)].unit};
    return {random_.below(constants)};
  }

  Cell draw_leaf(bool is_value, bool is_in_sum) {
    if (is_value) {
      const bool is_variable = writer_.is_matching() && random_.happens(variable_in_value);
      return is_variable ? Cell{constants + random_.below(subject_variables)} : draw_constant();
    }
    if (random_.happens(variable_leaf) && has_room_for_variable(is_in_sum)) {
      return {random_.below(drawn_variables_), true};
    }
    return draw_constant();
  }

  Side draw_term(std::uint32_t size, bool is_value) {
    Side side;
    for (std::vector<std::pair<std::uint32_t, bool>> agenda{{size, false}}; !agenda.empty();) {
      auto [room, is_in_sum] = agenda.back();
      agenda.pop_back();
      if (room-- == 1) {
        side.push_back(draw_leaf(is_value, is_in_sum));
        continue;
      }
      const bool is_declared = room >= 2 && !declared_.empty() && random_.happens(declared_symbol);
      const std::uint32_t head = is_declared
                                     ? any_of(declared_)
                                     : first_function + random_.below(std::min(room, functions));
      side.push_back({head});
      for (std::uint32_t places = symbols_[head].arity; places > 0; --places) {
        const std::uint32_t share = places == 1 ? room : 1 + random_.below(room - places + 1);
        agenda.emplace_back(share, symbols_[head].has_sums());
        room -= share;
      }
    }
    return side;
  }

  Value value_of(const Side& side) {
    std::vector<Value> stack;
    for (auto cell = side.rbegin(); cell != side.rend(); ++cell) {
      if (cell->is_variable) {
        stack.push_back(solution_[cell->number]);
        continue;
      }
      const std::uint32_t arity = symbols_[cell->number].arity;
      const std::vector<Value> arguments(stack.rbegin(), stack.rbegin() + arity);
      stack.resize(stack.size() - arity);
      stack.push_back(values_.make(symbols_, cell->number, arguments));
    }
    return stack.back();
  }

  Cell variable_for(Value value) {
    const auto old = std::ranges::find(solution_, value);
    if (old != solution_.end() && random_.happens(old_variable)) {
      return {static_cast<std::uint32_t>(old - solution_.begin()), true};
    }
    solution_.push_back(value);
    return {static_cast<std::uint32_t>(solution_.size() - 1), true};
  }

  // A symbol, and as many arguments as it takes, that together have the value.
  Values::Node split(Value value) {
    if (!with_units_.empty() && random_.happens(added_unit)) {
      const std::uint32_t head = any_of(with_units_);
      return {head, {value, values_.make(symbols_, symbols_[head].unit, {})}};
    }
    auto [head, arguments] = values_[value];
    if (symbols_[head].commutes()) random_.shuffle(arguments);
    if (!symbols_[head].has_sums()) return {head, arguments};
    const auto middle =
        arguments.begin() + 1 + random_.below(static_cast<std::uint32_t>(arguments.size()) - 1);
    const Value first = values_.make(symbols_, head, {arguments.begin(), middle});
    return {head, {first, values_.make(symbols_, head, {middle, arguments.end()})}};
  }

  Side rewritten(Value whole) {
    Side side;
    for (std::vector<std::pair<Value, bool>> agenda{{whole, false}}; !agenda.empty();) {
      const auto [value, is_in_sum] = agenda.back();
      agenda.pop_back();
      if (!writer_.is_matching() && !side.empty() && random_.happens(hidden_part) &&
          has_room_for_variable(is_in_sum)) {
        side.push_back(variable_for(value));
        continue;
      }
      const auto [head, arguments] = split(value);
      side.push_back({head});
      for (auto argument = arguments.rbegin(); argument != arguments.rend(); ++argument) {
        agenda.emplace_back(*argument, symbols_[head].has_sums());
      }
    }
    return side;
  }

  // A variable may become another, which can close a cycle.
  void replace_a_leaf() {
    Side& side = sides_[random_.below(static_cast<std::uint32_t>(sides_.size()))];
    auto leaf = side.begin() + random_.below(static_cast<std::uint32_t>(side.size()));
    while (!leaf->is_variable && symbols_[leaf->number].arity > 0) ++leaf;
    if (leaf->is_variable && random_.flip()) {
      leaf->number = (leaf->number + 1) % drawn_variables_;
    } else {
      *leaf = {(leaf->number + 1 + random_.below(constants - 1)) % constants};
    }
  }

  void print(const Side& side, TermPrinter& printer) const {
    std::vector<std::uint32_t> missing;  // for each open term, its arguments to come
    for (const auto [number, is_variable] : side) {
      if (is_variable) {
        printer.leaf(nth_variable(number));
      } else if (symbols_[number].arity == 0) {
        printer.leaf(symbols_[number].name);
      } else {
        printer.open(symbols_[number].name);
        missing.push_back(symbols_[number].arity);
        continue;
      }
      for (; !missing.empty() && --missing.back() == 0; missing.pop_back()) printer.close();
    }
  }

  std::uint64_t seed_;
  std::uint64_t max_line_;
  std::uint32_t max_size_;
  Chance stray_;
  TheoryWriter writer_;
  // The subject's x is likely to be in the pattern too, and its w is not.
  std::vector<Symbol> symbols_{{"a"}, {"b"}, {"c"}, {"x"}, {"w"}, {"f", 1}, {"g", 2}, {"h", 3}};
  std::vector<std::uint32_t> declared_;
  std::vector<std::uint32_t> with_units_;

  Random random_;
  Values values_;
  std::vector<Value> solution_;  // by variable
  std::uint32_t drawn_variables_ = 0;
  std::uint32_t variables_in_sums_ = 0;
  std::uint32_t most_in_sums_ = 0;
  std::vector<Side> sides_;
};

}  // namespace
}  // namespace tenua::planted

namespace tenua {

std::unique_ptr<Generator> make_planted(std::string_view /*name*/,
                                        const GeneratorOptions& options) {
  return std::make_unique<planted::Planted>(options);
}

}  // namespace tenua
