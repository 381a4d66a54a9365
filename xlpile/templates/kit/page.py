"""A sheet of a report, one A4 page wide, written from the top down."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from xlpile.functions.kinds import Number
from xlpile.functions.lines import width_of
from xlpile.templates.kit import styles
from xlpile.templates.kit.draft import Block, Draft, comparable
from xlpile.templates.kit.styles import Style
from xlpile.templates.model import Input
from xlpile.text import Text
from xlpile.text import templates as say

# The width that columns add up to, in Excel's units, and the height of a page at the scale that this gives, in points.
PAGE_WIDTH = 106
PAGE_HEIGHT = 810
LINE, ROW = 11.25, 15.0
_PIXELS = 7  # of one unit of width
_CHART_SHARE = 0.97  # Calc draws columns a little narrower than Excel


class Page:
    """A value that starts with = is a formula, and a `Text` is written in both languages."""

    def __init__(self, draft: Draft, tab: str, widths: Sequence[float]) -> None:
        self.draft, self.tab, self.widths = draft, tab, widths
        self.sheet = sheet = draft.workbook.add_worksheet(tab)
        self.row = 0  # the next one to be written
        self.height = 0.0  # of the rows so far
        self._sections = 0
        for column, width in enumerate(widths):
            sheet.set_column_pixels(column, column, round(width * _PIXELS))
        sheet.hide_gridlines(2)
        sheet.set_paper(9)
        sheet.set_margins(left=0.7, right=0.45, top=0.5, bottom=0.65)
        sheet.fit_to_pages(1, 0)
        font = f'&"{styles.FONT},Regular"&7'
        sheet.set_footer(f"&L{font}{draft.template.title.ja}　&A&R{font}xlpile　&P / &N", {"margin": 0.3})

    def block(self, left: int, width: int = 1, height: int = 1) -> Block:
        """Starting at the next row."""
        return Block(self.tab, self.row, left, height, width)

    def put(self, block: Block, value: Any, style: Style, gap: str = " ") -> Block:
        """Merges the block if it has several cells, and returns its first."""
        cell_format = self.draft.format(style)
        if block.height * block.width > 1:
            self.sheet.merge_range(*block.corners, "", cell_format)
        if isinstance(value, Text):
            self.sheet.write_rich_string(block.top, block.left, *self.draft.bilingual(value, style, gap), cell_format)
        else:
            self.sheet.write(block.top, block.left, comparable(value), cell_format)
        return block.cell(0)

    def put_array(self, block: Block, formula: str, column_styles: Sequence[Style]) -> Block:
        """Shows an array formula, which stands on the hidden sheet."""
        staged = self.draft.stage_array(block.sheet, formula, block.height, block.width)
        for row in range(block.height):
            for column, style in enumerate(column_styles):
                self.put(block.cell(row, column), f"={staged.cell(row, column).near}", style)
        return block

    def advance(self, height: float | None = ROW, rows: int = 1) -> None:
        """With no height, the spreadsheet program fits the row to its text as it opens the file."""
        for _ in range(rows):
            if height is not None:
                # XlsxWriter takes its default height for none.
                self.sheet.set_row(self.row, height + 0.01 * (height == ROW))
            self.row += 1
            self.height += height or ROW

    def line(self, cells: Sequence[tuple[Any, Style]], height: float = ROW, spans: Sequence[int] = ()) -> list[Block]:
        """A row of (value, style), each over one column or over its count in `spans`."""
        left, written = 0, []
        for (value, style), span in zip(cells, spans or [1] * len(cells), strict=True):
            written.append(self.put(self.block(left, span), value, style, "\n" if height >= 2 * LINE else " "))
            left += span
        self.advance(height)
        return written

    def across(self, value: Any, style: Style, height: float = ROW) -> Block:
        cell = self.put(self.block(0, len(self.widths)), value, style)
        self.advance(height)
        return cell

    def title(self, text: Text) -> None:
        self.across(text, styles.TITLE | {"bottom": 2, "bottom_color": styles.INK}, 26)
        self.advance(4)

    def heading(self, text: Text) -> None:
        self._sections += 1
        self.across(Text(f"{self._sections}. {text.render('ja')}", text.render("en")), styles.HEADING, 21)

    def header(self, titles: Sequence[Text | str], spans: Sequence[int] = (), height: float = 2 * LINE + 2) -> None:
        self.line([(title, styles.HEADER) for title in titles], height, spans)

    def remark(self, text: str) -> None:
        lines = -(-width_of(text) // self.characters())
        self.across(text, styles.SMALL | {"text_wrap": True}, lines * LINE + 2)

    def reason(self, formula: str, lines: int = 2) -> None:
        """Why the results just above fail, in words; a gap while they do not."""
        self.across(f"={formula}", styles.REASON, lines * LINE)

    def characters(self) -> int:
        """How many half-width characters of small type surely fit across the page."""
        return int(sum(self.widths) * 1.2)

    def input(self, block: Block, field: Input) -> None:
        text_only = not isinstance(field.kind, Number)
        style = styles.INPUT | {"num_format": "@" if text_only else field.number_format}
        cell = self.put(block, field.example if field.example is not None else field.default, style)
        self.draft.name(field.name, cell)
        if field.choices:
            self.drop_down(cell, field.choices)
        elif isinstance(kind := field.kind, Number):
            at = cell.local
            signs, ends = {"minimum": ">=", "above": ">", "maximum": "<="}, kind.describe()
            holds = ",".join(
                [f"ISNUMBER({at})", *(f"{at}{sign}{ends[key]:g}" for key, sign in signs.items() if key in ends)]
            )
            message = say.VALID_NUMBERS(label=field.label, valid=kind.valid(field.unit))
            rule = {"validate": "custom", "value": f"=AND({holds})", "error_message": message.render("ja")}
            self.sheet.data_validation(*cell.corners, rule)

    def drop_down(self, block: Block, choices: Sequence[str]) -> None:
        # The functions know more names than the list has, so another is queried and not refused.
        self.sheet.data_validation(
            *block.corners, {"validate": "list", "source": list(choices), "error_type": "warning"}
        )

    def style_when(self, block: Block, condition: str, style: Style) -> None:
        """`condition` is written for the block's first cell."""
        rule = {"type": "formula", "criteria": comparable(f"={condition}"), "format": self.draft.format(style)}
        self.sheet.conditional_format(*block.corners, rule)

    def colour_verdicts(self, block: Block) -> None:
        first = block.cell(0).local.replace("$", "")
        self.style_when(block, f'{first}="OK"', styles.PASSES)
        self.style_when(block, f'OR({first}="NG",{first}="判定不能")', styles.FAILS)

    def chart(self, chart: Any, height: float, left: int = 0, columns: int = 0, *, beside: bool = False) -> None:
        """Across the page, or over some columns. With `beside`, the rows under it stay free for what is next to it."""
        widths = self.widths[left : left + columns] if columns else self.widths[left:]
        chart.set_size({"width": round(sum(widths) * _PIXELS * _CHART_SHARE) - 6, "height": height * 4 / 3 - 6})
        self.sheet.insert_chart(self.row, left, chart, {"x_offset": 3, "y_offset": 3, "object_position": 2})
        if not beside:
            self.advance(ROW, round(height / ROW + 0.49))

    def on_one_page(self) -> None:
        self.sheet.print_area(0, 0, self.row - 1, len(self.widths) - 1)
        self.sheet.fit_to_pages(1, 1)
