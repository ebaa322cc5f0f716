#!/bin/sh
# Maude's unify and match, or with --irredundant its irredundant unify.
command -v maude >/dev/null || {
  echo 'maude is not installed (on Debian: apt install maude)' >&2
  exit 127
}
# Maude recurses on a term's depth.
# shellcheck disable=SC3045 # every sh in use has -s and -H
ulimit -s "$(ulimit -H -s)" 2>/dev/null
exec "${TENUA_PYTHON:-python3}" -B -S "${0%/*}/maude_adapter.py" "$@"
