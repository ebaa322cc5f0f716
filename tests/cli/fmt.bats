#!/usr/bin/env bats
# tenua-fmt: conversions, and what must survive them.
load common

NOTATIONS=(tenua prolog sexp json)

# converts LINE EXPECTED OPTION...
converts() {
  local converted
  converted=$(tenua-fmt "${@:3}" -e "$1")
  same "$converted" "$2"
}

# refuses LINE MESSAGE OPTION...
refuses() {
  run -2 tenua-fmt "${@:3}" -e "$1"
  contains "$output" "$2"
}

# Right and wrong answers in both forms, cyclic ones among them, with their verdicts.
mixed_records() {
  tenua-gen rnd2 -n 300 --seed 5 >problems
  for form in explicit triangular; do
    tenua-unify --no-time --form "$form" problems >answers
    tenua-unify --no-time --form "$form" --rational problems
    cat answers
    paste <(cut -f1 problems) <(cut -f2 answers | tail -n +2)
    cut -f1,2 answers | sed 's/\(.*\)<- [a-z0-9]\+\([]}]\)/\1<- x\2/'
    cut -f1,2 answers | sed 's/\t{x/\t{x <- a, x/'
    cut -f1,2 answers | sed '/\t\[/{y/[];/{},/}'
  done
}

verdicts() { { tenua-check "$@" 2>/dev/null || true; } | sed 's/.*verdict=//'; }

@test "the report's examples" {
  same "$(tenua-fmt --to sexp -e 'f(a, g(y)))))' 2>warning)" '(F A (G Y))'
  contains "$(cat warning)" "surplus ')'"
  converts "'(F (G X) Y Z)" 'f(g(x), y, z)' --from sexp
  converts '(h4711 (f12 a3) x2 y)' 'h4711(f12(a3), x2, y)' --from sexp
  converts '((X . A) (Y . (F B)))' '{x <- a, y <- f(b)}' --from sexp
  converts NIL '{}' --from sexp
  converts CLASH CLASH --from sexp
  converts '{x <- a, y <- f(z, g(b))}' '((X . A) (Y F Z (G B)))' --to sexp
}

@test "a record in each notation" {
  record="f(x, a) = f(b, y)${TAB}{x <- b, y <- a}${TAB}algo=rob ns=41 src=a%20b"
  converts "$record" "f(X, a) = f(b, Y)${TAB}{X <- b, Y <- a}${TAB}algo=rob ns=41 src=a%20b" --to prolog
  converts "$record" "((F X A) (F B Y))${TAB}((X . B) (Y . A))${TAB}algo=rob ns=41 src=a%20b" --to sexp
  converts "$record" '{"problem":[["f","x",["a"]],["f",["b"],"y"]],"answer":{"mgu":{"x":["b"],"y":["a"]}},"tags":{"algo":"rob","ns":41,"src":"a b"}}' --to json
  converts 'f(X, Rest) = f(y, _).' "f(x, _Rest) = f('y', _1)" --to tenua
  converts 'Knows(John, x)' "'Knows'('John', X)" --from tenua --to prolog
}

@test "every line survives every pair of notations, wrapped or not" {
  tenua-fmt --rename "$DATA/notations.txt" >wanted
  same "$(wc -l <wanted)" "$(wc -l <"$DATA/notations.txt")"
  for first in "${NOTATIONS[@]}"; do
    for second in "${NOTATIONS[@]}"; do
      tenua-fmt --to "$first" "$DATA/notations.txt" | tenua-fmt --from "$first" --to "$second" |
        tenua-fmt --from "$second" --rename | diff wanted -
    done
    from=$first
    [[ $first == sexp || $first == json ]] || from=auto
    for width in 0 1 7 30; do
      tenua-fmt --to "$first" --width "$width" "$DATA/notations.txt" |
        tenua-fmt --from "$from" --multiline --rename | diff wanted -
    done
  done
}

