"""slips SUITE REQUESTS [OPTION...]: finds a pair that shows each slip.

SUITE has the records, and REQUESTS what --exec-syntax json sent for them. Each faulty unifier gets
the part that is aimed at it, or all pairs, once for each order of solving. Its first wrong answer
is written as a record in JSON notation, for tenua-check to confirm. One with none gets a comment.
"""

import argparse
import functools
import gc
import json
import re
import sys

import limits  # noqa: F401
import names  # noqa: F401
import walks  # noqa: F401
from unifiers import ORDERS, SLIPS, Pair, Walker


def canonical(pair, answer, is_explicit, numbers):
    """The same for two answers that differ only by a renaming of their free variables."""
    if answer is None:
        return None
    free = {}
    known = {}

    def number(term, is_value=True):
        if term.arguments is None:
            if term.name in answer and not (is_explicit and is_value):
                return number(answer[term.name])
            return free.setdefault(term.name, -1 - len(free))
        if term not in known:
            known[term] = numbers.setdefault((term.name, *map(number, term.arguments)),
                                             len(numbers))
        return known[term]

    return [number(variable, False) for variable in pair.variables.values()]


@functools.cache
def solved(request):
    pair = Pair(json.loads(request))
    numbers = {}
    return pair, numbers, canonical(pair, Walker("forwards").answer(pair), False, numbers)


def wrong_reply(unifier, request):
    pair, numbers, right = solved(request)
    try:
        answer = unifier.answer(pair)
    except (RecursionError, MemoryError):
        return "CRASH"
    try:
        if canonical(pair, answer, unifier.is_explicit, numbers) == right:
            return None
    except RecursionError:
        pass
    if answer is None:
        return "FAIL"
    form = "mgu" if unifier.is_explicit else "bindings"
    return json.dumps({form: {name: term.json() for name, term in answer.items()}})


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("suite", type=open)
    parser.add_argument("requests", type=open)
    parser.add_argument("--anywhere", action="store_true")
    parser.add_argument("--orders", default=",".join(ORDERS))
    parser.add_argument("--only", default="", help="a pattern for PART/SLIP")
    arguments = parser.parse_args()
    parts = [re.search(r"part=(\S+)", line)[1] for line in arguments.suite]
    requests = [line.strip() for line in arguments.requests if '["sentinel"]' not in line]
    assert len(parts) == len(requests)
    for name, faulty in SLIPS.items():
        places = [place for place, part in enumerate(parts)
                  if arguments.anywhere or part == faulty.part]
        if places and faulty.part == "history":
            places = range(places[0], places[-1] + 1)
        for order in faulty.orders if re.search(arguments.only, f"{faulty.part}/{name}") else ():
            if order not in arguments.orders:
                continue
            unifier = faulty(order)
            for place in places:
                if reply := wrong_reply(unifier, requests[place]):
                    print(f"{requests[place]}\t{reply}\tslip={name} order={order} place={place}")
                    break
            else:
                print(f"# missed: {name} {order}")


gc.disable()  # it would go through the kept pairs again and again
sys.setrecursionlimit(3000)
main()
