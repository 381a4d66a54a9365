"""`xlpile fill` and `xlpile new`, on the highway template."""

import re
import zipfile
from math import pi

import openpyxl
import pytest
import xlsxwriter
from openpyxl.worksheet.formula import ArrayFormula

import xlpile as x
from tests.templates.sheets import printed, says
from xlpile.cells import CellError
from xlpile.templates.catalogue import built_file
from xlpile.workbook import Book

PILE = {"method": "場所打ち杭", "diameter": 1, "head_depth": 2, "tip_depth": 22}
LAYERS = "下端深度,土質名,N値,qu\n8,砂,10,\n20,粘土,20,160\n30,砂礫,45,\n"
RUP, RUF = 7200 * pi / 4, pi * (6 * 50 + 12 * 80 + 120)


@pytest.fixture
def fill(cli, tmp_path):
    """Returns the status, all that was printed, and the workbook if one was written."""

    def run(*more, source="highway", log=LAYERS, **changes):
        output = tmp_path / "out.xlsx"
        output.unlink(missing_ok=True)
        if isinstance(log, str):
            (tmp_path / "log.csv").write_text(log, encoding="utf-8")
            log = tmp_path / "log.csv"
        settings = [f"--set={name}={value}" for name, value in (PILE | changes).items() if value is not None]
        status, out, err = cli("fill", source, *(["--boring", log] if log else []), *settings, *more, "-o", output)
        return status, out + err, Book.open(output) if output.exists() else None

    return run


def value(book, name):
    return book.read(name)[0][0]


def test_the_pile_that_was_calculated_separately(fill, shared):
    log = shared / "borings/xml/fk_18000103101301603_BED0001.XML"
    status, out, book = fill(log=log, diameter=1.2, tip_depth=30, axial_stiffness="3.0e7")
    assert status == 0
    assert all(figure in out for figure in ("49.4", "8,934 kN", "10,070 kN", "355,429 kN/m", "no shaft resistance"))
    assert (value(book, "result_ru"), value(book, "result_kv")) == pytest.approx((10_070, 355_429), abs=0.6)


def test_a_whole_calculation_worked_by_hand(fill):
    weights = {"pile_weight": 230, "soil_weight": 130, "pull_load": 1100, "pull_safety_factor": 6}
    _, _, book = fill(load=3300, axial_stiffness=2e7, **weights)
    ruf_h24 = pi * (6 * 50 + 12 * 80 + 200)
    expected = {
        "result_ru": RUP + RUF,
        "result_ra": (RUP + RUF) / 3,
        "result_ru_h24": 750 * pi + ruf_h24,
        "result_ra_h24": (750 * pi + ruf_h24 - 130) / 3 + 130 - 230,
        "result_kv_h24": (0.031 * 20 - 0.15) * 2e7 / 20,
    }
    assert {name: value(book, name) for name in expected} == pytest.approx(expected)
    assert (value(book, "result_verdict"), value(book, "result_verdict_h24")) == ("OK", "NG")
    pull = [row for row in printed(book, "Summary") if row and "引抜き" in str(row[0])][-2:]
    assert (pull[0][3], pull[1][2]) == (pytest.approx(ruf_h24 / 6 + 230), "NG")
    assert ["計", 20, 1380, 1460] in printed(book, "Shaft")
    assert [row[1:3] for row in printed(book, "Tables") if "砂れき" in row and "●" in row] == [
        ["砂れき", "5,000 (50 ≤ N の良質な砂れき層)"]
    ]
    assert [22, pytest.approx(RUP + RUF)] in [row[:2] for row in printed(book, "Depths")]


def test_nothing_of_the_example_is_left(fill):
    _, out, book = fill()
    assert [value(book, name) for name in ("project", "mark", "load", "axial_stiffness", "pile_weight")] == [None] * 5
    assert book.read("spt")[1] == [None] * 3
    assert value(book, "result_verdict") != "OK"
    assert "safety_factor = 3" in out
    assert says(book, "既定値。")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"diameter": 1200}, "looks like mm"),
        ({"tip_depth": 31}, "below the log"),
        ({"method": "深礎"}, "プレボーリング"),
        ({"log": "Dear Sir,\nthis is no log.\n"}, "log.csv"),
        ({"log": None}, "--boring"),
        ({"diameter": None}, "--set diameter="),
        ({"diameter": "1,2"}, "1,2"),
        ({"diamter": 1}, "diameter"),
        ({"source": "hiway"}, "highway"),
        ({"log": "bottom,soil,n\n" + "".join(f"{z},砂,10\n" for z in range(1, 102))}, "100 rows, not 101"),
    ],
)
def test_bad_input_gives_one_message_and_no_file(fill, changes, words):
    status, out, book = fill(**changes)
    assert (status, book, out.count("\n")) == (2, None, 1)
    assert words in out


