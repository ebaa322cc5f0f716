// The suite for a theory, for matching, or for both.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <initializer_list>

#include "generate/suite/plan.hpp"
#include "generate/suite/theory_cases.hpp"
#include "generate/theories/theory_writer.hpp"

namespace tenua::suite {
namespace {

// Of the declared symbols, so many get listed problems. That keeps the quick level within bounds.
constexpr std::size_t most_listed_symbols = 4;

using Roles = std::vector<std::size_t>;

class TheorySuite {
 public:
  TheorySuite(Plan& plan, const GeneratorOptions& options)
      : plan_(plan), writer_(chosen_theory(options), options.is_matching) {
    options_.theory = options.theory;
    options_.is_matching = options.is_matching;
    const std::size_t symbols = std::min(writer_.theory().size(), most_listed_symbols);
    for (std::size_t one = 0; one < symbols; ++one) {
      singles_.push_back({one});
      if (symbols == 1) break;
      couples_.push_back({one, (one + 1) % symbols});
    }
    if (symbols == 1) couples_ = singles_;
  }

  void add_quick_level() {
    if (options_.is_matching) add_drafts("matching", matching_cases(), {{}});
    add_drafts("laws", law_basics(), singles_);
    add_drafts("units", unit_cases(), singles_);
    add_drafts("choices", backtracking_cases(), singles_);
    if (!options_.is_matching) add_drafts("sums", unification_cases(), singles_);
    add_drafts("order", order_cases(), singles_);
    add_drafts("mixed", mixed_cases(), couples_);
    add_plain("basics", {add_basics, add_arities, add_equations, add_lookalikes});
    if (singles_.empty()) {
      add_plain("traps", {add_traps, add_names, add_sharing, add_keys, add_collisions, add_heads,
                          add_spines});
      add_all(6, "a/0,f/1,g/2", 1);
    } else {
      add_all(6, "a/0,b/0", singles_.size());
    }
    add_planted(500, 6);
    add_planted(500, 9);
    add_families({1, 2, 3});
    add_long_sums({9, 33, 70});
    if (singles_.empty()) add_thresholds({9, 33, 130});
  }

