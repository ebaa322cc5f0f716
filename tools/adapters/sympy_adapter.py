"""sympy.unify.core.unify as an outside unifier and matcher. Its bindings are meant to be followed.

SymPy heeds is_commutative only where is_associative holds too. It never flattens a term, though, so
both together on a symbol that always has two arguments give commutativity alone. It has no units.
"""

import time
from importlib import import_module
from typing import Any

from requests_with_laws import VARIABLE, read_request
from serving import Library, serve

core = import_module("sympy.unify.core")


def build(tokens: list[str], has_variables: bool) -> Any:
    unfinished: list[tuple[str, list[Any]]] = [("", [])]
    for token in tokens:
        if token.endswith("("):
            unfinished.append((token[:-1], []))
            continue
        name, arguments = unfinished.pop() if token == ")" else (token, [])
        is_variable = has_variables and VARIABLE.fullmatch(name)
        unfinished[-1][1].append(
            core.Variable(name) if is_variable else core.Compound(name, tuple(arguments)))
    return unfinished[0][1][0]


def text(term: Any) -> str:
    pieces, waiting = [], [term]
    while waiting:
        item = waiting.pop()
        if isinstance(item, core.Compound):
            pieces.append(item.op)
            if item.args:
                waiting.append(")")
                for argument in reversed(item.args):
                    waiting += [argument, ", "]
                waiting[-1] = "("
        else:
            pieces.append(item if isinstance(item, str) else item.arg)
    return "".join(pieces)


def reply_with_laws(line: str) -> str:
    request = read_request(line)
    laws = {symbol: kind for kind, symbol, _ in request.declarations}
    if "acu" in laws.values():
        return "CRASH SymPy's unifier knows no units"
    left, right = build(request.left, True), build(request.right, not request.is_matching)
    start = time.perf_counter_ns()
    results = list(core.unify(left, right, {}, is_associative=lambda term: term.op in laws,
                              is_commutative=lambda term: "c" in laws.get(term.op, "")))
    elapsed = time.perf_counter_ns() - start
    form, separator = ("{%s}", ", ") if request.is_matching else ("[%s]", "; ")
    members = [form % separator.join(f"{name.arg} <- {text(value)}" for name, value in one.items())
               for one in results]
    return f"{' | '.join(members) or 'FAIL'}\tns={elapsed}"


serve(Library(
    variable=core.Variable,
    symbol=lambda name, arguments: core.Compound(name, tuple(arguments)),
    unify=lambda left, right: next(core.unify(left, right, {}), None),
    bindings=lambda result: {variable.arg: value for variable, value in result.items()},
    reply_with_laws=reply_with_laws,
))
