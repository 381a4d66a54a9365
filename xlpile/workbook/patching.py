"""Putting a sheet's edits into its XML. Every character outside the edited cells stays."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import groupby

from xlpile.cells import CLASSIC_ERRORS, Cell, CellError, column_number
from xlpile.workbook import markup
from xlpile.workbook.addresses import ROW, Area, a1
from xlpile.workbook.sheet import CELL, Formula, Sheet

_ROW = re.compile(r'<row r="(\d+)"([^>]*?)(?:/>|>(.*?)</row>)', re.DOTALL)


def stored_code(error: CellError) -> str:
    """In the cell itself, Excel stores a newer error such as #SPILL! as #VALUE!."""
    return error.code if error.code in CLASSIC_ERRORS else "#VALUE!"


def number_text(number: float) -> str:
    return repr(number + 0.0).removesuffix(".0")


def apply_edits(sheet: Sheet) -> None:
    if sheet.new_cells:
        sheet.xml = _with_dimension(_with_new_cells(sheet), sheet)
    xml, pieces, done = sheet.xml, [], 0
    in_arrays = {key for formula in sheet.formulas.values() if formula.area for key in formula.area.cell_keys()}
    for key in sorted(sheet.new_values):
        opening = f'<c r="{a1(key)}"'
        start = xml.index(opening, done)
        match = CELL.match(xml, start)
        assert match
        attributes, element, text = match.group(3, 4, 5)
        formula = sheet.formulas.get(key)
        if key in sheet.new_formulas and not (formula and formula.area):
            attributes = markup.without(attributes, "cm")
            element = formula and f"<f>{markup.escaped(formula.text)}</f>"
        elif formula:
            element = _with_area(element, formula) if key in sheet.new_formulas else element
            element += f">{text}</f>" if text else "/>"
        kind, value = stored(sheet.values[key], computed=formula is not None or key in in_arrays)
        content = element + value if formula else value
        pieces += [xml[done:start], opening, _untyped(attributes), kind, f">{content}</c>" if content else "/>"]
        done = match.end()
    sheet.xml = "".join([*pieces, xml[done:]])
    sheet.new_values, sheet.new_formulas, sheet.new_cells = set(), set(), {}


def stored(value: Cell, *, computed: bool) -> tuple[str, str]:
    """A cell's type attribute and content. Text never goes into the shared strings, which hold the furigana."""
    if isinstance(value, float):
        return "", f"<v>{number_text(value)}</v>"
    if isinstance(value, str):
        text = markup.escaped(value)
        if computed:
            return ' t="str"', f'<v xml:space="preserve">{text}</v>' if text != text.strip() else f"<v>{text}</v>"
        return ' t="inlineStr"', f'<is><t xml:space="preserve">{text}</t></is>'
    if isinstance(value, CellError):
        return ' t="e"', f"<v>{stored_code(value)}</v>"
    return ("", "") if value is None else (' t="b"', f"<v>{value:d}</v>")


@lru_cache(maxsize=4096)
def _untyped(attributes: str) -> str:
    return markup.without(attributes, "t", "vm").rstrip()


def _with_area(element: str, formula: Formula) -> str:
    assert formula.area
    return f'{markup.without(element, "ref")} ref="{formula.area.cells}"'


def _with_new_cells(sheet: Sheet) -> str:
    """Adds an empty element for each new cell, and for its row if need be."""
    xml = re.sub(r"<sheetData\s*/>", "<sheetData></sheetData>", sheet.xml, count=1)
    styles = _Styles(xml, sheet)
    existing = _ROW.finditer(xml)
    match = next(existing, None)
    pieces, done = [], 0
    for row, keys in groupby(sorted(sheet.new_cells), lambda key: key // ROW):
        while match and int(match[1]) < row:
            match = next(existing, None)
        start = end = match.start() if match else xml.index("</sheetData>")
        attributes = content = ""
        if match and int(match[1]) == row:
            attributes, content, end = markup.without(match[2], "spans"), match[3] or "", match.end()
        cells = {row * ROW + column_number(cell[1]): cell[0] for cell in CELL.finditer(content)}
        cells |= {key: f'<c r="{a1(key)}"{styles.of(key, attributes)}/>' for key in keys}
        pieces += [xml[done:start], f'<row r="{row}"{attributes}>', *(cells[key] for key in sorted(cells)), "</row>"]
        done = end
    return "".join([*pieces, xml[done:]])


class _Styles:
    """A new cell looks like the cell that it continues, or else like its row or its column."""

    def __init__(self, xml: str, sheet: Sheet) -> None:
        self._models = sheet.new_cells
        wanted = set(self._models.values()) - {None}
        self._cells = {
            key: markup.attribute(cell[3], "s")
            for cell in (CELL.finditer(xml) if wanted else ())
            if (key := int(cell[2]) * ROW + column_number(cell[1])) in wanted
        }
        self._columns = [
            (int(markup.attribute(column, "min") or 0), int(markup.attribute(column, "max") or 0), style)
            for column in re.findall(r"<col\s[^>]*>", xml)
            if (style := markup.attribute(column, "style"))
        ]

    def of(self, key: int, row_attributes: str) -> str:
        style = self._cells.get(self._models[key] or 0)
        if not style and markup.is_on(markup.attribute(row_attributes, "customFormat")):
            style = markup.attribute(row_attributes, "s")
        style = style or next((each for first, last, each in self._columns if first <= key % ROW <= last), None)
        self._cells[key] = style
        return f' s="{style}"' if style else ""


def _with_dimension(xml: str, sheet: Sheet) -> str:
    """Streaming readers stop at the declared dimension."""
    columns = {key % ROW for key in sheet.values}
    used = Area("", min(sheet.values) // ROW, min(columns), max(sheet.values) // ROW, max(columns))
    return re.sub(r'<dimension ref="[^"]*"', f'<dimension ref="{used.cells}"', xml, count=1)
