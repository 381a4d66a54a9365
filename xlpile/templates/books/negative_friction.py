"""A bearing pile in settling ground, alone and in a group."""

from __future__ import annotations

from dataclasses import replace

from xlpile.core.negative_friction import checks, neutral, unit_friction
from xlpile.functions.declared import common, negative_friction, pile_groups
from xlpile.templates.books import _group as group
from xlpile.templates.books import _pile_inputs as pile
from xlpile.templates.kit import charts, styles
from xlpile.templates.kit.calls import Call
from xlpile.templates.kit.draft import Draft
from xlpile.templates.kit.ground import BORING_NAME, ground_sheet, ground_tables
from xlpile.templates.kit.page import PAGE_WIDTH, Page
from xlpile.templates.kit.report import StepRow, Summary, Working
from xlpile.templates.kit.tables import Shown, computed_table, shaft_columns
from xlpile.templates.model import MOST_LAYERS, TITLE_INPUTS, Input, Result, Template
from xlpile.text import Text, sources
from xlpile.text import ground as say_ground
from xlpile.text import negative_friction as say
from xlpile.text import templates as say_sheet

_STEPS_EACH_SIDE = 50
_RESISTANCE = f"(Qp + QFP) / {checks.SAFETY_FACTOR:g}"
_CONDITIONS = (
    Input(
        "method",
        Text("杭工法", "Method"),
        negative_friction.METHODS,
        example="打込み杭",
        choices=[names[0] for names in negative_friction.METHODS.names.values()],
        hint="その他は載荷試験による",
    ),
    replace(pile.DIAMETER, example=0.6),
    pile.HEAD_DEPTH,
    replace(pile.TIP_DEPTH, example=30.0),
    replace(pile.LOAD, label=Text("杭頭の常時荷重", "Permanent load"), symbol="Qa", example=1500.0),
    Input(
        "neutral_depth",
        Text("中立点の深度の指定", "Neutral point, given"),
        common.LENGTH,
        "",
        "m",
        14.6,
        hint="空欄なら「地盤」の沈下列による",
        number_format="0.00#",
    ),
    Input(
        "positive_fraction",
        Text("沈下層下部の正の割合", "Part that resists"),
        negative_friction.POSITIVE_FRACTION,
        default=neutral.Options().positive_fraction,
        hint=f"0～{neutral.GREATEST_POSITIVE_FRACTION:g}。一様な敷地に限る",
    ),
    Input("n_tip", Text("先端の平均N値", "Tip N"), common.N_VALUE, "N", example=45.0, hint="式(9)に用いる"),
    Input(
        "tip_coefficient",
        Text("先端支持力の係数", "Tip coefficient"),
        negative_friction.COEFFICIENT,
        "k",
        "kN/m²",
        hint=f"打込み杭は空欄で {checks.DRIVEN_COEFFICIENT:g}。ほかは必須",
    ),
    Input(
        "tip_resistance",
        Text("先端支持力の指定", "Qp, given"),
        common.FORCE,
        "Qp",
        "kN",
        hint="載荷試験や式(10)の値。式(9)に優先",
        number_format="#,##0.0",
    ),
    Input("net_area", Text("杭の実断面積", "Net section area"), common.AREA, "Ap", "m²", 0.1442, hint="式(2)に用いる"),
    Input(
        "allowable_stress",
        Text("杭材の設計許容応力度", "Allowable stress"),
        negative_friction.ALLOWABLE_STRESS,
        "σF",
        "kN/m²",
        30_000.0,
        hint="短期許容応力度以下",
        number_format="#,##0",
    ),
    Input(
        "unit_weight",
        Text("有効単位体積重量の平均", "Mean unit weight"),
        pile_groups.UNIT_WEIGHT,
        "γ",
        "kN/m³",
        hint="群杭に用いる。空欄は「地盤」の γ' 列",
    ),
    replace(pile.OPTIONS, hint="例: strength_gain=yes"),
)

