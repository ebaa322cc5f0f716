#!/usr/bin/env bats
# Programs as they are: one-shot, talkative, of unknown syntax, or for theories.
# shellcheck disable=SC2154,SC2016
load common

UNIFY='tenua-unify --answer-only'
PAIRS=(-e 'f(x, a) = f(b, y)' -e 'x = f(x)' -e "x = 'two words', y = 1")
RIGHT="{x <- b, y <- a} CYCLE {x <- 'two words', y <- 1}"

# is_right OPTION...
is_right() {
  run -0 --separate-stderr tenua-unify --answer-only "${PAIRS[@]}" "$@"
  same "${lines[*]}" "$RIGHT"
  same "$stderr" ""
}

# saying REPLY: a command that always replies so, and keeps its requests in ./requests.
saying() {
  rm -f requests
  printf '%s\n' "$1" >reply
  printf %s 'while IFS= read -r line; do printf "%s\n" "$line" >>requests; cat reply; done'
}

@test "--one-shot gives the problem as input, as sides or as arguments" {
  is_right --one-shot --exec "$UNIFY"
  is_right --exec "read -r left; read -r right; $UNIFY -e \"\$left = \$right\"" --one-shot=sides
  is_right --one-shot --exec "$UNIFY -e {problem}"
  is_right --one-shot --exec "printf %s \"\$($UNIFY -e '{left} = {right}')\""
  run -2 tenua-unify --one-shot=both --exec cat -e 'x = a'
}

@test "a placeholder is one argument, however it is quoted, and the shell never reads it" {
  tenua-unify --one-shot --literals -e 'f(x, [a|y]) <=? b' --exec \
    "printf '<%s>\\n' {left} \"{right} {right}\" 'p{problem}q' \"\$(echo {left})\" \${left}z >seen; echo FAIL"
  same "$(paste -s -d '' seen)" '<f(x, [a|y])><b b><pf(x, [a|y]) <=? bq><f(x, [a|y])><z>'
}

@test "a one-shot program's trouble is its pair's" {
  gives() {
    run -0 --separate-stderr tenua-unify --one-shot --answer-only --exec "$2" -e 'x = a' "${@:3}"
    same "$output" "$1"
  }
  gives FAIL 'echo FAIL; exit 1'
  gives '{x <- a}' 'printf "\n{x <-\n  a}"'
  gives CRASH 'echo oops; exit 1'
  gives CRASH 'echo FAIL; kill -SEGV $$'
  gives CRASH true
  gives TIMEOUT 'sleep 600' --timeout 0.2
  gives TIMEOUT "yes ''" --timeout 0.2
  gives GARBLED 'echo thinking; echo FAIL'
  contains "$stderr" --answer-prefix
  run -2 tenua-unify --one-shot --exec ./missing -e 'x = a'
  tenua-gen deep 100000 >large
  run -0 --separate-stderr tenua-unify --one-shot --answer-only --exec 'echo FAIL; : {problem}' large
  same "$output" LIMIT
}

@test "a program that answers once and exits gets a hint" {
  for command in "head -n 1 | $UNIFY" 'read -r line; echo FAIL' "tac | $UNIFY"; do
    run -0 --separate-stderr tenua-unify --exec "$command" --start-timeout 1 -e 'a = b'
    contains "$stderr" "say --one-shot"
  done
  printf 'a = b\n%.0s' 1 2 >problems
  run -0 --separate-stderr tenua-unify --exec "head -n 1 | $UNIFY" --no-time problems
  [[ $stderr == *"say --one-shot"* && $stderr != *together* ]]
  run -0 --separate-stderr tenua-unify --exec 'printf "Left? "; read -r a; read -r b' \
    --start-timeout 1 -e 'a = b'
  contains "$stderr" "say --one-shot=sides"
  run -0 --separate-stderr tenua-unify --one-shot --exec 'read -r a && read -r b' -e 'a = b'
  contains "$stderr" "--one-shot=sides gives"
  run -0 --separate-stderr tenua-unify --exec "bash $DATA/unifiers/moody.bash" -e 'f(x) = f(quit)'
  [[ $stderr != *--one-shot* ]]
}

