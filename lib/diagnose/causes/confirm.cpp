#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <string>

#include "diagnose/causes/cause.hpp"

namespace tenua::diagnose {
namespace {

std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  for (; times > 0; --times) result += text;
  return result;
}

// A balanced tree, so that it is neither deep nor wide. Leaf i is the shape with i for {}.
std::string bush(std::string_view shape, std::size_t first, std::size_t count) {
  std::vector<std::string> terms;
  for (std::size_t i = 0; i < count; ++i)
    terms.push_back(fmt::format(fmt::runtime(shape), first + i));
  while (terms.size() > 1) {
    std::vector<std::string> joined;
    for (std::size_t i = 0; i < terms.size(); i += 2) {
      joined.push_back(i + 1 < terms.size() ? fmt::format("p({}, {})", terms[i], terms[i + 1])
                                            : terms[i]);
    }
    terms = std::move(joined);
  }
  return terms.front();
}

// Encoding into a signature may bury a variable, so the plainest cycle is written in it directly.
std::string plainest_cycle(const Restrictions& restrictions) {
  if (restrictions.signature) {
    for (const auto& symbol : *restrictions.signature) {
      if (symbol.arity > 0)
        return fmt::format("{}(u{})", symbol.token, repeated(", u", symbol.arity - 1));
    }
  }
  return "p(u, u)";
}

bool has_laws_for(const Cause& cause, Laws laws) {
  return ((cause.needs & trait::commutative) == 0 || is_commutative(laws)) &&
         ((cause.needs & trait::associative) == 0 || is_associative(laws)) &&
         ((cause.needs & trait::unit) == 0 || laws == Laws::acu);
}

// A slip that shows in one of these ways shows in the others on other pairs.
Symptoms with_kin(Symptoms symptoms) {
  if ((symptoms & symptom::silent) != 0) symptoms |= symptom::silent;
  if ((symptoms & symptom::wrong) != 0) symptoms |= symptom::accepted;
  return symptoms;
}

}  // namespace

// What the capitals in a cause's pairs stand for:
//   F     a declared symbol
//   S     a term with the variable u as each of its arguments
//   D, U  the way down and back up a term that is deeper than any path of the failure in hand
//   X, Y  shallow terms with that many variables, Y's each one further on; C, with constants
struct ConfirmedCauses::Fillers {
  std::map<char, std::string> texts;
  const TestOptions& options;

  Fillers(const Traits& traits, const TestOptions& test_options) : options(test_options) {
    const std::size_t length = 2 * (traits.depth + traits.variables);
    // The pairs' own names must stay free of laws.
    for (const SpeltDeclaration& declaration : options.record.theory) {
      for (const std::string& name : {declaration.symbol, declaration.unit}) {
        if (name.size() == 1 && name[0] >= 'a' && name[0] < 'u') texts[name[0]] = name + "free";
      }
    }
    texts['D'] = filled(repeated("h(", length));
    texts['U'] = repeated(")", length);
    texts['X'] = filled(bush("v{}", 1, length));
    texts['Y'] = filled(bush("v{}", 2, length));
    texts['C'] = filled(bush("c", 1, length));
    texts['S'] = plainest_cycle(options.restrictions);
  }

  [[nodiscard]] std::string filled(std::string_view pattern) const {
    std::string text;
    for (const char one : pattern) {
      const auto filler = texts.find(one);
      text += filler == texts.end() ? std::string(1, one) : filler->second;
    }
    return text;
  }

  // Without those that the unifier is not meant for.
  [[nodiscard]] std::vector<std::string> pairs(std::string_view list) const {
    std::vector<std::string> found;
    while (!list.empty()) {
      const std::string_view pattern = list.substr(0, list.find(';'));
      list.remove_prefix(std::min(list.size(), pattern.size() + 1));
      std::optional<std::string> pair =
          adapted(filled(pattern.substr(pattern.find_first_not_of(' '))), options);
      if (pair) found.push_back(std::move(*pair));
    }
    return found;
  }
};

