from math import pi

import pytest
from pytest import approx

import xlpile as x
from tests.templates.sheets import values
from xlpile.templates.filling import fill, open_template

PILE = {"diameter": 0.5, "head_depth": 1.0, "tip_depth": 15.0, "load": 600.0}


@pytest.fixture
def filled(tmp_path):
    def run(**settings):
        (tmp_path / "layers.csv").write_text("bottom,soil,n\n10,clay,6\n20,sand,40\n", encoding="utf-8")
        book = fill(*open_template("taip"), PILE | settings, x.read_boring(tmp_path / "layers.csv")).book
        return lambda *names: values(book, *names)

    return run


def kn(tip, clay):
    return 9.80665 / 3 * (tip * 40 * pi / 16 + (40 + clay * 9) * pi / 2)


def test_the_three_formulas_stand_side_by_side(filled):
    results = filled(tip_shape="閉端", mean_qu=98.0665)
    assert results("ra_taip", "ra_formula1", "ra_formula2") == approx([kn(20, 4), kn(40, 5), kn(24, 4)])
    assert results("verdict", "ra_test", "verdict_test") == ["OK", "—", "—"]


def test_a_load_test_has_its_own_verdict(filled):
    results = filled(formula="2", greatest_load=1500.0, yield_load=1100.0)
    assert results("ra_taip", "ra_test", "verdict_test") == [approx(kn(24, 4)), 550, "NG"]


def test_tonnes_cannot_pass_for_kilonewtons(filled):
    with pytest.raises(x.PileError, match="unit"):
        filled(options="unit=tf")
