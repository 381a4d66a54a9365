"""`xlpile fill`: a template with the user's ground and inputs, computed."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from xlpile.cells import CellError
from xlpile.cli.console import DONE, Console, Parser
from xlpile.cli.workbooks import print_doubts
from xlpile.core.errors import VALUE, PileError
from xlpile.core.names import fold
from xlpile.files import check_target, require_suffix, write_whole
from xlpile.functions.lines import width_of
from xlpile.readers.read import read_boring
from xlpile.templates.catalogue import NAMES
from xlpile.templates.filling import Filled, fill, open_template
from xlpile.text import templates as say


def add_arguments(parser: Parser) -> None:
    parser.option("template", metavar="TEMPLATE_OR_BOOK", help=say.TEMPLATE_OR_BOOK(names=NAMES))
    parser.option("--boring", metavar="LOG", help=say.BORING)
    parser.option("--spt", metavar="FILE", help=say.SPT)
    parser.option("--soil-tests", metavar="FILE", help=say.SOIL_TESTS)
    parser.option("--set", metavar="NAME=VALUE", action="append", default=[], help=say.SET)
    parser.option("--table", metavar="NAME=FILE", action="append", default=[], help=say.TABLE)
    parser.output("BOOK.xlsx")


def run(arguments: Namespace, console: Console) -> int:
    settings, files = _pairs(arguments.set), _pairs(arguments.table)
    check_target(arguments.output, force=arguments.force)
    template, book = open_template(arguments.template)
    require_suffix(arguments.output, book.suffix)

    log, spt = _either("layers", arguments.boring, files), _either("spt", arguments.spt, files)
    if log is None and (spt or arguments.soil_tests):
        raise PileError(VALUE, say.WITHOUT_BORING)
    boring = None if log is None else read_boring(log, spt=spt, soil_tests=arguments.soil_tests)

    filled = fill(template, book, settings, boring, {name: Path(path) for name, path in files.items()})
    write_whole(arguments.output, book.to_bytes(), force=arguments.force)
    print_doubts(filled.report, console)
    _summarise(filled, console)
    console.say(say.WRITTEN(path=arguments.output))
    return DONE


def _pairs(given: list[str]) -> dict[str, str]:
    pairs = {}
    for each in given:
        name, equals, value = each.partition("=")
        if not equals:
            raise PileError(VALUE, say.NAME_AND_VALUE(given=each))
        if fold(name) in pairs:
            raise PileError(VALUE, say.GIVEN_TWICE(name=name))
        pairs[fold(name)] = value
    return pairs


def _either(name: str, flag: str | None, files: dict[str, str]) -> str | None:
    """The ground tables have flags of their own, and also answer to --table."""
    if flag is not None and name in files:
        raise PileError(VALUE, say.GIVEN_TWICE(name=name))
    return files.pop(name, flag)


def _summarise(filled: Filled, console: Console) -> None:
    shown = [(console.render(result.label), result, value) for result, value in filled.results if value != "—"]
    widest = max(width_of(label) for label, _, _ in shown)
    for label, result, value in shown:
        if isinstance(value, CellError):
            text = console.render(say.FAILED_RESULT(code=value.code, reason=value.reason or say.UPSTREAM))
        else:
            text = f"{value:,.{result.digits}f} {result.unit}" if isinstance(value, float) else console.render(value)
        console.say(f"{label}{' ' * (widest - width_of(label))}  {text}".rstrip())
    console.say()
    for line in (*filled.notes, *filled.unstated):
        console.say(f"- {console.render(line)}")
