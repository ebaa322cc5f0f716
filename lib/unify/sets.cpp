#include "unify/sets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "term/theory.hpp"
#include "unify/equational/minimal.hpp"
#include "unify/equational/stickel.hpp"
#include "unify/equational/tuned.hpp"
#include "unify/match/syntactic.hpp"

namespace tenua {
namespace {

const Algorithm& algorithm_of(const SetOptions& options) {
  return options.algorithm != nullptr ? *options.algorithm : default_algorithm();
}

void require_taken(const Problem& problem, const SetOptions& options) {
  const std::string refusal = set_refusal(algorithm_of(options), problem);
  if (!refusal.empty()) throw std::invalid_argument(refusal);
}

// A plain problem is for the algorithm itself.
void find_only_unifier(Problem& problem, AnswerSet& set, const SetOptions& options) {
  Substitution unifier;
  const auto algorithm = algorithm_of(options).make({false, options.is_late, options.max_bytes});
  if (algorithm->unify(problem, unifier) != Outcome::unified) return set.reset(Outcome::fail);
  set.reset(Outcome::unified);
  Former().shape(problem, unifier, options.form, options.max_bytes / 8, set.members.emplace_back());
  if (set.members.front().outcome != Outcome::unified) throw OutOfMemory();
}

}  // namespace

std::string set_refusal(const Algorithm& algorithm, const Problem& problem) {
  if (problem.is_matching()) {
    if (algorithm.knows == Knows::laws_and_matching) return {};
    return fmt::format("{} does not match; --algo fast does", algorithm.name);
  }
  for (const Declaration& one : problem.declarations()) {
    if (one.laws != Laws::a) continue;
    return fmt::format(
        "no algorithm unifies under a({}), since the set can be infinite; matching (<=?) works",
        problem.spelling(one.symbol));
  }
  if (problem.declarations().empty() || algorithm.knows != Knows::free_symbols) return {};
  const Declaration& first = problem.declarations().front();
  return fmt::format("{} does not know that {} is {}; --algo fast and --algo stickel do",
                     algorithm.name, problem.spelling(first.symbol),
                     first.laws == Laws::c ? "commutative" : "associative and commutative");
}

class SetUnifier::Work {
 public:
  explicit Work(const SetOptions& options)
      : options_(options),
        limits_{options.is_late != nullptr ? options.is_late : &never_late_, options.max_bytes},
        is_tuned_(algorithm_of(options).knows == Knows::laws_and_matching) {}

  void start(Problem& problem, Trace* trace) {
    probe_.start(trace);
    problem_ = &problem;
    given_ = 0;
    is_cut_short_ = false;
    values_.resize(problem.own_variables());
    std::iota(values_.begin(), values_.end(), 0);
    source_ = Source::one_pass;
    if (!problem.is_matching() || !problem.declarations().empty()) load(is_tuned_);
  }

  bool next() {
    // One pass has no second member, so its set is complete whatever the limit.
    is_cut_short_ = given_ > 0 && given_ == options_.first && source_ != Source::one_pass;
    if (given_ == 0 && options_.minimal) minimize_if_needed();
    if (is_cut_short_ || !find()) return false;
    ++given_;
    work_.tell("{} {} is found", problem_->is_matching() ? "matcher" : "unifier", given_);
    return true;
  }

  void write(Answer& member) {
    if (source_ == Source::one_pass) {
      member = only_matcher_;
    } else if (source_ == Source::minimal_set) {
      minimal_.list_values(given_ - 1, values_);
      work_.exporter.write(minimal_.bindings(), values_, options_.form, member);
    } else {
      work_.exporter.write(work_.bindings, values_, options_.form, member);
    }
  }

  std::string count() {
    if (source_ == Source::matcher) return count_matchers();
    minimize_if_needed();
    if (source_ == Source::search && is_tuned_) return tuned_.count();
    while (find()) ++given_;
    return std::to_string(given_);
  }

  [[nodiscard]] bool is_cut_short() const { return is_cut_short_; }
  [[nodiscard]] std::uint64_t steps() const { return probe_.steps(); }
  [[nodiscard]] std::uint64_t used_bytes() const { return limits_.used_bytes; }

 private:
  enum class Source : std::uint8_t { search, minimal_set, matcher, one_pass };

  modulo::Search& search() {
    if (is_tuned_) return tuned_;
    return stickel_;
  }

