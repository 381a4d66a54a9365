"""PWRI 4374's coefficient tables in the rows and columns that it prints, drawn from the core's data."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from xlpile.core.pwri import tables
from xlpile.core.pwri.methods import METHOD_NAMES, row_key
from xlpile.text import Text
from xlpile.text.ground import SOILS
from xlpile.text.pwri import METHODS, SANDY_SOIL

METHOD = Text("杭工法", "Method")
EDITION_TITLES = (Text("従来式 (H24)", "H24"), Text("最終提案式", "Final proposal"))
_OPEN_END, _CLOSED_END = tables.QD_H24_DRIVEN["driven"], tables.QD_H24_DRIVEN["driven_closed"]


class Row(NamedTuple):
    method: str  # the table's own key
    soil: str  # empty where the table has no soils
    cells: tuple[str | float, ...]


class CodeTable(NamedTuple):
    title: Text
    header: tuple[Text | str, ...]
    rows: list[Row]
    number_format: str = "0.00"

    def names_for(self, row: Row) -> list[str]:
        """The methods that read this row, by their first names."""
        keys = dict.fromkeys(each.method for each in self.rows)
        return [names[0] for method, names in METHOD_NAMES.items() if row_key(keys, method) == row.method]


def _capped(entry: tables.Capped | None) -> str:
    return f"{entry.factor:g}N (≤ {entry.cap:,g})" if entry else "—"


def _h24_tip(method: str, soil: str) -> str:
    if method == "driven":
        # The source has one cell for the three soils. Here each row can be marked alone, so each has both formulas.
        return f"qd/N = {_OPEN_END.slope:g} Lb/D（閉端は {_CLOSED_END.slope:g} Lb/D + {_CLOSED_END.intercept:g}）"
    if method == "vibro":
        return "打撃工法（開端）に同じ"
    if method != "cast_in_place":
        return _capped(tables.QD_H24[method].get(soil))
    if soil == "clay":
        return f"{tables.QD_H24_CAST_PER_QU:g} qu"
    entry = tables.QD_H24_CAST[soil]
    return f"{entry.qd:,g} ({entry.n_min:g} ≤ N" + (" の良質な砂れき層)" if soil == "gravel" else " ≤ 40)")


def _friction(entry: tables.Friction, soil: str) -> str:
    if soil != "clay":
        return _capped(tables.Capped(entry.sand_n, entry.sand_cap))
    by_c = "" if entry.clay_c is None else "c または " if entry.clay_c == 1 else f"{entry.clay_c:g}c または "
    return by_c + _capped(tables.Capped(entry.clay_n, entry.clay_cap))


def _tip_rows() -> Iterator[Row]:
    for method, by_soil in tables.QD_PWRI.items():
        for soil in tables.BEARING_N:
            yield Row(method, soil, (SOILS[soil].ja, _h24_tip(method, soil), _capped(by_soil.get(soil))))


def _shaft_rows() -> Iterator[Row]:
    for method in tables.FI["pwri"]:
        for soil, name in (("clay", SOILS["clay"]), ("sand", SANDY_SOIL)):
            yield Row(method, soil, (name.ja, *(_friction(tables.FI[each][method], soil) for each in ("h24", "pwri"))))


def method_name(method: str) -> str:
    return METHODS[method].ja


TIP = CodeTable(
    Text("表2.8.1 先端抵抗力度 qd (kN/m²)（バイブロハンマは付表2・3の参考値）", "Unit tip resistance"),
    (Text("先端地盤", "Tip soil"), *EDITION_TITLES),
    list(_tip_rows()),
)
TIP_REMARK = (
    "従来式の打撃工法は、開端・閉端とも qd/N ≤ {0.cap:g}、N ≤ {0.n_max:g}、Lb/D ≤ {0.lb_over_d_max:g} とします。"
    "従来式の場所打ち杭は、良質な砂れき層のほかは、N ≥ {1.n_min:g} の砂・砂れきとも {1.qd:,g} とします。"
    "良質かどうかは設計者が判断して指定します。"
).format(_OPEN_END, tables.QD_H24_CAST["sand"])
SHAFT = CodeTable(
    Text("表2.8.2 周面抵抗力度 fi (kN/m²)（バイブロハンマは付表4の参考値）", "Unit shaft resistance"),
    (Text("周面地盤", "Soil"), *EDITION_TITLES),
    list(_shaft_rows()),
)
SPRING = CodeTable(
    Text("表3.5.7 Kv の補正係数", "Corrections of Kv"),
    ("λyu", "ζe", "ζd"),
    [Row(method, "", tuple(row)) for method, row in tables.KV_PWRI.items()],
)
SPRING_H24 = CodeTable(
    Text("表3.3.1 従来式の Kv の係数 a = α (L/D) + β", "Factors of H24's Kv"),
    ("α", "β"),
    [Row(method, "", tuple(row)) for method, row in tables.KV_H24.items()],
    "0.000",
)
TESTED = CodeTable(
    Text("表1.3.1・付表5 収集された載荷試験", "The load tests behind the formulas"),
    ("試験数", "杭長 (m)", "杭径 (m)"),
    [
        Row(method, "", (tests, *("{:g}～{:g}".format(*span) for span in spans)))
        for method, (tests, *spans) in tables.TESTED.items()
    ],
    "0",
)