def test_a_side_result_that_fails_shows_its_reason_and_the_file_is_written(fill):
    status, out, book = fill(method="vibro", axial_stiffness=2e6, load=100)
    assert status == 0
    assert (value(book, "result_kv"), value(book, "result_ru_h24")) == (CellError("#N/A"), CellError("#VALUE!"))
    assert value(book, "result_verdict_h24") == "判定不能"
    for words in ("lb_over_d", "KV_H24"):
        assert words in out
        assert any(words in str(row) for row in printed(book, "Summary")[20:36])


def test_a_friction_pile_takes_the_h24_spring(fill):
    _, _, book = fill(method="打撃", head_depth=0, tip_depth=4, axial_stiffness=2e6, lb_over_d=1)
    assert value(book, "result_kv") == pytest.approx((0.014 * 4 + 0.72) * 2e6 / 4)


def test_a_full_ground_sheet_is_computed_and_printed_whole(fill, tmp_path):
    (tmp_path / "spt.csv").write_text("depth,n\n" + "".join(f"{i / 4},10\n" for i in range(1, 301)))
    log = "bottom,soil\n" + "".join(f"{i * 0.75},sand\n" for i in range(1, 101))
    _, _, book = fill("--spt", tmp_path / "spt.csv", log=log, head_depth=0, tip_depth=75)
    assert value(book, "result_ru") == pytest.approx(pi * 75 * 50)
    sheet = next(
        each for each in openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True) if "Shaft" in each.title
    )
    assert sheet.cell(int(sheet.print_area.rpartition("$")[2]), 1).value == "計"


def test_users_text_stays_text(fill, tmp_path):
    _, _, book = fill(log="bottom,soil,class,n\n30,=1+1,sand,10\n", project="=cmd|' /C calc'!A0", mark="<&>")
    assert (book.read("layers")[1][1], value(book, "project"), value(book, "mark")) == (
        "=1+1",
        "=cmd|' /C calc'!A0",
        "<&>",
    )
    assert value(book, "result_ru") == pytest.approx(pi * 20 * 50)
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        assert not any(re.search(rb"<f[^>]*>(cmd|1\+1)", archive.read(part)) for part in archive.namelist())


def test_a_filled_workbook_keeps_what_is_not_given_again(fill, tmp_path):
    fill(diameter=1.2, load=3200)
    first = (tmp_path / "out.xlsx").rename(tmp_path / "first.xlsx")
    _, out, book = fill(source=first, log=None, method=None, diameter=None, head_depth=None, tip_depth=24)
    assert value(book, "load") == 3200
    assert value(book, "result_ru") == pytest.approx(7200 * pi * 0.36 + pi * 1.2 * (1260 + 120 * 2.8))
    assert "diameter = 1.2" in out


def test_a_copy_keeps_the_firms_own_values_but_not_the_examples(fill, tmp_path):
    copy = Book.open(built_file("highway"))
    copy.write("author", [["構造部"]])
    (tmp_path / "ours.xlsx").write_bytes(copy.to_bytes())
    _, _, book = fill(source=tmp_path / "ours.xlsx")
    assert (value(book, "author"), value(book, "load")) == ("構造部", None)
    assert fill(source=tmp_path / "ours.xlsx", log=None)[0] == 2


def own_workbook(path, header, formula="=RU_PWRI(method,layers,,diameter,head_depth,tip_depth)", cells=(), names=()):
    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet("検討")
        for row, name in enumerate((*PILE, "result_ru"), 3):
            workbook.define_name(name, f"=検討!$B${row}")
        sheet.write_formula("B7", formula, None, 999)
        sheet.write_row("D2", header)
        sheet.write("H3", "ours")
        for where, content in dict(cells).items():
            sheet.write(where, content)
        for name, text in ({"layers": "=検討!$D$2:$H$9"} | dict(names)).items():
            workbook.define_name(name, text)
    return path


