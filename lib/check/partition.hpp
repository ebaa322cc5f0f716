// The checker's own union-find, with path halving and union by size.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace tenua {

class Partition {
 public:
  void reset(std::uint32_t elements) { links_.assign(elements, -1); }

  std::uint32_t find(std::uint32_t element) {
    while (links_[element] >= 0) {
      const std::int32_t above = links_[static_cast<std::uint32_t>(links_[element])];
      if (above >= 0) links_[element] = above;
      element = static_cast<std::uint32_t>(links_[element]);
    }
    return element;
  }

  // Takes two different roots. Returns the one that stays a root, then the other.
  std::pair<std::uint32_t, std::uint32_t> join(std::uint32_t one, std::uint32_t other) {
    if (links_[one] > links_[other]) std::swap(one, other);
    links_[one] += links_[other];
    links_[other] = static_cast<std::int32_t>(one);
    return {one, other};
  }

 private:
  std::vector<std::int32_t> links_;  // a parent, or for a root the class's size, negated
};

}  // namespace tenua
