"""Native charts, in one style."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from xlpile.templates.kit import styles
from xlpile.templates.kit.draft import Block, Draft

_FONT = {"name": styles.FONT, "size": 8, "bold": False, "color": "#262626"}


def scatter(draft: Draft, x: dict[str, Any], y: dict[str, Any], *, downward: bool = False) -> Any:
    """`x` and `y` are XlsxWriter's axis options. With `downward`, y grows down the page and x is on top."""
    chart = draft.workbook.add_chart({"type": "scatter"})
    axis = {
        "name_font": _FONT,
        "num_font": _FONT,
        "num_format": "General",
        "line": {"color": styles.GREY},
        "major_gridlines": {"visible": True, "line": {"color": "#D9D9D9", "width": 0.5}},
    }
    chart.set_x_axis(axis | x)
    chart.set_y_axis(axis | {"reverse": downward} | y)
    chart.set_title({"none": True})
    chart.set_legend({"position": "bottom", "font": _FONT})
    chart.set_chartarea({"border": {"color": styles.RULE}})
    return chart


def against_depth(draft: Draft, force: str, depth: str) -> Any:
    """Both are titles of an axis, without the unit."""
    across = {"name": f"{force} (kN)", "min": 0, "num_format": "#,##0"}
    return scatter(draft, across, {"name": f"{depth} (m)", "min": 0}, downward=True)


def series(
    chart: Any, name: str | Block, x: Block, y: Block, colour: int, *, line: str = "solid", marker: str = "none"
) -> None:
    """`line` is a dash type, or "" for none. Excel 2016 draws a line across #N/A, so a series with gaps has only markers."""
    ink = styles.SERIES[colour % len(styles.SERIES)]
    chart.add_series(
        {
            "name": name if isinstance(name, str) else f"={name}",
            "categories": f"={x}",
            "values": f"={y}",
            "line": {"color": ink, "width": 1.25, "dash_type": line} if line else {"none": True},
            "marker": {"type": marker, "size": 4, "border": {"color": ink}, "fill": {"color": ink}},
        }
    )


def points(draft: Draft, title: str, pairs: Sequence[tuple[object, object]]) -> tuple[Block, Block]:
    """Stages (x, y) formulas for a series. Where either is no number the last point is repeated, which draws nothing.

    Excel would plot a range that holds text against 1, 2, 3.
    """
    block = draft.next_staged(len(pairs), 2)
    rows = [
        [
            f"=IF(AND(ISNUMBER({x}),ISNUMBER({y})),{value},{block.cell(row - 1, column).near if row else 0})"
            for column, value in enumerate((x, y))
        ]
        for row, (x, y) in enumerate(pairs)
    ]
    draft.stage(title, rows)
    return block.column(0), block.column(1)


def sparse(draft: Draft, title: str, pairs: Sequence[tuple[object, object]]) -> tuple[Block, Block]:
    """As `points`, but a missing point is #N/A, which draws no marker and also suits a log axis."""
    rows = [[f"=IF(AND(ISNUMBER({x}),ISNUMBER({y})),{each},NA())" for each in (x, y)] for x, y in pairs]
    block = draft.stage(title, rows)
    return block.column(0), block.column(1)


def mark(draft: Draft, chart: Any, title: str, x: str, y: str, colour: int, shape: str) -> None:
    """One point that stands out."""
    across, up = sparse(draft, title, [(x, y)])
    marker = {"type": shape, "size": 9, "border": {"color": "white"}, "fill": {"color": styles.SERIES[colour]}}
    chart.add_series(
        {"name": title, "categories": f"={across}", "values": f"={up}", "line": {"none": True}, "marker": marker}
    )
