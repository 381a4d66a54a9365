"""PILE_CHECK. Each wrong value is worked out here as the hand calculation would have done it."""

from math import pi

import pytest

import xlpile as x
from tests.support import layers, refusal
from xlpile.cells import CellError
from xlpile.functions.calls import call
from xlpile.functions.registry import FUNCTIONS


def certified(n=40, ns=15, qu=120, area=pi * 0.09, psi=pi * 0.6, part=1 / 3):
    return part * (350 * n * area + (6.2 * ns * 8 + 0.8 * qu * 10) * psi)


def ra(n=40, ns=15, qu=120):
    return ("RA_LONGTERM", n, 0.6, ns, 8, qu, 10)


RU = ("RU_PWRI", "cast_in_place", layers((8, "sand", 10), (20, "clay", 20, 160), (30, "gravel", 45)), None, 1, 2, 22)
RU_TIP, RU_SHAFT = 7200 * pi / 4, pi * (300 + 960 + 120)


@pytest.mark.parametrize(
    ("hand", "verdict"),
    [
        (2390.12, "OK"),
        (2390, "OK"),
        (2392, "OK"),
        (2400, "OK"),
        ("２，３９０", "OK"),
        (2393, "NG"),
        (2300, "NG"),
        (2000, "NG"),
        ("2400.0", "NG"),
    ],
)
def test_ours_rounded_or_truncated_within_one_percent_or_anything_within_a_tenth(hand, verdict):
    result = x.pile_check(hand, *ra())
    assert result.verdict == verdict
    assert result.computed == pytest.approx(certified())


def test_truncation_agrees_and_rounding_up_does_not():
    assert x.pile_check(44.9, "C_FROM_N", 2).verdict == "OK"  # 44.96
    assert x.pile_check(44, "C_FROM_N", 2).verdict == "NG"
    assert x.pile_check(104, "C_FROM_N", 8.25).verdict == "NG"  # 103.125


@pytest.mark.parametrize(
    ("hand", "arguments", "cause", "words"),
    [
        (certified(n=75), ra(n=75), "cap", "N was taken as 75; the method stops at 60"),
        (certified(n=12), ra(n=12), "cap", "below 15"),
        (certified(n=75, ns=40), ra(n=75, ns=40), "cap", "more"),
        (certified(n=60, qu=260), ra(n=75, qu=260), "cap", "260"),
        (9600, ("QD_PWRI", "cast_in_place", "gravel", 60), "cap", "8000"),
        (15, ("FI_PWRI", "cast_in_place", "clay", 3), "cap", "below 5"),
        (RU_TIP + RU_SHAFT + pi * 105, RU, "cap", "225"),
        (certified(part=2 / 3), ra(), "term", "RA_SHORTTERM"),
        (certified(part=1), ra(), "term", "safety factor"),
        (5850 / 2 - 150, ("RA_H24", 6000, 150, 300, 3), "term", "taken as 2"),
        (certified() / 9.8, ra(), "tonnes", "tonnes"),
        (6000, ("QD_PWRI", "prebored", "sand", 40), "edition", "H24"),
        (9600, ("QD_H24", "prebored", "sand", 40), "edition", "PWRI"),
        (12_000, ("QD_PWRI", "prebored", "sand", 40), "soil", "gravel"),
        (8800, ("QD_PWRI", "prebored", "sand", 40), "method", "inner"),
        (certified(area=0.28), ra(), "rounding", "0.28"),
        (certified(area=0.27, psi=1.8), ra(), "rounding", "π was taken as 3"),
        (RU_TIP + RU_SHAFT + pi * 120, RU, "length", "tip"),
        (certified(qu=60), ra(), "strength", "qu/2"),
        (RU_TIP, RU, "omitted", "shaft"),
        (certified(area=pi * 0.36), ra(), "area", "πD²"),
        (1717, ra(), "unknown", "PILE_EXPLAIN"),
    ],
)
def test_the_slip_is_named(hand, arguments, cause, words):
    result = x.pile_check_en(float(f"{hand:.4g}"), *arguments)
    assert (result.verdict, result.cause) == ("NG", cause), result.sentence
    assert words in result.sentence


