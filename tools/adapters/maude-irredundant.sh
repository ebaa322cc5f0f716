#!/bin/sh
# Maude's irredundant unify, which gives a minimal set.
exec /bin/sh "${0%/*}/maude.sh" --irredundant
