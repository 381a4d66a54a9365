"""A tip in a thin bearing layer: one pile's check, with the paper's two tables and its figures 3 and 4."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from xlpile.core import thin_layer as paper
from xlpile.templates.books import _pile_inputs as pile
from xlpile.templates.kit import charts, styles
from xlpile.templates.kit.calls import Call, argument_kind, verdict
from xlpile.templates.kit.draft import Block, Draft
from xlpile.templates.kit.page import PAGE_WIDTH, Page
from xlpile.templates.kit.report import StepRow, Summary, Working
from xlpile.templates.kit.styles import GREY_SERIES, RED_SERIES
from xlpile.templates.model import TITLE_INPUTS, Input, Result, Template
from xlpile.text import Text, sources
from xlpile.text import templates as say_sheet
from xlpile.text import thin_layer as say

_CONDITIONS = (
    replace(pile.DIAMETER, label=Text("杭先端の径", "Tip diameter"), example=1.2, hint="場所打ち杭"),
    Input(
        "bearing_n",
        Text("支持層（中間層）のN値", "N of the bearing layer"),
        argument_kind("THIN_QPU", "n"),
        "N",
        example=50.0,
        required=True,
        hint="論文の検討範囲は {:g}～{:g}".format(*paper.STUDIED_N),
    ),
    Input(
        "thickness",
        Text("杭先端より下の支持層厚", "Thickness below the tip"),
        argument_kind("THIN_QPU", "h"),
        "H",
        "m",
        3.6,
        required=True,
        hint="杭先端から下部層の上面まで",
        number_format="0.00#",
    ),
    Input(
        "lower_qu",
        Text("下部層の一軸圧縮強さ", "qu of the lower layer"),
        argument_kind("THIN_QPU", "qu"),
        "qu",
        "kN/m²",
        250.0,
        required=True,
        hint="論文の検討範囲は {:g}～{:g}".format(*paper.STUDIED_QU),
    ),
    Input(
        "tan_theta",
        Text("荷重分散角の正接", "Tangent of the spread angle"),
        argument_kind("THIN_QPU", "tan_theta"),
        "tanθ",
        default=paper.TAN_THETA,
        hint="表と図にも用いる",
    ),
)

_QPU = Call("THIN_QPU", "bearing_n", "lower_qu", "thickness", "diameter", "tan_theta")
_LEAST_RATIO = Call("THIN_HD_MIN", "bearing_n", "lower_qu", "tan_theta")
_LEAST_QU = Call("THIN_QU_MIN", "bearing_n", "result_h_over_d", "tan_theta", when="ISNUMBER(result_h_over_d)")
_RATIO_LABEL, _QU_LABEL = Text("必要な H/D", "Least H/D"), Text("必要な下部層の qu", "Least qu below")
_RATIOS = [step / 10 for step in range(81)]
_RATIOS_OF_FIGURE_4 = [step / 2 for step in range(2, 9)]


def _draw(draft: Draft) -> None:
    summary = Summary(draft)
    summary.conditions(_CONDITIONS)
    _results(summary)
    summary.notes(_QPU)
    least_ratios = _working_sheet(draft)
    page = Page(draft, "図 Figures", (PAGE_WIDTH,))
    page.title(Text("下部層の影響を受けなくなる条件", "When the lower layer no longer governs"))
    _figure_3(page, least_ratios)
    _figure_4(page)
    page.on_one_page()
    summary.basis(sources.TITLES["thin_layer"], _QPU)


def _results(page: Summary) -> None:
    page.heading(say_sheet.RESULTS)
    page.results_header(say_sheet.VALUE)
    page.result(Text("支持層が厚い場合", "With a thick layer"), "qpu1", [_QPU.value("qpu1")], "kN/m²", "100 N")
    remark = "(1 + 2 (H/D) tanθ)² × 3 qu"
    page.result(Text("支持層が薄い場合", "With a thin layer"), "qpu2", [_QPU.value("qpu2")], "kN/m²", remark)
    page.result(say.TIP_RESISTANCE, "qpu", [_QPU], "kN/m²", "小さい方　式(1)", names=["result_qpu"], bold=True)
    page.reasons(("result_qpu", _QPU))
    # Native arithmetic would take a blank thickness for 0.
    ratio = 'IF(ISNUMBER(result_qpu),thickness/diameter,"—")'
    page.result(
        Text("支持層厚と径の比", "Thickness over diameter"), "H/D", [ratio], digits=2, names=["result_h_over_d"]
    )
    page.result(_RATIO_LABEL, "(H/D)min", [_LEAST_RATIO], "", "式(2)", digits=2, names=["result_hd_min"])
    thickness = 'IF(ISNUMBER(result_qpu),result_hd_min*diameter,"—")'
    page.result(
        Text("必要な支持層厚", "Least thickness"),
        "Hmin",
        [thickness],
        "m",
        "(H/D)min × D",
        digits=2,
        names=["result_h_min"],
    )
    page.result(_QU_LABEL, "qu min", [_LEAST_QU], "kN/m²", "この H/D に対する値", names=["result_qu_min"])
    label, rule = Text("下部層の影響なし", "Lower layer does not govern"), "H/D ≥ (H/D)min。NG なら qpu2 で決まる"
    page.verdict(label, [verdict('IFERROR(result_hd_min,"—")', "result_h_over_d")], rule, ["result_verdict"])
    page.reasons(("result_hd_min", _LEAST_RATIO), ("result_qu_min", _LEAST_QU))


def _working_sheet(draft: Draft) -> Block:
    """Returns the body of table 1."""
    page = Working(draft, "計算 Working", Text("極限先端支持力度の計算", "Ultimate tip resistance"))
    rows = (
        StepRow("qpu1", Text("支持層が厚い場合", "With a thick layer")),
        StepRow("qc", Text("下部層の極限支持力度", "Resistance of the lower layer")),
        StepRow("qpu2", Text("支持層が薄い場合", "With a thin layer")),
        StepRow("qpu", say.TIP_RESISTANCE, lines=3),
    )
    page.steps(say.TIP_RESISTANCE, _QPU, rows)
    heading = Text("下部層の影響を受けなくなる条件", "When the lower layer no longer governs")
    page.steps(heading, _LEAST_RATIO, [StepRow("HD_min", _RATIO_LABEL, 2, 3, "(H/D)min")])
    page.steps(None, _LEAST_QU, [StepRow("qu_min", _QU_LABEL, shown="qu min")])
    page.on_one_page()

    tables = Page(draft, "表 Tables", (26, *[16] * len(paper.TABLE_QU)))
    tables.title(Text("論文の表1・表2", "The paper's tables 1 and 2"))
    tables.remark(
        f'="tanθ = "&IF(tan_theta="",{paper.TAN_THETA},tan_theta)&" で計算した値です。論文は qu を MN/m² で示しています（1 MN/m² = 1,000 kN/m²）。"'
    )
    tables.heading(Text("表1 下部層の影響を受けなくなる最小の H/D", "Least H/D"))
    body = _table(tables, "THIN_HD_MIN", Text("下部層の qu (kN/m²)", "qu of the lower layer"), paper.TABLE_QU, 1)
    draft.name("least_h_over_d", body)
    tables.heading(Text("表2 下部層の影響を受けなくなる最小の qu (kN/m²)", "Least qu"))
    draft.name("least_qu", _table(tables, "THIN_QU_MIN", "H/D", paper.TABLE_H_OVER_D, 0))
    tables.on_one_page()
    return body


def _table(page: Page, function: str, title: Text | str, columns: tuple[float, ...], digits: int) -> Block:
    page.put(page.block(0, height=2), Text("中間層のN値", "N of the bearing layer"), styles.HEADER, "\n")
    page.put(page.block(1, len(columns)), title, styles.HEADER)
    page.advance()
    across = page.block(1, len(columns))
    for index, value in enumerate(columns):
        page.put(across.cell(0, index), value, styles.HEADER)
    page.advance()
    down, body = page.block(0, 1, len(paper.TABLE_N)), page.block(1, len(columns), len(paper.TABLE_N))
    call = Call(function, str(down), str(across), "tan_theta")
    page.put_array(body, str(call), [styles.CENTRED | styles.decimals(digits)] * len(columns))
    for n in paper.TABLE_N:
        page.put(page.block(0), n, styles.HEADER)
        page.advance()
    first = Call(function, down.cell(0).local, across.cell(0).local, "tan_theta")
    page.reason(f'IF(ISERROR({body.cell(0).local}),{first.reason()},"")')
    return body


def _columns(draft: Draft, call: Call, along: Block, count: int) -> Iterator[tuple[Block, Block]]:
    """Each column of a call's result, with the values that it runs along."""
    grid = draft.stage_array("curves", str(call), along.height, count)
    for column in range(count):
        yield charts.sparse(
            draft, "curve", [(along.cell(row).near, grid.cell(row, column).near) for row in range(grid.height)]
        )


