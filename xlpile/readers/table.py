"""A typed table of any declared layout, read column by column. Every error names its row and column."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import zip_longest
from typing import Any

from xlpile.cells import CellError, as_number, is_blank
from xlpile.core.errors import NUM, VALUE, PileError
from xlpile.readers.header import Rows, choose_columns, find_header, refuse_errors, required_names
from xlpile.readers.headings import Heading, Layout, squeeze, units_in
from xlpile.readers.limits import MOST_ROWS
from xlpile.text import Text, show
from xlpile.text import tables as say

_DASHES = {"", *"-－‐−–—―ー─", "--", "---"}
DITTOS = {"〃", "″", "”", '"', "''", "々", "同上", "仝", "↑", "ditto"}
_TOTAL = re.compile(
    r"(?:[合小総]?\s*計|平\s*均値?|[Σ∑]\w{0,2}|(?:sub)?total|sum|average|mean|以\s*上|以下余白)\s*(?:[(（].*[)）])?",
    re.I,
)
_FOOTNOTE = re.compile(r"[※#*＊]|[(（]?(?:注記?|備考|出典|notes?|source)\s*\d*\s*[:：)）.]", re.I)
_NUMBER_AND_UNIT = re.compile(r"(.*?\d[.．]?)\s*([^\d\s.,．，].*)", re.S)


class Table:
    """The rows under the header, less blank rows, totals and footnotes. Rows count from 1 in what was given."""

    def __init__(self, rows: Rows, layout: Layout, *, may_be_empty: bool = False) -> None:
        self.layout = layout
        self.notes: list[Text] = []
        self.row_numbers: Sequence[int] = ()
        self.above: Rows = ()  # the title lines
        self._places: dict[str, tuple[int, Heading]] = {}
        self._cells: dict[str, Sequence[Any]] = {}
        rows = without_blank_tail(rows)
        if len(rows) > MOST_ROWS:
            raise PileError(VALUE, say.TOO_MANY_ROWS(table=layout.title, limit=MOST_ROWS))
        if rows:
            self._read(rows)
        if not self.row_numbers and not may_be_empty:
            reason = say.NO_ROWS if self._places else say.EMPTY
            raise PileError(VALUE, reason(table=layout.title, columns=required_names(layout)))

    def __len__(self) -> int:
        return len(self.row_numbers)

    def __contains__(self, key: str) -> bool:
        return key in self._places

    def heading(self, key: str) -> Heading:
        return self._places[key][1]

    def cells(self, key: str) -> Sequence[Any]:
        """A column with text trimmed and dittos filled in. None is a blank, a lone dash, or an absent column."""
        return self._cells.get(key) or [None] * len(self.row_numbers)

    def has_values(self, key: str) -> bool:
        return key in self._cells

    def texts(self, key: str) -> list[str]:
        if key not in self._cells:
            return [""] * len(self.row_numbers)
        return [cell if type(cell) is str else cell_text(cell) for cell in self._cells[key]]

    def numbers(
        self,
        key: str,
        low: float = -math.inf,
        high: float = math.inf,
        *,
        words: Callable[[str], float | None] | None = None,
    ) -> list[float | None]:
        """A column in the first of its units, whatever unit its heading or a cell states. `words` reads other text."""
        if key not in self._cells:
            return [None] * len(self.row_numbers)
        as_typed = self.heading(key).factor == 1
        numbers: list[float | None] = list(self._cells[key])
        for i, cell in enumerate(numbers):
            if cell is not None and not (as_typed and type(cell) is float and low < cell < high):
                meant = words(cell) if words and isinstance(cell, str) else None
                number = numbers[i] = self.number(i, key, cell) if meant is None else meant
                if not low <= number <= high:
                    raise self.error(i, key, say.OUT_OF_RANGE(value=number, low=low, high=high), NUM)
        return numbers

    def number(self, i: int, key: str, cell: object) -> float:
        """One cell of row `i`, or a part of it, as a number."""
        heading = self._places[key][1]
        factor = heading.factor
        number = cell if type(cell) is float and math.isfinite(cell) else as_number(cell)
        if number is None and isinstance(cell, str) and (parts := _NUMBER_AND_UNIT.fullmatch(cell[:60])):
            units = {squeeze(unit): size for unit, size in heading.column.units.items()}
            number, factor = as_number(parts[1]), units.get(squeeze(parts[2]))
        if number is None or factor is None:
            reason = say.IS_A_DATE if is_date(cell) else say.BLANK if cell is None else say.NOT_A_NUMBER
            raise self.error(i, key, reason(value=cell_text(cell)[:40]))
        # Rounding takes off the noise of the factor, so that 1150 mm is the very float 1.15.
        return number if factor == 1 else float(f"{number * factor:.15g}")

    def place(self, i: int, key: str) -> Text:
        return say.PLACE(table=self.layout.title, row=self.row_numbers[i], header=self.heading(key).text)

    def error(self, i: int, key: str, problem: Text, code: str = VALUE) -> PileError:
        return PileError(code, say.AT(place=self.place(i, key), problem=problem))

    def _read(self, rows: Rows) -> None:
        header = find_header(rows, self.layout)
        for index in range(header.start, header.end):
            refuse_errors(rows[index], index + 1, self.layout)
        self._places, notes = choose_columns(header.lines, self.layout)
        self.notes += notes
        self.above = rows[: header.start]
        body = rows[header.end :]
        self.row_numbers = range(header.end + 1, len(rows) + 1)
        columns = list(zip_longest(*body))
        if len(columns) > (width := max(map(len, header.lines))):
            self._refuse_overrun(body, width)
        tidied = {key: list(map(_tidied, columns[i])) for key, (i, _) in self._places.items() if i < len(columns)}
        used = {i for column in tidied.values() for i, cell in enumerate(column) if cell is not None}
        kept = [i for i in sorted(used) if not _is_aside(body[i])]
        self.row_numbers = [self.row_numbers[i] for i in kept]
        for key, column in tidied.items():
            cells = [column[i] for i in kept]
            if any(cell is not None for cell in cells):
                self._cells[key] = self._settled(key, cells)
        if self.above:
            self._refuse_units_in_title()

    def _refuse_units_in_title(self) -> None:
        """A unit such as tf/m² above the header may or may not be meant for a column that states none."""
        title = " ".join(cell for row in self.above for cell in row if isinstance(cell, str))
        for key in self._cells:
            heading = self.heading(key)
            if not heading.unit and (units := units_in(title, heading.column)):
                raise PileError(VALUE, say.UNIT_IN_TITLE(table=self.layout.title, header=heading.text, unit=units[0]))

    def _refuse_overrun(self, body: Rows, width: int) -> None:
        """A row longer than its header is how a stray comma shows, which moves every cell after it."""
        for number, row in zip(self.row_numbers, body, strict=True):
            if not all(map(is_empty, row[width:])) and not _is_aside(row):
                raise PileError(VALUE, say.ROW_TOO_LONG(table=self.layout.title, row=number, width=width))

    def _settled(self, key: str, cells: list[object]) -> list[object]:
        heading = self.heading(key).text
        for i, cell in enumerate(cells):
            if type(cell) is str:
                if cell in DITTOS:
                    if i == 0 or cells[i - 1] is None:
                        raise self.error(i, key, say.NOTHING_ABOVE(value=cell))
                    cells[i] = cells[i - 1]
                elif cell == heading:
                    raise self.error(i, key, say.HEADER_AGAIN)
            elif isinstance(cell, CellError):
                raise self.error(i, key, cell.reason or say.CELL_ERROR(code=cell.code), cell.code)
        return cells


def is_empty(cell: object) -> bool:
    """Blank, or one of the ways in which numpy and pandas say so."""
    if isinstance(cell, float):
        return math.isnan(cell)
    return is_blank(cell) or type(cell).__name__ in ("NAType", "NaTType")


def is_date(cell: object) -> bool:
    return isinstance(cell, datetime.date | datetime.time | datetime.timedelta)


def is_total(text: str) -> bool:
    return bool(_TOTAL.fullmatch(text.strip()))


def cell_text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return "" if cell is None else show(cell, "en").removesuffix(" 00:00:00")


def without_blank_tail(rows: Rows) -> Rows:
    """Ranges are mostly drawn far longer than their data, and comparing whole rows is the quick way back."""
    end = len(rows)
    while end and all(map(is_empty, blank := rows[end - 1])):
        end -= 1
        with suppress(TypeError, ValueError):  # pandas' NA and numpy's rows compare to no truth value
            while end and rows[end - 1] == blank:
                end -= 1
    return rows[:end]


def _tidied(cell: object) -> object:
    if type(cell) is float:
        return None if math.isnan(cell) else cell
    if isinstance(cell, str):
        text = str(cell).strip()
        return None if text in _DASHES else text
    if type(cell) is int and cell.bit_length() < 1000:
        return float(cell)
    return None if cell is None or is_empty(cell) else cell


def _is_aside(row: Sequence[object]) -> bool:
    """A total, or a footnote that stands alone on its row."""
    if type(row[0]) is float and not math.isnan(row[0]):
        return False
    first, *others = [cell for cell in row if not is_empty(cell)] or [None]
    if not isinstance(first, str):
        return False
    return is_total(first) or (not others and bool(_FOOTNOTE.match(first.strip())))
