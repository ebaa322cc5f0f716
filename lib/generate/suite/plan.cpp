#include "generate/suite/plan.hpp"

#include <utility>

#include "generate/random.hpp"

namespace tenua::suite {

std::uint64_t Plan::next_seed() const { return random_bits(seed_, parts_.size(), 0); }

void Plan::add_listed(std::string_view name, std::vector<std::string> problems) {
  parts_.push_back(
      {std::string(name), {}, count(), problems.size(), std::move(problems), nullptr, is_dense_});
}

void Plan::add_drawn(std::string_view name, std::uint64_t count, std::unique_ptr<Generator> source,
                     std::string tags) {
  parts_.push_back(
      {std::string(name), std::move(tags), this->count(), count, {}, std::move(source), is_dense_});
}

void Plan::add_cases(std::string_view name, void (*add)(Pairs&)) {
  add(pairs_);
  add_listed(name, pairs_.take());
}

void Plan::add_sized(std::string_view name, void (*add)(Pairs&, std::size_t), SizeList sizes) {
  for (const std::size_t size : sizes) add(pairs_, size);
  add_listed(name, pairs_.take());
}

}  // namespace tenua::suite
