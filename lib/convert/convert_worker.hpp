// Reads each line in one notation, changes it as asked, and writes it in another.
#pragma once

#include <cstdint>
#include <optional>

#include "convert/item_reader.hpp"
#include "convert/item_writer.hpp"
#include "convert/maude_writer.hpp"
#include "convert/reshaper.hpp"
#include "convert/wrapper.hpp"

namespace tenua::convert {

// Graphviz's and Maude's input are written, but never read.
enum class Target : std::uint8_t { notation, dot, maude };

struct ConvertOptions {
  Kind kind = Kind::automatic;
  Syntax to = Syntax::automatic;
  Target target = Target::notation;
  std::uint64_t width = 0;
  std::optional<Form> form;
  bool applies = false;
  bool renames = false;
};

class ConvertWorker final : public LineWorker {
 public:
  ConvertWorker(const ConvertOptions& options, const RecordOptions& record_options,
                std::uint64_t max_line)
      : options_(options),
        reader_(record_options, options.kind),
        reshaper_(max_line),
        writer_(options.to),
        wrapper_(options.to, options.width) {}

  void process(std::string_view line, LineContext& context) override;
  void comment(std::string_view line, Text& out) override;

 private:
  const ConvertOptions& options_;
  ItemReader reader_;
  Reshaper reshaper_;
  ItemWriter writer_;
  MaudeWriter maude_;
  Wrapper wrapper_;
};

}  // namespace tenua::convert
