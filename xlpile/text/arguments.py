"""Arguments that cannot be used."""

from xlpile.text import Text

REQUIRED = Text("{name}（{help}）が空欄です。値を入力してください。", "{name} ({help}) is blank. Give it a value.")
UPSTREAM = Text(
    "{name} がエラー {code} です。先に参照元のセルを直してください。",
    "{name} is the error {code}. Mend the cell that it comes from first.",
)
NOT_A_NUMBER = Text(
    "{name} の「{given}」は数値ではありません。単位を付けず、数値だけを入力してください。",
    '{name} is "{given}", which is not a number. Give the number alone, without a unit.',
)
OUT_OF_RANGE = Text(
    "{name} = {value} は範囲（{valid}）の外です。{hint}", "{name} = {value} is outside its range ({valid}). {hint}"
)
MEND = Text("値と単位を確認してください。", "Check the value and its unit.")
ABOVE = Text("{value}{unit} より大", "above {value}{unit}")
AT_LEAST = Text("{value}{unit} 以上", "at least {value}{unit}")
AT_MOST = Text("{value}{unit} 以下", "at most {value}{unit}")
ZERO_OR = Text("未測定の 0、または {valid}", "0 for not measured, or {valid}")
ANY_NUMBER = Text("有限の数", "any finite number")
CONVERTED_TWICE = Text(
    "m の値をさらに換算していないか確認してください（1200 mm は 1.2）。",
    "Check that a value in metres was not converted again (1200 mm is 1.2).",
)
LOOKS_LIKE_MM = Text(
    "mm 単位のようです。m 単位で入力してください（1200 mm は 1.2）。",
    "It looks like mm; give it in metres (1200 mm is 1.2).",
)
LOOKS_LIKE_MN = Text(
    "MN/m² 単位のようです。kN/m² で入力してください（0.1 MN/m² は 100）。",
    "It looks like MN/m²; give it in kN/m² (0.1 MN/m² is 100).",
)
TOO_WEAK = Text(
    "{name} = {value} は土の強さとして小さすぎます。{hint}", "{name} = {value} is too weak for any soil. {hint}"
)
LOOKS_LIKE_N = Text("N 単位のようです。kN で入力してください。", "It looks like N; give it in kN.")
LOOKS_LIKE_DATE = Text(
    "50/12 などが日付に変換されていないか確認してください。",
    "Check that an entry such as 50/12 has not been turned into a date.",
)
NOT_STIFFNESS = Text(
    "弾性係数 (kN/m²) × 断面積 (m²) を kN で入力してください。",
    "Give the modulus in kN/m² times the area in m², which is in kN.",
)

UNKNOWN_NAME = Text(
    "{name} の「{given}」は不明です。次のいずれかにしてください: {valid}。",
    'Unknown {name} "{given}". Use one of: {valid}.',
)
UNKNOWN_FUNCTION = Text("関数「{given}」はありません。候補: {valid}。", 'There is no function "{given}". Try: {valid}.')
TOO_MANY = Text(
    "引数が {count} 個あり、多すぎます。書式は {signature} です。",
    "{count} arguments are too many. The form is {signature}.",
)

OPTIONS_HELP = Text(
    "オプション。「キー=値; キー=値」の文字列か、2 列の範囲", 'options, as "key=value; key=value" or a two-column range'
)
UNKNOWN_OPTION = Text(
    "オプション「{given}」はありません。使えるのは {valid} です。",
    'Unknown option "{given}". This function takes: {valid}.',
)
OPTION_TWICE = Text(
    "オプション {name} に異なる値が 2 つあります。一方を削除してください。",
    "The option {name} has two different values. Remove one.",
)
OPTIONS_FORM = Text(
    "オプション「{given}」を読めません。「キー=値; キー=値」の形か、キーと値の 2 列の範囲にしてください。",
    'Cannot read the option "{given}". Write "key=value; key=value", or give a range of two columns: key and value.',
)

RAGGED = Text(
    "{name} の行の長さがそろっていません。長方形の範囲にしてください。",
    "The rows of {name} differ in length. Give a rectangle.",
)
SHAPES_DIFFER = Text(
    "範囲の大きさが合いません（{sizes}）。同じ大きさにするか、1 列と 1 行の組にしてください。",
    "The ranges do not match ({sizes}). Make them the same size, or one a column and the other a row.",
)
TOO_MANY_CASES = Text(
    "{count} 通りは上限の {limit} を超えます。範囲を小さくしてください。",
    "{count} cases exceed the limit of {limit}. Use smaller ranges.",
)
ONE_VALUE_ONLY = Text(
    "{function} の {name} には、範囲でなく 1 つの値を指定してください。",
    "{function} takes one value for {name}, not a range. Give one cell.",
)
ONE_CASE_ONLY = Text(
    "計算過程は 1 ケースずつ示します。{names} には、範囲でなく 1 つの値を指定してください。",
    "The working is shown for one case at a time. Give one value, not a range, for {names}.",
)
NOT_ONE_COLUMN = Text(
    "{name} は 1 列か 1 行の範囲にしてください。", "{name} has several rows and columns. Give one column or one row."
)
NOT_TWO_COLUMNS = Text(
    "{name} は見出しのない 2 列の範囲にしてください。", "{name} does not have two columns. Give two, with no header."
)
GAP = Text(
    "{name} の途中に空欄があります。値を入れるか、その行を削除してください。",
    "{name} has a blank before its end. Fill it in, or delete that row.",
)
LENGTHS_DIFFER = Text(
    "値の個数がそろっていません（{sizes}）。同じ行の範囲にし、欠けた値を補ってください。",
    "The numbers of values differ ({sizes}). Give ranges over the same rows, and fill in what is missing.",
)
AT_ITEM = Text("{position} 番目: {reason}", "Item {position}: {reason}")
AT_INDEX = Text("添字 [{index}]: {reason}", "At index [{index}]: {reason}")
NOT_FINITE = Text(
    "計算結果が有限の数になりません。入力の大きさと単位を確認してください。",
    "The result is not a finite number. Check the sizes and units of the input.",
)

NO_SUCH_SYMBOL = Text(
    "この計算に記号「{given}」はありません。あるのは {valid} です。",
    'This calculation has no symbol "{given}". It has: {valid}.',
)
NO_SUCH_TABLE = Text(
    "この計算に表「{given}」はありません。あるのは {valid} です。",
    'This calculation has no table "{given}". It has: {valid}.',
)
