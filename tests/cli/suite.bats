#!/usr/bin/env bats
# What the suite keeps from release to release, and its score against unifiers with one slip each.
load common

# The python3 on PATH may be a wrapper that takes longer to start than a test does to run.
PYTHON="$(command -v /usr/bin/python3 || echo python3) -S -B"
ARROWS=arrow/2,int/0,bool/0
FIRST_RELEASE=4542

# Sends ./problems to a right unifier, and keeps them in ./requests as a program gets them.
send() {
  tenua-unify --no-time --exec-syntax json problems \
    --exec "tee requests | $PYTHON '$ROOT/tools/adapters/templates/unifier.py'" | tenua-check -q
}

# catches AT_LEAST OPTION...: each chosen slip gives an answer that tenua-check finds wrong.
catches() {
  $PYTHON "$DATA/unifiers/slips" problems requests "${@:2}" >answers
  same "$(grep '^#' answers)" ""
  [ "$(wc -l <answers)" -ge "$1" ]
  run -1 tenua-check -q --syntax json answers
  contains "$output" "records: 0 ok"
  [[ $output != *malformed* ]]
}

# catches_old SLIP...: ./problems show each of these slips of faulty.py.
catches_old() {
  for slip in "$@"; do
    run -1 tenua-check -q --max-failures 1 --allow-timeouts <(tenua-unify --exec-syntax json \
      --exec "$PYTHON $DATA/unifiers/faulty.py $slip" problems 2>/dev/null 3>&-)
    [[ $output != *CRASH* ]]
  done
}

@test "the pairs of the first release keep their text and their numbers" {
  tenua-gen suite >quick
  same "$(head -n $FIRST_RELEASE quick | cksum)" "3469776938 838930"
  tenua-gen suite --level full >all
  same "$(head -n 114822 all | cksum)" "1276146766 18508059"
  same "$(tail -n +$((FIRST_RELEASE + 1)) quick | cut -f1 | cksum)" \
    "$(tail -n +114823 all | head -n $(($(wc -l <quick) - FIRST_RELEASE)) | cut -f1 | cksum)"
}

@test "each slip is caught by the part that is aimed at it, in every order of solving" {
  tenua-gen suite --start $FIRST_RELEASE >problems
  send
  catches 580
  # No luck is involved.
  tenua-gen suite --start $FIRST_RELEASE --seed 1 | cut -f1 | cmp - <(cut -f1 problems)
}

@test "the strongest order keeps the distances that show stale state" {
  tenua-gen suite --order strongest | tail -n 300 >problems
  send
  catches 9 --only ^history/
}

@test "the smoke level catches the usual slips" {
  tenua-gen suite --level smoke >problems
  catches_old no-occurs-check one-way-occurs-check occurs-ignores-bindings occurs-depth-limit \
    occurs-skips-last-argument occurs-marks-kept variable-occurs-in-itself binding-overwritten \
    resolves-one-link bound-means-equal link-lost arity-ignored constants-all-equal chain-fuel \
    one-way-matching unresolved-explicit grounds-free-variables eight-argument-buffer \
    variables-in-64-bit-mask names-cut-short
}

@test "in a signature of arrows, the slips that can show there are still caught" {
  tenua-gen suite --signature $ARROWS --order strongest >problems
  [ $((100 * $(wc -l <problems))) -ge $((95 * $(tenua-gen suite | wc -l))) ]
  catches_old no-occurs-check one-way-occurs-check occurs-ignores-bindings occurs-depth-limit \
    occurs-marks-kept variable-occurs-in-itself binding-overwritten resolves-one-link \
    bound-means-equal link-lost constants-all-equal one-way-matching unresolved-explicit \
    chain-fuel variables-in-64-bit-mask
  tenua-gen suite --signature $ARROWS --start $FIRST_RELEASE >problems
  send
  catches 80 --orders forwards --only '^(fresh|revisits|needles|merges|counters|history|repeats)/'\
'|/(Variables|Steps|OccursGives|Bindings|Answer|Late[OB]|LateSelf)'
}
