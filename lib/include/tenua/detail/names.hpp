// The table of names behind tenua::Terms. Not part of the promised interface.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace tenua::detail {

// Lets a vector grow without writing to its new elements, so that memory which is set aside but
// never used costs nothing.
template <class T>
struct Uninitialized : std::allocator<T> {
  template <class U>
  struct rebind {  // NOLINT(readability-identifier-naming): the standard's spelling
    using other = Uninitialized<U>;
  };
  template <class U, class... Arguments>
  void construct(U* place, Arguments&&... arguments) {
    if constexpr (sizeof...(Arguments) == 0) {
      ::new (static_cast<void*>(place)) U;
    } else {
      ::new (static_cast<void*>(place)) U(std::forward<Arguments>(arguments)...);
    }
  }
};

template <class T>
using RawVector = std::vector<T, Uninitialized<T>>;

// Gives each distinct text a dense number. Number 0 is the empty text.
class Names {
 public:
  // This many bytes may be read from the start of any text, however short it is.
  static constexpr std::size_t readable_bytes = 16;

  Names() { clear(); }

  std::uint32_t intern(std::string_view text);
  // The text's number, or 0 if it has none.
  [[nodiscard]] std::uint32_t find(std::string_view text) const;
  [[nodiscard]] std::string_view text(std::uint32_t name) const {
    return {pool_.data() + starts_[name], starts_[name + 1] - starts_[name]};
  }
  [[nodiscard]] std::size_t count() const { return starts_.size() - 1; }
  [[nodiscard]] std::size_t bytes() const { return starts_.back(); }
  // Changes whenever numbers handed out earlier stop being valid. No two tables have the same.
  [[nodiscard]] std::uint64_t generation() const { return generation_.value; }
  void clear();
  // Room for that many more. It costs no memory until it is used.
  void reserve(std::size_t names, std::size_t bytes);

 private:
  struct Slot {
    std::size_t place;
    std::uint32_t mark;
    std::uint32_t name;  // 0 if the text is new
  };
  // A copy of a table goes its own way, so it does not keep the generation.
  struct Generation {
    Generation() = default;
    Generation(const Generation& /*other*/) noexcept {}
    Generation& operator=(
        const Generation& /*other*/) noexcept {  // NOLINT(*-self-assignment,cert-oop54-cpp)
      value = next();
      return *this;
    }
    ~Generation() = default;
    static std::uint64_t next() noexcept;
    std::uint64_t value = next();
  };
  [[nodiscard]] Slot slot_of(std::string_view text) const;
  void grow();

  std::string pool_;
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> slots_;  // open addressing; 0 is a free slot
  Generation generation_;
};

}  // namespace tenua::detail
