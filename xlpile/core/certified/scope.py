"""The scope of 1.(2), condition by condition."""

from __future__ import annotations

from typing import NamedTuple

from xlpile.core.certified.capacity import DEEPEST_TIP, DIAMETERS, LARGEST_FLOOR_AREA, TIP_SOIL
from xlpile.core.certified.catalogue import sizes_of
from xlpile.core.certified.profile import LIQUEFACTION_DEPTH, below_liquefied, liquefied_depth
from xlpile.core.depth import require_pile_in_log
from xlpile.core.ground import TOLERANCE, Ground
from xlpile.core.work import Work
from xlpile.text import Text, joined, sources
from xlpile.text import sections as say
from xlpile.text.ground import SOILS

_VERDICTS: dict[bool | None, str] = {True: "OK", False: "NG", None: "?"}


class Condition(NamedTuple):
    clause: str
    found: Text
    allowed: Text
    met: bool | None  # None: the input does not tell


def _tip_soil(ground: Ground, tip: float) -> Condition:
    soil = ground.layers[ground.layer_at(tip)].soil
    return Condition("1.(2) 1) ①", SOILS[soil], say.CLAYEY, None if soil == "unknown" else soil == TIP_SOIL)


def _shaft_soil(ground: Ground, head: float, tip: float) -> Condition:
    layers = [span.layer for span in ground.spans(head, tip)]
    classed = {layer.material or layer.soil for layer in layers}
    met = False if "rock" in classed else None if classed & {"fill", "unknown"} else True
    found = joined([SOILS[soil] for soil in dict.fromkeys(layer.soil for layer in layers)])
    return Condition("1.(2) 1) ②", found, say.SANDY_OR_CLAYEY, met)


def _liquefaction(ground: Ground, tip: float) -> Condition:
    depth = liquefied_depth(ground)
    found = say.DOWN_TO(depth=depth) if depth else say.NONE_MARKED
    met: bool | None = bool(below_liquefied(ground, tip))
    below = (span.layer for span in ground.spans(tip, LIQUEFACTION_DEPTH))
    if met and any(layer.soil in ("sand", "gravel") and layer.fl is None for layer in below):
        found, met = say.FL_MISSING, None
    return Condition("1.(1) ※", found, say.ABOVE_THE_TIP, met)


def _at_most(clause: str, value: float | None, limit: float, unit: str) -> Condition:
    allowed = say.AT_MOST(value=limit, unit=unit)
    if value is None:
        return Condition(clause, say.NOT_GIVEN, allowed, None)
    return Condition(clause, say.QUANTITY(value=value, unit=unit), allowed, value <= limit + TOLERANCE)


def _kind(material: str | None) -> Condition:
    found, met = (say.MATERIALS[material], bool(sizes_of(material))) if material else (say.NOT_GIVEN, None)
    return Condition("1.(2) 4) イ", found, say.PRECAST_OR_STEEL, met)


def _size(d: float, material: str | None) -> Condition:
    sizes = sizes_of(material or "") or sizes_of("concrete") | sizes_of("steel")
    met = any(abs(size.d1 / 1000 - d) <= TOLERANCE for size in sizes.values())
    low, high = DIAMETERS
    return Condition("1.(2) 4) ロ", say.QUANTITY(value=d, unit="m"), say.STANDARD_SIZES(low=low, high=high), met)


def check(
    work: Work, ground: Ground, d: float, head: float, tip: float, floor_area: float | None, material: str | None
) -> str:
    """NG if any condition fails; else "?" if any could not be checked; else OK."""
    require_pile_in_log(work, ground, head, tip)
    conditions = {
        "tip_soil": _tip_soil(ground, tip),
        "shaft_soil": _shaft_soil(ground, head, tip),
        "liquefaction": _liquefaction(ground, tip),
        "depth": _at_most("1.(2) 2)", tip, DEEPEST_TIP, "m"),
        "building": _at_most("1.(2) 3)", floor_area, LARGEST_FLOOR_AREA, "m²"),
        "kind": _kind(material),
        "size": _size(d, material),
    }
    rows: list[list[Text | str]] = []
    for name, (clause, found, allowed, met) in conditions.items():
        work.value(name, say.CONDITIONS[name], _VERDICTS[met], clause=sources.certified(clause))
        rows.append([say.CONDITIONS[name], found, allowed, say.UNCHECKED if met is None else _VERDICTS[met]])
    work.table("conditions", say.SCOPE_TITLE, say.SCOPE_HEADER, rows)

    failed, unchecked = (
        [say.CONDITIONS[name] for name, condition in conditions.items() if condition.met is outcome]
        for outcome in (False, None)
    )
    work.note(failed, say.NOT_MET, conditions=failed)
    work.note(unchecked, say.NOT_CHECKED, conditions=unchecked)
    work.state(say.BEYOND_THE_CHECK)
    verdict = _VERDICTS[False if failed else None if unchecked else True]
    work.value("scope", say.SCOPE_TITLE, verdict, clause=sources.certified("1.(2)"))
    return verdict