def test_a_round_number_is_not_blamed_on_whatever_comes_near():
    # Ours is 3049.86. With π as 3.1 it is 3009.5, and with ψ as 1.8 it is 3001.6.
    assert x.pile_check(3000, *ra(n=75)).cause == "unknown"


def test_the_unsafe_side_depends_on_the_quantity():
    assert "unsafe" in x.pile_check_en(2500, *ra()).sentence
    assert "unsafe" not in x.pile_check_en(2300, *ra()).sentence
    assert "unsafe" in x.pile_check_en(1, "THIN_HD_MIN", 50, 200).sentence
    assert "危険側" in x.pile_check(2500, *ra()).sentence


def test_the_difference_is_hand_less_ours():
    assert call("PILE_CHECK", (9600.0, "QD_PWRI", "cast_in_place", "gravel", 60.0))[0][:4] == ["NG", 8000, 1600, "cap"]


@pytest.mark.parametrize(
    "function",
    [each for each in FUNCTIONS.values() if each.shape == "value" and each.result_type is None],
    ids=lambda function: function.name,
)
def test_every_function_with_one_number_can_be_checked(function):
    ours = call(function.name, function.example)
    assert x.pile_check(float(f"{ours:.4g}"), function.name, *function.example).verdict == "OK"
    assert x.pile_check(ours * 1.37 + 1.234, function.name, *function.example).verdict == "NG"
    if function.unit.startswith("kN"):
        assert x.pile_check(ours / 9.80665, function.name, *function.example).cause == "tonnes"


def test_what_cannot_be_checked_is_an_error_and_never_ok():
    assert call("PILE_CHECK", (None, *ra())) == CellError("#VALUE!")
    assert call("PILE_CHECK", (CellError("#N/A"), *ra())) == CellError("#N/A")
    assert call("PILE_CHECK", (0.0, "QD_PWRI", "prebored", "clay", 30.0)) == CellError("#N/A")
    assert refusal(x.pile_check, 1, "QD_PWRI", "driven", "sand", [[30], [40]])[0] == "#VALUE!"


SETTLING = layers(
    (4, "sand", 8), (20, "clay", 2, 60, "yes"), (30, "gravel", 45), header=("bottom", "soil", "n", "qu", "settling")
)


@pytest.mark.parametrize(
    ("hand", "arguments", "cause", "words"),
    [
        (100 * 50, ("THIN_QPU", 50, 200, 2, 1), "cap", "lower layer"),
        (2.2**2 * 3 * 500, ("THIN_QPU", 50, 500, 2, 1), "cap", "limit of 100 N"),
        (2.2**2 * 3 * 100, ("THIN_QPU", 50, 200, 2, 1), "strength", "c = qu/2"),
        (((5000 / 300) ** 0.5 - 1) / 0.6, ("THIN_HD_MIN", 50, 200), "strength", "c = qu/2"),
        (5000 / 6 / 2.2**2, ("THIN_QU_MIN", 50, 2), "strength", "c = qu/2"),
        (25 * 8, ("C_FROM_N", 8), "strength", "qu = 2c"),
        (150, ("N_TIP_CERTIFIED", layers((20, "clay", 150)), None, 0.6, 10), "cap", "single N"),
        (20 - 1, ("NF_NEUTRAL", SETTLING, 1), "length", "from the head"),
        (0.95 * pi * (3 * 76 + 16 * 30), ("NF_GROUP_QFN", SETTLING, None, 1, 1, 23, 0.95), "cap", "single pile"),
        (9.80665 * pi * (160 + 66) / 3, ("RA_TAIP", 40, 1, 15, 10, 3, 12, 3, "unit=tf"), "tonnes", "in kN, not"),
    ],
)
def test_a_step_on_the_way_or_a_kindred_quantity_taken_for_the_result(hand, arguments, cause, words):
    result = x.pile_check_en(float(f"{hand:.4g}"), *arguments)
    assert (result.verdict, result.cause) == ("NG", cause)
    assert words in result.sentence
