"""`xlpile batch`: a whole pile schedule."""

from __future__ import annotations

from argparse import Namespace
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import TypeVar

import rich.console
from rich.progress import track

from xlpile.cli.console import CHECK_FAILED, DONE, Console, Parser
from xlpile.core.errors import VALUE, PileError
from xlpile.files import check_target, require_another_file, require_suffix, write_whole
from xlpile.templates.batch.comparison import comparison_workbook
from xlpile.templates.batch.pile_books import books_in, file_name, pile_book
from xlpile.templates.batch.piles import Pile, computed
from xlpile.templates.batch.schedule import read_schedule
from xlpile.text import Text
from xlpile.text import batch as say

T = TypeVar("T")
_MOST_LISTED = 20


def add_arguments(parser: Parser) -> None:
    parser.option("schedule", metavar="SCHEDULE", type=Path, help=say.SCHEDULE_FILE)
    parser.option("--books", metavar="FOLDER", type=Path, help=say.BOOKS)
    parser.output("OUT.xlsx")


def run(arguments: Namespace, console: Console) -> int:
    require_another_file(arguments.schedule, arguments.output)
    require_suffix(arguments.output, ".xlsx")
    check_target(arguments.output, force=arguments.force)
    schedule = read_schedule(arguments.schedule)
    piles = list(_with_progress(computed(schedule), len(schedule.entries), say.COMPUTING, console))
    unwritten = _write_books(piles, arguments.books, console, force=arguments.force) if arguments.books else 0
    data = comparison_workbook(piles, arguments.schedule.name, schedule.notes, console.language)
    write_whole(arguments.output, data, force=arguments.force)

    for note in schedule.notes:
        console.say(note)
    failing = [pile for pile in piles if pile.verdict in ("NG", "ERROR")]
    for pile in failing[:_MOST_LISTED]:
        _report(pile, pile.error or say.OVERLOADED(load=pile.values["load"], ra=pile.values["ra"]), console)
    if failing[_MOST_LISTED:]:
        console.say(say.MORE(count=len(failing) - _MOST_LISTED))
    counts = Counter(pile.verdict for pile in piles)
    tally = {"ok": counts["OK"], "ng": counts["NG"], "errors": counts["ERROR"], "unloaded": counts[""]}
    console.say(say.DONE(count=len(piles), path=arguments.output, **tally))
    return CHECK_FAILED if failing or unwritten else DONE


def _report(pile: Pile, what: Text, console: Console) -> None:
    console.say(say.AT_ROW(row=pile.entry.row, mark=pile.entry.texts.get("mark", ""), what=what))


def _with_progress(items: Iterable[T], total: int, doing: Text, console: Console) -> Iterable[T]:
    screen = rich.console.Console(stderr=True)
    return track(items, console.render(doing), total, console=screen, transient=True, disable=not screen.is_terminal)


def _write_books(piles: list[Pile], folder: Path, console: Console, *, force: bool) -> int:
    """Returns how many of the piles that were computed have no workbook."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise PileError(VALUE, say.CANNOT_MAKE_FOLDER(path=folder, cause=error.strerror)) from None
    targets = [(pile, folder / file_name(pile.entry)) for pile in piles if not pile.error]
    for _, path in targets:
        check_target(path, force=force)
    written = set()
    for pile, path in _with_progress(targets, len(targets), say.FILLING, console):
        try:
            data = pile_book(pile)
        except PileError as error:
            pile.notes.append(say.NO_BOOK(reason=error.reason))
            _report(pile, pile.notes[-1], console)
        else:
            write_whole(path, data, force=force)
            written.add(path)
    # A pile that was renamed, moved or is now in error leaves its old workbook, with its old verdict.
    if left := [path.name for path in books_in(folder) if path not in written]:
        console.say(say.LEFT_OVER(folder=folder, count=len(left), names=left[:_MOST_LISTED]))
    return len(targets) - len(written)
