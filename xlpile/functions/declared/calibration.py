"""Calibrating formulas against load tests."""

from __future__ import annotations

import numpy as np

from xlpile.cells import Grid
from xlpile.core.calibration import bilinear, corrections, statistics
from xlpile.core.load_test.envelope import GREATEST_SETTLEMENT
from xlpile.functions.declaration import Argument, Function, Slip
from xlpile.functions.declared import common
from xlpile.functions.kinds import Choice, Number, Series
from xlpile.functions.options import option, options_argument
from xlpile.text import Text, sources
from xlpile.text import arguments as say_argument
from xlpile.text import calibration as say

ORDER = 90
TITLE = Text("載荷試験による推定式の検証と補正", "Calibration against load tests")


def _series(name: str, each: Number, unit: str, ja: str, en: str) -> Argument:
    return Argument(name, Series(each), unit, Text(ja, en))


def _column(*values: float) -> Grid:
    return tuple((float(value),) for value in values)


_POSITIVE = Number(above=0)
_MOVEMENT = Number(above=0, maximum=GREATEST_SETTLEMENT, too_large=say_argument.LOOKS_LIKE_MM)
_RATIOS = (
    _series("measured", _POSITIVE, "", "実測値", "measured values"),
    option(
        "estimated",
        Series(_POSITIVE),
        "",
        "推定値（省略時は measured が推定比）",
        "estimates; omit if measured holds ratios",
    ),
)
_LOAD = _series("load", common.POSITIVE_FORCE, "kN", "各試験の杭頭降伏荷重 Poy", "yield load Poy of each test")
_GAMMA_Y = Text("各試験の先端伝達率の推定値 γy", "estimated transfer ratio γy of each test")

_INVERTED = Slip("mean", say.INVERTED, {"measured": np.reciprocal, "estimated": np.reciprocal})

# Invented tests.
_CAPACITIES = (_column(9800, 7400, 12600, 5100), _column(9000, 8000, 10500, 6000))
_YIELD_LOADS, _TRANSFERS = _column(7000, 5200, 9100), _column(0.36, 0.25, 0.3)

