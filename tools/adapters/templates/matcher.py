"""A matcher to test with TENUA. Put your own in place of the one here, and run one of:

    tenua-test --match python3 matcher.py
    tenua-test --match --theory 'ac(plus), c(k)' python3 matcher.py

It speaks --exec-syntax json. A variable is a string. Any other term is a list: its symbol, then
its arguments. So f(x, a) is ["f", "x", ["a"]]. The subject's variables are never bound, even those
that the pattern has too.
"""

import itertools
import json
import sys
import threading
import time
import traceback
from collections import Counter
from typing import Any, Iterator, NamedTuple, Optional

# ---- Your part ----

Term = Any
Bindings = dict[str, Term]


class Laws(NamedTuple):
    commutative: bool = False
    associative: bool = False
    unit: Optional[Term] = None


FREE = Laws()
Theory = dict[str, Laws]


def match(pattern: Term, subject: Term, theory: Theory) -> Iterator[Bindings]:
    """Every substitution that turns the pattern into the subject, modulo the laws."""
    return solve(normal(pattern, theory), normal(subject, theory), {}, theory)


def normal(term: Term, theory: Theory) -> Term:
    """Terms are equal modulo the laws if their normal forms, made of tuples, are the same."""
    if isinstance(term, str):
        return term
    symbol, laws = term[0], theory.get(term[0], FREE)
    arguments = [normal(argument, theory) for argument in term[1:]]
    if laws.associative:
        arguments = [part for argument in arguments for part in parts(argument, symbol, laws)]
    if laws.commutative:
        arguments.sort(key=repr)
    return joined(tuple(arguments), symbol, laws) if laws.associative else (symbol, *arguments)


def parts(term: Term, symbol: str, laws: Laws) -> Term:
    """The term as a sum: of no parts if it is the unit, of one if it has another symbol."""
    if term == laws.unit:
        return ()
    return term[1:] if not isinstance(term, str) and term[0] == symbol else (term,)


def joined(terms: Term, symbol: str, laws: Laws) -> Term:
    return (symbol, *terms) if len(terms) > 1 else terms[0] if terms else laws.unit


def solve(pattern: Term, subject: Term, bindings: Bindings, theory: Theory) -> Iterator[Bindings]:
    """Adds to the bindings for as long as each match is in use, and then takes that back."""
    if isinstance(pattern, str):
        if pattern not in bindings:
            bindings[pattern] = subject
            yield bindings
            del bindings[pattern]
        elif bindings[pattern] == subject:
            yield bindings
        return
    symbol, laws = pattern[0], theory.get(pattern[0], FREE)
    if laws.associative:
        yield from solve_sum(symbol, pattern[1:], parts(subject, symbol, laws), bindings, theory)
    elif not isinstance(subject, str) and subject[0] == symbol and len(subject) == len(pattern):
        yield from solve_each(pattern[1:], subject[1:], bindings, theory)
        if laws.commutative and subject[1] != subject[2] and pattern[1] != pattern[2]:
            yield from solve_each(pattern[1:], subject[:0:-1], bindings, theory)


def solve_each(patterns: Term, subjects: Term, bindings: Bindings,
               theory: Theory) -> Iterator[Bindings]:
    """Goes through a wide term by halves, so that the recursion stays shallow."""
    half = len(patterns) // 2
    if not patterns:
        yield bindings
    elif half == 0:
        yield from solve(patterns[0], subjects[0], bindings, theory)
    else:
        for _ in solve_each(patterns[:half], subjects[:half], bindings, theory):
            yield from solve_each(patterns[half:], subjects[half:], bindings, theory)


def solve_sum(symbol: str, patterns: Term, subjects: Term, bindings: Bindings,
              theory: Theory) -> Iterator[Bindings]:
    """Gives one pattern a share of the subjects, in every way, and the others what is left."""
    laws = theory[symbol]
    if not patterns:
        if not subjects:
            yield bindings
        return
    if laws.commutative:  # those with few choices first, and a repeated variable before a lone one
        repeats: Counter[Term] = Counter(patterns)
        patterns = sorted(patterns, key=lambda p: (
            p not in bindings, is_flexible(p, theory), isinstance(p, str), -repeats[p]))
    pattern, others = patterns[0], patterns[1:]
    least = 0 if laws.unit else 1
    pool = subjects
    if pattern in bindings:
        pool = parts(bindings[pattern], symbol, laws)
        sizes = range(len(pool), len(pool) + 1)
    elif is_flexible(pattern, theory):
        sizes = range(least if others else max(least, len(subjects)),
                      len(subjects) - least * len(others) + 1)
    else:
        sizes = range(1, 2)
    for size in sizes:
        for share in shares(pool, size) if laws.commutative else [subjects[:size]]:
            rest = without(subjects, share) if laws.commutative else subjects[size:]
            if len(rest) + size == len(subjects):
                for _ in solve(pattern, joined(share, symbol, laws), bindings, theory):
                    yield from solve_sum(symbol, others, rest, bindings, theory)


def is_flexible(pattern: Term, theory: Theory) -> bool:
    """Whether an instance may have another symbol at its top. With a unit, a sum can collapse."""
    return isinstance(pattern, str) or theory.get(pattern[0], FREE).unit is not None


def shares(terms: Term, size: int) -> Iterator[Term]:
    """The ways to choose so many of the sorted terms, where equal terms are not told apart."""
    if size in (0, len(terms)):
        yield terms[:size]
        return
    for first in range(len(terms) - size + 1):
        if first == 0 or terms[first] != terms[first - 1]:
            for others in shares(terms[first + 1:], size - 1):
                yield (terms[first], *others)


def without(terms: Term, share: Term) -> Term:
    return tuple((Counter(terms) - Counter(share)).elements())


# Give a number if your matcher stops after so many. Its sets then need not be complete.
MOST_MATCHES: Optional[int] = None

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
    if "match" not in request:
        raise ValueError("this is a matcher: say --match")
    theory = {symbol: Laws("c" in kind, "a" in kind, tuple(unit) or None)
              for kind, symbol, *unit in request.get("theory", [])}
    pattern, subject = request["match"]
    start = time.thread_time_ns()
    found = [dict(one) for one in itertools.islice(match(pattern, subject, theory), MOST_MATCHES)]
    ns = time.thread_time_ns() - start
    if not found:
        return f'{{"fail":true,"ns":{ns}}}'
    if not theory:
        return f'{{"mgu":{text(found[0])},"ns":{ns}}}'
    complete = json.dumps(len(found) != MOST_MATCHES)
    return f'{{"unifiers":[{",".join(map(text, found))}],"complete":{complete},"ns":{ns}}}'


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
