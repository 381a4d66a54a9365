"""Where a cell or a range is. Rows and columns count from 1."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from xlpile.cells import LAST_ROW, column_letters, column_number

# Within a sheet a cell is one number, its key: row * ROW + column. Keys sort in the order of the file.
# A prime, since with a power of two a column's keys would collide in every dict.
ROW = 16_411

_AREA = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})(?::\$?([A-Za-z]{1,3})\$?([0-9]{1,7}))?")
_NEEDS_QUOTES = re.compile(r"\W|^\d|^[A-Za-z]{1,3}\d+$|^[RrCc]\d*$")


def a1(key: int) -> str:
    return f"{column_letters(key % ROW)}{key // ROW}"


def quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'" if _NEEDS_QUOTES.search(sheet) else sheet


def unquoted(sheet: str) -> str:
    return sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet


class Place(NamedTuple):
    sheet: str
    key: int

    def __str__(self) -> str:
        return f"{quoted(self.sheet)}!{a1(self.key)}"


class Area(NamedTuple):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def parse(cls, sheet: str, text: str) -> Area:
        """From "A1" or "$A$1:B2". Raises ValueError for anything else."""
        if match := _AREA.fullmatch(text):
            top, bottom = sorted((int(match[2]), int(match[4] or match[2])))
            left, right = sorted((column_number(match[1]), column_number(match[3] or match[1])))
            if top >= 1 and bottom <= LAST_ROW:
                return cls(sheet, top, left, bottom, right)
        raise ValueError(text)

    @classmethod
    def at(cls, sheet: str, key: int, height: int = 1, width: int = 1) -> Area:
        row, column = divmod(key, ROW)
        return cls(sheet, row, column, row + height - 1, column + width - 1)

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def corner(self) -> int:
        return self.top * ROW + self.left

    @property
    def cells(self) -> str:
        """As "A1:B2", or "A1" for one cell."""
        first, last = a1(self.corner), a1(self.bottom * ROW + self.right)
        return first if first == last else f"{first}:{last}"

    def key_rows(self) -> Iterator[range]:
        width = self.width
        return (range(start, start + width) for start in range(self.corner, (self.bottom + 1) * ROW, ROW))

    def cell_keys(self) -> list[int]:
        return [key for row in self.key_rows() for key in row]

    def overlap(self, other: Area) -> Area | None:
        top, left = max(self.top, other.top), max(self.left, other.left)
        bottom, right = min(self.bottom, other.bottom), min(self.right, other.right)
        meet = self.sheet == other.sheet and top <= bottom and left <= right
        return Area(self.sheet, top, left, bottom, right) if meet else None

    def __str__(self) -> str:
        return f"{quoted(self.sheet)}!{self.cells}"


def listed(places: Iterable[Place]) -> str:
    """As "Sheet1!A1:A9, C2": cells one below another are joined, and a sheet is named once."""
    by_sheet: dict[str, list[Area]] = {}
    for sheet, key in sorted(places, key=lambda place: (place.key % ROW, place.key)):
        areas, cell = by_sheet.setdefault(sheet, []), Area.at(sheet, key)
        if areas and (areas[-1].left, areas[-1].bottom + 1) == (cell.left, cell.top):
            cell = areas.pop()._replace(bottom=cell.bottom)
        areas.append(cell)
    return ", ".join(f"{quoted(sheet)}!" + ", ".join(each.cells for each in areas) for sheet, areas in by_sheet.items())
