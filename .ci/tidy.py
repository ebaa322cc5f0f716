#!/usr/bin/env python3
"""Usage: .ci/tidy.py BUILD <FILES

Runs clang-tidy on the files, in the units that the build has made of them (units.cmake), since
nearly all of its time goes to the standard headers. Some checks look only at the main file, so a
unit's files are pasted into one, and the places in the findings are translated back.
"""

import bisect
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


@dataclass
class Job:
    path: Path
    files: list[Path]
    starts: list[int] = field(default_factory=list)  # of a pasted unit: the lines before each file

    def size(self) -> int:
        return sum(file.stat().st_size for file in self.files)

    def place(self, match: re.Match[str]) -> str:
        line = int(match[1])
        index = bisect.bisect_left(self.starts, line) - 1
        return f"{self.files[index]}:{line - self.starts[index]}"


def paste(unit: Path, files: list[Path]) -> Job:
    """In the opposite order to the build's, so that no file can lean on a neighbour's includes."""
    job = Job(unit.with_suffix(".pasted.cpp"), files[::-1])
    text = ""
    for file in job.files:
        job.starts.append(text.count("\n"))
        text += file.read_text(encoding="utf-8")
    job.path.write_text(text, encoding="utf-8")
    return job


def plan(build: Path, wanted: set[Path]) -> list[Job]:
    jobs = []
    commands = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    for command in list(commands):
        unit = Path(command["file"])
        if unit.parent.name != "units":
            continue
        names = re.findall(r'"(.*)"', unit.read_text(encoding="utf-8"))
        files = [Path(name).resolve() for name in names]
        if wanted.isdisjoint(files):
            continue
        jobs.append(paste(unit, files))
        wanted = wanted - set(files)
        commands.append({key: value.replace(unit.name, jobs[-1].path.name)
                         for key, value in command.items()})
    (build / "tidy").mkdir(exist_ok=True)
    (build / "tidy/compile_commands.json").write_text(json.dumps(commands), encoding="utf-8")
    return jobs + [Job(file, [file]) for file in wanted]


def run(build: Path, job: Job) -> bool:
    # The flags are GCC's. A file that the build does not know borrows those of its neighbours.
    # The build looks for shadowed names; here, those of a neighbour would count too.
    flags = ["-std=c++20", "-Wno-unknown-warning-option", "-Wno-shadow", f"-I{ROOT}/lib/include",
             f"-iquote{job.files[0].parent}"]
    done = subprocess.run(
        ["clang-tidy", "--quiet", "-p", build / "tidy", f"--config-file={ROOT}/.clang-tidy",
         *(f"--extra-arg={flag}" for flag in flags), job.path],
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace", check=False)
    findings = re.sub(r"(?m)^\d+ warnings? generated\.\n", "", done.stdout)
    if job.starts:
        findings = re.sub(re.escape(str(job.path)) + r":(\d+)", job.place, findings)
    print(findings, end="", flush=True)
    return done.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    jobs = plan(build, {Path(name).resolve() for name in sys.stdin.read().splitlines()})
    jobs.sort(key=Job.size, reverse=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        passed = list(pool.map(lambda job: run(build, job), jobs))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