// The entry has no example if the cause is not borne out. Another cause may spoil a pair
// that should pass, but must not account for all those that fail.
ConfirmedCauses::Entry ConfirmedCauses::bear_out(const Cause& cause, const Fillers& fillers,
                                                 Examiner& examiner) const {
  Entry entry{&cause};
  std::size_t unexplained = 0;
  const auto shows_it = [&](const std::string& pair) {
    const Trial* trial = examiner.observe(pair);
    if (trial == nullptr || !trial->shows(cause.shows)) return false;
    if (cause.binds_nothing && trial->answer != "{}" && trial->answer != "[]") return false;
    const Failure failure(*trial);
    if (failure.traits.has(cause.needs) && accounting_for(failure) == nullptr) {
      entry.seen |= trial->symptom;
      if (unexplained++ == 0) entry.example = trial;
    }
    return true;
  };
  const auto is_new = [&](const std::string& pair) {
    const std::size_t before = unexplained;
    return shows_it(pair) && unexplained > before;
  };
  const auto passes = [&](const std::string& pair) {
    const Trial* trial = examiner.observe(pair);
    return trial != nullptr && (!trial->fails() || accounting_for(Failure(*trial)) != nullptr);
  };
  const bool holds =
      std::ranges::all_of(fillers.pairs(cause.all_fail), shows_it) &&
      (cause.some_fail.empty() || std::ranges::any_of(fillers.pairs(cause.some_fail), is_new)) &&
      unexplained > 0 && std::ranges::all_of(fillers.pairs(cause.all_pass), passes);
  return holds ? entry : Entry{&cause};
}

void ConfirmedCauses::consider(const Cause& cause, std::span<const Failure> failures,
                               bool may_be_hidden, Examiner& examiner) {
  const TestOptions& options = examiner.options();
  if (cause.scope == (options.record.matches ? Scope::unification : Scope::matching)) return;
  if (cause.topic == (options.check.rational ? "occurs" : "infinite trees")) return;
  const auto excludes_it = [&](const Entry& one) {
    return one.cause == &cause ||
           (one.cause->topic == cause.topic && one.cause->heading != cause.heading);
  };
  if (std::ranges::any_of(entries_, excludes_it)) return;
  const auto suspect = std::ranges::find_if(failures, [&](const Failure& failure) {
    return failure.traits.has(cause.needs) && failure.trial.shows(cause.shows) &&
           (may_be_hidden || accounting_for(failure) == nullptr);
  });
  if (suspect == failures.end()) return;
  Fillers fillers(suspect->traits, options);
  const auto is_confirmed = [&] {
    const Entry entry = bear_out(cause, fillers, examiner);
    if (entry.example != nullptr) entries_.push_back(entry);
    return entry.example != nullptr;
  };
  if ((cause.needs & (trait::commutative | trait::associative | trait::unit)) == 0) {
    is_confirmed();
    return;
  }
  for (const SpeltDeclaration& declaration : options.record.theory) {
    fillers.texts['F'] = token_of_spelling(declaration.symbol);
    if (has_laws_for(cause, declaration.laws) && is_confirmed()) return;
  }
}

// The second round is for a cause that hides behind another's failures, or whose pairs were spoilt
// by one that was found later.
ConfirmedCauses::ConfirmedCauses(std::span<const Failure> failures, Examiner& examiner) {
  const double until = examiner.after_share(0.6);
  for (int round = 0; round < 2; ++round) {
    for (const Cause& cause : causes()) {
      if (examiner.timer().now() < until) consider(cause, failures, round > 0, examiner);
    }
  }
}

const Cause* ConfirmedCauses::accounting_for(const Failure& failure) const {
  // Where a right unifier may be slow, a time-out is no sign of a slip that was not seen to hang.
  const Trial& trial = failure.trial;
  const bool may_be_slow =
      trial.shows(symptom::timeout) && (is_large(trial.problem) || has_laws(trial.problem));
  // A cause that was seen to fail in just this way comes before one that only could.
  for (const Entry& entry : entries_) {
    if (failure.traits.has(entry.cause->needs) && trial.shows(entry.seen)) return entry.cause;
  }
  for (const Entry& entry : entries_) {
    const Symptoms explains = entry.cause->explains | with_kin(entry.seen);
    if (!may_be_slow && failure.traits.has(entry.cause->needs) && trial.shows(explains))
      return entry.cause;
  }
  return nullptr;
}

const Trial& ConfirmedCauses::example_of(const Cause& cause) const {
  return *std::ranges::find(entries_, &cause, &Entry::cause)->example;
}

}  // namespace tenua::diagnose
