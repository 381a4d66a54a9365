from math import pi

import pytest

from tests.templates.sheets import printed
from xlpile import PileError, read_boring
from xlpile.cells import CellError
from xlpile.templates.filling import fill, open_template

PILE = {"diameter": 0.6, "head_depth": 0, "tip_depth": 12, "root_top": 10}


def filled(name, boring=None, **settings):
    return fill(*open_template(name), settings, boring)


def results(result):
    return {each.name: value for each, value in result.results}


def marked(book, sheet):
    return [row[1:] for row in printed(book, sheet) if row[:1] == ["●"]]


@pytest.fixture
def log(tmp_path):
    (tmp_path / "log.csv").write_text("bottom,soil,n,qu\n8,sand,10,\n30,clay,20,160\n")
    return read_boring(tmp_path / "log.csv")


def test_certified_capacities_verdicts_and_scope(log):
    long = pi * (350 * 20 * 0.09 + 0.6 * (62 * 8 + 128 * 2)) / 3
    found = results(filled("certified", log, **PILE, load=1100, load_short=2300, material="PHC杭", floor_area=900))
    assert (found["result_ra_long"], found["result_ra_short"]) == pytest.approx((long, 2 * long))
    assert (found["result_verdict"], found["result_verdict_short"], found["result_scope"]) == ("OK", "NG", "OK")
    assert results(filled("certified", log, **PILE))["result_scope"] == "?"


def test_another_makers_coefficients(log):
    found = results(filled("certified", log, **PILE, alpha=250, beta=2, gamma=0.5))
    assert found["result_ra_long"] == pytest.approx(pi * (250 * 20 * 0.09 + 0.6 * (20 * 8 + 80 * 2)) / 3)
    assert found["result_scope"] == "—"
    with pytest.raises(PileError, match="beta"):
        filled("certified", log, **PILE, alpha=250)


def test_another_makers_alpha_among_the_options_is_not_judged_by_our_scope(log):
    given = {"material": "PHC杭", "floor_area": 900, "options": "alpha=250; beta=2; gamma=0.5"}
    assert results(filled("certified", log, **PILE, **given))["result_scope"] == "—"


@pytest.mark.parametrize("soil", ["粘性土", "砂", "砂れき"])
def test_the_marked_row_of_a_driven_pile_has_its_formula_in_any_soil(soil):
    result = filled("code_tables", method="打撃", soil=soil, n_value=30, lb_over_d=2)
    assert results(result)["result_qd_h24"] == 60 * 2 * 30
    assert marked(result.book, "Capacity")[0][-2].startswith("qd/N = 60 Lb/D")


def test_code_tables_mark_the_rows_that_are_looked_up():
    result = filled("code_tables", method="screw_2.0", soil="細砂", n_value=40, material="鋼管", size=800)
    assert list(results(result).values()) == [4000, 4000, 120, 120]
    assert marked(result.book, "Capacity") == [
        ["砂", "100N (≤ 5,000)", "100N (≤ 5,000)"],
        ["砂質土", "3N (≤ 150)", "3N (≤ 150)"],
        ["回転杭工法", 47, "6.3～76.8", "0.216～1.6"],
    ]
    assert [row[1:] for row in marked(result.book, "Spring")] == [[0.84, 0.25, 0.58], [0.01, 0.36], ["鋼管 200,000"]]
    assert marked(result.book, "Dimensions") == [[800, 8]]
    assert marked(result.book, "Tolerances") == [["800 以上", "+規定せず　−0.8", "+規定せず　−1"]]


def test_code_tables_take_c_from_qu_in_clay():
    found = results(filled("code_tables", method="打撃", soil="粘土", n_value=25, qu=120))
    assert list(found.values()) == [2250, CellError("#VALUE!"), 60, 60]
