#!/usr/bin/env bats
# What tenua-check and tenua-shrink say about sets. The verdicts are in unit/check/equational/.
load common

record() { printf '%s\t%s\n' "$@"; }

@test "a wrong member is shown with both normal forms" {
  run -1 tenua-check -q < <(record 'acu(+, 0) |- x + y = a + b' '{x <- a, y <- b} | {x <- 0 + b, y <- b}')
  contains "${lines[0]}" 'not-unifier: member 2 of 2'
  contains "$output" 'member:  {x <- 0 + b, y <- b}'
  contains "$output" 'left:    b + b'
  contains "$output" 'right:   a + b'
}

@test "the usual slips behind a wrong member get a hint" {
  run -1 tenua-check -q < <(record 'f(x, a) <=? f(b, y)' '{x <- b, y <- a}')
  contains "$output" 'a matcher must leave the subject as it is'
  run -1 tenua-check -q < <(record 'c(k) |- k(x, y) = k(y, a), y = a' '{x <- y, y <- a}')
  contains "$output" 'read as triangular, it would unify'
}

@test "an incomplete set and a false failure are shown the unifier that they lack" {
  run -1 tenua-check -q < <(record 'c(k) |- k(x, y) = k(a, b)' '{x <- a, y <- b}')
  contains "${lines[0]}" 'incomplete:'
  contains "$output" 'missing: {x <- b, y <- a}'
  run -1 tenua-check -q < <(record 'acu(+, 0) |- x = x + y' CYCLE)
  contains "${lines[0]}" 'missed:'
  contains "$output" 'missing: {y <- 0}'
}

@test "a redundant member fails only under --minimal, and both members are shown" {
  record 'acu(+, 0) |- x = x + y' '{y <- 0} | {x <- a, y <- 0}' >answers
  run -0 tenua-check answers
  run -1 tenua-check -q --minimal answers
  contains "$output" 'redundant: member 2 is an instance of member 1'
  contains "$output" 'special: {x <- a, y <- 0}'
  contains "$output" 'general: {y <- 0}'
}

@test "--theory and --match are written out, so the next tool needs neither" {
  run -0 --separate-stderr tenua-check --theory 'C(k)' --match < <(record 'k(x, a) = k(a, y)' '{x <- y}')
  same "$output" "c(k) |- k(x, a) <=? k(a, y)$TAB{x <- y}${TAB}verdict=ok"
}

@test "unification that has no finite answer is a bad line" {
  run -2 tenua-check < <(record 'a(f) |- f(x, a) = f(a, x)' '{x <- a}')
  contains "$output" 'can be infinite'
  run -2 tenua-check --rational < <(record 'c(k) |- k(x, a) = k(a, x)' '{}')
  contains "$output" 'finite terms only'
}

sum_of() { seq "$1" | sed "s/.*/$2/" | paste -sd +; }

@test "a checker that runs out says unknown, and names the option" {
  record "ac(+) |- $(sum_of 3000 x) + $(sum_of 2999 y) = $(sum_of 2998 u) + $(sum_of 2995 v)" FAIL >hard
  run -1 tenua-check --timeout 10ms hard
  contains "$output" verdict=unknown
  contains "$output" 'raise --timeout'
  run -1 tenua-check --max-memory 1K hard
  contains "$output" 'raise --max-memory'
  run -0 tenua-check --timeout 10ms --allow-timeouts hard
}

@test "tenua-shrink keeps the verdict on a set" {
  # It matches the arguments of a commutative symbol only in the order given.
  printf '#!/bin/sh\nsed -u "s/.*|- //; s/<=?/=/" | tenua-unify --answer-only\n' >no-swap
  chmod +x no-swap
  run -0 --separate-stderr tenua-shrink --exec ./no-swap -e 'c(k) |- f(g(z), k(x, g(y))) = f(g(a), k(g(a), g(b)))'
  contains "$output" verdict=incomplete
  contains "$output" '}|{'
}

@test "minimal sets have the same size as Maude's, and the checker accepts both" {
  same "$("$ROOT/tests/cli/beside_maude.sh" 80)" '800 ok ok same'
}

@test "the examples of the guide run" {
  "$ROOT/tests/cli/examples.py" "$ROOT/docs/theories.md"
}
