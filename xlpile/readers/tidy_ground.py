"""A short cut for a ground table that needs no tidying: one header row, over plain numbers and soil names.

It only accepts. A table that would need a conversion, a note or an error gives None, and goes to the full reader.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import repeat
from operator import lt, sub
from types import NoneType
from typing import Any

from xlpile.core.ground import TOLERANCE, Layer, SoilClass
from xlpile.core.spt import REFUSAL_N
from xlpile.readers.blows import is_per_other_length
from xlpile.readers.ground_columns import LAYERS, TESTS
from xlpile.readers.header import Rows, choose_columns, header_line
from xlpile.readers.headings import Layout
from xlpile.readers.layer_table import DOUBTFUL_QU, STRONGEST_QU, soil_of_row
from xlpile.readers.limits import DEEPEST, MOST_ROWS
from xlpile.readers.spt_table import Tests
from xlpile.readers.table import without_blank_tail
from xlpile.text import Text

# Beside our own ValueError: a blank where a number is needed, a missing column, an integer too long for a float.
_UNTIDY = (ValueError, TypeError, LookupError, OverflowError)
_FLOATS = {float}
_NUMBERS_OR_BLANKS = {float, int, NoneType}
_BLANKS = repeat(None)
_AFTER_QU = [_BLANKS for _ in Layer._fields[Layer._fields.index("qu") + 1 :]]
_as_layer = partial(tuple.__new__, Layer)  # `Layer._make`, with no Python call for each row


def tidy_layers(rows: Rows) -> tuple[list[Layer], list[Text]] | None:
    try:
        columns = _columns(rows, LAYERS)
        bottoms, names = _floats(columns.pop("bottom")), columns.pop("soil")
        tops = (0.0, *bottoms[:-1])
        soils = map(_soil, names, columns.pop("class", _BLANKS))
        n = _optional(columns.pop("n"), 0.0, REFUSAL_N) if "n" in columns else _BLANKS
        qu = _strengths(columns.pop("qu")) if "qu" in columns else _BLANKS
        deepening = all(map(lt, repeat(TOLERANCE), map(sub, bottoms, tops)))
        if deepening and bottoms[-1] <= DEEPEST and all(map(_all_blank, columns.values())):
            fields = zip(tops, bottoms, names, soils, _BLANKS, n, qu, *_AFTER_QU, strict=False)
            return list(map(_as_layer, fields)), []
    except _UNTIDY:
        pass
    return None


def tidy_tests(rows: Rows) -> Tests | None:
    try:
        columns = _columns(rows, TESTS)
        depths, n = _floats(columns.pop("depth")), _floats(columns.pop("n"))
        _require_within(n, 0.0, REFUSAL_N)
        deepening = all(map(lt, (0.0, *depths), depths))
        if deepening and depths[-1] <= DEEPEST and all(map(_all_blank, columns.values())):
            return Tests(depths, n, [])
    except _UNTIDY:
        pass
    return None


def _columns(rows: Rows, layout: Layout) -> dict[str, Sequence[Any]]:
    header, *body = rows if type(rows[-1][0]) is float else without_blank_tail(rows)
    if len(body) >= MOST_ROWS:
        raise ValueError
    columns: dict[str, Sequence[Any]] = dict(zip(_keys(layout, *header), zip(*body, strict=True), strict=True))
    columns.pop("", None)
    return columns


@lru_cache(maxsize=256)
def _keys(layout: Layout, *header: object) -> list[str]:
    """The key of each column, or "" if it is not read. The first must be full, so that no row is a total or a note."""
    places, notes = choose_columns((header_line(header),), layout)
    keys = [""] * len(header)
    for key, (index, heading) in places.items():
        if heading.loose or (key == "n" and is_per_other_length(heading.text)):
            raise ValueError
        keys[index] = key
    if notes or keys[0] not in ("bottom", "soil", "depth") or not {str, NoneType}.issuperset(map(type, header)):
        raise ValueError
    return keys


@lru_cache(maxsize=1024, typed=True)
def _soil(name: object, stated: object) -> SoilClass:
    """The class of a row whose name is one that the rules know, so no ditto mark, dash or heading."""
    if type(name) is not str or name != name.strip():
        raise ValueError
    row = soil_of_row(name, "")
    if isinstance(row, Text) or row[1] == "unknown" or row[2] or row[3] or stated not in (None, row[1]):
        raise ValueError
    return row[1]


def _strengths(cells: Sequence[Any]) -> Sequence[float | None]:
    return _optional([qu or None for qu in _floats(cells)], DOUBTFUL_QU, STRONGEST_QU)


def _optional(cells: Sequence[Any], low: float, high: float) -> Sequence[float | None]:
    numbers = _floats(cells)
    if given := [number for number in numbers if number is not None]:
        _require_within(given, low, high)
    return numbers


def _floats(cells: Sequence[Any]) -> Sequence[Any]:
    kinds = set(map(type, cells))
    if kinds == _FLOATS:
        return cells
    if not kinds <= _NUMBERS_OR_BLANKS:
        raise ValueError
    return [cell if cell is None else float(cell) for cell in cells]


def _require_within(numbers: Sequence[float], low: float, high: float) -> None:
    # Sorting floats is quicker than `min` and `max`. A NaN spoils the order, but shows in the sum.
    ordered = sorted(numbers)
    if ordered[0] < low or ordered[-1] > high or math.isnan(sum(numbers)):
        raise ValueError


def _all_blank(cells: Sequence[Any]) -> bool:
    return set(map(type, cells)) == {NoneType}
