"""The copy to submit: nothing in it needs the add-in."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from xlpile.cells import Cell, CellError
from xlpile.text import Language
from xlpile.workbook import markup, record
from xlpile.workbook.addresses import ROW, Area, Place, unquoted
from xlpile.workbook.book import Book
from xlpile.workbook.calculation import Calculation
from xlpile.workbook.contents import Contents, Name
from xlpile.workbook.formulas.compiler import Compiler, Mode
from xlpile.workbook.formulas.ownership import as_typed, bare, is_our_add_in, our_function, uses_ours
from xlpile.workbook.formulas.tokens import Token, bounds, tokens_of
from xlpile.workbook.formulas.values import Failed, NotComputable, Range, rows_of
from xlpile.workbook.outcome import OurFormula, Report
from xlpile.workbook.patching import number_text, stored_code
from xlpile.workbook.sheet import Formula

# Formulas of cells, rules, charts, names and tables; and of shapes, controls and linked objects.
_FORMULA = re.compile(
    r"(<(?:\w+:)?(?:f|formula[12]?|definedName|calculatedColumnFormula|totalsRowFormula|Fmla\w+)(?:\s[^>]*)?(?<!/)>)([^<]+)"
    r'|(\s(?:macro|textlink|link|fmla\w+)=")([^"]+)'
)
_LONGEST_FORMULA = 8192


class Frozen(NamedTuple):
    data: bytes
    sheets: list[str]  # the added ones
    # Sheets with a conditional format or a validation rule that calls our functions. A rule has no one value.
    with_rules: list[str]


def freeze(book: Book, report: Report, language: Language) -> Frozen:
    """`report` is of the book's last recalculation, with calls. The book is used up."""
    contents = book.contents
    names = _values_of_names(contents)
    for formula in report.ours:
        _make_constant(formula, contents, report.empty_texts_read)
    for sheet in contents.sheets.values():
        # Each cell's A1# points at another array, so such formulas cannot stay shared.
        for key in [key for key, each in sheet.formulas.items() if each.shared and "ANCHORARRAY" in each.text]:
            sheet.set_formula(key, Formula(sheet.formula_text(key), key))
    book.to_bytes()
    _freeze_names(contents, names)
    _forget_column_formulas(contents)
    with_rules = _Rewriter(contents, report.ours).rewrite_all()
    _remove_links(contents)
    originals = [(name.name, as_typed(name.text, name.scope, contents), value) for name, value in names.items()]
    sheets = record.add(contents, report.ours, originals, language)
    return Frozen(contents.package.to_bytes(), sheets, with_rules)


def _make_constant(formula: OurFormula, contents: Contents, empty_texts_read: set[Place]) -> None:
    sheet = contents.sheets[formula.place.sheet.lower()]
    # All the cells that share this formula are ours too, and none needs its own copy.
    sheet.formulas[formula.place.key] = sheet.formulas[formula.place.key]._replace(shared=False)
    sheet.set_formula(formula.place.key, None)
    for key in formula.area.cell_keys():
        value = sheet.values.get(key)
        # A formula that was never computed must not become a blank, which other formulas would read as 0.
        sheet.store(key, CellError("#N/A") if formula.kept and value is None and key == formula.place.key else value)
        # LibreOffice loads constant empty text as a blank, which a formula would then read as 0.
        if Place(sheet.name, key) in empty_texts_read:
            sheet.set_formula(key, Formula('""', key))


def _values_of_names(contents: Contents) -> dict[Name, str]:
    """What takes the place of each defined name that calls our functions: its value, or #N/A if it has no one value."""
    ours = [name for name in contents.names.values() if uses_ours(tokens_of(name.text), name.scope, contents)]
    if not ours or not contents.sheets:
        return {}
    calculation = Calculation(contents, (), recording=False)
    calculation.run()
    return {name: _value_of_name(name, calculation) for name in ours}


def _value_of_name(name: Name, calculation: Calculation) -> str:
    sheet = calculation.sheets.get((name.scope or "").lower()) or next(iter(calculation.sheets.values()))
    code = Compiler(sheet, Mode.ARRAY).defined_name(name)
    if _moves(name, calculation.contents, set()):
        return "#N/A"
    try:
        value = code(ROW + 1)
        if isinstance(value, Range):
            return re.sub(r"([A-Z]+)(\d+)(?=:|$)", r"$\1$\2", str(value.area))
        rows = rows_of(value)
    except (NotComputable, Failed):
        return "#N/A"
    text = ";".join(",".join(map(_literal, row)) for row in rows)
    # A formula's text constants may not pass 255 characters.
    fits = len(text) < _LONGEST_FORMULA and all(len(str(cell)) <= 255 for row in rows for cell in row)
    return "#N/A" if not fits else f"{{{text}}}" if isinstance(value, list) else text


def _moves(name: Name, contents: Contents, seen: set[Name]) -> bool:
    """Whether a name's value depends on the cell that uses it."""
    seen.add(name)
    for kind, text, prefix in tokens_of(name.text):
        inner = contents.name_seen_from(unquoted(prefix) or name.scope, text) if kind == "name" else None
        if (
            (kind == "cells" and (not prefix or any(edge.relative for edge in bounds(text, 1, 1))))
            or (kind == "function" and bare(text) in ("ROW", "COLUMN", "SINGLE", "INDIRECT"))
            or (kind == "table" and "#this row" in text.lower())
            or (inner and inner not in seen and _moves(inner, contents, seen))
        ):
            return True
    return False


