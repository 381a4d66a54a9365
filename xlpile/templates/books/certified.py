"""Allowable capacity by the certified method, or by another maker's of the same shape."""

from __future__ import annotations

from dataclasses import replace

from xlpile.core.certified import capacity
from xlpile.core.certified.catalogue import sizes_of
from xlpile.functions.declared import common
from xlpile.functions.declared.sections import MATERIALS
from xlpile.templates.books import _pile_inputs as pile
from xlpile.templates.kit import styles
from xlpile.templates.kit.calls import Call, argument_kind, length_between, option_kind, ratio, verdict
from xlpile.templates.kit.draft import Draft
from xlpile.templates.kit.ground import BORING_NAME, ground_sheet, ground_tables
from xlpile.templates.kit.page import Page
from xlpile.templates.kit.report import TIP_N_ROWS, StepRow, Summary, Working
from xlpile.templates.kit.selection import OTHER_DIAMETERS, selection_sheet
from xlpile.templates.kit.tables import Shown, computed_table, shaft_columns
from xlpile.templates.model import MOST_LAYERS, TITLE_INPUTS, Input, Result, Template
from xlpile.text import Text, sources
from xlpile.text import certified as say
from xlpile.text import ground as say_ground
from xlpile.text import sections as say_scope
from xlpile.text import templates as say_sheet

_COEFFICIENTS = (
    ("alpha", "α", Text("先端支持力係数", "Tip coefficient"), capacity.ALPHA),
    ("beta", "β", Text("砂質地盤の摩擦力係数", "Friction, sand"), capacity.BETA),
    ("gamma", "γ", Text("粘土質地盤の摩擦力係数", "Friction, clay"), capacity.GAMMA),
)
_CONDITIONS = (
    Input(
        "material",
        Text("杭種", "Kind of pile"),
        MATERIALS,
        example="PHC杭",
        choices=[name.ja for material, name in say_scope.MATERIALS.items() if sizes_of(material)],
        hint="適用範囲の判定に用いる",
    ),
    replace(pile.DIAMETER, label=Text("軸部径", "Shaft diameter"), symbol="D1", example=0.6, hint="拡頭ぐいも軸部径"),
    pile.HEAD_DEPTH,
    replace(pile.TIP_DEPTH, example=23.0),
    replace(
        pile.TIP_DEPTH,
        name="root_top",
        label=Text("根固め部上端の深度", "Top of the root bulb"),
        kind=common.DEPTH,
        example=21.0,
        hint="地表から。これより下の摩擦は見込まない",
    ),
    replace(pile.LOAD, label=Text("長期の荷重", "Long-term load"), example=1200.0),
    replace(pile.LOAD, name="load_short", label=Text("短期の荷重", "Short-term load"), example=2200.0),
    Input(
        "floor_area",
        Text("延べ面積", "Floor area"),
        argument_kind("SCOPE_CERTIFIED", "floor_area"),
        "",
        "m²",
        4800.0,
        hint="適用範囲の判定に用いる",
        number_format="#,##0",
    ),
    *(
        Input(name, label, option_kind("RA_PROFILE", name), symbol, hint=f"空欄は {own:g}。他の工法のときに入力")
        for name, symbol, label, own in _COEFFICIENTS
    ),
    replace(pile.OPTIONS, hint="例: qu_per_n=12.5"),
)

_WHERE = ("diameter", "head_depth", "tip_depth")
_LONG, _SHORT = (
    Call("RA_PROFILE", "layers", "spt", *_WHERE, "root_top", f'"{term}"', "all_options") for term in ("長期", "短期")
)


def _draw(draft: Draft) -> None:
    draft.stage_options("all_options", {name: name for name, *_ in _COEFFICIENTS})
    summary = Summary(draft)
    summary.conditions(_CONDITIONS)
    _results(summary)
    scope = _scope_call(draft)
    _scope(summary, scope)
    summary.notes(_LONG)
    ground_sheet(draft, (("杭先端", "tip_depth"), ("根固め部上端", "root_top")))
    _capacity_sheet(draft)
    _shaft_sheet(draft)
    bulb = (length_between("root_top", "tip_depth"), '"長期"', "all_options")
    selection_sheet(
        draft,
        "長期許容支持力 Ra",
        lambda diameters, tips: Call("RA_CURVE", "layers", "spt", diameters, "head_depth", tips, *bulb),
        lambda d: Call("TIP_SHORTEST_CERTIFIED", "layers", "spt", d, "head_depth", "load", *bulb, when='load<>""'),
        'IF(load="","",load)',
        "根固め部の長さは本設計と同じ。Ra が長期の荷重以上",
        capacity.DIAMETERS,
    )
    summary.basis(sources.TITLES["certified"], _LONG, scope)


def _results(page: Summary) -> None:
    page.heading(say_sheet.RESULTS)
    page.results_header(Text("長期", "Long term"), Text("短期", "Short term"))
    capacities, loads = ("result_ra_long", "result_ra_short"), ("load", "load_short")
    page.result(
        Text("許容支持力", "Allowable capacity"),
        "Ra",
        (_LONG, _SHORT),
        "kN",
        "式(i)、式(ii)",
        names=capacities,
        bold=True,
    )
    page.result(Text("荷重比", "Ratio"), "P/Ra", list(map(ratio, loads, capacities)), digits=3)
    page.verdict(
        Text("判定", "Verdict"),
        list(map(verdict, loads, capacities)),
        "P ≤ Ra",
        ("result_verdict", "result_verdict_short"),
    )
    page.reasons(("result_ra_long", _LONG))


