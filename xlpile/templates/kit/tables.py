"""Tables whose length varies. Only the rows in use are ruled, so that spare ones neither show nor print."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from xlpile.functions.examples import literal
from xlpile.templates.kit import styles
from xlpile.templates.kit.draft import Block
from xlpile.templates.kit.page import LINE, PAGE_HEIGHT, ROW, Page
from xlpile.templates.model import InputTable
from xlpile.text import Text
from xlpile.text import templates as say

# `fill` lengthens the print area of a sheet to hold a range whose name starts with this.
LONG_TABLE = "table_"


def input_table(page: Page, table: InputTable, left: int = 0) -> Block:
    """Writes the table from the page's next row, without advancing. Returns its body; its name takes in the header too."""
    whole = page.block(left, len(table.columns), table.rows + 1)
    body = whole.rows(1, table.rows)
    page.draft.name(table.name, whole)
    for index, column in enumerate(table.columns):
        page.put(whole.cell(0, index), column.heading, styles.HEADER | {"font_size": 8})
        gap = "" if column.number_format == "@" else "_ "
        style = styles.PLAIN | styles.TYPED | {"num_format": column.number_format + gap}
        for row in range(table.rows):
            page.put(body.cell(row, index), table.example[row][index] if row < len(table.example) else None, style)
        if column.choices:
            page.drop_down(body.column(index), column.choices)
    # The rows in use, and two more to type in.
    from_two_above = f"{xl_rowcol_to_cell(body.top - 2, left, col_abs=True)}:{body.local.split(':')[1]}"
    page.style_when(body, f"COUNTA({from_two_above})>0", styles.BORDER | {"bg_color": styles.INPUT_FILL})
    return body


class Shown(NamedTuple):
    """A column of a computed table."""

    title: Text | str
    source: Block  # a staged column, with empty text below its last row
    digits: int | None = None  # None for text
    total: bool = False


def shaft_columns(staged: Block) -> tuple[Shown, ...]:
    """Those with which a trace's table of layers starts."""
    return (
        Shown(Text("層", "No."), staged.column(0), 0),
        Shown(Text("上端", "Top (m)"), staged.column(1), 2),
        Shown(Text("下端", "Bottom (m)"), staged.column(2), 2),
        Shown(Text("土質名", "Soil"), staged.column(3)),
        Shown(Text("区分", "Class"), staged.column(4)),
        Shown("Li\n(m)", staged.column(5), 2, total=True),
        Shown("N", staged.column(6), 1),
    )


def _total(cells: Block) -> str:
    """The column of a call that failed is empty, and must not add up to 0."""
    return f'IF(COUNT({cells})=0,"—",SUM({cells}))'


def computed_table(
    page: Page, name: str, columns: Sequence[Shown], groups: Sequence[tuple[Text | str, int]] = ()
) -> None:
    """Ends the page with staged columns, and their totals under the last row. The first column is never empty.

    `groups` are titles above the header, each with its count of columns.
    """
    rows, key = columns[0].source.height, columns[0].source
    printed = min(rows + 1, int((PAGE_HEIGHT - page.height - 7 * LINE) / ROW))
    if printed <= rows:
        page.across(f'=IF({key.cell(printed - 1)}="","",{literal(say.TABLE_GOES_ON.ja)})', styles.REASON, LINE)
    if groups:
        page.header([title for title, _ in groups], [span for _, span in groups])
    page.sheet.repeat_rows(page.row)
    page.line([(column.title, styles.HEADER | {"font_size": 8}) for column in columns], 3 * LINE)
    body = page.block(0, len(columns), rows + 1)
    totalled = any(column.total for column in columns)
    for row in range(rows + 1):
        after_last = f'{key.cell(row - 1).near}<>""' if row and totalled else ""
        for index, column in enumerate(columns):
            total = _total(column.source) if column.total else '"計"' if index == 0 else ""
            below = f'IF({after_last},{total},"")' if after_last and total else '""'
            formula = (
                f'=IF({key.cell(row).near}="",{below},{column.source.cell(row).near})' if row < rows else f"={below}"
            )
            look = {"align": "left"} if column.digits is None else {"align": "right"} | styles.decimals(column.digits)
            page.put(body.cell(row, index), formula, styles.PLAIN | {"shrink": True} | look)
        page.advance()
    first = f"$A{body.top + 1}"
    page.style_when(body, f'{first}="計"', styles.BORDER | {"bold": True, "bg_color": styles.HEADER_FILL})
    page.style_when(body, f'{first}<>""', styles.BORDER)
    page.draft.name(LONG_TABLE + name, body)
    page.sheet.print_area(0, 0, body.top + printed - 1, len(columns) - 1)