def _literal(cell: Cell) -> str:
    if isinstance(cell, str):
        return '"' + cell.replace('"', '""') + '"'
    if isinstance(cell, bool):
        return str(cell).upper()
    return stored_code(cell) if isinstance(cell, CellError) else number_text(cell or 0.0).upper()


def _freeze_names(contents: Contents, values: dict[Name, str]) -> None:
    with contents.package.editing(contents.part) as root:
        for item in markup.find_all(root, "definedName"):
            if value := values.get(contents.name_of(item)):
                item.text = markup.spelled(value)


def _forget_column_formulas(contents: Contents) -> None:
    """A table remembers each column's formula for new rows."""
    for sheet in contents.sheets.values():
        for part in contents.package.related(sheet.part, "table"):
            with contents.package.editing(part) as root:
                for column in markup.find_all(root, "tableColumn"):
                    for item in list(column):
                        if uses_ours(tokens_of(item.text or ""), sheet.name, contents):
                            column.remove(item)
                            if item.tag.endswith("totalsRowFormula"):
                                column.attrib.pop("totalsRowFunction", "")


def _remove_links(contents: Contents) -> None:
    package = contents.package
    ours = [link.part for link in contents.links if is_our_add_in(link.target)]
    relations = package.relations(contents.part)
    with package.editing(contents.part) as root:
        for links in list(markup.find_all(root, "externalReferences")):
            links[:] = [link for link in links if relations[markup.relation_id(link)].target not in ours]
            if not len(links):
                markup.remove(links)
    for part in ours:
        package.remove(contents.part, part)


class _Rewriter:
    """Mends the formulas that stay: links are renumbered, and A1# of a frozen array becomes its range."""

    def __init__(self, contents: Contents, frozen: Sequence[OurFormula]) -> None:
        self._contents = contents
        self._arrays = {Place(each.place.sheet.lower(), each.place.key): each.area for each in frozen}
        others = [old for old, link in enumerate(contents.links, 1) if not is_our_add_in(link.target)]
        self._numbers = {str(old): str(new) for new, old in enumerate(others, 1)}
        self._with_rules: dict[str, None] = {}

    def rewrite_all(self) -> list[str]:
        package = self._contents.package
        sheets = {sheet.part.lower(): sheet.name for sheet in self._contents.sheets.values()}
        for part in package:
            if part.lower().endswith((".xml", ".vml")) and not re.search("sharedStrings|customXml|externalLink", part):
                xml = package[part].decode(errors="surrogateescape")
                package[part] = self._rewritten(xml, sheets.get(part.lower())).encode(errors="surrogateescape")
        return list(self._with_rules)

    def _rewritten(self, xml: str, sheet: str | None) -> str:
        def replace(match: re.Match[str]) -> str:
            opening, stored = match[1] or match[3], match[2] or match[4]
            if opening.startswith(("<f>", "<f ")) and "[" not in stored and "ANCHORARRAY" not in stored:
                return match[0]
            old = markup.unescaped(stored)
            new = self._formula(old, sheet)
            return match[0] if new == old else opening + markup.escaped(new).replace('"', "&quot;" if match[3] else '"')

        return _FORMULA.sub(replace, xml)

    def _formula(self, text: str, sheet: str | None) -> str:
        tokens: list[Token] = []
        for token in tokens_of(text):
            prefix = unquoted(token.prefix)
            if token.kind == "function" and our_function(prefix, token.text, sheet, self._contents):
                self._with_rules[sheet or "-"] = None
            if prefix:
                gone = is_our_add_in(self._contents.linked_file(prefix))
                token = token._replace(prefix="" if gone else self._renumbered(token.prefix))
            elif token.text == "!" and tokens:  # after the [1] of a linked object, whose item is no reference
                tokens[-1] = tokens[-1]._replace(text=self._renumbered(tokens[-1].text))
            tokens.append(token)
            if token.text == ")" and len(tokens) > 2 and (array := self._frozen_array(tokens[-3], tokens[-2], sheet)):
                tokens[-3:] = [tokens[-2]._replace(text=re.sub(r"([A-Z]+)(\d+)", r"$\1$\2", array.cells))]
        return "".join(map(str, tokens))

    def _renumbered(self, prefix: str) -> str:
        return re.sub(r"(?<=\[)\d+(?=\])", lambda number: self._numbers.get(number[0], number[0]), prefix)

    def _frozen_array(self, function: Token, anchor: Token, sheet: str | None) -> Area | None:
        if function.kind != "function" or bare(function.text) != "ANCHORARRAY":
            return None
        sheet = unquoted(anchor.prefix) or sheet or ""
        name = self._contents.name_seen_from(sheet, anchor.text)
        try:
            area = self._contents.area(name.text) if name else Area.parse(sheet, anchor.text)
        except ValueError:
            return None
        return area and self._arrays.get(Place(area.sheet.lower(), area.corner))
