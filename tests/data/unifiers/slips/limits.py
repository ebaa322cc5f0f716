"""Counters that wrap, tables that fill up, and state that is kept between calls."""

from collections import Counter

from unifiers import Composer, Failure, Node, Walker, slip


@slip("counters", "from-0", "from-1", "skips-0")
class MarksInOneByte(Walker):
    def start(self):
        self.mark = 1 if self.value == "from-1" else 0

    def occurs(self, variable, term):
        self.mark = (self.mark + 1) % 256 or int(self.value == "skips-0")
        return super().occurs(variable, term)

    def is_new(self, term):
        is_new = self.notes.get(term, 0) != self.mark
        self.notes[term] = self.mark
        return is_new


@slip("counters", 255, 256)
class VariablesMarkedInOneByte(Walker):
    def occurs(self, variable, term):
        mark = self.notes["mark"] = self.notes.get("mark", 0) % self.value + 1
        agenda = [term]
        while agenda and (term := agenda.pop()) is not variable:
            if term not in self.bindings:
                agenda += term.arguments or ()
            elif self.notes.get(term) != mark:
                self.notes[term] = mark
                agenda.append(self.bindings[term])
        return term is variable


@slip("wide", 512)
class ArgumentsDropped(Walker):
    def argument_pairs(self, left, right):
        return super().argument_pairs(left, right)[:self.value]


@slip("counters", 0, 1)
class OccurrencesInOneByte(Walker):
    def start(self):
        self.uses = Counter([*self.pair.left.nodes(), *self.pair.right.nodes()])

    def occurs(self, variable, term):
        uses = self.uses[variable]
        return (uses == 1 or uses % 256 != self.value) and super().occurs(variable, term)


@slip("counters")
class HitsInOneByte(Walker):
    def occurs(self, variable, term):
        hits = sum(node is variable for node in term.nodes())
        return hits % 256 > 0 if hits else super().occurs(variable, term)


@slip("bulk", 1000, 4096, 10000)
class StepsLimited(Walker):
    def step(self, left, right):
        self.notes["steps"] = self.notes.get("steps", 0) + 1
        if self.notes["steps"] > self.value:
            raise Failure
        super().step(left, right)


@slip("bulk", 512, 1024)
class OccursGivesUp(Walker):
    def is_new(self, term):
        return len(self.seen) < self.value and super().is_new(term)


@slip("bulk", 512)
class AgendaDropsOverflow(Walker):
    def decompose(self, left, right):
        super().decompose(left, right)
        while len(self.agenda) > self.value:
            self.agenda.popleft()


@slip("bulk", 1024, orders=("forwards", "breadth"))
class LongAgendaDropsOverflow(AgendaDropsOverflow):
    pass


@slip("bulk", 1000, 1024)
class BindingsDropped(Walker):
    def bind(self, variable, term):
        if len(self.bindings) < self.value:
            super().bind(variable, term)


@slip("bulk", 1024)
class VariablesBeyondBitSet(Walker):
    def is_sought(self, variable, term):
        return term is variable and variable.number < self.value


@slip("bulk", 1024, 4096)
class NamesWrap(Walker):
    def prepare(self, term):
        if term.arguments is None:
            return term
        number = self.notes.setdefault(term.name, len(self.notes)) % self.value
        return Node(self.kept.setdefault((self.pair, number), term.name),
                    [self.prepare(argument) for argument in term.arguments])


@slip("bulk", 16384)
class NodesOverflow(Walker):
    def start(self):
        if self.pair.size > self.value:
            raise MemoryError


@slip("bulk", 5000)
class AnswerCutShort(Composer):
    def copy(self, term):
        copy = super().copy(term)
        size = sum(max(self.notes.get((argument,), 1), 1) for argument in copy.arguments) + 1
        self.notes[copy, ] = size
        return term if size > self.value else copy


@slip("bulk", 256, 1024)
class SymbolNumbersWrap(Walker):
    def start(self):
        for node in [*self.pair.left.nodes(), *self.pair.right.nodes()]:
            if node.arguments is not None:
                self.notes.setdefault(node.name, len(self.notes))

    def symbol(self, term):
        return self.notes[term.name] % self.value, len(term.arguments)


@slip("bulk", 4096)
class NamesForgottenWhenFull(Walker):
    def prepare(self, term):
        if term.arguments is None:
            return term
        if len(self.kept) == self.value:
            self.kept.clear()
        copy = Node(term.name, [])
        self.notes[copy] = self.kept.setdefault(term.name, copy)
        copy.arguments += map(self.prepare, term.arguments)
        return copy

    def symbol(self, term):
        return self.notes[term], len(term.arguments)


class Late(Walker):
    def is_late(self):
        return len(self.bindings) > 256 and self.pair.size > 600


@slip("late", "arity", "name")
class LateSymbolsHalfCompared(Late):
    def symbol(self, term):
        half = term.name if self.value == "arity" else (term.name[0], len(term.arguments))
        return half if self.is_late() else super().symbol(term)


@slip("late")
class LateOccursIgnoresBindings(Late):
    def occurs(self, variable, term):
        return variable in term.nodes() if self.is_late() else super().occurs(variable, term)


@slip("late")
class LateBindingOverwritten(Late):
    def step(self, left, right):
        if self.is_late() and left.arguments is None and right.arguments:
            return self.bind(left, right)
        super().step(left, right)


@slip("late")
class LateSelfBinding(Late):
    def is_done(self, left, right):
        return left is right and not self.is_late()


@slip("history", "name", "number", "number-skips-0")
class GenerationInOneByte(Walker):
    """The table is never cleared: an entry counts if it has this call's generation."""

    def slot(self, variable):
        return variable.name if self.value == "name" else variable.number

    def start(self):
        self.kept["now"] = (self.kept.get("now", 0) + 1) % 256 or int(self.value.endswith("0"))
        for variable in self.pair.variables.values():
            generation, term = self.kept.pop(self.slot(variable), (None, None))
            if generation == self.kept["now"]:
                self.bindings[variable] = term

    def bind(self, variable, term):
        super().bind(variable, term)
        if term.arguments == []:
            self.kept[self.slot(variable)] = self.kept["now"], term


@slip("repeats")
class LastAnswerConsumed(Walker):
    def answer(self, pair):
        key = pair.left.text(), pair.right.text()
        is_repeat = self.kept.get("last") == key
        self.kept["last"] = key
        return {} if is_repeat else super().answer(pair)


@slip("repeats", "shape", "left")
class LastAnswerReused(Walker):
    def answer(self, pair):
        sides = [pair.left] if self.value == "left" else [pair.left, pair.right]
        key = [node.number if node.arguments is None else node.name
               for side in sides for node in side.nodes()]
        if self.kept.get("key") != key:
            self.kept.update(key=key, answer=super().answer(pair))
        return self.kept["answer"]
