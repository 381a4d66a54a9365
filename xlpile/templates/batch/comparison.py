"""The comparison workbook: a row a pile, as values."""

from __future__ import annotations

import io
from collections.abc import Sequence

import xlsxwriter

from xlpile.templates.batch.piles import Pile
from xlpile.templates.kit import styles
from xlpile.templates.kit.page import LINE
from xlpile.text import Language, Text
from xlpile.text import batch as say
from xlpile.version import __version__
from xlpile.workbook.row_heights import TALLEST_ROW, lines_needed

_HEADER_ROW = 2
_FONT_SIZE = styles.SMALL["font_size"]


def comparison_workbook(piles: Sequence[Pile], source: str, notes: Sequence[Text], language: Language) -> bytes:
    file = io.BytesIO()
    workbook = xlsxwriter.Workbook(file, {"in_memory": True, "default_format_properties": styles.WIDTH_UNIT})
    sheet = workbook.add_worksheet("比較表 Comparison")
    small, english = workbook.add_format(styles.SMALL), workbook.add_format(styles.ENGLISH)
    sheet.write_rich_string(0, 0, workbook.add_format(styles.TITLE), f"{say.TITLE.ja} ", english, say.TITLE.en)
    sheet.set_row(0, 24)

    # What went wrong is shown where the notes are.
    columns = {key: column for key, column in say.COLUMNS.items() if key != "error"}
    basis = "\n".join(line.render(language) for line in (say.BASIS(source=source, version=__version__), *notes))
    wrapping = workbook.add_format(styles.SMALL | {"text_wrap": True, "valign": "top"})
    sheet.merge_range(1, 0, 1, len(columns) - 1, "", wrapping)
    sheet.write_string(1, 0, _plain(basis), wrapping)
    sheet.set_row(1, _height(basis, sum(column.width for column in columns.values())))
    header, formats = workbook.add_format(styles.HEADER), []
    for index, column in enumerate(columns.values()):
        sheet.set_column(index, index, column.width)
        sheet.write_rich_string(_HEADER_ROW, index, small, f"{column.title.ja}\n", english, column.title.en, header)
        look = styles.REMARK if column.digits is None else styles.NUMBER | styles.decimals(column.digits)
        formats.append(workbook.add_format(look | {"font_size": _FONT_SIZE}))
    sheet.set_row(_HEADER_ROW, 3 * LINE + 4)

    for row, pile in enumerate(piles, _HEADER_ROW + 1):
        record = pile.record(language)
        record["notes"] = record["error"] or record["notes"]
        height = 0.0
        for index, (key, column) in enumerate(columns.items()):
            if isinstance(value := record[key], str):
                # Never `write`, which would take a mark such as =A1 for a formula.
                sheet.write_string(row, index, _plain(value), formats[index])
                height = max(height, _height(value, column.width))
            else:
                sheet.write(row, index, value, formats[index])
        sheet.set_row(row, height)

    last, verdict = _HEADER_ROW + len(piles), list(columns).index("verdict")
    for word, look in (("OK", styles.PASSES), ("NG", styles.FAILS), ("ERROR", styles.FAILS)):
        rule = {"type": "cell", "criteria": "==", "value": f'"{word}"', "format": workbook.add_format(look)}
        sheet.conditional_format(_HEADER_ROW + 1, verdict, last, verdict, rule)
    sheet.autofilter(_HEADER_ROW, 0, last, len(columns) - 1)
    sheet.freeze_panes(_HEADER_ROW + 1, 2)
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.set_margins(left=0.4, right=0.4, top=0.6, bottom=0.6)
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(_HEADER_ROW)
    sheet.set_footer("&R&7xlpile　&P / &N")
    workbook.close()
    return file.getvalue()


def _height(text: str, width: float) -> float:
    return min(lines_needed(text, width, _FONT_SIZE) * LINE + 3, TALLEST_ROW)


def _plain(text: str) -> str:
    """XlsxWriter stores text between <r> and </r> as XML, unescaped, and fails on a file name that is not Unicode."""
    text = text.encode(errors="replace").decode()
    return f"{text} " if text.endswith("</r>") else text
