"""The sheets of `load_test` that show its readings: as typed, as charts, and beside the fitted curve."""

from __future__ import annotations

from xlpile.readers.load_steps import LOAD_STEPS
from xlpile.templates.kit import charts, styles
from xlpile.templates.kit.calls import Call
from xlpile.templates.kit.draft import Block, Draft
from xlpile.templates.kit.page import LINE, PAGE_WIDTH, Page
from xlpile.templates.kit.tables import Shown, computed_table, input_table
from xlpile.templates.model import InputTable, TableColumn
from xlpile.text import Text
from xlpile.text import load_tests as say

_MOST_READINGS = 300
_CURVE_POINTS = 60

# An invented test of a cast-in-place pile, in three cycles.
TABLE = InputTable(
    "load_steps",
    LOAD_STEPS,
    (
        TableColumn("load", "杭頭荷重\nload\n(kN)", 10, "#,##0"),
        TableColumn("settlement", "杭頭変位\nsettlement\n(mm)", 10, "0.00"),
        TableColumn("tip_load", "杭先端荷重\ntip load\n(kN)", 10, "#,##0"),
        TableColumn("tip_settlement", "杭先端変位\ntip settlement\n(mm)", 12, "0.00"),
    ),
    _MOST_READINGS,
    (
        (0.0, 0.0, 0.0, 0.0),
        (1200.0, 1.43, 190.0, 0.8),
        (2400.0, 3.29, 440.0, 1.97),
        (3600.0, 5.78, 780.0, 3.72),
        (2400.0, 4.7, 620.0, 3.3),
        (0.0, 1.6, 110.0, 1.5),
        (2400.0, 4.3, 570.0, 2.9),
        (3600.0, 5.95, 800.0, 3.88),
        (4800.0, 9.23, 1220.0, 6.38),
        (6000.0, 14.22, 1780.0, 10.52),
        (7200.0, 21.85, 2450.0, 17.25),
        (4800.0, 19.6, 2010.0, 16.3),
        (2400.0, 16.5, 1390.0, 14.7),
        (0.0, 12.1, 520.0, 11.8),
        (2400.0, 14.9, 1060.0, 13.2),
        (4800.0, 18.3, 1720.0, 15.2),
        (7200.0, 22.7, 2500.0, 18.08),
        (8400.0, 34.64, 3230.0, 29.1),
        (9600.0, 60.07, 4090.0, 53.55),
        (10800.0, 135.62, 5020.0, 128.1),
        (7200.0, 132.2, 4290.0, 126.8),
        (3600.0, 127.1, 2880.0, 124.0),
        (0.0, 119.4, 940.0, 118.9),
    ),
)

# The defined names of the readings in m and kN, and of the options with the yield load added.
HEAD = ("test_settlement", "test_load")
OPTIONS = "test_options"
READINGS = Call("LT_READINGS", TABLE.name, str(_MOST_READINGS))
CURVE = Call("LT_CURVE", *HEAD, "0", OPTIONS)
_LOAD_AXIS = {"name": "荷重 Load (kN)", "min": 0, "num_format": "#,##0"}
_SETTLEMENT_AXIS = {"name": "杭頭変位 Head settlement (mm)", "min": 0}


def _in_mm(cell: Block) -> str:
    return f'IF(ISNUMBER({cell.near}),{cell.near}*1000,"")'


def data_sheets(draft: Draft) -> Block:
    """Adds the sheets of readings and of charts. Returns the staged table of the fit."""
    read = draft.stage_array("readings as read", str(READINGS), _MOST_READINGS, len(LOAD_STEPS.columns))
    for index, column in enumerate(LOAD_STEPS.columns):
        draft.name(f"test_{column.key}", read.column(index))
    fit = draft.stage_array("fit", CURVE.table("envelope", _MOST_READINGS), _MOST_READINGS, len(say.FIT_HEADER))
    rows = range(_MOST_READINGS)
    head = charts.points(draft, "head as read", [(read.cell(row, 1).near, _in_mm(read.cell(row))) for row in rows])
    tip = charts.sparse(draft, "tip as read", [(read.cell(row, 2).near, _in_mm(read.cell(row))) for row in rows])
    _readings_sheet(draft, head, tip)
    _curves_sheet(draft, head, fit)
    return fit


