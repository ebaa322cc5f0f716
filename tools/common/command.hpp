// A tool's command line. CLI11 does the parsing, behind this one file, so that every tool words its
// help and errors alike (and so that CLI11 is compiled once).
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace tenua::tools {

// The command line is wrong. Ends the tool with a message and status 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Command {
 public:
  // Is called for each use of its option, in the order typed. May throw UsageError, whose message
  // then gets the option's name in front.
  using Take = std::function<void(const std::string&)>;

  // `arguments` is the usage line after the options, such as "[FILE...]".
  Command(const std::string& name, const std::string& arguments, const std::string& summary);
  ~Command();
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;

  // The heading, in the help, of the options that follow.
  void group(const std::string& heading);
  // `names` is as in "-o,--output". `word` stands for the value in the help.
  void flag(const std::string& names, bool& is_set, const std::string& help);
  // A flag that may be given as --flag=VALUE, unless `value` is empty. `take` gets that or nothing.
  void flag_with_value(const std::string& name, const std::string& value, const std::string& help,
                       Take take);
  void option(const std::string& names, const std::string& word, const std::string& help,
              Take take);
  void text(const std::string& names, const std::string& word, std::string& value,
            const std::string& help);
  void number(const std::string& names, const std::string& word, std::uint64_t& value,
              const std::string& help, std::uint64_t least = 0,
              std::uint64_t most = std::numeric_limits<std::uint64_t>::max());
  // `take` gets the index of the choice. The help lists the choices.
  void choice(const std::string& names, const std::vector<std::string>& choices,
              const std::string& help, const std::function<void(std::size_t)>& take);
  // Where the words that are not options go. Without this call, there may be none.
  void arguments(std::vector<std::string>& words);
  // The same for the words of another command: the first of them ends the options.
  void command_words(std::vector<std::string>& words);
  // Text for the help, between the options and the examples, such as a list of names.
  void section(const std::string& heading, const std::string& body);
  void example(const std::string& command_line, const std::string& purpose);

  // Returns false if it has answered --help or --version, and the tool has nothing left to do.
  bool parse(int argc, const char* const* argv);
  // After parse(): whether the option, such as "--seed", was typed.
  [[nodiscard]] bool is_given(const std::string& name) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace tenua::tools
