"""Unconfined strength, from the soil-test summary (土質試験結果一覧表) or from inside a version 1.10 log."""

from __future__ import annotations

import re
from collections import defaultdict
from statistics import fmean
from typing import NamedTuple

from xlpile.cells import as_number
from xlpile.core.errors import VALUE, PileError
from xlpile.core.ground import WEAKEST_QU, Ground, by_field
from xlpile.core.names import fold
from xlpile.readers.decoding import decode, is_xml
from xlpile.readers.layer_table import STRONGEST_QU
from xlpile.readers.limits import DEEPEST
from xlpile.readers.log import Log
from xlpile.readers.xml_files import Element, find_all, number_at, number_of, parse_xml, tag, text_at, text_of
from xlpile.text import Text
from xlpile.text import boring as say

SUMMARY_ROOT = "SOILTESTLIST"

_COLLARS_AGREE = 0.051  # m; one may have been rounded to 0.1
_NO_VALUE = (-1, 0)


class Sample(NamedTuple):
    depth: float  # of its middle
    qu: float  # kN/m², the mean of its specimens


class _Hole(NamedTuple):
    name: str
    folder: str  # BRG0001 is the first hole of the survey
    collar: float | None


def apply_summary(log: Log, data: bytes) -> None:
    text = decode(data)
    root = parse_xml(text) if is_xml(text) else None
    if root is None or tag(root) != SUMMARY_ROOT:
        raise PileError(VALUE, say.NOT_A_SUMMARY)
    holes: dict[_Hole, list[Element]] = defaultdict(list)
    for entry in find_all(root, "試験情報"):
        # Version 2.10 lists every hole of the survey, each entry with its place; later ones have a file for each hole.
        holder, path = (
            (entry, "位置情報/")
            if text_at(entry, "位置情報/地点名", "位置情報/フォルダ名")
            else (root, "標題情報/位置情報/")
        )
        name, folder, collar = (text_at(holder, path + field) for field in ("地点名", "フォルダ名", "標高"))
        holes[_Hole(name, folder, as_number(collar))].append(entry)
    entries = holes[_choose(list(holes), log)] if holes else []
    samples = [
        sample for entry in entries if (sample := _sample(entry, ".//", find_all(entry, "一軸圧縮/一軸圧縮強さ")))
    ]
    if samples:
        give_strengths(log, samples)
    else:
        log.notes.append(say.NO_QU)


def samples_in_log(root: Element) -> list[Sample]:
    samples = []
    for entry in find_all(root, "コア情報/土質試験結果"):
        specimens = [child for child in entry if tag(child).startswith("土質試験結果_一軸圧縮強さ")]
        if sample := _sample(entry, "土質試験結果_", specimens):
            samples.append(sample)
    return samples


def give_strengths(log: Log, samples: list[Sample]) -> None:
    """Each clay layer with no qu takes the mean of the samples centred in it."""
    ground = Ground(by_field(stratum.layer for stratum in log.strata))
    strengths: dict[int, list[float]] = defaultdict(list)
    left_out: dict[Text, list[float]] = defaultdict(list)
    for depth, qu in samples:
        position = int(ground.layer_at(depth))
        layer = ground.layers[position]
        if qu < WEAKEST_QU:
            left_out[say.QU_TOO_SMALL].append(depth)
        elif layer.soil != "clay" or layer.qu is not None or depth > ground.bottom:
            left_out[say.QU_NOT_USED].append(depth)
        else:
            strengths[position].append(qu)
    for position, values in strengths.items():
        stratum = log.strata[position]
        log.strata[position] = stratum._replace(layer=stratum.layer._replace(qu=round(fmean(values), 9)))
    if strengths:
        log.notes.append(say.QU_FROM_TESTS(bottoms=[ground.layers[position].bottom for position in sorted(strengths)]))
    log.notes += [reason(depths=depths, limit=WEAKEST_QU) for reason, depths in left_out.items()]


def _sample(entry: Element, prefix: str, specimens: list[Element]) -> Sample | None:
    measured = [
        specimen
        for specimen in specimens
        if text_of(specimen).strip("-") and as_number(text_of(specimen)) not in _NO_VALUE
    ]
    if not measured:
        return None
    ends = [number_at(entry, prefix + field, DEEPEST) for field in ("上端深度", "下端深度")]
    if ends[0] is None:
        raise PileError(VALUE, say.NO_DEPTH(line=entry.sourceline, element=tag(entry)))
    depth = (ends[0] + (ends[1] or ends[0])) / 2
    return Sample(round(depth, 9), fmean(number_of(specimen, STRONGEST_QU) for specimen in measured))


def _choose(holes: list[_Hole], log: Log) -> _Hole:
    """Every survey has a No.1, so a name counts only where the elevations do not contradict it."""
    collar = log.collar_elevation
    level = [
        hole
        for hole in holes
        if None not in (collar, hole.collar) and abs((hole.collar or 0) - (collar or 0)) < _COLLARS_AGREE
    ]
    possible = [hole for hole in holes if hole in level or collar is None or hole.collar is None]
    named = [hole for hole in possible if log.name and _plain(hole.name) == _plain(log.name)]
    numbered = [hole for hole in level if log.serial is not None and as_number(hole.folder[3:]) == log.serial]
    chosen = named or numbered or (possible if len(holes) == 1 and not log.name else [])
    if len(chosen) != 1:
        described = [_described(hole.name, hole.collar) for hole in holes[:10]]
        raise PileError(VALUE, say.OTHER_HOLES(holes=described, log=_described(log.name, collar)))
    hole = chosen[0]
    if hole not in named or hole not in level:
        log.notes.append(say.HOLE_UNCONFIRMED(hole=_described(hole.name, hole.collar)))
    return hole


def _plain(name: str) -> str:
    return re.sub(r"\s", "", fold(name)).replace("−", "-")


def _described(name: str, collar: float | None) -> Text:
    return say.HOLE(name=name[:40], collar="?" if collar is None else collar)
