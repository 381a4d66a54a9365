"""Reading a boring from whichever files hold it."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TypeAlias

from xlpile.examples import EXAMPLE_LOG
from xlpile.files import read_whole
from xlpile.readers.boring import Boring
from xlpile.readers.boring_xml import read_xml_log
from xlpile.readers.decoding import naming
from xlpile.readers.limits import LARGEST_FILE_MB
from xlpile.readers.soil_tests import apply_summary
from xlpile.readers.table_files import read_sheets, sheets_or_xml
from xlpile.readers.typed_log import read_typed_log, read_typed_tests
from xlpile.text import boring as say

File: TypeAlias = str | os.PathLike[str]


def read_boring(path: File, *, spt: File | None = None, soil_tests: File | None = None) -> Boring:
    """Read boring exchange XML, or tables of layers and tests in CSV, TSV, xlsx or xls. "example" is an invented log.

    `spt` is a table of tests in a file of its own. `soil_tests` is the soil-test summary (STBnnnn.XML or STLIST.XML),
    which gives each clay layer its qu. Raises `PileError` for a file that cannot be read with certainty.
    """
    if os.fspath(path) == "example" and not Path(path).is_file():
        path = EXAMPLE_LOG
    data = read_whole(path, LARGEST_FILE_MB)
    with naming(path):
        content = sheets_or_xml(data)
        log = read_xml_log(content) if isinstance(content, str) else read_typed_log(content)
    if spt is not None:
        if log.tests:
            log.notes.append(say.TESTS_REPLACED(path=Path(spt).name))
        sheets = read_sheets(spt)
        with naming(spt):
            log.tests = read_typed_tests(sheets, log.notes)
    if soil_tests is not None:
        summary = read_whole(soil_tests, LARGEST_FILE_MB)
        with naming(soil_tests):
            apply_summary(log, summary)
    with naming(path):
        return log.finished()
