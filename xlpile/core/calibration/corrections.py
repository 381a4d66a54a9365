"""The corrections ζe and ζd of Kv, each set so that measured over estimated has a geometric mean of 1 (3.5.2, 3.5.3)."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from xlpile.core.calibration import statistics
from xlpile.core.errors import NUM
from xlpile.core.pwri.spring import SHORTENING, TIP_SETTLEMENT
from xlpile.core.series import require_in_step
from xlpile.core.work import Work
from xlpile.text import Text, sources
from xlpile.text import calibration as say
from xlpile.text import pwri as say_pwri

# Our decision: beyond this factor between measurement and theory, the units are wrong, not the formula.
FURTHEST_BIAS = 30.0


def _bias(work: Work, measured: Any, uncorrected: Any, formula: Text) -> float:
    work.state(formula)
    gm = statistics.geometric_mean_of(work, statistics.ratios(work, measured, uncorrected))
    work.relabel(say.BIAS_BEFORE)
    work.require(1 / FURTHEST_BIAS < gm < FURTHEST_BIAS, NUM, say.BIAS_TOO_LARGE, gm=gm)
    return gm


def zeta_e(work: Work, shortening: Any, load: Any, length: Any, ea: Any, gamma_y: Any) -> float:
    from scipy.optimize import brentq

    require_in_step(shortening=shortening, load=load, length=length, ea=ea, gamma_y=gamma_y)

    def estimate(zeta: float) -> Any:
        return SHORTENING.on_arrays(L=length, EA=ea, gamma_y=gamma_y, zeta_e=zeta) * load

    def log_bias(zeta: float) -> float:
        return math.fsum(np.log(shortening / estimate(zeta)))

    _bias(work, shortening, estimate(0.0), say.UNCORRECTED_SHORTENING)
    # The bias rises with ζe, without bound as the least of the estimates comes down to 0.
    low, high = -2 * FURTHEST_BIAS, 1 + float(gamma_y.min()) - 1e-9
    work.require(log_bias(high) > 0, NUM, say.NO_ZETA_E)
    zeta = float(brentq(log_bias, low, high, xtol=1e-16, maxiter=500))
    work.value("zeta_e", say_pwri.ZETA_E, zeta, clause=sources.pwri("3.5.2", table="3.5.4"))
    work.remark(say.SOLVED)
    if work.tracing:
        work.value(
            "GM_after", say.BIAS_AFTER, math.exp(log_bias(zeta) / len(load)), clause=statistics.GEOMETRIC_MEAN.clause
        )
    return zeta


def zeta_d(work: Work, tip_settlement: Any, load: Any, d_tip: Any, kv: Any, gamma_y: Any) -> float:
    require_in_step(tip_settlement=tip_settlement, load=load, d_tip=d_tip, kv=kv, gamma_y=gamma_y)
    uncorrected = TIP_SETTLEMENT.on_arrays(zeta_d=1.0, gamma_y=gamma_y, Dp=d_tip, kv=kv) * load
    gm = _bias(work, tip_settlement, uncorrected, say.UNCORRECTED_TIP_SETTLEMENT)
    work.value("zeta_d", say_pwri.ZETA_D, gm, clause=sources.pwri("3.5.3", table="3.5.6"), formula="GM")
    return gm
