"""The table of layers."""

from __future__ import annotations

from functools import lru_cache
from typing import cast

from xlpile.cells import as_number
from xlpile.core.errors import NUM, VALUE, PileError
from xlpile.core.ground import TOLERANCE, WEAKEST_QU, Layer, SoilClass
from xlpile.core.names import fold
from xlpile.core.soil import fill_material, is_peat, soil_class
from xlpile.readers.blows import read_n
from xlpile.readers.depths import check_one_boring, depths_from_elevations, read_depths
from xlpile.readers.ground_columns import LAYERS
from xlpile.readers.header import Rows
from xlpile.readers.headings import squeeze
from xlpile.readers.limits import DEEPEST
from xlpile.readers.table import Table, is_total
from xlpile.text import Text
from xlpile.text import ground_tables as say
from xlpile.text import tables as say_of_cells
from xlpile.text.ground import SOILS

_DEPTHS_AGREE = 0.0101  # m; each of two depths may have been rounded to the centimetre
_STRENGTHS_AGREE = 1.0  # kN/m² of qu; c may have been rounded to a whole number
STRONGEST_QU = 500_000.0  # kN/m²; hard rock
_MOST_FRICTION = 5000.0  # kN/m²
DOUBTFUL_QU = 10.0  # kN/m²; softer than nearly any clay that can be sampled
_HEAVIEST = 30.0  # kN/m³
_HEAVIEST_IN_TONNES = 2.5  # t/m³

_YES_OR_NO = {
    **dict.fromkeys(
        ("yes", "y", "true", "1", "○", "〇", "◯", "●", "✓", "有", "有り", "あり", "する", "はい", "沈下", "沈下する"),
        True,
    ),
    **dict.fromkeys(("no", "n", "false", "0", "×", "✕", "無", "無し", "なし", "しない", "いいえ", "沈下しない"), False),
}


_Soil = tuple[str, SoilClass, SoilClass | None, Text | None]  # name, class, material, and a note on them


def read_layers(rows: Rows) -> tuple[list[Layer], list[Text]]:
    table = Table(rows, LAYERS)
    check_one_boring(table)
    columns = zip(
        _bottoms(table),
        _soils(table),
        read_n(table),
        _strengths(table),
        table.numbers("fi", 0, _MOST_FRICTION),
        table.numbers("qf", 0, _MOST_FRICTION),
        table.numbers("fl", 0, 1000),
        table.numbers("de", 0, 1, words=_fraction),
        _unit_weights(table),
        _settling(table),
        strict=True,
    )
    layers = []
    top = 0.0
    for bottom, (name, soil, material, remark), n, qu, fi, qf, fl, de, gamma, settling in columns:
        if bottom - top <= TOLERANCE:
            table.notes.append(say.NO_THICKNESS(name=name, depth=bottom))
            continue
        if remark:
            table.notes.append(remark(name=name, top=top, bottom=bottom, soil=SOILS[soil]))
        layers.append(Layer._make((top, bottom, name, soil, material, n, qu, fi, qf, fl, de, gamma, settling)))
        top = bottom
    if not layers:
        raise PileError(VALUE, say.NO_LAYERS)
    return layers, table.notes


def _bottoms(table: Table) -> list[float]:
    key = "bottom" if "bottom" in table else "thickness" if "thickness" in table else "elevation"
    given, upper_ends = (depths_from_elevations(table), {}) if key == "elevation" else read_depths(table, "bottom")
    if given[0] == 0 and len(given) > 1:
        raise table.error(0, key, say.STARTS_AT_ZERO, NUM)
    if key == "bottom" and table.heading(key).loose and "thickness" not in table and not upper_ends:
        table.notes.append(say.DEPTH_AS_BOTTOM(header=table.heading(key).text))
    tops = read_depths(table, "top")[0]
    bottoms = []
    above = 0.0
    for i, (bottom, thickness, top) in enumerate(zip(given, table.numbers("thickness"), tops, strict=True)):
        if thickness is not None and thickness < 0 and bottom is None:
            raise table.error(i, "thickness", say.NOT_POSITIVE(value=thickness), NUM)
        if bottom is None:
            if thickness is None:
                raise table.error(i, key, say_of_cells.BLANK)
            bottom = round(above + thickness, 9)
            if bottom > DEEPEST:
                raise table.error(i, "thickness", say.LOOKS_LIKE_MM(value=bottom, limit=DEEPEST), NUM)
        elif bottom < above:
            raise table.error(i, key, say.OUT_OF_ORDER(value=bottom, above=above), NUM)
        elif thickness is not None and abs(bottom - above - thickness) > _DEPTHS_AGREE:
            raise table.error(
                i, "thickness", say.THICKNESS_DISAGREES(thickness=thickness, top=above, bottom=bottom), NUM
            )
        top = upper_ends.get(i, top)
        if top is not None and abs(top - above) > _DEPTHS_AGREE:
            raise table.error(i, key if i in upper_ends else "top", say.GAP(top=top, above=above), NUM)
        bottoms.append(bottom)
        above = bottom
    return bottoms


