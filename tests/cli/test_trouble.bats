#!/usr/bin/env bats
# tenua-test: programs that hang, die, leak, keep state or break the protocol.
load common
load test

@test "a program that hangs on every cycle gets its report" {
  run -1 python_test --timeout 1 --time 15 -- textbook.py hangs-on-cycles
  contains "$(headings)" 'It never ends on a cycle'
  same "$(reported '[(f["problem"], f["answer"]) for f in faults]')" "[('x = f(x)', 'TIMEOUT')]"
  same "$(reported 'left_out_because["cut_short"] > 0, pairs + left_out')" '(True, 200)'
}

@test "a program that never answers ends with the time, and does not pass" {
  run -2 timeout 20 tenua-test --time 0.5 --start-timeout 0 --format json -o report sleep 60
  same "$(reported 'passed, pairs, faults')" '(False, 0, [])'
}

@test "a death on every tenth pair is blamed on the history" {
  run -1 python_test --assume max-depth=3,max-vars=2 -- textbook.py dies-every-tenth
  same "$(headings)" 'State is kept between calls: it dies after earlier pairs'
  # The greeting is the first line that it gets.
  same "$(reported 'len(faults[0]["history"]), faults[0]["stderr"]')" "(8, 'RuntimeError: worn out')"
}

@test "kept bindings are shown with the one pair that leaves them" {
  run -1 python_test --regressions pairs -- leaky.py success own
  same "$(headings)" 'State is kept between calls: earlier pairs change its answer'
  same "$(reported 'len(faults[0]["history"])')" 1
  # The pair is right alone, and wrong after its history.
  unify=(tenua-unify --no-sentinel --exec-syntax json --exec "$PYTHON -S $UNIFIERS/leaky.py success own")
  tail -n 1 pairs | "${unify[@]}" | tenua-check -q
  "${unify[@]}" pairs >answers
  run -1 tenua-check -q answers
}

@test "kept state and a slip are two faults" {
  run -1 python_test -- textbook.py state-kept arity-ignored
  same "$(headings | cut -d: -f1)" $'Arity is ignored\nState is kept between calls'
}

@test "a leak of memory is one fault, and no pair is blamed for it" {
  run -1 python_test --max-memory 40M -- textbook.py hoards-memory
  same "$(headings)" 'It leaks memory: what it holds grows from pair to pair'
}

@test "a program that spoils every pair is not tested, and the message names the option" {
  run -2 python_test -- textbook.py debugging-print
  contains "$output" --answer-prefix
  run -2 python_test -- textbook.py exits-at-once
  contains "$output" --one-shot
  [ ! -e report ]
}

@test "with those options, such programs pass" {
  # shellcheck disable=SC2016  # the script expands them
  printf '#!/bin/sh\necho "asked $1"; echo "answer: $(tenua-unify --answer-only -e "$1")"\n' >once
  chmod +x once
  tenua-test --level smoke --no-growth --assume max-vars=1,max-depth=2 --one-shot \
    --answer-prefix 'answer: ' ./once '{problem}'
}

@test "a banner is one fault, and no sign of kept state" {
  run -1 tenua-test --level smoke --no-growth --format json -o report \
    --exec 'echo Welcome to my unifier; exec tenua-unify --answer-only'
  same "$(headings)" '? It writes something that is no answer'
  contains "$(reported 'faults[0]["trouble"]')" Welcome
}

@test "a signal gives the report so far" {
  tenua-test --format json -o report --timeout 20 --exec-syntax json --exec \
    "tee requests | $PYTHON -S $UNIFIERS/textbook.py arity-ignored hangs-on-cycles" 3>&- &
  until [ -e requests ] && [ "$(wc -l <requests)" -gt 5 ]; do sleep 0.05; done
  kill -TERM $!
  status=0
  wait $! || status=$?
  [ "$status" = 1 ] || [ "$status" = 2 ]
  same "$(reported 'interrupted, passed, left_out_because["unreached"] > 0')" '(True, False, True)'
}

@test "a program that cannot start has its last words shown" {
  echo 'import no_such_module' >broken.py
  run -2 tenua-test "$PYTHON" -S broken.py
  contains "$output" "| ModuleNotFoundError: No module named 'no_such_module'"
  run -2 tenua-test --one-shot sh -c 'echo "no such library" >&2; exit 127'
  contains "$output" '| no such library'
}