FUNCTIONS = (
    Function(
        "CAL_M",
        Text("推定比（実測値/推定値）の算術平均 M", "Arithmetic mean M of measured over estimated"),
        _RATIOS,
        "",
        sources.pwri(formula="1.5.1"),
        _CAPACITIES,
        statistics.mean,
        mistaken_for=(("mean", "CAL_GM"),),
        slips=(_INVERTED,),
    ),
    Function(
        "CAL_GM",
        Text("推定比（実測値/推定値）の幾何平均 GM", "Geometric mean GM of measured over estimated"),
        _RATIOS,
        "",
        sources.pwri(formula="1.5.2"),
        _CAPACITIES,
        statistics.geometric_mean,
        mistaken_for=(("mean", "CAL_M"),),
        slips=(_INVERTED,),
    ),
    Function(
        "CAL_CV",
        Text("推定比（実測値/推定値）の変動係数 CV", "Coefficient of variation CV of measured over estimated"),
        (
            *_RATIOS,
            Argument(
                "deviation",
                Choice({"sample": ("標本",), "population": ("母集団",)}),
                "",
                Text(
                    "標準偏差を n − 1（標本）と n（母集団）のどちらで割るか", "standard deviation over n − 1, or over n"
                ),
                optional=True,
                default="sample",
            ),
        ),
        "",
        sources.pwri(formula="1.5.3"),
        _CAPACITIES,
        statistics.variation,
        slips=(
            Slip("mean", say.POPULATION, {"deviation": "population"}),
            _INVERTED,
            Slip("unit", say.PERCENT, factor=100),
        ),
        unsafe="low",
    ),
    Function(
        "CAL_BILINEAR",
        Text(
            "実測値からバイリニア型の推定式 y = k x（≦ y_max）を算定",
            "Bilinear formula y = k x ≤ y_max from measured resistances",
        ),
        (
            _series(
                "x", Number(minimum=0, maximum=20_000), "", "地盤定数（N値、c、Lb/D）", "N, c or Lb/D of each datum"
            ),
            _series(
                "resistance",
                Number(above=0, maximum=1e6),
                "kN/m²",
                "抵抗力度の実測値（qd、fi、qd/N）",
                "measured qd, fi or qd/N",
            ),
            Argument(
                "kind",
                Choice(
                    {
                        "tip": ("先端", "qd"),
                        "shaft": ("周面", "fi"),
                        "shaft_c": ("周面c値",),
                        "embedment": ("根入れ比", "Lb/D"),
                    }
                ),
                "",
                Text(
                    "qd～N、fi～N、fi～c、qd/N～Lb/D の別",
                    "qd against N, fi against N, fi against c, or qd/N against Lb/D",
                ),
            ),
            options_argument(
                bilinear.Options,
                option(
                    "mean",
                    Choice({"geometric": ("幾何平均",), "arithmetic": ("算術平均",)}),
                    "",
                    "平均勾配と平均強度の平均の種類",
                    "which mean the slopes and strengths take",
                ),
                option("break_point", _POSITIVE, "", "技術者が判定した強度変化点", "break point as you judge it"),
            ),
        ),
        "",
        sources.pwri("2.4"),
        (_column(20, 28, 35, 47, 60, 75), _column(3300, 4300, 5800, 6600, 7100, 6500), "tip"),
        bilinear.bilinear,
        shape="row",
        columns=say.BILINEAR_COLUMNS,
        result_type=bilinear.Bilinear,
    ),
    Function(
        "CAL_ZETA_E",
        Text("杭体変形量の補正係数 ζe（推定比の GM = 1）", "Correction ζe of the shortening, such that GM = 1"),
        (
            _series("shortening", _MOVEMENT, "m", "各試験の杭体変形量 ΔLy", "measured shortening ΔLy of each test"),
            _LOAD,
            _series("length", common.LENGTH, "m", "各試験の杭長", "pile length of each test"),
            _series("ea", common.STIFFNESS, "kN", "各試験の軸剛性 EA", "axial stiffness EA of each test"),
            Argument("gamma_y", Series(Number(minimum=0, maximum=1)), "", _GAMMA_Y),
        ),
        "",
        sources.pwri("3.5.2", formula="3.5.6", table="3.5.4"),
        (_column(0.0036, 0.0022, 0.0039), _YIELD_LOADS, _column(28, 20, 35), _column(3e7, 2.1e7, 4.8e7), _TRANSFERS),
        corrections.zeta_e,
        slips=(Slip("omitted", say.NO_TRANSFER, {"gamma_y": np.zeros_like}),),
        unsafe="neither",
    ),
    Function(
        "CAL_ZETA_D",
        Text("杭先端変位の補正係数 ζd（推定比の GM = 1）", "Correction ζd of the tip settlement, such that GM = 1"),
        (
            _series(
                "tip_settlement", _MOVEMENT, "m", "各試験の杭先端変位 Spy", "measured tip settlement Spy of each test"
            ),
            _LOAD,
            _series("d_tip", common.DIAMETER, "m", "各試験の杭先端の径", "tip diameter of each test"),
            _series(
                "kv",
                Number(minimum=1000, maximum=1e9),
                "kN/m³",
                "各試験の杭先端の地盤反力係数（KV_SUBGRADE）",
                "subgrade reaction at each tip, as from KV_SUBGRADE",
            ),
            Argument("gamma_y", Series(Number(above=0, maximum=1)), "", _GAMMA_Y),
        ),
        "",
        sources.pwri("3.5.3", formula="3.5.9", table="3.5.6"),
        (
            _column(0.016, 0.009, 0.01),
            _YIELD_LOADS,
            _column(1.2, 1.0, 1.5),
            _column(165_000, 151_000, 140_000),
            _TRANSFERS,
        ),
        corrections.zeta_d,
        unsafe="neither",
    ),
)
