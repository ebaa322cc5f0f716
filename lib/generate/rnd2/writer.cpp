#include "generate/rnd2/writer.hpp"

#include <algorithm>
#include <cstring>

namespace tenua::rnd2 {
namespace {

// A copy of a fixed size needs no loop and no call. The pool and a Text have that much to spare.
constexpr std::size_t stride = 32;
constexpr std::string_view comma = ", ";
// Its end is the end of any leaf that closes few terms.
constexpr std::size_t few = 14;
constexpr std::string_view endings = ")))))))))))))),               ";
static_assert(endings.size() == 2 * few + comma.size() && stride <= Text::slack);

// Writes a piece of the pool without its comma, the closers, and a comma if it is a leaf.
inline char* put(char* end, const char* piece, std::size_t size, std::size_t closers,
                 bool is_leaf) {
  std::memmove(end, piece, stride / 2);
  std::memmove(end + stride / 2, piece + stride / 2, stride / 2);
  if (size > stride) [[unlikely]]
    std::memcpy(end, piece, size);
  end += size - comma.size();
  if (closers > few) [[unlikely]] {
    end = std::fill_n(end, closers - few, ')');
    closers = few;
  }
  std::memcpy(end, &endings[few - closers], few + comma.size());
  return end + closers + comma.size() * static_cast<std::size_t>(is_leaf);
}

}  // namespace

PairWriter::PairWriter(const std::vector<std::string>& variables)
    : variables_(static_cast<std::uint32_t>(variables.size())) {
  for (const std::string& name : variables) add_word(name);
  add_symbols_up_to(0);
}

void PairWriter::add_word(std::string_view word) {
  pool_.resize(starts_.back());
  pool_.insert(pool_.end(), word.begin(), word.end());
  pool_.insert(pool_.end(), comma.begin(), comma.end());
  starts_.push_back(pool_.size());
  longest_word_ = std::max(longest_word_, word.size() + comma.size());
}

void PairWriter::add_symbols_up_to(std::uint32_t arity) {
  starts_.resize(symbol(arities_, false) + 1);
  for (; arities_ <= arity; ++arities_) {
    const std::string rest = std::to_string(arities_) + '(';
    add_word(arities_ == 0 ? "a" : 'f' + rest);
    add_word(arities_ == 0 ? "b" : 'g' + rest);
  }
}

void PairWriter::write_forest(const Forest& forest) {
  const std::size_t words = symbol(arities_, false);
  const std::size_t nodes = forest.size() - variables_;
  const std::size_t room = starts_[words] + nodes * (longest_word_ + 1) + 2 * stride;
  if (pool_.size() < room) pool_.resize(room);
  if (starts_.size() <= words + nodes) starts_.resize(words + nodes + 1);
  char* const pool = pool_.data();
  std::size_t* const starts = starts_.data();
  std::size_t* next_start = starts + words;
  char* end = pool + *next_start;
  for (const Node& node : std::span(forest).subspan(variables_)) {
    const std::uint32_t word = std::min(node.variable, symbol(node.arity, node.is_clash_symbol));
    end = put(end, pool + starts[word], starts[word + 1] - starts[word], node.closers,
              node.arity == 0);
    *++next_start = end - pool;
  }
}

bool PairWriter::write(const Forest& forest, std::span<const Place> scheme, std::size_t most_size,
                       Text& out) {
  // No arity reaches the number of nodes.
  const auto arity = static_cast<std::uint32_t>(std::max(forest.size(), scheme.size()));
  if (arity >= arities_) add_symbols_up_to(arity);
  write_forest(forest);
  const std::uint32_t to_piece = symbol(arities_, false) - variables_;
  const char* const pool = pool_.data();
  const std::size_t* const starts = starts_.data();
  const Node* const nodes = forest.data();
  const std::uint32_t variables = variables_;
  const auto put_place = [&](const Place& place, std::uint32_t term, bool is_clash, Text& side) {
    const bool is_symbol = term == none;
    const std::uint32_t first = either(is_symbol, symbol(place.arity, is_clash),
                                       either(term < variables, term, term + to_piece));
    const std::size_t size = starts[first + nodes[either(is_symbol, 0, term)].size] - starts[first];
    side.end_at(put(side.spare(size + place.closers), pool + starts[first], size, place.closers,
                    place.arity == 0));
  };
  right_.clear();
  for (const Place& place : scheme) {
    put_place(place, place.left, false, out);
    put_place(place, place.right, place.is_clash, right_);
    if (out.size() + right_.size() > most_size) return false;
  }
  out.resize(out.size() - comma.size());
  out << " = " << right_.view().substr(0, right_.size() - comma.size());
  return true;
}

}  // namespace tenua::rnd2
