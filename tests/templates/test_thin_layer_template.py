import math

import pytest

from tests.templates.sheets import edited, values
from xlpile.templates.filling import fill, open_template

PILE = {"diameter": 1.5, "bearing_n": 60.0, "thickness": 3.0, "lower_qu": 125.0}


def test_the_two_tables_are_the_papers():
    _, book = open_template("thin_layer")
    assert [[round(cell, 1) for cell in row] for row in book.read("least_h_over_d")] == [
        [6.7, 4.2, 3.1, 2.5, 2.1],
        [5.1, 3.1, 2.3, 1.7, 1.4],
        [3.1, 1.7, 1.1, 0.7, 0.5],
    ]
    assert [[round(cell / 1000, 2) for cell in row] for row in book.read("least_qu")] == [
        [0.98, 0.52, 0.32, 0.22],
        [0.65, 0.34, 0.21, 0.14],
        [0.33, 0.17, 0.11, 0.07],
    ]


def test_the_results_and_the_tables_follow_the_inputs():
    done = fill(*open_template("thin_layer"), PILE | {"tan_theta": 0.5})
    assert done.report.kept == []
    # qc = 375, so qpu2 = (1 + 2)² × 375, and (H/D)min = √(6000 / 375) − 1.
    assert values(done.book, "qpu", "hd_min", "h_min", "qu_min") == pytest.approx([3375, 3, 4.5, 6000 / 27])
    assert values(done.book, "verdict") == ["NG"]
    assert done.book.read("least_h_over_d")[1][0] == pytest.approx(math.sqrt(5000 / 300) - 1)


@pytest.mark.parametrize(("name", "value", "words"), [("lower_qu", 0.25, "MN/m²"), ("thickness", None, "空欄")])
def test_a_bad_input_shows_its_reason_and_no_verdict(name, value, words):
    book = edited("thin_layer", **{name: value})
    assert values(book, "verdict") == ["判定不能"]
    assert words in book.read("'計算書 Summary'!A17")[0][0]
