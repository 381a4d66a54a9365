from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import xlpile as x
from tests.support import grounds, layers, notes, on_a_calculator, outcome, refusal, same, spt
from xlpile.functions.calls import call, trace_of

HEADER = ("bottom", "soil", "n", "qu", "settling", "qf", "fi", "gamma")
SAND, CLAY, GRAVEL = (4, "sand", 8), (20, "clay", 2, 60, "yes"), (30, "gravel", 45)
UNTESTED = (20, "clay", 2, None, "yes")


def ground(*rows):
    return layers(*rows, header=HEADER)


def pile(*rows, tests=None):
    """Its perimeter is 1 m, so that forces are the integrals themselves."""
    return ground(*rows), tests, 1 / pi, 1.0, 23.0


def test_unit_friction():
    assert [x.nf_qf("砂礫", 60, side=side) for side in ("negative", "group", "positive")] == [150, 180, 130]
    assert (x.nf_qf("clay", qu=70), x.nf_qu(10)) == (35, 60)
    assert [outcome(x.nf_qf, *each) for each in (("clay", 3), ("clay", 3, 0), ("sand",), ("rock", 50))] == [
        *["#VALUE!"] * 3,
        "#N/A",
    ]


def test_everything_from_the_head_to_the_neutral_point_loads_the_pile():
    assert x.nf_qfn(*pile(SAND, CLAY, GRAVEL)) == approx(3 * 46 + 16 * 30)
    assert x.nf_qfp(*pile(SAND, CLAY, GRAVEL)) == approx(3 * 120)
    assert x.nf_qf_mean(ground(SAND, CLAY, GRAVEL), None, 1) == approx((3 * 76 + 16 * 30) / 19)


def test_formula_7_is_integrated_from_the_ground_and_not_from_the_head():
    assert x.nf_qfn(*pile(UNTESTED, GRAVEL)) == approx((10 * 20 + 20**2) - (10 * 1 + 1**2))
    assert "[decision]" in notes("NF_QFN", *pile(UNTESTED, GRAVEL))


def test_strength_gain_takes_the_larger_at_each_depth_and_only_as_a_load():
    # 20 + 4z passes 60 at 10 m.
    assert x.nf_qfn(*pile(CLAY, GRAVEL), "strength_gain=yes") == approx(9 * 30 + 10 * (30 + 50) / 2)
    assert x.nf_qfp(*pile(CLAY, GRAVEL), "strength_gain=yes; neutral_depth=18") == approx(2 * 30 + 360)


def test_the_lowest_part_of_the_settling_ground_may_resist():
    arguments = (*pile(SAND, UNTESTED, GRAVEL), "positive_fraction=0.2")
    assert x.nf_neutral(arguments[0], 1, arguments[-1]) == approx(16.8)
    assert x.nf_qfp(*arguments) == approx(3.2 * (10 + 2 * 18.4) + 360)
    assert "uneven settlement" in notes("NF_QFN", *arguments)
    assert x.nf_neutral(ground(CLAY, GRAVEL), 2, "positive_fraction=0.1") == approx(18.2)
    assert "10% is 0.1" in refusal(x.nf_neutral, arguments[0], 1, "positive_fraction=10")[1]


def test_a_given_neutral_point_makes_the_unmarked_clay_above_it_settle():
    arguments = (*pile((20, "clay", 2), GRAVEL), "neutral_depth=11")
    assert x.nf_qfn(*arguments) == approx(10 * (10 + 2 * 6))
    assert x.nf_qfp(*arguments) == approx(360)
    assert "Soft clay lies below" in notes("NF_QFP", *arguments)


def test_single_values_stop_at_50_only_where_they_resist():
    tests = spt((2, 40), (3, 100), (21, 40), (25, 100))
    arguments = pile((4, "sand"), CLAY, (30, "gravel"), tests=tests)
    assert x.nf_qfn(*arguments) == approx(3 * (30 + 140) + 480)
    assert x.nf_qfp(*arguments) == approx(3 * (30 + 90))
    assert "stop at 50" in notes("NF_QFP", *arguments)