  // To unify with a ground term is to match, and the matcher needs no basis, which can be huge.
  void load(bool may_match) {
    const auto [left, right] = work_.load(*problem_);
    const bool matches = may_match && matcher_.start_if_one_sided(*problem_, left, right);
    source_ = matches ? Source::matcher : Source::search;
    if (!matches) search().start(*problem_, left, right);
  }

  // A formula needs that basis, so it is tried only if there are many.
  std::string count_matchers() {
    constexpr std::uint64_t many = 1000;
    const auto is_sequence = [](const Declaration& one) { return one.laws == Laws::a; };
    while (given_ < many && find()) ++given_;
    if (given_ < many) return std::to_string(given_);
    if (std::ranges::none_of(problem_->declarations(), is_sequence)) {
      load(false);
      if (tuned_.is_elementary()) return tuned_.count();
      load(true);
      given_ = 0;
    }
    while (find()) ++given_;
    return std::to_string(given_);
  }

  // Matchers are all different and bind to the subject's own terms, so their set is minimal.
  void minimize_if_needed() {
    if (source_ != Source::search || search().is_elementary()) return;
    source_ = Source::minimal_set;
    minimal_.reset(work_.graph);
    std::uint64_t found = 0;
    for (; search().next(); ++found) minimal_.add(work_.bindings);
    minimal_.finish();
    work_.tell("{} of {} unifiers are instances of others", found - minimal_.size(), found);
  }

  bool find() {
    if (source_ == Source::search) return search().next();
    if (source_ == Source::matcher) return matcher_.next();
    if (source_ == Source::minimal_set) return given_ < minimal_.size();
    return given_ == 0 && match_syntactically(*problem_, probe_, substitution_, only_matcher_);
  }

  const std::atomic<bool> never_late_ = false;
  SetOptions options_;
  Limits limits_;
  bool is_tuned_;
  modulo::Probe probe_{limits_};
  modulo::Workspace work_{probe_};
  modulo::Tuned tuned_{work_};
  modulo::Stickel stickel_{work_};
  modulo::Matcher matcher_{work_, true};
  modulo::MinimalSet minimal_{probe_};
  Vector<modulo::Node> values_{probe_.memory()};
  Substitution substitution_;
  Answer only_matcher_;
  Problem* problem_ = nullptr;
  Source source_ = Source::search;
  std::uint64_t given_ = 0;
  bool is_cut_short_ = false;
};

SetUnifier::SetUnifier(const SetOptions& options) : work_(std::make_unique<Work>(options)) {}
SetUnifier::~SetUnifier() = default;

void SetUnifier::start(Problem& problem, Trace* trace) { work_->start(problem, trace); }
bool SetUnifier::next() { return work_->next(); }
void SetUnifier::write(Answer& member) { work_->write(member); }
bool SetUnifier::is_cut_short() const { return work_->is_cut_short(); }
std::string SetUnifier::count() { return work_->count(); }
std::uint64_t SetUnifier::steps() const { return work_->steps(); }
std::uint64_t SetUnifier::used_bytes() const { return work_->used_bytes(); }

void find_unifiers(Problem& problem, AnswerSet& set, const SetOptions& options) {
  require_taken(problem, options);
  if (problem.is_syntactic()) return find_only_unifier(problem, set, options);
  SetUnifier unifier(options);
  unifier.start(problem);
  set.reset(Outcome::fail);
  std::uint64_t bytes = 0;  // of the members, beside their cells
  while (unifier.next()) {
    Answer& member = set.members.emplace_back();
    unifier.write(member);
    bytes += 2 * sizeof(Answer) + member.bindings.capacity() * sizeof(Binding);
    if (bytes + sizeof(detail::Cell) * problem.cell_count() > options.max_bytes)
      throw OutOfMemory();
    set.outcome = Outcome::unified;
  }
  set.is_complete = !unifier.is_cut_short();
}

std::string count_unifiers(Problem& problem, const SetOptions& options) {
  require_taken(problem, options);
  if (problem.is_syntactic()) {
    SetOptions brief = options;
    brief.form = Form::triangular;
    AnswerSet set;
    find_only_unifier(problem, set, brief);
    return std::to_string(set.members.size());
  }
  SetUnifier unifier(options);
  unifier.start(problem);
  return unifier.count();
}

}  // namespace tenua
