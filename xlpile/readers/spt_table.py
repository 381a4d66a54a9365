"""The table of standard penetration tests."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from operator import eq
from typing import NamedTuple, cast

from xlpile.core.errors import NUM, VALUE, PileError
from xlpile.readers.blows import FULL_COUNT, Drive, blows_in_words, check_penetration, doubts, read_n, says_refusal
from xlpile.readers.depths import check_one_boring, depths_from_elevations, read_depths
from xlpile.readers.ground_columns import TESTS
from xlpile.readers.header import Rows
from xlpile.readers.table import Table
from xlpile.text import Text
from xlpile.text import ground_tables as say
from xlpile.text import tables as say_of_cells


class Tests(NamedTuple):
    depths: Sequence[float]
    n: Sequence[float]
    notes: list[Text]


def read_tests(rows: Rows) -> Tests:
    table = Table(rows, TESTS, may_be_empty=True)
    if not len(table):
        return Tests([], [], [])
    check_one_boring(table)
    depths = _depths(table)
    values = read_n(table)
    if "blows" in table or "penetration_cm" in table or "remark" in table:
        _apply_drives(table, depths, values)
    if None in values:
        table.notes.append(say.NO_BLOWS(depths=[depth for depth, n in zip(depths, values, strict=True) if n is None]))
        depths = [depth for depth, n in zip(depths, values, strict=True) if n is not None]
        values = [n for n in values if n is not None]
    if any(map(eq, depths, depths[1:])):
        table.notes.append(say.SAME_DEPTH(depths=sorted({a for a, b in pairwise(depths) if a == b})))
    return Tests(depths, cast("list[float]", values), table.notes)


def _depths(table: Table) -> list[float]:
    key = "depth" if "depth" in table else "elevation"
    found, upper_ends = read_depths(table, key) if key == "depth" else (depths_from_elevations(table), {})
    if None in found:
        raise table.error(found.index(None), key, say_of_cells.BLANK)
    depths = cast("list[float]", found)
    for i, upper in upper_ends.items():
        depths[i] = round((upper + depths[i]) / 2, 9)
    if upper_ends:
        table.notes.append(say.MIDDLE_OF_RANGE)
    if depths != sorted(depths):
        i = next(i for i in range(1, len(depths)) if depths[i] < depths[i - 1])
        raise table.error(i, key, say.OUT_OF_ORDER(value=depths[i], above=depths[i - 1]), NUM)
    return depths


def _apply_drives(table: Table, depths: list[float], values: list[float | None]) -> None:
    """Works out each N that is not typed, and notes a typed one that its blows and penetration do not give."""
    if "n" not in table and "penetration_cm" not in table:
        raise PileError(VALUE, say.BLOWS_ALONE)
    converted: dict[int, Drive] = {}
    differing = []
    records = zip(
        table.numbers("blows", 0, 1000, words=blows_in_words),
        table.numbers("penetration_cm", 0, 10_000),
        table.texts("remark"),
        strict=True,
    )
    for i, (blows, penetration, remark) in enumerate(records):
        typed = values[i]
        if not typed and not blows and says_refusal(remark):
            converted[i] = Drive(0, penetration, remark)
        elif typed is not None:
            if penetration and abs(Drive(typed if blows is None else blows, penetration).n - typed) > 1:
                differing.append(table.row_numbers[i])
        elif blows is not None:
            key = "penetration_cm" if "penetration_cm" in table else "blows"
            # In a typed table a blank is more often a 30 left unwritten than the refusal that it is in a log.
            if penetration is None and 0 < blows < FULL_COUNT and not says_refusal(remark):
                raise table.error(i, key, say.NO_PENETRATION(blows=blows))
            check_penetration(table, i, key, blows, penetration or 0.0, has_unit=bool(table.heading(key).unit))
            converted[i] = Drive(blows, penetration, remark)
    for i, drive in converted.items():
        values[i] = drive.n
    table.notes += doubts([depths[i] for i in converted], list(converted.values()))
    if differing:
        table.notes.append(say.N_AS_TYPED(table=TESTS.title, rows=differing))
