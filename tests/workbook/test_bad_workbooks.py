"""A file that cannot be used gets one clear refusal, and nothing is written or harmed."""

import errno
import os
import random

import pytest

from tests.workbook.books import QD, SHEET, edited, make, parts, stored, with_rows, zipped
from xlpile import PileError
from xlpile.workbook import Book, package

GOOD = make({"A1": f"={QD}", "A2": "text", "B1:B2": "{=A1*2}"}, names={"qd": "=S!$A$1"})
COMPOUND = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(504)
BAD = {
    "xls": (COMPOUND + "Workbook".encode("utf-16-le"), "binary format"),
    "xlsb": (edited(GOOD, "_rels/.rels", "workbook.xml", "workbook.bin"), "binary format"),
    "encrypted": (COMPOUND + "EncryptedPackage".encode("utf-16-le"), "is encrypted"),
    "empty": (b"", "not an Excel workbook"),
    "csv": (b"depth,n\n1,5\n", "not an Excel workbook"),
    "another zip": (zipped({"mimetype": "opendocument"}), "not an Excel workbook"),
    "cut short": (GOOD[: len(GOOD) // 2], "is damaged"),
    "sheet missing": (zipped({name: part for name, part in parts(GOOD).items() if name != SHEET}), "sheet1.xml"),
    "types missing": (zipped({name: part for name, part in parts(GOOD).items() if name[0] != "["}), "Content_Types"),
    "malformed": (edited(GOOD, SHEET, "</sheetData>", ""), "sheet1.xml"),
    "no such string": (with_rows('<row r="1"><c r="A1" t="s"><v>9</v></c></row>'), "is damaged"),
    "no number": (with_rows('<row r="1"><c r="A1"><v>NaN</v></c></row>'), "is damaged"),
    "cell twice": (with_rows('<row r="1"><c r="A1"><v>1</v></c><c r="A1"><v>2</v></c></row>'), "is damaged"),
    "vast array": (with_rows('<row r="1"><c r="A1"><f t="array" ref="A1:XFD1048576">1</f></c></row>'), "2000000 cells"),
}


@pytest.mark.parametrize("command", ["calc", "check", "freeze"])
@pytest.mark.parametrize("kind", BAD)
def test_refusals(cli, tmp_path, command, kind):
    data, message = BAD[kind]
    (book := tmp_path / "in.xlsx").write_bytes(data)
    flag, output = ("--report", "out.html") if command == "check" else ("-o", "out.xlsx")
    status, out, err = cli(command, book, flag, tmp_path / output)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
    assert "in.xlsx" in err
    assert list(tmp_path.iterdir()) == [book]
    assert book.read_bytes() == data


@pytest.mark.parametrize("part", [SHEET, "xl/workbook.xml", "xl/sharedStrings.xml"])
def test_entities_are_never_loaded(tmp_path, part):
    (own := tmp_path / "entity.txt").write_text("loaded")
    with pytest.raises(PileError, match="DOCTYPE declaration"):
        Book.from_bytes(edited(GOOD, part, "?>", f'?><!DOCTYPE x [<!ENTITY e SYSTEM "{own.as_uri()}">]>'))


def test_a_zip_that_expands_past_the_limit(monkeypatch):
    monkeypatch.setattr(package, "LARGEST_EXPANDED_MB", 1)
    data = zipped(parts(GOOD) | {"padding": bytes(2_000_000)})
    with pytest.raises(PileError, match="limit of 1 MB"):
        Book.from_bytes(data)
    understated = data.replace((2_000_000).to_bytes(4, "little"), (10).to_bytes(4, "little"))
    with pytest.raises(PileError, match="is damaged"):
        Book.from_bytes(understated)


def test_damage_anywhere_is_refused_or_harmless():
    chance, contents, refused = random.Random(5), parts(GOOD), 0
    for trial in range(400):
        name = chance.choice([name for name in contents if "theme" not in name and "docProps" not in name])
        damaged = bytearray(GOOD if trial % 4 == 0 else contents[name])
        damaged[chance.randrange(len(damaged))] = chance.choice(b'09AZaz"<-. ')
        try:
            book = Book.from_bytes(bytes(damaged) if trial % 4 == 0 else zipped(contents | {name: bytes(damaged)}))
            book.recalculate()
            book.to_bytes()
        except PileError:
            refused += 1
    assert 100 < refused < 400


@pytest.fixture
def book(tmp_path):
    (path := tmp_path / "in.xlsx").write_bytes(GOOD)
    return path


@pytest.mark.parametrize("command", ["calc", "freeze"])
def test_a_workbook_that_is_open_in_excel(cli, book, command):
    book.with_name("~$in.xlsx").touch()
    status, _, err = cli(command, book, "-o", book.with_name("out.xlsx"))
    assert status == 2
    assert "is open in a spreadsheet program" in err


def test_an_open_workbook_can_be_checked_as_last_saved(cli, book):
    book.with_name("~$in.xlsx").touch()
    assert "as it was last saved" in cli("check", book)[1]


def test_a_full_disk_leaves_the_workbook_whole(cli, book, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    status, _, err = cli("calc", book, "-o", book, "--force")
    assert (status, book.read_bytes(), list(book.parent.iterdir())) == (2, GOOD, [book])
    assert "disk is full" in err


def test_only_calc_may_replace_its_input_and_only_when_forced(cli, book):
    assert "--force" in cli("calc", book, "-o", book)[2]
    assert "input file itself" in cli("freeze", book, "-o", book, "--force")[2]
    assert "input file itself" in cli("check", book, "--report", book, "--force")[2]
    assert book.read_bytes() == GOOD
    assert cli("calc", book, "-o", book, "--force")[0] == 0
    assert stored(book.read_bytes())["B2"] == 14400


def test_an_output_whose_extension_excel_would_refuse(cli, book):
    status, _, err = cli("calc", book, "-o", book.with_name("out.xlsm"))
    assert status == 2
    assert "with .xlsx" in err
