"""qd (table 2.8.1) and fi (table 2.8.2) in both editions, and c from N (2.7.2)."""

from __future__ import annotations

from xlpile.core.errors import NA, VALUE, PileError
from xlpile.core.formula import Formula, Num
from xlpile.core.ground import TOLERANCE
from xlpile.core.pwri import tables
from xlpile.core.pwri.methods import row, state_scope
from xlpile.core.pwri.tables import Edition
from xlpile.core.work import Work
from xlpile.text import Text, sources
from xlpile.text import pwri as say
from xlpile.text.ground import SOILS

_QD_TABLE, _FI_TABLE = sources.pwri(table="2.8.1"), sources.pwri(table="2.8.2")
QD = Formula("qd", "cap(k * N, qd_max)", "kN/m²", say.QD, _QD_TABLE)
QD_DRIVEN = Formula("qd", "cap(a * cap(Lb_D, Lb_D_max) + b, ratio_max) * cap(N, N_max)", "kN/m²", say.QD, _QD_TABLE)
QD_FROM_QU = Formula("qd", "k * qu", "kN/m²", say.QD, _QD_TABLE)
FI_SAND = Formula("fi", "cap(k * N, fi_max)", "kN/m²", say.FI, _FI_TABLE)
FI_CLAY = Formula("fi", "cap(k * cutoff(N, N_min), fi_max)", "kN/m²", say.FI, sources.pwri("2.7.2", table="2.8.2"))
FI_FROM_C = Formula("fi", "cap(k * c, fi_max)", "kN/m²", say.FI, _FI_TABLE)
C_FROM_N = Formula(
    "c",
    "where(N >= 5, 12.5 * N, 0.5 * (40 + 5 * N)**1.15)",
    "kN/m²",
    say.COHESION,
    sources.pwri(formula="2.7.3, 2.7.4"),
)


def qd_pwri(work: Work, method: str, soil: str, n: Num) -> Num:
    _note_weak_tip(work, "pwri", method, soil, n)
    return tip_stress(work, "pwri", method, soil, n)


def qd_h24(work: Work, method: str, soil: str, n: Num, lb_over_d: Num | None, qu: Num | None) -> Num:
    _note_weak_tip(work, "h24", method, soil, n)
    return tip_stress(work, "h24", method, soil, n, lb_over_d, qu, good_gravel=True)


def _note_weak_tip(work: Work, edition: Edition, method: str, soil: str, n: Num) -> None:
    if work.tracing:
        state_scope(work, edition, method)
        limit = tables.BEARING_N.get(soil, 0.0)
        work.note(n < limit - TOLERANCE, say.LOW_TIP_N, n=n, limit=limit, soil=SOILS[soil])


def tip_stress(
    work: Work,
    edition: Edition,
    method: str,
    soil: str,
    n: Num,
    lb_over_d: Num | None = None,
    qu: Num | None = None,
    *,
    good_gravel: bool = False,
) -> Num:
    if soil not in tables.BEARING_N:
        return _no_formula(work, say.NO_QD_FOR_SOIL(soil=SOILS[soil]))
    if edition == "h24" and method in tables.QD_H24_DRIVEN:
        qd = _driven_h24(work, tables.QD_H24_DRIVEN[method], n, lb_over_d)
    elif edition == "h24" and method == "cast_in_place":
        qd = _cast_in_place_h24(work, soil, n, qu, good_gravel)
    elif entry := row(tables.QD_PWRI if edition == "pwri" else tables.QD_H24, method).get(soil):
        qd = work.step(QD, k=entry.factor, N=n, qd_max=entry.cap)
    else:
        return _no_formula(work, say.DASH(method=say.METHODS[method], soil=SOILS[soil]))
    if work.tracing:
        _remark_row(work, edition, method, SOILS[soil], "3" if edition == "pwri" else "2")
    return qd


