"""What --exec costs: a template under tenua-unify, beside that template alone on its requests."""

import os
import shlex

from measure import ROOT, in_turns, sh, table, wall

PAIRS = 300_000
TEMPLATES = {"Python": ("python3", "unifier.py"), "JavaScript": ("node", "unifier.js")}


def outside(turns: int) -> None:
    cores = {"one": f"taskset -c {min(os.sched_getaffinity(0))}", "all": ""}
    sh(f"tenua-gen rnd2 -n {PAIRS} >outside-pairs")
    rows = []
    for language, (runner, file) in TEMPLATES.items():
        program = f"{runner} {shlex.quote(str(ROOT / 'tools/adapters/templates' / file))}"
        unify = "tenua-unify --no-time --exec-syntax json outside-pairs --exec"
        sh(f"{unify} {shlex.quote(f'tee outside-sent | {program}')} | "
           f"tenua-check -q --expect {PAIRS}")
        sh("grep -v sentinel outside-sent >outside-requests")
        assert int(sh("wc -l <outside-requests")) == PAIRS
        for name, pin in cores.items():
            seconds = in_turns({"alone": wall(f"{pin} {program} <outside-requests"),
                                "under": wall(f"{pin} {unify} {shlex.quote(program)}")}, turns)
            rows.append([language, name, *(f"{value:.2f} s" for value in seconds.values()),
                         f"{seconds['under'] / seconds['alone']:.2f}x"])
    sh("rm outside-pairs outside-sent outside-requests")
    table(f"The templates under --exec --no-time, on {PAIRS:,} rnd2 pairs",
          ["Template", "Cores", "Alone", "Under tenua-unify", "As slow"], rows)
