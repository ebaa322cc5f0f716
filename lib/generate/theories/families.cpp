#include "generate/theories/families.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <stdexcept>
#include <vector>

#include "generate/line_limit.hpp"
#include "generate/random.hpp"
#include "generate/theories/theory_writer.hpp"

namespace tenua {
namespace {

constexpr std::string_view first_symbol = "op0";
constexpr std::string_view second_symbol = "op1";

// The sum of term(1) to term(n).
template <class WriteTerm>
void write_sum(TermPrinter& printer, std::uint64_t n, WriteTerm&& term) {
  if (n > 1) printer.open(first_symbol);
  for (std::uint64_t i = 1; i <= n; ++i) term(i);
  if (n > 1) printer.close();
}

void write_sums(TermPrinter& printer, std::uint64_t n, Laws /*laws*/) {
  write_sum(printer, n, [&](std::uint64_t i) { printer.leaf('x', i); });
  write_sum(printer.equals(), n, [&](std::uint64_t i) { printer.leaf('y', i); });
}

void write_repeats(TermPrinter& printer, std::uint64_t n, Laws /*laws*/) {
  write_sum(printer, n, [&](std::uint64_t /*i*/) { printer.leaf("x"); });
  write_sum(printer.equals(), n, [&](std::uint64_t i) { printer.leaf('y', i); });
}

// A balanced tree with n inner nodes, whose leaves are leaf(1), leaf(2) and so on.
template <class WriteLeaf>
void write_commutative_tree(TermPrinter& printer, std::uint64_t n, WriteLeaf&& leaf) {
  std::uint64_t written = 0;
  for (std::vector<std::uint64_t> agenda{n + 1}; !agenda.empty();) {
    const std::uint64_t leaves = agenda.back();  // 0 stands for a closing parenthesis
    agenda.pop_back();
    if (leaves == 0) {
      printer.close();
    } else if (leaves == 1) {
      leaf(++written);
    } else {
      printer.open(first_symbol);
      agenda.insert(agenda.end(), {0, leaves / 2, leaves - leaves / 2});
    }
  }
}

// Where n + 1 is a power of two, each inner node may swap or not: 2^n members.
void write_swaps(TermPrinter& printer, std::uint64_t n, Laws /*laws*/) {
  write_commutative_tree(printer, n, [&](std::uint64_t i) { printer.leaf('x', i); });
  write_commutative_tree(printer.equals(), n, [&](std::uint64_t i) { printer.leaf('c', i); });
}

// As many branches, which all give the same member.
void write_mirror(TermPrinter& printer, std::uint64_t n, Laws /*laws*/) {
  write_commutative_tree(printer, n, [&](std::uint64_t i) { printer.leaf('x', i); });
  write_commutative_tree(printer.equals(), n, [&](std::uint64_t /*i*/) { printer.leaf("a"); });
}

// x1 + x2 * (x3 + ...) against the same with constants, each layer turned round. Every layer
// leaves an equation for the other theory.
void write_layers(TermPrinter& printer, std::uint64_t n, Laws laws) {
  const auto symbol = [](std::uint64_t layer) {
    return layer % 2 == 1 ? first_symbol : second_symbol;
  };
  for (std::uint64_t i = 1; i <= n; ++i) printer.open(symbol(i)).open("f").leaf('x', i).close();
  printer.leaf("a").close(n).equals();
  const auto is_turned = [&](std::uint64_t layer) {
    return layer % 2 == 1 && is_commutative(laws);
  };
  for (std::uint64_t i = 1; i <= n; ++i) {
    printer.open(symbol(i));
    if (!is_turned(i)) printer.open("f").leaf('c', i).close();
  }
  printer.leaf("a");
  for (std::uint64_t i = n; i > 0; --i) {
    if (is_turned(i)) printer.open("f").leaf('c', i).close();
    printer.close();
  }
}

// y + f(x) + g(x) <=? a + f(c1) + ... + f(cn) + g(cn): only the last choice for f(x) works.
void write_pick(TermPrinter& printer, std::uint64_t n, Laws /*laws*/) {
  printer.open(first_symbol).leaf("y").open("f").leaf("x").close().open("g").leaf("x").close(2);
  printer.equals().open(first_symbol).leaf("a");
  for (std::uint64_t i = 1; i <= n; ++i) printer.open("f").leaf('c', i).close();
  printer.open("g").leaf('c', n).close(2);
}

// Its subject asks that exactly one of the three variables be t, and the others f.
void write_clause(TermPrinter& printer, Laws laws, std::uint64_t number,
                  const std::array<std::uint64_t, 3>& variables) {
  if (laws == Laws::c) {
    printer.open(first_symbol).open(first_symbol).leaf('x', variables[0]).leaf('x', variables[1]);
    printer.close().open(first_symbol).leaf('x', variables[2]).leaf("f").close(2);
    return;
  }
  printer.open(first_symbol);
  if (laws == Laws::a) printer.leaf('u', number);
  for (const std::uint64_t variable : variables) printer.open("g").leaf('x', variable).close();
  if (laws == Laws::a) printer.leaf('v', number);
  printer.close();
}

void write_clause_subject(TermPrinter& printer, Laws laws) {
  printer.open(first_symbol);
  if (laws == Laws::c) {
    printer.open(first_symbol).leaf("t").leaf("f").close();
    printer.open(first_symbol).leaf("f").leaf("f").close(2);
    return;
  }
  // Without commutativity, the clause is a window on a longer row.
  for (const char value : std::string_view(laws == Laws::a ? "afftffa" : "tff")) {
    printer.open("g").leaf(Indexed{value}).close();
  }
  printer.close();
}

// One-in-three satisfiability, by which Benanav, Kapur and Narendran (1987) show that matching is
// NP-complete. The 3n variables are dealt into n clauses three times over, each time with one of
// x1 to xn in every clause. So making just those true is a solution.
void write_clauses(TermPrinter& printer, std::uint64_t n, Laws laws) {
  constexpr std::uint64_t rounds = 3;
  Random random;
  random.start(0, n);
  std::vector<std::uint64_t> falses(2 * n);
  std::iota(falses.begin(), falses.end(), n + 1);
  printer.open("p");
  for (std::uint64_t clause = 0; clause < rounds * n; ++clause) {
    const std::uint64_t place = clause % n;
    if (place == 0) random.shuffle(falses);
    std::array variables{place + 1, falses[2 * place], falses[2 * place + 1]};
    random.shuffle(variables);
    write_clause(printer, laws, clause + 1, variables);
  }
  printer.close().equals().open("p");
  for (std::uint64_t clause = 0; clause < rounds * n; ++clause) write_clause_subject(printer, laws);
  printer.close();
}

class TheoryFamilyGenerator final : public CopyableGenerator<TheoryFamilyGenerator> {
 public:
  TheoryFamilyGenerator(const TheoryFamily& family, std::string_view name,
                        const GeneratorOptions& options)
      : family_(family),
        name_(name),
        sizes_(options.sizes),
        max_line_(options.max_line),
        writer_(chosen_theory(options, family.default_theory), options.is_matching) {
    if (sizes_[0] == 0) throw std::invalid_argument("expected sizes from 1 up");
    if (line_bytes() > static_cast<double>(max_line_)) {
      throw std::invalid_argument(
          fmt::format("{} {} is too large: its line could be longer than --max-line, {} bytes",
                      name, sizes_[sizes_.count() - 1], max_line_));
    }
    const Theory& theory = writer_.theory();
    const auto first = std::ranges::find_if(theory, [&](const SpeltDeclaration& declaration) {
      return !family.needs_sums || is_associative(declaration.laws);
    });
    if (first == theory.end()) {
      throw std::invalid_argument(fmt::format("{} needs an associative symbol in --theory", name));
    }
    laws_ = first->laws;
    if (family.needs_sums) writer_.set_roles({static_cast<std::size_t>(first - theory.begin())});
  }

