"""Calls through xlwings' own registration and `CallUDF`, with only the COM layer doubled.

    call_through_xlwings([("QD_PWRI", ["場所打ち杭", "砂れき", 45.0]), ("FI_PWRI", ["driven", "clay", 8.0, OMITTED])])

None is a blank cell, `com_double.OMITTED` an argument left out, and a sequence of rows a range.
"""

import atexit
import io
import pickle
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

from tests.excel import com_double
from xlpile.cells import CellError

# Excel's XlCVError, kept apart from the product's table.
NUMBERS = {"#NULL!": 2000, "#DIV/0!": 2007, "#VALUE!": 2015, "#REF!": 2023, "#NAME?": 2029, "#NUM!": 2036}
NUMBERS |= {"#N/A": 2042, "#GETTING_DATA": 2043, "#SPILL!": 2045, "#CALC!": 2050}
CODES = {number: code for code, number in NUMBERS.items()}


def call_through_xlwings(calls, *, imported=False):
    """Each result as `xlpile.functions.calls.call` gives it, but that a 1 × 1 array is its one cell.

    By default the calls are the add-in's. With `imported` they are those of xlwings' "Import Functions", which
    passes Range objects and gets text for a failure.
    """
    return in_subprocess(_call_all, list(calls), imported)


def in_subprocess(job, *arguments):
    """`job(server, *arguments)` in a fresh Python. `job` is a function of a helper module, not of a test module."""
    done = subprocess.run(
        [sys.executable, "-c", "from tests.excel.xlwings_path import _serve; _serve()"],
        input=pickle.dumps((job, arguments)),
        capture_output=True,
        cwd=Path(__file__).parents[2],
        timeout=600,
    )
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    return pickle.loads(done.stdout)


def _serve():
    answer, sys.stdout = sys.stdout.buffer, sys.stderr
    job, arguments = pickle.load(sys.stdin.buffer)
    pickle.dump(job(com_double.start_server(), *arguments), answer)


def com_error(number):
    return 0x800A0000 + number - 2**32


def _to_com(cell):
    if isinstance(cell, list | tuple):
        return tuple(map(_to_com, cell))
    return com_error(NUMBERS[cell.code]) if isinstance(cell, CellError) else cell


def _from_com(result):
    if isinstance(result, list):
        rows = result if isinstance(result[0], list) else [result]
        return [[_from_com(item) for item in row] for row in rows]
    return CellError(CODES[result]) if type(result) is int else result


def _call_all(server, calls, imported):
    def one(name, cells):
        values = _to_com(cells)
        if not imported:
            return server.CallUDF("xlpile.udfs", "addin_call", (name, *values))
        is_range = [isinstance(value, tuple) and isinstance(value[0], tuple) for value in values]
        given = [com_double.Range(value) if wrap else value for value, wrap in zip(values, is_range, strict=True)]
        return server.CallUDF("xlpile.udfs", name, given, None, com_double.Range(((None,),)))

    return [_from_com(one(name, cells)) for name, cells in calls]


def registration(_):
    """A job: what "Import Functions" would make of the module, and whether Python's exit would then kill Excel."""
    import xlwings

    from xlpile import udfs

    functions = {}
    for name in dir(udfs):
        known = getattr(udfs, name).__xlfunc__
        arguments = [(each["name"], each["doc"], each["options"]["convert"]) for each in known["args"]]
        functions[known["name"]] = known["category"], known["ret"]["doc"], arguments
    vba = io.StringIO()
    xlwings.udfs.generate_vba_wrapper("xlpile.udfs", udfs, vba, SimpleNamespace(Name="book.xlsm"))
    atexit._run_exitfuncs()
    return {"functions": functions, "vba": vba.getvalue(), "kills_excel": xlwings._xlwindows.Apps.cleanup.called}
