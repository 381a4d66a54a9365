"""Ground, penetration tests and tip N."""

from xlpile.text import Text

SOILS = {
    "clay": Text("粘性土", "clay"),
    "sand": Text("砂", "sand"),
    "gravel": Text("砂れき", "gravel"),
    "rock": Text("岩", "rock"),
    "fill": Text("盛土", "fill"),
    "unknown": Text("不明", "unknown"),
}
LAYER = Text("第{number}層 {name}（{top}～{bottom} m）", "layer {number}, {name} ({top} to {bottom} m)")

CONVERTED_N = Text("換算N値", "Converted N")
REFUSAL_OR_NO_BLOWS = Text(
    "貫入量 0 のN値（打撃ありは貫入不能）", "N at zero penetration (refusal, if there were blows)"
)
CONVERTED_N_DECISION = Text("【判断】換算N値は {limit} を上限とする", "[decision] A converted N stops at {limit}")

TIP_AREA = Text("杭先端面積", "Tip area")
PERIMETER = Text("杭の周長", "Perimeter")
LENGTH = Text("杭長", "Pile length")
WINDOW = Text("{top}～{bottom} m", "{top} to {bottom} m")
WINDOW_LABEL = Text("N値を平均する範囲", "Depths over which N is averaged")
AREA_UNDER_N = Text("深度－N値の折れ線が囲む面積", "Area under the lines that join the tests")
SUM_OF_TESTS = Text("範囲内のN値の和", "Sum of the tests in the window")
SUM_OF_LAYERS = Text("層のN値 × 層厚の和", "Sum of layer N × thickness")
EQUIVALENT_MEAN = Text("平均N値（等価平均）", "Mean N (equivalent mean)")
SIMPLE_MEAN = Text("平均N値（単純平均）", "Mean N (plain mean)")
LAYER_MEAN = Text("平均N値（層厚による加重平均）", "Mean N (layers weighted by thickness)")
N_AT_POINT = Text("調査の最下端のN値", "N at the lowest point surveyed")
SINGLE_CAP = Text("個々のN値の上限 {limit} で決定した試験がある", "The cap of {limit} on single N values governs")
NO_SPT = Text("なし（層のN値を先端にも用いる）", "none (the layers' N serves for the tip too)")
WINDOW_PARTLY_COVERED = Text(
    "N値の平均範囲 {top}～{bottom} m のうち、データのある {covered_top}～{covered_bottom} m だけで平均しました。",
    "N is averaged over {covered_top} to {covered_bottom} m only: the data do not cover the whole window, {top} to {bottom} m.",
)
WINDOW_IN_GAP = Text(
    "N値の平均範囲 {top}～{bottom} m に試験がなく、{above} m と {below} m の試験から内挿しました。",
    "No test lies in the window, {top} to {bottom} m; N is interpolated between the tests at {above} and {below} m.",
)
DEPTHS_NOT_IN_ORDER = Text(
    "下端 {bottom} m が上端 {top} m より深くありません。深度は地表から下向きを正で入力してください。",
    "The bottom, {bottom} m, is not below the top, {top} m. Depths count downward from the ground.",
)
TIP_NOT_BELOW_HEAD = Text(
    "杭先端 {tip} m が杭頭 {head} m より深くありません。どちらも地表からの深度（下向きが正）で入力してください。",
    "The tip, {tip} m, is not below the head, {head} m. Give both as depths below ground, downward positive.",
)
TIP_BELOW_LOG = Text(
    "杭先端 {tip} m が柱状図の下端 {bottom} m より深く、地盤が不明です。先端を浅くするか、より深い調査を使ってください。",
    "The tip, {tip} m, is below the log, which ends at {bottom} m. Raise the tip or use a deeper log.",
)
TIP_BELOW_TESTS = Text(
    "杭先端 {tip} m が最後の標準貫入試験 {last} m より深く、先端N値が不明です。先端を浅くするか、試験を追加してください。",
    "The tip, {tip} m, is below the last penetration test, at {last} m. Raise the tip or add deeper tests.",
)
WINDOW_ABOVE_TESTS = Text(
    "N値の平均範囲（{bottom} m まで）が最初の試験 {first} m より浅い位置にあります。深度か試験の表を確認してください。",
    "The window, down to {bottom} m, lies above the first test, at {first} m. Check the depth and the table of tests.",
)
EMPTY_WINDOW = Text(
    "window_up と window_down がともに 0 です。少なくとも一方を正にしてください。",
    "window_up and window_down are both 0. Make at least one of them positive.",
)
NO_TEST_IN_WINDOW = Text(
    "{top}～{bottom} m に試験がなく、単純平均を求められません。tip_mean=equivalent にしてください。",
    "No test lies between {top} and {bottom} m, so there is no plain mean. Use tip_mean=equivalent.",
)
WINDOW_LAYER_WITHOUT_N = Text(
    "N値の平均範囲にある{layer}にN値がありません。n 列に入力するか、spt を指定してください。",
    "In the window, {layer} has no N. Fill in its n column, or give spt.",
)

UNCLASSED_LAYERS = Text(
    "【判断】盛土・岩・土質不明の層は周面抵抗を 0 としました: {layers}。見込むには class 列か fi 列に入力してください。",
    "[decision] Fill, rock and unknown soil give no shaft resistance: {layers}. To count one, fill in its class or fi column.",
)
LAYERS_WITHOUT_N = Text(
    "【判断】N値のない層は周面抵抗を 0 としました: {layers}。見込むには n 列か fi 列に入力してください。",
    "[decision] A layer with no N gives no shaft resistance: {layers}. To count one, fill in its n or fi column.",
)
LAYER_NUMBERS = Text("第{numbers}層（{top}～{bottom} m）", "no. {numbers} ({top} to {bottom} m)")
NOT_COUNTED = Text("盛土・岩・不明のため 0", "fill, rock or unknown: 0")
NO_N = Text("N値なしのため 0", "no N: 0")
CAPPED = Text("個々のN値の上限 {limit}", "single N stopped at {limit}")
FI_GIVEN = Text("fi 列の入力値", "from the fi column")
SURVEYED_DEPTH = Text("地層と試験のある深度", "Depth that the layers and the tests reach")
LAYER_TABLE = Text("地層", "Layers")
TEST_TABLE = Text("標準貫入試験", "Standard penetration tests")
TEST_HEADER = (Text("深度 (m)", "Depth (m)"), Text("N値", "N"))
SHAFT_TABLE = Text("周面の層", "Layers along the shaft")
SHAFT_HEADER = (
    Text("層", "No."),
    Text("上端 (m)", "Top (m)"),
    Text("下端 (m)", "Bottom (m)"),
    Text("土質名", "Soil"),
    Text("区分", "Class"),
    Text("Li (m)", "Li (m)"),
    Text("N値", "N"),
)
REMARKS = Text("備考", "Remarks")
