"""The TAIP paper."""

from __future__ import annotations

from xlpile.core.taip import capacity, profile, tested
from xlpile.core.units import GRAVITY
from xlpile.functions.declaration import Argument, Function, Slip
from xlpile.functions.declared import common
from xlpile.functions.kinds import Choice, Number
from xlpile.functions.options import option, options_argument
from xlpile.text import Text, sources
from xlpile.text import slips as say_slip
from xlpile.text import taip as say

ORDER = 60
TITLE = Text("TAIP工法（既存杭の見直し用）", "TAIP piles, for reviewing old work")

FORMULA = Argument(
    "formula",
    Choice({number: (f"式({number})", f"({number})", f"式{number}") for number in capacity.COEFFICIENTS}),
    "",
    Text("論文の式の番号（省略時 3）", "which of the paper's formulas (3 if omitted)"),
    optional=True,
    default=capacity.RECOMMENDED,
)
ENDS = Choice({"open": ("開端",), "closed": ("閉端",)})
QU = common.MEASURED_QU
_OPTIONS = (
    option("end", ENDS, "", "先端の形状（式(3)）", "open or closed tip, in eq. (3)"),
    option("alpha", Number(above=0, maximum=2), "", "先端形状係数 α（end に優先）", "shape factor α, in place of end"),
    option("qu", QU, "kN/m²", "式(1)で Nc に代える一軸圧縮強さ", "qu, in place of Nc in eq. (1)"),
    option("unit", Choice({"kN": (), "tf": ("トン", "t", "ton", "tonnes")}), "", "結果の単位", "unit of the result"),
    option(
        "tip_coefficient",
        Number(minimum=0, maximum=100),
        "tf/m²",
        "先端の係数（式により 40、24、20）",
        "tip coefficient (40, 24 or 20, by formula)",
    ),
    option(
        "sand_coefficient", Number(minimum=0, maximum=1), "tf/m²", "Ns Ls の係数（1/5）", "coefficient on Ns Ls (1/5)"
    ),
    option(
        "clay_coefficient",
        Number(minimum=0, maximum=4),
        "tf/m²",
        "Nc Lc の係数（1、式(1)は 1/2）",
        "coefficient on Nc Lc (1; 1/2 in eq. (1))",
    ),
    option("safety_factor", Number(minimum=1, maximum=10), "", "安全率", "safety factor"),
    option("n_max", common.N_LIMIT, "", "先端と砂質土のN値の上限", "cap on N at the tip and in sand"),
    option("nc_max", common.N_LIMIT, "", "粘性土のN値の上限", "cap on N in clay"),
)
_SLIPS = (
    Slip("term", say_slip.NO_SAFETY_FACTOR, {"safety_factor": 1.0}),
    Slip("term", say.AS_PRINTED, {"formula": "2", "safety_factor": 1.5}),
    Slip("term", say_slip.SHORT_FOR_LONG, factor=2),
    Slip("tonnes", say_slip.KN_FOR_TONNES, {"unit": "kN"}),
    Slip("tonnes", say.ROUGH_GRAVITY, {"unit": "kN"}, factor=10 / GRAVITY),
    *(Slip("edition", say.OTHER_FORMULA(formula=number), {"formula": number}) for number in capacity.COEFFICIENTS),
    *(Slip("method", say.OTHER_END(end=name), {"end": end}) for end, name in say.ENDS.items()),
    *common.TERMS_LEFT_OUT,
)
_PY = Text("降伏荷重", "yield load")

FUNCTIONS = (
    Function(
        "RA_TAIP",
        Text("TAIP論文の式による長期許容支持力", "Long-term allowable capacity by the TAIP paper"),
        (
            common.N_TIP,
            common.D,
            Argument("ns", common.N_VALUE, "", Text("周囲の砂質土の平均N値", "mean N of the sand along the shaft")),
            Argument("ls", common.DEPTH, "m", Text("砂質土中の杭長", "length in sand")),
            Argument("nc", common.N_VALUE, "", Text("周囲の粘性土の平均N値", "mean N of the clay along the shaft")),
            Argument("lc", common.DEPTH, "m", Text("粘性土中の杭長", "length in clay")),
            FORMULA,
            options_argument(capacity.Options, *_OPTIONS),
        ),
        "kN",
        sources.taip(formula="1, 2, 3"),
        (40.0, 0.5, 15.0, 10.0, 3.0, 12.0),
        capacity.allowable,
        vectorised=("n_tip", "d", "ns", "ls", "nc", "lc"),
        slips=_SLIPS,
    ),
    Function(
        "RA_TAIP_PROFILE",
        Text("地層と標準貫入試験から求める RA_TAIP", "RA_TAIP from layers and tests"),
        (
            common.LAYERS,
            common.SPT,
            common.D,
            common.HEAD,
            common.TIP,
            FORMULA,
            options_argument(capacity.Options, *_OPTIONS, *common.window_options("D"), common.TIP_MEAN),
        ),
        "kN",
        sources.taip(formula="1, 2, 3"),
        (*common.EXAMPLE_GROUND, 0.5, 1.0, 23.0),
        profile.allowable_in_ground,
        vectorised=("d", "tip"),
        slips=(
            *(Slip("cap", say.UNCAPPED[name], {name: common.N_VALUE.maximum}) for name in say.UNCAPPED),
            *_SLIPS,
            *(slip for slip in common.PROFILE_SLIPS if "n_cap" not in slip.changes),
            Slip("mean", say.OTHER_WINDOW, {"window_up": 1.0, "window_down": 4.0}),
        ),
    ),
    Function(
        "RA_TAIP_TEST",
        Text(
            "載荷試験による長期許容支持力（TAIP論文）", "Long-term allowable load from a load test, by the TAIP paper"
        ),
        (
            Argument("p_max", common.POSITIVE_FORCE, "kN", Text("試験の最大荷重", "greatest load of the test")),
            option(
                "py",
                common.POSITIVE_FORCE,
                "kN",
                f"{_PY.ja}（未降伏なら空欄）",
                f"{_PY.en}; blank if it was not reached",
            ),
            option(
                "pu",
                common.POSITIVE_FORCE,
                "kN",
                "極限荷重（達していなければ空欄）",
                "ultimate load; blank if it was not reached",
            ),
        ),
        "kN",
        tested.CLAUSE,
        (3000.0, 2100.0, 3000.0),
        tested.allowable,
        vectorised=("p_max", "py", "pu"),
        slips=(
            Slip("cap", say.ULTIMATE_IGNORED, {"pu": None}),
            Slip("term", say.GREATEST_LOAD_USED, {"py": None, "pu": None}),
            Slip("term", say_slip.SHORT_FOR_LONG, factor=2),
        ),
    ),
    Function(
        "PU_TAIP",
        Text(
            "降伏荷重から推定する極限荷重（TAIP論文）", "Ultimate load estimated from the yield load, by the TAIP paper"
        ),
        (Argument("py", common.POSITIVE_FORCE, "kN", _PY),),
        "kN",
        tested.CLAUSE,
        (2100.0,),
        tested.ultimate,
        vectorised=("py",),
        slips=(Slip("term", say_slip.DIVIDED_BY(n=3.0), factor=1 / 3),),
    ),
)
