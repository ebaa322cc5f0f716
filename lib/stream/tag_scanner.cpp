// Splits a column of tags with vector instructions, 64 bytes at a time.
#include <bit>

#include "stream/tags.hpp"
#include "term/vectors.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "stream/tag_scanner.cpp"
#include <hwy/foreach_target.h>  // must come before highway.h

#include "syntax/tuned/window-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace tenua::HWY_NAMESPACE {

bool scan_for_tags(std::string_view column, std::vector<Tag>& tags) {
  tags.clear();
  for (std::size_t offset = 0; offset < column.size();) {
    const char* const bytes = column.data() + offset;
    const std::size_t remaining = column.size() - offset;
    const Window window(bytes);
    const std::uint64_t inside = bits_below(remaining);
    const std::uint64_t signs = window.equal_to('=');
    std::uint64_t ends = (window.equal_to(' ') & inside) | (inside + 1);
    if ((inside & ~window.within(' ', '~')) != 0 || ends == 0) return false;
    std::size_t start = 0;
    for (; ends != 0; ends &= ends - 1) {
      const auto end = static_cast<std::size_t>(std::countr_zero(ends));
      const std::size_t sign = start + static_cast<std::size_t>(std::countr_zero(signs >> start));
      if (sign == start || sign >= end) return false;
      Tag& tag = tags.emplace_back();
      tag.key = {bytes + start, sign - start};
      tag.value = {bytes + sign + 1, end - sign - 1};
      start = end + 1;
    }
    offset += start;
  }
  return !column.ends_with(' ');
}

}  // namespace tenua::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tenua {

bool scan_tags(std::string_view column, std::vector<Tag>& tags) {
  static const auto version = TENUA_BEST_VERSION(scan_for_tags);
  return version(column, tags);
}

}  // namespace tenua
#endif
