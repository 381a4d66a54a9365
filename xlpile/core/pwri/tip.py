"""The tip of a pile in real ground: its window and soil (2.3.2), whether it bears (1.3), and its qd."""

from __future__ import annotations

from functools import reduce
from itertools import repeat
from math import inf
from operator import eq
from typing import NamedTuple

import numpy as np

from xlpile.core.depth import DepthSum, layer_name
from xlpile.core.errors import NA, NUM, VALUE, PileError
from xlpile.core.formula import Formula, Num
from xlpile.core.ground import TOLERANCE, Ground
from xlpile.core.lookup import Column
from xlpile.core.pwri import tables
from xlpile.core.pwri.methods import row
from xlpile.core.pwri.tables import Edition
from xlpile.core.pwri.unit_resistance import tip_stress
from xlpile.core.tip_n import covered_by_layers, tip_n
from xlpile.core.work import Work
from xlpile.text import pwri as say
from xlpile.text import show_number, sources
from xlpile.text.ground import SOILS

WINDOW_DIAMETERS = 3.0
DOMINANT_SHARE = 0.75
# Our decision: in the test for a bearing layer, one refusal must not lift a soft layer's mean.
BEARING_TEST_N_CAP = 50.0
_CLASSED = frozenset(tables.BEARING_N)
_LEAST_N = {soil: n - TOLERANCE for soil, n in tables.BEARING_N.items()}

WING_DIAMETER = Formula("Dp", "ratio * D", "m", say.TIP_DIAMETER, sources.pwri("3.5.3"))


class Options(NamedTuple):
    tip_mean: str = "equivalent"
    n_cap: float | None = None
    tip_soil: str | None = None
    support: str | None = None
    tip_exclusion: float | None = None
    d_tip: float | None = None
    seismic: bool = False
    qd: float | None = None
    lb_over_d: float | None = None


def tip_diameter(work: Work, method: str, d: Num, options: Options) -> Num:
    if not method.startswith("screw"):
        if options.d_tip is not None:
            raise PileError(VALUE, say.D_TIP_ONLY_FOR_SCREW)
        return work.value("Dp", say.TIP_DIAMETER, d, "m")
    ratio = row(tables.WING_RATIO, method)
    if options.d_tip is not None:
        work.require(d <= options.d_tip, NUM, say.WING_SMALLER_THAN_PIPE, d_tip=options.d_tip, d=d)
        if work.tracing:
            work.note(
                abs(options.d_tip / d - ratio) > 0.05, say.WING_RATIO_DIFFERS, found=options.d_tip / d, ratio=ratio
            )
        return work.value("Dp", say.TIP_DIAMETER, options.d_tip, "m")
    work.default("d_tip", say.FULL_WING)
    return work.step(WING_DIAMETER, ratio=ratio, D=d)


def mean_n(work: Work, ground: Ground, d_tip: Num, tip: Num, options: Options) -> Num:
    if options.n_cap is None:
        work.default("n_cap", say.NO_N_CAP)
    return tip_n(work, ground, tip, tip, tip + WINDOW_DIAMETERS * d_tip, options.tip_mean, options.n_cap)


def least_bearing_n(ground: Ground, tip_soil: str | None) -> Column:
    """For each layer, the tip N that a bearing pile needs in it: infinite where the layer itself does not bear."""
    needed = []
    soils = [tip_soil] * len(ground.soils) if tip_soil else ground.soils
    for soil, qu, n in zip(soils, ground.each("qu"), ground.layer_n(BEARING_TEST_N_CAP), strict=True):
        if qu and soil == "clay" and qu >= tables.BEARING_CLAY_QU:
            needed.append(-inf)
        else:
            limit = _LEAST_N.get(soil, inf)
            needed.append(limit if n and n >= limit else inf)
    return Column(needed)


def _unclassed(ground: Ground) -> Column:
    """Which layers have no formula for a tip."""
    return Column([soil not in _CLASSED for soil in ground.soils])


def bears(work: Work, ground: Ground, tip: Num, n: Num, options: Options) -> Num:
    """Whether this is a bearing pile. Any other is a friction pile."""
    position = ground.layer_at(tip)
    bearing = n >= ground.derived(least_bearing_n, options.tip_soil)[position]
    if options.tip_soil is None and not _CLASSED.issuperset(ground.soils):
        unclassed = ground.derived(_unclassed)[position]
        if options.qd is not None:
            bearing = bearing | unclassed
        elif options.support != "friction" and work.anywhere(unclassed):
            standing = layer_name(ground, int(position)) if np.ndim(position) == 0 else None
            work.require(np.logical_not(unclassed), NA, say.TIP_IN_UNCLASSED_LAYER, layer=standing)
    elif options.tip_soil is not None and options.tip_soil not in tables.BEARING_N:
        if options.qd is None and options.support != "friction":
            raise PileError(NA, say.NO_QD_FOR_SOIL(soil=SOILS[options.tip_soil]))
        bearing = bearing | (options.qd is not None)
    if work.tracing:
        _show_support(work, ground, int(position), n, bool(bearing), options)
    return bearing if options.support is None else np.bool_(options.support == "bearing")


