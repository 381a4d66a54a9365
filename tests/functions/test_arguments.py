"""The rules that all functions share."""

import inspect
import json
import math

import numpy as np
import pandas as pd
import pytest

import xlpile as x
from tests.support import layers, refusal, spt
from xlpile.cells import CellError
from xlpile.functions.calls import call
from xlpile.functions.generate import generated_files
from xlpile.functions.kinds import Number
from xlpile.functions.registry import FUNCTIONS

every_calculation = pytest.mark.parametrize(
    "function", [each for each in FUNCTIONS.values() if not each.variadic], ids=lambda function: function.name
)
GROUND = layers((8, "sand", 10), (20, "clay", 20, 160), (30, "gravel", 45))


def with_cell(function, position, cell):
    cells = [*function.example, *[None] * (len(function.arguments) - len(function.example))]
    cells[position] = cell
    return call(function.name, cells)


@every_calculation
def test_an_error_in_any_argument_passes_through(function):
    for position in range(len(function.arguments)):
        assert with_cell(function, position, CellError("#REF!")) == CellError("#REF!")


@every_calculation
def test_an_error_inside_any_range_is_never_taken_for_a_blank(function):
    for position, given in enumerate(function.example):
        if isinstance(given, tuple | list) and function.arguments[position].kind.whole:
            spoilt = [*given[:-1], [CellError("#N/A"), *given[-1][1:]]]
            assert with_cell(function, position, spoilt) == CellError("#N/A")


@every_calculation
def test_a_required_argument_may_not_be_blank(function):
    for position, argument in enumerate(function.arguments):
        if not argument.optional and argument.name != "spt":
            for blank in (None, "", "　"):
                result = with_cell(function, position, blank)
                assert result == CellError("#VALUE!")
                assert argument.name in result.reason.render("en")


@every_calculation
def test_no_cell_crashes_a_function_or_gives_a_number_that_is_none(function):
    for position in range(len(function.arguments)):
        for cell in (0.0, -1.0, 1e-300, 1e308, True, "?", [[1.0, "a"], [None, 2.0]]):
            result = with_cell(function, position, cell)
            for each in (each for row in result for each in row) if isinstance(result, list) else [result]:
                if isinstance(each, CellError) and each.reason:
                    assert each.reason.render("ja") != each.reason.render("en")
                assert not isinstance(each, float) or math.isfinite(each)


@every_calculation
def test_a_column_gives_what_its_cells_give_one_by_one(function):
    for position, given in enumerate(function.example):
        if function.shape == "value" and isinstance(function.arguments[position].kind, Number) and given is not None:
            column = [given, given * 0.9, given * 1.5, str(given), -1.0, 0.0, "?", None, CellError("#DIV/0!")]
            alone = [with_cell(function, position, cell) for cell in column]
            together = [cell for (cell,) in with_cell(function, position, [[cell] for cell in column])]
            assert together == [pytest.approx(cell, rel=1e-13) if isinstance(cell, float) else cell for cell in alone]


@every_calculation
def test_python_takes_the_same_arguments_by_name(function):
    python = getattr(x, function.name.lower())
    names = [argument.name for argument in function.arguments]
    assert list(inspect.signature(python).parameters) == names
    by_name, by_position = python(**dict(zip(names, function.example, strict=False))), python(*function.example)
    np.testing.assert_equal(by_name, by_position)
    if function.shape == "value" and function.result_type is None:
        assert by_name == call(function.name, function.example)


@pytest.mark.parametrize("typed", ["45", " ４５ ", "45.0", "4.5e1", 45, np.int64(45), np.float32(45)])
def test_numbers_typed_as_text_are_numbers(typed):
    assert x.qd_pwri("cast_in_place", "gravel", typed) == 7200


@pytest.mark.parametrize("typed", ["4,5", "45m", "nan", "inf", "4²", "1_0", True, math.nan])
def test_what_only_looks_like_a_number_is_refused(typed):
    assert refusal(x.qd_pwri, "cast_in_place", "gravel", typed)[0] == "#VALUE!"


def test_a_column_against_a_row_gives_a_grid_with_errors_cell_by_cell():
    grid = call("QD_PWRI", ([["driven"], ["prebored"]], [["sand", "clay"]], 40.0))
    assert grid == [[5200, 3600], [9600, CellError("#N/A")]]
    assert call("QD_PWRI", ([["driven"]] * 2, "sand", [[1.0]] * 3)) == CellError("#VALUE!")


def test_python_broadcasts_as_numpy_does_and_names_the_index_of_a_bad_element():
    assert x.qd_pwri("driven", "sand", np.array([[30, 40], [50, 60]])).tolist() == [[3900, 5200], [6500, 6500]]
    code, reason = refusal(x.ru_pwri, "driven", GROUND, None, 1, 0, pd.Series([10, 22, 31]))
    assert code == "#NUM!"
    assert "index [2]" in reason


