"""Choosing a pile: capacity against depth, and the shortest pile."""

from __future__ import annotations

import math
from collections import namedtuple
from collections.abc import Callable
from typing import Any

from xlpile.cells import CellError
from xlpile.core import selection
from xlpile.core.certified import capacity as certified_capacity
from xlpile.core.errors import NA, VALUE, PileError
from xlpile.core.pwri import tip as pwri_tip
from xlpile.core.pwri.capacity import resistance
from xlpile.core.work import PLAIN, Work
from xlpile.functions.declaration import Argument, Function
from xlpile.functions.declared import certified, common, highway
from xlpile.functions.kinds import Flag, Number, SparseSeries
from xlpile.functions.options import option, options_argument
from xlpile.text import Text, joined, sources
from xlpile.text import selection as say

ORDER = 45
TITLE = Text("杭の選定", "Choosing a pile")

_DIAMETERS = Argument(
    "diameters",
    SparseSeries(common.DIAMETER),
    "m",
    Text("杭径の並び（空欄可）", "diameters, in a row or column; blanks allowed"),
)
_TIPS = Argument(
    "tips",
    SparseSeries(common.DEPTH),
    "m",
    Text("先端深度の並び（空欄可）", "tip depths, in a column or row; blanks allowed"),
)
LOAD = Argument("load", common.POSITIVE_FORCE, "kN", Text("杭頭の荷重", "load on the head"))
_ROOT_LENGTH = Argument(
    "root_length",
    Number(minimum=0, maximum=50),
    "m",
    Text("杭先端から根固め部上端までの長さ", "length from the tip up to the top of the root bulb"),
)
_SEARCH_OPTIONS = (
    option("depth_step", Number(minimum=0.01, maximum=10), "m", "調べる深度の刻み", "spacing of the depths tried"),
    option(
        "embedment",
        Number(minimum=0, maximum=20),
        "D",
        "支持層への最小の根入れ",
        "least embedment in the bearing layer",
    ),
    option(
        "skip_thin",
        Flag(),
        "",
        "直下の粘性土で決まるおそれのある深度を除く",
        "pass over depths where clay beneath may govern",
    ),
)


def _curve(work: Work, capacity: Callable[[float, float], float], diameters: Any, tips: Any) -> list[list[Any]]:
    rows: list[list[Any]] = []
    for tip in tips.tolist():
        cells: list[Any] = []
        gaps: dict[Text, list[float]] = {}
        for d in diameters.tolist():
            try:
                cells.append(CellError(NA) if math.isnan(tip + d) else float(capacity(d, tip)))
            except PileError as error:
                # Charts leave a gap for #N/A, but draw other errors as 0.
                cells.append(CellError(NA, error.reason))
                gaps.setdefault(error.reason, []).append(d)
        partly = len(gaps) > 1 or any(isinstance(cell, float) for cell in cells)
        reasons = [say.GAP_OF(diameters=which, reason=reason) if partly else reason for reason, which in gaps.items()]
        rows.append([*cells, joined(reasons)])
    if work.tracing:
        titles = (say.NO_DIAMETER if math.isnan(d) else say.CURVE_DIAMETER(d=d) for d in diameters.tolist())
        header = [say.CURVE_TIP, *titles, say.CURVE_COLUMNS[1]]
        shown = [
            [tip, *(None if isinstance(cell, CellError) else cell for cell in row)]
            for tip, row in zip(tips.tolist(), rows, strict=True)
            if not math.isnan(tip)
        ]
        work.table("curve", say.CURVE, header, shown)
    return rows


def _require_one_diameter(diameters: Any, options: Any, *keys: str) -> None:
    """`keys` are options that give one pile's section, which would pass for every diameter's."""
    given = [key for key in keys if getattr(options, key) is not None]
    if given and len({d for d in diameters.tolist() if not math.isnan(d)}) > 1:
        raise PileError(VALUE, say.FOR_ONE_DIAMETER(keys=given))


def _ru_curve(work: Work, diameters: Any, tips: Any, **pile: Any) -> list[list[Any]]:
    _require_one_diameter(diameters, pile["options"], "d_tip")
    return _curve(work, lambda d, tip: resistance(PLAIN, "pwri", "total", d=d, tip=tip, **pile), diameters, tips)


