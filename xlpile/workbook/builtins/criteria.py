"""COUNTIF and its kind."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from xlpile.cells import CLASSIC_ERRORS, Cell, CellError
from xlpile.text import workbook as say
from xlpile.workbook.addresses import ROW
from xlpile.workbook.builtins.aggregates import REDUCTIONS, alike, numbers_of
from xlpile.workbook.builtins.declaration import Condition, builtin, require, require_no_error
from xlpile.workbook.formulas.operators import ORDERINGS, text_order
from xlpile.workbook.formulas.values import (
    NotComputable,
    Range,
    Value,
    flat,
    number_in,
    significant,
    size_of,
)

Test = Callable[[Cell], bool]


@lru_cache(maxsize=1024)
def wildcards(text: str) -> re.Pattern[str]:
    """* is any text, ? any character, and ~ makes the next one plain."""
    pieces = [""]
    for piece in re.findall(r"~[*?~]|.", text, re.DOTALL):
        if piece == "*":
            pieces.append("")
        elif piece == "~":
            raise NotComputable(say.UNSUPPORTED_USE(name=f'"{text}"'))
        else:
            pieces[-1] += "." if piece == "?" else re.escape(piece[-1])
    # Each piece but the last is taken where it first fits, so that many stars cannot make the search explode.
    middle = "".join(f"(?>.*?{piece})" for piece in pieces[1:-1])
    return re.compile(pieces[0] + middle + (f".*{pieces[-1]}" if len(pieces) > 1 else ""), re.IGNORECASE | re.DOTALL)


def _operand(text: str) -> Cell:
    if text.upper() in ("TRUE", "FALSE"):
        return text.upper() == "TRUE"
    if text.upper() in CLASSIC_ERRORS:
        return CellError(text.upper())
    return text if (number := number_in(text)) is None else number


def _test(criterion: Cell) -> Test:
    sign = ""
    wanted: Cell = 0.0 if criterion is None else criterion
    if isinstance(criterion, str):
        sign = next((each for each in ("<=", ">=", "<>", "<", ">", "=") if criterion.startswith(each)), "")
        wanted = _operand(criterion[len(sign) :])
    if sign in ORDERINGS:
        if isinstance(wanted, CellError) or wanted == "":
            raise NotComputable(say.UNSUPPORTED_USE(name=f'"{criterion}"'))
        order = text_order if isinstance(wanted, str) else significant
        return lambda cell: type(cell) is type(wanted) and ORDERINGS[sign](order(cell), order(wanted))  # type: ignore[arg-type]
    equal = _equality(wanted, sign)
    return (lambda cell: not equal(cell)) if sign == "<>" else equal


def _equality(wanted: Cell, sign: str) -> Test:
    if wanted == "":
        return lambda cell: cell is None or (cell == "" and not sign)
    if isinstance(wanted, str):
        pattern = wildcards(wanted)
        return lambda cell: isinstance(cell, str) and pattern.fullmatch(cell) is not None
    if type(wanted) is not float:
        return lambda cell: type(cell) is type(wanted) and cell == wanted
    number = significant(wanted)

    def equal(cell: Cell) -> bool:
        if isinstance(cell, str) and sign != "<>":  # a number typed as text is equal, and yet also unequal
            cell = number_in(cell)
        return type(cell) is float and significant(cell) == number

    return equal


def _reduce(name: str, target: Value, conditions: Sequence[Condition]) -> float:
    require(conditions and len(conditions) % 2 == 0)
    ranges, tests = [target, *conditions[::2]], [_test(criterion) for criterion in conditions[1::2]]
    require_no_error(*ranges)
    require(all(isinstance(each, Range) for each in ranges) and len(set(map(size_of, ranges))) == 1)
    assert isinstance(target, Range)
    tested = alike(ranges[1:], reaching=target)
    height, width = size_of(tested[0])
    chosen: Sequence[int] = range(height * width)
    for test, cells in zip(tests, map(flat, tested), strict=True):
        chosen = [index for index in chosen if test(cells[index])]
    if name == "COUNT":
        past_the_data = math.prod(size_of(target)) - height * width
        return len(chosen) + (past_the_data if all(test(None) for test in tests) else 0)
    # Only the chosen cells are read, so a total may stand in the column that it adds up.
    values = [target.sheet.cells[target.area.corner + index // width * ROW + index % width] for index in chosen]
    return REDUCTIONS[name](numbers_of([values]))


def _sized_like(target: Value, tested: Value) -> Value:
    """SUMIF reads as many cells as it tests, whatever the size of the range that it is given."""
    return target.part(0, 0, *size_of(tested)) if isinstance(target, Range) else tested if target is None else target


@builtin("COUNTIF")
def countif(tested: Value, criterion: Cell) -> Value:
    return _reduce("COUNT", tested, [tested, criterion])


@builtin("SUMIF")
def sumif(tested: Value, criterion: Cell, target: Value = None) -> Value:
    return _reduce("SUM", _sized_like(target, tested), [tested, criterion])


@builtin("AVERAGEIF")
def averageif(tested: Value, criterion: Cell, target: Value = None) -> Value:
    return _reduce("AVERAGE", _sized_like(target, tested), [tested, criterion])


@builtin("COUNTIFS")
def countifs(*conditions: Condition) -> Value:
    return _reduce("COUNT", conditions[0] if conditions else None, conditions)


def _declare(name: str) -> None:
    @builtin(f"{name}IFS")
    def apply(target: Value, *conditions: Condition) -> Value:
        return _reduce(name, target, conditions)


for _name in ("SUM", "AVERAGE", "MIN", "MAX"):
    _declare(_name)
