"""Negative friction."""

from xlpile.text import Text

SETTLING_BOTTOM = Text("沈下を生じる地層の下端深度", "Bottom of the settling ground")
SETTLING_THICKNESS = Text("沈下を生じる地層の厚さ", "Thickness that settles")
NEUTRAL_DEPTH = Text("中立点の深度", "Depth of the neutral point")
NEUTRAL_LENGTH = Text("杭頭から中立点まで", "From the head to the neutral point")
NEUTRAL_GIVEN = Text("neutral_depth の入力値", "From the option neutral_depth")
FROM_SETTLING_LAYERS = Text("沈下列による", "by the settling column")
AT_SETTLING_BOTTOM = Text("沈下する最も深い層の下端", "The bottom of the lowest settling layer")
THICKNESS_BELOW_HEAD = Text(
    "【判断】沈下列が「はい」の層のうち、杭頭より下の厚さ",
    "[decision] Of the layers marked as settling, below the head",
)
NO_NEUTRAL_POINT = Text(
    "中立点を決められません。沈下する層の沈下（settling）列を「はい」にするか、neutral_depth を指定してください。",
    "There is no neutral point. Put yes in the settling column of each layer that settles, or give neutral_depth.",
)
NEUTRAL_BELOW_LOG = Text(
    "中立点 {depth} m が柱状図の下端 {bottom} m より深い位置にあります。neutral_depth を確認してください。",
    "The neutral point, {depth} m, is below the log, which ends at {bottom} m. Check neutral_depth.",
)
NOTHING_ABOVE_NEUTRAL = Text(
    "杭頭 {head} m より下に沈下する地盤がなく、杭に中立点がありません。杭頭の深度と、沈下列か neutral_depth を確認してください。",
    "No ground settles below the head, {head} m, so the pile has no neutral point. Check the head, and the settling column or neutral_depth.",
)
TIP_IN_SETTLING_GROUND = Text(
    "杭先端 {tip} m が沈下する地盤（{depth} m まで）を貫いていません。この指針は支持杭のものです。先端を深くしてください。",
    "The tip, {tip} m, is within the settling ground, which reaches {depth} m. The guideline is for bearing piles: go deeper.",
)
NEUTRAL_ABOVE_HEAD = Text(
    "沈下する地盤が杭頭より下にないため、負の摩擦力は 0 です。",
    "No ground settles below the head, so there is no negative friction.",
)
FRACTION_NOT_USED = Text(
    "neutral_depth の指定があるため、positive_fraction は用いていません。",
    "positive_fraction is not used, since neutral_depth is given.",
)
SETTLING_BELOW_NEUTRAL = Text(
    "沈下する層は {bottom} m まで続きますが、指定どおり中立点を {depth} m としました。",
    "Settling layers reach {bottom} m, but the neutral point is taken at {depth} m, as given.",
)
UNEVEN_SETTLEMENT = Text(
    "沈下層の下部を正の摩擦としました。地盤がほぼ一様な敷地に限られ、不同沈下の検討が必要です（4.(1)）。",
    "The lowest settling ground is taken as resisting. That is for nearly uniform sites, and uneven settlement must be checked (4.(1)).",
)
METHODS_COVERED = Text(
    "指針 3.: 支持力は載荷試験によるのが原則です。計算式で求めてよいのは、打込み杭、セメントミルク工法による埋込み杭、場所打ちコンクリート杭だけです。",
    "Clause 3: a load test is the rule. The formulas serve only for driven, cement-milk and cast-in-place piles.",
)
SEISMIC_OFFSET = Text(
    "指針 1.: 通常の検討に加えて行う、支持杭の検討です。地震時には、地震による荷重の増分を負の摩擦力と相殺できます。",
    "Clause 1: this check of a bearing pile comes on top of the usual ones. In an earthquake, the added load may be offset against the negative friction.",
)

