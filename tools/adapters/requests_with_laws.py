"""Takes apart a request in tenua syntax, such as `acu(p, e), c(k) |- p(x, a) <=? k(a, b)`."""

import re
from typing import NamedTuple

DECLARATION = re.compile(r"(\w+)\((\w+)(?:, (\w+))?\)")
TOKEN = re.compile(r"\w+\(?|\)")
VARIABLE = re.compile(r"[u-z]\d*")


class Request(NamedTuple):
    declarations: list[tuple[str, str, str]]  # the laws, the symbol, and its unit or ""
    is_matching: bool
    left: list[str]  # tokens: a leaf, a name with its "(", or ")"
    right: list[str]


def read_request(line: str) -> Request:
    declarations, _, equation = line.rpartition("|-")
    left, sign, right = re.split(r"(<=\?|=)", equation)
    return Request(DECLARATION.findall(declarations), sign != "=",
                   TOKEN.findall(left), TOKEN.findall(right))
