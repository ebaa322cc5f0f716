#!/usr/bin/env python3
"""Measures TENUA beside SWI-Prolog, GNU Prolog and Maude, and prints Markdown tables.

Rivals take turns on the same pairs, each figure is a median, and all answers are verified.
docs/performance.md gives the method. Set TPTP to a folder of problems to add their pairs.
"""

import argparse
import os
import re
import shlex
from pathlib import Path

from measure import AS_PROLOG, PAIRS, SWIPL, WORK, in_turns, peak_bytes, sh, table, wall
from notations import converting, notations
from outside import outside
from theories import theories

GPROLOG = "./gprolog-peer"
DISTINCT = 10_000  # pairs for unification alone; with more, a Prolog mostly waits for its heap
FAMILIES = {"std1": 100_000, "std2": 100_000, "std3": 17, "std4": 450, "std5": 100_000,
            "std6": 100_000, "std7": 100_000, "std8": 100_000, "twin": 100_000,
            "deep": 100_000, "chain": 100_000}


def workloads():
    """Commands that write PAIRS records, or as many as there are."""
    found = {
        "rnd2, 5 variables": f"tenua-gen rnd2 --vars 5 -n {PAIRS}",
        "rnd2": f"tenua-gen rnd2 -n {PAIRS}",
        "rnd1": f"tenua-gen rnd1 -n {PAIRS}",
    }
    if os.environ.get("TPTP"):
        folder = Path(os.environ["TPTP"]).resolve()
        problems = " ".join(shlex.quote(str(file)) for file in sorted(folder.rglob("*-*.p"))[:50])
        found["TPTP"] = f"tenua-gen tptp -n {PAIRS} {problems}"
    return found


def whole_process(turns):
    rows = []
    for name, generator in workloads().items():
        sh(f"{generator} | {AS_PROLOG} >pairs")
        count = int(sh("wc -l <pairs"))
        sh("tenua-unify --no-time pairs | tenua-check --strict -q")
        for peer in (SWIPL, GPROLOG):
            sh(f"{peer} filter <pairs | paste pairs - | tenua-check -q")
        seconds = in_turns({"ours": wall("tenua-unify -j1 --no-time pairs"),
                            "swi": wall(f"{SWIPL} filter <pairs"),
                            "gnu": wall(f"{GPROLOG} filter <pairs")}, turns)
        rows.append([name, f"{count:,}", f"{(WORK / 'pairs').stat().st_size / 1e6:.0f} MB",
                     *(f"{value:.2f} s" for value in seconds.values()),
                     f"{seconds['swi'] / seconds['ours']:.1f}x"])
    table("Read, unify and print", ["Pairs", "Count", "Size", "tenua-unify", "SWI-Prolog",
                                    "GNU Prolog", "Against SWI-Prolog"], rows)


def alone(turns):
    rounds = 100
    rows = []
    for name, generator in workloads().items():
        sh(f"{generator} | {AS_PROLOG} | awk '!seen[$0]++' >distinct")
        sh(f"shuf -n {DISTINCT} --random-source=distinct distinct >pairs")
        count = int(sh("wc -l <pairs"))
        unifiable = sh("tenua-unify pairs | tenua-check | cut -f 2 | grep -c '^[[{]'").strip()

        def verified(output, scale=1.0):
            *_, figure, unified = output.split()
            assert unified == unifiable, f"{output} where {unifiable} pairs unify"
            return float(figure) * scale

        def ours(algorithm):
            return lambda: verified(sh(f"bench-unify pairs 21 {algorithm}"))

        def peer(command):
            return lambda: verified(sh(f"{command} alone {rounds} <pairs"), 1e6 / rounds / count)

        algorithms = re.findall(r"algo=(\S+)", sh("tenua-unify --algo all -e 'x = a'"))
        ns = in_turns({"swi": peer(SWIPL), "gnu": peer(GPROLOG),
                       **{algorithm: ours(algorithm) for algorithm in algorithms}}, 2 * turns - 1)
        rival = min((each for each in algorithms if each != "fast"), key=ns.get)
        rows.append([name, f"{count:,}", *(f"{ns[key]:.0f} ns" for key in ("fast", "swi", "gnu")),
                     f"{min(ns['swi'], ns['gnu']) / ns['fast']:.2f}x",
                     f"{ns[rival] / ns['fast']:.2f}x ({rival})"])
    table("Unification alone", ["Pairs", "Distinct", "fast", "SWI-Prolog", "GNU Prolog",
                                "Against the faster Prolog", "Against the best built-in"], rows)


