#!/usr/bin/env bats
# tenua-unify's options, with the built-in algorithms.
load common

@test "a problem as an argument, and the answer alone" {
  run -0 tenua-unify -e 'f(x, b) = f(a, y)' --answer-only
  same "$output" '{x <- a, y <- b}'
}

@test "a pair that does not unify is a result, not an error" {
  run -0 tenua-unify -e 'f(x) = f(a, b)' -e 'x = f(x)' --answer-only
  same "$output" $'CLASH\nCYCLE'
}

@test "the default is fast, and a record has algo and ns" {
  run -0 tenua-unify -e 'x = a'
  [[ $output =~ ^"x = a$TAB{x <- a}${TAB}algo=fast ns="[0-9]+$ ]]
}

@test "unknown tags stay, and outdated ones go" {
  run -0 tenua-unify --no-time --algo eg <<<"x = a${TAB}FAIL${TAB}algo=old mine=a%20b ns=1 core_ns=1 n=3 steps=9 verdict=missed z=1"
  same "$output" "x = a$TAB{x <- a}${TAB}mine=a%20b n=3 z=1 algo=eg"
}

@test "comments pass on, and blank and % lines do not" {
  run -0 tenua-unify --answer-only < <(printf '# one\n\n%% two\n  \n/* three */\nx = a\n  # four\n')
  same "$output" $'# one\n{x <- a}\n# four'
}

@test "several algorithms give a record each, in the order asked" {
  tenua-gen rnd2 -n 4 | tenua-unify --no-time --algo mm,rob --algo eg | sed 's/.*algo=//' >names
  same "$(paste -sd ' ' names)" 'mm rob eg mm rob eg mm rob eg mm rob eg'
}

@test "--algo all is the list of --list, less the one that is meant for laws" {
  same "$(tenua-unify -e 'x = a' --no-time --algo all | sed 's/.*algo=//')" "$(tenua-unify --list | cut -d " " -f 1 | grep -vx stickel)"
}

@test "--form chooses, and auto avoids a huge explicit form" {
  run -0 tenua-unify -e 'f(x, y) = f(g(y), a)' --answer-only --form triangular
  same "$output" '[x <- g(y); y <- a]'
  tenua-gen std6 3 | tenua-unify --answer-only | grep -q '^{x1 <- g(x0, x0), x2 <- g(g('
  tenua-gen std6 100 | tenua-unify --answer-only | grep -q '^\[x100 <- g(x99, x99); x99 <- '
  same "$(tenua-gen std6 100 | tenua-unify --answer-only --form explicit)" LIMIT
}

@test "--phases, --steps and --repeat add their tags" {
  run -0 tenua-unify -e 'x = f(y)' --algo mm --phases --steps --repeat 3
  [[ $output =~ " ns="([0-9]+)" core_ns="([0-9]+)" repeat=3 steps="[1-9][0-9]*$ ]]
  [ "${BASH_REMATCH[2]}" -le "${BASH_REMATCH[1]}" ]
}

@test "fast's change of method at small sizes does not look like growth" {
  gate() { tenua-gen "$family" "$1" | tenua-unify --steps | tenua-stats --max-growth linear; }
  for family in std1 std2 std5 std6 std7 std8 twin deep chain; do
    gate 1..200
    for sizes in 1..10 1..30; do
      run gate "$sizes"
      [ "$status" != 1 ] # so few sizes may leave it undecided, but must not convict it
    done
  done
}

@test "--check-arity refuses a line, and names the two subterms" {
  for tool in tenua-unify tenua-check; do
    run -2 "$tool" --check-arity -e 'f(g(a)) = f(g(b, c))'
    contains "$output" 'found 1 in g(a) and 2 in g(b, c)'
  done
}

