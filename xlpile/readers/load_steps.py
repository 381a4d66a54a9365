"""A load test's readings, typed as a table with a header row."""

from __future__ import annotations

from xlpile.core.errors import NUM
from xlpile.core.load_test.envelope import GREATEST_SETTLEMENT
from xlpile.readers.header import Rows
from xlpile.readers.headings import FORCE, LENGTH, Column, Layout
from xlpile.readers.table import Table
from xlpile.text import load_tests as say
from xlpile.text import tables as say_table


def _at(places: str, quantities: str) -> tuple[str, ...]:
    return tuple(place + quantity for place in places.split(",") for quantity in quantities.split())


_MOVES = "変位 変位量 沈下 沈下量"
LOAD_STEPS = Layout(
    say.LOAD_STEPS,
    (
        Column("settlement", (*_at(",杭頭", _MOVES), "head_settlement", "displacement", "So", "S"), LENGTH),
        Column("load", (*_at(",杭頭,載荷", "荷重"), "head_load", "Po", "P"), FORCE),
        Column("tip_load", (*_at("先端,杭先端", "荷重 軸力 到達軸力 抵抗力"), "Pp"), FORCE),
        Column("tip_settlement", (*_at("先端,杭先端", _MOVES), "tip_displacement", "Sp"), LENGTH),
    ),
    required=(("settlement",), ("load",)),
)


def read_load_steps(rows: Rows) -> list[list[float | None]]:
    """The layout's columns, in m and kN. The tip's may have blanks."""
    table = Table(rows, LOAD_STEPS)
    columns = {column.key: table.numbers(column.key) for column in LOAD_STEPS.columns}
    for key, numbers in columns.items():
        for i, number in enumerate(numbers):
            if number is None and (key,) in LOAD_STEPS.required:
                raise table.error(i, key, say_table.BLANK)
            if number and key.endswith("settlement") and number > GREATEST_SETTLEMENT:
                raise table.error(i, key, say.UNIT_IN_HEADING(value=number), NUM)
    return [list(row) for row in zip(*columns.values(), strict=True)]
