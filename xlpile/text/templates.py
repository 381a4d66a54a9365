"""What the templates share, and the commands `new` and `fill`."""

from xlpile.text import Text

# On the sheets
ITEM = Text("項目", "Item")
SYMBOL = Text("記号", "Symbol")
WORKING = Text("計算式", "Working")
VALUE = Text("値", "Value")
UNIT = Text("単位", "Unit")
SOURCE = Text("出典", "Source")
REMARKS = Text("備考", "Remarks")
CONDITIONS = Text("設計条件", "Conditions (shaded cells are inputs)")
RESULTS = Text("計算結果", "Results")
NOTES = Text("注意", "Notes")
NO_NOTES = Text("なし", "None")
NOTES_GO_ON = Text("（「根拠」シートに続く）", "(continued on the Basis sheet)")
MORE_NOTES = Text("注意（続き）", "Notes, continued")
BASIS = Text("計算の根拠", "Basis")
SOURCE_AND_SCOPE = Text("出典と適用範囲", "Source and scope")
DEFAULTS = Text("適用した既定値", "Defaults in force")
RESPONSIBILITY = Text(
    "軸方向の検討のみです。入力、地盤の判断および設計の責任は設計者にあります。",
    "Axial design only. The engineer is responsible for the inputs, the reading of the ground and the design.",
)
GROUND = Text("地盤", "Ground")
GROUND_HINT = Text(
    "区分が空欄なら土質名から判定し、層のN値が空欄なら層内の試験の平均を用います。層は {layers}、試験は {tests} まで入力できます。",
    "A blank class follows the soil's name, and a blank N is the mean of the layer's tests. There is room for {layers} layers and {tests} tests.",
)
UPSTREAM = Text(
    "参照するセルがエラーです。先にそちらを直してください。", "A cell that this uses is an error. Mend that first."
)
NOT_COMPUTED = Text("（計算していません。「計算書」シートを参照）", "(not computed: see the Summary sheet)")
TABLE_GOES_ON = Text(
    "表は次のページに続きます。印刷範囲を確認してください。",
    "The table runs on to the next page. Check the print area.",
)
VALID_NUMBERS = Text("{label}は {valid} の数値にしてください。", "{label} must be a number, {valid}.")

