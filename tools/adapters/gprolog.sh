#!/bin/sh
# GNU Prolog's unify_with_occurs_check/2.
command -v gprolog >/dev/null || {
  echo 'gprolog is not installed (on Debian: apt install gprolog)' >&2
  exit 127
}
# Its stacks (in KiB) and its atom table have fixed sizes, and the stacks must total less than
# 2 GiB. Pages cost nothing until they are used.
export GLOBALSZ=1400000 LOCALSZ=300000 TRAILSZ=100000 MAX_ATOM=262144
# shellcheck disable=SC3045 # every sh in use has -s and -H
ulimit -s "$(ulimit -H -s)" 2>/dev/null
# consult/1 chatters on standard output, so the answers go by way of descriptor 3.
export TENUA_ADAPTER="${0%/*}/gprolog.pl"
exec gprolog --init-goal "environ('TENUA_ADAPTER', File), consult(File),
  open('/dev/fd/3', append, Out), set_output(Out), serve, halt" 3>&1 >/dev/null
