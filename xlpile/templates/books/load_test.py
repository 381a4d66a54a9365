"""A static load test: the Weibull curve, P10, the yield point, Kv, and the split between tip and shaft."""

from __future__ import annotations

from dataclasses import replace

from xlpile.core.load_test.ultimate import LEAST_SHARE_OF_P10
from xlpile.core.load_test.weibull import TRUSTED_MULTIPLE
from xlpile.core.load_test.yielding import EXCEPTION_M, EXCEPTION_REACH
from xlpile.functions.declared import common
from xlpile.functions.kinds import Flag, Number
from xlpile.templates.books import _load_test_data as data
from xlpile.templates.books import _pile_inputs as pile
from xlpile.templates.kit.calls import Call, ratio, verdict
from xlpile.templates.kit.draft import Draft
from xlpile.templates.kit.report import StepRow, Summary, Working
from xlpile.templates.model import TITLE_INPUTS, Input, Result, Template
from xlpile.text import Text, sources
from xlpile.text import load_tests as say
from xlpile.text import pwri as say_pwri
from xlpile.text import templates as say_sheet

_FORCE = "#,##0"
_CONDITIONS = (
    replace(pile.DIAMETER, example=1.2, hint="0.1D の基準とする径"),
    Input(
        "friction_reduced",
        Text("周面抵抗の低減処置", "Friction reduced"),
        Flag(),
        example="いいえ",
        choices=("はい", "いいえ"),
        hint="SL 剤の塗布など。採用条件-3 に用いる",
    ),
    replace(pile.LOAD, example=3200.0),
    pile.SAFETY_FACTOR,
    Input(
        "estimated_ru",
        Text("極限支持力の推定値", "Estimated capacity"),
        common.POSITIVE_FORCE,
        "Ru",
        "kN",
        10_100.0,
        hint="実測値と比べる場合",
        number_format=_FORCE,
    ),
    Input(
        "estimated_kv",
        Text("ばね定数の推定値", "Estimated spring constant"),
        Number(above=0, maximum=1e9),
        "Kv",
        "kN/m",
        355_000.0,
        hint="実測値と比べる場合",
        number_format=_FORCE,
    ),
    Input(
        "yield_load",
        Text("降伏荷重の指定", "Yield load, as judged"),
        common.POSITIVE_FORCE,
        "Poy",
        "kN",
        hint="空欄は表3.1.1 による",
        number_format=_FORCE,
    ),
    replace(pile.OPTIONS, hint="例: p10_from=readings; tip_from=readings"),
)

_POINTS = ("yield", "ultimate")
_P10 = Call("LT_P10", *data.HEAD, "diameter", data.OPTIONS)
_KV = Call("LT_KV", *data.HEAD, data.OPTIONS)
_ALLOWABLE = Call("RA_H24", "result_p10", "0", "0", "safety_factor")
_FOR_CAPACITY = Call("LT_ADOPTED", *data.HEAD, "diameter", '"capacity"', "friction_reduced", data.OPTIONS)
_FOR_SPRING = Call("LT_ADOPTED", *data.HEAD, "diameter", '"spring"', "friction_reduced", data.OPTIONS)


def _split(name: str, column: str) -> list[Call]:
    """At yield and at 0.1 D, if the tip was measured."""
    return [
        Call(name, *data.HEAD, column, f'"{point}"', "diameter", data.OPTIONS, when=f"COUNT({column})>0")
        for point in _POINTS
    ]


_TIP, _SHAFT, _TRANSFER = (_split(f"LT_{name}", "test_tip_load") for name in ("TIP_LOAD", "SHAFT_LOAD", "TRANSFER"))
_TIP_SETTLEMENT, _SHORTENING = (
    _split(f"LT_{name}", "test_tip_settlement") for name in ("TIP_SETTLEMENT", "SHORTENING")
)


def _in_mm(call: Call) -> str:
    return f'IF({call.when},{call}*1000,"—")'


def _beside(result: str, adoption: Call) -> str:
    """No OK stands beside a result that fails."""
    return f'IF(ISNUMBER({result}),{adoption},"判定不能")'


def _draw(draft: Draft) -> None:
    draft.stage_options(data.OPTIONS, {"yield_load": "yield_load"})
    summary = Summary(draft)
    summary.conditions(_CONDITIONS)
    _results(summary)
    _split_results(summary)
    summary.notes(_P10, _KV, *_SHAFT, _SHORTENING[0])
    fit = data.data_sheets(draft)
    _head_sheet(draft)
    _split_sheet(draft)
    data.fit_sheet(draft, fit)
    summary.basis(sources.TITLES["pwri"], _P10, _FOR_CAPACITY, _SHORTENING[1])


