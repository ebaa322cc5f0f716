#!/usr/bin/env bats
# How the filters behave in pipes, with files, and at scale.
load common

@test "an answer appears as soon as input pauses" {
  for jobs in 1 2; do
    coproc { tenua-unify -j "$jobs" | tenua-check -j "$jobs" 2>/dev/null; }
    input=${COPROC[1]} pid=$COPROC_PID # bash unsets these as soon as it ends
    for constant in a b; do
      echo "x = $constant" >&"$input"
      read -r -t 60 line <&"${COPROC[0]}"
      contains "$line" "{x <- $constant}"
    done
    exec {input}>&-
    wait "$pid"
  done
}

@test "a closed pipe ends every tool quietly" {
  set +o pipefail
  (tenua-gen rnd2 -n inf | tenua-unify -j 2 | tenua-check | tenua-fmt | head -n 1) >out 2>err
  same "$(wc -l <out) $(wc -c <err)" '1 0'
}

@test "a failed write is status 2" {
  for tool in tenua-unify tenua-check tenua-fmt tenua-stats; do
    run -2 bash -c "$tool '$DATA/traps.txt' >/dev/full"
    contains "$output" 'cannot write standard output: No space left'
  done
}

@test "-o replaces a file only once the output is whole" {
  mkdir folder
  echo 'x = a' >folder/file
  chmod 640 folder/file
  mkfifo pipe
  tenua-unify -o folder/file pipe &
  exec {input}>pipe
  tenua-gen rnd2 -n 20000 >&"$input"
  kill -KILL $!
  exec {input}>&-
  same "$(cat folder/file)" 'x = a'
  run -2 tenua-unify -o folder/file absent
  same "$(cat folder/file)" 'x = a'

  printf 'x = a\noops\n' | tee kept >mixed
  run -2 tenua-unify -o mixed mixed
  cmp kept mixed
  run -2 tenua-unify --answer-only -o answers mixed
  same "$(cat answers)" '{x <- a}'

  ln -s folder/file link
  tenua-unify --answer-only -o link link
  same "$(cat folder/file) $(stat -c %a folder/file)" '{x <- a} 640'
  [ -L link ]
}

@test "every -j, and every instruction set, gives the same bytes" {
  { tenua-gen rnd1 -n 20000 && tenua-gen twin 1..30 && tenua-gen rnd2 -n 20000 && tenua-gen suite; } >problems
  pipeline() { tenua-unify --no-time --steps --algo fast,eg -j "$1" problems | tenua-check --strict -j "$1" 2>&1; }
  pipeline 1 >expected
  pipeline 3 | cmp expected -
  TENUA_VECTORS=avx2 pipeline 1 | cmp expected -
  TENUA_VECTORS=baseline pipeline 1 | cmp expected -
}

@test "the tuned code agrees with the general code in every instruction set" {
  for vectors in avx2 baseline; do
    run -0 env TENUA_VECTORS="$vectors" "$BUILD/tests/unit-tests" --gtest_filter='Tuned*:Fast*'
    contains "$output" 'OK ] TunedReader.AgreesWhereverAWindowEnds'
  done
}

@test "a term a million deep, or wide, goes through four tools on a small stack" {
  ulimit -s 1024
  for family in deep std1; do
    tenua-gen "$family" 1000000 | tenua-unify --algo eg --timeout 0 | tenua-check | tenua-stats --format csv >table
    grep -q 1000000 table
  done
}

@test "so do a long list and a long sum, which take the general reader" {
  ulimit -s 1024
  { printf 'f(x, y) = f([' && seq -s , 300000 | tr -d '\n' && printf '], ' && seq -s + 300000 | tr -d '\n' && echo ')'; } >problem
  tenua-unify problem | tenua-check -q
}

@test "the checker proves std7 at n = 100,000, and finds one wrong binding in it" {
  tenua-gen std7 100000 | tenua-unify --algo eg >answer
  tenua-check -q answer
  sed 's/; x1 <- g(x0, x0)/; x1 <- g(x0, a)/' answer >damaged
  run -1 tenua-check -q damaged
  contains "$output" '1 not-unifier'
}

@test "memory is the same for 100,000 lines as for 10,000,000" {
  watch() { /usr/bin/time -f %M -o "$1.$count" "$@"; }
  for count in 100000 10000000; do
    watch tenua-gen rnd2 -n "$count" | watch tenua-unify --algo eg | watch tenua-check | watch tenua-stats >/dev/null
  done
  for tool in gen unify check stats; do
    [ "$(cat "tenua-$tool.10000000")" -lt $(($(cat "tenua-$tool.100000") + 1500)) ]
  done
}

@test "nor does it grow when every line has new names" {
  names() { seq "$1" | sed 's/.*/f&(x&) = f&(a&)/'; }
  [ "$(names 1000000 | peak_kb tenua-unify)" -lt $(($(names 50000 | peak_kb tenua-unify) + 1500)) ]
}

@test "one huge pair takes at most 64 bytes a symbol" {
  for family in std1 std6; do
    tenua-gen "$family" 1000000 >pair
    symbols=$(cut -f 1 pair | tr -cd '(,=' | wc -c)
    [ $(($(peak_kb tenua-unify pair) * 1024 / symbols)) -lt 64 ]
  done
}
