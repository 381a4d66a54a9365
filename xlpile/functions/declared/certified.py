"""Allowable capacity by the certified method."""

from __future__ import annotations

from functools import partial

from xlpile.core.certified import capacity, profile
from xlpile.core.formula import Num
from xlpile.core.ground import WEAKEST_QU
from xlpile.core.work import Work
from xlpile.functions.declaration import Argument, Function, SameAs, Slip
from xlpile.functions.declared import common
from xlpile.functions.kinds import Choice, Number
from xlpile.functions.options import option, options_argument
from xlpile.text import Text, sources
from xlpile.text import slips as say

ORDER = 10
TITLE = Text("認定工法の許容支持力", "Certified method: allowable capacity")

D1 = Argument("d", common.DIAMETER, "m", Text("軸部径 D1", "shaft diameter D1"))
TERM = Argument(
    "term",
    Choice({"long": ("長期",), "short": ("短期",)}),
    "",
    Text("長期か短期か", "long or short term"),
    True,
    "long",
)
_COEFFICIENTS = (
    option(
        "alpha",
        Number(above=0, maximum=2000),
        "",
        "先端支持力係数 α（省略時 350）",
        "tip coefficient α (350 if omitted)",
    ),
    option(
        "beta",
        Number(minimum=0, maximum=50),
        "",
        "砂質地盤の周面摩擦力係数 β（省略時 6.2）",
        "friction coefficient β in sand (6.2 if omitted)",
    ),
    option(
        "gamma",
        Number(minimum=0, maximum=5),
        "",
        "粘土質地盤の周面摩擦力係数 γ（省略時 0.8）",
        "friction coefficient γ in clay (0.8 if omitted)",
    ),
)
_ANOTHER_UNIT = Text(
    "別の単位のようです。kN/m² で入力してください（12.5 など）。",
    "It looks like another unit; give it in kN/m², such as 12.5.",
)
_CONSTANT = Number(minimum=0, maximum=500)
_FORMULA_OPTIONS = (
    option("n_min", common.N_VALUE, "", "先端N値の下限（未満は 0）", "tip N below which the tip carries nothing"),
    option("n_max", common.N_LIMIT, "", "先端N値の上限", "cap on the tip N"),
    option("ns_max", common.N_LIMIT, "", "Ns の上限", "cap on Ns"),
    option("qu_max", common.MEASURED_QU, "kN/m²", "qu の上限", "cap on qu"),
    option("tip_area", common.AREA, "m²", "先端の有効断面積（省略時 πD1²/4）", "tip area (πD1²/4 if omitted)"),
    option("perimeter", Number(above=0, maximum=32), "m", "周長（省略時 πD1）", "perimeter (πD1 if omitted)"),
    option("sand_constant", _CONSTANT, "kN/m²", "β Ns に加える定数", "constant added to β Ns"),
    option("clay_constant", _CONSTANT, "kN/m²", "γ qu に加える定数", "constant added to γ qu"),
)
WINDOW_OPTIONS = (*common.window_options("D1"), common.N_CAP, common.TIP_MEAN)
PROFILE_OPTIONS = (
    *_COEFFICIENTS,
    *_FORMULA_OPTIONS,
    *WINDOW_OPTIONS,
    option(
        "qu_per_n",
        Number(minimum=WEAKEST_QU, maximum=100, too_small=_ANOTHER_UNIT),
        "kN/m²",
        "qu のない粘性土の qu/N（12.5 など）",
        "qu/N for clay with no qu (often 12.5)",
    ),
)


def _from_means(
    term: str,
    work: Work,
    *,
    alpha: float | None,
    beta: float | None,
    gamma: float | None,
    options: capacity.Options,
    **means: Num,
) -> Num:
    if (alpha, beta, gamma) != (None, None, None):
        options = options._replace(alpha=alpha, beta=beta, gamma=gamma)
    return capacity.allowable(work, term, options=options, **means)


def _by_term(name: str, term: str, description: Text, formula: str, other: str) -> Function:
    return Function(
        name,
        description,
        (
            common.N_TIP,
            D1,
            Argument("ns", common.N_VALUE, "", Text("周囲の砂質地盤の平均N値", "mean N of the sand along the shaft")),
            Argument("ls", common.DEPTH, "m", Text("砂質地盤に接する有効長さ", "effective length in sand")),
            Argument(
                "qu",
                Number(minimum=0, maximum=20_000),
                "kN/m²",
                Text("周囲の粘土質地盤の平均一軸圧縮強度", "mean qu of the clay along the shaft"),
            ),
            Argument("lc", common.DEPTH, "m", Text("粘土質地盤に接する有効長さ", "effective length in clay")),
            *_COEFFICIENTS,
            options_argument(capacity.Options, *_FORMULA_OPTIONS),
        ),
        "kN",
        sources.certified("1.(1)", formula=formula),
        (40.0, 0.6, 15.0, 8.0, 120.0, 10.0),
        partial(_from_means, term),
        vectorised=("n_tip", "d", "ns", "ls", "qu", "lc"),
        mistaken_for=(("term", other),),
        slips=(
            Slip("term", say.NO_SAFETY_FACTOR, factor=3 / capacity.THIRDS[term]),
            common.C_FOR_QU,
            *common.TERMS_LEFT_OUT,
        ),
    )


FUNCTIONS = (
    _by_term(
        "RA_LONGTERM",
        "long",
        Text("認定工法の長期許容支持力", "Long-term allowable capacity by the certified method"),
        "i",
        "RA_SHORTTERM",
    ),
    _by_term(
        "RA_SHORTTERM",
        "short",
        Text("認定工法の短期許容支持力", "Short-term allowable capacity by the certified method"),
        "ii",
        "RA_LONGTERM",
    ),
    Function(
        "RA_PROFILE",
        Text(
            "地層と標準貫入試験から求める、認定工法の許容支持力",
            "Allowable capacity by the certified method, from layers and tests",
        ),
        (
            common.LAYERS,
            common.SPT,
            D1,
            common.HEAD,
            common.TIP,
            Argument("root_top", common.DEPTH, "m", Text("根固め部上端の深度", "depth of the top of the root bulb")),
            TERM,
            options_argument(capacity.Options, *PROFILE_OPTIONS),
        ),
        "kN",
        sources.certified("1.(1)", formula="i, ii"),
        (*common.EXAMPLE_GROUND, 0.6, 1.0, 17.0, 15.0),
        profile.allowable_in_ground,
        vectorised=("d", "tip", "root_top"),
        slips=(
            common.SINGLE_N_UNCAPPED,
            Slip("term", say.SHORT_FOR_LONG, {"term": "short"}),
            Slip("term", say.LONG_FOR_SHORT, {"term": "long"}),
            Slip("term", say.NO_SAFETY_FACTOR, {"term": "long"}, factor=3),
            *common.TERMS_LEFT_OUT,
            *common.PROFILE_SLIPS,
            Slip("length", say.FRICTION_TO_TIP, {"root_top": SameAs("tip")}),
        ),
    ),
)
