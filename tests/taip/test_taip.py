from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import xlpile as x
from tests.support import grounds, layers, notes, on_a_calculator, outcome, refusal, same, spt, step
from xlpile.functions.calls import call, trace_of

G = 9.80665
MEANS = (40.0, 0.5, 15.0, 10.0, 3.0, 12.0)
AREA, PERIMETER = pi / 16, pi / 2


@pytest.mark.parametrize(
    ("formula", "options", "tip", "shaft"),
    [
        (None, "", 16 * 40, 30 + 36),
        (3, "end=閉端", 20 * 40, 30 + 36),
        ("(2)", "", 24 * 40, 30 + 36),
        (1, "", 40 * 40, 30 + 18),
        (1, "qu=98.0665", 40 * 40, 30 + 60),
        (3, "alpha=0.5; tip_coefficient=30; sand_coefficient=0; clay_coefficient=2; n_max=30; nc_max=2", 450, 48),
    ],
)
def test_each_formula_in_kn_and_in_tonnes(formula, options, tip, shaft):
    tonnes = (tip * AREA + shaft * PERIMETER) / 3
    assert x.ra_taip(*MEANS, formula, options) == approx(tonnes * G)
    assert x.ra_taip(*MEANS, formula, f"{options}; unit=tf") == approx(tonnes)


@given(st.floats(0, 300), st.floats(0, 300), st.floats(0, 300), st.sampled_from([1, 2, 3]))
def test_no_n_gives_more_than_the_caps(n, ns, nc, formula):
    assert x.ra_taip(n, 0.5, ns, 5, nc, 5, formula) == x.ra_taip(
        min(n, 50), 0.5, min(ns, 50), 5, min(nc, 4), 5, formula
    )


def test_the_trace_says_that_this_is_a_reading():
    assert "damaged 1970s paper" in str(x.pile_table("scope_en", None, "RA_TAIP", *MEANS))
    assert "2.0 in our copy, read as 20" in step("Pa", "RA_TAIP", *MEANS).remarks[0].render("en")
    assert not notes("RA_TAIP", *MEANS)
    assert "does not use: qu" in notes("RA_TAIP", *MEANS, 3.0, "qu=100")
    assert "depart from our reading of the paper: safety_factor" in notes("RA_TAIP", *MEANS, 3.0, "safety_factor=1.5")
    assert refusal(x.ra_taip, *MEANS, 4)[0] == "#VALUE!"


def test_a_profile_caps_each_test_and_looks_four_diameters_up():
    ground = layers((2, "盛土", 9), (10, "clay"), (20, "sand"))
    tests = spt((4, 2), (8, 10), (12, 20), (14, 30), (16, 90), (18, 90))
    # From 14 to 16.5 m: 30 to 50 over 2 m, then 50.
    n, nc, ns = (80 + 25) / 2.5, (2 + 4) / 2, (20 + 30 + 50 + 50) / 4
    expected = G / 3 * (16 * n * AREA + (ns * 6 / 5 + nc * 8) * PERIMETER)
    assert x.ra_taip_profile(ground, tests, 0.5, 1, 16) == approx(expected)
    assert "no shaft resistance" in notes("RA_TAIP_PROFILE", ground, tests, 0.5, 1.0, 16.0)


def test_a_layer_with_its_own_fi_leaves_the_means():
    ground = layers((5, "sand", 10, 0), (9, "clay", 3, 30), (20, "sand", 40), header=("bottom", "soil", "n", "fi"))
    assert x.ra_taip_profile(ground, None, 0.5, 1, 15) == approx(x.ra_taip(40, 0.5, 40, 6, 0, 0) + 120 * PERIMETER / 3)


@given(grounds(), st.lists(st.floats(2, 33), min_size=2, max_size=3), st.data())
def test_arrays_traces_and_split_layers_agree(ground, tips, data):
    table, tests = ground
    row = data.draw(st.integers(1, len(table) - 1))
    split = [*table[:row], [table[row][0] - 0.6, *table[row][1:]], *table[row:]]
    column = call("RA_TAIP_PROFILE", (table, tests, 0.5, 1.0, [[tip] for tip in tips]))
    for tip, (cell,) in zip(tips, column, strict=True):
        alone = outcome(x.ra_taip_profile, table, tests, 0.5, 1, tip)
        assert same(getattr(cell, "code", cell), alone)
        assert same(outcome(x.ra_taip_profile, split, tests, 0.5, 1, tip), alone)
        for each in trace_of("RA_TAIP_PROFILE", (table, tests, 0.5, 1.0, tip)).steps:
            assert not each.substituted or on_a_calculator(each.substituted) == approx(each.value, 1e-4, 1e-6)


def test_the_allowable_load_from_a_test():
    assert [x.ra_taip_test(3000, *more) for more in ((), (2400,), (2400, 3000), (1800, 3000))] == [
        1500,
        1200,
        1000,
        900,
    ]
    assert x.pu_taip(2000) == 3000
    assert [outcome(x.ra_taip_test, 3000, *more) for more in ((None, 3000), (3100,), (2400, 2000))] == [
        "#VALUE!",
        "#NUM!",
        "#NUM!",
    ]


@pytest.mark.parametrize(
    ("tip", "shaft", "gravity", "cause"),
    [
        (640, 30 + 96, G, "cap"),
        (960, 78, G, "edition"),
        (800, 78, G, "method"),
        (640, 78, 1, "tonnes"),
        (640, 78, 10, "tonnes"),
    ],
)
def test_a_slip_in_an_old_sheet_is_named(tip, shaft, gravity, cause):
    hand = round(gravity * (tip * AREA + shaft * PERIMETER) / 3, 1)
    assert x.pile_check(hand, "RA_TAIP", 40, 0.5, 15, 10, 8, 12).cause == cause


def test_the_two_thirds_that_our_copy_prints_in_formula_2_is_told_offered_and_recognised():
    as_printed = 2 / 3 * (24 * 40 * AREA + 66 * PERIMETER) * G
    assert "with 2/3, read as 1/3; safety_factor=1.5" in notes("RA_TAIP", *MEANS, 2.0)
    assert x.ra_taip(*MEANS, 2, "safety_factor=1.5") == approx(as_printed)
    assert "with 2/3" in x.pile_check_en(round(as_printed), "RA_TAIP", *MEANS, 2).sentence


def test_a_result_in_tonnes_is_not_blamed_on_a_conversion_that_it_never_had():
    tonnes = (640 * AREA + 66 * PERIMETER) / 3
    assert "10 kN" not in x.pile_check_en(tonnes * 10 / G, "RA_TAIP", *MEANS, 3, "unit=tf").sentence
