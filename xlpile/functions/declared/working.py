"""Functions that show or check another function's working."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from xlpile.functions.declaration import Argument, Function
from xlpile.functions.declared import common
from xlpile.functions.kinds import Label, Number, Raw
from xlpile.functions.lines import Texts, in_rows, listed
from xlpile.functions.verdict import Check
from xlpile.text import Language, Text, sources
from xlpile.text import slips as say_slip
from xlpile.text import trace as say

ORDER = 200
TITLE = Text("計算過程の表示と照合", "Showing and checking the working")

CALL = (
    Argument("name", Label(), "", Text('関数名（"QD_PWRI" など）', 'name of the function, such as "QD_PWRI"')),
    Argument(
        "arg", Raw(), "", Text("その関数の引数を、同じ順に", "that function's arguments, in their order"), optional=True
    ),
)
_SYMBOL = Argument(
    "symbol",
    Raw(),
    "",
    Text('記号（"qd" など。範囲も可）', 'a symbol of PILE_EXPLAIN, such as "qd", or a range of them'),
)
_ROWS = Argument(
    "rows",
    common.ROW_COUNT,
    "",
    Text(
        "行数（余りは空文字列。空欄なら必要なだけ）",
        "rows to return, padded with empty text; blank for as many as it takes",
    ),
    optional=True,
)
EXAMPLE_CALL = ("QD_PWRI", "場所打ち杭", "砂れき", 60.0)
_PROFILE_CALL = ("RU_PWRI", "場所打ち杭", *common.EXAMPLE_GROUND, 1.0, 2.0, 22.0)


def _late(module: str) -> Any:
    # These look functions up in the registry, which is still being filled while this module loads.
    return import_module(f"xlpile.functions.{module}")


def _explain(name: str, language: Language, description: Text) -> Function:
    return Function(
        name,
        description,
        CALL,
        "",
        sources.OWN,
        EXAMPLE_CALL,
        lambda _, name, arguments: _late("inspection").explanation(name, arguments, language),
        shape="table",
        columns=say.HEADER,
        variadic=True,
    )


def _reason(name: str, language: Language, description: Text) -> Function:
    return Function(
        name,
        description,
        CALL,
        "",
        sources.OWN,
        ("QD_PWRI", "中掘り杭", "粘性土", 30.0),
        lambda _, name, arguments: _late("inspection").reason(name, arguments, language),
        shape="like_input",
        variadic=True,
    )


def _check(name: str, language: Language, description: Text) -> Function:
    return Function(
        name,
        description,
        (Argument("hand_value", Raw(), "", Text("手計算の値", "the hand result")), *CALL),
        "",
        sources.OWN,
        (9600.0, *EXAMPLE_CALL),
        lambda _, **given: _late("checking").check(language=language, **given),
        shape="row",
        columns=say_slip.HEADER,
        result_type=Check,
        variadic=True,
    )


FUNCTIONS = (
    _check(
        "PILE_CHECK",
        "ja",
        Text("手計算の値を照合し、違っていれば原因を示す", "Checks a hand result and names the slip, in Japanese"),
    ),
    _check("PILE_CHECK_EN", "en", Text("手計算の照合（英語）", "Checks a hand result and names the slip, in English")),
    _explain(
        "PILE_EXPLAIN",
        "ja",
        Text("計算過程の表。エラーのときは理由と直し方", "The steps of a call as a table in Japanese, or why it fails"),
    ),
    _explain(
        "PILE_EXPLAIN_EN",
        "en",
        Text("計算過程の表（英語）", "The steps of a call as a table in English, or why it fails"),
    ),
    _reason(
        "PILE_REASON",
        "ja",
        Text("エラーの理由と直し方。エラーでなければ空文字列", "Why a call fails, in Japanese; empty if it does not"),
    ),
    _reason(
        "PILE_REASON_EN",
        "en",
        Text("エラーの理由と直し方（英語）", "Why a call fails, in English; empty if it does not"),
    ),
    Function(
        "PILE_VALUE",
        Text("計算過程の途中の値を、記号で取り出す", "One value of a call's working, by its symbol"),
        (_SYMBOL, *CALL),
        "",
        sources.OWN,
        ("qd", *_PROFILE_CALL),
        lambda _, symbol, name, arguments: _late("inspection").values(symbol, name, arguments),
        shape="like_input",
        variadic=True,
    ),
    Function(
        "PILE_STEP",
        Text(
            "計算過程の行（計算式、値、単位、出典）を、記号で取り出す",
            "Lines of a call's working for a report, by their symbols",
        ),
        (_SYMBOL, *CALL),
        "",
        sources.OWN,
        ("qd", *EXAMPLE_CALL),
        lambda _, symbol, name, arguments: _late("inspection").report_rows(symbol, name, arguments),
        shape="table",
        columns=say.REPORT_HEADER,
        variadic=True,
    ),
    Function(
        "PILE_TABLE",
        Text(
            "計算過程の一部を、見出しなしの決まった行数で返す",
            "One part of a call's working, with no header and in a set number of rows",
        ),
        (
            Argument(
                "part",
                Label(),
                "",
                Text(
                    "steps、notes、defaults、scope、layers など（末尾 _en で英語）",
                    "steps, notes, defaults, scope, or a table such as layers; add _en for English",
                ),
            ),
            _ROWS,
            *CALL,
        ),
        "",
        sources.OWN,
        ("layers", 5.0, *_PROFILE_CALL),
        lambda _, part, rows, name, arguments: _late("inspection").table(part, rows, name, arguments),
        shape="table",
        variadic=True,
    ),
    Function(
        "PILE_LINES",
        Text(
            "注意などの文を、重複を除き、決まった幅の箇条書きにする",
            "Sets notes as a list in lines of a set width, each note once",
        ),
        (
            Argument(
                "texts",
                Texts(),
                "",
                Text("文の範囲（列ごとに上から読む）", "a range of texts, read column by column"),
                True,
                (),
            ),
            Argument(
                "width",
                Number(minimum=10, maximum=240),
                "",
                Text("1 行の幅（半角の文字数）", "width of a line, in half-width characters"),
                True,
                120.0,
            ),
            _ROWS,
        ),
        "",
        sources.OWN,
        ((("The tip stands in a thin layer.",), ("Check qu.",)), 24.0),
        lambda _, texts, width, rows: in_rows(listed(texts, int(width)), 1, rows, "ja"),
        shape="table",
    ),
)
