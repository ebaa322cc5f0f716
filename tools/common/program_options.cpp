#include "common/program_options.hpp"

#include <fmt/format.h>

#include "common/values.hpp"
#include "external/adapters.hpp"
#include "external/detection.hpp"

#ifndef TENUA_ADAPTERS_FROM_BIN
#define TENUA_ADAPTERS_FROM_BIN ""
#endif

namespace tenua::tools {

void add_protocol_options(Command& command, ProgramOptions& options) {
  add_protocol_options(
      command, options,
      [&options](const std::string& name) { options.one_shot = one_shot_named(name); },
      [&options](const std::string& text) { options.answer_prefix = text; });
}

void add_protocol_options(Command& command, ProgramOptions& options,
                          const Command::Take& take_one_shot, const Command::Take& take_prefix) {
  command.flag_with_value(
      "--one-shot", "sides",
      "Start the program for each problem, which replaces {left} and {right} or {problem} in its "
      "arguments, or else is its input; with =sides, a side a line",
      [take_one_shot](const std::string& value) {
        take_one_shot(value.empty() ? "problem" : value);
      });
  command.option("--answer-prefix", "TEXT",
                 "The answer is what follows TEXT on a line; other output is passed over",
                 [take_prefix](const std::string& text) {
                   if (text.empty() || text.find('\n') != std::string::npos) {
                     throw UsageError("expected some text within one line");
                   }
                   take_prefix(text);
                 });
  command.flag("--literals", options.literals, "Send numbers and lists as they are, not as s1");
  command.flag_with_value(
      "--no-sentinel", {},
      "Send no sentinel pair after each problem; a late extra line may then go unnoticed",
      [&options](const std::string& /*value*/) { options.sends_sentinels = false; });
}

OneShot one_shot_named(const std::string& name) {
  if (name.empty()) return OneShot::no;
  return name == "sides" ? OneShot::sides : OneShot::problem;
}

std::vector<std::string> exec_syntax_names() {
  std::vector<std::string> names{std::string(notation(Syntax::automatic).name)};
  for (const Syntax syntax : request_syntaxes()) names.emplace_back(notation(syntax).name);
  return names;
}

Syntax exec_syntax_named(const std::string& name) { return find_notation(name)->syntax; }

std::string_view adapters_from_bin() { return TENUA_ADAPTERS_FROM_BIN; }

std::vector<std::string> adapter_names() {
  std::vector<std::string> names;
  for (const Adapter& adapter : adapters()) names.emplace_back(adapter.name);
  return names;
}

void choose_adapter(const std::string& name, bool rational, ProgramOptions& options) {
  for (const Adapter& adapter : adapters()) {
    if (adapter.name != name) continue;
    if (rational && !adapter.can_be_rational) {
      throw UsageError(fmt::format("the adapter {} cannot unify infinite trees", name));
    }
    if (options.literals && !adapter.has_literals) {
      throw UsageError(
          fmt::format("the adapter {} takes no numbers or lists; leave out --literals", name));
    }
    options.adapter = &adapter;
    options.channel.arguments = adapter_command(adapter, rational, adapters_from_bin());
    options.syntax = adapter.syntax;
    return;
  }
  throw UsageError("--adapter: " + unknown_name("adapter", name, adapter_names()));
}

}  // namespace tenua::tools
