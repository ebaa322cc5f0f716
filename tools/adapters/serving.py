"""What the Python adapters share: one pair a line in, one triangular answer a line out.

Nothing here recurses, and no binding is expanded. The libraries bind variables to parts of the
problem, so each value is written as the text that it was built from. A cyclic answer is therefore
passed on as it is.

The libraries do recurse. Python's limit is set far above what a pair of that size can need, so
reaching it means that the recursion is endless, and the answer is CRASH. Only where the stack has
no room for such a limit is it LIMIT.
"""

import sys
import threading
import time
from typing import Any, Callable, NamedTuple, Optional

from requests_with_laws import TOKEN, VARIABLE

STACK_BYTES = 1 << 29
MOST_FRAMES = 200_000
FRAMES_PER_TOKEN = 20


class Library(NamedTuple):
    """How to build a library's terms, and unify them into values for variables' names."""

    variable: Callable[[str], Any]
    symbol: Callable[[str, list[Any]], Any]
    unify: Callable[[Any, Any], Any]  # gives None for a failure
    bindings: Callable[[Any], dict[str, Any]]
    reply_with_laws: Optional[Callable[[str], str]] = None  # and to a matching request


class Pair:
    """The two terms of a line, with the place of each subterm among the line's tokens."""

    def __init__(self, line: str, library: Library) -> None:
        self.tokens: list[str] = TOKEN.findall(line)
        self.spans: dict[int, tuple[int, int]] = {}
        self.kept: list[Any] = []  # so that no id is used twice
        self.sides: list[Any] = []
        unfinished = [(0, self.sides)]
        for place, token in enumerate(self.tokens):
            if token.endswith("("):
                unfinished.append((place, []))
                continue
            start, arguments = unfinished.pop() if token == ")" else (place, [])
            name = self.tokens[start].rstrip("(")
            is_variable = VARIABLE.fullmatch(name)
            term = library.variable(name) if is_variable else library.symbol(name, arguments)
            self.spans[id(term)] = (start, place + 1)
            self.kept.append(term)
            unfinished[-1][1].append(term)

    def write(self, values: dict[str, Any]) -> str:
        """A compound that is some variable's value is written once, and elsewhere by that name."""
        owners: dict[int, tuple[str, int]] = {}
        for name, value in values.items():
            start, end = self.spans.get(id(value), (0, 0))
            if end - start > 1:
                owners.setdefault(start, (name, end))
        parts = []
        for name, value in values.items():
            span = self.spans.get(id(value))
            # NLTK makes some variables anew, and they print as their names.
            parts.append(f"{name} <- {self.text(span, name, owners) if span else value}")
        return "[" + "; ".join(parts) + "]"

    def text(self, span: tuple[int, int], name: str, owners: dict[int, tuple[str, int]]) -> str:
        place, end = span
        pieces: list[str] = []
        while place < end:
            token, after = owners.get(place, (name, 0))
            if token == name:
                token, after = self.tokens[place], place + 1
            if pieces and token != ")" and not pieces[-1].endswith("("):
                pieces.append(", ")
            pieces.append(token)
            place = after
        return "".join(pieces)


def plain_reply(line: str, library: Library) -> str:
    pair = Pair(line, library)
    start = time.perf_counter_ns()
    result = library.unify(*pair.sides)
    elapsed = time.perf_counter_ns() - start
    answer = "FAIL" if result is None else pair.write(library.bindings(result))
    return f"{answer}\tns={elapsed}"


def reply(line: str, library: Library) -> str:
    frames = 1000 + FRAMES_PER_TOKEN * len(TOKEN.findall(line))
    sys.setrecursionlimit(min(frames, MOST_FRAMES))
    try:
        if "|-" not in line and "<=?" not in line:
            return plain_reply(line, library)
        if library.reply_with_laws is None:
            return "CRASH this unifier knows no laws or matching"
        return library.reply_with_laws(line)
    except RecursionError:
        return "CRASH RecursionError: it recurses without end" if frames <= MOST_FRAMES else "LIMIT"
    except MemoryError:
        return "LIMIT"


def serve(library: Library) -> None:
    def loop() -> None:
        for line in sys.stdin:
            print(reply(line, library), flush=True)

    threading.stack_size(STACK_BYTES)
    thread = threading.Thread(target=loop)
    thread.start()
    thread.join()
