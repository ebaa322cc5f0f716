#include "tenua/detail/names.hpp"

#include <atomic>
#include <limits>
#include <stdexcept>

#include "term/hash.hpp"

namespace tenua::detail {

std::uint64_t Names::Generation::next() noexcept {
  static std::atomic<std::uint64_t> last = 0;
  return ++last;
}

void Names::clear() {
  constexpr std::size_t first_slots = 64;
  pool_.assign(readable_bytes, '\0');
  starts_.assign(2, 0);
  slots_.assign(first_slots, 0);
  generation_ = {};
}

// A number is below the count of slots, so a slot's upper bits are free to hold some of the hash.
// They spare nearly every look at the text of another name, which in a large table is a cache miss.
Names::Slot Names::slot_of(std::string_view text) const {
  Hash hash;
  hash.add(text);
  const std::size_t mask = slots_.size() - 1;
  const auto mark = static_cast<std::uint32_t>(hash.value() >> 32U & ~mask);
  for (std::size_t place = hash.value() & mask;; place = (place + 1) & mask) {
    if (slots_[place] == 0) return {place, mark, 0};
    const std::uint32_t name = slots_[place] ^ mark;
    if (name <= mask && this->text(name) == text) return {place, mark, name};
  }
}

std::uint32_t Names::find(std::string_view text) const { return slot_of(text).name; }

std::uint32_t Names::intern(std::string_view text) {
  if (text.empty()) return 0;
  const Slot slot = slot_of(text);
  if (slot.name != 0) return slot.name;
  if (pool_.size() + text.size() > std::numeric_limits<std::uint32_t>::max()) {
    throw std::length_error("the names of one problem take more than 4 GiB");
  }
  const auto name = static_cast<std::uint32_t>(count());
  pool_.insert(bytes(), text);
  starts_.push_back(static_cast<std::uint32_t>(bytes() + text.size()));
  slots_[slot.place] = slot.mark | name;
  if (4 * count() > 3 * slots_.size()) grow();
  return name;
}

void Names::reserve(std::size_t names, std::size_t bytes) {
  starts_.reserve(starts_.size() + names);
  pool_.reserve(pool_.size() + bytes);
}

void Names::grow() {
  const std::size_t size = 2 * slots_.size();
  slots_ = std::vector<std::uint32_t>();  // never hold both tables
  slots_.assign(size, 0);
  for (std::uint32_t name = 1; name < count(); ++name) {
    const Slot slot = slot_of(text(name));
    slots_[slot.place] = slot.mark | name;
  }
}

}  // namespace tenua::detail
