#!/bin/sh
# python.sh MODULE: runs MODULE_adapter.py with the first Python that has the module. The python3
# on PATH is often not the one that the system's packages belong to.
module=$1
probe='import importlib.util, sys; sys.exit(importlib.util.find_spec(sys.argv[1]) is None)'
for python in ${TENUA_PYTHON:+"$TENUA_PYTHON"} python3 /usr/bin/python3 /usr/local/bin/python3; do
  if "$python" -c "$probe" "$module" </dev/null >/dev/null 2>&1; then
    exec "$python" -B "${0%/*}/${module}_adapter.py"
  fi
  [ -z "$TENUA_PYTHON" ] || break
done
echo "found no Python with $module (on Debian: apt install python3-$module; or set TENUA_PYTHON)" >&2
exit 127
