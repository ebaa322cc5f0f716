"""leaky.py CLEARS PRINTS: a unifier with one table of bindings for all pairs.

It clears the table always, after success, after failure or never. It prints all of the table, or
only the values of the request's own variables.
"""
import json
import sys

CLEARS, PRINTS = sys.argv[1:]
table = {}


def value(term):
    if isinstance(term, str):
        return value(table[term]) if term in table else term
    return [term[0], *map(value, term[1:])]


def variables(term):
    return [term] if isinstance(term, str) else [v for part in term[1:] for v in variables(part)]


def unify(left, right):
    left, right = sorted((value(left), value(right)), key=lambda term: isinstance(term, list))
    if left == right:
        return True
    if isinstance(left, list):
        return (left[0], len(left)) == (right[0], len(right)) and all(
            map(unify, left[1:], right[1:]))
    if left in variables(right):
        return False
    table[left] = right
    return True


for line in sys.stdin:
    pair = json.loads(line)
    is_unified = unify(*pair)
    shown = table if PRINTS == "all" else variables(["pair", *pair])
    mgu = {name: value(name) for name in shown if name in table}
    print(json.dumps({"mgu": mgu} if is_unified else {"fail": True}), flush=True)
    if CLEARS in ("always", "success" if is_unified else "failure"):
        table.clear()
