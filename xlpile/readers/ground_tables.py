"""The ground at one boring, from its two typed tables."""

from __future__ import annotations

from xlpile.core.ground import Ground
from xlpile.readers.header import Rows
from xlpile.readers.layer_table import read_layers
from xlpile.readers.spt_table import read_tests
from xlpile.readers.tidy_ground import tidy_layers, tidy_tests


def read_ground(layers: Rows, spt: Rows | None) -> Ground:
    """Each table is rows of cells with a header row. An `spt` that is None, blank or only a header means no tests."""
    strata, layer_notes = tidy_layers(layers) or read_layers(layers)
    spt = () if spt is None else spt
    tests = tidy_tests(spt) or read_tests(spt)
    return Ground(strata, tests.depths, tests.n, [*layer_notes, *tests.notes])
