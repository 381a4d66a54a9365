"""Capacity and spring constant of a highway bridge pile: PWRI 4374 beside H24."""

from __future__ import annotations

from dataclasses import replace

from xlpile.functions.declared import common
from xlpile.templates.books import _pile_inputs as pile
from xlpile.templates.books import _pwri_tables as code
from xlpile.templates.books._code_table import WIDTHS, draw_code_table, method_in_use
from xlpile.templates.kit.calls import Call, length_between, option_kind, ratio, verdict
from xlpile.templates.kit.draft import Block, Draft
from xlpile.templates.kit.ground import BORING_NAME, ground_sheet, ground_tables
from xlpile.templates.kit.page import Page
from xlpile.templates.kit.report import TIP_N_ROWS, StepRow, Summary, Working
from xlpile.templates.kit.selection import OTHER_DIAMETERS, selection_sheet
from xlpile.templates.kit.tables import Shown, computed_table, shaft_columns
from xlpile.templates.model import MOST_LAYERS, TITLE_INPUTS, Input, Result, Template
from xlpile.text import Text, sources
from xlpile.text import ground as say_ground
from xlpile.text import pwri as say
from xlpile.text import templates as say_sheet

_FORCE = "#,##0.0"
_CONDITIONS = (
    pile.METHOD,
    replace(pile.DIAMETER, example=1.2, hint="ソイルセメント杭は柱径、回転杭は鋼管径"),
    pile.HEAD_DEPTH,
    replace(pile.TIP_DEPTH, example=30.0),
    Input(
        "axial_stiffness",
        Text("軸剛性", "Axial stiffness"),
        common.STIFFNESS,
        "EA",
        "kN",
        3.0e7,
        hint="Kv に用いる",
        number_format="#,##0",
    ),
    replace(pile.LOAD, example=3200.0),
    replace(pile.SAFETY_FACTOR, label=Text("押込みの安全率", "Safety factor, push")),
    Input(
        "pull_load", Text("杭頭の引抜き荷重", "Pull on the head"), common.FORCE, "Pt", "kN", 600.0, number_format=_FORCE
    ),
    Input(
        "pull_safety_factor",
        Text("引抜きの安全率", "Safety factor, pull"),
        pile.SAFETY_FACTOR.kind,
        "n",
        example=6.0,
        hint="Pa に用いる",
    ),
    Input(
        "pile_weight",
        Text("杭の有効重量", "Effective weight of the pile"),
        common.FORCE,
        "W",
        "kN",
        465.0,
        hint="H24 の Pa と、Ws があれば Ra に用いる",
        number_format=_FORCE,
    ),
    Input(
        "soil_weight",
        Text("置き換える土の有効重量", "Soil replaced"),
        common.FORCE,
        "Ws",
        "kN",
        255.0,
        hint="H24 の Ra に用いる",
        number_format=_FORCE,
    ),
    pile.LB_OVER_D,
    Input(
        "qd_h24",
        Text("H24 の qd の指定", "H24's qd, given"),
        option_kind("RU_H24", "qd"),
        "qd",
        "kN/m²",
        hint="良質な砂れき層など。空欄は表による",
        number_format="#,##0",
    ),
    replace(pile.OPTIONS, hint="例: tip_exclusion=0; seismic=yes"),
)

