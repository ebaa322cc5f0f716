"""The notations other than prefix terms, beside SWI-Prolog on the same pairs, and tenua-fmt."""

from measure import AS_PROLOG, PAIRS, SWIPL, in_turns, sh, table, wall

OPERATORS = "'[|]'/2,+/2,g/1,a/0,b/0"


def notations(turns: int) -> None:
    rows = []
    for name, options, syntaxes in (
            ("Lists and +", f'--signature "{OPERATORS}"', ["prolog"]),
            ("The same and prefix -", f'--signature "{OPERATORS},-/1"', ["prolog"]),
            ("Prefix terms", "", ["json", "sexp", "lisp"])):
        sh(f"tenua-gen rnd2 -n {PAIRS} {options} | {AS_PROLOG} >pairs")
        sh(f"{SWIPL} filter <pairs | paste pairs - | tenua-check -q --expect {PAIRS}")
        ours = {}
        for syntax in syntaxes:
            sh(f"tenua-fmt --to {syntax} pairs >{syntax}" if syntax != "prolog"
               else "cp pairs prolog")
            command = f"tenua-unify -j1 --no-time --syntax {syntax} {syntax}"
            sh(f"{command} | tenua-check --strict -q --expect {PAIRS}")
            ours[syntax] = wall(command)
        seconds = in_turns({**ours, "swi": wall(f"{SWIPL} filter <pairs")}, turns)
        rows += [[name, syntax, f"{seconds[syntax]:.2f} s", f"{seconds['swi']:.2f} s",
                  f"{seconds['swi'] / seconds[syntax]:.1f}x"] for syntax in syntaxes]
        sh(f"rm {' '.join(syntaxes)}")
    table(f"Read, unify and print {PAIRS:,} rnd2 pairs in other notations",
          ["Pairs", "Our notation", "tenua-unify", "SWI-Prolog", "Ratio"], rows)


def converting(turns: int) -> None:
    sh(f"tenua-gen rnd2 -n {PAIRS} >problems; tenua-unify problems >answers")
    commands = {f"`--to {syntax}`": f"tenua-fmt --to {syntax}"
                for syntax in ("tenua", "prolog", "sexp", "json")}
    seconds = in_turns({("unify", ""): wall("tenua-unify problems"),
                        **{(name, file): wall(f"{command} {file}")
                           for name, command in commands.items()
                           for file in ("problems", "answers")}}, turns)
    table("tenua-fmt: time a record, against tenua-unify's",
          ["Conversion", "Problems", "Problems with answers"],
          [[name, *(f"{seconds[name, file] / seconds['unify', '']:.2f}x"
                    for file in ("problems", "answers"))] for name in commands])
