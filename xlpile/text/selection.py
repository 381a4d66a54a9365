"""Choosing a pile."""

from xlpile.text import Text

ALLOWED = Text("許容支持力", "Allowable capacity")
EMBEDMENT = Text("支持層への根入れ長", "Embedment in the bearing layer")
UTILISATION = Text("荷重 / 許容支持力", "Load over allowable capacity")
SHORTEST_TIP = Text("最も浅い杭先端の深度", "Shallowest tip")
RULE = Text(
    "【判断】深度 {step} m ごとに調べ、支持層（同じ土質で連続する支持層は一体とみなす）に先端径の {embedment} 倍以上根入れする杭を選びます。",
    "[decision] Tips are tried every {step} m, and must be {embedment} tip diameters into the bearing layer; neighbouring bearing layers of one soil count as one.",
)

REJECTED = Text("採用しなかった深度", "Depths passed over")
REJECTED_HEADER = (
    Text("上端 (m)", "From (m)"),
    Text("下端 (m)", "To (m)"),
    Text("理由", "Reason"),
    Text("詳細", "Detail"),
)
NOT_BEARING = Text("支持層でない", "not in a bearing layer")
TOO_SHALLOW = Text("根入れ不足", "too little embedment")
NO_ANSWER = Text("支持力を計算できない", "the capacity has no answer")
TIP_N_TOO_LOW = Text("先端N値が不足", "the tip N is too low")
TOO_WEAK = Text("支持力不足", "too little capacity")
THIN_LAYER = Text("直下の粘性土で決まるおそれ", "clay beneath may govern")
SKIPPED = Text(
    "深度 {top}～{bottom} m は採用しませんでした: {objection}。",
    "Tips from {top} to {bottom} m were passed over: {objection}.",
)

ONLY_OVER_CLAY = Text(
    "{load} kN を支持できるのは、直下に粘性土のある深度（{tip} m 以深）だけです。粘性土の qu を入力するか、確認のうえ skip_thin=no を指定してください。",
    "Only tips with clay close beneath carry {load} kN (the first at {tip} m). Give the clay's qu, or check it and set skip_thin=no.",
)
NONE_CARRIES = Text(
    "{load} kN を支持できる深度がありません（最大は深度 {tip} m の {most} kN）。杭径を大きくするか、荷重を減らしてください。",
    "No tip in this log carries {load} kN; the most is {most} kN, at {tip} m. Widen the pile or lessen the load.",
)
SOME_UNANSWERED = Text(
    "{found}ただし、支持力を計算できない深度があります（最初は {tip} m）: {why}",
    "{found} But some tips could not be worked out, the first at {tip} m: {why}",
)
NO_BEARING_LAYER = Text(
    "深度 {bottom} m までに、必要な根入れのとれる支持層がありません。より深い調査を使うか、摩擦杭として検討してください。",
    "Down to {bottom} m no bearing layer gives the embedment needed. Use a deeper log, or design a friction pile.",
)
SHORTER_THAN_BULB = Text(
    "先端 {tip} m では、杭が根固め部の長さ {length} m より短くなります。先端を深くしてください。",
    "With its tip at {tip} m the pile is shorter than its root bulb, {length} m. Go deeper.",
)

CURVE = Text("先端深度ごとの支持力", "Capacity against tip depth")
CURVE_TIP = Text("先端深度 (m)", "Tip (m)")
CURVE_DIAMETER = Text("D = {d} m", "D = {d} m")
NO_DIAMETER = Text("（空欄）", "(blank)")
CURVE_COLUMNS = (
    Text("杭径ごとの支持力（答えのない深度は #N/A）", "a capacity for each diameter, #N/A where there is none"),
    Text("答えのない理由", "the reason for the row's gaps"),
)
FOR_ONE_DIAMETER = Text(
    "{keys} は 1 つの杭径に対する値なので、他の杭径とは比較できません。杭径を 1 つにするか、この指定を外してください。",
    "What is given as {keys} belongs to one diameter, so others cannot be compared with it. Give one diameter, or leave that out.",
)
GAP_OF = Text("D = {diameters} m: {reason}", "D = {diameters} m: {reason}")
