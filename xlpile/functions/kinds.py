"""The kinds of argument, each with its valid values."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from xlpile.cells import CellError, as_number, is_blank
from xlpile.core.errors import NUM, VALUE, PileError
from xlpile.core.names import fold
from xlpile.core.pwri.methods import METHOD_NAMES, method_named
from xlpile.core.short_arrays import at_least, at_most
from xlpile.core.soil import soil_class
from xlpile.functions.declaration import Argument, Kind
from xlpile.functions.ranges import as_rows
from xlpile.text import Text, joined, show
from xlpile.text import arguments as say


def upstream(error: CellError, argument: Argument) -> PileError:
    """An error in an argument passes through, with its own reason if it has one."""
    return PileError(error.code, error.reason or say.UPSTREAM(name=argument.name, code=error.code))


class Number(Kind):
    """From `minimum` (or anything `above` it) to `maximum`. The hints say what a value past either end looks like."""

    name = "number"
    annotation = "Numbers"

    def __init__(
        self,
        *,
        minimum: float = -math.inf,
        above: float | None = None,
        maximum: float = math.inf,
        too_small: Text | None = None,
        too_large: Text | None = None,
    ) -> None:
        self.minimum = minimum if above is None else above
        self.open_below = above is not None
        self.maximum = maximum
        self.too_small = too_small
        self.too_large = too_large
        self._lowest = max(math.nextafter(self.minimum, math.inf) if self.open_below else minimum, -1e300)
        self._highest = min(maximum, 1e300)

    def accepts(self, numbers: Any) -> Any:
        return at_least(numbers, self._lowest) & at_most(numbers, self._highest)

    def convert(self, given: Any, argument: Argument) -> float:
        if type(given) is float and self._lowest <= given <= self._highest:
            return given
        number = as_number(given)
        if number is None:
            raise PileError(VALUE, say.NOT_A_NUMBER(name=argument.name, given=given))
        if not self.accepts(number):
            hint = self.too_large if number > self._highest else self.too_small if number > 0 else None
            reason = say.OUT_OF_RANGE(
                name=argument.name, value=number, valid=self.valid(argument.unit), hint=hint or say.MEND
            )
            raise PileError(NUM, reason)
        return number

    def valid(self, unit: str) -> Text:
        ends = ((say.ABOVE if self.open_below else say.AT_LEAST, self.minimum), (say.AT_MOST, self.maximum))
        bounds = [text(value=float(end), unit=unit and f" {unit}") for text, end in ends if math.isfinite(end)]
        return joined(bounds) if bounds else say.ANY_NUMBER

    def describe(self) -> dict[str, Any]:
        bounds = {"above" if self.open_below else "minimum": self.minimum, "maximum": self.maximum}
        return {key: value for key, value in bounds.items() if math.isfinite(value)}


class Strength(Number):
    """In kN/m², where 0 is "not measured". No soil is weaker than `weakest`: such a value is in N/mm² or kgf/cm²."""

    def __init__(self, weakest: float) -> None:
        super().__init__(minimum=0, maximum=20_000)
        self.weakest = weakest

    def accepts(self, numbers: Any) -> Any:
        return super().accepts(numbers) & ((numbers == 0) | (numbers >= self.weakest))

    def convert(self, given: Any, argument: Argument) -> float:
        number = given if type(given) is float else as_number(given)
        if number is not None and 0 < number < self.weakest:
            raise PileError(NUM, say.TOO_WEAK(name=argument.name, value=number, hint=say.LOOKS_LIKE_MN))
        return super().convert(given, argument)

    def valid(self, unit: str) -> Text:
        return say.ZERO_OR(valid=Number(minimum=self.weakest, maximum=self.maximum).valid(unit))

    def describe(self) -> dict[str, Any]:
        return super().describe() | {"minimum_nonzero": self.weakest}


class Label(Kind):
    """Any text, or a number that serves as a name."""

    name = "text"
    annotation = "Names"

    def convert(self, given: Any, argument: Argument) -> Any:
        return f"{given:.15g}" if isinstance(given, float) else show(given, "en")


class Choice(Label):
    """One of some names: `{value: its other names}`."""

    name = "choice"

    def __init__(self, names: Mapping[str, Sequence[str]]) -> None:
        self.names = names
        self._by_name = {fold(name): value for value, others in names.items() for name in (value, *others)}

    def convert(self, given: Any, argument: Argument) -> Any:
        name = super().convert(given, argument)
        if (value := self._by_name.get(fold(name))) is None:
            raise PileError(VALUE, say.UNKNOWN_NAME(name=argument.name, given=name, valid=self.listed()))
        return value

    def show(self, value: str) -> str | Text:
        others = self.names.get(value)
        return Text(others[0], value) if others else value

    def listed(self) -> list[str]:
        return [f"{value} ({others[0]})" if others else value for value, others in self.names.items()]

    def describe(self) -> dict[str, Any]:
        return {"choices": {value: list(others) for value, others in self.names.items()}}


class Flag(Choice):
    annotation = "Names | bool"

    def __init__(self) -> None:
        super().__init__(
            {"yes": ("はい", "true", "1", "あり", "する", "○"), "no": ("いいえ", "false", "0", "なし", "しない", "×")}
        )

    def convert(self, given: Any, argument: Argument) -> bool:
        return bool(super().convert(given, argument) == "yes")


class Method(Choice):
    def __init__(self) -> None:
        super().__init__(METHOD_NAMES)

    def convert(self, given: Any, argument: Argument) -> str:
        return method_named(given if type(given) is str else Label.convert(self, given, argument))


class Soil(Choice):
    """A class, or a name from a log that the rules can class."""

    def __init__(self) -> None:
        super().__init__({"clay": ("粘性土",), "sand": ("砂", "砂質土"), "gravel": ("砂れき", "砂礫")})

    def convert(self, given: Any, argument: Argument) -> Any:
        if isinstance(given, str) and (soil := soil_class(given)) != "unknown":
            return soil
        return super().convert(given, argument)


class Series(Kind):
    """One column or row of numbers, as an array. Blanks may only trail, so that paired series stay in step."""

    name = "series"
    annotation = "Numbers"
    whole = True

    def __init__(self, each: Number) -> None:
        self.each = each

    def convert(self, given: Any, argument: Argument) -> Any:
        rows = as_rows(given, argument.name)
        if len(rows) > 1 and len(rows[0]) > 1:
            raise PileError(VALUE, say.NOT_ONE_COLUMN(name=argument.name))
        return self._numbers([[cell] for row in rows for cell in row], argument)[:, 0]

    def _numbers(self, rows: Sequence[Sequence[Any]], argument: Argument) -> Any:
        count = len(rows)
        while count and all(map(is_blank, rows[count - 1])):
            count -= 1
        if not count:
            raise PileError(VALUE, say.REQUIRED(name=argument.name, help=argument.help))
        return np.array([[self._number(cell, at, argument) for cell in row] for at, row in enumerate(rows[:count], 1)])

    def _number(self, cell: Any, position: int, argument: Argument) -> float:
        try:
            if isinstance(cell, CellError):
                raise upstream(cell, argument)
            if is_blank(cell):
                raise PileError(VALUE, say.GAP(name=argument.name))
            return self.each.convert(cell, argument)
        except PileError as error:
            raise PileError(error.code, say.AT_ITEM(position=position, reason=error.reason)) from None

    def describe(self) -> dict[str, Any]:
        return self.each.describe()


class SparseSeries(Series):
    """A series that keeps its blanks, as NaN, so that a result lines up with its range."""

    def _numbers(self, rows: Sequence[Sequence[Any]], argument: Argument) -> Any:
        if not rows:
            raise PileError(VALUE, say.REQUIRED(name=argument.name, help=argument.help))
        cells = enumerate((cell for (cell,) in rows), 1)
        return np.array([[math.nan if is_blank(cell) else self._number(cell, at, argument)] for at, cell in cells])


class Points(Series):
    """Two columns with no header, as an array of rows."""

    name = "points"
    annotation = "Table"

    def convert(self, given: Any, argument: Argument) -> Any:
        rows = as_rows(given, argument.name)
        if any(len(row) != 2 for row in rows):
            raise PileError(VALUE, say.NOT_TWO_COLUMNS(name=argument.name))
        return self._numbers(rows, argument)


class GroundTable(Kind):
    """`layers` or `spt`. The two are read together, when the arguments are bound."""

    name = "table"
    annotation = "Table"
    whole = True

    def convert(self, given: Any, argument: Argument) -> Any:
        return as_rows(given, argument.name)


class Raw(Kind):
    """Left as it came, errors included."""

    name = "any"
    annotation = "object"
    whole = True

    def convert(self, given: Any, argument: Argument) -> Any:
        return given
