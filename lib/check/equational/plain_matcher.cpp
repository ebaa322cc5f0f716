#include "check/equational/plain_matcher.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace tenua::verify {

void PlainMatcher::start(Node pattern, Node subject) {
  images_.forget_since(0);
  choices_.clear();
  choices_.push_back({forms_.mark(), 0, {}, 0, {pattern, {subject}}});
}

bool PlainMatcher::matches(Node pattern, Node subject) {
  const Node mark = forms_.mark();
  start(pattern, subject);
  const bool has_one = next();
  forms_.forget_since(mark);
  return has_one;
}

// Without this count, n arguments f(...) against n - 1 would fail only after (n - 1)! tries.
bool PlainMatcher::has_enough_heads(Goal goal, const Parts& subjects) const {
  std::map<Label, std::uint64_t> wanted;
  std::uint64_t least = 0;
  const Symbol& sum = *forms_.symbol(goal.pattern);
  for (const auto& [node, times] : forms_.parts(goal.pattern)) {
    if (sum.unit == no_node || images_.is_one_summand(node, sum)) least = count_sum(least, times);
    if (!forms_.is_variable(node) && !forms_.can_collapse(node))
      wanted[forms_.label(node)] += times;
  }
  for (const auto& [node, times] : subjects) {
    least -= std::min(least, times);
    const auto found = wanted.find(forms_.label(node));
    if (found != wanted.end()) found->second -= std::min(found->second, times);
  }
  return least == 0 && std::ranges::all_of(wanted, [](const auto& one) { return one.second == 0; });
}

// None if every argument could take several summands.
std::optional<PlainMatcher::Options> PlainMatcher::options_in_multiset(Goal goal) {
  constexpr std::size_t most_looks = 4096;
  constexpr std::size_t least_patterns = 8;
  const Symbol& sum = *forms_.symbol(goal.pattern);
  std::optional<Options> best;
  Parts subjects;
  std::size_t looks = 0;
  std::map<std::vector<Node>, std::uint64_t> demands;  // of the patterns that have the same options
  for (const auto& [pattern, times] : forms_.parts(goal.pattern)) {
    if (!images_.is_one_summand(pattern, sum)) continue;
    if (!best) subjects = forms_.summands(goal.subject, sum);
    Options options{pattern};
    std::uint64_t supply = 0;
    for (const Part& part : subjects) {
      if (part.times < times || !images_.may_match(pattern, part.node)) continue;
      options.images.push_back(part.node);
      supply = count_sum(supply, part.times);
    }
    std::uint64_t& demand = demands[options.images];
    demand = count_sum(demand, times);
    if (demand > supply) return Options{pattern};
    if (!best || options.count() < best->count()) best = std::move(options);
    looks += subjects.size();
    if (best->count() <= 1 || looks > std::max(most_looks, least_patterns * subjects.size())) break;
  }
  forms_.budget().spend(looks);
  if (best && best->count() > 1 && !has_enough_heads(goal, subjects)) best->images.clear();
  return best;
}

// The first argument takes a prefix. Placing each of the others as far right as it could stand
// bounds that, and ends a hopeless search at once.
PlainMatcher::Options PlainMatcher::options_in_sequence(Goal goal) {
  const Symbol& sum = *forms_.symbol(goal.pattern);
  const std::span<const Part> patterns = forms_.parts(goal.pattern);
  const std::span<const Part> subjects = forms_.parts(goal.subject);
  forms_.budget().spend(patterns.size() + subjects.size());
  Options options{patterns[0].node, {}, {}, goal.subject};
  const auto may_stand = [&](Node pattern, std::size_t place) {
    const Node image = images_.of(pattern);
    if (image != no_node && forms_.label(image) == sum.label) {
      return forms_.parts(image)[0] == subjects[place];
    }
    return (image == no_node && !images_.is_one_summand(pattern, sum)) ||
           images_.may_match(pattern, subjects[place].node);
  };
  const Node last = patterns.back().node;
  if (images_.is_one_summand(last, sum) && !may_stand(last, subjects.size() - 1)) return options;
  std::size_t place = subjects.size();
  for (std::size_t index = patterns.size() - 1; index > 0; --index) {
    do {
      if (--place == 0) return options;
    } while (!may_stand(patterns[index].node, place));
  }
  for (; place > 0; --place) {
    if (may_stand(patterns[1].node, place)) options.lengths.push_back(place);
  }
  return options;
}

std::optional<PlainMatcher::Options> PlainMatcher::options_for(Goal goal) {
  const Laws laws = forms_.symbol(goal.pattern)->laws;
  if (laws == Laws::a) return options_in_sequence(goal);
  if (laws != Laws::c) return options_in_multiset(goal);
  const std::span<const Part> subjects = forms_.parts(goal.subject);
  return Options{forms_.parts(goal.pattern)[0].node, {subjects[1].node, subjects[0].node}};
}

void PlainMatcher::choose() {
  struct System {
    std::vector<Goal> goals;
    double log_ways = 0;  // a rough guess
  };
  std::map<const Symbol*, System> systems;
  std::optional<Options> best;
  for (const Goal& goal : stuck_) {
    std::optional<Options> options = options_for(goal);
    if (!options) {
      System& system = systems[forms_.symbol(goal.pattern)];
      system.goals.push_back(goal);
      const bool is_sum = forms_.label(goal.subject) == forms_.label(goal.pattern);
      system.log_ways += std::log(static_cast<double>(forms_.parts(goal.pattern).size())) *
                         static_cast<double>(is_sum ? forms_.parts(goal.subject).size() : 1);
    } else if (!best || options->count() < best->count()) {
      best = std::move(options);
      if (best->count() <= 1) break;
    }
  }
  Choice choice{forms_.mark(), images_.mark(), stuck_,
                choices_.empty() ? 0 : choices_.back().bytes};
  const auto easiest = std::ranges::min_element(
      systems, {}, [](const auto& entry) { return entry.second.log_ways; });
  if (best && (easiest == systems.end() ||
               static_cast<double>(best->count()) <= std::exp(easiest->second.log_ways))) {
    choice.options = std::move(*best);
  } else {
    choice.distribution =
        std::make_unique<Distribution>(forms_, *easiest->first, easiest->second.goals);
  }
  choice.bytes += sizeof(Choice) + (stuck_.size() + choice.options.count()) * sizeof(Goal);
  forms_.budget().hold(choice.bytes);
  choices_.push_back(std::move(choice));
}

bool PlainMatcher::take_next(Choice& choice) {
  images_.forget_since(choice.image_mark);
  forms_.forget_since(choice.node_mark);
  goals_.clear();
  stuck_ = choice.stuck;
  if (choice.distribution) return choice.distribution->next(goals_);
  Options& options = choice.options;
  if (options.count() == 0) return false;
  if (options.lengths.empty()) {
    goals_.push_back({options.pattern, options.images.back()});
    options.images.pop_back();
    return true;
  }
  const std::span<const Part> prefix = forms_.parts(options.sequence).first(options.lengths.back());
  options.lengths.pop_back();
  goals_.push_back({options.pattern, forms_.make(forms_.label(options.sequence),
                                                 Parts(prefix.begin(), prefix.end()))});
  return true;
}

bool PlainMatcher::next() {
  while (!choices_.empty()) {
    if (!take_next(choices_.back())) {
      choices_.pop_back();
    } else if (images_.propagate(goals_, stuck_)) {
      if (stuck_.empty()) return true;
      choose();
    }
  }
  return false;
}

}  // namespace tenua::verify
