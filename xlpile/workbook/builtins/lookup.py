"""Finding a value in a table, and moving references about."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from xlpile.cells import LAST_COLUMN, LAST_ROW, Cell, column_letters
from xlpile.text import workbook as say
from xlpile.workbook.addresses import quoted
from xlpile.workbook.builtins.criteria import wildcards
from xlpile.workbook.builtins.declaration import Arrayed, builtin, require, require_no_error
from xlpile.workbook.formulas.operators import text_order
from xlpile.workbook.formulas.values import (
    NA,
    REF,
    Failed,
    NotComputable,
    Plain,
    Range,
    Ranges,
    Value,
    flat,
    rows_of,
    size_of,
    used_rows,
)


def _table(value: Value) -> tuple[int, int]:
    require_no_error(value)
    if isinstance(value, Ranges):
        raise NotComputable(say.NESTED_ARRAYS)
    return size_of(value)


def part(value: Value, down: int, right: int, height: int = 1, width: int = 1) -> Value:
    """Of a reference it is a reference, so that the table's other cells need not be computed."""
    if isinstance(value, Range):
        return value.part(down, right, height, width)
    rows = [row[right : right + width] for row in rows_of(value)[down : down + height]]
    return rows[0][0] if height == width == 1 else rows


def _cell(value: Value, down: int, right: int) -> Cell:
    return rows_of(part(value, down, right))[0][0]


def _line(value: Value) -> list[Cell]:
    require(1 in _table(value), NA)
    return flat(used_rows(value))


def _exact(wanted: Plain, cells: Sequence[Cell], *, wild: bool = True) -> int | None:
    """Unlike =, a lookup compares every bit of a number."""
    if isinstance(wanted, str):
        pattern = wildcards(wanted if wild else "".join(f"~{each}" if each in "*?~" else each for each in wanted))
        return next((at for at, cell in enumerate(cells) if isinstance(cell, str) and pattern.fullmatch(cell)), None)
    if wanted is None:
        return None
    return next((at for at, cell in enumerate(cells) if cell == wanted and type(cell) is type(wanted)), None)


def _ordered(wanted: Plain, cells: Sequence[Cell]) -> tuple[Any, list[tuple[Any, int]]]:
    """The value, and the cells of its type with their positions, in a form that can be compared."""
    wanted = 0.0 if wanted is None else wanted
    order: Any = text_order if isinstance(wanted, str) else float
    return order(wanted), [(order(cell), at) for at, cell in enumerate(cells) if type(cell) is type(wanted)]


def _approximate(wanted: Plain, cells: Sequence[Cell], *, descending: bool = False) -> int | None:
    """Excel searches by halves. The answer is given only if it does not depend on how the halves fall."""
    key, candidates = _ordered(wanted, cells)
    stages = [1 if cell == key else 0 if (cell < key) != descending else 2 for cell, _ in candidates]
    if stages != sorted(stages) or (descending and stages.count(1) > 1):
        raise NotComputable(say.UNSORTED)
    passed = len(stages) - stages.count(2)
    return candidates[passed - 1][1] if passed and wanted is not None else None


def _found(position: int | None) -> int:
    if position is None:
        raise Failed(NA)
    return position


@builtin("MATCH")
def match(wanted: Plain, values: Value, kind: float = 1) -> int:
    cells = _line(values)
    return 1 + _found(_approximate(wanted, cells, descending=kind < 0) if kind else _exact(wanted, cells))


@builtin("VLOOKUP", lifts="in array formulas")
def vlookup(wanted: Plain, table: Value, column: int, approximate: bool = True) -> Cell:
    height, width = _table(table)
    row = match(wanted, part(table, 0, 0, height, 1), approximate) - 1
    require(column > 0)
    require(column <= width, REF)
    return _cell(table, row, column - 1)


@builtin("HLOOKUP", lifts="in array formulas")
def hlookup(wanted: Plain, table: Value, row: int, approximate: bool = True) -> Cell:
    height, width = _table(table)
    column = match(wanted, part(table, 0, 0, 1, width), approximate) - 1
    require(row > 0)
    require(row <= height, REF)
    return _cell(table, row - 1, column)


