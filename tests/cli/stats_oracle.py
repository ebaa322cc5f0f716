"""Works out the figures of `tenua-stats --by algo --baseline B --format json` a second way.

Usage: stats_oracle.py RECORDS JSON BASELINE. The records must have the tags i, algo and ns.
"""

import json
import math
import re
import statistics
import sys


def check(what, found, expected, error=1e-5):
    if not math.isclose(found, expected, rel_tol=error):
        sys.exit(f"{what}: expected {expected}, found {found}")


def main(records, report_path, baseline):
    times, lengths = {}, {}
    with open(records) as lines:
        for line in lines:
            problem, answer, column = line.rstrip("\n").split("\t")
            tags = dict(tag.split("=") for tag in column.split())
            lengths[tags["i"]] = [len(re.findall(r"\w+", side)) for side in problem.split("=")]
            if answer != "TIMEOUT":
                times.setdefault(tags["algo"], {})[tags["i"]] = int(tags["ns"])
    with open(report_path) as text:
        report = json.load(text)
    terms = [length for pair in lengths.values() for length in pair]
    check("pairs", report["pairs"], len(lengths))
    summaries = {"mean": statistics.mean, "deviation": statistics.stdev, "max": max, "min": min}
    for name, summary in summaries.items():
        check(f"term length {name}", report["term_length"][name], summary(terms))
    check("rows", len(report["rows"]), len(times))
    for row in report["rows"]:
        own, base = times[row["algo"]], times[baseline]
        values = list(own.values())
        for name, summary in {**summaries, "total": sum, "count": len}.items():
            check(name, row[f"ns_{name}"], summary(values))
        error = 1e-5 if len(values) <= 1000 else 1 / 256
        check("median", row["ns_median"], statistics.median(values), error)
        check("p99", row["ns_p99"], statistics.quantiles(values, n=100, method="inclusive")[98],
              error)
        both = [(own[i], base[i]) for i in own if i in base]
        total = sum(y for y, _ in both)
        ratio = total / sum(x for _, x in both)
        check("ratio", row["ns_ratio"], ratio)
        check("left out", row["ns_left_out"], len(lengths) - len(both))
        margin = 1.96 * math.sqrt(sum((y - ratio * x) ** 2 for y, x in both)) / total
        check("interval", 1 + math.log(row["ns_ratio_high"] / row["ns_ratio"]), 1 + margin, 2e-3)


main(*sys.argv[1:])
