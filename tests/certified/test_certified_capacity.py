from math import pi

import pytest
from pytest import approx

import xlpile as x
from tests.support import layers, notes, refusal, spt

AP, PSI = pi * 0.09, pi * 0.6
GROUND = layers((4, "sand", 10), (10, "gravel", 50), (14, "clay", 8, 100), (70, "clay", 30, 400))
WITH = ("bottom", "soil", "n", "qu")


def test_long_and_short_term():
    ultimate = 14_000 * AP + (93 * 8 + 96 * 10) * PSI
    assert x.ra_longterm(40, 0.6, 15, 8, 120, 10) == approx(ultimate / 3)
    assert x.ra_shortterm(40, 0.6, 15, 8, 120, 10) == approx(ultimate * 2 / 3)


@pytest.mark.parametrize(("n", "counted"), [(75, 60), (60, 60), (15, 15), (14.99, 0)])
def test_the_tip_n_stops_at_60_and_is_nothing_below_15(n, counted):
    assert x.ra_longterm(n, 0.6, 0, 0, 0, 0) == approx(350 * counted * AP / 3)


def test_ns_and_qu_stop_at_their_caps():
    assert x.ra_longterm(0, 0.6, 45, 1, 500, 2) == approx((186 + 160 * 2) * PSI / 3)


@pytest.mark.parametrize(("d", "ls", "lc"), [(0.29, 1, 1), (1.21, 1, 1), (0.6, 40, 29.1)])
def test_the_scope_binds_only_the_certified_method(d, ls, lc):
    assert refusal(x.ra_longterm, 40, d, 15, ls, 120, lc)[0] == "#NUM!"
    assert refusal(x.ra_longterm, 40, d, 15, ls, 120, lc, 350, 6.2, 0.8)[0] == "#NUM!"
    assert x.ra_longterm(40, d, 15, ls, 120, lc, 250, 2, 0.5) == approx(
        (1e4 * d * d / 4 + (30 * ls + 60 * lc) * d) * pi / 3
    )


def test_another_makers_pile_does_not_inherit_the_friction():
    assert "beta" in refusal(x.ra_longterm, 40, 0.6, 15, 8, 120, 0, 250)[1]
    assert "gamma" in refusal(x.ra_longterm, 40, 0.6, 15, 8, 120, 1, 250, 2)[1]
    assert x.ra_longterm(40, 0.6, 15, 0, 120, 0, 250) == approx(10_000 * AP / 3)


def test_a_user_defined_method():
    options = "n_min=5; n_max=50; ns_max=20; qu_max=100; tip_area=0.5; perimeter=2; sand_constant=30; clay_constant=10"
    assert x.ra_longterm(55, 0.6, 25, 3, 150, 4, 200, 5, 0.5, options) == approx((5000 + (130 * 3 + 60 * 4) * 2) / 3)
    assert x.ra_longterm(6, 0.6, 0, 0, 0, 0, 200, options=options) == approx(200)


def test_the_caps_act_on_means_weighted_by_length():
    # Ns = (3 × 10 + 6 × 50) / 9 stops at 30; qu = (4 × 100 + 1 × 400) / 5 = 160.
    expected = (350 * 30 * AP + (186 * 9 + 128 * 5) * PSI) / 3
    assert x.ra_profile(GROUND, None, 0.6, 1, 17, 15) == approx(expected)
    assert x.ra_profile(GROUND, None, 0.6, 1, 17, 15, "短期") == approx(2 * expected)


def test_the_window_is_one_diameter_either_way_and_single_values_stop_at_100():
    tests = spt((15, 20), (16, 20), (17, 300), (18, 20))
    assert x.n_tip_certified(GROUND, tests, 1, 16) == approx((20 + 60) / 2)
    assert x.n_tip_certified(GROUND, tests, 1, 16, "window_up=0; n_cap=40") == approx(30)


