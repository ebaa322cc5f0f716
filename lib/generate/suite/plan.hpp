// A suite as a list of parts, each written out or drawn from another generator.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "generate/generator.hpp"
#include "generate/suite/parts.hpp"

namespace tenua::suite {

using SizeList = std::initializer_list<std::size_t>;

struct Part {
  std::string name;
  std::string tags;  // any further ones, each after a space
  std::uint64_t first;
  std::uint64_t count;
  std::vector<std::string> listed;
  std::unique_ptr<Generator> source;  // for a part that is not listed
  bool is_dense;                      // no two of its pairs are aimed at the same slip
};

class Plan {
 public:
  explicit Plan(std::uint64_t seed) : seed_(seed) {}

  [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
  [[nodiscard]] std::uint64_t count() const {
    return parts_.empty() ? 0 : parts_.back().first + parts_.back().count;
  }
  [[nodiscard]] std::uint64_t seed() const { return seed_; }
  // Parts that shared a seed would begin each pair with the same draws.
  [[nodiscard]] std::uint64_t next_seed() const;

  void add_listed(std::string_view name, std::vector<std::string> problems);
  void add_drawn(std::string_view name, std::uint64_t count, std::unique_ptr<Generator> source,
                 std::string tags = {});
  // These leave out a problem that pairs() has had before.
  void add_cases(std::string_view name, void (*add)(Pairs&));
  void add_sized(std::string_view name, void (*add)(Pairs&, std::size_t), SizeList sizes);
  void start_dense_parts() { is_dense_ = true; }
  Pairs& pairs() { return pairs_; }

 private:
  std::uint64_t seed_;
  bool is_dense_ = false;
  Pairs pairs_;
  std::vector<Part> parts_;
};

// plain.cpp: the suite for unification without laws.
void add_plain_suite(Plan& plan, bool is_full);
// smoke.cpp: one or two of its listed problems for each kind of slip.
std::vector<std::string> plain_favourites();

// theories.cpp: the suite for the options' theory and sign. Returns its favourites.
std::vector<std::string> add_theory_suite(Plan& plan, const GeneratorOptions& options);

// order.cpp: the plan's numbers, with the favourites first and then a turn for each part.
std::vector<std::uint64_t> strongest_first(const Plan& plan,
                                           const std::vector<std::string>& favourites);

// The name of the parts whose pairs keep their distances in every order.
inline constexpr std::string_view history_part = "history";
inline constexpr std::size_t smoke_pairs = 200;

}  // namespace tenua::suite
