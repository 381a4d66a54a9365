"""How tall a row must be for its wrapped text. No program fits a row's height to merged cells."""

from __future__ import annotations

from functools import lru_cache

from xlpile.functions.lines import width_of, wrapped

TALLEST_ROW = 409  # points; Excel's limit
# One unit of a column's width holds a half-width character of this many points, with a little to spare.
_POINTS_PER_UNIT = 9.2


def lines_needed(text: str, width: float, font_size: float) -> int:
    """`width` is in the units of a column's width."""
    room = int(width * _POINTS_PER_UNIT / font_size)
    return sum(_lines(paragraph, room) for paragraph in text.split("\n"))


@lru_cache(maxsize=4096)
def _lines(paragraph: str, room: int) -> int:
    if width_of(paragraph) <= room:
        return 1
    # A word that is longer than the line, such as a file's name, is broken too.
    return sum(max(-(-width_of(line) // room), 1) for line in wrapped(paragraph, room))
