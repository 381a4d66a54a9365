"""Columns of numbers, kept twice: one depth is quicker to look up in a list, many in an array."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from typing import Any

import numpy as np

from xlpile.core.short_arrays import interp


class Column:
    __slots__ = ("array", "items")

    def __init__(self, items: Sequence[float]) -> None:
        self.items = items
        self.array = np.array(items)

    def __getitem__(self, index: Any) -> Any:
        return self.items[index] if type(index) is int else self.array[index]

    def count_to(self, depth: Any) -> Any:
        """How many of these depths, which are in order, lie at or above `depth`."""
        return bisect_right(self.items, depth) if isinstance(depth, float) else self.array.searchsorted(depth, "right")

    def interpolate(self, values: Column, depth: Any) -> Any:
        """The straight lines through `values` at these depths, level beyond their ends."""
        if not isinstance(depth, float):
            return interp(depth, self.array, values.array)
        z, y = self.items, values.items
        above = bisect_right(z, depth) - 1
        if not 0 <= above < len(z) - 1:
            return y[max(above, 0)]
        return (y[above + 1] - y[above]) / (z[above + 1] - z[above]) * (depth - z[above]) + y[above]
