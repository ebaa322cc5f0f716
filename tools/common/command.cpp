#include "common/command.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>

#include "common/values.hpp"
#include "stream/output.hpp"

namespace tenua::tools {
namespace {

constexpr std::size_t help_width = 80;
constexpr std::size_t help_indent = 28;

std::string help_entry(const std::string& usage, const std::string& help) {
  std::string entry = "  " + usage;
  std::size_t column = entry.size() + 2 > help_indent ? help_width : entry.size();
  for (const std::string& word : split(help, ' ')) {
    if (column + 1 + word.size() > help_width) {
      entry += '\n';
      column = 0;
    }
    const std::size_t gap = column < help_indent ? help_indent - column : 1;
    entry.append(gap, ' ').append(word);
    column += gap + word.size();
  }
  return entry + '\n';
}

}  // namespace

struct Command::State {
  CLI::App app;
  std::string name;
  std::string head;
  std::string options;
  std::string sections;
  std::string examples;
  std::vector<std::string> long_names;
  std::vector<std::string>* words = nullptr;

  void describe(const std::string& names, const std::string& word, const std::string& help) {
    const std::vector<std::string> each = split(names, ',');
    for (const std::string& one : each) {
      if (one.starts_with("--") || one == each.back()) long_names.push_back(one);
    }
    options += help_entry(
        fmt::format("{}{}{}", fmt::join(each, ", "), word.empty() ? "" : " ", word), help);
  }

  // Words that CLI11 did not know as options are left over, in order.
  void take_remaining() {
    bool is_past_options = false;
    for (const std::string& word : app.remaining()) {
      if (word == "--" && !std::exchange(is_past_options, true)) continue;
      if (!is_past_options && word.size() > 1 && word[0] == '-') {
        throw UsageError(unknown_name("option", word.substr(0, word.find('=')), long_names, false));
      }
      if (words == nullptr) throw UsageError(fmt::format("unexpected argument '{}'", word));
      words->push_back(word);
      is_past_options = is_past_options || app.get_prefix_command();
    }
  }
};

Command::Command(const std::string& name, const std::string& arguments, const std::string& summary)
    : state_(std::make_unique<State>()) {
  state_->name = name;
  state_->head = fmt::format("Usage: {} [OPTION...] {}\n{}\n", name, arguments, summary);
  state_->app.set_help_flag();
  state_->app.allow_extras();
}

Command::~Command() = default;

void Command::group(const std::string& heading) { state_->options += "\n" + heading + ":\n"; }

void Command::flag(const std::string& names, bool& is_set, const std::string& help) {
  state_->describe(names, "", help);
  state_->app.add_flag_callback(names, [&is_set] { is_set = true; })->disable_flag_override();
}

void Command::flag_with_value(const std::string& name, const std::string& value,
                              const std::string& help, Take take) {
  state_->long_names.push_back(name);
  state_->options += help_entry(value.empty() ? name : fmt::format("{}[={}]", name, value), help);
  const auto callback = [name, value, take = std::move(take)](const CLI::results_t& values) {
    const bool is_bare = values.back() == "true";
    if (!is_bare && values.back() != value) {
      throw UsageError(fmt::format("{}: expected {}, found '{}'", name,
                                   value.empty() ? "no value" : "no value or " + value,
                                   values.back()));
    }
    take(is_bare ? "" : value);
    return true;
  };
  state_->app.add_option(name, CLI::callback_t(callback))
      ->expected(0)
      ->take_last()
      ->trigger_on_parse();
}

void Command::option(const std::string& names, const std::string& word, const std::string& help,
                     Take take) {
  state_->describe(names, word, help);
  const auto callback = [name = state_->long_names.back(),
                         take = std::move(take)](const CLI::results_t& values) {
    try {
      take(values.back());
    } catch (const UsageError& error) {
      throw UsageError(fmt::format("{}: {}", name, error.what()));
    }
    return true;
  };
  state_->app.add_option(names, CLI::callback_t(callback))
      ->type_name(word)
      ->take_last()
      ->trigger_on_parse();
}

void Command::text(const std::string& names, const std::string& word, std::string& value,
                   const std::string& help) {
  option(names, word, help, [&value](const std::string& typed) { value = typed; });
}

void Command::number(const std::string& names, const std::string& word, std::uint64_t& value,
                     const std::string& help, std::uint64_t least, std::uint64_t most) {
  option(names, word, help, [&value, least, most](const std::string& typed) {
    value = parse_number(typed, least, most);
  });
}

void Command::choice(const std::string& names, const std::vector<std::string>& choices,
                     const std::string& help, const std::function<void(std::size_t)>& take) {
  option(names, fmt::format("{}", fmt::join(choices, "|")), help,
         [choices, take](const std::string& typed) {
           const auto found = std::find(choices.begin(), choices.end(), typed);
           if (found == choices.end()) throw UsageError(unknown_name("value", typed, choices));
           take(static_cast<std::size_t>(found - choices.begin()));
         });
}

void Command::arguments(std::vector<std::string>& words) { state_->words = &words; }

void Command::command_words(std::vector<std::string>& words) {
  arguments(words);
  state_->app.prefix_command();
}

void Command::section(const std::string& heading, const std::string& body) {
  state_->sections += fmt::format("\n{}:\n{}", heading, body);
}

void Command::example(const std::string& command_line, const std::string& purpose) {
  state_->examples += fmt::format("  # {}\n  {}\n", purpose, command_line);
}

bool Command::parse(int argc, const char* const* argv) {
  bool wants_help = false;
  bool wants_version = false;
  group("Help");
  flag("-h,--help", wants_help, "Show this help");
  flag("--version", wants_version, "Show the version");
  try {
    state_->app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  if (wants_help) {
    Output().write(fmt::format("{}{}{}\nExamples:\n{}", state_->head, state_->options,
                               state_->sections, state_->examples));
  } else if (wants_version) {
    Output().write(fmt::format("{} (TENUA) {}\n", state_->name, TENUA_VERSION));
  } else {
    state_->take_remaining();
  }
  return !wants_help && !wants_version;
}

bool Command::is_given(const std::string& name) const { return state_->app.count(name) > 0; }

}  // namespace tenua::tools
