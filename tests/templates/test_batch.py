import math
from math import pi

import openpyxl
import pytest

import xlpile as x
from tests.support import refusal
from xlpile.templates.batch import piles
from xlpile.workbook import Book

HEADER = "杭符号,ボーリング,工法,杭径 (mm),杭頭深度,先端深度,荷重 (kN),軸剛性,根固め部上端"
GOOD = "P1,logs\\a.csv,場所打ち杭,1000,2,22,3300,,"
RU = 7200 * pi / 4 + pi * (6 * 50 + 12 * 80 + 120)


@pytest.fixture
def schedule(tmp_path):
    (tmp_path / "logs").mkdir()
    (tmp_path / "logs/a.csv").write_text("bottom,soil,n,qu\n8,sand,10,\n20,clay,20,160\n30,gravel,45,\n")

    def write(*rows):
        (path := tmp_path / "piles.csv").write_text("\n".join(["杭リスト", HEADER, *rows]), encoding="cp932")
        return path

    return write


def test_capacity_spring_ratio_and_verdict(schedule):
    frame = x.batch(
        schedule(
            GOOD,
            "P2,〃,〃,1000,2,22,3400,,",
            "P3,logs/a.csv,打撃,500,0,4,,2000000,",
            "P4,logs/a.csv,プレボーリング,600,2,22,100,,",
            "P5,logs/a.csv,認定工法,600,0,12,900,,10",
        )
    ).set_index("mark")
    assert frame["verdict"].tolist() == ["OK", "NG", "", "OK", "OK"]
    assert frame.loc["P1", ["row", "ru", "ra", "ratio"]].tolist() == pytest.approx([3, RU, RU / 3, 9900 / RU])
    # Table 3.5.3 gives cast-in-place concrete 2.7e4 N/mm².
    assert frame.loc["P1", "kv"] == pytest.approx(x.kv_pwri("場所打ち杭", 20, 2.7e7 * pi / 4, 1, 45, 1800 * pi, RU))
    assert "3.5.3" in frame.loc["P1", "notes"]
    assert frame.loc["P3", "kv"] == pytest.approx((0.014 * 8 + 0.72) * 2e6 / 4)
    assert math.isnan(frame.loc["P4", "kv"])
    assert "axial_stiffness" in frame.loc["P4", "notes"]
    assert frame.loc["P5", "ra"] == pytest.approx(pi * (350 * 20 * 0.09 + 0.6 * (62 * 8 + 128 * 2)) / 3)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("X,logs/none.csv,場所打ち杭,1000,2,22,1,,", "none.csv"),
        ("X,logs/a.csv,深礎,1000,2,22,1,,", "深礎"),
        ("X,logs/a.csv,場所打ち杭,1000,2,31,1,,", "below the log"),
        ("X,logs/a.csv,場所打ち杭,1000,,22,1,,", "杭頭深度"),
        ("X,logs/a.csv,場所打ち杭,1000,2,22,未定,,", "未定"),
        ("X,logs/a.csv,場所打ち杭,1000,2,22,-500,,", "load"),
        ("X,logs/a.csv,場所打ち杭,1,000,2,22,1,1,1", "comma"),
        ("X,logs/a.csv,場所打ち杭,1000,2,22,1,,20", "root_top"),
        ("X,logs/a.csv,認定工法,600,0,12,1,,", "root_top"),
    ],
)
def test_a_bad_row_is_reported_in_its_place_and_the_others_go_on(schedule, row, words):
    frame = x.batch(schedule(GOOD, row, GOOD))
    assert frame["verdict"].tolist() == ["OK", "ERROR", "OK"]
    assert words in frame["error"][1]
    assert math.isnan(frame["ra"][1])


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("3300", "#N/A", "holds the error #N/A"),
        ("logs\\a.csv", "#REF!", "holds the error #REF!"),
        ("3300", "=3000+300", "no stored result"),
    ],
)
def test_an_error_value_in_a_workbook_spoils_only_its_row(schedule, tmp_path, old, new, words):
    workbook = openpyxl.Workbook()
    for row in (HEADER, GOOD, GOOD.replace(old, new)):
        workbook.active.append(row.split(","))
    workbook.create_sheet("表紙", 0)["A1"] = "杭リスト"
    workbook.save(tmp_path / "piles.xlsx")
    frame = x.batch(tmp_path / "piles.xlsx")
    assert frame["verdict"].tolist() == ["OK", "ERROR"]
    assert words in frame["error"][1]


def test_an_error_in_place_of_a_heading_is_refused_since_its_column_may_matter(schedule, tmp_path):
    (path := tmp_path / "broken.csv").write_text(f"{HEADER},#REF!\n{GOOD},6\n", encoding="utf-8")
    assert refusal(x.batch, path)[0] == "#REF!"


