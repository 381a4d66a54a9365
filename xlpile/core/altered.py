"""A calculation with one thing done wrong, as a hand calculation might do it."""

from __future__ import annotations

import ast
from collections.abc import Callable, Collection

from xlpile.core.formula import ON_NUMBERS, Formula, Num
from xlpile.core.work import Governing, Work, governing_limits

Afterwards = Callable[[Formula, float], float]


class LimitsWatched(Work):
    """The right calculation, noting each limit that governs."""

    plain = False

    def __init__(self) -> None:
        self.governing: list[Governing] = []

    def step(self, formula: Formula, /, **values: Num) -> Num:
        self.governing += governing_limits(formula, values)
        return formula.for_numbers(values)


class AlteredWork(Work):
    """Ignores some limits, takes another value for π, or changes steps' results `afterwards`."""

    plain = False

    def __init__(
        self, ignored: Collection[ast.Call] = (), pi: float | None = None, afterwards: Afterwards | None = None
    ) -> None:
        self._ignored = ignored
        self._pi = pi
        self._afterwards = afterwards

    def step(self, formula: Formula, /, **values: Num) -> Num:
        if ignored := [call for call in formula.limits if call in self._ignored]:
            formula = formula.without(ignored)
        compute = formula.for_numbers if self._pi is None else formula.compiled(ON_NUMBERS | {"pi": self._pi})
        result = compute(values)
        return self._afterwards(formula, result) if self._afterwards else result
