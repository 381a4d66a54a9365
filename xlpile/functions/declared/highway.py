"""Capacity by PWRI 4374's final proposal and by H24."""

from __future__ import annotations

from collections.abc import Iterator

from xlpile.core.pwri import capacity, tables, unit_resistance
from xlpile.core.pwri.tables import Edition
from xlpile.core.pwri.tip import Options
from xlpile.functions.declaration import Argument, Function, Slip
from xlpile.functions.declared import common
from xlpile.functions.kinds import Choice, Flag, Number, Soil
from xlpile.functions.options import option, options_argument
from xlpile.text import Text, sources
from xlpile.text import arguments as say_argument
from xlpile.text import pwri as say
from xlpile.text import slips as say_slip

ORDER = 20
TITLE = Text("道路橋の杭の支持力（土研資料4374、H24）", "Highway piles: capacity (PWRI 4374 and H24)")

_EDITIONS: dict[Edition, Text] = {"pwri": Text("土研資料4374", "PWRI 4374"), "h24": Text("H24", "H24")}

_N_TIP = Argument("n", common.N_VALUE, "", common.N_TIP.help)
LB_OVER_D = option(
    "lb_over_d",
    Number(above=0, maximum=200),
    "",
    "支持層への換算根入れ比 Lb/D（打込み杭）",
    "embedment ratio Lb/D (driven piles)",
)
QD = Number(minimum=100, maximum=50_000, too_small=say_argument.LOOKS_LIKE_MN)
SAFETY_FACTOR = Argument("safety_factor", Number(minimum=1, maximum=20), "", Text("安全率 n", "safety factor n"))
_W = Text("杭と杭内部の土の有効重量", "effective weight of the pile and the soil inside it")
D = Argument(
    "d",
    common.DIAMETER,
    "m",
    Text(
        "杭径（鋼管ソイルセメント杭は柱径、回転杭は鋼管径）", "diameter (a soil-cement column's; a screw pile's pipe)"
    ),
)
PWRI_OPTIONS = (
    common.TIP_MEAN,
    common.N_CAP,
    option("tip_soil", Soil(), "", "先端地盤（省略時は判定）", "tip soil (judged if omitted)"),
    option(
        "support",
        Choice({"bearing": ("支持杭", "支持"), "friction": ("摩擦杭", "摩擦")}),
        "",
        "支持形式（省略時は判定）",
        "type of support (judged if omitted)",
    ),
    option(
        "tip_exclusion",
        Number(minimum=0, maximum=50),
        "m",
        "支持杭で周面抵抗を見込まない先端側の長さ（省略時は先端径）",
        "length above a bearing tip with no friction (the tip diameter if omitted)",
    ),
    option("d_tip", common.DIAMETER, "m", "回転杭の羽根径", "a screw pile's wing diameter"),
    option("seismic", Flag(), "", "de 列で fi を低減する", "reduce fi by the de column"),
)
_OPTIONS = {
    "pwri": options_argument(Options, *PWRI_OPTIONS),
    "h24": options_argument(
        Options,
        *PWRI_OPTIONS,
        option("qd", QD, "kN/m²", "先端抵抗力度の指定", "unit tip resistance, given outright"),
        LB_OVER_D,
    ),
}
_PARTS: dict[str, tuple[capacity.Part, Text]] = {
    "RU": ("total", Text("極限支持力（{edition}）", "Ultimate capacity by {edition}")),
    "RUP": ("tip", Text("極限支持力のうち先端抵抗力（{edition}）", "Tip part of the ultimate capacity by {edition}")),
    "RUF": (
        "shaft",
        Text("極限支持力のうち周面抵抗力（{edition}）", "Shaft part of the ultimate capacity by {edition}"),
    ),
}
_GOOD_GRAVEL = tables.QD_H24_CAST["gravel"].qd
_FULL_EMBEDMENT = {"lb_over_d": tables.QD_H24_DRIVEN["driven"].lb_over_d_max}
_RESISTANCE_SLIPS = (
    *(Slip("term", say_slip.DIVIDED_BY(n=n), factor=1 / n) for n in capacity.SAFETY_FACTORS.values()),
    Slip("length", say_slip.FRICTION_TO_TIP, {"tip_exclusion": 0.0}),
    Slip("support", say_slip.AS_BEARING_PILE, {"support": "bearing"}),
    Slip("omitted", say_slip.NO_SHAFT, left_out="Ruf"),
    Slip("omitted", say_slip.NO_TIP, left_out="Rup"),
    *common.PROFILE_SLIPS,
)


def _safety_factor_slips(*factors: float) -> tuple[Slip, ...]:
    others = (Slip("term", say_slip.SAFETY_FACTOR(n=n), {"safety_factor": n}) for n in factors)
    return (Slip("term", say_slip.NO_SAFETY_FACTOR, {"safety_factor": 1.0}), *others)


def _other_edition(prefix: str, edition: Edition) -> tuple[tuple[str, str]]:
    return (("edition", f"{prefix}_{'H24' if edition == 'pwri' else 'PWRI'}"),)


