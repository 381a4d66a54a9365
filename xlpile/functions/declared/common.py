"""Arguments and example data that several families share."""

from __future__ import annotations

from xlpile.cells import Grid
from xlpile.core.ground import WEAKEST_QU
from xlpile.functions.declaration import Argument, Slip
from xlpile.functions.kinds import Choice, GroundTable, Method, Number, Soil, Strength
from xlpile.functions.options import option
from xlpile.text import Text
from xlpile.text import arguments as say
from xlpile.text import slips as say_slip

DIAMETER = Number(minimum=0.05, maximum=10, too_small=say.CONVERTED_TWICE, too_large=say.LOOKS_LIKE_MM)
DEPTH = Number(minimum=0, maximum=500, too_large=say.LOOKS_LIKE_MM)
LENGTH = Number(above=0, maximum=500, too_large=say.LOOKS_LIKE_MM)
# 50 blows over 1 cm, converted without a limit.
N_VALUE = Number(minimum=0, maximum=1500, too_large=say.LOOKS_LIKE_DATE)
N_LIMIT = Number(above=0, maximum=1500)
QU = Strength(WEAKEST_QU)
MEASURED_QU = Number(minimum=WEAKEST_QU, maximum=QU.maximum, too_small=say.LOOKS_LIKE_MN)
COHESION = Strength(WEAKEST_QU / 2)
FORCE = Number(minimum=0, maximum=1e6, too_large=say.LOOKS_LIKE_N)
POSITIVE_FORCE = Number(above=0, maximum=1e6, too_large=say.LOOKS_LIKE_N)
STIFFNESS = Number(minimum=1e4, maximum=5e9, too_small=say.NOT_STIFFNESS, too_large=say.NOT_STIFFNESS)
AREA = Number(above=0, maximum=80)
ROW_COUNT = Number(minimum=1, maximum=10_000)

METHOD = Argument("method", Method(), "", Text("杭工法", "construction method"))
SOIL = Argument("soil", Soil(), "", Text("土質", "soil"))
LAYERS = Argument("layers", GroundTable(), "", Text("地層の表（見出し行つき）", "table of layers, with its header row"))
SPT = Argument(
    "spt",
    GroundTable(),
    "",
    Text("標準貫入試験の表（見出し行つき。空欄可）", "table of tests, with its header row; may be blank"),
)
D = Argument("d", DIAMETER, "m", Text("杭径", "pile diameter"))
D_TIP = Argument("d_tip", DIAMETER, "m", Text("杭先端の径（回転杭は羽根径）", "tip diameter (a screw pile's wing)"))
HEAD = Argument("head", DEPTH, "m", Text("杭頭の深度", "depth of the head"))
TIP = Argument("tip", LENGTH, "m", Text("杭先端の深度", "depth of the tip"))
N_TIP = Argument("n_tip", N_VALUE, "", Text("先端の平均N値", "mean N at the tip"))

TIP_MEAN = option(
    "tip_mean",
    Choice({"equivalent": ("等価平均",), "simple": ("単純平均",)}),
    "",
    "先端N値の平均の方法",
    "how the tip N is averaged",
)
N_CAP = option("n_cap", N_LIMIT, "", "個々のN値の上限", "cap on single N values")

SINGLE_N_UNCAPPED = Slip("cap", say_slip.SINGLE_N_UNCAPPED, {"n_cap": N_VALUE.maximum})
MEAN_SLIPS = (
    Slip("mean", say_slip.SIMPLE_MEAN, {"tip_mean": "simple"}),
    Slip("mean", say_slip.EQUIVALENT_MEAN, {"tip_mean": "equivalent"}),
    Slip("mean", say_slip.N_STOPPED_AT_50, {"n_cap": 50.0}),
)
FROM_SURFACE = Slip("length", say_slip.FRICTION_FROM_SURFACE, {"head": 0.0})
PROFILE_SLIPS = (*MEAN_SLIPS, FROM_SURFACE)
C_FOR_QU = Slip("strength", say_slip.C_FOR_QU, {"qu": lambda qu: qu / 2})
TERMS_LEFT_OUT = (Slip("omitted", say_slip.NO_SHAFT, left_out="Rf"), Slip("omitted", say_slip.NO_TIP, left_out="Rp"))

# Invented ground, small enough to type into a formula.
EXAMPLE_LAYERS: Grid = (
    ("bottom", "soil", "n", "qu"),
    (8.0, "sand", 10.0, 0.0),
    (20.0, "clay", 20.0, 160.0),
    (30.0, "gravel", 45.0, 0.0),
)
_EXAMPLE_SPT: Grid = (("depth", "n"), (15.0, 18.0), (19.0, 22.0), (21.0, 40.0), (27.0, 52.0))
EXAMPLE_GROUND = (EXAMPLE_LAYERS, _EXAMPLE_SPT)


def window_options(diameter: str) -> tuple[Argument, ...]:
    """How far the window for the tip N reaches, in multiples of the source's symbol for the diameter."""
    reach = Number(minimum=0, maximum=20)
    return (
        option("window_up", reach, diameter, "先端N値の平均範囲（上方）", "tip window above the tip"),
        option("window_down", reach, diameter, "先端N値の平均範囲（下方）", "tip window below the tip"),
    )
