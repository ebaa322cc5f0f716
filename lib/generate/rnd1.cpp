// Random pairs over a signature (TENUA report, 3.2.1). Both sides grow together from one root, so
// they agree in every symbol until the last step puts a stranger into one of them.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "generate/generator.hpp"
#include "generate/line_limit.hpp"
#include "generate/random.hpp"

namespace tenua {
namespace {

// Draws symbols of a signature by their weights.
class Urn {
 public:
  Urn(const Signature& signature, std::uint32_t least_arity) {
    std::uint64_t total = 0;
    for (const SignatureSymbol& symbol : signature) {
      const std::uint64_t weight = symbol.arity >= least_arity ? symbol.weight : 0;
      total += weight;
      weighted_arities_ += static_cast<double>(weight * symbol.arity);
      if (total >> 32U != 0) throw std::invalid_argument("the weights add up to more than 2^32");
      sums_.push_back(static_cast<std::uint32_t>(total));
    }
  }
  [[nodiscard]] bool is_empty() const { return sums_.back() == 0; }
  [[nodiscard]] double mean_arity() const { return weighted_arities_ / std::max(1U, sums_.back()); }
  std::uint32_t draw(Random& random) const {
    const auto found = std::upper_bound(sums_.begin(), sums_.end(), random.below(sums_.back()));
    return static_cast<std::uint32_t>(found - sums_.begin());
  }

 private:
  std::vector<std::uint32_t> sums_;
  double weighted_arities_ = 0;
};

class Rnd1 final : public CopyableGenerator<Rnd1> {
 public:
  explicit Rnd1(const GeneratorOptions& options)
      : seed_(options.seed),
        max_line_(options.max_line),
        max_depth_(options.rnd1.max_depth),
        variable_(options.rnd1.var_prob),
        clash_(options.rnd1.clash_prob),
        signature_(options.signature ? *options.signature : parse_signature("default")),
        symbols_(signature_, 0),
        roots_(signature_, 1),
        tags_(fmt::format("\t?\tgen=rnd1 seed={} i=", seed_)) {
    if (max_depth_ > 1 && roots_.is_empty()) {
      throw std::invalid_argument("rnd1 needs a symbol with arguments in its --signature");
    }
    constexpr double bytes_a_symbol = 5;
    line_bytes_ = bytes_a_symbol *
                  (2 + roots_.mean_arity() * mean_tree_size(symbols_.mean_arity(), max_depth_ - 1));
    require_room(line_bytes_, max_line_, "lower --max-depth");
  }

  [[nodiscard]] double line_bytes() const override { return line_bytes_ + 30; }

  void write(std::uint64_t index, Text& out) override {
    random_.start(seed_, index);
    build_schemes(index);
    // Step 3. The right side has every position that the left has, and more.
    std::uint32_t on_left = nowhere;
    std::uint32_t on_right = nowhere;
    if (random_.happens(clash_)) {
      on_right = random_.below(static_cast<std::uint32_t>(right_.size()));
      if (right_[on_right].twin != nowhere && random_.flip()) {
        on_left = right_[std::exchange(on_right, nowhere)].twin;
      }
    }
    const std::size_t start = out.size();
    write_side(left_, on_left, out);
    write_side(right_, on_right, out << " = ");
    out << tags_ << index;
    end_record(out, start, index, max_line_);
  }

 private:
  static constexpr std::uint32_t mark = ~0U;  // the place of a variable

  static constexpr std::uint32_t nowhere = ~0U;

  struct Node {
    std::uint32_t symbol = mark;
    std::uint32_t twin = nowhere;  // on the right: the left side's node at the same position
    std::uint32_t closers = 0;     // the terms that end with it
  };
  // Arguments that are still to be made.
  struct Task {
    std::uint32_t count;
    std::uint64_t depth;
    bool is_paired;  // on both sides, else on the right alone
  };

  // Step 1: the report's TERMPAIR-STRUCTURE and, for tasks that are not paired, TERM-STRUCTURE.
  void build_schemes(std::uint64_t index) {
    left_.clear();
    right_.clear();
    tasks_.clear();
    marks_ = 0;
    add_node(max_depth_, true, true);
    while (!tasks_.empty()) {
      Task& task = tasks_.back();
      if (task.count-- > 0) {
        add_node(task.depth, task.is_paired, false);
        if (2 * right_.size() > max_line_) refuse_long_line(index, max_line_);
        continue;
      }
      if (task.is_paired) ++left_.back().closers;
      ++right_.back().closers;
      tasks_.pop_back();
    }
  }

  void add_node(std::uint64_t depth, bool is_paired, bool is_root) {
    Node& node = right_.emplace_back();
    if (is_paired) {
      node.twin = static_cast<std::uint32_t>(left_.size());
      left_.emplace_back();
    }
    if (is_paired && (depth == 1 || (!is_root && random_.happens(variable_)))) {
      ++marks_;
      is_paired = false;
      --depth;
    }
    if (depth <= 1) {
      ++marks_;
      return;
    }
    node.symbol = (is_root ? roots_ : symbols_).draw(random_);
    if (is_paired) left_.back().symbol = node.symbol;
    const std::uint32_t arity = signature_[node.symbol].arity;
    if (arity > 0) tasks_.push_back({arity, depth - 1, is_paired});
  }

  // Step 2 draws each variable from as many as there are marks.
  void write_side(const std::vector<Node>& side, std::size_t stranger, Text& out) {
    for (std::size_t place = 0; place < side.size(); ++place) {
      const auto [symbol, twin, closers] = side[place];
      const bool is_leaf = symbol == mark || signature_[symbol].arity == 0;
      if (place == stranger) {
        out << (is_leaf ? "b0815" : "t4711");
      } else if (symbol == mark) {
        out << 'x' << random_.below(marks_) + 1;
      } else {
        out << signature_[symbol].token;
      }
      for (std::uint32_t closer = 0; closer < closers; ++closer) out << ')';
      if (!is_leaf) {
        out << '(';
      } else if (place + 1 < side.size()) {
        out << ", ";
      }
    }
  }

  std::uint64_t seed_;
  std::uint64_t max_line_;
  std::uint64_t max_depth_;
  Chance variable_;
  Chance clash_;
  Signature signature_;
  Urn symbols_;
  Urn roots_;
  std::string tags_;
  double line_bytes_ = 0;

  Random random_;
  std::vector<Node> left_;
  std::vector<Node> right_;
  std::vector<Task> tasks_;
  std::uint32_t marks_ = 0;
};

}  // namespace

std::unique_ptr<Generator> make_rnd1(std::string_view /*name*/, const GeneratorOptions& options) {
  return std::make_unique<Rnd1>(options);
}

}  // namespace tenua
