"""The construction methods (1.2), their names, and the note's scope (1.3)."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import TypeVar

from xlpile.core.errors import NUM, VALUE, PileError
from xlpile.core.names import fold
from xlpile.core.pwri import tables
from xlpile.core.work import Work
from xlpile.text import pwri as say

Row = TypeVar("Row")

# The first name of each is the one that drop-down lists offer.
METHOD_NAMES = {
    "driven": ("打撃", "打込み", "打込", "打ち込み", "打撃(開端)", "driven_open"),
    "driven_closed": ("打撃(閉端)", "打込み(閉端)", "打撃(閉)"),
    "vibro": ("バイブロハンマ", "バイブロハンマー", "バイブロ", "vibro_hammer"),
    "cast_in_place": ("場所打ち杭", "場所打", "場所打ちコンクリート"),
    "inner_excavation": (
        "中掘り杭",
        "中掘",
        "中堀り",
        "中掘り(セメントミルク噴出攪拌方式)",
        "中掘り(セメントミルク噴出撹拌方式)",
    ),
    "prebored": ("プレボーリング杭",),
    "soil_cement": ("鋼管ソイルセメント杭", "鋼管ソイル"),
    "screw_1.5": ("回転杭1.5倍径",),
    "screw_2.0": ("回転杭2.0倍径", "回転杭2倍径", "screw_2"),
    "screw": ("回転杭",),
}
# Tables that do not tell these apart print one row for them.
_FAMILY = {"driven_closed": "driven", "screw_1.5": "screw", "screw_2.0": "screw"}
_OUT_OF_SCOPE = {"最終打撃": say.ONLY_JET_MIXING, "コンクリート打設": say.ONLY_JET_MIXING, "拡底": say.ONLY_STRAIGHT}


def _bare(name: str) -> str:
    return re.sub(r"杭|ぐい|工法|piles?|[\s()_-]", "", fold(name))


_BY_NAME = {_bare(name): method for method, names in METHOD_NAMES.items() for name in (method, *names)}


@lru_cache(maxsize=256)
def method_named(name: str) -> str:
    for word, reason in _OUT_OF_SCOPE.items():
        if word in fold(name):
            raise PileError(NUM, reason(name=name))
    if (method := _BY_NAME.get(_bare(name))) is None:
        valid = [f"{names[0]} ({method})" for method, names in METHOD_NAMES.items() if method != "screw"]
        raise PileError(VALUE, say.UNKNOWN_METHOD(name=name, valid=valid))
    return method


def row_key(table: Mapping[str, object], method: str) -> str:
    """The row of `table` that serves a method."""
    return method if method in table else _FAMILY.get(method, method)


def row(table: Mapping[str, Row], method: str) -> Row:
    if method == "screw" and method not in table:
        raise PileError(VALUE, say.WING_RATIO_NEEDED)
    return table[row_key(table, method)]


def state_scope(work: Work, edition: tables.Edition, method: str) -> None:
    work.state(say.STANDING[edition])
    work.state(say.SCOPE)
    work.note(edition == "pwri" and method == "vibro", say.VIBRO_PROVISIONAL)


def note_untested_size(work: Work, method: str, length: float, d: float | None) -> None:
    tested = row(tables.TESTED, method)
    for what, value, (low, high) in ((say.PILE_LENGTH, length, tested.length), (say.PILE_DIAMETER, d, tested.diameter)):
        outside = value is not None and not low <= round(value, 9) <= high
        work.note(outside, say.OUTSIDE_TESTS, what=what, value=value, low=low, high=high, tests=tested.tests)
