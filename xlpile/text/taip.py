"""The TAIP paper."""

from xlpile.text import Text

STANDING = Text(
    "文字の欠けた 1970 年代の論文を読み解いた式で、既存杭の見直し用です。係数はすべて options で変更できます。",
    "This is a reading of a damaged 1970s paper, for reviewing old piles. Every coefficient can be changed in the options.",
)
SCOPE = Text(
    "論文の対象は、中掘り式セメントミルク注入工法（TAIP工法）の PC 杭と鋼管杭の載荷試験 50 件で、式(3)を妥当としています。",
    "The paper rests on 50 tests of PC and steel piles, placed by inner excavation with cement milk (TAIP). It recommends eq. (3).",
)
OUR_READING = Text(
    "【判断】手元の写しの先端の係数 {printed} は {read} と読む",
    "[decision] The tip coefficient is {printed} in our copy, read as {read}",
)
FORMULA_NOTES = {
    "1": Text(
        "式(1)は打込み杭の式です。論文は記号の定義が他の式と多少異なるとしていますが、ここでは同じ上限を用いました。",
        "Eq. (1) is for driven piles. The paper says that its symbols are defined a little differently; the same caps are used here.",
    ),
    "2": Text(
        "【判断】手元の写しの式(2)は 2/3 ですが、1/3 と読みました（2/3 は safety_factor=1.5 で、結果は 2 倍）。論文は、ばらつきを考えて式(3)を妥当としています。",
        "[decision] Our copy prints eq. (2) with 2/3, read as 1/3; safety_factor=1.5 gives 2/3, and twice the result. Because of the scatter, the paper recommends eq. (3).",
    ),
}
DEPARTS = Text("論文から読んだ値を変更しています: {names}。", "These depart from our reading of the paper: {names}.")
NOT_USED = Text("式({formula})では用いません: {names}。", "Eq. ({formula}) does not use: {names}.")
LOW_TIP_N = Text(
    "先端N値 {n} は、論文の試験の範囲（{least} 以上）の外です。",
    "The tip N, {n}, is below the paper's tests, which start at {least}.",
)
TIP_SOIL = Text(
    "先端地盤は{soil}です。論文の試験の 9 割は、先端が砂か砂れきです。",
    "The tip is in {soil}. Nine in ten of the paper's piles stand in sand or gravel.",
)
LIQUEFIABLE = Text(
    "FL ≤ 1 の層も周面摩擦に算入しています（論文に規定なし）: {layers}。除くには fi 列を 0 にしてください。",
    "Layers with FL ≤ 1 are counted, as the paper has no rule for them: {layers}. To leave one out, put 0 in its fi column.",
)

TIP_N = Text("先端の平均N値（設計用）", "Tip N for design")
SAND_N = Text("砂質土の平均N値（設計用）", "Mean N of the sand, for design")
CLAY_N = Text("粘性土の平均N値（設計用）", "Mean N of the clay, for design")
MEANS = {"sand": Text("砂質土の平均N値", "Mean N of the sand"), "clay": Text("粘性土の平均N値", "Mean N of the clay")}
LENGTHS = {"sand": Text("砂質土中の杭長", "Length in sand"), "clay": Text("粘性土中の杭長", "Length in clay")}
WEIGHTED_SUM = Text("N値 × 長さの和", "Sum of N × length")
GIVEN_FRICTION = Text("fi を入力した層の和", "Sum over the layers with their own fi")
SHAPE = Text("先端形状係数", "Shape factor of the tip")
ENDS = {"open": Text("開端", "open-ended"), "closed": Text("閉端", "closed-ended")}
QU_IN_TONNES = Text("一軸圧縮強さ（重力単位）", "qu in tonnes")
NC_FOR_QU = Text("なし（Nc を代わりに用いる）", "none (Nc stands in for it)")
TIP_TERM = Text("先端の項", "Tip term")
SHAFT_TERM = Text("周面の項", "Shaft term")
PLUS_GIVEN = Text("同 fi を入力した層を加えた値", "The same, with the layers that have their own fi")
IN_TONNES = Text("長期許容支持力（重力単位）", "Long-term allowable capacity in tonnes")
ALLOWABLE = Text("長期許容支持力", "Long-term allowable capacity")
SHAFT_HEADER = (Text("Ls (m)", "Ls (m)"), Text("Lc (m)", "Lc (m)"), Text("N·Li (m)", "N·Li (m)"))

FROM_TEST = Text("載荷試験による長期許容支持力", "Allowable load from the test")
ULTIMATE = Text("極限荷重の推定値", "Estimated ultimate load")
ROUGH = Text(
    "極限に近い試験 14 件から得た、大まかな関係です。", "A rough relation, from 14 tests that came near failure."
)
NOT_YIELDED = Text("降伏に達していない試験", "The test did not reach yield")
YIELD_NEEDED = Text(
    "極限荷重に達した試験では、降伏荷重も必要です。py を指定してください。",
    "A test that reached failure also has a yield load. Give py.",
)
YIELD_TOO_HIGH = Text(
    "降伏荷重 {py} kN が {name} = {limit} kN を超えています。引数の順（最大、降伏、極限）を確認してください。",
    "The yield load, {py} kN, exceeds {name} = {limit} kN. Check the order: greatest, yield, ultimate.",
)
ULTIMATE_NOT_REACHED = Text(
    "極限荷重 {pu} kN は最大荷重 {p_max} kN を超える推定値です。",
    "The ultimate load, {pu} kN, is an estimate beyond the greatest load, {p_max} kN.",
)

OTHER_FORMULA = Text("式({formula})を用いています", "Eq. ({formula}) was used")
AS_PRINTED = Text(
    "式(2)を、手元の写しのとおり 2/3 で用いています。xlpile は 1/3 と読みます",
    "Eq. (2) was used with 2/3, as our copy prints it; xlpile reads 1/3",
)
OTHER_END = Text("先端形状係数を{end}の値としています", "α was taken for a pile that is {end}")
ROUGH_GRAVITY = Text("1 tf を 10 kN としています", "A tonne was taken as 10 kN")
OTHER_WINDOW = Text("先端N値の範囲の上下を取り違えています", "The tip window was taken upside down")
GREATEST_LOAD_USED = Text("降伏しているのに Pmax/2 としています", "Pmax/2 was used although the pile yielded")
ULTIMATE_IGNORED = Text("Pu/3 と比べていません", "Py/2 was not compared with Pu/3")
UNCAPPED = {
    "n_max": Text("先端と砂質土のN値の上限を無視しています", "The cap on N at the tip and in sand was ignored"),
    "nc_max": Text("粘性土のN値の上限を無視しています", "The cap on N in clay was ignored"),
}
