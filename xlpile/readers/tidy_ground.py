"""A short cut for a ground table that needs no tidying: one header row, over plain numbers and soil names.

It only accepts. A table that would need a conversion, a note or an error gives None, and goes to the full reader.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from itertools import repeat
from operator import lt, sub
from types import NoneType
from typing import Any

from xlpile.core.ground import TOLERANCE, Fields, SoilClass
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


def tidy_layers(rows: Rows) -> Fields | None:
    try:
        columns = _columns(rows, LAYERS)
        bottoms, names = _floats(columns.pop("bottom")), columns.pop("soil")
        tops = (0.0, *bottoms[:-1])
        soils = list(map(_soil, names, columns.pop("class", repeat(None))))
        fields: Fields = {"top": tops, "bottom": bottoms, "name": names, "soil": soils}
        if "n" in columns:
            fields["n"] = _optional(columns.pop("n"), 0.0, REFUSAL_N)
        if "qu" in columns:
            fields["qu"] = _strengths(columns.pop("qu"))
        deepening = all(map(lt, repeat(TOLERANCE), map(sub, bottoms, tops)))
        if deepening and bottoms[-1] <= DEEPEST and all(map(_all_blank, columns.values())):
            return fields
    except _UNTIDY:
        pass
    return None


def tidy_tests(rows: Rows) -> Tests | None:
    try:
        columns = _columns(rows, TESTS)
        depths, n = columns.pop("depth"), columns.pop("n")
        _require_within(depths, TOLERANCE, DEEPEST)
        _require_within(sorted(n), 0.0, REFUSAL_N)
        if all(map(lt, depths, depths[1:])) and all(map(_all_blank, columns.values())):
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
    if isinstance(row := soil_of_row(name, ""), Text):
        raise ValueError
    _, soil, material, remark = row
    if soil == "unknown" or material or remark or stated not in (None, soil):
        raise ValueError
    return soil


def _strengths(cells: Sequence[Any]) -> Sequence[float | None]:
    return _optional([qu or None for qu in _floats(cells)], DOUBTFUL_QU, STRONGEST_QU)


def _optional(cells: Sequence[Any], low: float, high: float) -> Sequence[float | None]:
    numbers = _floats(cells)
    if given := [number for number in numbers if number is not None]:
        _require_within(sorted(given), low, high)
    return numbers


def _floats(cells: Sequence[Any]) -> Sequence[Any]:
    kinds = set(map(type, cells))
    if kinds == _FLOATS:
        return cells
    if not kinds <= _NUMBERS_OR_BLANKS:
        raise ValueError
    return [cell if cell is None else float(cell) for cell in cells]


def _require_within(ordered: Sequence[Any], low: float, high: float) -> None:
    """The sum shows a NaN, and whatever is no plain number. Only TRUE and FALSE pass it, and they sort first."""
    total = sum(ordered, 0.0)
    if type(total) is not float or math.isnan(total) or ordered[0] < low or ordered[-1] > high:
        raise ValueError
    if bool in map(type, ordered[: bisect_right(ordered, 1)]):
        raise ValueError


def _all_blank(cells: Sequence[Any]) -> bool:
    return set(map(type, cells)) == {NoneType}
