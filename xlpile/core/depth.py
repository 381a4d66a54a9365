"""Quantities that add up with depth, and the working that profile methods share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import accumulate
from operator import mul

from xlpile.core.errors import NUM
from xlpile.core.formula import Formula, Num
from xlpile.core.ground import TOLERANCE, Ground, Span
from xlpile.core.lookup import Column
from xlpile.core.short_arrays import at_most
from xlpile.core.work import Work
from xlpile.text import Text, show_number, sources
from xlpile.text import ground as say

CIRCLE_AREA = Formula("A", "pi * D**2 / 4", "m²", say.TIP_AREA, sources.GEOMETRY)
PERIMETER = Formula("U", "pi * D", "m", say.PERIMETER, sources.GEOMETRY)
LENGTH = Formula("L", "tip - head", "m", say.LENGTH, sources.GEOMETRY)


class DepthSum:
    """Σ thickness × value between any two depths, for a value that is constant within each layer."""

    def __init__(self, ground: Ground, per_metre: Iterable[float]) -> None:
        self._edges = ground.edges
        self._sums = Column([0.0, *accumulate(map(mul, ground.thicknesses, per_metre))])

    def between(self, top: Num, bottom: Num) -> Num:
        return self._edges.interpolate(self._sums, bottom) - self._edges.interpolate(self._sums, top)


def require_in_log(work: Work, ground: Ground, tip: Num) -> None:
    work.require(at_most(tip, ground.bottom + TOLERANCE), NUM, say.TIP_BELOW_LOG, tip=tip, bottom=ground.bottom)


def require_pile_in_log(work: Work, ground: Ground, head: Num, tip: Num) -> None:
    work.require(tip > head, NUM, say.TIP_NOT_BELOW_HEAD, tip=tip, head=head)
    require_in_log(work, ground, tip)


def surveyed_depth(work: Work, ground: Ground) -> Num:
    """The bottom of the layers, or the last test if that is higher."""
    tests = list(zip(ground.test_depths.tolist(), ground.test_n.tolist(), strict=True))
    if work.tracing:
        layer_n = ground.layer_n()
        rows = [shaft_row(span, layer_n[span.position]) for span in ground.spans(0.0, ground.bottom)]
        work.table("layers", say.LAYER_TABLE, say.SHAFT_HEADER, rows)
        work.table("spt", say.TEST_TABLE, say.TEST_HEADER, tests)
    return work.value("depth", say.SURVEYED_DEPTH, min(ground.bottom, tests[-1][0] if tests else ground.bottom), "m")


def sum_of_products(terms: Iterable[Sequence[float]]) -> str:
    """The substituted line of a Σ: `a × b + c × d`."""
    return " + ".join(" × ".join(show_number(factor) for factor in term) for term in terms) or "0"


def layer_name(ground: Ground, position: int) -> Text:
    layer = ground.layers[position]
    return say.LAYER(number=position + 1, name=layer.name, top=layer.top, bottom=layer.bottom)


def note_layers(work: Work, text: Text, spans: Sequence[Span]) -> None:
    """One note for all the layers that it concerns, with neighbours run together."""
    runs: list[list[Span]] = []
    for span in spans:
        if runs and runs[-1][-1].position + 1 == span.position:
            runs[-1].append(span)
        else:
            runs.append([span])
    listed = [
        say.LAYER_NUMBERS(
            numbers=f"{run[0].position + 1}" + (f"-{run[-1].position + 1}" if len(run) > 1 else ""),
            top=run[0].top,
            bottom=run[-1].bottom,
        )
        for run in runs
    ]
    work.note(listed, text, layers=listed)


def shaft_row(span: Span, n: float | None) -> list[float | str | Text | None]:
    """The columns of `SHAFT_HEADER`, with which every table of layers starts."""
    return [span.position + 1.0, span.top, span.bottom, span.layer.name, say.SOILS[span.layer.soil], span.length, n]