_NEUTRAL = Call("NF_NEUTRAL", "layers", "head_depth", "all_options")
_QFN, _QFP = (Call(name, *group.PILE, "all_options") for name in ("NF_QFN", "NF_QFP"))
_QP = Call("NF_QP", "method", "n_tip", "diameter", "tip_coefficient", when='tip_resistance=""')
_LOADED = 'load<>""'
_FORCES = ("result_qfn", "result_qfn_group")
_WHEN = (_LOADED, f"AND({_LOADED},{group.GIVEN})")
_ON_GROUND, _ON_PILE = (
    [Call(name, "load", force, *more, when=when) for force, when in zip(_FORCES, _WHEN, strict=True)]
    for name, more in (
        ("NF_RATIO_GROUND", ("result_qp", "result_qfp")),
        ("NF_RATIO_STRESS", ("net_area", "allowable_stress")),
    )
)


def _axial(depths: object) -> Call:
    return Call("NF_AXIAL", *group.PILE, "load", str(depths), "all_options", when=_LOADED)


def _draw(draft: Draft) -> None:
    draft.stage_options("all_options", {name: name for name in ("neutral_depth", "positive_fraction")})
    summary = Summary(draft)
    summary.conditions(_CONDITIONS)
    _results(summary)
    summary.notes(_QFN, _QFP, _QP, *group.NOTED)
    ground_sheet(draft, (("杭先端", "tip_depth"), ("中立点", "result_neutral")))
    _working_sheet(draft)
    _shaft_sheet(draft)
    _axial_sheet(draft)
    group.draw_group(draft)
    summary.basis(sources.TITLES["negative_friction"], _QFN, _QP, _ON_PILE[0])


def _results(page: Summary) -> None:
    page.heading(say_sheet.RESULTS)
    page.results_header(Text("単杭", "Single pile"), Text("群杭（最大）", "Group, worst"))
    depth, _ = page.result(say.NEUTRAL_DEPTH, "", (_NEUTRAL, None), "m", "地表から", digits=2, names=["result_neutral"])
    _, radius = page.result(say.RADIUS, "re", (None, group.RADIUS), "m", "式(8)", digits=3)
    _, share = page.result(say.SHARE, "", (None, group.SHARES.value("share_max")), "", "負担面積 / π re²", digits=3)
    page.draft.name("result_radius", radius)
    page.draft.name("result_share", share)
    page.result(
        say.QFN, "QFN", (_QFN, group.force("result_share")), "kN", "式(3)、群杭は 4.(4)", names=_FORCES, bold=True
    )
    page.result(say.QFP, "QFP", (_QFP, f'IF({group.GIVEN},result_qfp,"—")'), "kN", "式(4)", names=["result_qfp"])
    tips = (f'IF(tip_resistance="",{_QP},tip_resistance)', f'IF({group.GIVEN},result_qp,"—")')
    page.result(say.QP, "Qp", tips, "kN", '=IF(tip_resistance="","式(9)","入力値")', names=["result_qp"])

    for key, ratio_label, label, calls, rule in (
        (
            "ground",
            Text("支持力の検定比", "Ratio, ground"),
            Text("支持力の判定", "Verdict, ground"),
            _ON_GROUND,
            f"Qa + QFN ≤ {_RESISTANCE}　式(1)",
        ),
        (
            "stress",
            Text("杭体の検定比", "Ratio, stress"),
            Text("杭体の判定", "Verdict, stress"),
            _ON_PILE,
            "(Qa + QFN) / Ap ≤ σF　式(2)",
        ),
    ):
        ratios = (f"result_ratio_{key}", f"result_ratio_{key}_group")
        page.result(ratio_label, "", calls, "", rule, digits=3, names=ratios)
        verdicts = [
            f'IF(ISNUMBER({each}),IF({each}<=1,"OK","NG"),IF(ISERROR({each}),"判定不能","—"))' for each in ratios
        ]
        page.verdict(label, verdicts, "検定比 ≤ 1", (f"result_verdict_{key}", f"result_verdict_{key}_group"))
    page.reasons(("result_qfn", _QFN), (depth.local, _NEUTRAL), ("result_qp", _QP, "Qp: "))
    page.reasons(*group.failures())
    # Where a force itself fails, its reason stands above.
    page.reasons(
        ("IF(ISERROR(result_qfn+result_qp),0,result_ratio_ground)", _ON_GROUND[0], "式(1): "),
        ("IF(ISERROR(result_qfn),0,result_ratio_stress)", _ON_PILE[0], "式(2): "),
    )
    warning = "この工法では、摩擦力度（qf 列）と Qp の両方に載荷試験の値が必要です（指針 3.）。"
    # Such a method has many names, and NF_QP has no formula for any of them.
    page.reason(f'IF(ISNA({Call("NF_QP", "method", "1", "1", "1")}),"{warning}","")', 1)


