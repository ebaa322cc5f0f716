// The causes that tenua-test can name. Their pairs avoid the suite's usual names, so that each is
// new evidence. A unifier may take arguments in either order and link variables either way, so
// where that matters, some_fail lists the pair in each of those ways.
#include <array>

#include "diagnose/causes/cause.hpp"

namespace tenua::diagnose {
namespace {

using namespace symptom;

constexpr std::string_view binds_on_left = "u = c; h(v) = h(c); p(d, z) = p(d, k(c))";
constexpr std::string_view binds_on_right = "c = u; h(c) = h(v); p(d, k(c)) = p(d, z)";
constexpr std::string_view two_arities = "p(u) = p(c, d); p(c, d) = p(u); p = p(c); p(c) = p";
constexpr std::string_view one_arity =
    "p(u, v) = p(c, d); h(u) = p(c, d); p(c, d) = h(u); d = h(c)";
constexpr std::string_view plain_clashes =
    "p(u, v) = p(c, d); p(c, c) = p(c, d); p(c, c) = p(d, c)";
constexpr std::string_view direct_cycles = "u = S; S = u; k(v) = k(h(k(v)))";
constexpr std::string_view near_cycles = "u = h(v); h(v) = u; k(v) = k(h(k(z))); k(c) = k(d)";
constexpr std::string_view shallow_cycles =
    "u = h(u); h(u) = u; u = h(k(u)); u = t(c, d, u); u = t(u, c, d); p(u, v) = p(h(v), k(z));"
    "p(c, u) = p(c, h(u)); p(u, c) = p(h(u), c)";
constexpr std::string_view cycles_through_terms =
    "p(u, v) = p(h(v), k(u)); t(u, v, z) = t(h(v), k(z), h(u))";
// Each argument fits just one of the other side's, so there is no choice to take back. Sorting the
// arguments lines up neither pair.
constexpr std::string_view swaps =
    "F(p(u, c), p(v, d)) = F(p(c, d), p(d, c)); F(p(u, d), p(v, c)) = F(p(c, c), p(d, d))";

constexpr std::string_view fixed_arity_hint =
    "If it is meant for one arity a name, say --assume fixed-arity.";
constexpr std::string_view no_cycles_hint =
    "If it has no occurs check on purpose, say --assume no-cycles; for infinite trees, --rational.";
constexpr std::string_view composing_hint =
    "Apply the bindings to each other, or reply with them as triangular: see tenua(5).";
constexpr std::string_view depth_hint =
    "If it is meant for shallow terms, say --assume max-depth=N,max-vars=N.";

constexpr auto table = std::to_array<Cause>({
    // Symbols and sides.
    {.topic = "direction",
     .heading = "It binds in one direction only: never a variable on the right",
     .needs = trait::binds_right,
     .explains = missed,
     .all_fail = binds_on_right,
     .all_pass = binds_on_left,
     .hint = "If it is a matcher, say --match."},
    {.topic = "direction",
     .heading = "It binds in one direction only: never a variable on the left",
     .needs = trait::binds_left,
     .explains = missed,
     .all_fail = binds_on_left,
     .all_pass = binds_on_right},
    {.topic = "symbols",
     .heading = "The names of symbols are not compared",
     .scope = Scope::both,
     .needs = trait::names_differ,
     .explains = accepted,
     .shows = accepted,
     .all_fail = "c = d; h(c) = k(c); h(u) = k(d)",
     .all_pass = "c = h(c); h(u) = h(c)"},
    {.topic = "symbols",
     .heading = "Different constants are taken for equal",
     .scope = Scope::both,
     .needs = trait::constants_differ,
     .explains = accepted,
     .shows = accepted,
     .all_fail = "c = d; h(d) = h(c); p(u, d) = p(c, c)",
     .all_pass = "c = h(c); h(u) = h(c); h(c) = k(c)"},
    {.topic = "symbols",
     .heading = "The names of functions are not compared",
     .scope = Scope::both,
     .needs = trait::names_differ,
     .explains = accepted,
     .shows = accepted,
     .all_fail = "h(c) = k(c); h(u) = k(d); p(c, k(u)) = p(c, h(d))",
     .all_pass = "c = d; h(c) = h(d); h(u) = h(c)"},
    {.topic = "symbols",
     .heading = "Only the start of a name is compared",
     .scope = Scope::both,
     .needs = trait::names_start_alike,
     .explains = accepted,
     .shows = accepted,
     .all_fail =
         "correspondinglylongnamesthatpartattheendc = correspondinglylongnamesthatpartattheendd;"
         "h(correspondinglylongnamesthatpartattheend7) = "
         "h(correspondinglylongnamesthatpartattheend8)",
     .all_pass = "c = d; h(u) = k(c); correspondinglylongnamesthatpartatthestart = "
                 "dorrespondinglylongnamesthatpartatthestart"},
    {.topic = "arity",
     .heading = "Arity is ignored",
     .scope = Scope::both,
     .needs = trait::overloaded,
     .shows = accepted,
     .some_fail = two_arities,
     .all_pass = one_arity,
     .hint = fixed_arity_hint},
    {.topic = "arity",
     .heading = "It dies on a name with two arities",
     .scope = Scope::both,
     .needs = trait::overloaded,
     .shows = crash,
     .some_fail = two_arities,
     .all_pass = one_arity,
     .hint = fixed_arity_hint},

    // Bindings.
    {.topic = "applying",
     .heading = "Bindings are not applied: a variable that has a value is bound again",
     .scope = Scope::both,
     .needs = trait::reuse,
     .shows = accepted,
     .all_fail = "p(u, u) = p(c, d); p(v, h(v)) = p(h(c), h(d))",
     .all_pass = plain_clashes},
    {.topic = "applying",
     .heading = "Bindings are not applied: a variable that has a value is bound again",
     .needs = trait::reuse,
     .shows = accepted,
     .all_fail = "p(c, d) = p(u, u); p(h(c), h(d)) = p(v, h(v))",
     .all_pass = plain_clashes},
    {.topic = "applying",
     .heading = "Bindings are not applied inside nested terms",
     .scope = Scope::both,
     .needs = trait::reuse,
     .shows = accepted,
     .some_fail = "p(u, h(k(u))) = p(c, h(k(d))); p(h(k(u)), u) = p(h(k(d)), c)",
     .all_pass = "p(u, u) = p(c, d); p(u, h(k(c))) = p(c, h(k(d))); p(h(k(c)), u) = p(h(k(d)), c)"},
    {.topic = "composing",
     .heading = "Bindings are not composed: a value still holds a bound variable",
     .explains = unresolved,
     .shows = unresolved,
     .some_fail =
         "p(u, v) = p(h(v), c); p(v, u) = p(c, h(v)); p(u, v) = p(v, c); p(v, u) = p(c, v)",
     .all_pass = "p(u, v) = p(h(z), c); p(u, u) = p(c, d)",
     .hint = composing_hint},
    {.topic = "composing",
     .heading = "Bindings are not composed: one argument's are lost at the next",
     .scope = Scope::both,
     .explains = wrong | unresolved,
     .shows = wrong,
     .all_fail = "p(u, v) = p(c, d); p(h(u), h(v)) = p(h(d), h(c))",
     .all_pass = "p(u, c) = p(d, c); p(c, u) = p(c, d); h(u) = h(c)"},
    {.topic = "self",
     .heading = "A variable is bound to itself",
     .needs = trait::self_meeting,
     .explains = any & ~missed,
     .shows = circular | endless,
     .some_fail = "u = u; h(v) = h(v); p(u, u) = p(u, c); p(u, u) = p(c, u)",
     .all_pass = "u = v; p(u, u) = p(v, c); p(u, u) = p(c, v); c = c"},

    // The occurs check.
    {.topic = "occurs",
     .heading = "A cycle does not make it fail: the variable is just left unbound",
     .needs = trait::cycle,
     .shows = accepted,
     .binds_nothing = true,
     .all_fail = direct_cycles,
     .all_pass = "u = h(v); h(v) = u; k(v) = k(h(k(z))); k(c) = k(d); u = v"},
    {.topic = "occurs",
     .heading = "There is no occurs check",
     .needs = trait::cycle,
     .shows = accepted | overflow,
     .all_fail = direct_cycles,
     .all_pass = near_cycles,
     .hint = no_cycles_hint},
    {.topic = "occurs",
     .heading = "It never ends on a cycle, as without an occurs check",
     .needs = trait::cycle,
     .shows = accepted | endless,
     .all_fail = direct_cycles,
     .all_pass = near_cycles,
     .hint = no_cycles_hint},
    {.topic = "occurs",
     .heading = "It dies on a pair with a cycle",
     .needs = trait::cycle,
     .shows = crash,
     .all_fail = direct_cycles,
     .all_pass = near_cycles,
     .hint = no_cycles_hint},
    {.topic = "occurs",
     .heading = "The occurs check is made only for a variable on the left",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = "S = u; k(h(v)) = k(v)",
     .all_pass = "u = S; k(v) = k(h(v)); h(v) = u"},
    {.topic = "occurs",
     .heading = "The occurs check is made only for a variable on the right",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = "u = S; k(v) = k(h(v))",
     .all_pass = "S = u; k(h(v)) = k(v); u = h(v)"},
    {.topic = "occurs",
     .heading = "The occurs check does not look into nested terms",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = "u = h(k(u)); v = p(p(v, v), p(v, v))",
     .all_pass = "u = S; u = h(k(v))"},
    {.topic = "occurs",
     .heading = "The occurs check skips the last argument",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = "u = t(c, d, u); v = t(z, z, h(v)); z = p(c, z)",
     .all_pass = "u = t(u, c, d); u = t(c, u, d)"},
    {.topic = "occurs",
     .heading = "The occurs check looks only at the first two arguments",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = "u = t(c, d, u); v = q(c, d, v, c); z = q(c, c, d, z)",
     .all_pass = "u = t(u, c, d); u = t(c, u, d); z = p(c, z)"},
    {.topic = "occurs",
     .heading = "The occurs check looks only at the first argument",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = "u = t(c, d, u); v = t(c, v, d); z = p(c, z)",
     .all_pass = "u = t(u, c, d); u = h(k(u))"},
    {.topic = "occurs",
     .heading = "The occurs check skips the first argument",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = "u = t(u, c, d); v = t(h(v), z, z)",
     .all_pass = "u = t(c, d, u); u = t(c, u, d)"},
    // A signature may have no wider symbol.
    {.topic = "occurs",
     .heading = "The occurs check skips the second of two arguments",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = "u = p(c, u); v = p(p(c, v), c)",
     .all_pass = "u = p(u, c); u = p(p(u, c), c)"},
    {.topic = "occurs",
     .heading = "The occurs check skips the first of two arguments",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = "u = p(u, c); v = p(c, p(v, c))",
     .all_pass = "u = p(c, u); u = p(c, p(c, u))"},
    {.topic = "occurs",
     .heading = "The occurs check does not follow bindings",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = cycles_through_terms,
     .some_fail = "t(u, v, u) = t(v, h(u), v); t(u, u, u) = t(v, h(v), v); t(v, h(u), v) = t(u, v, "
                  "u); t(v, h(v), v) = t(u, u, u)",
     .all_pass = shallow_cycles},
    {.topic = "occurs",
     .heading = "The occurs check misses a cycle that goes through an earlier binding",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .all_fail = cycles_through_terms,
     .all_pass = shallow_cycles},
    {.topic = "occurs",
     .heading = "The occurs check follows bindings for one step only",
     .needs = trait::cycle,
     .shows = accepted | silent,
     .some_fail = "t(u, v, z) = t(h(v), k(z), h(u)); t(z, v, u) = t(h(u), k(z), h(v))",
     .all_pass = "u = h(k(h(k(h(u))))); u = t(c, d, u); p(u, v) = p(h(v), k(u)); p(u, v) = "
                 "p(h(k(h(v))), k(u));"
                 "t(u, v, z) = t(h(v), k(u), c); t(u, v, z) = t(c, k(z), h(v))"},
    {.topic = "occurs",
     .heading = "It loops on cyclic bindings: the occurs check comes too late",
     .needs = trait::cycle,
     .explains = silent,
     .shows = endless,
     .some_fail = "t(u, v, u) = t(h(u), h(v), v); t(u, v, u) = t(v, h(v), h(u))",
     .all_pass = "u = h(u); h(u) = u; p(u, v) = p(h(v), k(u)); t(u, v, u) = t(h(z), h(c), v); t(u, "
                 "v, u) = t(v, h(c), h(z))"},

    // Infinite trees.
    {.topic = "infinite trees",
     .heading = "It refuses cycles, which infinite trees allow",
     .needs = trait::cycle,
     .explains = missed,
     .shows = missed,
     .all_fail = direct_cycles,
     .all_pass = near_cycles,
     .hint = "If it has an occurs check on purpose, leave out --rational."},
    {.topic = "infinite trees",
     .heading = "It follows a cyclic term for ever",
     .needs = trait::cycle,
     .explains = silent,
     .shows = endless,
     .some_fail = "u = S; t(u, v, u) = t(h(u), h(v), v); t(u, v, u) = t(v, h(v), h(u))",
     .all_pass = "u = h(v); t(u, v, u) = t(h(z), h(c), v); t(u, v, u) = t(v, h(c), h(z))",
     .hint = "Remember which pairs of terms have met, and reply with triangular bindings."},

    // Variables that meet each other.
    {.topic = "self",
     .heading = "A variable is bound to itself by way of another",
     .needs = trait::self_meeting,
     .explains = any & ~missed,
     .shows = circular | endless,
     .some_fail = "p(u, v) = p(v, u); p(u, u) = p(v, v)",
     .all_pass = "u = u; u = v; p(u, v) = p(v, z); p(u, v) = p(z, u)"},
    {.topic = "comparing",
     .heading = "A variable's value is compared with the next term, not unified with it",
     .needs = trait::reuse,
     .explains = missed,
     .shows = missed,
     .all_fail = "p(u, u) = p(h(v), h(c)); p(z, z) = p(k(d), k(v))",
     .all_pass = "p(u, u) = p(h(c), h(c)); h(v) = h(c); h(c) = h(v)"},
    {.topic = "self",
     .heading = "A variable that meets itself is refused",
     .needs = trait::self_meeting,
     .explains = missed,
     .shows = missed,
     .some_fail = "u = u; h(v) = h(v); p(u, v) = p(v, u)",
     .all_pass = "u = v; c = c; p(u, v) = p(v, z); p(u, v) = p(z, u); p(u, u) = p(v, z)",
     .hint = "Test whether the two sides are the same variable before looking for a cycle."},
    {.topic = "chains",
     .heading = "A chain of bindings is not followed to its end",
     .needs = trait::link | trait::reuse,
     .shows = accepted,
     .some_fail = "t(u, u, u) = t(v, c, d); t(u, u, u) = t(d, c, v); t(v, c, d) = t(u, u, u); t(d, "
                  "c, v) = t(u, u, u);"
                  "t(u, v, u) = t(v, c, d); t(u, v, u) = t(d, c, v); t(v, v, u) = t(u, c, d); t(u, "
                  "v, v) = t(d, c, u);"
                  "t(v, u, v) = t(u, c, d); t(v, u, v) = t(d, c, u)",
     .all_pass =
         "p(u, u) = p(c, d); p(c, d) = p(u, u); u = v; p(u, v) = p(c, z); p(v, u) = p(z, c);"
         "t(z, u, u) = t(v, c, d); t(u, u, z) = t(d, c, v)"},
    {.topic = "chains",
     .heading = "A chain of bindings is not followed to its end",
     .explains = unresolved,
     .shows = unresolved,
     .some_fail = "t(u, v, z) = t(h(v), k(z), c); t(z, v, u) = t(c, k(z), h(v))",
     .all_pass = "p(u, v) = p(h(k(v)), c); p(v, u) = p(c, h(k(v))); t(u, v, z) = t(h(z), k(z), c); "
                 "t(z, v, u) = t(c, k(z), h(z))"},

    // Matching.
    {.topic = "subject",
     .heading = "It binds variables of the subject",
     .scope = Scope::matching,
     .needs = trait::right_variable,
     .shows = accepted,
     .all_fail = "c = u; p(u, c) = p(d, v)",
     .all_pass = "c = d; p(u, c) = p(d, d); u = c",
     .hint = "If it is a unifier, leave out --match."},
    {.topic = "subject",
     .heading = "A variable of the subject is taken for the pattern's of that name",
     .scope = Scope::matching,
     .needs = trait::right_variable,
     .some_fail = "u = h(u); p(u, v) = p(v, c); p(u, u) = p(u, c); p(u, v) = p(v, u)",
     .all_pass = "u = h(z); p(u, v) = p(z, c); p(u, u) = p(z, c); p(u, v) = p(y, z); c = u"},

    // Laws.
    {.topic = "swap",
     .heading = "A missed swap: the arguments of a commutative symbol are tried in one order only",
     .scope = Scope::both,
     .needs = trait::commutative,
     .explains = missed | incomplete,
     .shows = missed | incomplete,
     .all_fail = "F(u, v) = F(c, d)",
     .some_fail = swaps,
     .all_pass = "F(c, d) = F(c, d); h(u) = h(c)"},
    {.topic = "flattening",
     .heading = "Associativity is not used: nested sums are not flattened",
     .scope = Scope::both,
     .needs = trait::associative,
     .explains = missed | incomplete,
     .shows = missed | incomplete,
     .all_fail = "F(u, v) = F(c, d, b)",
     .some_fail = "F(F(c, d), b) = F(c, F(d, b)); F(c, F(d, b)) = F(F(c, d), b)",
     .all_pass = "F(c, d) = F(c, d); F(u, d) = F(c, d)"},
    {.topic = "flattening",
     .heading = "A variable never takes several arguments of an associative symbol",
     .scope = Scope::both,
     .needs = trait::associative,
     .explains = missed | incomplete,
     .shows = missed,
     .all_fail = "F(u, b) = F(c, d, b); F(c, u) = F(c, d, b)",
     .all_pass = "F(u, d) = F(c, d); F(u, d, b) = F(c, d, b)"},
    {.topic = "unit",
     .heading = "A forgotten unit: no variable is given the unit",
     .scope = Scope::both,
     .needs = trait::unit,
     .explains = missed | incomplete | wrong,
     .shows = missed | incomplete,
     .all_fail = "F(u, c) = c; F(u, v) = h(c)",
     .all_pass = "F(h(u), d) = F(h(c), d); h(u) = h(c)"},
    {.topic = "backtracking",
     .heading = "No backtracking: an earlier choice is never taken back",
     .scope = Scope::both,
     .needs = trait::commutative,
     .explains = missed | incomplete,
     .shows = missed,
     .some_fail =
         "p(F(u, v), u) = p(F(c, d), c); p(F(u, v), u) = p(F(c, d), d); p(u, F(u, v)) = p(c, F(c, "
         "d)); p(u, F(u, v)) = p(d, F(c, d));"
         "p(F(u, v), F(u, z)) = p(F(c, d), F(d, b)); p(F(u, v), F(u, z)) = p(F(c, d), F(c, b))",
     .all_pass = swaps},
    {.topic = "backtracking",
     .heading = "No backtracking: an earlier choice is never taken back",
     .scope = Scope::matching,
     .needs = trait::associative,
     .explains = missed | incomplete,
     .shows = missed,
     .some_fail = "p(F(u, v), u) = p(F(c, d, b), c); p(F(u, v), v) = p(F(c, d, b), b); p(u, F(u, "
                  "v)) = p(c, F(c, d, b)); p(v, F(u, v)) = p(b, F(c, d, b))",
     .all_pass = "F(u, b) = F(c, d, b); F(c, u) = F(c, d, b); p(u, u) = p(c, c)"},

    // Sizes.
    {.topic = "depth",
     .heading = "It meets a recursion limit on deep terms or long chains",
     .scope = Scope::both,
     .needs = trait::long_paths,
     .explains = overflow,
     .shows = overflow,
     .some_fail = "DuU = DcU; u = DcU; p(X, v1) = p(Y, c); p(v1, X) = p(c, Y); p(Y, v1) = p(X, c); "
                  "p(v1, Y) = p(c, X)",
     .all_pass = "h(h(u)) = h(h(c)); t(u, v, u) = t(v, z, c); t(u, v, u) = t(c, z, v)",
     .hint = depth_hint},
    {.topic = "depth",
     .heading = "It gives up on deep terms, as at a recursion limit",
     .scope = Scope::both,
     .needs = trait::long_paths,
     .explains = crash,
     .shows = crash | limit,
     .some_fail = "DuU = DcU; u = DcU",
     .all_pass = "h(h(u)) = h(h(c)); X = C",
     .hint = depth_hint},
});

}  // namespace

std::span<const Cause> causes() { return table; }

}  // namespace tenua::diagnose
