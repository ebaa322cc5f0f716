"""textbook.py [SLIP...]: Robinson's algorithm as it is taught, for --exec-syntax json.

It recurses, applies each binding at once and composes. Any number of slips can be planted.
"""

import json
import sys
import time

SLIPS = set(sys.argv[1:])
assert SLIPS <= set("""
no-occurs-check shallow-occurs-check self-binding not-applied not-composed arity-ignored
arity-overruns one-direction state-kept recursion-limit hangs-on-cycles dies-every-tenth
debugging-print exits-at-once hoards-memory failure-ignored initials-compared
occurs-skips-last occurs-sees-two
""".split())


class Failure(Exception):
    pass


def apply(bindings, term):
    if isinstance(term, str):
        if "self-binding" in SLIPS and term in bindings:
            return apply(bindings, bindings[term])
        return bindings.get(term, term)
    return [term[0]] + [apply(bindings, part) for part in term[1:]]


def compose(first, second):
    if "not-composed" in SLIPS:
        return {**first, **second}
    return {**second, **{name: apply(second, value) for name, value in first.items()}}


def occurs(variable, term):
    if "shallow-occurs-check" in SLIPS:
        return variable in term[1:]
    end = -1 if "occurs-skips-last" in SLIPS else 3 if "occurs-sees-two" in SLIPS else None
    return term == variable or (isinstance(term, list) and any(
        occurs(variable, part) for part in term[1:end]))


def bind(variable, term):
    if isinstance(term, list) and "no-occurs-check" not in SLIPS and occurs(variable, term):
        if "hangs-on-cycles" in SLIPS:
            time.sleep(600)
        raise Failure
    return {variable: term}


def resolve(bindings, term):
    while "not-composed" in SLIPS and apply(bindings, term) != term:
        term = apply(bindings, term)
    return term if "not-applied" in SLIPS else apply(bindings, term)


def unify(left, right):
    if isinstance(left, str):
        return {} if left == right and "self-binding" not in SLIPS else bind(left, right)
    if isinstance(right, str):
        if "one-direction" in SLIPS:
            raise Failure
        return bind(right, left)
    end = 1 if "initials-compared" in SLIPS else None
    if left[0][:end] != right[0][:end]:
        raise Failure
    if len(left) != len(right) and not SLIPS & {"arity-ignored", "arity-overruns"}:
        raise Failure
    bindings = {}
    for place in range(1, len(left) if "arity-overruns" in SLIPS else min(len(left), len(right))):
        try:
            found = unify(resolve(bindings, left[place]), resolve(bindings, right[place]))
            bindings = compose(bindings, found)
        except Failure:
            if "failure-ignored" not in SLIPS:
                raise
    return bindings


def serve():
    kept = {}
    hoard = []
    for count, line in enumerate(sys.stdin, 1):
        if "dies-every-tenth" in SLIPS and count % 10 == 0:
            raise RuntimeError("worn out")
        if "debugging-print" in SLIPS:
            print("unifying", len(line), "bytes")
        if "hoards-memory" in SLIPS:
            hoard.append(b"x" * 500_000)
        left, right = json.loads(line)
        try:
            bindings = unify(apply(kept, left), apply(kept, right))
            if "state-kept" in SLIPS:
                kept = compose(kept, bindings)
                bindings = {name: value for name, value in kept.items() if f'"{name}"' in line}
            reply = {"mgu": bindings}
        except Failure:
            reply = {"fail": True}
        except RecursionError as error:
            print("CRASH", error, flush=True)
            continue
        print(json.dumps(reply), flush=True)
        if "exits-at-once" in SLIPS:
            return


sys.setrecursionlimit(100 if "recursion-limit" in SLIPS else 5000)
serve()
