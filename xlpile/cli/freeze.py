"""`xlpile freeze`: the copy to submit."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from xlpile.cli.console import CHECK_FAILED, DONE, Console, Parser
from xlpile.cli.workbooks import open_for_output, print_doubts, print_remarks
from xlpile.files import require_another_file, write_whole
from xlpile.text import workbook_commands as say
from xlpile.workbook.audit import audit
from xlpile.workbook.freezing import freeze


def add_arguments(parser: Parser) -> None:
    parser.option("book", metavar="BOOK", type=Path, help=say.BOOK)
    parser.output("OUT")


def run(arguments: Namespace, console: Console) -> int:
    require_another_file(arguments.book, arguments.output)
    book = open_for_output(arguments.book, arguments.output, force=arguments.force)
    report = book.recalculate(with_calls=True)
    remarks = audit(report)
    print_doubts(report, console)
    # A stale value is mended by now, but the user should know that the copy differs from what they last saw.
    print_remarks(remarks, console)
    frozen = freeze(book, report, console.language)
    write_whole(arguments.output, frozen.data, force=arguments.force)
    console.say(say.FROZEN(path=arguments.output, count=len(report.ours), sheets=frozen.sheets))
    if frozen.with_rules:
        console.say(say.RULES_REMAIN(sheets=frozen.with_rules))
    if unfit := any(remark.kind in ("error", "ng", "unchecked") for remark in remarks):
        console.say(say.NOT_FIT_TO_SUBMIT)
    return CHECK_FAILED if unfit or frozen.with_rules else DONE
