"""The coefficient tables as their sources print them. The first page looks values up, and the rows are marked."""

from __future__ import annotations

from xlpile.core import section, thin_layer
from xlpile.core.certified import capacity
from xlpile.core.certified.catalogue import CONCRETE, ENLARGED
from xlpile.functions.declared import common
from xlpile.functions.declared.sections import MATERIALS
from xlpile.functions.kinds import Soil
from xlpile.templates.books import _pile_inputs as pile
from xlpile.templates.books import _pwri_tables as code
from xlpile.templates.books._code_table import WIDTHS, draw_code_table, first_name, marked_table, method_in_use
from xlpile.templates.books._dimension_tables import dimension, dimension_sheets
from xlpile.templates.kit.calls import Call, argument_kind
from xlpile.templates.kit.draft import Block, Draft
from xlpile.templates.kit.page import Page
from xlpile.templates.kit.report import Summary
from xlpile.templates.model import TEXT, TITLE_INPUTS, Input, Result, Template
from xlpile.text import Text, sources
from xlpile.text import pwri as say
from xlpile.text import sections as say_sections
from xlpile.text import templates as say_sheet

_CONDITIONS = (
    pile.METHOD,
    Input("soil", Text("土質", "Soil"), Soil(), example="砂れき", required=True, choices=("粘性土", "砂", "砂れき")),
    Input("n_value", Text("N値", "N"), common.N_VALUE, "N", example=45.0, required=True),
    Input(
        "qu",
        Text("一軸圧縮強さ", "Unconfined strength"),
        common.QU,
        "qu",
        "kN/m²",
        200.0,
        hint="粘性土（c = qu/2）。薄層では下部層",
    ),
    pile.LB_OVER_D,
    Input(
        "h_over_d",
        Text("先端から下部層までの比", "Depth to the clay, over D"),
        argument_kind("THIN_QU_MIN", "h_over_d"),
        "H/D",
        example=3.0,
        hint="薄層",
    ),
    Input(
        "material",
        Text("杭種", "Kind of pile"),
        MATERIALS,
        example="PHC杭",
        choices=[say_sections.MATERIALS[name].ja for name in section.MODULI],
    ),
    Input(
        "size",
        Text("軸部径 (mm) か呼び名", "Shaft diameter (mm), or name"),
        TEXT,
        example="700600",
        choices=[*CONCRETE, *ENLARGED],
        hint="認定工法の杭",
    ),
)
_ROW = ("method", "soil", "n_value")
_QD = (Call("QD_PWRI", *_ROW), Call("QD_H24", *_ROW, "lb_over_d", "qu"))
_FI = tuple(Call(name, *_ROW, 'IF(OR(qu="",soil_class<>"粘性土"),"",qu/2)') for name in ("FI_PWRI", "FI_H24"))
_MODULUS = Call(
    "E_PWRI",
    "material",
    'IF(OR(material_name="SC杭",material_name="鋼管ソイルセメント杭"),"steel","")',
    when='material<>""',
)
_LEAST_RATIO = Call("THIN_HD_MIN", "n_value", "qu", when='qu<>""')
_LEAST_QU = Call("THIN_QU_MIN", "n_value", "h_over_d", when='h_over_d<>""')


def _draw(draft: Draft) -> None:
    summary = Summary(draft)
    method = method_in_use(draft)
    draft.name("soil_class", first_name(draft, "soil", Call("FI_PWRI", '"driven"', "soil", "0")))
    known = Call("SCOPE_CERTIFIED", '{"bottom","soil";2,"clay"}', "0.6", "0", "1", '""', "material")
    draft.name("material_name", first_name(draft, "material", known))

    page = Page(draft, "支持力 Capacity", WIDTHS)
    page.title(Text("土研資料4374：支持力", "PWRI 4374: capacity"))
    draw_code_table(page, code.TIP, method, "soil_class")
    page.remark(code.TIP_REMARK)
    draw_code_table(page, code.SHAFT, method, 'IF(soil_class="砂れき","砂",soil_class)')
    draw_code_table(page, code.TESTED, method)
    page.on_one_page()

    page = Page(draft, "ばね Spring", WIDTHS)
    page.title(Text("土研資料4374：ばね定数", "PWRI 4374: spring constant"))
    springs = [draw_code_table(page, table, method) for table in (code.SPRING, code.SPRING_H24)]
    _moduli(page)
    page.on_one_page()

    _building_sheet(draft)
    dimension_sheets(draft, "material_name")
    _look_ups(summary, *springs)


def _moduli(page: Page) -> None:
    rows = [
        (
            f'material_name="{say_sections.MATERIALS[material].ja}"',
            (
                say_sections.MATERIALS[material].ja,
                "、".join(f"{say_sections.PARTS[part].ja} {e:,.0f}" for part, e in moduli.items()),
            ),
        )
        for material, moduli in section.MODULI.items()
    ]
    marked_table(
        page, Text("表3.5.3 軸剛性 EA の弾性係数 (N/mm²)", "Moduli for EA"), ("杭種", "弾性係数"), rows, (1, 3)
    )