QF = Text("周面摩擦力度", "Unit friction")
QU = Text("一軸圧縮強さ", "Unconfined strength")
QF_OF_LAYER = Text("第{number}層の周面摩擦力度", "Unit friction of layer {number}")
QU_OF_LAYER = Text("第{number}層の一軸圧縮強さ", "qu of layer {number}")
MIDWAY = Text("Z は区間の中央の、地表からの深さ", "Z is the middle of the stretch, below ground")
N_CAP_DECISION = Text(
    "【判断】正の摩擦力ではN値の上限を {limit} とする", "[decision] For positive friction, N stops at {limit}"
)
QU_SCOPE = Text(
    "式(7)は、一軸圧縮試験のない沖積粘土層と、盛土などで将来強度が増す場合に用います。Z は地表からの深さです。",
    "Eq. (7) is for untested alluvial clay, or where fill will raise its strength. Z is the depth below ground.",
)
QU_NEEDED = Text(
    "粘土層の摩擦力度には qu が必要です。試験のない沖積粘土なら NF_QU で求められます。",
    "The friction in clay needs qu. For untested alluvial clay, NF_QU gives it.",
)
N_NEEDED = Text("砂層の摩擦力度にはN値が必要です。n を指定してください。", "The friction in sand needs N. Give n.")
NO_FORMULA = Text(
    "指針の式は粘土層と砂層のものだけです。どちらかとして指定してください。",
    "The guideline has formulas only for clay and sand. Give one of those.",
)
CLAY_WITHOUT_QU = Text(
    "中立点より上の{layer}に qu がありません。qu 列か qf 列に入力してください（式(7)は N < {limit} の沈下する粘性土に限ります）。",
    "Above the neutral point, {layer} has no qu. Fill in its qu or qf column: eq. (7) serves only settling clay with N below {limit}.",
)
SAND_WITHOUT_N = Text(
    "中立点より上の{layer}にN値がありません。0 とすると危険側になるため、n 列か qf 列に入力してください。",
    "Above the neutral point, {layer} has no N. Zero would be unsafe, so fill in its n or qf column.",
)
UNCLASSED = Text(
    "中立点より上の{layer}は、砂か粘性土か分かりません。0 とすると危険側になるため、class 列か qf 列に入力してください。",
    "Above the neutral point, {layer} is not known to be sand or clay. Zero would be unsafe, so fill in its class or qf column.",
)

QF_GIVEN = Text("qf 列の入力値", "from the qf column")
UNTESTED = Text("qu は式(7)", "qu by eq. (7)")
GAINED = Text("強度増加、qu は式(7)", "strength gain: qu by eq. (7)")
NO_QU = Text("qu なしのため 0", "no qu: 0")
AS_ITS_MATERIAL = Text("【判断】盛土の材料による", "[decision] fill, as its material")
SHAFT_HEADER = (
    Text("qu (kN/m²)", "qu (kN/m²)"),
    Text("qf (kN/m²)", "qf (kN/m²)"),
    Text("負 Li·qf (kN/m)", "Negative Li·qf (kN/m)"),
    Text("正 Li·qf (kN/m)", "Positive Li·qf (kN/m)"),
)
LAYERS_BY_DEPTH = Text(
    "【判断】qu のない軟らかい沈下層は沖積粘土とみなし、式(7)によりました: {layers}。",
    "[decision] Soft settling clay with no qu is taken as alluvial, with qu by eq. (7): {layers}.",
)
LAYERS_NOT_RESISTING = Text(
    "【判断】盛土・岩・土質不明の層と、N値や qu のない層は、正の摩擦力を 0 としました: {layers}。見込むには class、n、qu、qf 列に入力してください。",
    "[decision] Fill, rock, unknown soil and layers with no N or qu give no positive friction: {layers}. To count one, fill in its class, n, qu or qf column.",
)
LAYERS_NOT_LOADING = Text(
    "qf 列が 0 のため、負の摩擦力を見込んでいません: {layers}。",
    "The qf column is 0, so these give no negative friction: {layers}.",
)
HIGH_N = Text(
    "負の摩擦力ではN値に上限を設けていません。大きなN値がそのまま入っています: {layers}。",
    "N has no cap in negative friction, and a high one counts in full: {layers}.",
)
N_CAPPED = Text(
    "【判断】正の摩擦力では、個々のN値を 50 で止めました: {layers}。",
    "[decision] For positive friction, single N values stop at 50: {layers}.",
)
FI_IGNORED = Text(
    "fi 列は負の摩擦力の検討には用いません: {layers}。指定するには qf 列に入力してください。",
    "The fi column is not used here: {layers}. To set the friction, fill in the qf column.",
)
SOFT_CLAY_RESISTS = Text(
    "中立点より下に軟らかい粘性土があります: {layers}。沈下しないことを確かめ、沈下列に入力してください。",
    "Soft clay lies below the neutral point: {layers}. Make sure that it does not settle, and fill in its settling column.",
)