@test "a line that could be taken for another kind is written so that it is not" {
  converts 'nil' "|'nil'|" --to sexp
  converts 'c(x)' "(|'c'| X)" --to sexp
  converts 'nil = x' "(NIL X)${TAB}?" --to sexp
  converts '({x = a})' '({x = a})'
  converts "'x'(y)" '{"term":["x","y"]}' --to json
  converts 'Foo = a' '{"problem":["Foo",["a"]]}' --to json
  converts '(A X)' 'a = x' --from sexp
  converts '(F X)' 'f(x)' --from sexp
  converts '(A X)' 'a(x)' --from sexp --kind term
  converts '(F X)' 'f = x' --from sexp --kind problem
  converts '[]' '["[]"]' --kind term --to json
}

@test "a lone answer shows its own convention" {
  converts '{Foo <- y}' "{Foo <- 'y'}"
  converts '{x <- John}' "{x <- 'John'}"
  refuses '{X <- y}' 'ambiguous'
  converts '{X <- y}' "{X <- 'y'}" --from prolog
}

@test "JSON Lines are JSON, and keep comments and odd tags" {
  printf '# a "note"\nx = a\t?\tn=007 seed=18446744073709551615 src=%%22%%09 n=2\nx = b\t?\tk=%%FF\n' >records
  tenua-fmt --to json records "$DATA/notations.txt" >lines
  python3 -c 'import json, sys
rows = [json.loads(line) for line in sys.stdin]
assert rows[0] == {"comment": "# a \"note\""}
assert rows[1]["tags"] == {"n": 2, "seed": "18446744073709551615", "src": "\"\t"}
for row in rows[:3]: print(json.dumps(row, sort_keys=True))' <lines | tenua-fmt --from json >back
  same "$(tail -n 1 back)" "$(tail -n 1 records)"
  same "$(head -n 3 lines | tenua-fmt --from json)" "$(sed 's/%22/"/' records)"
}

@test "the other tools read what it writes" {
  tenua-gen rnd2 -n 200 | tenua-unify --no-time >records
  tenua-fmt --to sexp records | tenua-check --syntax sexp | cut -f1,2 | diff - <(cut -f1,2 records)
  cut -f1 records | tenua-fmt --to json | tenua-unify --syntax json --answer-only | diff - <(cut -f2 records)
  tenua-fmt --to prolog --width 20 records | tenua-check --multiline -q
}

@test "--width keeps to the width, and lines arguments up" {
  converts 'f(g(a, b, c), h(x, y, z), k(u)) = f(x1, x2, x3)' 'f(g(a, b, c),
  h(x, y, z), k(u)) =
  f(x1, x2, x3)' --width 22
  converts '{x <- f(a, b), y <- g(c, d), z <- e}' '{x <- f(a, b),
 y <- g(c, d), z <- e}' --width 24
  { tenua-gen std3 6 && tenua-gen deep 300 && tenua-gen rnd2 -n 100; } | cut -f1 >problems
  for to in "${NOTATIONS[@]}"; do
    same "$(tenua-fmt --to "$to" --width 40 problems | wc -L)" 40
  done
}

@test "--form converts between the forms" {
  converts '[x <- g(y, y); y <- f(z)]' '{x <- g(f(z), f(z)), y <- f(z)}' --form explicit
  converts '{x <- a, y <- y}' '[x <- a]' --form triangular
  converts "x = f(y)${TAB}[x <- f(_1); y <- _1]" "x = f(y)${TAB}{x <- f(_1), y <- _1}" --form auto
  tenua-gen std6 1..8 >problems
  tenua-unify --no-time --form triangular problems | tenua-fmt --form explicit |
    diff - <(tenua-unify --no-time --form explicit problems)
}

@test "--form changes no verdict" {
  mixed_records >records
  verdicts records >wanted
  same "$(sort -u wanted | xargs)" 'cyclic malformed missed no-answer not-general not-unifier ok'
  verdicts --rational records >wanted-rational
  for form in auto explicit triangular; do
    tenua-fmt --form "$form" records >converted 2>/dev/null
    run -1 cmp -s records converted
    verdicts converted | diff wanted -
    verdicts --rational converted | diff wanted-rational -
  done
}