_PILE = ("method", "layers", "spt", "diameter", "head_depth", "tip_depth")
_PWRI = {part: Call(f"{part}_PWRI", *_PILE, "options") for part in ("RUP", "RUF", "RU")}
_H24 = {part: Call(f"{part}_H24", *_PILE, "options_h24") for part in ("RUP", "RUF", "RU")}
_HAS_EA = 'axial_stiffness<>""'
_LENGTH = length_between("head_depth", "tip_depth")
_KV_ARGUMENTS = ("method", _LENGTH, "axial_stiffness", "tip_diameter", "tip_n", "result_rup", "result_ru")
_KV_PWRI = Call("KV_PWRI", *_KV_ARGUMENTS)
_KV_H24 = Call("KV_H24", "method", _LENGTH, "axial_stiffness", "diameter")
_FRICTION_PILE = "IFERROR(result_rup=0,FALSE)"
_WEIGHED = 'soil_weight<>""'
_PUSH = Call("RA_H24", "result_ru_h24", "soil_weight", "pile_weight", "safety_factor", when=_WEIGHED)
_PULL = Call("PA_H24", "result_ruf_h24", "pile_weight", "pull_safety_factor", when='pull_safety_factor&pull_load<>""')
_EDITIONS = (Text("土研資料4374", "PWRI 4374"), Text("H24 道示", "H24"))


def _draw(draft: Draft) -> None:
    draft.stage_options("options_h24", {"lb_over_d": "lb_over_d", "qd": "qd_h24"})
    summary = Summary(draft)
    summary.conditions(_CONDITIONS)
    _results(summary)
    summary.notes(_PWRI["RU"], _H24["RU"])
    ground_sheet(draft)
    tip_soil = _capacity_sheet(draft)
    _shaft_sheet(draft)
    _spring_sheet(draft)
    selection_sheet(
        draft,
        "極限支持力 Ru",
        lambda diameters, tips: Call("RU_CURVE", *_PILE[:3], diameters, "head_depth", tips, "options"),
        lambda d: Call(
            "TIP_SHORTEST_PWRI", *_PILE[:3], d, "head_depth", "load", "safety_factor", "options", when='load<>""'
        ),
        'IF(load="","",load*safety_factor)',
        "土研資料4374 の Ru / n が荷重以上",
        (0.2, 10),
    )
    _tables_sheet(draft, tip_soil)
    summary.basis(sources.TITLES["pwri"], _PWRI["RU"], _KV_PWRI, _PUSH)


def _results(page: Summary) -> None:
    page.heading(say_sheet.RESULTS)
    page.results_header(*_EDITIONS)
    for label, part, remark in (
        (say.RUP, "RUP", "qd A"),
        (say.RUF, "RUF", "U Σ Li fi"),
        (say.RU, "RU", "Rup + Ruf　式(2.1.2)"),
    ):
        name = f"result_{part.lower()}"
        calls = (_PWRI[part], _H24[part])
        page.result(label, part.title(), calls, "kN", remark, names=(name, f"{name}_h24"), bold=part == "RU")
    page.reasons(("result_ru", _PWRI["RU"]), ("result_ru_h24", _H24["RU"], "H24: "))

    # RA_H24 with no weights is Ru / n, and refuses a safety factor that is blank or below 1.
    plain = [Call("RA_H24", ru, "0", "0", "safety_factor") for ru in ("result_ru", "result_ru_h24")]
    capacities = ("result_ra", "result_ra_h24")
    form = f'="Ru / n　式(2.1.1)"&IF({_WEIGHED},"、H24 は重量を考慮","、重量は考慮しない")'
    page.result(say.RA, "Ra", (plain[0], f"IF({_WEIGHED},{_PUSH},{plain[1]})"), "kN", form, names=capacities, bold=True)
    page.result(Text("押込みの荷重比", "Ratio, push"), "P/Ra", [ratio("load", each) for each in capacities], digits=3)
    verdicts = [verdict("load", each) for each in capacities]
    page.verdict(Text("押込みの判定", "Verdict, push"), verdicts, "P ≤ Ra", ("result_verdict", "result_verdict_h24"))
    _, pull = page.result(say.PA, "Pa", (None, _PULL), "kN", "Pu / n + W、Pu は H24 の Ruf")
    page.verdict(
        Text("引抜きの判定", "Verdict, pull"),
        (None, verdict("pull_load", pull.local)),
        "Pt ≤ Pa",
        ("", "result_verdict_pull"),
    )
    # Where Ru itself fails, its reason stands above.
    page.reasons(
        ("IF(ISERROR(result_ru),0,result_ra)", plain[0]),
        ("IF(ISERROR(result_ru_h24),0,result_ra_h24)", _PUSH, "H24 の Ra: "),
        (pull.local, _PULL, "Pa: "),
    )

    springs = (f"IF({_FRICTION_PILE},{_KV_H24},{_KV_PWRI})", _KV_H24)
    form = f'=IF({_FRICTION_PILE},"摩擦杭のため、どちらも式(3.3.1)","式(3.5.10)、H24 は式(3.3.1)")'
    page.result(say.KV, "Kv", springs, "kN/m", form, names=("result_kv", "result_kv_h24"), bold=True)
    page.reasons(
        (f"IF({_HAS_EA},0,NA())", _KV_H24),
        (f"IF({_FRICTION_PILE},0,result_kv)", _KV_PWRI),
        ("result_kv_h24", _KV_H24, "H24: "),
    )


