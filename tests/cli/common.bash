# Loaded by every .bats file. Puts the built tools on PATH, and starts each test in an empty folder.
bats_require_minimum_version 1.5.0

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD=${TENUA_BUILD:-$ROOT/build}
DATA=$ROOT/tests/data
TAB=$'\t'
export ROOT BUILD DATA TAB PATH=$BUILD/bin:$PATH LC_ALL=C.UTF-8

setup() {
  set -o pipefail
  cd "$BATS_TEST_TMPDIR" || return
}

# same ACTUAL EXPECTED
same() {
  [ "$1" = "$2" ] || {
    printf 'expected: %s\n   found: %s\n' "$2" "$1" >&2
    return 1
  }
}

# contains TEXT PART
contains() {
  [[ $1 == *"$2"* ]] || {
    printf 'expected to find: %s\nin: %s\n' "$2" "$1" >&2
    return 1
  }
}

# peak_kb COMMAND...: the most memory that the command held, in KiB. Its output is dropped.
peak_kb() {
  /usr/bin/time -f %M -o "$BATS_TEST_TMPDIR/peak" "$@" >/dev/null || return
  cat "$BATS_TEST_TMPDIR/peak"
}
