// The order in which a suite finds faults soonest.
//
// Neighbours in a part are alike and catch the same slips. So the parts take turns, and each gives
// its pairs in an order that spreads over it at once.
#include <algorithm>
#include <bit>
#include <map>
#include <tuple>

#include "generate/suite/plan.hpp"

namespace tenua::suite {
namespace {

// 0 to count - 1, in the order of their reversed bits: 0, 4, 2, 6, 1, 5, 3, 7.
std::vector<std::uint64_t> spread(std::uint64_t count) {
  std::vector<std::uint64_t> places{0};
  for (std::uint64_t step = std::bit_ceil(count) / 2; step > 0; step /= 2) {
    for (std::size_t old = 0, end = places.size(); old < end; ++old) {
      places.push_back(places[old] + step);
    }
  }
  std::erase_if(places, [&](std::uint64_t place) { return place >= count; });
  return places;
}

}  // namespace

std::vector<std::uint64_t> strongest_first(const Plan& plan,
                                           const std::vector<std::string>& favourites) {
  std::map<std::string_view, std::uint64_t> favourite_ranks;
  for (const std::string& problem : favourites) {
    favourite_ranks.emplace(problem, favourite_ranks.size());
  }
  // Parts of one name share their turns, or the many small ones of rnd2 would crowd out the rest.
  std::map<std::string_view, std::uint64_t> namesakes;
  for (const Part& part : plan.parts()) ++namesakes[part.name];

  std::vector<std::tuple<bool, std::uint64_t, std::uint64_t>> keys;
  std::map<std::string_view, std::uint64_t> earlier_namesakes;
  std::vector<std::uint64_t> history;
  for (const Part& part : plan.parts()) {
    if (part.name == history_part) {
      for (std::uint64_t place = 0; place < part.count; ++place)
        history.push_back(part.first + place);
      continue;
    }
    std::uint64_t turn = earlier_namesakes[part.name]++;
    // Random pairs differ more from each other, so they get more turns.
    const std::uint64_t wait = part.source || part.is_dense ? 1 : 4;
    for (const std::uint64_t place : spread(part.count)) {
      const auto rank =
          part.source ? favourite_ranks.end() : favourite_ranks.find(part.listed[place]);
      if (rank != favourite_ranks.end()) {
        keys.emplace_back(false, rank->second, part.first + place);
      } else {
        keys.emplace_back(true, (turn + 1) * wait, part.first + place);
        // Repeats keep one turn, and so their order.
        if (part.name != "repeats") turn += namesakes[part.name];
      }
    }
  }
  std::sort(keys.begin(), keys.end());
  std::vector<std::uint64_t> order;
  order.reserve(keys.size());
  for (const auto& key : keys) order.push_back(std::get<2>(key));
  // At the end only small pairs are left, as the history needs between its own.
  const std::uint64_t total = plan.count();
  for (const std::uint64_t index : history) {
    const auto place = static_cast<std::ptrdiff_t>(total - 1 - (history.back() - index));
    order.insert(order.begin() + place, index);
  }
  return order;
}

}  // namespace tenua::suite
