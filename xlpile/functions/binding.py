"""From the cells of a call to the arguments of its calculation."""

from __future__ import annotations

import marshal
from collections.abc import Callable, Sequence
from functools import cache
from itertools import zip_longest
from typing import Any

from xlpile.cells import CellError, is_blank
from xlpile.core.errors import VALUE, PileError
from xlpile.core.ground import Ground
from xlpile.functions.declaration import Argument, Function
from xlpile.functions.kinds import Raw, upstream
from xlpile.functions.ranges import as_array, is_range, single
from xlpile.text import arguments as say

_GROUNDS: dict[bytes, Ground] = {}
_GROUNDS_KEPT = 64


class Binding:
    """`values` holds what is the same for every case; `ranges` the arguments that broadcast, still unconverted."""

    __slots__ = ("function", "ranges", "values")

    def __init__(self, function: Function, cells: Sequence[Any]) -> None:
        self.function = function
        self.values: dict[str, Any] = {}
        self.ranges: dict[Argument, Any] = {}
        arguments = function.arguments
        if function.variadic:
            arguments = arguments[:-1]
            self.values["arguments"] = tuple(cells[len(arguments) :])
        elif len(cells) > len(arguments) and not all(is_blank(extra) for extra in cells[len(arguments) :]):
            raise PileError(VALUE, say.TOO_MANY(signature=signature(function), count=len(cells)))

        try:
            for argument, cell in zip_longest(arguments, cells[: len(arguments)]):
                if type(cell) is float:
                    self.values[argument.name] = argument.kind.convert(cell, argument)
                elif argument.kind.whole or not is_range(cell):
                    self.values[argument.name] = convert(argument, cell)
                elif function.shape == "value":
                    self.ranges[argument] = as_array(cell, argument.name)
                else:
                    raise PileError(VALUE, say.ONE_VALUE_ONLY(name=argument.name, function=function.name))
        except PileError:
            # An error that arrives comes before any fault of our own finding.
            for argument, cell in zip(arguments, cells, strict=False):
                if isinstance(cell, CellError) and not isinstance(argument.kind, Raw):
                    raise upstream(cell, argument) from None
            raise
        if "layers" in self.values:
            self.values["ground"] = _ground(self.values.pop("layers"), self.values.pop("spt", None))

    def require_one_case(self) -> None:
        if self.ranges:
            raise PileError(VALUE, say.ONE_CASE_ONLY(names=[argument.name for argument in self.ranges]))

    def case(self, items: Sequence[Any]) -> dict[str, Any]:
        """The arguments of one case, from its item of each range."""
        return self.values | {
            argument.name: convert(argument, item) for argument, item in zip(self.ranges, items, strict=True)
        }


def convert(argument: Argument, cell: Any) -> Any:
    if type(cell) is not float and type(cell) is not list:
        if isinstance(argument.kind, Raw):
            return cell
        if is_blank(cell):
            if argument.optional or argument.name == "spt":
                return argument.default
            raise PileError(VALUE, say.REQUIRED(name=argument.name, help=argument.help))
        if isinstance(cell, CellError):
            raise upstream(cell, argument)
        if getattr(cell, "ndim", None) == 0:
            cell = cell.item()
    return argument.kind.convert(cell, argument)


def from_host(cells: Sequence[Any]) -> list[Any]:
    """Hosts may hand over a single cell as a range."""
    return [cell if type(cell) is float else single(cell) for cell in cells]


def signature(function: Function) -> str:
    names = [f"[{argument.name}]" if argument.optional else argument.name for argument in function.arguments]
    return f"{function.name}({', '.join(names)}{', ...' if function.variadic else ''})"


def _ground(layers: Any, spt: Any) -> Ground:
    """A sheet passes the same tables to many cells, so they are read once."""
    try:
        # Unlike a tuple, this key tells TRUE from 1. Version 2 does not depend on which objects are shared.
        key = marshal.dumps((layers, spt), 2)
    except ValueError:
        return _reader()(layers, spt)
    if (ground := _GROUNDS.get(key)) is None:
        if len(_GROUNDS) >= _GROUNDS_KEPT:
            forget_grounds()
        ground = _GROUNDS[key] = _reader()(layers, spt)
    return ground


@cache
def _reader() -> Callable[[Any, Any], Ground]:
    # A formula with no tables starts sooner without the readers.
    from xlpile.readers.ground_tables import read_ground

    return read_ground


def forget_grounds() -> None:
    _GROUNDS.clear()
