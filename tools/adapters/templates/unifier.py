"""A unifier to test with TENUA. Put your own in place of the one here, and run:

    tenua-test python3 unifier.py

It speaks --exec-syntax json. A variable is a string. Any other term is a list: its symbol, then
its arguments. So f(x, a) is ["f", "x", ["a"]].
"""

import json
import sys
import threading
import time
import traceback
from typing import Any, Optional

# ---- Your part ----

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
    for argument in term[1:]:
        if occurs(variable, argument, bindings):
            return True
    return False


def unify(left: Term, right: Term) -> Optional[Bindings]:
    """A most general unifier, or None. A value may hold variables that are bound in turn."""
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


# Say "mgu" if your values are meant to hold no bound variables. That is then checked too.
FORM = "bindings"

# ---- The plumbing: a problem a line in, an answer a line out ----


# Since Python 3.12, the json module's C code has a limit on depth that cannot be raised.
def read(line: str) -> Any:
    try:
        return json.loads(line)
    except RecursionError:
        decoder: Any = json.JSONDecoder()
        decoder.scan_once = getattr(json, "scanner").py_make_scanner(decoder)
        return decoder.decode(line)


def write(term: Term, pieces: list[str]) -> list[str]:
    if not isinstance(term, (list, tuple)):
        pieces.append(json.dumps(term))
        return pieces
    pieces.append("[" + json.dumps(term[0]))
    for argument in term[1:]:
        pieces.append(",")
        write(argument, pieces)
    pieces.append("]")
    return pieces


def text(bindings: Bindings) -> str:
    members = (f'"{name}":' + "".join(write(term, [])) for name, term in bindings.items())
    return "{" + ",".join(members) + "}"


def reply(line: str) -> str:
    request = read(line)
    if not isinstance(request, list):
        raise ValueError("this template knows no laws or matching")
    left, right = request
    start = time.thread_time_ns()
    bindings = unify(left, right)
    ns = time.thread_time_ns() - start
    answer = '"fail":true' if bindings is None else f'"{FORM}":{text(bindings)}'
    return f'{{{answer},"ns":{ns}}}'


def serve() -> None:
    replies, sys.stdout = sys.stdout, sys.stderr  # so that you may print() while debugging
    for line in sys.stdin:
        # Room for a deep pair, while an endless recursion on a small one ends soon.
        sys.setrecursionlimit(min(1000 + 4 * len(line), 400_000))
        try:
            answer = reply(line)
        except Exception as error:
            traceback.print_exc(limit=-3)
            answer = " ".join(f"CRASH {type(error).__name__}: {error}".split())
        print(answer, file=replies, flush=True)


if __name__ == "__main__":
    threading.stack_size(512 << 20)
    server = threading.Thread(target=serve, daemon=True)
    server.start()
    server.join()
