"""The standard way to draw y = k x ≤ y_max through measured resistances (2.4).

For a trial boundary, ○ is the top of the line with the mean slope of the data up to it, and ● is the mean strength of
the data from it on. The break point is where they cross.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from xlpile.core.calibration import statistics
from xlpile.core.errors import NUM, PileError
from xlpile.core.formula import Formula
from xlpile.core.ground import TOLERANCE
from xlpile.core.series import require_in_step
from xlpile.core.work import PLAIN, Work
from xlpile.text import calibration as say
from xlpile.text import sources


class Rule(NamedTuple):
    lowest: float  # 2.4 ④: the limits on the break point
    highest: float
    priority: str  # 2.4 5): which mean stands where the two do not meet
    data_from: float = 0.0  # 2.3.3


RULES = {
    "tip": Rule(30.0, 50.0, "strength"),
    "shaft": Rule(5.0, 50.0, "slope", data_from=5.0),
    # The limits are on N, so they do not bind c or Lb/D.
    "shaft_c": Rule(0.0, math.inf, "slope"),
    "embedment": Rule(0.0, math.inf, "strength"),
}
# Our decisions. The source fits sets of five (2.5.1) and finds four too few (appendix 1.2).
FEWEST = 5
FEWEST_IN_REGION = 2

_CLAUSE = sources.pwri("2.4")
SLOPE_FROM_STRENGTH = Formula("k", "y2 / xb", "", say.SLOPE, _CLAUSE)
STRENGTH_FROM_SLOPE = Formula("y_max", "k1 * xb", "kN/m²", say.GREATEST, _CLAUSE)
LINE = Formula("y", "cap(k * x, y_max)", "kN/m²", say.GREATEST, _CLAUSE)


class Options(NamedTuple):
    mean: str = "geometric"
    break_point: float | None = None


class Bilinear(NamedTuple):
    slope: float
    cap: float
    break_point: float


class _Data:
    def __init__(self, x: Any, y: Any, mean: str) -> None:
        order = np.lexsort((y, x))
        self.x, self.y = x[order], y[order]
        self.trials = np.unique(x)
        forth, back = (np.log, np.exp) if mean == "geometric" else (np.asarray, np.asarray)
        counts = np.arange(len(x)) + 1
        # The mean slope of the first so many, and the mean strength of the last so many.
        self._slopes = back(np.cumsum(forth(self.y / self.x)) / counts)
        self._strengths = back(np.cumsum(forth(self.y[::-1])) / counts)

    def counts(self, boundary: Any) -> tuple[Any, Any]:
        """The data in regions 1 and 2. Those on the boundary are in both."""
        below = np.searchsorted(self.x, boundary * (1 + TOLERANCE))
        return below, len(self.x) - np.searchsorted(self.x, boundary * (1 - TOLERANCE))

    def means(self, boundary: Any) -> tuple[Any, Any]:
        """The mean slope of region 1 and the mean strength of region 2."""
        below, above = self.counts(boundary)
        return self._slopes[below - 1], self._strengths[above - 1]

    def crossings(self) -> Iterator[float]:
        """Between data both means are constant, so ○ rises through ●; at a datum either may jump past the other."""
        slopes, strengths = self.means(self.trials)
        meeting = strengths[1:] / slopes[:-1]
        low, high = self.trials[:-1], self.trials[1:]
        yield from meeting[(low * (1 + TOLERANCE) < meeting) & (meeting < high * (1 - TOLERANCE))].tolist()
        jumps = (meeting[:-1] >= high[:-1] * (1 - TOLERANCE)) & (meeting[1:] <= low[1:] * (1 + TOLERANCE))
        yield from high[:-1][jumps].tolist()

    def closest(self) -> float:
        """2.4 ③."""
        slopes, strengths = self.means(self.trials)
        return float(self.trials[np.abs(np.log(slopes * self.trials / strengths)).argmin()])

    def spans(self, boundary: float) -> bool:
        return bool(min(self.counts(boundary)) >= FEWEST_IN_REGION and len(self.trials) > 1)

    def ratios(self, line: Bilinear) -> Any:
        return self.y / LINE.on_arrays(k=line.slope, x=self.x, y_max=line.cap)


def bilinear(work: Work, x: Any, resistance: Any, kind: str, options: Options) -> Bilinear:
    rule = RULES[kind]
    require_in_step(x=x, resistance=resistance)
    used = x >= rule.data_from
    work.require(x[used].all(), NUM, say.X_IS_ZERO)
    count = work.value("n", say.COUNT, int(used.sum()))
    work.note(count < len(x), say.SOFT_LEFT_OUT, count=len(x) - count, least=rule.data_from)
    work.require(count >= FEWEST, NUM, say.TOO_FEW, count=count, fewest=FEWEST)
    data = _Data(x[used], resistance[used], options.mean)
    if work.tracing:
        slopes, strengths = data.means(data.trials)
        rows = np.column_stack([data.trials, slopes * data.trials, strengths, slopes])
        work.table("judgement", say.JUDGEMENT, say.JUDGEMENT_HEADER, rows.tolist())
    line = _line(work, data, rule, _break_point(work, data, rule, options.break_point), options.mean)
    ratios = data.ratios(line)
    work.require(np.isfinite(np.log(ratios)).all(), NUM, say.RATIO_OUT_OF_REACH)
    statistics.geometric_mean_of(work, ratios)
    statistics.variation_of(work, ratios)
    work.state(say.NOT_ROUNDED)
    return line


def _break_point(work: Work, data: _Data, rule: Rule, given: float | None) -> float:
    def limited(point: float) -> float:
        return min(max(point, rule.lowest), rule.highest)

    def rank(point: float) -> tuple[bool, float]:
        ratios = data.ratios(_line(PLAIN, data, rule, limited(point), ""))
        return point != limited(point), float((np.log(ratios) ** 2).sum())

    if given is not None:
        work.require(given == limited(given), NUM, say.OUTSIDE_LIMITS, value=given, low=rule.lowest, high=rule.highest)
        found, how = [given], say.AS_GIVEN
    elif found := list(data.crossings()):
        how = say.AT_CROSSING
    else:
        found, how = [data.closest()], say.AT_CLOSEST
    usable = [point for point in found if data.spans(limited(point))]
    if not usable:
        raise PileError(NUM, say.NO_BEND(point=limited(found[0]), fewest=FEWEST_IN_REGION))
    best = min(usable, key=rank)
    work.value("xb", say.BREAK_POINT, limited(best), clause=_CLAUSE)
    work.remark(how)
    if best != limited(best):
        work.remark(say.LIMITED, found=best, limit=limited(best))
    work.note(
        len({*map(limited, usable)}) > 1, say.SEVERAL_CROSSINGS, count=len(usable), low=min(usable), high=max(usable)
    )
    return limited(best)


def _line(work: Work, data: _Data, rule: Rule, boundary: float, mean: str) -> Bilinear:
    slope, strength = map(float, data.means(boundary))
    for symbol, label, value, unit in (("k1", say.MEAN_SLOPE, slope, ""), ("y2", say.MEAN_STRENGTH, strength, "kN/m²")):
        work.value(symbol, label, value, unit, _CLAUSE)
        if mean == "geometric":
            work.remark(say.GEOMETRIC)
    if not math.isclose(slope * boundary, strength, rel_tol=1e-6):
        work.note(True, say.DO_NOT_MEET[rule.priority], top=slope * boundary, strength=strength)
    if rule.priority == "strength":
        slope = work.step(SLOPE_FROM_STRENGTH, y2=strength, xb=boundary)
        return Bilinear(slope, work.value("y_max", say.GREATEST, strength, "kN/m²", _CLAUSE, formula="y2"), boundary)
    work.value("k", say.SLOPE, slope, "", _CLAUSE, formula="k1")
    return Bilinear(slope, work.step(STRENGTH_FROM_SLOPE, k1=slope, xb=boundary), boundary)
