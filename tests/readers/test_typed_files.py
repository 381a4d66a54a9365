"""CSV, TSV, xlsx and xls files as spreadsheets save them."""

import datetime
import io
import shutil
import subprocess

import openpyxl
import pytest

from tests.readers.logs import column, drive, log, said, saved
from tests.support import refusal
from xlpile import read_boring

LAYERS = [["下端深度", "土質名"], [2.5, "ｼﾙﾄ"], [12.5, "砂礫"]]
TESTS = [["深度", "N値"], [1.3, 3], [5.3, "50/12"]]
STACKED = [["地層表"], *LAYERS, [], ["標準貫入試験"], *TESTS]


def text(rows, delimiter=",", ending="\r\n"):
    return "".join(delimiter.join(map(str, row)) + ending for row in rows)


def xlsx(hidden=(), merged=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
        for cells in merged:
            sheet.merge_cells(cells)
    book.save(data := io.BytesIO())
    return data.getvalue()


def is_the_ground(boring):
    layers = [(row[0], row[2]) for row in boring.layer_rows()[1:]]
    tests = [row[:2] for row in boring.spt_rows()[1:]]
    return (layers, tests) == ([(2.5, "clay"), (12.5, "gravel")], [[1.3, 3], [5.3, 125]])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("delimiter", [",", "\t", ";"])
def test_text_files(read, encoding, delimiter):
    assert is_the_ground(read(text(STACKED, delimiter).encode(encoding)))


FILES = {
    "LF": text(STACKED, ending="\n"),
    "CR": text(STACKED, ending="\r"),
    "stated delimiter": "sep=;\r\n" + text(STACKED, ";"),
    "decimal commas": text(STACKED, ";").replace(".", ","),
    "quoted": text([[f'"{cell}"' for cell in row] for row in STACKED]),
    "kept as text": text(STACKED).replace("50/12", '="50/12"'),
    "tests first": text([*TESTS, *LAYERS]),
    "side by side": text([[*left, "", *right] for left, right in zip(LAYERS, TESTS, strict=True)]),
    "xlsx, one sheet": xlsx(log=[[], *([None, *row] for row in STACKED)]),
    "xlsx, a sheet each": xlsx(cover=[["○○橋"]], tests=TESTS, layers=LAYERS),
    "xlsx, a hidden copy": xlsx(log=STACKED, old=STACKED, hidden=["old"]),
}


@pytest.mark.parametrize("form", FILES)
def test_each_form_of_file(read, form):
    assert is_the_ground(read(FILES[form]))


def test_tests_in_a_file_of_their_own(read):
    assert is_the_ground(read(text(LAYERS), spt=xlsx(tests=TESTS)))
    replaced = read(log(drive(1, 9, 30)), spt=text(TESTS))
    assert column(replaced.spt_rows(), "n") == [3, 125]
    assert "were replaced" in said(replaced)


# A heading, a soil name and fi = 0 are each merged down. So is the whole last layer, over two rows.
MERGED = xlsx(
    log=[
        [],
        [None, "層厚", "土質名", "fi", "qu"],
        [None, "(m)"],
        [None, 2, "シルト", 0, 40],
        [None, 3],
        [None, 4, "砂", 50],
    ],
    merged=["C2:C3", "C4:C5", "D4:D5", "B6:B7", "C6:C7", "D6:D7"],
)


def has_the_merged_values(boring):
    columns = [column(boring.layer_rows(), key) for key in ("bottom", "class", "fi", "qu")]
    return columns == [[2, 5, 9], ["clay", "clay", "sand"], [0, 0, 50], [40, None, None]]


def test_a_cell_merged_down_holds_for_each_layer_or_test_that_it_spans(read):
    assert has_the_merged_values(read(MERGED))
    tests = xlsx(tests=[TESTS[0], [1.3, "自沈"], [2.3], [3.3, 4]], merged=["B2:B3"])
    assert column(read(text(LAYERS), spt=tests).spt_rows(), "n") == [0, 0, 4]


def test_a_merged_thickness_is_not_counted_twice(read):
    book = xlsx(log=[["層厚", "土質名"], [2, "シルト"], [None, "砂"]], merged=["A2:A3"])
    assert 'row 3, column "層厚"' in refusal(read, book)[1]


def with_n(cell):
    return [*LAYERS, [], TESTS[0], [1.3, cell]]


REFUSED = {
    "turned into a date": xlsx(log=with_n(datetime.date(1950, 12, 1))),
    "error #N/A": xlsx(log=with_n("#N/A")),
    "error #DIV/0!": text(with_n("#DIV/0!")),
    "no stored result": xlsx(log=with_n("=1+2")),
    'sheet "tests": SPT table, row 2': xlsx(layers=LAYERS, tests=[TESTS[0], [1.3, "x"]]),
    "more than one layer table": xlsx(first=LAYERS, second=LAYERS),
    "no readable xlsx": xlsx(log=STACKED)[:-200],
    "has a password": b"\xd0\xcf\x11\xe0" + bytes(600),
    "--spt": text(TESTS),
    "decimals or thousands": "bottom;soil\n1,150;砂\n",
    "do not pair up": 'bottom,soil,n\n1,砂,3\n2,",4\n3,",5\n',
    "line 3 holds a character": text(LAYERS[:2]).encode("cp932") + b"5,\x81\x20\r\n",
}


@pytest.mark.parametrize("reason", REFUSED)
def test_refusals(read, reason):
    assert reason in refusal(read, REFUSED[reason])[1]


def test_xls_as_libreoffice_saves_it(tmp_path):
    office = shutil.which("soffice")
    if not office:
        pytest.skip("LibreOffice, which writes the xls files, is absent")
    books = {"good": STACKED, "error": with_n("=1/0"), "date": with_n(datetime.date(1950, 12, 1))}
    paths = [saved(tmp_path, xlsx(log=rows), f"{name}.xlsx") for name, rows in books.items()]
    paths.append(saved(tmp_path, MERGED, "merged.xlsx"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "xls", "--outdir", tmp_path, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    assert is_the_ground(read_boring(tmp_path / "good.xls"))
    assert has_the_merged_values(read_boring(tmp_path / "merged.xls"))
    assert refusal(read_boring, tmp_path / "error.xls")[0] == "#DIV/0!"
    assert "turned into a date" in refusal(read_boring, tmp_path / "date.xls")[1]
