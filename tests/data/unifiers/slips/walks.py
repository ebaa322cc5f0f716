"""Slips with sharing, with the occurs check, with classes and with composition."""

from collections import Counter

from unifiers import Composer, Failure, Merger, Node, Walker, slip


@slip("revisits", "any", "constants", "compounds", "open")
class NodesVisitedNotPairs(Walker):
    def counts(self, term):
        if self.value == "open":
            return any(node.arguments is None for node in term.nodes())
        return self.value in ("any", "compounds" if term.arguments else "constants")

    def decompose(self, left, right):
        if not (self.counts(left) and left in self.notes and right in self.notes):
            self.notes.update({left: True, right: True})
            super().decompose(left, right)


@slip("revisits")
class SidesVisitedApart(Walker):
    def decompose(self, left, right):
        if (0, left) not in self.notes or (1, right) not in self.notes:
            self.notes.update({(0, left): True, (1, right): True})
            super().decompose(left, right)


@slip("revisits")
class ThirdVisitSkipped(Walker):
    def decompose(self, left, right):
        self.notes[left] = self.notes.get(left, 0) + 1
        if self.notes[left] < 3:
            super().decompose(left, right)


PAIR_KEYS = {"sum": lambda one, other: one + other, "xor": lambda one, other: one ^ other,
             "product": lambda one, other: (one + 1) * (other + 1),
             "shifted": lambda one, other: one * 256 + other,
             "bytes": lambda one, other: (one % 256, other % 256),
             "16-bits": lambda one, other: hash((one, other)) % 65536}


@slip("merges", "sum", "xor", "product", "shifted")
class PairsVisitedByKey(Walker):
    def decompose(self, left, right):
        key = PAIR_KEYS[self.value](left.number, right.number)
        if key not in self.notes:
            self.notes[key] = True
            super().decompose(left, right)


@slip("bulk", "bytes", "16-bits")
class PairsVisitedByShortKey(PairsVisitedByKey):
    pass


PASSED_OVER = {
    "fifth": lambda place, arity: place == 4,
    "middle-of-seven": lambda place, arity: (place, arity) == (3, 7),
    "first-of-many": lambda place, arity: place == 0 and arity > 16,
    "remainder-of-four": lambda place, arity: arity > 8 and arity % 4 == 3 and place == arity - 1,
    "last-of-sixteen": lambda place, arity: (place, arity) == (15, 16),
    "last-of-64": lambda place, arity: (place, arity) == (63, 64),
    "far-from-both-ends": lambda place, arity: 8 <= place < arity - 8,
}


def kept(row, value):
    return [item for place, item in enumerate(row) if not PASSED_OVER[value](place, len(row))]


@slip("places", *PASSED_OVER)
class OccursPassesOver(Walker):
    def searched(self, term):
        return kept(term.arguments, self.value)


@slip("places", *PASSED_OVER)
class DecompositionPassesOver(Walker):
    def argument_pairs(self, left, right):
        return kept(super().argument_pairs(left, right), self.value)


@slip("places", *PASSED_OVER)
class ApplicationPassesOver(Composer):
    def copy(self, term):
        chosen = kept(range(len(term.arguments)), self.value)
        return Node(term.name, [self.applied(argument) if place in chosen else argument
                                for place, argument in enumerate(term.arguments)])


@slip("places")
class OccursStopsAtGroundArgument(Walker):
    def searched(self, term):
        for place, argument in enumerate(term.arguments):
            if argument.arguments and all(node.arguments is not None for node in argument.nodes()):
                return term.arguments[:place]
        return term.arguments


@slip("needles")
class OccursVisitsByName(Walker):
    def is_new(self, term):
        return super().is_new((term.name, self.resolve(term.arguments[0]).name))


@slip("needles")
class OccursEndsAtSecondVisit(Walker):
    def is_new(self, term):
        self.is_over = self.is_over or not super().is_new(term)
        return not self.is_over

    def occurs(self, variable, term):
        self.is_over = False
        return super().occurs(variable, term)


