"""`xlpile check`: audit a workbook, without changing it."""

from __future__ import annotations

import hashlib
from argparse import Namespace
from pathlib import Path

from xlpile.cli.console import CHECK_FAILED, DONE, Console, Parser
from xlpile.cli.workbooks import print_doubts, print_remarks
from xlpile.core.errors import PileError
from xlpile.files import check_not_open, check_target, read_whole, require_another_file, require_suffix, write_whole
from xlpile.text import cli as say_cli
from xlpile.text import workbook_commands as say
from xlpile.workbook import Book
from xlpile.workbook.audit import FAILING, audit, summary
from xlpile.workbook.html_report import html_report
from xlpile.workbook.package import LARGEST_FILE_MB


def add_arguments(parser: Parser) -> None:
    parser.option("book", metavar="BOOK", type=Path, help=say.BOOK)
    parser.option("--report", metavar="FILE", type=Path, help=say.REPORT)
    parser.option("--force", action="store_true", help=say_cli.FORCE)


def run(arguments: Namespace, console: Console) -> int:
    if arguments.report:
        require_another_file(arguments.book, arguments.report)
        if arguments.report.suffix.lower() != ".htm":
            require_suffix(arguments.report, ".html")
        check_target(arguments.report, force=arguments.force)
    data = read_whole(arguments.book, LARGEST_FILE_MB)
    report = Book.from_bytes(data, str(arguments.book)).recalculate(with_calls=True)
    try:
        check_not_open(arguments.book)
    except PileError:
        console.say(say.AS_LAST_SAVED(path=arguments.book))
    remarks = audit(report)
    print_doubts(report, console)
    print_remarks(remarks, console)
    console.say(summary(report, remarks))
    if any(remark.kind == "stale" for remark in remarks):
        console.say(say.STALE_MEND)
    if arguments.report:
        page = html_report(arguments.book.name, hashlib.sha256(data).hexdigest(), report, remarks, console.language)
        write_whole(arguments.report, page, force=arguments.force)
        console.say(say.REPORTED(path=arguments.report))
    return CHECK_FAILED if any(remark.kind in FAILING for remark in remarks) else DONE
