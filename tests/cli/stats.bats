#!/usr/bin/env bats
# tenua-stats: its tables, formats and plots. Times in these records are made up.
# shellcheck disable=SC2016,SC1003  # names that look like shell code are the point

load common

# records 'PROBLEM|ANSWER|TAGS'...
records() { printf '%s\n' "$@" | tr '|' '\t'; }

# Standard input with single spaces, so that a test does not depend on column widths.
squeezed() { sed 's/  */ /g; s/^ //'; }

# timed PAIRS: two algorithms with repeatable times, and a few time-outs.
timed() {
  tenua-gen rnd2 -n "$1" | tenua-unify --algo rob,eg --no-time --steps |
    awk -F'\t' -v OFS='\t' '{ split($3, part, "steps=") }
      NR % 37 == 0 { print $1, "TIMEOUT", part[1]; next }
      { print $1, $2, part[1] "ns=" part[2] * 97 + NR * 7919 % 1000 }'
}

@test "the table by outcome, worked out by hand" {
  records 'f(x) = f(a)|{x <- a}|algo=p ns=100' 'f(x) = f(a)|{x <- a}|algo=q ns=1000' \
    'f(x) = f(a)|{x <- a}|algo=p ns=200' 'f(x) = f(a)|TIMEOUT|algo=q' \
    'a = g(b, c, d)|CLASH|algo=p ns=100' 'a = g(b, c, d)|FAIL|algo=q ns=3000' >in
  same "$(tenua-stats in | squeezed)" "3 pairs
Term length: mean 2.17, deviation 0.98, maximum 4, minimum 1

algo outcome count share time time share time/pair median p99
p clash 1 33.3% 100 ns 25.0% 100 ns 100 ns 100 ns
p cycle 0 0.0% - - - - -
p unifiable 2 66.7% 300 ns 75.0% 150 ns 150 ns 199 ns
p sum 3 100.0% 400 ns 100.0% 133 ns 100 ns 198 ns

q fail 1 33.3% 3.00 µs 75.0% 3.00 µs 3.00 µs 3.00 µs
q unifiable 1 33.3% 1.00 µs 25.0% 1.00 µs 1.00 µs 1.00 µs
q timeout 1 33.3% - - - - -
q sum 3 100.0% 4.00 µs 100.0% 2.00 µs 2.00 µs 2.98 µs

Totals, means and quantiles cover the answered pairs only."
}

@test "the table by size shows missing answers, and keeps spoilt families apart" {
  records 'x = a|{}|gen=g n=10 algo=p ns=10' 'x = a|{}|gen=g n=10 algo=p ns=30' \
    'x = a|{}|gen=g n=9 algo=p ns=5' 'x = a|CRASH|gen=g n=9 algo=q' \
    'x = b|LIMIT|gen=g n=11 algo=p ns=999' 'x = c|LIMIT|gen=g n=12 algo=p skipped=1' \
    'a = b|CLASH|gen=g spoil=clash n=9 algo=p ns=7' 'x = y|{}|algo=p ns=1' >in
  run -0 tenua-stats in
  output=$(squeezed <<<"$output")
  contains "$output" $'n symbols pairs p q\n9 2 1 5 ns CRASH\n10 2 2 20 ns -\n11 2 1 LIMIT -\n12 2 1 skipped -'
  contains "$output" 'g spoil=clash: 1 pair, time a pair'
  contains "$output" 'p sum 1 100.0% 1 ns'
}

@test "streams without times, without answers and with verdicts" {
  contains "$(tenua-gen rnd2 | tenua-stats | squeezed)" '(none) unanswered 100 100.0%'
  contains "$(tenua-gen std1 2 --spoil clash | tenua-unify --no-time | tenua-stats | tail -1)" clash
  contains "$(tenua-gen rnd2 | tenua-unify --no-time --steps | tenua-stats)" 'steps/pair'
  contains "$(tenua-gen rnd2 | tenua-unify --phases | tenua-stats)" 'core time/pair'
  records 'x = a|{x <- a}|algo=p' 'x = b|CLASH|algo=p' 'x = c|what?|algo=p' >in
  tenua-check in >checked || true
  contains "$(tenua-stats checked | squeezed)" $'algo records ok missed malformed\np 3 1 1 1'
}

