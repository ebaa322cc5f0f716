// What a user may ask of the generators. Each generator reads the parts that concern it.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "generate/restrictions/restrictions.hpp"
#include "generate/signature.hpp"
#include "generate/sizes.hpp"

namespace tenua {

enum class Spoil : std::uint8_t { none, clash, cycle };
inline constexpr std::array<std::string_view, 3> spoil_names{"none", "clash", "cycle"};

enum class SuiteLevel : std::uint8_t { smoke, quick, full };
inline constexpr std::array<std::string_view, 3> suite_level_names{"smoke", "quick", "full"};

// The reasons for which a pair has no unifier.
struct PairClass {
  std::string_view name;
  bool has_direct_clash;
  bool has_indirect_clash;
  bool has_cycle;
};

inline constexpr std::array<PairClass, 8> pair_classes{{
    {"uni", false, false, false},
    {"dcl", true, false, false},
    {"icl", false, true, false},
    {"cyc", false, false, true},
    {"cyc-dcl", true, false, true},
    {"dcl-icl", true, true, false},
    {"cyc-icl", false, true, true},
    {"cyc-dcl-icl", true, true, true},
}};

// Probabilities and shares are in percent. A leaf alone has depth 1.
struct Rnd1Options {
  std::uint64_t var_prob = 45;
  std::uint64_t max_depth = 5;
  std::uint64_t clash_prob = 30;
};

struct Rnd2Options {
  std::vector<std::string> variables{"x", "y", "z"};
  std::array<std::uint64_t, pair_classes.size()> shares{50, 15, 5, 14, 4, 4, 4, 4};
  std::uint64_t max_depth_structure = 8;
  std::uint64_t max_depth_unifier = 4;
  std::uint64_t small_term_prob = 70;
  std::uint64_t const_prob = 40;
  std::uint64_t clash_sym_prob = 20;
};

struct PlantedOptions {
  std::uint64_t max_size = 9;  // of the side that is drawn first; at least 3
  std::uint64_t clash_prob = 0;
};

// A list of names such as "x,y,z", or a number of them. Throws std::invalid_argument.
std::vector<std::string> parse_variables(std::string_view text);

struct TptpOptions {
  std::vector<std::string> files;
  bool wants_superposition = false;
  bool is_sampled = false;  // the pairs come in an order that the seed draws
  std::string library;      // where else to look for included files: $TPTP
  // Is told of each file that cannot be read, and the others are still used. Unset, it throws.
  std::function<void(const std::string&)> bad_file{};
  // Is told if there are no pairs, and of what the theory "auto" leaves undeclared.
  std::function<void(const std::string&)> warn{};
};

struct GeneratorOptions {
  std::uint64_t seed = 0;
  std::uint64_t max_line = std::uint64_t{256} << 20U;  // in bytes

  Sizes sizes{};  // of a family
  Spoil spoil = Spoil::none;
  std::optional<Signature> signature{};  // to draw from; each generator has its own default
  Rnd1Options rnd1{};
  Rnd2Options rnd2{};
  PlantedOptions planted{};
  std::uint64_t max_symbols = 0;  // the K of `all`
  SuiteLevel level = SuiteLevel::quick;
  bool is_strongest_first = false;  // the suite's pairs that catch most come first
  TptpOptions tptp{};

  std::string theory{};  // declarations, as typed for --theory; for tptp also "auto"
  bool is_matching = false;
  Restrictions restrictions{};
};

}  // namespace tenua
