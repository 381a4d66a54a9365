import pandas as pd
import pytest

import xlpile as x
from tests.support import refusal
from xlpile.functions.calls import call


def test_headings_settle_the_order_and_the_units():
    table = [
        ["試験杭 No.1", None, None, None],
        ["段階", "杭先端沈下量 (cm)", "載荷荷重 (tf)", "杭頭沈下量（ｍｍ）"],
        [1, 0.1, 100, "２．５"],
        [None, None, None, None],
        [2, None, 200, 6],
    ]
    assert x.lt_readings(table) == [[0.0025, 980.665, None, 0.001], [0.006, 1961.33, None, None]]


def test_a_data_frame_has_its_header_in_its_column_names():
    assert x.lt_readings(pd.DataFrame({"tip_load": [5], "load": [10], "settlement": [0.01]})) == [[0.01, 10, 5, None]]


def test_rows_are_padded_but_never_cut():
    table = [["S", "P"], [0.01, 10.0], [0.02, 15.0]]
    assert call("LT_READINGS", (table, 3.0))[1:] == [[0.02, 15, "", ""], [""] * 4]
    assert "2 readings do not fit in 1" in refusal(x.lt_readings, table, 1)[1]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ([["settlement", "load"], [3.3, 2400]], "settlement (mm)"),
        ([["settlement", "load"], [0.01, 2400], [0.02, None]], "row 3"),
        ([["settlement (in)", "load"], [0.1, 2400]], "(in)"),
        ([["settlement", "tip load"], [0.01, 2400]], "lacks the column"),
        ([["settlement (mm)", "load", "tip_settlement"], [3.3, 2400, 2.5]], "looks like mm"),
    ],
)
def test_what_cannot_be_read_is_refused(table, words):
    assert words in refusal(x.lt_readings, table)[1]
