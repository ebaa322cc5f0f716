#include "convert/convert_worker.hpp"

namespace tenua::convert {

void ConvertWorker::process(std::string_view line, LineContext& context) {
  Item* item = reader_.read(line, &context);
  if (item == nullptr) return;
  Text& out = context.lane().out();
  if (item->kind == Kind::comment) return comment(item->comment, out);

  std::optional<std::string> warning;
  if (options_.applies) warning = reshaper_.apply(*item);
  if (options_.form) warning = reshaper_.convert(*item, *options_.form);
  if (warning) context.warn({item->answer_offset, *warning});
  if (options_.renames) rename_canonically(*item->terms);
  if (options_.target == Target::dot) return draw(*item, out);
  if (options_.target == Target::maude) return maude_.write(*item, out);
  wrapper_.wrap(writer_.write(*item), out);
}

void ConvertWorker::comment(std::string_view line, Text& out) {
  Item item;
  item.kind = Kind::comment;
  item.comment = line;
  if (options_.target == Target::maude) return maude_.write(item, out);
  out << (options_.target == Target::dot ? "//" : "") << writer_.write(item) << '\n';
}

}  // namespace tenua::convert
