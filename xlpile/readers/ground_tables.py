"""The ground at one boring, from its two typed tables."""

from __future__ import annotations

from xlpile.core.ground import Ground, by_field
from xlpile.readers.header import Rows
from xlpile.readers.layer_table import read_layers
from xlpile.readers.spt_table import read_tests
from xlpile.readers.tidy_ground import tidy_layers, tidy_tests
from xlpile.text import Text


def read_ground(layers: Rows, spt: Rows | None) -> Ground:
    """Each table is rows of cells with a header row. An `spt` that is None, blank or only a header means no tests."""
    notes: list[Text] = []
    if (fields := tidy_layers(layers)) is None:
        strata, notes = read_layers(layers)
        fields = by_field(strata)
    spt = () if spt is None else spt
    tests = tidy_tests(spt) or read_tests(spt)
    return Ground(fields, tests.depths, tests.n, notes + tests.notes)