def test_ground_as_rows_dicts_or_a_data_frame():
    tests = spt((21, 40), (27, 52))
    expected = x.ru_pwri("driven", GROUND, tests, 1, 0, 22)
    frames = [pd.DataFrame(table[1:], columns=table[0]) for table in (GROUND, tests)]
    assert x.ru_pwri("driven", *frames, 1, 0, 22) == expected
    assert x.ru_pwri("driven", *(frame.to_dict("records") for frame in frames), 1, 0, 22) == expected


def test_a_changed_table_is_read_again():
    ground = layers((30, "sand", 10))
    before = x.ru_pwri("driven", ground, None, 1, 0, 22)
    ground[1][2] = 15
    assert x.ru_pwri("driven", ground, None, 1, 0, 22) == pytest.approx(1.5 * before)


@pytest.mark.parametrize(
    "options",
    [
        "tip_exclusion=0; support=bearing",
        "ＴＩＰ＿ＥＸＣＬＵＳＩＯＮ＝０；",
        "support=支持杭, tip_exclusion = 0",
        {"tip_exclusion": 0, "n_cap": None},
        [["tip_exclusion", 0], [None, None], ["n_cap", ""]],
    ],
)
def test_every_form_of_options(options):
    assert x.ruf_pwri("driven", GROUND, None, 1, 20, 22, options) == pytest.approx(math.pi * 200)


@pytest.mark.parametrize(
    ("options", "words"),
    [("tip_exclusoin=0", "tip_exclusion"), ("simple", "="), ("n_cap=50; n_cap=60", "n_cap"), ("tip_mean=x", "simple")],
)
def test_bad_options_are_refused(options, words):
    code, reason = refusal(x.ru_pwri, "driven", GROUND, None, 1, 20, 22, options)
    assert code == "#VALUE!"
    assert words in reason


def test_too_many_arguments_are_refused():
    assert call("QD_PWRI", ("driven", "sand", 40.0, 1.0)) == CellError("#VALUE!")


@every_calculation
def test_an_int_beyond_any_float_or_an_empty_list_never_crashes(function):
    compute, example, huge = getattr(x, function.name.lower()), function.example, 10**5000
    for position, given in enumerate(example):
        if function.arguments[position].name == "texts":
            continue  # any value will do as text
        wrong = [huge, [-huge, 1], [[huge, 1]]]
        if isinstance(given, tuple):
            wrong.append([*given[:-1], (huge, *given[-1][1:])])
            if function.arguments[position].name != "spt":
                wrong.append([])
        for each in wrong:
            code, reason = refusal(compute, *example[:position], each, *example[position + 1 :])
            assert code in ("#VALUE!", "#NUM!")
            assert len(reason) < 2000


@pytest.mark.parametrize(
    ("compute", "least", "at_least"),
    [
        (lambda qu: x.nf_qf("clay", None, qu), 2, 1),
        (lambda qu: x.qd_h24("cast_in_place", "clay", 30, None, qu), 2, 6),
        (lambda c: x.fi_pwri("driven", "clay", 10, c), 1, 1),
        (lambda c: x.fi_h24("driven", "clay", 10, c), 1, 1),
    ],
)
def test_a_strength_in_meganewtons_is_refused(compute, least, at_least):
    assert compute(least) == at_least
    for given in (0.06, "0.06", least - 0.01, [60, 0.06]):
        code, reason = refusal(compute, given)
        assert (code, "MN/m²" in reason) == ("#NUM!", True)


def test_the_range_shown_for_a_strength_leaves_out_what_is_refused():
    assert "0 for not measured, or at least 1 kN/m², at most 20000" in refusal(x.fi_pwri, "driven", "clay", 10, -1)[1]
    files = generated_files()
    assert "| 0 for not measured, or at least 2, at most 20000 |" in files["docs/functions.md"]
    last = {each["name"]: each["arguments"][-1] for each in json.loads(files["udf_manifest.json"])["functions"]}
    assert (last["FI_PWRI"]["minimum_nonzero"], last["QD_H24"]["minimum_nonzero"]) == (1, 2)


@pytest.mark.parametrize(
    "compute",
    [
        lambda: x.ru_h24("cast_in_place", GROUND, None, 1, 2, 22, "qd=3"),
        lambda: x.ra_longterm(40, 0.6, 15, 8, 120, 10, options="qu_max=0.2"),
        lambda: x.ra_profile(GROUND, None, 0.6, 1, 17, 15, options="qu_per_n=0.125"),
    ],
)
def test_a_stress_in_another_unit_is_refused_as_an_option_too(compute):
    code, reason = refusal(compute)
    assert (code, "give it in kN/m²" in reason) == ("#NUM!", True)
