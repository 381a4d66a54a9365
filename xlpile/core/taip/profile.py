"""The means that formulas (1) to (3) take, worked out from real ground."""

from __future__ import annotations

from xlpile.core.depth import note_layers, require_pile_in_log, shaft_row
from xlpile.core.formula import Formula, Num
from xlpile.core.ground import TOLERANCE, Ground
from xlpile.core.shaft_means import Role, Shaft, Share
from xlpile.core.taip.capacity import CLAUSE, Options, allowable
from xlpile.core.thin_layer import note_weak_clay_below
from xlpile.core.tip_n import n_around_tip
from xlpile.core.work import Work
from xlpile.text import ground as say_ground
from xlpile.text import taip as say

_LETTERS = {"sand": "s", "clay": "c"}
MEANS = {
    soil: Formula(f"N{letter}_mean", f"sum_N{letter}L / L{letter}", "", say.MEANS[soil], CLAUSE)
    for soil, letter in _LETTERS.items()
}


def _counted(ground: Ground, n_max: float, nc_max: float) -> list[Share]:
    counted = []
    for position, layer in enumerate(ground.layers):
        role: Role = "clay" if layer.soil == "clay" else "sand"
        cap = nc_max if role == "clay" else n_max
        if layer.fi is not None:
            counted.append(Share("given", layer.fi, say_ground.FI_GIVEN))
        elif layer.soil not in ("clay", "sand", "gravel"):
            counted.append(Share("none", 0.0, say_ground.NOT_COUNTED))
        elif (n := ground.layer_n(cap)[position]) is None:
            counted.append(Share("none", 0.0, say_ground.NO_N))
        else:
            capped = (ground.layer_n()[position] or 0.0) > min(n, cap) + TOLERANCE
            counted.append(Share(role, min(n, cap), say_ground.CAPPED(limit=cap) if capped else None))
    return counted


def allowable_in_ground(work: Work, ground: Ground, d: Num, head: Num, tip: Num, formula: str, options: Options) -> Num:
    require_pile_in_log(work, ground, head, tip)
    n = n_around_tip(work, ground, d, tip, options.window_up, options.window_down, options.tip_mean, options.n_max)
    counted = ground.derived(_counted, options.n_max, options.nc_max)

    shaft = Shaft(work, ground, counted, head, tip, CLAUSE)
    ls = shaft.total("sand", "Ls", say.LENGTHS["sand"], "m")
    ns = shaft.mean("sand", MEANS["sand"], ls, say.WEIGHTED_SUM, "m", "Ni")
    lc = shaft.total("clay", "Lc", say.LENGTHS["clay"], "m")
    nc = shaft.mean("clay", MEANS["clay"], lc, say.WEIGHTED_SUM, "m", "Ni")
    given = shaft.given_friction(say.GIVEN_FRICTION)

    if work.tracing:
        _show_layers(work, ground, counted, head, tip)
        soil = ground.layers[ground.layer_at(tip)].soil
        work.note(soil not in ("sand", "gravel"), say.TIP_SOIL, soil=say_ground.SOILS[soil])
        note_weak_clay_below(work, ground, tip, d, n)
    return allowable(work, n, d, ns, ls, nc, lc, formula, options, given)


def _show_layers(work: Work, ground: Ground, counted: list[Share], head: float, tip: float) -> None:
    spans = ground.spans(head, tip)
    rows = []
    for span in spans:
        role, value, remark = counted[span.position]
        n = value if role in _LETTERS else None
        lengths = [span.length if role == soil else None for soil in _LETTERS]
        rows.append([*shaft_row(span, n), *lengths, n and n * span.length, remark])
    work.table(
        "layers", say_ground.SHAFT_TABLE, (*say_ground.SHAFT_HEADER, *say.SHAFT_HEADER, say_ground.REMARKS), rows
    )
    for remark, note in (
        (say_ground.NOT_COUNTED, say_ground.UNCLASSED_LAYERS),
        (say_ground.NO_N, say_ground.LAYERS_WITHOUT_N),
    ):
        note_layers(work, note, [span for span in spans if counted[span.position].remark is remark])
    resisting = [span for span in spans if counted[span.position].value > 0]
    note_layers(work, say.LIQUEFIABLE, [span for span in resisting if span.layer.liquefies])
