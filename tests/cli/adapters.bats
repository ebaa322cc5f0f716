#!/usr/bin/env bats
# The adapters and templates, and what they show about their peers.
# shellcheck disable=SC2154
load common

TEMPLATES=$ROOT/tools/adapters/templates

# The python3 on PATH may be a wrapper that is slow to start, and every crash costs a start.
setup_file() {
  [ -x /usr/bin/python3 ] || return 0
  ln -s /usr/bin/python3 "$BATS_FILE_TMPDIR"
  export PATH=$BATS_FILE_TMPDIR:$PATH
}

# passes_suite OPTION...
passes_suite() { tenua-gen suite | tenua-unify "$@" | tenua-check -q; }

# finds ADAPTER: shrinks the first failures of the suite into ./found.
finds() {
  tenua-gen suite >problems
  head -n 150 problems | tenua-unify --adapter "$1" >answers
  run -1 tenua-check --failures -o failures answers
  tenua-shrink --adapter "$1" failures >found
}

# has_small PATTERN: some result matches, and none that does has more than 10 symbols.
has_small() {
  grep "$1" found | cut -f 1 | awk '{ if (gsub(/[a-z0-9]+/, "") > 10) exit 1 }'
}

@test "SWI-Prolog passes the quick suite" {
  passes_suite --adapter swipl
}

@test "outcomes agree with SWI-Prolog on 100,000 pairs" {
  { tenua-gen rnd1 -n 30000 && tenua-gen rnd2 -n 50000 && tenua-gen rnd2 -n 20000 --vars 12; } >problems
  outcomes() { sed 's/^[[{].*/unifiable/; s/^CLASH$/FAIL/; s/^CYCLE$/FAIL/'; }
  tenua-unify --adapter swipl --no-sentinel --answer-only problems | outcomes >theirs
  tenua-unify --answer-only problems | outcomes >ours
  cmp ours theirs
  same "$(wc -l <theirs)" 100000
  [ "$(grep -c unifiable theirs)" -gt 30000 ]
  [ "$(grep -c FAIL theirs)" -gt 30000 ]
}

@test "the SWI-Prolog adapter copes with depth, sharing and its operators" {
  { tenua-gen deep 100000 && tenua-gen twin 300 && echo 'table = dynamic'; } |
    tenua-unify --adapter swipl --timeout 60 | tenua-check -q
}

@test "SWI-Prolog unifies infinite trees" {
  tenua-gen rnd2 -n 2000 | tenua-unify --adapter swipl --rational >answers
  tenua-check -q --rational answers
  run -1 tenua-check -q answers
  contains "$output" cyclic
}

@test "GNU Prolog passes the quick suite, but for its arity limit" {
  tenua-gen suite | tenua-unify --adapter gprolog | tenua-check -q --allow-timeouts
  run -0 tenua-unify --adapter gprolog <(tenua-gen std1 255..256)
  contains "${lines[0]}" "${TAB}["
  contains "${lines[1]}" "${TAB}LIMIT"
}

@test "the GNU Prolog adapter copes with depth, sharing and many names" {
  {
    tenua-gen deep 30000 && tenua-gen std6 16
    seq 270000 | awk '{ printf "%sc%s%s", NR % 250 == 1 ? "x = f(" : "", $1, NR % 250 ? ", " : ")\n" }'
  } | tenua-unify --adapter gprolog --timeout 60 >answers
  tenua-check -q answers
  [ "$(grep gen=std6 answers | wc -c)" -lt 1000 ]
}

@test "the Python adapters cope with depth and sharing" {
  { tenua-gen deep 600 && tenua-gen std6 60; } |
    tenua-unify --adapter sympy --adapter nltk --timeout 60 | tenua-check -q
}

@test "SymPy misses indirect cycles, and recurses without end" {
  finds sympy
  has_small 'verdict=cyclic right=CYCLE'
  has_small 'CRASH.*right={'
}

@test "NLTK misses indirect cycles, and fails on unifiable pairs" {
  finds nltk
  has_small 'verdict=cyclic right=CYCLE'
  has_small 'verdict=missed'
}

@test "a peer that is not installed is one clear error" {
  TENUA_PYTHON=/bin/false run -2 tenua-unify --adapter nltk -e 'x = a'
  contains "$output" "apt install python3-nltk"
}

@test "adapters are found from a moved copy" {
  mkdir -p 'my prefix/bin' 'my prefix/share/tenua'
  cp "$BUILD/bin/tenua-unify" 'my prefix/bin'
  run -2 'my prefix/bin/tenua-unify' --adapter swipl -e 'x = a'
  contains "$output" "not installed"
  cp -R "$ROOT/tools/adapters" 'my prefix/share/tenua'
  'my prefix/bin/tenua-unify' --adapter swipl --adapter gprolog --adapter sympy -e 'x = a' | tenua-check -q
}

