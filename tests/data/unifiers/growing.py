"""growing.py linear|quadratic|exponential: a right unifier of that growth, for --exec-syntax json.

The first joins classes and looks for a cycle once, at the end. The second looks for one after each
binding, and the third does so without marking where it has been.
"""

import json
import sys

GROWTH = sys.argv[1]


def unify(left, right):
    parent = {}

    def key(term):
        return term if isinstance(term, str) else id(term)

    def find(term):
        path = []
        while key(term) in parent:
            path.append(key(term))
            term = parent[key(term)]
        for step in path:
            parent[step] = term
        return term

    def has_cycle(starts):
        is_open = {}
        agenda = [(start, False) for start in starts]
        while agenda:
            term, is_leaving = agenda.pop()
            term = find(term)
            if is_leaving:
                is_open[id(term)] = None if GROWTH == "exponential" else False
            elif is_open.get(id(term)):
                return True
            elif isinstance(term, list) and is_open.get(id(term)) is None:
                is_open[id(term)] = True
                agenda += [(term, True)] + [(part, False) for part in term[1:]]
        return False

    bindings = {}
    agenda = [(left, right)]
    while agenda:
        one, other = (find(term) for term in agenda.pop())
        if isinstance(other, str):
            one, other = other, one
        if key(one) == key(other):
            continue
        parent[key(one)] = other
        if isinstance(one, str):
            bindings[one] = other
            if GROWTH != "linear" and has_cycle([other]):
                return None
        elif (one[0], len(one)) != (other[0], len(other)):
            return None
        else:
            agenda += reversed(list(zip(one[1:], other[1:])))
    return None if has_cycle([left]) else bindings


sys.setrecursionlimit(5000)
for line in sys.stdin:
    answer = unify(*json.loads(line))
    print(json.dumps({"fail": True} if answer is None else {"bindings": answer}), flush=True)
