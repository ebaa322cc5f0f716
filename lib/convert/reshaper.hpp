// The changes that tenua-fmt makes to what it has read: --form, --apply and --rename.
//
// An answer in the input may be wrong in any way, and must stay wrong in the same way. So the
// checker looks at it first, and one that the other form cannot express is left as it is.
#pragma once

#include <optional>

#include "check/checker.hpp"
#include "convert/item.hpp"
#include "stream/lines.hpp"
#include "term/forms.hpp"

namespace tenua::convert {

class Reshaper {
 public:
  // Nothing is expanded to more than about `max_bytes`.
  explicit Reshaper(std::uint64_t max_bytes) : max_bytes_(max_bytes) {}

  // These two return what to warn of, if anything.
  std::optional<std::string> convert(Item& item, Form form);
  // Turns a problem into its unified term, or a list of them for several equations, or into the
  // reason why there is none. Throws SyntaxError for an answer that cannot be applied, and for
  // a problem that is not syntactic.
  std::optional<std::string> apply(Item& item);

 private:
  std::optional<std::string> convert(Problem& problem, Answer& answer, Form form);
  std::optional<std::string> fault(Verdict verdict, const Problem& problem) const;
  void load(const Problem& problem, const Answer& answer);
  bool binds_own_right_sides(const Problem& problem, const Answer& answer) const;
  std::uint64_t bytes_applied_once(const Terms& terms, Term term);
  std::optional<Term> instance(Problem& problem, Term term, bool is_triangular);
  void copy_out(const Terms& terms, Term term);

  std::uint64_t max_bytes_;
  Checker checker_;
  Former former_;
  Substitution given_;
  Answer shaped_;
  Problem result_;
  std::vector<Term> ends_;
  std::vector<Term> open_;
};

// Names the variables x1, x2, ... in the order of their first occurrence.
void rename_canonically(Terms& terms);

}  // namespace tenua::convert
