#include "diagnose/faults.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <tuple>

#include "diagnose/headings.hpp"
#include "diagnose/history.hpp"

namespace tenua::diagnose {
namespace {

constexpr std::uint32_t modest_size = 32;  // symbols
constexpr std::string_view size_need = "size";
constexpr std::string_view names_need = "long names";

// Such as "KeyError", without the part of the message that varies.
std::string error_kind(const Trial& trial) {
  if (!trial.shows(symptom::crash)) return "";
  std::string kind = trial.last_words.substr(0, trial.last_words.find(':'));
  std::erase_if(kind, [](char one) { return one >= '0' && one <= '9'; });
  return kind.substr(0, 40);
}

bool is_costly(const Trial& trial) { return !trial.trouble.empty(); }

// What a smallest failing problem needs, as far as that tells one slip from another.
std::string need_of(const Failure& smallest, const TestOptions& options) {
  const auto& [trial, traits] = smallest;
  if (trial.shows(symptom::garbled)) return "protocol";
  if (traits.has(trait::long_paths) || traits.has(trait::wide) || trial.size > modest_size)
    return std::string(size_need);
  if (traits.has(trait::overloaded)) return "two arities";
  if (!options.record.theory.empty()) {
    if (trial.shows(symptom::missed | symptom::incomplete)) return "lost unifiers";
  } else if (options.record.matches) {
    if (traits.has(trait::right_variable)) return "a variable in the subject";
  } else {
    if (traits.has(trait::long_names) && !options.restrictions.signature)
      return std::string(names_need);
    if (traits.has(trait::reuse)) return "a bound variable";
    if (traits.has(trait::cycle) && !options.check.rational) return "a cycle";
    if (traits.has(trait::link)) return "linked variables";
  }
  if (trial.shows(symptom::accepted | symptom::wrong | symptom::unresolved))
    return "wrong bindings";
  return fmt::format("symptom {} {}", trial.symptom, error_kind(trial));
}

class Grouping {
 public:
  // The failures come smallest first.
  Grouping(std::span<const Failure> failures, Examiner& examiner)
      : examiner_(examiner),
        was_distrusted_(examiner.is_distrusted()),
        causes_(failures, examiner) {
    std::map<std::tuple<const Cause*, Symptoms, Outcome, std::string>, std::size_t> places;
    for (const Failure& failure : failures) {
      const Cause* cause = causes_.accounting_for(failure);
      const Trial& trial = failure.trial;
      const auto [place, is_new] =
          places.try_emplace({cause, trial.symptom, trial.right, error_kind(trial)}, sorts_.size());
      if (is_new) sorts_.push_back({cause, {}});
      sorts_[place->second].members.push_back(&failure);
    }
  }

  // Returns false, with nothing done, on finding out that one process cannot be trusted with
  // several pairs.
  bool run() {
    for (std::size_t index = 0; index < sorts_.size(); ++index) {
      treat(sorts_[index], examiner_.after_share(0.7 / static_cast<double>(std::min<std::size_t>(
                                                           sorts_.size() - index, 4))));
      if (examiner_.is_distrusted() != was_distrusted_) return false;
    }
    join_unfinished();
    if (was_distrusted_ || std::ranges::all_of(groups_, [&](const auto& entry) {
          return fails_afresh(entry.second.fault.example);
        }))
      return true;
    examiner_.distrust();
    return false;
  }

  void add_faults(Diagnosis& diagnosis) {
    for (auto& [need, group] : groups_) {
      if (!confirm_hang(group)) {
        diagnosis.undecided += group.fault.count;
        continue;
      }
      if (!group.fault.is_named) group.fault.heading = heading_of(group.fault.example);
      diagnosis.faults.push_back(std::move(group.fault));
    }
  }
  std::vector<Trial> take_innocent() { return std::move(innocent_); }

 private:
  struct Sort {
    const Cause* cause;
    std::vector<const Failure*> members;
  };
  struct Group {
    Fault fault;
    bool is_settled = false;  // by a cause, or by a shrinking that got to its end
    Symptoms symptoms = symptom::none;
    Symptoms typical = symptom::any;  // of its cause; the plainest, if several have one heading
    const Trial* certain = nullptr;   // its smallest member that is no hasty time-out
  };

