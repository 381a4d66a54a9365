"""The statistics of the ratio of measured to estimated values (1.5)."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from xlpile.core.errors import NUM
from xlpile.core.formula import Formula
from xlpile.core.series import require_in_step
from xlpile.core.work import Work
from xlpile.text import calibration as say
from xlpile.text import sources

MEAN = Formula("M", "sum_x / n", "", say.MEAN, sources.pwri(formula="1.5.1"))
# The n-th root of the product, in a form that cannot overflow.
GEOMETRIC_MEAN = Formula("GM", "exp(sum_lnx / n)", "", say.GEOMETRIC_MEAN, sources.pwri(formula="1.5.2"))
_CV = sources.pwri(formula="1.5.3")
DEVIATIONS = {
    "sample": Formula("SD", "sqrt(SS / (n - 1))", "", say.DEVIATION, _CV),
    "population": Formula("SD", "sqrt(SS / n)", "", say.DEVIATION, _CV),
}
VARIATION = Formula("CV", "SD / M", "", say.VARIATION, _CV)

FEWEST = 2


def ratios(work: Work, measured: Any, estimated: Any | None) -> Any:
    if estimated is None:
        work.default("estimated", say.ALREADY_RATIOS)
        estimated = np.ones(len(measured))
    require_in_step(measured=measured, estimated=estimated)
    work.require(len(measured) >= FEWEST, NUM, say.TOO_FEW, count=len(measured), fewest=FEWEST)
    x = measured / estimated
    work.require(np.isfinite(np.log(x)).all(), NUM, say.RATIO_OUT_OF_REACH)
    work.value("n", say.COUNT, len(x))
    if work.tracing:
        rows = np.column_stack([np.arange(len(x)) + 1, measured, estimated, x])
        work.table("ratios", say.RATIOS, say.RATIOS_HEADER, rows.tolist())
    return x


def mean_of(work: Work, x: Any) -> float:
    return float(work.step(MEAN, sum_x=math.fsum(x), n=len(x)))


def geometric_mean_of(work: Work, x: Any) -> float:
    return float(work.step(GEOMETRIC_MEAN, sum_lnx=math.fsum(np.log(x)), n=len(x)))


def variation_of(work: Work, x: Any, deviation: str = "sample") -> float:
    m = mean_of(work, x)
    squares = work.value("SS", say.SQUARES, math.fsum((x - m) ** 2), formula="Σ(x - M)^2")
    sd = work.step(DEVIATIONS[deviation], SS=squares, n=len(x))
    if deviation == "sample":
        work.remark(say.SAMPLE_DEVIATION)
    return float(work.step(VARIATION, SD=sd, M=m))


def mean(work: Work, measured: Any, estimated: Any | None) -> float:
    return mean_of(work, ratios(work, measured, estimated))


def geometric_mean(work: Work, measured: Any, estimated: Any | None) -> float:
    return geometric_mean_of(work, ratios(work, measured, estimated))


def variation(work: Work, measured: Any, estimated: Any | None, deviation: str) -> float:
    return variation_of(work, ratios(work, measured, estimated), deviation)
