// What the fuzzer tries on each reader. Bad input must be refused with the reader's own exception,
// and good input must have the properties that the tools rely on; if it lacks one, a target throws
// std::logic_error. The unit tests run the same targets on seeds/, where each finding is kept.
#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace tenua::fuzz {

struct Target {
  std::string_view name;
  void (*run)(std::string_view input);
};

std::span<const Target> targets();

inline void require(bool holds, std::string_view property, std::string_view evidence = {}) {
  if (!holds) throw std::logic_error(std::string(property) + ": " + std::string(evidence));
}

inline void require_same(std::string_view one, std::string_view other, std::string_view property) {
  if (one != other) require(false, property, "\n" + std::string(one) + "\n" + std::string(other));
}

void terms(std::string_view input);
void records(std::string_view input);
void tuned(std::string_view input);
void sets(std::string_view input);
void replies(std::string_view input);
void lenient_forms(std::string_view input);
void ml_types(std::string_view input);
void haskell_types(std::string_view input);
void lisp_lists(std::string_view input);
void states(std::string_view input);
void tallies(std::string_view input);

}  // namespace tenua::fuzz
