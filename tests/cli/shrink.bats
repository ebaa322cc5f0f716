#!/usr/bin/env bats
# tenua-shrink, and the quick suite against unifiers with one slip each.
# shellcheck disable=SC2154,SC2016
load common

# The python3 on PATH may be a wrapper that takes longer to start than a test does to run.
FAULTY="$(command -v /usr/bin/python3 || echo python3) -S $DATA/unifiers/faulty.py"

# shrinks SLIP OPTION...
shrinks() { tenua-shrink --exec "$FAULTY $1" --exec-syntax json "${@:2}"; }
asks() { tenua-unify --exec "$FAULTY $1" --exec-syntax json "${@:2}"; }

@test "the quick suite catches every slip, and passes the same unifier without one" {
  tenua-gen suite >problems
  asks none problems | tenua-check -q
  mapfile -t slips < <($FAULTY)
  [ "${#slips[@]}" -ge 12 ]
  for slip in "${slips[@]}"; do
    # A hang on a loaded machine would prove nothing, so only these two may time out.
    case $slip in
      self-binding | loops-on-cycles) timeout=0.5 excuse=() ;;
      *) timeout=10 excuse=(--allow-timeouts) ;;
    esac
    tenua-check -q --max-failures 1 "${excuse[@]}" <(asks "$slip" --timeout $timeout problems 3>&-) \
      2>summary && echo "$slip has escaped" && return 1
    grep -q 'stopped at --max-failures' summary
    [[ $(<summary) != *CRASH* ]]
  done
}

@test "failures with one cause give one record, with the wrong answer and a right one" {
  tenua-gen rnd2 -n 200 | asks no-occurs-check >answers
  run -1 tenua-check --failures -o failures answers
  run -0 --separate-stderr shrinks no-occurs-check failures
  same "$output" "x = f(x)${TAB}[x <- f(x)]${TAB}algo=faulty.py verdict=cyclic right=CYCLE"
  contains "$stderr" "shrunk to 1 distinct problem"
  shrunk=$output
  run -1 --separate-stderr tenua-check <<<"$shrunk"
  contains "$output" "verdict=cyclic"
}

@test "each verdict is kept, and the right answer is right" {
  tenua-gen rnd2 -n 300 | asks grounds-free-variables >answers
  shrinks grounds-free-variables answers >found
  same "$(grep -o 'verdict=[a-z-]*' found | sort -u | paste -s)" "verdict=missed${TAB}verdict=not-general"
  sed 's/\t.* right=/\t/' found | tenua-check -q
}

@test "a problem that has not been answered is tried" {
  run -0 --separate-stderr shrinks arity-ignored -e 'x = a' -e "Foo = [a, g(b)], Foo = [_, g(b, c)].${TAB}?${TAB}mine=1 gen=x"
  same "$output" "f = f(a)${TAB}[]${TAB}mine=1 algo=faulty.py verdict=not-unifier right=CLASH"
}

@test "a crash stays a crash, and does not turn into a hang" {
  run -0 --separate-stderr tenua-shrink -e "f(g(b, a), g(h(x), c)) = f(y, z)${TAB}CRASH" --exec '
    while read -r line; do case $line in *g*g*) exit 1;; *h*) echo TIMEOUT;; *) echo FAIL; esac; done'
  contains "$output" "${TAB}CRASH$TAB"
  [[ ${output%%"$TAB"*} == *g*g* ]]
}

@test "a hang is shrunk" {
  run -0 --separate-stderr shrinks self-binding --timeout 0.5 -e "f(x, b, x) = f(x, b, a)${TAB}TIMEOUT"
  contains "$output" "f(x, x) = f(x, a)${TAB}TIMEOUT"
}

@test "a wrong reason is shrunk under --strict, or if the record says so" {
  always='while read -r line; do echo CLASH; done'
  run -0 --separate-stderr tenua-shrink --exec "$always" -e "g(a, x) = g(a, h(x))${TAB}CLASH"
  same "$output" ""
  run -0 --separate-stderr tenua-shrink --exec "$always" --strict -e "g(a, x) = g(a, h(x))${TAB}CLASH"
  same "$output" "x = f(x)${TAB}CLASH${TAB}algo=exec verdict=wrong-reason right=CYCLE"
  run -0 --separate-stderr tenua-shrink --exec "$always" -e "x = h(h(x))${TAB}CLASH${TAB}verdict=wrong-reason"
  contains "$output" "x = f(x)$TAB"
}

