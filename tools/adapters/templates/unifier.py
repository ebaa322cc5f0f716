"""An adapter to copy. Put your own unifier in place of the one here, and run:

    tenua-gen suite | tenua-unify --exec 'python3 unifier.py' --exec-syntax json | tenua-check -q

A variable is a string. Any other term is a list: its symbol, then its arguments.
"""

import json
import sys
from typing import Any, Optional

Term = Any
Bindings = dict[str, Term]


def resolve(term: Term, bindings: Bindings) -> Term:
    while isinstance(term, str) and term in bindings:
        term = bindings[term]
    return term


def occurs(variable: str, term: Term, bindings: Bindings) -> bool:
    term = resolve(term, bindings)
    if isinstance(term, str):
        return term == variable
    return any(occurs(variable, argument, bindings) for argument in term[1:])


def unify(left: Term, right: Term) -> Optional[Bindings]:
    bindings: Bindings = {}
    pairs = [(left, right)]
    while pairs:
        left, right = (resolve(term, bindings) for term in pairs.pop())
        if isinstance(right, str):
            left, right = right, left
        if isinstance(left, str):
            if left == right:
                continue
            if occurs(left, right, bindings):
                return None
            bindings[left] = right
        elif left[0] == right[0] and len(left) == len(right):
            pairs.extend(zip(left[1:], right[1:]))
        else:
            return None
    return bindings


# The adapter. Say "mgu" for "bindings" if your right sides hold no bound variables.
sys.setrecursionlimit(10_000)
for line in sys.stdin:
    answer = unify(*json.loads(line))
    print(json.dumps({"fail": True} if answer is None else {"bindings": answer}), flush=True)
