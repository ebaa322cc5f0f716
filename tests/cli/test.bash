# What the tests of tenua-test share.
UNIFIERS=$DATA/unifiers
# The interpreter itself, since a version manager's wrapper can cost more than a whole test.
PYTHON=${PYTHON:-$(python3 -S -c 'import sys; print(sys.executable)')}
export PYTHON

# The pairs that are cheap to answer.
SMALL=(--level smoke --assume 'max-depth=8,max-vars=6,max-arity=4')

# python_test OPTION... -- SCRIPT [ARGUMENT...]: on those. The JSON report goes to ./report.
python_test() {
  local options=()
  while [ "$1" != -- ]; do options+=("$1") && shift; done
  tenua-test --format json -o report --exec-syntax json "${SMALL[@]}" --no-growth "${options[@]}" \
    "$PYTHON" -S "$UNIFIERS/$2" "${@:3}"
}

# reported EXPRESSION: its value, in Python, over the members of ./report.
reported() {
  "$PYTHON" -S -c 'import json, sys; print(eval(sys.argv[1], json.load(open("report"))))' "$1"
}

# The headings, a line each and sorted. One that names no cause has a question mark in front.
headings() {
  reported '"\n".join(sorted(("" if f["confirmed"] else "? ") + f["cause"] for f in faults))'
}
