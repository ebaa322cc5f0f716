#include "syntax/operators.hpp"

#include <array>
#include <cstdint>

namespace tenua {
namespace {

struct Row {
  constexpr Row(std::string_view name, Operator infix, Operator prefix = {})
      : spelling(name), operators{infix, prefix} {}
  std::string_view spelling;
  Operators operators;
};

constexpr Operator xfx(int priority) { return {priority, priority - 1, priority - 1}; }
constexpr Operator xfy(int priority) { return {priority, priority - 1, priority}; }
constexpr Operator yfx(int priority) { return {priority, priority, priority - 1}; }
constexpr Operator fx(int priority) { return {priority, 0, priority - 1}; }
constexpr Operator fy(int priority) { return {priority, 0, priority}; }

constexpr auto rows = std::to_array<Row>({
    {":-", xfx(1200), fx(1200)},
    {"?-", {}, fx(1200)},
    {"-->", xfx(1200)},
    {"=>", xfx(1200)},
    {"'|'", xfy(1105)},
    {";", xfy(1100)},
    {"->", xfy(1050)},
    {"*->", xfy(1050)},
    {"','", xfy(1000)},
    {"\\+", {}, fy(900)},
    {":=", xfx(800)},
    {"=", xfx(700)},
    {"\\=", xfx(700)},
    {"==", xfx(700)},
    {"\\==", xfx(700)},
    {"@<", xfx(700)},
    {"@>", xfx(700)},
    {"@=<", xfx(700)},
    {"@>=", xfx(700)},
    {"=..", xfx(700)},
    {"is", xfx(700)},
    {"=:=", xfx(700)},
    {"=\\=", xfx(700)},
    {"<", xfx(700)},
    {">", xfx(700)},
    {"=<", xfx(700)},
    {">=", xfx(700)},
    {"=@=", xfx(700)},
    {"\\=@=", xfx(700)},
    {":", xfy(600)},
    {"+", yfx(500), fy(200)},
    {"-", yfx(500), fy(200)},
    {"/\\", yfx(500)},
    {"\\/", yfx(500)},
    {"xor", yfx(400)},
    {"*", yfx(400)},
    {"/", yfx(400)},
    {"//", yfx(400)},
    {"mod", yfx(400)},
    {"rem", yfx(400)},
    {"div", yfx(400)},
    {"rdiv", yfx(400)},
    {"<<", yfx(400)},
    {">>", yfx(400)},
    {"**", xfx(200)},
    {"^", xfy(200)},
    {"\\", {}, fy(200)},
});

// For each first byte, one bit for each length that an operator with it has. This spares nearly
// all ordinary names the search.
constexpr std::size_t longest_operator = 4;
constexpr auto lengths = [] {
  std::array<std::uint8_t, 256> lengths_by_byte{};
  for (const Row& row : rows) {
    lengths_by_byte.at(static_cast<unsigned char>(row.spelling[0])) |=
        static_cast<std::uint8_t>(1U << row.spelling.size());
  }
  return lengths_by_byte;
}();

}  // namespace

const Operators& operators_of(std::string_view spelling) {
  if (!spelling.empty() && spelling.size() <= longest_operator &&
      (lengths[static_cast<unsigned char>(spelling[0])] >> spelling.size() & 1U) != 0) {
    for (const Row& row : rows) {
      if (row.spelling[0] == spelling[0] && row.spelling == spelling) return row.operators;
    }
  }
  return no_operators;
}

}  // namespace tenua