def _show_support(work: Work, ground: Ground, position: int, n: float, bearing: bool, options: Options) -> None:
    judged = "bearing" if bearing else "friction"
    work.value("support", say.SUPPORT, say.SUPPORTS[options.support or judged], clause=sources.pwri("1.3"))
    layer, name = ground.layers[position], layer_name(ground, position)
    layer_n = ground.layer_n(BEARING_TEST_N_CAP)[position]
    soil = options.tip_soil or layer.soil
    if soil == "clay" and (layer.qu or 0) >= tables.BEARING_CLAY_QU:
        grounds = say.BEARS_BY_QU(layer=name, qu=layer.qu, limit=tables.BEARING_CLAY_QU)
    elif soil not in tables.BEARING_N:
        grounds = name
    elif layer_n is None:
        grounds = say.TIP_LAYER_WITHOUT_N(layer=name)
    else:
        grounds = say.SUPPORT_TEST(
            layer=name, layer_n=layer_n, n=n, limit=tables.BEARING_N[soil], cap=BEARING_TEST_N_CAP
        )
    work.remark(grounds)
    if options.support is None:
        work.default("support", say.JUDGED_FROM_GROUND)
        work.note(not bearing, say.FRICTION_PILE, grounds=grounds)
    else:
        work.note(options.support != judged, say.SUPPORT_OVERRIDDEN, judged=say.SUPPORTS[judged])


def _thickness_by_soil(ground: Ground) -> tuple[dict[str, DepthSum], str]:
    """The last soil needs no sum: it takes up what the others leave."""
    *others, last = dict.fromkeys(ground.soils)
    return {soil: DepthSum(ground, map(eq, ground.soils, repeat(soil))) for soil in others}, last


def tip_qd(
    work: Work, edition: Edition, method: str, ground: Ground, d_tip: Num, tip: Num, n: Num, options: Options
) -> Num:
    """qd of the soil that holds 3/4 of the window; if none does, the lowest among the soils in it."""
    if options.qd is not None:
        return work.value("qd", say.QD_GIVEN, options.qd, "kN/m²")
    top, bottom = covered_by_layers(work, ground, tip, tip + WINDOW_DIAMETERS * d_tip)
    governs = {options.tip_soil: np.True_} if options.tip_soil else _governing_soils(work, ground, top, bottom)

    qd, candidates = inf, {}
    for soil, condition in governs.items():
        if work.anywhere(condition):
            qu = _least_qu(work, ground, top, bottom) if edition == "h24" and soil == "clay" else None
            candidates[soil] = tip_stress(work.within(condition), edition, method, soil, n, options.lb_over_d, qu)
            lowest = work.least(qd, candidates[soil]) if len(candidates) > 1 else candidates[soil]
            qd = work.where(condition, lowest, qd)
    if work.tracing:
        chosen = min(candidates, key=candidates.__getitem__)
        if len(mixed := [SOILS[soil] for soil in candidates]) > 1:
            numbers = ", ".join(map(show_number, candidates.values()))
            work.value("qd", say.QD_LOWEST, qd, "kN/m²", sources.OURS, formula="MIN(qd)", substituted=f"MIN({numbers})")
            work.remark(say.VERBATIM, text=mixed)
            work.note(True, say.MIXED_TIP_SOIL, soils=mixed, chosen=SOILS[chosen])
        work.value("tip_soil", say.TIP_SOIL, SOILS[chosen], clause=sources.pwri("2.3.2"))
    return qd


def _governing_soils(work: Work, ground: Ground, top: Num, bottom: Num) -> dict[str, Num]:
    sums, last = ground.derived(_thickness_by_soil)
    rest = length = bottom - top
    thickness = {}
    for soil, total in sums.items():
        thickness[soil] = total.between(top, bottom)
        rest = rest - thickness[soil]
    thickness[last] = rest
    thickest, enough = reduce(work.most, thickness.values()), DOMINANT_SHARE * length - TOLERANCE
    if work.tracing:
        work.default("tip_soil", say.JUDGED_FROM_GROUND)
        shares = [
            say.SHARE(soil=SOILS[soil], percent=round(100 * each / length, 1))
            for soil, each in thickness.items()
            if each > TOLERANCE
        ]
        work.value("shares", say.SHARES, say.VERBATIM(text=shares), clause=sources.pwri("2.3.2"))
    needed = work.where(thickest >= enough, enough, TOLERANCE)
    return {soil: each >= needed for soil, each in thickness.items()}


def _least_qu(work: Work, ground: Ground, top: Num, bottom: Num) -> Num:
    """The lowest qu of the clay in the window; 0 if any of it is untested, or there is none."""
    qu = inf
    for layer in ground.layers:
        if layer.soil == "clay" and layer.bottom > layer.top:
            inside = (top < layer.bottom - TOLERANCE) & (bottom > layer.top + TOLERANCE)
            qu = work.where(inside, work.least(qu, layer.qu or 0.0), qu)
    return work.where(qu < inf, qu, 0.0)
