#include "generate/theories/theory_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "generate/line_limit.hpp"
#include "generate/words.hpp"
#include "syntax/text/declarations.hpp"
#include "syntax/text/writer.hpp"

namespace tenua {
namespace {

constexpr std::string_view symbol_stem = "op";
constexpr std::string_view unit_stem = "unit";

struct Role {
  std::size_t number;
  bool is_unit;
};

std::optional<Role> role_of(std::string_view name) {
  if (name == "+" || name == "0") return Role{0, name == "0"};
  if (name == "*" || name == "1") return Role{1, name == "1"};
  for (const std::string_view stem : {symbol_stem, unit_stem}) {
    if (!name.starts_with(stem)) continue;
    if (const auto number = whole_number(name.substr(stem.size()))) {
      return Role{*number, stem == unit_stem};
    }
  }
  return std::nullopt;
}

class Declared final : public Generator {
 public:
  Declared(std::unique_ptr<Generator> source, const TheoryWriter& writer, std::uint64_t max_line)
      : source_(std::move(source)), writer_(writer), max_line_(max_line) {}

  [[nodiscard]] std::uint64_t count() const override { return source_->count(); }
  [[nodiscard]] double line_bytes() const override { return source_->line_bytes(); }
  [[nodiscard]] std::unique_ptr<Generator> clone() const override {
    return std::make_unique<Declared>(source_->clone(), writer_, max_line_);
  }

  void write(std::uint64_t index, Text& out) override {
    const std::string record = source_->record(index);
    if (record.empty()) return;
    const std::size_t start = out.size();
    const std::size_t tab = record.find('\t');
    writer_.write_as_named(std::string_view(record).substr(0, tab), out);
    out << std::string_view(record).substr(tab);
    end_record(out, start, index, max_line_);
  }

 private:
  std::unique_ptr<Generator> source_;
  TheoryWriter writer_;
  std::uint64_t max_line_;
};

}  // namespace

Theory chosen_theory(const GeneratorOptions& options, std::string_view fallback) {
  const std::string_view text = options.theory.empty() ? fallback : options.theory;
  Theory theory;
  try {
    if (!text.empty()) theory = read_theory(text);
  } catch (const SyntaxError& error) {
    throw std::invalid_argument(fmt::format("--theory: {}", error.what()));
  }
  for (const SpeltDeclaration& declaration : theory) {
    if (declaration.laws != Laws::a || options.is_matching) continue;
    throw std::invalid_argument(
        fmt::format("{} can have infinitely many unifiers, so it is only for --match",
                    theory_text({declaration})));
  }
  return theory;
}

std::string symbol_stand_in(std::size_t role) { return fmt::format("{}{}", symbol_stem, role); }
std::string unit_stand_in(std::size_t role) { return fmt::format("{}{}", unit_stem, role); }

TheoryWriter::TheoryWriter(Theory theory, bool is_matching)
    : theory_(std::move(theory)), is_matching_(is_matching), roles_(theory_.size()) {
  std::iota(roles_.begin(), roles_.end(), std::size_t{0});
}

TheoryWriter::TheoryWriter(const TheoryWriter& other)
    : theory_(other.theory_), is_matching_(other.is_matching_), roles_(other.roles_) {}

std::string TheoryWriter::real_name(std::string_view stand_in) const {
  std::string name(stand_in);
  if (const auto role = role_of(stand_in)) {
    if (role->number < roles_.size()) {
      const SpeltDeclaration& declaration = theory_[roles_[role->number]];
      if (!role->is_unit) return declaration.symbol;
      if (declaration.laws == Laws::acu) return declaration.unit;
    }
    name = fmt::format("{}{}", role->is_unit ? 'e' : 'm', role->number + 1);
  }
  const auto declares_name = [&](const SpeltDeclaration& declaration) {
    return declaration.symbol == name || declaration.unit == name;
  };
  while (std::ranges::any_of(theory_, declares_name)) name += '_';
  return name;
}

void TheoryWriter::write_draft(std::string_view draft, Text& out) {
  reader_.read_problem(draft, draft_);
  result_.clear();
  for (Variable variable = 0; variable < draft_.own_variables(); ++variable) {
    result_.variable_named(result_.intern(draft_.spelling(draft_.variable_name(variable))));
  }
  std::vector<std::pair<Term, Term>> open;  // a copy, and the end of its original
  for (const auto& [left, right] : draft_.equations()) {
    for (const Term side : {left, right}) {
      for (Term term = side; term < draft_.next(side); ++term) {
        if (draft_.is_variable(term)) {
          result_.add_variable(draft_.variable(term));
        } else {
          const Name name = result_.intern(real_name(draft_.spelling(draft_.name(term))));
          open.emplace_back(result_.open(result_.symbol(name, draft_.arity(term))),
                            draft_.next(term));
        }
        for (; !open.empty() && open.back().second == term + 1; open.pop_back()) {
          result_.close(open.back().first);
        }
      }
    }
  }
  result_.finish(draft_.equation_count());
  write(result_, out);
}

std::string TheoryWriter::from_draft(std::string_view draft) {
  Text out;
  write_draft(draft, out);
  return out.str();
}

void TheoryWriter::write_as_named(std::string_view problem, Text& out) {
  reader_.read_problem(problem, draft_);
  try {
    write(draft_, out);
  } catch (const SyntaxError& error) {
    throw std::invalid_argument(
        fmt::format("--theory does not fit this generator's symbols: {}", error.what()));
  }
}

void TheoryWriter::write(Problem& problem, Text& out) const {
  declare(problem, theory_);
  problem.set_matching(is_matching_);
  TextWriter(reader_.convention()).write_problem(problem, out);
}

std::unique_ptr<Generator> make_declared(std::unique_ptr<Generator> source,
                                         const GeneratorOptions& options) {
  return std::make_unique<Declared>(std::move(source),
                                    TheoryWriter(chosen_theory(options), options.is_matching),
                                    options.max_line);
}

}  // namespace tenua
