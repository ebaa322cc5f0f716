// Families: one pair for each size n, from 1 up.
//
// A spoilt pair is the whole pair and then one more demand, on two variables that the unifier ties
// together only by its last bindings:
//
//   clash   h(LEFT, inner, outer) = h(RIGHT, a, b)
//   cycle   h(LEFT, inner) = h(RIGHT, k(outer))
//
// The unifier leaves `inner` free, and makes `outer` a term that is or contains `inner`. So the
// first demand adds a clash and no cycle, the second a cycle and no clash, and neither can be seen
// without solving the pair.
#pragma once

#include <memory>

#include "generate/generator.hpp"
#include "generate/term_printer.hpp"

namespace tenua {

struct Ends {
  Indexed inner;
  Indexed outer;
};

struct Family {
  void (*left)(TermPrinter& printer, std::uint64_t n, Spoil spoil);
  void (*right)(TermPrinter& printer, std::uint64_t n, Spoil spoil);
  // Null if the sides see to their own spoiling.
  Ends (*ends)(std::uint64_t n);
  // On both sides of the unspoilt pair. In floating point, as it may be astronomical.
  double (*symbols)(double n);
};

std::unique_ptr<Generator> make_family(const Family& family, std::string_view name,
                                       const GeneratorOptions& options);

// Parts that several families use.

// g(x_i, x_i), for each i from first to last.
void write_doubles(TermPrinter& printer, char letter, std::uint64_t first, std::uint64_t last);
// A binary tree whose one inner path turns left and right by turns. Its leaves count up from
// `first`, going down.
void write_zigzag(TermPrinter& printer, char letter, std::uint64_t first, std::uint64_t depth,
                  bool starts_left);

}  // namespace tenua
