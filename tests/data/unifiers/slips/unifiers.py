"""Three right unifiers, in small steps that a slip can replace, and the table of slips."""

from collections import deque

ORDERS = ("forwards", "backwards", "breadth")
SLIPS = {}


def slip(part, *values, orders=ORDERS):
    """Lists a faulty unifier, once for each value, with the part of the suite aimed at it."""
    def enter(unifier):
        for value in values or [None]:
            name = unifier.__name__ + ("" if value is None else f"-{value}")
            assert name not in SLIPS
            SLIPS[name] = type(name, (unifier,), {"part": part, "value": value, "orders": orders})
        return unifier
    return enter


class Failure(Exception):
    pass


class Node:
    """A variable has no list of arguments, and one node for all its occurrences."""
    __slots__ = ("name", "arguments", "number")

    def __init__(self, name, arguments=None, number=-1):
        self.name = name
        self.arguments = arguments
        self.number = number

    def json(self):
        if self.arguments is None:
            return self.name
        return [self.name] + [argument.json() for argument in self.arguments]

    def text(self):
        if not self.arguments:
            return self.name
        return f"{self.name}({','.join(argument.text() for argument in self.arguments)})"

    def nodes(self):
        agenda = [self]
        while agenda:
            node = agenda.pop()
            yield node
            agenda += reversed(node.arguments or ())


class Pair:
    """Variables and other nodes are numbered apart, in the order of reading."""

    def __init__(self, sides):
        self.variables = {}
        self.size = 0
        self.left, self.right = map(self.read, sides)

    def read(self, term):
        if isinstance(term, str):
            if term not in self.variables:
                self.variables[term] = Node(term, None, len(self.variables))
            return self.variables[term]
        self.size += 1
        node = Node(term[0], [], self.size - 1)
        node.arguments += map(self.read, term[1:])
        return node


class Walker:
    """Robinson's algorithm with an agenda, and bindings that are followed where they are met."""
    is_explicit = False

    def __init__(self, order):
        self.order = order
        self.kept = {}  # from one call to the next

    def answer(self, pair):
        self.pair = pair
        self.bindings = {}
        self.notes = {}
        self.start()
        try:
            self.solve(self.prepare(pair.left), self.prepare(pair.right))
            return self.result()
        except Failure:
            return None

    def start(self):
        pass

    def prepare(self, term):
        return term

    def solve(self, left, right):
        self.agenda = deque([(left, right)])
        for _ in range(100 * (self.pair.size + 10)):
            if not self.agenda:
                return
            self.step(*(self.agenda.popleft() if self.order == "breadth" else self.agenda.pop()))
        raise RecursionError

    def step(self, left, right):
        left, right = self.resolve(left), self.resolve(right)
        if self.is_done(left, right):
            return
        if left.arguments is None:
            self.bind(left, right)
        elif right.arguments is None:
            self.bind(right, left)
        else:
            self.decompose(left, right)

    def is_done(self, left, right):
        return left is right

    def resolve(self, term):
        for _ in range(len(self.bindings) + 1):
            if term not in self.bindings:
                return term
            term = self.bindings[term]
        raise RecursionError

    def symbol(self, term):
        return term.name, len(term.arguments)

    def decompose(self, left, right):
        if self.symbol(left) != self.symbol(right):
            raise Failure
        pairs = self.argument_pairs(left, right)
        self.agenda += reversed(pairs) if self.order == "forwards" else pairs

    def argument_pairs(self, left, right):
        return list(zip(left.arguments, right.arguments))

    def bind(self, variable, term):
        if term.arguments and self.occurs(variable, term):
            raise Failure
        self.bindings[variable] = term

    def occurs(self, variable, term):
        self.seen = set()
        agenda = [term]
        while agenda:
            term = self.resolve(agenda.pop())
            if self.is_sought(variable, term):
                return True
            if term.arguments and self.is_new(term):
                agenda += self.searched(term)
        return False

    def is_sought(self, variable, term):
        return term is variable

    def is_new(self, term):
        return term not in self.seen and not self.seen.add(term)

    def searched(self, term):
        return term.arguments

    def result(self):
        return {variable.name: term for variable, term in self.bindings.items()}


class Merger(Walker):
    """Huet's algorithm: union by rank with path compression, and one late search for a cycle."""

    def start(self):
        self.parents = {}
        self.ranks = {}
        self.values = {}

    def find(self, node):
        path = []
        while node in self.parents:
            path.append(node)
            node = self.parents[node]
            if len(path) > len(self.parents):
                raise RecursionError
        self.compress(path, node)
        return node

    def compress(self, path, root):
        self.parents.update(dict.fromkeys(path, root))

    def value_of(self, root):
        return self.values.get(root, None if root.arguments is None else root)

    def step(self, left, right):
        self.given = left, right
        left, right = self.find(left), self.find(right)
        if left is not right:
            values = self.value_of(left), self.value_of(right)
            if self.ranks.get(left, 0) < self.ranks.get(right, 0):
                left, right = right, left
            self.join(left, right)
            if all(values):
                self.decompose(*values)

    def join(self, root, other):
        self.parents[other] = root
        self.ranks[root] = max(self.ranks.get(root, 0), self.ranks.get(other, 0) + 1)
        self.values[root] = self.value_of(root) or self.value_of(other)

    def result(self):
        for variable in self.pair.variables.values():
            root = self.find(variable)
            if (value := self.value_of(root) or root) is not variable:
                self.bindings[variable] = value
        self.states = {}
        for variable in self.starts():
            self.visit(variable)
        return super().result()

    def starts(self):
        return self.pair.variables.values()

    def visit(self, node):
        root = self.find(node)
        if self.states.get(root) == "open":
            raise Failure
        if root not in self.states and (value := self.value_of(root)):
            self.states[root] = "open"
            for argument in self.searched(value):
                self.visit(argument)
            self.states[root] = "done"


class Composer(Walker):
    """Its answer is explicit: the bindings are applied to each other at the end."""
    is_explicit = True

    def result(self):
        return {name: self.applied(term) for name, term in super().result().items()}

    def applied(self, term):
        term = self.resolve(term)
        if not term.arguments:
            return term
        key = self.copy_key(term)
        if key not in self.notes:
            self.notes[key] = self.copy(term)
        return self.notes[key]

    def copy_key(self, term):
        return term

    def copy(self, term):
        return Node(term.name, [self.applied(argument) for argument in term.arguments])
