"""What the add-in does when a workbook opens, on pyOpenVBA's model of Excel."""

import re

import openpyxl
import pytest
from pyopenvba.apps.excel import Range
from pyopenvba.formula._r1c1 import from_a1
from pyopenvba.interpreter import VBARuntimeError

from tests.excel.vba_excel import Excel
from xlpile.functions import wizard
from xlpile.functions.registry import FUNCTIONS
from xlpile.templates.catalogue import NAMES, built_file

ELSEWHERE = r"C:\Users\O'Hara (2)\AppData\Roaming\Microsoft\AddIns\xlpile.xlam"
QUOTED = "'" + ELSEWHERE.replace("'", "''") + "'!"
CALL = '=QD_PWRI("driven","sand",A1)'


@pytest.fixture
def excel():
    return Excel()


@pytest.fixture
def opened(excel, monkeypatch):
    """Opens the workbook, and gives each (address, property, formula) that was entered."""

    def run(event="host_WorkbookOpen"):
        entered, original = [], Range.vba_set

        def record(area, name, value, *rest, **named):
            assert not excel.application.vba_get("EnableEvents") and not excel.application.options.fills
            original(area, name, value, *rest, **named)
            entered.append((area.vba_get("Address").replace("$", ""), name, value))

        with monkeypatch.context() as patch:
            patch.setattr(Range, "vba_set", record)
            excel.run(*((f"ThisWorkbook.{event}", excel.book) if event.startswith("host") else (event,)))
        return entered

    return run


def put(excel, address, formula, how="Formula"):
    excel.range(address).vba_set(how, formula)


@pytest.fixture(scope="module")
def rebound():
    binder = Excel().model.interpreter
    module = binder.module("XlpileBinder")
    instance = binder.create("XlpileBinder")
    return lambda formula: binder.call(module.procedure("Rebound"), module, [formula], {}, me=instance)


@pytest.mark.parametrize(
    ("formula", "bound"),
    [
        ("=qd_pwri(A1,B1,C1)", "=QD_PWRI(A1,B1,C1)"),
        (f"=2*{QUOTED}QD_PWRI(A1)+{QUOTED}FI_PWRI(A1)", "=2*QD_PWRI(A1)+FI_PWRI(A1)"),
        (f"=@{QUOTED}QD_PWRI('地盤 (1)'!A1)", "=@QD_PWRI('地盤 (1)'!A1)"),
        ("=XLPILE.xlam!QD_PWRI(A1)", "=QD_PWRI(A1)"),
        ("='https://example.org/a/xlpile.xlam'!QD_PWRI(A1)", "=QD_PWRI(A1)"),
        ("=IF(A1,\n_xludf.QD_PWRI(A1))", "=IF(A1,\nQD_PWRI(A1))"),
        ('="it\'s ""xlpile.xlam!QD_PWRI("&QD_PWRI(A1)', '="it\'s ""xlpile.xlam!QD_PWRI("&QD_PWRI(A1)'),
        ('="QD_PWRI(1)"', ""),
        ("=MY_QD_PWRI(A1)+QD_PWRI2(A1)+杭QD_PWRI(A1)", ""),
        ("=QD_PWRI+SUM(A1)", ""),
        ("='QD_PWRI(1)'!A1", ""),
        (r"='C:\a\my_xlpile.xlam'!QD_PWRI(A1)", ""),
        ("=other.xlam!QD_PWRI(A1)", ""),
    ],
)
def test_only_our_calls_are_found_and_only_their_prefixes_go(rebound, formula, bound):
    assert rebound(formula) == bound


def test_every_function_is_known(rebound):
    assert all(rebound(f"=xlpile.xlam!{name}(A1)") == f"={name}(A1)" for name in FUNCTIONS)


def test_our_formulas_are_entered_again_and_no_other_cell(excel, opened):
    put(excel, "B1", CALL)
    put(excel, "B2", "=SUM(my_name)")
    put(excel, "B3", '="QD_PWRI("')
    put(excel, "B4", "'=QD_PWRI(A1)")
    put(excel, "D9", CALL)
    put(excel, "F1", CALL)
    excel.range("F1").vba_set("NumberFormat", "@")
    before = [excel.range(address).vba_get("Formula2") for address in ("B1", "D9")]
    assert opened() == [("B1", "Formula2", before[0]), ("D9", "Formula2", before[1])]
    assert excel.range("B1").vba_get("Formula") == CALL


def test_excel_2016_has_no_formula2(excel, opened, monkeypatch):
    put(excel, "B1", CALL)
    original = Range.vba_get

    def get(area, name, *rest):
        if name in ("Formula2", "HasSpill"):
            raise VBARuntimeError(438, "Object doesn't support this property or method")
        return original(area, name, *rest)

    monkeypatch.setattr(Range, "vba_get", get)
    assert opened() == [("B1", "Formula", CALL)]


def test_an_array_formula_is_entered_once_and_whole(excel, opened):
    formula = '=QD_PWRI("driven","sand",$C$1:$C$3)'
    put(excel, "E1:F3", formula, "FormulaArray")
    assert opened() == [("E1:F3", "FormulaArray", '=QD_PWRI("driven","sand",R1C3:R3C3)')]
    assert excel.range("F3").vba_get("FormulaArray") == formula


@pytest.mark.parametrize("reference", ["$C1", "$C:$C", "$2:$2", "C1:C5", "R2", "C3"])
def test_an_array_formula_keeps_a_reference_that_reads_in_both_notations(excel, opened, reference):
    formula = f'=QD_PWRI("driven","sand",ROWS({reference}))'
    put(excel, "E1:E3", formula, "FormulaArray")
    before = excel.range("E1").vba_get("Formula")
    assert opened()
    assert excel.range("E3").vba_get("FormulaArray") == before


