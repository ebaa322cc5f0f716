#!/usr/bin/env bats
# tenua-unify on problems with laws, and on matching.
load common

answer() { tenua-unify --answer-only "$@"; }

@test "a line with laws gets a set, and its size" {
  same "$(tenua-unify --no-time --theory 'AC(+)' -e 'x + y = a + b' -e 'x + x = a + b')" \
    "ac(+) |- x + y = a + b$TAB{x <- a, y <- b} | {x <- b, y <- a}${TAB}algo=fast unifiers=2
ac(+) |- x + x = a + b${TAB}FAIL${TAB}algo=fast unifiers=0"
  same "$(answer -e 'acu(+, 0) |- x = x + y')" '{y <- 0}'
  same "$(answer -e 'ac(+) |- X + a = Y + b' | grep -o _1 | xargs)" '_1 _1'
  same "$(answer -e 'acu(+, 0) |- _1 + a = _2 + b')" '{_1 <- b + _3, _2 <- a + _3}'
}

@test "matching leaves the subject as it is" {
  same "$(answer -e 'x <=? f(x)' -e 'f(x, a) <=? f(b, y)' -e 'f(x, y) <=? f(x, x)')" \
    $'{x <- f(x)}\nFAIL\n{y <- x}'
  same "$(answer --match --form triangular -e 'c(k) |- k(x, a) = k(a, f(x))')" '{x <- f(x)}'
  same "$(answer -e 'a(cat) |- cat(x, y) <=? cat(a, b, c)')" \
    '{x <- a, y <- cat(b, c)} | {x <- cat(a, b), y <- c}'
}

@test "--first makes no claim to be complete, unless the set has run out" {
  same "$(answer --first 1 -e 'c(k) |- k(x, y) = k(a, b)')" '{x <- a, y <- b} | ...'
  same "$(answer --first 3 -e 'c(k) |- k(x, y) = k(a, b)')" '{x <- a, y <- b} | {x <- b, y <- a}'
  tenua-unify --first 2 -e 'ac(+) |- x + x + x + x = y1 + y2 + y3 + y4' | tenua-check -q
}

@test "--minimal drops instances, and --count gives that size" {
  local line='ac(+) |- a + f(z) + z = x + f(y) + y'
  run -1 tenua-check --minimal -q < <(tenua-unify -e "$line")
  tenua-unify --minimal -e "$line" | tenua-check --minimal -q
  same "$(tenua-unify --no-time --count -e "$line" | cut -f 2,3)" \
    "?$TAB$(tenua-unify --no-time --minimal -e "$line" | cut -f 3)"
  same "$(tenua-unify --no-time --count -e 'x = a' -e 'b = a' | cut -f 2,3 | xargs)" \
    '? algo=fast unifiers=1 ? algo=fast unifiers=0'
  run -2 tenua-unify --count --first 1 -e 'x = a'
  run -2 tenua-unify --minimal --exec cat -e 'x = a'
}

@test "an algorithm refuses laws that it does not know, and loses no other line" {
  run -2 --separate-stderr tenua-unify --no-time --algo rob,fast -e 'c(k) |- k(x, a) = k(a, b)' -e 'x = a'
  same "$(cut -f 3 <<<"$output" | xargs)" 'algo=fast unifiers=1 algo=rob algo=fast'
  # shellcheck disable=SC2154 # run sets it
  contains "$stderr" 'rob does not know that k is commutative; --algo fast and --algo stickel do'
  run -2 tenua-unify --algo stickel -e 'x <=? a'
  contains "$output" '--algo fast does'
  run -2 tenua-unify --algo all -e 'a(f) |- f(x, a) = f(a, x)'
  contains "$output" 'the set can be infinite'
  run -2 tenua-unify --rational -e 'c(k) |- x = k(x, a)'
  contains "$output" 'infinite trees'
}

@test "--algo all is all that apply" {
  algos() { tenua-unify --algo all -e "$1" | grep -o 'algo=[^ ]*' | xargs; }
  same "$(algos 'ac(+) |- x + y = a + b')" 'algo=fast algo=stickel'
  same "$(algos 'x <=? a')" 'algo=fast'
  same "$(algos 'x = a' | wc -w)" 15
}

@test "stickel takes plain problems too" {
  tenua-gen rnd2 -n 2000 | tenua-unify --algo stickel | tenua-check --strict -q
}

@test "a set that outgrows a line is LIMIT, with a hint" {
  run -0 --separate-stderr tenua-unify --no-time --max-line 10K -e 'ac(+) |- x + y + z = u + v + w'
  same "$(cut -f 2,3 <<<"$output")" "LIMIT${TAB}algo=fast"
  contains "$stderr" '--count gives its size, and --first N'
}

@test "a set that runs out of time or memory leaves no members" {
  local huge='ac(+) |- x + x + x + x = y1 + y2 + y3 + f(y4)'
  same "$(answer --minimal --timeout 50ms -e "${huge/y3/y3 + y5}" -e 'c(k) |- x = a' | xargs)" 'TIMEOUT {x <- a}'
  same "$(tenua-gen sums 300 | answer --max-memory 1M)" LIMIT
}

@test "a set that is too long to hold is written whole" {
  local line='ac(+) |- x + x + x = y1 + y2 + y3 + y4'
  same "$(answer --no-time --timeout 0 --first 120000 -e "$line" | tr '|' '\n' | sort -u | wc -l)" 120001
}

@test "the trace shows the equation, its basis and the subsets" {
  run -0 tenua-unify --algo stickel --trace --no-time -e 'ac(+) |- x + x = y + a'
  same "$(grep -E '^# (equation|basis|subset| +[0-9])' <<<"$output")" '# equation: 2[x] = [y] + [a]
# basis:  [x]  [y]  [a]
#      1   1    2    0   _1
#      2   1    1    1   a
# subset {1, 2}
# subset {2}'
}

@test "sets and steps are the same with a trace, with times and on several threads" {
  tenua-gen planted -n 300 --theory 'c(k), ac(+), acu(*, 1)' >problems
  tenua-unify --algo all --steps --no-time problems >expected
  tenua-unify --algo all --steps --no-time --trace -j 3 problems | grep -v '^#' | cmp - expected
  tenua-unify --algo all --steps --phases problems | sed -E 's/ (core_)?ns=[0-9]+//g' | cmp - expected
}

@test "the suites are answered rightly" {
  for theory in 'c(k)' 'ac(+)' 'acu(+, 0), acu(*, 1)'; do
    tenua-gen suite --theory "$theory" | tenua-unify --timeout 0 | tenua-check --timeout 0 -q
  done
  tenua-gen suite --match --theory 'a(p), acu(+, 0)' | tenua-unify --timeout 0 | tenua-check --timeout 0 -q
}

@test "Hilbert bases are 4ti2's" {
  command -v 4ti2-hilbert >/dev/null || skip "4ti2 is not installed"
  for arguments in 'stickel 1' 'fast 1' 'fast 2'; do
    # shellcheck disable=SC2086 # two words
    elements=$(python3 "$ROOT/tests/cli/hilbert_oracle.py" $arguments 8)
    [ "$elements" -gt 12 ]
  done
}
