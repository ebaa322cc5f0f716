#!/usr/bin/env bats
# tenua-fmt on declarations, matching and sets, and its input for Maude.
load common

# Right sets in both forms, cut-off ones, and wrong ones.
mixed_records() {
  local theory='ac(+), c(k), acu(m, e)'
  {
    tenua-gen planted -n 40 --theory "$theory" --clash-prob 20
    tenua-gen planted -n 40 --match --theory "$theory, a(cat)"
    tenua-gen planted -n 20 --match --clash-prob 20
  } >problems
  tenua-unify --no-time problems | tee answers
  tenua-unify --no-time --form triangular --first 2 problems
  sed 's/ | [^\t]*//' answers
  sed 's/<- [a-z0-9]*}/<- a}/' answers
}

verdicts() { { tenua-check "$@" 2>/dev/null || true; } | sed 's/.*verdict=//'; }

# The number of members in each of Maude's answers. Maude reports trouble on standard error alone.
maude_counts() {
  maude -no-banner -no-wrap -batch 2>complaints | awk '
    /^(irredundant )?(unify|match) in TENUA/ { if (commands++) print members; members = 0 }
    /^(Unifier|Matcher) [0-9]+$/ { ++members }
    END { print members }'
  same "$(cat complaints)" ''
}

@test "a record with a set, in each notation" {
  local record="c(k), acu(+, 0) |- k(x, y) <=? k(a + b + z, 0)$TAB{x <- a + b + z, y <- 0} | [x <- 0] | ...${TAB}n=1"
  same "$(tenua-fmt -e "$record")" "$record"
  same "$(tenua-fmt --to prolog -e "$record")" "$(tr xyz XYZ <<<"$record")"
  same "$(tenua-fmt --to sexp -e "$record")" \
    ":THEORY ((C K) (ACU + 0)) :MATCH ((K X Y) (K (+ A B Z) 0))$TAB((X + A B Z) (Y . 0)) (TRIANGULAR (X . 0)) :MORE${TAB}n=1"
  same "$(tenua-fmt --to json -e "ac(p) |- p(x, y) = p(a, b, c)$TAB{x <- a, y <- p(b, c)} | ...")" \
    '{"problem":{"theory":[["ac","p"]],"unify":[["p","x","y"],["p",["a"],["b"],["c"]]]},"answer":{"unifiers":[{"x":["a"],"y":["p",["b"],["c"]]}],"complete":false}}'
}

@test "every notation, width and form keeps the verdict of a set" {
  mixed_records >records
  verdicts records >wanted
  for verdict in ok incomplete not-unifier; do grep -qx "$verdict" wanted; done
  tenua-fmt --rename records >renamed
  for notation in tenua prolog sexp json ml haskell; do
    tenua-fmt --to "$notation" --width 30 records | tenua-fmt --multiline --from "$notation" --rename | cmp - renamed
  done
  tenua-fmt --to lisp records | tenua-fmt --from lisp | verdicts | cmp - wanted
  tenua-fmt --to sexp records | verdicts --syntax sexp | cmp - wanted
  for form in explicit triangular; do
    tenua-fmt --form "$form" records 2>/dev/null | verdicts | cmp - wanted
  done
  same "$(tenua-fmt --form explicit -e "c(k) |- k(x, y) = z${TAB}[z <- k(x, y); x <- y] | [z <- a]" | cut -f 2)" \
    '{x <- y, z <- k(y, y)} | {z <- a}'
}

@test "a set may stand alone" {
  for set in '{x <- a} | {x <- f(_1), y <- _1}' '{x <- a} | {} | ...' '[x <- y; y <- a] | ...'; do
    for notation in tenua prolog sexp json ml haskell; do
      same "$(tenua-fmt --to "$notation" -e "$set" | tenua-fmt --from "$notation" --to tenua)" "$set"
    done
  done
  run -2 tenua-fmt -e '{x <- a} | {x <- }'
  contains "$output" ':1:18: expected'
}

@test "--theory and --match reach whole records in JSON too" {
  for line in '[["p","x","y","z"],["a"]]' '{"problem":[["p","x","y","z"],["a"]]}'; do
    same "$(tenua-fmt --from json --theory 'a(p)' --match -e "$line")" 'a(p) |- p(x, y, z) <=? a'
  done
}

@test "what has no meaning for a set is refused" {
  run -2 tenua-fmt --apply -e 'c(k) |- k(x, y) = k(a, b)'
  contains "$output" 'give a set'
  run -2 tenua-fmt --from sexp -e ':THEORY ((ACU +)) (X A)'
  contains "$output" ':1:16: expected a symbol'
  run -2 tenua-fmt --from sexp -e ':THEORY ((C K)) ((K A) X)'
  run -2 tenua-fmt --to maude -e 'f(x)'
  contains "$output" 'expected a problem'
  run -2 tenua-fmt --to maude --width 20 -e 'x = a'
}

@test "a drawing numbers the members" {
  tenua-unify -e 'c(k) |- k(x, y) <=? k(a, b)' | tenua-fmt --to dot >graph
  dot -Tsvg graph >/dev/null
  contains "$(cat graph)" 'label="c(k); matching"'
  same "$(grep -c '#2' graph)" 2
}

@test "Maude reads our problems, and counts as we do" {
  mixed_records >/dev/null
  tenua-gen rnd2 -n 30 >>problems
  printf '%s\n' 'ac(+) |- x + y = u + v, u = f(w)' 'x <=? f(x), y <=? x' >>problems
  tenua-unify --minimal problems | awk -F '\t' '{ print $2 ~ /^[A-Z]/ ? 0 : gsub(/ \| /, "", $2) + 1 }' >ours
  tenua-fmt --to maude problems | sed 's/endfm unify/endfm irredundant unify/' >input
  maude_counts <input | cmp - ours
}

@test "no name is syntax to Maude, and none is taken for another" {
  local names=(true in endfm op "'S'" my_f "'my-f'" "'___'" "'_+_'" "'---'" "'***('" "'a b'" "'a\$20b'" "'x:S'"
    "'. quit .'" "'\\nquit\\n'" "'\`'" "','" "'('" "''" '"s"' s 1 "'1'" 1.0 -1 '[]' "'\$nil'" '{}' "'=?'" été '(+)')
  {
    echo '# ( never closed'
    for name in "${names[@]}"; do
      echo "f($name, x) = f(y, $name)"
      [[ $name == '(+)' ]] || echo "acu(p, $name) |- p(x, y) = $name"
    done
    echo "ac('a) . quit') |- 'a) . quit'(x, y) <=? 'a) . quit'(a, a)"
    printf '%s\n' '[H|_] = [1, 2]' '?Name = f(?y)'
  } >unifiable
  tenua-fmt --to maude unifiable | maude_counts >counts
  same "$(sort -u counts) $(wc -l <counts)" "1 $(grep -vc '^#' unifiable)"
  for first in "${!names[@]}"; do
    for other in "${names[@]:first+1}"; do echo "f(${names[first]}, x) = f($other, x)"; done
  done >clashing
  tenua-fmt --to maude clashing | maude_counts >counts
  same "$(sort -u counts) $(wc -l <counts)" "0 $(wc -l <clashing)"
}
