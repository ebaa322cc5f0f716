// Families of problems with laws: one for each size n, from 1 up.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

#include "generate/generator.hpp"
#include "generate/term_printer.hpp"
#include "term/theory.hpp"

namespace tenua {

struct TheoryFamily {
  std::string_view default_theory;
  bool needs_sums;  // role 0 goes to the theory's first associative symbol
  bool is_matching;
  // Writes a draft (theory_writer.hpp). `laws` are those of role 0.
  void (*write)(TermPrinter& printer, std::uint64_t n, Laws laws);
  double symbols_a_step;  // at most, for each 1 of n
};

extern const TheoryFamily sums, repeats, swaps, mirror, layers, pick, clauses;

std::unique_ptr<Generator> make_theory_family(const TheoryFamily& family, std::string_view name,
                                              const GeneratorOptions& options);

}  // namespace tenua