INTEGRALS = {
    "negative": Text("中立点より上の摩擦力度の積分", "Integral of qf above the neutral point"),
    "positive": Text("中立点より下の摩擦力度の積分", "Integral of qf below the neutral point"),
    "group": Text("群杭用の摩擦力度の積分", "Integral of qf, for a group"),
}
QFN = Text("負の摩擦力", "Negative friction")
QFP = Text("正の摩擦力", "Positive friction")
AXIAL = Text("軸力", "Axial force")
FULLY_MOBILISED = Text(
    "【判断】中立点より下では、正の摩擦力がすべて働くものとする",
    "[decision] Below the neutral point, the positive friction acts in full",
)
DEPTH_OFF_PILE = Text(
    "深度 {depth} m が杭頭 {head} m と杭先端 {tip} m の間にありません。地表からの深度を入力してください。",
    "The depth, {depth} m, is not between the head, {head} m, and the tip, {tip} m. Give it below ground.",
)

GREATEST_FORCE = Text("中立点の軸力", "Force at the neutral point")
RESISTANCE = Text("地盤の抵抗力", "Resistance of the ground")
STRESS = Text("杭体の応力度", "Stress in the pile")
RATIO = Text("検定比", "Ratio")
VERDICT = Text("判定", "Verdict")
QP = Text("先端の極限支持力", "Ultimate tip resistance")
CLOSED_AREA = Text("【判断】先端の閉塞断面積とする", "[decision] The closed area of the tip")
READ_AS_PRODUCT = Text(
    "【判断】手元の写しの N/Ap は、単位から積と読む", "[decision] Our copy's N/Ap is read as a product, by its units"
)
COEFFICIENT_GIVEN = Text("係数は利用者の指定", "The coefficient is the user's")
NO_RESISTANCE = Text("Qp と QFP がともに 0 です。入力を確認してください。", "Qp and QFP are both 0. Check them.")
STRESS_SCOPE = Text(
    "指針 2.: 式(2)の Ap は杭の実断面積、σF は杭材の短期許容応力度以下の値です。",
    "Clause 2: in eq. (2) Ap is the net section, and σF is at most the material's short-term allowable stress.",
)
DRIVEN_ONLY = Text("指針 5.(1): 式(10)は打込み杭のものです。", "Clause 5.(1): eq. (10) is for driven piles.")
LOAD_TEST_NEEDED = Text(
    "打込み杭、セメントミルク工法、場所打ち杭のほかは、載荷試験によります（3.）。試験による Qp を用いてください。",
    "Any pile but a driven, cement-milk or cast-in-place one needs a load test (clause 3). Use the Qp of that test.",
)
WHICH_PREBORED = Text(
    "プレボーリング杭は、セメントミルク工法の場合だけ計算式によれます（3.）。cement_milk（セメントミルク工法）か other（その他）を指定してください。",
    "The formulas serve a prebored pile only if it is the cement-milk kind (clause 3). Give cement_milk or other.",
)
COEFFICIENT_NEEDED = Text(
    "打込み杭以外の先端支持力の式は、手元の指針にありません。Qp = 係数 × N × Ap の係数（coefficient）か、Qp を指定してください。",
    "Our copy of the guideline has a tip formula only for driven piles. Give the coefficient in Qp = coefficient × N × Ap, or Qp itself.",
)
HIGH_TIP_N = Text(
    "先端N値 {n} を上限なしで用いました。手元の指針には上限の記載がありません。",
    "The tip N, {n}, counts in full: our copy of the guideline gives no cap.",
)

