#!/bin/sh
# Tau Prolog's unify_with_occurs_check/2, from node_modules in or above this folder, or NODE_PATH.
command -v node >/dev/null || {
  echo 'node is not installed (on Debian: apt install nodejs)' >&2
  exit 127
}
exec node "${0%/*}/tau_prolog.cjs"
