"""Files that cannot be read or written."""

from xlpile.text import Text

NOT_FOUND = Text(
    "{path} が見つかりません。名前と場所を確認してください。", "{path} does not exist. Check the name and the folder."
)
IS_FOLDER = Text("{path} はフォルダです。ファイルを指定してください。", "{path} is a folder. Name a file.")
NO_FOLDER = Text(
    "フォルダ {folder} がありません。先に作成してください。", "The folder {folder} does not exist. Create it first."
)
TOO_LARGE = Text(
    "{path} は上限の {limit} MB を超えています。正しいファイルか確認してください。",
    "{path} is larger than the limit of {limit} MB. Check that it is the right file.",
)
CANNOT_READ = Text(
    "{path} を読めません（{cause}）。他のプログラムで開いていれば閉じ、権限を確認してください。",
    "{path} cannot be read ({cause}). Close it in other programs and check your permissions.",
)
EXISTS = Text(
    "{path} は既にあります。別の名前にするか、置き換えるなら --force を付けてください。",
    "{path} already exists. Choose another name, or add --force to replace it.",
)
WRONG_SUFFIX = Text(
    "{path} では開けないファイルになります。出力の拡張子は {suffix} にしてください。",
    "Named {path}, the file would not open. End the output's name with {suffix}.",
)
SAME_FILE = Text(
    "{path} は入力のファイルそのもので、元の内容が失われます。別の名前にしてください。",
    "{path} is the input file itself, whose contents would be lost. Choose another name.",
)
OPEN_ELSEWHERE = Text(
    "{path} は表計算ソフトで開かれています。閉じてからやり直してください（開いていなければ、残った {owner} を削除）。",
    "{path} is open in a spreadsheet program. Close it and try again (if it is not open, delete the leftover {owner}).",
)
DISK_FULL = Text(
    "ディスクの空きが足りず、{path} は書き込んでいません。空きを作ってやり直してください。",
    "The disk is full, so {path} was not written. Free some space and try again.",
)
CANNOT_WRITE = Text(
    "{path} に書き込めません（{cause}）。他のプログラムで開いていれば閉じるか、別の場所を選んでください。",
    "{path} cannot be written ({cause}). Close it in other programs, or choose another folder.",
)
