"""Logical functions, and those that ask what a value is."""

from __future__ import annotations

from collections.abc import Sequence

from xlpile.cells import ERROR_TYPES, Cell, CellError
from xlpile.workbook.builtins.aggregates import cells_of
from xlpile.workbook.builtins.declaration import builtin, require
from xlpile.workbook.formulas.values import GAP, NA, Plain, Range, Ranges, Value, to_logical


def _logicals(values: Sequence[Value]) -> list[bool]:
    found = [
        to_logical(cell) for cell, direct in cells_of(values) if direct or not (cell is None or isinstance(cell, str))
    ]
    require(found)
    return found


@builtin("AND")
def and_(*values: Value) -> bool:
    return all(_logicals(values))


@builtin("OR")
def or_(*values: Value) -> bool:
    return any(_logicals(values))


@builtin("XOR")
def xor(*values: Value) -> bool:
    return sum(_logicals(values)) % 2 == 1


@builtin("NOT")
def not_(value: bool) -> bool:
    return not value


builtin("TRUE")(lambda: True)
builtin("FALSE")(lambda: False)
builtin("NA")(lambda: GAP)


@builtin("ISBLANK")
def isblank(cell: Cell) -> bool:
    return cell is None


@builtin("ISNUMBER")
def isnumber(cell: Cell) -> bool:
    return isinstance(cell, float)


@builtin("ISTEXT")
def istext(cell: Cell) -> bool:
    return isinstance(cell, str)


@builtin("ISNONTEXT")
def isnontext(cell: Cell) -> bool:
    return not isinstance(cell, str)


@builtin("ISLOGICAL")
def islogical(cell: Cell) -> bool:
    return isinstance(cell, bool)


@builtin("ISERROR")
def iserror(cell: Cell) -> bool:
    return isinstance(cell, CellError)


@builtin("ISERR")
def iserr(cell: Cell) -> bool:
    return isinstance(cell, CellError) and cell != NA


@builtin("ISNA")
def isna(cell: Cell) -> bool:
    return cell == NA


@builtin("ISREF")
def isref(value: Value) -> bool:
    return isinstance(value, Range | Ranges)


@builtin("ISEVEN", lifts="never")
def iseven(number: int) -> bool:
    return number % 2 == 0


@builtin("ISODD", lifts="never")
def isodd(number: int) -> bool:
    return number % 2 == 1


@builtin("ERROR.TYPE")
def error_type(cell: Cell) -> int | CellError:
    return ERROR_TYPES.get(cell.code, NA) if isinstance(cell, CellError) else NA


@builtin("N", lifts="never")
def n(value: Plain) -> float:
    return 0.0 if isinstance(value, str) else float(value or 0)


@builtin("T", lifts="never")
def t(value: Plain) -> str:
    return value if isinstance(value, str) else ""
