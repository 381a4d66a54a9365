"""Static load tests."""

from xlpile.text import Text

# The readings as a table
LOAD_STEPS = Text("載荷試験の表", "table of load steps")
READINGS_COLUMNS = (
    Text("杭頭変位 (m)", "settlement (m)"),
    Text("杭頭荷重 (kN)", "load (kN)"),
    Text("杭先端荷重 (kN)", "tip load (kN)"),
    Text("杭先端変位 (m)", "tip settlement (m)"),
)
UNIT_IN_HEADING = Text(
    "変位 {value} m は大きすぎ、mm 単位の値のようです。元の表の見出しに単位がないと m と読みます。「変位 (mm)」のように単位を書いてください。",
    'A settlement of {value} m looks like mm. A heading with no unit means metres: in the table that you typed, write "settlement (mm)".',
)
READINGS_DO_NOT_FIT = Text(
    "測点 {count} 点は {rows} 行に収まりません。測点を間引くか、rows と結果の範囲を増やしてください。",
    "{count} readings do not fit in {rows} rows. Thin them out, or raise rows and lengthen the result's range.",
)

# The envelope
POINTS = Text("処女荷重曲線（包絡線）上の測点数", "Points on the loading envelope")
LEFT_OUT = Text(
    "【判断】除荷・再載荷・荷重保持の途中・変位の進まない測点 {count} 点を除外",
    "[decision] {count} readings are left out: unloading, reloading, during a hold, or with no further settlement",
)
GREATEST_LOAD = Text("実測最大荷重", "Greatest load measured")
LOAD_FALLS = Text(
    "【判断】最大荷重 {peak} kN の後、変位が進みながら荷重が {last} kN まで下がっています。この測点も近似に含めますが、Weibull 曲線は低下を表せません。",
    "[decision] After the peak of {peak} kN the load falls to {last} kN while the pile settles on. Those readings are fitted too, but a Weibull curve cannot fall.",
)
NO_LOADING = Text(
    "荷重と変位がともに 0 より大きい測点がありません。試験の測定値を入力してください。",
    "No reading has both a load and a settlement above 0. Give the readings of the test.",
)
TOO_MANY = Text(
    "載荷の測点 {count} 点は上限の {most} 点を超えます。間引いてください。",
    "{count} loading points exceed the limit of {most}. Thin them out.",
)
NOT_ZEROED = Text(
    "{row} 番目の測定値は、載荷前なのに変位が {value} m あります。すべての変位からこの初期値を引いてください。",
    "Reading {row} has a settlement of {value} m before any load. Take that from every settlement.",
)
SETTLEMENT_FALLS = Text(
    "{row} 番目は {earlier} 番目より荷重が大きいのに、変位が {before} m から {value} m に減っています。試験開始からの累積変位を、測定した順に並べてください。",
    "Reading {row} has more load than reading {earlier}, yet the settlement falls from {before} m to {value} m. Give total settlements since the start, in the order measured.",
)
SETTLEMENT_TOO_LARGE = Text(
    "mm 単位のようです。m 単位で入力してください（12 mm は 0.012）。引数の順は変位、荷重です。",
    "It looks like mm; give it in metres (12 mm is 0.012). Settlements come first, then loads.",
)

