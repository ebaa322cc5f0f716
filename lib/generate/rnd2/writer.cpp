#include "generate/rnd2/writer.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace tenua::rnd2 {
namespace {

// A copy of a fixed size needs no loop and no call. The pool and a Text have that much to spare.
constexpr std::size_t stride = 16;
constexpr std::string_view comma = ", ";
// Its end is the end of any leaf that closes few terms.
constexpr std::size_t few = 14;
constexpr std::string_view endings = ")))))))))))))),               ";
static_assert(endings.size() == 2 * few + comma.size() && stride <= Text::slack);

// Writes a piece of the pool, the closers, and a comma if it is a leaf.
inline char* put(char* end, const char* piece, std::size_t size, std::size_t closers,
                 bool is_leaf) {
  std::memmove(end, piece, stride);
  if (size > stride) [[unlikely]]
    std::memcpy(end, piece, size);
  end += size;
  if (closers > few) [[unlikely]] {
    end = std::fill_n(end, closers - few, ')');
    closers = few;
  }
  std::memcpy(end, &endings[few - closers], few + comma.size());
  return end + closers + comma.size() * static_cast<std::size_t>(is_leaf);
}

}  // namespace

PairWriter::PairWriter(const std::vector<std::string>& variables) : variables_(variables.size()) {
  for (const std::string& name : variables) pieces_.push_back(add_word(name));
}

PairWriter::Piece PairWriter::add_word(std::string_view word) {
  pool_.resize(word_bytes_);
  pool_.insert(pool_.end(), word.begin(), word.end());
  longest_word_ = std::max(longest_word_, word.size());
  return {std::exchange(word_bytes_, pool_.size()), word.size()};
}

void PairWriter::add_symbols_up_to(std::size_t arity) {
  std::vector<Piece> symbols;
  for (; arities_ <= arity; ++arities_) {
    const std::string rest = std::to_string(arities_) + '(';
    symbols.push_back(add_word(arities_ == 0 ? "a" : 'f' + rest));
    symbols.push_back(add_word(arities_ == 0 ? "b" : 'g' + rest));
  }
  pieces_.insert(pieces_.begin(), symbols.rbegin(), symbols.rend());
}

// Only the root of each term gets a piece.
void PairWriter::write_forest(const Forest& forest) {
  const std::size_t room =
      word_bytes_ + forest.size() * (longest_word_ + 1 + comma.size()) + stride;
  if (pool_.size() < room) pool_.resize(room);
  if (pieces_.size() < 2 * arities_ + forest.size()) pieces_.resize(2 * arities_ + forest.size());
  char* const pool = pool_.data();
  Piece* const pieces = &pieces_[2 * arities_];
  char* end = pool + word_bytes_;
  auto place = static_cast<std::uint32_t>(variables_);
  std::uint32_t root = place;
  for (const Node& node : std::span(forest).subspan(variables_)) {
    const Piece word =
        pieces[static_cast<std::int32_t>(node.variable) - 2 * std::ptrdiff_t{node.arity} -
               static_cast<int>(node.is_clash_symbol && node.variable == none)];
    pieces[place].start = end - pool;
    end = put(end, pool + word.start, word.size, node.closers, node.arity == 0);
    pieces[root].size = end - pool - pieces[root].start - comma.size();
    ++place;
    root = either(place == root + forest[root].size, place, root);
  }
}

bool PairWriter::write(const Forest& forest, std::span<const Place> scheme, std::size_t most_bytes,
                       Text& out) {
  // No arity reaches the number of nodes.
  const std::size_t arity = std::max(forest.size() - variables_, scheme.size());
  if (arity >= arities_) add_symbols_up_to(arity);
  write_forest(forest);
  const auto piece = [pieces = &pieces_[2 * arities_]](std::int32_t side, const Place& place) {
    return pieces[side - 2 * std::ptrdiff_t{place.arity}];
  };
  std::size_t left_bytes = 0;
  std::size_t right_bytes = 0;
  for (const Place& place : scheme) {
    const std::size_t ending =
        place.closers + comma.size() * static_cast<std::size_t>(place.arity == 0);
    left_bytes += piece(place.left, place).size + ending;
    right_bytes += piece(place.right, place).size + ending;
  }
  if (left_bytes + right_bytes > most_bytes) return false;

  const char* const pool = pool_.data();
  const auto put_side = [&](char* end, std::int32_t Place::*side) {
    for (const Place& place : scheme) {
      const auto [start, size] = piece(place.*side, place);
      end = put(end, pool + start, size, place.closers, place.arity == 0);
    }
    return end - comma.size();
  };
  constexpr std::string_view sign = " = ";
  char* middle = put_side(out.spare(left_bytes + right_bytes), &Place::left);
  out.end_at(put_side(std::copy(sign.begin(), sign.end(), middle), &Place::right));
  return true;
}

}  // namespace tenua::rnd2
