"""Formulas (1) to (3), which are in tonnes. Our copy is damaged, so the coefficients are our reading of it."""

from __future__ import annotations

from typing import NamedTuple

from xlpile.core.formula import Formula, Num
from xlpile.core.units import GRAVITY
from xlpile.core.work import Work
from xlpile.text import ground as say_ground
from xlpile.text import sources
from xlpile.text import taip as say


class Coefficients(NamedTuple):
    tip_coefficient: float
    sand_coefficient: float
    clay_coefficient: float


COEFFICIENTS = {"1": Coefficients(40, 1 / 5, 1 / 2), "2": Coefficients(24, 1 / 5, 1), "3": Coefficients(20, 1 / 5, 1)}
RECOMMENDED = "3"
SHAPE_FACTORS = {"open": 0.8, "closed": 1.0}
LEAST_TESTED_N = 10.0  # table 1


class Options(NamedTuple):
    end: str = "open"
    alpha: float | None = None
    qu: float | None = None
    unit: str = "kN"
    tip_coefficient: float | None = None
    sand_coefficient: float | None = None
    clay_coefficient: float | None = None
    safety_factor: float = 3.0
    n_max: float = 50.0
    nc_max: float = 4.0
    window_up: float = 4.0
    window_down: float = 1.0
    tip_mean: str = "equivalent"


CLAUSE = sources.taip("1.")
TIP_N = Formula("N", "cap(N, N_max)", "", say.TIP_N, CLAUSE)
SAND_N = Formula("Ns", "cap(Ns, N_max)", "", say.SAND_N, CLAUSE)
CLAY_N = Formula("Nc", "cap(Nc, Nc_max)", "", say.CLAY_N, CLAUSE)
TIP_AREA = Formula("Ap", "pi * D**2 / 4", "m²", say_ground.TIP_AREA, CLAUSE)
PERIMETER = Formula("psi", "pi * D", "m", say_ground.PERIMETER, CLAUSE)
_EQ = {formula: sources.taip(formula=formula) for formula in COEFFICIENTS}
TIP_TERM = {
    formula: Formula("Rp", "kp * alpha * N * Ap" if formula == "3" else "kp * N * Ap", "tf", say.TIP_TERM, clause)
    for formula, clause in _EQ.items()
}
SHAFT_TERM = {
    formula: Formula("Rf", "(ks * Ns * Ls + kc * Nc * Lc) * psi", "tf", say.SHAFT_TERM, clause)
    for formula, clause in _EQ.items()
}
QU_IN_TONNES = Formula("qu_t", f"qu / {GRAVITY}", "tf/m²", say.QU_IN_TONNES, _EQ["1"])
SHAFT_BY_QU = Formula("Rf", "(ks * Ns * Ls + kc * qu_t * Lc) * psi", "tf", say.SHAFT_TERM, _EQ["1"])
PLUS_GIVEN = Formula("Rf", f"Rf + sum_Lf * psi / {GRAVITY}", "tf", say.PLUS_GIVEN, say_ground.FI_GIVEN)
IN_TONNES = {formula: Formula("Pa", "(Rp + Rf) / Fs", "tf", say.IN_TONNES, clause) for formula, clause in _EQ.items()}
IN_KN = Formula("Ra", f"{GRAVITY} * Pa", "kN", say.ALLOWABLE, sources.OWN)


def allowable(
    work: Work,
    n_tip: Num,
    d: Num,
    ns: Num,
    ls: Num,
    nc: Num,
    lc: Num,
    formula: str,
    options: Options,
    given_friction: Num = 0.0,
) -> Num:
    """`given_friction` is Σ Li fi, in kN/m, of layers whose friction the engineer gave outright."""
    if work.tracing:
        _note_standing(work, formula, n_tip, options)
    kp, ks, kc = (_coefficient(work, name, own, options) for name, own in COEFFICIENTS[formula]._asdict().items())

    tip_factors = {"N": work.step(TIP_N, N=n_tip, N_max=options.n_max), "Ap": work.step(TIP_AREA, D=d)}
    if formula == "3":
        tip_factors["alpha"] = work.value("alpha", say.SHAPE, options.alpha or SHAPE_FACTORS[options.end], "", CLAUSE)
        if options.alpha is None:
            work.remark(say.ENDS[options.end])
    tip = work.step(TIP_TERM[formula], kp=kp, **tip_factors)

    psi = work.step(PERIMETER, D=d)
    shared = {"ks": ks, "Ns": work.step(SAND_N, Ns=ns, N_max=options.n_max), "Ls": ls, "kc": kc, "Lc": lc, "psi": psi}
    if formula == "1" and options.qu is not None:
        shaft = work.step(SHAFT_BY_QU, qu_t=work.step(QU_IN_TONNES, qu=options.qu), **shared)
    else:
        shaft = work.step(SHAFT_TERM[formula], Nc=work.step(CLAY_N, Nc=nc, Nc_max=options.nc_max), **shared)
    if work.anywhere(given_friction > 0):
        shaft = work.step(PLUS_GIVEN, Rf=shaft, sum_Lf=given_friction, psi=psi)

    tonnes = work.step(IN_TONNES[formula], Rp=tip, Rf=shaft, Fs=options.safety_factor)
    if work.tracing:
        read = COEFFICIENTS[formula].tip_coefficient
        work.remark(say.OUR_READING, printed=f"{read / 10:.1f}", read=read)
    return tonnes if options.unit == "tf" else work.step(IN_KN, Pa=tonnes)


def _coefficient(work: Work, name: str, own: float, options: Options) -> float:
    given: float | None = getattr(options, name)
    if given is None:
        work.default(name, float(own))
    return own if given is None else given


def _note_standing(work: Work, formula: str, n_tip: float, options: Options) -> None:
    work.state(say.STANDING)
    work.state(say.SCOPE)
    if formula in say.FORMULA_NOTES:
        work.note(True, say.FORMULA_NOTES[formula])
    if formula == "1" and options.qu is None:
        work.default("qu", say.NC_FOR_QU)
    work.note(n_tip < LEAST_TESTED_N, say.LOW_TIP_N, n=n_tip, least=LEAST_TESTED_N)

    own = Options(alpha=SHAPE_FACTORS[options.end])._asdict() | COEFFICIENTS[formula]._asdict()
    changed = [name for name, value in options._asdict().items() if value not in (None, own[name])]
    unused = [name for name, user in (("qu", "1"), ("alpha", "3"), ("end", "3")) if name in changed and formula != user]
    departures = [name for name in changed if name not in ("end", "qu", "unit", "tip_mean", *unused)]
    work.note(unused, say.NOT_USED, formula=formula, names=unused)
    work.note(departures, say.DEPARTS, names=departures)
