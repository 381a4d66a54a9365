"""The sheets of a pile group under negative friction: its plan, its working, and each pile's force."""

from __future__ import annotations

from xlpile.core.negative_friction.group import OUTLINE_POINTS
from xlpile.core.negative_friction.unit_friction import GROUP_SAND_CONSTANT, SAND_PER_N
from xlpile.readers.pile_layout import PILES
from xlpile.templates.kit import charts, styles
from xlpile.templates.kit.calls import Call
from xlpile.templates.kit.draft import Block, Draft
from xlpile.templates.kit.page import LINE, Page
from xlpile.templates.kit.report import StepRow, Working
from xlpile.templates.kit.tables import Shown, computed_table, input_table
from xlpile.templates.model import InputTable, TableColumn
from xlpile.text import Text
from xlpile.text import negative_friction as say

MOST_PILES = 100
_PLAN_SIDE = 400  # points

TABLE = InputTable(
    "piles",
    PILES,
    (
        TableColumn("mark", "杭符号\nmark", 8, "@"),
        TableColumn("x", "x\n(m)", 9, "0.000"),
        TableColumn("y", "y\n(m)", 9, "0.000"),
    ),
    MOST_PILES,
    [
        (f"P1-{number}", x, y)
        for number, (x, y) in enumerate(((1.5 * i, 1.5 * j) for j in range(3) for i in range(4 - j // 2)), 1)
    ],
    required=False,
)

PILE = ("layers", "spt", "diameter", "head_depth", "tip_depth")
GIVEN = "COUNTA(pile_xy)>0"
MEAN_FRICTION = Call("NF_QF_MEAN", "layers", "spt", "head_depth", "all_options", when=GIVEN)
MEAN_WEIGHT = Call("NF_GAMMA_MEAN", "layers", "head_depth", "all_options", when=f'AND({GIVEN},unit_weight="")')
_FORMULAS = (("NF_RADIUS", "diameter", "group_friction", "group_weight"), ("NF_GROUP", "pile_xy", "result_radius"))
RADIUS, SHARES = (Call(*formula, when=GIVEN) for formula in _FORMULAS)
# Calc hands no error to a function, so with a failed radius these would give notes in one host and not in another.
NOTED = tuple(Call(*formula, when="ISNUMBER(result_radius)") for formula in _FORMULAS)


def force(share: object) -> Call:
    return Call("NF_GROUP_QFN", *PILE, str(share), "all_options", when=GIVEN)


def failures() -> list[tuple[str, Call, str]]:
    """In the order in which one result leads to the next."""
    chain = (
        ("group_friction", MEAN_FRICTION),
        ("group_weight", MEAN_WEIGHT),
        ("result_radius", RADIUS),
        ("result_share", SHARES),
    )
    return [(name, call, "群杭: ") for name, call in chain]


def draw_group(draft: Draft) -> None:
    draft.name("group_friction", draft.stage("mean friction", [[f"={MEAN_FRICTION}"]]))
    draft.name("group_weight", draft.stage("mean weight", [[f'=IF(unit_weight="",{MEAN_WEIGHT},unit_weight)']]))
    piles = draft.stage_array("piles", SHARES.table("piles", MOST_PILES), MOST_PILES, len(say.PILE_HEADER))
    _plan_sheet(draft, piles)
    _working_sheet(draft)
    _forces_sheet(draft, piles)


def _plan_sheet(draft: Draft, piles: Block) -> None:
    page = Page(draft, "杭配置 Plan", (*(column.width for column in TABLE.columns), 1, 79))
    page.title(Text("群杭の配置と負担範囲", "Plan of the group"))
    page.remark("杭心の座標を、行を空けずに入力します。杭径と杭長はすべて同じとします。空欄なら単杭だけを検討します。")
    page.reason(f'IF({GIVEN},IF(ISERROR(result_share),"図を描けません。理由は「計算書」シートにあります。",""),"")', 1)
    above_plan = page.block(4)
    page.advance()
    body = input_table(page, TABLE)
    draft.name("pile_marks", body.column(0))
    draft.name("pile_xy", body._replace(left=1, width=2))

    x, y = piles.column(1), piles.column(2)
    frame = draft.stage(
        "centre and side of the plan",
        [
            [f"=(MIN({x})+MAX({x}))/2"],
            [f"=(MIN({y})+MAX({y}))/2"],
            [f'=IF(COUNT({x})=0,"",ROUNDUP(1.05*(MAX(MAX({x})-MIN({x}),MAX({y})-MIN({y}))+2*result_radius),0))'],
        ],
    )
    side = frame.cell(2)
    caption = f'=IF(ISNUMBER({side}),"図の一辺は "&{side}&" m、右が x、上が y。数字は表の上からの順番。","")'
    page.put(above_plan, caption, styles.SMALL | {"align": "center"})
    page.sheet.repeat_rows(page.row)
    page.advance(2 * LINE + 2)
    page.chart(_plan(draft, piles, frame), _PLAN_SIDE, 4, beside=True)


def _plan(draft: Draft, piles: Block, frame: Block) -> object:
    """An axis cannot take its limits from a cell. So the points are scaled into a fixed square, which keeps circles round."""

    def scaled(row: Block) -> tuple[str, str]:
        x, y = (f"({row.cell(0, 1 + axis).near}-{frame.cell(axis)})/{frame.cell(2)}" for axis in range(2))
        return x, y

    axis = {"min": -0.5, "max": 0.5, "visible": False, "major_gridlines": {"visible": False}}
    chart = charts.scatter(draft, axis, axis)
    chart.set_legend({"none": True})
    chart.set_plotarea({"layout": {"x": 0.01, "y": 0.01, "width": 0.98, "height": 0.98}})

    count = MOST_PILES * OUTLINE_POINTS
    call = Call("NF_GROUP_OUTLINE", "pile_xy", "result_radius", when=GIVEN)
    outlines = draft.stage_array("outlines", call.table("outline", count), count, 3)
    rows: list[list[str | None]] = []
    for row in range(count):
        point = outlines.rows(row, 1)
        rows.append([f"=IF(ISNUMBER({point.near}),{each},NA())" for each in scaled(point)])
        if (row + 1) % OUTLINE_POINTS == 0:
            rows.append([None, None])  # an empty cell lifts the pen
    plotted = draft.stage("outlines in the square", rows)
    charts.series(chart, "負担範囲", plotted.column(0), plotted.column(1), 5)

    across, up = charts.sparse(draft, "piles in the square", [scaled(piles.rows(row, 1)) for row in range(MOST_PILES)])
    ink = {"color": styles.INK}
    numbers = [{"value": str(number)} for number in range(1, MOST_PILES + 1)]
    chart.add_series(
        {
            "name": "杭",
            "categories": f"={across}",
            "values": f"={up}",
            "line": {"none": True},
            "marker": {"type": "circle", "size": 5, "border": ink, "fill": ink},
            "data_labels": {
                "value": True,
                "position": "above",
                "custom": numbers,
                "font": {"name": styles.FONT, "size": 7},
            },
        }
    )
    return chart


def _working_sheet(draft: Draft) -> None:
    page = Working(draft, "群杭 Group", Text("群杭の負の摩擦力の計算", "Negative friction in the group"))
    page.steps(
        Text(f"円筒の半径（砂層は {GROUP_SAND_CONSTANT} + {SAND_PER_N}N）", "Radius of the cylinders"),
        MEAN_FRICTION,
        (StepRow("Ig", Text("摩擦力度の積分", "Integral of qf"), 1, 8), StepRow("qfn", say.MEAN_FRICTION, 1)),
    )
    weight = (
        StepRow("sum_gamma_L", Text("単位体積重量 × 層厚の和", "Sum of weight × thickness"), 1, 6),
        StepRow("gamma", say.MEAN_WEIGHT, 2),
    )
    page.steps(None, MEAN_WEIGHT, weight)
    page.steps(None, RADIUS, [StepRow("re", say.RADIUS, 3)])
    page.steps(
        Text("負担率が最大の杭", "The pile with the greatest share"),
        force("result_share"),
        (
            StepRow("QFN", Text("単杭の負の摩擦力", "As a single pile"), 1),
            StepRow("QFNg", Text("群杭としての負の摩擦力", "As one of the group"), 1),
            StepRow("QFNd", say.IN_GROUP, 1, 4),
        ),
    )
    page.remark(f"{say.ON_BISECTORS.ja}。γ を「計算書」シートに入力したときは、その値を用います。")
    page.on_one_page()


def _forces_sheet(draft: Draft, piles: Block) -> None:
    def staged(title: str, formula: str) -> Block:
        return draft.stage(
            title,
            [[formula.format(*(piles.cell(row, column).near for column in range(5)))] for row in range(MOST_PILES)],
        )

    def computed(title: str, call: Call) -> Block:
        return draft.stage_array(title, f'IFERROR({call},"—")', MOST_PILES)

    # A spare row takes a whole circle, so that one call serves them all with no error.
    forces = computed("forces", force(staged("shares", "=IF(ISNUMBER({4}),{4},1)")))
    on_ground = computed(
        "ratios (1)", Call("NF_RATIO_GROUND", "load", str(forces), "result_qp", "result_qfp", when=GIVEN)
    )
    on_pile = computed(
        "ratios (2)", Call("NF_RATIO_STRESS", "load", str(forces), "net_area", "allowable_stress", when=GIVEN)
    )
    page = Page(draft, "各杭 Each pile", (6, 16, 12, 12, 12, 12, 12, 12, 12))
    page.title(Text("各杭の負の摩擦力", "Each pile of the group"))
    page.remark("QFN は、負担率 × 群杭用の摩擦力と、単杭の値の小さい方です。検定比は 1 以下で OK です。")
    columns = (
        Shown(Text("順番", "No."), piles.column(0), 0),
        Shown(Text("杭符号", "Mark"), staged("marks", '=IF(ISNUMBER({0}),INDEX(pile_marks,{0})&"","")')),
        Shown("x\n(m)", piles.column(1), 3),
        Shown("y\n(m)", piles.column(2), 3),
        Shown(Text("負担面積", "Area kept (m²)"), piles.column(3), 3),
        Shown(Text("負担率", "Share"), piles.column(4), 3),
        Shown("QFN\n(kN)", forces, 1),
        Shown(Text("式(1)の検定比", "Ratio, ground"), on_ground, 3),
        Shown(Text("式(2)の検定比", "Ratio, stress"), on_pile, 3),
    )
    first = page.row
    computed_table(page, "piles", columns)
    ratios = Block(page.tab, first, 7, page.row - first, 2)
    page.style_when(ratios, f"AND(ISNUMBER(H{first + 1}),H{first + 1}>1)", styles.FAILS)
