// The table of generators. Help, listings, the suite and the tests all read it.
#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "generate/families/family.hpp"
#include "generate/generator.hpp"
#include "generate/restrictions/restricted.hpp"
#include "generate/suite/parts.hpp"
#include "generate/theories/families.hpp"
#include "generate/theories/theory_writer.hpp"

namespace tenua {

extern const Family std1, std2, std3, std4, std5, std6, std7, std8, twin, deep, chain;
std::unique_ptr<Generator> make_rnd1(std::string_view name, const GeneratorOptions& options);
std::unique_ptr<Generator> make_rnd2(std::string_view name, const GeneratorOptions& options);
std::unique_ptr<Generator> make_planted(std::string_view name, const GeneratorOptions& options);
std::unique_ptr<Generator> make_all(std::string_view name, const GeneratorOptions& options);
std::unique_ptr<Generator> make_suite(std::string_view name, const GeneratorOptions& options);
std::unique_ptr<Generator> make_tptp(std::string_view name, const GeneratorOptions& options);

namespace {

template <const Family& Members>
constexpr GeneratorEntry family(std::string_view name, std::string_view summary) {
  return {name, "N", "--spoil", summary, [](std::string_view tag, const GeneratorOptions& options) {
            return make_family(Members, tag, options);
          }};
}

template <const TheoryFamily& Members>
constexpr GeneratorEntry theory_family(std::string_view name, std::string_view summary) {
  return {name,
          "N",
          "",
          summary,
          [](std::string_view tag, const GeneratorOptions& options) {
            return make_theory_family(Members, tag, options);
          },
          true};
}

constexpr std::array table{
    family<std1>("std1", "Wide: n variables against n others"),
    family<std2>("std2", "Two zigzag trees of depth n"),
    family<std3>("std3", "Two complete binary trees of depth n"),
    family<std4>("std4", "The zigzag trees of every depth up to n"),
    family<std5>("std5", "n variables that all become one"),
    family<std6>("std6", "A unifier that doubles n times"),
    family<std7>("std7", "Two such unifiers, one on each side"),
    family<std8>("std8", "The same doubling, with no variable on both sides"),
    family<twin>("twin", "std7, with the two doubled terms made equal"),
    family<deep>("deep", "One variable and one constant, n deep"),
    family<chain>("chain", "A chain of n variables, whose far end is read n times"),
    theory_family<sums>("sums", "AC: a sum of n variables against n others"),
    theory_family<repeats>("repeats", "AC: one variable n times against n others"),
    theory_family<swaps>("swaps", "C: a tree of n nodes, each of which may swap"),
    theory_family<mirror>("mirror", "C: as many branches, and one unifier"),
    theory_family<layers>("layers", "Two theories by turns, n deep"),
    theory_family<pick>("pick", "Matching: one of n arguments fits"),
    theory_family<clauses>("clauses", "Matching: one-in-three satisfiability, of 3n variables"),
    GeneratorEntry{"rnd1", "", "--count --seed --var-prob --max-depth --clash-prob",
                   "Random pairs over a signature", make_rnd1},
    GeneratorEntry{"rnd2", "",
                   "--count --seed --vars --max-depth-structure --max-depth-unifier "
                   "--small-term-prob --const-prob --clash-sym-prob --uni --dcl --icl --cyc "
                   "--cyc-dcl --dcl-icl --cyc-icl --cyc-dcl-icl",
                   "Random pairs of known class: unifiable, clash, cycle", make_rnd2},
    GeneratorEntry{"tangles", "", "--count --seed",
                   "Random pairs in which a variable meets several terms",
                   [](std::string_view /*name*/, const GeneratorOptions& options) {
                     return suite::make_tangles(options.seed, 8, options.max_line);
                   }},
    GeneratorEntry{"needles", "", "--count --seed",
                   "Random pairs whose outcome hangs on one long derivation",
                   [](std::string_view /*name*/, const GeneratorOptions& options) {
                     return suite::make_needles(options.seed, 8, options.max_line);
                   }},
    GeneratorEntry{"planted", "", "--count --seed --max-size --clash-prob",
                   "Random problems that have a solution, for any --theory or --match",
                   make_planted, true},
    GeneratorEntry{"all", "K", "", "Every pair of at most K symbols", make_all},
    GeneratorEntry{"suite", "", "--level --order --seed", "The battery for testing a unifier",
                   make_suite, true},
    GeneratorEntry{"tptp", "FILE...", "--count --seed --pairs",
                   "The pairs that a prover would try on TPTP problems", make_tptp},
};

}  // namespace

std::span<const GeneratorEntry> generators() { return table; }

const GeneratorEntry* find_generator(std::string_view name) {
  for (const GeneratorEntry& entry : table) {
    if (entry.name == name) return &entry;
  }
  return nullptr;
}

std::unique_ptr<Generator> make_generator(std::string_view name, const GeneratorOptions& options) {
  const GeneratorEntry* entry = find_generator(name);
  if (entry == nullptr) throw std::invalid_argument(fmt::format("unknown generator '{}'", name));
  auto generator = entry->make(entry->name, options);
  const bool finds_theory = name == "tptp" && options.theory == "auto";
  if ((!options.theory.empty() || options.is_matching) && !entry->knows_theories && !finds_theory) {
    generator = make_declared(std::move(generator), options);
  }
  if (options.restrictions.is_empty()) return generator;
  return make_restricted(std::move(generator), *entry, options);
}

std::string family_problem(std::string_view name, std::uint64_t n, Spoil spoil) {
  return make_generator(name, {.sizes = Sizes(n), .spoil = spoil})->problem(0);
}

std::string Generator::record(std::uint64_t index) {
  Text text;
  write(index, text);
  return std::string(text.view().substr(0, text.view().find('\n')));
}

std::string Generator::problem(std::uint64_t index) {
  std::string line = record(index);
  line.resize(std::min(line.find('\t'), line.size()));
  return line;
}

}  // namespace tenua
