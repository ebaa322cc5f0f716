// The generators, behind one interface. A new one is a file and a line in table.cpp.
//
// A generator is a numbered list of records, each of which can be made without making the others.
// That alone is what lets a run start anywhere, split into shards and use any number of threads.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "generate/options.hpp"
#include "syntax/buffer.hpp"

namespace tenua {

class Generator {
 public:
  static constexpr std::uint64_t endless = std::numeric_limits<std::uint64_t>::max();

  virtual ~Generator() = default;
  [[nodiscard]] virtual std::uint64_t count() const { return endless; }
  // Appends one record and its line feed, or nothing for a pair that the restrictions leave out.
  // The index must be below count().
  virtual void write(std::uint64_t index, Text& out) = 0;
  // Roughly how long a line is, so that threads get pieces of a sensible size.
  [[nodiscard]] virtual double line_bytes() const = 0;
  // A generator of the same records, for another thread.
  [[nodiscard]] virtual std::unique_ptr<Generator> clone() const = 0;
  // What it and its clones have left out so far.
  [[nodiscard]] virtual LeftOut left_out() const { return {}; }

  // The record without its line feed, and its first column alone. Empty for a pair left out.
  std::string record(std::uint64_t index);
  std::string problem(std::uint64_t index);
};

// Gives a generator that can be copied its clone().
template <class Self>
class CopyableGenerator : public Generator {
 public:
  [[nodiscard]] std::unique_ptr<Generator> clone() const final {
    return std::make_unique<Self>(static_cast<const Self&>(*this));
  }
};

struct GeneratorEntry {
  std::string_view name;
  std::string_view argument;  // what follows the name: "N" for a family, "K", "FILE..." or nothing
  std::string_view options;   // those that only some generators take, with spaces between
  std::string_view summary;
  // Throws std::invalid_argument for options under which it cannot work.
  std::unique_ptr<Generator> (*make)(std::string_view name, const GeneratorOptions& options);
  // Whether it sees to --theory and --match itself. Another's pairs get them put in front.
  bool knows_theories = false;

  [[nodiscard]] bool takes_sizes() const { return argument == "N"; }
  // Whether it is a family of plain unification problems.
  [[nodiscard]] bool is_family() const { return takes_sizes() && !knows_theories; }
};

std::span<const GeneratorEntry> generators();
// Null if there is none of that name.
const GeneratorEntry* find_generator(std::string_view name);
// Throws std::invalid_argument, also for an unknown name.
std::unique_ptr<Generator> make_generator(std::string_view name,
                                          const GeneratorOptions& options = {});

// One pair of a family, as the first column of a record.
std::string family_problem(std::string_view name, std::uint64_t n, Spoil spoil = Spoil::none);

}  // namespace tenua
