"""The one table of cases that every host must answer alike. It is made from the registry."""

from typing import NamedTuple

from tests.excel.com_double import OMITTED
from xlpile.cells import CellError
from xlpile.functions.calls import call
from xlpile.functions.kinds import Number
from xlpile.functions.registry import FUNCTIONS

FULL_WIDTH = str.maketrans("0123456789.-+e", "０１２３４５６７８９．－＋ｅ")
ERRORS = ("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!")


class Case(NamedTuple):
    """An argument is a cell, None for a blank one, `OMITTED`, or the rows of a range."""

    # Each group is one workbook. Calc refuses a 0 when the same call is also made with a blank, so those lie apart.
    group: str
    name: str
    arguments: tuple
    typed: bool = False  # the arguments stand in the formula, not in cells
    # Where Calc is known to differ, the arguments that it passes instead, or the error that it gives by itself.
    calc_passes: tuple | None = None
    calc_gives: CellError | None = None

    def __repr__(self):
        shown = ("<range>" if is_range(each) and len(each) > 3 else repr(each) for each in self.arguments)
        return f"{self.name}({', '.join(shown)})"

    @property
    def cells(self):
        return [None if each is OMITTED else each for each in self.arguments]

    def expected(self):
        return as_rows(call(self.name, self.cells))

    def expected_in_calc(self):
        if self.calc_gives:
            return [[self.calc_gives] * len(row) for row in self.expected()]
        return self._replace(arguments=self.calc_passes or self.arguments).expected()


def is_range(value):
    return isinstance(value, list | tuple)


def as_rows(result):
    return result if isinstance(result, list) else [[result]]


def replaced(arguments, position, value):
    padded = (*arguments, *[OMITTED] * (position + 1 - len(arguments)))
    return (*padded[:position], value, *padded[position + 1 :])


def example(function):
    return tuple(OMITTED if each is None else each for each in function.example)


def positions(function):
    return range(max(len(function.example), len(function.arguments)))


def _of_every_argument(function):
    name, arguments = function.name, example(function)
    for position in positions(function):
        yield Case(f"blank argument {position + 1}", name, replaced(arguments, position, None))
        yield Case(f"zero argument {position + 1}", name, replaced(arguments, position, 0.0))
        if position < len(arguments):
            yield Case("omitted", name, replaced(arguments, position, OMITTED))
            yield Case("wrong text", name, replaced(arguments, position, "?"))
            yield Case("out of range", name, replaced(arguments, position, -1e9))


def _of_numbers(function):
    name, arguments = function.name, example(function)
    for spell in (repr, lambda number: repr(number).translate(FULL_WIDTH)):
        yield Case("text numbers", name, tuple(spell(each) if isinstance(each, float) else each for each in arguments))
    numbers = [
        position
        for position, (argument, value) in enumerate(zip(function.arguments, arguments, strict=False))
        if isinstance(argument.kind, Number) and isinstance(value, float)
    ]
    if not numbers:
        return
    first, last = numbers[0], numbers[-1]
    yield Case("TRUE", name, replaced(arguments, first, True), calc_passes=replaced(arguments, first, 1.0))
    if function.shape == "value":
        value = arguments[last]
        column = replaced(arguments, last, [[value], [value * 0.99]])
        yield Case("arrays", name, column)
        yield Case("arrays", name, replaced(arguments, last, [[value, value * 0.99, value]]), typed=True)
        yield Case("arrays", name, replaced(arguments, last, [[value], [None], [-1e9], ["?"], [0.0], [str(value)]]))
        if first != last:
            yield Case("arrays", name, replaced(column, first, [[arguments[first], arguments[first] * 1.01]]))
        with_error = replaced(arguments, last, [[value], [CellError("#DIV/0!")]])
        yield Case("errors in ranges", name, with_error, calc_gives=CellError("Err:504"))


def _all():
    for count, function in enumerate(FUNCTIONS.values()):
        name, arguments = function.name, example(function)
        yield Case("examples", name, arguments)
        yield Case("examples", name, arguments, typed=True)
        yield from _of_every_argument(function)
        yield from _of_numbers(function)
        for code in ERRORS if count == 0 else ("#N/A", ERRORS[count % len(ERRORS)]):
            error = CellError(code)
            yield Case("errors", name, replaced(arguments, len(arguments) - 1, error), calc_gives=error)
        if not function.variadic:
            yield Case("working", "PILE_EXPLAIN", (name, *arguments))
    yield Case("no formula", "QD_PWRI", ("プレボーリング杭", "粘性土", 30.0))
    yield Case("no formula", "QD_PWRI", ([["場所打ち杭"], ["プレボーリング杭"]], [["粘性土", "砂れき"]], 40.0))


GROUPS = {}
for _case in _all():
    GROUPS.setdefault(_case.group, []).append(_case)
