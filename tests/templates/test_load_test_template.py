import math

import pytest

import xlpile as x
from tests.load_tests.piles import FIELD, on_curve
from tests.templates.sheets import says, summary, values
from xlpile.cells import CellError
from xlpile.templates.filling import fill, open_template

SHARE = 1 - 1 / math.e


@pytest.fixture
def filled(tmp_path):
    def run(settlement, load, /, **settings):
        steps = tmp_path / "steps.csv"
        lines = [f"{p!r},{s * 1000!r}" for s, p in zip(settlement, load, strict=True)]
        steps.write_text("\n".join(["荷重 (kN),沈下量 (mm)", *lines]), encoding="cp932")
        done = fill(*open_template("load_test"), {"diameter": 1.0, **settings}, tables={"load_steps": steps})
        assert done.report.kept == []
        return done.book

    return run


def test_the_example_holds_the_results_of_its_envelope():
    _, book = open_template("load_test")
    head = FIELD[:2]
    expected = [x.lt_p10(*head, 1.2), x.lt_kv(*head), x.lt_tip_load(*head, FIELD.tip_load, "ultimate", 1.2)]
    assert values(book, "p10", "kv", "pp10") == pytest.approx(expected, rel=0.002)
    assert values(book, "adopted", "adopted_kv", "verdict") == ["OK"] * 3


def test_readings_on_a_curve_give_its_points(filled):
    book = filled(*on_curve(8000, 0.04, 1.0, 0.95), load=2500.0)
    p10 = 8000 * (1 - math.exp(-2.5))
    found = values(book, "p10", "pou", "ra", "poy", "soy_mm", "kv")
    assert found == pytest.approx([p10, 8000, p10 / 3, 8000 * SHARE, 40, 8000 * SHARE / 0.04])
    # Nothing of the example's is left: neither its tip readings nor its answer to condition 3.
    assert values(book, "verdict", "pp10", "adopted_kv") == ["NG", "—", "—"]
    assert not [cell for cell in summary(book) if isinstance(cell, CellError)]


def test_a_test_that_stopped_early_passes_nothing_and_says_why(filled):
    book = filled(*on_curve(8000, 0.04, 1.0, 0.55), load=100.0, friction_reduced="いいえ")
    assert values(book, "adopted", "verdict", "kv") == ["NG", "判定不能", CellError("#NUM!")]
    assert "OK" not in summary(book)
    assert says(book, "降伏点は試験の範囲外")


def test_the_yield_load_as_judged_joins_the_options(filled):
    book = filled([0.02, 0.04, 0.08, 0.12], [1000, 2000, 4000, 6000], yield_load=2000.0, options="p10_from=readings")
    assert values(book, "p10", "kv", "pou") == [pytest.approx(5000), pytest.approx(50_000), CellError("#NUM!")]


def test_readings_that_give_no_curve_fail_with_the_reason(filled):
    with pytest.raises(x.PileError, match="never bends"):
        filled([0.001, 0.002, 0.003, 0.004], [1000, 2000, 3000, 4000])


def test_a_missing_reading_is_named_on_the_sheet():
    _, book = open_template("load_test")
    table = [list(row) for row in book.read("load_steps")]
    table[3][1] = None
    book.write("load_steps", table)
    book.recalculate()
    assert "OK" not in summary(book)
    assert any("載荷試験の表" in str(cell) and "4 行" in str(cell) for cell in summary(book))
