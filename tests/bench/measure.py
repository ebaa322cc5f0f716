"""Runs and times commands for bench.py."""

import os
import statistics
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TENUA_BUILD", ROOT / "build"))
WORK = BUILD / "bench"
ENVIRONMENT = dict(
    os.environ,
    PATH=f"{BUILD}/bin:{BUILD}/tests/bench:{os.environ['PATH']}",
    PEERS=str(ROOT / "tests/bench"),
    GLOBALSZ="1000000",  # GNU Prolog's heap, in KiB
)


def sh(command):
    """The command's output. Any failure in it ends the benchmark."""
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-ec", command],
        cwd=WORK, env=ENVIRONMENT, capture_output=True, text=True,
    )
    if done.returncode != 0:
        raise SystemExit(f"failed with status {done.returncode}: {command}\n{done.stderr}")
    return done.stdout


def wall(command):
    """A measurement of the command's wall time, in seconds."""
    def measure():
        start = time.perf_counter()
        sh(f"exec {command} >/dev/null")
        return time.perf_counter() - start
    return measure


def in_turns(measurements, turns):
    """Runs the measurements one after another, that many times. Gives each one's median."""
    results = {name: [] for name in measurements}
    for _ in range(turns):
        for name, measure in measurements.items():
            results[name].append(measure())
    return {name: statistics.median(values) for name, values in results.items()}


def peak_bytes(command):
    sh(f"/usr/bin/time -f %M -o peak {command} >/dev/null")
    return 1024 * int((WORK / "peak").read_text())


def table(title, head, rows):
    print(f"\n### {title}\n")
    for row in [head, ["---"] * len(head), *rows]:
        print("| " + " | ".join(row) + " |", flush=True)
