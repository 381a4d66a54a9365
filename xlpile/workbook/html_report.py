"""The calculation report: one printable HTML file that needs no other."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from html import escape

from xlpile.core.trace import Trace
from xlpile.functions import explain
from xlpile.functions.explain import inputs_and_steps, titled_lists
from xlpile.functions.ranges import is_range
from xlpile.text import Language, show
from xlpile.text import audit as say
from xlpile.text import trace as say_trace
from xlpile.version import __version__
from xlpile.workbook.addresses import listed
from xlpile.workbook.audit import Remark, difference, summary, why_kept
from xlpile.workbook.outcome import Report
from xlpile.workbook.workings import Working, Workings, value_of

_ONE_LINE = 40  # characters of a formula and its numbers
_STYLE = """
@page { size: A4; margin: 16mm 14mm; @bottom-center { content: counter(page) " / " counter(pages); font-size: 8pt } }
body { font: 10.5pt/1.5 "Yu Gothic", Meiryo, "Hiragino Sans", "Noto Sans CJK JP", sans-serif; color: #111;
       background: #fff; max-width: 68em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.7em; margin: 0 0 .4em }
h2 { font-size: 1.3em; margin: 1.6em 0 .5em; border-bottom: 2px solid #1f3864 }
h3 { font-size: 1.1em; margin: 1.6em 0 .1em }
h4 { font-size: 1em; margin: .8em 0 .2em }
h2, h3, h4, .where { break-after: avoid }
p, ul { margin: .3em 0 }
table { border-collapse: collapse; width: 100%; margin: .4em 0; font-size: .92em }
th, td { border: 1px solid #aab; padding: .2em .5em; text-align: left; vertical-align: top }
th { background: #e8edf5; print-color-adjust: exact }
tr, li { break-inside: avoid }
table.data { width: auto }
table.steps, table.formulas, table.remarks { table-layout: fixed }
table.steps th:nth-child(1), table.steps th:nth-child(3), table.formulas th:nth-child(3) { width: 23% }
table.formulas th:nth-child(1), table.remarks th:nth-child(2) { width: 19% }
table.formulas th:nth-child(4), table.remarks th:nth-child(1) { width: 10% }
td, p { overflow-wrap: anywhere }
td.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
small, .where { color: #444 }
small { display: block }
.error, .ng, .stale { color: #b00020; font-weight: bold }
.unchecked, .note { color: #7a4b00 }
a { color: inherit }
@media print { body { font-size: 8.5pt; max-width: none; margin: 0; padding: 0 1px } a { text-decoration: none } }
"""


class Markup(str):
    """HTML that is ready, as against text that is yet to be escaped."""


def html_report(name: str, digest: str, report: Report, remarks: Sequence[Remark], language: Language) -> bytes:
    """`name` and `digest` identify the workbook's file."""
    page = _Page(language)
    workings = Workings(report.ours)
    title = page.text(say.REPORT_TITLE(name=name))
    parts = [
        f'<!DOCTYPE html>\n<html lang="{language}"><head><meta charset="utf-8">',
        """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">""",
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{title}</title><style>{_STYLE}</style></head><body><h1>{title}</h1>",
        page.tag("p", say.REPORT_ORIGIN(version=__version__, digest=digest), "where"),
        *page.remarks(report, remarks),
        *page.formulas(report, workings),
        page.tag("h2", say.WORKINGS),
        *(part for working in workings.all for part in page.working(working)),
        *page.given_tables(),
        "</body></html>\n",
    ]
    return "\n".join(parts).encode(errors="replace")


class _Page:
    def __init__(self, language: Language) -> None:
        self.language = language
        # Tables of input, such as the ground, which many calculations share: each with its number and its name.
        self._given: dict[str, tuple[int, str, Sequence[Sequence[object]]]] = {}

    def text(self, value: object) -> str:
        return value if isinstance(value, Markup) else "" if value is None else escape(show(value, self.language))

    def tag(self, name: str, value: object, style: str = "") -> Markup:
        return Markup(f"<{name}{style and f' class={style}'}>{self.text(value)}</{name}>")

    def table(self, style: str, header: Sequence[object], rows: Iterable[Sequence[object]]) -> str:
        head = "".join(self.tag("th", title) for title in header)
        body = "".join(
            "\n<tr>" + "".join(self.tag("td", cell, "number" * isinstance(cell, float)) for cell in row) + "</tr>"
            for row in rows
        )
        return f"<table class={style}><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"

    def remarks(self, report: Report, remarks: Sequence[Remark]) -> Iterator[str]:
        yield self.tag("h2", say.FINDINGS)
        yield self.tag("p", summary(report, remarks))
        rows = [(self.tag("span", say.KINDS[kind], kind), listed(places), text) for kind, places, text in remarks]
        ours = {formula.place for formula in report.ours}
        other = self.tag("span", say.OTHER_FORMULA)
        rows += [(other, str(change.place), difference(change)) for change in report.disagreements]
        rows += [
            (other, str(k.place), say.NOT_COMPUTED(reason=why_kept(k))) for k in report.kept if k.place not in ours
        ]
        if rows:
            yield self.table("remarks", say.FINDINGS_HEADER, rows)

    def formulas(self, report: Report, workings: Workings) -> Iterator[str]:
        yield self.tag("h2", say.FORMULAS)
        rows = [
            (
                str(formula.area),
                formula.text,
                say.UNCHECKED_VALUE(value=value_of(formula)) if formula.kept else value_of(formula),
                Markup(", ".join(f'<a href="#w{number}">{number}</a>' for number in workings.numbers[formula.place])),
            )
            for formula in report.ours
        ]
        yield self.table("formulas", say.FORMULAS_HEADER, rows)

    def working(self, working: Working) -> Iterator[str]:
        function, number = working.function, working.number
        title = say.WORKING_TITLE(number=number, function=function.name, description=function.description)
        yield f"<h3 id=w{number}>{self.text(title)}</h3>"
        yield self.tag("p", say.USED_IN(source=function.source, places=listed(working.places)), "where")
        links = {}
        for argument, cell in zip(function.arguments, working.call.cells, strict=False):
            if argument.kind.whole and is_range(cell):
                table = self._given.setdefault(repr(cell), (len(self._given) + 1, argument.name, cell))[0]
                links[argument.name] = Markup(f'<a href="#t{table}">{self.text(say.GIVEN_TABLE(number=table))}</a>')
        for case, trace in working.cases():
            if case:
                yield self.tag("h4", case)
            yield from self._trace(trace, links)

    def _trace(self, trace: Trace, links: dict[str, Markup]) -> Iterator[str]:
        if trace.failure:
            yield self.tag("p", say.ERROR_LINE(code=trace.failure.code, reason=trace.failure.reason), "error")
        rows = []
        for step in inputs_and_steps(trace):
            label, symbol, formula, substituted, value, unit, clause, remarks = explain.step_row(step, self.language)
            stages = [self.text(stage) for stage in (symbol, formula, substituted) if stage]
            stages.append(self.tag("b", f"{show(value, self.language)} {unit}".rstrip()))
            between = " = " if len(f"{formula}{substituted}") <= _ONE_LINE else "<br>= "
            equation = " = ".join(stages[:2]) + "".join(between + stage for stage in stages[2:])
            source = links.get(step.symbol, clause) if step.clause is say_trace.INPUT else clause
            rows.append((label, Markup(equation + (self.tag("small", remarks) if remarks else "")), source))
        if rows:
            yield self.table("steps", say.STEPS_HEADER, rows)
        for table in trace.tables:
            yield self.tag("h4", table.title)
            yield self.table("data", table.header, explain.table_rows(table, self.language))
        for title, lines in titled_lists(trace):
            yield self.tag("h4", title) + "<ul>" + "".join(self.tag("li", line) for line in lines) + "</ul>"

    def given_tables(self) -> Iterator[str]:
        if self._given:
            yield self.tag("h2", say.GIVEN_TABLES)
        for number, name, rows in self._given.values():
            yield f"<h3 id=t{number}>{self.text(say.GIVEN_TABLE(number=number))}: {name}</h3>"
            rows = [row for row in rows if any(cell not in (None, "") for cell in row)]
            headed = bool(rows) and name in ("layers", "spt")
            yield self.table("data", rows[0] if headed else [], rows[headed:])