@test "--answer-prefix passes over banners, prompts and debugging output" {
  talkative="echo Welcome; printf '> '; while read -r line; do echo \"got \$line\"; echo FAIL;
    printf 'mgu: '; $UNIFY -e \"\$line\"; echo done; printf '> '; done"
  is_right --exec "$talkative" --answer-prefix mgu:
  is_right --exec "$talkative" --answer-prefix mgu: --no-time
  is_right --exec "$talkative" --answer-prefix mgu: --one-shot
  run -0 --separate-stderr tenua-unify --exec "$talkative" --answer-prefix '=>' --one-shot -e 'x = a'
  contains "$stderr" "which lacks the answer prefix"
  run -0 --separate-stderr tenua-unify --exec "bash $DATA/unifiers/moody.bash" -e 'f(x) = f(noise)'
  contains "$stderr" "say --answer-prefix"
}

@test "--literals sends numbers and lists as they are" {
  sends() {
    tenua-unify --literals --exec-syntax "$1" --exec "$(saying FAIL)" -e "f(1, [x|y], []) = f(1.0, -2, 'A b')"
    same "$(grep -iv sentinel requests)" "$2"
  }
  sends tenua 'f(1, [x|y], []) = f(1.0, -2, s1)'
  sends prolog 'f(1, [X|Y], []) = f(1.0, -2, s1).'
  sends json '[["f",["1"],["[|]","x","y"],["[]"]],["f",["1.0"],["-2"],["s1"]]]'
  is_right --literals --exec "$UNIFY"
}

@test "--exec-syntax auto finds each syntax" {
  is_right --exec-syntax auto --exec "$UNIFY"
  is_right --exec-syntax auto --exec "$UNIFY --syntax prolog"
  is_right --exec-syntax auto --one-shot --exec "$UNIFY --syntax prolog -e {problem}"
  run -0 tenua-unify --exec-syntax auto --answer-only -e 'f(x) = f(a)' \
    --exec "python3 -S $DATA/unifiers/leaky.py always own"
  same "$output" '{x <- a}'
  run -0 tenua-unify --exec-syntax auto --answer-only -e 'f(x) = f(a)' --exec \
    "sed -u -n 's/^((F \\(.*\\)) (F \\(.*\\)))$/((\\1 . \\2))/p'"
  same "$output" '{x <- a}'
}

@test "--exec-syntax auto takes a wrong answer if there is no right one, and else says what it saw" {
  run -0 --separate-stderr tenua-unify --exec-syntax auto --exec "$(saying '{"fail":true}')" \
    --answer-only -e 'x = a'
  same "$output" FAIL
  contains "$stderr" "--exec-syntax json is a guess"
  run -2 tenua-unify --exec-syntax auto --exec "$(saying what)" -e 'x = a'
  contains "$output" "prolog: sent 'f(W) = f(sentinel).', it wrote 'what'"
}

@test "a program that fails on the default syntax gets a hint" {
  for command in "$(saying CRASH)" 'read -r line; exit 1'; do
    run -0 --separate-stderr tenua-unify --exec "$command" -e 'x = a'
    contains "$stderr" "say --exec-syntax auto"
  done
}

@test "a program that knows only its own symbols gets a sentinel without any" {
  for refusal in 'exit 1' 'echo CRASH; continue'; do
    run -0 --separate-stderr tenua-unify --answer-only --no-time -e 'x = int' -e 'int = bool' --exec \
      "while read -r line; do case \$line in *f\\(*) $refusal;; esac; $UNIFY -e \"\$line\"; done"
    same "${lines[*]}" "{x <- int} CLASH"
  done
}

@test "declarations and matching go out with the request and the sentinel, and sets come back" {
  run -0 tenua-unify --no-time --name mine -e 'ac(+) |- x + y = a + b + c' \
    --exec "$(saying '{x <- a, y <- s1(b, c)} | {x <- s1(a, b, c)} | ...')"
  contains "$output" "$TAB{x <- a, y <- b + c} | {x <- a + b + c} | ...${TAB}algo=mine unifiers=2"
  same "$(sort -u requests)" 'ac(s1) |- s1(w, sentinel) = s1(sentinel, sentinel)
ac(s1) |- s1(x, y) = s1(a, b, c)'
  run -0 tenua-unify --no-time --exec "$(saying CLASH)" -e 'f(a) <=? f(x)'
  contains "$output" "${TAB}FAIL${TAB}algo=exec unifiers=0"
  same "$(sort -u requests | paste -s -d ';')" 'f(a) <=? f(x);f(w) <=? f(sentinel)'
}

