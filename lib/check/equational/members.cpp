#include "check/equational/members.hpp"

#include <algorithm>

#include "check/equational/minimal_solutions.hpp"

namespace tenua::verify {
namespace {

// Below this many members, the matcher is quicker than the index.
constexpr std::size_t few_members = 8;

constexpr std::uint64_t bit_for(std::size_t number) { return std::uint64_t{1} << number % 64; }

}  // namespace

void Members::reset(bool are_matchers) {
  are_matchers_ = are_matchers;
  members_.clear();
  is_dropped_.clear();
  if (!first_alike_.empty()) first_alike_ = std::unordered_map<Node, std::size_t>();
  has_profiles_ = false;
}

// Numbers the variables by a hash of the paths that lead to them. Where two hashes are equal, two
// alike tuples may come out different, which costs only time.
Node Members::renamed(Node values) {
  if (are_matchers_ || forms_.is_ground(values)) return values;
  const std::vector<Node> subterms = forms_.subterms(values);
  std::vector<std::uint64_t> paths(subterms.size());
  std::vector<std::pair<std::uint64_t, Node>> variables;
  for (std::size_t place = 0; place < subterms.size(); ++place) {
    const Node node = subterms[place];
    if (forms_.is_variable(node)) variables.emplace_back(paths[place], node);
    const bool is_ordered = forms_.symbol(node) == nullptr;
    std::uint64_t path = scramble(paths[place] + forms_.shape(node));
    for (const Part& part : forms_.parts(node)) {
      if (is_ordered) path = scramble(path);
      paths[place_in(subterms, part.node)] += scramble(path + part.times);
    }
  }
  std::ranges::sort(variables);
  instantiator_.start(false);
  for (Variable number = 0; number < variables.size(); ++number) {
    instantiator_.bind(variables[number].second, forms_.variable(number));
  }
  return instantiator_.apply(values);
}

void Members::add(Node values) {
  members_.push_back(renamed(values));
  is_dropped_.push_back(false);
  first_alike_.try_emplace(members_.back(), members_.size() - 1);
}

// Of each leaf that is no unit.
std::vector<Members::Profile> Members::profiles_of(Node values) {
  std::map<Node, Counts> leaves;
  for (std::uint32_t value = 0; value < forms_.parts(values).size(); ++value) {
    const std::vector<Node> subterms = forms_.subterms(forms_.parts(values)[value].node);
    std::vector<std::uint64_t> counts(subterms.size());
    counts[0] = 1;
    for (std::size_t place = 0; place < subterms.size(); ++place) {
      const Node node = subterms[place];
      if (forms_.parts(node).empty() && !forms_.is_unit(node)) {
        leaves[node].emplace_back(value, counts[place]);
      }
      for (const auto& [argument, times] : forms_.parts(node)) {
        std::uint64_t& count = counts[place_in(subterms, argument)];
        const bool is_huge = counts[place] > largest_count / times;
        count = is_huge ? largest_count : std::min(largest_count, count + counts[place] * times);
      }
    }
  }
  std::vector<Profile> profiles;
  profiles.reserve(leaves.size());
  for (auto& [leaf, counts] : leaves) {
    profiles.push_back({forms_.is_variable(leaf) ? no_node : leaf, std::move(counts)});
  }
  return profiles;
}

// Whether every instance has a leaf at least that often. A variable might become a unit.
bool Members::must_show(const Profile& profile) const {
  return profile.constant != no_node || !has_units_;
}

void Members::index_profiles() {
  has_units_ = std::ranges::any_of(forms_.symbols(), [](auto one) { return one.unit != no_node; });
  profiles_.clear();
  general_.clear();
  signatures_.clear();
  profiles_in_.clear();
  std::map<Profile, std::uint32_t> numbers;
  std::size_t bytes = 0;
  for (std::size_t member = 0; member < size(); ++member) {
    if (forms_.is_ground(members_[member])) continue;
    general_.push_back(member);
    signatures_.push_back(0);
    profiles_in_.emplace_back();
    for (const Profile& profile : profiles_of(members_[member])) {
      const auto [place, is_new] = numbers.try_emplace(profile, profiles_.size());
      if (is_new) profiles_.push_back(profile);
      if (must_show(profile)) signatures_.back() |= bit_for(place->second);
      profiles_in_.back().push_back(place->second);
      bytes += 8 + (is_new ? 128 + 2 * profile.counts.size() * sizeof(profile.counts[0]) : 0);
    }
    forms_.budget().hold(bytes);
  }
  has_profiles_ = true;
}

bool Members::covers(std::size_t member, Node values) {
  return !is_dropped_[member] && matcher_.matches(members_[member], values);
}

// In an instance, each leaf of the member has become a term with a leaf that is at least as
// frequent, and each variable has come from one of the member's.
std::optional<std::size_t> Members::search(Node values, std::size_t excepted) {
  if (!has_profiles_) index_profiles();
  if (general_.empty()) return std::nullopt;
  const std::vector<Profile> leaves = profiles_of(values);
  std::uint64_t variables = 0;
  for (std::size_t leaf = 0; leaf < leaves.size(); ++leaf) {
    if (leaves[leaf].constant == no_node) variables |= bit_for(leaf);
  }
  std::vector<std::uint64_t> sources_of(profiles_.size());  // a bit for each leaf, modulo 64
  std::uint64_t shown = 0;
  for (std::size_t number = 0; number < profiles_.size(); ++number) {
    forms_.budget().spend(leaves.size());
    const auto& [constant, counts] = profiles_[number];
    for (std::size_t leaf = 0; leaf < leaves.size(); ++leaf) {
      if ((constant == no_node || constant == leaves[leaf].constant) &&
          is_at_least(leaves[leaf].counts, counts)) {
        sources_of[number] |= bit_for(leaf);
        shown |= bit_for(number);
      }
    }
  }
  const auto is_plausible = [&](std::size_t place) {
    std::uint64_t explained = 0;
    for (const std::uint32_t number : profiles_in_[place]) {
      if (sources_of[number] == 0 && must_show(profiles_[number])) return false;
      explained |= sources_of[number];
    }
    return (variables & ~explained) == 0;
  };
  forms_.budget().spend(general_.size() / 8);
  for (std::size_t place = 0; place < signatures_.size(); ++place) {
    if ((signatures_[place] & ~shown) == 0 && general_[place] != excepted && is_plausible(place) &&
        covers(general_[place], values)) {
      return general_[place];
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> Members::find_general(Node values) {
  const auto alike = first_alike_.find(renamed(values));
  if (alike != first_alike_.end()) return alike->second;
  return are_matchers_ ? std::nullopt : find_by_matching(values, size());
}

std::optional<std::size_t> Members::find_more_general(std::size_t member) {
  const std::size_t first = first_alike_.at(members_[member]);
  if (first != member) return first;
  return are_matchers_ ? std::nullopt : find_by_matching(members_[member], member);
}

std::optional<std::size_t> Members::find_by_matching(Node values, std::size_t excepted) {
  if (size() >= few_members) return search(values, excepted);
  for (std::size_t member = 0; member < size(); ++member) {
    if (member != excepted && covers(member, values)) return member;
  }
  return std::nullopt;
}

bool Members::has_general_without_index(Node values) {
  return std::ranges::any_of(members_, [&](Node member) {
    return are_matchers_ ? member == values : matcher_.matches(member, values);
  });
}

}  // namespace tenua::verify