@test "a built-in algorithm's LIMIT is shrunk" {
  tenua-gen std6 30 | tenua-unify --algo rob --max-memory 64K >answers
  run -0 --separate-stderr tenua-shrink --algo rob --max-memory 64K --max-tests 300 answers
  contains "$output" "${TAB}LIMIT${TAB}algo=rob"
  [ "${#output}" -lt "$(wc -c <answers)" ]
}

@test "a record goes to the unifier that its algo tag names" {
  run -0 --separate-stderr tenua-shrink --exec "$FAULTY none" --name good --exec-syntax json \
    --exec "$FAULTY one-way-matching" --name bad --exec-syntax json -e "g(b) = g(y)${TAB}FAIL${TAB}algo=bad"
  same "$output" "a = x${TAB}FAIL${TAB}algo=bad verdict=missed right={x<-a}"
}

@test "a failure that does not reproduce is reported" {
  run -1 --separate-stderr tenua-shrink --algo fast -e "x = a${TAB}FAIL"
  same "$output" ""
  contains "$stderr" "does not reproduce: it was missed, and is now ok"
}

@test "no failures is no error" {
  run -0 tenua-shrink --algo fast </dev/null
  contains "$output" "nothing to shrink"
}

@test "--test keeps any exit status" {
  run -0 --separate-stderr tenua-shrink -e 'f(g(x), key(b, c)) = f(y, h(y))' --test 'grep -q key'
  same "$output" "key = key$TAB?${TAB}status=0 right={}"
  run -0 --separate-stderr tenua-shrink -e 'f(g(x), y) = f(y, h(y))' --test 'tenua-unify | grep -q CLASH && exit 7'
  same "$output" "a = b$TAB?${TAB}status=7 right=CLASH"
  run -2 tenua-shrink -e 'x = a' --test ./missing
  contains "$output" "cannot run"
}

@test "the budget is kept, and its end is said" {
  tenua-gen std1 50 >problems
  run -0 --separate-stderr tenua-shrink --max-tests 5 --test 'echo >>runs; [ "$(wc -c)" -gt 300 ]' problems
  same "$(wc -l <runs)" 6
  contains "$output" "unfinished=1"
  contains "$stderr" "ran out of --max-tests"
}

@test "it must be told what fails" {
  run -2 tenua-shrink -e 'x = a'
  run -2 tenua-shrink -e 'x = a' --algo fast --test true
}

@test "--test warns of a command that ignores the problem" {
  run -0 --separate-stderr tenua-shrink -e 'f(x) = f(a)' --test 'exit 2'
  contains "$stderr" "exit status 2 even for a = a"
  run -0 --separate-stderr tenua-shrink -e 'f(x) = f(a)' --test 'grep -q f'
  [[ $stderr != *warning* ]]
}

@test "shrinking keeps the kind of the right answer" {
  printf '#!/bin/sh\nwhile read -r _; do echo "{}"; done\n' >agreeable
  chmod +x agreeable
  run -0 --separate-stderr tenua-shrink --exec ./agreeable -e 'f(a, g(x)) = f(a, g(h(b, x)))' \
    -e 'f(x, g(a)) = f(x, g(b))' -e 'f(a, g(x)) = f(a, g(b))'
  same "$(cut -f1 <<<"$output")" $'x = f(x)\na = b\nx = a'
}

@test "shrinking stays within --signature and --assume" {
  local test='tenua-unify | grep -q CYCLE'
  run -0 --separate-stderr tenua-shrink --signature arrow/2,int/0 --test "$test" \
    -e 'arrow(int, x) = arrow(int, arrow(arrow(x, int), int))'
  [[ $output == 'x = arrow('*int* ]]
  run -0 --separate-stderr tenua-shrink --assume no-cycles --test "$test" -e 'x = f(x)'
  same "$output" ''
  contains "$stderr" '1 left out'
}

@test "shrinking keeps declarations, declared names and the matching sign" {
  run -0 --separate-stderr tenua-shrink --test 'grep -q "|-.*f(.*<=?"' --theory 'ac(f)' --match \
    -e 'g(f(x, h(y), z), b) = g(f(a, b, h(c)), b)'
  [[ $output == 'ac(f) |- f('?', '?') <=? '?"$TAB"* ]]
}
