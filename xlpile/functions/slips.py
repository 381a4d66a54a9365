"""What a call gives with one thing changed, for each slip that its declaration suggests."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

from xlpile.core import notation
from xlpile.core.altered import AlteredWork, LimitsWatched
from xlpile.core.errors import PileError
from xlpile.core.formula import Formula
from xlpile.core.trace import Trace
from xlpile.core.units import GRAVITY
from xlpile.core.work import PLAIN, Governing, TracedWork, Work
from xlpile.functions.declaration import Function, SameAs, Slip
from xlpile.functions.kinds import Method, Soil
from xlpile.functions.options import Options
from xlpile.functions.registry import FUNCTIONS
from xlpile.functions.running import run_one
from xlpile.text import Text
from xlpile.text import slips as say
from xlpile.text.ground import SOILS
from xlpile.text.pwri import METHODS

# From the simplest explanation to the most far-fetched.
CAUSES = (
    "cap",
    "term",
    "tonnes",
    "edition",
    "soil",
    "method",
    "rounding",
    "length",
    "mean",
    "strength",
    "support",
    "omitted",
    "area",
    "unit",
)
_TONNE = (GRAVITY, 10.0)
_ROUGH_PI = (3.14, 3.1, 3.0)

Values = dict[str, Any]


class Outcome(NamedTuple):
    cause: str
    text: Text
    value: float


def outcomes(function: Function, values: Values) -> list[Outcome]:
    """In the order of `CAUSES`. A slip that leads to no answer is left out."""
    declared = [
        *(Slip(cause, say.OTHER_FUNCTION(name=name), function=name) for cause, name in function.mistaken_for),
        *function.slips,
        *_wrong_rows(function),
        *_wrong_units(function, values),
    ]
    tried = [
        *_ignored_limits(function, values),
        *(Outcome(slip.cause, slip.text, _with_slip(function, values, slip)) for slip in declared),
        *_wrong_circles(function, values),
    ]
    return sorted((each for each in tried if not math.isnan(each.value)), key=lambda each: CAUSES.index(each.cause))


def _attempt(function: Function, values: Values, work: Work = PLAIN) -> float:
    try:
        return float(run_one(function, values, work))
    except PileError:
        return math.nan


def _with_slip(function: Function, values: Values, slip: Slip) -> float:
    target = FUNCTIONS[slip.function] if slip.function else function
    changed = _changed(target, values, slip.changes)
    if changed is None:
        return math.nan
    if slip.instead:
        trace = Trace()
        _attempt(target, changed, TracedWork(trace))
        found = (step.value for step in reversed(trace.steps) if step.symbol == slip.instead)
        return next((value for value in found if isinstance(value, float)), math.nan)
    zeroing = AlteredWork(afterwards=lambda formula, result: 0.0 if formula.symbol == slip.left_out else result)
    return slip.factor * _attempt(target, changed, zeroing if slip.left_out else PLAIN)


def _changed(target: Function, values: Values, changes: Mapping[str, Any]) -> Values | None:
    """The arguments of `target`, taken by name from `values`; None if one that it needs is not there."""
    known: Values = (values["options"]._asdict() if "options" in values else {}) | values
    for name, change in changes.items():
        if isinstance(change, SameAs):
            known[name] = known[change.name]
        elif not callable(change):
            known[name] = change
        elif known.get(name) is not None:
            known[name] = change(known[name])

    result = {"ground": known["ground"]} if "ground" in values else {}
    for argument in target.arguments:
        if isinstance(kind := argument.kind, Options):
            result[argument.name] = kind.holder(**{key: known[key] for key in kind.keys if key in known})
        elif argument.name in known or argument.optional:
            result[argument.name] = known.get(argument.name, argument.default)
        elif argument.name not in ("layers", "spt"):
            return None
    return result


def _wrong_rows(function: Function) -> Iterator[Slip]:
    for argument in function.arguments:
        kind = argument.kind
        if isinstance(kind, Method):
            yield from (
                Slip("method", say.OTHER_METHOD(method=METHODS[row]), {argument.name: row}) for row in kind.names
            )
        elif isinstance(kind, Soil):
            yield from (Slip("soil", say.OTHER_SOIL(soil=SOILS[row]), {argument.name: row}) for row in kind.names)
        elif isinstance(kind, Options):
            for name, key in kind.keys.items():
                if isinstance(key.kind, Soil):
                    yield from (
                        Slip("soil", say.OTHER_TIP_SOIL(soil=SOILS[row]), {name: row}) for row in key.kind.names
                    )


def _wrong_units(function: Function, values: Values) -> Iterator[Slip]:
    for g in _TONNE:
        if function.unit.startswith("kN"):
            yield Slip("tonnes", say.IN_TONNES(g=g), factor=1 / g)
            yield Slip("tonnes", say.CONVERTED_TWICE(g=g), factor=g)
        for argument in function.arguments:
            if argument.unit.startswith("kN") and isinstance(value := values.get(argument.name), float):
                yield Slip(
                    "tonnes", say.ARGUMENT_IN_TONNES(name=argument.name, value=value / g), {argument.name: value / g}
                )
    if function.unit:
        yield from (Slip("unit", say.THOUSAND_TIMES, factor=factor) for factor in (1e3, 1e-3))


def _ignored_limits(function: Function, values: Values) -> Iterator[Outcome]:
    watched = LimitsWatched()
    _attempt(function, values, watched)
    by_limit: dict[object, list[Governing]] = {}
    for governing in watched.governing:
        by_limit.setdefault(governing.call, []).append(governing)
    if not by_limit:
        return

    def outcome(group: list[Governing], ignored: list[Any]) -> Outcome:
        text = group[0].describe(say.IGNORED)
        if len(group) > 1:
            text = say.SEVERAL(first=text, count=len(group) - 1)
        return Outcome("cap", text, _attempt(function, values, AlteredWork(ignored)))

    for call, group in by_limit.items():
        yield outcome(group, [call])
    # A sheet that knows of no limit at all, including one that only the first one's absence brings into play.
    yield outcome(watched.governing, [call for each in watched.governing for call in each.formula.limits])


def _wrong_circles(function: Function, values: Values) -> Iterator[Outcome]:
    for pi in _ROUGH_PI:
        yield Outcome("rounding", say.PI_ROUNDED(pi=pi), _attempt(function, values, AlteredWork(pi=pi)))
    for units in (("m²",), ("m",), ("m²", "m")):
        for digits in (3, 2, 1):
            for cut in (False, True):
                rounded: list[Text] = []
                work = AlteredWork(afterwards=partial(_round_early, units, digits, cut, rounded))
                value = _attempt(function, values, work)
                yield Outcome("rounding", say.ROUNDED_EARLY(rounded=rounded), value if rounded else math.nan)
    quadrupled = AlteredWork(afterwards=lambda formula, result: 4 * result if _of_circle(formula, ("m²",)) else result)
    yield Outcome("area", say.DIAMETER_FOR_RADIUS, _attempt(function, values, quadrupled))


def _of_circle(formula: Formula, units: tuple[str, ...]) -> bool:
    return formula.unit in units and "pi" in formula.text


def _round_early(
    units: tuple[str, ...], digits: int, cut: bool, log: list[Text], formula: Formula, exact: float
) -> float:
    if not _of_circle(formula, units):
        return exact
    rounded: float = math.floor(exact * 10**digits + (0 if cut else 0.5)) / 10**digits
    log.append(say.ROUNDED_VALUE(symbol=notation.symbol(formula.symbol), exact=exact, rounded=rounded))
    return rounded
