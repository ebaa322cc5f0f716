"""slipping_matcher.py [SLIP...]: a matcher modulo C, A, AC and ACU, for --exec-syntax json.

It tries every way to share out a sum's arguments. Any number of slips can be planted.
"""

import itertools
import json
import sys

SLIPS = set(sys.argv[1:])
assert SLIPS <= set("""
no-swap no-backtracking no-unit one-argument-each rebinds binds-subject drops-last-member
""".split())


class Matcher:
    def __init__(self, theory):
        self.laws = {name: laws for laws, name, *_ in theory}
        self.units = {name: (rest[0],) for _, name, *rest in theory if rest}

    def parts(self, name, term):
        if term == self.units.get(name):
            return []
        return list(term[1:]) if isinstance(term, tuple) and term[0] == name else [term]

    def join(self, name, parts):
        if len(parts) < 2:
            return parts[0] if parts else self.units[name]
        return (name, *(parts if self.laws[name] == "a" else sorted(parts, key=repr)))

    def normal(self, term):
        if isinstance(term, str):
            return term
        name, arguments = term[0], [self.normal(part) for part in term[1:]]
        if self.laws.get(name, "c") == "c":
            return (name, *arguments)
        return self.join(name, [part for one in arguments for part in self.parts(name, one)])

    def canonical(self, term):
        if isinstance(term, str):
            return term
        arguments = [self.canonical(part) for part in term[1:]]
        return (term[0], *(sorted(arguments, key=repr) if "c" in self.laws.get(term[0], "")
                           else arguments))

    def shares(self, name, parts):
        """Each way to take some of the parts, with the rest."""
        least = 0 if name in self.units and "no-unit" not in SLIPS else 1
        most = 1 if "one-argument-each" in SLIPS else len(parts)
        for count in range(least, min(most, len(parts)) + 1):
            is_ordered = self.laws[name] == "a" or "no-swap" in SLIPS
            for places in [range(count)] if is_ordered else itertools.combinations(
                    range(len(parts)), count):
                yield ([parts[place] for place in places],
                       [part for place, part in enumerate(parts) if place not in places])

    def match_sum(self, name, patterns, parts, bindings):
        if not patterns:
            yield from [] if parts else [bindings]
            return
        for taken, rest in self.shares(name, parts):
            if len(patterns) > 1 or not rest:
                for found in self.match(patterns[0], self.join(name, taken), bindings):
                    yield from self.match_sum(name, patterns[1:], rest, found)

    def match_all(self, patterns, subjects, bindings):
        if not patterns:
            yield bindings
            return
        choices = self.match(patterns[0], subjects[0], bindings)
        for found in itertools.islice(choices, 1 if "no-backtracking" in SLIPS else None):
            yield from self.match_all(patterns[1:], subjects[1:], found)

    def match(self, pattern, subject, bindings):
        if isinstance(pattern, str):
            value = bindings.get(pattern, subject)
            if "rebinds" in SLIPS or self.canonical(value) == self.canonical(subject):
                yield {**bindings, pattern: subject}
        elif "a" in self.laws.get(pattern[0], ""):
            name = pattern[0]
            yield from self.match_sum(name, pattern[1:], self.parts(name, subject), bindings)
        elif isinstance(subject, str):
            yield from [{**bindings, subject: pattern}] if "binds-subject" in SLIPS else []
        elif (pattern[0], len(pattern)) == (subject[0], len(subject)):
            yield from self.match_all(pattern[1:], subject[1:], bindings)
            if pattern[0] in self.laws and "no-swap" not in SLIPS:
                yield from self.match_all(pattern[1:], subject[:0:-1], bindings)


sys.setrecursionlimit(10_000)
for line in sys.stdin:
    request = json.loads(line)
    matcher = Matcher(request.get("theory", []))
    members = list({json.dumps(member, sort_keys=True): member for member in matcher.match(
        *map(matcher.normal, request["match"]), {})}.values())
    if "drops-last-member" in SLIPS and len(members) > 3:
        members.pop()
    reply = {"unifiers": members} if matcher.laws else {"mgu": members[0] if members else None}
    print(json.dumps(reply if members else {"fail": True}), flush=True)
