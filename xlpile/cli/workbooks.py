"""What the commands that recompute a workbook share: opening it, and what they print of the recalculation."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from xlpile.cli.console import Console
from xlpile.files import check_not_open, check_target, require_suffix
from xlpile.text import audit as say_audit
from xlpile.text import workbook_commands as say
from xlpile.workbook import Book, Place, Report
from xlpile.workbook.addresses import listed
from xlpile.workbook.audit import Remark, difference

_MOST_DISAGREEMENTS = 50


def open_for_output(source: Path, output: Path, *, force: bool) -> Book:
    """A workbook that is open elsewhere may have edits that its file does not."""
    check_target(output, force=force)
    if source.is_file():
        check_not_open(source)
    book = Book.open(source)
    require_suffix(output, book.suffix)
    return book


def print_doubts(report: Report, console: Console) -> None:
    """Where the stored values and this engine differ, and what it would not compute."""
    if report.disagreements:
        console.say(say.DISAGREEMENTS(count=len(report.disagreements)))
        for change in report.disagreements[:_MOST_DISAGREEMENTS]:
            console.say(say.ITEM(places=str(change.place), text=difference(change)))
        if more := report.disagreements[_MOST_DISAGREEMENTS:]:
            console.say(say.ITEM(places=listed(change.place for change in more), text=say.LIKEWISE))
    if report.kept:
        console.say(say.KEPT(count=len(report.kept)))
    by_reason: dict[str, tuple[list[Place], list[Place]]] = {}
    for place, reason, cause in report.kept:
        by_reason.setdefault(console.render(reason), ([], []))[place != cause].append(place)
    for text, (causes, dependants) in by_reason.items():
        console.say(say.ITEM(places=listed(causes), text=text))
        if dependants:
            console.say(say.DEPENDANTS(places=listed(dependants)))


def print_remarks(remarks: Iterable[Remark], console: Console) -> None:
    for kind, places, text in remarks:
        console.say(say.REMARK(kind=say_audit.KINDS[kind], places=listed(places), text=text))
