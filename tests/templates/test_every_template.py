"""What holds for each template."""

import io
import re
import zipfile

import openpyxl
import pytest

from xlpile.cells import CellError
from xlpile.readers.headings import read_heading
from xlpile.templates.build import build
from xlpile.templates.catalogue import FOLDER, NAMES, built_file, template_named
from xlpile.templates.reference import PAGE, page_with_reference
from xlpile.workbook import Book

each_template = pytest.mark.parametrize("name", NAMES)
REBUILD = "run: python -m xlpile.templates.build"
NEWER_THAN_2016 = re.compile(r"_xlfn|\b(?:IFS|SWITCH|CONCAT|TEXTJOIN|MAXIFS|MINIFS|XLOOKUP|FILTER|LET|SEQUENCE)\(")
VOLATILE = re.compile(r"\b(?:OFFSET|INDIRECT|NOW|TODAY)\(")


def parts(data):
    """Long fractions are cut, since their last digits may differ between machines."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {
            part: re.sub(r"\d+\.\d{9,}(e-?\d+)?", lambda number: f"{float(number[0]):.7g}", archive.read(part).decode())
            for part in archive.namelist()
        }


def formulas(name):
    for sheet in openpyxl.load_workbook(built_file(name)):
        for row in sheet.iter_rows():
            for cell in row:
                if cell.data_type == "f":
                    yield sheet, getattr(cell.value, "text", cell.value), not isinstance(cell.value, str)


def test_the_folder_and_the_reference_have_every_template():
    assert sorted(path.stem for path in FOLDER.iterdir()) == NAMES
    assert PAGE.read_text(encoding="utf-8") == page_with_reference(), REBUILD


@each_template
def test_the_file_is_fresh(name):
    assert parts(built_file(name).read_bytes()) == parts(build(name)), REBUILD


@each_template
def test_inputs_and_results_are_defined_names(name):
    template, book = template_named(name), Book.open(built_file(name))
    assert {each.name for each in (*template.inputs, *template.tables, *template.results)} <= book.names.keys()
    assert isinstance(book.read(template.results[0].name)[0][0], float)
    assert [each for each in NAMES if template_named(each).results[0].name == template.results[0].name] == [name]
    for table in template.tables:
        headings = [read_heading(column.heading, table.layout) for column in table.columns]
        assert [heading.column.key for heading in headings] == [column.key for column in table.columns]


@each_template
def test_the_example_prints_on_a4_with_no_error_in_sight(name):
    sheets = [
        sheet for sheet in openpyxl.load_workbook(built_file(name), data_only=True) if sheet.sheet_state == "visible"
    ]
    for sheet in sheets:
        assert (sheet.page_setup.paperSize, sheet.sheet_properties.pageSetUpPr.fitToPage) == (9, True)
        assert not [cell.coordinate for row in sheet.iter_rows() for cell in row if cell.data_type == "e"], sheet.title


@each_template
def test_formulas_suit_excel_2016_and_call_the_add_in_sparingly(name):
    calls = 0
    for sheet, text, is_array in formulas(name):
        assert not NEWER_THAN_2016.search(text)
        assert not VOLATILE.search(text)
        # The add-in enters our formulas again as it binds them, and VBA takes no longer array formula.
        assert not is_array or (len(text) < 230 and sheet.sheet_state == "hidden"), text
        calls += len(re.findall(r"[A-Z]_[A-Z0-9_]+\(", text))
    assert 0 < calls < 100


@each_template
def test_it_opens_without_asking_for_a_recalculation(name):
    assert "fullCalcOnLoad" not in parts(built_file(name).read_bytes())["xl/workbook.xml"]


@each_template
def test_check_finds_nothing_wrong_in_a_new_workbook(name, cli, tmp_path):
    assert cli("new", name, "-o", tmp_path / "new.xlsx")[0] == 0
    status, out, _ = cli("check", tmp_path / "new.xlsx")
    assert status == 0, out


@each_template
def test_a_failing_main_result_has_its_reason_and_nothing_says_ok(name):
    template, book = template_named(name), Book.open(built_file(name))
    for each in template.inputs:
        if each.required:
            book.write(each.name, [[None]])
    for table in template.tables:
        book.write(table.name, [[column.heading for column in table.columns]])
    book.recalculate()
    area = book.area(template.results[0].name)
    ((error,),) = book.read(area)
    assert isinstance(error, CellError)
    nearby = book.read(area._replace(left=1, right=12, bottom=area.top + 8))
    assert any(isinstance(cell, str) and "ください" in cell for row in nearby for cell in row)
    for each in template.results:
        assert book.read(each.name) != [["OK"]]
