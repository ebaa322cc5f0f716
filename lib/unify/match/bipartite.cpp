#include "unify/match/bipartite.hpp"

namespace tenua::modulo {

void Bipartite::reset(std::span<const std::uint32_t> room) {
  room_.assign(room.begin(), room.end());
  offers_.clear();
  seekers_.clear();
}

void Bipartite::move_along(std::uint32_t place) {
  --room_[place];
  while (place != none) place = std::exchange(seekers_[reached_by_[place]].place, place);
}

bool Bipartite::seat_next() {
  seekers_.push_back({seekers_.empty() ? 0 : seekers_.back().end, size_of(offers_), none});
  reached_by_.assign(room_.size(), none);
  is_asked_.assign(seekers_.size(), false);
  queue_.assign(1, size_of(seekers_) - 1);
  for (std::size_t next = 0; next < queue_.size();) {
    probe_.poll();
    const std::size_t round_end = queue_.size();
    for (; next < round_end; ++next) {
      const Seeker& seeker = seekers_[queue_[next]];
      for (std::uint32_t offer = seeker.first; offer < seeker.end; ++offer) {
        probe_.step();
        const std::uint32_t place = offers_[offer];
        if (reached_by_[place] != none) continue;
        reached_by_[place] = queue_[next];
        if (room_[place] == 0) continue;
        move_along(place);
        return true;
      }
    }
    // Those who sit on the places that this round has reached are asked to move in the next.
    for (std::uint32_t other = 0; other + 1 < seekers_.size(); ++other) {
      probe_.step();
      if (reached_by_[seekers_[other].place] != none && !is_asked_[other]) {
        is_asked_[other] = true;
        queue_.push_back(other);
      }
    }
  }
  return false;
}

}  // namespace tenua::modulo