  // Null if the failure did not come again.
  Group* group_of_sample(const Failure& sample, double until) {
    const Trial* again = examiner_.observe(sample.trial.problem);
    if (again != nullptr && !again->fails_like(sample.trial)) {
      if (is_stray_output(sample.trial)) {
        Group& group = groups_[need_of(sample, examiner_.options())];
        offer_example(group, sample.trial);
        return &group;
      }
      // Either of two results may be a time-out just because the machine was busy.
      if (!was_distrusted_ && !sample.trial.is_hasty && !again->is_hasty) return distrust();
      if (!again->fails()) return nullptr;
    }
    const Trial& start = again != nullptr && !again->is_hasty ? *again : sample.trial;
    const auto is_alike = [&](const Trial& trial) {
      return trial.fails_like(start) && error_kind(trial) == error_kind(start);
    };
    const auto [trial, is_minimal] = examiner_.shrink(start, is_alike, until);
    const Failure smallest(trial);
    if (const Cause* cause = causes_.accounting_for(smallest)) return &group_of(*cause, trial);
    Group& group = groups_[need_of(plainest_from(smallest, until), examiner_.options())];
    group.is_settled |= is_minimal;
    offer_example(group, trial);
    return &group;
  }

  // A time-out that followed the program's speed proves no hang by itself.
  bool confirm_hang(Group& group) {
    Trial& example = group.fault.example;
    if (!example.is_hasty) return true;
    std::optional<Trial> trial;
    if (group.certain == nullptr || group.certain->problem != example.problem) {
      trial = examiner_.replay({}, example.problem, true);
    }
    if (trial && trial->fails() && !trial->is_hasty) {
      example = *trial;
    } else if (group.certain != nullptr) {
      example = *group.certain;
    }
    return !example.is_hasty;
  }

  bool fails_afresh(const Trial& example) {
    if (is_stray_output(example) || example.is_hasty) return true;
    const Trial* fresh = examiner_.observe_fresh(example.problem);
    return fresh == nullptr || fresh->is_hasty || fresh->fails_like(example);
  }

  Group* distrust() {
    examiner_.distrust();
    return nullptr;
  }

  // A reduction may make a cycle or a second arity out of nothing, and so find another fault.
  Failure plainest_from(const Failure& smallest, double until) {
    if (smallest.trial.shows(symptom::garbled)) return smallest;
    const std::uint32_t foreign = (trait::cycle | trait::overloaded) & ~smallest.traits.bits;
    const auto is_unexplained = [&](const Trial& trial) {
      if (!trial.shows(symptom::any)) return false;
      const Failure failure(trial);
      return (failure.traits.bits & foreign) == 0 && causes_.accounting_for(failure) == nullptr;
    };
    return Failure(examiner_.shrink(smallest.trial, is_unexplained, until).trial);
  }

  Group& group_of(const Cause& cause, const Trial& example) {
    Group& group = groups_[fmt::format("cause {}", cause.topic)];
    group.fault.heading = cause.heading;
    group.fault.hint = cause.hint;
    group.fault.is_named = group.is_settled = true;
    group.typical = std::min(group.typical, cause.shows);
    offer_example(group, example);
    // A remote effect of the slip would not show what the heading says.
    if (!group.fault.example.shows(cause.shows)) offer_example(group, causes_.example_of(cause));
    return group;
  }

  // An answer says more than silence, and a small pair more than a large one.
  static void offer_example(Group& group, const Trial& trial) {
    const auto rank = [&](const Trial& one) {
      return std::tuple(!one.shows(group.typical), one.size, one.shows(symptom::silent));
    };
    if (group.symptoms == symptom::none || rank(trial) < rank(group.fault.example))
      group.fault.example = trial;
    group.symptoms |= trial.symptom;
  }

  // The smallest member first, and then larger ones, behind which another fault may hide.
  static std::set<std::size_t> samples_of(const Sort& sort) {
    const std::size_t count = sort.members.size();
    if (!is_costly(sort.members.front()->trial)) {
      if (sort.cause != nullptr) return {0, count / 4, count / 2};
      return {0, count / 8, count / 4, count / 2, 3 * count / 4, 7 * count / 8};
    }
    return {0, sort.cause != nullptr ? 0 : count / 2};
  }

  // Each member goes with its cause, or else with the nearest smaller sample.
  void treat(const Sort& sort, double until) {
    const std::set<std::size_t> samples = samples_of(sort);
    Group* latest = nullptr;
    for (std::size_t index = 0; index < sort.members.size(); ++index) {
      const Failure& member = *sort.members[index];
      const bool is_sample =
          latest == nullptr || (samples.contains(index) && examiner_.timer().now() < until);
      // The time for a sample is cut, so that one large pair does not keep the user waiting.
      const double sample_until =
          std::min(until, examiner_.timer().now() + (sort.cause != nullptr && index > 0 ? 1 : 3));
      Group* group = latest;
      if (is_sample) group = group_of_sample(member, sample_until);
      if (examiner_.is_distrusted() != was_distrusted_) return;
      if (group == nullptr) {
        innocent_.push_back(member.trial);
        continue;
      }
      if (!is_sample && sort.cause != nullptr && !group->fault.is_named && index > 0 &&
          has_group(*sort.cause)) {
        group = &group_of(*sort.cause, member.trial);
      }
      if (is_sample) latest = group;
      ++group->fault.count;
      if (group->certain == nullptr && !member.trial.is_hasty) group->certain = &member.trial;
    }
  }