def huge(turns):
    def ours():
        return int(sh("tenua-unify pair | cut -f 3").split("ns=")[1]) / 1e9

    def swi():
        seconds, unified = sh(f"{SWIPL} huge <pair").split()
        assert unified == "1"
        return float(seconds)

    rows = []
    for family in ("std6", "std7", "std8", "twin"):
        sh(f"tenua-gen {family} 1000000 | {AS_PROLOG} >pair; tenua-unify pair | tenua-check -q")
        seconds = in_turns({"ours": ours, "swi": swi}, turns)
        rows.append([family, *(f"{1e3 * value:.0f} ms" for value in seconds.values()),
                     f"{seconds['swi'] / seconds['ours']:.1f}x"])
    table("One pair at n = 1,000,000", ["Family", "fast", "SWI-Prolog", "Ratio"], rows)


def families(turns):
    rows = []
    for family, n in FAMILIES.items():
        tags = sh(f"tenua-gen {family} {n} | tenua-unify --algo all --timeout 0.1 "
                  f"--repeat {2 * turns + 1} | tenua-check --allow-timeouts | cut -f 3")
        ns = {algo: int(time) for algo, time in re.findall(r"algo=(\S+) ns=(\d+)", tags)}
        fast = ns.pop("fast")
        rival = min(ns, key=ns.get)
        rows.append([family, f"{n:,}", f"{fast / 1e3:,.0f} µs",
                     f"{ns[rival] / fast:.2f}x ({rival})"])
    table("The families", ["Family", "n", "fast", "Against the best built-in"], rows)


def tools(turns):
    count = 2_000_000
    generate = f"tenua-gen rnd2 -n {count}"
    sh(f"{generate} >problems; tenua-unify problems >answers; tenua-check answers >verdicts")
    commands = {"tenua-unify": "tenua-unify problems", "tenua-gen rnd2": generate,
                "tenua-check": "tenua-check answers", "tenua-stats": "tenua-stats verdicts"}
    parallel = {f"{name} -j2": f"{command} -j2"
                for name, command in commands.items() if name != "tenua-stats"}
    seconds = in_turns({name: wall(line) for name, line in {**commands, **parallel}.items()}, turns)
    rows = []
    for name, command in commands.items():
        two = seconds.get(f"{name} -j2")
        rows.append([name, f"{1e9 * seconds[name] / count:.0f} ns",
                     f"{seconds[name] / seconds['tenua-unify']:.2f}x",
                     f"{seconds[name] / two:.2f}x" if two else "-",
                     f"{peak_bytes(command) / 1e6:.1f} MB"])
    table(f"The tools, on {count:,} rnd2 pairs",
          ["Tool", "Time a pair", "Against tenua-unify", "-j2 against -j1", "Peak memory"], rows)


def memory(_turns):
    sizes = {**{family: 1_000_000 for family in FAMILIES}, "std3": 20, "std4": 1400}
    rows = []
    for family, n in sizes.items():
        sh(f"tenua-gen {family} {n} >pair")
        symbols = int(sh("cut -f 1 pair | tr -cd '(,=' | wc -c")) + 1
        rows.append([family, f"{symbols:,}", f"{peak_bytes('tenua-unify pair') / symbols:.0f}"])
    table("Peak memory of tenua-unify on one huge pair",
          ["Family", "Symbols", "Bytes a symbol"], rows)


def main():
    parts = {part.__name__: part for part in (whole_process, notations, alone, huge, families,
                                              theories, outside, tools, converting, memory)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--turns", type=int, default=3, help="runs of each rival (default 3)")
    parser.add_argument("--only", choices=parts, action="append", help="run this part alone")
    arguments = parser.parse_args()
    WORK.mkdir(exist_ok=True)
    sh('work=$PWD; cd "$PEERS"; gplc --no-top-level -o "$work/gprolog-peer" gprolog.pl')
    print(sh("tenua-unify --version; swipl --version; gprolog --version 2>&1 | sed -n 1p; "
             "sed -n '/model name/{s/.*: //p;q}' /proc/cpuinfo"), end="")
    if "TPTP" not in workloads():
        print("TPTP is not set, so there are no TPTP pairs.")
    for name in arguments.only or parts:
        parts[name](arguments.turns)
    sh("rm -f pair pairs distinct problems answers verdicts peak")


if __name__ == "__main__":
    main()
