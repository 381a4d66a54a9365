"""Putting columns of data into a workbook's table, under whichever headings it has."""

from __future__ import annotations

from pathlib import Path

from xlpile.cells import is_blank
from xlpile.core.errors import VALUE, PileError
from xlpile.readers.decoding import naming
from xlpile.readers.header import choose_columns, find_header
from xlpile.readers.headings import Heading, Layout
from xlpile.readers.merged_cells import filled_down
from xlpile.readers.table import Table
from xlpile.readers.table_files import Sheets, read_sheets
from xlpile.templates.log_columns import Columns
from xlpile.templates.model import InputTable
from xlpile.text import Text
from xlpile.text import templates as say
from xlpile.workbook import Area, Book, Place

# A column that stands for another in the layer table.
_SERVES_FOR = {"thickness": "bottom", "c": "qu"}


def _places(book: Book, table: InputTable) -> dict[str, tuple[Area, Heading]]:
    """The cells under each heading that the table's layout knows. Any other column is the workbook's own."""
    area = book.area(table.name)
    rows = book.read(area)
    if all(is_blank(cell) for row in rows for cell in row):
        return {}
    try:
        header = find_header(rows, table.layout)
        places = choose_columns(header.lines, table.layout).places
    except PileError as error:
        raise PileError(VALUE, say.IN_TABLE(name=table.name, area=str(area), reason=error.reason)) from None
    if header.end == area.height:
        raise PileError(VALUE, say.TABLE_NOT_DEFINED(name=table.name))
    return {
        key: (Area(area.sheet, area.top + header.end, area.left + offset, area.bottom, area.left + offset), heading)
        for key, (offset, heading) in places.items()
    }


def _write_header(book: Book, table: InputTable, columns: Columns) -> None:
    """For an empty range. If it is too narrow for every column, those with values come first."""
    area = book.area(table.name)
    ranked = sorted(table.columns, key=lambda column: not _has_values(columns, column.key))
    book.write(
        area._replace(bottom=area.top), [[each.heading for each in table.columns if each in ranked[: area.width]]]
    )


def _has_values(columns: Columns, key: str) -> bool:
    return key != "remark" and any(cell is not None for cell in columns.get(key, ()))


def formulas_in(book: Book, table: InputTable) -> list[Place]:
    """Those in the cells that `write_table` would write."""
    return [place for area, _ in _places(book, table).values() for place in book.formulas(area)]


def rows_in(book: Book, table: InputTable) -> list[list[object]]:
    """What the table holds now, in the order of its declared columns."""
    places = _places(book, table)
    height = max((area.height for area, _ in places.values()), default=0)
    columns = [book.read(places[each.key][0]) if each.key in places else [[None]] * height for each in table.columns]
    rows = [[cell for (cell,) in cells] for cells in zip(*columns, strict=True)]
    return [list(row) for row in rows if any(cell is not None for cell in row)]


def write_table(book: Book, table: InputTable, columns: Columns) -> None:
    if not (places := _places(book, table)):
        _write_header(book, table, columns)
        places = _places(book, table)
    present = {*places, *(_SERVES_FOR.get(key) for key in places)}
    for key in (column.key for column in table.columns):
        if key not in present and _has_values(columns, key):
            raise PileError(VALUE, say.COLUMN_MISSING(name=table.name, column=key))
    for key, (area, heading) in places.items():
        cells = columns.get(key, [])
        # Rows inserted into a copy's table give no more room: the sheets of working would not follow.
        if len(cells) > (room := min(area.height, table.rows)):
            raise PileError(VALUE, say.TOO_MANY_ROWS(name=table.name, given=len(cells), room=room))
        if heading.factor and heading.factor != 1:
            cells = [float(f"{cell / heading.factor:.15g}") if isinstance(cell, float) else cell for cell in cells]
        book.write(area, [[cell] for cell in cells])


def read_table(path: Path, table: InputTable) -> tuple[Columns, list[Text]]:
    """A typed file's columns in our units, and the notes on reading them."""
    sheets = read_sheets(path)
    with naming(path):
        typed = Table(filled_down(sheet_with(sheets, table.layout), table.layout), table.layout)
        columns: Columns = {
            column.key: [text or None for text in typed.texts(column.key)]
            if column.number_format == "@"
            else typed.numbers(column.key)
            for column in table.columns
        }
    return columns, typed.notes


def sheet_with(sheets: Sheets, layout: Layout) -> list[list[object]]:
    """The one sheet that has the table. If none has, the first, whose header will be found wanting."""
    holding = [rows for rows in sheets.values() if _has_header(rows, layout)]
    if len(holding) > 1:
        raise PileError(VALUE, say.ON_SEVERAL_SHEETS(table=layout.title, count=len(holding)))
    return next(iter(holding or sheets.values()), [])


def _has_header(rows: list[list[object]], layout: Layout) -> bool:
    try:
        find_header(rows, layout)
    except PileError:
        return False
    return True
