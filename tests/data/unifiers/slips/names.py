"""Slips with names, and with the keys that are made of them."""

import itertools
import zlib

from unifiers import Composer, Node, Walker, slip


class Interning(Walker):
    """Replaces each node by the first that had its key."""

    def prepare(self, term):
        if term.arguments:
            term = Node(term.name, [self.prepare(argument) for argument in term.arguments])
        return self.notes.setdefault(self.key(term), term)


@slip("lookalikes")
class ConstantIsLookedUp(Walker):
    def resolve(self, term):
        variable = self.pair.variables.get(term.name)
        return super().resolve(variable if term.arguments == [] and variable in self.bindings
                               else term)


@slip("lookalikes")
class LeavesEqualByName(Walker):
    def is_done(self, left, right):
        return left is right or (left.name == right.name and not left.arguments
                                 and not right.arguments)


@slip("lookalikes")
class CompoundsEqualByText(Walker):
    def is_done(self, left, right):
        return left is right or (left.arguments and left.text() == right.text())


@slip("lookalikes")
class CompoundsInternedByText(Interning):
    def key(self, term):
        return term.text() if term.arguments else term


@slip("lookalikes")
class PairsRememberedByText(Walker):
    def decompose(self, left, right):
        key = left.text(), right.text()
        if self.notes.setdefault(key, left) is left:
            super().decompose(left, right)


@slip("lookalikes", "constant", "functor")
class OccursByName(Walker):
    def is_sought(self, variable, term):
        is_functor = bool(term.arguments)
        return term is variable or (term.name == variable.name
                                    and is_functor == (self.value == "functor"))


@slip("lookalikes")
class FunctorIsSubstituted(Composer):
    def copy(self, term):
        variable = self.pair.variables.get(term.name)
        return Node(self.resolve(variable or term).name, super().copy(term).arguments)


@slip("lookalikes")
class CaseFoldedAcrossKinds(Interning):
    def key(self, term):
        return term.name.lower() if term.name in "aA" else term


@slip("fresh", "v1", "v0", "_1", "_G0", "T1", "_t1", "z1", "x_1", "V1000", "_fresh0")
class FreshNameInUse(Walker):
    def fresh(self):
        stem = self.value.rstrip("0123456789")
        serial = self.counter().setdefault("serial", itertools.count(int(self.value[len(stem):])))
        name = f"{stem}{next(serial)}"
        return self.pair.variables.get(name) or Node(name)

    def counter(self):
        return self.notes

    def bind(self, variable, term):
        if term.arguments is not None:
            return super().bind(variable, term)
        fresh = self.fresh()
        self.bindings.update({old: fresh for old in (variable, term) if old is not fresh})


@slip("fresh", "v1", "_0")
class FreshNameCountedOn(FreshNameInUse):
    def counter(self):
        self.kept.setdefault("serial", itertools.count(100))
        return self.kept


KEYS = {
    "glued": lambda name, arity: f"{name}{arity}",
    "glued-unless-constant": lambda name, arity: f"{name}{arity or ''}",
    "underscored": lambda name, arity: f"{name}_{arity}" if arity else name,
    "added": lambda name, arity: (name[1:], ord(name[0]) + arity),
    "xor": lambda name, arity: (name[1:], ord(name[0]) ^ arity),
    "hashed-31": lambda name, arity: polynomial(name, 31, 1 << 32) * 31 + arity,
    "shifted-4": lambda name, arity: (polynomial(name, 256, 1 << 64) << 4) + arity,
}


@slip("keys", *KEYS)
class NameAndArityInOneKey(Walker):
    def symbol(self, term):
        return KEYS[self.value](*super().symbol(term))


@slip("keys", 8, 10, 64)
class AritySpillsIntoNumber(Walker):
    def symbol(self, term):
        return self.notes.setdefault(term.name, len(self.notes)) * self.value + len(term.arguments)


def polynomial(name, factor, modulus):
    value = 0
    for letter in name:
        value = (value * factor + ord(letter)) % modulus
    return value


