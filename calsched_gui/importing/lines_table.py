"""The table of lines: a row for each line, and a column for each setting of its own."""

from calsched_gui.importing.grid import Grid
from calsched_gui.model.column import Notation
from calsched_gui.model.job import normalize_text
from calsched_gui.model.line import LineSettings
from calsched_gui.model.settings import LINE_SETTINGS
from calsched_gui.values.display import cell_text
from calsched_gui.values.setting_values import parse_setting


def read_lines(grid: Grid, notation: Notation) -> tuple[LineSettings, ...]:
    header, *rows = grid.rows
    titles = [normalize_text(cell_text(cell)).replace(" ", "_") for cell in header]
    return tuple(
        LineSettings(cell_text(cells["line"])).with_values(
            **{
                each.name: parse_setting(each, cells[each.name], notation)
                for each in LINE_SETTINGS
                if cells.get(each.name) is not None
            }
        )
        for cells in (dict(zip(titles, row, strict=False)) for row in rows if row)
    )
