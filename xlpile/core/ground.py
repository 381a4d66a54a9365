"""The ground model: layers and penetration tests at one boring."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from operator import sub, truediv
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar

import numpy as np

from xlpile.core.lookup import Column
from xlpile.text import Text

SoilClass = Literal["clay", "sand", "gravel", "rock", "fill", "unknown"]

# Sums of thicknesses and means of N carry float noise, which must not move a value across a boundary or a limit.
TOLERANCE = 1e-9

WEAKEST_QU = 2.0  # kN/m²; anything less is a value in N/mm² or kgf/cm²

T = TypeVar("T")
_MISSING: Any = object()


class Layer(NamedTuple):
    """One row of the layer table. None is "not given"; depths are metres below ground."""

    top: float
    bottom: float
    name: str
    soil: SoilClass
    material: SoilClass | None = None  # what a fill is made of, where its name says
    n: float | None = None
    qu: float | None = None  # kN/m², above 0; c is half of it
    fi: float | None = None
    qf: float | None = None
    fl: float | None = None
    de: float | None = None
    gamma: float | None = None
    settling: bool | None = None

    @property
    def liquefies(self) -> bool:
        return self.fl is not None and self.fl <= 1


# The layers by field, which is how a sweep reads them. A field that is absent is given for no layer.
Fields: TypeAlias = dict[str, Sequence[Any]]


def by_field(layers: Iterable[Layer]) -> Fields:
    return dict(zip(Layer._fields, zip(*layers, strict=True), strict=True))


class Ground:
    """Layers from the surface down without gaps, and tests in order of depth. Never changed once built."""

    def __init__(
        self,
        fields: Fields,
        test_depths: Sequence[float] = (),
        test_n: Sequence[float] = (),
        notes: Sequence[Text] = (),
    ) -> None:
        self._fields = fields
        self.soils: Sequence[SoilClass] = fields["soil"]
        bottoms = fields["bottom"]
        self.edges = Column((0.0, *bottoms))
        self.thicknesses = list(map(sub, bottoms, fields["top"]))
        self.bottom: float = bottoms[-1]
        self.test_depths = np.array(test_depths, dtype=float)
        self.test_n = np.array(test_n, dtype=float)
        self.notes = tuple(notes)
        self._boundaries = Column([bottom - TOLERANCE for bottom in bottoms[:-1]])
        self._layer_of_test = self.layer_at(self.test_depths)
        self._test_counts = np.bincount(self._layer_of_test, None, len(bottoms)).tolist()
        self._derived: dict[Hashable, Any] = {}

    @cached_property
    def layers(self) -> tuple[Layer, ...]:
        return tuple(map(Layer, *map(self.each, Layer._fields)))

    def each(self, field: str) -> Sequence[Any]:
        """One field of every layer."""
        return self._fields.get(field) or [None] * len(self.soils)

    def layer_at(self, depth: Any) -> Any:
        """Index of the layer at each depth. A boundary belongs to the lower layer, anything deeper to the last."""
        return self._boundaries.count_to(depth)

    def layer_n(self, cap: float | None = None) -> list[float | None]:
        """Each layer's N: its own cell, else the plain mean of its tests, each stopped at `cap` first."""
        return self.derived(Ground._layer_n, cap)

    def _layer_n(self, cap: float | None) -> list[float | None]:
        n = self.test_n if cap is None else np.minimum(self.test_n, cap)
        sums = np.bincount(self._layer_of_test, n, len(self.soils)).tolist()
        if "n" not in self._fields and all(self._test_counts):
            return list(map(truediv, sums, self._test_counts))
        return [
            own if own is not None else total / tests if tests else None
            for own, total, tests in zip(self.each("n"), sums, self._test_counts, strict=True)
        ]

    def spans(self, top: float, bottom: float) -> list[Span]:
        """The part of each layer that lies between two depths."""
        cut = (Span(i, layer, max(layer.top, top), min(layer.bottom, bottom)) for i, layer in enumerate(self.layers))
        return [span for span in cut if span.length > TOLERANCE]

    def derived(self, build: Callable[..., T], *key: Hashable) -> T:
        """`build(self, *key)`, worked out once: a workbook asks the same of one ground in many cells."""
        found: T = self._derived.get((build, key), _MISSING)
        if found is _MISSING:
            if len(self._derived) > 256:
                self._derived.clear()
            found = self._derived[build, key] = build(self, *key)
        return found


class Span(NamedTuple):
    position: int  # in `Ground.layers`
    layer: Layer
    top: float
    bottom: float

    @property
    def length(self) -> float:
        return self.bottom - self.top
