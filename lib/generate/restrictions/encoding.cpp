#include "generate/restrictions/encoding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <set>
#include <string>

#include "check/closure.hpp"
#include "generate/restrictions/contexts.hpp"

namespace tenua {
namespace {

using Listed = std::vector<const SignatureSymbol*>;

ContextCell cell_of(const SignatureSymbol& symbol) {
  return {ContextCell::Kind::symbol, symbol.spelling, symbol.arity};
}

SymbolContext applied(const SignatureSymbol& symbol, ContextCell argument) {
  SymbolContext context(1 + std::size_t{symbol.arity}, argument);
  context.front() = cell_of(symbol);
  return context;
}

bool is_declared_name(const Problem& problem, std::string_view spelling) {
  return std::ranges::any_of(problem.declarations(), [&](const Declaration& declaration) {
    return problem.spelling(declaration.symbol) == spelling ||
           (declaration.laws == Laws::acu && problem.spelling(declaration.unit) == spelling);
  });
}

bool is_use_of(const SignatureSymbol& symbol, const Problem& problem, Term term) {
  return symbol.arity == problem.arity(term) &&
         symbol.spelling == problem.spelling(problem.name(term));
}

// The first use of each symbol that has no laws.
std::vector<Term> free_symbols(const Problem& problem, bool skips_roots) {
  std::vector<Term> uses;
  std::set<Label> seen;
  for (Term term = 0; term < problem.own_cells(); ++term) {
    if (skips_roots && (term == problem.left() || term == problem.right())) continue;
    if (problem.is_variable(term) || !seen.insert(problem.label(term)).second) continue;
    if (!is_declared_name(problem, problem.spelling(problem.name(term)))) uses.push_back(term);
  }
  return uses;
}

class Encoder {
 public:
  Encoder(const Problem& problem, const Signature& signature, std::uint64_t variant)
      : problem_(problem) {
    for (const SignatureSymbol& symbol : signature) {
      if (!is_declared_name(problem, symbol.spelling)) listed_.push_back(&symbol);
    }
    if (listed_.empty()) return;
    const auto turn = static_cast<std::ptrdiff_t>(variant % listed_.size());
    std::rotate(listed_.begin(), listed_.begin() + turn, listed_.end());
    std::ranges::stable_sort(listed_, {}, &SignatureSymbol::arity);
    const auto joiner = std::ranges::lower_bound(listed_, 2U, {}, &SignatureSymbol::arity);
    if (joiner != listed_.end()) joiner_ = *joiner;
    if (listed_.front()->arity == 0) filler_ = cell_of(*listed_.front());
  }

  bool choose() {
    // Equal roots meet nothing but each other, so they need no tag.
    const Term root = problem_.left();
    const bool has_own_roots = joiner_ != nullptr && problem_.arity(root) > 0 &&
                               problem_.label(root) == problem_.label(problem_.right()) &&
                               !is_declared_name(problem_, problem_.spelling(problem_.name(root)));
    if (has_own_roots) contexts_.of_roots = root_context(problem_.arity(root));
    const std::vector<Term> rest = rename(free_symbols(problem_, has_own_roots));
    if (rest.empty()) return true;
    if (joiner_ == nullptr) return false;
    if (listed_.size() == 1) return ignore_symbols(rest);
    choose_digits(rest.size());
    for (std::size_t number = 0; number < rest.size(); ++number) {
      contexts_.of_symbol[problem_.label(rest[number])] =
          joined(problem_.arity(rest[number]), tag(number));
    }
    return true;
  }

  [[nodiscard]] const SymbolContexts& contexts() const { return contexts_; }

 private:
  [[nodiscard]] SymbolContext root_context(std::uint32_t arity) const {
    const auto same = std::ranges::find(listed_, arity, &SignatureSymbol::arity);
    return same == listed_.end() ? joined(arity, {}) : applied(**same, hole_cell);
  }

  // Gives out the listed symbols but the joiner, first to those that are listed themselves.
  // Returns the symbols that got none.
  std::vector<Term> rename(std::vector<Term> uses) {
    Listed unused = listed_;
    std::erase(unused, joiner_);
    for (const bool keeps_name : {true, false}) {
      std::erase_if(uses, [&](Term use) {
        const auto found = std::ranges::find_if(unused, [&](const SignatureSymbol* symbol) {
          return keeps_name ? is_use_of(*symbol, problem_, use)
                            : symbol->arity == problem_.arity(use);
        });
        if (found == unused.end() || problem_.name(use) == tuple_name) return false;
        contexts_.of_symbol[problem_.label(use)] = applied(**found, hole_cell);
        unused.erase(found);
        return true;
      });
    }
    return uses;
  }

