"""The formulas with which a sheet calls a function, and asks for its reason and its working."""

from __future__ import annotations

from xlpile.functions.declaration import Kind
from xlpile.functions.examples import literal
from xlpile.functions.options import Options
from xlpile.functions.registry import FUNCTIONS
from xlpile.text import templates as say


class Call:
    """Arguments are formula text. With `when`, a condition, nothing is called unless it holds."""

    def __init__(self, name: str, *arguments: str, when: str = "") -> None:
        self._name = name
        self._arguments = ",".join(arguments)
        self.when = when

    def __str__(self) -> str:
        return self._guarded(f"{self._name}({self._arguments})", "—")

    def reason(self) -> str:
        """Calc hands no error to a function, so an error from another cell is worded here."""
        return self._guarded(f"IFERROR({self._inside('PILE_REASON')},{literal(say.UPSTREAM.ja)})")

    def value(self, symbol: str) -> str:
        return self._guarded(self._inside("PILE_VALUE", literal(symbol)), "—")

    def steps(self, symbols: object) -> str:
        """`symbols` is a range."""
        return self._or_nothing(self._inside("PILE_STEP", str(symbols)))

    def table(self, part: str, rows: int) -> str:
        return self._or_nothing(self._inside("PILE_TABLE", literal(part), str(rows)))

    def _inside(self, outer: str, *first: str) -> str:
        return f"{outer}({','.join([*first, literal(self._name), self._arguments])})"

    def _or_nothing(self, formula: str) -> str:
        """The working of a failing call is left empty: its result shows the error, once."""
        return self._guarded(f'IFERROR({formula},"")')

    def _guarded(self, formula: str, otherwise: str = "") -> str:
        return f"IF({self.when},{formula},{literal(otherwise)})" if self.when else formula


def argument_kind(function: str, name: str) -> Kind:
    """So that an input takes just what the function that reads it does."""
    return next(argument.kind for argument in FUNCTIONS[function].arguments if argument.name == name)


def option_kind(function: str, key: str) -> Kind:
    options = argument_kind(function, "options")
    assert isinstance(options, Options)
    return options.keys[key].kind


def length_between(top: str, bottom: str) -> str:
    """Of two depths. Blank unless both are there, since a subtraction would take a blank cell for 0."""
    return f'IF(AND(COUNT({top},{bottom})=2,{top}>=0),{bottom}-{top},"")'


def verdict(load: str, capacity: str) -> str:
    """OK only between two numbers, since a spreadsheet ranks any text above every number.

    A load with a minus sign, as a pull often has, is below every capacity and is not judged either.
    """
    compared = f'IF({load}<0,"判定不能",IF({load}<={capacity},"OK","NG"))'
    return f'IF({load}="","—",IF(AND(ISNUMBER({load}),ISNUMBER({capacity})),{compared},"判定不能"))'


def ratio(load: str, capacity: str) -> str:
    quotient = f'IF(AND({load}>=0,{capacity}>0),{load}/{capacity},"—")'
    return f'IF(AND(ISNUMBER({load}),ISNUMBER({capacity})),{quotient},"—")'