def _results(page: Summary) -> None:
    page.heading(Text("極限支持力", "Ultimate capacity"))
    page.results_header(say_sheet.VALUE)
    page.result(
        Text("極限支持力", "Load at 0.1 D"),
        "P10",
        [_P10],
        "kN",
        "杭頭変位が 0.1D の荷重　2.1",
        names=["result_p10"],
        bold=True,
    )
    page.result(
        Text("曲線の極限荷重", "Asymptote of the curve"),
        "Pou",
        [data.CURVE.value("Pou")],
        "kN",
        "式(1.4.1)",
        names=["result_pou"],
    )
    rule = f"Pomax ≥ {LEAST_SHARE_OF_P10} P10　表2.2.1"
    page.verdict(
        Text("採用条件（支持力）", "Test adopted"), [_beside("result_p10", _FOR_CAPACITY)], rule, ["result_adopted"]
    )
    page.result(Text("推定比", "Measured over estimated"), "P10/Ru", [ratio("result_p10", "estimated_ru")], digits=3)
    page.result(
        Text("許容支持力", "Allowable load"),
        "Ra",
        [_ALLOWABLE],
        "kN",
        "P10 / n　式(2.1.1)",
        names=["result_ra"],
        bold=True,
    )
    # A P10 that the source would not trust, or that could not be judged, must not pass a pile.
    judged = f'IF(OR(load="",IFERROR(result_adopted="OK",FALSE)),{verdict("load", "result_ra")},"判定不能")'
    page.verdict(Text("判定", "Verdict"), [judged], "P ≤ Ra。採用条件を満たす試験に限る", ["result_verdict"])
    page.reasons(
        ("IF(ISERROR(result_p10),INDEX(test_load,1,1),0)", data.READINGS),
        ("result_p10", _P10),
        ("result_pou", data.CURVE, "Pou: "),
        ("result_adopted", _FOR_CAPACITY, "採用条件: "),
        ("result_ra", _ALLOWABLE),
    )

    page.heading(Text("降伏点とばね定数", "Yield point and spring constant"))
    basis = f'=IFERROR({_KV.value("basis")},"")'
    page.result(say.YIELD_LOAD, "Poy", [_KV.value("Poy")], "kN", basis, names=["result_poy"])
    page.result(
        say.YIELD_SETTLEMENT, "Soy", [f"{_KV.value('Soy')}*1000"], "mm", "表3.1.1", digits=2, names=["result_soy_mm"]
    )
    page.result(say_pwri.KV, "Kv", [_KV], "kN/m", "Poy / Soy　3.1", names=["result_kv"], bold=True)
    rule = f"条件-1～3（Pomax ≥ {TRUSTED_MULTIPLE} Pos ほか）表3.2.1"
    spring = f'IF(friction_reduced="","—",{_beside("result_kv", _FOR_SPRING)})'
    page.verdict(Text("採用条件（ばね定数）", "Test adopted"), [spring], rule, ["result_adopted_kv"])
    page.result(Text("推定比", "Measured over estimated"), "", [ratio("result_kv", "estimated_kv")], digits=3)
    page.reasons(("result_kv", _KV), ("result_adopted_kv", _FOR_SPRING))


def _split_results(page: Summary) -> None:
    page.heading(Text("先端と周面の分担", "Tip and shaft"))
    page.results_header(Text("降伏時", "At yield"), Text("0.1D 時", "At 0.1 D"))
    names = ("result_ppy", "result_pp10")
    page.result(say.TIP_LOAD, "Pp", _TIP, "kN", "式(1.4.4)", names=names)
    page.result(say.SHAFT_LOAD, "Pf", _SHAFT, "kN", "Po − Pp", names=("result_pfy", "result_pf10"))
    page.result(Text("先端伝達率", "Tip transfer ratio"), "γ", _TRANSFER, "", "Pp / Po", digits=3)
    page.reasons(*zip(names, _TIP, strict=True))
    cells = page.result(
        say.TIP_SETTLEMENT, "Sp", [*map(_in_mm, _TIP_SETTLEMENT)], "mm", "式(1.4.5)。0.1D 時は測定値の補間", digits=2
    )
    page.result(say.SHORTENING, "ΔL", [*map(_in_mm, _SHORTENING)], "mm", "So − Sp　式(3.5.5)", digits=2)
    page.reasons(*zip((cell.local for cell in cells), _TIP_SETTLEMENT, strict=True))


def _parameters(*symbols: str) -> list[StepRow]:
    return [StepRow(*each) for each in zip(symbols, say.PARAMETERS, (1, 5, 4), strict=True)]


