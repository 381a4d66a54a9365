"""N values and what is estimated from them."""

from __future__ import annotations

from xlpile.core import depth, spt, tip_n
from xlpile.core.certified import capacity, profile
from xlpile.core.pwri import tip, unit_resistance
from xlpile.functions.declaration import Argument, Function, Slip
from xlpile.functions.declared import certified, common
from xlpile.functions.kinds import Number
from xlpile.functions.options import options_argument
from xlpile.text import Text, sources
from xlpile.text import slips as say_slip

ORDER = 40
TITLE = Text("N値と地盤定数", "N values and soil constants")

_MEAN_OPTIONS = options_argument(tip.Options, common.TIP_MEAN, common.N_CAP)
_IN_MM = Text("mm 単位のようです。cm 単位で入力してください。", "It looks like mm; give it in cm.")

FUNCTIONS = (
    Function(
        "N_CONVERTED",
        Text("換算N値（貫入量 30 cm あたりの打撃回数）", "Converted N: blows per 30 cm"),
        (
            Argument("blows", Number(minimum=0, maximum=500), "", Text("打撃回数", "number of blows")),
            Argument(
                "penetration_cm",
                Number(minimum=0, maximum=200, too_large=_IN_MM),
                "cm",
                Text("貫入量", "penetration"),
            ),
        ),
        "",
        sources.pwri(formula="2.3.1"),
        (50.0, 12.0),
        lambda work, blows, penetration_cm: spt.converted_n(blows, penetration_cm, work),
        vectorised=("blows", "penetration_cm"),
    ),
    Function(
        "N_TIP_PWRI",
        Text("先端の平均N値（先端から下方 3D）", "Tip N by PWRI 4374: the mean over 3 tip diameters below the tip"),
        (common.LAYERS, common.SPT, common.D_TIP, common.TIP, _MEAN_OPTIONS),
        "",
        sources.pwri("2.3.2"),
        (*common.EXAMPLE_GROUND, 1.0, 22.0),
        tip.mean_n,
        vectorised=("d_tip", "tip"),
        slips=common.MEAN_SLIPS,
    ),
    Function(
        "N_TIP_CERTIFIED",
        Text(
            "認定工法の先端の平均N値（上下 1D。上下限の適用前）",
            "Tip N by the certified method: 1 D above to 1 D below, before its limits",
        ),
        (
            common.LAYERS,
            common.SPT,
            certified.D1,
            common.TIP,
            options_argument(capacity.Options, *certified.WINDOW_OPTIONS),
        ),
        "",
        sources.certified("1.(1)"),
        (*common.EXAMPLE_GROUND, 0.6, 17.0),
        profile.mean_n,
        vectorised=("d", "tip"),
        slips=(common.SINGLE_N_UNCAPPED, *common.MEAN_SLIPS),
    ),
    Function(
        "N_MEAN",
        Text("任意の深度範囲の平均N値", "Mean N between any two depths"),
        (
            common.LAYERS,
            common.SPT,
            Argument("top", common.DEPTH, "m", Text("範囲の上端の深度", "depth of the top of the window")),
            Argument("bottom", common.LENGTH, "m", Text("範囲の下端の深度", "depth of the bottom of the window")),
            _MEAN_OPTIONS,
        ),
        "",
        sources.pwri("2.3.2"),
        (*common.EXAMPLE_GROUND, 21.0, 27.0),
        lambda work, ground, top, bottom, options: tip_n.mean_between(
            work, ground, top, bottom, options.tip_mean, options.n_cap
        ),
        vectorised=("top", "bottom"),
        slips=common.MEAN_SLIPS,
    ),
    Function(
        "LOG_DEPTH",
        Text(
            "杭先端を置ける最大の深度。計算過程は、読み取った地盤の表",
            "Deepest tip that the ground tables allow; its working is the ground as it was read",
        ),
        (common.LAYERS, common.SPT),
        "m",
        sources.OWN,
        common.EXAMPLE_GROUND,
        depth.surveyed_depth,
    ),
    Function(
        "C_FROM_N",
        Text("N値から推定する粘性土の粘着力", "Cohesion of clay, estimated from N"),
        (Argument("n", common.N_VALUE, "", Text("N値", "N value")),),
        "kN/m²",
        sources.pwri(formula="2.7.3, 2.7.4"),
        (8.0,),
        unit_resistance.c_from_n,
        vectorised=("n",),
        slips=(Slip("strength", say_slip.QU_FOR_C, factor=2),),
    ),
)
