// Writes problems with declarations, or for matching.
//
// The generators of this folder write drafts: plain problems over stand-in names, which this turns
// into the user's symbols. So none of them knows how a name is spelt or a sum is written.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "generate/generator.hpp"
#include "syntax/text/reader.hpp"
#include "term/theory.hpp"

namespace tenua {

// The options' theory, or `fallback` if they have none. Throws std::invalid_argument, also for a
// theory that is only for matching when that is not wanted.
Theory chosen_theory(const GeneratorOptions& options, std::string_view fallback = {});

// The stand-ins for the symbol and the unit that have that role. Roles 0 and 1 are +, 0, * and 1.
std::string symbol_stand_in(std::size_t role);
std::string unit_stand_in(std::size_t role);

class TheoryWriter {
 public:
  // At first, each declaration has the role of its place in the theory.
  TheoryWriter(Theory theory, bool is_matching);
  TheoryWriter(const TheoryWriter& other);
  TheoryWriter& operator=(const TheoryWriter&) = delete;

  [[nodiscard]] const Theory& theory() const { return theory_; }
  [[nodiscard]] bool is_matching() const { return is_matching_; }
  // For each role, a place in the theory. The stand-ins of other roles become free symbols.
  void set_roles(std::vector<std::size_t> roles) { roles_ = std::move(roles); }

  // A draft's own symbols stay free: one that the theory declares gets another name.
  void write_draft(std::string_view draft, Text& out);
  std::string from_draft(std::string_view draft);
  // Keeps all names. Throws std::invalid_argument for a declared one with a wrong arity.
  void write_as_named(std::string_view problem, Text& out);

 private:
  [[nodiscard]] std::string real_name(std::string_view stand_in) const;
  void write(Problem& problem, Text& out) const;

  Theory theory_;
  bool is_matching_;
  std::vector<std::size_t> roles_;
  TextReader reader_{Syntax::automatic};
  Problem draft_;
  Problem result_;
};

// Gives the source's plain problems the options' theory and sign.
std::unique_ptr<Generator> make_declared(std::unique_ptr<Generator> source,
                                         const GeneratorOptions& options);

}  // namespace tenua
