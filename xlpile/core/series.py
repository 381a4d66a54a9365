"""Series of numbers that pair up item by item, such as the readings of a test."""

from collections.abc import Sized

from xlpile.core.errors import VALUE, PileError
from xlpile.text import arguments as say


def require_in_step(**series: Sized) -> None:
    if len({len(each) for each in series.values()}) > 1:
        raise PileError(VALUE, say.LENGTHS_DIFFER(sizes=[f"{name} {len(each)}" for name, each in series.items()]))