# The fit
PARAMETERS = (
    Text("Weibull 曲線の極限荷重", "Ultimate load of the Weibull curve"),
    Text("変位の特性値", "Characteristic settlement"),
    Text("変位指数", "Settlement index"),
)
WEIBULL_COLUMNS = (Text("Pou (kN)", "Pou (kN)"), Text("Sos (m)", "Sos (m)"), Text("m", "m"))
WEIGHTINGS = {
    "interval": Text("変位間隔で重み付けした最小二乗法", "Least squares, weighted by settlement interval"),
    "equal": Text("全データ均等の最小二乗法", "Least squares, with equal weights"),
}
ASYMPTOTE_HELD = Text("Pu3 = Pou に固定し、Ss3 と m3 を近似", "Held at Pu3 = Pou; only Ss3 and m3 are fitted")
CURVES = {
    "envelope": Text("杭頭荷重～杭頭変位 f1", "Head load against head settlement, f1"),
    "tip_load": Text("杭先端荷重～杭頭変位 f2", "Tip load against head settlement, f2"),
    "tip_settlement": Text("杭頭荷重～杭先端変位 f3", "Head load against tip settlement, f3"),
}
FIT_HEADER = (
    Text("測点", "Reading"),
    Text("変位 (m)", "Settlement (m)"),
    Text("荷重 (kN)", "Load (kN)"),
    Text("重み", "Weight"),
    Text("近似値 (kN)", "Fitted (kN)"),
    Text("残差 (kN)", "Residual (kN)"),
)
FITTED_LOAD = Text("Weibull 曲線上の杭頭荷重", "Head load on the Weibull curve")
TOO_FEW = Text(
    "近似に使える載荷段階が {count} 点しかありません（除荷・再載荷と原点は数えません）。{fewest} 点以上を、測定した順に入力してください。",
    "Only {count} loading steps can be fitted; unloading, reloading and the origin do not count. Give at least {fewest}, in the order measured.",
)
STRAIGHT = Text(
    "荷重～変位関係がほぼ直線で（割線剛性の変化が {percent}% 未満）、曲線が定まりません。曲がり始めるまで載荷したデータが必要です。",
    "The curve never bends: load over settlement varies by less than {percent}%. It takes a test loaded until the curve bends.",
)
NEVER_BENDS = Text(
    "荷重～変位関係が極限に向かって曲がっていません（極限荷重が最大荷重の {times} 倍を超えます）。より大きな荷重まで載荷したデータが必要です。",
    "The curve never bends towards a limit: its ultimate load would be over {times} times the greatest load. It takes a test loaded further.",
)
UNDETERMINED = Text(
    "測定値からは {names} が定まりません（{percent}% 信頼区間が 1/{factor}～{factor} 倍を超えます）。誤記がないか確認し、曲がる付近の測点を増やしてください。",
    "The readings do not determine {names}: the {percent}% confidence interval is wider than a factor of {factor} either way. Check for a mistyped reading, and give more of them around the bend.",
)
NO_CONVERGENCE = Text(
    "Weibull 曲線の近似が収束しません。測定値に誤記がないか確認してください。",
    "The Weibull fit does not converge. Check for a mistyped reading.",
)
ASYMPTOTE_FAR = Text(
    "最大荷重が 1.2 Pos（Pou の 76%）に達していません。Pou = {pou} kN は、資料が信頼できるとする範囲を超えた外挿です（表2.2.2）。",
    "The greatest load is below 1.2 Pos (76% of Pou). Pou = {pou} kN is extrapolated further than the source trusts (table 2.2.2).",
)
EXTRAPOLATED = Text(
    "変位 {at} m は実測の最大変位 {last} m を超えており、曲線の外挿です。",
    "A settlement of {at} m is beyond the last one measured, {last} m: the curve is extrapolated.",
)
MISFIT = Text(
    "曲線から求めた {symbol} = {value} は、測定値の直線補間 {measured} と離れています。グラフで確認してください（{option}=readings で補間値を採用）。",
    "{symbol} = {value} from the curve is far from {measured}, straight between the readings. Look at the plot; {option}=readings takes the latter.",
)
BETWEEN_READINGS = Text("前後の測定値の直線補間", "Straight between the readings on either side")
NOT_REACHED = Text(
    "杭頭変位は {last} m までで {at} m に達していないため、測定値からは読み取れません。杭径を確認するか、その変位まで載荷したデータを使ってください。",
    "The head settled only {last} m, so nothing can be read from the readings at {at} m. Check the diameter, or use a test that went that far.",
)

