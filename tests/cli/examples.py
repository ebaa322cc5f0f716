#!/usr/bin/env python3
"""Runs the examples of a Markdown file, a man page or a tool's --help, in the current folder.

Usage: examples.py FILE.md | FILE.[1-9] | TOOL

In a file, an example is a line that starts with "$ ", and the lines after it are its output. Those
are compared, apart from spacing and times. The commands of a file share one shell. Commands that
build or install the project are passed over.
"""

import html
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

PASSED_OVER = re.compile(r"(sudo|git|make (demo|test|bench|report|install|package))\b|make$")
TIME_TAG = re.compile(r"ns(=|\":)\d+")
TIME = re.compile(r"\d ?(ns|µs|us|ms|s)\b")


@dataclass
class Example:
    command: str
    output: list
    may_fail: bool = False  # with status 1, as a check does that finds what it looks for


def is_whole(command):
    check = subprocess.run(["bash", "-n"], input=command + "\n", text=True, capture_output=True)
    return not command.endswith("\\") and check.returncode == 0 and not check.stderr


def examples_in(block):
    lines = block.strip("\n").split("\n")
    examples = []
    while lines:
        line = lines.pop(0)
        if line.startswith("$ "):
            command = line[2:]
            while lines and not is_whole(command):
                command += "\n" + lines.pop(0).removeprefix("> ")
            examples.append(Example(command, []))
        elif examples and line.strip():
            examples[-1].output.append(line)
            examples[-1].may_fail = True
    return examples


def read_examples(source):
    if source.endswith(".md"):
        blocks = re.findall(r"^```console\n(.*?)^```", Path(source).read_text(), re.M | re.S)
    elif re.search(r"\.\d$", source):
        page = subprocess.check_output(["mandoc", "-Thtml", source], text=True)
        blocks = [html.unescape(text) for text in re.findall(r"<pre>(.*?)</pre>", page, re.S)]
    else:
        lines = subprocess.check_output([source, "--help"], text=True).split("\nExamples:\n")[1]
        return [Example(line, [], True) for line in re.findall(r"^  ([^#].*)", lines, re.M)]
    return [example for block in blocks for example in examples_in(block)]


def plain(lines):
    return [" ".join(TIME_TAG.sub("ns", line).split()) for line in lines if line.strip()]


def complaint(example, status, out, err):
    if status > (1 if example.may_fail else 0):
        return f"exit status {status}"
    wanted = plain(example.output)
    if not wanted or any(TIME.search(line) for line in wanted):
        return "no output" if wanted and not out + err else None
    # The two streams may reach a terminal in either order. A line of dots stands for any lines.
    pattern = "".join("(.*\n)*" if line == "..." else re.escape(line) + "\n" for line in wanted)
    for shown in (out, out + err, err + out):
        if re.fullmatch(pattern, "".join(line + "\n" for line in plain(shown))):
            return None
    return None if sorted(wanted) == sorted(plain(out + err)) and err else "other output"


def main():
    examples = [one for one in read_examples(sys.argv[1]) if not PASSED_OVER.match(one.command)]
    results = Path(".results").resolve()
    results.mkdir(exist_ok=True)
    # A stage that a closed pipe has ended did not fail.
    script = "worst() { for s; do [ $s = 141 ] || echo $s; done; }\n" + "".join(
        f"{{ {one.command}\nworst ${{PIPESTATUS[@]}} >'{results}/{number}.status'\n}}"
        f" >'{results}/{number}.out' 2>'{results}/{number}.err'\n"
        for number, one in enumerate(examples))
    subprocess.run(["bash", "-c", script], stdin=subprocess.DEVNULL, check=True)
    failures = 0
    for number, example in enumerate(examples):
        statuses, out, err = (
            (results / f"{number}.{part}").read_text(errors="replace").splitlines()
            for part in ("status", "out", "err"))
        if what := complaint(example, max(map(int, statuses), default=0), out, err):
            failures += 1
            print(f"{sys.argv[1]}: {what} from: {example.command}", *(out + err)[:30], sep="\n  ")
    if not examples:
        sys.exit(f"{sys.argv[1]}: no examples")
    sys.exit(1 if failures else 0)


if __name__ == "__main__":
    main()
