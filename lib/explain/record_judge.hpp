// Judges column 2 of a record of any kind, and puts the result in words.
#pragma once

#include <optional>
#include <string>

#include "check/judge.hpp"
#include "explain/explain.hpp"

namespace tenua {

class RecordJudge {
 public:
  // `options.seconds` limits the time for one set; past it, the verdict is `unknown`.
  explicit RecordJudge(CheckOptions options = {}) : judge_(options) {}

  // The record must have just been read. An unreadable answer is `malformed`. Throws SyntaxError
  // for a problem that nobody can answer, such as unification under a(f).
  Verdict judge(Record& record);

  // The rest is about the record that was judged last.
  [[nodiscard]] Outcome outcome() const { return is_set_ ? set_.outcome : answer_.outcome; }
  [[nodiscard]] bool is_readable() const { return !read_error_; }
  // Column 2, written anew.
  void write_answer(Record& record, Text& out);
  // What tenua-check says about a verdict other than ok. Call it once at most.
  Explanation explain(Record& record);
  // After `incomplete` or `missed`: a unifier that the answer does not cover. Else empty.
  std::string witness(Record& record, std::size_t most_bytes);

  // A right answer to any record's problem, as in column 2. It ends in "..." if it is longer.
  std::string right_answer(Record& record, std::size_t most_bytes);

 private:
  Judge judge_;
  bool is_set_ = false;
  Answer answer_;
  AnswerSet set_;
  Verdict verdict_ = Verdict::ok;
  std::optional<SyntaxError> read_error_;
};

}  // namespace tenua