@slip("needles", 2, 4)
class OccursFollowsFewBindings(Walker):
    def occurs(self, variable, term, hops=0):
        if term in self.bindings:
            return hops < self.value and self.occurs(variable, self.resolve(term), hops + 1)
        return term is variable or any(self.occurs(variable, argument, hops)
                                       for argument in term.arguments or ())


@slip("needles")
class VariablesOfBindingCached(Walker):
    def variables_in(self, term):
        found = set()
        for node in term.nodes():
            if node.arguments is None:
                found |= self.notes.get(node, set()) | {self.resolve(node)}
        return found

    def bind(self, variable, term):
        self.notes[variable] = self.variables_in(term)
        super().bind(variable, term)

    def occurs(self, variable, term):
        return variable in self.notes[variable]


@slip("needles")
class NoCheckForOneSidedVariable(Walker):
    def occurs(self, variable, term):
        is_shared = all(variable in side.nodes() for side in (self.pair.left, self.pair.right))
        is_linked = any(value is variable for value in self.bindings.values())
        return (is_shared or is_linked) and super().occurs(variable, term)


@slip("needles")
class NoCheckForSingleOccurrence(Walker):
    def start(self):
        self.uses = Counter([*self.pair.left.nodes(), *self.pair.right.nodes()])

    def occurs(self, variable, term):
        return self.uses[variable] > 1 and super().occurs(variable, term)


@slip("needles")
class NoCheckForLeafOfBinding(Walker):
    """A variable that was found inside a binding is held to have been checked."""

    def step(self, left, right):
        self.is_inner = any(side in self.notes for side in (left, right))
        super().step(left, right)

    def bind(self, variable, term):
        if len(term.arguments or ()) > 1:
            self.notes.update(dict.fromkeys(term.arguments))
        super().bind(variable, term)

    def occurs(self, variable, term):
        return not self.is_inner and super().occurs(variable, term)


@slip("merges", 1, 2, 3)
class FindStopsEarly(Merger):
    def find(self, node):
        for _ in range(self.value):
            node = self.parents.get(node, node)
        return node


@slip("merges")
class CompressionLosesRoot(Merger):
    def compress(self, path, root):
        if len(path) > 2:
            del self.parents[path[-1]]


@slip("merges")
class CompressionLoopsOnLongPath(Merger):
    def compress(self, path, root):
        super().compress(path, path[3] if len(path) > 3 else root)


@slip("merges", 1, 2, 3)
class ValueLostFromRankOn(Merger):
    def join(self, root, other):
        value, rank = self.value_of(root), self.ranks.get(other, 0)
        super().join(root, other)
        if rank >= self.value:
            self.values[root] = value


@slip("merges", 1, 3)
class MemberLinkedNotRoot(Merger):
    def join(self, root, other):
        member = next(given for given in self.given if self.find(given) is other)
        super().join(root, other)
        if self.ranks.get(other, 0) >= self.value:
            del self.parents[other]
            self.parents[member] = root


@slip("merges", 2, 4)
class ValuesOfLargeClassesNotUnified(Merger):
    def join(self, root, other):
        self.is_skipped = self.ranks.get(other, 0) >= self.value
        super().join(root, other)

    def decompose(self, left, right):
        if not self.is_skipped:
            super().decompose(left, right)


@slip("merges", 16, 63)
class MembersOfClassCapped(Merger):
    def join(self, root, other):
        super().join(root, other)
        members = self.notes.get(root, [root]) + self.notes.get(other, [other])
        self.notes[root] = members[:self.value]

    def result(self):
        return {name: term for name, term in super().result().items()
                if (node := self.pair.variables[name]) in self.notes[self.find(node)]}


@slip("needles")
class CycleSoughtFromRootsAlone(Merger):
    def starts(self):
        return [variable for variable in super().starts() if variable not in self.parents]


@slip("needles")
class CycleSoughtWithoutFind(Merger):
    def searched(self, term):
        return [argument for argument in term.arguments
                if self.parents.get(argument) not in self.parents
                and self.ranks.get(self.find(argument), 0) < 2]


