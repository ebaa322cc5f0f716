// Whether each of some seekers can have a place of its own, by augmenting paths.
#pragma once

#include "unify/normal/graph.hpp"

namespace tenua::modulo {

class Bipartite {
 public:
  explicit Bipartite(Probe& probe) : probe_(probe) {}

  // Place i has room for that many seekers.
  void reset(std::span<const std::uint32_t> room);
  // Lists a place that the next seeker may take.
  void offer(std::uint32_t place) { offers_.push_back(place); }
  // Finds that seeker a place, moving others if need be. False if there is no way.
  bool seat_next();

 private:
  struct Seeker {
    std::uint32_t first;  // in offers_
    std::uint32_t end;
    std::uint32_t place;
  };

  void move_along(std::uint32_t place);

  Probe& probe_;
  Vector<std::uint32_t> room_{probe_.memory()};
  Vector<std::uint32_t> offers_{probe_.memory()};
  Vector<Seeker> seekers_{probe_.memory()};
  Vector<std::uint32_t> reached_by_{probe_.memory()};  // for each place, a seeker
  Vector<std::uint32_t> queue_{probe_.memory()};
  Vector<bool> is_asked_{probe_.memory()};
};

}  // namespace tenua::modulo
