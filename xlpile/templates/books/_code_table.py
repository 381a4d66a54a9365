"""Drawing a table of a source, with the row in use marked."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from xlpile.functions.examples import literal
from xlpile.templates.books._pwri_tables import METHOD, CodeTable, method_name
from xlpile.templates.kit import styles
from xlpile.templates.kit.calls import Call
from xlpile.templates.kit.draft import Block, Draft
from xlpile.templates.kit.page import Page
from xlpile.text import Text
from xlpile.text.ground import SOILS

WIDTHS = (4, 28, 14, 34, 26)
_ROW = 12.75


def first_name(draft: Draft, argument: str, call: Call) -> Block:
    """Stages what `call` made of an argument, which has many names: its first Japanese one."""
    return draft.stage(argument, [[f'=IFERROR({call.value(argument)},"")']])


def method_in_use(draft: Draft) -> Block:
    """Every method has a friction in sand, so this call fails only for an unknown name."""
    return first_name(draft, "method", Call("FI_PWRI", "method", '"sand"', "0"))


def marked_table(
    page: Page,
    title: Text,
    header: Sequence[Text | str],
    rows: Sequence[tuple[str, Sequence[object]]],
    spans: Sequence[int] = (),
    number_format: str = "General",
) -> Block:
    """Each row is the condition that marks it, and its cells. Returns the body, whose first column has the marks."""
    spans = (1, *(spans or [1] * len(header)))
    page.heading(title)
    page.line([(each, styles.HEADER | {"font_size": 8}) for each in ("適用", *header)], spans=spans)
    body = page.block(0, len(page.widths), len(rows))
    style = styles.CENTRED | {"num_format": number_format}
    for condition, cells in rows:
        page.line([(cell, style) for cell in (f'=IF({condition},"●","")', *cells)], _ROW, spans)
    page.style_when(body, f'$A{body.top + 1}<>""', styles.IN_USE)
    return body


def draw_code_table(page: Page, table: CodeTable, method: object, soil: object = None) -> Block:
    """`method` and `soil` hold the first Japanese name of each. With no `soil`, every soil's row is marked."""
    rows = []
    for row in table.rows:
        chosen = "OR({})".format(",".join(f"{method}={literal(name)}" for name in table.names_for(row)))
        if soil and row.soil:
            chosen = f"AND({chosen},{soil}={literal(SOILS[row.soil].ja)})"
        rows.append((chosen, (method_name(row.method), *row.cells)))
    spans = (1, 1, 1, 1) if len(table.header) == 3 else (1, 2, 1)
    body = marked_table(page, table.title, (METHOD, *table.header), rows, spans, table.number_format)
    first = 0
    for key, group in groupby(table.rows, key=lambda row: row.method):
        count = len(list(group))
        page.put(body.column(1).rows(first, count), method_name(key), styles.CELL)
        first += count
    return body
