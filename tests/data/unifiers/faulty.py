"""faulty.py SLIP: a unifier for --exec-syntax json that is right but for one slip.

Without an argument it lists the slips. The slip `none` leaves it right.
"""

import json
import sys

SLIPS = """
no-occurs-check one-way-occurs-check occurs-ignores-bindings occurs-skips-last-argument
occurs-depth-limit occurs-marks-kept self-binding variable-occurs-in-itself binding-overwritten
resolves-one-link bound-means-equal link-lost arity-ignored constants-all-equal one-way-matching
unresolved-explicit grounds-free-variables arity-in-one-byte eight-argument-buffer
chain-fuel variables-in-64-bit-mask names-cut-short loops-on-cycles
""".split()


class Failure(Exception):
    pass


class Unifier:
    def __init__(self, slip):
        self.slip = slip
        self.bindings = {}
        self.numbers = {}
        self.marks = set()

    def resolve(self, term):
        links = 0
        while isinstance(term, str) and term in self.bindings:
            if links == {"resolves-one-link": 1, "chain-fuel": 32}.get(self.slip):
                break
            term = self.bindings[term]
            links += 1
        return term

    def is_same_variable(self, one, other):
        if self.slip == "variables-in-64-bit-mask":
            bit, other_bit = (self.numbers.setdefault(name, len(self.numbers)) % 64
                              for name in (one, other))
            return bit == other_bit
        return one == other

    def occurs(self, variable, start):
        seen = self.marks if self.slip == "occurs-marks-kept" else set()
        agenda = [(start, 0)]
        while agenda:
            term, depth = agenda.pop()
            if self.slip != "occurs-ignores-bindings":
                term = self.resolve(term)
            if isinstance(term, str):
                if self.is_same_variable(variable, term):
                    return True
            elif id(term) not in seen and (self.slip != "occurs-depth-limit" or depth < 16):
                seen.add(id(term))
                skips = self.slip == "occurs-skips-last-argument" and len(term) > 3
                agenda += [(argument, depth + 1) for argument in term[1:-1 if skips else None]]
        return False

    def bind(self, variable, term, is_on_the_left):
        if variable == term and self.slip not in ("self-binding", "variable-occurs-in-itself"):
            return
        if self.slip == "one-way-matching" and not is_on_the_left:
            raise Failure
        is_checked = {
            "no-occurs-check": False,
            "loops-on-cycles": False,
            "one-way-occurs-check": is_on_the_left,
            "self-binding": variable != term,
        }.get(self.slip, True)
        if is_checked and self.occurs(variable, term):
            raise Failure
        if self.slip == "grounds-free-variables" and isinstance(term, str):
            self.bindings[term] = ["a"]
        if self.slip != "link-lost" or not isinstance(term, str) or not self.bindings:
            self.bindings[variable] = term

    def decompose(self, left, right):
        names = [term[0][:1] if self.slip == "names-cut-short" else term[0]
                 for term in (left, right)]
        arities = [len(term) - 1 for term in (left, right)]
        if self.slip == "constants-all-equal" and arities == [0, 0]:
            return []
        if self.slip == "arity-in-one-byte":
            arities = [arity % 256 for arity in arities]
        if names[0] != names[1] or (arities[0] != arities[1] and self.slip != "arity-ignored"):
            raise Failure
        count = min(arities[0], 8) if self.slip == "eight-argument-buffer" else arities[0]
        return list(zip(left[1:], right[1:]))[:count]

    def solve(self, left, right):
        agenda = [(left, right)]
        done = set()
        while agenda:
            given, right = agenda.pop()
            left = given if self.slip == "binding-overwritten" else self.resolve(given)
            right = self.resolve(right)
            if isinstance(left, str):
                self.bind(left, right, True)
            elif isinstance(right, str):
                self.bind(right, left, False)
            elif self.slip == "bound-means-equal" and given is not left and left != right:
                raise Failure
            elif (id(left), id(right)) not in done or self.slip == "loops-on-cycles":
                done.add((id(left), id(right)))
                agenda += reversed(self.decompose(left, right))

    def answer(self, left, right):
        try:
            self.solve(left, right)
        except Failure:
            return {"fail": True}
        if self.slip == "loops-on-cycles" and any(
                self.occurs(name, term) for name, term in self.without_each()):
            return {"fail": "cycle"}
        return {"mgu" if self.slip == "unresolved-explicit" else "bindings": self.bindings}

    def without_each(self):
        """Yields each binding while it is taken out, for a late occurs check."""
        for name in list(self.bindings):
            term = self.bindings.pop(name)
            yield name, term
            self.bindings[name] = term


if len(sys.argv) == 1:
    print("\n".join(SLIPS))
else:
    assert sys.argv[1] in SLIPS + ["none"]
    for line in sys.stdin:
        print(json.dumps(Unifier(sys.argv[1]).answer(*json.loads(line))), flush=True)
