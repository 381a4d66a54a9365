from math import pi

import openpyxl
import pytest
from pytest import approx

import xlpile as x
from tests.templates.sheets import says, summary, values
from xlpile.cells import CellError
from xlpile.examples import EXAMPLE_LOG
from xlpile.templates.books._group import TABLE
from xlpile.templates.filling import fill, open_template
from xlpile.templates.table_filling import read_table

LAYERS = "下端深度,土質名,N値,qu,有効単位体積重量,沈下\n4,砂,8,,9,\n20,粘土,2,60,6,はい\n30,砂礫,45,,,\n"
PILE = {"method": "打込み杭", "diameter": 0.6, "head_depth": 1.0, "tip_depth": 23.0, "n_tip": 45.0}
LOADED = {"load": 2700.0, "net_area": 0.144, "allowable_stress": 30_000.0}
VERDICTS = [f"verdict_{check}{pile}" for pile in ("", "_group") for check in ("ground", "stress")]


@pytest.fixture
def filled(tmp_path):
    def run(piles=None, **settings):
        (tmp_path / "layers.csv").write_text(LAYERS, encoding="utf-8")
        tables = {}
        if piles:
            tables["piles"] = tmp_path / "piles.csv"
            lines = [f"=P{number},{1000 * east},{1000 * north}" for number, (east, north) in enumerate(piles, 1)]
            tables["piles"].write_text("\n".join(["杭番号,X座標 (mm),Y座標 (mm)", *lines]), encoding="cp932")
        done = fill(
            *open_template("negative_friction"), PILE | settings, x.read_boring(tmp_path / "layers.csv"), tables
        )
        assert done.report.kept == []
        return done.book

    return run


def test_a_pile_that_fails_alone_passes_in_its_group(filled):
    book = filled([(1.5 * i, 1.5 * j) for j in range(10) for i in range(10)], **LOADED)
    qfn, qfp, qp = 0.6 * pi * (3 * 46 + 16 * 30), 0.6 * pi * 360, 300 * 45 * pi * 0.09
    assert values(book, "qfn", "qfp", "qp") == approx([qfn, qfp, qp])
    assert values(book, "ratio_ground", "ratio_stress") == approx(
        [(2700 + qfn) * 1.2 / (qp + qfp), (2700 + qfn) / 4320]
    )
    assert values(book, *VERDICTS) == ["NG", "OK", "OK", "OK"]

    squared = 0.6 * (3 * 76 + 480) / (3 * 9 + 16 * 6) + 0.09
    rows = book.read("table_piles")
    inner = 2.25 / (pi * squared)
    assert rows[11][1] == "=P12"
    assert rows[11][2:7] == approx([1.5, 1.5, 2.25, inner, inner * 0.6 * pi * 708])
    assert values(book, "qfn_group") == [approx(rows[99][6])]
    assert [row[11] for row in book.read("table_shaft")[:3]] == approx(
        [2700 + 0.6 * pi * 138, 2700 + qfn, 2700 + qfn - qfp]
    )


def test_with_no_layout_and_no_load_nothing_of_the_example_is_left(filled):
    book = filled()
    assert values(book, "qfn_group", *VERDICTS) == ["—"] * 5
    assert not [cell for cell in summary(book) if isinstance(cell, CellError)]
    assert not any(book.read("table_piles")[0])


def test_side_results_that_fail_say_why_and_pass_nothing(filled):
    book = filled([(0, 0), (0, 0)], **LOADED | {"method": "場所打ち杭", "net_area": None})
    assert values(book, *VERDICTS) == ["判定不能"] * 4
    assert all(says(book, words) for words in ("同じ位置", "coefficient", "実断面積）が空欄"))


def test_more_piles_than_rows_are_refused(filled):
    with pytest.raises(x.PileError, match="101"):
        filled([(i, 0) for i in range(101)])


def test_a_log_needs_its_neutral_point():
    log = x.read_boring(EXAMPLE_LOG)
    with pytest.raises(x.PileError, match="neutral_depth"):
        fill(*open_template("negative_friction"), PILE, log)
    book = fill(*open_template("negative_friction"), PILE | {"neutral_depth": 14.6}, log).book
    # Fill of sand and sand by (6), then soft clay from 6.5 m by (7).
    assert values(book, "qfn") == [approx(0.6 * pi * (0.8 * 42 + 4.7 * 44 + 8.1 * (10 + 6.5 + 14.6)))]
    assert not [cell for row in book.read("table_shaft") for cell in row if isinstance(cell, CellError)]


def test_a_coordinate_merged_down_holds_for_each_pile(tmp_path):
    workbook = openpyxl.Workbook()
    for row in (["mark", "x", "y"], ["P1", 1.5, 0], ["P2", None, 2], ["P3", 3, 0]):
        workbook.active.append(row)
    workbook.active.merge_cells("B2:B3")
    workbook.save(tmp_path / "piles.xlsx")
    columns, _ = read_table(tmp_path / "piles.xlsx", TABLE)
    assert (columns["x"], columns["y"]) == ([1.5, 1.5, 3], [0, 2, 0])