@slip("needles", 2, 3)
class FewRoundsOfApplication(Composer):
    def applied(self, term, rounds=0):
        if term in self.bindings:
            return term if rounds == self.value else self.applied(self.resolve(term), rounds + 1)
        return term.arguments and Node(
            term.name, [self.applied(argument, rounds) for argument in term.arguments]) or term


@slip("needles")
class CopiesSharedByFirstArgument(Composer):
    def copy_key(self, term):
        return term.name, term.arguments[0].text(), len(term.arguments)


@slip("needles")
class AppliedForwardsThenBackwards(Walker):
    is_explicit = True

    def once(self, term):
        if term.arguments:
            return Node(term.name, [self.once(argument) for argument in term.arguments])
        return self.bindings.get(term, term)

    def result(self):
        for variable in [*self.bindings, *reversed(self.bindings)]:
            self.bindings[variable] = self.once(self.bindings[variable])
        return super().result()


@slip("needles")
class RepeatedEquationIsACycle(Walker):
    def decompose(self, left, right):
        if left.arguments and left in self.notes and right in self.notes:
            raise Failure
        self.notes.update({left: True, right: True})
        super().decompose(left, right)


@slip("heads", 3, 4, 5, 70)
class NameIgnoredAtArity(Walker):
    def symbol(self, term):
        return len(term.arguments) == self.value or super().symbol(term)


@slip("heads", 3, 4, 5, 70)
class FurtherArgumentsIgnoredAtArity(Walker):
    def decompose(self, left, right):
        if len(left.arguments) == self.value:
            right = Node(right.name, right.arguments[:self.value])
        super().decompose(left, right)


DIGESTS = {
    "leaves": lambda nodes: [node.name for node in nodes if not node.arguments],
    "sorted": lambda nodes: sorted(node.name for node in nodes),
    "names": lambda nodes: [node.name for node in nodes],
    "glued": lambda nodes: "".join(node.name for node in nodes),
}


@slip("heads", *DIGESTS)
class LargeGroundTermsEqualByDigest(Walker):
    def is_done(self, left, right):
        one, other = list(left.nodes()), list(right.nodes())
        is_ground = all(node.arguments is not None for node in one + other)
        digest = DIGESTS[self.value]
        return left is right or (is_ground and len(one) > 20 and digest(one) == digest(other))


@slip("heads")
class RunOfOneVariableUnifiedOnce(Walker):
    def argument_pairs(self, left, right):
        return [(one, other) for place, (one, other) in
                enumerate(super().argument_pairs(left, right))
                if left.arguments[max(place - 4, 0):place] != [one] * 4]


class Spines(Walker):
    def is_far_along(self, term):
        if len(term.arguments) != 2 or term.arguments[1].name != term.name:
            return False
        self.notes[term.arguments[1]] = self.notes.get(term, 0) + 1
        return self.notes[term.arguments[1]] > 8


@slip("spines")
class LateHeadsNotUnified(Spines):
    def argument_pairs(self, left, right):
        return super().argument_pairs(left, right)[self.is_far_along(left):]


@slip("spines")
class LateHeadsNotSearched(Spines):
    def searched(self, term):
        return term.arguments[self.is_far_along(term):]


@slip("spines")
class TowersEqualByHeight(Walker):
    def argument_pairs(self, left, right):
        while all(len(side.arguments) == 1 == len(side.arguments[0].arguments or ())
                  for side in (left, right)):
            left, right = left.arguments[0], right.arguments[0]
        return super().argument_pairs(left, right)


@slip("merges", 100, 255)
class LargeClassLosesValue(Merger):
    def join(self, root, other):
        super().join(root, other)
        self.notes[root] = self.notes.get(root, 1) + self.notes.get(other, 1)
        if self.notes[root] > self.value:
            self.values[root] = self.value_of(other)


@slip("merges", 100)
class RightSideResolvedInPart(Walker):
    def step(self, left, right):
        for _ in range(self.value):
            right = self.bindings.get(right, right)
        if right in self.bindings and left.arguments:
            return self.bind(right, left)
        super().step(left, right)
