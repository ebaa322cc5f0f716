"""nltk.inference.resolution.most_general_unification as an outside unifier.

Terms are built as NLTK's own parser builds them, one argument at a time. Its substitute_bindings
follows bindings, so they are read as triangular.
"""

from functools import reduce
from importlib import import_module
from typing import Any

from serving import Library, serve

logic = import_module("nltk.sem.logic")
resolution = import_module("nltk.inference.resolution")


def unify(left: Any, right: Any) -> Any:
    try:
        return resolution.most_general_unification(left, right)
    except resolution.BindingException:
        return None


serve(Library(
    variable=lambda name: logic.IndividualVariableExpression(logic.Variable(name)),
    symbol=lambda name, arguments: reduce(
        logic.ApplicationExpression, arguments, logic.ConstantExpression(logic.Variable(name))),
    unify=unify,
    bindings=lambda result: {variable.name: value for variable, value in result.d.items()},
))
