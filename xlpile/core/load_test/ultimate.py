"""P10, the load at a head settlement of a tenth of the diameter, which stands for the ultimate capacity (2.1)."""

from __future__ import annotations

from typing import Any

from xlpile.core.formula import Formula, Num
from xlpile.core.load_test import curves
from xlpile.core.load_test.curves import Options
from xlpile.core.load_test.envelope import Envelope, loading_envelope
from xlpile.core.load_test.weibull import Weibull, in_symbols
from xlpile.core.work import Work
from xlpile.text import load_tests as say
from xlpile.text import sources

TENTH = Formula("S10", "0.1 * D", "m", say.TENTH, sources.pwri("2.1"))
P10 = Formula("P10", in_symbols("Pou", "S10", "Sos", "m"), "kN", say.P10, sources.pwri("2.1", formula="1.4.1"))
LEAST_SHARE_OF_P10 = 0.76  # table 2.2.1


def p10_on_curve(work: Work, fitted: Weibull, s10: Num) -> Num:
    return work.step(P10, Pou=fitted.pou, S10=s10, Sos=fitted.sos, m=fitted.m)


def ultimate_load(work: Work, envelope: Envelope, s10: Num, options: Options) -> Num:
    if options.p10_from == "readings":
        return curves.between_readings(work, "P10", say.P10, "kN", envelope, envelope.load, s10)
    p10 = p10_on_curve(work, curves.fit_head(work, envelope, options.weighting), s10)
    curves.note_misfit(work, "P10", p10, envelope, envelope.load, s10, "p10_from")
    if work.tracing:
        share = envelope.greatest_load / p10
        work.note(share < LEAST_SHARE_OF_P10, say.P10_NOT_TRUSTED, share=share, least=LEAST_SHARE_OF_P10)
    return p10


def p10(work: Work, settlement: Any, load: Any, d: Num, options: Options) -> Num:
    return ultimate_load(work, loading_envelope(work, settlement, load), work.step(TENTH, D=d), options)
