// Reads a line that may be a term, a problem, an answer or a whole record.
#pragma once

#include <memory>

#include "convert/item.hpp"
#include "convert/json_record.hpp"
#include "stream/record.hpp"

namespace tenua::convert {

class ItemReader {
 public:
  ItemReader(RecordOptions options, Kind kind);

  // Null for a line that holds only comments. Throws SyntaxError. Warnings go to the context, if
  // there is one. The item is valid until the next call.
  Item* read(std::string_view line, LineContext* context);

 private:
  bool read_as(Kind kind, std::string_view line);
  bool read_any_text(std::string_view line);
  bool read_term(std::string_view line);
  bool read_record(std::string_view line);
  void read_answer(std::string_view line);
  void read_answer_with(Reader& reader, std::string_view text);
  void read_answer_in_its_convention(std::string_view text);
  void read_json_record(const JsonRecord& record, std::string_view line);

  Syntax syntax_;
  Kind kind_;
  Record record_;
  std::unique_ptr<Reader> reader_;
  std::unique_ptr<Reader> tenua_reader_;
  std::unique_ptr<Reader> prolog_reader_;
  LineContext* context_ = nullptr;
  bool is_settled_ = false;  // the kind of the line is known, so an error in it is final
  Problem terms_;
  Item item_;
  Text text_;  // an unquoted line, or the tags or comment of a JSON record
};

}  // namespace tenua::convert
