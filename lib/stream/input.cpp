#include "stream/input.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>

#include "stream/io_error.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

// Small enough for a block and its answers to stay in the second-level cache.
constexpr std::size_t block_bytes = std::size_t{1} << 17U;

// Whether the text's last line has a third column, as the records that tools write have.
bool ends_in_tags(std::string_view text) {
  for (int tab = 0; tab < 2; ++tab) {
    const std::size_t place = text.find_last_of("\t\n");
    if (place == std::string_view::npos || text[place] == '\n') return false;
    text = text.substr(0, place);
  }
  return true;
}

}  // namespace

std::string Source::name() const {
  if (text) return "<argument>";
  return path == "-" ? "<stdin>" : printable(path);
}

Input::Input(const Source& source, std::size_t max_line)
    : name_(source.name()), literal_(source.text), max_line_(max_line), decoder_(name_) {
  if (literal_ || source.path == "-") return;
  descriptor_ = open(source.path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor_ >= 0) return;
  const int error = errno;
  const IoError refusal("cannot read " + name_, error);
  const bool may_be_problem =
      error != EACCES && source.path.find_first_of("=({, ") != std::string::npos;
  throw IoError(
      refusal.what() +
      std::string(may_be_problem ? "; if that is a problem, put it in quotes after -e" : ""));
}

Input::~Input() {
  if (descriptor_ > 0) close(descriptor_);
}

void Input::read_more(Text& block, const std::atomic<bool>& stop) {
  const std::size_t start = block.size();
  if (literal_) {
    block << *literal_;
    is_at_end_ = true;
  } else {
    constexpr int patience_ms = 50;
    pollfd readable{descriptor_, POLLIN, 0};
    if (poll(&readable, 1, patience_ms) <= 0 || stop) return;
    const ssize_t count = read(descriptor_, block.spare(block_bytes), block_bytes);
    const int error = errno;
    if (count < 0 && (error == EINTR || error == EAGAIN)) return;
    if (count < 0) throw IoError("cannot read " + name_, error);
    block.resize(start + static_cast<std::size_t>(count));
    is_at_end_ = count == 0;
  }
  decoder_.decode(block, start, is_at_end_);
}

Input::Got Input::next(Text& block, const std::atomic<bool>& stop) {
  block.clear();
  block << unfinished_;
  unfinished_.clear();
  while (!is_at_end_) {
    if (stop) return Got::end;
    const std::size_t start = block.size();
    read_more(block, stop);
    if (is_dropping_) {
      const std::size_t end = block.view().find('\n');
      is_dropping_ = end == std::string_view::npos;
      const std::string rest(is_dropping_ ? "" : block.view().substr(end + 1));
      block.clear();
      block << rest;
    }
    const std::size_t last = block.view().substr(start).rfind('\n');
    if (last != std::string_view::npos) {
      unfinished_ = block.view().substr(start + last + 1);
      block.resize(start + last + 1);
      follows_tags_ = ends_in_tags(block.view().substr(0, start + last));
      return Got::lines;
    }
    if (block.size() > max_line_) {
      is_dropping_ = true;
      return Got::overlong_line;
    }
  }
  if (block.empty()) return Got::end;
  is_cut_off_ = !literal_ && (follows_tags_ || ends_in_tags(block.view()));
  block << '\n';
  return Got::lines;
}

}  // namespace tenua
