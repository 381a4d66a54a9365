"""The means that formulas (i) and (ii) take, worked out from real ground."""

from __future__ import annotations

import numpy as np

from xlpile.core.certified.capacity import CLAUSE, DEEPEST_TIP, TIP_SOIL, Options, allowable
from xlpile.core.depth import layer_name, note_layers, require_pile_in_log, shaft_row
from xlpile.core.errors import NUM
from xlpile.core.formula import Formula, Num
from xlpile.core.ground import TOLERANCE, Ground, Layer, Span
from xlpile.core.shaft_means import Shaft, Share
from xlpile.core.thin_layer import note_weak_clay_below
from xlpile.core.tip_n import n_around_tip
from xlpile.core.work import Work
from xlpile.text import Text
from xlpile.text import certified as say
from xlpile.text import ground as say_ground

# Our decision: the depth down to which unassessed sand is worth a note.
LIQUEFACTION_DEPTH = 20.0

SAND_MEAN = Formula("Ns_mean", "sum_NL / Ls", "", say.SAND_MEAN, CLAUSE)
CLAY_MEAN = Formula("qu_mean", "sum_quL / Lc", "kN/m²", say.CLAY_MEAN, CLAUSE)


def mean_n(work: Work, ground: Ground, d: Num, tip: Num, options: Options) -> Num:
    return n_around_tip(work, ground, d, tip, options.window_up, options.window_down, options.tip_mean, options.n_cap)


def liquefied_depth(ground: Ground) -> float:
    """A layer with FL ≤ 1, and every layer above it, gives nothing (note ※ to 1.(1))."""
    return max((layer.bottom for layer in ground.layers if layer.liquefies), default=0.0)


def below_liquefied(ground: Ground, tip: Num) -> Num:
    """A tip at the very bottom of the log still stands in the last layer."""
    liquefied = ground.derived(liquefied_depth)
    return (tip >= liquefied - TOLERANCE) & (liquefied < ground.bottom)


def allowable_in_ground(
    work: Work, ground: Ground, d: Num, head: Num, tip: Num, root_top: Num, term: str, options: Options
) -> Num:
    require_pile_in_log(work, ground, head, tip)
    in_pile = (root_top >= head) & (root_top <= tip)
    work.require(in_pile, NUM, say.ROOT_TOP_OUTSIDE_PILE, root_top=root_top, head=head, tip=tip)
    liquefied = ground.derived(liquefied_depth)
    work.require(below_liquefied(ground, tip), NUM, say.TIP_IN_LIQUEFIED_GROUND, tip=tip, depth=liquefied)
    if options.built_in:
        work.require(tip <= DEEPEST_TIP + TOLERANCE, NUM, say.TIP_TOO_DEEP, tip=tip, limit=DEEPEST_TIP)
        position = ground.layer_at(tip)
        standing = layer_name(ground, int(position)) if np.ndim(position) == 0 else None
        work.require(ground.derived(_is_tip_soil)[position], NUM, say.TIP_NOT_IN_CLAY, layer=standing)

    n = mean_n(work, ground, d, tip, options)
    shares = ground.derived(_shares, options.n_cap, options.qu_per_n)
    shaft = Shaft(work, ground, shares, head, root_top, CLAUSE)
    ls = shaft.total("sand", "Ls", say.SAND_LENGTH, "m")
    ns = shaft.mean("sand", SAND_MEAN, ls, say.WEIGHTED_SUM, "m", "Ni")
    lc = shaft.total("clay", "Lc", say.CLAY_LENGTH, "m")
    qu = shaft.mean("clay", CLAY_MEAN, lc, say.WEIGHTED_SUM, "kN/m", "qui")
    given = shaft.given_friction(say.GIVEN_FRICTION)

    if work.tracing:
        _show_layers(work, ground, shares, head, root_top, tip, options)
        work.note(liquefied > max(tip - options.window_up * d, 0) + TOLERANCE, say.WINDOW_LIQUEFIES)
        standing_soil = ground.layers[ground.layer_at(tip)].soil
        work.note(
            standing_soil not in ("clay", "sand", "gravel"), say.TIP_UNCLASSED, soil=say_ground.SOILS[standing_soil]
        )
        note_weak_clay_below(work, ground, tip, d, min(n, options.n_max))
    return allowable(work, term, n, d, ns, ls, qu, lc, options, given)


def _is_tip_soil(ground: Ground) -> Num:
    return np.array([layer.soil == TIP_SOIL for layer in ground.layers])


def _shares(ground: Ground, n_cap: float, qu_per_n: float | None) -> list[Share]:
    liquefied = liquefied_depth(ground)
    return [
        Share("none", remark=say.LIQUEFIED)
        if layer.bottom <= liquefied
        else _share(layer, n and min(n, n_cap), qu_per_n)
        for layer, n in zip(ground.layers, ground.layer_n(n_cap), strict=True)
    ]


def _share(layer: Layer, n: float | None, qu_per_n: float | None) -> Share:
    if layer.fi is not None:
        return Share("given", layer.fi, say_ground.FI_GIVEN)
    if layer.soil in ("sand", "gravel"):
        return Share("none", remark=say_ground.NO_N) if n is None else Share("sand", n)
    if layer.soil != "clay":
        return Share("none", remark=say_ground.NOT_COUNTED)
    if layer.qu is not None:
        return Share("clay", layer.qu)
    if qu_per_n is not None and n is not None:
        return Share("clay", qu_per_n * n, say.QU_FROM_N)
    return Share("none", remark=say.NO_QU)


def _show_layers(
    work: Work, ground: Ground, shares: list[Share], head: float, root_top: float, tip: float, options: Options
) -> None:
    layer_n = ground.layer_n(options.n_cap)
    by_remark: dict[Text | None, list[Span]] = {}
    rows = []
    counted = ground.spans(head, root_top)
    for span in counted:
        share = shares[span.position]
        by_remark.setdefault(share.remark, []).append(span)
        sand, clay = share.role == "sand", share.role == "clay"
        capped = sand and (ground.layer_n()[span.position] or 0.0) > share.value + TOLERANCE
        rows.append(
            [
                *shaft_row(span, share.value if sand else layer_n[span.position]),
                share.value if clay else span.layer.qu,
                span.length if sand else None,
                span.length if clay else None,
                say_ground.CAPPED(limit=options.n_cap) if capped else share.remark,
            ]
        )
    for span in ground.spans(root_top, tip):
        rows.append([*shaft_row(span, layer_n[span.position]), span.layer.qu, None, None, say.IN_ROOT_BULB])
    work.table(
        "layers", say_ground.SHAFT_TABLE, (*say_ground.SHAFT_HEADER, *say.SHAFT_HEADER, say_ground.REMARKS), rows
    )

    for remark, note in (
        (say.LIQUEFIED, say.LIQUEFIED_LAYERS),
        (say_ground.NOT_COUNTED, say_ground.UNCLASSED_LAYERS),
        (say_ground.NO_N, say_ground.LAYERS_WITHOUT_N),
        (say.NO_QU, say.LAYERS_WITHOUT_QU),
        (say.QU_FROM_N, say.LAYERS_WITH_QU_FROM_N),
    ):
        note_layers(work, note, by_remark.get(remark, []))
    unassessed = [
        span
        for span in counted
        if span.layer.soil in ("sand", "gravel")
        and span.layer.fl is None
        and span.top < LIQUEFACTION_DEPTH
        and shares[span.position].value > 0
    ]
    note_layers(work, say.LIQUEFACTION_NOT_ASSESSED, unassessed)
