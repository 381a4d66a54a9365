"""The built add-in's VBA, run by pyOpenVBA's interpreter on its model of Excel. Neither is Excel.

What the model lacks is doubled here: xlwings' DLL, the registry, links, and the function wizard.
"""

import tempfile
import warnings
from functools import cache
from pathlib import Path

from pyopenvba.apps.excel import Application, ExcelApplication, Range, Workbook
from pyopenvba.interpreter import (
    EMPTY,
    MISSING,
    ModuleRuntime,
    VBAArray,
    VBAErrorValue,
    VBAInt,
    VBAObject,
    VBARuntimeError,
    member,
    method,
    parse_module,
    setter,
)
from pyopenvba.interpreter._objects import MemberSpec

from tests.excel.com_double import OMITTED
from tests.excel.xlwings_path import CODES, NUMBERS, com_error
from xlpile.cells import CellError
from xlpile.excel.addin import build_addin

SETTINGS = {"Python": r"C:\Users\山田 太郎\env\Scripts\python.exe", "DllFolder": r"C:\Users\山田 太郎\env"}
_DOUBLES = """
Public outside As Object
Public Function GetSetting(appName, section, key)
    GetSetting = outside.Setting(appName & "\\" & section, key)
End Function
Public Function LoadLibraryA(fileName)
    LoadLibraryA = outside.Load(fileName)
End Function
Public Function XLPyDLLActivateAuto(ByRef result, commandLine, mode)
    If outside.Start(commandLine) Then
        Set result = outside
    Else
        result = "Python process exited"
        XLPyDLLActivateAuto = -2147467259
    End If
End Function
"""


@cache
def addin_bytes():
    return build_addin()


@cache
def addin_sources():
    """As oletools reads them back from the file."""
    with warnings.catch_warnings(action="ignore"):
        from oletools.olevba import VBA_Parser

        return {name: code for _, _, name, code in VBA_Parser("xlpile.xlam", addin_bytes()).extract_macros()}


@cache
def _parsed():
    modules = []
    for file, source in (addin_sources() | {"Doubles.bas": _DOUBLES}).items():
        name, suffix = file.split(".")
        kind = "standard" if suffix == "bas" else "document" if name == "ThisWorkbook" else "class"
        # The interpreter has no events, so the tests call the handlers, and it loads no DLL.
        modules.append(parse_module(source.replace("WithEvents ", ""), name=name, kind=kind))
        modules[-1].declares.clear()
    return modules


def rows_of(array):
    (top, bottom), *across = array.bounds
    if not across:
        return array.elements()
    ((left, right),) = across
    return [[array.get([row, column]) for column in range(left, right + 1)] for row in range(top, bottom + 1)]


def _to_python(value):
    """As pywin32 converts a VARIANT. An object has no place in a call."""
    if isinstance(value, VBAArray | list):
        return tuple(map(_to_python, value if isinstance(value, list) else rows_of(value)))
    if isinstance(value, VBAErrorValue):
        return com_error(value.number)
    assert value is EMPTY or isinstance(value, float | str | bool), value
    return None if value is EMPTY else value


def to_vba(value):
    if isinstance(value, list | tuple):
        if not isinstance(value[0], list | tuple):
            return VBAArray([(0, len(value) - 1)], items=[to_vba(item) for item in value])
        items = [to_vba(item) for column in zip(*value, strict=True) for item in column]
        return VBAArray([(0, len(value) - 1), (0, len(value[0]) - 1)], items=items)
    if isinstance(value, CellError):
        return VBAErrorValue(NUMBERS[value.code])
    if type(value) is int:
        return MISSING if value == OMITTED else VBAInt(value, "Long")
    return EMPTY if value is None else value


def _shown(value):
    if isinstance(value, VBAArray | list):
        return [_shown(item) for item in (value if isinstance(value, list) else rows_of(value))]
    return CellError(CODES[value.number]) if isinstance(value, VBAErrorValue) else value


