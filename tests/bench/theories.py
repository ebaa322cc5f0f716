#!/usr/bin/env python3
"""Unification with laws and AC matching beside Maude, as CPU time of the whole process.

Both print every member. Maude gets one module and then a command for each problem, and neither
echoes its commands nor times them. Our sets are verified, and their sizes compared with Maude's.
"""

import os
import random
import re
import resource
import signal
import subprocess
from collections.abc import Callable

from measure import ENVIRONMENT, WORK, in_turns, peak_bytes, sh, table

MAUDE = "maude -no-banner -no-wrap -no-prelude -no-advise -batch"
ATTRIBUTES = {"c(p)": "comm", "ac(p)": "assoc comm", "acu(p, e)": "assoc comm id: e"}
VARIABLE = re.compile(r"\b[u-z]\d*\b")
SMALL_PROBLEMS = 20_000
PATIENCE = 20  # seconds of CPU time that Maude gets for the minimal set


def cpu(command: str, output: str = os.devnull, patience: int = 0) -> Callable[[], float]:
    """A measurement of a program's user and system time, in seconds, with no shell around it.

    Given patience, the program is stopped once it has used that many seconds.
    """
    def measure() -> float:
        environment = dict(ENVIRONMENT, PWD=str(WORK))  # where Maude looks for its file
        with open(WORK / output, "w") as out:
            program = subprocess.Popen(command.split(), cwd=WORK, env=environment, stdout=out,
                                       stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        if patience:
            resource.prlimit(program.pid, resource.RLIMIT_CPU, (patience, patience))
        _, status, usage = os.wait4(program.pid, 0)
        program.returncode = os.waitstatus_to_exitcode(status)
        if program.returncode != 0 and not (patience and program.returncode == -signal.SIGKILL):
            raise SystemExit(f"failed with status {program.returncode}: {command}")
        return float(usage.ru_utime + usage.ru_stime)
    return measure


def write_problems(theory: str, problems: list[str], command: str) -> None:
    """Writes the files `sets` and `sets.maude`. The problems are in prefix form."""
    (WORK / "sets").write_text("".join(f"{theory} |- {problem}\n" for problem in problems))
    words = sorted(set(re.findall(r"\b[a-z]\d*\b", " ".join(problems))) | {"e", "x"})
    variables = [word for word in words if VARIABLE.match(word)]
    constants = [word for word in words if word[0] in "abcde"]
    lines = ["set show timing off .", "set show command off .", "fmod M is sort S .",
             f"ops {' '.join(constants)} : -> S . vars {' '.join(variables)} : S .",
             "op f : S -> S . op g : S S -> S . op h : S S S -> S .",
             f"op p : S S -> S [{ATTRIBUTES[theory]}] . endfm"]
    lines += [f"{command} {conjunction(problem)} ." for problem in problems]
    (WORK / "sets.maude").write_text("\n".join([*lines, "quit", ""]))


def conjunction(problem: str) -> str:
    """The equations with Maude's signs within and between them."""
    depth = 0
    text = ""
    for character in problem.replace(" = ", " =? "):
        depth += (character == "(") - (character == ")")
        text += " /\\" if character == "," and depth == 0 else character
    return text


def members(options: str) -> int:
    tags = sh(f"tenua-unify {options} sets | tenua-check --timeout 0 {options} | cut -f 3")
    return sum(int(count) for count in re.findall(r"unifiers=(\d+)", tags))


def compare(name: str, count: int, turns: int, is_minimal: bool = True) -> list[str]:
    """A row for the files. Sets that need not be minimal may differ in size."""
    sh(f"{MAUDE} sets.maude 2>sets.errors >/dev/null; test ! -s sets.errors")
    cpu(f"{MAUDE} sets.maude", "sets.out")()
    output = (WORK / "sets.out").read_text()
    theirs = len(re.findall(r"^(?:Unifier|Matcher) \d+", output, re.MULTILINE))
    ours = members("")
    assert theirs >= count, f"{name}: each problem has a solution, and Maude has {theirs} in all"
    assert ours == theirs or not is_minimal, f"{name}: {ours} members, and Maude has {theirs}"
    seconds = in_turns({"ours": cpu("tenua-unify --no-time sets"),
                        "maude": cpu(f"{MAUDE} sets.maude")}, turns)
    return [name, f"{count:,}", f"{ours:,}", f"{theirs:,}",
            *(f"{1e3 * value:,.0f} ms" for value in seconds.values()),
            f"{seconds['maude'] / seconds['ours']:.1f}x"]


def small(turns: int) -> list[list[str]]:
    rows = []
    for theory in ATTRIBUTES:
        lines = sh(f"tenua-gen planted -n {SMALL_PROBLEMS} --theory '{theory}' | cut -f 1")
        write_problems(theory, [line.split(" |- ")[1] for line in lines.splitlines()], "unify")
        rows.append(compare(f"Small mixed problems, `{theory}`", SMALL_PROBLEMS, turns, False))
    return rows


def four_against_four(turns: int) -> list[str]:
    write_problems("ac(p)", ["p(x1, x2, x3, x4) = p(y1, y2, y3, y4)"], "unify")
    return compare("Four variables against four", 1, turns)


def minimal(name: str, problem: str, turns: int) -> list[str]:
    """Maude runs once, and is stopped if it takes long, which makes the ratio a lower bound."""
    write_problems("ac(p)", [problem], "irredundant unify")
    count = members("--minimal")
    ours = in_turns({"ours": cpu("tenua-unify --no-time --minimal sets")}, turns)["ours"]
    maude = cpu(f"{MAUDE} sets.maude", "sets.out", PATIENCE)()
    theirs = (WORK / "sets.out").read_text().count("Unifier ")
    was_stopped = theirs == 0 and maude > 0.9 * PATIENCE
    assert theirs == count or was_stopped, f"{name}: {count} members, and Maude has {theirs}"
    over = "" if theirs else "over "
    return [name, "1", f"{count:,}", f"{theirs:,}" if theirs else "-", f"{1e3 * ours:,.0f} ms",
            f"{over}{1e3 * maude:,.0f} ms", f"{over}{maude / ours:,.0f}x"]


def matching_problem(kind: int, size: int, draw: random.Random) -> str:
    """One of five kinds, with `size` arguments in the subject."""
    constants = [f"c{number}" for number in draw.sample(range(2 * size), size)]
    wrapped = [f"f({constant})" for constant in constants]
    keyed = [f"g(a, {constant})" for constant in constants]
    pattern, subject = [
        (["y", *constants[::2]], constants),  # half of it is given
        (["y", "x", "x"], constants[2:] + constants[-2:]),  # what does it have twice?
        (["y", "f(x)"], wrapped[:5] + constants[5:]),  # five matchers
        (["y", "f(x)", "g(x, z)"], [*wrapped[1:], f"g({constants[-1]}, a)"]),  # a join
        (["y", *(f"g(x{at}, {key})" for at, key in enumerate(constants[::2]))], keyed),
    ][kind]
    sides = (", ".join(draw.sample(side, len(side))) for side in (pattern, subject))
    return " <=? ".join(f"p({side})" for side in sides)


def matching(turns: int) -> list[list[str]]:
    rows = []
    for size, count in ((10, 10_000), (100, 1000), (1000, 25)):
        draw = random.Random(size)
        write_problems("ac(p)", [matching_problem(at % 5, size, draw) for at in range(count)],
                       "match")
        rows.append(compare(f"AC matching, subjects of {size:,} arguments", count, turns))
    return rows


def theories(turns: int) -> None:
    rows = [*small(turns), four_against_four(turns),
            minimal("`--minimal`, `x + x + x = u + v + w`", "p(x, x, x) = p(u, v, w)", turns),
            minimal("`--minimal`, `x + y + z = u + v + w + f(y1)`",
                    "p(x, y, z) = p(u, v, w, f(y1))", turns),
            *matching(turns)]
    table(f"Laws and matching, beside Maude {sh('maude --version').strip()}",
          ["Work", "Problems", "Members", "Maude's", "tenua-unify", "Maude", "Ratio"], rows)
    peak = peak_bytes("tenua-unify -e 'ac(+) |- x + x + x = y1 + y2 + y3 + y4'")
    print(f"\nPeak memory while 1,044,569 members are written: {peak / 1e6:.0f} MB")
    sh("rm sets sets.maude sets.errors sets.out")


if __name__ == "__main__":
    WORK.mkdir(exist_ok=True)
    theories(3)
