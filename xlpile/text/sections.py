"""Pile sections, the certified method's catalogue, and its scope check."""

from xlpile.text import Text

MATERIALS = {
    "steel": Text("鋼管杭", "steel pipe pile"),
    "cast_in_place": Text("場所打ち杭", "cast-in-place pile"),
    "rc": Text("RC杭", "RC pile"),
    "pc": Text("PC杭", "PC pile"),
    "phc": Text("PHC杭", "PHC pile"),
    "sc": Text("SC杭", "SC pile"),
    "soil_cement": Text("鋼管ソイルセメント杭", "steel pipe soil-cement pile"),
    "concrete": Text("既製コンクリート杭", "precast concrete pile"),
}
PARTS = {
    "steel": Text("鋼管", "steel"),
    "concrete": Text("コンクリート", "concrete"),
    "soil_cement": Text("ソイルセメント", "soil cement"),
}

AREA = Text("杭の実断面積", "Net section area")
STEEL_AREA = Text("鋼管の断面積", "Area of the steel")
WITH_PROTECTION = Text("同 保護鋼材を加えた値", "The same, with the protective steel")
CONCRETE_AREA = Text("コンクリートの断面積", "Area of the concrete")
SOIL_CEMENT_AREA = Text("ソイルセメントの断面積", "Area of the soil cement")
MODULUS = Text("{part}の弾性係数", "Modulus of the {part}")
MODULUS_AS_PRINTED = Text("{material}: {e} N/mm²", "{material}: {e} N/mm²")
MODULUS_GIVEN = Text("オプションの入力値", "from the options")
STIFFNESS = Text("軸剛性", "Axial stiffness")
FILLS_THE_PIPE = Text(
    "【判断】ソイルセメントは鋼管の内外を満たすものとする", "[decision] Soil cement fills the pipe and surrounds it"
)
NO_CORROSION = Text("0（腐食代を見込まない）", "0 (no allowance)")
NO_WALL = Text("なし（中実断面）", "none (a solid section)")

NEEDED = Text(
    "{material}には {name} が必要です。m 単位で指定してください。", "The {material} needs {name}. Give it in metres."
)
NOT_USED = Text(
    "{name} は{material}には用いません。空欄にするか、杭種を確認してください。",
    "{name} does not apply to the {material}. Leave it blank, or check the material.",
)
WALL_TOO_THICK = Text(
    "厚さ {t} m が径 {d} m の半分を超えています。値と単位（m）を確認してください。",
    "A wall of {t} m is more than half of the diameter, {d} m. Check the value and its unit, which is metres.",
)
STEEL_TOO_THICK = Text(
    "鋼管の板厚 {t} m は厚すぎます。m 単位で入力してください（12 mm は 0.012）。",
    "A steel wall of {t} m is too thick. Give it in metres (12 mm is 0.012).",
)
CORRODED_THROUGH = Text(
    "腐食代 {corrosion} m が厚さ {t} m 以上です。m 単位で入力してください（1 mm は 0.001）。",
    "The corrosion allowance, {corrosion} m, is no less than the wall, {t} m. Give it in metres (1 mm is 0.001).",
)
SHELL_TOO_THICK = Text(
    "鋼管の板厚 {t_steel} m が杭の厚さ {t} m 以上です。t には鋼管を含む全厚を入力してください。",
    "The steel, {t_steel} m, is no thinner than the wall, {t} m. Give the whole wall, steel included, as t.",
)
PIPE_TOO_WIDE = Text(
    "鋼管径 {d_pipe} m がソイルセメント柱径 {d} m 以上です。d には柱の径を入力してください。",
    "The pipe, {d_pipe} m, is no narrower than the column, {d} m. Give the column's diameter as d.",
)
WHICH_CONCRETE = Text(
    "既製コンクリート杭の弾性係数は種類で異なります。RC、PC、PHC、SC のいずれかを指定してください。",
    "The modulus of a precast pile depends on its kind. Give RC, PC, PHC or SC.",
)
WHICH_PART = Text(
    "{material}の弾性係数は {parts} にあります。part でそのいずれかを指定してください。",
    "The {material} has a modulus for: {parts}. Name one as part.",
)
LOOKS_LIKE_N_PER_MM2 = Text(
    "N/mm² 単位のようです。kN/m² で入力してください（1 N/mm² は 1000）。",
    "It looks like N/mm²; give it in kN/m² (1 N/mm² is 1000).",
)

