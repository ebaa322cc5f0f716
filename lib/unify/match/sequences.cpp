// The matcher's rules for a symbol that is only associative.
#include "unify/match/matcher.hpp"

namespace tenua::modulo {

Node Matcher::slice(const Goal& goal, std::uint32_t begin, std::uint32_t end) {
  const std::span<const Part> parts = graph_.parts(goal.subject).subspan(begin, end - begin);
  parts_.assign(parts.begin(), parts.end());
  return graph_.make(goal.head, parts_);
}

// Takes the argument at one end off, if its length is known.
Matcher::Look::Is Matcher::strip(const Goal& goal, bool is_front) {
  const std::uint32_t begin = cells_[goal.subject_begin()];
  const std::uint32_t end = cells_[goal.subject_end()];
  const std::uint32_t index =
      is_front ? cells_[goal.pattern_begin()] : cells_[goal.pattern_end()] - 1;
  const Node pattern = argument(goal, index).node;
  const bool is_known = how_known(pattern) == Known::wholly;
  if (!is_known && !takes_one(pattern, goal.head)) return Look::Is::waiting;
  const Node value = is_known ? bindings_.apply(pattern) : none;
  const std::uint32_t length = is_known ? graph_.summand_count(goal.head, value) : 1;
  if (length > end - begin) return Look::Is::failed;
  const std::uint32_t first = is_front ? begin : end - length;
  if (!is_known) pairs_.push_back({pattern, summand(goal, first)});
  for (std::uint32_t offset = 0; is_known && offset < length; ++offset) {
    probe_.step();
    if (graph_.summand(goal.head, value, offset).node != summand(goal, first + offset))
      return Look::Is::failed;
  }
  set(is_front ? goal.pattern_begin() : goal.pattern_end(), is_front ? index + 1 : index);
  set(is_front ? goal.subject_begin() : goal.subject_end(), is_front ? begin + length : first);
  return Look::Is::changed;
}

Matcher::Look Matcher::look_at_sequence(const Goal& goal) {
  const auto open = [&] { return cells_[goal.pattern_end()] - cells_[goal.pattern_begin()]; };
  for (const bool is_front : {true, false}) {
    for (Look::Is is = Look::Is::changed; is == Look::Is::changed && open() > 0;) {
      is = strip(goal, is_front);
      if (is == Look::Is::failed) return {is};
    }
  }
  const std::uint32_t begin = cells_[goal.subject_begin()];
  const std::uint32_t end = cells_[goal.subject_end()];
  if (open() == 0) return {begin == end ? Look::Is::done : Look::Is::failed};
  if (open() > end - begin) return {Look::Is::failed};
  if (open() > 1) return pairs_.empty() ? measure_lengths(goal) : Look{Look::Is::changed};
  pairs_.push_back({argument(goal, cells_[goal.pattern_begin()]).node, slice(goal, begin, end)});
  return {Look::Is::done};
}

// Puts the arguments after the first as far to the right as they may fit, and gives the place where
// they then begin, or none. A run of arguments that take one summand each moves as a block. If no
// variable is repeated, every earlier start leads to a matcher too.
std::uint32_t Matcher::latest_start(const Goal& goal) {
  const std::uint32_t first = cells_[goal.pattern_begin()] + 1;
  const std::uint32_t least = cells_[goal.subject_begin()] + 1;
  std::uint32_t start = cells_[goal.subject_end()];
  for (std::uint32_t end = cells_[goal.pattern_end()]; end > first;) {
    std::uint32_t begin = end;
    while (begin > first && takes_one(argument(goal, begin - 1).node, goal.head)) --begin;
    const auto fits = [&](std::uint32_t place) {
      for (std::uint32_t index = begin; index < end; ++index) {
        if (!may_match(argument(goal, index).node, summand(goal, place++))) return false;
      }
      return true;
    };
    const std::uint32_t length = std::max(1U, end - begin);
    if (start < least + length) return none;
    for (start -= length; !fits(start); --start) {
      probe_.poll();
      if (start == least) return none;
    }
    end -= length;
  }
  return start;
}

// The lengths that the first argument may have.
Matcher::Look Matcher::measure_lengths(const Goal& goal) {
  const std::uint32_t begin = cells_[goal.subject_begin()];
  const std::uint32_t room = cells_[goal.subject_end()] - begin;
  const Node first = argument(goal, cells_[goal.pattern_begin()]).node;
  std::uint64_t others = 0;  // the least that they take
  std::uint32_t copies = 0;
  bool is_only_stretcher = true;
  for (std::uint32_t at = cells_[goal.pattern_begin()]; at < cells_[goal.pattern_end()]; ++at) {
    probe_.step();
    const Node other = bindings_.resolve(argument(goal, at).node);
    if (other == first) {
      ++copies;
    } else if (graph_.is_ground(other)) {
      others += graph_.summand_count(goal.head, other);
    } else {
      ++others;
      is_only_stretcher = is_only_stretcher && takes_one(other, goal.head);
    }
  }
  if (copies == 0 || others + copies > room) return {Look::Is::failed};
  const std::uint32_t start = latest_start(goal);
  if (start == none) return {Look::Is::failed};
  const auto most = static_cast<std::uint32_t>((room - others) / copies);
  const std::uint32_t shortest = is_only_stretcher ? most : 1;
  const std::uint32_t longest = std::min(most, start - begin);
  if (shortest > longest) return {Look::Is::failed};
  return {Look::Is::waiting, longest - shortest + 1, longest, shortest};
}

bool Matcher::take_length(Choice& choice) {
  const Goal& goal = goals_[choice.goal];
  const std::uint32_t index = cells_[goal.pattern_begin()];
  const std::uint32_t begin = cells_[goal.subject_begin()];
  const Node follower = argument(goal, index + 1).node;
  const bool is_single = takes_one(follower, goal.head);
  while (choice.next <= choice.argument) {
    const std::uint32_t end = begin + choice.next++;
    if (is_single && !may_match(follower, summand(goal, end))) continue;
    try_pair(argument(goal, index).node, slice(goal, begin, end));
    set(goal.pattern_begin(), index + 1);
    set(goal.subject_begin(), end);
    return true;
  }
  return false;
}

}  // namespace tenua::modulo
