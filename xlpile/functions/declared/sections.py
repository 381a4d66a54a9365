"""Section area and axial stiffness."""

from __future__ import annotations

from xlpile.core import section
from xlpile.functions.declaration import Argument, Function, Slip
from xlpile.functions.declared import common
from xlpile.functions.kinds import Choice, Number
from xlpile.functions.options import option, options_argument
from xlpile.text import Text, sources
from xlpile.text import arguments as say_argument
from xlpile.text import sections as say

ORDER = 35
TITLE = Text("断面積と軸剛性", "Section area and axial stiffness")


def _spellings(*stems: str) -> tuple[str, ...]:
    return tuple(stem + ending for stem in stems for ending in ("杭", "", "ぐい", " 杭"))


MATERIALS = Choice(
    {
        "steel": _spellings("鋼管"),
        "cast_in_place": _spellings("場所打ち", "場所打ちコンクリート"),
        "rc": _spellings("RC"),
        "pc": _spellings("PC"),
        "phc": _spellings("PHC"),
        "sc": _spellings("SC", "全長SC", "全長 SC", "外殻鋼管付きコンクリート"),
        "soil_cement": _spellings("鋼管ソイルセメント"),
        "concrete": _spellings("既製コンクリート", "コンクリート"),
    }
)
MATERIAL = Argument("material", MATERIALS, "", Text("杭種（材料）", "pile material"))
WALL = Number(above=0, maximum=1, too_large=say_argument.LOOKS_LIKE_MM)
T_STEEL = option("t_steel", WALL, "m", "SC杭の鋼管の板厚", "wall of an SC pile's steel shell")
_CORROSION = option(
    "corrosion",
    Number(minimum=0, maximum=0.02, too_large=say_argument.LOOKS_LIKE_MM),
    "m",
    "鋼管の外面の腐食代",
    "corrosion allowance on the outside of the steel",
)


def _modulus(part: str, least: float, most: float) -> Argument:
    kind = Number(minimum=least, maximum=most, too_small=say.LOOKS_LIKE_N_PER_MM2)
    name = say.PARTS[part]
    return option(
        f"e_{part}", kind, "kN/m²", f"{name.ja}の弾性係数（表に優先）", f"modulus of the {name.en}, over the table's"
    )


PRECAST_OPTIONS = (
    _CORROSION,
    option(
        "protective_area", Number(minimum=0, maximum=1), "m²", "鋼管杭の保護鋼材の断面積", "area of protective steel"
    ),
    _modulus("steel", 1e8, 3e8),
    _modulus("concrete", 1e7, 1e8),
)
_OTHER_ROWS = tuple(
    Slip("method", say.OTHER_MATERIAL(material=say.MATERIALS[row]), {"material": row}) for row in ("rc", "pc", "phc")
)
STIFFNESS_SLIPS = (
    Slip("method", say.OTHER_MODULUS(e=2.5e4), {"e_concrete": 2.5e7}),
    *_OTHER_ROWS,
    Slip("area", say.CORROSION_IGNORED, {"corrosion": None}),
    Slip("area", say.CORROSION_TAKEN, {"corrosion": 0.001}),
    Slip("omitted", say.STEEL_ALONE, left_out="Ac"),
)

FUNCTIONS = (
    Function(
        "SECTION_AREA",
        Text("円形・円環の実断面積", "Net area of a solid or hollow circular section"),
        (
            Argument("d", common.DIAMETER, "m", Text("外径", "outer diameter")),
            option("t", WALL, "m", "厚さ（中実なら空欄）", "wall; blank for a solid section"),
            _CORROSION,
        ),
        "m²",
        sources.GEOMETRY,
        (0.6, 0.09),
        section.area,
        vectorised=("d", "t", "corrosion"),
        slips=(
            Slip("area", say.AS_SOLID, {"t": None, "corrosion": None}),
            Slip("area", say.CORROSION_IGNORED, {"corrosion": None}),
            Slip("area", say.WALL_ONCE, {"t": lambda t: t / 2}),
        ),
    ),
    Function(
        "E_PWRI",
        Text("杭材料の弾性係数", "Modulus of elasticity of a pile material"),
        (
            MATERIAL,
            option(
                "part",
                Choice({part: (name.ja,) for part, name in say.PARTS.items()}),
                "",
                "SC杭・鋼管ソイルセメント杭のどの部分か",
                "which part of an SC or soil-cement pile",
            ),
        ),
        "kN/m²",
        section.TABLE,
        ("PHC杭",),
        section.modulus,
        slips=_OTHER_ROWS,
        unsafe="neither",
    ),
    Function(
        "EA_PWRI",
        Text("杭の軸剛性 EA", "Axial stiffness EA of a pile"),
        (
            MATERIAL,
            Argument(
                "d",
                common.DIAMETER,
                "m",
                Text("外径（鋼管ソイルセメント杭は柱径）", "outer diameter (soil cement: the column)"),
            ),
            option(
                "t", WALL, "m", "厚さ（SC杭は全厚、場所打ち杭は空欄）", "wall (SC: all of it; cast in place: blank)"
            ),
            T_STEEL,
            option(
                "d_pipe", common.DIAMETER, "m", "鋼管ソイルセメント杭の鋼管径", "diameter of a soil-cement pile's pipe"
            ),
            options_argument(section.Options, *PRECAST_OPTIONS, _modulus("soil_cement", 1e4, 2e7)),
        ),
        "kN",
        section.TABLE,
        ("鋼管杭", 0.8, 0.012),
        section.axial_stiffness,
        vectorised=("d", "t", "t_steel", "d_pipe"),
        slips=(*STIFFNESS_SLIPS, Slip("omitted", say.STEEL_ALONE, left_out="Asc")),
        unsafe="neither",
    ),
)
