"""The Weibull curve (1.4.1), and its fit by weighted least squares (1.4.2).

The search needs no guess: a grid finds the valley, Levenberg-Marquardt descends it, and Newton's method then brings
the gradient to zero, so that the result does not depend on where the descent happened to stop.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from xlpile.core.errors import NUM, PileError
from xlpile.core.formula import Formula
from xlpile.text import load_tests as say
from xlpile.text import sources


def in_symbols(asymptote: str, settlement: str, characteristic: str, index: str) -> str:
    """The text of (1.4.1), which each of the source's curves writes in symbols of its own."""
    return f"{asymptote} * (1 - exp(-(({settlement} / {characteristic}) ** {index})))"


WEIBULL = Formula("Po", in_symbols("Pou", "So", "Sos", "m"), "kN", say.FITTED_LOAD, sources.pwri(formula="1.4.1"))

# Table 2.2.2: the whole curve is trusted once the load has passed 1.2 times that of its characteristic point.
TRUSTED_MULTIPLE = 1.2
TRUSTED_FROM = TRUSTED_MULTIPLE * (1 - math.exp(-1))

# Our decisions on what is no fit.
FEWEST_POINTS = 4  # one more than the parameters
FURTHEST_ASYMPTOTE = 5.0  # times the greatest load
LEAST_BEND = 0.15  # how much load over settlement must vary
WIDEST_FACTOR = 2.0  # of a parameter's confidence interval, either way
CONFIDENCE = 0.90
LEAST_SCATTER = 0.001  # of the greatest load: no gauge reads better, however well the curve fits

_GRID_SOS = np.geomspace(1e-3, 1e2, 41)  # times the greatest settlement
_GRID_M = np.geomspace(0.2, 8, 17)
_NEWTON_STEPS = 12
_SETTLED = 1e-10


class Weibull(NamedTuple):
    pou: float
    sos: float
    m: float

    def load_at(self, settlement: Any) -> Any:
        return WEIBULL.on_arrays(Pou=self.pou, So=settlement, Sos=self.sos, m=self.m)


class _Problem:
    """The fit in the logarithms of (Pou, Sos, m), with the greatest load and settlement as units."""

    def __init__(self, settlement: Any, load: Any, weight: Any, pou: float | None) -> None:
        self.units = np.array([load.max(), settlement.max(), 1.0])
        self.ln_s = np.log(settlement / settlement.max())
        self.load = load / load.max()
        self.root_weight = np.sqrt(weight / weight.mean())
        self.held = [] if pou is None else [math.log(pou / load.max())]

    def whole(self, free: Any) -> Any:
        return np.concatenate([self.held, free])

    def start(self) -> Any:
        """The best point of a grid of Sos and m. For each, the best Pou is a linear fit."""
        sos, m = (axis.reshape(-1, 1) for axis in np.meshgrid(_GRID_SOS, _GRID_M))
        shape = -np.expm1(-np.exp(m * (self.ln_s - np.log(sos)))) * self.root_weight
        target = self.load * self.root_weight
        pou = np.full(len(m), math.exp(self.held[0])) if self.held else (shape * target).sum(1) / (shape**2).sum(1)
        best = np.nanargmin(((pou[:, None] * shape - target) ** 2).sum(1))
        return np.log([pou[best], sos[best, 0], m[best, 0]])[len(self.held) :]

    def _terms(self, free: Any) -> tuple[Any, ...]:
        """With t = m ln(S/Sos): the curve, its first two derivatives by t, t itself and m."""
        ln_pou, ln_sos, ln_m = np.clip(self.whole(free), -100, 100)
        pou, m = math.exp(ln_pou), math.exp(ln_m)
        t = np.minimum(m * (self.ln_s - ln_sos), 100)
        z = np.exp(t)
        slope = pou * z * np.exp(-z)
        return -pou * np.expm1(-z), slope, slope * (1 - z), t, m

    def residuals(self, free: Any) -> Any:
        return (self._terms(free)[0] - self.load) * self.root_weight

    def jacobian(self, free: Any) -> Any:
        curve, slope, _, t, m = self._terms(free)
        return (np.array([curve, -m * slope, t * slope]) * self.root_weight)[len(self.held) :].T

    def newton_step(self, free: Any) -> Any:
        curve, slope, bend, t, m = self._terms(free)
        mixed = -m * (slope + t * bend)
        second = np.array(
            [
                [curve, -m * slope, t * slope],
                [-m * slope, m * m * bend, mixed],
                [t * slope, mixed, t * (slope + t * bend)],
            ]
        )[len(self.held) :, len(self.held) :]
        residuals, jacobian = self.residuals(free), self.jacobian(free)
        hessian = jacobian.T @ jacobian + second @ (residuals * self.root_weight)
        return np.linalg.solve(hessian, jacobian.T @ residuals)

    def margins(self, free: Any) -> Any:
        """Half the confidence interval of each free logarithm."""
        from scipy.special import stdtrit

        spare = len(self.load) - len(free)
        scatter = max(math.sqrt((self.residuals(free) ** 2).sum() / spare), LEAST_SCATTER)
        _, sizes, directions = np.linalg.svd(self.jacobian(free), full_matrices=False)
        variances = ((directions / np.maximum(sizes, 1e-100)[:, None]) ** 2).sum(0)
        return stdtrit(spare, (1 + CONFIDENCE) / 2) * scatter * np.sqrt(variances)


@lru_cache(maxsize=64)
def fit(
    settlement: tuple[float, ...], load: tuple[float, ...], weight: tuple[float, ...], pou: float | None
) -> Weibull:
    """Settlements are above 0 and rise. A `pou` that is given is held, and only Sos and m are fitted."""
    from scipy.optimize import least_squares

    if (count := sum(each > 0 for each in load)) < FEWEST_POINTS:
        raise PileError(NUM, say.TOO_FEW(count=count, fewest=FEWEST_POINTS))
    secants = np.divide(load, settlement)
    if secants.max() < (1 + LEAST_BEND) * secants.min():
        raise PileError(NUM, say.STRAIGHT(percent=LEAST_BEND * 100))
    problem = _Problem(np.array(settlement), np.array(load), np.array(weight), pou)
    free = least_squares(problem.residuals, problem.start(), problem.jacobian, method="lm", ftol=1e-12, xtol=1e-12).x
    if pou is None and free[0] > math.log(FURTHEST_ASYMPTOTE):
        raise PileError(NUM, say.NEVER_BENDS(times=FURTHEST_ASYMPTOTE))
    names = ("Pou", "Sos", "m")[len(problem.held) :]
    margins = problem.margins(free)
    if loose := [name for name, margin in zip(names, margins, strict=True) if not margin <= math.log(WIDEST_FACTOR)]:
        raise PileError(NUM, say.UNDETERMINED(names=loose, percent=CONFIDENCE * 100, factor=WIDEST_FACTOR))
    fitted = Weibull(*(np.exp(problem.whole(_settled(problem, free))) * problem.units).tolist())
    return fitted if pou is None else fitted._replace(pou=pou)


def _settled(problem: _Problem, free: Any) -> Any:
    for _ in range(_NEWTON_STEPS):
        try:
            step = problem.newton_step(free)
        except np.linalg.LinAlgError:
            break
        free = free - step
        if np.abs(step).max() < _SETTLED:
            return free
    raise PileError(NUM, say.NO_CONVERGENCE)