def _working_sheet(draft: Draft) -> None:
    page = Working(draft, "検討 Checks", Text("負の摩擦力の検討（単杭）", "Checks of a single pile"))
    page.steps(
        Text("周面摩擦力（層ごとの値は「周面」シート）", "Friction"),
        _QFN,
        (
            StepRow("zn", say.NEUTRAL_DEPTH, 2),
            StepRow("Ln", Text("杭頭から中立点まで", "Head to neutral point"), 2),
            StepRow("phi", say_ground.PERIMETER, 3),
            StepRow("In", Text("中立点より上の積分", "Integral of qf above it"), 1, 7),
            StepRow("QFN", say.QFN, 1),
        ),
    )
    page.steps(
        None,
        _QFP,
        (StepRow("Ip", Text("中立点より下の積分", "Integral of qf below it"), 1, 7), StepRow("QFP", say.QFP, 1)),
    )
    page.steps(
        Text("先端の極限支持力（Qp の指定がないとき）", "Tip"),
        _QP,
        (StepRow("Ap", say_ground.TIP_AREA, 4, 3), StepRow("Qp", say.QP, 1, 3)),
    )
    ratio = StepRow("ratio", say.RATIO, 3, shown="")
    page.steps(
        Text("支持力の検討", "Check of the ground"),
        _ON_GROUND[0],
        (StepRow("Qmax", say.GREATEST_FORCE, 1), StepRow("R", say.RESISTANCE, 1), ratio),
    )
    page.steps(Text("杭体の検討", "Check of the pile"), _ON_PILE[0], (StepRow("sigma", say.STRESS), ratio))
    page.on_one_page()


def _shaft_sheet(draft: Draft) -> None:
    # The neutral point splits one layer in two, and a gain in strength may split each.
    rows = 2 * MOST_LAYERS + 1
    to_the_tip = Call("NF_AXIAL", *group.PILE, "0", "tip_depth", "all_options")
    staged = draft.stage_array("layers", to_the_tip.table("layers", rows), rows, 12)
    ends = [staged.cell(row, 2).near for row in range(rows)]
    bottoms = draft.stage("bottoms", [[f"=IF(ISNUMBER({end}),{end},N(tip_depth))"] for end in ends])
    forces = draft.stage_array("forces", f'IFERROR({_axial(bottoms)},"—")', rows)
    page = Page(draft, "周面 Shaft", (3.5, 6.5, 6.5, 17, 6, 6.5, 5.5, 7, 7, 7.5, 7.5, 8, 17.5))
    page.title(Text("周面摩擦力の計算", "Friction, layer by layer"))
    in_sand = f"{unit_friction.SAND_CONSTANT} + {unit_friction.SAND_PER_N}N"
    by_depth = f"{unit_friction.QU_AT_SURFACE} + {unit_friction.QU_PER_METRE}Z"
    page.remark(f"qf は、粘土層 qu/2（式(5)）、砂層 {in_sand}（式(6)）。式(7)の qu = {by_depth} は区間の中央の値です。")
    columns = (
        *shaft_columns(staged),
        Shown("qu\n(kN/m²)", staged.column(7), 1),
        Shown("qf\n(kN/m²)", staged.column(8), 1),
        Shown("負\nLi·qf\n(kN/m)", staged.column(9), 1, total=True),
        Shown("正\nLi·qf\n(kN/m)", staged.column(10), 1, total=True),
        Shown("下端の\n軸力\n(kN)", forces, 0),
        Shown(say_sheet.REMARKS, staged.column(11)),
    )
    computed_table(page, "shaft", columns)