def _head_sheet(draft: Draft) -> None:
    page = Working(draft, "杭頭 Head", Text("杭頭の荷重～変位関係の計算", "Load and settlement at the head"))
    points = (
        StepRow("n", Text("包絡線上の測点数", "Points on the envelope"), lines=3),
        StepRow("Pomax", say.GREATEST_LOAD, 1),
    )
    heading = Text("Weibull 曲線 Po = Pou {1 − exp(−(So/Sos)^m)}", "Weibull curve")
    page.steps(heading, data.CURVE, (*points, *_parameters("Pou", "Sos", "m")))
    p10 = (
        StepRow("S10", Text("杭径の 10%", "A tenth of the diameter"), 4),
        StepRow("P10", Text("極限支持力", "Load at 0.1 D"), 1, 3),
    )
    page.steps(Text("極限支持力", "Ultimate capacity"), _P10, p10)
    page.steps(None, _FOR_CAPACITY, [StepRow("r1", say.REACH_OF_P10, 3)])
    page.remark(f"採用条件-1 は r1 ≥ {LEAST_SHARE_OF_P10} です（表2.2.1）。")
    page.steps(
        Text("降伏点とばね定数", "Yield point and spring constant"),
        _KV,
        (
            StepRow("Pos", say.CHARACTERISTIC_LOAD, 1, 3),
            StepRow("r2", Text("最大荷重と特性値の比", "Greatest load over Pos"), 3),
            StepRow("a1", Text("折れ点の前の勾配", "Log-log slope before the break"), 3),
            StepRow("a2", Text("折れ点の後の勾配", "Log-log slope after the break"), 3),
            StepRow("basis", say.BASIS, lines=4, shown=""),
            StepRow("Poy", say.YIELD_LOAD, 1),
            StepRow("Soy", say.YIELD_SETTLEMENT, 5),
            StepRow("Kv", say_pwri.KV),
        ),
    )
    page.remark(
        f"m < {EXCEPTION_M} かつ r2 ≤ {EXCEPTION_REACH} なら log P～log S の折れ点を、それ以外は曲線の特性点 (Sos, Pos) を"
        f"降伏点とします（表3.1.1）。採用条件-2 は r2 ≥ {TRUSTED_MULTIPLE} です（表3.2.1）。"
    )
    page.on_one_page()


def _split_sheet(draft: Draft) -> None:
    page = Working(draft, "先端 Tip", Text("先端と周面の分担の計算", "Tip and shaft"))
    page.remark("「試験」シートに杭先端荷重、杭先端変位があるときに計算します。")
    loads = [
        (StepRow(f"Pp{point}", say.TIP_LOAD, 1, 3), StepRow(f"Pf{point}", say.SHAFT_LOAD, 1)) for point in ("y", "10")
    ]
    page.steps(
        Text("降伏時の荷重（曲線 f2）", "Loads at yield"), _SHAFT[0], (*_parameters("Pu2", "Ss2", "m2"), *loads[0])
    )
    page.steps(Text("0.1D 時の荷重", "Loads at 0.1 D"), _SHAFT[1], loads[1])
    settlements = [
        (StepRow(f"Sp{point}", say.TIP_SETTLEMENT, 5, 4), StepRow(f"delta_L{point}", say.SHORTENING, 5))
        for point in ("y", "10")
    ]
    heading = Text("降伏時の変位（曲線 f3）", "Settlements at yield")
    page.steps(heading, _SHORTENING[0], (*_parameters("Pu3", "Ss3", "m3"), *settlements[0]))
    page.steps(Text("0.1D 時の変位", "Settlements at 0.1 D"), _SHORTENING[1], settlements[1])
    page.on_one_page()


TEMPLATE = Template(
    "load_test",
    Text("杭の鉛直載荷試験の整理", "Static load test of a pile"),
    (*TITLE_INPUTS, *_CONDITIONS),
    (data.TABLE,),
    (
        Result("result_p10", Text("極限支持力 P10", "Ultimate capacity P10"), "kN"),
        Result("result_pp10", Text("　先端 Pp10", "  tip, Pp10"), "kN"),
        Result("result_pf10", Text("　周面 Pf10", "  shaft, Pf10"), "kN", noted=True),
        Result("result_pou", Text("曲線の極限荷重 Pou", "Asymptote Pou"), "kN"),
        Result("result_adopted", Text("採用条件（支持力）", "Adopted for capacity")),
        Result("result_ra", Text("許容支持力 Ra = P10 / n", "Allowable load Ra = P10 / n"), "kN"),
        Result("result_verdict", Text("判定", "Verdict")),
        Result("result_poy", Text("降伏荷重 Poy", "Yield load Poy"), "kN"),
        Result("result_soy_mm", Text("降伏変位 Soy", "Settlement at yield Soy"), "mm", 2),
        Result("result_kv", Text("ばね定数 Kv", "Spring constant Kv"), "kN/m", noted=True),
        Result("result_adopted_kv", Text("採用条件（ばね定数）", "Adopted for Kv")),
    ),
    _draw,
)
