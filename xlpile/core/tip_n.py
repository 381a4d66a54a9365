"""The mean N over a window of depths (PWRI 4374, 2.3.2), which every method uses at the tip."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from xlpile.core.depth import DepthSum, layer_name, require_in_log, sum_of_products
from xlpile.core.errors import NUM, VALUE, PileError
from xlpile.core.formula import Formula, Num
from xlpile.core.ground import TOLERANCE, Ground
from xlpile.core.short_arrays import at_least, at_most
from xlpile.core.work import Work
from xlpile.text import ground as say
from xlpile.text import show_number, sources

CLAUSE = sources.pwri("2.3.2")
EQUIVALENT_MEAN = Formula("N_mean", "area / length", "", say.EQUIVALENT_MEAN, CLAUSE)
SIMPLE_MEAN = Formula("N_mean", "sum_N / count", "", say.SIMPLE_MEAN, CLAUSE)
LAYER_MEAN = Formula("N_mean", "sum_NH / length", "", say.LAYER_MEAN, sources.OURS)

# A window with less data than this is a point: dividing by its length would only magnify rounding.
POINT = 1e-4


def tip_n(work: Work, ground: Ground, tip: Num, top: Num, bottom: Num, mean: str, cap: float | None) -> Num:
    """The mean N from `top` to `bottom` around `tip`, with each single N stopped at `cap` first."""
    require_in_log(work, ground, tip)
    if work.tracing:
        work.value("window", say.WINDOW_LABEL, say.WINDOW(top=top, bottom=bottom))
    if not ground.test_depths.size:
        work.default("spt", say.NO_SPT)
        return _layer_mean(work, ground, top, bottom, cap)

    tests = ground.derived(_Tests, cap)
    work.require(at_most(tip, tests.last + TOLERANCE), NUM, say.TIP_BELOW_TESTS, tip=tip, last=tests.last)
    work.require(
        at_least(bottom, tests.first - TOLERANCE), NUM, say.WINDOW_ABOVE_TESTS, bottom=bottom, first=tests.first
    )
    start, end = work.most(top, tests.first), work.least(bottom, tests.last)
    n = _simple_mean(work, tests, top, bottom) if mean == "simple" else _equivalent_mean(work, tests, start, end)
    if work.tracing:
        _note_coverage(work, top, bottom, start, end)
        first, stop = tests.inside(top, bottom)
        if first == stop:
            above, below = tests.depths[first - 1 : first + 1].tolist()
            work.note(True, say.WINDOW_IN_GAP, top=top, bottom=bottom, above=above, below=below)
        # A test just outside the window acts through the line that joins it.
        reach = 0 if mean == "simple" else 1
        if cap is not None and (ground.test_n[max(first - reach, 0) : stop + reach] > cap).any():
            work.remark(say.SINGLE_CAP, limit=cap)
    return n


class _Tests:
    """The straight lines that join the tests, with the area under them down to each test."""

    def __init__(self, ground: Ground, cap: float | None) -> None:
        self.depths = depths = ground.test_depths
        self.n = n = ground.test_n if cap is None else np.minimum(ground.test_n, cap)
        self.first, self.last = depths.item(0), depths.item(-1)
        self._later_depths, earlier_n = depths[1:], n[:-1]
        gaps, half_rises = self._later_depths - depths[:-1], (n[1:] - earlier_n) / 2.0
        # For each test: half the slope below it, and the area above it.
        self._half_slopes, self._areas = np.zeros(n.size), np.zeros(n.size)
        # Of two tests at one depth the later is looked up, so the slope between them need only be finite.
        np.divide(half_rises, np.maximum(gaps, TOLERANCE), self._half_slopes[:-1])
        np.add.accumulate(gaps * (earlier_n + half_rises), out=self._areas[1:])

    def area_to(self, depth: Num) -> Num:
        test = self._later_depths.searchsorted(depth, "right")
        below_test = depth - self.depths[test]
        area = self._areas[test] + below_test * (self.n[test] + below_test * self._half_slopes[test])
        return area if area.ndim else float(area)

    def inside(self, top: Num, bottom: Num) -> tuple[Num, Num]:
        """The first test in the window, and the first one past it."""
        return self.depths.searchsorted(top - TOLERANCE), self.depths.searchsorted(bottom + TOLERANCE, "right")

    def trapezoids(self, top: float, bottom: float) -> str:
        corners = [(z, n) for z, n in zip(self.depths, self.n, strict=True) if top <= z <= bottom]
        if not corners or corners[0][0] > top:
            corners.insert(0, (top, np.interp(top, self.depths, self.n)))
        if corners[-1][0] < bottom:
            corners.append((bottom, np.interp(bottom, self.depths, self.n)))
        return " + ".join(
            f"({show_number(upper_n)} + {show_number(lower_n)}) / 2 × {show_number(lower - upper)}"
            for (upper, upper_n), (lower, lower_n) in pairwise(corners)
            if lower - upper > TOLERANCE
        )


def _equivalent_mean(work: Work, tests: _Tests, top: Num, bottom: Num) -> Num:
    length = bottom - top
    n = None
    at_a_point = work.anywhere(length < POINT)
    if not at_a_point or work.anywhere(length >= POINT):
        area = tests.area_to(bottom) - tests.area_to(top)
        if work.tracing:
            lines = tests.trapezoids(top, bottom)
            work.value("area", say.AREA_UNDER_N, area, "m", CLAUSE, formula="Σ (Ni + Ni+1) / 2 × Δz", substituted=lines)
        n = work.step(EQUIVALENT_MEAN, area=area, length=length)
    if at_a_point:
        at_point = work.value("N_mean", say.N_AT_POINT, np.interp(top, tests.depths, tests.n), clause=CLAUSE)
        n = at_point if n is None else work.where(length < POINT, at_point, n)
    return np.nan if n is None else n


def _simple_mean(work: Work, tests: _Tests, top: Num, bottom: Num) -> Num:
    first, stop = tests.inside(top, bottom)
    work.require(stop > first, NUM, say.NO_TEST_IN_WINDOW, top=top, bottom=bottom)
    sums = np.concatenate(([0.0], tests.n.cumsum()))
    total = sums[stop] - sums[first]
    if work.tracing:
        terms = sum_of_products([n] for n in tests.n[first:stop])
        work.value("sum_N", say.SUM_OF_TESTS, total, clause=CLAUSE, formula="Σ Ni", substituted=terms)
    return work.step(SIMPLE_MEAN, sum_N=total, count=stop - first)


def covered_by_layers(work: Work, ground: Ground, top: Num, bottom: Num) -> tuple[Num, Num]:
    """The part of a window below the surface that the log covers. At the very bottom, that is a sliver of the last layer."""
    return work.least(top, ground.bottom - POINT), work.least(bottom, ground.bottom)


def _layer_mean(work: Work, ground: Ground, top: Num, bottom: Num, cap: float | None) -> Num:
    start, end = covered_by_layers(work, ground, work.most(top, 0.0), bottom)
    for position, layer in enumerate(ground.layers):
        if layer.n is None and layer.bottom > layer.top:
            outside = (end <= layer.top + TOLERANCE) | (start >= layer.bottom - TOLERANCE)
            work.require(outside, VALUE, say.WINDOW_LAYER_WITHOUT_N, layer=layer_name(ground, position))
    n_values = [min(layer.n or 0.0, cap or np.inf) for layer in ground.layers]
    total = DepthSum(ground, n_values).between(start, end)
    if work.tracing:
        terms = sum_of_products((n_values[span.position], span.length) for span in ground.spans(start, end))
        work.value("sum_NH", say.SUM_OF_LAYERS, total, "m", formula="Σ Ni × Hi", substituted=terms)
        if cap is not None and any((span.layer.n or 0) > cap for span in ground.spans(start, end)):
            work.remark(say.SINGLE_CAP, limit=cap)
        _note_coverage(work, top, bottom, start, end)
    n = work.step(LAYER_MEAN, sum_NH=total, length=end - start)
    return work.where(end - start < 2 * POINT, np.array(n_values)[ground.layer_at(start)], n)


def _note_coverage(work: Work, top: float, bottom: float, start: float, end: float) -> None:
    partial = start > top + TOLERANCE or end < bottom - TOLERANCE
    work.note(partial, say.WINDOW_PARTLY_COVERED, top=top, bottom=bottom, covered_top=start, covered_bottom=end)


def n_around_tip(work: Work, ground: Ground, d: Num, tip: Num, up: float, down: float, mean: str, cap: float) -> Num:
    """The window reaches `up` diameters above the tip and `down` below it."""
    if up + down <= 0:
        raise PileError(VALUE, say.EMPTY_WINDOW)
    return tip_n(work, ground, tip, tip - up * d, tip + down * d, mean, cap)


def mean_between(work: Work, ground: Ground, top: Num, bottom: Num, mean: str, cap: float | None) -> Num:
    work.require(bottom > top, NUM, say.DEPTHS_NOT_IN_ORDER, top=top, bottom=bottom)
    return tip_n(work, ground, top, top, bottom, mean, cap)
