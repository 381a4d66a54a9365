"""The cells of a CSV, TSV, xlsx or xls file."""

from __future__ import annotations

import os

from xlpile.core.errors import VALUE, PileError
from xlpile.files import read_whole
from xlpile.readers.decoding import decode, is_xml, naming
from xlpile.readers.delimited import read_delimited
from xlpile.readers.limits import LARGEST_FILE_MB
from xlpile.readers.workbook_cells import is_workbook, read_workbook
from xlpile.text import table_files as say

Sheets = dict[str, list[list[object]]]


def read_sheets(path: str | os.PathLike[str]) -> Sheets:
    """Each visible sheet's rows from A1, by name; a text file is one sheet named "". The content tells the format.

    A blank is None and an error a `CellError`. Numbers in a text file stay text, which `Table` reads as numbers.
    The lower cells of a merged range are empty text, until `merged_cells.filled_down` gives them its value.
    """
    data = read_whole(path, LARGEST_FILE_MB)
    with naming(path):
        if isinstance(content := sheets_or_xml(data), str):
            raise PileError(VALUE, say.XML_FOR_TABLE)
        return content


def sheets_or_xml(data: bytes) -> Sheets | str:
    if is_workbook(data):
        return read_workbook(data)
    text = decode(data)
    return text if is_xml(text) else {"": read_delimited(text)}
