"""Cell styles, as XlsxWriter properties. Combine them with `|`."""

from __future__ import annotations

from typing import Any

Style = dict[str, Any]

FONT = "ＭＳ Ｐゴシック"
# Column widths count in the digits of the default font. These are 7 pixels wide, also in what Linux puts in its place.
WIDTH_UNIT: Style = {"font_name": "Verdana", "font_size": 8}
INK, GREY, RULE, RED, BLUE = "#1F3864", "#595959", "#A6A6A6", "#C00000", "#0033CC"
INPUT_FILL, HEADER_FILL = "#FFF9DB", "#E4EAF4"
SERIES = (INK, "#C55A11", "#548235", "#7F7F7F", "#7030A0", "#2E75B6", "#BF9000", RED)
GREY_SERIES, RED_SERIES = 3, 7  # their places in it

PLAIN: Style = {"font_name": FONT, "font_size": 9, "font_charset": 128, "font_scheme": "", "valign": "vcenter"}
SMALL = PLAIN | {"font_size": 8}
ENGLISH = PLAIN | {"font_size": 7, "font_color": GREY}
TITLE = PLAIN | {"font_size": 15, "bold": True, "font_color": INK}
HEADING = PLAIN | {"font_size": 10.5, "bold": True, "font_color": INK, "valign": "bottom"}

BORDER: Style = {"border": 1, "border_color": RULE}
CELL = PLAIN | BORDER
LABEL = CELL | {"shrink": True}
HINT = LABEL | {"font_size": 8}
CENTRED = CELL | {"align": "center", "shrink": True}
WRAPPED = CELL | {"text_wrap": True}
REMARK = WRAPPED | {"font_size": 8}
SOURCE = WRAPPED | {"font_size": 7, "font_color": GREY}
HEADER = WRAPPED | {"align": "center", "bg_color": HEADER_FILL}
NUMBER = CELL | {"align": "right", "shrink": True}
TYPED: Style = {"font_color": BLUE, "locked": False, "shrink": True}
INPUT = CELL | TYPED | {"bg_color": INPUT_FILL, "align": "center"}
REASON = SMALL | {"font_color": RED, "text_wrap": True, "valign": "top"}

# For conditional formats.
IN_USE: Style = {"bg_color": "#FFE699", "bold": True}
PASSES: Style = {"font_color": "#006100", "bg_color": "#C6EFCE"}
FAILS: Style = {"font_color": "#9C0006", "bg_color": "#FFC7CE"}


def decimals(digits: int) -> Style:
    return {"num_format": "#,##0" + ("." + "0" * digits if digits else "") + "_ "}
