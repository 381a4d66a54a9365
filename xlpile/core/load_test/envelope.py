"""The loading envelope: the readings of a test, less its unloading and reloading. The source leaves this to us."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from xlpile.core.errors import NUM, PileError
from xlpile.core.series import require_in_step
from xlpile.core.work import Work
from xlpile.text import load_tests as say
from xlpile.text import sources

# Far more than a test has steps. The search for the curve takes memory in proportion.
MOST_POINTS = 5000
GREATEST_SETTLEMENT = 2.0  # anything more is in millimetres
GREATEST_OFFSET = 0.1  # our decision: the settlement before any load, over that of the first step


class Envelope(NamedTuple):
    rows: Any  # the readings that were kept, counted from 0
    settlement: Any  # above 0, and rising
    load: Any
    greatest_load: float


def loading_envelope(work: Work, settlement: Any, load: Any) -> Envelope:
    require_in_step(settlement=settlement, load=load)
    loading = _loading_rows(settlement.tolist(), load.tolist())
    rows = np.array(loading, dtype=int)[advancing(settlement[loading])]
    envelope = Envelope(rows, settlement[rows], load[rows], float(load.max()))
    work.require(len(rows) > 0, NUM, say.NO_LOADING)
    work.require(len(rows) <= MOST_POINTS, NUM, say.TOO_MANY, count=len(rows), most=MOST_POINTS)
    _require_zeroed(work, settlement[: int((load > 0).argmax())], envelope.settlement[0])
    if work.tracing:
        work.value("n", say.POINTS, len(rows), clause=sources.OURS)
        if left_out := np.count_nonzero(load + settlement) - len(rows):
            work.remark(say.LEFT_OUT, count=left_out)
        last = envelope.load[-1]
        work.note(last < envelope.load.max(), say.LOAD_FALLS, peak=envelope.greatest_load, last=last)
    work.value("Pomax", say.GREATEST_LOAD, envelope.greatest_load, "kN")
    return envelope


def _require_zeroed(work: Work, before_loading: Any, first_step: float) -> None:
    """The curve starts at the origin, so a gauge that was not set to zero would soften it."""
    offset = float(before_loading[-1]) if len(before_loading) else 0.0
    work.require(offset <= GREATEST_OFFSET * first_step, NUM, say.NOT_ZEROED, row=len(before_loading), value=offset)


def advancing(settlement: Any) -> Any:
    """Which readings settle further than all before them. The others have no weight in (1.4.2)."""
    return settlement > np.maximum.accumulate(np.concatenate([[0.0], settlement]))[:-1]


def _loading_rows(settlement: list[float], load: list[float]) -> list[int]:
    peak = load.index(max(load))
    kept: list[int] = []
    for row, (s, p) in enumerate(zip(settlement, load, strict=True)):
        if not kept:
            kept += [row] * (p > 0)
            continue
        last_s, last_p = settlement[kept[-1]], load[kept[-1]]
        if p == last_p and row == kept[-1] + 1:
            kept[-1] = row  # a load that is held counts once, at the end of the hold
        elif row > peak:
            # Past the peak a pile that is failing settles more, in proportion, than its load falls.
            kept += [row] * (s > last_s and s * p > last_s * last_p)
        elif p > last_p:
            if s < last_s:
                raise PileError(NUM, say.SETTLEMENT_FALLS(row=row + 1, earlier=kept[-1] + 1, value=s, before=last_s))
            kept.append(row)
    return kept