def _fi(edition: Edition) -> Function:
    return Function(
        f"FI_{edition.upper()}",
        Text("周面抵抗力度（{edition}）", "Unit shaft resistance by {edition}")(edition=_EDITIONS[edition]),
        (
            common.METHOD,
            common.SOIL,
            Argument("n", common.N_VALUE, "", Text("層の平均N値", "mean N of the layer")),
            option(
                "c",
                common.COHESION,
                "kN/m²",
                "粘性土の粘着力（空欄か 0 は未測定）",
                "cohesion of clay (blank or 0: not measured)",
            ),
        ),
        "kN/m²",
        sources.pwri(table="2.8.2"),
        ("場所打ち杭", "砂", 20.0),
        lambda work, **given: unit_resistance.fi(work, edition, **given),
        vectorised=("n",),
        mistaken_for=_other_edition("FI", edition),
        slips=(
            Slip("strength", say_slip.QU_FOR_C, {"c": lambda c: 2 * c}),
            Slip("strength", say_slip.N_FOR_C, {"c": None}),
        ),
    )


def _resistance(edition: Edition, prefix: str) -> Function:
    part, description = _PARTS[prefix]
    return Function(
        f"{prefix}_{edition.upper()}",
        description(edition=_EDITIONS[edition]),
        (common.METHOD, common.LAYERS, common.SPT, D, common.HEAD, common.TIP, _OPTIONS[edition]),
        "kN",
        sources.pwri(formula="2.1.2", table="2.8.1, 2.8.2"),
        ("場所打ち杭", *common.EXAMPLE_GROUND, 1.0, 2.0, 22.0),
        lambda work, **given: capacity.resistance(work, edition, part, **given),
        vectorised=("d", "tip"),
        mistaken_for=_other_edition(prefix, edition),
        slips=(
            *_RESISTANCE_SLIPS,
            Slip("edition", say_slip.H24_FULL_EMBEDMENT, _FULL_EMBEDMENT, f"{prefix}_H24")
            if edition == "pwri"
            else Slip("soil", say_slip.GOOD_GRAVEL(qd=_GOOD_GRAVEL), {"qd": _GOOD_GRAVEL}),
        ),
    )


def _from_ground(edition: Edition) -> Iterator[Function]:
    return (_resistance(edition, prefix) for prefix in _PARTS)


FUNCTIONS = (
    Function(
        "QD_PWRI",
        Text("先端抵抗力度（土研資料4374）", "Unit tip resistance by PWRI 4374"),
        (common.METHOD, common.SOIL, _N_TIP),
        "kN/m²",
        sources.pwri(table="2.8.1"),
        ("場所打ち杭", "砂れき", 45.0),
        unit_resistance.qd_pwri,
        vectorised=("n",),
        mistaken_for=_other_edition("QD", "pwri"),
        slips=(Slip("edition", say_slip.H24_FULL_EMBEDMENT, _FULL_EMBEDMENT, "QD_H24"),),
    ),
    _fi("pwri"),
    *_from_ground("pwri"),
    Function(
        "QD_H24",
        Text("先端抵抗力度（H24）", "Unit tip resistance by H24"),
        (
            common.METHOD,
            common.SOIL,
            _N_TIP,
            LB_OVER_D,
            option(
                "qu",
                common.QU,
                "kN/m²",
                "一軸圧縮強度（粘性土の場所打ち杭）",
                "unconfined compressive strength (cast in place, in clay)",
            ),
        ),
        "kN/m²",
        sources.pwri(table="2.8.1"),
        ("打撃", "砂", 40.0, 3.0),
        unit_resistance.qd_h24,
        vectorised=("n",),
        mistaken_for=_other_edition("QD", "h24"),
        slips=(common.C_FOR_QU,),
    ),
    _fi("h24"),
    *_from_ground("h24"),
    Function(
        "RA_H24",
        Text("軸方向許容押込み支持力（H24）", "Allowable push by H24"),
        (
            Argument("ru", common.POSITIVE_FORCE, "kN", Text("極限支持力", "ultimate capacity")),
            Argument(
                "ws",
                common.FORCE,
                "kN",
                Text("杭で置き換えられる土の有効重量", "effective weight of the soil that the pile replaces"),
            ),
            Argument("w", common.FORCE, "kN", _W),
            SAFETY_FACTOR,
            Argument(
                "gamma",
                Number(above=0, maximum=2),
                "",
                Text("安全率の補正係数 γ", "correction γ of the safety factor"),
                True,
                1.0,
            ),
        ),
        "kN",
        say.PUBLISHED_FORM,
        (6000.0, 150.0, 300.0, 3.0),
        capacity.allowable_push,
        vectorised=("ru", "ws", "w", "safety_factor", "gamma"),
        slips=(*_safety_factor_slips(2.0, 3.0), Slip("omitted", say_slip.NO_WEIGHTS, {"ws": 0.0, "w": 0.0})),
    ),
    Function(
        "PA_H24",
        Text("軸方向許容引抜き抵抗力（H24）", "Allowable pull by H24"),
        (
            Argument(
                "pu", common.FORCE, "kN", Text("極限引抜き抵抗力（周面抵抗力）", "ultimate pull (the shaft resistance)")
            ),
            Argument("w", common.FORCE, "kN", Text("杭の有効重量", "effective weight of the pile")),
            SAFETY_FACTOR,
        ),
        "kN",
        say.PUBLISHED_FORM,
        (3000.0, 300.0, 6.0),
        capacity.allowable_pull,
        vectorised=("pu", "w", "safety_factor"),
        slips=(*_safety_factor_slips(3.0, 6.0), Slip("omitted", say_slip.NO_WEIGHTS, {"w": 0.0})),
    ),
)
