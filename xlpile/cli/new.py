"""`xlpile new`: a template with its worked example."""

from __future__ import annotations

from argparse import Namespace

from xlpile.cli.console import DONE, Console, Parser
from xlpile.files import require_suffix, write_whole
from xlpile.templates.catalogue import NAMES, built_file
from xlpile.text import templates as say


def add_arguments(parser: Parser) -> None:
    parser.option("template", metavar="TEMPLATE", help=say.TEMPLATE(names=NAMES))
    parser.output("BOOK.xlsx")


def run(arguments: Namespace, console: Console) -> int:
    data = built_file(arguments.template).read_bytes()
    require_suffix(arguments.output, ".xlsx")
    write_whole(arguments.output, data, force=arguments.force)
    console.say(say.WRITTEN(path=arguments.output))
    return DONE
