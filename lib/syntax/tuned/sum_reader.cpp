#include "syntax/tuned/sum_reader.hpp"

#include <algorithm>
#include <span>

#include "syntax/convention.hpp"
#include "syntax/text/declarations.hpp"
#include "term/storage.hpp"

namespace tenua {
namespace {

constexpr auto word_bytes = [] {
  std::array<bool, 256> table{};
  for (const char byte : std::string_view("abcdefghijklmnopqrstuvwxyz0123456789_")) {
    table.at(static_cast<unsigned char>(byte)) = true;
  }
  return table;
}();

bool is_small_word_byte(char byte) { return word_bytes[static_cast<unsigned char>(byte)]; }

}  // namespace

bool SumReader::read_declarations(std::string_view line) {
  constexpr std::string_view turnstile = " |- ";
  is_declared_ = !prefix_.empty() && line.starts_with(prefix_);
  if (is_declared_) return true;
  const auto* const stop = std::ranges::find_if_not(line, [](char byte) {
    return is_small_word_byte(byte) || std::string_view("(), +*").find(byte) != std::string::npos;
  });
  const auto length = static_cast<std::size_t>(stop - line.begin());
  if (length == 0 || !line.substr(length - 1).starts_with(turnstile)) return true;
  try {
    Theory theory = read_theory(line.substr(0, length - 1));
    const auto is_sign = [](const std::string& unit) { return unit == "+" || unit == "*"; };
    if (std::ranges::any_of(theory, is_sign, &SpeltDeclaration::unit)) return false;
    theory_ = std::move(theory);
  } catch (const SyntaxError&) {
    return false;
  }
  prefix_ = line.substr(0, length - 1 + turnstile.size());
  generation_ = 0;
  is_declared_ = true;
  return true;
}

void SumReader::intern_names() {
  const std::uint64_t generation = detail::Storage::names(problem_).generation();
  if (std::exchange(generation_, generation) == generation) return;
  plus_ = problem_.symbol(problem_.intern("+"), 2);
  times_ = problem_.symbol(problem_.intern("*"), 2);
  declarations_.clear();
  for (const auto& [laws, symbol, unit] : theory_) {
    declarations_.push_back({laws, problem_.intern(symbol), problem_.intern(unit)});
  }
}

// Turns one line into postfix order, by the precedence of its operators.
class SumReader::Scan {
 public:
  Scan(SumReader& reader, std::string_view text)
      : reader_(reader),
        declarations_(reader.declarations_.data(), reader.is_declared_ ? reader.theory_.size() : 0),
        at_(text.data()),
        end_(text.data() + text.size()),
        cells_(reader.postfix_.data()),
        open_(reader.open_.data()) {}

  // Gives their number, or 0 to decline.
  std::uint32_t read_equations() {
    for (std::uint32_t sides = 1; read_side(); ++sides, ++at_) {
      if (sides % 2 == 0) {
        if (peek() != ',') return sides / 2;
        continue;
      }
      const bool is_matching = rest().starts_with("<=?");
      if (is_matching) at_ += 2;
      if ((!is_matching && peek() != '=') || (sides > 1 && is_matching != is_matching_)) break;
      is_matching_ = is_matching;
    }
    return 0;
  }

  [[nodiscard]] std::string_view rest() const { return {at_, end_}; }
  [[nodiscard]] std::uint32_t cell_count() const { return count_; }
  [[nodiscard]] bool is_matching() const { return is_matching_; }
  [[nodiscard]] std::span<const Declaration> declarations() const { return declarations_; }

 private:
  // The next byte that is no space, or a tab at the end.
  char peek() {
    while (at_ != end_ && *at_ == ' ') ++at_;
    return at_ != end_ ? *at_ : '\t';
  }

  void join_two(Label label) {
    const std::uint32_t right = cells_[count_ - 1].size;
    cells_[count_] = {label, 1 + right + cells_[count_ - 1 - right].size};
    ++count_;
  }

  void reduce(Waiting weakest) {
    for (; depth_ > 0 && open_[depth_ - 1].waiting >= weakest; --depth_) {
      join_two(open_[depth_ - 1].waiting == Waiting::plus ? reader_.plus_ : reader_.times_);
    }
  }

  // A word, with its parenthesis if it is a functor. Null to decline.
  [[gnu::always_inline]] const WordCache::Word* read_word() {
    const char* const start = at_;
    while (at_ != end_ && is_small_word_byte(*at_)) ++at_;
    if (at_ == start || *start == '_') return nullptr;
    if (at_ != end_ && *at_ == '(') ++at_;
    const auto length = static_cast<std::size_t>(at_ - start);
    if (length <= WordCache::short_token) {
      const std::uint64_t key = WordCache::key_of(start, length);
      const WordCache::Word& word = reader_.words_.guess(key);
      if (word.key == key) return &word;
    }
    return reader_.words_.find({start, length}, Looks::small_uz, reader_.problem_);
  }

