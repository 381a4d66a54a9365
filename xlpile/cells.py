"""What a spreadsheet cell can hold and where it can be, in the form that every host and reader shares."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from functools import cache
from numbers import Real
from typing import TypeAlias

from xlpile.text import Text

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

# Only these can be written in a formula, or stored in a cell with no metadata of their own.
CLASSIC_ERRORS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")
# With those of dynamic arrays, as ERROR.TYPE numbers them.
ERROR_TYPES = {code: number for number, code in enumerate(CLASSIC_ERRORS, 1)} | {"#SPILL!": 9, "#CALC!": 14}


class CellError:
    """An error value such as #N/A. `reason` is None when the error came from elsewhere in the workbook."""

    __slots__ = ("code", "reason")

    def __init__(self, code: str, reason: Text | None = None) -> None:
        self.code = code
        self.reason = reason

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CellError) and self.code == other.code

    def __hash__(self) -> int:
        return hash(self.code)

    def __repr__(self) -> str:
        return f"CellError({self.code!r})"

    def __str__(self) -> str:
        return self.code


# None is a blank cell or an omitted argument.
Cell: TypeAlias = float | str | bool | CellError | None
Grid: TypeAlias = Sequence[Sequence[Cell]]

# Commas count only as thousands separators, so "1,2" and "0,600" are never taken for 12 and 600.
_NUMBER = re.compile(r"[+-]?([1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?|[0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
# NFKC would turn 10² into 102 and ① into 1.
_NOT_PLAIN_DIGITS = re.compile("[²³¹⁰-₉①-⓿]")


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def as_number(cell: object) -> float | None:
    """The finite number that a cell holds, also when typed as text or in full-width digits; otherwise None."""
    if isinstance(cell, str):
        text = unicodedata.normalize("NFKC", cell).strip().replace("−", "-")
        if not _NUMBER.fullmatch(text) or _NOT_PLAIN_DIGITS.search(cell):
            return None
        number = float(text.replace(",", ""))
    elif isinstance(cell, float) or (isinstance(cell, Real) and not isinstance(cell, bool)):
        try:
            number = float(cell)
        except OverflowError:
            return None
    else:
        return None
    return number if math.isfinite(number) else None


@cache
def column_number(letters: str) -> int:
    """Counts from 1. Raises ValueError past the last column."""
    number: int = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper())))
    if number > LAST_COLUMN:
        raise ValueError(letters)
    return number


@cache
def column_letters(number: int) -> str:
    rest, last = divmod(number - 1, 26)
    return (column_letters(rest) if rest else "") + chr(65 + last)
