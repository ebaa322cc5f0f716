#include "check/equational/images.hpp"

#include <algorithm>
#include <array>

namespace tenua::verify {

void Images::forget_since(std::size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) images_[trail_.back()] = no_node;
}

bool Images::may_match(Node pattern, Node subject) const {
  std::array<Goal, 32> pairs;
  pairs[0] = {pattern, subject};
  for (std::size_t done = 0, count = 1; done < count; ++done) {
    const auto [one, other] = pairs[done];
    if (of(one) != no_node) {
      if (of(one) != other) return false;
      continue;
    }
    if (forms_.is_variable(one) || forms_.can_collapse(one)) continue;
    if (forms_.label(one) != forms_.label(other)) return false;
    if (forms_.symbol(one) != nullptr) continue;
    for (std::size_t index = 0; index < forms_.parts(one).size() && count < pairs.size(); ++index) {
      pairs[count++] = {forms_.parts(one)[index].node, forms_.parts(other)[index].node};
    }
  }
  return true;
}

bool Images::is_one_summand(Node pattern, const Symbol& sum) const {
  const auto keeps_other_head = [&](const Part& part) {
    return !forms_.is_variable(part.node) && !forms_.can_collapse(part.node) &&
           forms_.label(part.node) != sum.label && part.node != sum.unit;
  };
  // An argument that keeps its head cannot vanish, so nothing else is left of a collapse.
  return forms_.can_collapse(pattern) ? std::ranges::any_of(forms_.parts(pattern), keeps_other_head)
                                      : keeps_other_head({pattern});
}

bool Images::assign(Goal goal, std::vector<Goal>& goals, std::vector<Goal>& stuck) {
  const auto [pattern, subject] = goal;
  if (of(pattern) != no_node) return of(pattern) == subject;
  if (pattern >= images_.size()) images_.resize(forms_.mark(), no_node);
  trail_.push_back(pattern);
  images_[pattern] = subject;
  if (forms_.is_variable(pattern)) return true;
  if (forms_.label(pattern) != forms_.label(subject) && !forms_.can_collapse(pattern)) return false;
  if (forms_.symbol(pattern) != nullptr) {
    stuck.push_back(goal);
    return true;
  }
  for (std::size_t index = forms_.parts(pattern).size(); index-- > 0;) {
    goals.push_back({forms_.parts(pattern)[index].node, forms_.parts(subject)[index].node});
  }
  return true;
}

Images::Result Images::reduce_pair(Goal goal, std::vector<Goal>& goals) const {
  const std::span<const Part> patterns = forms_.parts(goal.pattern);
  const std::span<const Part> subjects = forms_.parts(goal.subject);
  const auto fits = [&](std::size_t first) {
    return may_match(patterns[0].node, subjects[first].node) &&
           may_match(patterns[1].node, subjects[1 - first].node);
  };
  const bool is_straight = fits(0);
  const bool is_swapped = subjects[0] != subjects[1] && patterns[0] != patterns[1] && fits(1);
  if (is_straight == is_swapped) return is_straight ? Result::stuck : Result::failed;
  goals.push_back({patterns[0].node, subjects[is_swapped ? 1 : 0].node});
  goals.push_back({patterns[1].node, subjects[is_swapped ? 0 : 1].node});
  return Result::reduced;
}

Images::Result Images::add_rest(const Symbol& sum, std::span<const Part> patterns,
                                std::span<const Part> subjects, std::vector<Goal>& goals) {
  const Goal rest{forms_.make(sum.label, patterns), forms_.make(sum.label, subjects)};
  if (rest.pattern == no_node || rest.subject == no_node) {
    return rest.pattern == rest.subject ? Result::reduced : Result::failed;
  }
  goals.push_back(rest);
  return Result::reduced;
}

Images::Result Images::reduce_multiset(Goal goal, std::vector<Goal>& goals) {
  const Symbol& sum = *forms_.symbol(goal.pattern);
  const auto is_known = [&](const Part& part) { return of(part.node) != no_node; };
  if (std::ranges::none_of(forms_.parts(goal.pattern), is_known)) return Result::stuck;
  Parts patterns;
  Parts subjects = forms_.summands(goal.subject, sum);
  for (const Part& part : forms_.parts(goal.pattern)) {
    if (!is_known(part)) {
      patterns.push_back(part);
      continue;
    }
    for (const auto& [node, times] : forms_.summands(of(part.node), sum)) {
      const auto found = std::ranges::lower_bound(subjects, node, {}, &Part::node);
      if (found == subjects.end() || found->node != node || found->times / part.times < times) {
        return Result::failed;
      }
      found->times -= times * part.times;
    }
  }
  return add_rest(sum, patterns, subjects, goals);
}

// Strikes out what is known at the front. A sequence is only ever cut there.
Images::Result Images::reduce_sequence(Goal goal, std::vector<Goal>& goals) {
  const Symbol& sum = *forms_.symbol(goal.pattern);
  const Node front = forms_.parts(goal.pattern)[0].node;
  if (of(front) == no_node && !is_one_summand(front, sum)) return Result::stuck;
  const Parts all_patterns = forms_.summands(goal.pattern, sum);
  const Parts all_subjects = forms_.summands(goal.subject, sum);
  std::span<const Part> patterns = all_patterns;
  std::span<const Part> subjects = all_subjects;
  for (; !patterns.empty(); patterns = patterns.subspan(1)) {
    if (subjects.empty()) return Result::failed;
    const Node pattern = patterns[0].node;
    if (of(pattern) != no_node) {
      const Parts image = forms_.summands(of(pattern), sum);
      if (std::ranges::mismatch(image, subjects).in1 != image.end()) return Result::failed;
      subjects = subjects.subspan(image.size());
    } else if (is_one_summand(pattern, sum)) {
      goals.push_back({pattern, subjects[0].node});
      subjects = subjects.subspan(1);
    } else {
      break;
    }
  }
  return add_rest(sum, patterns, subjects, goals);
}

bool Images::propagate(std::vector<Goal>& goals, std::vector<Goal>& stuck) {
  while (!goals.empty()) {
    while (!goals.empty()) {
      forms_.budget().spend();
      const Goal goal = goals.back();
      goals.pop_back();
      if (!assign(goal, goals, stuck)) return false;
    }
    std::size_t kept = 0;
    for (const Goal& goal : stuck) {
      forms_.budget().spend(forms_.parts(goal.pattern).size());
      const Laws laws = forms_.symbol(goal.pattern)->laws;
      const Result result = laws == Laws::c   ? reduce_pair(goal, goals)
                            : laws == Laws::a ? reduce_sequence(goal, goals)
                                              : reduce_multiset(goal, goals);
      if (result == Result::failed) return false;
      if (result == Result::stuck) stuck[kept++] = goal;
    }
    stuck.resize(kept);
  }
  return true;
}

}  // namespace tenua::verify
