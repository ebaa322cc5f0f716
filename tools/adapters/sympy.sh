#!/bin/sh
# SymPy's sympy.unify.core.unify.
exec /bin/sh "${0%/*}/python.sh" sympy
