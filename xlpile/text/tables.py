"""Typed tables of any kind: their headers and cells."""

from xlpile.text import Text

PLACE = Text("{table}の {row} 行目、列「{header}」", '{table}, row {row}, column "{header}"')
AT = Text("{place}: {problem}", "{place}: {problem}")
OR = Text("{first} または {second}", "{first} or {second}")

EMPTY = Text(
    "{table}が空です。見出し行（{columns}）とデータを入力してください。",
    "The {table} is empty. Give a header row ({columns}) and data.",
)
NO_HEADER = Text(
    "{table}に見出し行が見つかりません。{columns} の見出しを含めて指定してください。",
    "The {table} has no header row. Include a row that names the columns {columns}.",
)
MISSING_COLUMN = Text(
    "{table}の見出し（{row} 行目: {found}）に {column} の列がありません。列を追加するか、見出しを直してください。",
    "The header of the {table} (row {row}: {found}) lacks the column {column}. Add it, or mend its heading.",
)
NO_ROWS = Text(
    "{table}には見出しだけでデータがありません。見出しの下に入力してください。",
    "The {table} has a header but no data. Enter rows under the header.",
)
DOUBLED = Text(
    "{table}の列「{first}」と「{second}」がどちらも {key} を表します。使わない方の見出しを変えてください。",
    'In the {table}, the columns "{first}" and "{second}" both mean {key}. Rename the one that is not to be used.',
)
UNKNOWN_UNIT = Text(
    "{table}の列「{header}」の単位「{unit}」は読めません。{units} のいずれかにしてください。",
    'In the {table}, the unit "{unit}" of the column "{header}" is not known. Use one of {units}.',
)
TOO_MANY_ROWS = Text(
    "{table}が上限の {limit} 行を超えています。表の部分だけを指定してください。",
    "The {table} has more than the limit of {limit} rows. Give the table alone.",
)
HEADER_ERROR = Text(
    "{table}の見出し（{row} 行目）にエラー {code} があります。先にそのセルを直してください。",
    "The header of the {table} (row {row}) holds the error {code}. Mend that cell first.",
)
NOT_READ = Text(
    "{table}の列「{header}」は読んでいない。{key} として使うなら見出しを {key} にする",
    'The column "{header}" of the {table} was not read. If it is {key}, head it {key}',
)
CONVERTED = Text(
    "{table}の列「{header}」は見出しの単位に従い {factor} 倍して {unit} に換算した",
    'The column "{header}" of the {table} was multiplied by {factor} to give {unit}, as its heading says',
)

CELL_ERROR = Text(
    "エラー {code} が入っています。先にそのセルを直してください。",
    "the cell holds the error {code}. Mend that cell first.",
)
BLANK = Text("空欄です。値を入力してください。", "the cell is blank. Enter a value.")
NOTHING_ABOVE = Text(
    "「{value}」の上に値がありません。値を入力してください。", '"{value}" has no value above it. Enter the value.'
)
NOT_A_NUMBER = Text(
    "「{value}」は数値ではありません。12.5 のように入力してください。",
    '"{value}" is not a number. Write it like 12.5, with a point for decimals.',
)
IS_A_DATE = Text(
    "日付（{value}）になっています。セルの書式を標準にして入力し直してください。",
    "the cell holds a date ({value}). Set its format to General and type the value again.",
)
HEADER_AGAIN = Text(
    "見出しがもう一度現れます。表は 1 つにし、繰り返した見出しは削除してください。",
    "the header appears again. Give one table only, and delete a repeated header.",
)
OUT_OF_RANGE = Text(
    "{value} は {low}～{high} の範囲外です。値と単位を確認してください。",
    "{value} is outside {low} to {high}. Check the value and its unit.",
)
ROW_TOO_LONG = Text(
    "{table}の {row} 行目は、見出しの {width} 列より多くの値があります。カンマを含む値は引用符で囲み、すべての列に見出しを付けてください。",
    "Row {row} of the {table} has more cells than the {width} of its header. Quote a value that holds a comma, and give every column a heading.",
)
UNIT_IN_TITLE = Text(
    "{table}の表題に単位 {unit} があり、列「{header}」の単位がわかりません。見出しに単位を書いてください。",
    'The title of the {table} mentions the unit {unit}, so that of the column "{header}" is unclear. Put its unit in its heading.',
)
