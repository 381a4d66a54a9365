"""Static load tests."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Literal

from xlpile.cells import Grid
from xlpile.core.load_test import adoption, curves, split, ultimate, yielding
from xlpile.core.load_test.envelope import GREATEST_SETTLEMENT
from xlpile.core.load_test.weibull import Weibull
from xlpile.functions.declaration import Argument, Function, Slip
from xlpile.functions.declared import common
from xlpile.functions.kinds import Choice, Flag, Number, Series
from xlpile.functions.load_steps import LoadSteps, in_our_units
from xlpile.functions.options import option, options_argument
from xlpile.text import Text, sources
from xlpile.text import load_tests as say
from xlpile.text import slips as say_slip

ORDER = 80
TITLE = Text("鉛直載荷試験", "Static load tests")

_SETTLEMENT = Number(minimum=0, maximum=GREATEST_SETTLEMENT, too_large=say.SETTLEMENT_TOO_LARGE)
_TEST = (
    Argument(
        "settlement", Series(_SETTLEMENT), "m", Text("杭頭変位（測定順）", "head settlements, in the order measured")
    ),
    Argument("load", Series(common.FORCE), "kN", Text("杭頭荷重（測定順）", "head loads, in the same order")),
)
_TIP_LOAD = Argument(
    "tip_load", Series(common.FORCE), "kN", Text("杭先端荷重（測定順）", "tip loads, in the same order")
)
_TIP_SETTLEMENT = Argument(
    "tip_settlement", Series(_SETTLEMENT), "m", Text("杭先端変位（測定順）", "tip settlements, in the same order")
)
_POINT = Argument(
    "point",
    Choice({"yield": ("降伏時", "降伏"), "ultimate": ("極限時", "極限", "0.1D")}),
    "",
    Text("杭頭降伏時か、極限時（0.1D）か", "at yield, or at the ultimate load (0.1 D)"),
)
_D_AT_ULTIMATE = option("d", common.DIAMETER, "m", "杭径（極限時に必要）", "pile diameter, needed at the ultimate load")

_READ_FROM = Choice({"curve": ("曲線",), "readings": ("測定値",)})
_WEIGHTING = option(
    "weighting", Choice({"interval": ("変位間隔",), "equal": ("均等",)}), "", "最小二乗法の重み", "weights of the fit"
)
_P10_FROM = option("p10_from", _READ_FROM, "", "P10 の読み取り方", "what P10 is read from")
_TIP_FROM = option("tip_from", _READ_FROM, "", "杭先端の値の読み取り方", "what the tip's values are read from")
_YIELD_LOAD = option(
    "yield_load",
    common.POSITIVE_FORCE,
    "kN",
    "技術者が判定した降伏荷重（表3.1.1 に優先）",
    "yield load as you judge it, in place of table 3.1.1",
)
# One set, so that a sheet can pass one range of options to all of them.
_OPTIONS = options_argument(curves.Options, _WEIGHTING, _P10_FROM, _TIP_FROM, _YIELD_LOAD)

_UNWEIGHTED = Slip("omitted", say.UNWEIGHTED, {"weighting": "equal"})
_P10_AS_READ = Slip("mean", say.FROM_READINGS, {"p10_from": "readings"})
_ROUNDED_SHARE = Slip("rounding", say.ROUNDED_SHARE, factor=0.63 / (1 - math.exp(-1)))
_SPLIT_SLIPS = (
    _UNWEIGHTED,
    Slip("mean", say.FROM_READINGS, {"p10_from": "readings", "tip_from": "readings"}),
    Slip("term", say.OTHER_POINT, {"point": {"yield": "ultimate", "ultimate": "yield"}.get}),
)

# An invented test of a cast-in-place pile 1.2 m across.
_HEAD: tuple[Grid, Grid] = (
    ((0.0033,), (0.0092,), (0.0219,), (0.0346,), (0.0601,), (0.1356,)),
    ((2400.0,), (4800.0,), (7200.0,), (8400.0,), (9600.0,), (10800.0,)),
)
_TIP_LOADS: Grid = ((440.0,), (1220.0,), (2450.0,), (3230.0,), (4090.0,), (5020.0,))
_TIP_SETTLEMENTS: Grid = ((0.002,), (0.0064,), (0.0173,), (0.0291,), (0.0536,), (0.1281,))


def _at_yield(
    name: str,
    description: Text,
    unit: str,
    compute: Callable[..., float],
    unsafe: Literal["high", "neither"],
    *slips: Slip,
) -> Function:
    source = sources.pwri("3.1", table="3.1.1")
    arguments = (*_TEST, _OPTIONS)
    return Function(
        name, description, arguments, unit, source, _HEAD, compute, slips=(_UNWEIGHTED, *slips), unsafe=unsafe
    )


def _of_split(
    name: str, description: Text, unit: str, formula: str, compute: Callable[..., float], other: str = ""
) -> Function:
    tip, readings = (_TIP_SETTLEMENT, _TIP_SETTLEMENTS) if unit == "m" else (_TIP_LOAD, _TIP_LOADS)
    return Function(
        name,
        description,
        (*_TEST, tip, _POINT, _D_AT_ULTIMATE, _OPTIONS),
        unit,
        sources.pwri("1.4.2", formula=formula),
        (*_HEAD, readings, "yield"),
        compute,
        mistaken_for=(("term", other),) if other else (),
        slips=_SPLIT_SLIPS,
        unsafe="high" if unit == "kN" else "neither",
    )


FUNCTIONS = (
    Function(
        "LT_WEIBULL",
        Text("載荷試験の荷重～変位関係の Weibull 曲線", "Weibull curve of a load test, fitted to its loading envelope"),
        _TEST,
        "",
        sources.pwri(formula="1.4.1, 1.4.2"),
        _HEAD,
        curves.head_curve,
        shape="row",
        columns=say.WEIBULL_COLUMNS,
        result_type=Weibull,
    ),
    Function(
        "LT_CURVE",
        Text("Weibull 曲線上の杭頭荷重", "Head load on the fitted curve at any settlement"),
        (
            *_TEST,
            Argument("at", _SETTLEMENT, "m", Text("荷重を求める杭頭変位", "settlement to read it at")),
            _OPTIONS,
        ),
        "kN",
        sources.pwri(formula="1.4.1"),
        (*_HEAD, 0.05),
        curves.load_on_curve,
        vectorised=("at",),
        slips=(_UNWEIGHTED,),
    ),
    Function(
        "LT_P10",
        Text("載荷試験による極限支持力 P10（0.1D 時の杭頭荷重）", "Ultimate capacity P10 of a test: the load at 0.1 D"),
        (*_TEST, common.D, _OPTIONS),
        "kN",
        sources.pwri("2.1", formula="1.4.1"),
        (*_HEAD, 1.2),
        ultimate.p10,
        vectorised=("d",),
        slips=(
            Slip("cap", say.ASYMPTOTE_FOR_P10, {"d": math.inf}),
            *(Slip("term", say_slip.DIVIDED_BY(n=n), factor=1 / n) for n in (3.0, 2.0)),
            _UNWEIGHTED,
            _P10_AS_READ,
            Slip("term", say_slip.GREATEST_LOAD, instead="Pomax"),
        ),
        mistaken_for=(("term", "LT_POY"),),
    ),
    _at_yield(
        "LT_POY",
        Text("載荷試験による杭頭降伏荷重 Poy", "Yield load Poy of a test"),
        "kN",
        yielding.yield_load,
        "high",
        _ROUNDED_SHARE,
        Slip("omitted", say_slip.EXCEPTION_IGNORED, instead="Pos"),
    ),
    _at_yield(
        "LT_SOY",
        Text("載荷試験による杭頭降伏変位 Soy", "Head settlement Soy at yield"),
        "m",
        yielding.yield_settlement,
        "neither",
        Slip("omitted", say_slip.EXCEPTION_IGNORED, instead="Sos"),
    ),
    _at_yield(
        "LT_KV",
        Text(
            "軸方向ばね定数の実測値（降伏点の割線勾配）",
            "Measured axial spring constant: the secant to the yield point",
        ),
        "kN/m",
        yielding.measured_kv,
        "neither",
        _ROUNDED_SHARE,
    ),
    Function(
        "LT_ADOPTED",
        Text(
            "載荷試験がデータの採用条件を満たすか（OK / NG）",
            "Whether a test meets the conditions for adoption: OK or NG",
        ),
        (
            *_TEST,
            common.D,
            Argument(
                "purpose",
                Choice({"capacity": ("支持力",), "spring": ("ばね", "ばね定数", "Kv")}),
                "",
                Text(
                    "支持力（条件-1）か、ばね定数（条件-1～3）か",
                    "capacity (condition 1) or spring (conditions 1 to 3)",
                ),
            ),
            Argument(
                "friction_reduced",
                Flag(),
                "",
                Text(
                    "SL 剤などで周面抵抗を低減したか（ばね定数に必要）",
                    "whether friction was reduced; needed for spring",
                ),
                optional=True,
            ),
            _OPTIONS,
        ),
        "",
        sources.pwri(table="2.2.1, 3.2.1"),
        (*_HEAD, 1.2, "spring", "no"),
        adoption.adopted,
        result_type=str,
    ),
    _of_split(
        "LT_TIP_LOAD",
        Text("杭先端荷重の実測値 Ppy・Pp10", "Measured tip load, Ppy or Pp10"),
        "kN",
        "1.4.4",
        split.tip_load,
        "LT_SHAFT_LOAD",
    ),
    _of_split(
        "LT_SHAFT_LOAD",
        Text("周面抵抗力の実測値 Pfy・Pf10", "Measured shaft load, Pfy or Pf10"),
        "kN",
        "1.4.3, 1.4.4",
        split.shaft_load,
        "LT_TIP_LOAD",
    ),
    _of_split(
        "LT_TRANSFER",
        Text("先端伝達率の実測値 γy・γu", "Measured tip transfer ratio, γy or γu"),
        "",
        "2.7.5",
        split.transfer,
    ),
    _of_split(
        "LT_TIP_SETTLEMENT",
        Text("杭先端変位の実測値 Spy・Sp10", "Measured tip settlement, Spy or Sp10"),
        "m",
        "1.4.5",
        split.tip_settlement,
        "LT_SHORTENING",
    ),
    _of_split(
        "LT_SHORTENING",
        Text("杭体変形量の実測値 ΔLy・ΔL10", "Measured shortening of the pile, ΔLy or ΔL10"),
        "m",
        "3.5.5",
        split.shortening,
        "LT_TIP_SETTLEMENT",
    ),
    Function(
        "LT_READINGS",
        Text(
            "見出しつきの載荷試験の表を m と kN の 4 列に変換",
            "A headed table of load steps, as four columns in m and kN",
        ),
        (
            Argument(
                "readings", LoadSteps(), "", Text("載荷試験の表（見出し行つき）", "load steps, with their header row")
            ),
            option(
                "rows",
                common.ROW_COUNT,
                "",
                "返す行数（余りは空文字）",
                "rows to return, padded with blanks",
            ),
        ),
        "",
        sources.OWN,
        ((("load (kN)", "settlement (mm)"), (2400.0, 3.3), (4800.0, 9.2)),),
        in_our_units,
        shape="table",
        columns=say.READINGS_COLUMNS,
    ),
)
