#include <gtest/gtest.h>

#include <set>

#include "stream/decoder.hpp"
#include "stream/tags.hpp"
#include "term/hash.hpp"

namespace tenua {
namespace {

using namespace std::string_literals;

std::string decoded(const std::string& bytes, std::size_t piece) {
  Decoder decoder("file");
  Text text;
  for (std::size_t offset = 0; offset <= bytes.size(); offset += piece) {
    const std::size_t start = text.size();
    text << std::string_view(bytes).substr(offset, piece);
    decoder.decode(text, start, offset + piece > bytes.size());
  }
  return text.str();
}

TEST(Decoder, GivesTheSameTextHoweverTheBytesArrive) {
  for (std::size_t piece = 1; piece < 20; ++piece) {
    EXPECT_EQ(decoded("a = b\r\n\r\nc = d\re = f\n", piece), "a = b\n\nc = d\ne = f\n");
    EXPECT_EQ(decoded("\xff\xfex\0=\0\x35\xd8\x65\xdc\r\0\n\0"s, piece), "\ufeffx=𝑥\n");
    EXPECT_EQ(decoded("\xfe\xff\0x\0=\xd8\x35\xdc\x65\0\n"s, piece), "\ufeffx=𝑥\n");
    EXPECT_EQ(decoded("x\0 \0=\0 \0a\0\n\0"s, piece), "x = a\n");
  }
}

TEST(Decoder, SpoilsOnlyTheLineOfABrokenCharacter) {
  EXPECT_EQ(decoded("\xff\xfe\x35\xd8\n\0a\0"s, 100), "\ufeff\xff\na");
}

TEST(Tags, EscapeWhatWouldEndThem) {
  const std::string value = "a b\t100%\n\x1b é";
  EXPECT_EQ(escape_tag_value(value), "a%20b%09100%25%0A%1B%20é");
  EXPECT_EQ(unescape_tag_value(escape_tag_value(value)), value);
  EXPECT_EQ(unescape_tag_value("50%x%4"), "50%x%4");
}

// Thue-Morse words collide under every polynomial hash modulo a power of two, and "Aa" and "BB"
// under the usual one with base 31. So do all their concatenations.
TEST(Hash, SpreadsNamesThatAreMadeToCollide) {
  std::string word = "a";
  std::string inverse = "b";
  while (word.size() < 2048) word += std::exchange(inverse, inverse + word);
  for (const auto& [one, other] : {std::pair{word, inverse}, std::pair{"Aa"s, "BB"s}}) {
    std::set<std::uint64_t> slots;
    for (unsigned choice = 0; choice < 1024; ++choice) {
      std::string name;
      for (unsigned bit = 0; bit < 10; ++bit) name += (choice >> bit & 1U) != 0 ? one : other;
      Hash hash;
      hash.add(name);
      slots.insert(hash.value() % 4096);
    }
    EXPECT_GT(slots.size(), 700U);  // 906 are expected, give or take 10
  }
}

}  // namespace
}  // namespace tenua
