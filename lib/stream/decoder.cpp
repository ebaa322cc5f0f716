#include "stream/decoder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "stream/io_error.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view start;
  std::string_view kind;
  std::string_view cure;
};

constexpr auto signatures = std::to_array<Signature>({
    {"\x1f\x8b", "gzip data", "unpack it, as with: gzip -dc FILE | ..."},
    {"\x28\xb5\x2f\xfd", "zstd data", "unpack it, as with: zstd -dc FILE | ..."},
    {"\xfd\x37zXZ", "xz data", "unpack it, as with: xz -dc FILE | ..."},
    {"BZh91AY&SY", "bzip2 data", "unpack it, as with: bzip2 -dc FILE | ..."},
    {"PK\x03\x04", "a zip archive or a workbook", "unpack it, or save it as tab-separated text"},
    {"\xd0\xcf\x11\xe0", "an office document", "save it as tab-separated text"},
    {"%PDF-1.", "a PDF document", "copy the problems into a text file"},
    {"{\\rtf", "a rich-text document", "save it as plain text"},
    {"\xff\xfe\0\0"sv, "UTF-32", "convert it, as with: iconv -f UTF-32 -t UTF-8"},
    {"\0\0\xfe\xff"sv, "UTF-32", "convert it, as with: iconv -f UTF-32 -t UTF-8"},
});

// The share of NUL bytes at even or at odd offsets.
double nul_share(std::string_view sample, std::size_t parity) {
  std::size_t count = 0;
  for (std::size_t offset = parity; offset < sample.size(); offset += 2) {
    count += sample[offset] == '\0' ? 1 : 0;
  }
  return 2.0 * static_cast<double>(count) / static_cast<double>(sample.size());
}

// A stray control character spoils only its own line. Random bytes have one in ten.
bool is_binary(std::string_view sample) {
  const auto controls =
      static_cast<std::size_t>(std::count_if(sample.begin(), sample.end(), [](char byte) {
        return static_cast<unsigned char>(byte) < 0x20 &&
               "\t\n\r\f\v\x1b"sv.find(byte) == std::string_view::npos;
      }));
  return controls >= 8 && controls * 20 >= sample.size();
}

}  // namespace

void Decoder::detect(bool is_last) {
  constexpr std::size_t enough = 10;
  if (!is_last && held_.size() < enough && held_.find_first_of("\n\r") == std::string::npos) return;
  const std::string_view sample = std::string_view(held_).substr(0, 1024);
  for (const Signature& signature : signatures) {
    if (sample.starts_with(signature.start)) {
      throw IoError(fmt::format("{}: expected UTF-8 text, found {}; {}", name_, signature.kind,
                                signature.cure));
    }
  }
  // Without a byte-order mark, UTF-16 shows as a NUL beside every ASCII character.
  const auto has_nuls_at = [&](std::size_t parity) {
    return sample.size() >= 4 && nul_share(sample, parity) > 0.5 &&
           nul_share(sample, 1 - parity) < 0.1;
  };
  if (sample.starts_with("\xff\xfe") || (has_nuls_at(1) && !sample.starts_with("\xfe\xff"))) {
    encoding_ = Encoding::utf16_little;
  } else if (sample.starts_with("\xfe\xff") || has_nuls_at(0)) {
    encoding_ = Encoding::utf16_big;
  } else if (is_binary(sample)) {
    throw IoError(name_ +
                  ": expected UTF-8 text, found binary data; give a text file with one "
                  "problem a line");
  } else {
    encoding_ = Encoding::utf8;
  }
}

// A broken character becomes a byte that is not UTF-8, so that its line is refused.
void Decoder::transcode(Text& text, bool is_last) {
  const std::size_t high_byte = encoding_ == Encoding::utf16_little ? 1 : 0;
  const auto unit_at = [&](std::size_t offset) {
    return static_cast<char32_t>(static_cast<unsigned char>(held_[offset + high_byte]) << 8U |
                                 static_cast<unsigned char>(held_[offset + 1 - high_byte]));
  };
  std::string utf8;
  std::size_t offset = 0;
  for (; offset + 2 <= held_.size(); offset += 2) {
    const char32_t unit = unit_at(offset);
    if (unit < 0xD800 || unit > 0xDFFF) {
      encode(unit, utf8);
    } else if (offset + 4 > held_.size()) {
      break;
    } else if (unit < 0xDC00 && (unit_at(offset + 2) & 0xFC00U) == 0xDC00) {
      offset += 2;
      encode(0x10000 + ((unit - 0xD800) << 10U) + (unit_at(offset) - 0xDC00), utf8);
    } else {
      utf8 += '\xff';
    }
  }
  held_.erase(0, offset);
  if (is_last && !held_.empty()) utf8 += '\xff';
  text << utf8;
}

void Decoder::unify_line_ends(Text& text, std::size_t start) {
  if (!after_return_ && text.view().find('\r', start) == std::string_view::npos) return;
  char* end = text.data() + start;
  for (const char byte : text.view().substr(start)) {
    if (byte != '\n' || !after_return_) *end++ = byte == '\r' ? '\n' : byte;
    after_return_ = byte == '\r';
  }
  text.end_at(end);
}

void Decoder::decode(Text& text, std::size_t start, bool is_last) {
  if (encoding_ != Encoding::utf8) {
    held_ += text.view().substr(start);
    text.resize(start);
    if (encoding_ == Encoding::unknown) detect(is_last);
    if (encoding_ == Encoding::utf8) {
      text << std::exchange(held_, {});
    } else if (encoding_ != Encoding::unknown) {
      transcode(text, is_last);
    }
  }
  unify_line_ends(text, start);
}

}  // namespace tenua
