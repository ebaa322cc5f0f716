#!/usr/bin/env bats
# The protocol of tenua-unify --exec, and its options.
# shellcheck disable=SC2154,SC2016
load common

# saying REPLY: a command that always replies so, and keeps its requests in ./requests.
saying() {
  printf '%s\n' "$1" >reply
  printf %s 'while IFS= read -r line; do printf "%s\n" "$line" >>requests; cat reply; done'
}

# speaks SYNTAX REQUEST REPLY
speaks() {
  rm -f requests
  run -0 tenua-unify --exec "$(saying "$3")" --exec-syntax "$1" -e 'f(x, a) = f(b, y)'
  grep -qxF "$2" requests
  [[ $output =~ ^"f(x, a) = f(b, y)$TAB{x <- b, y <- a}${TAB}algo=exec ns="[0-9]+" core_ns=123"$ ]]
}

algos() { grep -o 'algo=[^ ]*' | cut -d = -f 2 | paste -s -d ' '; }

@test "each syntax has its request and reply" {
  speaks tenua 'f(x, a) = f(b, y)' "{x <- b, y <- a}${TAB}ns=123"
  speaks prolog 'f(X, a) = f(b, Y).' "{X = b, Y = a}${TAB}ns=123"
  speaks sexp '((F X A) (F B Y))' "((X . B) (Y . A))${TAB}ns=123"
  speaks json '[["f","x",["a"]],["f",["b"],"y"]]' '{"mgu":{"x":["b"],"y":["a"]},"ns":123}'
}

@test "an answer is passed on as given" {
  run -0 tenua-unify --exec "$(saying '[y <- f(y); x <- a; x <- b]')" --answer-only -e 'f(x) = f(y)'
  same "$output" '[y <- f(y); x <- a; x <- b]'
}

@test "a stated limit is LIMIT, and has no time" {
  run -0 tenua-unify --exec "$(saying "LIMIT${TAB}ns=5")" --name mine -e 'x = a'
  same "$output" "x = a${TAB}LIMIT${TAB}algo=mine"
}

@test "problem text is never run" {
  run -0 tenua-unify --exec 'tenua-unify --answer-only' --answer-only -e "x = '\$(touch run); \`touch run\`'"
  same "$output" "{x <- '\$(touch run); \`touch run\`'}"
  [ ! -e run ]
}

@test "unifiers keep the order typed, and get distinct names" {
  ln -s "$BUILD/bin/tenua-unify" fast
  run -0 tenua-unify -e 'x = a' --exec './fast --answer-only' --algo fast \
    --exec 'env tenua-unify --answer-only' --exec 'tenua-unify --answer-only' --name 'my own' \
    --exec 'tenua-unify --answer-only'
  same "$(algos <<<"$output")" "fast-2 fast tenua-unify my%20own tenua-unify-2"
}

@test "--name and --exec-syntax go before each program or after each" {
  run -0 tenua-unify -e 'a = b' --name one --exec-syntax sexp --exec "$(saying FAIL)" \
    --name two --exec-syntax prolog --exec "$(saying FAIL)"
  same "$(algos <<<"$output")" "one two"
  same "$(grep -iv sentinel requests | sort | paste -s)" "(A B)${TAB}a = b."
  rm requests
  run -0 tenua-unify -e 'a = b' --exec "$(saying FAIL)" --exec-syntax sexp --exec "$(saying FAIL)"
  same "$(grep -iv sentinel requests | sort | paste -s)" "(A B)${TAB}a = b"
  run -2 tenua-unify -e 'a = b' --name one
  run -2 tenua-unify -e 'a = b' --name one --exec cat --name two
  run -2 tenua-unify -e 'a = b' --exec ''
}

@test "--no-sentinel leaves only the greeting" {
  tenua-unify --exec 'tee requests | tenua-unify --answer-only' --no-sentinel -e 'x = a' -e 'x = b'
  same "$(paste -s -d ';' requests)" "f(w) = f(sentinel);x = a;x = b"
}

@test "--repeat asks again" {
  run -0 tenua-unify --exec "$(saying FAIL)" --repeat 3 -e 'a = b'
  contains "$output" " repeat=3"
  same "$(grep -c 'a = b' requests)" 3
}

@test "options that look inside an algorithm are refused for a program alone" {
  for option in --form=triangular --steps --dot; do
    run -2 tenua-unify --exec cat "$option" -e 'x = a'
    contains "$output" "applies to built-in algorithms only"
  done
  run -2 tenua-unify --adapter nltk --rational -e 'x = a'
}

@test "-j gives the same records" {
  tenua-gen rnd2 -n 3000 >problems
  for jobs in 1 3; do
    tenua-unify -j $jobs --no-time --exec 'tenua-unify --answer-only' problems >"answers$jobs"
  done
  cmp answers1 answers3
  tenua-check -q answers3
}

@test "the suite catches names that are folded to one case, except in Lisp's syntax" {
  tenua-gen suite | grep aB >problems
  folding='sed -u y/B/b/ | tenua-unify --answer-only'
  tenua-unify --exec "$folding" problems >answers
  run -1 tenua-check -q answers
  run -0 tenua-unify --exec "$(saying FAIL)" --exec-syntax sexp -e 'ab = aB'
  grep -qxF '(AB S1)' requests
}
