#!/usr/bin/env bats
# tenua-test: its command line, its reports and growth.
load common
load test

AWKWARD=$'<a & "b"> \\ # TODO \e[31m\xff é'
FAULTY=(--level smoke --no-growth --exec 'tenua-unify --answer-only --rational')

@test "the Python template passes, growth included, and its syntax is found out" {
  tenua-test --init python
  tenua-test --format json -o report "$PYTHON" unifier.py
  same "$(reported 'name, passed, pairs, left_out, len(families)')" \
    "('unifier.py', True, $(tenua-gen suite | wc -l), 0, 6)"
}

@test "growth is named on steps, and fails the test only under --max-growth" {
  tenua-test --level smoke --format json -o report --algo rob
  same "$(reported 'growth, families[0]["family"]')" "('exponential', 'twin')"
  run -1 tenua-test --level smoke --format json -o report --algo cb --max-growth linear
  same "$(reported 'growth, max_growth, faults, passed')" "('quadratic', 'exceeded', [], False)"
  tenua-test --level smoke --format json -o report --algo huet --max-growth linear
  same "$(reported 'growth, max_growth')" "('linear', 'within')"
}

@test "options end at the command" {
  run -0 tenua-test --level smoke --no-growth tenua-unify --answer-only --algo rob
  [[ $output == 'tenua-unify: no fault in 200 pairs ('*'s)' ]]
  run -2 tenua-test --levle smoke true
  contains "$output" --level
  run -2 tenua-test --algo rob ./mine
  run -2 tenua-test ./no-such-program
  contains "$output" no-such-program
}

@test "replies with slashes are read in the order that is given" {
  slashes=("${SMALL[@]}" --no-growth --exec-syntax tenua --exec
    "tenua-unify --answer-only --form explicit | sed -u 's| <- |/|g'")
  tenua-test --slash var/term "${slashes[@]}"
  run ! tenua-test --time 2 --slash term/var "${slashes[@]}"
}

@test "an XML parser reads the JUnit report, whatever the name" {
  run -1 tenua-test --format junit --name "$AWKWARD" -o report.xml "${FAULTY[@]}"
  "$PYTHON" - <<'END'
from xml.etree import ElementTree
suite = ElementTree.parse("report.xml").find("testsuite")
assert suite.get("name").startswith('<a & "b"> \\ # TODO ') and suite.get("name").endswith(" é")
assert (suite.get("tests"), suite.get("failures")) == (str(len(suite.findall("testcase"))), "1")
assert "x <- f(x)" in suite.find("testcase[@name='There is no occurs check']/failure").text
END
}

@test "prove reads the TAP report, and a name cannot hide a failure" {
  run -1 tenua-test --format tap --name "$AWKWARD" -o wrong.tap "${FAULTY[@]}"
  run -1 prove --exec cat wrong.tap
  contains "$output" 'Failed 1/2 subtests'
  tenua-test --format tap --name "$AWKWARD" -o right.tap --rational "${FAULTY[@]}"
  prove --exec cat right.tap
}

@test "JSON holds such a name too" {
  run -1 tenua-test --format json --name "$AWKWARD" -o report "${FAULTY[@]}"
  same "$(reported 'name[:9], name[-1], faults[0]["right"]')" "('<a & \"b\">', 'é', 'CYCLE')"
}

@test "regressions run first, gain each fault's pair once, and keep what they held" {
  printf '# mine\ng(y) = g(b)' >pairs
  run -1 tenua-test --regressions pairs "${FAULTY[@]}"
  run -1 tenua-test --regressions pairs --format json -o report "${FAULTY[@]}"
  same "$(cat pairs)" $'# mine\ng(y) = g(b)\nx = f(x)'
  same "$(reported pairs)" 202
  echo 'f(' >>pairs
  run -2 tenua-test --regressions pairs --rational "${FAULTY[@]}"
  contains "$output" pairs:4:
}

@test "a terminal gets colour, unless NO_COLOR is set, and a file never does" {
  line='tenua-test --level smoke --no-growth --algo rob'
  contains "$(TERM=xterm NO_COLOR='' script -qec "$line" /dev/null)" $'\e[1;32m'
  [[ $(TERM=xterm NO_COLOR=1 script -qec "$line" /dev/null) == *'rob: no fault'* ]]
  [[ $($line 2>&1) != *$'\e'* ]]
}

@test "make tenua-diagnose reports on each unifier, and fails if one does" {
  unset MAKEFLAGS MAKELEVEL MFLAGS
  make=(make -s -f "$ROOT/Makefile.inc" tenua-diagnose "TENUA_BIN=$BUILD/bin"
    'TENUA_TEST_FLAGS=--level smoke --no-growth')
  run -2 "${make[@]}" 'TENUA_EXEC=tenua-unify --answer-only --rational' TENUA_ALGOS=rob,eg
  contains "$output" 'There is no occurs check'
  same "$(grep -c ': no fault' <<<"$output")" 2
  "${make[@]}" TENUA_ALGOS=mm
  run -2 "${make[@]}"
  contains "$output" 'needs a unifier'
}
