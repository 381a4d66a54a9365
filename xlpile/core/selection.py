"""Choosing a pile: the shallowest tip that carries a load with enough embedment in its bearing layer."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from xlpile.core.certified import capacity as certified
from xlpile.core.certified import profile
from xlpile.core.errors import NUM, PileError
from xlpile.core.formula import Formula
from xlpile.core.ground import TOLERANCE, Ground
from xlpile.core.pwri import tip as pwri
from xlpile.core.pwri.capacity import resistance
from xlpile.core.thin_layer import weak_clay_below
from xlpile.core.work import PLAIN, Work
from xlpile.text import Text, sources
from xlpile.text import selection as say

ALLOWED = Formula("Ra", "Ru / n", "kN", say.ALLOWED, sources.pwri(formula="2.1.1"))
EMBEDMENT = Formula("Lb", "tip - layer_top", "m", say.EMBEDMENT, sources.OURS)
UTILISATION = Formula("ratio", "load / Ra", "", say.UTILISATION, sources.OURS)


class Search(NamedTuple):
    depth_step: float = 0.1
    embedment: float = 1.0
    skip_thin: bool = True


class _Pile(NamedTuple):
    """What the search needs to know of one design method."""

    allowable: Callable[[Work, float], float]
    tip_n: Callable[[float], float]
    bears: Callable[[float, float], bool]  # of a tip depth and its N
    bearing_layers: Sequence[bool]
    d_tip: float


def shortest_pwri(
    work: Work,
    method: str,
    ground: Ground,
    d: float,
    head: float,
    load: float,
    safety_factor: float,
    options: pwri.Options,
    search: Search,
) -> float:
    def allowable(work: Work, tip: float) -> Any:
        ru = resistance(work, "pwri", "total", method, ground, d, head, tip, options)
        return work.step(ALLOWED, Ru=ru, n=safety_factor)

    d_tip = pwri.tip_diameter(PLAIN, method, d, options)
    pile = _Pile(
        allowable,
        lambda tip: pwri.mean_n(PLAIN, ground, d_tip, tip, options),
        lambda tip, n: pwri.bears(PLAIN, ground, tip, n, options),
        [n < math.inf for n in pwri.least_bearing_n(ground, options.tip_soil).items],
        d_tip,
    )
    return _shortest(work, ground, pile, head, load, search)


def certified_at(
    work: Work,
    ground: Ground,
    d: float,
    head: float,
    tip: float,
    root_length: float,
    term: str,
    options: certified.Options,
) -> Any:
    """The root bulb moves with the tip, so it is given by its length."""
    work.require(tip - root_length >= head - TOLERANCE, NUM, say.SHORTER_THAN_BULB, tip=tip, length=root_length)
    return profile.allowable_in_ground(work, ground, d, head, tip, max(tip - root_length, head), term, options)


def shortest_certified(
    work: Work,
    ground: Ground,
    d: float,
    head: float,
    load: float,
    root_length: float,
    term: str,
    options: certified.Options,
    search: Search,
) -> float:
    soils = (certified.TIP_SOIL,) if options.built_in else ("clay", "sand", "gravel")
    least_n, liquefied = options.n_min - TOLERANCE, profile.liquefied_depth(ground)
    pile = _Pile(
        lambda work, tip: certified_at(work, ground, d, head, tip, root_length, term, options),
        lambda tip: min(profile.mean_n(PLAIN, ground, d, tip, options), options.n_max),
        lambda _, n: n >= least_n,
        [
            layer.soil in soils and n is not None and n >= least_n and layer.bottom > liquefied
            for layer, n in zip(ground.layers, ground.layer_n(options.n_cap), strict=True)
        ],
        d,
    )
    return _shortest(work, ground, pile, head, load, search)


class _Trial(NamedTuple):
    tip: float
    objection: Text | None
    detail: Text | None = None
    allowable: float | None = None
    error: PileError | None = None


def _shortest(work: Work, ground: Ground, pile: _Pile, head: float, load: float, search: Search) -> float:
    tops = _tops_of_bearing_runs(ground, pile.bearing_layers, head)
    first, last = (math.floor(depth / search.depth_step + 1e-6) for depth in (head, ground.bottom))
    trials = []
    for count in range(first + 1, last + 1):
        # The depth as one would type it: 3 × 0.1 is not 0.3.
        tip = round(count * search.depth_step, 9)
        trials.append(_try(ground, pile, tops[ground.layer_at(tip)], tip, load, search))
        if trials[-1].objection is None:
            break
    if work.tracing:
        _show_rejected(work, trials)
    if not trials or trials[-1].objection is not None:
        raise _nothing_found(trials, load, ground)

    work.step(UTILISATION, load=load, Ra=pile.allowable(work, tip))
    work.step(EMBEDMENT, tip=tip, layer_top=tops[ground.layer_at(tip)])
    work.state(say.RULE, embedment=search.embedment, step=search.depth_step)
    return float(work.value("tip", say.SHORTEST_TIP, tip, "m"))


def _tops_of_bearing_runs(ground: Ground, bearing: Sequence[bool], head: float) -> list[float | None]:
    """For each bearing layer, where embedment starts: neighbouring bearing layers of one soil count as one."""
    tops: list[float | None] = []
    for position, (layer, bears) in enumerate(zip(ground.layers, bearing, strict=True)):
        above = tops[-1] if position and ground.layers[position - 1].soil == layer.soil else None
        tops.append(None if not bears else max(layer.top, head) if above is None else above)
    return tops


def _try(ground: Ground, pile: _Pile, top: float | None, tip: float, load: float, search: Search) -> _Trial:
    if top is None:
        return _Trial(tip, say.NOT_BEARING)
    if tip - top < search.embedment * pile.d_tip - TOLERANCE:
        return _Trial(tip, say.TOO_SHALLOW)
    try:
        allowable, n = pile.allowable(PLAIN, tip), pile.tip_n(tip)
    except PileError as error:
        return _Trial(tip, say.NO_ANSWER, error.reason, error=error)
    if not pile.bears(tip, n):
        return _Trial(tip, say.TIP_N_TOO_LOW)
    if allowable < load * (1 - TOLERANCE):
        return _Trial(tip, say.TOO_WEAK, allowable=allowable)
    if search.skip_thin and (warning := weak_clay_below(ground, tip, pile.d_tip, n)):
        return _Trial(tip, say.THIN_LAYER, warning)
    return _Trial(tip, None)


def _show_rejected(work: Work, trials: list[_Trial]) -> None:
    rows = []
    for objection, group in groupby(trials, key=lambda trial: trial.objection):
        run = list(group)
        if objection is not None:
            rows.append((run[0].tip, run[-1].tip, objection, run[0].detail))
            work.note(run[0].detail, say.SKIPPED, top=run[0].tip, bottom=run[-1].tip, objection=objection)
    work.table("rejected", say.REJECTED, say.REJECTED_HEADER, rows)


def _nothing_found(trials: list[_Trial], load: float, ground: Ground) -> PileError:
    unanswered = next((trial for trial in trials if trial.error), None)
    if thin := [trial for trial in trials if trial.objection is say.THIN_LAYER]:
        reason = say.ONLY_OVER_CLAY(load=load, tip=thin[0].tip)
    elif weak := [(trial.allowable, trial.tip) for trial in trials if trial.allowable is not None]:
        most, tip = max(weak)
        reason = say.NONE_CARRIES(load=load, most=most, tip=tip)
    elif unanswered and unanswered.error:
        return unanswered.error
    else:
        reason = say.NO_BEARING_LAYER(bottom=ground.bottom)
    if unanswered:
        reason = say.SOME_UNANSWERED(found=reason, tip=unanswered.tip, why=unanswered.detail)
    return PileError(NUM, reason)
