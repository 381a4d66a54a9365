"""Depths as people write them: 12.5, GL-12.5, 1.15～1.45, or elevations under a stated collar."""

from __future__ import annotations

import re
import unicodedata

from xlpile.core.errors import NUM, VALUE, PileError
from xlpile.core.names import fold
from xlpile.readers.limits import DEEPEST
from xlpile.readers.table import Table, cell_text
from xlpile.text import ground_tables as say

_FROM_GROUND = re.compile(r"G\.?L\.?\s*(?:[-−‐–—―ー]|(?=±?\s*0+(?:\.0*)?\s*m?$)±?)\s*(?=\d)", re.I)
_FROM_DATUM = re.compile(r"(?:E\.?L|[TOAY]\.?P|D\.?L|標高)\.?\s*[-−+±=]?\s*\d|G\.?L\.?\s*\+", re.I)
_RANGE = re.compile(r"(.*?\d\s*m?)\s*[~〜]\s*(.+)|(\d+\.\d+)\s*[-–]\s*(\d+\.\d+\s*m?)")
_COLLAR = re.compile(
    r"(?:孔口標高|地盤標高|地盤高|地表面?標高|collar elevation|ground elevation)\s*(?:\(m\))?[\s:=]*"
    r"(?:E\.?L\.?|T\.?P\.?)?[\s=]*([-+]?\d+(?:\.\d+)?)\s*m?(?![\w.,])",
    re.I,
)


def read_depths(table: Table, key: str) -> tuple[list[float | None], dict[int, float]]:
    """A column of depths in metres, and the upper end of each that was written as a range."""
    cells = table.cells(key)
    if not table.has_values(key):
        return list(cells), {}
    depths: list[float | None] = []
    upper_ends = {}
    for i, cell in enumerate(cells):
        if isinstance(cell, str) and (ends := _RANGE.fullmatch(unicodedata.normalize("NFKC", cell[:60]))):
            upper, cell = filter(None, ends.groups())
            upper_ends[i] = abs(_depth(table, i, key, upper))
        depths.append(None if cell is None else _depth(table, i, key, cell))
    # Under a heading such as (GL m) either sign may mean down, but not both.
    if any(depth and depth < 0 for depth in depths):
        for i, depth in enumerate(depths):
            if depth and depth > 0 and not _FROM_GROUND.match(fold(cell_text(cells[i]))):
                raise table.error(i, key, say.SIGNS_MIXED(value=depth), NUM)
        depths = [depth and abs(depth) for depth in depths]
    return depths, upper_ends


def depths_from_elevations(table: Table) -> list[float | None]:
    """Only the elevation of the ground, above the header or as the first layer's top, turns elevations into depths."""
    about = {"table": table.layout.title, "header": table.heading("elevation").text}
    lines = (unicodedata.normalize("NFKC", " ".join(map(cell_text, row))).replace("−", "-") for row in table.above)
    collars = {float(found) for line in lines for found in _COLLAR.findall(" ".join(line.split()))}
    collars.update(level for level in table.numbers("top_elevation")[:1] if level is not None)
    if len(collars) != 1:
        raise PileError(VALUE, say.NEEDS_COLLAR(**about))
    collar = collars.pop()
    table.notes.append(say.FROM_ELEVATIONS(**about, collar=collar))
    levels = table.numbers("elevation", low=collar - DEEPEST, high=9000.0)
    for i, level in enumerate(levels):
        if level is not None and level > collar:
            raise table.error(i, "elevation", say.ABOVE_COLLAR(value=level, collar=collar), NUM)
    return [None if level is None else round(collar - level, 9) for level in levels]


def check_one_boring(table: Table) -> None:
    if table.has_values("boring"):
        names = table.texts("boring")
        first = next(filter(None, names), "")
        for i, name in enumerate(names):
            if name and name != first:
                raise table.error(i, "boring", say.SEVERAL_HOLES(first=first, second=name))


def _depth(table: Table, i: int, key: str, cell: object) -> float:
    if type(cell) is float and 0 < cell <= DEEPEST and table.heading(key).factor == 1:
        return cell
    written = cell_text(cell)[:40]
    if isinstance(cell, str):
        text = unicodedata.normalize("NFKC", cell)
        if _FROM_DATUM.match(text):
            raise table.error(i, key, say.LOOKS_LIKE_ELEVATION(value=written))
        if prefix := _FROM_GROUND.match(text):
            cell = cell[prefix.end() :]
    depth = table.number(i, key, cell)
    if depth < 0 and "gl" not in table.heading(key).unit:
        raise table.error(i, key, say.LOOKS_LIKE_ELEVATION(value=written), NUM)
    if abs(depth) > DEEPEST:
        raise table.error(i, key, say.LOOKS_LIKE_MM(value=depth, limit=DEEPEST), NUM)
    return depth + 0.0
