#!/bin/sh
# SWI-Prolog's unify_with_occurs_check/2, or with --rational its =/2.
command -v swipl >/dev/null || {
  echo 'swipl is not installed (on Debian: apt install swi-prolog-nox)' >&2
  exit 127
}
# The stacks may grow until --max-memory says otherwise.
exec swipl -q -f none --no-packs --no-tty --stack-limit=64g -g serve -t halt "${0%/*}/swipl.pl" -- "$@"