def test_a_formula_that_excel_refuses_is_left_and_the_rest_go_on(excel, opened):
    long = f'=QD_PWRI("{"x" * 200}","sand",{"+".join(["A1"] * 10)})'
    put(excel, "E5:E6", long, "FormulaArray")
    put(excel, "E9", CALL)
    assert [address for address, _, _ in opened()] == ["E9"]
    assert excel.range("E6").vba_get("FormulaArray") == long


def test_a_protected_sheet_is_left_until_the_user_asks(excel, opened):
    put(excel, "B1", CALL)
    excel.range("B1").vba_set("Locked", False)
    excel.sheet.vba_get("Protect")
    assert opened() == []
    excel.sheet.vba_get("Unprotect")
    excel.book.links = [excel.addin.vba_get("FullName")]
    assert [address for address, _, _ in opened("XlpileBind")] == ["B1"]


def test_only_links_to_a_copy_of_this_addin_are_changed(excel, opened):
    others = [r"C:\a\other.xlam", r"C:\a\my_xlpile.xlam", r"C:\xlpile.xlam\data.xlsx"]
    excel.book.links = [*others, ELSEWHERE]
    opened()
    assert excel.book.links == [*others, excel.addin.vba_get("FullName")]


@pytest.mark.parametrize(("value", "entered"), [(7200.0, []), ("#NAME?", ["B1"])])
def test_in_a_workbook_that_is_bound_only_an_unknown_name_is_entered_again(excel, opened, monkeypatch, value, entered):
    put(excel, "B1", CALL)
    excel.book.links = [excel.addin.vba_get("FullName")]
    put(excel, "A9", value, "Value2")
    stored, original = excel.range("A9").vba_get("Value2"), Range.vba_get
    monkeypatch.setattr(
        Range, "vba_get", lambda area, name, *rest: stored if name == "Value2" else original(area, name, *rest)
    )
    assert [address for address, _, _ in opened()] == entered


def test_where_a_protected_sheet_stops_the_link_from_changing_the_other_sheets_are_bound(excel, opened):
    put(excel, "B1", CALL)
    excel.book.vba_get("Worksheets").vba_get("Add").vba_get("Protect")
    excel.book.links = [ELSEWHERE]
    assert [address for address, _, _ in opened()] == ["B1"]


def test_a_defined_name_is_bound(excel, opened):
    names = excel.book.vba_get("Names")
    ours, other = names.vba_get("Add", ["qd", "=_xludf.QD_PWRI(1,2,3)"]), names.vba_get("Add", ["two", "=1+1"])
    opened()
    assert [name.vba_get("RefersTo") for name in (ours, other)] == ["=QD_PWRI(1,2,3)", "=1+1"]


@pytest.mark.parametrize("calculation", [-4105, -4135])
@pytest.mark.parametrize("saved", [True, False])
def test_settings_are_put_back(excel, opened, calculation, saved):
    put(excel, "B1", CALL)
    excel.application.vba_set("Calculation", calculation)
    excel.book.vba_set("Saved", saved)
    assert opened()
    now = [excel.application.vba_get(name) for name in ("Calculation", "EnableEvents", "DisplayAlerts")]
    assert [*now, excel.application.options.fills, excel.book.vba_get("Saved")] == [
        calculation,
        True,
        True,
        True,
        saved,
    ]


def test_out_of_protected_view_binding_waits_for_the_workbook_to_be_active(excel, opened):
    put(excel, "B1", CALL)
    excel.application.options.protected_views = 1
    assert opened() == []
    assert len(opened("host_WorkbookActivate")) == 1
    assert opened("host_WorkbookActivate") == []


def test_workbooks_that_were_open_before_the_addin_are_bound(excel, opened):
    put(excel, "B1", CALL)
    assert len(opened("ThisWorkbook.Workbook_Open")) == 1


def test_help_that_is_refused_does_no_harm_and_is_given_once_later(excel, opened):
    excel.application.refuses_help = True
    opened("ThisWorkbook.Workbook_Open")
    excel.application.refuses_help = False
    opened("host_WorkbookActivate")
    opened("host_WorkbookActivate")
    assert [macro for macro, *_ in excel.application.help] == [f"'xlpile.xlam'!{name}" for name in FUNCTIONS]
    for (_, category, description, arguments), function in zip(excel.application.help, FUNCTIONS.values(), strict=True):
        assert category == "杭の設計 (xlpile)" and function.description.render("ja")[:50] in description
        assert max(map(len, [description, *arguments])) <= 255
        for text, argument in zip(arguments, function.arguments, strict=not function.variadic):
            assert text[:200] == wizard.argument_help(argument)[:200]


@pytest.mark.parametrize("template", NAMES)
def test_no_template_has_a_call_that_cannot_be_bound(template):
    ours = re.compile(rf"=.*\b({'|'.join(FUNCTIONS)})\(", re.DOTALL)
    cells = (
        cell for sheet in openpyxl.load_workbook(built_file(template)) for row in sheet.iter_rows() for cell in row
    )
    calls = [cell for cell in cells if ours.match(str(getattr(cell.value, "text", cell.value)))]
    assert calls
    for cell in calls:
        assert not cell.parent.protection.sheet and cell.number_format != "@", cell
        if array := getattr(cell.value, "text", None):
            assert cell.coordinate not in cell.parent.merged_cells, cell
            assert max(len(array), len(from_a1(array, cell.row, cell.column))) <= 255, cell