  // Reads up to and including the next leaf.
  [[gnu::always_inline]] bool read_operand() {
    for (;;) {
      if (peek() == '(') {
        ++at_;
        open_[depth_++] = {Waiting::parenthesis, 0, 0, 0};
        continue;
      }
      const WordCache::Word* word = read_word();
      if (word == nullptr || word->looks >> WordCache::functor_shift == Looks::small_uz)
        return false;
      if (at_[-1] != '(') return add_leaf(*word);
      open_[depth_++] = {Waiting::functor, word->name, 1, count_};
    }
  }

  [[gnu::always_inline]] bool add_leaf(const WordCache::Word& word) {
    if (word.looks == Looks::small_uz) {
      cells_[count_++] = {detail::variable_bit + reader_.problem_.variable_named(word.name), 1};
      return true;
    }
    cells_[count_++] = {reader_.problem_.symbol(word.name, 0), 1};
    bool is_declared = false;
    for (const Declaration& one : declarations_) is_declared |= one.symbol == word.name;
    return !is_declared;
  }

  // A sum of more than two arguments is nested to the right, as declare() does it.
  [[gnu::always_inline]] bool close(Open open) {
    if (open.waiting == Waiting::parenthesis) return true;
    for (const Declaration& one : declarations_) {
      if (one.unit == open.name) return false;
      if (one.symbol != open.name) continue;
      if (open.arity < 2 || (open.arity > 2 && !is_associative(one.laws))) return false;
      while (--open.arity > 0) join_two(reader_.problem_.symbol(open.name, 2));
      return true;
    }
    cells_[count_] = {reader_.problem_.symbol(open.name, open.arity), count_ + 1 - open.start};
    ++count_;
    return true;
  }

  [[gnu::always_inline]] bool read_side() {
    for (; read_operand(); ++at_) {
      char sign = peek();
      for (; sign == ')'; sign = peek()) {
        ++at_;
        reduce(Waiting::plus);
        if (depth_ == 0 || !close(open_[--depth_])) return false;
      }
      reduce(sign == '*' ? Waiting::times : Waiting::plus);
      if (sign == '+' || sign == '*') {
        open_[depth_++] = {sign == '+' ? Waiting::plus : Waiting::times, 0, 0, 0};
        continue;
      }
      if (depth_ == 0 || sign != ',' || open_[depth_ - 1].waiting != Waiting::functor)
        return depth_ == 0;
      ++open_[depth_ - 1].arity;
    }
    return false;
  }

  SumReader& reader_;
  std::span<const Declaration> declarations_;
  const char* at_;
  const char* end_;
  detail::Cell* cells_;
  Open* open_;
  std::uint32_t count_ = 0;
  std::size_t depth_ = 0;
  bool is_matching_ = false;
};

// A term's place in prefix order is its start in postfix order, plus one for each term around it.
void SumReader::add_cells(std::uint32_t count) {
  detail::Cell* const cells = detail::Storage::spare_cells(problem_, count);
  Open* const around = open_.data();
  std::size_t depth = 0;
  for (std::uint32_t index = count; index-- > 0;) {
    const detail::Cell cell = postfix_[index];
    while (depth > 0 && around[depth - 1].start > index) --depth;
    const std::uint32_t start = index + 1 - cell.size;
    cells[start + depth] = cell;
    if (cell.size > 1) around[depth++].start = start;
  }
  detail::Storage::commit(problem_, count);
}

std::optional<std::size_t> SumReader::read_problem(std::string_view line) {
  constexpr std::size_t longest = std::size_t{4} << 20U;
  const std::size_t room = std::min(line.find('\t'), line.size());
  if (room > longest || !read_declarations(line)) return std::nullopt;
  if (postfix_.size() < room) {
    postfix_.resize(room);
    open_.resize(room);
  }
  problem_.clear();
  words_.follow(problem_);
  intern_names();
  Scan scan(*this, line.substr(is_declared_ ? prefix_.size() : 0));
  const std::uint32_t equations = scan.read_equations();
  // What else may follow a tab is for the general reader to tell from more of the term.
  const std::string_view rest = scan.rest();
  const bool has_ended = rest.empty() || rest == "\t?" || rest.starts_with("\t?\t") ||
                         rest.starts_with("\t{") || rest.starts_with("\tFAIL");
  if (equations == 0 || !has_ended || line[room - 1] == ' ') return std::nullopt;
  add_cells(scan.cell_count());
  problem_.finish(equations);
  problem_.set_matching(scan.is_matching());
  for (const Declaration& declaration : scan.declarations()) problem_.declare(declaration);
  return room;
}

}  // namespace tenua
