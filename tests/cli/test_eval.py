import pytest

QD = 'QD_PWRI("場所打ち杭", "砂れき", 45)'


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (QD, "7200"),
        (f"={QD}/3 - 2^2", "2396"),
        ("qd_pwri(場所打ち杭, 砂れき, N_CONVERTED(30, 20))", "7200"),
        ('FI_PWRI("driven", "clay", 10, )', "60"),
        ('QD_PWRI("driven", "sand", {30, 40; 50, 60})', "3900\t5200\n6500\t6500"),
    ],
)
def test_it_prints_the_number_and_nothing_else(cli, formula, printed):
    assert cli("eval", formula) == (0, printed + "\n", "")


def test_a_formula_error_gives_its_code_its_reason_and_status_1(cli):
    status, out, err = cli("eval", 'QD_PWRI("prebored", "clay", 45)')
    assert (status, out) == (1, "#N/A\n")
    assert "clay" in err
    assert "粘性土" in cli("--lang", "ja", "eval", 'QD_PWRI("prebored", "clay", 45)')[2]


@pytest.mark.parametrize(
    "formula", ["QD_PWRI(1,", "", "QD_PWR(1)", "A1", "RU_PWRI(driven, layers, spt, 1, 0, 9)", "1<2"]
)
def test_what_is_no_formula_of_ours_gives_one_line_and_status_2(cli, formula):
    status, out, err = cli("eval", formula)
    assert (status, out, err.count("\n")) == (2, "", 1)


def test_explain_shows_the_working_above_the_number(cli):
    status, out, _ = cli("eval", QD, "--explain")
    assert status == 0
    assert "MIN(160 × 45, 8000) = 7200 kN/m²" in out
    assert out.endswith("\n7200\n")


def test_a_hand_value_sets_the_status(cli):
    assert cli("eval", QD, "--hand", "7200")[0] == 0
    status, out, _ = cli("eval", QD, "--hand", "3300")
    assert (status, out[:9]) == (1, "NG [soil]")


def test_a_boring_supplies_the_tables(cli):
    # The example's tests at 2.3 m and 3.3 m have N of 5 and 7.
    assert cli("eval", "N_MEAN(layers, spt, 2.3, 3.3)", "--boring", "example")[1] == "6\n"


def test_explain_says_what_was_decided_in_reading_the_log(cli, tmp_path):
    (log := tmp_path / "log.csv").write_text("bottom,soil\n9,sand\n\ndepth,n\n1,30\n2,>50\n")
    out = cli("eval", "N_MEAN(layers, spt, 1, 2)", "--boring", log, "--explain")[1]
    assert out.endswith("\n40\n")
    assert '">50" were taken as N itself' in out


@pytest.mark.parametrize("n", ['"x"', '{30, "x"}'])
def test_explain_gives_the_reason_for_an_error_once(cli, n):
    _, out, err = cli("eval", f"QD_PWRI(driven, sand, {n})", "--explain")
    assert (out + err).count("is not a number") == 1


def test_the_language_follows_the_locale(cli, monkeypatch):
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert cli("eval", "QD_PWRI(")[2].startswith("エラー")
    assert cli("eval", "QD_PWRI(", "--lang", "en")[2].startswith("error")


@pytest.mark.parametrize("arguments", [("frobnicate",), ("eval",), ("eval", QD, "--nothing")])
def test_bad_usage_gives_status_2(cli, arguments):
    status, _, err = cli(*arguments)
    assert status == 2
    assert "--help" in err


def test_a_fault_of_ours_shows_no_traceback(cli, monkeypatch):
    monkeypatch.delenv("XLPILE_DEBUG")
    monkeypatch.setattr("xlpile.cli.eval.Expression", None)
    status, _, err = cli("eval", QD)
    assert (status, err.count("\n")) == (2, 1)
    assert "XLPILE_DEBUG" in err
