// Reads a line that may be a term, a problem, an answer or a whole record.
#pragma once

#include <array>
#include <memory>

#include "convert/item.hpp"
#include "convert/json_record.hpp"
#include "stream/lenient_reader.hpp"
#include "stream/record.hpp"

namespace tenua::convert {

class ItemReader {
 public:
  ItemReader(const RecordOptions& options, Kind kind);

  // Null for a line that holds only comments. Throws SyntaxError. Warnings go to the context, if
  // there is one. The item is valid until the next call.
  Item* read(std::string_view line, LineContext* context);

 private:
  bool read_line(std::string_view line);
  void read_lone_set(std::string_view text);
  bool read_as(Kind kind, std::string_view line);
  void set_lenient(bool is_lenient);
  bool read_any_text(std::string_view line);
  bool try_as_problem(std::string_view line);
  [[nodiscard]] std::array<Kind, 3> possible_kinds(std::string_view text) const;
  bool read_any_kind(std::string_view line);
  bool read_term(std::string_view line);
  bool read_record(std::string_view line);
  void read_answer(std::string_view line);
  void read_answer_in(std::optional<Syntax> convention, std::string_view text);
  bool read_marked_answer(std::string_view text);
  void read_answer_in_its_convention(std::string_view text);
  void read_json_record(const JsonRecord& record, std::string_view line);

  RecordOptions options_;
  Kind kind_;
  Record record_;
  LenientReader reader_;
  Syntax convention_;  // of a lone answer, unless that has to show its own
  bool is_lenient_ = true;
  bool expects_set_ = false;  // of a lone answer
  LineContext* context_ = nullptr;
  bool is_settled_ = false;  // the kind of the line is known, so an error in it is final
  Problem terms_;
  Item item_;
  Text text_;  // an unquoted line, or the tags or comment of a JSON record
};

}  // namespace tenua::convert
