"""Reading a schedule, a row a pile. A fault in one row stays with that row."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path

from xlpile.cells import CellError
from xlpile.core.errors import VALUE, PileError
from xlpile.readers.decoding import naming
from xlpile.readers.header import choose_columns, find_header
from xlpile.readers.headings import FORCE, LENGTH, Column, Layout
from xlpile.readers.merged_cells import filled_down
from xlpile.readers.table import Table, is_empty
from xlpile.readers.table_files import read_sheets
from xlpile.templates.table_filling import sheet_with
from xlpile.text import Text
from xlpile.text import batch as say
from xlpile.text.tables import CELL_ERROR


def _column(key: str, names: str, units: dict[str, float] | None = None) -> Column:
    return Column(key, tuple(names.split()), units or {})


# The keys of the numbers and of `options` and `term` are the templates' defined names.
_TEXTS = (
    _column("mark", "杭符号 符号 杭番号 杭名 杭No pile pile_mark name"),
    _column("boring", "ボーリング ボーリングファイル ボーリングデータ 柱状図 boring_file log file"),
    _column("spt", "標準貫入試験 spt_file"),
    _column("soil_tests", "土質試験 土質試験結果"),
    _column("method", "工法 杭工法 施工法"),
    _column("options", "オプション"),
    _column("term", "長期短期 荷重状態"),
)
_NUMBERS = (
    _column("diameter", "杭径 径 軸部径 d", LENGTH),
    _column("head_depth", "杭頭深度 杭頭の深度 杭頭深さ 杭頭 head", LENGTH),
    _column("tip_depth", "杭先端深度 杭先端の深度 先端深度 先端深さ 杭先端 tip", LENGTH),
    _column("root_top", "根固め部上端 根固め部上端の深度 根固め上端", LENGTH),
    _column("load", "荷重 設計荷重 杭頭荷重 押込み荷重 軸力", FORCE),
    _column("axial_stiffness", "軸剛性 ea", FORCE),
    _column("safety_factor", "安全率"),
)
_REQUIRED = ("mark", "boring", "method", "diameter", "head_depth", "tip_depth")
LAYOUT = Layout(say.SCHEDULE, (*_TEXTS, *_NUMBERS), tuple((key,) for key in _REQUIRED))


@dataclass
class Entry:
    """One row as it was typed. Blank cells are left out."""

    row: int
    texts: dict[str, str]
    numbers: dict[str, float] = field(default_factory=dict)
    problem: Text | None = None


@dataclass
class Schedule:
    folder: Path  # which the boring files are relative to
    entries: list[Entry]
    notes: list[Text]


def read_schedule(path: str | os.PathLike[str]) -> Schedule:
    sheets = read_sheets(path)
    with naming(path):
        rows = filled_down(sheet_with(sheets, LAYOUT), LAYOUT)
        header = find_header(rows, LAYOUT)
        width = max(map(len, header.lines))
        # `Table` would refuse the whole file for an error value, or for a stray comma that lengthens a row.
        too_long = {number for number, row in enumerate(rows, 1) if not all(map(is_empty, row[width:]))}
        body = [[str(cell) if isinstance(cell, CellError) else cell for cell in row] for row in rows[header.end :]]
        table = Table([row[:width] for row in (*rows[: header.end], *body)], LAYOUT)

    keys = {place: key for key, (place, _) in choose_columns(header.lines, LAYOUT).places.items()}
    texts = {column.key: table.texts(column.key) for column in _TEXTS}
    cells = {column.key: table.cells(column.key) for column in _NUMBERS}
    entries = []
    for index, row in enumerate(table.row_numbers):
        entry = Entry(row, {key: column[index] for key, column in texts.items() if column[index]})
        try:
            if row in too_long:
                raise PileError(VALUE, say.ROW_TOO_LONG(width=width))
            for place, cell in enumerate(rows[row - 1]):
                if isinstance(cell, CellError) and place in keys:
                    raise table.error(index, keys[place], cell.reason or CELL_ERROR(code=cell.code))
            for key, column in cells.items():
                if column[index] is not None:
                    entry.numbers[key] = table.number(index, key, column[index])
            if blank := [table.heading(key).text for key in _REQUIRED[1:] if key not in entry.texts | entry.numbers]:
                raise PileError(VALUE, say.BLANK(columns=blank))
        except PileError as error:
            entry.problem = error.reason
        entries.append(entry)
    return Schedule(Path(path).parent, entries, table.notes)
