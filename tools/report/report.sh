#!/bin/bash
# The experiments of the TENUA report's appendix, done again with every algorithm, and the same on
# TPTP problems where $TPTP is set. Every answer is checked before it is counted.
#
# Usage: tools/report/report.sh [FOLDER]     (default build/report)
#   TENUA_BIN     where the tools are (default build/bin)
#   REPORT_PAIRS  random pairs in each workload (default 100000)
#   REPORT_N      the largest n for growth, a power of two (default 8192)
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
out=${1:-$root/build/report}
pairs=${REPORT_PAIRS:-100000}
largest=${REPORT_N:-8192}
PATH=${TENUA_BIN:-$root/build/bin}:$PATH
mkdir -p "$out"
rm -f "$out"/{appendix,growth,rnd1,rnd2,tptp}.* "$out"/{times,summary,core}-*.md

say() { echo "report: $* (${SECONDS} s)" >&2; }

# count NAME [OPTION...]: checks the answers on standard input, and saves their counts. The answers
# wait in a file, so that nothing competes for a core while they are timed. The label tells the
# merge that the state is the whole.
count() {
  cat >"$out/answers"
  tenua-check --allow-timeouts "$out/answers" |
    tenua-stats -q --shard 0/1 --save-state "$out/$1.state" "${@:2}"
  rm "$out/answers"
}

# show NAME [OPTION...]: a view of the saved counts.
show() { tenua-stats --merge "$out/$1.state" "${@:2}"; }

# publish NAME [OPTION...]: the tables in three formats, and the picture.
publish() {
  show "$@" -o "$out/$1.txt"
  show "$@" --format markdown -o "$out/$1.md"
  show "$@" --format csv -o "$out/$1.csv"
  if command -v gnuplot >/dev/null; then show "$@" -q --plot "$out/$1.svg"; fi
}

# summary NAME [OPTION...]: one Markdown row for each algorithm.
summary() {
  show "$@" --by algo --format markdown | sed '/^### Verdicts/,$d; /^Ratio:/d; s/^### By algo: //' |
    cat -s
}

# pivot ROW COLUMN VALUE: a Markdown table from CSV whose fields hold no commas.
pivot() { awk -F, -v row="$1" -v column="$2" -v value="$3" -f "$root/tools/report/pivot.awk"; }

appendix_pairs() {
  tenua-gen std1 10..100:10
  tenua-gen std2 2..20:2
  tenua-gen std3 1..8
  for family in std4 std5; do tenua-gen "$family" 2..20:2; done
  for family in std6 std7 std8; do tenua-gen "$family" 1..10; done
}

# Small steps for the exponential algorithms, then doublings for the others.
growth_pairs() {
  for family in std1 std2 std5 std6 std7 std8 twin deep chain; do
    tenua-gen "$family" "2..$((largest < 24 ? largest : 24)):2"
    [ "$largest" -lt 32 ] || tenua-gen "$family" "32..$largest:x2"
  done
  tenua-gen std3 "2..$(awk "BEGIN { print int(log($largest) / log(2) + 1.5) }")"
  tenua-gen std4 "2..$(awk "BEGIN { print int(2 * sqrt($largest)) }"):x2"
}

# workload NAME GENERATOR_ARGUMENT...
workload() {
  local name=$1
  say "$name"
  tenua-gen "${@:2}" -o "$out/$name.problems"
  tenua-unify --algo all "$out/$name.problems" | count "$name" --baseline rob
  publish "$name"
  summary "$name" >"$out/summary-$name.md"
}

say "the eight families at the appendix's sizes"
appendix_pairs | tenua-unify --algo all --form triangular --repeat 9 | count appendix
publish appendix
show appendix --by gen,n --format csv | pivot algo gen ns_median >"$out/times-appendix.md"

say "growth"
growth_pairs | tenua-unify --algo all --form triangular --steps --repeat 3 --timeout 0.25 \
  --max-memory 512M | count growth
publish growth
show growth --growth --format csv | pivot algo gen growth >"$out/summary-growth.md"
show growth --by gen,n --format csv | awk -F, -v n="$largest" 'NR == 1 || $2 == n' |
  pivot algo gen ns_median >"$out/times-large.md"
if command -v gnuplot >/dev/null; then show growth -q --measure ns --plot "$out/growth.time.svg"; fi

workload rnd1 rnd1 -n "$pairs"
workload rnd2 rnd2 -n "$pairs"

say "rnd2, solving alone"
tenua-unify --algo rob,mm,eg,eg-hash,eg-list,cb --phases "$out/rnd2.problems" |
  count rnd2.core --baseline rob
summary rnd2.core --measure core_ns >"$out/core-rnd2.md"

if [ -n "${TPTP:-}" ]; then
  # Problems that are already clauses, evenly spread, and few enough for a whole library too.
  mapfile -t files < <(find -L "$TPTP" -name '*-*.p' -size -2048k | LC_ALL=C sort |
    awk '{ all[NR] = $0 } END { for (i = 1; i <= NR; i += int((NR + 39) / 40)) print all[i] }')
  [ "${#files[@]}" -gt 0 ] || {
    echo "report: no problems named *-*.p under TPTP=$TPTP" >&2
    exit 2
  }
  workload tptp tptp -n "$pairs" "${files[@]}"
else
  say "TPTP is not set, so that workload is left out"
fi

{
  printf 'Measured with TENUA %s on %s, ' "$(tenua-stats --version | sed 's/.* //')" "$(uname -sm)"
  sed -n '/^model name/{s/.*: //p;q}' /proc/cpuinfo 2>/dev/null | grep . || echo 'unknown processor'
} >"$out/summary-machine.md"
command -v gnuplot >/dev/null || say "no pictures: install gnuplot (Debian: gnuplot-nox)"
say "done: the tables and pictures are in $out"