# Filling
UNKNOWN_TEMPLATE = Text(
    "「{given}」というテンプレートもファイルもありません。テンプレート: {valid}。",
    'There is no template or file "{given}". The templates are: {valid}.',
)
NOT_A_TEMPLATE = Text(
    "{path} には、どのテンプレートの結果の名前（{names}）も定義されていません。xlpile new で作ったブックか、同じ名前を定義したブックを指定してください。",
    "{path} defines the result of no template ({names}). Use a workbook from xlpile new, or one with the same defined names.",
)
NEWER_FORMAT = Text(
    "{path} は新しい形式（{found}）です。xlpile を更新してください。",
    "{path} has a newer format ({found}). Upgrade xlpile.",
)
UNKNOWN_INPUT = Text(
    "入力「{given}」はありません。入力の名前: {valid}。", 'There is no input "{given}". The inputs are: {valid}.'
)
UNKNOWN_TABLE = Text(
    "表「{given}」はありません。このテンプレートの表: {valid}。",
    'There is no table "{given}". This template has: {valid}.',
)
TAKES_NO_LOG = Text(
    "{template} は地盤を使いません。--boring を外してください。", "{template} takes no ground. Leave out --boring."
)
LOG_NEEDED = Text(
    "地盤がありません。--boring でボーリングデータを指定してください（試すだけなら --boring example）。",
    "There is no ground. Give a log with --boring (to try it out, --boring example).",
)
TABLE_NEEDED = Text(
    "表 {name} がありません。--table {name}=ファイル で指定してください。",
    "The table {name} is missing. Give it with --table {name}=FILE.",
)
INPUTS_NEEDED = Text(
    "必要な入力がありません。次を指定してください: {flags}。", "Required inputs are missing. Add: {flags}."
)
INPUT_FLAG = Text("--set {name}=…（{label}）", "--set {name}=... ({label})")
SAME_AS_EXAMPLE = Text(
    "{label}。ブックの {value} は計算例と同じ値のため、指定が必要です",
    "{label}; the workbook's {value} is also the example's, so it must be given",
)
TOO_MANY_ROWS = Text(
    "表 {name} に {given} 行は入りません（{room} 行まで）。同じ層をまとめるか、杭に関係しない行を除いてください。",
    "The table {name} has room for {room} rows, not {given}. Merge like rows, or leave out those that do not bear on the pile.",
)
COLUMN_MISSING = Text(
    "ブックの表 {name} に {column} の列がなく、その値を入れられません。列を追加してください。",
    "The workbook's table {name} has no column for {column}, so those values would be lost. Add the column.",
)
IN_TABLE = Text("ブックの表 {name}（{area}）: {reason}", "The workbook's table {name} ({area}): {reason}")
TABLE_NOT_DEFINED = Text(
    "ブックに表 {name} を書き込む範囲がありません。名前 {name} を、見出しとその下の行を含む固定の範囲（例: =地盤!$A$1:$H$101）として定義してください。",
    "The workbook has no range for the table {name}. Define the name {name} as a fixed range that holds the header and the rows under it, such as =Ground!$A$1:$H$101.",
)
ON_SEVERAL_SHEETS = Text(
    "{table}が {count} 枚のシートにあります。1 枚にしてください。", "The {table} is on {count} sheets. Keep one."
)
MAIN_FAILS = Text("{label}を計算できません（{code}）。{reason}", "{label} cannot be computed ({code}). {reason}")
MAIN_KEPT = Text(
    "{label}は xlpile では再計算できない数式に依存しています。{reason}",
    "{label} rests on a formula that xlpile cannot recompute. {reason}",
)
FROZEN = Text(
    "このブックは数式が値に固定されており（xlpile freeze など）、結果が入力に追従しません。固定する前のブックを指定してください。",
    "This workbook's formulas were made values, as by xlpile freeze, so its results would not follow the inputs. Use the workbook from before that.",
)
NO_FORMULA = Text(
    "{label}のセル（{name}、{area}）に数式がなく、入力に追従しません。数式を入力してください。",
    "The cell of {label} ({name}, {area}) holds no formula, so it does not follow the inputs. Enter its formula.",
)
FORMULAS_REPLACED = Text(
    "次のセルの数式は、指定された値か空欄に置き換えました: {places}。",
    "The formulas in these cells gave way to the values given, or to blanks: {places}.",
)
WORKED_OUT = Text(
    "指定がなく、ブックの数式によります: {inputs}。", "Not given, so the workbook's own formula stands: {inputs}."
)
NO_VALUE = Text("セルに結果がありません。数式を確認してください。", "Its cell holds no result. Check its formula.")
DEFAULT_USED = Text("入力時に指定がなく、既定値としました: {inputs}。", "Not given, so the default stands: {inputs}.")
KEPT_INPUTS = Text(
    "指定がなく、ブックの値のままです: {inputs}。", "Not given, so the workbook's own value stands: {inputs}."
)
LEFT_BLANK = Text("指定がなく、空欄です: {inputs}。", "Not given, and left blank: {inputs}.")
SETTING = Text("{name} = {value}", "{name} = {value}")
FROM_READING = Text("読込み時: {note}", "On reading: {note}")
MORE_FROM_READING = Text(
    "読込み時の注意がほかに {count} 件あります（xlpile boring で表示できます）。",
    "{count} more notes on reading: xlpile boring lists them.",
)

# The commands
TEMPLATE = Text("テンプレート: {names}", "a template: {names}")
TEMPLATE_OR_BOOK = Text(
    "テンプレート（{names}）か、同じ名前を定義したブック", "a template ({names}), or a workbook with its defined names"
)
BORING = Text(
    "ボーリング交換用 XML か、地層と試験の表（example は架空の例）",
    "boring exchange XML, or typed tables of layers and tests; example is an invented log",
)
SPT = Text("標準貫入試験の表（別ファイルの場合）", "a table of penetration tests, if in a file of its own")
SOIL_TESTS = Text("土質試験結果一覧表の XML（qu を読む）", "the soil-test summary XML, for qu")
SET = Text("入力に値を入れる（繰り返し可。値が空なら消去）", "set an input; may be repeated; an empty value clears it")
TABLE = Text("表をファイル（CSV、xlsx など）から入れる", "fill a table from a typed file (CSV, xlsx and so on)")
NAME_AND_VALUE = Text("「{given}」は 名前=値 の形にしてください。", 'Write "{given}" as NAME=VALUE.')
GIVEN_TWICE = Text("{name} が 2 回指定されています。1 回にしてください。", "{name} is given twice. Give it once.")
WITHOUT_BORING = Text(
    "--spt と --soil-tests は --boring と一緒に指定してください。", "--spt and --soil-tests go with --boring."
)
WRITTEN = Text("{path} を書き出しました。", "Wrote {path}.")
FAILED_RESULT = Text("{code}　{reason}", "{code}  {reason}")
