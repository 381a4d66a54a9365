"""層状地盤に支持される杭先端の鉛直支持性能 その3: a cast-in-place tip in a thin layer with clay beneath.

The paper works in MN/m²; here everything is in kN/m².
"""

from __future__ import annotations

from xlpile.core.depth import layer_name
from xlpile.core.formula import Formula, Num
from xlpile.core.ground import TOLERANCE, Ground
from xlpile.core.work import PLAIN, Work
from xlpile.text import Text, sources
from xlpile.text import thin_layer as say

TAN_THETA = 0.3
STUDIED_N = (25.0, 75.0)
STUDIED_QU = (100.0, 500.0)
# The rows and columns of the paper's tables 1 and 2.
TABLE_N = (75.0, 50.0, 25.0)
TABLE_QU = (100.0, 200.0, 300.0, 400.0, 500.0)
TABLE_H_OVER_D = (1.0, 2.0, 3.0, 4.0)
# Our decisions: how far down untested clay is worth a warning, and the N at which clay is no weak layer (PWRI 4374, 1.3).
UNTESTED_REACH = 5.0
STIFF_CLAY_N = 20.0

_EQ_1, _EQ_2 = sources.thin_layer(formula="1"), sources.thin_layer(formula="2")
THICK = Formula("qpu1", "100 * N", "kN/m²", say.THICK, _EQ_1)
LOWER_LAYER = Formula("qc", "3 * qu", "kN/m²", say.LOWER_LAYER, _EQ_1)
THIN = Formula("qpu2", "(1 + 2 * (H / D) * tan_theta)**2 * qc", "kN/m²", say.THIN, _EQ_1)
TIP_RESISTANCE = Formula("qpu", "min(qpu1, qpu2)", "kN/m²", say.TIP_RESISTANCE, _EQ_1)
LEAST_RATIO = Formula("HD_min", "floor((sqrt(qpu1 / qc) - 1) / (2 * tan_theta), 0)", "", say.LEAST_RATIO, _EQ_2)
LEAST_QU = Formula(
    "qu_min",
    "qpu1 / (3 * (1 + 2 * H_D * tan_theta)**2)",
    "kN/m²",
    say.LEAST_QU,
    sources.thin_layer(formula="2", table="2"),
)


def tip_resistance(work: Work, n: Num, qu: Num, h: Num, d: Num, tan_theta: Num) -> Num:
    thick = work.step(THICK, N=n)
    thin = work.step(THIN, H=h, D=d, tan_theta=tan_theta, qc=work.step(LOWER_LAYER, qu=qu))
    qpu = work.step(TIP_RESISTANCE, qpu1=thick, qpu2=thin)
    if work.tracing:
        work.remark(say.THIN_GOVERNS if thin < thick else say.THICK_GOVERNS)
    _note_scope(work, n, qu)
    return qpu


def least_thickness_ratio(work: Work, n: Num, qu: Num, tan_theta: Num) -> Num:
    _note_scope(work, n, qu)
    return work.step(LEAST_RATIO, qpu1=work.step(THICK, N=n), qc=work.step(LOWER_LAYER, qu=qu), tan_theta=tan_theta)


def least_qu(work: Work, n: Num, h_over_d: Num, tan_theta: Num) -> Num:
    qu = work.step(LEAST_QU, qpu1=work.step(THICK, N=n), H_D=h_over_d, tan_theta=tan_theta)
    _note_scope(work, n, qu)
    return qu


def _note_scope(work: Work, n: Num, qu: Num) -> None:
    if work.tracing:
        work.state(say.SCOPE)
        for name, value, (low, high) in (("N", n, STUDIED_N), ("qu", qu, STUDIED_QU)):
            work.note(not low <= value <= high, say.OUTSIDE_STUDY, name=name, value=value, low=low, high=high)


def weak_clay_below(ground: Ground, tip: float, d_tip: float, n_tip: float) -> Text | None:
    """Why clay under this tip may govern it, or None. Under a tip in clay, only softer clay is looked at."""
    standing = int(ground.layer_at(tip))
    layer_n = ground.layer_n()
    in_clay, own_n = ground.layers[standing].soil == "clay", layer_n[standing]
    no_softer = STIFF_CLAY_N if own_n is None else min(own_n, STIFF_CLAY_N)
    for position, layer in enumerate(ground.layers[standing + 1 :], standing + 1):
        if layer.soil != "clay" or layer.bottom == layer.top:
            continue
        n = layer_n[position]
        if in_clay and n is not None and n >= no_softer:
            continue
        h = layer.top - tip
        if layer.qu is None:
            if h <= UNTESTED_REACH * d_tip + TOLERANCE:
                return say.UNTESTED_CLAY_BELOW(layer=layer_name(ground, position), h=h, ratio=round(h / d_tip, 2))
        elif h / d_tip < (needed := float(least_thickness_ratio(PLAIN, n_tip, layer.qu, TAN_THETA))) - TOLERANCE:
            return say.WEAK_CLAY_BELOW(
                layer=layer_name(ground, position),
                ratio=round(h / d_tip, 3),
                needed=round(needed, 3),
                qpu=round(tip_resistance(PLAIN, n_tip, layer.qu, h, d_tip, TAN_THETA)),
            )
    return None


def note_weak_clay_below(work: Work, ground: Ground, tip: float, d_tip: float, n_tip: float) -> None:
    if warning := weak_clay_below(ground, tip, d_tip, n_tip):
        work.note(True, warning)
