"""Computing every formula of a workbook, each after the cells that it turns out to read.

Reading a cell computes it, so OFFSET and INDIRECT need no special care, and reading a cell that could not be computed
makes the reader uncomputable too.
"""

from __future__ import annotations

from collections.abc import Callable, Collection

from xlpile.cells import LAST_COLUMN, LAST_ROW, Cell, CellError
from xlpile.text import workbook as say
from xlpile.workbook.addresses import ROW, Area, Place
from xlpile.workbook.contents import Contents, Name
from xlpile.workbook.formulas.programs import Program, compile_sheet
from xlpile.workbook.formulas.values import (
    BY_CLOCK,
    GAP,
    LARGEST_ARRAY,
    Code,
    NotComputable,
    Rows,
    check_size,
    size_of,
    stretched,
)
from xlpile.workbook.outcome import Call, Kept
from xlpile.workbook.sheet import Sheet

# How many cells may wait on one another on Python's stack before the deepest is put off.
_DEEPEST = 12
_MOST_PASSES = 12


class _PutOff(Exception):
    def __init__(self, sheet: LiveSheet, key: int) -> None:
        self.cell = sheet, key


class _Cells(dict[int, Cell]):
    """Holds the values that may be read with no further thought; any other is asked of the sheet."""

    resolve: Callable[[int], Cell]

    def __missing__(self, key: int) -> Cell:
        return self.resolve(key)


class LiveSheet:
    """A sheet during a calculation."""

    def __init__(self, calculation: Calculation, stored: Sheet, written: Collection[int]) -> None:
        self.calculation = calculation
        self.stored = stored
        self.name = stored.name
        self.names: dict[Name, Code] = {}
        self.cells = _Cells()
        self.cells.resolve = self._resolve
        self.areas = {key: formula.area for key, formula in stored.formulas.items() if formula.area}
        self._written = written
        # Cells whose stored value is an old result.
        self._computed = {*stored.formulas, *(key for area in self.areas.values() for key in area.cell_keys())}
        self.programs: dict[int, Program] = {}
        self.numbers: dict[int, list[float]] = {}

    def start_pass(self) -> None:
        self.cells.clear()
        self.cells.update(self.stored.values)
        for key in self._computed:
            self.cells.pop(key, None)
        # An array may spill into a cell that has only a style.
        for key in [key for key, value in self.cells.items() if value is None]:
            del self.cells[key]
        # Values that our functions, the clock or a written input had a part in.
        self.influenced = {key: self.cells.pop(key, None) for key in self._written}
        self.timed: set[int] = set()  # those of them that the clock had a part in
        self.results: dict[int, Cell] = {}
        self.kept: dict[int, Kept] = {}
        self.calls: dict[int, list[Call]] = {}
        self.waiting: set[int] = set()
        self.empty_texts_read: set[int] = set()
        self.owners = {key: anchor for anchor, area in self.areas.items() for key in area.cell_keys()}
        self._ranges: dict[Area, tuple[Rows, int]] = {}
        self._cached = 0
        self._end: tuple[int, int] | None = None

    def _resolve(self, key: int) -> Cell:
        if key in self.influenced:
            self.calculation.influenced |= BY_CLOCK if key in self.timed else True
            if self.influenced[key] == "":
                self.empty_texts_read.add(key)
            return self.influenced[key]
        anchor = self.owners.get(key, key)
        if kept := self.kept.get(anchor):
            raise NotComputable(kept.reason, kept.cause)
        if anchor not in self.programs or anchor in self.results:
            return None
        self.calculation.compute(self, anchor)
        return self.cells[key]

    def used(self, area: Area) -> Area:
        """The part of a range that is not past the sheet's last row and column with anything in them."""
        if self._end is None:
            constants = (key for key, value in self.stored.values.items() if value is not None)
            keys = [ROW + 1, *constants, *self.programs, *self.owners]
            self._end = max(keys) // ROW, max(key % ROW for key in keys)
        bottom, right = min(area.bottom, self._end[0]), min(area.right, self._end[1])
        return Area(area.sheet, area.top, area.left, max(bottom, area.top), max(right, area.left))

    def rows(self, area: Area) -> Rows:
        calculation = self.calculation
        if (found := self._ranges.get(area)) is None:
            check_size(area.height, area.width)
            before, calculation.influenced = calculation.influenced, False
            cells = self.cells
            found = [[cells[key] for key in keys] for keys in area.key_rows()], calculation.influenced
            calculation.influenced = before
            self._cached += area.height * area.width
            if self._cached > LARGEST_ARRAY:
                self._ranges.clear()
                self._cached = 0
            self._ranges[area] = found
        calculation.influenced |= found[1]
        return found[0]

    def settle(self, key: int, result: Cell | Rows, *, influenced: int) -> None:
        readable = self.influenced if influenced else self.cells
        if influenced & BY_CLOCK:
            self.timed.update(self.area_of(key).cell_keys())
        if key not in self.areas and (type(result) is not list or self.stored.formulas[key].kind != "dynamic"):
            first = result[0][0] if isinstance(result, list) else result
            self.results[key] = readable[key] = 0.0 if first is None else first
            return
        if self.stored.formulas[key].kind == "dynamic":
            result = self._spill(key, result)
        area = self.area_of(key)
        for keys, row in zip(area.key_rows(), stretched(result, area.height, area.width, GAP), strict=True):
            for each, cell in zip(keys, row, strict=True):
                self.results[each] = readable[each] = 0.0 if cell is None else cell
        if influenced and area != (old := self.stored.area_of(key)):
            self.influenced |= {
                each: None for each in old.cell_keys() if self.owners.get(each, key) == key and each not in self.results
            }

    def keep(self, key: int, error: NotComputable) -> None:
        place = Place(self.name, key)
        self.kept[key] = Kept(place, error.reason, error.cause or place)
        if key in self.areas and self.areas[key] != self.stored.area_of(key):  # an earlier pass resized it
            self.areas[key], self.calculation.reshaped = self.stored.area_of(key), place

    def area_of(self, key: int) -> Area:
        return self.areas.get(key) or Area.at(self.name, key)

    def _spill(self, key: int, result: Cell | Rows) -> Cell | Rows:
        """Claims the cells that the result needs, or gives #SPILL! if any is taken."""
        area = Area.at(self.name, key, *size_of(result))
        if area != self.area_of(key) and area.height * area.width > 1 and self._is_blocked(area):
            result, area = CellError("#SPILL!", say.SPILL_BLOCKED(area=area.cells)), Area.at(self.name, key)
        if area != self.area_of(key):
            self.areas[key] = area
            self.owners |= dict.fromkeys(area.cell_keys(), key)
            self.calculation.reshaped = Place(self.name, key)
        return result

    def _is_blocked(self, area: Area) -> bool:
        anchor = area.corner
        fixed = [*self.stored.merged, *(table.area for table in self.calculation.contents.tables.values())]
        return (
            area.bottom > LAST_ROW
            or area.right > LAST_COLUMN
            or any(area.overlap(other) for other in fixed)
            or any(
                (key not in self._computed and self.stored.values.get(key) is not None)
                or self.owners.get(key, key if key in self.programs else anchor) != anchor
                for key in area.cell_keys()
            )
        )


