#!/usr/bin/env bats
# Problems and answers as people write them, through the tools.
# shellcheck disable=SC2154  # `run --separate-stderr` sets stderr
load common

@test "each everyday form has its result, and the next tool needs no option" {
  rows=0
  while IFS=$'\x01' read -r typed problem answer wanted; do
    read -ra options <<<"$typed"
    if [ "$answer" = - ]; then
      record=$(tenua-unify "${options[@]}" -e "$problem")
      found=$(cut -f 2 <<<"$record" | sed 's/^{.*/unifiable/')
      tenua-check -q --strict <<<"$record"
    else
      record=$(tenua-check "${options[@]}" -e "$problem$TAB$answer") || [ $? = 1 ]
      found=${record##*verdict=}
    fi
    same "$problem: $found" "$problem: $wanted"
    rows=$((rows + 1))
  done < <(grep -v '^#' "$DATA/typed.tsv" | tr '\t' '\001')
  same "$rows" 33
}

@test "marks are written back, and --answer-only keeps every name" {
  same "$(tenua-unify -e 'p(?who) = p(a)' | cut -f 1,2)" "p(?who) = p(a)$TAB{?who <- a}"
  same "$(tenua-unify -e "'a list = 'b" | cut -f 1,2)" "'a list = 'b$TAB{'b <- 'a list}"
  same "$(tenua-unify --answer-only --vars α -e 'f(α) = f(x)')" '{α <- x}'
  same "$(tenua-unify --answer-only -e "f(x') = f(a)")" "{x' <- a}"
  same "$(tenua-unify --answer-only --syntax haskell -e 'f a = Int -> [b]')" '{f <- (->) Int, a <- [b]}'
  same "$(tenua-unify --answer-only --syntax lisp -e '(f ?x) (f (g ?y))')" '{?x <- (g ?y)}'
}

@test "the note on constants comes once, changes nothing, and its cure works" {
  yes 'f(x, t1) = f(a, b)' | head -n 20000 >pairs || true
  run -0 --separate-stderr tenua-unify -j 3 --answer-only pairs
  same "$(sort -u <<<"$output")" CLASH
  same "$stderr" 'pairs:1: note: t1 was read as a constant; if that is wrong, name the variables, as in --vars x,t1'
  same "$(tenua-unify --answer-only --vars "${stderr##* }" pairs | sort -u)" '{x <- a, t1 <- b}'
  for line in 'a = a' 'f(x, α) = f(a, b)' 's = f(x)'; do
    run -0 --separate-stderr tenua-unify -e "$line"
    contains "$stderr" --vars
  done
  for line in 'f(x) = g(x)' 'x = t1' 'f(t1, a) = f(x, b)' "t1 = t2$TAB?${TAB}gen=mine"; do
    run -0 --separate-stderr tenua-unify -e "$line"
    same "$stderr" ''
  done
}

@test "a command that a message gives mends the table" {
  for case in "{x/a}${TAB}f(x) = f(a)|awk .*" "7${TAB}f(x) = f(a)$TAB{x/a}|cut -f 2-" \
    "f(x)${TAB}f(a)$TAB{x/a}|sed '.*'"; do
    run -2 tenua-check -e "${case%|*}"
    cure=$(grep -o "${case#*|}" <<<"$output")
    bash -c "$cure" <<<"${case%|*}" | tenua-check -q
  done
}

@test "a problem in the place of a file is told of -e" {
  run -2 tenua-unify 'f(x) = f(a)'
  contains "$output" 'after -e'
  run -2 tenua-unify missing.txt
  same "$output" 'tenua-unify: cannot read missing.txt: No such file or directory'
}

@test "slashes with two verdicts get none until --slash, which the next tool does not need" {
  line="f(x, y) = f(z, z)$TAB{z/x, z/y}"
  run -2 --separate-stderr tenua-check -e "$line"
  same "$output" ''
  contains "$stderr" '--slash term/var for {x <- z, y <- z} (ok)'
  tenua-check --slash term/var -e "$line" | tenua-check -q
}

@test "the lenient forms go with declarations, matching and sets" {
  tenua-check -q -e "ac(+) |- {?p + ?q =? a + b}${TAB}θ = {a/?p, b/?q} | {b/?p, a/?q}" \
    -e "c(*) |- 'a * 'b ~ int * int list$TAB{'a: int, 'b: int list} | ..." \
    -e "c(k) |- k(x, y) = k(a, b)$TAB{{x/a, y/b}, {x/b, y/a}}" \
    -e "c(k) |- k(X, Y) = k(a, b).${TAB}X = a, Y = b ; X = b, Y = a ; false." \
    -e "c(K) |- K(x, A), K(y, A)$TAB{x/y}" -e "Knows(x, Ann) <=? Knows(Bob, y)${TAB}no"
  run -1 tenua-check -e "c(k) |- k(x, y) and k(a, b)${TAB}x = a, y = b"
  contains "$output" verdict=incomplete
  run -2 tenua-check -e "x <=? y$TAB{x/y}"
  contains "$output" '--slash var/term for {x <- y} (ok)'
  tenua-unify --syntax haskell --theory 'c(Pair)' -e 'Pair a b = Pair Int [c]' | tenua-check -q
  same "$(tenua-unify --match --answer-only -e "(unify '(?f . ?r) '(g ?f))")" '{?f <- g, ?r <- (?f)}'
}

@test "NIL that would be right as a failure gets a hint" {
  run -1 tenua-check --syntax sexp -e "((F X) (G X))${TAB}NIL"
  contains "$output" 'NIL is the empty substitution'
  run -1 tenua-check --syntax sexp -e "((F X) (F A))${TAB}NIL"
  [[ $output != *hint* ]]
}

@test "a program may reply in the lenient forms" {
  tenua-gen rnd2 -n 200 >pairs
  replying() { echo "tenua-unify --answer-only | sed -uE '$1'"; }
  tenua-unify --slash var/term --exec "$(replying 's| <- |/|g; s/^C.*/None/; s/^\{/θ = {/')" pairs |
    tenua-check -q
  tenua-unify --exec-syntax prolog pairs \
    --exec "$(replying 's/<-/=/g; s/^C.*/false./; s/^\{\}/true./; s/^\{(.*)\}/\1./')" | tenua-check -q
  for case in 'tenua|{w: sentinel}|{x: _.0, y: _.0}' 'sexp|((W . SENTINEL))|((X . _.0) (Y . _.0))'; do
    IFS='|' read -r syntax greeting reply <<<"$case"
    run -0 tenua-unify --answer-only --no-sentinel --exec-syntax "$syntax" -e 'x = y' \
      --exec "read -r _; echo '$greeting'; read -r _; echo '$reply'; cat"
    same "$output" '{x <- _1, y <- _1}'
  done
}

@test "what tenua-fmt writes in ml, haskell and lisp keeps its verdict, also wrapped" {
  { tenua-gen rnd2 -n 200 && printf '%s\n' '[H|T] = [1, f(a)], Y = "s"' 'x = a, y = f(x)'; } |
    tenua-unify >records
  for notation in ml haskell lisp; do
    tenua-fmt --to "$notation" --width 30 records | tenua-check -q --multiline --syntax "$notation" --expect 202
  done
}

@test "a page can be pasted whole" {
  # shellcheck disable=SC2016  # these are a fence's backticks
  printf '%s\n' '```' "1. ('a list," "   'b) map = (int list, 'a) map" "2. (unify '(f ?x)" "  '(f a))" '```' >page
  same "$(tenua-unify --multiline --answer-only page)" "{'a <- int, 'b <- int}"$'\n''{?x <- a}'
}

@test "the other tools take the same options" {
  contains "$(tenua-stats --vars s -e "f(s), f(a)${TAB}s = a")" unifiable
  run -0 tenua-shrink --syntax haskell --exec 'tenua-unify --answer-only --rational 2>/dev/null' -e 'Maybe a ~ Maybe [a]'
  contains "$output" verdict=cyclic
  run -2 tenua-unify --vars 't[' -e 'a = b'
  contains "$output" 'expected a name or a regular expression'
}

@test "a minus before a power of a number is written as ISO Prolog needs it" {
  printf '%s\n' '-(1^2)' '-(1.5**a)' '-(-(1^2^3))' '(-1)^2' '-(1)^2' '-(a^2)' '-((1+2)^3)' >terms
  tenua-fmt --to prolog terms | paste -d '|' terms - | sed 's/\(.*\)|\(.*\)/(\1) == (\2)./' >goals
  same "$(gprolog --init-goal "repeat, read(G), (G = end_of_file -> halt ; (G -> write(y) ; write(G)), fail)" <goals)" yyyyyyy
}

@test "a JSON key may have escapes" {
  same "$(tenua-fmt --from json -e '{"\u0065quations":[["x",["a"]]]}')" 'x = a'
  tenua-check -q --syntax json -e '{"\u0065quations":[["x",["a"]]]}'"$TAB"'{"\u006dgu":{"\u0078":["a"]}}'
}

@test "the examples of the guide run" {
  "$ROOT/tests/cli/examples.py" "$ROOT/docs/checking-exercises.md"
}

@test "a problem may end in a cut, and an empty answer is not written as a type" {
  run tenua-unify --answer-only <<<"[?q] = !$TAB?"
  same "$output" CLASH
  run tenua-fmt --to haskell <<<'[]'
  same "$output" '{}'
}
