#include "generate/restrictions/restricted.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>
#include <stdexcept>

#include "check/closure.hpp"
#include "generate/line_limit.hpp"
#include "generate/random.hpp"
#include "generate/restrictions/encoding.hpp"
#include "syntax/text/reader.hpp"
#include "syntax/text/writer.hpp"

namespace tenua {
namespace {

constexpr std::uint64_t most_draws = 10'000;
// Encoding can double a depth, and the quick suite must stay within reach of a recursive unifier.
constexpr std::uint64_t deepest_quick_encoding = 150;
// It also multiplies the symbols, and a request should fit into one argument of a command.
constexpr std::uint32_t largest_quick_encoding = 20'000;

struct Reasons {
  explicit Reasons(const Problem& problem) {
    Closure closure;
    closure.solve(problem);
    has_direct_clash = closure.has_direct_clash();
    has_indirect_clash = closure.has_indirect_clash();
    has_cycle = closure.find_cycle() != no_term;
  }
  bool operator==(const Reasons&) const = default;

  bool has_direct_clash;
  bool has_indirect_clash;
  bool has_cycle;
};

// The work space for fitting one problem after another.
class Fitter {
 public:
  Breach fit(std::string& text, const Restrictions& restrictions, std::uint64_t variant,
             bool may_nest) {
    reader_.read_problem(text, original_);
    is_rewritten_ = false;
    if (restrictions.signature) {
      if (!encode(original_, *restrictions.signature, variant, rewritten_) || gains_cycle()) {
        return Breach::signature;
      }
      is_rewritten_ = true;
    } else if (may_nest && restrictions.max_arity >= 2 &&
               restrictions.max_arity < original_.own_cells()) {
      nest_arguments(original_, static_cast<std::uint32_t>(restrictions.max_arity), rewritten_);
      is_rewritten_ = true;
    }
    if (is_rewritten_) {
      Text out;
      TextWriter(reader_.convention()).write_problem(rewritten_, out);
      text = out.view();
    }
    return breach_of(result(), restrictions);
  }

  [[nodiscard]] const Problem& result() const { return is_rewritten_ ? rewritten_ : original_; }
  [[nodiscard]] bool keeps_class() const {
    return !is_rewritten_ || Reasons(original_) == Reasons(rewritten_);
  }

 private:
  // The arguments of clashing symbols may meet once they are encoded, and add a further reason.
  [[nodiscard]] bool gains_cycle() const {
    return original_.is_syntactic() && Reasons(rewritten_).has_cycle &&
           !Reasons(original_).has_cycle;
  }

  TextReader reader_{Syntax::automatic};
  Problem original_;
  Problem rewritten_;
  bool is_rewritten_ = false;
};

// Takes the tag out, or gives it a new value.
void change_tag(std::string& columns, std::string_view start, std::string_view tag) {
  const std::size_t place = columns.find(start);
  if (place != std::string::npos) columns.replace(place, columns.find(' ', place + 1) - place, tag);
}

class Restricted final : public Generator {
 public:
  struct Shared {
    Restrictions restrictions;
    std::uint64_t max_line = 0;
    bool is_family = false;
    bool limits_encoding = false;
    std::mutex mutex;
    LeftOut left_out;
  };

  Restricted(std::unique_ptr<Generator> source, std::shared_ptr<Shared> shared)
      : source_(std::move(source)), shared_(std::move(shared)) {}

  [[nodiscard]] std::uint64_t count() const override { return source_->count(); }
  [[nodiscard]] double line_bytes() const override { return 2 * source_->line_bytes(); }
  [[nodiscard]] std::unique_ptr<Generator> clone() const override {
    return std::make_unique<Restricted>(source_->clone(), shared_);
  }
  [[nodiscard]] LeftOut left_out() const override {
    const std::lock_guard lock(shared_->mutex);
    return shared_->left_out;
  }

  void write(std::uint64_t index, Text& out) override {
    if (const Breach breach = find_pair(index); breach != Breach::none) {
      const std::lock_guard lock(shared_->mutex);
      shared_->left_out.add(breach);
      return;
    }
    const std::size_t start = out.size();
    out << problem_ << columns_;
    end_record(out, start, index, shared_->max_line);
  }

  // Leaves the record in problem_ and columns_.
  Breach find_pair(std::uint64_t index) {
    Breach breach = try_pair(index);
    if (count() != endless) return breach;
    for (std::uint64_t draw = 1; draw < most_draws && breach != Breach::none; ++draw) {
      breach = try_pair(random_bits(0, index, draw) / 2);
    }
    change_tag(columns_, " i=", fmt::format(" i={}", index));
    return breach;
  }

 private:
  Breach try_pair(std::uint64_t index) {
    problem_ = source_->record(index);
    columns_ = problem_.substr(problem_.find('\t'));
    problem_.resize(problem_.size() - columns_.size());
    // The variant depends on the pair alone, and not on its place in some order.
    const std::uint64_t variant = shared_->is_family ? 0 : problem_.size() / 3;
    const Breach breach = fitter_.fit(problem_, shared_->restrictions, variant, shared_->is_family);
    if (breach != Breach::none) return breach;
    if (shared_->limits_encoding && (fitter_.result().own_cells() > largest_quick_encoding ||
                                     solved_depth(fitter_.result()) > deepest_quick_encoding)) {
      return Breach::signature;
    }
    if (columns_.find(" class=") != std::string::npos && !fitter_.keeps_class()) {
      if (count() == endless) return Breach::signature;
      change_tag(columns_, " class=", "");
    }
    return Breach::none;
  }

  std::unique_ptr<Generator> source_;
  std::shared_ptr<Shared> shared_;
  Fitter fitter_;
  std::string problem_;
  std::string columns_;  // the others, from their tab on
};

}  // namespace

Breach restrict_problem(std::string& problem, const Restrictions& restrictions) {
  return Fitter().fit(problem, restrictions, 0, false);
}

std::unique_ptr<Generator> make_restricted(std::unique_ptr<Generator> source,
                                           const GeneratorEntry& entry,
                                           const GeneratorOptions& options) {
  auto shared = std::make_shared<Restricted::Shared>();
  shared->restrictions = options.restrictions;
  shared->max_line = options.max_line;
  shared->is_family = entry.takes_sizes();
  shared->limits_encoding =
      options.restrictions.signature && entry.name == "suite" && options.level != SuiteLevel::full;
  auto generator = std::make_unique<Restricted>(std::move(source), std::move(shared));
  if (generator->count() == Generator::endless) {
    if (const Breach breach = generator->find_pair(0); breach != Breach::none) {
      throw std::invalid_argument(
          fmt::format("with these options {} makes next to no pairs that keep to the restrictions: "
                      "the last of {} broke {}",
                      entry.name, most_draws, breach_name(breach)));
    }
  }
  return generator;
}

}  // namespace tenua
