"""Runs and times commands for bench.py."""

import os
import statistics
import subprocess
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TENUA_BUILD", ROOT / "build"))
WORK = BUILD / "bench"
ENVIRONMENT = dict(
    os.environ,
    PATH=f"{BUILD}/bin:{BUILD}/tests/bench:{os.environ['PATH']}",
    PEERS=str(ROOT / "tests/bench"),
    GLOBALSZ="1000000",  # GNU Prolog's heap, in KiB
)
PAIRS = 300_000  # for a whole process
SWIPL = 'swipl -O --stack-limit=8g "$PEERS/swipl.pl"'
AS_PROLOG = "cut -f 1 | tenua-fmt --to prolog | sed 's/$/./'"

Key = TypeVar("Key")


def sh(command: str) -> str:
    """The command's output. Any failure in it ends the benchmark."""
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-ec", command],
        cwd=WORK, env=ENVIRONMENT, capture_output=True, text=True,
    )
    if done.returncode != 0:
        raise SystemExit(f"failed with status {done.returncode}: {command}\n{done.stderr}")
    return done.stdout


def wall(command: str) -> Callable[[], float]:
    """A measurement of the command's wall time, in seconds."""
    def measure() -> float:
        start = time.perf_counter()
        sh(f"exec {command} >/dev/null")
        return time.perf_counter() - start
    return measure


def in_turns(measurements: Mapping[Key, Callable[[], float]], turns: int) -> dict[Key, float]:
    """Runs the measurements one after another, that many times. Gives each one's median."""
    results: dict[Key, list[float]] = {name: [] for name in measurements}
    for _ in range(turns):
        for name, measure in measurements.items():
            results[name].append(measure())
    return {name: statistics.median(values) for name, values in results.items()}


def peak_bytes(command: str) -> int:
    sh(f"/usr/bin/time -f %M -o peak {command} >/dev/null")
    return 1024 * int((WORK / "peak").read_text())


def table(title: str, head: list[str], rows: list[list[str]]) -> None:
    print(f"\n### {title}\n")
    for row in [head, ["---"] * len(head), *rows]:
        print("| " + " | ".join(row) + " |", flush=True)