def test_a_workbook_made_from_nothing_is_filled_under_its_own_headings(fill, tmp_path):
    header = ["土質名", "層厚 (cm)", "粘着力 (MN/m2)", "N値", "メモ"]
    _, _, book = fill(source=own_workbook(tmp_path / "own.xlsx", header))
    assert book.read("layers")[1:3] == [["砂", 800, None, 10, "ours"], ["粘土", 1200, 0.08, 20, None]]
    assert value(book, "result_ru") == pytest.approx(RUP + RUF)


def test_values_that_would_be_lost_or_stale_are_refused(fill, tmp_path):
    status, out, _ = fill(source=own_workbook(tmp_path / "no_qu.xlsx", ["土質名", "下端深度", "N値"]))
    assert (status, "no column for qu" in out) == (2, True)
    foreign = own_workbook(tmp_path / "foreign.xlsx", ["土質名", "下端深度", "N値", "qu"], "=THEIRS(diameter)")
    status, out, _ = fill(source=foreign)
    assert (status, "THEIRS" in out) == (2, True)


HEADER = ["土質名", "下端深度", "N値", "qu"]


@pytest.mark.parametrize("template", ["highway", "certified"])
def test_a_frozen_workbook_is_refused(fill, cli, tmp_path, template):
    cli("freeze", built_file(template), "-o", tmp_path / "frozen.xlsx")
    bulb = {"method": None, "root_top": 20} if template == "certified" else {}
    status, out, book = fill(source=tmp_path / "frozen.xlsx", **bulb)
    assert (status, book, "freeze" in out) == (2, None, True)


def test_a_pasted_value_never_passes_for_a_result(fill, tmp_path):
    status, out, _ = fill(source=own_workbook(tmp_path / "main.xlsx", HEADER, cells={"B7": 999}))
    assert (status, "B7" in out, "no formula" in out) == (2, True, True)
    side = own_workbook(tmp_path / "side.xlsx", HEADER, cells={"B8": 777}, names={"result_kv": "=検討!$B$8"})
    status, out, _ = fill(source=side)
    assert (status, "777" in out, "no formula" in out) == (0, False, True)


def test_a_result_within_an_array_that_is_kept_is_refused(fill, tmp_path):
    path = own_workbook(tmp_path / "own.xlsx", HEADER)
    workbook = openpyxl.load_workbook(path)
    workbook.active["A7"], workbook.active["B7"] = ArrayFormula("A7:B7", "=THEIRS(diameter)"), 999
    workbook.save(path)
    status, out, _ = fill(source=path)
    assert (status, "THEIRS" in out) == (2, True)


def test_an_input_that_is_a_formula_stays_and_is_listed_with_its_new_value(fill, tmp_path):
    own = own_workbook(tmp_path / "own.xlsx", HEADER, cells={"B6": "=head_depth+20"})
    _, out, book = fill(source=own, tip_depth=None)
    assert value(book, "result_ru") == pytest.approx(RUP + RUF)
    assert "formula stands: tip_depth = 22" in out


def test_a_value_that_is_taken_for_the_examples_is_named(fill, tmp_path):
    status, out, _ = fill(source=own_workbook(tmp_path / "own.xlsx", HEADER, cells={"B5": 2}), head_depth=None)
    assert (status, "workbook's 2 is also the example's" in out) == (2, True)


def test_formulas_that_are_written_over_are_listed(fill, tmp_path):
    own = own_workbook(tmp_path / "own.xlsx", HEADER, cells={"B6": "=head_depth+9", "G3": "=25*F3", "G4": "=25*F4"})
    assert re.search(r"gave way.*B6.*G3:G4|gave way.*G3:G4.*B6", fill(source=own)[1])


def test_a_line_of_units_under_the_headings_stays_and_counts(fill, tmp_path):
    own = own_workbook(tmp_path / "own.xlsx", HEADER, cells={"E3": "(cm)", "G3": "(kN/m2)", "H3": ""})
    _, _, book = fill(source=own)
    assert book.read("検討!D3:G4") == [[None, "(cm)", None, "(kN/m2)"], ["砂", 800, 10, None]]
    assert value(book, "result_ru") == pytest.approx(RUP + RUF)


