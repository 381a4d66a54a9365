"""numpy for the few dozen cases of a sweep, where the time goes by the call and not by the element."""

from __future__ import annotations

from inspect import unwrap
from typing import Any

import numpy as np

# These two are numpy's own, without the wrappers that take half their time.
where: Any = unwrap(np.where)
try:
    from numpy._core.multiarray import interp as _interp
except ImportError:
    _interp = np.interp
interp: Any = _interp


def at_most(value: Any, limit: float) -> Any:
    """`value <= limit`, but a plain True if all of an array is. `argmax` stops at a NaN, which then fails."""
    return (type(value) is np.ndarray and value.item(value.argmax()) <= limit) or value <= limit


def at_least(value: Any, limit: float) -> Any:
    return (type(value) is np.ndarray and value.item(value.argmin()) >= limit) or value >= limit


def occurs(condition: Any, truth: bool) -> bool:
    """Whether any case of a comparison has this truth value. Searching its bytes is quicker than `any`."""
    if type(condition) is not np.ndarray:
        return bool(condition) is truth
    return truth in condition.astype(bool, copy=False).tobytes()
