"""The colors and styles of our sheets."""

from collections.abc import Iterable
from functools import lru_cache

from calsched_gui.model.colors import display_colors, lightness
from calsched_gui.storage.package.styles import CellStyle

ACCENT = "1F3A5F"
HIGHLIGHT = "D55E00"
GRID = "D9D9D9"
_MUTED = "6B6B6B"
_ALARM = "B00020"
# A workbook has room for about 65,000 styles, and the planner's need some.
_MOST_SWATCHES = 1000

PLAIN = CellStyle()
HEADER = CellStyle(bold=True, color="FFFFFF", fill=ACCENT, align="center", wrap=True)
HEADING = CellStyle(bold=True, color="FFFFFF", fill=ACCENT, align="left")
TITLE = CellStyle(bold=True, larger=True, color=ACCENT)
HINT = CellStyle(italic=True, color=_MUTED)
LEFT = CellStyle(align="left")
INPUT = CellStyle(fill="FFF9E5", align="left", line_above=GRID)
LISTED = CellStyle(padded=True)
NOT_RUNNING = LISTED._replace(italic=True, color=_MUTED, line_above=GRID)
BAD_CELL = NOT_RUNNING._replace(bold=True, color=_ALARM, fill="FFD9DC")


def in_block(number: int, is_first: bool) -> CellStyle:
    fill = None if number % 2 else "E9EFF6"
    return CellStyle(fill=fill, line_above=ACCENT if is_first else GRID, padded=True)


@lru_cache(maxsize=64)
def centered(look: CellStyle) -> CellStyle:
    return look._replace(align="center")


@lru_cache(maxsize=64)
def alarming(look: CellStyle) -> CellStyle:
    return look._replace(bold=True, color=_ALARM)


def swatches(colors: Iterable[str]) -> dict[str, CellStyle]:
    """For each color's name, a cell in that color on which the name is still legible."""
    codes = display_colors(list(dict.fromkeys(colors))[:_MOST_SWATCHES])
    return {
        name: CellStyle(
            fill=code.removeprefix("#").upper(),
            color="000000" if (lightness(code) or 0) > 0.5 else "FFFFFF",
            line_above=GRID,
            align="center",
        )
        for name, code in codes.items()
    }