def fnv(name, mixes_first):
    value = 0x811C9DC5
    for byte in name.encode():
        value = (value ^ byte) * 16777619 if mixes_first else (value * 16777619) ^ byte
        value %= 1 << 32
    return value


HASHES = {
    "djb2": lambda name: polynomial(name, 33, 1 << 64),
    "37": lambda name: polynomial(name, 37, 10 ** 9 + 7),
    "131": lambda name: polynomial(name, 131, 1 << 32),
    "sdbm": lambda name: polynomial(name, 65599, 1 << 32),
    "shift": lambda name: polynomial(name, 4, 1 << 64),
    "fnv1a": lambda name: fnv(name, True),
    "fnv1": lambda name: fnv(name, False),
    "crc32": lambda name: zlib.crc32(name.encode()),
    "first-64": lambda name: name[:64],
    "first-255": lambda name: name[:255],
    "last-64": lambda name: name[-64:],
    "ends": lambda name: (name[:20], len(name), name[-20:]),
    "no-underscores": lambda name: name.replace("_", ""),
}


@slip("collisions", *HASHES)
class SymbolsEqualByHash(Walker):
    def symbol(self, term):
        return HASHES[self.value](term.name), len(term.arguments)


@slip("collisions", *(name for name in HASHES if name != "37"), "lower", "float")
class VariablesEqualByHash(Interning):
    def key(self, term):
        if term.arguments is not None:
            return term
        if self.value == "float":
            return (term.name[0], float(term.name[1:])) if term.name[1:].isdigit() else term
        return HASHES.get(self.value, str.lower)(term.name)


@slip("collisions", 31, 1000003)
class TermsEqualByHash(Walker):
    def hash(self, term):
        value = zlib.crc32(term.name.encode())
        for argument in term.arguments or ():
            value = (value * self.value + self.hash(argument)) % (1 << 32)
        return value

    def is_done(self, left, right):
        return left is right or (left.arguments and self.hash(left) == self.hash(right)
                                 and left.name == right.name)


@slip("words", "nil", "null", "none", "false")
class WordMeansUnbound(Walker):
    def resolve(self, term):
        while term in self.bindings and self.bindings[term].name != self.value:
            term = self.bindings[term]
        return term


@slip("words", "var", "ref")
class FunctorIsATag(Walker):
    def resolve(self, term):
        term = super().resolve(term)
        is_tagged = term.name == self.value and term.arguments
        return self.resolve(term.arguments[0]) if is_tagged else term


@slip("words")
class WordsReadAsNumbers(Walker):
    def symbol(self, term):
        return float(term.name) if term.name == "nan" else super().symbol(term)


@slip("words")
class UnderscoredVariableUnchecked(Walker):
    def occurs(self, variable, term):
        return not variable.name.startswith("_") and super().occurs(variable, term)


@slip("collisions")
class LongNameEqualsItsExtension(Walker):
    def decompose(self, left, right):
        if len(left.name) < 8 or left.arguments or left.name != right.name[:-1]:
            super().decompose(left, right)


@slip("collisions", "lower", "djb2", "prefix", "number")
class LinkBetweenTwinsLost(Walker):
    def is_done(self, left, right):
        if left.arguments is not None or right.arguments is not None:
            return left is right
        keys = {"lower": str.lower, "number": lambda name: name[0] + name[1:].lstrip("0"),
                "prefix": lambda name: name[:3], **HASHES}
        return keys[self.value](left.name) == keys[self.value](right.name)


@slip("lookalikes")
class VariableEqualsKeyOfSymbol(Walker):
    def is_done(self, left, right):
        return left is right or (left.arguments is None and right.arguments is not None
                                 and left.name == KEYS["glued"](*self.symbol(right)))


@slip("lookalikes")
class OccursBySubstring(Walker):
    def is_sought(self, variable, term):
        return term is variable or (len(variable.name) > 1 and variable.name in term.name[1:])


@slip("fresh", "v0", "v1", "_G0")
class FreshNameAfterCount(FreshNameInUse):
    def counter(self):
        self.notes.setdefault("serial",
                              itertools.count(len(self.pair.variables) + int(self.value[-1])))
        return self.notes
