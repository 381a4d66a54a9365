"""Running a bound call: one case, or every case of its ranges."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import reduce
from operator import and_
from typing import Any

import numpy as np

from xlpile.cells import as_number
from xlpile.core.errors import NUM, VALUE, PileError
from xlpile.core.work import PLAIN, ArrayWork, Work
from xlpile.functions.binding import Binding
from xlpile.functions.declaration import Function
from xlpile.functions.kinds import Number
from xlpile.text import arguments as say

# Intermediate arrays of this many cases stay in the processor's cache.
_CHUNK = 16_384
# A whole column against a whole row would exhaust memory.
MOST_CASES = 20_000_000


@np.errstate(all="ignore")
def run_one(function: Function, values: dict[str, Any], work: Work = PLAIN) -> Any:
    try:
        result = function.compute(work, **values)
    except ArithmeticError:
        raise PileError(NUM, say.NOT_FINITE) from None
    if function.shape == "value" and function.result_type is None:
        result = float(result)
        if not math.isfinite(result):
            raise PileError(NUM, say.NOT_FINITE)
    return result


class Cases:
    """The cases of a call with ranges, flattened in row order."""

    def __init__(self, binding: Binding) -> None:
        self.binding = binding
        arrays = list(binding.ranges.values())
        self.shape: tuple[int, ...] = arrays[0].shape
        if len(arrays) > 1:
            try:
                self.shape = np.broadcast_shapes(*(array.shape for array in arrays))
            except ValueError:
                sizes = [f"{each.name} {'×'.join(map(str, array.shape))}" for each, array in binding.ranges.items()]
                raise PileError(VALUE, say.SHAPES_DIFFER(sizes=sizes)) from None
            if math.prod(self.shape) > MOST_CASES:
                raise PileError(NUM, say.TOO_MANY_CASES(count=math.prod(self.shape), limit=MOST_CASES))
            arrays = [np.broadcast_to(array, self.shape) for array in arrays]
        self._columns = [array.ravel() for array in arrays]
        self.count: int = self._columns[0].size

    def values(self, index: int) -> dict[str, Any]:
        return self.binding.case([column.item(index) for column in self._columns])

    def run(self) -> tuple[Any, Iterable[tuple[int, PileError]]]:
        """The results, and the failures. Cases that the array pass left open are settled as the failures are read."""
        function = self.binding.function
        results = np.empty(self.count, dtype=float if function.result_type is None else object)
        for argument in self.binding.ranges:
            if argument.name not in function.vectorised:
                return results, self._one_by_one(results, range(self.count))
        left_open = self._all_at_once(results)
        return results, self._one_by_one(results, left_open) if left_open else ()

    @np.errstate(all="ignore")
    def _all_at_once(self, results: Any) -> Any:
        columns = list(map(_as_numbers, self._columns))
        left_open: list[int] = []
        for start in range(0, self.count, _CHUNK):
            part = slice(start, start + _CHUNK)
            work, values, found = ArrayWork(), dict(self.binding.values), results[part]
            for argument, column in zip(self.binding.ranges, columns, strict=True):
                assert isinstance(argument.kind, Number)
                numbers = values[argument.name] = column[part]
                work.require(argument.kind.accepts(numbers), NUM, say.MEND)
            try:
                found[:] = self.binding.function.compute(work, **values)
                work.require(np.isfinite(found), NUM, say.NOT_FINITE)
            except (PileError, ArithmeticError):
                work.require(False, NUM, say.MEND)
            if work.conditions:
                answered = reduce(and_, work.conditions, np.ones(found.size, dtype=bool))
                left_open += (start + np.flatnonzero(~answered)).tolist()
        return left_open

    def _one_by_one(self, results: Any, indices: Any) -> Iterator[tuple[int, PileError]]:
        for index in indices:
            try:
                results[index] = run_one(self.binding.function, self.values(index))
            except PileError as error:
                yield index, error


def _as_numbers(column: Any) -> Any:
    """Whatever is no number becomes NaN, which no kind accepts, so that its case is run alone."""
    return column if column.dtype.kind == "f" else np.array([as_number(cell) for cell in column.tolist()], dtype=float)