@test "the figures match those worked out independently" {
  for pairs in 400 3000; do
    timed "$pairs" >in
    tenua-stats --by algo --baseline eg --format json in >out
    /usr/bin/python3 "$ROOT/tests/cli/stats_oracle.py" in out eg
  done
}

@test "two runs one after the other count each pair once, and say that they are unpaired" {
  timed 18 >in
  { grep algo=rob in && grep algo=eg in; } >apart
  same "$(tenua-stats apart)" "$(tenua-stats in)"
  ratio() { tenua-stats --by algo --baseline eg --format json "$1" | grep -o '"ns_ratio": [^,]*'; }
  same "$(ratio apart)" "$(ratio in)"
  run -0 tenua-stats --baseline eg apart
  contains "$output" 'warning: the records of rob do not stand beside'
  sed -i 1d apart
  run -0 --separate-stderr tenua-stats --by algo --baseline eg --format json apart
  contains "$output" '"ns_compared": 0, "ns_left_out": 18'
  contains "$output" 'not all given the same pairs'
}

@test "--by groups by any tags, in natural order" {
  records 'x = a|{}|k=v10 algo=p ns=4' 'x = b|CLASH|k=v9 algo=p ns=2' 'x = c|{}|k=v%39 algo=p ns=6' >in
  same "$(tenua-stats --by k,outcome --format csv in | cut -d, -f1-4,7)" "k,algo,outcome,count,ns_total
v9,p,clash,1,2
v9,p,unifiable,1,6
v10,p,unifiable,1,4"
  run -0 tenua-stats --by nothing in
  contains "$output" 'no record has the tag nothing'
}

@test "bad lines get their place, and the rest is counted" {
  records 'x = a|{}|algo=p ns=12x' 'x = a|{}|dns=-1 n=-1' 'x = a|{}|verdict=fine' 'x = a|maybe' 'x = b|{}' >in
  run -2 tenua-stats in
  contains "$output" "in:1:20: expected a whole number below 2^64 after ns=, found '12x'"
  contains "$output" 'in:2:19: '
  contains "$output" 'in:3:18: expected a verdict'
  contains "$output" 'in:4:7: expected an answer'
  contains "$output" '1 pair'
}

@test "nothing to count, and asking for what is not there, are errors" {
  echo old >out
  run -2 tenua-stats -o out /dev/null
  contains "$output" 'nothing to count'
  same "$(cat out)" old
  timed 5 >in
  run -2 tenua-stats --baseline egg in
  contains "$output" "unknown algorithm 'egg'"
  run -2 tenua-stats --measure steps in
  run -2 tenua-stats --growth in
  run -2 tenua-stats --plot a.gif in
}

@test "names stay text in every format" {
  records 'x = a|{}|algo==1+2 ns=1' 'x = a|{}|algo=a,"b"%0A%1B%FF ns=1' >in
  printf '%s\t{}\t%s\n' 'x = a' 'algo=[\x_|<b>&$%25 ns=1' >>in
  same "$(tenua-stats --by algo --format csv in | sed -n '2s/,.*//p')" "'=1+2"
  contains "$(tenua-stats --by algo --format csv in)" '"a,""b""\x0a\x1b\xff",1,'
  contains "$(tenua-stats --format markdown in)" '| \[\\x\_\|\<b\>\&\$% '
  contains "$(tenua-stats --format latex in)" '{[}\textbackslash{}x\_\textbar{}\textless{}b\textgreater{}\&\$\%'
  tenua-stats --format json in | /usr/bin/python3 -c 'import json, sys
report = json.load(sys.stdin)
assert report["version"] == 1 and report["rows"][1]["algo"] == "a,\"b\"\n\x1b\\xff"'
  run -1 grep -c $'\x1b' <(tenua-stats in)
}

@test "plots in each format" {
  { tenua-gen std6 2..12:2 && tenua-gen rnd2; } | tenua-unify --algo rob,eg --no-time --steps >in
  records 'f(x, y) = f(a, b)|TIMEOUT|gen=std6 n=99 algo=rob' >>in
  for kind in svg png pdf; do tenua-stats -q --plot "out.$kind" in 2>/dev/null; done
  contains "$(cat out.svg)" 'no answer'
  contains "$(head -c 4 out.png)" PNG
  contains "$(head -c 4 out.pdf)" %PDF
  run -0 tenua-stats -q --plot - in
  contains "$output" 'X: TIMEOUT at n=99'
  contains "$output" 'eg unifiable |###'
}

