// Asks questions of 64 bytes at once, and gives the answers as one bit a byte. Highway compiles
// this, and each file that includes it, once for every instruction set; hence the toggling guard.
#if defined(TENUA_SYNTAX_WINDOW_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TENUA_SYNTAX_WINDOW_INL
#undef TENUA_SYNTAX_WINDOW_INL
#else
#define TENUA_SYNTAX_WINDOW_INL
#endif

#include <hwy/highway.h>

#include <array>
#include <cstdint>

HWY_BEFORE_NAMESPACE();
namespace tenua::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

class Window {
 public:
  static constexpr std::size_t width = 64;

  // All 64 bytes must be readable.
  HWY_INLINE explicit Window(const char* start)
      : bytes_(reinterpret_cast<const std::uint8_t*>(start)) {}

  [[nodiscard]] HWY_INLINE std::uint64_t equal_to(char byte) const { return within(byte, byte); }

  // The bytes from `low` to `high`, once `folded` is set in them.
  [[nodiscard]] HWY_INLINE std::uint64_t within(char low, char high, char folded = 0) const {
    const hn::CappedTag<std::uint8_t, width> tag;
    std::uint64_t bits = 0;
    for (std::size_t offset = 0; offset < width; offset += hn::Lanes(tag)) {
      const auto bytes = hn::Or(hn::LoadU(tag, bytes_ + offset), hn::Set(tag, folded));
      const auto above_low = hn::Sub(bytes, hn::Set(tag, low));
      const auto mask =
          low == high ? hn::Eq(bytes, hn::Set(tag, low))
                      : hn::Lt(above_low, hn::Set(tag, static_cast<std::uint8_t>(high - low + 1)));
      std::uint64_t part = 0;
      hn::StoreMaskBits(tag, mask, reinterpret_cast<std::uint8_t*>(&part));
      bits |= part << offset;
    }
    return bits;
  }

 private:
  const std::uint8_t* bytes_;
};

// The bits below that place, which may be 64 or more.
HWY_INLINE std::uint64_t bits_below(std::size_t place) {
  return place >= Window::width ? ~std::uint64_t{0} : (std::uint64_t{1} << place) - 1;
}

}  // namespace tenua::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