  [[nodiscard]] std::uint64_t count() const override { return sizes_.count(); }
  [[nodiscard]] double line_bytes() const override {
    return 8 * family_.symbols_a_step * static_cast<double>(sizes_[sizes_.count() - 1]);
  }

  void write(std::uint64_t index, Text& out) override {
    Text draft;
    TermPrinter printer(draft);
    family_.write(printer, sizes_[index], laws_);
    const std::size_t start = out.size();
    writer_.write_draft(draft.view(), out);
    out << "\t?\tgen=" << name_ << " n=" << sizes_[index];
    end_record(out, start, index, max_line_);
  }

 private:
  TheoryFamily family_;
  std::string name_;
  Sizes sizes_;
  std::uint64_t max_line_;
  TheoryWriter writer_;
  Laws laws_ = Laws::ac;
};

}  // namespace

const TheoryFamily sums{"ac(+)", true, false, write_sums, 4};
const TheoryFamily repeats{"ac(+)", true, false, write_repeats, 4};
const TheoryFamily swaps{"c(k)", false, false, write_swaps, 4};
const TheoryFamily mirror{"c(k)", false, false, write_mirror, 4};
const TheoryFamily layers{"ac(+), ac(*)", false, false, write_layers, 6};
const TheoryFamily pick{"ac(+)", true, true, write_pick, 3};
const TheoryFamily clauses{"ac(+)", false, true, write_clauses, 60};

std::unique_ptr<Generator> make_theory_family(const TheoryFamily& family, std::string_view name,
                                              const GeneratorOptions& options) {
  GeneratorOptions own = options;
  own.is_matching |= family.is_matching;
  return std::make_unique<TheoryFamilyGenerator>(family, name, own);
}

}  // namespace tenua