def _capacity_sheet(draft: Draft) -> Block:
    page = Working(draft, "支持力 Capacity", Text("極限支持力の計算", "Ultimate capacity"))
    qd, rup = StepRow("qd", say.QD, lines=4), StepRow("Rup", say.RUP, 1)
    shaft = (StepRow("Ruf", say.RUF, 1), StepRow("Ru", say.RU, 1))
    values = page.steps(
        Text("土研資料4374（最終提案式）", "PWRI 4374"),
        _PWRI["RU"],
        (
            StepRow("Dp", say.TIP_DIAMETER, 3),
            *TIP_N_ROWS,
            StepRow("support", say.SUPPORT, lines=4, shown=""),
            StepRow("shares", say.SHARES, shown=""),
            StepRow("tip_soil", say.TIP_SOIL, shown=""),
            qd,
            StepRow("A", say_ground.TIP_AREA, 4),
            rup,
            StepRow("z_f", Text("周面抵抗の下端", "Depth at which friction ends"), 2),
            StepRow("U", say_ground.PERIMETER, 3),
            *shaft,
        ),
    )
    draft.name("tip_diameter", values["Dp"])
    draft.name("tip_n", values["N_mean"])
    page.steps(Text("H24 道示（従来式）", "H24"), _H24["RU"], (qd._replace(lines=6), rup, *shaft))
    page.remark("Σ Li fi は「周面」シートの計によります。先端N値、先端地盤、周面抵抗の下端は、両式で同じです。")
    page.on_one_page()
    return values["tip_soil"]


def _shaft_sheet(draft: Draft) -> None:
    # The last tip diameter splits one layer in two.
    rows = MOST_LAYERS + 1
    pwri, h24 = (draft.stage_array("layers", calls["RUF"].table("layers", rows), rows, 11) for calls in (_PWRI, _H24))
    page = Page(draft, "周面 Shaft", (3.5, 6.5, 6.5, 16, 6, 6.5, 5.5, 7, 7, 7.5, 7, 7.5, 19.5))
    page.title(Text("周面抵抗力の計算", "Shaft resistance, layer by layer"))
    stress, product = "fi\n(kN/m²)", "Li·fi\n(kN/m)"
    columns = (
        *shaft_columns(pwri),
        Shown("c\n(kN/m²)", pwri.column(7), 1),
        Shown(stress, pwri.column(8), 1),
        Shown(product, pwri.column(9), 1, total=True),
        Shown(stress, h24.column(8), 1),
        Shown(product, h24.column(9), 1, total=True),
        Shown(Text("備考（土研資料4374）", "Remarks"), pwri.column(10)),
    )
    computed_table(page, "shaft", columns, (("", 8), (_EDITIONS[0], 2), (_EDITIONS[1], 2), ("", 1)))


