"""The sheet that a frozen workbook gains: each original formula, its working, and our version."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count

from xlpile.cells import LAST_ROW
from xlpile.core.trace import Trace
from xlpile.functions import explain
from xlpile.functions.explain import inputs_and_steps, titled_lists
from xlpile.text import Language, Text, show
from xlpile.text import audit as say
from xlpile.text import trace as say_trace
from xlpile.version import __version__
from xlpile.workbook.addresses import listed
from xlpile.workbook.audit import why_kept
from xlpile.workbook.contents import Contents
from xlpile.workbook.new_sheet import Box, Line, Style, add_sheet, add_styles
from xlpile.workbook.outcome import OurFormula
from xlpile.workbook.workings import Working, Workings, value_of

# The columns of a step, with the remarks across the last four so that a layer table fits too.
_WIDTHS = (26, 11, 25, 28, 13, 9, 20, 10, 10, 11, 20)
_COLUMNS = len(_WIDTHS)
_STEP_SPANS = (1, 1, 1, 1, 1, 1, 1, 4)
_LONG_VALUE_SPANS = (1, 1, 3, 1, 1, 4)
_FORMULA_SPANS = (1, 5, 4, 1)
_LIST_SPANS = (1, _COLUMNS - 1)


def add(
    contents: Contents, formulas: Sequence[OurFormula], names: Sequence[tuple[str, str, str]], language: Language
) -> list[str]:
    """`names` holds each frozen defined name with its formula and its value. Returns the names of the new sheets."""
    lines = list(_Record(language).lines(formulas, names))
    styles = add_styles(contents)
    base, taken = say.RECORD_SHEET.render(language), {tab.lower() for tab in contents.tabs}
    free = (name for number in count(1) if (name := base + f" ({number})" * (number > 1)).lower() not in taken)
    return [
        add_sheet(contents, next(free), lines[start : start + LAST_ROW], styles, _WIDTHS)
        for start in range(0, len(lines), LAST_ROW)
    ]


def has_record(contents: Contents) -> bool:
    """Whether the workbook was frozen."""
    return any(tab.startswith((say.RECORD_SHEET.ja, say.RECORD_SHEET.en)) for tab in contents.tabs)


def _in_both(text: Text) -> str:
    return f"{text.render('ja')} / {text.render('en')}"


class _Record:
    def __init__(self, language: Language) -> None:
        self.language = language

    def _row(self, cells: Sequence[object], spans: Sequence[int], style: Style = "cell") -> Line:
        # With the digits that the substituted lines have.
        values = [float(show(cell, "en")) if isinstance(cell, float) else show(cell, self.language) for cell in cells]
        return [Box(value, span, style) for value, span in zip(values, spans, strict=True)]

    def _line(self, text: object, style: Style = "plain") -> Line:
        return self._row([text], [_COLUMNS], style)

    def lines(self, formulas: Sequence[OurFormula], names: Sequence[tuple[str, str, str]]) -> Iterator[Line]:
        workings = Workings(formulas)
        yield self._line(_in_both(say.RECORD_TITLE), "title")
        yield from (self._line(say.RECORD_ORIGIN(version=__version__).render(each)) for each in ("ja", "en"))
        yield []
        yield self._line(_in_both(say.FORMULAS), "heading")
        yield self._row([_in_both(title) for title in say.FORMULAS_HEADER], _FORMULA_SPANS, "header")
        for formula in formulas:
            value = value_of(formula)
            if formula.kept:
                value = say.IN_CASE(case=say.UNCHECKED_VALUE(value=value), text=why_kept(formula.kept))
            numbers = ", ".join(map(str, workings.numbers[formula.place]))
            yield self._row([str(formula.area), formula.text, value, numbers], _FORMULA_SPANS)
        yield from (self._row([*name, ""], _FORMULA_SPANS) for name in names)
        yield []
        yield self._line(_in_both(say.WORKINGS), "heading")
        for working in workings.all:
            yield from self._working(working)

    def _working(self, working: Working) -> Iterator[Line]:
        function = working.function
        title = say.WORKING_TITLE(number=working.number, function=function.name, description=function.description)
        yield self._line(title, "heading")
        yield self._line(say.USED_IN(source=function.source, places=listed(working.places)))
        for case, trace in working.cases():
            if case:
                yield self._line(case, "heading")
            yield from self._trace(trace)
            yield []

    def _trace(self, trace: Trace) -> Iterator[Line]:
        if trace.inputs or trace.steps:
            yield self._row(say_trace.HEADER, _STEP_SPANS, "header")
        for step in inputs_and_steps(trace):
            row = explain.step_row(step, self.language)
            if not step.formula and not step.substituted and len(show(row[4], self.language)) > _WIDTHS[4]:
                yield self._row([*row[:2], *row[4:]], _LONG_VALUE_SPANS)
            else:
                yield self._row(row, _STEP_SPANS)
        if failure := trace.failure:
            error = say.ERROR_LINE(code=failure.code, reason=failure.reason)
            yield self._row([say_trace.ERROR, error], _LIST_SPANS)
        for title, lines in titled_lists(trace):
            yield self._row([title, "\n".join(line.render(self.language) for line in lines)], _LIST_SPANS)
        for table in trace.tables:
            spans = [1] * (len(table.header) - 1) + [max(_COLUMNS - len(table.header), 0) + 1]
            yield self._line(table.title)
            yield self._row(table.header, spans, "header")
            yield from (self._row(row, spans) for row in explain.table_rows(table, self.language))
