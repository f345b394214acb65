"""The colors and styles of our sheets."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from calsched_gui.model.colors import display_colors, lightness
from calsched_gui.model.job import CellValue


class Look(NamedTuple):
    """How a cell looks. Colors are RRGGBB."""

    bold: bool = False
    italic: bool = False
    larger: bool = False
    color: str | None = None
    fill: str | None = None
    line_above: str | None = None
    align: Literal["left", "center"] | None = None
    vertical: Literal["top", "center"] = "center"
    wrap: bool = False
    padded: bool = False
    """Indents text, so that it does not run into a number to its left."""


StyledValue = tuple[CellValue, str, Look]
"""A cell's value, its number format, and the rest of its look."""

GENERAL = "General"
DAY_FORMAT = "yyyy-mm-dd"
MOMENT_FORMAT = "yyyy-mm-dd hh:mm"

ACCENT = "1F3A5F"
HIGHLIGHT = "D55E00"
GRID = "D9D9D9"
_MUTED = "6B6B6B"
_ALARM = "B00020"
# A workbook has room for about 65,000 styles, and the planner's need some.
_MOST_SWATCHES = 1000

PLAIN = Look()
HEADER = Look(bold=True, color="FFFFFF", fill=ACCENT, align="center", vertical="top", wrap=True)
HEADING = Look(bold=True, color="FFFFFF", fill=ACCENT, align="left")
TITLE = Look(bold=True, larger=True, color=ACCENT)
HINT = Look(italic=True, color=_MUTED)
LEFT = Look(align="left")
INPUT = Look(fill="FFF9E5", align="left", line_above=GRID)
LISTED = Look(padded=True)
NOT_RUNNING = LISTED._replace(italic=True, color=_MUTED, line_above=GRID)
BAD_CELL = NOT_RUNNING._replace(bold=True, color=_ALARM, fill="FFD9DC")


def in_block(number: int, is_first: bool) -> Look:
    fill = None if number % 2 else "E9EFF6"
    return Look(fill=fill, line_above=ACCENT if is_first else GRID, padded=True)


@lru_cache(maxsize=64)
def centered(look: Look) -> Look:
    return look._replace(align="center")


@lru_cache(maxsize=64)
def alarming(look: Look) -> Look:
    return look._replace(bold=True, color=_ALARM)


def swatches(colors: Iterable[str]) -> dict[str, Look]:
    """For each color's name, a cell in that color on which the name is still legible."""
    codes = display_colors(list(dict.fromkeys(colors))[:_MOST_SWATCHES])
    return {
        name: Look(
            fill=code.removeprefix("#").upper(),
            color="000000" if (lightness(code) or 0) > 0.5 else "FFFFFF",
            line_above=GRID,
            align="center",
        )
        for name, code in codes.items()
    }
