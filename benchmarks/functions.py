"""RU_PWRI beside calculus-core and bare numpy, and the start of `xlpile eval`. Needs the `benchmark` extra."""

from __future__ import annotations

import compileall
import subprocess
import sys
import tracemalloc
from collections.abc import Callable
from functools import partial
from typing import Any

import calculus_core as peer
import numpy as np

import xlpile
from benchmarks.log import LAYERS, SPT, stratum_at
from benchmarks.timing import median_times, report
from xlpile import udfs
from xlpile.functions.binding import forget_grounds

PILE = ("場所打ち杭", LAYERS, SPT, 1.0, 0.0)
# A title keeps a table from the readers' short cut.
UNTIDY_PILE = (PILE[0], [["B-1"], *LAYERS], [["B-1"], *SPT], *PILE[3:])
TIPS = [float(depth) for depth in range(1, 50)]
_PEER_SOILS = {"砂": "areia", "砂礫": "areia", "粘性土": "argila_arenosa"}
_PEER_READINGS = [(depth, int(n), _PEER_SOILS[stratum_at(depth)[1]]) for depth, n in SPT[1:]]
_PEER_PILE = peer.Estaca("pré_moldada", "deslocamento", "circular", 1.0, 30.0)
# Its methods differ in speed. These are the one that its README shows, and its quickest.
_PEER_METHODS = {name: peer.get_calculator_instance(name) for name in ("aoki_velloso_1975", "teixeira_1996")}


def peer_profile() -> peer.PerfilSPT:
    profile = peer.PerfilSPT()
    profile.adicionar_medidas(_PEER_READINGS)
    return profile


def against_peer(title: str, ours: Callable[[], object], theirs: Callable[..., object], target: float | None) -> None:
    tasks = {name: partial(theirs, method) for name, method in _PEER_METHODS.items()}
    times = median_times({"ours": ours, **tasks}, rounds=60, at_least=0.02)
    for name in tasks:
        report(f"{title}, {name}", times["ours"], times[name], target)


def sweep() -> None:
    def ours_from_new_lists(pile: tuple[Any, ...] = PILE) -> object:
        forget_grounds()
        return xlpile.ru_pwri(*pile, TIPS)

    def theirs(method: peer.MetodoCalculo, profile: peer.PerfilSPT | None = None) -> object:
        profile = profile or peer_profile()
        # The loop of its calculate_pile_capacity_by_depth, which cannot be told to stop at 49 m.
        return [method.calcular(profile, _PEER_PILE.na_cota(tip)).to_dict() for tip in TIPS]

    against_peer("49 tips, log read each time / peer's sweep", ours_from_new_lists, theirs, 1 / 5)
    against_peer(
        "49 tips, same lists again / peer's sweep",
        lambda: xlpile.ru_pwri(*PILE, TIPS),
        partial(theirs, profile=peer_profile()),
        1 / 5,
    )
    against_peer(
        "49 tips, untidy log read each time / peer's sweep", partial(ours_from_new_lists, UNTIDY_PILE), theirs, None
    )


def million() -> None:
    tips = np.linspace(1, 49, 1_000_000)
    edges = np.array([0.0, *(row[0] for row in LAYERS[1:])])
    stresses = np.linspace(20, 120, len(edges) - 1)

    def prefix_sum() -> object:
        sums = np.concatenate(([0.0], np.cumsum(np.diff(edges) * stresses)))
        layer = np.searchsorted(edges, tips, "right") - 1
        return np.pi * (sums[layer] + (tips - edges[layer]) * stresses[layer])

    times = median_times({"ours": lambda: xlpile.ru_pwri(*PILE, tips), "bare": prefix_sum})
    report("a million tips / bare numpy prefix sum", times["ours"], times["bare"], 10)
    tracemalloc.start()
    xlpile.ru_pwri(*PILE, tips)
    print(f"  memory allocated at its peak: {tracemalloc.get_traced_memory()[1] / 1e6:.0f} MB (target: under 500)")
    tracemalloc.stop()


def one_cell() -> None:
    ranges = [tuple(map(tuple, table)) for table in (LAYERS, SPT)]
    profile = peer_profile()
    against_peer(
        "one call through udfs.py / peer's single case",
        lambda: udfs.addin_call("RU_PWRI", "場所打ち杭", *ranges, 1.0, 0.0, 30.0, None),
        lambda method: method.calcular(profile, _PEER_PILE),
        5,
    )


def start_up() -> None:
    def run(*arguments: str) -> Callable[[], object]:
        return lambda: subprocess.run([sys.executable, *arguments], check=True, capture_output=True)

    compileall.compile_dir(xlpile.__path__[0], quiet=1)  # as pip does when it installs
    formula = 'QD_PWRI("cast_in_place", "gravel", 45)'
    times = median_times({"ours": run("-m", "xlpile", "eval", formula), "bare": run("-c", "import numpy")}, rounds=15)
    report("xlpile eval / import numpy", times["ours"], times["bare"], 2)


if __name__ == "__main__":
    for benchmark in (sweep, million, one_cell, start_up):
        benchmark()
