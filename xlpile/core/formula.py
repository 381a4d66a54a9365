"""A formula is one line of text. That text gives the number, the array and the substituted line of the trace.

The language is Python arithmetic (`+ - * / **`, comparisons) with `pi` and these functions:

    cap(x, limit)      x, but no more than the source's limit      shown as MIN
    floor(x, limit)    x, but no less than the source's limit      shown as MAX
    cutoff(x, limit)   x, but 0 below the source's limit           shown as IF
    min, max, where(condition, a, b), sqrt, exp, ln

The first three are limits: a trace says when one governed, and a check tries the formula without it.
"""

from __future__ import annotations

import ast
import copy
import math
import re
from collections.abc import Callable, Collection, Mapping
from functools import cached_property, lru_cache
from types import CodeType
from typing import Any, TypeAlias

import numpy as np

from xlpile.core.ground import TOLERANCE
from xlpile.text import Text

# One number, or an array of them. numpy's annotations cannot follow arithmetic that serves both.
Num: TypeAlias = Any
# A formula as a function of its variables. A mapping passes through a step with less work than keywords do.
Compiled: TypeAlias = Callable[[Mapping[str, Num]], Num]

LIMITS = ("cap", "floor", "cutoff")
_NAME = re.compile(r"\b[^\W\d]\w*")


def _cutoff(value: Num, limit: Num) -> Num:
    return value * (value >= limit - TOLERANCE)


_COMMON = {"__builtins__": {}, "pi": math.pi, "cutoff": _cutoff, "sqrt": np.sqrt, "exp": np.exp, "ln": np.log}
ON_NUMBERS: dict[str, Any] = {
    **_COMMON,
    # Quicker than the built-ins, which accept any number of arguments.
    **dict.fromkeys(("cap", "min"), lambda first, second: second if second < first else first),
    **dict.fromkeys(("floor", "max"), lambda first, second: second if second > first else first),
    "where": lambda condition, yes, no: yes if condition else no,
}
ON_ARRAYS: dict[str, Any] = {
    **_COMMON,
    **dict.fromkeys(("cap", "min"), np.minimum),
    **dict.fromkeys(("floor", "max"), np.maximum),
    "where": np.where,
}


class Formula:
    """`symbol = text`, with its unit and the clause that it comes from."""

    def __init__(self, symbol: str, text: str, unit: str, label: Text, clause: Text) -> None:
        self.symbol = symbol
        self.text = text
        self.unit = unit
        self.label = label
        self.clause = clause

    @cached_property
    def tree(self) -> ast.expr:
        return ast.parse(self.text, mode="eval").body

    def on_numbers(self, **values: Num) -> Num:
        return self.for_numbers(values)

    def on_arrays(self, **values: Num) -> Num:
        return self.for_arrays(values)

    @cached_property
    def for_numbers(self) -> Compiled:
        return self.compiled(ON_NUMBERS)

    @cached_property
    def for_arrays(self) -> Compiled:
        return self.compiled(ON_ARRAYS)

    def compiled(self, functions: Mapping[str, Any]) -> Compiled:
        """Only the core's own text is ever compiled."""
        body = _NAME.sub(lambda name: name[0] if name[0] in functions else f"values[{name[0]!r}]", self.text)
        function: Compiled = eval(f"lambda values: {body}", dict(functions))
        return function

    @cached_property
    def limits(self) -> list[ast.Call]:
        return [
            node
            for node in ast.walk(self.tree)
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in LIMITS
        ]

    def without(self, limits: Collection[ast.Call]) -> Formula:
        """The same formula with some of its limits ignored."""
        return Formula(self.symbol, ast.unparse(unlimited(self.tree, limits)), self.unit, self.label, self.clause)


def unlimited(node: ast.expr, limits: Collection[ast.Call]) -> ast.expr:
    """A copy of `node` with each of `limits` replaced by the value that it limits."""
    places = {(call.col_offset, call.end_col_offset) for call in limits}

    class Lift(ast.NodeTransformer):
        def visit_Call(self, call: ast.Call) -> ast.expr:
            self.generic_visit(call)
            return call.args[0] if (call.col_offset, call.end_col_offset) in places else call

    lifted: ast.expr = Lift().visit(copy.deepcopy(node))
    return lifted


def evaluate(node: ast.expr, values: Mapping[str, Num]) -> Num:
    """The value of one part of a formula."""
    return eval(_code_of(node), ON_NUMBERS, values)


@lru_cache(maxsize=1024)
def _code_of(node: ast.expr) -> CodeType:
    return compile(ast.Expression(node), "<formula>", "eval")
