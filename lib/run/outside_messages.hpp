// What the user is told about another program: its standard error, and its first few troubles.
#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <set>
#include <string>
#include <string_view>

#include "stream/reporter.hpp"
#include "tenua/substitution.hpp"

namespace tenua {

class OutsideMessages {
 public:
  // How much has been said about one program, by all its threads.
  struct Said {
    std::atomic<std::uint64_t> warnings = 0;
    std::array<std::atomic<std::uint64_t>, static_cast<std::size_t>(Outcome::unasked)> troubles{};
    std::mutex mutex;  // for the rest
    std::set<std::string, std::less<>> error_lines;
    std::map<std::string, std::size_t, std::less<>> variations;  // by what precedes the colon
    bool has_repeats = false;
    bool has_too_many = false;
  };

  OutsideMessages(std::string name, bool is_quiet, Reporter& reporter, std::shared_ptr<Said> said)
      : name_(std::move(name)), is_quiet_(is_quiet), reporter_(reporter), said_(std::move(said)) {}

  // Shows a line of its standard error, unless that was shown before or the allowance is used up.
  void pass_on(std::string_view line);
  // The last few lines that were not shown, each behind a line end. They are then forgotten.
  std::string take_held_lines();
  void forget_held_lines() { held_.clear(); }

  void warn(std::string_view sentence);
  void tell_of(Outcome outcome, std::string_view request, std::string_view trouble);
  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  bool is_repeat(std::string_view line);
  bool shows(std::string_view line);

  std::string name_;
  bool is_quiet_;
  Reporter& reporter_;
  std::shared_ptr<Said> said_;
  std::deque<std::string> held_;
  bool follows_repeat_ = false;
};

}  // namespace tenua