def test_an_empty_range_is_given_headings(fill, tmp_path):
    own = own_workbook(tmp_path / "own.xlsx", [], names={"layers": "=検討!$J$2:$M$9"})
    assert value(fill(source=own)[2], "result_ru") == pytest.approx(RUP + RUF)


@pytest.mark.parametrize(
    ("names", "words"),
    [
        ({"spt": "=OFFSET(検討!$J$2,0,0,9,2)"}, "name spt as a fixed range"),
        ({"layers": "=検討!$D$2:$H$2"}, "name layers as a fixed range"),
        ({"layers": "=検討!$D$3:$H$9"}, "table layers ("),
    ],
)
def test_a_table_that_cannot_be_written_is_refused(fill, tmp_path, names, words):
    status, out, _ = fill(source=own_workbook(tmp_path / "own.xlsx", HEADER, names=names))
    assert (status, words in out) == (2, True)


def test_a_workbook_that_is_open_in_excel_is_refused(fill, tmp_path):
    (tmp_path / "~$own.xlsx").touch()
    status, out, _ = fill(source=own_workbook(tmp_path / "own.xlsx", HEADER))
    assert (status, "~$own.xlsx" in out) == (2, True)


def test_the_notes_on_a_table_last_as_long_as_it_does(cli, tmp_path):
    def notes_after(source, table, text, *more):
        (file := tmp_path / "table.csv").write_text(text, encoding="utf-8")
        assert cli("fill", source, f"--table={table}={file}", *more, "-o", book, "--force")[0] == 0
        return [note for (note,) in Book.open(book).read("xlpile_fill_notes") if note]

    book, steps = tmp_path / "book.xlsx", ((0, 0), (1000, 3), (2000, 7), (3000, 14), (4000, 28), (5000, 70))
    in_mm = "load,settlement (mm)\n" + "".join(f"{p},{s}\n" for p, s in steps)
    in_m = "load,settlement\n" + "".join(f"{p},{s / 1000}\n" for p, s in steps)
    assert len(notes_after("load_test", "load_steps", in_mm, "--set=diameter=0.6")) == 1
    assert notes_after(book, "load_steps", in_m) == []

    log = "bottom (cm),soil,n,qu,settling\n2000,clay,2,40,yes\n3000,sand,50,,no\n"
    pile = ("--set=diameter=0.6", "--set=head_depth=0", "--set=tip_depth=22")
    on_log = notes_after("negative_friction", "layers", log, *pile)
    assert notes_after(book, "piles", "x (mm),y\n0,0\n2000,0\n")[:-1] == on_log != []


def test_a_newer_format_is_refused(fill, tmp_path):
    copy = Book.open(built_file("highway"))
    copy.write("xlpile_format", [[2]])
    (tmp_path / "newer.xlsx").write_bytes(copy.to_bytes())
    assert "Upgrade" in fill(source=tmp_path / "newer.xlsx")[1]


def test_the_soil_test_summary_gives_qu(fill, shared):
    summary = sorted(shared.glob("borings/**/*STB*"))
    logs = {path: shared / "borings/xml" / path.name.replace("STB", "BED") for path in summary}
    boring, log, summary = next(
        (boring, log, path)
        for path, log in logs.items()
        if log.exists() and (boring := x.read_boring(log, soil_tests=path)).layers["qu"].notna().any()
    )
    _, _, book = fill("--soil-tests", summary, log=log, options="support=friction", tip_depth=8)
    assert [row[4] for row in book.read("layers")[1:] if row[4]] == boring.layers["qu"].dropna().tolist()


def test_an_existing_file_is_replaced_only_with_force(cli, tmp_path):
    (output := tmp_path / "mine.xlsx").write_text("mine")
    assert cli("new", "highway", "-o", output)[0] == 2
    assert output.read_text() == "mine"
    assert cli("new", "highway", "-o", output, "--force")[0] == 0
    assert output.read_bytes() == built_file("highway").read_bytes()
    assert cli("new", "highway", "-o", tmp_path / "mine.xlsm")[0] == 2