def _scope_call(draft: Draft) -> Call:
    """Made only for the certified method. Another's α may stand in its own cell or among the options."""
    own = f"{capacity.ALPHA:g}"
    alpha = draft.stage("alpha in use", [[f'=IF(alpha="",IFERROR({_LONG.value("alpha")},{own}),alpha)']])
    return Call("SCOPE_CERTIFIED", "layers", *_WHERE, "floor_area", "material", when=f"{alpha}={own}")


def _scope(page: Summary, call: Call) -> None:
    page.heading(say_scope.SCOPE_TITLE)
    spans, count = (1, 2, 2, 1), len(say_scope.CONDITIONS)
    condition, found, allowed, outcome = say_scope.SCOPE_HEADER
    page.header((condition, found, outcome, allowed), spans, height=15)
    staged = page.draft.stage_array("scope", call.table("conditions", count), count, 4)
    verdicts = page.block(3, 1, count + 1)
    for row, label in enumerate(say_scope.CONDITIONS.values()):
        cells = [(f"={staged.cell(row, column).near}", styles.CENTRED) for column in (1, 3, 2)]
        page.line([(label, styles.LABEL), *cells], spans=spans)
    bold = styles.CENTRED | {"bold": True}
    overall = page.line(
        [
            (Text("総合", "Overall"), styles.CELL | {"bold": True}),
            ("", bold),
            (f"={call}", bold),
            ("? は未確認あり。他の工法の α では判定しない", styles.CENTRED | {"font_size": 8}),
        ],
        spans=spans,
    )[2]
    page.draft.name("result_scope", overall)
    page.colour_verdicts(verdicts)


def _capacity_sheet(draft: Draft) -> None:
    page = Working(draft, "支持力 Capacity", Text("許容支持力の計算", "Allowable capacity"))
    values = page.steps(
        Text("先端", "Tip"),
        _LONG,
        (
            *TIP_N_ROWS,
            StepRow("N", Text("先端N値（上下限の適用後）", "The same, within its limits"), 1, 3),
            StepRow("Ap", say_ground.TIP_AREA, 4),
            StepRow("Rp", Text("先端の項", "Tip term"), 1),
        ),
    )
    draft.name("tip_n", values["N_mean"])
    page.steps(
        Text("周面（層ごとの値は「周面」シート）", "Shaft"),
        _LONG,
        (
            StepRow("Ls", Text("砂質地盤の有効長さ", "Length in sand"), 2, 4),
            StepRow("Ns_mean", Text("砂質地盤の平均N値", "Mean N of the sand"), 1, shown=""),
            StepRow("Ns", Text("同（上限の適用後）", "The same, within its cap"), 1, 3),
            StepRow("Lc", Text("粘土質地盤の有効長さ", "Length in clay"), 2, 4),
            StepRow("qu_mean", Text("粘土質地盤の平均 qu", "Mean qu of the clay"), 1, shown=""),
            StepRow("qu", Text("同（上限の適用後）", "The same, within its cap"), 1, 3),
            StepRow("fs", Text("砂質地盤の摩擦力度", "Unit friction in sand"), 1),
            StepRow("fc", Text("粘土質地盤の摩擦力度", "Unit friction in clay"), 1),
            StepRow("psi", say_ground.PERIMETER, 3),
            StepRow("Rf", Text("周面の項", "Shaft term"), 1, 3),
        ),
    )
    page.steps(Text("許容支持力", "Allowable capacity"), _LONG, [StepRow("Ra", say.LONG_TERM, 1)])
    page.steps(None, _SHORT, [StepRow("Ra", say.SHORT_TERM, 1)])
    page.on_one_page()


def _shaft_sheet(draft: Draft) -> None:
    # The top of the root bulb splits one layer in two.
    rows = MOST_LAYERS + 1
    staged = draft.stage_array("layers", _LONG.table("layers", rows), rows, 11)
    page = Page(draft, "周面 Shaft", (4, 7, 7, 21, 7, 7, 6, 8, 7, 7, 25))
    page.title(Text("周面の層", "Layers along the shaft"))
    columns = (
        *shaft_columns(staged),
        Shown("qu\n(kN/m²)", staged.column(7), 1),
        Shown("Ls\n(m)", staged.column(8), 2, total=True),
        Shown("Lc\n(m)", staged.column(9), 2, total=True),
        Shown(say_sheet.REMARKS, staged.column(10)),
    )
    computed_table(page, "shaft", columns)


TEMPLATE = Template(
    "certified",
    Text("認定工法による杭の許容支持力の計算書", "Certified method: allowable capacity"),
    (*TITLE_INPUTS, BORING_NAME, *_CONDITIONS, *OTHER_DIAMETERS),
    ground_tables("qu", "fi", "fl", example={"qu": {3: 55.0, 4: 48.0, 6: 290.0}, "fl": {2: 0.8, 5: 1.4}}),
    (
        Result("result_ra_long", Text("長期許容支持力", "Long-term Ra"), "kN"),
        Result("result_ra_short", Text("短期許容支持力", "Short-term Ra"), "kN"),
        Result("tip_n", Text("先端N値", "Tip N"), digits=1),
        Result("result_verdict", Text("長期の判定", "Verdict, long term")),
        Result("result_verdict_short", Text("短期の判定", "Verdict, short term")),
        Result("result_scope", Text("適用範囲", "Scope"), noted=True),
    ),
    _draw,
)
