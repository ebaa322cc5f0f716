// An algorithm's trace, as # lines.
#pragma once

#include "stream/record.hpp"
#include "unify/probe.hpp"

namespace tenua {

// An exponential algorithm has an exponential trace, so terms and the whole are cut short.
class TextTrace final : public Trace {
 public:
  static constexpr std::size_t most_lines = 10'000;
  static constexpr std::size_t most_bytes = std::size_t{16} << 20U;
  static constexpr std::size_t most_term_bytes = 400;

  TextTrace(Record& record, Text& out) : record_(record), out_(out) {}

  void line(std::string_view text) override {
    if (is_full()) return;
    out_ << (text.empty() ? "#" : "# ") << text << '\n';
    ++lines_;
    if (is_full()) out_ << "# (the trace is cut off here)\n";
  }
  std::string show(Term term) override {
    return record_.writer().show(record_.problem(), term, most_term_bytes);
  }
  [[nodiscard]] bool is_full() const override {
    return lines_ >= most_lines || out_.size() >= most_bytes;
  }

 private:
  Record& record_;
  Text& out_;
  std::size_t lines_ = 0;
};

}  // namespace tenua
