"""What every layout of a trace shows, in one order."""

from __future__ import annotations

from xlpile.core.trace import Step, Trace
from xlpile.functions.explain import default_lines
from xlpile.text import Text
from xlpile.text import trace as say


def inputs_and_steps(trace: Trace) -> list[Step]:
    """An input has `say.INPUT` in place of a clause."""
    return [*(step._replace(clause=say.INPUT) for step in trace.inputs), *trace.steps]


def titled_lists(trace: Trace) -> list[tuple[Text, list[Text]]]:
    """The defaults in force, the notes and the method's scope, where there are any."""
    lists = (say.DEFAULT, default_lines(trace)), (say.NOTE, trace.notes), (say.STATEMENT, trace.statements)
    return [(title, lines) for title, lines in lists if lines]
