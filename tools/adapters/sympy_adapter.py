"""sympy.unify.core.unify as an outside unifier. Its bindings are meant to be followed."""

from importlib import import_module

from serving import Library, serve

core = import_module("sympy.unify.core")

serve(Library(
    variable=core.Variable,
    symbol=lambda name, arguments: core.Compound(name, tuple(arguments)),
    unify=lambda left, right: next(core.unify(left, right, {}), None),
    bindings=lambda result: {variable.arg: value for variable, value in result.items()},
))