@test "--form leaves alone what the other form cannot say, and warns" {
  for case in '[x <- f(x)]:explicit:never resolves' '[x <- y; y <- x]:explicit:never resolves' \
    '{x <- a, x <- b}:triangular:bound twice' '{x <- y, y <- x}:triangular:replace again'; do
    IFS=: read -r answer form reason <<<"$case"
    same "$(tenua-fmt --form "$form" -e "$answer" 2>warning)" "$answer"
    contains "$(cat warning)" "$reason"
  done
  tenua-gen std6 200 | tenua-unify >huge
  tenua-fmt --form explicit huge 2>warning | cmp huge -
  contains "$(cat warning)" --max-line
}

@test "--apply gives the unified term, or says why there is none" {
  converts 'f(x, b) = f(a, y)' 'f(a, b)' --apply
  converts "f(x, y) = f(y, z)${TAB}[x <- y; y <- z]${TAB}algo=mine" 'f(z, z)' --apply
  converts 'x = f(y), y = a' '[f(a), a]' --apply
  converts 'x = f(x)' CYCLE --apply
  converts "x = a${TAB}TIMEOUT" TIMEOUT --apply
  same "$(tenua-fmt --apply -e "f(x, y) = f(y, z)${TAB}{x <- y, y <- z}" 2>warning)" 'f(y, z) = f(z, z)'
  contains "$(cat warning)" 'does not make the sides equal'
  refuses "x = f(x)${TAB}[x <- f(x)]" ':1:10: expected an answer that can be applied' --apply
  same "$(tenua-gen std6 200 | tenua-fmt --apply 2>/dev/null)" LIMIT
}

@test "--rename makes variants equal, and nothing else" {
  printf '%s\n' 'f(x2, x1) = g(x2)' 'f(A,B)=g(A).' 'f(_1, _) = g(_1)' 'f(x, y) = g(y)' >problems
  same "$(tenua-fmt --rename problems | sort -u)" $'f(x1, x2) = g(x1)\nf(x1, x2) = g(x2)'
  converts "z = f(y)${TAB}{z <- f(u), y <- u}" "x1 = f(x2)${TAB}{x1 <- f(x3), x2 <- x3}" --rename
}

@test "--to dot draws a variable once, and names as text" {
  tenua-fmt --to dot -e '# note' -e "f(x, x) = f('<b>\"\\\\N', y)${TAB}{x <- a}" | dot -Tplain >drawing
  same "$(grep -c '^node .* x ' drawing) $(grep -c '^edge.*dashed' drawing)" '1 1'
  contains "$(cat drawing)" '<b>'
}

@test "a bad line gets its place, and the others are converted" {
  run -2 --separate-stderr tenua-fmt --from sexp --to json -e '(F A' -e '(F A B)'
  same "$output" '["f",["a"],["b"]]'
  refuses 'f(x) = g(a' ":1:11: expected ',' or ')'"
  refuses "x = a${TAB}{x <- }" ':1:13: expected a term'
  refuses '{x <- a, y}' ":1:11: expected '<-'"
  refuses '{"problem":["x",["a",]]}' ':1:22: expected a JSON value' --from json
  refuses '{"problem":["x","y"],"note":1}' ':1:22: expected "problem"' --from json
  refuses a 'exclude each other' --apply --form auto
}

@test "deep and wide terms go through every notation" {
  { tenua-gen deep 200000 && tenua-gen std1 200000; } | cut -f1 >problems
  ulimit -s 1024 # about five bytes a level, so any recursion on depth would overflow
  tenua-fmt --to sexp --width 80 problems | tenua-fmt --from sexp --multiline --to json |
    tenua-fmt --from json --to prolog | tenua-fmt --to tenua | cmp problems -
  head -n 1 problems | tenua-fmt --apply | cmp - <(head -n 1 problems | sed 's/.* = //')
}

@test "threads change nothing" {
  tenua-gen rnd2 -n 20000 | tenua-unify >records
  tenua-fmt --to json -j 3 records | cmp - <(tenua-fmt --to json records)
}

@test "a bad problem gets the message that tenua-unify gives" {
  for line in 'f(X, y) = f(a, b)' 'f(X, y) = f(a, b) = z' 'x(a) = f(b)' 'x(a) ≟ b' \
    '[X, y] = [a, b]' 'a = b = '; do
    run -2 tenua-unify -e "$line"
    wanted=${output//tenua-unify/tenua-fmt}
    run -2 tenua-fmt -e "$line"
    same "$output" "$wanted"
  done
}