# P10
TENTH = Text("杭径の 10% の杭頭変位", "Head settlement of a tenth of the diameter")
P10 = Text("極限支持力（0.1D 時の杭頭荷重）", "Ultimate capacity: the head load at 0.1 D")
P10_NOT_TRUSTED = Text(
    "Pomax/P10 = {share} < {least} で採用条件-1（表2.2.1）を満たしません。P10 は、資料が信頼できるとする範囲を超えた外挿です。",
    "Pomax/P10 = {share} < {least} fails condition 1 (table 2.2.1). P10 is extrapolated further than the source trusts.",
)

# The yield point
CHARACTERISTIC_LOAD = Text("杭頭荷重の特性値", "Characteristic load")
UNROUNDED = Text("【判断】0.63 でなく丸める前の 1 − 1/e を使用", "[decision] 1 − 1/e is not rounded to 0.63")
REACH_OF_POS = Text("最大荷重と特性値の比", "Greatest load over the characteristic load")
BASIS = Text("降伏点の決め方", "How the yield point is found")
AT_CHARACTERISTIC_POINT = Text("Weibull 曲線の特性点", "characteristic point of the curve")
AT_BREAK = Text("log P～log S の折れ点", "break in log P against log S")
AS_JUDGED = Text("yield_load の指定（変位は両対数で補間）", "yield_load as given; settlement by log-log interpolation")
YIELD_LOAD = Text("杭頭降伏荷重", "Yield load")
YIELD_SETTLEMENT = Text("杭頭降伏変位", "Settlement at yield")
SLOPE_BEFORE = Text("折れ点より前の log P～log S の勾配", "Slope of log P against log S before the break")
SLOPE_AFTER = Text("折れ点より後の log P～log S の勾配", "Slope of log P against log S after the break")
EXCEPTION = Text(
    "m = {m} < {m_limit} かつ Pomax/Pos = {reach} ≤ {limit} のため、降伏点は log P～log S の折れ点です（表3.1.1）。【判断】折れ点は 2 直線の最小二乗近似で求めます。グラフで確認し、異なる場合は yield_load を指定してください。",
    "With m = {m} < {m_limit} and Pomax/Pos = {reach} ≤ {limit}, yield is at the break in log P against log S (table 3.1.1). [decision] Two joined lines are fitted to find it. Check the plot, and give yield_load if you judge otherwise.",
)
TOO_FEW_FOR_BREAK = Text(
    "降伏点は log P～log S の折れ点ですが（表3.1.1）、載荷段階が {count} 点では求まりません（{fewest} 点以上）。判定した降伏荷重をオプション yield_load で指定してください。",
    "Yield is at the break in log P against log S (table 3.1.1), which takes {fewest} loading steps, not {count}. Give the yield load that you judge as the option yield_load.",
)
NO_BREAK = Text(
    "降伏点は log P～log S の折れ点ですが（表3.1.1）、明確な折れ点がありません（勾配 {before} → {after}）。変位急増点の荷重をオプション yield_load で指定してください。",
    "Yield is at the break in log P against log S (table 3.1.1), but there is no clear break (slope {before}, then {after}). Give the load where settlement quickens as the option yield_load.",
)
YIELD_NOT_REACHED = Text(
    "最大荷重 {greatest} kN は特性値 Pos = {pos} kN に達しておらず、降伏点は試験の範囲外です。より大きな荷重まで載荷したデータが必要です。",
    "The greatest load, {greatest} kN, is below Pos = {pos} kN: the test ended before yield. It takes a test loaded further.",
)
YIELD_NOT_TRUSTED = Text(
    "Pomax/Pos = {reach} < {least} で採用条件-2（表3.2.1）を満たしません。降伏点と Kv の信頼性は不十分です。",
    "Pomax/Pos = {reach} < {least} fails condition 2 (table 3.2.1). The yield point and Kv are not to be relied on.",
)
YIELD_LOAD_OUTSIDE = Text(
    "yield_load = {value} kN は載荷した範囲（{low}～{high} kN）の外です。範囲内の荷重を指定してください。",
    "yield_load = {value} kN is outside the loads of the test, {low} to {high} kN. Give one within them.",
)