def test_a_liquefying_layer_and_all_above_it_give_nothing():
    ground = layers((3, "clay", 9, 100), (6, "sand", 10, None, 1.0), (30, "clay", 30, 150), header=(*WITH, "fl"))
    assert x.ra_profile(ground, None, 0.6, 0, 12, 10) == approx((10_500 * AP + 120 * 4 * PSI) / 3)
    assert refusal(x.ra_profile, ground, None, 0.6, 0, 2, 1)[0] == "#NUM!"
    assert "not assessed" not in notes("RA_PROFILE", ground, None, 0.6, 0.0, 12.0, 10.0)
    assert "not assessed" in notes("RA_PROFILE", GROUND, None, 0.6, 1.0, 17.0, 15.0)


def test_clay_with_no_qu_counts_only_when_it_is_estimated():
    ground = layers((30, "clay", 16))
    assert x.ra_profile(ground, None, 0.6, 0, 12, 10) == approx(5600 * AP / 3)
    assert "qu_per_n" in notes("RA_PROFILE", ground, None, 0.6, 0.0, 12.0, 10.0)
    assert x.ra_profile(ground, None, 0.6, 0, 12, 10, options="qu_per_n=10") == approx((5600 * AP + 1280 * PSI) / 3)


def test_the_fi_column_takes_a_layer_out_of_the_means():
    ground = layers((4, "sand", 10, None, 20), (30, "clay", 30, 150), header=(*WITH, "fi"))
    assert x.ra_profile(ground, None, 0.6, 0, 12, 10) == approx((10_500 * AP + (80 + 120 * 6) * PSI) / 3)


@pytest.mark.parametrize(("tip", "root_top", "words"), [(8, 6, "clay"), (69.5, 60, "69"), (17, 18, "root bulb")])
def test_a_pile_outside_the_scope_is_refused(tip, root_top, words):
    code, reason = refusal(x.ra_profile, GROUND, None, 0.6, 1, tip, root_top)
    assert code == "#NUM!"
    assert words in reason


def test_a_qu_that_looks_like_meganewtons_is_noted():
    assert "MN/m²" in notes("RA_LONGTERM", 40, 0.6, 15, 8, 0.12, 10)
    assert not notes("RA_LONGTERM", 40, 0.6, 15, 8, 0, 10) + notes("RA_LONGTERM", 40, 0.6, 15, 8, 2, 10)


def test_a_tip_at_the_bottom_of_a_log_stands_in_its_last_layer_when_that_liquefies():
    ground = layers((8, "sand", 10), (20, "clay", 20, 160, 0.9), header=(*WITH, "fl"))
    assert refusal(x.ra_profile, ground, None, 0.6, 1, 20, 18)[0] == "#NUM!"
    assert refusal(x.ra_profile, ground, None, 0.6, 1, [20], 18)[0] == "#NUM!"
    assert x.scope_certified(ground, 0.6, 1, 20, 5000, "phc") == "NG"


def test_a_layer_whose_tests_stop_at_100_says_so():
    ground, tests = (
        layers((4, "sand"), (8, "sand"), (30, "clay", None, 150)),
        spt((1, 10), (3, 300), (6, 100), (20, 30)),
    )
    rows = x.pile_table("layers_en", None, "RA_PROFILE", ground, tests, 0.6, 0, 12, 10)
    assert [(row[6], row[-1]) for row in rows[:2]] == [((10 + 100) / 2, "single N stopped at 100"), (100, "")]


@pytest.mark.parametrize(("n_at_tip", "noted"), [(0, False), (3, False), (4, True)])
def test_under_a_tip_in_clay_only_softer_clay_is_noted(n_at_tip, noted):
    ground = layers((13, "clay", n_at_tip, 50), (30, "clay", 3))
    assert ("THIN_QPU" in notes("RA_PROFILE", ground, None, 0.6, 0.0, 12.0, 10.0)) == noted
