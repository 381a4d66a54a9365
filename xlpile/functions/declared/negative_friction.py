"""Negative friction on one pile."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from xlpile.cells import Grid
from xlpile.core.errors import VALUE, PileError
from xlpile.core.ground import Ground, Layer, by_field
from xlpile.core.negative_friction import checks, forces, neutral, unit_friction
from xlpile.core.pwri.methods import method_named, row_key
from xlpile.functions.declaration import Argument, Function, Slip
from xlpile.functions.declared import common
from xlpile.functions.kinds import Choice, Flag, Number
from xlpile.functions.options import option, options_argument
from xlpile.text import Text, show, sources
from xlpile.text import arguments as say_argument
from xlpile.text import negative_friction as say
from xlpile.text import sections as say_section
from xlpile.text import slips as say_slip

ORDER = 50
TITLE = Text("負の摩擦力", "Negative friction")

POSITIVE_FRACTION = Number(minimum=0, maximum=neutral.GREATEST_POSITIVE_FRACTION, too_large=say.LOOKS_LIKE_PERCENT)
COEFFICIENT = Number(above=0, maximum=1000)
ALLOWABLE_STRESS = Number(minimum=1000, maximum=1e6, too_small=say_section.LOOKS_LIKE_N_PER_MM2)


class _Method(Choice):
    """The three kinds of clause 3. The names that the highway functions take serve too."""

    def convert(self, given: Any, argument: Argument) -> Any:
        try:
            return super().convert(given, argument)
        except PileError as unknown:
            try:
                method = row_key(self.names, method_named(show(given, "en")))
            except PileError:
                raise unknown from None
            if method == "prebored":
                raise PileError(VALUE, say.WHICH_PREBORED) from None
            return method if method in self.names else "other"


METHODS = _Method(
    {
        "driven": ("打込み杭", "打込み", "打込みぐい", "打撃", "打撃工法"),
        "cement_milk": ("セメントミルク工法", "セメントミルク", "セメントミルク杭", "埋込み杭(セメントミルク工法)"),
        "cast_in_place": ("場所打ち杭", "場所打ち", "場所打ちコンクリート杭", "場所打ちコンクリートぐい"),
        "other": ("その他",),
    }
)
# One set, so that a sheet can pass one range of options to all of them.
OPTIONS = options_argument(
    neutral.Options,
    option("neutral_depth", common.LENGTH, "m", "中立点の深度（地表から）", "depth of the neutral point, below ground"),
    option(
        "positive_fraction",
        POSITIVE_FRACTION,
        "",
        "沈下層のうち正の摩擦とする下部の割合",
        "lowest part of the settling thickness that resists",
    ),
    option(
        "strength_gain",
        Flag(),
        "",
        "沈下する粘性土の qu を式(7)以上とする",
        "settling clay's qu is at least that of eq. (7)",
    ),
)
PILE = (common.LAYERS, common.SPT, common.D, common.HEAD, common.TIP)
_QA = Argument("qa", common.FORCE, "kN", Text("杭頭の常時荷重", "permanent load on the head"))
_QFN = Argument("qfn", common.FORCE, "kN", Text("負の摩擦力", "negative friction"))
_ON_GROUND = (
    _QA,
    _QFN,
    Argument("qp", common.FORCE, "kN", Text("先端の極限支持力", "ultimate tip resistance")),
    Argument("qfp", common.FORCE, "kN", Text("正の摩擦力", "positive friction")),
)
_ON_PILE = (
    _QA,
    _QFN,
    Argument("area", common.AREA, "m²", Text("杭の実断面積", "net section area")),
    Argument("sigma_f", ALLOWABLE_STRESS, "kN/m²", Text("杭材の設計許容応力度", "design allowable stress of the pile")),
)

# Invented ground: sand riding on clay that settles.
EXAMPLE_LAYERS: Grid = (
    ("bottom", "soil", "n", "qu", "gamma", "settling"),
    (4.0, "sand", 8.0, 0.0, 9.0, "no"),
    (20.0, "clay", 2.0, 60.0, 6.0, "yes"),
    (30.0, "gravel", 45.0, 0.0, 10.0, "no"),
)
EXAMPLE_PILE = (EXAMPLE_LAYERS, None, 0.6, 1.0, 23.0)


def _in_each_layer(change: Callable[[Layer, float | None], Layer]) -> dict[str, Callable[[Ground], Ground]]:
    """A slip's changes. `change` also gets the layer's N, with no cap on its tests."""

    def changed(ground: Ground) -> Ground:
        layers = list(map(change, ground.layers, ground.layer_n()))
        return Ground(by_field(layers), ground.test_depths.tolist(), ground.test_n.tolist())

    return {"ground": changed}


def sand_slip(cause: str, text: Text, constant: float) -> Slip:
    def change(layer: Layer, n: float | None) -> Layer:
        if layer.qf is not None or n is None or (layer.material or layer.soil) not in ("sand", "gravel"):
            return layer
        return layer._replace(qf=constant + unit_friction.SAND_PER_N * n)

    return Slip(cause, text, _in_each_layer(change))


NEUTRAL_SLIPS = tuple(
    Slip("length", say.OTHER_FRACTION(fraction=fraction), {"positive_fraction": fraction})
    for fraction in (0.0, 0.1, 0.2)
)
_CLAY_SLIP = Slip(
    "strength", say.QU_FOR_HALF, _in_each_layer(lambda layer, _: layer._replace(qu=layer.qu and 2 * layer.qu))
)
LOADING_SLIPS = (
    common.FROM_SURFACE,
    *NEUTRAL_SLIPS,
    _CLAY_SLIP,
    Slip(
        "omitted",
        say.ONLY_SETTLING_LAYERS,
        _in_each_layer(lambda layer, _: layer if layer.settling else layer._replace(qf=0.0)),
    ),
)
_AS_GROUP = sand_slip("term", say.GROUP_FOR_SINGLE, unit_friction.GROUP_SAND_CONSTANT)
_NO_QFN = Slip("omitted", say.NO_QFN, {"qfn": 0.0})
_ULTIMATE_SLIPS = tuple(Slip("term", say_slip.DIVIDED_BY(n=n), factor=1 / n) for n in (3.0, 1.2))
_VERDICT_COLUMNS = (Text("判定（OK / NG）", "verdict, OK or NG"), Text("検定比", "ratio"))
_GROUND_EXAMPLE, _PILE_EXAMPLE = (1200.0, 1165.0, 3817.0, 679.0), (1200.0, 1165.0, 0.144, 40_000.0)

FUNCTIONS = (
    Function(
        "NF_QF",
        Text("周面摩擦力度（負の摩擦力の指針）", "Unit shaft friction by the negative friction guideline"),
        (
            common.SOIL,
            option("n", common.N_VALUE, "", "平均N値（砂層に必要）", "mean N, needed in sand"),
            option("qu", common.QU, "kN/m²", "平均一軸圧縮強さ（粘土層に必要）", "mean qu, needed in clay"),
            Argument(
                "side",
                Choice({"negative": ("負",), "positive": ("正",), "group": ("群杭", "群ぐい")}),
                "",
                Text("負、正、群杭の別", "negative, positive, or for a group"),
                optional=True,
                default="negative",
            ),
        ),
        "kN/m²",
        sources.negative_friction(formula="5, 6"),
        ("砂", 10.0),
        unit_friction.of_soil,
        vectorised=("n", "qu"),
        slips=(
            Slip("term", say.GROUP_FOR_SINGLE, {"side": "group"}),
            Slip("term", say.SINGLE_FOR_GROUP, {"side": "negative"}),
            Slip("strength", say.QU_FOR_HALF, {"qu": lambda qu: 2 * qu}),
        ),
        unsafe="neither",
    ),
    Function(
        "NF_QU",
        Text("深さから求める沖積粘土の一軸圧縮強さ", "qu of alluvial clay from its depth"),
        (Argument("z", common.DEPTH, "m", Text("地表からの深さ", "depth below ground")),),
        "kN/m²",
        sources.negative_friction(formula="7"),
        (12.0,),
        unit_friction.qu_at,
        vectorised=("z",),
        slips=(Slip("strength", say_slip.C_FOR_QU, factor=0.5),),
        unsafe="low",
    ),
    Function(
        "NF_NEUTRAL",
        Text("中立点の、地表からの深度", "Depth of the neutral point below ground"),
        (common.LAYERS, common.HEAD, OPTIONS),
        "m",
        sources.negative_friction("4.(1)"),
        (EXAMPLE_LAYERS, 1.0, "positive_fraction=0.1"),
        neutral.neutral_depth,
        slips=(*NEUTRAL_SLIPS, Slip("length", say.FROM_THE_HEAD, instead="Ln")),
        unsafe="low",
    ),
    Function(
        "NF_QFN",
        Text("単杭の負の摩擦力", "Negative friction on a single pile"),
        (*PILE, OPTIONS),
        "kN",
        sources.negative_friction(formula="3"),
        EXAMPLE_PILE,
        forces.negative,
        vectorised=("d", "tip"),
        mistaken_for=(("term", "NF_QFP"),),
        slips=(_AS_GROUP, *LOADING_SLIPS),
        unsafe="low",
    ),
    Function(
        "NF_QFP",
        Text("中立点より下の正の摩擦力", "Positive friction below the neutral point"),
        (*PILE, OPTIONS),
        "kN",
        sources.negative_friction(formula="4"),
        EXAMPLE_PILE,
        forces.positive,
        vectorised=("d", "tip"),
        mistaken_for=(("term", "NF_QFN"),),
        slips=(
            sand_slip("cap", say_slip.SINGLE_N_UNCAPPED, unit_friction.SAND_CONSTANT),
            _AS_GROUP,
            *NEUTRAL_SLIPS,
            _CLAY_SLIP,
        ),
    ),
    Function(
        "NF_AXIAL",
        Text(
            "負の摩擦力を受ける単杭の、任意の深度の軸力",
            "Axial force at any depth of a single pile under negative friction",
        ),
        (*PILE, _QA, Argument("depth", common.DEPTH, "m", Text("軸力を求める深度", "depth to give it at")), OPTIONS),
        "kN",
        sources.negative_friction(formula="3, 4"),
        (*EXAMPLE_PILE, 1200.0, 20.0),
        forces.axial_force,
        vectorised=("d", "tip", "qa", "depth"),
        slips=(_AS_GROUP, *LOADING_SLIPS),
        unsafe="low",
    ),
    Function(
        "NF_QP",
        Text(
            "N値による先端の極限支持力（負の摩擦力の指針）",
            "Ultimate tip resistance from N, by the negative friction guideline",
        ),
        (
            Argument("method", METHODS, "", common.METHOD.help),
            common.N_TIP,
            common.D,
            option(
                "coefficient",
                COEFFICIENT,
                "kN/m²",
                "N Ap に掛ける係数（打込み杭以外は必須）",
                "coefficient on N Ap; required unless driven",
            ),
        ),
        "kN",
        sources.negative_friction(formula="9"),
        ("打込み杭", 45.0, 0.6),
        checks.tip_by_n,
        vectorised=("n_tip", "d", "coefficient"),
        slips=(*_ULTIMATE_SLIPS, Slip("method", say.DRIVEN_COEFFICIENT, {"coefficient": checks.DRIVEN_COEFFICIENT})),
    ),
    Function(
        "NF_QP_CONE",
        Text("コーン支持力による打込み杭の先端の極限支持力", "Ultimate tip resistance of a driven pile, from the cone"),
        (
            Argument(
                "qc",
                Number(minimum=200, maximum=100_000, too_small=say_argument.LOOKS_LIKE_MN),
                "kN/m²",
                Text("先端の平均コーン支持力", "mean cone resistance at the tip"),
            ),
            common.D,
        ),
        "kN",
        sources.negative_friction(formula="10"),
        (18_000.0, 0.6),
        checks.tip_by_cone,
        vectorised=("qc", "d"),
        slips=_ULTIMATE_SLIPS,
    ),
    Function(
        "NF_CHECK_GROUND",
        Text(
            "負の摩擦力に対する支持力の判定と検定比", "Check of the ground under negative friction: verdict and ratio"
        ),
        _ON_GROUND,
        "",
        sources.negative_friction(formula="1"),
        _GROUND_EXAMPLE,
        checks.check_ground,
        shape="row",
        columns=_VERDICT_COLUMNS,
        result_type=checks.Verdict,
    ),
    Function(
        "NF_RATIO_GROUND",
        Text("NF_CHECK_GROUND の検定比（1 以下で OK）", "The ratio of NF_CHECK_GROUND alone; up to 1 is OK"),
        _ON_GROUND,
        "",
        sources.negative_friction(formula="1"),
        _GROUND_EXAMPLE,
        checks.ground_ratio,
        vectorised=("qa", "qfn", "qp", "qfp"),
        slips=(
            Slip("term", say_slip.NO_SAFETY_FACTOR, factor=1 / checks.SAFETY_FACTOR),
            *(Slip("term", say_slip.SAFETY_FACTOR(n=n), factor=n / checks.SAFETY_FACTOR) for n in (1.5, 3.0)),
            _NO_QFN,
            Slip("omitted", say.NO_QFP, {"qfp": 0.0}),
        ),
        unsafe="low",
    ),
    Function(
        "NF_CHECK_STRESS",
        Text(
            "負の摩擦力に対する杭体応力度の判定と検定比",
            "Check of the pile's stress under negative friction: verdict and ratio",
        ),
        _ON_PILE,
        "",
        sources.negative_friction(formula="2"),
        _PILE_EXAMPLE,
        checks.check_stress,
        shape="row",
        columns=_VERDICT_COLUMNS,
        result_type=checks.Verdict,
    ),
    Function(
        "NF_RATIO_STRESS",
        Text("NF_CHECK_STRESS の検定比（1 以下で OK）", "The ratio of NF_CHECK_STRESS alone; up to 1 is OK"),
        _ON_PILE,
        "",
        sources.negative_friction(formula="2"),
        _PILE_EXAMPLE,
        checks.stress_ratio,
        vectorised=("qa", "qfn", "area", "sigma_f"),
        slips=(_NO_QFN,),
        unsafe="low",
    ),
)
