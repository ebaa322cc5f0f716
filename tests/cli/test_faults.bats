#!/usr/bin/env bats
# tenua-test: one fault for each slip, under the right heading.
load common
load test

# each_slip SCRIPT [OPTION...], with lines "SLIP|HEADING" on standard input.
each_slip() {
  local slip heading
  while IFS='|' read -r slip heading; do
    run python_test "${@:2}" -- "$1" "$slip" </dev/null
    same "$slip: $status $(headings)" "$slip: 1 $heading"
  done
}

@test "the usual slips are named, in a unifier with an agenda" {
  each_slip faulty.py <<'END'
no-occurs-check|There is no occurs check
one-way-occurs-check|The occurs check is made only for a variable on the left
occurs-ignores-bindings|The occurs check does not follow bindings
occurs-marks-kept|The occurs check misses a cycle that goes through an earlier binding
variable-occurs-in-itself|A variable that meets itself is refused
bound-means-equal|A variable's value is compared with the next term, not unified with it
constants-all-equal|Different constants are taken for equal
END
  each_slip faulty.py --level quick <<'END'
resolves-one-link|A chain of bindings is not followed to its end
END
}

@test "the usual slips are named, in a unifier that recurses and composes" {
  each_slip textbook.py <<'END'
shallow-occurs-check|The occurs check does not look into nested terms
occurs-skips-last|The occurs check skips the last argument
self-binding|A variable is bound to itself
not-applied|Bindings are not applied: a variable that has a value is bound again
not-composed|Bindings are not composed: a value still holds a bound variable
arity-ignored|Arity is ignored
one-direction|It binds in one direction only: never a variable on the right
END
  each_slip textbook.py --level quick <<'END'
occurs-sees-two|The occurs check looks only at the first two arguments
END
  each_slip textbook.py --assume max-depth=2000,max-vars=20,max-arity=20 <<'END'
recursion-limit|It meets a recursion limit on deep terms or long chains
END
}

@test "a slip that the stand-ins for numbers bring out is the same fault" {
  each_slip textbook.py --level quick <<<'initials-compared|Only the start of a name is compared'
}

@test "a slip that the table lacks is one fault too, and its heading says what was seen" {
  each_slip faulty.py <<'END'
link-lost|? Its bindings do not make the sides equal
grounds-free-variables|? Its unifier is not the most general
END
  each_slip textbook.py <<<'failure-ignored|? It accepts a pair that has no unifier'
}

@test "two slips are two faults, with a smallest pair each" {
  run -1 python_test -- textbook.py arity-ignored shallow-occurs-check
  same "$(reported 'sorted((f["problem"], f["verdict"], f["right"]) for f in faults)')" \
    "[('f = f(a)', 'not-unifier', 'CLASH'), ('x = f(f(x))', 'not-unifier', 'CYCLE')]"
  run -1 python_test -- textbook.py one-direction not-composed
  same "$(headings | cut -d: -f1)" $'Bindings are not composed\nIt binds in one direction only'
}

@test "the counts add up to the failures that the pipeline finds" {
  run -1 python_test -- textbook.py arity-ignored not-applied
  run -1 bash -c "tenua-gen suite ${SMALL[*]} | tenua-unify --exec-syntax json --no-time \
    --exec '$PYTHON -S $UNIFIERS/textbook.py arity-ignored not-applied' | tenua-check --failures >failures"
  same "$(reported 'len(faults), sum(f["count"] for f in faults)')" "(2, $(wc -l <failures))"
}

@test "what it is not meant for is no fault, and is counted" {
  python_test --assume no-cycles,fixed-arity -- textbook.py no-occurs-check arity-ignored
  same "$(reported 'passed, left_out > 0, pairs + left_out')" \
    "(True, True, $(tenua-gen suite --level smoke | wc -l))"
}

@test "under a signature, a fault is named and its example keeps to it" {
  run -1 python_test --signature arrow/2,int/0,bool/0 -- faulty.py occurs-ignores-bindings
  same "$(headings)" 'The occurs check does not follow bindings'
  same "$(reported 'faults[0]["problem"]' | sed -E 's/arrow|int|bool|[xyz(), =]//g')" ''
}

@test "over infinite trees, the occurs check is the slip" {
  run -1 python_test --rational -- faulty.py none
  same "$(headings)" 'It refuses cycles, which infinite trees allow'
  python_test --rational -- faulty.py no-occurs-check
}

@test "a matcher's slips are named" {
  each_slip slipping_matcher.py --match <<'END'
binds-subject|It binds variables of the subject
END
  each_slip slipping_matcher.py --match --theory 'c(k)' <<'END'
no-swap|A missed swap: the arguments of a commutative symbol are tried in one order only
no-backtracking|No backtracking: an earlier choice is never taken back
drops-last-member|? Its set of unifiers is incomplete
END
  contains "$(reported 'faults[0]["lacks"]')" ' <- '
  each_slip slipping_matcher.py --match --theory 'acu(+, 0)' --assume max-depth=4,max-vars=4 <<'END'
no-unit|A forgotten unit: no variable is given the unit
END
}

@test "tenua-shrink keeps a matcher's laws and its verdict" {
  run --separate-stderr tenua-shrink --match --theory 'c(k)' --exec-syntax json \
    --exec "$PYTHON -S $UNIFIERS/slipping_matcher.py no-swap" -e 'f(g(z), k(h(x), b)) = f(g(a), k(b, h(c)))'
  [[ $output =~ ^'c(k) |- k('.{4,7}') <=? k('.{4,7}")${TAB}FAIL$TAB".*verdict=missed ]]
}

@test "SymPy and NLTK have the faults that the guide lists" {
  run -1 tenua-test --format json -o report --no-growth "${SMALL[@]}" --start-timeout 0 --adapter sympy
  contains "$(headings)" 'The occurs check does not follow bindings'
  contains "$(headings)" 'A variable is bound to itself by way of another'
  same "$(reported 'len(faults)')" 2
  run -1 tenua-test --format json -o report --no-growth "${SMALL[@]}" --start-timeout 0 --adapter nltk
  contains "$(headings)" "A variable's value is compared with the next term"
  same "$(reported 'len(faults)')" 3
}

@test "both faults of Tau Prolog are reported" {
  run tenua-test --format json -o report --no-growth "${SMALL[@]}" --level quick --adapter tau-prolog
  [[ $output != *'npm install tau-prolog'* ]] || skip 'tau-prolog 0.3.4 is not on NODE_PATH'
  same "$(headings)" 'A chain of bindings is not followed to its end
The occurs check follows bindings for one step only'
}
