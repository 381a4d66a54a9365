"""Finding a table's header among rows as people type them: under a title, and on up to three lines."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache, reduce
from itertools import zip_longest
from typing import NamedTuple, TypeAlias

from xlpile.cells import CellError
from xlpile.core.errors import VALUE, PileError
from xlpile.readers.headings import Heading, Layout, bracketed_units, is_unit, read_heading, resembles, squeeze
from xlpile.readers.limits import LOWEST_HEADER
from xlpile.text import Text
from xlpile.text import tables as say

Rows: TypeAlias = Sequence[Sequence[object]]
_Lines: TypeAlias = tuple[tuple[str, ...], ...]

_MOST_LINES = 3
_STARTS_AS_DATA = re.compile(r"(?:gl|[-+<>≧≥])*\d")


class Header(NamedTuple):
    start: int  # index of its first row
    end: int  # index of the first row under it
    headings: tuple[tuple[int, Heading], ...]  # each recognised heading, after the index of its column
    lines: _Lines

    def lacks(self, layout: Layout) -> tuple[tuple[str, ...], ...]:
        return _lacking(self.headings, layout)


class Columns(NamedTuple):
    places: dict[str, tuple[int, Heading]]
    notes: tuple[Text, ...]


def header_rows(rows: Rows) -> range:
    return range(min(len(rows), LOWEST_HEADER))


def header_at(rows: Rows, start: int, layout: Layout) -> Header | None:
    """The header that begins on one row, complete or not, if that row names any column."""
    lines: _Lines = (header_line(rows[start]),)
    alone = _headings(lines, layout)
    if not alone:
        return None
    for row in rows[start + 1 : start + _MOST_LINES]:
        if float in map(type, row) or int in map(type, row) or not _continues(header_line(row), layout):
            break
        lines += (header_line(row),)
    if len(lines) == 1 or _is_title(lines, layout):
        return Header(start, start + 1, alone, lines[:1])
    return Header(start, start + len(lines), _headings(lines, layout), lines)


def find_header(rows: Rows, layout: Layout) -> Header:
    """The first header that has the required columns."""
    for start in header_rows(rows):
        header = header_at(rows, start, layout)
        if header and not header.lacks(layout):
            return header
    raise missing_header(rows, layout)


def missing_header(rows: Rows, layout: Layout) -> PileError:
    """For rows with no complete header: what the nearest thing to one lacks."""
    headers = filter(None, (header_at(rows, start, layout) for start in header_rows(rows)))
    nearest = max(headers, key=lambda header: len(header.headings), default=None)
    for number, row in enumerate(rows[: nearest.end if nearest else 1], 1):
        refuse_errors(row, number, layout)
    if nearest is None or not nearest.lacks(layout):
        return PileError(VALUE, say.NO_HEADER(table=layout.title, columns=required_names(layout)))
    found = [" ".join(text.split())[:30] for text in nearest.lines[0] if text][:12]
    missing = _either(nearest.lacks(layout)[0], layout)
    return PileError(VALUE, say.MISSING_COLUMN(table=layout.title, row=nearest.start + 1, found=found, column=missing))


def refuse_errors(row: Sequence[object], number: int, layout: Layout) -> None:
    """An error in a header may hide the name of a column that matters."""
    for cell in row:
        if isinstance(cell, CellError):
            raise PileError(cell.code, say.HEADER_ERROR(table=layout.title, row=number, code=cell.code))


def required_names(layout: Layout) -> list[object]:
    return [_either(group, layout) for group in layout.required]


@lru_cache(maxsize=256)
def choose_columns(lines: _Lines, layout: Layout) -> Columns:
    """One place for each key, with notes on units converted and on headings that were nearly understood."""
    headings = _headings(lines, layout)
    best = {heading.column.key: heading.loose for _, heading in sorted(headings, key=lambda each: -each[1].loose)}
    places: dict[str, tuple[int, Heading]] = {}
    notes = []
    for index, heading in headings:
        key, units = heading.column.key, list(heading.column.units)
        about = {"table": layout.title, "header": heading.text}
        if heading.loose > best[key]:
            continue
        if key in places:
            raise PileError(VALUE, say.DOUBLED(**about, first=places[key][1].text, second=heading.text, key=key))
        if heading.factor is None:
            raise PileError(VALUE, say.UNKNOWN_UNIT(**about, unit=heading.unit, units=units))
        if heading.factor != 1:
            notes.append(say.CONVERTED(**about, factor=heading.factor, unit=units[0]))
        places[key] = index, heading
    recognised = {index for index, _ in places.values()}
    for index, parts in enumerate(zip_longest(*lines, fillvalue="")):
        if index not in recognised and (text := " ".join(" ".join(parts).split())[:60]):
            like = [column.key for column in layout.columns if column.key not in places and resembles(text, column)]
            notes += [say.NOT_READ(table=layout.title, header=text, key=key) for key in like[:1]]
    return Columns(places, tuple(notes))


@lru_cache(maxsize=256)
def _lacking(headings: tuple[tuple[int, Heading], ...], layout: Layout) -> tuple[tuple[str, ...], ...]:
    keys = {heading.column.key for _, heading in headings}
    return tuple(group for group in layout.required if keys.isdisjoint(group))


@lru_cache(maxsize=256)
def _is_title(lines: _Lines, layout: Layout) -> bool:
    """A line such as "ボーリング名, B-1" names a column, yet is no part of the whole header under it."""
    own, lower = _headings(lines[:1], layout), _headings(lines[1:], layout)
    if not _lacking(own, layout) or _lacking(lower, layout):
        return False
    below = dict(enumerate(lines[1]))
    return not any(
        is_unit(text := below.get(index, ""), layout) or read_heading(f"{heading.text} {text}", layout)
        for index, heading in own
        if below.get(index) or heading.column.units
    )


def header_line(row: Sequence[object]) -> tuple[str, ...]:
    return tuple([cell.strip() if isinstance(cell, str) else "" for cell in row])


@lru_cache(maxsize=256)
def _continues(line: tuple[str, ...], layout: Layout) -> bool:
    """Whether a row under a header is more header: units or names, and nothing that looks like data."""
    texts = [text for text in line if text]
    return not any(_STARTS_AS_DATA.match(squeeze(text)) for text in texts) and any(
        is_unit(text, layout) or read_heading(text, layout) for text in texts
    )


@lru_cache(maxsize=256)
def _headings(lines: _Lines, layout: Layout) -> tuple[tuple[int, Heading], ...]:
    found = []
    spanning = ""  # a merged cell's text stands in its first column only
    for index, (top, *lower) in enumerate(zip_longest(*lines, fillvalue="")):
        spanning = top or spanning
        names = [text for text in lower if text and not is_unit(text, layout)]
        units = "".join(_bracketed(text) for text in lower if text and text not in names)
        attempts = [" ".join([top, *names])]
        if names:
            attempts = [
                " ".join([spanning, *names]),
                " ".join(names) + (bracketed_units(spanning, layout) if top or not units else ""),
                top + "".join(map(_bracketed, names)),
            ]
        heading = next(filter(None, (read_heading(text + units, layout) for text in attempts)), None)
        if heading:
            found.append((index, heading))
    return tuple(found)


def _bracketed(text: str) -> str:
    return text if text[0] in "(（[［【〔" else f"({text})"


def _either(keys: tuple[str, ...], layout: Layout) -> object:
    names: list[object] = [
        f"{column.key} ({column.names[0]})" if column.names else column.key
        for column in layout.columns
        if column.key in keys
    ]
    return reduce(lambda first, second: say.OR(first=first, second=second), names[:2])
