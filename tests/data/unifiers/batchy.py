"""batchy.py MOOD: answers f(V) = f(NAME) rightly, but for its mood and for some names.

Each start is noted in ./starts, and each request in ./requests.
"""
import os
import re
import select
import sys
import time

MOOD = sys.argv[1] if len(sys.argv) > 1 else ""
leaked = []


def requests():
    """Each line, with whether another has arrived behind it."""
    held = b""
    while chunk := os.read(0, 1 << 16):
        *lines, held = (held + chunk).split(b"\n")
        for index, line in enumerate(lines[:1] if MOOD == "forgetful" else lines):
            yield line.decode(), index + 1 < len(lines) or bool(select.select([0], [], [], 0)[0])


def replies(variable, name, previous, has_company):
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
    if name.startswith("throw"):
        print("Traceback:", *(f"  frame {n}" for n in range(30)), name, sep="\n", file=sys.stderr)
        return ["CRASH ValueError: " + name]
    if name == "slow":
        time.sleep(0.4)
    if name == "leak":
        leaked.append(b"x" * (6 << 20))
        time.sleep(0.01)
    return [answer]


with open("starts", "a") as starts:
    print(os.getpid(), file=starts)
before = None
with open("requests", "a", buffering=1) as log:
    for request, is_crowded in requests():
        print(request, file=log)
        left, right = re.fullmatch(r"f\((.*)\) = f\((.*)\)", request).groups()
        for reply in replies(left, right, before, is_crowded):
            print(reply)
        if MOOD != "thrifty" or not is_crowded:
            sys.stdout.flush()
        before = right