def _spring_sheet(draft: Draft) -> None:
    page = Working(draft, "ばね Spring", Text("ばね定数と許容支持力の計算", "Spring constant and allowable loads"))
    page.steps(
        Text("軸方向ばね定数：土研資料4374（支持杭）", "Kv by PWRI 4374"),
        Call("KV_PWRI", *_KV_ARGUMENTS, when="ISNUMBER(result_kv)"),
        (
            StepRow("gamma_u", Text("極限時の先端伝達率", "Tip transfer ratio, ultimate"), 4),
            StepRow("lambda_yu", say.LAMBDA_YU, 2),
            StepRow("gamma_y", Text("降伏時の先端伝達率", "Tip transfer ratio at yield"), 4),
            StepRow("alpha_E0", Text("先端地盤の変形係数", "Modulus at the tip"), lines=3),
            StepRow("kv", say.SUBGRADE),
            StepRow("zeta_e", say.ZETA_E, 2),
            StepRow("zeta_d", Text("杭先端変位の補正係数", "Correction of the settlement"), 2),
            StepRow("delta_L", Text("単位荷重の杭体変形量", "Shortening per unit load"), None),
            StepRow("Sp", Text("単位荷重の杭先端変位", "Tip settlement per unit load"), None, 3),
            StepRow("Kv", say.KV),
        ),
    )
    heading = Text("軸方向ばね定数：H24 道示（摩擦杭は両式ともこれによる）", "Kv by H24")
    page.steps(heading, _KV_H24, (StepRow("a", say.H24_FACTOR, 4, 3), StepRow("Kv", say.KV)))
    page.steps(Text("許容支持力：H24 道示（重量を考慮）", "Allowable loads by H24"), _PUSH, [StepRow("Ra", say.RA, 1)])
    page.steps(None, _PULL, [StepRow("Pa", say.PA, 1)])
    page.remark("Ra は W と Ws を、Pa は W と引抜きの安全率を入力したときに計算します。")
    page.on_one_page()


def _tables_sheet(draft: Draft, tip_soil: Block) -> None:
    page = Page(draft, "係数表 Tables", WIDTHS)
    page.title(Text("係数表（土研資料4374）", "Code tables, with the rows in use marked"))
    method = method_in_use(draft)
    draw_code_table(page, code.TIP, method, tip_soil)
    page.remark(code.TIP_REMARK)
    for table in (code.SHAFT, code.SPRING, code.SPRING_H24):
        draw_code_table(page, table, method)
    page.on_one_page()


TEMPLATE = Template(
    "highway",
    Text("杭の軸方向支持力とばね定数の計算書", "Highway pile: axial capacity and spring"),
    (*TITLE_INPUTS, BORING_NAME, *_CONDITIONS, *OTHER_DIAMETERS),
    ground_tables("qu", "fi", "fl", "de", example={"qu": {3: 55.0, 4: 48.0, 6: 290.0}}),
    (
        Result("result_ru", Text("極限支持力 Ru", "Ultimate capacity Ru"), "kN"),
        Result("result_rup", Text("　先端 Rup", "  tip, Rup"), "kN"),
        Result("result_ruf", Text("　周面 Ruf", "  shaft, Ruf"), "kN"),
        Result("tip_n", Text("先端N値", "Tip N"), digits=1),
        Result("result_ra", Text("許容支持力 Ra = Ru / n", "Allowable push Ra = Ru / n"), "kN"),
        Result("result_verdict", Text("判定", "Verdict")),
        Result("result_kv", Text("ばね定数 Kv", "Spring constant Kv"), "kN/m", noted=True),
        Result("result_ru_h24", Text("H24 の Ru", "Ru by H24"), "kN", noted=True),
        Result("result_verdict_h24", Text("H24 の判定", "Verdict by H24")),
        Result("result_verdict_pull", Text("H24 の引抜きの判定", "Verdict on pull, by H24")),
        Result("result_kv_h24", Text("H24 の Kv", "Kv by H24"), "kN/m"),
    ),
    _draw,
)
