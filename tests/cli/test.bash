# What the tests of tenua-test share.
UNIFIERS=$DATA/unifiers

# python_test OPTION... -- SCRIPT [ARGUMENT...]: the JSON report goes to ./report.
python_test() {
  local options=()
  while [ "$1" != -- ]; do options+=("$1") && shift; done
  tenua-test --format json -o report --exec-syntax json "${options[@]}" python3 -S "$UNIFIERS/$2" "${@:3}"
}

# reported EXPRESSION: its value, in Python, over the members of ./report.
reported() {
  python3 -S -c 'import json, sys; print(eval(sys.argv[1], json.load(open("report"))))' "$1"
}

# The named causes, a line each and sorted. A fault without one is a question mark.
causes() {
  reported '"\n".join(sorted(f["cause"] if f["confirmed"] else "?" for f in faults))'
}
