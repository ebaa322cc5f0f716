#!/usr/bin/env bats
# Programs that misbehave under tenua-unify --exec.
# shellcheck disable=SC2154,SC2016
load common

MOODY="bash $DATA/unifiers/moody.bash"

# pairs NAME...: a problem for each name.
pairs() { printf 'f(x) = f(%s)\n' "$@"; }

# costs NAME WORD [OPTION...]: that pair alone gets the word, and the program one restart.
costs() {
  rm -f starts
  pairs a "$1" b c >problems
  run -0 --separate-stderr tenua-unify --exec "$MOODY" --answer-only "${@:3}" problems
  same "$1: ${lines[*]}" "$1: {x <- a} $2 {x <- b} {x <- c}"
  same "$(wc -l <starts)" 2
}

# soon COMMAND...: waits until it succeeds.
soon() {
  for _ in {1..400}; do
    "$@" && return
    sleep 0.05
  done
  return 1
}

is_gone() { [ ! -e "/proc/$1" ] || grep -q '^State:.Z' "/proc/$1/status"; }

@test "a program that behaves is started once" {
  pairs a pieces b >problems
  run -0 tenua-unify --exec "$MOODY" --answer-only problems
  same "${lines[*]}" "{x <- a} {x <- pieces} {x <- b}"
  same "$(wc -l <starts)" 1
}

@test "a hang is TIMEOUT, also in the middle of a line" {
  costs hang TIMEOUT --timeout 0.7
  costs partial TIMEOUT --timeout 0.7
  contains "$stderr" "'{x <- ' with no line end"
}

@test "dying, leaving and closing a stream are CRASH" {
  costs die CRASH
  contains "$stderr" "died of signal 11"
  costs quit CRASH
  costs orphan CRASH
  contains "$stderr" "exited with status 3"
  costs truncated CRASH
  costs afterwards CRASH
  costs deaf CRASH
  costs mute CRASH
}

@test "memory is counted over the process group" {
  costs hog LIMIT --max-memory 64M
  contains "$stderr" "bytes of memory"
}

@test "reserved address space is not memory" {
  run -0 tenua-unify --adapter gprolog --max-memory 200M --answer-only -e 'x = a'
  same "$output" "[x <- a]"
}

@test "an endless line is LIMIT, and endless lines are GARBLED" {
  costs flood LIMIT --max-line 1M
  costs babble GARBLED
}

@test "noise is GARBLED, and is shown without its control characters" {
  costs noise GARBLED
  contains "$stderr" "it wrote 'debug: \\x1b[31mhere'"
  costs blank GARBLED
}

@test "a well-formed extra line is blamed on its own pair, however late" {
  costs twice GARBLED
  costs early GARBLED
  costs late GARBLED
}

@test "a line from the background is never taken for an answer" {
  pairs stray slow a b >problems
  run -0 --separate-stderr tenua-unify --exec "$MOODY" --answer-only problems
  contains "$output" GARBLED
  [[ $output != *FAIL* ]]
  same "${lines[3]}" "{x <- b}"
}

@test "a late extra line is noticed from a program that is always wrong" {
  pairs a late b >problems
  run -0 --separate-stderr tenua-unify --answer-only problems --exec '
    while read -r line; do echo FAIL; case $line in *late*) sleep 0.1; echo {}; esac; done'
  same "${lines[*]}" "FAIL GARBLED FAIL"
}

@test "a program that answers everything twice is never believed" {
  pairs a b c >problems
  run -0 --separate-stderr tenua-unify --answer-only problems --exec \
    "$MOODY | while read -r line; do echo \"\$line\"; sleep 0.02; echo \"\$line\"; done"
  same "${lines[*]}" "GARBLED GARBLED GARBLED"
}

@test "a banner costs one pair, even if it looks like an answer" {
  pairs a b die c >problems
  for banner in Welcome FAIL ''; do
    run -0 --separate-stderr tenua-unify --exec "echo $banner; $MOODY" --answer-only problems
    same "${lines[*]}" "GARBLED {x <- b} CRASH {x <- c}"
    contains "$stderr" "'$banner' before its first answer"
  done
}