def _soils(table: Table) -> list[_Soil]:
    classes = table.texts("class")
    soils = list(map(soil_of_row, table.texts("soil"), classes))
    for i, soil in enumerate(soils):
        if type(soil) is Text:
            raise table.error(i, "class" if classes[i] or "soil" not in table else "soil", soil)
    return cast("list[_Soil]", soils)


@lru_cache(maxsize=1024)
def soil_of_row(name: str, stated: str) -> _Soil | Text:
    """A row's soil, or what is wrong with it."""
    if not stated and (not name or as_number(name) is not None):
        return say.NOT_A_NAME(value=name) if name else say.NO_SOIL
    if is_total(name):
        return say.TOTAL_AS_LAYER(value=name)
    soil = soil_class(stated or name)
    if stated and soil == "unknown" and squeeze(stated) not in ("unknown", "不明", "不明unknown"):
        return say.UNKNOWN_CLASS(value=stated[:40], classes=[f"{key} ({text.ja})" for key, text in SOILS.items()])
    named = soil_class(name)
    natural = named not in ("fill", "unknown")
    material = (fill_material(stated) or (named if natural else fill_material(name))) if soil == "fill" else None
    remark = (
        say.CLASS_OVERRIDES if natural and soil != named else say.PEAT if soil == "clay" and is_peat(name) else None
    )
    return name or stated, soil, material, remark


def _strengths(table: Table) -> list[float | None]:
    """qu, given as itself or as c = qu/2. Zero means not measured."""
    strengths = table.numbers("qu", 0, STRONGEST_QU)
    for i, (qu, c) in enumerate(zip(strengths, table.numbers("c", 0, STRONGEST_QU / 2), strict=True)):
        if qu and c and abs(qu - 2 * c) > _STRENGTHS_AGREE:
            raise table.error(i, "c", say.STRENGTHS_DISAGREE(c=c, qu=qu), NUM)
        strength = strengths[i] = qu or (2 * c if c else None)
        if strength and strength < WEAKEST_QU:
            raise table.error(i, "qu" if qu else "c", say.STRENGTH_TOO_SMALL(value=qu or c), NUM)
        if strength and strength < DOUBTFUL_QU and not table.heading("qu" if qu else "c").unit:
            table.notes.append(say.STRENGTH_DOUBTFUL(place=table.place(i, "qu" if qu else "c"), value=qu or c))
    return strengths


def _fraction(text: str) -> float | None:
    """DE is tabulated as 1/6, 1/3 and 2/3."""
    above, _, below = fold(text).replace("\N{FRACTION SLASH}", "/").partition("/")
    numerator, denominator = as_number(above), as_number(below)
    return numerator / denominator if numerator is not None and denominator else None


def _unit_weights(table: Table) -> list[float | None]:
    weights = table.numbers("gamma", 0, _HEAVIEST)
    if (
        any(weights)
        and (heaviest := max(filter(None, weights))) < _HEAVIEST_IN_TONNES
        and not table.heading("gamma").unit
    ):
        raise table.error(weights.index(heaviest), "gamma", say.WEIGHT_IN_TONNES(value=heaviest), NUM)
    return weights


def _settling(table: Table) -> list[bool | None]:
    texts = table.texts("settling")
    answers = [_YES_OR_NO.get(fold(text)) for text in texts]
    for i, text in enumerate(texts):
        if text and answers[i] is None:
            raise table.error(i, "settling", say.NOT_YES_OR_NO(value=text[:40]))
    return answers
