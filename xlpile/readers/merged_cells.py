"""Cells that are merged down over several rows. A workbook stores the value in the first row only."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from itertools import chain

from xlpile.readers.header import Rows, find_header
from xlpile.readers.headings import Layout
from xlpile.readers.table import is_empty


class _Covered(str):
    """Empty text, and so a blank, until `filled_down` finds that its row is a record of its own."""

    value: object


def mark_merged(grid: list[list[object]], merged: Iterable[Sequence[Sequence[int]]]) -> None:
    """`merged` has the first and last cell of each range, as row and column from 0."""
    for (top, column), (bottom, _) in merged:
        if top < len(grid) and column < len(grid[top]) and not is_empty(grid[top][column]):
            covered = _Covered()
            covered.value = grid[top][column]
            for row in range(top + 1, min(bottom + 1, len(grid))):
                if grid[row][column] is not None:
                    break
                grid[row][column] = covered


def filled_down(rows: Rows, layout: Layout, *, but: Collection[str] = ()) -> Rows:
    """A merged value holds in each row that has a required cell of its own. The columns in `but` are left blank."""
    if _Covered not in map(type, chain.from_iterable(rows)):
        return rows
    header = find_header(rows, layout)
    required = [index for index, heading in header.headings if heading.column.key in chain(*layout.required)]
    repeated = [index for index, heading in header.headings if heading.column.key not in but]
    filled = [list(row) for row in rows]
    for row in filled[header.end :]:
        if not all(is_empty(row[index]) for index in required):
            for index in repeated:
                if isinstance(cell := row[index], _Covered):
                    row[index] = cell.value
    return filled
