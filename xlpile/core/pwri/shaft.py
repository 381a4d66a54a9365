"""Σ Li fi along the shaft, layer by layer."""

from __future__ import annotations

from functools import partial
from itertools import repeat

from xlpile.core.depth import DepthSum, layer_name, note_layers, shaft_row, sum_of_products
from xlpile.core.errors import VALUE
from xlpile.core.formula import Formula, Num
from xlpile.core.ground import TOLERANCE, Ground, Layer, Span
from xlpile.core.pwri import tables
from xlpile.core.pwri.methods import row
from xlpile.core.pwri.tables import Edition
from xlpile.core.pwri.tip import Options
from xlpile.core.pwri.unit_resistance import remark_shaft_row, shaft_stress
from xlpile.core.work import PLAIN, Work
from xlpile.text import Text, sources
from xlpile.text import ground as say_ground
from xlpile.text import pwri as say

REDUCED = Formula("fi", "DE * fi", "kN/m²", say.FI_REDUCED, sources.OURS)


def friction_sum(
    work: Work, edition: Edition, method: str, ground: Ground, head: Num, end: Num, tip: Num, options: Options
) -> Num:
    """Σ Li fi in kN/m, from `head` down to `end`, which is at or above the tip."""
    if options.seismic:
        _require_reduction_factors(work, ground, head, end)
    if work.plain:
        return ground.derived(_whole_log, edition, method, options.n_cap, options.seismic).between(head, end)

    spans = ground.spans(head, end)
    layer_n = ground.layer_n(options.n_cap)
    stresses = [0.0] * len(ground.layers)
    entry = row(tables.FI[edition], method)
    for position, layer, *_ in spans:
        if (stress := _stress(work, entry, layer.soil, layer_n[position], layer.qu, layer.fi)) is not None:
            if layer.fi is None:
                remark_shaft_row(work, edition, method, layer.soil)
            else:
                work.remark(say_ground.FI_GIVEN)
            work.relabel(layer_name(ground, position))
            stresses[position] = _reduced(work, layer, stress) if options.seismic else stress
    total = DepthSum(ground, stresses).between(head, end)
    if work.tracing:
        terms = sum_of_products((span.length, stresses[span.position]) for span in spans if stresses[span.position])
        work.value(
            "sum_Lf",
            say.FRICTION_SUM,
            total,
            "kN/m",
            sources.pwri(formula="2.1.2"),
            formula="Σ Li × fi",
            substituted=terms,
        )
        _show_layers(work, entry, spans, ground.spans(end, tip), layer_n, stresses, options)
    return total


def _whole_log(ground: Ground, edition: Edition, method: str, n_cap: float | None, seismic: bool) -> DepthSum:
    entry = row(tables.FI[edition], method)
    stresses = map(
        partial(_stress, PLAIN, entry), ground.soils, ground.layer_n(n_cap), ground.each("qu"), ground.each("fi")
    )
    if seismic:
        stresses = map(_reduced, repeat(PLAIN), ground.layers, stresses)
    return DepthSum(ground, [stress or 0.0 for stress in stresses])


def _uses_c(entry: tables.Friction, soil: str, qu: float | None) -> bool:
    return qu is not None and soil == "clay" and entry.clay_c is not None


def _stress(work: Work, entry: tables.Friction, soil: str, n: float | None, qu: float | None, fi: float | None) -> Num:
    """None for a layer that has no fi."""
    if fi is not None:
        return work.value("fi", say_ground.FI_GIVEN, fi, "kN/m²")
    if soil in tables.BEARING_N and (n is not None or _uses_c(entry, soil, qu)):
        return shaft_stress(work, entry, soil, n, qu and qu / 2)
    return None


def _reduced(work: Work, layer: Layer, stress: float | None) -> Num:
    return stress if stress is None or layer.de is None else work.step(REDUCED, DE=layer.de, fi=stress)


def _require_reduction_factors(work: Work, ground: Ground, head: Num, end: Num) -> None:
    for position, layer in enumerate(ground.layers):
        if layer.liquefies and layer.de is None:
            outside = (end <= layer.top + TOLERANCE) | (head >= layer.bottom - TOLERANCE)
            work.require(outside, VALUE, say.DE_NEEDED, layer=layer_name(ground, position), fl=layer.fl)


def _show_layers(
    work: Work,
    entry: tables.Friction,
    counted: list[Span],
    excluded: list[Span],
    layer_n: list[float | None],
    stresses: list[float],
    options: Options,
) -> None:
    by_remark: dict[Text | None, list[Span]] = {}
    rows = []
    for span in counted:
        layer, n, stress = span.layer, layer_n[span.position], stresses[span.position]
        remark = _remark(entry, layer, n, options.seismic)
        by_remark.setdefault(remark, []).append(span)
        c = layer.qu / 2 if layer.qu and layer.soil == "clay" else None
        rows.append([*shaft_row(span, n), c, stress, span.length * stress, remark])
    rows += [[*shaft_row(span, layer_n[span.position]), None, 0.0, 0.0, say.IN_TIP_ZONE] for span in excluded]
    work.table(
        "layers", say_ground.SHAFT_TABLE, (*say_ground.SHAFT_HEADER, *say.SHAFT_HEADER, say_ground.REMARKS), rows
    )

    note_layers(work, say_ground.UNCLASSED_LAYERS, by_remark.get(say_ground.NOT_COUNTED, []))
    note_layers(work, say_ground.LAYERS_WITHOUT_N, by_remark.get(say_ground.NO_N, []))
    note_layers(work, say.SOFT_CLAY_LAYERS, by_remark.get(say.SOFT_CLAY, []))
    if not options.seismic:
        unreduced = [span for span in counted if span.layer.liquefies or span.layer.de not in (None, 1)]
        note_layers(work, say.DE_UNUSED, unreduced)


def _remark(entry: tables.Friction, layer: Layer, n: float | None, seismic: bool) -> Text | None:
    """Why a layer's fi is what it is, where the table's N and c do not tell."""
    if layer.fi is None and not _uses_c(entry, layer.soil, layer.qu):
        if layer.soil not in tables.BEARING_N:
            return say_ground.NOT_COUNTED
        if n is None:
            return say_ground.NO_N
        if layer.soil == "clay" and n < tables.SOFT_CLAY_N - TOLERANCE:
            return say.SOFT_CLAY
    if seismic and layer.de is not None:
        return say.TIMES_DE(de=layer.de)
    if layer.fi is not None:
        return say_ground.FI_GIVEN
    cap = entry.clay_cap if layer.soil == "clay" else entry.sand_cap
    return say.AT_CAP(cap=cap) if _stress(PLAIN, entry, layer.soil, n, layer.qu, None) >= cap else None
