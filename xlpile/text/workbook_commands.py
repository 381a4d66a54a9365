"""`xlpile calc`, `check` and `freeze`."""

from xlpile.text import Text

BOOK = Text("ブック（.xlsx、.xlsm）", "the workbook (.xlsx or .xlsm)")
REPORT = Text(
    "全数式の計算過程を載せた計算書（HTML）も書き出す", "also write a calculation report (HTML) with every working"
)

AS_LAST_SAVED = Text(
    "{path} は表計算ソフトで開かれています。最後に保存した内容を照査します。",
    "{path} is open in a spreadsheet program. It is checked as it was last saved.",
)
DISAGREEMENTS = Text(
    "xlpile の関数に依存しないのに保存値と異なる数式が {count} 個あります。ブックが再計算されずに保存されたか、Excel と計算が異なります。Excel で確かめてください。",
    "Cells that do not depend on xlpile's functions and yet differ from their stored values: {count}. Either the workbook was saved without recalculating, or this calculation differs from Excel's. Check them in Excel.",
)
KEPT = Text(
    "次の {count} 個の数式は正しく計算できる確証がないため、保存値のままです。",
    "Formulas that cannot be computed faithfully, and keep their stored values: {count}.",
)
ITEM = Text("  {places}: {text}", "  {places}: {text}")
DEPENDANTS = Text("    これに依存: {places}", "    and so: {places}")
LIKEWISE = Text("同様に異なります", "these differ too")
REMARK = Text("[{kind}] {places}: {text}", "[{kind}] {places}: {text}")
STALE_MEND = Text(
    "古い値は、アドインのある Excel で再計算するか、xlpile calc で更新できます。",
    "To renew stale values, recalculate in Excel with the add-in, or run xlpile calc.",
)
CALCULATED = Text(
    "{path} を書き出しました。値が変わったセル: {count}", "Wrote {path}. Cells whose value changed: {count}."
)
REPORTED = Text("計算書 {path} を書き出しました。", "Wrote the report {path}.")
FROZEN = Text(
    "{path} を書き出しました。{count} 個の数式を値にし、シート「{sheets}」に記録しました。",
    'Wrote {path}. Formulas made values: {count}, recorded on the sheet "{sheets}".',
)
RULES_REMAIN = Text(
    "シート {sheets} の条件付き書式か入力規則が xlpile の関数を呼んでいます。アドインがないと働かないので、セルを参照する形に直してください。",
    "A conditional format or validation rule on {sheets} calls xlpile's functions, and will not work without the add-in. Make it refer to a cell.",
)
NOT_FIT_TO_SUBMIT = Text(
    "上記のエラー・NG・未照査の値も、そのまま固定されています。提出の前に確認してください。",
    "The errors, NGs or unchecked values above are frozen as they are. Look at them before you submit.",
)
