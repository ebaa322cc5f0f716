#include "diagnose/examiner.hpp"

#include "external/translator.hpp"
#include "shrink/records/domain.hpp"

namespace tenua::diagnose {
namespace {

// A program gets `0 = 1` as `s1 = s2`, and its fault may lie in those names. Symbols that the user
// has declared keep theirs.
std::optional<std::string> with_names_as_sent(const std::string& problem,
                                              const TestOptions& options) {
  if (options.algorithm != nullptr || options.restrictions.signature || has_laws(problem))
    return std::nullopt;
  Record record;
  record.read(problem);
  ProgramOptions in_our_syntax = options.program;
  in_our_syntax.syntax = Syntax::tenua;
  Translator translator(in_our_syntax);
  const std::string_view request = translator.request(record.problem());
  if (!translator.is_renaming()) return std::nullopt;
  return std::string(request.substr(0, request.size() - 1));
}

}  // namespace

const Trial* Examiner::observe(const std::string& problem) {
  if (is_distrusted_) return observe_fresh(problem);
  if (const auto known = seen_.find(problem); known != seen_.end()) return &known->second;
  try {
    const Trial& trial = seen_.emplace(problem, subject_.ask(problem)).first->second;
    if (trial.position == 0) seen_fresh_.emplace(problem, trial);
    return &trial;
  } catch (const Interrupted&) {
    return nullptr;
  } catch (const ProgramError&) {
    return nullptr;
  }
}

const Trial* Examiner::observe_fresh(const std::string& problem) {
  if (const auto known = seen_fresh_.find(problem); known != seen_fresh_.end())
    return &known->second;
  std::optional<Trial> trial = replay({}, problem);
  return trial ? &seen_fresh_.emplace(problem, std::move(*trial)).first->second : nullptr;
}

std::optional<Trial> Examiner::replay(std::span<const std::string> history,
                                      const std::string& problem, bool is_patient) {
  try {
    subject_.restart();
    for (const std::string& earlier : history) {
      if (!subject_.ask(earlier).trouble.empty()) return std::nullopt;
    }
    return is_patient ? subject_.ask_patiently(problem) : subject_.ask(problem);
  } catch (const Interrupted&) {
    return std::nullopt;
  } catch (const ProgramError&) {
    return std::nullopt;
  }
}

bool Examiner::shrink_text(const std::string& problem,
                           const std::function<bool(const std::string&)>& fails, double until) {
  Record record;
  record.read(problem);
  const shrink::Budget budget{
      .is_late = [&] { return timer_.must_stop() || timer_.now() > until; }};
  const auto text_fails = [&](Problem& smaller) { return fails(column_of(smaller)); };
  return shrink::shrink(record.problem(), text_fails, budget, domain_of(options_.restrictions))
      .is_minimal;
}

Examiner::Shrunk Examiner::shrink(const Trial& trial, const IsWanted& is_wanted, double until) {
  Shrunk shrunk{trial};
  const auto fails = [&](const std::string& problem) {
    const Trial* seen = observe(problem);
    if (seen == nullptr || !is_wanted(*seen)) return false;
    shrunk.trial = *seen;
    return true;
  };
  shrunk.is_minimal = shrink_text(trial.problem, fails, until);
  if (const auto sent = with_names_as_sent(shrunk.trial.problem, options_)) fails(*sent);
  return shrunk;
}

std::optional<std::string> adapted(const std::string& problem, const TestOptions& options) {
  Record record(options.record);
  try {
    record.read(problem);
  } catch (const SyntaxError&) {
    return std::nullopt;  // it uses a declared name with another arity
  }
  std::string text(record.problem_text());
  if (restrict_problem(text, options.restrictions) != Breach::none) return std::nullopt;
  return text;
}

}  // namespace tenua::diagnose
