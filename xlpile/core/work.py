"""Every calculation runs through a `Work`, which decides what a step costs and leaves behind.

`Work` computes one case and keeps nothing, `ArrayWork` computes many at once, `TracedWork` writes one case down.
A method is written once against this interface.
"""

from __future__ import annotations

import ast
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from xlpile.core import notation, short_arrays
from xlpile.core.errors import PileError
from xlpile.core.formula import Formula, Num, evaluate, unlimited
from xlpile.core.ground import TOLERANCE
from xlpile.core.trace import Shown, Step, Table, Trace
from xlpile.text import Text
from xlpile.text import trace as say


class Work:
    tracing = False  # guard whatever is worked out only to be shown
    plain = True  # results may be cached, since steps are neither recorded nor altered

    def step(self, formula: Formula, /, **values: Num) -> Num:
        return formula.for_numbers(values)

    def require(self, holds: Any, code: str, reason: Text, /, **values: object) -> None:
        """No answer where `holds` is false."""
        if not holds:
            raise PileError(code, reason(**values))

    def where(self, condition: Any, yes: Num, no: Num) -> Num:
        return yes if condition else no

    def least(self, first: Num, second: Num) -> Num:
        return second if second < first else first

    def most(self, first: Num, second: Num) -> Num:
        return second if second > first else first

    def anywhere(self, condition: Any) -> bool:
        return bool(condition)

    def within(self, condition: Any) -> Work:
        """For a branch entered under `anywhere(condition)`: what it requires binds only those cases."""
        return self

    def value(
        self,
        symbol: str,
        label: Text,
        value: Any,
        unit: str = "",
        clause: Text | None = None,
        *,
        formula: str = "",
        substituted: str = "",
    ) -> Any:
        """Show, and hand back, a value that no `Formula` gives: one looked up, chosen, fitted or summed."""
        return value

    def remark(self, text: Text, /, **values: object) -> None:
        """Add to the last step: which row was read, or which decision of ours acted."""

    def relabel(self, label: Text, /, **values: object) -> None:
        """Say what the last step was for, where one formula serves many layers."""

    def note(self, applies: Any, text: Text, /, **values: object) -> None:
        """Something about this case that the engineer should look at."""

    def state(self, text: Text, /, **values: object) -> None:
        """Something that holds for every call of the method."""

    def default(self, name: str, used: Shown) -> None:
        """What stood in for an argument or option that was not given."""

    def table(self, name: str, title: Text, header: Sequence[Text], rows: Sequence[Sequence[Shown]]) -> None:
        """A table of the working, such as the layers along the shaft."""


PLAIN = Work()


class ArrayWork(Work):
    """Many cases at once. A case with no answer is marked and carried along; running it alone gives its reason."""

    def __init__(self) -> None:
        self.conditions: list[Any] = []  # those that some case does not meet

    def step(self, formula: Formula, /, **values: Num) -> Num:
        return formula.for_arrays(values)

    def require(self, holds: Any, code: str, reason: Text, /, **values: object) -> None:
        if holds is not True and short_arrays.occurs(holds, False):
            self.conditions.append(holds)

    def where(self, condition: Any, yes: Num, no: Num) -> Num:
        return short_arrays.where(condition, yes, no)

    def least(self, first: Num, second: Num) -> Num:
        return np.minimum(first, second)

    def most(self, first: Num, second: Num) -> Num:
        return np.maximum(first, second)

    def anywhere(self, condition: Any) -> bool:
        return short_arrays.occurs(condition, True)

    def within(self, condition: Any) -> Work:
        return _Branch(self, condition)


class _Branch(ArrayWork):
    def __init__(self, whole: Work, condition: Any) -> None:
        self._whole = whole
        self._condition = condition

    def require(self, holds: Any, code: str, reason: Text, /, **values: object) -> None:
        self._whole.require(holds | np.logical_not(self._condition), code, reason)


class Governing(NamedTuple):
    """A limit that changed a value."""

    formula: Formula
    call: ast.Call
    unlimited: float
    limit: float

    def describe(self, texts: Mapping[str, Text]) -> Text:
        """`texts` has a sentence for each kind of limit."""
        kind, what = _limit_in_words(self.formula, self.call)
        return texts[kind](what=what, value=self.unlimited, limit=self.limit)


@lru_cache(maxsize=256)
def _limit_in_words(formula: Formula, call: ast.Call) -> tuple[str, str]:
    """The kind of a limit, and what it limits."""
    limited = unlimited(call.args[0], formula.limits)
    whole = call is formula.tree and not isinstance(limited, ast.Name)
    return ast.unparse(call.func), notation.symbol(formula.symbol) if whole else notation.in_symbols(limited)


def governing_limits(formula: Formula, values: dict[str, Num]) -> list[Governing]:
    found = []
    for call in formula.limits:
        free, limit = (float(evaluate(argument, values)) for argument in call.args)
        if abs(evaluate(call, values) - free) > TOLERANCE * max(1.0, abs(limit)):
            found.append(Governing(formula, call, free, limit))
    return found


class TracedWork(Work):
    tracing = True
    plain = False

    def __init__(self, trace: Trace) -> None:
        self.trace = trace

    def step(self, formula: Formula, /, **values: Num) -> Num:
        result = formula.for_numbers(values)
        self.trace.steps.append(
            Step(
                formula.symbol,
                formula.label,
                formula.clause,
                notation.in_symbols(formula.tree),
                notation.with_numbers(formula, values, float(result)),
                float(result),
                formula.unit,
                tuple(limit.describe(say.GOVERNS) for limit in governing_limits(formula, values)),
            )
        )
        return result

    def value(
        self,
        symbol: str,
        label: Text,
        value: Any,
        unit: str = "",
        clause: Text | None = None,
        *,
        formula: str = "",
        substituted: str = "",
    ) -> Any:
        shown = value if isinstance(value, str | Text) else float(value)
        self.trace.steps.append(Step(symbol, label, clause, formula, substituted, shown, unit))
        return value

    def remark(self, text: Text, /, **values: object) -> None:
        last = self.trace.steps[-1]
        self.trace.steps[-1] = last._replace(remarks=(*last.remarks, _filled(text, values)))

    def relabel(self, label: Text, /, **values: object) -> None:
        self.trace.steps[-1] = self.trace.steps[-1]._replace(label=_filled(label, values))

    def note(self, applies: Any, text: Text, /, **values: object) -> None:
        if applies and (note := _filled(text, values)) not in self.trace.notes:
            self.trace.notes.append(note)

    def state(self, text: Text, /, **values: object) -> None:
        if (statement := _filled(text, values)) not in self.trace.statements:
            self.trace.statements.append(statement)

    def default(self, name: str, used: Shown) -> None:
        self.trace.defaults[name] = used

    def table(self, name: str, title: Text, header: Sequence[Text], rows: Sequence[Sequence[Shown]]) -> None:
        self.trace.tables.append(Table(name, title, header, rows))


def _filled(text: Text, values: dict[str, object]) -> Text:
    return text(**values) if values else text
