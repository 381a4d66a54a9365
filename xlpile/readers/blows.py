"""N values as they are recorded: a number, 50/12, 50以上, 自沈, or blows with a penetration and a remark."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from xlpile.cells import as_number
from xlpile.core.errors import NUM
from xlpile.core.names import fold
from xlpile.core.spt import REFUSAL_N, converted_n
from xlpile.readers.table import Table, cell_text, is_date
from xlpile.text import Text
from xlpile.text import ground_tables as say
from xlpile.text import tables as say_of_cells

LONGEST_DRIVE = 100.0  # cm; a rod that needs blows goes no further, and 300 mm is well past it
FULL_COUNT = 50  # blows at which a drive is given up

_LARGEST_N = 3000.0  # 100 blows for 1 cm
_FIRST_DATE = 10959  # the serial number of January 1930, the earliest date that blows/cm can turn into

_REFUSED = re.compile("(?:貫入不[能可]|反[発撥]|(?<!no )(?:refusal|rebound))(?!は?(?:な[しい]|無|せず))", re.I)
_SANK = re.compile("自沈|sank|self-?weight|wo[hr]$", re.I)
_NUMBER = r"(\d+(?:\.\d+)?)"
_SINKING = "(?:モンケン|ハンマー?|ロッド)?自沈"
_DRIVE = re.compile(rf"(?:{_NUMBER}回?|{_SINKING})/{_NUMBER}(cm|mm)?")
_PENETRATION_UNIT = re.compile(r"[(/\[]\s*([cm]m)")
_OTHER_LENGTH = re.compile(r"/\s*(?!30\s*cm|300\s*mm)\d+\s*[cm]m")
_AT_LEAST = re.compile(rf"n?(?:>=?|[≧≥]){_NUMBER}|{_NUMBER}回?(?:以上|超え?|\+|<=?|[≦≤↑])")
_WORD = re.compile(rf"(?:0\()?(?:{_SINKING}|貫入不[能可]|反[発撥]|refusal|rebound|sank|wo[hr])\)?")
_DATE_TEXT = re.compile(r"\d+[-/]\d+[-/]\d+.*|[a-z]{3}-\d+|\d+-[a-z]{3}|\d+[年月]\d+[月日].*")


class Drive(NamedTuple):
    """One test as the driller recorded it."""

    blows: float
    penetration_cm: float | None
    remark: str = ""

    @property
    def n(self) -> float:
        if self.blows == 0 and says_refusal(self.remark):
            return REFUSAL_N
        return float(converted_n(self.blows, self.penetration_cm or 0.0))

    @property
    def doubt(self) -> Text | None:
        """Without a penetration, only a remark or a full count of blows says what happened."""
        if self.penetration_cm or says_refusal(self.remark):
            return None
        if self.blows == 0:
            return None if says_sinking(self.remark) else say.DOUBTFUL_ZERO
        return say.DOUBTFUL_REFUSAL if self.blows < FULL_COUNT or self.penetration_cm is None else None


def says_refusal(remark: str) -> bool:
    return bool(_REFUSED.search(remark))


def says_sinking(remark: str) -> bool:
    return bool(_SANK.search(remark))


def doubts(depths: Sequence[float], drives: Sequence[Drive]) -> list[Text]:
    """One note for each kind of doubt, listing the depths of its tests."""
    found: dict[Text, list[float]] = {}
    for depth, drive in zip(depths, drives, strict=True):
        if doubt := drive.doubt:
            found.setdefault(doubt, []).append(depth)
    return [doubt(depths=places, limit=REFUSAL_N) for doubt, places in found.items()]


def is_per_other_length(heading: str) -> bool:
    """Blows per 10 cm, say, are no N."""
    return bool(_OTHER_LENGTH.search(fold(heading)))


def read_n(table: Table) -> list[float | None]:
    """The column `n` of either table."""
    cells = table.cells("n")
    if not table.has_values("n"):
        return list(cells)
    if is_per_other_length(table.heading("n").text):
        raise table.error(0, "n", say.NOT_PER_30_CM)
    values: list[float | None] = []
    remarked: dict[Text, list[int]] = {}
    for i, cell in enumerate(cells):
        if cell is None or (type(cell) is float and 0 <= cell <= REFUSAL_N):
            values.append(cell)
            continue
        n, remark = _one_n(table, i, cell)
        values.append(n)
        if remark:
            remarked.setdefault(remark, []).append(table.row_numbers[i])
    table.notes += [remark(table=table.layout.title, rows=rows, limit=REFUSAL_N) for remark, rows in remarked.items()]
    return values


def blows_in_words(text: str) -> float | None:
    """A rod that sinks by itself takes no blows."""
    return 0.0 if re.fullmatch(_SINKING, fold(text)) else None


def check_penetration(table: Table, i: int, key: str, blows: float, penetration_cm: float, *, has_unit: bool) -> None:
    if blows > 0 and 0 < penetration_cm < 1 and not has_unit:
        raise table.error(i, key, say.PENETRATION_IN_M(value=penetration_cm), NUM)
    if blows > 0 and penetration_cm > LONGEST_DRIVE:
        raise table.error(i, key, say.PENETRATION_IN_MM(value=penetration_cm), NUM)


def _one_n(table: Table, i: int, cell: object) -> tuple[float, Text | None]:
    written = cell_text(cell)[:40]
    n = as_number(cell.removesuffix("回") if isinstance(cell, str) else cell)
    if n is not None:
        if n >= _FIRST_DATE:
            raise table.error(i, "n", say.N_IS_A_DATE(value=written))
        if not 0 <= n <= _LARGEST_N:
            raise table.error(i, "n", say_of_cells.OUT_OF_RANGE(value=n, low=0, high=REFUSAL_N), NUM)
        return min(n, REFUSAL_N), say.N_STOPPED if n > REFUSAL_N else None
    text = re.sub(r"\s*([^\d\s])\s*", r"\1", unicodedata.normalize("NFKC", written).casefold())
    if is_date(cell) or _DATE_TEXT.fullmatch(text):
        raise table.error(i, "n", say.N_IS_A_DATE(value=written))
    if drive := _DRIVE.fullmatch(text):
        in_heading = _PENETRATION_UNIT.search(fold(table.heading("n").text))
        unit = drive[3] or (in_heading[1] if in_heading else "")
        blows, penetration_cm = float(drive[1] or 0), float(drive[2]) / (10 if unit == "mm" else 1)
        check_penetration(table, i, "n", blows, penetration_cm, has_unit=bool(unit))
        return Drive(blows, penetration_cm).n, None
    if (bound := _AT_LEAST.fullmatch(text)) and (least := float(bound[1] or bound[2])) <= REFUSAL_N:
        return least, say.AT_LEAST
    if _WORD.fullmatch(text):
        return Drive(0, None, text).n, None
    raise table.error(i, "n", say.NOT_AN_N(value=written))