# Adoption
REACH_OF_P10 = Text("最大荷重と P10 の比", "Greatest load over P10")
ADOPTION = Text("データの採用条件", "Conditions for adopting the test")
CONDITIONS = (
    Text("条件-1 Pomax/P10（P10 の信頼性）", "Condition 1, Pomax/P10: P10 can be relied on"),
    Text("条件-2 Pomax/Pos（Poy の信頼性）", "Condition 2, Pomax/Pos: Poy can be relied on"),
    Text("条件-3 周面抵抗の低減処置", "Condition 3: shaft friction was reduced"),
)
CONDITIONS_HEADER = (Text("条件", "Condition"), Text("値", "Value"), Text("基準", "Required"), Text("判定", "Verdict"))
ADOPTION_SCOPE = Text(
    "資料は、先端地盤が岩盤の試験も対象外としています（2.2）。これは判定に含みません。",
    "The source also leaves out tests with the tip in rock (2.2). That is not judged here.",
)
FRICTION_REDUCED_NEEDED = Text(
    "ばね定数の採用条件-3 には friction_reduced が必要です。SL 剤などで周面抵抗を低減した杭は yes、それ以外は no としてください。",
    "Condition 3 for the spring constant needs friction_reduced. Give yes for a pile with a slip coating or the like, otherwise no.",
)

# Tip and shaft
TIP_LOAD = Text("杭先端荷重", "Tip load")
SHAFT_LOAD = Text("周面抵抗力", "Shaft load")
TIP_SETTLEMENT = Text("杭先端変位", "Tip settlement")
SHORTENING = Text("杭体変形量", "Shortening of the pile")
DIAMETER_NEEDED = Text(
    "極限時（0.1D）の値には杭径が必要です。d を入力してください。", "The point at 0.1 D needs the diameter. Give d."
)
TIP_ABOVE_HEAD = Text(
    "{row} 番目の {name} が杭頭の {head} を超えています。列の取り違えと単位を確認してください。",
    "At reading {row}, {name} exceeds the head's {head}. Check the columns and their units.",
)
TIP_CURVE_FAILS = Text(
    "{curve}: {reason} オプション tip_from=readings なら測定値を補間します。",
    "{curve}: {reason} The option tip_from=readings interpolates instead.",
)
CURVES_CROSS = Text(
    "曲線から求めた杭先端の {symbol} = {tip} が杭頭の値 {head} を超えます。オプション tip_from=readings（P10 では p10_from=readings も）で測定値を補間してください。",
    "The tip's {symbol} = {tip} comes out above the head's {head}. Interpolate with the option tip_from=readings, and for P10 with p10_from=readings.",
)
ABOVE_ASYMPTOTE = Text(
    "降伏荷重 {load} kN が曲線の極限荷重 {pou} kN 以上のため、f3 と交わりません。オプション tip_from=readings で測定値を補間してください。",
    "The yield load of {load} kN is not below the curve's ultimate load, {pou} kN, so it never meets f3. Interpolate with the option tip_from=readings.",
)
TIP_SETTLEMENT_AS_READ = Text(
    "【判断】0.1D 時の杭先端変位は測定値の補間によります。曲線がほぼ水平で f3 との交点が定まらず、資料も求めていないためです。",
    "[decision] At 0.1 D the tip settlement is read between the readings: the curves are too flat there to cross f3 reliably, and the source does not try.",
)

# Slips
UNWEIGHTED = Text("変位間隔の重みを付けずに近似しています", "The fit was not weighted by settlement interval")
ASYMPTOTE_FOR_P10 = Text(
    "0.1D 時の荷重でなく、曲線の極限荷重 Pou です", "It is the asymptote Pou, not the load at 0.1 D"
)
FROM_READINGS = Text("曲線でなく測定値の補間から読んでいます", "It was read between the readings, not off the curve")
ROUNDED_SHARE = Text("1 − 1/e を 0.63 としています", "1 − 1/e was taken as 0.63")
OTHER_POINT = Text("降伏時と極限時（0.1D）を取り違えています", "Yield and 0.1 D were mixed up")
