"""A trace, laid out as rows."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from xlpile.core import notation
from xlpile.core.trace import Shown, Step, Table, Trace
from xlpile.text import Language, Text, show
from xlpile.text import trace as say

Row = list[float | str]

# Excel has refused arrays from add-ins that hold a string of more than 255 characters.
LONGEST_TEXT = 250
# Starts a cell that goes on from the one above.
CONTINUED = "… "
# In a report, a longer text stands with the working, since the column of values is narrow.
_LONGEST_VALUE = 6


def cell(value: Shown, language: Language) -> float | str:
    return "" if value is None else float(value) if isinstance(value, float | int) else show(value, language)


def shortened(text: str) -> str:
    return text if len(text) <= LONGEST_TEXT else text[: LONGEST_TEXT - 1] + "…"


def step_row(step: Step, language: Language) -> Row:
    """The columns of `say.HEADER`."""
    return [
        step.label.render(language),
        notation.symbol(step.symbol),
        step.formula,
        step.substituted,
        cell(step.value, language),
        step.unit,
        cell(step.clause, language),
        ("。" if language == "ja" else ". ").join(remark.render(language) for remark in step.remarks),
    ]


def report_row(step: Step) -> Row:
    """The columns of `say.REPORT_HEADER`, in Japanese."""
    lines = [step.formula, step.substituted and f"= {step.substituted}"]
    lines.append("。".join(remark.render("ja") for remark in step.remarks))
    if isinstance(value := cell(step.value, "ja"), str) and len(value) > _LONGEST_VALUE:
        lines, value = [value, *lines], ""
    return [shortened("\n".join(filter(None, lines))), value, step.unit, cell(step.clause, "ja")]


def table_rows(table: Table, language: Language) -> list[Row]:
    return [[cell(value, language) for value in row] for row in table.rows]


def default_lines(trace: Trace) -> list[Text]:
    return [say.DEFAULT_LINE(name=name, used=used) for name, used in trace.defaults.items()]


def inputs_and_steps(trace: Trace) -> list[Step]:
    """An input has `say.INPUT` in place of a clause."""
    return [*(step._replace(clause=say.INPUT) for step in trace.inputs), *trace.steps]


def titled_lists(trace: Trace) -> list[tuple[Text, list[Text]]]:
    """The defaults in force, the notes and the method's scope, where there are any, in the order of every layout."""
    lists = (say.DEFAULT, default_lines(trace)), (say.NOTE, trace.notes), (say.STATEMENT, trace.statements)
    return [(title, lines) for title, lines in lists if lines]


def note_lines(trace: Trace) -> list[Text]:
    """What to look at, led by the reason if the call failed."""
    return [trace.failure.reason, *trace.notes] if trace.failure else trace.notes


def rows_of(trace: Trace, language: Language) -> list[Row]:
    """The whole trace as one rectangle, as PILE_EXPLAIN returns it."""

    def line(label: Text, text: Text, value: str = "") -> Row:
        return [label.render(language), value, text.render(language)]

    rows: list[Row] = [[title.render(language) for title in say.HEADER]]
    if trace.failure:
        rows.append(line(say.ERROR, trace.failure.reason, trace.failure.code))
    rows += [step_row(step, language) for step in inputs_and_steps(trace)]
    rows += [line(title, text) for title, texts in titled_lists(trace) for text in texts]
    for table in trace.tables:
        rows += [[table.title.render(language)], [title.render(language) for title in table.header]]
        rows += table_rows(table, language)
    return rectangle(rows)


def rectangle(rows: Sequence[Row], width: int = 0) -> list[Row]:
    """Rows of one width, with text too long for a cell continued in the rows below."""
    width = max(width, *map(len, rows), 0)
    result: list[Row] = []
    for row in rows:
        pieces = [_pieces(value) for value in row] + [[]] * (width - len(row))
        for line in range(max(map(len, pieces))):
            result.append([column[line] if line < len(column) else "" for column in pieces])
    return result


def _pieces(value: float | str) -> Sequence[float | str]:
    # textwrap counts characters, Excel counts UTF-16 units; the margin below 255 covers the odd rare kanji.
    if isinstance(value, str) and len(value) > LONGEST_TEXT:
        return textwrap.wrap(value, LONGEST_TEXT, subsequent_indent=CONTINUED)
    return [value]
