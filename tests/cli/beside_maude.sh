#!/usr/bin/env bash
# Usage: tests/cli/beside_maude.sh N [SECONDS]
# Puts N random problems for each of ten theories to tenua-unify and to Maude, each for a minimal
# set and for SECONDS at most (default 60), and has both sets checked. It prints how often each
# combination occurs: our verdict, Maude's, and whether the sets have the same size. A problem with
# any other than "ok ok same" goes to standard error. The tools must be on PATH.
set -euo pipefail
count=$1
seconds=${2:-60}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

seed=0
planted() { tenua-gen planted -n "$count" --seed $((++seed)) --max-size 11 --clash-prob 20 "$@"; }
{
  for theory in 'c(k), c(h)' 'ac(+), c(k)' 'acu(+, 0), c(k)' 'ac(+), ac(*)' 'acu(+, 0), ac(*)' \
    'acu(+, 0), acu(*, 1)' 'ac(+), acu(*, 1), c(k)' 'acu(+, e), acu(*, e)'; do
    planted --theory "$theory"
  done
  planted --match --theory 'a(cat), ac(+), c(k)'
  planted --match --theory 'acu(+, 0), acu(*, 1), a(cat)'
} >"$work/problems"

# Writes the problem, the size and the verdict. A failed check is a result here, and no error.
judged() {
  tenua-unify --timeout "$seconds" --no-skip "$@" "$work/problems" |
    { tenua-check --minimal --explain 0 2>/dev/null || [ $? = 1 ]; } |
    sed -E 's/\t.*\t/\t/; s/\t.*unifiers=([0-9]+).*verdict=/\t\1\t/; s/\t.*verdict=/\t-\t/'
}
judged --minimal >"$work/ours"
judged --adapter maude-irredundant >"$work/maude"

paste "$work/ours" "$work/maude" | awk -F '\t' '{
  result = $3 " " $6 " " ($2 == $5 ? "same" : "different")
  if (result != "ok ok same") print result ": " $1 > "/dev/stderr"
  print result
}' | sort | uniq -c | sed 's/^ *//'
