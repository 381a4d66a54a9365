"""Compiling what points at cells: A1 references, table parts and the range operators."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from xlpile.cells import LAST_COLUMN, LAST_ROW, CellError
from xlpile.text import workbook as say
from xlpile.workbook.addresses import ROW, Area
from xlpile.workbook.contents import Table
from xlpile.workbook.formulas.tokens import Bound
from xlpile.workbook.formulas.tree import Reference, TablePart
from xlpile.workbook.formulas.values import NULL, REF, VALUE, Code, NotComputable, Range, Ranges, Value

if TYPE_CHECKING:
    from xlpile.workbook.calculation import LiveSheet

# In a list, a plain column's name needs no brackets: XlsxWriter stores [@a] as [[#This Row],a].
_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]|([^\[\],:]+)", re.DOTALL)


def sheets_named(prefix: str, home: LiveSheet) -> list[LiveSheet]:
    calculation = home.calculation
    prefix = prefix.removeprefix("[0]")
    if not prefix:
        return [home]
    names = list(calculation.sheets)
    ends = prefix.lower().split(":")
    if not set(ends) <= set(names):
        raise NotComputable(say.OTHER_BOOK(file=calculation.contents.linked_file(prefix)))
    first, last = sorted((names.index(ends[0]), names.index(ends[-1])))
    return [calculation.sheets[name] for name in names[first : last + 1]]


def area_at(sheet: str, edges: Sequence[Bound], at: int) -> Area:
    """A relative reference in a defined name wraps around the sheet's edges."""
    row, column = divmod(at, ROW)
    top, bottom = sorted((row + n - 1) % LAST_ROW + 1 if relative else n for n, relative in edges[::2])
    left, right = sorted((column + n - 1) % LAST_COLUMN + 1 if relative else n for n, relative in edges[1::2])
    return Area(sheet, top, left, bottom, right)


def reference(node: Reference, home: LiveSheet) -> Code:
    sheets, edges = sheets_named(node.prefix, home), node.edges
    if ":" in node.prefix:
        return lambda at: Ranges([Range(sheet, area_at(sheet.name, edges, at)) for sheet in sheets])
    sheet = sheets[0]
    if any(edge.relative for edge in edges):
        return lambda at: Range(sheet, area_at(sheet.name, edges, at))
    fixed = Range(sheet, area_at(sheet.name, edges, 0))
    return lambda _: fixed


def one_cell(node: Reference, home: LiveSheet) -> Code | None:
    """The value of a reference to a single cell, without making a `Range` on the way."""
    row, column, *far_corner = node.edges
    if [row, column] != far_corner or ":" in node.prefix:
        return None
    sheet = sheets_named(node.prefix, home)[0]
    cells, offset = sheet.cells, row.number * ROW + column.number
    if row.relative and column.relative:
        return lambda at: cells[at + offset]
    if row.relative:
        return lambda at: cells[at - at % ROW + offset]
    return (lambda at: cells[at % ROW + offset]) if column.relative else lambda _: cells[offset]


def table_part(node: TablePart, home: LiveSheet) -> Code:
    sheets_named(node.prefix, home)
    calculation = home.calculation
    name, _, inside = node.text[:-1].partition("[")
    this_row = inside.startswith("@")
    inside = inside.removeprefix("@")
    items = _items(inside)
    parts = {item.lower() for item in items if item.startswith("#")} | ({"#this row"} if this_row else set())
    columns = [re.sub("'(.)", r"\1", item).lower() for item in items if not item.startswith("#")]

    def run(at: int) -> Value:
        tables = calculation.contents.tables
        around = (each for each in tables.values() if each.area.overlap(Area.at(home.name, at)))
        table = tables.get(name.lower()) if name else next(around, None)
        if table is None or not set(columns) <= set(table.columns):
            raise NotComputable(say.UNKNOWN_NAME(name=node.text))
        area = _table_area(table, parts, columns, at // ROW)
        return area if isinstance(area, CellError) else Range(calculation.sheets[area.sheet.lower()], area)

    return run


def _items(inside: str) -> list[str]:
    if not inside.lstrip().startswith("["):
        return [inside] * bool(inside)
    return [item for bracketed, plain in _ITEM.findall(inside) if (item := bracketed or plain.strip())]


def _table_area(table: Table, parts: set[str], columns: list[str], row: int) -> Area | CellError:
    sheet, top, left, bottom, right = table.area
    first, last = top + table.header_rows, bottom - table.totals_rows
    if "#this row" in parts and not first <= row <= last:
        return VALUE
    spans = {
        "#all": (top, bottom),
        "#headers": (top, first - 1),
        "#data": (first, last),
        "#totals": (last + 1, bottom),
        "#this row": (row, row),
    }
    chosen = [spans[part] for part in parts or {"#data"} if part in spans and spans[part][0] <= spans[part][1]]
    if not chosen:
        return REF
    places = [left + table.columns.index(column) for column in columns] or [left, right]
    return Area(sheet, min(chosen)[0], min(places), max(chosen)[1], max(places))


def combined(sign: str, operands: list[Value]) -> Value:
    """The range between (":"), the intersection (" ") or the union (",") of references."""
    ranges = [operand for operand in operands if isinstance(operand, Range)]
    if error := next((operand for operand in operands if isinstance(operand, CellError)), None):
        return error
    if any(isinstance(operand, Ranges) for operand in operands):
        raise NotComputable(say.NESTED_ARRAYS)
    if len(ranges) < len(operands) or len({each.area.sheet for each in ranges}) > 1:
        return VALUE
    if sign == ",":
        return Ranges(ranges)
    (sheet, one), (_, other) = ranges
    if sign == " ":
        return Range(sheet, shared) if (shared := one.overlap(other)) else NULL
    top, left = min(one.top, other.top), min(one.left, other.left)
    return Range(sheet, Area(one.sheet, top, left, max(one.bottom, other.bottom), max(one.right, other.right)))


def intersected(value: Range, at: int) -> Range | CellError:
    """Implicit intersection: the cell of a range that lies in the formula's own row or column."""
    area = value.area
    down = at // ROW - area.top if area.height > 1 else 0
    right = at % ROW - area.left if area.width > 1 else 0
    return value.part(down, right) if 0 <= down < area.height and 0 <= right < area.width else VALUE
