"""What one heading means: which declared column it names, and in which unit."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from xlpile.core.names import fold
from xlpile.core.units import GRAVITY
from xlpile.text import Text

# Each unit's factor to the first, which is ours.
LENGTH = {"m": 1.0, "cm": 0.01, "mm": 0.001}
FORCE = {"kN": 1.0, "MN": 1000.0, "N": 0.001, "tf": GRAVITY, "t": GRAVITY}
STRESS = {
    **{"kN/m²": 1.0, "kPa": 1.0, "MN/m²": 1000.0, "N/mm²": 1000.0, "MPa": 1000.0},
    **{"tf/m²": GRAVITY, "t/m²": GRAVITY, "kgf/cm²": 10 * GRAVITY, "kg/cm²": 10 * GRAVITY},
}
UNIT_WEIGHT = {"kN/m³": 1.0, "tf/m³": GRAVITY, "t/m³": GRAVITY, "gf/cm³": GRAVITY, "g/cm³": GRAVITY}

_BRACKETED = re.compile(r"[(\[【〔<{]([^()\[\]【】〔〕<>{}]*)[)\]】〕>}]")
_FILLER = re.compile(r"[\s_^*※:.,・\ufeff\u200b]|(?:単位|unit)\s*:")
_ASIDES = {"", "-", "任意", "必須", "省略可", "optional", "required", "任意optional", "必須required"}
_UNIT_LIKE = re.compile(r"(?:[kmg]?(?:n|pa)|k?gf?|tf?|[cm]?m|ft|in|ps[fi]|[kt]sf|回)(?:/[a-z]+[23]?)?|%|度|°")
_LONGEST_HEADING = 120


@dataclass(frozen=True, eq=False)
class Column:
    """A column that a table may have. Headings are its key or `names`, alone or together, as in "土質名 soil"."""

    key: str
    names: tuple[str, ...] = ()
    units: Mapping[str, float] = field(default_factory=dict)  # none: whatever stands in brackets is ignored
    loose_names: tuple[str, ...] = ()  # these count only where no heading has a better one; best first


@dataclass(frozen=True, eq=False)
class Layout:
    """A kind of table. Of each group of keys in `required`, one column must be present."""

    title: Text  # reads after "the": "layer table"
    columns: tuple[Column, ...]
    required: tuple[tuple[str, ...], ...]


class Heading(NamedTuple):
    column: Column
    text: str  # as typed, on one line
    unit: str  # squeezed; empty if none is written
    factor: float | None  # None for a unit that the column does not know
    loose: int  # 0 for a firm name, else its place among the loose ones


def squeeze(text: str) -> str:
    """Text without the differences of width, case, spacing and punctuation that typing brings."""
    return _FILLER.sub("", fold(text).replace("−", "-").replace("’", "'"))


def bracketed_units(text: str, layout: Layout) -> str:
    return "".join(found[0] for found in _BRACKETED.finditer(fold(text)) if is_unit(found[0], layout))


def is_unit(text: str, layout: Layout) -> bool:
    bare = _BRACKETED.sub(r"\1", squeeze(text[:_LONGEST_HEADING]))
    return bool(_UNIT_LIKE.fullmatch(bare)) or any(bare in _spellings(column).units for column in layout.columns)


@lru_cache(maxsize=4096)
def read_heading(text: str, layout: Layout) -> Heading | None:
    if len(text) > _LONGEST_HEADING:
        return None
    whole = squeeze(text)
    if not _any_name(layout).search(whole):
        return None
    shown = " ".join(text.split())
    asides = [aside for aside in _BRACKETED.findall(whole) if aside not in _ASIDES]
    outside = _BRACKETED.sub("", whole)
    # Words in brackets may be part of the name, as in 深度(上端), and then they decide.
    attempts = [(outside + aside, asides[:i] + asides[i + 1 :]) for i, aside in enumerate(asides)]
    for name, remarks in [*attempts, (outside, asides)]:
        for column in layout.columns:
            known = _spellings(column)
            for unit in ("", *known.units):
                stem = name.removesuffix(unit)
                if stem and (stem != name or not unit) and _spelt_with(stem, known.names.union(known.loose)):
                    stated = [*filter(None, [unit]), *(each for each in remarks if each not in known.names)]
                    firm = not _spelt_with(stem, frozenset(known.loose))
                    loose = 0 if firm else next(i for i, each in enumerate(known.loose, 1) if each in stem)
                    return Heading(column, shown, *_unit(stated, known.units), loose)
    return None


def units_in(text: str, column: Column) -> list[str]:
    """The compound units of a column, such as tf/m², that a text mentions other than after a number."""
    found = re.findall(r"(?<![a-z\d])(?<!\d )[a-z]+/[a-z]+[23]", fold(text).replace("^", ""))
    return [unit for unit in found if _spellings(column).units.get(unit, 1) != 1]


def resembles(text: str, column: Column) -> bool:
    """Whether a heading that names no column has this one's name inside it, as "qu 平均" has."""
    words = re.findall("[a-z]+", _BRACKETED.sub("", fold(text)))
    return any(name in words if name.isascii() else name in squeeze(text) for name in _spellings(column).names)


class _Spellings(NamedTuple):
    names: frozenset[str]
    loose: tuple[str, ...]
    units: dict[str, float]


@lru_cache(maxsize=1024)
def _spellings(column: Column) -> _Spellings:
    loose = tuple(map(squeeze, column.loose_names))
    names = frozenset(map(squeeze, (column.key, *column.names))).difference(loose)
    return _Spellings(names, loose, {squeeze(unit): factor for unit, factor in column.units.items()})


@lru_cache(maxsize=64)
def _any_name(layout: Layout) -> re.Pattern[str]:
    """Spares the cells that are plainly data the slow search."""
    names = {name for column in layout.columns for name in (*_spellings(column).names, *_spellings(column).loose)}
    starts = sorted({re.escape(name[:2]) for name in names})
    return re.compile(rf"^(?:{_BRACKETED.pattern})*(?:{'|'.join(starts)})|^.?[(\[]")


def _spelt_with(text: str, names: frozenset[str]) -> bool:
    """Each name serves once, so that Cc is not taken for c."""
    return text in names or any(
        _spelt_with(text[len(name) :].removeprefix("/"), names - {name}) for name in names if text.startswith(name)
    )


def _unit(stated: list[str], units: dict[str, float]) -> tuple[str, float | None]:
    if not stated or not units:
        return "", 1.0
    factors = {units.get(unit) for unit in stated}
    return " ".join(dict.fromkeys(stated)), factors.pop() if len(factors) == 1 else None
