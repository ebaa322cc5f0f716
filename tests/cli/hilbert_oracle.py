"""Compares the bases in tenua-unify's traces with 4ti2's, on seeded random systems.

Usage: hilbert_oracle.py ALGORITHM ROWS COUNT
"""

import random
import re
import subprocess
import sys
from pathlib import Path

Vector = tuple[int, ...]


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def equation(row: Vector) -> str:
    sides = [" + ".join(f"x{at}" for at, value in enumerate(row) for _ in range(sign * value))
             for sign in (1, -1)]
    return " = ".join(sides)


def ours(algorithm: str, matrix: list[Vector]) -> list[Vector]:
    problem = "acu(+, 0) |- " + ", ".join(equation(row) for row in matrix)
    trace = output_of("tenua-unify", "--algo", algorithm, "--trace", "-e", problem)
    (titles,) = re.findall(r"^# basis:(.*)", trace, re.MULTILINE)
    columns = [int(number) for number in re.findall(r"x(\d+)", titles)]
    lines = re.findall(r"^# +\d+ ([ \d]+)", trace, re.MULTILINE)
    return [tuple(int(value) for _, value in sorted(zip(columns, line.split()))) for line in lines]


def theirs(matrix: list[Vector]) -> list[Vector]:
    rows = "".join(" ".join(map(str, row)) + "\n" for row in matrix)
    Path("system.mat").write_text(f"{len(matrix)} {len(matrix[0])}\n{rows}")
    output_of("4ti2-hilbert", "-q", "system")
    lines = Path("system.hil").read_text().splitlines()[1:]
    return [tuple(map(int, line.split())) for line in lines]


def draw_row(draw: random.Random, columns: int, greatest: int) -> Vector:
    """Each side has two variables or more, so that the equation is one between sums."""
    signs = [1, 1, -1, -1, *draw.choices([1, -1], k=columns - 4)]
    draw.shuffle(signs)
    return tuple(sign * draw.randint(1, greatest) for sign in signs)


def main() -> None:
    algorithm, rows, count = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
    draw = random.Random(rows)
    elements = 0
    for _ in range(count):
        columns = draw.randint(4, 6)
        matrix = [draw_row(draw, columns, 7 if rows == 1 else 3) for _ in range(rows)]
        expected = sorted(theirs(matrix))
        if sorted(ours(algorithm, matrix)) != expected:
            sys.exit(f"the bases of {matrix} differ")
        elements += len(expected)
    print(elements)


if __name__ == "__main__":
    main()
