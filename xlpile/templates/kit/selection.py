"""The sheet for choosing a pile: capacity against tip depth for three diameters, and the shortest pile of each."""

from __future__ import annotations

from collections.abc import Callable

from xlpile.core.selection import Search
from xlpile.functions.declared.common import DIAMETER
from xlpile.templates.kit import charts, styles
from xlpile.templates.kit.calls import Call
from xlpile.templates.kit.draft import Block, Draft
from xlpile.templates.kit.ground import LOG
from xlpile.templates.kit.page import LINE, Page
from xlpile.templates.model import Input
from xlpile.text import Text

_WIDTHS = (18, 11, 11, 11, 55)
_DEPTHS = 50
_DIAMETER_STEP = 0.2
_RULE = (
    f"で、支持層に杭先端の径以上根入れした最も浅い深度（{Search().depth_step:g} m 刻み）。"
    "直下の粘性土で決まるおそれのある深度は除く。荷重の入力が必要"
)
_MARKERS = ("circle", "triangle", "square")

OTHER_DIAMETERS = tuple(
    Input(f"diameter_{number}", Text("比較する杭径", "Another diameter"), DIAMETER, unit="m", number_format="0.00#")
    for number in (2, 3)
)


def selection_sheet(
    draft: Draft,
    quantity: str,
    curve: Callable[[str, str], Call],
    shortest: Callable[[str], Call],
    needed: str,
    rule: str,
    diameters: tuple[float, float],
) -> None:
    """`curve` takes the ranges of diameters and tips; `needed` is the formula of the capacity that the load needs.

    The diameters compared by default lie either side of the pile's, within `diameters`.
    """
    page = Page(draft, "杭の選定 Selection", _WIDTHS)
    page.title(Text("杭の選定", "Choosing a pile"))
    page.heading(Text("荷重を支持できる最短の杭", "Shortest pile that carries the load"))
    label, number = styles.LABEL, styles.NUMBER | {"num_format": "0.00#"}
    page.put(page.block(0), Text("杭径の指定", "Compare"), label)
    page.put(page.block(1), "本設計", styles.CENTRED)
    for column, field in enumerate(OTHER_DIAMETERS, 2):
        page.input(page.block(column), field)
    page.put(page.block(4), f"空欄なら、本設計の杭径から {_DIAMETER_STEP} m 刻み", styles.REMARK)
    page.advance()

    sizes = page.block(1, 3)
    least, most = diameters
    step = _DIAMETER_STEP
    beside = (
        f"IF(diameter-{step}<{least},diameter+{2 * step},diameter-{step})",
        f"IF(diameter+{step}>{most},diameter-{2 * step},diameter+{step})",
    )
    chosen = [
        f'=IF({field.name}="",IFERROR(ROUND({other},4),""),{field.name})'
        for field, other in zip(OTHER_DIAMETERS, beside, strict=True)
    ]
    wanted = draft.stage("diameters wanted", [["=diameter", *chosen]])
    # Options may fix one pile's section. The curve knows which, and then takes the pile's own diameter alone.
    alone, together = (curve(each, "tip_depth").reason() for each in ("diameter", str(wanted)))
    uncompared = draft.stage("why not compared", [[f'=IF({alone}="",{together},"")']])
    others = (f'=IF({uncompared}="",{wanted.cell(0, column)},"")' for column in (1, 2))
    page.line(
        [(Text("杭径 (m)", "Diameter"), label), *((each, number) for each in ("=diameter", *others)), ("", label)]
    )
    cells = [sizes.cell(0, column) for column in range(3)]
    calls = [shortest(cell.local) for cell in cells]
    tips = [
        (f'=IF({cell.local}="","—",IFERROR({call},"なし"))', number | {"bold": True})
        for cell, call in zip(cells, calls, strict=True)
    ]
    found = page.line(
        [(Text("先端深度 (m)", "Shortest tip"), styles.WRAPPED), *tips, (rule + _RULE, styles.REMARK)], 4 * LINE
    )[1:4]
    for tip, cell, call, otherwise in zip(found, cells, calls, ('""', uncompared, '""'), strict=True):
        page.reason(f'IF({tip.local}="なし","D = "&{cell.local}&" m: "&{call.reason()},{otherwise})')

    depth = draft.stage("depth surveyed", [[f"=IFERROR({LOG}+0,0)"]])
    pitch = draft.stage("pitch", [[f"=MAX(0.5,ROUNDUP({depth}/{_DEPTHS}*2,0)/2)"]])
    grid = f"(INT(N(head_depth)/{pitch})+{{}})*{pitch}"
    depths = draft.stage(
        "tips", [[f'=IF({grid.format(i)}>{depth},"",{grid.format(i)})'] for i in range(1, _DEPTHS + 1)]
    )
    call = curve(str(sizes), str(depths))
    table = draft.stage_array("capacity", f'IFERROR({call},"")', _DEPTHS, 4)

    page.heading(Text(f"先端深度と{quantity}", "Capacity against tip depth"))
    chart = charts.against_depth(draft, quantity, "先端深度 Tip depth")
    names = draft.stage("diameters", [[f'=IF({cell}="","—","D = "&{cell}&" m")' for cell in cells]])
    for column, marker in enumerate(_MARKERS):
        pairs = [(table.cell(row, column).near, depths.cell(row).near) for row in range(_DEPTHS)]
        plotted = charts.sparse(draft, f"plotted {column + 1}", pairs)
        charts.series(chart, names.cell(0, column), *plotted, column, line="", marker=marker)
    line = charts.points(draft, "needed", [(needed, 0), (needed, depth)])
    charts.series(chart, "荷重に必要な値", *line, styles.RED_SERIES, line="dash")
    page.chart(chart, 540)
    page.reason(f'IF(ISERROR({draft.template.results[0].name}),{call.reason()},"")')

    page.on_one_page()
    _table_sheet(draft, quantity, names, depths, table)


def _table_sheet(draft: Draft, quantity: str, names: Block, depths: Block, table: Block) -> None:
    page = Page(draft, "深度別 Depths", _WIDTHS)
    page.title(Text(f"先端深度ごとの{quantity} (kN)", "Capacity at each tip depth"))
    titles = [f"={names.cell(0, column)}" for column in range(3)]
    page.header((Text("先端深度 (m)", "Tip depth"), *titles, Text("計算できない理由", "Why there is no answer")))
    body = page.block(0, 5, _DEPTHS)
    for row in range(_DEPTHS):
        tip = depths.cell(row).near
        page.put(page.block(0), f"={tip}", styles.PLAIN | {"align": "center"} | styles.decimals(1))
        for column in range(3):
            capacity = table.cell(row, column).near
            formula = f'=IF({tip}="","",IF(ISNUMBER({capacity}),{capacity},"—"))'
            page.put(page.block(column + 1), formula, styles.PLAIN | {"align": "right"} | styles.decimals(0))
        here, above = table.cell(row, 3).near, table.cell(row - 1, 3).near
        reason = f'=IF(AND({here}<>"",EXACT({here},{above})),"〃",{here})' if row else f"={here}"
        page.put(page.block(4), reason, styles.PLAIN | {"font_size": 7, "text_wrap": True})
        page.advance(None)
    page.style_when(body, f'$A{body.top + 1}<>""', styles.BORDER)
    page.on_one_page()
