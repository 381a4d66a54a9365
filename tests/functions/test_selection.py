from math import pi

import pytest

import xlpile as x
from tests.support import layers, notes, refusal, spt
from xlpile.cells import CellError
from xlpile.functions.calls import call

CAST = "cast_in_place"
GROUND = layers((10, "sand", 10), (30, "gravel", 50))


def test_a_light_load_still_needs_one_diameter_of_embedment():
    assert x.tip_shortest_pwri(CAST, GROUND, None, 1.2, 0, 100, 3) == 11.2
    assert x.tip_shortest_pwri(CAST, GROUND, None, 1.2, 0, 100, 3, "embedment=2; depth_step=0.5") == 12.5


def test_a_heavy_load_needs_the_depth_worked_by_hand():
    # Ru = π (2000 + 500 + 120 (tip - 11)), so 4.25 m more than the least embedment.
    load = pi * (2500 + 120 * 4.25) / 3
    assert x.tip_shortest_pwri(CAST, GROUND, None, 1, 0, load, 3) == 15.3


def test_a_load_that_no_depth_carries_is_an_error_with_the_most_there_is():
    code, reason = refusal(x.tip_shortest_pwri, CAST, GROUND, None, 1, 0, 9000, 3)
    assert code == "#NUM!"
    assert f"{pi * (2500 + 120 * 19) / 3:.6g}" in reason
    assert refusal(x.tip_shortest_pwri, CAST, layers((30, "sand", 10)), None, 1, 0, 10, 3)[0] == "#NUM!"


def test_the_error_says_when_some_depths_had_no_answer():
    reason = refusal(x.tip_shortest_pwri, CAST, GROUND, spt((11, 50), (20, 50)), 1, 0, 4000, 3)[1]
    assert f"{pi * (2500 + 120 * 9) / 3:.6g} kN, at 20 m" in reason
    assert "could not be worked out, the first at 20.1 m" in reason
    assert "could not be worked out" not in refusal(x.tip_shortest_pwri, CAST, GROUND, None, 1, 0, 9000, 3)[1]


def test_a_thin_layer_over_soft_clay_is_passed_over_unless_told():
    ground = layers((10, "sand", 10), (14.5, "gravel", 50), (20, "clay", 4, 100), (30, "gravel", 50))
    pile = (CAST, ground, None, 1.0, 0.0, 100.0, 3.0)
    assert x.tip_shortest_pwri(*pile) == 21
    assert "11" in notes("TIP_SHORTEST_PWRI", *pile)
    assert x.tip_shortest_pwri(*pile, "skip_thin=no") == 11


def test_the_certified_pile_stops_in_clay_with_its_root_bulb_left_out():
    ground = layers((10, "sand", 40), (40, "clay", 30, 150))
    # Ra = π / 3 × (350 × 30 × 0.09 + 0.6 × (1860 + 120 Lc)), with Lc = tip - 2 - 10.
    load = pi / 3 * (945 + 0.6 * (1860 + 120 * 3.05))
    assert x.tip_shortest_certified(ground, None, 0.6, 0, load, 2) == 15.1
    assert x.tip_shortest_certified(ground, None, 0.6, 0, 10, 2) == 10.6


@pytest.mark.parametrize(
    ("name", "before", "after", "option"),
    [
        ("RU_CURVE", ("screw_1.5", GROUND, None), (), "d_tip=1.2"),
        ("RA_CURVE", (layers((40, "clay", 30, 150)), None), (2.0, None), "tip_area=0.3"),
        ("RA_CURVE", (layers((40, "clay", 30, 150)), None), (2.0, None), "perimeter=2"),
    ],
)
def test_one_piles_section_does_not_pass_for_other_diameters(name, before, after, option):
    refused = call(name, (*before, [[0.6, 0.8]], 0.0, 12.0, *after, option))
    assert refused == CellError("#VALUE!")
    assert option.partition("=")[0] in refused.reason.render("en")
    ((capacity, *_),) = call(name, (*before, [[0.8, None]], 0.0, 12.0, *after, option))
    assert capacity > 0


def test_a_curve_keeps_every_depth_and_gives_each_gap_its_reason():
    rows = call("RU_CURVE", (CAST, GROUND, None, [[1.0, None]], 2.0, [[1.0], [12.0], [None], [31.0]]))
    gap = CellError("#N/A")
    assert [row[:2] for row in rows] == [[gap, gap], [pytest.approx(pi * 2520), gap], [gap, gap], [gap, gap]]
    assert [bool(row[2]) for row in rows] == [True, False, False, True]


def test_a_gap_for_one_diameter_names_it():
    ((small, large, reason),) = call("RA_CURVE", (layers((40, "clay", 30, 150)), None, [[0.6, 1.5]], 0.0, 12.0, 2.0))
    assert small == pytest.approx(pi / 3 * (945 + 0.6 * 1200))
    assert large == CellError("#N/A")
    assert "1.5" in reason


def test_a_blank_diameter_has_no_number_in_the_working():
    header, _ = x.pile_explain_en("RU_CURVE", CAST, GROUND, None, [[1.0, None]], 2, [12])[-2:]
    assert header[1:3] == ["D = 1 m", "(blank)"]