MEAN_FRICTION = Text("負の摩擦力度の平均値", "Mean negative unit friction")
WEIGHT = Text("有効単位体積重量 × 層厚の和", "Sum of unit weight × thickness")
MEAN_WEIGHT = Text("有効単位体積重量の平均値", "Mean effective unit weight")
LAYER_WITHOUT_WEIGHT = Text(
    "中立点より上の{layer}に有効単位体積重量がありません。gamma 列に入力してください。",
    "Above the neutral point, {layer} has no effective unit weight. Fill in its gamma column.",
)
HEAVY_SOIL = Text(
    "γ = {gamma} kN/m³ です。地下水位以下で水の重量を引いた有効重量であることを確認してください。",
    "γ is {gamma} kN/m³. Check that it is the effective weight, less the water's below the water table.",
)
RADIUS = Text("円筒の半径", "Radius of the cylinder")
CIRCLE = Text("円筒の断面積", "Area of the whole circle")
TRIANGLES = Text("中心と分割線がつくる三角形の面積", "Triangles from the centre to the dividing lines")
ARC_ANGLE = Text("残る円弧の中心角", "Angle of the arcs that remain")
KEPT_AREA = Text("負担面積", "Area kept")
SHARE = Text("負担率", "Share of the circle")
LEAST_SHARE = Text("負担率の最小値", "Least share")
GREATEST_SHARE = Text("負担率の最大値", "Greatest share")
ON_BISECTORS = Text(
    "【判断】重なりは杭間の垂直二等分線で分け、負担率は残る面積と π re² の比とする",
    "[decision] Overlaps are split on the bisectors between piles; the share is the area kept over π re²",
)
SHARED = Text("群杭としての負の摩擦力", "Negative friction as one of a group")
IN_GROUP = Text("設計に用いる負の摩擦力", "Negative friction for design")
REDUCTION_IS_OPTIONAL = Text(
    "【判断】低減は任意のため、単杭と群杭の小さい方とする",
    "[decision] The reduction is optional, so the smaller one serves",
)
PILE_LAYOUT = Text("杭配置の表", "table of piles")
PILE_TABLE = Text("各杭の負担率", "Each pile's share")
OUTLINE = Text("負担範囲の輪郭", "Outline of the area that each pile keeps")
PILE_HEADER = (
    Text("杭", "Pile"),
    Text("x (m)", "x (m)"),
    Text("y (m)", "y (m)"),
    Text("負担面積 (m²)", "Area kept (m²)"),
    Text("負担率", "Share"),
)
COINCIDENT = Text(
    "{first} 番目と {second} 番目の杭が同じ位置にあります。座標を直すか、一方を削除してください。",
    "Piles {first} and {second} stand at the same place. Mend their coordinates, or delete one.",
)
NO_SUCH_PILE = Text(
    "{number} 番目の杭はありません。1～{count} の整数を指定してください。",
    "There is no pile {number}. Give a whole number from 1 to {count}.",
)
NO_OVERLAP = Text(
    "円筒が重ならず、低減はありません。座標が m 単位であることを確認してください。",
    "No circles overlap, so nothing is reduced. Check that the coordinates are in metres.",
)

LOOKS_LIKE_FORCE = Text(
    "力 (kN) のようです。NF_QF_MEAN による摩擦力度 (kN/m²) を入力してください。",
    "It looks like a force; give the stress in kN/m², from NF_QF_MEAN.",
)
LOOKS_LIKE_TONNES = Text(
    "t/m³ 単位のようです。kN/m³ で入力してください（0.7 t/m³ は 6.9）。",
    "It looks like t/m³; give it in kN/m³ (0.7 t/m³ is 6.9).",
)
LOOKS_LIKE_PERCENT = Text("割合で入力してください（10% は 0.1）。", "Give it as a fraction (10% is 0.1).")

QU_FOR_HALF = Text("粘土層の摩擦力度を qu/2 でなく qu としています", "The friction in clay was taken as qu, not qu/2")
SINGLE_FOR_GROUP = Text(
    "砂層を 60 + 2N に読み換えず、30 + 2N としています", "Sand was taken as 30 + 2N, not a group's 60 + 2N"
)
GROUP_FOR_SINGLE = Text("砂層に群杭用の 60 + 2N を用いています", "Sand was taken as a group's 60 + 2N, not 30 + 2N")
ONLY_SETTLING_LAYERS = Text(
    "沈下層の上にある砂層などの摩擦力が抜けています", "Layers that ride down on the settling ground were left out"
)
OTHER_FRACTION = Text("正とする沈下層の割合を {fraction} としています", "positive_fraction was taken as {fraction}")
NO_QFN = Text("負の摩擦力を加えていません", "The negative friction was not added")
NO_QFP = Text("正の摩擦力が抜けています", "The positive friction was left out")
NO_REDUCTION = Text("群杭の低減をしていません", "No reduction was made for the group")
DIAMETER_FOR_RADIUS = Text("半径でなく直径の値です", "It is the diameter, not the radius")
TOTAL_WEIGHT = Text(
    "水の重量を引かない単位体積重量を用いています", "The total unit weight was used, not the effective one"
)
DRIVEN_COEFFICIENT = Text("打込み杭の係数 300 を用いています", "The coefficient of a driven pile, 300, was used")
RADIUS_HALVED = Text("re を直径として円を描いています", "The circles were drawn with re as their diameter")
FROM_THE_HEAD = Text(
    "地表からの深度でなく、杭頭からの距離 Ln です", "It is Ln, from the head, not the depth below ground"
)
ABOVE_SINGLE_PILE = Text(
    "単杭の値を超える、群杭としての値です", "It is the group's force, although the single pile's is smaller"
)