def _no_formula(work: Work, reason: Text, code: str = NA) -> float:
    # Through `require`, so that the other cases of an array keep their answers.
    work.require(False, code, say.VERBATIM, text=reason)
    return float("nan")


def _driven_h24(work: Work, entry: tables.DrivenTip, n: Num, lb_over_d: Num | None) -> Num:
    if lb_over_d is None:
        return _no_formula(work, say.LB_OVER_D_NEEDED, VALUE)
    return work.step(
        QD_DRIVEN,
        a=entry.slope,
        b=entry.intercept,
        Lb_D=lb_over_d,
        Lb_D_max=entry.lb_over_d_max,
        ratio_max=entry.cap,
        N=n,
        N_max=entry.n_max,
    )


def _cast_in_place_h24(work: Work, soil: str, n: Num, qu: Num | None, good_gravel: bool) -> Num:
    if soil == "clay":
        qu = 0.0 if qu is None else qu
        work.require(qu > 0, VALUE, say.QU_NEEDED)
        return work.step(QD_FROM_QU, k=tables.QD_H24_CAST_PER_QU, qu=qu)
    ordinary, good = tables.QD_H24_CAST["sand"], tables.QD_H24_CAST["gravel"]
    work.require(n >= ordinary.n_min - TOLERANCE, NA, say.CAST_N_TOO_LOW, n=n, limit=ordinary.n_min)
    dense_gravel = (n >= good.n_min - TOLERANCE) & (soil == "gravel")
    qd = work.value("qd", say.QD, work.where(dense_gravel & good_gravel, good.qd, ordinary.qd), "kN/m²", _QD_TABLE)
    if not work.anywhere(dense_gravel & good_gravel):
        work.remark(say.CAST_DECISION, qd=ordinary.qd, limit=ordinary.n_min)
    work.note(dense_gravel, say.GOOD_GRAVEL_ASSUMED if good_gravel else say.GOOD_GRAVEL_NOT_ASSUMED, qd=good.qd)
    return qd


def fi(work: Work, edition: Edition, method: str, soil: str, n: Num, c: Num | None) -> Num:
    if soil not in tables.BEARING_N:
        raise PileError(NA, say.NO_FI_FOR_SOIL(soil=SOILS[soil]))
    state_scope(work, edition, method)
    work.note(c and soil != "clay", say.C_UNUSED_IN_SAND)
    stress = shaft_stress(work, row(tables.FI[edition], method), soil, n, c)
    remark_shaft_row(work, edition, method, soil)
    return stress


def shaft_stress(work: Work, entry: tables.Friction, soil: str, n: Num, c: float | None) -> Num:
    """Gravel is sandy soil along the shaft. A c of 0 was not measured."""
    if soil != "clay":
        return work.step(FI_SAND, k=entry.sand_n, N=n, fi_max=entry.sand_cap)
    if c:
        if entry.clay_c:
            return work.step(FI_FROM_C, k=entry.clay_c, c=c, fi_max=entry.clay_cap)
        work.note(True, say.C_UNUSED_FOR_VIBRO)
    return work.step(FI_CLAY, k=entry.clay_n, N=n, N_min=tables.SOFT_CLAY_N, fi_max=entry.clay_cap)


def remark_shaft_row(work: Work, edition: Edition, method: str, soil: str) -> None:
    if work.tracing:
        _remark_row(work, edition, method, SOILS["clay"] if soil == "clay" else say.SANDY_SOIL, "4")


def _remark_row(work: Work, edition: Edition, method: str, soil: Text, vibro_table: str) -> None:
    work.remark(say.ROW, edition=say.EDITIONS[edition], method=say.METHODS[method], soil=soil)
    if method == "vibro":
        work.remark(sources.pwri(appendix_table=vibro_table))


def c_from_n(work: Work, n: Num) -> Num:
    work.note(n < tables.SOFT_CLAY_N, say.C_FROM_LOW_N)
    return work.step(C_FROM_N, N=n)