@test "--rational binds cyclically, and other algorithms refuse it" {
  run -0 tenua-unify -e 'x = f(x)' --rational --answer-only
  same "$output" '[x <- f(x)]'
  tenua-gen rnd2 -n 500 | tenua-unify --rational --algo all | tenua-check --rational --strict -q
  run -2 tenua-unify -e 'x = f(x)' --rational --algo rob
  contains "$output" 'rob cannot unify infinite trees'
}

@test "after a TIMEOUT, larger n are skipped for that algorithm and family alone" {
  { tenua-gen twin 60..61 && tenua-gen twin 2 && tenua-gen std1 70; } >problems
  tenua-unify --algo rda,huet --timeout 0.5 --no-time problems | cut -f 2,3 | sed 's/^[[{].*\t/ok /; s/\t/ /' >answers
  diff - answers <<'END'
TIMEOUT gen=twin n=60 algo=rda
ok gen=twin n=60 algo=huet
TIMEOUT gen=twin n=61 algo=rda skipped=1
ok gen=twin n=61 algo=huet
ok gen=twin n=2 algo=rda
ok gen=twin n=2 algo=huet
ok gen=std1 n=70 algo=rda
ok gen=std1 n=70 algo=huet
END
  run -0 tenua-unify --algo rda --timeout 0.05 --no-skip problems
  [[ $output != *skipped* ]]
}

@test "--dot shows a TIMEOUT too" {
  tenua-gen twin 60 | tenua-unify --algo rda --dot --timeout 0.05 | dot -Tsvg | grep 'rda: TIMEOUT'
}

@test "--max-memory gives LIMIT, holds, and the run goes on" {
  { tenua-gen std6 40 && echo 'x = a'; } >problems
  same "$(tenua-unify --algo rob --max-memory 32M --answer-only problems)" $'LIMIT\n{x <- a}'
  [ "$(peak_kb tenua-unify --algo rob --max-memory 32M problems)" -lt 48000 ]
}

@test "only the first tool needs --syntax" {
  run -0 tenua-unify --syntax tenua --no-time -e 'Knows(John, x) = Knows(y, Mother(y))'
  same "$output" "Knows('John', x) = Knows(y, Mother(y))$TAB{x <- Mother('John'), y <- 'John'}${TAB}algo=fast"
  tenua-check -q <<<"$output"
}

@test "wrong usage is status 2, with a suggestion" {
  run -2 tenua-unify --algo robinson
  contains "$output" "did you mean 'rob'?"
  run -2 tenua-unify --timeout soon
  contains "$output" '--timeout: expected a time'
}

build_filter() {
  "${CXX:-c++}" -std=c++20 -I "$ROOT/lib/include" "$1" -o mine \
    "$BUILD/tools/libtenua-filter.a" "$BUILD/lib/libtenua.a" -lspdlog -lfmt -lutf8proc -lre2 -pthread
}

@test "the unifier in tenua(3) passes the suite, also as an outside program" {
  sed -n '/^#include <tenua.filter/,/^\.Ed/p' "$ROOT/man/tenua.3" | sed '$d' >mine.cpp
  build_filter mine.cpp
  tenua-gen suite | ./mine | tenua-check --strict -q
  tenua-gen rnd2 | tenua-unify --exec './mine --answer-only' | tenua-check -q
}

@test "a user's function runs as a filter" {
  build_filter "$DATA/own_unifier.cpp"
  run -0 ./mine -e 'f(x, b) = f(a, y)' --algo eg --phases
  [[ ${lines[0]} =~ "{x <- a, y <- b}${TAB}algo=mine ns="[0-9]+" core_ns=" ]]
  contains "${lines[1]}" algo=eg
  tenua-gen rnd2 --uni 100 | ./mine | tenua-check -q
  same "$(./mine -e 'x = f(x)' | tenua-check 2>/dev/null | sed 's/.*verdict=//')" cyclic
  same "$(./mine -e 'x = boom' -e 'x = wild' -e 'x = a' --answer-only)" $'CRASH\nGARBLED\n{x <- a}'
}
