#include "tenua/detail/names.hpp"

#include <limits>
#include <stdexcept>

#include "term/hash.hpp"

namespace tenua::detail {

void Names::clear() {
  constexpr std::size_t first_slots = 64;
  pool_.assign(readable_bytes, '\0');
  starts_.assign(2, 0);
  slots_.assign(first_slots, 0);
  ++generation_;
}

std::size_t Names::slot_of(std::string_view text) const {
  Hash hash;
  hash.add(text);
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = hash.value() & mask;
  while (slots_[slot] != 0 && this->text(slots_[slot]) != text) slot = (slot + 1) & mask;
  return slot;
}

std::uint32_t Names::find(std::string_view text) const { return slots_[slot_of(text)]; }

std::uint32_t Names::intern(std::string_view text) {
  if (text.empty()) return 0;
  const std::size_t slot = slot_of(text);
  if (slots_[slot] != 0) return slots_[slot];
  if (pool_.size() + text.size() > std::numeric_limits<std::uint32_t>::max()) {
    throw std::length_error("the names of one problem take more than 4 GiB");
  }
  const auto name = static_cast<std::uint32_t>(count());
  pool_.insert(bytes(), text);
  starts_.push_back(static_cast<std::uint32_t>(bytes() + text.size()));
  slots_[slot] = name;
  if (2 * count() > slots_.size()) grow();
  return name;
}

void Names::grow() {
  const std::size_t size = 2 * slots_.size();
  slots_ = std::vector<std::uint32_t>();  // never hold both tables
  slots_.assign(size, 0);
  for (std::uint32_t name = 1; name < count(); ++name) slots_[slot_of(text(name))] = name;
}

}  // namespace tenua::detail