def _axial_sheet(draft: Draft) -> None:
    page = Page(draft, "軸力 Axial force", (PAGE_WIDTH / 2,) * 2)
    page.title(Text("軸力の深度分布（単杭）", "Axial force against depth"))
    shares = [step / _STEPS_EACH_SIDE for step in range(_STEPS_EACH_SIDE + 1)]
    reaches = (("head_depth", "result_neutral"), ("result_neutral", "tip_depth"))
    depths = draft.stage(
        "depths", [[f'=IFERROR({top}+({bottom}-{top})*{share:g},"")'] for top, bottom in reaches for share in shares]
    )
    forces = draft.stage_array("axial force", f'IFERROR({_axial(depths)},"")', depths.height)
    chart = charts.against_depth(draft, "軸力 Axial force", "深度 Depth")
    pairs = [(forces.cell(row).near, depths.cell(row).near) for row in range(depths.height)]
    charts.series(chart, "軸力", *charts.points(draft, "axial force plotted", pairs), 0)
    peak = 'IF(load="","",load+result_qfn)'
    limit = f"({peak})/result_ratio_ground"
    for title, x, colour in (("常時荷重 Qa", "load", styles.GREY_SERIES), (_RESISTANCE, limit, styles.RED_SERIES)):
        charts.series(
            chart, title, *charts.points(draft, title, [(x, "head_depth"), (x, "tip_depth")]), colour, line="dash"
        )
    charts.mark(draft, chart, "中立点", peak, "result_neutral", 1, "diamond")
    page.chart(chart, 600)
    page.reason(f'IF(ISERROR(result_qfn),{_QFN.reason()},IF(load="","杭頭の常時荷重を入力すると、図を描きます。",""))')
    page.remark(
        f"{say.FULLY_MOBILISED.ja}（軸力は 0 以上）。実際の軸力はこれより大きいことがあるため、杭体は中立点の軸力で検討します。"
    )
    page.on_one_page()


TEMPLATE = Template(
    "negative_friction",
    Text("負の摩擦力の検討書", "Negative friction on a bearing pile"),
    (*TITLE_INPUTS, BORING_NAME, *_CONDITIONS),
    (
        *ground_tables(
            "qu",
            "qf",
            "gamma",
            "settling",
            example={
                "qu": {3: 55.0, 6: 290.0},
                "gamma": {1: 18.0, 2: 8.0, 3: 6.5, 4: 5.5},
                "settling": {3: "はい", 4: "はい"},
            },
        ),
        group.TABLE,
    ),
    (
        Result("result_qfn", Text("負の摩擦力 QFN", "Negative friction QFN"), "kN"),
        Result("result_neutral", say.NEUTRAL_DEPTH, "m", 2),
        Result("result_qfp", Text("正の摩擦力 QFP", "Positive friction QFP"), "kN", noted=True),
        Result("result_qp", Text("先端支持力 Qp", "Tip resistance Qp"), "kN", noted=True),
        Result("result_verdict_ground", Text("支持力の判定", "Verdict, ground")),
        Result("result_verdict_stress", Text("杭体の判定", "Verdict, stress")),
        Result("result_radius", Text("円筒の半径 re", "Radius re"), "m", 3, noted=True),
        Result("result_qfn_group", Text("群杭の QFN（最大）", "Greatest QFN in the group"), "kN"),
        Result("result_verdict_ground_group", Text("群杭の支持力の判定", "Group's verdict, ground")),
        Result("result_verdict_stress_group", Text("群杭の杭体の判定", "Group's verdict, stress")),
    ),
    _draw,
)