  // One symbol cannot clash. Where nothing has to, the shapes alone keep the outcome.
  bool ignore_symbols(const std::vector<Term>& uses) {
    if (!problem_.is_syntactic()) return false;
    Closure closure;
    closure.solve(problem_);
    for (const Term use : uses) {
      const std::uint32_t arity = problem_.arity(use);
      contexts_.of_symbol[problem_.label(use)] =
          arity == 0 ? SymbolContext{filler_} : joined(arity, {});
    }
    return !closure.has_clash();
  }

  // Tags are numerals of one length. Their digits have different roots, so any two clash.
  void choose_digits(std::size_t tags) {
    for (const SignatureSymbol* symbol : listed_) {
      if (symbol->arity == 0 || digits_.size() < 2) digits_.push_back(applied(*symbol, filler_));
    }
    for (std::size_t reach = 1; reach < tags; reach *= digits_.size()) ++tag_length_;
  }

  [[nodiscard]] SymbolContext tag(std::size_t number) const {
    SymbolContext context;
    if (tag_length_ == 0) return context;
    add_balanced_tree(context, cell_of(*joiner_), tag_length_, filler_, [&] {
      const SymbolContext& digit = digits_[number % digits_.size()];
      context.insert(context.end(), digit.begin(), digit.end());
      number /= digits_.size();
    });
    return context;
  }

  // The joiner over the tag, if there is one, and that many holes.
  [[nodiscard]] SymbolContext joined(std::uint32_t holes, const SymbolContext& first) const {
    SymbolContext context{cell_of(*joiner_)};
    context.insert(context.end(), first.begin(), first.end());
    for (std::uint32_t places = joiner_->arity - (first.empty() ? 0 : 1); places > 0; --places) {
      const std::uint32_t share = (holes + places - 1) / places;
      add_balanced_tree(context, cell_of(*joiner_), share, filler_,
                        [&] { context.push_back(hole_cell); });
      holes -= share;
    }
    return context;
  }

  const Problem& problem_;
  Listed listed_;  // by arity
  const SignatureSymbol* joiner_ = nullptr;
  // With no constant, a new variable fills unused places. It only ever meets itself before a clash.
  ContextCell filler_{ContextCell::Kind::new_variable};
  std::vector<SymbolContext> digits_;
  std::uint32_t tag_length_ = 0;
  SymbolContexts contexts_;
};

}  // namespace

bool is_in_signature(const Problem& problem, const Signature& signature) {
  return std::ranges::all_of(free_symbols(problem, false), [&](Term use) {
    return std::ranges::any_of(
        signature, [&](const SignatureSymbol& symbol) { return is_use_of(symbol, problem, use); });
  });
}

bool encode(const Problem& problem, const Signature& signature, std::uint64_t variant,
            Problem& result) {
  Encoder encoder(problem, signature, variant);
  if (!is_in_signature(problem, signature) && !encoder.choose()) return false;
  apply_contexts(problem, encoder.contexts(), result);
  return true;
}

void nest_arguments(const Problem& problem, std::uint32_t max_arity, Problem& result) {
  std::deque<std::string> spellings;
  SymbolContexts contexts;
  for (const Term use : free_symbols(problem, false)) {
    const std::uint32_t arity = problem.arity(use);
    if (arity <= max_arity) continue;
    SymbolContext& context = contexts.of_symbol[problem.label(use)];
    add_balanced_tree(context, {ContextCell::Kind::symbol, {}, max_arity}, arity, std::nullopt,
                      [&] { context.push_back(hole_cell); });
    // f/9 becomes f_9 over groups f_9_2 and f_9_3, so each name still has one arity.
    const std::string_view root =
        spellings.emplace_back(fmt::format("{}_{}", problem.spelling(problem.name(use)), arity));
    std::map<std::uint32_t, std::string_view> groups;
    for (ContextCell& cell : context) {
      if (cell.kind != ContextCell::Kind::symbol) continue;
      std::string_view& group = groups[cell.arity];
      if (group.empty()) group = spellings.emplace_back(fmt::format("{}_{}", root, cell.arity));
      cell.spelling = group;
    }
    context.front().spelling = root;
  }
  apply_contexts(problem, contexts, result);
}

}  // namespace tenua
