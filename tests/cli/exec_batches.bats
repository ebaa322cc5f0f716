#!/usr/bin/env bats
# Many requests in flight, under tenua-unify --exec --no-time.
# shellcheck disable=SC2154,SC2016
load common

PYTHON="$(command -v /usr/bin/python3 || echo python3) -S -u"
MOODY="bash $DATA/unifiers/moody.bash"
BATCHY="${PYTHON% -u} $DATA/unifiers/batchy.py"

pairs() { printf 'f(x) = f(%s)\n' "$@" >problems; }

# answers COMMAND [OPTION...]
answers() {
  rm -f starts requests
  run -0 --separate-stderr tenua-unify --no-time --answer-only --exec "$@" problems
}

@test "one sentinel closes a batch" {
  pairs a{1..500}
  answers "$BATCHY"
  same "$output" "$(tenua-unify --answer-only problems)"
  same "$(grep -vc sentinel requests)" 500
  [ "$(grep -c sentinel requests)" -lt 100 ]
  same "$(wc -l <starts)" 1
  same "$stderr" ""
}

@test "batches change no byte, whatever stands between the problems" {
  {
    tenua-gen rnd2 -n 300
    printf '%s\n' '# a comment' '' 'f(X, [1|T]) = f(a + b, Y).' 'f(' '"f(x, a) = f(b, y)"' \
      '  g(x) = g(α), y = 2' '% more' 'x = f(x)'
    tenua-gen deep 9000
    tenua-gen rnd1 -n 300
  } >problems
  for options in '--no-sentinel' '' '-j 3' '--multiline'; do
    # shellcheck disable=SC2086
    run -2 --separate-stderr tenua-unify --no-time $options --algo rob \
      --exec 'tenua-unify --answer-only' problems
    [ "$options" = --multiline ] || same "$output" "${alone:=$output}"
    tenua-check -q <<<"$output"
  done
}

@test "each misbehaviour costs its own pair, as it does alone" {
  for name in die quit orphan deaf mute noise blank truncated twice early late afterwards babble; do
    pairs a "$name" b c
    answers "$MOODY"
    word=CRASH
    [[ $name =~ noise|blank|twice|early|late|babble ]] && word=GARBLED
    same "$name: ${lines[*]}" "$name: {x <- a} $word {x <- b} {x <- c}"
    contains "$stderr" "$word on f(x) = f($name)"
  done
  pairs a hang flood hog b
  answers "$MOODY" --timeout 1 --max-line 1M --max-memory 32M
  same "${lines[*]}" "{x <- a} TIMEOUT LIMIT LIMIT {x <- b}"
}

@test "an extra line and a missing one do not cancel out" {
  pairs a twice b c silent d
  answers "$BATCHY" --timeout 0.7
  same "${lines[*]}" "{x <- a} GARBLED {x <- b} {x <- c} TIMEOUT {x <- d}"
}

@test "a wrong answer and a CRASH reply cost no restart" {
  pairs a wrong throw b
  answers "$BATCHY"
  same "${lines[*]}" "{x <- a} FAIL CRASH {x <- b}"
  same "$(wc -l <starts)" 1
  contains "$stderr" "it replied 'CRASH ValueError: throw'"
}

@test "a fault that shows only in a batch is reported" {
  pairs a leader follower b
  answers "$BATCHY"
  same "${lines[*]}" "{x <- a} {x <- leader} GARBLED {x <- b}"
  contains "$stderr" "in a batch of 4 pairs, it answered 'FAIL'"
  pairs a crowded b
  answers "$BATCHY"
  same "${lines[*]}" "{x <- a} CRASH {x <- b}"
  contains "$stderr" "it keeps state from pair to pair"
}

@test "bindings that are left over fail a run in batches too" {
  tenua-gen rnd2 -n 30 >problems
  for clears in success failure never; do
    tenua-unify --no-time --exec "$PYTHON $DATA/unifiers/leaky.py $clears own" --exec-syntax json \
      problems >answers
    run -1 tenua-check -q answers
  done
}

@test "a program that loses lines which arrive together gets them one at a time" {
  pairs a b c
  answers "$BATCHY forgetful"
  same "${lines[*]}" "{x <- a} {x <- b} {x <- c}"
  contains "$stderr" "two requests that arrive together"
}

@test "answers that are held back do not add up to a TIMEOUT" {
  pairs slow slow slow slow
  answers "$BATCHY thrifty" --timeout 1.4
  same "${lines[*]}" "{x <- slow} {x <- slow} {x <- slow} {x <- slow}"
}

@test "full pipes cause no deadlock" {
  pairs wide wide wide wide a{1..9000}
  answers "tee /dev/stderr | $BATCHY"
  same "$output" "$(tenua-unify --answer-only problems)"
}

@test "long answers are not piled up" {
  pairs a{1..8} wide{,,,,,,,,,}{,,,,} b
  answers "$BATCHY"
  same "$output" "$(tenua-unify --answer-only problems)"
  [ "$(grep -c sentinel requests)" -gt 50 ]
  same "$stderr" ""
}

@test "problems with declarations go in batches too, around one that is refused" {
  tenua-gen planted --theory 'c(k)' -n 100 >problems
  tenua-gen planted --match -n 100 >>problems
  for option in --no-sentinel --repeat=1; do
    tenua-unify --no-time $option --exec 'tee requests | tenua-unify --answer-only' problems >"with$option"
  done
  cmp with--no-sentinel with--repeat=1
  tenua-check -q --expect 200 with--repeat=1
  [ "$(grep -c sentinel requests)" -lt 100 ]
  printf '%s\n' 'a = b' 'a <=? b' 'c = d' 'c = e' >problems
  run -2 --separate-stderr tenua-unify --no-time --answer-only --exec-syntax sexp problems \
    --exec "sed -u -e 's/.*SENTINEL.*/((W . SENTINEL))/' -e t -e 's/.*/FAIL/'"
  same "${lines[*]}" "FAIL FAIL FAIL"
}

@test "answers come at once when input pauses" {
  coproc tenua-unify --no-time --answer-only --exec "$BATCHY" 3>&-
  printf 'f(x) = f(%s)\n' a b >&"${COPROC[1]}"
  read -r -t 20 first <&"${COPROC[0]}"
  read -r -t 20 second <&"${COPROC[0]}"
  kill "$COPROC_PID"
  same "$first $second" "{x <- a} {x <- b}"
}

@test "a leak gets no pair blamed, in batches or alone" {
  yes 'f(x) = f(leak)' | head -n 16 >problems || true
  for option in --no-time --repeat=1; do
    run -0 --separate-stderr tenua-unify $option --answer-only --exec "$BATCHY" --max-memory 64M problems
    same "$(sort -u <<<"$output")" "{x <- leak}"
    contains "$stderr" "its memory grows from pair to pair"
  done
}

@test "a repeated traceback leaves room for the next one" {
  pairs throw{,,,,,,,,,,,} throw{1..120} raise
  run -0 --separate-stderr tenua-unify --answer-only --exec "$BATCHY" problems
  contains "$stderr" "batchy.py: | KeyError: raise"
  same "$(grep -c 'batchy.py: |   frame 7' <<<"$stderr")" 1
  same "$(wc -l <starts)" 1
}
