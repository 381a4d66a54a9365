"""An old TAIP pile, by the paper's three formulas and by its load test."""

from __future__ import annotations

from dataclasses import replace

from xlpile.core.taip.capacity import COEFFICIENTS, RECOMMENDED, Options
from xlpile.core.units import GRAVITY
from xlpile.functions.declared import taip
from xlpile.templates.books import _pile_inputs as pile
from xlpile.templates.kit import charts, styles
from xlpile.templates.kit.calls import Call, ratio, verdict
from xlpile.templates.kit.draft import Draft
from xlpile.templates.kit.ground import BORING_NAME, LOG, ground_sheet, ground_tables
from xlpile.templates.kit.page import PAGE_WIDTH, Page
from xlpile.templates.kit.report import TIP_N_ROWS, StepRow, Summary, Working
from xlpile.templates.kit.tables import Shown, computed_table, shaft_columns
from xlpile.templates.model import MOST_LAYERS, TITLE_INPUTS, Input, Result, Template
from xlpile.text import Text, sources
from xlpile.text import ground as say_ground
from xlpile.text import taip as say
from xlpile.text import templates as say_sheet

_DEPTHS = 60
_CONDITIONS = (
    Input(
        "formula",
        Text("支持力式", "Formula"),
        taip.FORMULA.kind,
        default=f"式({RECOMMENDED})",
        choices=[f"式({number})" for number in COEFFICIENTS],
        hint="論文は式(3)を妥当とする",
    ),
    Input(
        "tip_shape",
        Text("先端の形状", "Shape of the tip"),
        taip.ENDS,
        default=say.ENDS[Options().end].ja,
        choices=[end.ja for end in say.ENDS.values()],
        hint="式(3)の α に用いる",
    ),
    replace(pile.DIAMETER, example=0.5),
    pile.HEAD_DEPTH,
    replace(pile.TIP_DEPTH, example=30.0),
    replace(pile.LOAD, label=Text("長期の荷重", "Long-term load"), example=900.0),
    Input(
        "mean_qu",
        Text("粘性土の一軸圧縮強さ", "qu of the clay"),
        taip.QU,
        "qu",
        "kN/m²",
        hint="式(1)だけに用いる。空欄は Nc で代える",
    ),
    replace(
        pile.LOAD,
        name="greatest_load",
        label=Text("載荷試験の最大荷重", "Greatest test load"),
        symbol="Pmax",
        example=3000.0,
        hint="試験がなければ空欄",
    ),
    replace(
        pile.LOAD,
        name="yield_load",
        label=Text("降伏荷重", "Yield load"),
        symbol="Py",
        example=2400.0,
        hint="未降伏なら空欄",
    ),
    replace(
        pile.LOAD,
        name="ultimate_load",
        label=Text("極限荷重", "Ultimate load"),
        symbol="Pu",
        hint="達していなければ空欄",
    ),
    replace(pile.OPTIONS, hint="例: tip_mean=simple"),
)


def _by(formula: str, tip: object = "tip_depth") -> Call:
    return Call("RA_TAIP_PROFILE", "layers", "spt", "diameter", "head_depth", str(tip), formula, "options_in_kn")


_CHOSEN = _by("formula")
_TEST = Call(
    "RA_TAIP_TEST", "greatest_load", "yield_load", "ultimate_load", when='greatest_load&yield_load&ultimate_load<>""'
)


def _draw(draft: Draft) -> None:
    draft.stage_options("all_options", {"end": "tip_shape", "qu": "mean_qu"})
    # The sheet says kN, so unit=tf among the options must be an error.
    draft.name("options_in_kn", draft.stage("options in kN", [['=all_options&";unit=kN"']]))
    summary = Summary(draft)
    summary.remark(say.STANDING.ja)
    summary.conditions(_CONDITIONS)
    _results(summary)
    summary.notes(_CHOSEN, _TEST)
    ground_sheet(draft)
    _capacity_sheet(draft)
    _shaft_sheet(draft)
    _depth_sheet(draft)
    summary.basis(sources.TITLES["taip"], _CHOSEN)


def _results(page: Summary) -> None:
    page.heading(say_sheet.RESULTS)
    page.results_header(Text("計算式", "By formula"), Text("載荷試験", "By load test"))
    capacities = ("result_ra_taip", "result_ra_test")
    page.result(say.ALLOWABLE, "Ra", (_CHOSEN, _TEST), "kN", "載荷試験は論文の 4. による", names=capacities, bold=True)
    in_tonnes = [f'IF(ISNUMBER({each}),{each}/{GRAVITY},"—")' for each in capacities]
    page.result(
        Text("同 重力単位", "The same in tonnes"),
        "",
        in_tonnes,
        "tf",
        f"1 tf = {GRAVITY} kN",
        digits=1,
        names=["result_ra_tonnes"],
    )
    page.result(Text("荷重比", "Ratio"), "P/Ra", [ratio("load", each) for each in capacities], digits=3)
    verdicts = [verdict("load", each) for each in capacities]
    page.verdict(
        Text("判定", "Verdict"),
        (verdicts[0], f'IF({_TEST.when},IF(ISERROR(result_ra_taip),"判定不能",{verdicts[1]}),"—")'),
        "P ≤ Ra",
        ("result_verdict", "result_verdict_test"),
    )
    page.reasons(("result_ra_taip", _CHOSEN))
    page.reasons(("result_ra_test", _TEST, "載荷試験: "))

    page.heading(Text("式の比較", "The three formulas compared"))
    page.results_header(Text("計算値", "By formula"), Text("試験値 / 計算値", "Test over formula"))
    remarks = ("打込み杭の式", "試験値との相関が良い", "安全をみて論文が採る式")
    for number, remark in zip(COEFFICIENTS, remarks, strict=True):
        name = f"result_ra_formula{number}"
        cells = (f'IFERROR({_by(number)},"—")', ratio("result_ra_test", name))
        _, compared = page.result(Text(f"式({number})", f"Eq. ({number})"), "Ra", cells, "kN", remark, names=[name])
        page.put(compared, f"={cells[1]}", styles.NUMBER | styles.decimals(2))