@test "a slow start counts against no pair's timeout, also after a restart" {
  pairs a die b >problems
  run -0 --separate-stderr tenua-unify --exec "sleep 1; $MOODY" --timeout 0.7 --answer-only problems
  same "${lines[*]}" "{x <- a} CRASH {x <- b}"
}

@test "a command that cannot start is one error" {
  pairs {1..50} >problems
  touch not-executable
  for command in ./missing ./not-executable 'bash missing.sh' true; do
    run -2 --separate-stderr tenua-unify --exec "$command" problems
    same "$output" ""
    same "$(grep -c 'cannot start' <<<"$stderr")" 1
    [ "${#stderr_lines[@]}" -le 2 ]
  done
}

@test "a program that does not flush is told so" {
  run -0 --separate-stderr tenua-unify --exec "sed 's/.*/FAIL/'" --start-timeout 0.5 --answer-only -e 'a = b'
  same "$output" TIMEOUT
  contains "$stderr" "flush standard output"
}

@test "a program that never answers is given up" {
  pairs {1..5000} >problems
  run -2 --separate-stderr tenua-unify --exec 'sleep 600' --start-timeout 0.01 problems
  contains "$stderr" "giving up after 21 starts"
  contains "$stderr" "--start-timeout"
}

@test "standard error is passed on, tamed and limited, but last words get through" {
  pairs chatty complain >problems
  run -0 --separate-stderr tenua-unify --exec "$MOODY" --answer-only problems
  same "${lines[*]}" "{x <- chatty} CRASH"
  contains "$stderr" 'moody.bash: | \x1b[2Jline 100'
  contains "$stderr" "| last words"
  [[ $stderr != *$'\e'* ]]
  [ "${#stderr_lines[@]}" -lt 120 ]
}

@test "a large request does not deadlock with a program that writes as it reads" {
  tenua-gen deep 500000 >problems
  run -0 --separate-stderr tenua-unify --answer-only problems --exec \
    'tee /dev/stderr | tenua-unify --answer-only'
  same "$output" "{x <- a}"
}

@test "the process group ends when we do" {
  pairs a >problems
  tenua-unify --exec "sleep 600 & echo \$! >child; $MOODY; sleep 600" problems
  soon is_gone "$(cat child)"
  soon is_gone "$(cat starts)"
}

@test "the process group ends on any signal" {
  pairs hang >problems
  for signal in INT TERM HUP KILL; do
    rm -f starts child
    env --default-signal tenua-unify --timeout 0 problems \
      --exec "trap '' INT TERM HUP; sleep 600 & echo \$! >child; $MOODY" 3>&- &
    soon test -s starts
    kill -s $signal $!
    soon is_gone "$(cat child)"
    soon is_gone "$(cat starts)"
  done
}

@test "the process group ends when our output is closed" {
  run --separate-stderr bash -c "yes 'f(x) = f(a)' |
    tenua-unify --exec 'sleep 600 & echo \$! >child; $MOODY' --answer-only | head -n 1"
  same "$output" "{x <- a}"
  soon is_gone "$(cat child)"
}

@test "the program inherits no ignored signal" {
  trap '' USR1
  tenua-unify --exec "grep SigIgn /proc/self/status >ignored; $MOODY" -e 'f(x) = f(a)'
  (((16#$(cut -f 2 ignored) & 0x7fffffff) == 0))
}

@test "a pipeline that never reads is said to, once" {
  run -2 tenua-unify --exec 'sleep 0.1; ./missing | cat' -e 'x = a'
  contains "$output" "exited with status 0 before reading a problem"
}

# leaky CLEARS PRINTS: see the program.
leaky() {
  tenua-gen rnd2 -n 30 |
    tenua-unify --exec "$PYTHON -S $DATA/unifiers/leaky.py $*" --exec-syntax json | tenua-check -q
}

@test "bindings that are left over from one pair to the next fail the run" {
  PYTHON=$(command -v /usr/bin/python3 || echo python3)
  for prints in all own; do
    leaky always $prints
    for clears in success failure never; do
      run -1 leaky $clears $prints
      contains "$output" "bindings are left over"
    done
  done
}
