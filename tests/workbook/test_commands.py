"""`calc`, `check` and `freeze`, as a user runs them."""

from pathlib import Path

import pytest
from lxml import html

from tests.workbook.books import (
    QD,
    QD_VALUE,
    SHEET,
    by_libreoffice,
    edited,
    load,
    make,
    parts,
    put,
    recalculated,
    stored,
    with_links,
    zipped,
)
from xlpile import __version__

IN_MM = "=RA_LONGTERM(30,1200,10,8,100,6)"
CHECK = '=PILE_CHECK({},"QD_PWRI","場所打ち杭","砂れき",60)'
GROUND = {"F1": [["bottom", "soil", "n"], [3, "盛土", 3], [10, "sand", 10], [30, "gravel", 45]]}
WITH_NOTE = '=RU_PWRI("driven",F1:H4,,0.6,1,20)'


@pytest.fixture
def run(cli, tmp_path):
    """Runs a command on a workbook: `status, out, written = run("calc", data)`."""

    def run(command, data, *options):
        (book := tmp_path / "in.xlsx").write_bytes(data)
        output = tmp_path / ("report.html" if command == "check" else "out.xlsx")
        status, out, err = cli(command, book, "--report" if command == "check" else "-o", output, "--force", *options)
        assert (err, book.read_bytes()) == ("", data)
        return status, out, output.read_bytes()

    return run


def test_calc_reports_its_doubts_before_it_writes(run):
    cells = {"A1": f"={QD}", "A2": ("=1+1", 3), "A3": ("=MYMACRO()", 4), "A4": ("=A3", 4), "A5": ("=A4", 4)}
    status, out, saved = run("calc", make(cells))
    assert (status, stored(saved)) == (0, {"A1": QD_VALUE, "A2": 2, "A3": 4, "A4": 4, "A5": 4})
    assert out.index("S!A2: stored 3, recomputed 2") < out.index("S!A3: ") < out.index("S!A4:A5") < out.index("Wrote")


def test_calc_stores_an_error_and_says_why(run):
    status, out, saved = run("calc", make({"A1": (IN_MM, 1234)}), "--lang", "ja")
    assert (status, stored(saved)) == (1, {"A1": "#NUM!"})
    assert "[エラー] S!A1: #NUM!" in out
    assert "mm" in out


@pytest.mark.parametrize(
    ("content", "status", "line"),
    [
        ((f"={QD}", QD_VALUE), 0, "Errors 0, NG 0, stale 0, not checked 0, with notes 0"),
        ((f"={QD}", 7000), 1, "[stale] S!A1: stored 7000, recomputed 7200"),
        (f"={QD}", 1, "[stale] S!A1: stored nothing"),
        ((IN_MM, "#NUM!"), 1, "[error] S!A1: #NUM!"),
        ((f"=IFERROR({IN_MM[1:]},5)", 5), 0, "[note] S!A1: RA_LONGTERM fails, though"),
        ((f"=IF({QD}>1,NA())", "#N/A"), 0, "Errors 0"),
        ((f"=IFERROR({IN_MM[1:]},NA())", "#N/A"), 0, "[note] S!A1: RA_LONGTERM fails"),
        ((CHECK.format(9600), "NG"), 1, "[NG] S!A1: "),
        ((CHECK.format(8000), "OK"), 0, "NG 0"),
        ((f"={QD}*MYMACRO()", 1), 0, "[not checked] S!A1: xlpile does not compute the function MYMACRO"),
        ((f"={QD}*MYMACRO()", "#NAME?"), 1, "[error] S!A1: #NAME? is stored"),
    ],
)
def test_check(run, content, status, line):
    result, out, _ = run("check", make({"A1": content}))
    assert line in out
    assert result == status


def test_check_writes_nothing_and_a_note_does_not_fail_it(cli, tmp_path):
    value = f'=PILE_VALUE("qd","RU_PWRI",{WITH_NOTE.partition("(")[2]}'
    (book := tmp_path / "in.xlsx").write_bytes(recalculated(make(GROUND | {"A1": WITH_NOTE, "A2": value}))[0])
    status, out, _ = cli("check", book)
    assert (status, list(tmp_path.iterdir())) == (0, [book])
    assert "[note] S!A1:A2: " in out


def test_check_finds_a_stale_or_failing_cell_within_an_array(run):
    saved, _ = recalculated(make({"A1": [30, 40, "x"], "B1:B3": '{=QD_PWRI("場所打ち杭","砂れき",A1:A3)}'}))
    _, out, _ = run("check", edited(saved, SHEET, "<v>6400</v>", "<v>1</v>"))
    assert "[stale] S!B2: stored 1, recomputed 6400" in out
    assert "[error] S!B3: #VALUE!" in out