def _readings_sheet(draft: Draft, head: tuple[Block, Block], tip: tuple[Block, Block]) -> None:
    page = Page(draft, "試験 Readings", [*(column.width for column in TABLE.columns), 1, 63])
    page.sheet.set_default_row(13.5)
    page.title(Text("載荷試験の測定値", "Readings"))
    page.remark(
        "測定した順に、試験開始からの累積変位を入力します。除荷・再載荷を含めて可。"
        f"杭先端の 2 列は計測した場合のみ。{_MOST_READINGS} 行まで。"
    )
    page.advance(4)
    input_table(page, TABLE)
    page.sheet.repeat_rows(page.row)
    page.sheet.freeze_panes(page.row + 1, 0)
    page.advance(3 * LINE + 2)
    chart = charts.scatter(draft, _LOAD_AXIS, _SETTLEMENT_AXIS, downward=True)
    charts.series(chart, "杭頭荷重", *head, 0, marker="circle")
    charts.series(chart, "杭先端荷重", *tip, 2, line="", marker="triangle")
    page.chart(chart, 420, len(TABLE.columns) + 1, beside=True)


def _curves_sheet(draft: Draft, head: tuple[Block, Block], fit: Block) -> None:
    page = Page(draft, "曲線 Curves", (PAGE_WIDTH,))
    page.title(Text("荷重～変位曲線", "Load against settlement"))
    envelope = [(fit.cell(row, 2).near, _in_mm(fit.cell(row, 1))) for row in range(_MOST_READINGS)]

    page.heading(Text("測定値と Weibull 曲線", "Readings and the fitted curve"))
    end = draft.stage("end of the curve", [["=IFERROR(MAX(MAX(test_settlement),N(diameter)/10),0)"]])
    # Closer together near the origin, where the curve bends.
    along = draft.stage("along the curve", [[f"={end}*({i}/{_CURVE_POINTS})^3"] for i in range(_CURVE_POINTS + 1)])
    loads = draft.stage_array("curve", f'IFERROR({Call("LT_CURVE", *HEAD, str(along), OPTIONS)},"")', along.height)
    curve = [(loads.cell(row).near, _in_mm(along.cell(row))) for row in range(along.height)]
    chart = charts.scatter(draft, _LOAD_AXIS, _SETTLEMENT_AXIS, downward=True)
    charts.series(chart, "測定値", *head, styles.GREY_SERIES, line="round_dot")
    charts.series(chart, "Weibull 曲線", *charts.points(draft, "curve plotted", curve), 1)
    charts.series(chart, "包絡線上の測点", *charts.sparse(draft, "envelope", envelope), 0, line="", marker="circle")
    charts.mark(draft, chart, "降伏点", "result_poy", "result_soy_mm", 2, "diamond")
    charts.mark(draft, chart, "P10", "result_p10", "diameter*100", styles.RED_SERIES, "square")
    page.chart(chart, 390)

    page.heading(Text("log P～log S（折れ点の確認）", "On log axes, to check the break"))
    log = {"log_base": 10, "crossing": "min", "minor_gridlines": {"visible": True, "line": {"color": "#EDEDED"}}}
    # In MN, since Excel starts a log axis no higher than 1.
    chart = charts.scatter(
        draft, log | {"name": "荷重 Load (MN)"}, log | {"name": _SETTLEMENT_AXIS["name"]}, downward=True
    )
    in_mn = [(f"{load}/1000", settlement) for load, settlement in envelope]
    charts.series(chart, "包絡線上の測点", *charts.sparse(draft, "envelope in MN", in_mn), 0, marker="circle")
    charts.mark(draft, chart, "降伏点", "result_poy/1000", "result_soy_mm", 2, "diamond")
    page.chart(chart, 315)
    page.on_one_page()


def fit_sheet(draft: Draft, fit: Block) -> None:
    page = Page(draft, "近似 Fit", (11, 19, 19, 19, 19, 19))
    page.title(Text("Weibull 曲線の近似（式(1.4.2)）", "The fit, point by point"))
    page.remark(
        "重み × 残差² の和が最小となる曲線です。重みは直前の測点からの変位間隔 (m)、測点は「試験」シートでの順番です。"
    )
    digits = (0, 5, 1, 5, 1, 1)
    columns = [Shown(title, fit.column(index), digits[index]) for index, title in enumerate(say.FIT_HEADER)]
    computed_table(page, "fit", columns)
