"""Timing that a busy machine disturbs as little as possible."""

from __future__ import annotations

import math
import statistics
import time
from collections.abc import Callable, Mapping


def median_times(
    tasks: Mapping[str, Callable[[], object]], rounds: int = 7, at_least: float = 0.01
) -> dict[str, float]:
    """Seconds for one call of each task: its median round, with the tasks taking turns so that all meet the same load."""
    repeats = {name: math.ceil(at_least / _seconds(task, 1)) for name, task in tasks.items()}
    taken: dict[str, list[float]] = {name: [] for name in tasks}
    for _ in range(rounds):
        for name, task in tasks.items():
            taken[name].append(_seconds(task, repeats[name]))
            repeats[name] = math.ceil(at_least / min(taken[name]))
    return {name: statistics.median(each) for name, each in taken.items()}


def _seconds(task: Callable[[], object], repeats: int) -> float:
    start = time.perf_counter()
    for _ in range(repeats):
        task()
    return max(time.perf_counter() - start, 1e-9) / repeats


def report(title: str, ours: float, other: float, target: float | None) -> None:
    ratio = ours / other
    verdict = "" if target is None else f" (at most {target:g}: {'met' if ratio <= target else 'MISSED'})"
    print(f"{title}: {ours * 1e3:,.3f} ms / {other * 1e3:,.3f} ms = {ratio:.3f}{verdict}")