def test_the_report_has_each_working_once_and_users_text_as_text(run):
    cells = GROUND | {"A1": f"={QD}", "A2": f"={QD}/3", "A3": WITH_NOTE, "A4": '=QD_PWRI("<script>","sand",1)'}
    cells |= {"B1": [30, 60], "C1:C2": '{=QD_PWRI("場所打ち杭","砂れき",B1:B2)}'}
    page = html.fromstring(run("check", make(cells, sheet="<img src=x>"))[2].decode())
    text = page.text_content()
    assert [text.count(f"MIN(160 × {n}, 8000)") for n in (45, 30, 60)] == [1, 1, 1]
    assert all(each in text for each in ('Unknown method "<script>"', "'<img src=x>'!A1:A2", "盛土", __version__))
    assert page.xpath("//script | //img | //link | //*[@src]") == []
    assert {link[1:] for link in page.xpath("//@href")} == set(page.xpath("//@id"))


def formulas_of(data):
    cells = (cell for row in load(data, formulas=True)["S"].iter_rows() for cell in row if cell.data_type == "f")
    return {cell.coordinate: getattr(cell.value, "text", cell.value) for cell in cells}


def record_of(data, sheet="xlpile record"):
    return "\n".join(map(str, stored(data, sheet).values()))


def test_freeze_makes_ours_values_and_leaves_the_rest_live(run, tmp_path):
    cells = {"A1": (f"=[1]!{QD}", 1), "A2": "=A1/3", "B1": [30, 60], "C1": '~=QD_PWRI("場所打ち杭","砂れき",B1:B2)'}
    cells |= {
        "D1": "~=SUM(_xlfn.ANCHORARRAY(C1))",
        "D2": "=tip*2",
        "D3": "=LEN(D5)&ISTEXT(D5)*2",
        "A5:E5": "{" + CHECK.format(8000) + "}",
    }
    status, _, frozen = run("freeze", with_links(make(cells, names={"tip": f"=[1]!{QD}"}), "C:\\xlpile.xlam"))
    assert (status, formulas_of(frozen)) == (
        0,
        {"A2": "=A1/3", "D1": "=SUM($C$1:$C$2)", "D3": "=LEN(D5)&ISTEXT(D5)*2", "D5": '=""'},
    )
    assert load(frozen).defined_names["tip"].value == "7200"
    assert not any("xternal" in name or b"xternal" in part for name, part in parts(frozen).items())
    assert all(each in record_of(frozen) for each in (f"={QD}\n", "MIN(160 × 45, 8000)", __version__, "S!C1:C2"))

    # A program with no add-in computes the same values.
    values = stored(by_libreoffice(frozen, tmp_path))
    assert [values[cell] for cell in ("A1", "A2", "C2", "D1", "D2", "A5")] == [7200, 2400, 8000, 12800, 14400, "OK"]
    assert values["D3"] == "02"


def test_freeze_renumbers_the_links_that_stay(run):
    def rule(_, page):
        page.data_validation("C1", {"validate": "custom", "value": "=[2]Loads!A1>0"})

    cells = {"A1": f"=[1]!{QD}", "A2": ("='[2]Loads'!B2&\"[2]\"", "9[2]"), "A3": ("=[1]!NEWER()", 1)}
    data = with_links(make(cells, names={"load": "=[2]Loads!$B$2"}, more=rule), "xlpile.xlam", "loads.xlsx")
    linked_object = """<oleObjects><oleObject link="[2]!'item'" shapeId="1"/></oleObjects></worksheet>"""
    frozen = run("freeze", edited(data, SHEET, "</worksheet>", linked_object))[2]
    assert b"[1]!'item'" in parts(frozen)[SHEET]
    book = load(frozen, formulas=True)
    assert [link.file_link.Target for link in book._external_links] == ["loads.xlsx"]
    assert formulas_of(frozen) == {"A2": "='[1]Loads'!B2&\"[2]\"", "A3": "=NEWER()"}
    assert book.defined_names["load"].value == "[1]Loads!$B$2"
    assert b"<formula1>[1]Loads!A1" in parts(frozen)[SHEET]


def test_freeze_leaves_no_call_in_tables_shared_formulas_or_the_calculation_chain(run):
    def table(_, page):
        page.add_table("D1:D2", {"columns": [{"header": "qd", "formula": f"={QD}"}]})

    data = make({"A1": "=1", "A2": "=2"}, more=table)
    data = edited(data, SHEET, "<f>1</f>", f'<f t="shared" ref="A1:A2" si="0">{QD}</f>')
    data = edited(data, SHEET, "<f>2</f>", '<f t="shared" si="0"/>')
    chain = '<Relationship Id="c" Type="x/calcChain" Target="calcChain.xml"/></Relationships>'
    data = edited(data, "xl/_rels/workbook.xml.rels", "</Relationships>", chain)
    frozen = run("freeze", zipped(parts(data) | {"xl/calcChain.xml": "<calcChain/>"}))[2]
    assert stored(frozen) == {"A1": 7200, "A2": 7200, "D1": "qd", "D2": 7200}
    assert [name for name, part in parts(frozen).items() if b"QD_PWRI" in part or b"calcChain" in part] == [
        "xl/worksheets/sheet2.xml"
    ]