@builtin("LOOKUP")
def lookup(wanted: Plain, keys: Arrayed, results: Arrayed = None) -> Cell:
    height, width = _table(keys)
    if results is None:
        return hlookup(wanted, keys, height) if width > height else vlookup(wanted, keys, width)
    if 1 not in (height, width) or sorted(_table(results)) != sorted((height, width)):
        raise NotComputable(say.UNSUPPORTED_USE(name="LOOKUP"))
    position = match(wanted, keys) - 1
    return _cell(results, position, 0) if size_of(results)[1] == 1 else _cell(results, 0, position)


def _position(wanted: Plain, values: Value, match_mode: int, search_mode: int | None) -> int | None:
    require(1 in _table(values) and match_mode in (-1, 0, 1, 2))
    if wanted is None or search_mode not in (None, 1, -1):
        raise NotComputable(say.UNSUPPORTED_USE(name="XLOOKUP, XMATCH"))
    cells = _line(values)[:: search_mode or 1]
    found = _exact(wanted, cells, wild=match_mode == 2)
    if found is None and match_mode in (-1, 1):
        if any(cell is not None and type(cell) is not type(wanted) for cell in cells):
            raise NotComputable(say.UNSUPPORTED_USE(name="XLOOKUP, XMATCH"))
        key, candidates = _ordered(wanted, cells)
        beyond = [each for each in candidates if (each[0] > key) == (match_mode == 1)]
        found = (min if match_mode == 1 else max)(beyond, key=lambda each: each[0], default=(key, None))[1]
    return len(cells) - 1 - found if found is not None and search_mode == -1 else found


@builtin("XMATCH")
def xmatch(wanted: Plain, values: Arrayed, match_mode: int = 0, search_mode: int | None = None) -> int:
    return 1 + _found(_position(wanted, values, match_mode, search_mode))


@builtin("XLOOKUP")
def xlookup(
    wanted: Plain,
    keys: Arrayed,
    results: Arrayed,
    otherwise: Value = None,
    match_mode: int = 0,
    search_mode: int | None = None,
) -> Value:
    (key_height, key_width), (height, width) = _table(keys), _table(results)
    down = key_width == 1 and key_height == height
    require(down or key_width == width)
    position = _position(wanted, keys, match_mode, search_mode)
    if position is None:
        return NA if otherwise is None else otherwise
    return part(results, position, 0, 1, width) if down else part(results, 0, position, height, 1)


@builtin("INDEX", lifts="in array formulas")
def index(table: Arrayed, row: int, *more: int) -> Value:
    height, width = _table(table)
    if not more and height == 1:
        row, more = 1, (row,)
    column = more[0] if more else 0
    # With no column, Excel treats a reference and an array differently.
    if len(more) > 1 or (not more and width > 1 and isinstance(table, Range)) or (height == 1 < row and not column):
        raise NotComputable(say.UNSUPPORTED_USE(name="INDEX"))
    require(row >= 0 and column >= 0)
    require(row <= height and column <= width, REF)
    return part(table, max(row - 1, 0), max(column - 1, 0), 1 if row else height, 1 if column else width)


@builtin("OFFSET", lifts="never")
def offset(start: Value, down: int, right: int, height: int | None = None, width: int | None = None) -> Value:
    old_height, old_width = _table(start)
    require(isinstance(start, Range))
    assert isinstance(start, Range)
    height, width = old_height if height is None else height, old_width if width is None else width
    if height < 0 or width < 0:
        raise NotComputable(say.UNSUPPORTED_USE(name="OFFSET"))
    moved = start.part(down, right, height, width)
    _, top, left, bottom, last = moved.area
    require(1 <= top <= bottom <= LAST_ROW and 1 <= left <= last <= LAST_COLUMN, REF)
    return moved


@builtin("ROWS")
def rows(table: Arrayed) -> int:
    return _table(table)[0]


@builtin("COLUMNS")
def columns(table: Arrayed) -> int:
    return _table(table)[1]


@builtin("ADDRESS")
def address(row: int, column: int, fixing: int | None = None, a1: bool | None = None, sheet: str | None = None) -> str:
    if a1 is False or sheet == "":
        raise NotComputable(say.UNSUPPORTED_USE(name="ADDRESS"))
    require(0 < row <= LAST_ROW and 0 < column <= LAST_COLUMN and fixing in (None, 1, 2, 3, 4))
    cell = "$" * (fixing in (None, 1, 3)) + column_letters(column) + "$" * (fixing in (None, 1, 2)) + str(row)
    return f"{quoted(sheet)}!{cell}" if sheet else cell
