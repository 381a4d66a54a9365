"""The sheets that most templates have: the summary, pages of working, and the basis."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from xlpile.core import notation
from xlpile.functions.examples import literal
from xlpile.templates.kit import styles
from xlpile.templates.kit.calls import Call
from xlpile.templates.kit.draft import Block, Draft
from xlpile.templates.kit.page import LINE, PAGE_HEIGHT, ROW, Page
from xlpile.templates.model import TITLE_INPUTS, Input
from xlpile.text import Text
from xlpile.text import templates as say

_NOTES_OF_A_CALL = 30
_NOTE_LINES = 48
_SCOPE_LINES = 12
_DEFAULT_LINES = 18


class Summary(Page):
    """The first page: title block, conditions, results in one column or two, and notes."""

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft, "計算書 Summary", (33, 7, 14, 14, 7, 31))
        self._value_spans: tuple[int, ...] = (2,)
        self._more_notes: Block | None = None
        self.title(draft.template.title)
        project, mark, author, date = TITLE_INPUTS
        for field in (project, mark):
            self.put(self.block(0), field.label, styles.LABEL)
            self.input(self.block(1, 5), field)
            self.advance()
        self.put(self.block(0), Text("作成者・作成日", "Prepared by, date"), styles.CELL)
        self.input(self.block(1, 3), author)
        self.input(self.block(4, 2), date)
        self.advance()

    def conditions(self, fields: Sequence[Input], heading: Text = say.CONDITIONS) -> None:
        self.heading(heading)
        for field in fields:
            self.put(self.block(0), field.label, styles.LABEL)
            self.put(self.block(1), field.symbol, styles.CENTRED)
            self.input(self.block(2, 2), field)
            self.put(self.block(4), field.unit, styles.CENTRED)
            hint = field.hint
            if field.default is not None:
                hint = f'=IF({field.name}={literal(field.default)},"既定値。","")&{literal(hint)}'
            self.put(self.block(5), hint, styles.HINT)
            self.advance()

    def results_header(self, *columns: Text | str) -> None:
        self._value_spans = (2,) if len(columns) == 1 else (1, 1)
        titles = (say.ITEM, say.SYMBOL, *columns, say.UNIT, say.REMARKS)
        self.header(titles, (1, 1, *self._value_spans, 1, 1))

    def result(
        self,
        label: Text,
        symbol: str,
        formulas: Sequence[object],
        unit: str = "",
        remark: str = "",
        *,
        digits: int = 0,
        names: Sequence[str] = (),
        bold: bool = False,
    ) -> list[Block]:
        """A formula or `Call` for each column, or None for a dash. `names` are given to the cells from the left."""
        style = styles.NUMBER | styles.decimals(digits) | {"bold": bold}
        cells = self.line(
            [
                (label, styles.LABEL | {"bold": bold}),
                (symbol, styles.CENTRED),
                *(("—" if formula is None else f"={formula}", style) for formula in formulas),
                (unit, styles.CENTRED),
                (remark, styles.HINT),
            ],
            spans=(1, 1, *self._value_spans, 1, 1),
        )[2:-2]
        for name, cell in zip(names, cells, strict=False):
            if name:
                self.draft.name(name, cell)
        return cells

    def verdict(self, label: Text, formulas: Sequence[object], remark: str = "", names: Sequence[str] = ()) -> None:
        for cell in self.result(label, "", formulas, remark=remark, names=names, bold=True):
            self.colour_verdicts(cell)

    def reasons(self, *failing: tuple[object, Call] | tuple[object, Call, str]) -> None:
        """The reason of the first that fails, of (result cell or name, its call, and any prefix for the reason)."""
        formula = '""'
        for result, call, *prefix in reversed(failing):
            formula = (
                f"IF(ISERROR({result}),{''.join(literal(each) + '&' for each in prefix)}{call.reason()},{formula})"
            )
        self.reason(formula)

    def notes(self, *calls: Call) -> None:
        """Ends the page with the notes of these calls and of `fill`. What does not fit goes on in `basis`."""
        self.heading(say.NOTES)
        lines = _staged_lines(self, "notes", calls, _NOTE_LINES, self.draft.fill_notes)
        count = max(8, int((PAGE_HEIGHT - self.height) / LINE) - 1)
        self.across(f'=IF({lines.cell(0)}="",{literal(say.NO_NOTES.ja)},{lines.cell(0)})', styles.SMALL, LINE)
        _show_lines(self, lines.rows(1, count - 1))
        self._more_notes = lines.rows(count, _NOTE_LINES - count)
        self.across(_if_any(lines.cell(count), say.NOTES_GO_ON), styles.REASON, LINE)
        self.on_one_page()

    def basis(self, source: Text, *calls: Call) -> None:
        """Adds the sheet of sources, scope and defaults in force."""
        page = Page(self.draft, "根拠 Basis", (sum(self.widths),))
        page.title(say.BASIS)
        page.heading(say.SOURCE_AND_SCOPE)
        page.remark(source.ja)
        page.remark(say.RESPONSIBILITY.ja)
        _show_lines(page, _staged_lines(page, "scope", calls, _SCOPE_LINES))
        page.heading(say.DEFAULTS)
        _show_lines(page, _staged_lines(page, "defaults", calls, _DEFAULT_LINES))
        if self._more_notes:
            page.across(_if_any(self._more_notes.cell(0), say.MORE_NOTES), styles.HEADING, 21)
            _show_lines(page, self._more_notes)
        page.on_one_page()


def _staged_lines(page: Page, part: str, calls: Sequence[Call], rows: int, more: Block | None = None) -> Block:
    draft = page.draft
    columns = [draft.stage_array(part, call.table(part, _NOTES_OF_A_CALL), _NOTES_OF_A_CALL) for call in calls]
    if more:
        columns.append(draft.stage_array(part, f'{more}&""', more.height))
    texts = columns[0]._replace(width=len(columns), height=max(column.height for column in columns))
    return draft.stage_array(f"{part} in lines", f"PILE_LINES({texts},{page.characters()},{rows})", rows)


def _if_any(line: Block, text: Text) -> str:
    return f'=IF(IFERROR({line},"")="","",{literal(text.ja)})'


def _show_lines(page: Page, lines: Block) -> None:
    # Calc recomputes a formula whose stored value is empty text, also where the add-in is absent.
    for row in range(lines.height):
        page.across(f'=IFERROR({lines.cell(row).near},"")', styles.SMALL | {"shrink": True}, LINE)


class StepRow(NamedTuple):
    symbol: str  # in the trace
    label: Text
    digits: int | None = 0  # None for a power of ten
    lines: int = 2  # of small type, that the working may take
    shown: str | None = None  # in place of the symbol


TIP_N_ROWS = (
    StepRow("window", Text("N値を平均する範囲", "Window of the tip N"), shown=""),
    StepRow("area", Text("深度－N値の面積", "Area under the tests"), 2, 6),
    StepRow("N_mean", Text("先端の平均N値", "Tip N"), 1, 3, shown="N"),
)


class Working(Page):
    """Steps as a report prints them: item, symbol, formula with its numbers, value, unit, source."""

    def __init__(self, draft: Draft, tab: str, title: Text) -> None:
        super().__init__(draft, tab, (24, 6, 42, 12, 7, 15))
        self.title(title)

    def steps(self, heading: Text | None, call: Call, rows: Sequence[StepRow]) -> dict[str, Block]:
        """Returns each value's cell. With no heading, the rows go on from those above."""
        if heading:
            self.heading(heading)
            self.header((say.ITEM, say.SYMBOL, say.WORKING, say.VALUE, say.UNIT, say.SOURCE))
        symbols = self.draft.stage("symbols", [[row.symbol] for row in rows])
        staged = self.draft.stage_array("steps", call.steps(symbols), len(rows), 4)
        block = self.block(2, 4, len(rows))
        for offset, row in enumerate(rows):
            self.put(self.block(0), row.label, styles.WRAPPED, "\n")
            self.put(self.block(1), notation.symbol(row.symbol) if row.shown is None else row.shown, styles.CENTRED)
            number = {"num_format": "0.000E+00_ "} if row.digits is None else styles.decimals(row.digits)
            looks = (styles.REMARK, styles.WRAPPED | {"align": "right"} | number, styles.CENTRED, styles.SOURCE)
            for column, style in enumerate(looks):
                self.put(block.cell(offset, column), f"={staged.cell(offset, column).near}", style)
            self.advance(max(row.lines * 10.5 + 4, ROW + LINE))
        # Not the staged cells, which Calc empties where the add-in is absent.
        nothing = "&".join(block.cell(offset, 1).local for offset in range(len(rows)))
        first = f'=IF({nothing}="",{literal(say.NOT_COMPUTED.ja)},{staged.cell(0).near})'
        self.put(block.cell(0), first, styles.REMARK)
        return {row.symbol: block.cell(offset, 1) for offset, row in enumerate(rows)}
