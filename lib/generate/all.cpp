// Every pair of at most K symbols, smallest first, once up to the renaming of variables.
//
// In prefix order a pair is a word that fills two open places: each symbol takes one and opens one
// for each argument. Letting a variable be either an old one or the next new one picks a single
// pair from each class of renamings. A table counts the ways to finish each partial word, so the
// pair of a given number is found symbol by symbol.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "generate/generator.hpp"
#include "generate/line_limit.hpp"
#include "generate/term_printer.hpp"
#include "generate/theories/theory_writer.hpp"

namespace tenua {
namespace {

constexpr std::uint64_t most_symbols = 100;
constexpr std::uint64_t too_many = Generator::endless;

std::uint64_t add(std::uint64_t one, std::uint64_t other) {
  return one > too_many - other ? too_many : one + other;
}

class Endings {
 public:
  Endings(const Signature& signature, std::size_t symbols)
      : side_(symbols + 1), ways_(side_ * side_ * side_) {
    for (std::size_t used = 0; used < side_; ++used) ways_[place(0, 0, used)] = 1;
    for (std::size_t left = 1; left < side_; ++left) {
      for (std::size_t open = 1; open <= left; ++open) {
        for (std::size_t used = 0; used + left < side_; ++used) {
          std::uint64_t total = ways(left - 1, open - 1, used + 1);
          for (std::size_t old = 0; old < used; ++old) {
            total = add(total, ways(left - 1, open - 1, used));
          }
          for (const SignatureSymbol& symbol : signature) {
            total = add(total, ways(left - 1, open - 1 + symbol.arity, used));
          }
          ways_[place(left, open, used)] = total;
        }
      }
    }
  }

  // The ways to fill `open` places with exactly `left` symbols, after `used` different variables.
  [[nodiscard]] std::uint64_t ways(std::size_t left, std::size_t open, std::size_t used) const {
    return open > left ? 0 : ways_[place(left, open, used)];
  }

 private:
  [[nodiscard]] std::size_t place(std::size_t left, std::size_t open, std::size_t used) const {
    return (left * side_ + open) * side_ + used;
  }

  std::size_t side_;
  std::vector<std::uint64_t> ways_;
};

// The user's symbols or the default ones, and those of the theory.
Signature signature_for(const GeneratorOptions& options, const Theory& theory) {
  Signature signature = options.signature.value_or(
      parse_signature(theory.empty() ? "a/0,b/0,f/1,g/2" : "a/0,b/0,f/1"));
  const auto add = [&](const std::string& spelling, std::uint32_t arity) {
    std::erase_if(signature, [&](const SignatureSymbol& old) { return old.spelling == spelling; });
    signature.push_back({token_of_spelling(spelling), arity, 1, spelling});
  };
  for (const SpeltDeclaration& declaration : theory) {
    add(declaration.symbol, 2);
    if (declaration.laws == Laws::acu) add(declaration.unit, 0);
  }
  return signature;
}

class All final : public CopyableGenerator<All> {
 public:
  explicit All(const GeneratorOptions& options)
      : max_line_(options.max_line),
        theory_(chosen_theory(options)),
        signature_(signature_for(options, theory_)),
        endings_(
            std::make_shared<Endings>(signature_, std::min(options.max_symbols, most_symbols))) {
    const std::uint64_t largest = options.max_symbols;
    for (std::size_t size = 2; size <= largest; ++size) {
      count_ = size > most_symbols ? too_many : add(count_, endings_->ways(size, 2, 0));
      if (count_ != too_many) continue;
      throw std::invalid_argument(fmt::format(
          "all {} is too large: with this signature, K can be at most {}", largest, size - 1));
    }
  }

  [[nodiscard]] std::uint64_t count() const override { return count_; }
  [[nodiscard]] double line_bytes() const override { return 64; }

  void write(std::uint64_t index, Text& out) override {
    const std::size_t start = out.size();
    std::uint64_t rank = index;
    std::size_t size = 2;
    while (!is_among(endings_->ways(size, 2, 0), rank)) ++size;
    if (!write_pair(size, rank, TermPrinter(out))) {
      out.resize(start);
      return;
    }
    out << "\t?\tgen=all i=" << index;
    end_record(out, start, index, max_line_);
  }

 private:
  // Whether the rank falls among the next so many. If not, it is counted on from behind them.
  static bool is_among(std::uint64_t ways, std::uint64_t& rank) {
    if (rank < ways) return true;
    rank -= ways;
    return false;
  }

  [[nodiscard]] bool has_sums(const SignatureSymbol& symbol) const {
    return std::ranges::any_of(theory_, [&](const SpeltDeclaration& declaration) {
      return is_associative(declaration.laws) && declaration.symbol == symbol.spelling;
    });
  }

  // Sums are written flat, so only one way to bracket them counts. Returns false for the others.
  bool write_pair(std::size_t size, std::uint64_t rank, TermPrinter printer) {
    const SignatureSymbol* opened = nullptr;  // by the last symbol
    closing_at_.clear();
    std::size_t open = 2;
    std::size_t used = 0;
    for (std::size_t left = size; left-- > 0;) {
      --open;
      std::size_t variable = 0;
      while (variable <= used &&
             !is_among(endings_->ways(left, open, std::max(used, variable + 1)), rank)) {
        ++variable;
      }
      if (variable <= used) {
        used = std::max(used, variable + 1);
        printer.leaf(nth_variable(variable));
      } else {
        const SignatureSymbol* symbol = signature_.data();
        while (!is_among(endings_->ways(left, open + symbol->arity, used), rank)) ++symbol;
        if (symbol->arity > 0) {
          if (std::exchange(opened, symbol) == symbol && has_sums(*symbol)) return false;
          closing_at_.push_back(std::exchange(open, open + symbol->arity));
          printer.open(symbol->token);
          continue;
        }
        printer.leaf(symbol->token);
      }
      opened = nullptr;
      for (; !closing_at_.empty() && closing_at_.back() == open; closing_at_.pop_back())
        printer.close();
      if (closing_at_.empty() && open == 1) printer.equals();
    }
    return true;
  }

  std::uint64_t max_line_;
  Theory theory_;
  Signature signature_;
  std::shared_ptr<const Endings> endings_;
  std::uint64_t count_ = 0;
  std::vector<std::size_t> closing_at_;  // for each unfinished term: the open places once it ends
};

}  // namespace

std::unique_ptr<Generator> make_all(std::string_view /*name*/, const GeneratorOptions& options) {
  return std::make_unique<All>(options);
}

}  // namespace tenua