  [[nodiscard]] bool has_group(const Cause& cause) const {
    return groups_.contains(fmt::format("cause {}", cause.topic));
  }

  // Whoever lets a cycle in will follow it for ever on another pair, or let it in by other ways.
  static bool follows_from(const Group& effect, const Group& source) {
    const Trial& example = effect.fault.example;
    if (effect.fault.is_named || example.size < source.fault.example.size) return false;
    const bool loops = example.shows(symptom::endless);
    if (source.fault.example.shows(symptom::circular))
      return loops && traits_of(example.problem).has(trait::link);
    const bool lets_cycles_in = source.fault.example.shows(symptom::accepted) &&
                                source.fault.example.right == Outcome::cycle;
    return lets_cycles_in && (loops || example.shows(symptom::accepted)) &&
           traits_of(example.problem).has(trait::cycle);
  }

  // A pair says nothing about what it needs if it is large only because the time ran out, or
  // because the shrinker gives long names only to many variables.
  void join_unfinished() {
    for (auto one = groups_.begin(); one != groups_.end();) {
      const auto is_host = [&](const auto& entry) {
        const auto& [need, other] = entry;
        if (need == one->first) return false;
        if (follows_from(one->second, other)) return true;
        if ((other.symptoms & one->second.symptoms) == 0) return false;
        if (one->first == size_need && need == names_need) return true;
        return !one->second.is_settled &&
               (other.is_settled || other.fault.example.size < one->second.fault.example.size);
      };
      const auto host = std::ranges::find_if(groups_, is_host);
      if (host == groups_.end()) {
        ++one;
        continue;
      }
      host->second.fault.count += one->second.fault.count;
      if (host->second.certain == nullptr) host->second.certain = one->second.certain;
      one = groups_.erase(one);
    }
  }

  Examiner& examiner_;
  bool was_distrusted_;
  ConfirmedCauses causes_;
  std::vector<Sort> sorts_;
  std::map<std::string, Group> groups_;
  std::vector<Trial> innocent_;
};

// Shrinking those would only find the size at which a slow unifier meets the short time-out.
std::uint64_t remove_slow(std::vector<Failure>& failures) {
  const auto is_large_hang = [](const Failure& failure) {
    return failure.trial.shows(symptom::timeout) && !failure.trial.is_hasty &&
           is_large(failure.trial.problem);
  };
  if (std::ranges::any_of(failures, is_large_hang)) return 0;
  return std::erase_if(failures, [](const Failure& failure) {
    return failure.trial.is_hasty && is_large(failure.trial.problem);
  });
}

void add_innocent(std::vector<Trial> innocent, Examiner& examiner, Diagnosis& diagnosis) {
  diagnosis.undecided += std::erase_if(innocent, [](const Trial& trial) { return trial.is_hasty; });
  if (innocent.empty()) return;
  Fault fault = fault_of_history(std::move(innocent), examiner);
  if (fault.history.empty() && fault.count == 1 && fault.example.shows(symptom::timeout)) {
    ++diagnosis.stalls;
    return;
  }
  // A slip that depends on chance, such as the order of a hash table, is still that slip.
  const auto same = std::ranges::find_if(diagnosis.faults, [&](const Fault& other) {
    return other.example.fails_like(fault.example);
  });
  if (fault.history.empty() && same != diagnosis.faults.end()) {
    same->count += fault.count;
  } else {
    diagnosis.faults.push_back(std::move(fault));
  }
}

}  // namespace

Diagnosis find_faults(std::vector<Failure> failures, Examiner& examiner) {
  std::ranges::stable_sort(failures, {}, [](const Failure& failure) { return failure.trial.size; });
  if (std::ranges::any_of(failures,
                          [](const Failure& failure) { return shows_greeting(failure.trial); }))
    examiner.distrust();
  Diagnosis diagnosis;
  diagnosis.undecided = remove_slow(failures);
  std::vector<Trial> innocent;
  for (bool is_done = false; !is_done;) {
    if (examiner.is_distrusted()) innocent = remove_innocent(failures, examiner);
    Grouping grouping(failures, examiner);
    is_done = grouping.run();
    if (!is_done) continue;
    for (Trial& trial : grouping.take_innocent()) innocent.push_back(std::move(trial));
    grouping.add_faults(diagnosis);
  }
  add_innocent(std::move(innocent), examiner, diagnosis);
  std::ranges::stable_sort(diagnosis.faults, std::greater(), &Fault::count);
  return diagnosis;
}

}  // namespace tenua::diagnose
