#!/usr/bin/env bats
# The scripts behind make report, at a small scale.

load common

@test "the report makes its tables and pictures, and fills every table of docs/results.md" {
  mkdir tptp
  printf '%s\n' 'cnf(a, axiom, p(X, f(X))).' 'cnf(b, axiom, ~p(a, Y) | ~p(Y, Y)).' >tptp/OWN001-1.p
  TPTP=tptp TENUA_BIN=$BUILD/bin REPORT_PAIRS=200 REPORT_N=8 "$ROOT/tools/report/report.sh" out
  for name in appendix growth rnd1 rnd2 tptp; do contains "$(cat "out/$name.svg")" '</svg>'; done
  same "$(grep -c '^std[1-8]: ' out/appendix.txt)" 8
  cp "$ROOT/docs/results.md" page.md
  "$ROOT/tools/report/update-docs.sh" out page.md
  same "$(grep -c '^200 pairs$\|^2 pairs$' page.md)" 4
  same "$(grep -c '^| cb ' page.md)" 7

  cp page.md before.md
  rm out/summary-tptp.md
  run -2 "$ROOT/tools/report/update-docs.sh" out page.md
  cmp page.md before.md
}
