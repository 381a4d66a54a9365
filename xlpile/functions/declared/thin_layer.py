"""A thin bearing layer with clay beneath."""

from __future__ import annotations

from xlpile.core import thin_layer
from xlpile.functions.declaration import Argument, Function, Slip
from xlpile.functions.declared import common
from xlpile.functions.kinds import Number
from xlpile.text import Text, sources
from xlpile.text import slips as say_slip

ORDER = 70
TITLE = Text("薄い支持層", "Thin bearing layer")

_N = Argument("n", common.N_LIMIT, "", Text("支持層（中間層）のN値", "N of the bearing layer"))
_QU = Argument(
    "qu",
    common.MEASURED_QU,
    "kN/m²",
    Text("下部層の一軸圧縮強さ", "qu of the lower layer"),
)
_TAN_THETA = Argument(
    "tan_theta",
    Number(
        above=0,
        maximum=2,
        too_large=Text("角度ではなく、その正接を入力してください。", "Give the tangent, not the angle."),
    ),
    "",
    Text("荷重分散角の正接 tanθ", "tangent of the angle of load spread"),
    optional=True,
    default=thin_layer.TAN_THETA,
)

FUNCTIONS = (
    Function(
        "THIN_QPU",
        Text(
            "薄い支持層での極限先端支持力度（場所打ち杭）",
            "Ultimate tip resistance of a cast-in-place pile in a thin layer",
        ),
        (
            _N,
            _QU,
            Argument(
                "h",
                common.DEPTH,
                "m",
                Text("杭先端より下の支持層の厚さ", "thickness of the bearing layer below the tip"),
            ),
            Argument("d", common.DIAMETER, "m", Text("杭先端の径", "tip diameter")),
            _TAN_THETA,
        ),
        "kN/m²",
        sources.thin_layer(formula="1"),
        (50.0, 200.0, 2.0, 1.0),
        thin_layer.tip_resistance,
        vectorised=("n", "qu", "h", "d", "tan_theta"),
        slips=(
            Slip("cap", say_slip.THICK_LAYER_LIMIT_IGNORED, instead="qpu2"),
            Slip("cap", say_slip.LOWER_LAYER_IGNORED, instead="qpu1"),
            common.C_FOR_QU,
        ),
    ),
    Function(
        "THIN_HD_MIN",
        Text("下部層の影響を受けなくなる最小の H/D", "Least H/D at which the lower layer no longer governs"),
        (_N, _QU, _TAN_THETA),
        "",
        sources.thin_layer(formula="2", table="1"),
        (50.0, 100.0),
        thin_layer.least_thickness_ratio,
        vectorised=("n", "qu", "tan_theta"),
        slips=(common.C_FOR_QU,),
        unsafe="low",
    ),
    Function(
        "THIN_QU_MIN",
        Text("下部層の影響を受けなくなる下部層の最小の qu", "Least qu at which the lower layer no longer governs"),
        (_N, Argument("h_over_d", Number(minimum=0, maximum=100), "", Text("H/D", "H/D")), _TAN_THETA),
        "kN/m²",
        sources.thin_layer(formula="2", table="2"),
        (50.0, 3.0),
        thin_layer.least_qu,
        vectorised=("n", "h_over_d", "tan_theta"),
        slips=(Slip("strength", say_slip.C_FOR_QU, factor=0.5),),
        unsafe="low",
    ),
)