def test_a_cell_merged_down_holds_for_each_pile_that_it_spans(schedule, tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active.append(["mark", "boring", "method", "diameter", "head", "tip", "load", "safety_factor"])
    for mark in ("P1", "P2", "P3"):
        workbook.active.append([mark, "logs/a.csv", "場所打ち杭", 1, 2, 22, 3000, 4 if mark == "P1" else None])
    for cells in ("B2:B4", "G2:G4", "H2:H3"):
        workbook.active.merge_cells(cells)
    workbook.save(tmp_path / "piles.xlsx")
    frame = x.batch(tmp_path / "piles.xlsx")
    assert frame["ra"].tolist() == pytest.approx([RU / 4, RU / 4, RU / 3])
    assert frame["verdict"].tolist() == ["NG", "NG", "OK"]


def test_each_log_is_read_once(schedule, monkeypatch):
    read = []
    monkeypatch.setattr(piles, "read_boring", lambda path, **more: read.append(path.name) or x.read_boring(path))
    missing = GOOD.replace("a.csv", "b.csv")
    x.batch(schedule(GOOD, missing, GOOD.replace("\\", "/./"), missing))
    assert read == ["a.csv", "b.csv"]


def test_the_command_writes_the_comparison_and_a_workbook_for_each_pile(schedule, cli, tmp_path):
    path = schedule(
        GOOD.replace("P1", "=../P1"), "P2,logs/a.csv,深礎,1000,2,22,1,,", "P5,logs/a.csv,認定工法,600,0,12,900,,10"
    )
    status, out, _ = cli("batch", path, "-o", tmp_path / "out.xlsx", "--books", tmp_path / "books")
    assert status == 1
    assert "row 4, P2" in out
    first, second, _ = openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows(min_row=4)
    assert (first[1].value, first[1].data_type, first[10].value) == ("=../P1", "s", pytest.approx(RU))
    assert "深礎" in second[-1].value
    highway, certified = (Book.open(each) for each in sorted((tmp_path / "books").iterdir()))
    frame = x.batch(path)
    for book, name, row, column in (
        (highway, "result_ru", 0, "ru"),
        (highway, "result_kv", 0, "kv"),
        (certified, "result_ra_long", 2, "ra"),
    ):
        assert book.read(name) == [[pytest.approx(frame[column][row], rel=1e-12)]]


def test_all_ok_is_status_0_and_a_file_that_is_no_schedule_is_status_2(schedule, cli, tmp_path):
    assert cli("batch", schedule(GOOD), "-o", tmp_path / "out.xlsx")[0] == 0
    status, _, err = cli("batch", tmp_path / "logs/a.csv", "-o", tmp_path / "none.xlsx")
    assert (status, (tmp_path / "none.xlsx").exists()) == (2, False)
    assert "a.csv" in err


def test_what_changes_a_result_is_shown_in_its_row(schedule, tmp_path):
    (path := tmp_path / "short.csv").write_text(
        "mark,boring,method,diameter,head,tip,root_top,term\nP5,logs/a.csv,certified,0.6,0,12,10,short\n"
    )
    assert "term = short, root_top = 10" in x.batch(path)["notes"][0]


def test_a_load_copied_from_ra_to_15_digits_is_ok_as_in_a_workbook(schedule):
    rows = [GOOD.replace(",22,", f",{22 + step / 10},") for step in range(10)]
    capacities = x.batch(schedule(*rows))["ra"]
    assert any(float(f"{ra:.15g}") > ra for ra in capacities)
    loaded = [row.replace("3300", f"{ra:.15g}") for row, ra in zip(rows, capacities, strict=True)]
    assert set(x.batch(schedule(*loaded))["verdict"]) == {"OK"}


def test_markup_stays_text_and_a_note_on_the_schedule_is_made_once(schedule, cli, tmp_path):
    path = schedule(GOOD.replace("P1", "<r>&</r>"), GOOD)
    _, out, _ = cli("batch", path, "-o", tmp_path / "out.xlsx")
    cells = [str(cell) for row in openpyxl.load_workbook(tmp_path / "out.xlsx").active.values for cell in row]
    assert "<r>&</r>" in map(str.strip, cells)
    assert ("".join(cells).count("(mm)"), out.count("(mm)"), len(x.batch(path).attrs["notes"])) == (1, 1, 1)


def test_a_word_longer_than_its_column_gets_a_taller_row(schedule, cli, tmp_path):
    blank_head = GOOD.replace(",2,", ",,")
    cli("batch", schedule(blank_head, blank_head.replace("P1", "A1_abutment_12")), "-o", tmp_path / "out.xlsx")
    rows = openpyxl.load_workbook(tmp_path / "out.xlsx").active.row_dimensions
    # A line of 8-point text takes more than 10 points.
    assert rows[4].height < 2 * 10 < rows[5].height


def test_a_workbook_left_from_an_earlier_run_is_pointed_out(schedule, cli, tmp_path):
    (books := tmp_path / "books").mkdir()
    for name in ("0003_P1.xlsx", "mine.xlsx"):
        (books / name).write_text("old")
    _, out, _ = cli("batch", schedule(GOOD.replace(",22,", ",99,")), "-o", tmp_path / "out.xlsx", "--books", books)
    assert ("0003_P1.xlsx" in out, "mine" in out, len(list(books.iterdir()))) == (True, False, 2)