ITEMS = {
    "d1": Text("軸部径", "Shaft diameter"),
    "d2": Text("拡径部径", "Diameter of the enlarged head"),
    "du": Text("内径（最大値）", "Inner diameter (greatest)"),
    "t1": Text("軸部厚", "Wall of the shaft"),
    "t2": Text("拡径部厚", "Wall of the enlarged head"),
    "lt": Text("拡径部長さ", "Length of the enlarged head"),
    "taper": Text("テーパ部長さ", "Length of the taper"),
    "bend": Text("曲がり", "Bend"),
    "squareness": Text("端面直角度", "Squareness of the end"),
}
LEAST_WALL = Text("表の値は最小値", "The table gives the least wall")
WALL_FROM_CATALOGUE = Text("表の最小値 {t} m", "the table's least, {t} m")
TOLERANCE = Text("{item}の許容差", "{item}: tolerance")
TOLERANCE_AS_SHARE = Text("許容差（比率で規定）", "Tolerance, which is set as a ratio")
MERGED_CELL = Text(
    "【判断】表の空欄は、上の行と結合されたセルと読む",
    "[decision] The table's empty cell is read as merged with the one above",
)
ACROSS_THE_SHAFT = Text(
    "【判断】1/300 を、軸部径あたりのずれで示す", "[decision] 1/300 is given as the offset across the shaft"
)
NOT_IN_CATALOGUE = Text(
    "{material}は認定工法の基礎ぐいではありません。既製コンクリート杭か鋼管杭を指定してください。",
    "The {material} is not one of the certified method's piles. Give a precast concrete or steel pipe pile.",
)
UNKNOWN_SIZE = Text(
    "{material}に「{size}」はありません。軸部径 (mm) か呼び名を指定してください: {valid}。",
    'There is no {material} "{size}". Give a shaft diameter in mm, or a 呼び名: {valid}.',
)
NOT_TABULATED = Text(
    "{material} {size} の {item} は、原典の表にありません。項目か呼び名を確認してください。",
    "The source's tables give no {item} for the {material} {size}. Check the item and the size.",
)
NO_SUCH_SIDE = Text(
    "{material}の {item} には {side} 側の許容差の規定がありません。反対側を指定してください。",
    "The source sets no {side} tolerance on {item} of the {material}. Ask for the other side.",
)
WALL_TOO_THIN = Text(
    "厚さ {t} m は表の最小値 {least} m より薄く、認定の範囲外です。厚くするか、空欄にしてください。",
    "A wall of {t} m is thinner than the table's least, {least} m. Thicken it, or leave it blank.",
)
LENGTH_NEEDED = Text(
    "曲がりの許容差は杭の長さで決まります。length を指定してください。",
    "The tolerance on bend depends on the pile's length. Give length.",
)

SCOPE_TITLE = Text("適用範囲の確認", "Scope check")
SCOPE_HEADER = (
    Text("条件", "Condition"),
    Text("この杭", "This pile"),
    Text("範囲", "Allowed"),
    Text("判定", "Verdict"),
)
CONDITIONS = {
    "tip_soil": Text("先端地盤", "Ground at the tip"),
    "shaft_soil": Text("周囲の地盤", "Ground along the shaft"),
    "liquefaction": Text("液状化のおそれのある地盤", "Ground that may liquefy"),
    "depth": Text("施工深さ", "Depth of the tip"),
    "building": Text("延べ面積", "Floor area"),
    "kind": Text("基礎ぐいの種類", "Kind of pile"),
    "size": Text("軸部径", "Shaft diameter"),
}
CLAYEY = Text("粘土質地盤", "clay")
SANDY_OR_CLAYEY = Text("砂質地盤、粘土質地盤", "sand, gravel or clay")
ABOVE_THE_TIP = Text("杭先端より浅いこと", "only above the tip")
DOWN_TO = Text("深度 {depth} m まで", "down to {depth} m")
NONE_MARKED = Text("FL ≤ 1 の層なし", "no layer with FL ≤ 1")
FL_MISSING = Text("先端以深の砂質土に FL なし", "no FL for sand below the tip")
QUANTITY = Text("{value} {unit}", "{value} {unit}")
AT_MOST = Text("{value} {unit} 以下", "at most {value} {unit}")
PRECAST_OR_STEEL = Text("既製コンクリート杭、鋼管杭", "precast concrete or steel pipe")
STANDARD_SIZES = Text("表 I-1 の径（{low}～{high} m）", "a size in table I-1 ({low} to {high} m)")
NOT_GIVEN = Text("未入力", "not given")
UNCHECKED = Text("未確認", "unchecked")
NOT_MET = Text("認定工法の適用範囲外です: {conditions}。", "Outside the certified method's scope: {conditions}.")
NOT_CHECKED = Text(
    "適用範囲を確認できていません: {conditions}。floor_area、material、層の class 列・fl 列のうち足りないものを入力してください。",
    "The scope could not be checked for: {conditions}. Give what is missing: floor_area, material, or a layer's class or fl.",
)
BEYOND_THE_CHECK = Text(
    "継手が溶接継手か機械式継手であること、杭体の許容耐力が明らかであることは、別に確認してください。",
    "Check for yourself that joints are welded or mechanical, and that the pile body's allowable strength is known.",
)

OTHER_MODULUS = Text("コンクリートの弾性係数を {e} N/mm² としています", "The concrete's modulus was taken as {e} N/mm²")
OTHER_MATERIAL = Text("{material}の行を用いています", "The row for the {material} was used")
CORROSION_IGNORED = Text("腐食代を引いていません", "The corrosion allowance was not taken off")
CORROSION_TAKEN = Text(
    "腐食代 1 mm を引いています（corrosion=0.001）", "1 mm was taken off for corrosion (corrosion=0.001)"
)
STEEL_ALONE = Text("鋼管だけで求めています", "Only the steel was counted")
AS_SOLID = Text("中空部を引いていません", "The hollow was not taken out")
WALL_ONCE = Text("内径を D − 2t でなく D − t としています", "The inner diameter was taken as D − t, not D − 2t")
LEAST_WALL_USED = Text("表の最小の厚さを用いています", "The table's least wall was used")
OTHER_PART = Text("軸部と拡径部を取り違えています", "The shaft and the enlarged head were mixed up")
