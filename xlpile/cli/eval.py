"""`xlpile eval`: one formula."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from xlpile.cells import CellError
from xlpile.cli.console import CHECK_FAILED, DONE, Console, Parser
from xlpile.cli.expression import Expression
from xlpile.core import notation
from xlpile.core.trace import Step, Trace
from xlpile.functions.calls import call, trace_of
from xlpile.functions.explain import titled_lists
from xlpile.text import Text
from xlpile.text import eval as say
from xlpile.text import trace as say_trace


def add_arguments(parser: Parser) -> None:
    parser.option("formula", metavar="FORMULA", help=say.FORMULA)
    parser.option("--explain", action="store_true", help=say.EXPLAIN)
    parser.option("--hand", metavar="VALUE", help=say.HAND)
    parser.option("--boring", metavar="LOG", help=say.BORING)


def run(arguments: Namespace, console: Console) -> int:
    tables = {}
    log_notes: tuple[Text, ...] = ()
    if arguments.boring:
        from xlpile.readers.read import read_boring

        boring = read_boring(arguments.boring)
        tables = {"layers": boring.layer_rows(), "spt": boring.spt_rows()}
        log_notes = boring.notes
    expression = Expression(arguments.formula, tables)
    explained = None
    if arguments.explain:
        trace = trace_of(*expression.outer_call())
        trace.notes += [note for note in log_notes if note not in trace.notes]
        explained = trace.failure.reason if trace.failure else None
        for line in _working(trace, console):
            console.say(line)
    if arguments.hand is not None:
        name, cells = expression.outer_call()
        return _verdict(
            call("PILE_CHECK" + "_EN" * (console.language == "en"), [arguments.hand, name, *cells]), console
        )
    return _result(expression.value(), console, explained)


def _result(result: Any, console: Console, explained: Text | None = None) -> int:
    """`explained` is a reason that the working has given already."""
    rows = result if isinstance(result, list) else [[result]]
    for row in rows:
        console.say("\t".join(f"{cell:.15g}" if isinstance(cell, float) else str(cell) for cell in row))
    errors = [cell for row in rows for cell in row if isinstance(cell, CellError)]
    for reason in dict.fromkeys(error.reason for error in errors):
        if reason and reason != explained:
            console.error(reason)
    return CHECK_FAILED if errors else DONE


def _verdict(result: Any, console: Console) -> int:
    if isinstance(result, CellError):
        return _result(result, console)
    verdict, _, _, cause, sentence = result[0]
    console.say(f"{verdict} [{cause}] {sentence}" if cause else f"{verdict} {sentence}")
    return DONE if verdict == "OK" else CHECK_FAILED


def _working(trace: Trace, console: Console) -> Iterator[str]:
    for step in trace.inputs:
        yield f"{_value(step, console, step.symbol)}    ({console.render(step.label)})"
    for step in trace.steps:
        yield f"\n{console.render(step.label)}" + (f"  [{console.render(step.clause)}]" if step.clause else "")
        stages = [notation.symbol(step.symbol), step.formula, step.substituted]
        yield "  " + _value(step, console, " = ".join(filter(None, stages)))
        yield from (f"  {console.render(remark)}" for remark in step.remarks)
    for table in trace.tables:
        yield f"\n{console.render(table.title)}"
        for row in (table.header, *table.rows):
            yield "  " + "\t".join("" if cell is None else console.render(cell) for cell in row)
    failure = [(say_trace.ERROR, [trace.failure.reason])] if trace.failure else []
    for title, lines in (*titled_lists(trace), *failure):
        yield f"\n{console.render(title)}"
        yield from (f"  - {console.render(line)}" for line in lines)
    yield ""


def _value(step: Step, console: Console, left: str) -> str:
    return f"{left} = {console.render(step.value)} {step.unit}".rstrip()
