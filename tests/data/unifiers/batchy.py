"""batchy.py MOOD: answers f(V) = f(NAME) rightly, but for its mood and for some names.

Each start is noted in ./starts, and each request in ./requests.
"""
import os
import re
import select
import sys
import time
from collections.abc import Iterator

MOOD = sys.argv[1] if len(sys.argv) > 1 else ""
leaked: list[bytes] = []


def requests() -> Iterator[tuple[str, bool]]:
    """Each line, with whether another has arrived behind it."""
    held = b""
    while chunk := os.read(0, 1 << 16):
        *lines, held = (held + chunk).split(b"\n")
        for index, line in enumerate(lines[:1] if MOOD == "forgetful" else lines):
            yield line.decode(), index + 1 < len(lines) or bool(select.select([0], [], [], 0)[0])


def replies(variable: str, name: str, previous: str, has_company: bool) -> list[str]:
    answer = f"{{{variable} <- {name}}}"
    if name == "twice":
        return [answer, answer]
    if name == "silent":
        return []
    if name == "wrong" or (name == "follower" and previous == "leader"):
        return ["FAIL"]
    if name == "crowded" and has_company:
        sys.exit(3)
    if name == "wide":
        return [answer + " " * 100_000]
    if name.startswith("throw") or name == "raise":
        error = f"{'KeyError' if name == 'raise' else 'ValueError'}: {name}"
        print("Traceback:", *(f"  frame {n}" for n in range(30)), error, sep="\n", file=sys.stderr)
        return ["CRASH " + error]
    if name == "slow":
        time.sleep(0.4)
    if name == "leak":
        leaked.append(b"x" * (6 << 20))
        time.sleep(0.01)
    return [answer]


with open("starts", "a") as starts:
    print(os.getpid(), file=starts)
before = ""
with open("requests", "a", buffering=1) as log:
    for request, is_crowded in requests():
        print(request, file=log)
        left, right = re.findall(r"f\((.*?)\)", request)
        for reply in replies(left, right, before, is_crowded):
            print(reply)
        if MOOD != "thrifty" or not is_crowded:
            sys.stdout.flush()
        before = right
