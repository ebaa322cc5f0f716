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

@test "the Python template passes the quick suite" {
  passes_suite --exec "python3 '$TEMPLATES/unifier.py'" --exec-syntax json
}

@test "the JavaScript template passes the quick suite" {
  passes_suite --exec "node '$TEMPLATES/unifier.js'" --exec-syntax json --max-memory 400M
}

@test "the C++ template passes the quick suite" {
  "${CXX:-c++}" -std=c++17 -o unifier "$TEMPLATES/unifier.cpp"
  passes_suite --exec ./unifier
}

@test "the guide's commands run" {
  ln -s "$ROOT/tools" .
  "$ROOT/tests/cli/examples.py" "$ROOT/docs/testing-your-unifier.md"
}
