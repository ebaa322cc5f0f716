#!/usr/bin/env bats
# The algorithms as tenua-unify shows them: limits, traces and drawings.
load common

KUTSIA='f(x, g(a), g(z)) = f(g(y), g(y), x)'

# The pointers of a drawing as Graphviz read it, by the labels of their ends.
pointers() {
  dot -Tdot | gvpr 'E[style == "dashed"] { printf("%s -> %s\n", tail.label, head.label) }' | sort
}

@test "a run of all algorithms on std6 ends by itself, and only the tree copiers give up" {
  tenua-gen std6 1..100 | tenua-unify --algo all --max-memory 8M --no-time >answers
  tenua-check -q --strict --allow-timeouts answers
  same "$(grep -c 'algo=pw' answers)" 100
  same "$(grep -P '\tLIMIT\t.* n=100 ' answers | grep -o 'algo=.*' | xargs)" \
    'algo=rob skipped=1 algo=rules skipped=1 algo=mm2 skipped=1'
}

@test "the tree copiers stay within --max-memory" {
  tenua-gen std6 40 >pair
  for algorithm in rob rules mm2; do
    same "$(tenua-unify --algo $algorithm --max-memory 64M --timeout 600 --answer-only pair)" LIMIT
    [ "$(peak_kb tenua-unify --algo $algorithm --max-memory 64M --timeout 600 pair)" -lt 81920 ]
  done
}

@test "exponential time in linear space ends in TIMEOUT" {
  same "$(tenua-gen twin 80 | tenua-unify --algo rda,henckel --timeout 0.1 --answer-only | xargs)" \
    'TIMEOUT TIMEOUT'
}

@test "traces are comments, so the answers behind them still check" {
  cat "$DATA/worked-examples.txt" "$DATA/traps.txt" >pairs
  tenua-unify --algo all --no-time pairs | grep -v '^#' >plain
  tenua-unify --algo all --no-time --trace pairs >traced
  grep -v '^#' traced | cmp - plain
  tenua-check -q --strict traced
  contains "$(cat traced)" '# U3: [0] {u, v} = {b}'
}

@test "--dot draws Kutsia's dag with his node numbers and pointers" {
  same "$(tenua-unify --algo rda --dot -e "$KUTSIA" | pointers)" '10: y -> 5: a
2: x -> 8: g
6: z -> 5: a'
}

@test "--dot gives Graphviz a graph for every algorithm and outcome" {
  printf '%s\n' "$KUTSIA" 'f(x, y) = f(y, g(x))' 'x = a, x = b' 'x = y' >pairs
  tenua-unify --algo all --dot pairs | dot -Tplain >plain 2>warnings
  same "$(cat warnings)" ''
  same "$(grep -c '^graph' plain)" "$(tenua-unify --algo all pairs | wc -l)"
  for algorithm in $(tenua-unify --algo all -e 'x = y' | grep -oP 'algo=\K\S+'); do
    contains "$(tenua-unify --algo "$algorithm" --dot -e 'f(x) = f(a)' | pointers)" 'x -> '
  done
}

@test "--dot keeps names as text" {
  cat >pair <<'END'
x = f('"]; evil [label="', '<b>&lt;', '\\N')
END
  tenua-unify --algo eg --dot pair | dot -Tsvg >drawing.svg
  same "$(grep -c 'class="node"' drawing.svg)" 5
  contains "$(cat drawing.svg)" '&lt;b&gt;&amp;lt;'
  contains "$(cat drawing.svg)" '\N'
}

@test "--dot does not draw an exponential tree" {
  tenua-gen std6 18 | tenua-unify --algo rob --dot >drawing
  contains "$(cat drawing)" '524287 symbols'
  [ "$(wc -l <drawing)" -lt 30000 ]
}