  void add_full_level() {
    add_drafts("sums", large_sum_cases(), singles_);
    add_plain("traps", {add_traps, add_names, add_sharing, add_flat_pairs});
    add_all(7, singles_.empty() ? "a/0,b/0,f/1,g/2" : "a/0,f/1", 1);
    for (const std::uint64_t size : {6U, 9U, 11U}) add_planted(10'000, size);
    add_families({4, 5});
    add_long_sums({260, 1030});
    add_thresholds({260, 1030});
  }

  // The small traps as they were written, for each symbol in turn.
  std::vector<std::string> favourites() {
    constexpr std::size_t most = smoke_pairs * 3 / 4;
    std::vector<std::string> chosen;
    for (std::size_t taken = 0; taken < std::min(most, written_.size()); ++taken) {
      chosen.push_back(written_[taken * written_.size() / std::min(most, written_.size())]);
    }
    return chosen;
  }

 private:
  void add(std::string_view draft) { plan_.pairs().add(writer_.from_draft(draft)); }
  void end_part(std::string_view name) {
    std::vector<std::string> problems = plan_.pairs().take();
    if (!problems.empty()) plan_.add_listed(name, std::move(problems));
  }

  // A pattern and its subject cannot change places, but their arguments can.
  void add_drafts(std::string_view name, const Drafts& drafts, const std::vector<Roles>& casts) {
    for (const Roles& roles : casts) {
      writer_.set_roles(roles);
      for (const std::string_view draft : drafts) {
        written_.push_back(writer_.from_draft(draft));
        add(draft);
        add(turned(draft, !options_.is_matching, true));
      }
    }
    end_part(name);
  }

  // Problems of the plain suite: the declarations must not disturb the free symbols.
  template <class AddPairs>
  void add_plain_with(std::string_view name, AddPairs&& add_pairs) {
    Pairs plain;
    add_pairs(plain);
    writer_.set_roles({});
    for (const std::string& problem : plain.take()) add(problem);
    end_part(name);
  }

  void add_plain(std::string_view name, std::initializer_list<void (*)(Pairs&)> parts) {
    add_plain_with(name, [&](Pairs& plain) {
      for (const auto part : parts) part(plain);
    });
  }

  void add_thresholds(SizeList sizes) {
    add_plain_with("sizes", [&](Pairs& plain) {
      for (const std::size_t size : sizes) {
        for (const auto part : {add_deep, add_many_variables, add_wide}) part(plain, size);
      }
    });
  }

  // Every problem over those symbols and one declared one, or every so many of them.
  void add_all(std::uint64_t symbols, std::string_view free, std::uint64_t step) {
    for (const Roles& roles : singles_.empty() ? std::vector<Roles>(1) : singles_) {
      std::string signature(free);
      if (!roles.empty()) {
        signature += writer_.theory()[roles[0]].laws == Laws::acu ? ",op0/2,unit0/0" : ",op0/2";
      }
      const auto all =
          make_generator("all", {.signature = parse_signature(signature), .max_symbols = symbols});
      writer_.set_roles(roles);
      for (std::uint64_t index = 0; index < all->count(); index += step) add(all->problem(index));
    }
    end_part("all");
  }

  void add_planted(std::uint64_t count, std::uint64_t size) {
    GeneratorOptions options = options_;
    options.seed = plan_.next_seed();
    options.planted = {.max_size = size, .clash_prob = 35};
    plan_.add_drawn("planted", count, make_generator("planted", options));
  }

  void add_families(SizeList sizes) {
    if (singles_.empty()) return;
    for (const auto* name : {"swaps", "mirror", "layers", "clauses"}) {
      if (!options_.is_matching && name == std::string_view("clauses")) continue;
      for (const std::size_t n : sizes) {
        GeneratorOptions options = options_;
        options.sizes = Sizes(n);
        plan_.pairs().add(make_generator(name, options)->problem(0));
      }
      end_part(name);
    }
  }

  // Many arguments and hardly any choice: for bit masks, fixed buffers and counts in a byte.
  void add_long_sums(SizeList lengths) {
    for (const Roles& roles : singles_) {
      const Laws laws = writer_.theory()[roles[0]].laws;
      if (!is_associative(laws)) continue;
      writer_.set_roles(roles);
      for (const std::size_t length : lengths) {
        std::vector<std::string> constants;
        while (constants.size() < length) constants.push_back(fmt::format("c{}", constants.size()));
        const std::string forth = fmt::format("{}", fmt::join(constants, ", "));
        if (is_commutative(laws)) std::reverse(constants.begin(), constants.end());
        const std::string back = fmt::format("{}", fmt::join(constants, ", "));
        constants.assign(length, "a");
        const std::string same = fmt::format("{}", fmt::join(constants, ", "));
        for (const auto* shape : {"op0({0}, x) = op0({1}, a, b)", "op0({0}, a) = op0({1}, b)",
                                  "op0(x, b) = op0({0}, b)", "op0(x, f(y)) = op0({0}, f(a))",
                                  "op0({2}, x) = op0({2}, a, b)", "op0({2}) = op0({2}, a)",
                                  "g(x, x) = g(op0({0}), op0({1}))"}) {
          add(fmt::format(fmt::runtime(shape), forth, back, same));
        }
      }
    }
    end_part("long");
  }

  Plan& plan_;
  GeneratorOptions options_;  // the theory and the sign alone
  TheoryWriter writer_;
  std::vector<Roles> singles_;
  std::vector<Roles> couples_;
  std::vector<std::string> written_;
};

}  // namespace

std::vector<std::string> add_theory_suite(Plan& plan, const GeneratorOptions& options) {
  TheorySuite suite(plan, options);
  suite.add_quick_level();
  std::vector<std::string> favourites = suite.favourites();
  if (options.level == SuiteLevel::full) suite.add_full_level();
  return favourites;
}

}  // namespace tenua::suite
