"""What is declared of a template: its inputs and results, each under a defined name."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from xlpile.cells import Cell, Grid
from xlpile.functions.declaration import Kind
from xlpile.functions.kinds import Label
from xlpile.readers.headings import Layout
from xlpile.text import Text

if TYPE_CHECKING:
    from xlpile.templates.kit.draft import Draft

# Of filled workbooks. Raise it when a defined name changes its meaning, and keep reading the older ones.
FORMAT_VERSION = 1
FORMAT_NAME = "xlpile_format"
TEMPLATE_NAME = "xlpile_template"
# Blank until `fill` has run, and so while inputs may still be the example's.
FILLED_NAME = "xlpile_filled_by"
# A column for what reading the files turned up.
NOTES_NAME = "xlpile_fill_notes"
MOST_LAYERS = 100
MOST_TESTS = 300


@dataclass(frozen=True)
class Input:
    """One cell. A `Number` kind gives its validation; `choices` give its drop-down list."""

    name: str
    label: Text
    kind: Kind
    symbol: str = ""
    unit: str = ""
    example: Cell = None
    default: Cell = None  # stands in when `fill` is not given one; without it, the cell is cleared
    required: bool = False  # by the main result
    choices: Sequence[str] = ()
    hint: str = ""  # printed beside the cell
    number_format: str = "General"


class TableColumn(NamedTuple):
    key: str  # in the table's layout
    heading: str  # must read as `key` in that layout
    width: float = 9
    number_format: str = "General"
    choices: Sequence[str] = ()


@dataclass(frozen=True)
class InputTable:
    """A range with a header row. `fill` finds its columns by their headings, so a copy may reorder them."""

    name: str
    layout: Layout
    columns: tuple[TableColumn, ...]
    rows: int
    example: Grid  # in the order of `columns`, with no header
    required: bool = True


class Result(NamedTuple):
    name: str
    label: Text
    unit: str = ""
    digits: int = 0
    noted: bool = False  # whether `fill` prints the notes of its formula, as it does the main result's


@dataclass(frozen=True)
class Template:
    """The first of `results` is the main one: `fill` fails only if that does. Tables named `layers` and `spt` take a log."""

    name: str
    title: Text
    inputs: tuple[Input, ...]
    tables: tuple[InputTable, ...]
    results: tuple[Result, ...]
    draw: Callable[[Draft], None]

    def table(self, name: str) -> InputTable:
        return next(each for each in self.tables if each.name == name)


TEXT = Label()
TITLE_INPUTS = (
    Input("project", Text("件名", "Project"), TEXT, example="架空の計算例 (invented example)"),
    Input("mark", Text("杭符号", "Pile mark"), TEXT, example="P1"),
    Input("author", Text("作成者", "Prepared by"), TEXT),
    Input("prepared_on", Text("作成日", "Date"), TEXT),
)
