// The expansion of a binding is a stream of symbols in prefix order, and the punctuation between
// them is settled by their arities.
#include "syntax/tuned/writer.hpp"

#include <array>
#include <cstring>

#include "syntax/prefix_writer.hpp"
#include "term/forms.hpp"
#include "term/storage.hpp"

namespace tenua {
namespace {

constexpr std::size_t chunk = detail::Names::readable_bytes;
// Each symbol takes at least two bytes, its separator included.
constexpr std::uint64_t most_bytes = 2 * always_explicit_symbols;

char* put(std::string_view text, char* out) {
  std::memcpy(out, text.data(), text.size());
  return out + text.size();
}

class SmallWriter {
 public:
  SmallWriter(const Problem& problem, const Substitution& unifier, const char* limit)
      : problem_(problem), unifier_(unifier), limit_(limit) {}

  // Null if the name does not fit. Copying a fixed number of bytes is one instruction.
  char* put_name(Name name, char* out) const {
    const std::string_view spelling = problem_.spelling(name);
    if (out + spelling.size() > limit_) return nullptr;
    if (spelling.size() > chunk) return put(spelling, out);
    std::memcpy(out, spelling.data(), chunk);
    return out + spelling.size();
  }

  // Writes the term with the substitution applied, and ", " after it. Null if it does not fit.
  char* put_term(Term term, char* out) {
    Owed owed;
    Run run{term, problem_.next(term)};
    std::size_t waiting = 0;
    for (;;) {
      const Term cell = run.next++;
      const Label label = problem_.label(cell);
      // All ones for a variable. For a symbol, variable 0 is looked at, and ignored.
      const std::uint32_t is_variable = 0 - (label >> 31U);
      const Variable variable = (label - detail::variable_bit) & is_variable;
      const Term value = unifier_[variable] | ~is_variable;
      if (value != no_term) {
        if (waiting == runs_.size() || --links_ == 0) return nullptr;
        runs_[waiting] = run;
        waiting += run.next != run.end ? 1 : 0;
        run = {value, problem_.next(value)};
        continue;
      }
      const Label symbol = label & ~is_variable;
      const std::uint32_t arity = symbol % detail::narrow_arities;
      if (symbol >= detail::wide_bit || !owed.has_room_for(arity)) return nullptr;
      out = put_name(
          symbol >> detail::arity_bits | (problem_.variable_name(variable) & is_variable), out);
      if (out == nullptr) return nullptr;

      const std::uint64_t is_leaf = arity == 0 ? ~std::uint64_t{0} : 0;
      std::memset(out, ')', Owed::most_closers);
      out += owed.add(arity);
      std::memcpy(out, &"( , "[2 & is_leaf], 2);
      out += 1 + (1 & is_leaf);
      if (owed.is_done()) return out;
      if (run.next == run.end) run = runs_[--waiting];
    }
  }

 private:
  struct Run {
    Term next;
    Term end;
  };

  const Problem& problem_;
  const Substitution& unifier_;
  const char* limit_;
  std::uint64_t links_ = most_bytes;  // chains of variables take time but no space
  std::array<Run, 32> runs_;
};

}  // namespace

bool write_small_explicit(const Problem& problem, const Substitution& unifier,
                          std::uint64_t max_bytes, Text& out) {
  char* const start = out.spare(most_bytes);
  SmallWriter writer(problem, unifier, start + std::min(max_bytes, most_bytes));
  char* end = put("{", start);
  for (Variable variable = 0; variable < problem.own_variables(); ++variable) {
    if (!unifier.is_bound(variable)) continue;
    end = writer.put_name(problem.variable_name(variable), end);
    if (end != nullptr) end = writer.put_term(unifier[variable], put(" <- ", end));
    if (end == nullptr) return false;
  }
  out.end_at(put("}", std::max(start + 3, end) - 2));
  return true;
}

}  // namespace tenua
