#include "generate/sizes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <string>

#include "generate/words.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

// A factor such as 2 or 1.25, in hundredths: whole numbers round alike on every machine.
std::optional<std::uint64_t> hundredths(std::string_view text) {
  const std::size_t point = std::min(text.find('.'), text.size());
  std::string fraction(text.substr(std::min(point + 1, text.size())));
  if (point == 0 || fraction.size() > 2) return std::nullopt;
  fraction.resize(2, '0');
  return whole_number(std::string(text.substr(0, point)) + fraction);
}

std::vector<std::uint64_t> multiples(std::uint64_t first, std::uint64_t last,
                                     std::uint64_t factor) {
  std::vector<std::uint64_t> values;
  for (std::uint64_t value = first; value <= last;) {
    values.push_back(value);
    std::uint64_t product = 0;
    if (__builtin_mul_overflow(value, factor, &product)) {
      // Far too large to write, but if the range goes on, its user must still be told so.
      if (value < last && last / value >= factor / 100) values.push_back(last);
      break;
    }
    value = std::max(value + 1, (product / 50 + 1) / 2);
  }
  return values;
}

}  // namespace

Sizes Sizes::parse(std::string_view text) {
  const auto refusal = [&](std::string_view expected) {
    return std::invalid_argument(fmt::format("expected {}, found '{}'", expected, excerpt(text)));
  };
  const std::string_view range = text.substr(0, text.find(':'));
  const std::size_t dots = range.find("..");
  const bool is_range = dots != std::string_view::npos;
  const bool has_stride = range.size() < text.size();
  const auto first = whole_number(range.substr(0, dots));
  const auto last = is_range ? whole_number(range.substr(dots + 2)) : first;
  if (!first || !last || (has_stride && !is_range)) {
    throw refusal("a size such as 7, 1..10, 10..100:10 or 10..1000000:x10");
  }
  if (*first == 0) throw refusal("sizes from 1 up");
  if (*first > *last) throw refusal("a range that rises");

  Sizes sizes(*first);
  const std::string_view stride = has_stride ? text.substr(range.size() + 1) : "1";
  if (stride.starts_with('x')) {
    const auto factor = hundredths(stride.substr(1));
    if (!factor || *factor <= 100) throw refusal("a factor above 1, such as x10 or x1.25");
    sizes.multiples_ = multiples(*first, *last, *factor);
    sizes.count_ = sizes.multiples_.size();
  } else {
    sizes.step_ = whole_number(stride).value_or(0);
    if (sizes.step_ == 0) throw refusal("a step from 1 up, or a factor such as x10");
    sizes.count_ = (*last - *first) / sizes.step_ + 1;
  }
  return sizes;
}

}  // namespace tenua