def test_freeze_says_what_is_unfit_to_submit(run):
    def rule(book, page):
        page.conditional_format(
            "B1", {"type": "formula", "criteria": f"={QD}>1", "format": book.add_format({"bold": 1})}
        )

    status, out, frozen = run("freeze", make({"A1": IN_MM, "A2": (f"={QD}*MYMACRO()", 5)}, more=rule))
    assert (status, stored(frozen), formulas_of(frozen)) == (1, {"A1": "#NUM!", "A2": 5}, {})
    assert "before you submit" in out
    assert "A conditional format or validation rule on S" in out
    assert "5 (as stored, not checked)" in record_of(frozen)


def test_the_record_takes_a_free_name_and_the_chosen_language(run):
    data = make({"A1": f"={QD}"}, more=lambda book, _: put(book.add_worksheet("xlpile 計算記録"), {"A1": "mine"}))
    frozen = run("freeze", data, "--lang", "ja")[2]
    assert stored(frozen, "xlpile 計算記録") == {"A1": "mine"}
    assert "先端抵抗力度" in record_of(frozen, "xlpile 計算記録 (2)")


def test_a_frozen_template_shows_the_same_in_a_program_with_no_add_in(run, tmp_path):
    status, _, frozen = run("freeze", (Path(__file__).parents[2] / "workbook_templates/highway.xlsx").read_bytes())
    assert status == 0
    ours, theirs = load(frozen), load(by_libreoffice(frozen, tmp_path))
    for sheet in ours.worksheets[:-1]:
        cells = [cell for row in sheet.iter_rows() for cell in row]
        pairs = [(cell.value, theirs[sheet.title][cell.coordinate].value) for cell in cells]
        expected, shown = zip(*(pair for pair in pairs if set(pair) != {None, ""}), strict=True)
        assert shown == pytest.approx(expected)


def test_check_finds_a_verdict_that_no_longer_follows_its_load(run):
    cells = {"A1": (f"={QD}", QD_VALUE), "A2": 9000, "A3": ('=IF(A2<=A1,"OK","NG")', "OK")}
    status, out, report = run("check", make(cells))
    assert (status, '[stale] S!A3: stored "OK", recomputed "NG"' in out, b"S!A3" in report) == (1, True, True)


def test_many_stale_dependants_share_a_line_but_the_verdict_is_shown(run):
    cells = {"A1": (f"={QD}", QD_VALUE), "B99": ('=IF(A1>9000,"OK","NG")', "OK")}
    _, out, _ = run("check", make(cells | {f"B{row}": (f"=A1+{row}", 1) for row in range(1, 61)}))
    assert (out.count("[stale]"), 'B99: stored "OK"' in out, "stale 61" in out) == (21, True, True)


def test_what_follows_the_clock_is_never_stale(run):
    cells = {"A1": (f"={QD}", QD_VALUE), "A2": ("=TODAY()", 45_000), "A3": ("=A2&A1", "old"), "A4": ("=SUM(A1:A2)", 1)}
    assert run("check", make(cells))[0] == 0


def test_a_report_is_named_as_html(cli, tmp_path):
    (book := tmp_path / "in.xlsx").write_bytes(make({}))
    status, _, err = cli("check", book, "--report", tmp_path / "report.pdf")
    assert (status, ".html" in err, list(tmp_path.iterdir())) == (2, True, [book])


def test_freeze_never_leaves_a_blank_for_a_formula_that_has_no_value(run):
    status, _, frozen = run("freeze", make({"A1": '=QD_PWRI("場所打ち杭","砂れき",THEIRS())'}))
    assert (status, stored(frozen)) == (1, {"A1": "#N/A"})


def test_a_name_that_chooses_a_union_has_no_one_value_to_freeze(run):
    frozen = run("freeze", make({"A1": 1, "C1": 2}, names={"both": f"=IF({QD}>0,(S!$A$1,S!$C$1),S!$A$1)"}))[2]
    assert load(frozen).defined_names["both"].value == "#N/A"


def test_a_table_column_without_brackets_of_its_own(run):
    def table(_, page):
        columns = [{"header": "N値"}, {"header": "qd", "formula": '=QD_PWRI("場所打ち杭","砂れき",[@N値])'}]
        page.add_table("A1:B2", {"name": "杭", "data": [[45]], "columns": columns})

    _, _, saved = run("calc", make({"D2": "=SUM(杭[[#This Row],N値])"}, more=table))
    assert (stored(saved)["B2"], stored(saved)["D2"]) == (QD_VALUE, 45)