@test "each member of a set counts its fresh variables from _1" {
  run -0 tenua-unify --answer-only -e 'ac(p) |- x = y' \
    --exec "$(saying '{x <- p(_7, _8), y <- p(_8, _7)} | {x <- _9, y <- _9}')"
  same "$output" '{x <- p(_1, _2), y <- p(_2, _1)} | {x <- _1, y <- _1}'
}

@test "JSON has declarations, matching and sets too" {
  run -0 tenua-unify --answer-only --exec-syntax json -e 'acu(m, e), c(k) |- m(x, y) = m(a, b, c)' \
    --exec "$(saying '{"unifiers":[{"x":["a"],"y":["m",["b"],["c"]]},{}],"complete":false}')"
  same "$output" '{x <- a, y <- m(b, c)} | {} | ...'
  grep -qxF '{"theory":[["acu","m","e"],["c","k"]],"unify":[["m","x","y"],["m",["a"],["b"],["c"]]]}' requests
  run -0 tenua-unify --answer-only --exec-syntax json -e 'x <=? a' --exec "$(saying '{"mgu":{"x":["a"]}}')"
  same "$output" '{x <- a}'
  grep -qxF '{"match":["x",["a"]]}' requests
}

@test "a problem is refused where its declarations cannot be sent" {
  for options in --exec-syntax=sexp --one-shot=sides; do
    command=$(saying FAIL)
    [ "$options" = --exec-syntax=sexp ] || command+=' | head -n 1'
    run -2 --separate-stderr tenua-unify --exec "$command" $options --answer-only \
      -e 'c(k) |- k(x, a) = k(a, b)' -e 'a = b'
    same "$output" FAIL
    contains "$stderr" "declarations"
    run -1 grep -i k requests
  done
}

@test "Ctrl-Z stops the program too, and the stopped time is not held against it" {
  cat >stop.py <<'END'
import os, signal, subprocess, sys, time

def wait_until(condition):
    deadline = time.time() + 20
    while not condition():
        assert time.time() < deadline
        time.sleep(0.01)

tool = subprocess.Popen(sys.argv[1:], preexec_fn=os.setpgrp)
wait_until(lambda: os.path.exists("asked") and os.path.getsize("asked"))
status = "/proc/%d/status" % int(open("asked").read())
os.killpg(tool.pid, signal.SIGTSTP)
wait_until(lambda: "T (stopped)" in open(status).read())
time.sleep(2.2)
open("go", "w").close()
os.killpg(tool.pid, signal.SIGCONT)
sys.exit(tool.wait())
END
  mkfifo never
  cat >waiting <<'END'
while read -r line; do
  [[ $line == *sentinel* ]] || { echo $$ >asked; until [ -e go ]; do read -rt 0.01 <>never; done; }
  printf 'FAIL\tns=2200000000\n'
done
END
  run -0 env --default-signal python3 stop.py tenua-unify --timeout 2 --exec 'bash waiting' -e 'a = b'
  [[ $output =~ FAIL${TAB}algo=waiting\ ns=([0-9]+)$ ]]
  ((BASH_REMATCH[1] < 2000000000))
}

@test "tenua-shrink takes programs as they are, too" {
  cat >sloppy <<'END'
echo "looking at $1"
echo "mgu: $(tenua-unify --answer-only -e "${1//1.0/1}")"
END
  run -0 --separate-stderr tenua-shrink --one-shot --answer-prefix mgu: --literals \
    --exec-syntax auto --exec 'bash sloppy {problem}' -e 'f(x, 1) = f(a, 1.0)'
  [[ $output =~ ^(1\ =\ 1\.0|1\.0\ =\ 1)$TAB\{\}${TAB}algo=sloppy\ verdict=not-unifier ]]
}
