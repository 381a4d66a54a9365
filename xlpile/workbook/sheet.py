"""One worksheet's cells, as the file stores them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from datetime import datetime
from functools import cache, cached_property
from typing import Any, Literal, NamedTuple

from lxml import etree

from xlpile.cells import LAST_ROW, Cell, CellError, column_number
from xlpile.workbook import markup
from xlpile.workbook.addresses import ROW, Area, a1
from xlpile.workbook.formulas.tokens import shifted

MOST_ARRAY_CELLS = 2_000_000

CELL = re.compile(
    r'<c r="([A-Z]{1,3})([1-9][0-9]*)"([^>/]*)'
    r"(?:/>|>(?:(<f[^>/]*)(?:/>|>([^<]*)</f>))?(?:<v>([^<]*)</v>)?(.*?)</c>)",
    re.DOTALL,
)
_VALUE = re.compile(r"<v(?: [^>]*)?>([^<]*)</v>")
_PLAIN_INLINE = re.compile(r'<is><t(?: xml:space="preserve")?>([^<]*)</t></is>')
_PLAIN_START = re.compile(rb"""(\xef\xbb\xbf)?(<\?xml(?![^>]*encoding=["'](?!(?i:utf-8)))[^>]*>)?\s*<worksheet\s""")
_UNUSUAL = re.compile(rb"""<(?:[!?]|c(?! r=")[\s>/]|row(?! r=")[\s>/]|/c\s|/f\s|/v\s|/row\s)""")


class Formula(NamedTuple):
    text: str
    origin: int  # the cell that `text` is written for: another one, where the formula is shared
    kind: Literal["plain", "array", "dynamic", "what-if"] = "plain"
    area: Area | None = None  # what it fills, if that is more than its own cell
    shared: bool = False


class Sheet:
    def __init__(self, name: str, part: str, data: bytes, strings: Sequence[str]) -> None:
        """Raises ValueError or LookupError if `data` is damaged."""
        self.name = name
        self.part = part
        markup.check(data)
        self.xml = (data if _is_plain(data) else _made_plain(data)).decode()
        self.values: dict[int, Cell] = {}  # of every cell that the file has, if only for its style
        self.formulas: dict[int, Formula] = {}
        self._read_cells(strings)
        # Edits that are not yet in `xml`.
        self.new_values: set[int] = set()
        self.new_formulas: set[int] = set()
        self.new_cells: dict[int, int | None] = {}  # each with the cell whose style it takes

    def _read_cells(self, strings: Sequence[str]) -> None:
        values, formulas = self.values, self.formulas
        groups: dict[str | None, Formula] = {}
        members, last_row, start = [], "", 0
        for match in CELL.finditer(self.xml):
            letters, row, attributes, opening, text, stored, rest = match.groups()
            if row != last_row:
                last_row, start = row, int(row) * ROW
            key = start + column_number(letters)
            kind = _type_of(attributes) if attributes else "n"
            if rest:
                stored = _unusual_value(rest, stored)
            values[key] = float(stored) if stored and kind == "n" else _value(kind, stored, strings)
            if opening == "<f":
                if text:
                    formulas[key] = Formula(markup.unescaped(text), key)
            elif opening:
                formula = self._formula(key, letters + row, markup.unescaped(text or ""), opening, attributes)
                if formula.text or formula.kind == "what-if":
                    formulas[key] = formula
                    if formula.shared:
                        groups[markup.attribute(opening, "si")] = formula
                elif formula.shared:
                    members.append((key, markup.attribute(opening, "si")))
        for key, group in members:
            formulas[key] = groups[group]
        self._check_cells()

    def _formula(self, key: int, name: str, text: str, opening: str, attributes: str) -> Formula:
        kind = markup.attribute(opening, "t")
        if kind not in ("array", "dataTable"):
            return Formula(text, key, shared=kind == "shared")
        area = None
        if (cells := markup.attribute(opening, "ref") or name) != name:
            area = Area.parse(self.name, cells)
            if area.corner != key:
                raise ValueError(f"{name}: {cells}")
        return Formula(
            text, key, "what-if" if kind == "dataTable" else "dynamic" if ' cm="' in attributes else "array", area
        )

    def _check_cells(self) -> None:
        keys = list(self.values)
        if len(keys) != self.xml.count('<c r="') or keys != sorted(keys):
            raise ValueError("cells repeated, misnamed or out of order")
        if keys and keys[-1] // ROW > LAST_ROW:
            raise ValueError("a cell beyond the sheet")
        if not all(map(math.isfinite, [value for value in self.values.values() if type(value) is float])):
            raise ValueError("a number that is not finite")
        if sum(each.area.height * each.area.width for each in self.formulas.values() if each.area) > MOST_ARRAY_CELLS:
            raise ValueError(f"array formulas over more than {MOST_ARRAY_CELLS} cells")

    @cached_property
    def merged(self) -> list[Area]:
        return [Area.parse(self.name, ref) for ref in re.findall(r'<mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', self.xml)]

    @cached_property
    def hidden_rows(self) -> set[int]:
        return {int(row) for row in re.findall(r'<row r="(\d+)"[^>]* hidden="(?:1|true)"', self.xml)}

    def area_of(self, key: int) -> Area:
        return self.formulas[key].area or Area.at(self.name, key)

    def formula_text(self, key: int) -> str:
        formula = self.formulas[key]
        (row, column), (first_row, first_column) = divmod(key, ROW), divmod(formula.origin, ROW)
        return formula.text if key == formula.origin else shifted(formula.text, row - first_row, column - first_column)

    def store(self, key: int, value: Cell, style_from: int | None = None) -> None:
        """Sets a constant, or the value that a formula shows."""
        if key not in self.values:
            if value is None:
                return
            self.new_cells[key] = style_from
        self.values[key] = value
        self.new_values.add(key)

    def set_formula(self, key: int, formula: Formula | None) -> None:
        """With None, the cell's value becomes a constant."""
        old = self.formulas.get(key)
        if old and old.shared and old.origin == key:
            for member in [each for each, other in self.formulas.items() if other is old and each != key]:
                self.set_formula(member, Formula(self.formula_text(member), member))
        if formula:
            self.formulas[key] = formula
        else:
            del self.formulas[key]
        self.new_formulas.add(key)
        self.new_values.add(key)


@cache
def _type_of(attributes: str) -> str:
    return markup.attribute(attributes, "t") or "n"


def _value(kind: str, stored: str | None, strings: Sequence[str]) -> Cell:
    if kind in ("str", "inlineStr"):
        return None if stored is None else markup.unescaped(stored)
    if not stored:
        return None
    if kind == "s":
        return strings[abs(int(stored))]
    if kind == "b":
        return markup.is_on(stored)
    if kind == "e":
        return CellError(stored)
    if kind == "d":
        moment = datetime.fromisoformat(stored if "-" in stored else f"1899-12-30T{stored.lstrip('T')}")
        return (moment.replace(tzinfo=None) - datetime(1899, 12, 30)).total_seconds() / 86_400
    raise ValueError(f't="{kind}"')


def _unusual_value(rest: str, stored: str | None) -> str | None:
    if match := _PLAIN_INLINE.fullmatch(rest) or _VALUE.search(rest):
        return match[1]
    if inline := re.search("<is[ >].*</is>", rest, re.DOTALL):
        return markup.escaped(markup.string_of(markup.parse(inline[0].encode())))
    return "" if rest.startswith(("<v/>", "<v />")) else stored


def _is_plain(data: bytes) -> bool:
    """Whether the sheet is spelled as Excel spells it, which is all that `CELL` reads."""
    start = _PLAIN_START.match(data)
    if not start or _UNUSUAL.search(data, start.end()):
        return False
    cells = data[data.find(b"<sheetData") : data.rfind(b"</sheetData")]
    if re.search(rb">\s+<[fv]", cells):
        return False
    # Formulas hold these too, so only then are the tags searched.
    return not any(odd in cells for odd in (b"='", b' ="', b'= "')) or not re.search(rb"<[^<>]*(='|\s=|=\s)", cells)


def _made_plain(data: bytes) -> bytes:
    """The same sheet in UTF-8 with no prefix, no comments and no indenting, and every row and cell named first."""
    old = markup.parse(data)
    namespace = etree.QName(old).namespace or ""
    prefixes: dict[Any, Any] = {prefix: name for prefix, name in old.nsmap.items() if name != namespace}
    prefixes[None] = namespace
    root = etree.Element(old.tag, {str(name): str(value) for name, value in old.items()}, nsmap=prefixes)
    root.extend(old)
    key = 0
    for element in root.iter("{*}row", "{*}c"):
        if etree.QName(element).namespace != namespace:
            continue
        attributes = {str(name): str(value) for name, value in element.attrib.items()}
        name = attributes.pop("r", None)
        if etree.QName(element).localname == "row":
            key = (int(name) if name else key // ROW + 1) * ROW
            name = str(key // ROW)
        else:
            key = Area.parse("", name).corner if name else key + 1
            name = a1(key)
        element.attrib.clear()
        element.attrib.update([("r", name), *attributes.items()])
        element.text = None
        for inner in element:
            inner.tail = None
    return markup.serialised(root)
