#include "stream/lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <optional>
#include <utility>

#include "stream/io_error.hpp"
#include "stream/joiner.hpp"
#include "stream/spreadsheet.hpp"
#include "syntax/unicode.hpp"

namespace tenua {
namespace {

// What the jobs have in common.
struct Shared {
  const LineOptions& options;
  Listener& listener;
  // Used while claiming.
  std::size_t source = 0;
  std::optional<Input> input{};
  // Used in turn: the lines of the current source in earlier blocks.
  std::uint64_t lines_before = 0;
  bool has_noted = false;
};

std::size_t first_visible(std::string_view line) {
  std::size_t offset = 0;
  while (offset < line.size()) {
    const auto [code, length] = decode(line, offset);
    if (length == 0 || (code != '\t' && !is_blank(code))) break;
    offset += length;
  }
  return offset;
}

class LineJob final : public Job, public LineContext {
 public:
  LineJob(Shared& shared, LineWorker& worker)
      : shared_(shared), worker_(worker), joiner_(shared.options.syntax) {}

  bool claim(Lane& lane) override {
    if (shared_.source == shared_.options.sources.size()) return false;
    source_ = &shared_.options.sources[shared_.source];
    try {
      if (!shared_.input) shared_.input.emplace(*source_, shared_.options.max_line);
      got_ = shared_.input->next(block_, lane.stopping());
      is_cut_off_ = shared_.input->is_cut_off();
    } catch (const IoError& error) {
      file_error_ = error.what();
      got_ = Input::Got::end;
    }
    if (got_ == Input::Got::end) {
      shared_.input.reset();
      ++shared_.source;
    }
    return true;
  }

  void run(Lane& lane) override {
    lane_ = &lane;
    number_ = 0;
    if (got_ == Input::Got::end) return finish_source();
    if (got_ == Input::Got::overlong_line) {
      ++number_;
      refuse_overlong();
    }
    std::string_view rest = got_ == Input::Got::lines ? block_.view() : "";
    while (!rest.empty() && !is_stopped_) {
      const std::size_t end = rest.find('\n');
      ++number_;
      rest_ = rest.substr(end + 1);
      take(rest.substr(0, end));
      rest.remove_prefix(end + 1);
    }
    if (is_cut_off_ && !is_stopped_) warn_of_cut();
    lane.take_turn();
    shared_.lines_before += number_;
    worker_.end_block();
  }

  Lane& lane() override { return *lane_; }

  Place place(std::size_t offset) override {
    lane_->take_turn();
    offset = std::min(offset, line_.size());
    const std::string_view before = line_.substr(0, offset);
    const std::size_t start = before.rfind('\n') + 1;
    const std::uint64_t first = joined_from_.value_or(shared_.lines_before + number_);
    return {source_->name(),
            first + static_cast<std::uint64_t>(std::count(before.begin(), before.end(), '\n')),
            character_count(before.substr(start)) + 1,
            line_.substr(start, line_.find('\n', start) - start), offset - start};
  }

  void warn(const SyntaxError& warning) override {
    shared_.listener.warning(place(warning.offset()), warning.what());
  }

  [[nodiscard]] std::string_view rest() const override {
    return shared_.options.multiline ? std::string_view() : rest_;
  }

  void stop() override {
    lane_->stop();
    is_stopped_ = true;
  }

  void note(std::string_view message) override {
    const Place start = place(0);
    if (!std::exchange(shared_.has_noted, true)) shared_.listener.note(start, message);
  }

 private:
  void take(std::string_view line) {
    if (line.size() > shared_.options.max_line) return refuse_overlong();
    // Nearly every line starts with a visible ASCII character that needs no second look.
    if (!line.empty() && line[0] > '%' && line[0] < '\x7f' && !shared_.options.multiline) {
      return process(line);
    }
    if (line.starts_with("\xef\xbb\xbf")) line.remove_prefix(3);
    if (shared_.options.unquotes_columns && unquote_columns(line, unquoted_)) {
      line = unquoted_.view();
    }
    if (joiner_.is_in_comment()) return join(line);  // whatever it starts with, it may hold the */
    const std::string_view visible = line.substr(first_visible(line));
    const bool is_content = !visible.empty() && visible[0] != '#' && visible[0] != '%';
    if (shared_.options.multiline) join(is_content ? line : "");
    if (is_content && !shared_.options.multiline) process(line);
    if (visible.starts_with('#') && shared_.options.passes_comments) {
      worker_.comment(printable(visible), lane_->out());
    }
  }

  void process(std::string_view line) {
    line_ = line;
    try {
      worker_.process(line, *this);
    } catch (const SyntaxError& error) {
      refuse(error.offset(), error.what());
    } catch (const std::bad_alloc&) {
      refuse(0, "expected a line that fits in memory");
    }
  }

  void refuse(std::size_t offset, std::string_view message) {
    lane_->flush();  // so that on a terminal the message stands after the earlier answers
    shared_.listener.bad_line(place(offset), message);
  }

  // Such a record is alone in its block.
  void warn_of_cut() {
    line_ = block_.view().substr(0, block_.size() - 1);
    warn(
        SyntaxError(line_.size(),
                    "this record has no newline, so the tool that wrote it may have been cut off"));
  }

  void refuse_overlong() {
    finish_joined();
    line_ = {};
    refuse(0, fmt::format("expected a line of at most {} bytes; --max-line raises the limit",
                          shared_.options.max_line));
  }

  void join(std::string_view line) {
    if (!joiner_.is_continued_by(line)) finish_joined();
    if (!joined_from_ && line.empty()) return;
    if (!joined_from_) joined_from_ = shared_.lines_before + number_;
    joiner_.add(line);
    if (joiner_.text().size() > shared_.options.max_line) {
      joiner_.clear();
      line_ = {};
      refuse(0, fmt::format("expected this problem to end within {} bytes; is a bracket left open?",
                            shared_.options.max_line));
      joined_from_.reset();
    } else if (joiner_.is_complete()) {
      finish_joined();
    }
  }

  void finish_joined() {
    if (joined_from_ && !is_stopped_) process(joiner_.text());
    joiner_.clear();
    joined_from_.reset();
  }

  void finish_source() {
    finish_joined();
    lane_->take_turn();
    worker_.end_block();
    if (!file_error_.empty()) shared_.listener.bad_file(file_error_);
    file_error_.clear();
    shared_.lines_before = 0;
  }

  Shared& shared_;
  LineWorker& worker_;
  Lane* lane_ = nullptr;
  const Source* source_ = nullptr;
  Text block_;
  Input::Got got_ = Input::Got::end;
  bool is_cut_off_ = false;
  std::string file_error_;
  std::uint64_t number_ = 0;  // of the line within the block
  std::string_view line_;
  std::string_view rest_;
  Text unquoted_;
  Joiner joiner_;
  std::optional<std::uint64_t> joined_from_;
  bool is_stopped_ = false;
};

}  // namespace

void process_lines(const LineOptions& options, std::span<LineWorker* const> workers, Output& output,
                   Listener& listener) {
  Shared shared{options, listener};
  std::deque<LineJob> jobs;
  std::vector<Job*> pointers;
  for (LineWorker* worker : options.multiline ? workers.first(1) : workers) {
    pointers.push_back(&jobs.emplace_back(shared, *worker));
  }
  run_in_order(pointers, output);
}

}  // namespace tenua
