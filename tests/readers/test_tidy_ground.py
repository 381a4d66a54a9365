"""The short cut for tidy tables gives what the full readers give, or declines."""

import math
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xlpile.cells import CellError
from xlpile.core.ground import Ground
from xlpile.readers.layer_table import read_layers
from xlpile.readers.spt_table import read_tests
from xlpile.readers.tidy_ground import tidy_layers, tidy_tests

LAYERS = [
    ["下端深度 (m)", "土質名", "class", "N値", "qu", "fi", "symbol"],
    [2.5, "シルト", "clay", 0.0, 50.0, None, "M"],
    [6, "盛土", None, None, 0, None, None],
    [12.5, "砂礫", "gravel", 50, None, None, "GS"],
]
TESTS = [["depth", "n", "remark", None], [1.3, 0.0, None, "x"], [2, 14, None, None], [3.3, 300.0, None, None]]
NUMBERS = [-1.0, 0.0, 1e-10, 1.0, 1.3, 2.0, 2.5, 2.5 + 1e-10, 6.0, 9.9, 10.0, 300.5, 500.0, 501.0, 6e5, 45000, 10**400]
WORDS = ["", " ", "-", "〃", "砂", " 砂", "腐植土", "盛土(砂)", "なぞ", "合計", "※注", "12", "50/12", "sand", "土質名"]
HEADINGS = [
    "深度",
    "bottom (cm)",
    "n",
    "N値 (回/10cm)",
    "c",
    "qu (MPa)",
    "qu 平均",
    "層厚",
    "blows",
    "class",
    "孔名",
    "メモ",
]
ODDITIES = [None, True, False, math.nan, math.inf, CellError("#N/A"), np.float32(3), np.True_, Decimal(3), [1.0]]
CELLS = [*NUMBERS, *WORDS, *HEADINGS, *ODDITIES]


def layers_by_short_cut(rows):
    return (fields := tidy_layers(rows)) and (Ground(fields).layers, [])


def spt_by_short_cut(rows):
    return (found := tidy_tests(rows)) and (map(float, found.depths), map(float, found.n), found.notes)


READERS = {"layers": (LAYERS, layers_by_short_cut, read_layers), "tests": (TESTS, spt_by_short_cut, read_tests)}


def accepts_as_in_full(rows, short_cut, in_full):
    if (found := short_cut(rows)) is not None:
        # By `repr`, since 6 equals 6.0 and True equals 1.
        assert repr([list(part) for part in found]) == repr([list(part) for part in in_full(rows)]), rows
    return found is not None


def changed(rows, row, column, cell):
    rows = [list(each) for each in rows]
    rows[row][column] = cell
    return rows


@pytest.mark.parametrize(("rows", "short_cut", "in_full"), READERS.values(), ids=READERS)
class TestShortCut:
    def test_takes_a_range_drawn_longer_than_its_data(self, rows, short_cut, in_full):
        assert accepts_as_in_full([*rows, *[[None] * len(rows[0])] * 50], short_cut, in_full)

    def test_any_one_cell(self, rows, short_cut, in_full):
        places = [(row, column) for row in range(len(rows)) for column in range(len(rows[0]))]
        outcomes = {
            accepts_as_in_full(changed(rows, *place, cell), short_cut, in_full) for place in places for cell in CELLS
        }
        assert outcomes == {True, False}

    @settings(max_examples=300)
    @given(data=st.data())
    def test_any_columns_in_any_order(self, rows, short_cut, in_full, data):
        order = data.draw(st.permutations(range(len(rows[0]))))[: data.draw(st.integers(2, len(rows[0])))]
        rows = [[row[column] for column in order] for row in rows[: data.draw(st.integers(1, len(rows)))]]
        for _ in range(data.draw(st.integers(0, 2))):
            place = data.draw(st.integers(0, len(rows) - 1)), data.draw(st.integers(0, len(order) - 1))
            rows = changed(rows, *place, data.draw(st.sampled_from(CELLS)))
        accepts_as_in_full(rows, short_cut, in_full)

    def test_leaves_a_row_of_another_length_to_the_full_reader(self, rows, short_cut, in_full):
        assert short_cut([*rows[:-1], [*rows[-1], 5.0]]) is None
        assert short_cut([*rows[:-1], rows[-1][:2]]) is None

    def test_leaves_a_total_in_an_unread_first_column_to_the_full_reader(self, rows, short_cut, in_full):
        assert short_cut([[label, *row] for label, row in zip(["No", 1, 2, "合計"], rows, strict=True)]) is None
