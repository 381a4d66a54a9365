"""What the tip and the shaft each take, at yield and at a tenth of the diameter (1.4.2, figure 1.4.3).

From the point A on the head's curve, B on f2 gives the tip load and C on f3 the tip settlement.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from xlpile.core.errors import NUM, VALUE, PileError
from xlpile.core.formula import Formula
from xlpile.core.load_test import curves, ultimate, weibull, yielding
from xlpile.core.load_test.curves import Options
from xlpile.core.load_test.envelope import Envelope, advancing, loading_envelope
from xlpile.core.load_test.yielding import Point
from xlpile.core.series import require_in_step
from xlpile.core.work import PLAIN, Work
from xlpile.text import load_tests as say
from xlpile.text import pwri as say_pwri
from xlpile.text import sources

_SPLIT, _F2 = sources.pwri("1.4.2"), sources.pwri(formula="1.4.4")


class Stage(NamedTuple):
    """The formulas at one point of the test, in the source's symbols for it."""

    head: str
    tip_load: Formula
    shaft_load: Formula
    transfer: Formula
    tip_settlement: str
    shortening: Formula


_ON_F2 = weibull.in_symbols("Pu2", "So", "Ss2", "m2")
STAGES = {
    "yield": Stage(
        "Poy",
        Formula("Ppy", _ON_F2, "kN", say.TIP_LOAD, _F2),
        Formula("Pfy", "Poy - Ppy", "kN", say.SHAFT_LOAD, _SPLIT),
        Formula("gamma_y", "Ppy / Poy", "", say_pwri.YIELD_TRANSFER, sources.pwri(formula="3.4.1")),
        "Spy",
        Formula("delta_Ly", "So - Sp", "m", say.SHORTENING, sources.pwri(formula="3.5.5")),
    ),
    "ultimate": Stage(
        "P10",
        Formula("Pp10", _ON_F2, "kN", say.TIP_LOAD, _F2),
        Formula("Pf10", "P10 - Pp10", "kN", say.SHAFT_LOAD, _SPLIT),
        Formula("gamma_u", "Pp10 / P10", "", say_pwri.ULTIMATE_TRANSFER, sources.pwri(formula="2.7.5")),
        "Sp10",
        Formula("delta_L10", "So - Sp", "m", say.SHORTENING, _SPLIT),
    ),
}
ON_F3 = Formula("Spy", "Ss3 * (-ln(1 - Poy / Pu3)) ** (1 / m3)", "m", say.TIP_SETTLEMENT, sources.pwri(formula="1.4.5"))


def _at_tip(name: str, tip: Any, head_name: str, head: Any, envelope: Envelope) -> Any:
    """The tip's readings on the envelope. None of them can exceed the head's."""
    require_in_step(**{head_name: head, name: tip})
    for row in envelope.rows.tolist():
        if tip[row] > head[row]:
            raise PileError(NUM, say.TIP_ABOVE_HEAD(name=name, head=head_name, row=row + 1))
    return tip[envelope.rows]


def _tenth(work: Work, d: float | None) -> float:
    work.require(d is not None, VALUE, say.DIAMETER_NEEDED)
    return float(work.step(ultimate.TENTH, D=d))


def _point_a(work: Work, envelope: Envelope, point: str, d: float | None, options: Options) -> Point:
    if point == "yield":
        return yielding.yield_point(work, envelope, options)
    s10 = _tenth(work, d)
    return Point(float(ultimate.ultimate_load(work, envelope, s10, options)), s10)


@contextmanager
def _naming(curve: curves.Curve) -> Iterator[None]:
    try:
        yield
    except PileError as error:
        raise PileError(error.code, say.TIP_CURVE_FAILS(curve=say.CURVES[curve.table], reason=error.reason)) from None


def loads(
    work: Work, settlement: Any, load: Any, tip_load: Any, point: str, d: float | None, options: Options
) -> dict[str, float]:
    """The loads at the head and at the tip, by their symbols."""
    stage, envelope = STAGES[point], loading_envelope(work, settlement, load)
    measured, symbol = _at_tip("tip_load", tip_load, "load", load, envelope), stage.tip_load.symbol
    a = _point_a(work, envelope, point, d, options)
    if options.tip_from == "readings":
        b = curves.between_readings(work, symbol, say.TIP_LOAD, "kN", envelope, measured, a.settlement)
    else:
        with _naming(curves.TIP_LOAD):
            f2 = curves.fit_curve(
                work, curves.TIP_LOAD, envelope.rows, envelope.settlement, measured, options.weighting
            )
        b = work.step(stage.tip_load, Pu2=f2.pou, So=a.settlement, Ss2=f2.sos, m2=f2.m)
        curves.note_misfit(work, symbol, b, envelope, measured, a.settlement, "tip_from")
    work.require(b <= a.load, NUM, say.CURVES_CROSS, symbol=symbol, tip=b, head=a.load)
    return {stage.head: a.load, symbol: float(b)}


def tip_load(work: Work, point: str, **test: Any) -> float:
    return loads(work, point=point, **test)[STAGES[point].tip_load.symbol]


def shaft_load(work: Work, point: str, **test: Any) -> float:
    return float(work.step(STAGES[point].shaft_load, **loads(work, point=point, **test)))


def transfer(work: Work, point: str, **test: Any) -> float:
    return float(work.step(STAGES[point].transfer, **loads(work, point=point, **test)))


def settlements(
    work: Work, settlement: Any, load: Any, tip_settlement: Any, point: str, d: float | None, options: Options
) -> tuple[float, float]:
    """The settlements of the head and of the tip."""
    envelope, symbol = loading_envelope(work, settlement, load), STAGES[point].tip_settlement
    measured = _at_tip("tip_settlement", tip_settlement, "settlement", settlement, envelope)
    if point == "ultimate":
        work.state(say.TIP_SETTLEMENT_AS_READ)
        head = _tenth(work, d)
    else:
        a = yielding.yield_point(work, envelope, options)
        head = a.settlement
        if options.tip_from == "curve":
            return head, _point_c(work, envelope, measured, a, options)
    return head, float(curves.between_readings(work, symbol, say.TIP_SETTLEMENT, "m", envelope, measured, head))


def _point_c(work: Work, envelope: Envelope, measured: Any, a: Point, options: Options) -> float:
    pou, moved = curves.fit_head(PLAIN, envelope, options.weighting).pou, advancing(measured)
    work.require(a.load < pou, NUM, say.ABOVE_ASYMPTOTE, load=a.load, pou=pou)
    with _naming(curves.TIP_SETTLEMENT):
        points = envelope.rows[moved], measured[moved], envelope.load[moved]
        f3 = curves.fit_curve(work, curves.TIP_SETTLEMENT, *points, options.weighting, pou)
    c = float(work.step(ON_F3, Ss3=f3.sos, Poy=a.load, Pu3=pou, m3=f3.m))
    work.require(c < a.settlement, NUM, say.CURVES_CROSS, symbol="Spy", tip=c, head=a.settlement)
    curves.note_misfit(work, "Spy", c, envelope, measured, a.settlement, "tip_from")
    curves.note_misfit(
        work, "ΔLy", a.settlement - c, envelope, envelope.settlement - measured, a.settlement, "tip_from"
    )
    return c


def tip_settlement(work: Work, **test: Any) -> float:
    return settlements(work, **test)[1]


def shortening(work: Work, point: str, **test: Any) -> float:
    head, tip = settlements(work, point=point, **test)
    return float(work.step(STAGES[point].shortening, So=head, Sp=tip))
