"""A formula's text as tokens, and the same text moved to another cell."""

from __future__ import annotations

import re
from typing import NamedTuple

from xlpile.cells import CLASSIC_ERRORS, LAST_COLUMN, LAST_ROW, column_letters, column_number

_LETTER = r"""[^\x00-\x20!"#$%&'()*+,\-/:;<=>@\[\]^{}]"""
_CELL = r"\$?[A-Za-z]{1,3}\$?[0-9]{1,7}"
_ERROR = "|".join(map(re.escape, CLASSIC_ERRORS))
_TOKEN = re.compile(
    rf"""
    (?P<text>"(?:[^"]|"")*+")
    | (?P<sign><=|>=|<>|[-+*/^&=<>%(),;:{{}}@])
    | (?P<space>[ \t\r\n]+)
    | (?:(?P<prefix>'(?:[^']|'')++'|(?:\[[^\]]+\])?{_LETTER}++(?::{_LETTER}++)?|\[[0-9]+\])!)?
      (?: (?P<error>{_ERROR})
        | (?P<cells>{_CELL}(?::{_CELL})?|\$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}}|\$?[0-9]+:\$?[0-9]+)(?!{_LETTER}|[(\[!])
        | (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[Ee][-+]?[0-9]+)?)
        | (?P<function>{_LETTER}++)\(
        | (?P<table>{_LETTER}*+\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*+\])*+\])
        | (?P<name>{_LETTER}++)
      )
    | (?P<other>.)
    """,
    re.VERBOSE | re.DOTALL,
)
_CORNER = re.compile(r"(?:(\$?)([A-Za-z]+))?(?:(\$?)([0-9]+))?")


class Token(NamedTuple):
    kind: str  # a group of `_TOKEN`, or "slot" for a number that differs from cell to cell
    text: str
    prefix: str  # the sheet or file before "!", as written

    def __str__(self) -> str:
        return (f"{self.prefix}!" if self.prefix else "") + self.text + "(" * (self.kind == "function")


class Bound(NamedTuple):
    """A row or a column: its number, or its distance from the formula's cell."""

    number: int
    relative: bool


def tokens_of(formula: str) -> list[Token]:
    tokens = []
    for match in _TOKEN.finditer(formula):
        kind = match.lastgroup or ""
        text = match[kind]
        if kind == "cells" and not _on_the_sheet(text):
            kind = "other" if ":" in text or "$" in text else "name"
        tokens.append(Token(kind, text, match["prefix"] or ""))
    return tokens


def _on_the_sheet(cells: str) -> bool:
    return all(
        (len(letters) < 3 or letters.upper() <= "XFD") and 0 < int(digits or 1) <= LAST_ROW
        for _, letters, _, digits in _corners(cells)
    )


def _corners(cells: str) -> list[tuple[str, ...]]:
    return [match.groups("") for corner in cells.split(":") if (match := _CORNER.fullmatch(corner))]


def bounds(cells: str, row: int, column: int) -> tuple[Bound, Bound, Bound, Bound]:
    """Top, left, bottom and right of a reference that is written in the given cell."""
    found = []
    corners = _corners(cells)
    for corner, whole_row, whole_column in ((corners[0], 1, 1), (corners[-1], LAST_ROW, LAST_COLUMN)):
        fixed_column, letters, fixed_row, digits = corner
        found.append(_bound(int(digits), row, fixed_row) if digits else Bound(whole_row, False))
        found.append(_bound(column_number(letters), column, fixed_column) if letters else Bound(whole_column, False))
    return found[0], found[1], found[2], found[3]


def _bound(number: int, own: int, fixed: str) -> Bound:
    return Bound(number, False) if fixed else Bound(number - own, True)


def shifted(formula: str, down: int, right: int) -> str:
    def moved(cells: str) -> str:
        corners = []
        for fixed_column, letters, fixed_row, digits in _corners(cells):
            if letters and not fixed_column:
                letters = column_letters((column_number(letters) + right - 1) % LAST_COLUMN + 1)
            if digits and not fixed_row:
                digits = str((int(digits) + down - 1) % LAST_ROW + 1)
            corners.append(fixed_column + letters + fixed_row + digits)
        return ":".join(corners)

    tokens = tokens_of(formula)
    return "".join(str(each._replace(text=moved(each.text)) if each.kind == "cells" else each) for each in tokens)
