// The suite for unification without laws.
//
// A pair's number is a name for it, and a part's place decides its seed. So what has been released
// stays as it is, at both levels, and each release adds its parts at the end.
#include <fmt/format.h>

#include "generate/suite/plan.hpp"
#include "generate/suite/shapes.hpp"

namespace tenua::suite {
namespace {

void add_all(Plan& plan, std::uint64_t symbols, std::string_view signature) {
  auto source =
      make_generator("all", {.signature = parse_signature(signature), .max_symbols = symbols});
  const std::uint64_t count = source->count();
  plan.add_drawn("all", count, std::move(source));
}

void add_rnd1(Plan& plan, std::string_view signature, std::uint64_t count) {
  plan.add_drawn(
      "rnd1", count,
      make_generator("rnd1", {.seed = plan.next_seed(), .signature = parse_signature(signature)}));
}

void add_rnd2(Plan& plan, std::size_t variables, std::uint64_t count_a_class) {
  GeneratorOptions options;
  options.rnd2.variables = parse_variables(std::to_string(variables));
  for (std::size_t kind = 0; kind < pair_classes.size(); ++kind) {
    options.seed = plan.next_seed();
    options.rnd2.shares = {};
    options.rnd2.shares[kind] = 100;
    plan.add_drawn("rnd2", count_a_class, make_generator("rnd2", options),
                   fmt::format(" class={}", pair_classes[kind].name));
  }
}

void add_family(Plan& plan, std::string_view name, SizeList sizes) {
  for (const std::size_t n : sizes) {
    for (const Spoil spoil : {Spoil::none, Spoil::clash, Spoil::cycle}) {
      plan.pairs().add_both_sides(family_problem(name, n, spoil));
    }
  }
  plan.add_listed(name, plan.pairs().take());
}

// The large sizes are for the families on which a textbook unifier is at worst quadratic.
void add_families(Plan& plan, SizeList small, SizeList large) {
  for (const auto* name :
       {"std1", "std2", "std3", "std4", "std5", "std6", "std7", "std8", "twin", "deep", "chain"}) {
    add_family(plan, name, small);
  }
  for (const auto* name : {"std1", "std2", "std5", "deep", "chain"}) add_family(plan, name, large);
}

// Easy first, so that the first failure is about the simplest.
void add_first_quick_parts(Plan& plan) {
  plan.add_cases("basics", add_basics);
  plan.add_cases("traps", add_traps);
  plan.add_cases("arities", add_arities);
  plan.add_cases("names", add_names);
  plan.add_cases("equations", add_equations);
  plan.add_cases("sharing", add_sharing);
  add_all(plan, 6, "a/0,f/1,g/2");
  plan.add_cases("flat", add_flat_pairs);
  plan.add_drawn("tangles", 500, make_tangles(plan.next_seed(), 4));
  for (const std::size_t variables : SizeList{1, 3, 6}) add_rnd2(plan, variables, 20);
  add_rnd1(plan, "default", 150);
  add_rnd1(plan, "group", 50);
  plan.add_drawn("tangles", 400, make_tangles(plan.next_seed(), 12));
  add_rnd2(plan, 20, 8);
  add_rnd2(plan, 70, 3);
  add_families(plan, {1, 2, 3, 5, 8}, {20, 70});
  plan.add_sized("chains", add_variable_chains, {5, 9, 17, 33, 70, 130, 260});
  plan.add_sized("cycles", add_term_chains, {5, 9, 17, 33, 70, 105});
  plan.add_sized("deep", add_deep, {5, 11, 33, 70, 130});
  plan.add_sized("variables", add_many_variables, {9, 17, 33, 65, 129, 257, 300});
  plan.add_sized("wide", add_wide, {5, 9, 17, 33, 65, 129, 255, 256, 257, 300});
}

void add_first_full_parts(Plan& plan) {
  add_all(plan, 8, "a/0,f/1,g/2");
  add_all(plan, 6, "a/0,b/0,f/0,f/1,f/2");
  for (const std::uint32_t variables : {3U, 5U, 10U, 30U}) {
    plan.add_drawn("tangles", 12'000, make_tangles(plan.next_seed(), variables));
  }
  for (const std::size_t variables : SizeList{2, 3, 5, 10}) add_rnd2(plan, variables, 1000);
  for (const auto* signature : {"default", "monoid", "group", "field"}) {
    add_rnd1(plan, signature, 3000);
  }
  add_rnd2(plan, 40, 100);
  add_rnd2(plan, 300, 10);
  add_families(plan, {4, 6, 7, 10, 12}, {300, 2000});
  plan.add_sized("chains", add_variable_chains, {520, 1030, 2050});
  plan.add_sized("cycles", add_term_chains, {260, 1030});
  plan.add_sized("deep", add_deep, {260, 1030, 4100});
  plan.add_sized("variables", add_many_variables, {513, 1025, 2049});
  plan.add_sized("wide", add_wide, {513, 1025, 4097});
}

// These are the same for every seed, so that what they catch does not depend on luck.
void add_second_quick_parts(Plan& plan) {
  plan.start_dense_parts();
  plan.add_cases("fresh", add_fresh_names);
  plan.add_cases("keys", add_keys);
  plan.add_cases("words", add_words);
  plan.add_cases("heads", add_heads);
  plan.add_cases("places", add_places);

  // The history encloses pairs with few variables, of which a signature leaves out next to none.
  Texts history = history_problems();
  const std::string meeting = history.back();
  history.pop_back();
  const std::uint64_t meeting_place = plan.count() + history_distance;
  plan.add_listed(history_part, std::move(history));
  plan.add_cases("lookalikes", add_lookalikes);
  plan.add_cases("revisits", add_revisits);
  plan.add_cases("collisions", add_collisions);
  plan.add_sized("collisions", add_long_names, {128});
  plan.add_cases("spines", add_spines);
  plan.add_cases("literals", add_literals);
  // A cache of the last answer may be spoilt by its use, or go by the shape of the pair alone.
  plan.add_listed("repeats", {"g(x, y) = g(f(y), c)", "g(x, y) = g(f(y), c)",
                              "g(y, x) = g(f(x), c)", "g(y, x) = g(f(x), b)"});
  plan.add_drawn("needles", 60, make_needles(1, 3));
  plan.add_drawn("needles", meeting_place - plan.count(), make_needles(2, 6));
  plan.add_listed(history_part, {meeting});

  plan.add_drawn("needles", 50, make_needles(3, 20));
  plan.add_sized("merges", add_merges, {4, 8, 16, 64});
  plan.add_cases("merges", add_stars);
  plan.add_sized("merges", add_large_classes, {264});
  plan.add_cases("counters", add_counters);
  plan.add_sized("late", add_late_traps, {260});
  plan.add_sized("bulk", add_wide_sharing, {105});
  plan.add_sized("bulk", add_long_agendas, {1030});
  plan.add_sized("bulk", add_many_bindings, {1030});
  plan.add_sized("bulk", add_bulk, {10'100});
  plan.add_sized("wide", add_far_arguments, {520});
}

void add_second_full_parts(Plan& plan) {
  for (const std::uint32_t steps : {6U, 12U, 40U}) {
    plan.add_drawn("needles", 4000, make_needles(plan.next_seed(), steps));
  }
  // A plain object in JavaScript loses this key. Too few callers have such a name for quick.
  plan.add_listed("words", {"g(__proto__, x) = g(a, f(__proto__))"});
  plan.add_sized("collisions", add_long_names, {1024});
  plan.add_sized("merges", add_merges, {5, 7, 12, 32, 128, 300});
  plan.add_sized("late", add_late_traps, {1100});
  plan.add_sized("bulk", add_wide_sharing, {330});
  plan.add_sized("bulk", add_long_agendas, {8200});
  plan.add_sized("bulk", add_many_bindings, {4100});
  plan.add_sized("bulk", add_bulk, {160'000});
}

}  // namespace

void add_plain_suite(Plan& plan, bool is_full) {
  add_first_quick_parts(plan);
  if (is_full) add_first_full_parts(plan);
  add_second_quick_parts(plan);
  if (is_full) add_second_full_parts(plan);
}

}  // namespace tenua::suite
