"""Adding a printable sheet of text and numbers to an existing workbook."""

from __future__ import annotations

import posixpath
from collections.abc import Sequence
from itertools import count
from typing import Literal, NamedTuple

from lxml import etree

from xlpile.cells import column_letters
from xlpile.workbook import markup
from xlpile.workbook.addresses import ROW, Area
from xlpile.workbook.contents import Contents
from xlpile.workbook.formulas.values import LONGEST_TEXT
from xlpile.workbook.markup import Element
from xlpile.workbook.patching import stored
from xlpile.workbook.row_heights import TALLEST_ROW, lines_needed

Style = Literal["plain", "title", "heading", "header", "cell"]

_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"
_DEFAULT_WIDTH = 8  # digits
_FONT_SIZE, _LINE_HEIGHT = 9, 13  # points
_FONT = '<font>{}<sz val="{}"/><name val="Meiryo UI"/><family val="3"/><charset val="128"/></font>'
_RULE = '<border><left/><right/><top/><bottom style="thin"><color rgb="FFA0A0B0"/></bottom><diagonal/></border>'
_BARE_STYLES = (
    '<styleSheet xmlns="{}"><fonts><font><sz val="11"/></font></fonts><fills><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills><borders><border/></borders><cellXfs><xf/></cellXfs></styleSheet>'
)


class Box(NamedTuple):
    value: float | str
    span: int  # columns
    style: Style


Line = list[Box]


def _namespace(contents: Contents) -> str:
    return etree.QName(contents.package.xml(contents.part)).namespace or ""


def _beside_workbook(contents: Contents, name: str) -> str:
    return posixpath.join(posixpath.dirname(contents.part), name)


def add_styles(contents: Contents) -> dict[Style, int]:
    """Appends to the workbook's formats, so that those in use keep their numbers."""
    package, namespace = contents.package, _namespace(contents)
    part = next(iter(package.related(contents.part, "styles")), None)
    if part is None:
        part, data = _beside_workbook(contents, "styles.xml"), _BARE_STYLES.format(namespace).encode()
        package.add(contents.part, part, data, kind="styles", content_type=_CONTENT_TYPE.format("styles"))
    with package.reading(part), package.editing(part) as root:

        def append(group: str, xml: str) -> int:
            items = root.findall("{*}" + group)[0]
            items.append(markup.parse(f'<list xmlns="{namespace}">{xml}</list>'.encode())[0])
            items.set("count", str(len(items)))
            return len(items) - 1

        fonts = ("", _FONT_SIZE), ("<b/>", _FONT_SIZE), ("<b/>", 12)
        plain, bold, large = (append("fonts", _FONT.format(*each)) for each in fonts)
        shaded = append(
            "fills", '<fill><patternFill patternType="solid"><fgColor rgb="FFE8EDF5"/></patternFill></fill>'
        )
        ruled = append("borders", _RULE)
        formats: dict[Style, tuple[int, int, int]] = {
            "plain": (plain, 0, 0),
            "title": (large, 0, 0),
            "heading": (bold, 0, 0),
            "header": (bold, shaded, ruled),
            "cell": (plain, 0, ruled),
        }
        return {
            style: append(
                "cellXfs",
                f'<xf numFmtId="0" fontId="{font}" fillId="{fill}" borderId="{border}" applyFont="1" applyFill="1" '
                'applyBorder="1" applyAlignment="1"><alignment horizontal="left" vertical="top" wrapText="1"/></xf>',
            )
            for style, (font, fill, border) in formats.items()
        }


def add_sheet(
    contents: Contents, name: str, lines: Sequence[Line], styles: dict[Style, int], widths: Sequence[int]
) -> str:
    """The sheet comes last, so that no other changes its position. Returns its name."""
    package = contents.package
    merges: list[str] = []
    rows = "".join(_row(number, line, styles, widths, merges) for number, line in enumerate(lines, 1))
    columns = "".join(
        f'<col min="{at}" max="{at}" width="{width}" customWidth="1"/>' for at, width in enumerate(widths, 1)
    )
    xml = (
        f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="{_namespace(contents)}">'
        '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
        '<sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews>'
        f"<cols>{columns}</cols>"
        f'<sheetData>{rows}</sheetData><mergeCells count="{len(merges)}">{"".join(merges)}</mergeCells>'
        '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>'
        '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>'
        "<headerFooter><oddFooter>&amp;C&amp;A &amp;P / &amp;N</oddFooter></headerFooter></worksheet>"
    )
    parts = (_beside_workbook(contents, f"worksheets/sheet{number}.xml") for number in count(1))
    part = next(part for part in parts if part not in package)
    new = package.add(
        contents.part, part, xml.encode(), kind="worksheet", content_type=_CONTENT_TYPE.format("worksheet")
    )
    with package.reading(contents.part), package.editing(contents.part) as root:
        _list_sheet(root, name, new)
    return name


def _list_sheet(root: Element, name: str, relation: str) -> None:
    tabs = root.findall("{*}sheets")[0]
    id_attribute = next(str(each) for each in tabs[0].attrib if str(each).endswith("}id"))
    number = 1 + max(int(tab.get("sheetId", "0")) for tab in tabs)
    markup.child(tabs, "sheet", name=name, sheetId=str(number)).set(id_attribute, relation)
    if root.find("{*}bookViews") is None:  # the new sheet's view refers to it
        tabs.addprevious(views := markup.child(root, "bookViews"))
        markup.child(views, "workbookView")


def _row(number: int, line: Line, styles: dict[Style, int], widths: Sequence[int], merges: list[str]) -> str:
    cells, column, lines = [], 1, 1
    for value, span, style in line:
        kind, content = stored(value if isinstance(value, float) else value[:LONGEST_TEXT] or None, computed=False)
        cells.append(f'<c r="{column_letters(column)}{number}" s="{styles[style]}"{kind}>{content}</c>')
        if span > 1 and content:
            merges.append(f'<mergeCell ref="{Area.at("", number * ROW + column, 1, span).cells}"/>')
        if style in ("header", "cell"):  # a merged range's border is that of its cells
            cells += [f'<c r="{column_letters(column + at)}{number}" s="{styles[style]}"/>' for at in range(1, span)]
        if isinstance(value, str):
            room = sum(widths[column - 1 : column - 1 + span]) or _DEFAULT_WIDTH
            lines = max(lines, 2 if style == "title" else lines_needed(value, room, _FONT_SIZE))
        column += span
    height = min(lines * _LINE_HEIGHT + 2, TALLEST_ROW)
    return f'<row r="{number}" ht="{height}" customHeight="1">{"".join(cells)}</row>'
