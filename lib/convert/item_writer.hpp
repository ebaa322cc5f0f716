// Writes an item so that it reads back as the same kind of thing, with the same terms.
#pragma once

#include <memory>

#include "convert/item.hpp"
#include "convert/item_reader.hpp"
#include "syntax/text/writer.hpp"

namespace tenua::convert {

class ItemWriter {
 public:
  // Syntax::automatic keeps each line's convention, where it can read that back.
  explicit ItemWriter(Syntax syntax);

  // The line, without its line feed, until the next call. Variables may get new names.
  std::string_view write(Item& item);

 private:
  Writer& name_variables(Item& item);
  void write_json(const Item& item, Writer& writer);
  void write_columns(const Item& item, Writer& writer);
  void write_term(const Terms& terms, Writer& writer);
  void write_answer(const Item& item);
  void write_bindings(const Problem& terms, const Answer& answer);
  bool is_taken_for_a_term();

  Syntax syntax_;
  TextWriter text_writer_;
  PlainVariables plain_variables_;
  std::unique_ptr<Writer> other_writer_;  // for a notation that is not tenua's or Prolog's
  ItemReader proofreader_;
  Text line_;
};

// One Graphviz graph: the terms as a dag, with a dashed arrow for each binding.
void draw(Item& item, Text& out);

}  // namespace tenua::convert