def _figure_3(page: Page, least_ratios: Block) -> None:
    draft = page.draft
    page.heading(Text("図3 極限先端支持力度と H/D", "Tip resistance against H/D"))
    y_axis = {"name": "極限先端支持力度 qpu (kN/m²)", "min": 0, "num_format": "#,##0"}
    chart = charts.scatter(draft, {"name": "H/D", "min": 0}, y_axis)
    ratios = draft.stage("H/D", [[ratio] for ratio in _RATIOS])
    strengths = draft.stage("qu", [list(paper.TABLE_QU)])
    call = Call("THIN_QPU", f"{max(paper.TABLE_N):g}", str(strengths), str(ratios), "1", "tan_theta")
    curves = _columns(draft, call, ratios, strengths.width)
    for qu, curve, colour in zip(paper.TABLE_QU, curves, (0, 1, 2, 4, 5), strict=True):
        charts.series(chart, f"qu = {qu:g}", *curve, colour)
    thick = [paper.THICK.on_numbers(N=n) for n in paper.TABLE_N]
    for n, qpu, dashes in zip(paper.TABLE_N, thick, ("long_dash", "dash", "round_dot"), strict=True):
        ends = draft.stage("qpu1", [[_RATIOS[0], qpu], [_RATIOS[-1], qpu]])
        charts.series(chart, f"N = {n:g}", ends.column(0), ends.column(1), GREY_SERIES, line=dashes)
    corners = [(least_ratios.cell(row, at), qpu) for row, qpu in enumerate(thick) for at in range(least_ratios.width)]
    charts.series(chart, "(H/D)min", *charts.sparse(draft, "(H/D)min", corners), GREY_SERIES, line="", marker="circle")
    charts.mark(draft, chart, "本設計", "result_h_over_d", "result_qpu", RED_SERIES, "diamond")
    page.chart(chart, 345)
    page.remark("qpu は、qu の曲線と N の水平線の小さい方です。両者の交点が (H/D)min です。")


