#!/bin/bash
# Puts the tables that report.sh made into docs/results.md, each between its pair of comments.
# Usage: tools/report/update-docs.sh [FOLDER [PAGE]]     (default build/report, docs/results.md)
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
out=${1:-$root/build/report}
page=${2:-$root/docs/results.md}

text=$(awk -v folder="$out" '
  /^<!-- end -->$/ { is_old = 0 }
  !is_old { print }
  /^<!-- report: .* -->$/ {
    file = folder "/" $3
    is_old = 1
    for (lines = 0; (getline line < file) > 0; lines++) print line
    if (lines == 0) {
      print "cannot read " file "; run make report, with TPTP set" > "/dev/stderr"
      exit 2
    }
  }' "$page")
printf '%s\n' "$text" >"$page"