class Calculation:
    def __init__(self, contents: Contents, written: Collection[Place], *, recording: bool) -> None:
        self.contents = contents
        self.recording = recording
        # Of the formula that is being computed.
        self.calls: list[Call] = []
        self.influenced: int = False  # True, with BY_CLOCK added if the clock was read
        # A dynamic array that changed its size in this pass. Cells under it may have been read too early.
        self.reshaped: Place | None = None
        self._depth = 0
        self._restless: set[Place] = set()
        self.sheets = {
            name: LiveSheet(self, stored, {key for sheet, key in written if sheet == stored.name})
            for name, stored in contents.sheets.items()
        }
        for sheet in self.sheets.values():
            compile_sheet(sheet)

    def run(self) -> None:
        passes = 0
        while not passes or self.reshaped:
            passes += 1
            if self.reshaped and passes > _MOST_PASSES:
                self._restless.add(self.reshaped)
            self.reshaped = None
            for sheet in self.sheets.values():
                sheet.start_pass()
            for sheet in self.sheets.values():
                for key in sheet.programs:
                    if key not in sheet.results and key not in sheet.kept:
                        self._compute_from_the_top(sheet, key)

    def _compute_from_the_top(self, sheet: LiveSheet, key: int) -> None:
        """A chain of any length is computed in pieces, from its far end."""
        pending = [(sheet, key)]
        while pending:
            sheet, key = pending[-1]
            sheet.waiting.discard(key)
            try:
                self.compute(sheet, key)
                pending.pop()
            except _PutOff as deepest:
                sheet.waiting.add(key)
                pending.append(deepest.cell)

    def compute(self, sheet: LiveSheet, key: int) -> None:
        if key in sheet.waiting:
            raise NotComputable(say.CIRCULAR)
        if self._depth >= _DEEPEST:
            raise _PutOff(sheet, key)
        outer = self.calls, self.influenced
        run, self.influenced = sheet.programs[key]
        self.calls = []
        self._depth += 1
        sheet.waiting.add(key)
        try:
            if self._restless and Place(sheet.name, key) in self._restless:
                raise NotComputable(say.CIRCULAR)
            sheet.settle(key, run(key), influenced=self.influenced)
            if self.calls:
                sheet.calls[key] = self.calls
        except NotComputable as error:
            sheet.keep(key, error)
        except RecursionError:
            if self._depth > 1:
                raise _PutOff(sheet, key) from None
            sheet.keep(key, NotComputable(say.UNREADABLE))
        finally:
            sheet.waiting.discard(key)
            self._depth -= 1
            self.calls, self.influenced = outer
