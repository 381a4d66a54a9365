"""CSV and TSV, read as spreadsheets write them, and written so that a spreadsheet takes text for text."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice

from xlpile.cells import ERROR_TYPES, CellError
from xlpile.core.errors import VALUE, PileError
from xlpile.readers.limits import check_extent
from xlpile.text import table_files as say

_DELIMITERS = "\t;,|，"
_STATED_DELIMITER = re.compile(r'"?sep=(.)"?(?=[\r\n])', re.I)
_LOOKS_LIKE_FORMULA = re.compile(r"'*\s*[=+\-@＝＋－＠#]")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_COMMA_NUMBER = re.compile(r"[-+]?\d+,\d+")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_POINT_NUMBER = re.compile(r"[-+]?[\d,]*\.\d+")


def read_delimited(text: str) -> list[list[object]]:
    if stated := _STATED_DELIMITER.match(text):
        delimiter, text = stated[1], text[stated.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda each: _fit(text[:50_000], each))
    rows: list[list[object]] = []
    cells = 0
    try:
        for row in _split(text.rstrip(delimiter + " \r\n"), delimiter):
            cells += len(row)
            check_extent(len(rows) + 1, len(row), cells)
            # Two lone ditto marks (") pair up as quotes and swallow the rows between them.
            if any(cell.startswith((delimiter, "\r", "\n")) and delimiter in cell and "\n" in cell for cell in row):
                raise csv.Error
            rows.append([_cell(cell) for cell in row])
    except csv.Error:
        raise PileError(VALUE, say.BROKEN_QUOTES(line=len(rows) + 1)) from None
    if delimiter == ";":
        _settle_decimal_commas(rows)
    return rows


def as_csv(rows: Iterable[Sequence[object]]) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe, which reading takes off again."""
    out = io.StringIO()
    csv.writer(out).writerows(
        [f"'{cell}" if isinstance(cell, str) and _LOOKS_LIKE_FORMULA.match(cell) else _short(cell) for cell in row]
        for row in rows
    )
    return out.getvalue()


def _short(cell: object) -> object:
    return repr(cell).removesuffix(".0") if isinstance(cell, float) else cell


def _split(text: str, delimiter: str, *, strict: bool = True) -> Iterator[list[str]]:
    if delimiter in '" ':
        raise csv.Error
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict)


def _fit(sample: str, delimiter: str) -> int:
    """How many rows a delimiter cuts to one and the same width. `csv.Sniffer` is misled by titles."""
    widths: Counter[int] = Counter()
    with suppress(csv.Error):
        widths.update(len(row) for row in islice(_split(sample, delimiter, strict=False), 200) if len(row) > 1)
    return max(widths.values(), default=0) + widths.total()


def _cell(text: str) -> object:
    if text.startswith("'") and _LOOKS_LIKE_FORMULA.match(text):
        return text[1:]
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = kept[1]
    text = text.strip()
    return CellError(text) if text in ERROR_TYPES else text or None


def _settle_decimal_commas(rows: list[list[object]]) -> None:
    """Semicolons mostly come with decimal commas, and then 1,150 is not 1150."""
    texts = [(r, c, cell) for r, row in enumerate(rows) for c, cell in enumerate(row) if isinstance(cell, str)]
    commas = [(r, c, cell) for r, c, cell in texts if _COMMA_NUMBER.fullmatch(cell)]
    decimal_commas = not all(_THOUSANDS.fullmatch(cell) for _, _, cell in commas)
    decimal_points = any(_POINT_NUMBER.fullmatch(cell) for _, _, cell in texts)
    for r, c, cell in commas:
        if decimal_commas == decimal_points:
            raise PileError(VALUE, say.COMMA_UNCLEAR(line=r + 1, value=cell))
        rows[r][c] = cell.replace(",", "." if decimal_commas else "")
