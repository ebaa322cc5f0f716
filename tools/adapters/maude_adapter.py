"""Maude as an outside unifier and matcher: one Maude process, and one command a request.

Symbols are renamed by arity and order of appearance. That keeps Maude's keywords and its mixfix `_`
out of the way, and lets most requests share a module that Maude has compiled already.
"""

import os
import re
import subprocess
import sys

from requests_with_laws import VARIABLE, Request, read_request

MAUDE = "maude -no-banner -no-wrap -no-prelude -no-advise -no-ansi-color -no-tecla -batch"
SETTINGS = "set show command off .\nset show timing off .\nset show stats off .\n"
ATTRIBUTES = {"c": "comm", "a": "assoc", "ac": "assoc comm", "acu": "assoc comm id: "}
MOST_MODULES = 1000
HEADING = re.compile(r"\n(?:Unifier|Matcher) \d+\n")
WARNING = re.compile(r"^Warning: .*\n", re.MULTILINE)
OPERATOR = re.compile(r"(o\d+n\d+|d\d+)")
FRESH = re.compile(r"[#%@](?=\d)")


class Signature:
    """Maude's names for the symbols of one request."""

    def __init__(self, request: Request) -> None:
        self.names: dict[tuple[str, int], str] = {}
        self.counts: dict[int, int] = {}
        self.originals: dict[str, str] = {}
        self.declared: dict[str, str] = {}
        self.laws = ""
        for laws, symbol, unit in request.declarations:
            name = self.declared[symbol] = f"d{len(self.declared)}"
            self.originals[name] = symbol
            identity = self.name(unit, 0) if unit else ""
            self.laws += f"op {name} : S S -> S [{ATTRIBUTES[laws]}{identity}] . "

    def name(self, symbol: str, arity: int) -> str:
        name = self.declared.get(symbol) or self.names.get((symbol, arity))
        if name is None:
            serial = self.counts.get(arity, 0)
            self.counts[arity] = serial + 1
            name = self.names[symbol, arity] = f"o{arity}n{serial}"
            self.originals[name] = symbol
        return name

    def term(self, tokens: list[str], has_variables: bool) -> str:
        pieces: list[str] = []
        unfinished = [[0, 0]]  # the place of a symbol among the pieces, and its arity so far
        for token in tokens:
            if token == ")":
                place, arity = unfinished.pop()
                pieces[place] = self.name(pieces[place][:-1], arity) + "("
                pieces.append(token)
                continue
            if unfinished[-1][1]:
                pieces.append(",")
            unfinished[-1][1] += 1
            if token[-1] == "(":
                unfinished.append([len(pieces), 0])
            elif has_variables and VARIABLE.fullmatch(token):
                token += ":S"
            else:
                token = self.name(token, 0)
            pieces.append(token)
        return "".join(pieces)

    def operators(self) -> str:
        return "".join(f"op o{arity}n{serial} : {'S ' * arity}-> S . "
                       for arity, count in sorted(self.counts.items())
                       for serial in range(count)) + self.laws


class Maude:
    def __init__(self) -> None:
        self.process = subprocess.Popen(MAUDE.split(), cwd="/", env={**os.environ, "PWD": "/"},
                                        stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        stderr=subprocess.STDOUT)
        self.modules: dict[str, str] = {}
        self.waiting = SETTINGS

    def module(self, operators: str) -> str:
        if operators not in self.modules:
            if len(self.modules) == MOST_MODULES:
                self.modules.clear()  # each is replaced when its name is next used
            name = self.modules[operators] = f"M{len(self.modules)}"
            self.waiting += f"fmod {name} is sort S . {operators}endfm\n"
        return self.modules[operators]

    def run(self, command: str) -> str:
        """Maude marks no end to its output, so it is then asked for its folder, which is /."""
        assert self.process.stdin and self.process.stdout
        self.process.stdin.write(f"{self.waiting}{command}\npwd\n".encode())
        self.process.stdin.flush()
        self.waiting = ""
        output = bytearray()
        while not output.endswith(b"\n/\n"):
            more = os.read(self.process.stdout.fileno(), 1 << 16)
            if not more:
                last_words = output[-500:].decode(errors="replace").strip()
                sys.exit(f"{last_words}\nMaude ended with status {self.process.wait()}")
            output += more
        return output[:-2].decode()


def answer_of(output: str, signature: Signature) -> str:
    warnings = WARNING.findall(output)
    for warning in warnings:
        if "complete" not in warning:
            return f"CRASH {warning.strip()}"
    preamble, *members = HEADING.split(WARNING.sub("", output))
    if not members:
        is_failure = preamble.strip() in ("No unifier.", "No match.") and not warnings
        return "FAIL" if is_failure else "CRASH " + " ".join(output.split())
    text = "} | {".join(member.strip() for member in members)
    text = text.replace("empty substitution", "").replace(":S", "").replace("-->", "<-")
    pieces = OPERATOR.split(FRESH.sub("_", text).replace("\n", ", "))
    pieces[1::2] = map(signature.originals.__getitem__, pieces[1::2])
    return "{" + "".join(pieces) + ("} | ..." if warnings else "}")


def serve(unify: str) -> None:
    maude = Maude()
    for line in sys.stdin:
        request = read_request(line)
        signature = Signature(request)
        left = signature.term(request.left, True)
        right = signature.term(request.right, not request.is_matching)
        module = maude.module(signature.operators())
        verb, sign = ("match", "<=?") if request.is_matching else (unify, "=?")
        output = maude.run(f"{verb} in {module} : {left} {sign} {right} .")
        print(answer_of(output, signature), flush=True)


serve("irredundant unify" if "--irredundant" in sys.argv else "unify")