def _building_sheet(draft: Draft) -> None:
    page = Page(draft, "認定・薄層 Building", (4, *[17] * 6))
    page.title(Text("認定工法の係数と、薄層支持の表", "Certified method; thin bearing layer"))
    own = capacity.Options()
    limits = (
        ("先端 α", capacity.ALPHA, f"N は {own.n_max:g} まで。{own.n_min:g} 未満は 0", 'soil_class="粘性土"'),
        ("砂質地盤の周面 β", capacity.BETA, f"Ns は {own.ns_max:g} まで", 'OR(soil_class="砂",soil_class="砂れき")'),
        ("粘土質地盤の周面 γ", capacity.GAMMA, f"qu は {own.qu_max:g} kN/m² まで", 'soil_class="粘性土"'),
    )
    rows = [(condition, cells) for *cells, condition in limits]
    marked_table(page, Text("認定工法 1.(1) の係数", "Coefficients"), ("項", "係数", "範囲"), rows, (2, 1, 3))
    page.remark(f"個々のN値は {own.n_cap:g} まで。先端地盤は粘土質地盤に限ります。")
    for title, function, heading, columns, spans, factor, digits in (
        (
            Text("薄層 表1 最小の H/D", "Least H/D"),
            "THIN_HD_MIN",
            "qu = {:g} kN/m²",
            thin_layer.TABLE_QU,
            (),
            "",
            "0.0",
        ),
        (
            Text("薄層 表2 最小の qu (MN/m²)", "Least qu"),
            "THIN_QU_MIN",
            "H/D = {:g}",
            thin_layer.TABLE_H_OVER_D,
            (2, 1, 1, 1, 1),
            "/1000",
            "0.00",
        ),
    ):
        across, down = (
            draft.stage("across", [list(columns)]),
            draft.stage("down", [[n] for n in thin_layer.TABLE_N]),
        )
        staged = draft.stage_array(function, f"{function}({down},{across}){factor}", down.height, across.width)
        computed = [
            (f"n_value={n:g}", (f"N = {n:g}", *(f"={staged.cell(row, column).near}" for column in range(across.width))))
            for row, n in enumerate(thin_layer.TABLE_N)
        ]
        marked_table(page, title, ("中間層", *map(heading.format, columns)), computed, spans, digits)
    page.heading(Text("出典", "Sources"))
    for source in ("pwri", "certified", "thin_layer"):
        page.remark(sources.TITLES[source].ja)
    page.on_one_page()


def _marked(body: Block, column: int) -> str:
    return f'IFERROR(INDEX({body.column(column)},MATCH("●",{body.column(0)},0)),"—")'


def _look_ups(page: Summary, spring: Block, spring_h24: Block) -> None:
    page.conditions(_CONDITIONS, Text("照会の条件", "What to look up (shaded cells are inputs)"))
    page.heading(Text("道路橋の杭", "Highway piles"))
    page.results_header(*code.EDITION_TITLES[::-1])
    page.result(say.QD, "qd", _QD, "kN/m²", "表2.8.1", names=("result_qd", "result_qd_h24"))
    page.result(say.FI, "fi", _FI, "kN/m²", "表2.8.2", digits=1, names=("result_fi", "result_fi_h24"))
    page.reasons(("result_qd", _QD[0]), ("result_qd_h24", _QD[1], "H24: "), ("result_fi", _FI[0]))
    for column, (label, symbol) in enumerate(((say.LAMBDA_YU, "λyu"), (say.ZETA_E, "ζe"), (say.ZETA_D, "ζd")), 2):
        page.result(Text(label.ja, "Correction"), symbol, (_marked(spring, column), None), remark="表3.5.7", digits=2)
    for column, symbol in ((2, "α"), (4, "β")):
        page.result(say.H24_FACTOR, symbol, (None, _marked(spring_h24, column)), remark="表3.3.1", digits=3)

    page.heading(Text("杭体と薄層", "Piles, and the thin layer"))
    page.results_header(say_sheet.VALUE)
    failing = []
    tolerance = Call("TOLERANCE_CERTIFIED", "material", "size", '"t1"', '"minus"', when='size<>""')
    for label, symbol, call, unit, remark, digits in (
        (Text("弾性係数", "Modulus"), "E", _MODULUS, "kN/m²", "表3.5.3。合成杭は鋼管の値", 0),
        (Text("軸部径", "Shaft diameter"), "D1", dimension("d1"), "m", "表I-1", 4),
        (Text("軸部厚", "Least wall"), "T1", dimension("t1"), "m", "表I-1", 3),
        (Text("軸部厚の許容差の下限", "Wall, minus"), "", tolerance, "m", "表I-2～I-4", 4),
        (
            Text("軸部の実断面積", "Net area"),
            "A",
            Call("AREA_CERTIFIED", "material", "size", when='size<>""'),
            "m²",
            "表I-1 の最小の厚さによる",
            4,
        ),
        (Text("薄層の最小の H/D", "Least H/D"), "", _LEAST_RATIO, "", "表1", 2),
        (Text("下部層の最小の qu", "Least qu"), "", _LEAST_QU, "kN/m²", "表2", 0),
    ):
        failing.append((page.result(label, symbol, [call], unit, remark, digits=digits)[0].local, call))
    page.reasons(*failing)
    page.notes(*_QD, _FI[0], _LEAST_RATIO, _LEAST_QU)
    page.basis(sources.TITLES["pwri"], *_QD, _LEAST_RATIO)


TEMPLATE = Template(
    "code_tables",
    Text("係数表と照会", "Code tables, with look-ups"),
    (*TITLE_INPUTS, *_CONDITIONS),
    (),
    (
        Result("result_qd", Text("qd（土研資料4374）", "qd by PWRI 4374"), "kN/m²"),
        Result("result_qd_h24", Text("qd（H24）", "qd by H24"), "kN/m²", noted=True),
        Result("result_fi", Text("fi（土研資料4374）", "fi by PWRI 4374"), "kN/m²", 1),
        Result("result_fi_h24", Text("fi（H24）", "fi by H24"), "kN/m²", 1),
    ),
    _draw,
)
