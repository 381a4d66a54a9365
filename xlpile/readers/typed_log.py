"""Finding the layer table and the SPT table in a file: on sheets of their own, stacked, or side by side."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeVar

from xlpile.cells import as_number
from xlpile.core.errors import VALUE, PileError
from xlpile.readers.boring import Penetration, Stratum
from xlpile.readers.ground_columns import LAYERS, TESTS
from xlpile.readers.header import Header, Rows, header_at, header_rows, missing_header
from xlpile.readers.headings import Layout
from xlpile.readers.layer_table import read_layers
from xlpile.readers.log import Log
from xlpile.readers.merged_cells import filled_down
from xlpile.readers.spt_table import read_tests
from xlpile.readers.table import is_empty
from xlpile.readers.table_files import Sheets
from xlpile.text import Text
from xlpile.text import boring as say
from xlpile.text.table_files import IN_SHEET

T = TypeVar("T")


class _Found(NamedTuple):
    """A header, and the columns from its first recognised heading to its last."""

    layout: Layout
    sheet: str
    start: int
    first: int
    last: int
    either: bool = False  # "depth, soil, N" heads layers or tests


def read_typed_log(sheets: Sheets) -> Log:
    found = _find_all(sheets)
    layers = _only(found, LAYERS)
    if layers is None:
        raise _why_none(sheets, LAYERS, found)
    strata, notes = _read(read_layers, sheets, layers, found)
    log = Log([Stratum(layer) for layer in strata], [], notes)
    if tests := _only(found, TESTS):
        log.tests = _penetrations(sheets, tests, found, log.notes)
    return log


def read_typed_tests(sheets: Sheets, notes: list[Text]) -> list[Penetration]:
    found = [each._replace(layout=TESTS) if each.either else each for each in _find_all(sheets)]
    tests = _only(found, TESTS)
    if tests is None:
        raise _why_none(sheets, TESTS, found)
    return _penetrations(sheets, tests, found, notes)


def _penetrations(sheets: Sheets, table: _Found, found: list[_Found], notes: list[Text]) -> list[Penetration]:
    tests = _read(read_tests, sheets, table, found)
    notes += tests.notes
    return [Penetration(depth, n) for depth, n in zip(tests.depths, tests.n, strict=True)]


def _read(read: Callable[[Rows], T], sheets: Sheets, table: _Found, found: list[_Found]) -> T:
    neighbours = [other for other in found if other.sheet == table.sheet and other != table]
    try:
        rows = _cut_out(sheets[table.sheet], table, neighbours)
        # A depth or a thickness belongs to one row, and would count twice if it were repeated.
        return read(filled_down(rows, table.layout, but=table.layout.required[0]))
    except PileError as error:
        if len(sheets) == 1:
            raise
        raise PileError(error.code, IN_SHEET(sheet=table.sheet, problem=error.reason)) from None


def _find_all(sheets: Sheets) -> list[_Found]:
    found = [each for sheet, rows in sheets.items() for each in _find(sheet, rows)]
    if any(each.layout is LAYERS and not each.either for each in found):
        return [each._replace(layout=TESTS) if each.either else each for each in found]
    return found


def _find(sheet: str, rows: Rows) -> Iterator[_Found]:
    end = 0
    for start in header_rows(rows):
        if start < end:
            continue
        layers, tests = (_complete(header_at(rows, start, layout), layout) for layout in (LAYERS, TESTS))
        if layers and tests and (pair := _side_by_side(layers, tests)):
            yield from (_found(layout, sheet, header) for layout, header in zip((LAYERS, TESTS), pair, strict=True))
        elif layers:
            extents = [heading for _, heading in layers.headings if heading.column.key in LAYERS.required[0]]
            yield _found(LAYERS, sheet, layers, either=bool(tests) and all(heading.loose for heading in extents))
        elif tests:
            yield _found(TESTS, sheet, tests)
        end = max((header.end for header in (layers, tests) if header), default=0)


def _found(layout: Layout, sheet: str, header: Header, *, either: bool = False) -> _Found:
    return _Found(layout, sheet, header.start, header.headings[0][0], header.headings[-1][0], either)


def _complete(header: Header | None, layout: Layout) -> Header | None:
    return header if header and not header.lacks(layout) else None


def _side_by_side(layers: Header, tests: Header) -> tuple[Header, Header] | None:
    """The two halves of a header that has all the columns of both tables, cut at a blank column if there is one."""
    width = max(map(len, layers.lines))
    gaps = [i for i in range(width) if not any(any(line[i : i + 1]) for line in layers.lines)]
    starts = [
        i for i, heading in (*tests.headings[::-1], *layers.headings) if heading.column.key not in ("n", "remark")
    ]
    for cut in (*gaps, *starts):
        for left, right in ((range(cut), range(cut, width)), (range(cut, width), range(cut))):
            halves = _within(layers, left), _within(tests, right)
            # With no gap, "thickness, soil, depth, N" is one table of layers.
            parted = cut in gaps or any(heading.column.key == "bottom" for _, heading in halves[0].headings)
            if parted and _complete(halves[0], LAYERS) and _complete(halves[1], TESTS):
                return halves
    return None


def _within(header: Header, columns: range) -> Header:
    return header._replace(headings=tuple(each for each in header.headings if each[0] in columns))


def _cut_out(rows: Rows, table: _Found, neighbours: list[_Found]) -> Rows:
    """The table with the sheet's title lines, and nothing of its neighbours. Rows keep their numbers."""
    left = table.first if any(other.last < table.first for other in neighbours) else 0
    right = min((other.first for other in neighbours if other.first > table.last), default=None)
    below = [
        other.start
        for other in neighbours
        if other.start > table.start and other.first <= table.last and other.last >= table.first
    ]
    own = [row[left:right] for row in rows[table.start : min(below, default=None)]]
    titles = rows[: min(each.start for each in (table, *neighbours))]
    return [*titles, *[()] * (table.start - len(titles)), *(_without_next_title(own) if below else own)]


def _without_next_title(rows: Rows) -> Rows:
    """Drops the title of the table below: the words after the last blank row, or else one cell at the margin."""
    for end in range(len(rows) - 1, 0, -1):
        filled = [cell for cell in rows[end] if not is_empty(cell)]
        if not filled:
            return rows[:end]
        if as_number(filled[0]) is not None or len(filled) > 2:
            break
    last = rows[-1]
    is_title = len(rows) > 1 and len(last) > 0 and isinstance(last[0], str) and not any(map(str.isdigit, last[0][-2:]))
    return rows[:-1] if is_title and all(map(is_empty, last[1:])) else rows


def _only(found: list[_Found], layout: Layout) -> _Found | None:
    tables = [each for each in found if each.layout is layout]
    if len(tables) > 1:
        places = [(say.SHEET_ROW if each.sheet else say.ROW)(sheet=each.sheet, row=each.start + 1) for each in tables]
        raise PileError(VALUE, say.SEVERAL_TABLES(table=layout.title, places=places[:10]))
    return tables[0] if tables else None


def _why_none(sheets: Sheets, layout: Layout, found: list[_Found]) -> PileError:
    """What the nearest thing to its header lacks, leaving aside the headers of other tables."""
    taken = {(each.sheet, each.start) for each in found}
    for sheet, rows in sheets.items():
        free = [() if (sheet, index) in taken else row for index, row in enumerate(rows)]
        if any(header_at(free, start, layout) for start in header_rows(free)):
            return missing_header(free, layout)
    error = missing_header([], layout)
    if layout is TESTS:
        return error
    return PileError(VALUE, say.ONLY_TESTS if found else say.NO_TABLE(problem=error.reason))