def _ra_curve(work: Work, diameters: Any, tips: Any, **pile: Any) -> list[list[Any]]:
    _require_one_diameter(diameters, pile["options"], "tip_area", "perimeter")
    return _curve(work, lambda d, tip: selection.certified_at(PLAIN, d=d, tip=tip, **pile), diameters, tips)


def _search_options(holder: Any, keys: tuple[Argument, ...]) -> Argument:
    """A method's options and the search's, in one argument."""
    defaults = holder._field_defaults | selection.Search._field_defaults
    both = namedtuple("both", defaults, defaults=defaults.values())  # type: ignore[misc]
    return options_argument(both, *_SEARCH_OPTIONS, *keys)


def _searching(shortest: Callable[..., float], holder: Any) -> Callable[..., float]:
    def compute(work: Work, options: Any, **pile: Any) -> float:
        own = len(holder._fields)
        return shortest(work, options=holder(*options[:own]), search=selection.Search(*options[own:]), **pile)

    return compute


FUNCTIONS = (
    Function(
        "RU_CURVE",
        Text("先端深度と杭径ごとの RU_PWRI の表", "RU_PWRI against tip depth, a column for each diameter"),
        (
            common.METHOD,
            common.LAYERS,
            common.SPT,
            _DIAMETERS,
            common.HEAD,
            _TIPS,
            options_argument(pwri_tip.Options, *highway.PWRI_OPTIONS),
        ),
        "kN",
        sources.pwri(formula="2.1.2", table="2.8.1, 2.8.2"),
        ("場所打ち杭", *common.EXAMPLE_GROUND, ((1.0, 1.2),), 2.0, ((22.0,), (24.0,))),
        _ru_curve,
        shape="table",
        columns=say.CURVE_COLUMNS,
    ),
    Function(
        "RA_CURVE",
        Text("先端深度と杭径ごとの RA_PROFILE の表", "RA_PROFILE against tip depth, a column for each diameter"),
        (
            common.LAYERS,
            common.SPT,
            _DIAMETERS,
            common.HEAD,
            _TIPS,
            _ROOT_LENGTH,
            certified.TERM,
            options_argument(certified_capacity.Options, *certified.PROFILE_OPTIONS),
        ),
        "kN",
        sources.certified("1.(1)", formula="i, ii"),
        (*common.EXAMPLE_GROUND, ((0.6, 0.8),), 1.0, ((16.0,), (18.0,)), 2.0),
        _ra_curve,
        shape="table",
        columns=say.CURVE_COLUMNS,
    ),
    Function(
        "TIP_SHORTEST_PWRI",
        Text(
            "RU_PWRI / n が荷重以上となる、最も浅い支持杭の先端深度",
            "Shallowest tip of a bearing pile whose RU_PWRI over n carries the load",
        ),
        (
            common.METHOD,
            common.LAYERS,
            common.SPT,
            highway.D,
            common.HEAD,
            LOAD,
            highway.SAFETY_FACTOR,
            _search_options(pwri_tip.Options, tuple(key for key in highway.PWRI_OPTIONS if key.name != "support")),
        ),
        "m",
        sources.pwri(formula="2.1.1"),
        ("場所打ち杭", *common.EXAMPLE_GROUND, 1.0, 2.0, 3000.0, 3.0),
        _searching(selection.shortest_pwri, pwri_tip.Options),
        unsafe="low",
    ),
    Function(
        "TIP_SHORTEST_CERTIFIED",
        Text(
            "RA_PROFILE が荷重以上となる、最も浅い先端深度",
            "Shallowest tip in a bearing layer whose RA_PROFILE carries the load",
        ),
        (
            common.LAYERS,
            common.SPT,
            certified.D1,
            common.HEAD,
            LOAD,
            _ROOT_LENGTH,
            certified.TERM,
            _search_options(certified_capacity.Options, certified.PROFILE_OPTIONS),
        ),
        "m",
        sources.certified("1.(1)", formula="i, ii"),
        (*common.EXAMPLE_GROUND, 0.6, 1.0, 1500.0, 2.0),
        _searching(selection.shortest_certified, certified_capacity.Options),
        unsafe="low",
    ),
)
