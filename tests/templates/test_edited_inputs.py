"""A cell can be cleared, pasted over or linked, which neither `fill` nor its validation sees."""

import fnmatch
import io
import zipfile

import pytest
from lxml import etree

from tests.templates.sheets import edited, printed, says, values
from xlpile.cells import CellError
from xlpile.templates.catalogue import NAMES, built_file, template_named
from xlpile.workbook import Book

REQUIRED = [(name, each.name) for name in NAMES for each in template_named(name).inputs if each.required]


@pytest.mark.parametrize(("name", "cleared"), REQUIRED)
def test_a_cleared_input_is_not_taken_for_zero(name, cleared):
    example, book = Book.open(built_file(name)), edited(name, **{cleared: None})
    for result in template_named(name).results:
        ((found,),) = book.read(result.name)
        assert not isinstance(found, float) or [[pytest.approx(found)]] == example.read(result.name), result.name


@pytest.mark.parametrize("name", NAMES)
def test_no_chart_has_a_point_without_its_x(name):
    """A series with no x at all is drawn against 1, 2, 3."""
    cleared = {each: None for template, each in REQUIRED if template == name}
    for book in (Book.open(built_file(name)), edited(name, **cleared)):
        package = zipfile.ZipFile(io.BytesIO(book.to_bytes()))
        for part in fnmatch.filter(package.namelist(), "xl/charts/chart*.xml"):
            for series in etree.fromstring(package.read(part)).iterfind(".//{*}ser"):
                x, y = ({pt.get("idx") for pt in series.iterfind(f"{{*}}{axis}//{{*}}pt")} for axis in ("xVal", "yVal"))
                assert y <= x, part


def test_a_head_above_the_ground_gives_no_spring():
    assert values(edited("highway", head_depth=-2.0), "kv_h24") == [CellError("#VALUE!")]


def test_with_no_root_bulb_no_pile_is_offered():
    book = edited("certified", root_top=None)
    assert ["先端深度 (m)\nShortest tip", "なし", "なし", "なし"] in [row[:4] for row in printed(book, "Selection")]
    assert {cell for row in printed(book, "Depths")[3:] for cell in row[1:4]} == {"—"}


@pytest.mark.parametrize(
    ("name", "cells"),
    [
        ("certified", {"options": "tip_area=0.3; perimeter=2"}),
        ("highway", {"method": "回転杭1.5倍径", "options": "Ｄ_TIP=1.8"}),
    ],
)
def test_a_section_given_outright_is_not_compared_with_other_diameters(name, cells):
    book = edited(name, **cells)
    selection = printed(book, "Selection")
    (tips,) = (row[1:4] for row in selection if row[:1] == ["先端深度 (m)\nShortest tip"])
    assert isinstance(tips[0], float)
    assert tips[1:] == ["—", "—"]
    assert any("他の杭径とは比較できません" in str(cell) for row in selection for cell in row)
    depths = [row for row in printed(book, "Depths")[3:] if row]
    assert any(isinstance(row[1], float) for row in depths)
    assert {cell for row in depths for cell in row[2:4]} == {"—"}


@pytest.mark.parametrize(
    ("name", "load", "verdict"),
    [
        ("highway", "load", "verdict"),
        ("highway", "pull_load", "verdict_pull"),
        ("certified", "load_short", "verdict_short"),
        ("taip", "load", "verdict_test"),
        ("load_test", "load", "verdict"),
    ],
)
def test_a_load_with_a_minus_sign_does_not_pass(name, load, verdict):
    book = edited(name, **{load: -90_000.0})
    assert values(book, verdict) == ["判定不能"]
    assert [cell for row in printed(book, "Summary") for cell in row if isinstance(cell, float) and cell < 0] == [
        -90_000
    ]


def test_a_column_that_failed_has_no_total():
    (total,) = (row for row in printed(edited("highway", qd_h24=-1.0), "Shaft") if row[:1] == ["計"])
    assert [type(cell) for cell in total[1:3]] == [float, float]
    assert total[3] == "—"


def test_a_test_that_cannot_be_judged_passes_no_pile():
    book = edited("load_test", friction_reduced="不明")
    assert values(book, "adopted", "verdict") == [CellError("#VALUE!"), "判定不能"]
    assert says(book, "「不明」")


@pytest.mark.parametrize(
    ("method", "warned"), [("その他", True), ("中掘り杭", True), ("場所打ち杭", False), (None, False)]
)
def test_every_name_of_a_method_outside_the_guideline_is_warned_of(method, warned):
    book = edited("negative_friction", method=method, tip_resistance=3000.0)
    assert says(book, "両方に載荷試験の値が必要") == warned


def test_a_weight_that_the_allowable_push_leaves_out_is_said_to_be():
    book = edited("highway", soil_weight=None)
    ru, ra = values(book, "ru_h24", "ra_h24")
    assert ra == pytest.approx(ru / 3)
    assert says(book, "重量は考慮しない")