@test "an adapter refuses what its system does not know" {
  for adapter in swipl gprolog tau-prolog nltk sympy; do
    run -2 tenua-unify --adapter "$adapter" -e 'acu(+, 0) |- x + y = a'
    contains "$output" 'does not know the laws acu'
  done
  for adapter in gprolog tau-prolog nltk; do
    run -2 tenua-unify --adapter "$adapter" -e 'x <=? f(x)'
    contains "$output" 'does not match'
  done
  for adapter in gprolog nltk sympy maude; do
    run -2 tenua-unify --adapter "$adapter" --literals -e 'x = 1'
    contains "$output" 'leave out --literals'
  done
}

@test "matchers leave the subject's variables alone" {
  tenua-gen suite --level smoke --match >problems
  printf '%s\n' 'x <=? f(x)' 'f(x, y) <=? f(y, x)' 'f(x, x) <=? f(y, z)' 'a <=? x' >>problems
  tenua-unify --adapter swipl --adapter sympy --adapter maude problems | tenua-check -q
}

@test "SWI-Prolog is shown numbers and lists" {
  tenua-unify --adapter swipl --literals -e '1 = 1.0' -e 'f(x, y) = f(-1, 1.0e22)' \
    -e '[x, 0|y] = [[], z, a]' -e '[x|y] <=? [-1.5, y]' | tenua-check -q
}

@test "Maude's sets are complete, and its irredundant ones minimal" {
  tenua-gen suite --level smoke --theory 'ac(+), c(k), acu(*, 1)' >problems
  echo "ac(unify) |- unify(x, my_op, in) = unify('endfm quit', y)" >>problems
  tenua-unify --adapter maude-irredundant --timeout 60 problems | tenua-check -q --minimal
  tenua-gen suite --level smoke --match --theory 'a(cat), acu(+, 0)' |
    tenua-unify --adapter maude --timeout 60 | tenua-check -q
}

@test "SymPy matches modulo AC, but misses unifiers" {
  tenua-unify --adapter sympy -e 'ac(+) |- x + y <=? a + b + x' -e 'a(p) |- p(x, y) <=? p(a, b, c)' \
    -e 'c(k) |- k(k(x, a), y) = k(b, k(a, c))' -e 'ac(+) |- a + x = b + y' \
    -e 'ac(+) |- x + x + x = y + y' -e 'ac(+) |- x + y = y + x' -o answers
  run -1 tenua-check -o judged answers
  same "$(sed 's/.*verdict=//' judged | xargs)" 'ok ok ok incomplete missed cyclic'
}

@test "Tau Prolog binds a variable twice, and misses a cycle" {
  run tenua-unify --adapter tau-prolog --answer-only -e 'f(x, x, x) = f(y, a, b)' \
    -e 'f(x, y, z) = f(y, z, g(x))' -e 'x = g(x)'
  [[ $output != *'npm install tau-prolog'* ]] || skip 'tau-prolog 0.3.4 is not on NODE_PATH'
  same "$output" $'{x <- b, y <- b}\n{x <- z, y <- g(y), z <- g(z)}\nFAIL'
}

@test "--init writes over nothing, knows short names, and works from a moved copy" {
  mkdir -p 'my prefix/bin' 'my prefix/share/tenua'
  cp "$BUILD/bin/tenua-test" 'my prefix/bin'
  run -2 'my prefix/bin/tenua-test' --init rust
  contains "$output" 'cannot read the template'
  cp -R "$ROOT/tools/adapters" 'my prefix/share/tenua'
  same "$('my prefix/bin/tenua-test' --init Rust)" 'rustc -O unifier.rs && tenua-test ./unifier'
  cmp unifier.rs "$TEMPLATES/unifier.rs"
  echo mine >unifier.cpp
  ln -s elsewhere unifier.js
  for language in cpp js; do
    run -2 tenua-test --init "$language"
    contains "$output" 'exists already'
  done
  same "$(cat unifier.cpp)" mine
  [ ! -e elsewhere ]
  run -2 tenua-test --init cobol
  contains "$output" 'scheme, prolog'
  run -2 tenua-test --init go --match
  contains "$output" 'only in python'
}

@test "the matcher's template finds every match, or says that it has stopped" {
  same "$(tenua-test --init python --match)" 'tenua-test --match python3 matcher.py'
  tenua-gen suite --level smoke --match >problems
  tenua-gen planted -n 200 --match --theory 'ac(+), c(k), acu(*, 1), a(cat)' >>problems
  tenua-unify --exec 'python3 matcher.py' --exec-syntax json problems | tenua-check -q
  sed -i 's/^\(MOST_MATCHES.* = \)None/\11/' matcher.py
  run -0 tenua-unify --exec 'python3 matcher.py' --exec-syntax json --answer-only \
    -e 'c(k) |- k(x, y) <=? k(a, b)'
  same "$output" '{x <- a, y <- b} | ...'
}

@test "the guide's commands run" {
  ln -s "$ROOT/tools" .
  "$ROOT/tests/cli/examples.py" "$ROOT/docs/testing-your-unifier.md"
}
