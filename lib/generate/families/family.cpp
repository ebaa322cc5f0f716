#include "generate/families/family.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace tenua {
namespace {

class FamilyGenerator final : public CopyableGenerator<FamilyGenerator> {
 public:
  FamilyGenerator(const Family& family, std::string_view name, const GeneratorOptions& options)
      : family_(family), name_(name), sizes_(options.sizes), spoil_(options.spoil) {
    if (sizes_[0] == 0) throw std::invalid_argument("expected sizes from 1 up");
    if (!fits(largest(), options.max_line)) {
      throw std::invalid_argument(
          fmt::format("{} {} is too large: its line would be longer than --max-line, {} bytes",
                      name, largest(), options.max_line));
    }
  }

  [[nodiscard]] std::uint64_t count() const override { return sizes_.count(); }
  [[nodiscard]] double line_bytes() const override { return 8 * symbols(largest()); }

  void write(std::uint64_t index, Text& out) override {
    TermPrinter printer(out);
    write_pair(printer, sizes_[index]);
    out << other_columns(sizes_[index]) << '\n';
  }

 private:
  [[nodiscard]] std::uint64_t largest() const { return sizes_[sizes_.count() - 1]; }
  [[nodiscard]] double symbols(std::uint64_t n) const {
    return family_.symbols(static_cast<double>(n));
  }

  // The count of symbols settles most cases. Only those near the limit need measuring.
  [[nodiscard]] bool fits(std::uint64_t n, std::uint64_t max_line) const {
    constexpr double fewest_bytes = 2;
    constexpr double most_bytes = 16;
    constexpr double most_extra = 200;
    const auto limit = static_cast<double>(max_line);
    if (fewest_bytes * symbols(n) > limit) return false;
    if (most_bytes * symbols(n) + most_extra <= limit) return true;
    TermPrinter ruler;
    write_pair(ruler, n);
    return ruler.measured() + other_columns(n).size() <= max_line;
  }

  void write_pair(TermPrinter& printer, std::uint64_t n) const {
    if (spoil_ == Spoil::none || family_.ends == nullptr) {
      family_.left(printer, n, spoil_);
      family_.right(printer.equals(), n, spoil_);
      return;
    }
    const Ends ends = family_.ends(n);
    family_.left(printer.open("h"), n, spoil_);
    printer.leaf(ends.inner);
    if (spoil_ == Spoil::clash) printer.leaf(ends.outer);
    family_.right(printer.close().equals().open("h"), n, spoil_);
    if (spoil_ == Spoil::clash) {
      printer.leaf("a").leaf("b").close();
    } else {
      printer.open("k").leaf(ends.outer).close(2);
    }
  }

  [[nodiscard]] std::string other_columns(std::uint64_t n) const {
    std::string text = fmt::format("\t?\tgen={} n={}", name_, n);
    if (spoil_ == Spoil::none) return text;
    return text.append(" spoil=").append(spoil_names[static_cast<std::size_t>(spoil_)]);
  }

  Family family_;
  std::string name_;
  Sizes sizes_;
  Spoil spoil_;
};

}  // namespace

std::unique_ptr<Generator> make_family(const Family& family, std::string_view name,
                                       const GeneratorOptions& options) {
  return std::make_unique<FamilyGenerator>(family, name, options);
}

void write_doubles(TermPrinter& printer, char letter, std::uint64_t first, std::uint64_t last) {
  for (; first <= last; ++first) printer.open("g").leaf(letter, first).leaf(letter, first).close();
}

void write_zigzag(TermPrinter& printer, char letter, std::uint64_t first, std::uint64_t depth,
                  bool starts_left) {
  const auto goes_left = [&](std::uint64_t level) { return (level % 2 == 0) == starts_left; };
  for (std::uint64_t level = 0; level + 1 < depth; ++level) {
    printer.open("f");
    if (!goes_left(level)) printer.leaf(letter, first + level);
  }
  printer.leaf(letter, first + depth - 1);
  for (std::uint64_t level = depth - 1; level-- > 0;) {
    if (goes_left(level)) printer.leaf(letter, first + level);
    printer.close();
  }
}

}  // namespace tenua