def _figure_4(page: Page) -> None:
    draft = page.draft
    page.heading(Text("図4 (H/D)min が一定となる N と qu", "Lines of equal least H/D"))
    chart = charts.scatter(draft, {"name": "下部層の qu (kN/m²)", "min": 0}, {"name": "中間層のN値"})
    n = draft.stage("N", [[each] for each in paper.STUDIED_N])
    ratios = draft.stage("(H/D)min", [_RATIOS_OF_FIGURE_4])
    lines = _columns(draft, Call("THIN_QU_MIN", str(n), str(ratios), "tan_theta"), n, ratios.width)
    for colour, (ratio, (ends, qu)) in enumerate(zip(_RATIOS_OF_FIGURE_4, lines, strict=True)):
        charts.series(chart, f"{ratio:.1f}", qu, ends, colour, line="dash" if ratio % 1 else "solid")
    charts.mark(draft, chart, "本設計", "lower_qu", "bearing_n", RED_SERIES, "diamond")
    page.chart(chart, 330)
    page.remark("凡例は (H/D)min です。設計の H/D の線より右の地盤では、下部層の影響を受けません。")


TEMPLATE = Template(
    "thin_layer",
    Text("薄い支持層の先端支持力の検討書", "Pile tip in a thin bearing layer"),
    (*TITLE_INPUTS, *_CONDITIONS),
    (),
    (
        Result("result_qpu", Text("極限先端支持力度 qpu", "Ultimate tip resistance qpu"), "kN/m²"),
        Result("result_h_over_d", Text("H/D", "H/D"), digits=2),
        Result("result_hd_min", _RATIO_LABEL, digits=2),
        Result("result_h_min", Text("必要な支持層厚", "Least thickness"), "m", 2),
        Result("result_qu_min", _QU_LABEL, "kN/m²"),
        Result("result_verdict", Text("下部層の影響なし", "Lower layer does not govern")),
    ),
    _draw,
)
