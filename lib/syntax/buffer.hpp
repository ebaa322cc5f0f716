// A growing buffer of bytes, for input and output.
//
// Unlike std::string it grows in place (realloc remaps a large block, so a huge line is never held
// twice), and `slack` bytes past its end may always be read or overwritten, which lets readers and
// writers move whole vectors without testing for the end.
#pragma once

#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <new>
#include <string>
#include <string_view>

namespace tenua {

class Text {
 public:
  static constexpr std::size_t slack = 128;
  using value_type = char;  // for std::back_inserter

  Text() { grow(1); }
  ~Text() { std::free(data_); }
  Text(const Text&) = delete;
  Text& operator=(const Text&) = delete;

  [[nodiscard]] char* data() { return data_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] std::string_view view() const { return {data_, size_}; }
  [[nodiscard]] std::string str() const { return {data_, size_}; }

  void clear() { size_ = 0; }
  // The size may only shrink, or grow into what spare() has given.
  void resize(std::size_t size) { size_ = size; }
  // Room for that many more bytes. Write them, then call resize() or end_at().
  char* spare(std::size_t bytes) {
    if (size_ + bytes > capacity_) grow(size_ + bytes);
    return data_ + size_;
  }
  void end_at(const char* end) { size_ = static_cast<std::size_t>(end - data_); }

  // An outlet takes the text away and clears it. A writer of something long calls may_drain() now
  // and then, at points where it needs none of what it has written.
  void set_outlet(std::function<void()> outlet) { outlet_ = std::move(outlet); }
  void may_drain() {
    constexpr std::size_t plenty = std::size_t{1} << 20U;
    if (size_ > plenty && outlet_) outlet_();
  }

  void push_back(char byte) {
    *spare(1) = byte;
    ++size_;
  }
  Text& operator<<(char byte) {
    push_back(byte);
    return *this;
  }
  Text& operator<<(std::string_view bytes) {
    if (!bytes.empty()) std::memcpy(spare(bytes.size()), bytes.data(), bytes.size());
    size_ += bytes.size();
    return *this;
  }
  Text& operator<<(std::uint64_t number) {
    constexpr std::size_t most_digits = 20;
    char* start = spare(most_digits);
    end_at(std::to_chars(start, start + most_digits, number).ptr);
    return *this;
  }
  Text& operator<<(std::uint32_t number) { return *this << std::uint64_t{number}; }

 private:
  void grow(std::size_t needed) {
    const std::size_t capacity = needed + needed / 4 + slack;
    void* moved = std::realloc(data_, capacity + slack);
    if (moved == nullptr) throw std::bad_alloc();
    data_ = static_cast<char*>(moved);
    capacity_ = capacity;
  }

  char* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  std::function<void()> outlet_;
};

}  // namespace tenua