def _capacity_sheet(draft: Draft) -> None:
    page = Working(draft, "支持力 Capacity", Text("許容支持力の計算", "Allowable capacity"))
    values = page.steps(
        Text("計算式による値（層ごとの値は「周面」シート）", "By formula"),
        _CHOSEN,
        (
            *TIP_N_ROWS,
            StepRow("Ap", say_ground.TIP_AREA, 4),
            StepRow("alpha", say.SHAPE, 1),
            StepRow("Rp", say.TIP_TERM, 1),
            StepRow("Ls", say.LENGTHS["sand"], 2, 4),
            StepRow("Ns_mean", say.MEANS["sand"], 1, shown="Ns"),
            StepRow("Lc", say.LENGTHS["clay"], 2, 4),
            StepRow("Nc_mean", say.MEANS["clay"], 1, shown="Nc"),
            StepRow("qu_t", Text("一軸圧縮強さ（式(1)）", "qu in tonnes"), 2, shown="qu"),
            StepRow("psi", say_ground.PERIMETER, 3),
            StepRow("Rf", say.SHAFT_TERM, 1, 3),
            StepRow("Pa", Text("長期許容支持力（重力単位）", "Allowable capacity, tonnes"), 1, 3),
            StepRow("Ra", say.ALLOWABLE, 1),
        ),
    )
    draft.name("tip_n", values["N_mean"])
    page.steps(Text("載荷試験による値", "By load test"), _TEST, [StepRow("Pt", say.ALLOWABLE, 1, 3)])
    estimate = Call("PU_TAIP", "yield_load", when='AND(yield_load<>"",ultimate_load="")')
    page.steps(None, estimate, [StepRow("Pu", Text("極限荷重の推定値（参考）", "Estimated ultimate load"), 1)])
    page.on_one_page()


def _shaft_sheet(draft: Draft) -> None:
    staged = draft.stage_array("layers", _CHOSEN.table("layers", MOST_LAYERS), MOST_LAYERS, 11)
    page = Page(draft, "周面 Shaft", (4, 7, 7, 22, 7, 7, 6, 7, 7, 8, 24))
    page.title(Text("周面の層", "Layers along the shaft"))
    lengths = (
        Shown(f"{symbol}\n(m)", staged.column(column), 2, total=True) for column, symbol in ((7, "Ls"), (8, "Lc"))
    )
    columns = (
        *shaft_columns(staged),
        *lengths,
        Shown("N·Li\n(m)", staged.column(9), 1),
        Shown(say_sheet.REMARKS, staged.column(10)),
    )
    computed_table(page, "shaft", columns)


def _depth_sheet(draft: Draft) -> None:
    page = Page(draft, "深度 Depth", (PAGE_WIDTH / 2,) * 2)
    page.title(Text("先端深度と長期許容支持力", "Capacity against tip depth"))
    reach = draft.stage("length surveyed", [[f"=IFERROR({LOG}-head_depth,0)"]])
    tips = draft.stage("tips", [[f"=N(head_depth)+{reach}*{step}/{_DEPTHS}"] for step in range(1, _DEPTHS + 1)])
    chart = charts.against_depth(draft, "長期許容支持力 Ra", "先端深度 Tip depth")
    for colour, (number, marker) in enumerate(zip(COEFFICIENTS, ("triangle", "square", "circle"), strict=True)):
        found = draft.stage_array(f"formula {number}", f'IFERROR({_by(number, tips)},"")', _DEPTHS)
        points = charts.sparse(
            draft, "plotted", [(found.cell(row).near, tips.cell(row).near) for row in range(_DEPTHS)]
        )
        charts.series(chart, f"式({number})", *points, 2 - colour, line="", marker=marker)
    line = charts.points(draft, "load", [("load", "head_depth"), ("load", tips.cell(_DEPTHS - 1))])
    charts.series(chart, "長期の荷重", *line, styles.GREY_SERIES, line="dash")
    charts.mark(draft, chart, "載荷試験", "result_ra_test", "tip_depth", styles.RED_SERIES, "diamond")
    page.chart(chart, 600)
    page.reason(f'IF(ISERROR(result_ra_taip),{_CHOSEN.reason()},"")')
    page.remark("先端N値を求められない深度には点がありません。その深度を「計算書」シートに入力すると、理由を示します。")
    page.on_one_page()


TEMPLATE = Template(
    "taip",
    Text("TAIP工法の杭の許容支持力の計算書", "TAIP pile: allowable capacity"),
    (*TITLE_INPUTS, BORING_NAME, *_CONDITIONS),
    ground_tables("fi", "fl"),
    (
        Result("result_ra_taip", Text("長期許容支持力 Ra", "Long-term Ra"), "kN"),
        Result("result_ra_tonnes", Text("同 重力単位", "The same in tonnes"), "tf", 1),
        Result("tip_n", Text("先端N値", "Tip N"), digits=1),
        Result("result_verdict", Text("判定", "Verdict")),
        Result("result_ra_test", Text("載荷試験による Ra", "Ra from the load test"), "kN", noted=True),
        Result("result_verdict_test", Text("載荷試験による判定", "Verdict by the load test")),
    ),
    _draw,
)