@test "labels stay text in a plot" {
  name='`touch%20a`";system("touch%20b")%0A!touch%20c%0A@x_1^2%25s<&\'
  for tags in n=1 n=2 other=1; do records "x = a|{}|gen=$name algo=$name ns=5 $tags"; done >in
  tenua-stats -q --plot '|touch d.svg' in
  tenua-stats -q --plot - in >text
  same "$(ls)" $'in\ntext\n|touch d.svg'
  /usr/bin/python3 -c 'import sys, xml.dom.minidom as m; m.parse(sys.argv[1])' '|touch d.svg'
  contains "$(cat text)" '`touch a`";system("touch b")\x0a!touch c\x0a@x_1^2%s<&\'
}

@test "without a working gnuplot, the message says why and the old picture stays" {
  timed 5 >in
  echo old >out.svg
  mkdir bin
  run -2 env PATH="$PWD/bin" "$BUILD/bin/tenua-stats" --plot out.svg in
  contains "$output" 'apt install gnuplot-nox'
  printf '#!/bin/sh\necho half; echo broken >&2; exit 1\n' >bin/gnuplot
  chmod +x bin/gnuplot
  run -2 env PATH="$PWD/bin" "$BUILD/bin/tenua-stats" --plot out.svg in
  contains "$output" broken
  same "$(cat out.svg)" old
}

@test "the progress line appears only on a terminal, and is erased" {
  # The input stays open until the line has been drawn.
  feed='{ echo "x = a"; for _ in $(seq 300); do grep -qs "records in" screen && break; sleep 0.1; done; }'
  bash -c "$feed | tenua-stats >/dev/null 2>errors" 3>&- &
  TERM=xterm script -qfec "$feed | tenua-stats" screen >/dev/null </dev/null
  wait $!
  contains "$(cat screen)" 'tenua-stats: 1 records in'
  contains "$(cat screen)" $'\r\x1b[J1 pair'
  same "$(cat errors)" ''
}

@test "memory does not grow with the number of records" {
  peak() { tenua-gen rnd2 -n "$1" | tenua-unify | peak_kb tenua-stats --baseline fast --save-state s; }
  [ "$(peak 500000)" -lt $(($(peak 20000) + 1500)) ]
}

@test "a legend has every name, inside the picture" {
  for count in 15 40; do
    for algo in $(seq "$count"); do
      records "x = a|{}|gen=g n=1 algo=name$algo ns=$algo" "f(x) = f(a)|TIMEOUT|gen=g n=2 algo=name$algo" \
        "x = a|{}|gen=h n=1 algo=name$algo ns=$algo"
    done >in
    tenua-stats -q --plot out.svg in
    /usr/bin/python3 - "$count" <<'END'
import re, sys
svg = open("out.svg").read()
width, height = map(float, re.search(r'viewBox="0 0 (\d+) (\d+)"', svg).groups())
found = re.findall(r'translate\(([-\d.]+),([-\d.]+)\)[^>]*>\s*<text>(?:<tspan[^>]*>)?(name\d+|no answer)<', svg)
assert len({name for _, _, name in found}) == int(sys.argv[1]) + 1, found
assert all(0 < float(x) < width - 50 and 10 < float(y) < height for x, y, _ in found), found
END
  done
}

@test "GNUTERM does not reach gnuplot" {
  timed 5 >in
  tenua-stats -q --plot plain.svg in
  for terminal in qt 'png size 9,9' nonsense; do
    GNUTERM=$terminal tenua-stats -q --plot out.svg in
    cmp out.svg plain.svg
  done
}

@test "names in any script need no LaTeX package" {
  records 'x = a|{}|algo=Жук ns=1' 'x = a|{}|algo=λ统一ą😀 ns=1' 'x = a|{}|algo=Gödel ns=1' >in
  tenua-stats --format latex -o table.tex in
  contains "$(head -1 table.tex)" '\providecommand{\tenuachar}'
  contains "$(cat table.tex)" '$\lambda$\tenuachar{7EDF}\tenuachar{4E00}\tenuachar{0105}\tenuachar{1F600} '
  contains "$(cat table.tex)" Gödel
  command -v pdflatex >/dev/null || skip 'pdflatex is not installed, so the table is not compiled'
  pdflatex -halt-on-error '\documentclass{article}\begin{document}\input{table}\end{document}'
}
