"""The boring log: its two tables, and N against depth."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from xlpile.cells import Cell
from xlpile.examples import EXAMPLE_LOG
from xlpile.readers.ground_columns import LAYERS, TESTS
from xlpile.readers.read import read_boring
from xlpile.templates.kit import charts, styles
from xlpile.templates.kit.calls import Call
from xlpile.templates.kit.draft import Draft
from xlpile.templates.kit.page import LINE, PAGE_WIDTH, Page
from xlpile.templates.kit.tables import input_table
from xlpile.templates.log_columns import layer_columns, spt_columns
from xlpile.templates.model import MOST_LAYERS, MOST_TESTS, TEXT, Input, InputTable, TableColumn
from xlpile.text import Text
from xlpile.text import templates as say
from xlpile.text.ground import SOILS

_CHART_N = 60
_COLUMNS = {
    column.key: column
    for column in (
        TableColumn("bottom", "下端深度\nbottom\n(m)", 7.5, "0.00"),
        TableColumn("soil", "土質名\nsoil", 18, "@"),
        TableColumn("class", "区分\nclass", 6, "@", [soil.ja for name, soil in SOILS.items() if name != "unknown"]),
        TableColumn("n", "N値\nn", 4.5),
        TableColumn("qu", "qu\n(kN/m²)", 7, "0.0"),
        TableColumn("fi", "fi\n(kN/m²)", 7),
        TableColumn("qf", "qf\n(kN/m²)", 7),
        TableColumn("fl", "FL", 4.5),
        TableColumn("de", "DE", 4.5),
        TableColumn("gamma", "γ'\n(kN/m³)", 7),
        TableColumn("settling", "沈下\nsettling", 7, "@", ("はい", "いいえ")),
    )
}
_TEST_COLUMNS = (
    TableColumn("depth", "深度\ndepth\n(m)", 6, "0.00"),
    TableColumn("n", "N値\nn", 5.5, "0.0"),
    TableColumn("remark", "備考\nremark", 8, "@"),
)
_LOG = read_boring(EXAMPLE_LOG)

BORING_NAME = Input("boring_name", Text("ボーリング名", "Boring"), TEXT, example=_LOG.name)
LOG = Call("LOG_DEPTH", "layers", "spt")


def ground_tables(*keys: str, example: Mapping[str, Mapping[int, Cell]] = {}) -> tuple[InputTable, InputTable]:
    """`layers`, with these columns after N, and `spt`. `example` adds to the invented log, by column and layer number."""
    columns = tuple(_COLUMNS[key] for key in ("bottom", "soil", "class", "n", *keys))
    known = layer_columns(_LOG)
    layers = [
        [example.get(column.key, {}).get(row + 1, known[column.key][row]) for column in columns]
        for row in range(len(known["bottom"]))
    ]
    tests = spt_columns(_LOG)
    spt = list(zip(*(tests[column.key] for column in _TEST_COLUMNS), strict=True))
    return (
        InputTable("layers", LAYERS, columns, MOST_LAYERS, layers),
        InputTable("spt", TESTS, _TEST_COLUMNS, MOST_TESTS, spt, required=False),
    )


def ground_sheet(draft: Draft, marks: Sequence[tuple[str, str]] = (("杭先端", "tip_depth"),)) -> None:
    """`marks` are (label, formula of a depth), each drawn as a line across the chart."""
    layers, tests = draft.template.table("layers"), draft.template.table("spt")
    widths = [*(column.width for column in layers.columns), 1, *(column.width for column in tests.columns)]
    page = Page(draft, "地盤 Ground", [*widths, max(PAGE_WIDTH - sum(widths), 32)])
    page.sheet.set_default_row(13.5)
    page.title(say.GROUND)
    page.put(page.block(0, 2), BORING_NAME.label, styles.CELL)
    page.input(page.block(2, len(widths) - 2), BORING_NAME)
    page.advance()
    page.remark(say.GROUND_HINT(layers=layers.rows, tests=tests.rows).render("ja"))
    page.advance(4)
    input_table(page, layers)
    input_table(page, tests, len(layers.columns) + 1)
    page.sheet.repeat_rows(page.row)
    page.sheet.freeze_panes(page.row + 1, 0)
    page.advance(3 * LINE + 2)

    chart = charts.scatter(
        draft,
        {"name": f"N値（{_CHART_N} 以上は {_CHART_N}）", "min": 0, "max": _CHART_N, "major_unit": 10},
        {"name": "深度 Depth (m)", "min": 0},
        downward=True,
    )
    read = draft.stage_array("tests as read", LOG.table("spt", MOST_TESTS), MOST_TESTS, 2)
    pairs = [(_clipped(read.cell(row, 1).near), read.cell(row).near) for row in range(MOST_TESTS)]
    charts.series(chart, "試験のN値", *charts.points(draft, "N of tests", pairs), 0, marker="circle")
    read = draft.stage_array("layers as read", LOG.table("layers", MOST_LAYERS), MOST_LAYERS, 7)
    pairs = [
        (_clipped(read.cell(row, 6).near, otherwise="0"), read.cell(row, end).near)
        for row in range(MOST_LAYERS)
        for end in (1, 2)
    ]
    charts.series(chart, "層のN値", *charts.points(draft, "N of layers", pairs), styles.GREY_SERIES)
    for colour, (label, depth) in enumerate(marks, 1):
        charts.series(chart, label, *charts.points(draft, label, [(0, depth), (_CHART_N, depth)]), colour, line="dash")
    page.chart(chart, 600, len(widths), beside=True)


def _clipped(n: object, otherwise: str = '""') -> str:
    return f"IF(ISNUMBER({n}),MIN({n},{_CHART_N}),{otherwise})"