def test_the_fi_column_is_ignored_and_the_qf_column_overrides():
    assert x.nf_qfn(*pile((*CLAY, None, 0), GRAVEL)) == approx(19 * 30)
    assert "fi column" in notes("NF_QFN", *pile((*CLAY, None, 0), GRAVEL))
    assert x.nf_qfn(*pile((*CLAY, 5), GRAVEL)) == approx(19 * 5)


def test_fill_of_a_named_material_loads_the_pile_as_that_material():
    assert x.nf_qfn(*pile((4, "盛土(砂)", 8), CLAY, GRAVEL)) == approx(3 * 46 + 480)


@pytest.mark.parametrize(
    "layer",
    [("盛土", 8), ("rock", 50), ("sand",), ("clay", 5, None, "yes"), ("clay", 2), ("盛土(粘土)", 2, None, "yes")],
)
def test_a_layer_with_no_formula_is_an_error_above_the_neutral_point_and_nothing_below(layer):
    code, reason = refusal(x.nf_qfn, *pile((4, *layer), CLAY, GRAVEL))
    assert (code, "layer 1" in reason) == ("#VALUE!", True)
    below = pile(CLAY, (22, *layer[:2]), GRAVEL)
    assert x.nf_qfp(*below) == approx(120)
    assert "no positive friction" in notes("NF_QFP", *below)


def test_a_missing_neutral_point_and_a_floating_pile_are_errors():
    for function in (x.nf_qfn, x.nf_qfp):
        assert "neutral_depth" in refusal(function, *pile(SAND, CLAY[:4], GRAVEL))[1]
        assert "bearing piles" in refusal(function, ground(CLAY, GRAVEL), None, 0.6, 1, 19, "positive_fraction=0.2")[1]
    assert refusal(x.nf_qf_mean, ground(CLAY, GRAVEL), None, 1, "neutral_depth=31")[0] == "#NUM!"


def test_ground_that_settles_only_above_the_head_gives_no_load():
    deep = ground(CLAY, GRAVEL), None, 1 / pi, 21, 25
    assert (x.nf_qfn(*deep), x.nf_qfp(*deep)) == (0, approx(480))
    assert refusal(x.nf_qf_mean, deep[0], None, 21)[0] == "#NUM!"


def test_the_axial_force_peaks_at_the_neutral_point():
    assert list(x.nf_axial(*pile(SAND, CLAY, GRAVEL), 100, [1, 4, 12, 20, 23])) == approx([100, 238, 478, 718, 358])
    assert x.nf_axial(ground(CLAY, GRAVEL), None, 0.6, 1, 30, 100, 30) == 0
    assert refusal(x.nf_axial, *pile(CLAY, GRAVEL), 100, 24)[0] == "#NUM!"


def test_tip_resistance():
    assert x.nf_qp("打込み杭", 50, 1) == approx(15_000 * pi / 4)
    assert x.nf_qp("場所打ち杭", 50, 1, 100) == approx(5000 * pi / 4)
    assert x.nf_qp_cone(20_000, 1) == approx(14_000 * pi / 4)
    assert "coefficient" in refusal(x.nf_qp, "cement_milk", 50, 1)[1]
    assert refusal(x.nf_qp, "other", 50, 1, 100)[0] == "#N/A"
    assert "MN" in refusal(x.nf_qp_cone, 20, 1)[1]


def test_a_check_passes_on_its_limit_and_fails_just_past_it():
    assert x.nf_check_ground(1000, 500, 1500, 300) == ("OK", approx(1))
    assert x.nf_check_ground(1000.001, 500, 1500, 300).verdict == "NG"
    assert x.nf_check_stress(1600, 500, 0.07, 30_000) == ("OK", approx(1))
    assert x.nf_check_stress(1600, 800, 0.1, 20_000) == ("NG", approx(1.2))
    assert "N/mm²" in refusal(x.nf_check_stress, 1600, 800, 0.1, 40)[1]
    assert refusal(x.nf_check_ground, 1, 1, 0, 0)[0] == "#NUM!"


def test_the_trace_states_clauses_1_and_3():
    scope = str(x.pile_table("scope_en", None, "NF_QFN", *pile(CLAY, GRAVEL)))
    assert "cement-milk" in scope
    assert "earthquake" in scope


