"""Editing and reading a template's workbook, as the tests of each one do."""

from xlpile.templates.filling import open_template


def edited(name, **cells):
    """The example with these inputs changed in the sheet, where `fill` has no say, and computed."""
    _, book = open_template(name)
    for input_name, value in cells.items():
        book.write(input_name, [[value]])
    assert book.recalculate().kept == []
    return book


def values(book, *names):
    return [book.read(f"result_{name}")[0][0] for name in names]


def printed(book, sheet):
    """The filled cells of each row, of the sheet that has this word in its name."""
    name = next(each for each in book.sheet_names if sheet in each)
    return [[cell for cell in row if cell not in (None, "")] for row in book.read(f"'{name}'!A1:M120")]


def summary(book):
    return [cell for row in printed(book, "Summary") for cell in row]


def says(book, words):
    return any(words in str(cell) for cell in summary(book))