class Outside(VBAObject):
    """The registry, the DLL and the COM server. `serve` is `CallUDF`."""

    def __init__(self, serve):
        self.serve, self.settings = serve, dict(SETTINGS)
        self.loads = self.starts = True
        self.loaded, self.commands, self.requests = [], [], []

    @method
    def Setting(self, section, key):
        return self.settings.get(key, "") if section == r"xlpile\Excel" else ""

    @method
    def Load(self, path):
        self.loaded.append(path)
        return VBAInt(self.loads)

    @method
    def Start(self, command):
        self.commands.append(command)
        return self.starts

    @method
    def CallUDF(self, module, function, request):
        self.requests.append(_to_python(request))
        try:
            return to_vba(self.serve(module, function, self.requests[-1]))
        except Exception as error:
            raise VBARuntimeError(-2147467259, f"Unexpected Python Error: {error}") from None


class Options(VBAObject):
    """Application.AutoCorrect and Application.ProtectedViewWindows."""

    fills, protected_views, visible = True, 0, True

    @member
    def AutoFillFormulasInLists(self):
        return self.fills

    @setter("AutoFillFormulasInLists")
    def set_fills(self, value):
        self.fills = value

    @member
    def Count(self):
        return VBAInt(self.protected_views)


def _macro_options(application, macro, category, description, arguments):
    if application.refuses_help:
        raise VBARuntimeError(1004, "Cannot edit a macro on a hidden workbook.")
    application.help.append((macro, category, description, arguments.elements()))


def _change_link(book, old, new, kind):
    if any(sheet.vba_get("ProtectContents") for sheet in book.sheets_):
        raise VBARuntimeError(1004, "You cannot use this command on a protected sheet.")
    book.links[book.links.index(old)] = new


def _unclipped(area):
    """The model would clip a range to the cells in use, and so do the add-in's work for it."""
    assert area.first.rows * area.first.columns < 10_000
    return area.first


for owner, name, parameters, answer in (
    (Application, "Visible", (), lambda application: application.options.visible),
    (Application, "AutoCorrect", (), lambda application: application.options),
    (Application, "ProtectedViewWindows", (), lambda application: application.options),
    (Application, "MacroOptions", ("Macro", "Category", "Description", "ArgumentDescriptions"), _macro_options),
    (Workbook, "IsAddin", (), lambda book: book.name.endswith(".xlam")),
    (Workbook, "LinkSources", ("Type",), lambda book, _: to_vba(book.links) if book.links else EMPTY),
    (Workbook, "ChangeLink", ("Name", "NewName", "Type"), _change_link),
):
    owner._vba_members[name.lower()] = MemberSpec(name, "method", getter=answer, parameters=parameters)
Range.bounded = _unclipped


class Excel:
    """The add-in, loaded, and one empty workbook."""

    def __init__(self, serve=None):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "xlpile.xlam")
            path.write_bytes(addin_bytes())
            self.model = ExcelApplication.open(path, with_vba=False)
        self.application, self.addin = self.model.application, self.model.workbook
        self.application.options, self.application.help, self.application.refuses_help = Options(), [], False
        vba = self.model.interpreter
        vba.modules.update({module.name.lower(): ModuleRuntime(module, vba) for module in _parsed()})
        vba.bind_document("ThisWorkbook", self.addin)
        vba.initialise()
        self.outside = Outside(serve)
        vba.module("Doubles").variables["outside"].set(self.outside)
        self.book = self.model.add_workbook()
        self.book.links = []
        self.sheet = self.book.sheets_[0]

    def range(self, address):
        return self.sheet.vba_get("Range", [address])

    def filled(self, address, rows):
        area = self.range(address)
        for row, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells, 1):
                if cell is not None:
                    value = f"'{cell}" if isinstance(cell, str) else to_vba(cell)
                    area.vba_get("Cells", [VBAInt(row), VBAInt(column)]).vba_set("Value2", value)
        return area.vba_get("Resize", [VBAInt(len(rows)), VBAInt(len(rows[0]))])

    def run(self, procedure, *arguments):
        """What a cell would show. One row is a flat list."""
        return _shown(self.model.interpreter.run(procedure, [to_vba(argument) for argument in arguments]))


def call_wrappers(server, calls):
    """A job for `in_subprocess`. A sequence of rows becomes a Range on a sheet."""
    excel, top, results = Excel(server.CallUDF), 1, []
    for name, cells in calls:
        arguments = list(cells)
        for index, cell in enumerate(cells):
            if isinstance(cell, list | tuple) and isinstance(cell[0], list | tuple):
                arguments[index] = excel.filled(f"A{top}", cell)
                top += len(cell)
        result = excel.run(name, *arguments)
        results.append([result] if isinstance(result, list) and not isinstance(result[0], list) else result)
    return results