@pytest.mark.parametrize(
    ("hand", "name", "cause", "words"),
    [
        (4 * 46 + 480, "NF_QFN", "length", "surface"),
        (3 * 46 + 14.4 * 30, "NF_QFN", "length", "0.1"),
        (3 * 46 + 960, "NF_QFN", "strength", "qu/2"),
        (3 * 76 + 480, "NF_QFN", "term", "60 + 2N"),
        (480, "NF_QFN", "omitted", "left out"),
        (3 * 170, "NF_QFP", "cap", "stops at 50"),
    ],
)
def test_a_slip_in_the_friction_is_named(hand, name, cause, words):
    result = x.pile_check_en(hand * pi, name, ground(SAND, CLAY, (30, "gravel", 70)), None, 1, 1, 23)
    assert (result.cause, words in result.sentence) == (cause, True), result.sentence


def settling_ground(table):
    """Clay that starts above 15 m settles, and is soft where it has no qu."""
    rows, top = [], 0
    for bottom, soil, n, qu in table[1:]:
        settles = soil == "clay" and top < 15
        rows.append((bottom, soil, n % 5 if soil == "clay" else n, qu, "yes" if settles else "no"))
        top = bottom
    return ground(*rows)


options = st.sampled_from(
    [None, "positive_fraction=0.15", "strength_gain=yes", "neutral_depth=12.3; strength_gain=yes"]
)


def friction_calls(table, tip, depth, chosen):
    shaft = (table, None, 0.6, 1.0, tip)
    return [("NF_QFN", (*shaft, chosen)), ("NF_QFP", (*shaft, chosen)), ("NF_AXIAL", (*shaft, 900.0, depth, chosen))]


def shown(cell):
    return getattr(cell, "code", cell)


@given(grounds(), options, st.floats(1, 29), st.data())
def test_splitting_a_layer_changes_no_friction(drawn, chosen, depth, data):
    table = settling_ground(drawn[0])
    row = data.draw(st.integers(1, len(table) - 1))
    split = [*table[:row], [table[row][0] - 0.6, *table[row][1:]], *table[row:]]
    for whole, in_two in zip(*(friction_calls(each, 29.0, depth, chosen) for each in (table, split)), strict=True):
        assert same(shown(call(*in_two)), shown(call(*whole)))


@given(grounds(), options, st.lists(st.floats(2, 34), min_size=2, max_size=4))
def test_arrays_scalars_and_traces_of_friction_agree(drawn, chosen, tips):
    table, column = settling_ground(drawn[0]), [[tip] for tip in tips]
    arrays = [call(*each) for each in friction_calls(table, column, column, chosen)]
    for row, tip in enumerate(tips):
        for array, one in zip(arrays, friction_calls(table, tip, tip, chosen), strict=True):
            trace = trace_of(*one)
            assert same(shown(array[row][0]), shown(call(*one)))
            assert same(trace.failure.code if trace.failure else trace.result, shown(call(*one)))
            for each in trace.steps:
                assert not each.substituted or on_a_calculator(each.substituted) == approx(each.value, 1e-4, 1e-6)


@given(st.floats(0, 1500))
def test_positive_friction_in_sand_never_passes_its_cap(n):
    assert x.nf_qfp(*pile(CLAY, (30, "sand", n))) <= 3 * 130 + 1e-9


def test_the_tip_takes_the_names_of_methods_that_the_highway_functions_take():
    for name in ("driven_closed", "打撃(閉端)", "打撃杭", "打込み杭工法"):
        assert x.nf_qp(name, 40, 2) == approx(12_000 * pi)
    assert x.nf_qp("場所打ち杭工法", 40, 2, 100) == approx(4000 * pi)
    assert [outcome(x.nf_qp, name, 40, 2, 100) for name in ("中掘り", "回転杭", "vibro")] == ["#N/A"] * 3
    for name, words in (("prebored", "only if it is the cement-milk kind"), ("no such method", "cement_milk")):
        code, reason = refusal(x.nf_qp, name, 40, 2, 100)
        assert (code, words in reason) == ("#VALUE!", True)
