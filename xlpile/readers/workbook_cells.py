"""The cells of an xlsx or xls workbook.

calamine reads the values, but it gives an error cell as a blank, and lays a sheet out in full before its size can be
asked. So each file is first surveyed for those two things.
"""

from __future__ import annotations

import io
import posixpath
import re
import struct
import zipfile
from collections.abc import Iterator
from typing import NamedTuple

from xlpile.cells import CellError, column_number
from xlpile.core.errors import NA, VALUE, PileError
from xlpile.files import MEGABYTE
from xlpile.readers.limits import LARGEST_UNPACKED_MB, check_extent
from xlpile.readers.merged_cells import mark_merged
from xlpile.text import table_files as say

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ADDRESS = re.compile(r"([A-Z]{1,3})(\d+)")

# Record types and error codes of [MS-XLS].
_BOUND_SHEET, _BEGIN, _END, _FORMULA, _BOOL_OR_ERROR, _MULTIPLE_RK = 0x85, 0x809, 0x0A, 0x06, 0x205, 0xBD
_VALUE_RECORDS = {_FORMULA, _BOOL_OR_ERROR, _MULTIPLE_RK, 0x203, 0x204, 0x27E, 0xD6, 0xFD}
_XLS_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


class _Filled(NamedTuple):
    """A cell that is not blank. Everything counts from 0."""

    sheet: int
    row: int
    column: int
    error: CellError | None


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(data: bytes) -> dict[str, list[list[object]]]:
    try:
        return _read(data)
    except (PileError, KeyboardInterrupt):
        raise
    except BaseException as error:  # Three libraries meet the damage, and a Rust panic is no `Exception`.
        raise PileError(VALUE, say.NOT_A_WORKBOOK) from error


def _read(data: bytes) -> dict[str, list[list[object]]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    extents: dict[int, tuple[int, int]] = {}
    errors = []
    cells = 0
    for cell in _survey_xlsx(data) if data.startswith(_ZIP) else _survey_xls(data):
        height, width = extents.get(cell.sheet, (0, 0))
        if cell.row >= height or cell.column >= width:
            cells -= height * width
            height, width = extents[cell.sheet] = max(height, cell.row + 1), max(width, cell.column + 1)
            cells += height * width
            check_extent(height, width, cells)
        if cell.error:
            errors.append(cell)

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    grids: dict[int, list[list[object]]] = {}
    merged = {}
    for index, sheet in enumerate(book.sheets_metadata):
        if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible:
            height, width = extents.get(index, (0, 0))
            grid = grids[index] = [[None] * width for _ in range(height)]
            page = book.get_sheet_by_index(index)
            merged[index] = page.merged_cell_ranges or []
            for row, values in zip(grid, page.to_python(skip_empty_area=False), strict=False):
                row[: len(values)] = [None if value == "" else value for value in values]
    for cell in errors:
        if cell.sheet in grids:
            grids[cell.sheet][cell.row][cell.column] = cell.error
    for index, grid in grids.items():
        mark_merged(grid, merged[index])
    return {book.sheet_names[index]: grid for index, grid in grids.items()}


def _survey_xlsx(data: bytes) -> Iterator[_Filled]:
    from xlpile.readers.xml_files import find_all, parse_xml

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED_MB * MEGABYTE:
            raise PileError(VALUE, say.EXPANDS_TOO_FAR(limit=LARGEST_UNPACKED_MB))
        if archive.testzip():  # also finds a part that is longer than it says
            raise PileError(VALUE, say.NOT_A_WORKBOOK)
        links = parse_xml(archive.read("xl/_rels/workbook.xml.rels").decode("utf-8-sig"))
        targets = {link.get("Id"): link.get("Target", "") for link in links}
        book = parse_xml(archive.read("xl/workbook.xml").decode("utf-8-sig"))
        for index, sheet in enumerate(find_all(book, "sheets/sheet")):
            link = next(str(value) for name, value in sheet.items() if str(name).endswith("}id"))
            yield from _survey_sheet(archive.read(posixpath.normpath(posixpath.join("/xl", targets[link]))[1:]), index)


def _survey_sheet(part: bytes, index: int) -> Iterator[_Filled]:
    from lxml import etree

    row = -1
    for _, line in etree.iterparse(io.BytesIO(part), tag="{*}row", resolve_entities=False, load_dtd=False):
        row = int(line.get("r", row + 2)) - 1
        column = -1
        for cell in line.iterfind("{*}c"):
            column += 1
            if address := _ADDRESS.fullmatch(cell.get("r", "").upper()):
                row = int(address[2]) - 1
                column = column_number(address[1]) - 1
            if len(cell):
                value, kind = cell.findtext("{*}v"), cell.get("t")
                error = CellError(value or NA) if kind == "e" else None
                if not value and kind not in ("str", "inlineStr") and cell.find("{*}f") is not None:
                    error = CellError(NA, say.NOT_CALCULATED)
                yield _Filled(index, row, column, error)
        line.clear()


def _survey_xls(data: bytes) -> Iterator[_Filled]:
    from pyopenvba.cfb import CFB

    stream = CFB.from_bytes(data).get_stream("Workbook")
    starts = [struct.unpack_from("<I", body)[0] for kind, body in _records(stream, 0) if kind == _BOUND_SHEET]
    for index, start in enumerate(starts):
        for kind, body in _records(stream, start):
            if kind in _VALUE_RECORDS:
                row, column = struct.unpack_from("<HH", body)
                code = None
                if kind == _MULTIPLE_RK:
                    column = struct.unpack("<H", body[-2:])[0]
                elif kind == _BOOL_OR_ERROR and body[7]:
                    code = body[6]
                elif kind == _FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff":
                    code = body[8]
                yield _Filled(index, row, column, None if code is None else CellError(_XLS_ERRORS.get(code, NA)))


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """The records of one substream, without those of the charts inside it."""
    depth = 0
    while True:
        kind, size = struct.unpack_from("<HH", stream, position)
        position += 4 + size
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[position - size : position]
