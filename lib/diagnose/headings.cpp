#include "diagnose/headings.hpp"

#include <fmt/format.h>

#include "diagnose/traits.hpp"

namespace tenua::diagnose {

std::string heading_of(const Trial& example) {
  if (example.advice == Advice::one_shot) return "It answers one problem and exits";
  switch (example.symptom) {
    case symptom::accepted:
      return example.right == Outcome::cycle ? "It accepts a pair that has a cycle"
                                             : "It accepts a pair that has no unifier";
    case symptom::wrong:
    case symptom::unresolved:
      return example.verdict == Verdict::malformed ? "It binds a variable twice"
                                                   : "Its bindings do not make the sides equal";
    case symptom::circular:
      return "Its bindings go round in a circle";
    case symptom::too_special:
      return "Its unifier is not the most general";
    case symptom::missed:
      return "It refuses a pair that has a unifier";
    case symptom::incomplete:
      return "Its set of unifiers is incomplete";
    case symptom::wrong_reason:
      return "It gives a reason that is not there";
    case symptom::redundant:
      return "Its set is not minimal: a member is an instance of another";
    case symptom::crash:
      return "It dies";
    case symptom::overflow:
      return "It runs out of stack";
    case symptom::timeout:
      return fmt::format("It gives no answer within {:.2g} s", example.allowed);
    case symptom::limit:
      return "It meets a limit on memory or size";
    default:
      return "It writes something that is no answer";
  }
}

std::string hint_for(const Fault& fault, std::uint64_t pairs, const TestOptions& options) {
  const Trial& example = fault.example;
  if (example.advice != Advice::none) return "";  // the trouble has it
  if (example.shows(symptom::accepted) && example.answer == "{}" &&
      example.right != Outcome::cycle && options.program.syntax == Syntax::sexp) {
    return "NIL is the empty substitution. For a pair with no unifier, reply FAIL.";
  }
  if (!fault.hint.empty() || fault.is_named || example.shows(symptom::garbled)) return fault.hint;
  const Traits traits = traits_of(example.problem);
  if (example.shows(symptom::crash) && 2 * fault.count > pairs && !options.restrictions.signature) {
    return std::string(signature_hint);
  }
  if (traits.has(trait::long_paths)) {
    return fmt::format(
        "No smaller pair was found: this has depth {} and {} variable{}. If that is more than it "
        "is "
        "meant for, say --assume max-depth=N or max-vars=N.",
        traits.depth, traits.variables, traits.variables == 1 ? "" : "s");
  }
  if (traits.has(trait::wide)) {
    return fmt::format(
        "No smaller pair was found: this has arity {}. If that is more than it is meant for, say "
        "--assume max-arity=N.",
        traits.arity);
  }
  if (traits.has(trait::overloaded))
    return "If it is meant for one arity a name, say --assume fixed-arity.";
  if (example.shows(symptom::timeout))
    return "If it is only slow, raise --timeout, or say --allow-timeouts.";
  return "";
}

}  // namespace tenua::diagnose
