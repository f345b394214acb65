"""The cleaning matrix: from-colors down the first column, to-colors across the first row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calsched_gui.importing.grid import Grid
from calsched_gui.importing.header import filled_rows
from calsched_gui.importing.mapping import on_sheet
from calsched_gui.importing.titles import duration_unit_in
from calsched_gui.model.column import DurationUnit, Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, normalize_text
from calsched_gui.model.language import tr
from calsched_gui.model.machine import Cleaning
from calsched_gui.model.role import ValueKind
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.display import label_text
from calsched_gui.values.numbers import UNSETTLED, decimal_mark_in, quoted
from calsched_gui.values.parse_cell import parse_value

_FROM, _TO = r"\b(?:from|von)\b", r"\b(?:to|nach|zu|auf)\b"
_TO_COLORS_DOWN = re.compile(rf"{_TO}[^\\\n→]*\\.*{_FROM}|{_TO} ?↓", re.IGNORECASE)
# In a corner that a diagonal splits, "to" on the upper line belongs to the columns.
_TO_BEFORE_FROM = re.compile(rf"{_TO}[^\n→]*{_FROM}(?! ?↓)", re.IGNORECASE)
# Narrower than in a title, so that "Line D, day shift" names no unit.
_CAPTION_UNIT = re.compile(
    r"(?:^|[(\[,:/]|\bin\b) ?(h|s|(?i:min|sec|sek|std|hr)s?|days|Tagen?)\.?(?=$|[)\],;])"
    r"|(?<![0-9] )\b((?i:hours|minutes|seconds|stunden|minuten|sekunden))\b"
)


def read_cleaning_matrix(
    source: Grid | Sequence[Sequence[CellValue]], notation: Notation = UNSETTLED
) -> tuple[Cleaning, ...]:
    """Plain numbers are minutes, unless the corner or a caption names a unit.

    A blank cell gives no entry. Raises `InputError` with every bad cell and repeated name.
    """
    grid = source if isinstance(source, Grid) else Grid("", [tuple(row) for row in source])
    top, left = _corner(grid)
    rows = list(filled_rows(grid, top + 1))
    columns = range(left + 1, max(len(grid.rows[row]) for row in (top, *rows)))
    filled = [(r, c) for r in rows for c in columns if not is_blank(grid.value(r, c))]
    step = -1 if _is_transposed(grid, top, left) else 1
    notation = _notation(grid, (top, left), filled, notation)
    problems = [
        *_name_problems(grid, [(top, c) for c in columns], {(top, c) for _, c in filled}),
        *_name_problems(grid, [(r, left) for r in rows], {(r, left) for r, _ in filled}),
    ]
    matrix = []
    for row, column in filled:
        source_name, target_name = (_name(grid, row, left), _name(grid, top, column))[::step]
        is_diagonal = normalize_text(source_name) == normalize_text(target_name)
        value = grid.value(row, column)
        if is_diagonal and label_text(value).lower() in ("x", "/", "\\", "×"):
            continue
        try:
            minutes = parse_value(
                ValueKind.DURATION, value, grid.number_format(row, column), notation
            )
        except InputError as error:
            problems.append(f"{grid.place(row, column)}: {error}")
        else:
            matrix += [] if minutes is None else [Cleaning(source_name, target_name, minutes)]
    if problems:
        raise InputError("\n".join(problems))
    return tuple(matrix)


def _corner(grid: Grid) -> tuple[int, int]:
    """The cell above the from-colors and left of the to-colors. Captions above it are skipped."""
    used = {
        row: [at for at, cell in enumerate(grid.rows[row]) if not is_blank(cell)]
        for row in filled_rows(grid)
    }
    left = min((columns[0] for columns in used.values() if len(columns) > 1), default=0)
    across = {row: sum(at > left for at in columns) for row, columns in used.items()}
    # One word above a wider table is a caption such as "to".
    enough = min(2, max(across.values(), default=0))
    top = next((row for row in used if across[row] >= max(enough, 1)), None)
    if top is None or top == max(used):
        message = tr(
            "A cleaning matrix needs the from-colors down the first column "
            "and the to-colors across the first row."
        )
        raise InputError(on_sheet(grid, message))
    return top, min(left, *(columns[0] for row, columns in used.items() if row > top))


def _is_transposed(grid: Grid, top: int, left: int) -> bool:
    """Whether the corner, or a caption over the columns, puts the from-colors across the top."""
    corner = label_text(grid.value(top, left))
    above = (label_text(cell) for row in grid.rows[:top] for cell in row[left + 1 :])
    if _TO_COLORS_DOWN.search(corner) or any(re.fullmatch(_FROM, text.lower()) for text in above):
        return True
    if _TO_BEFORE_FROM.search(corner):
        message = tr(
            "“{text}” does not say which way the matrix reads. Write “from \\ to” if the "
            "from-colors run down the first column, or “to \\ from” if they run across the "
            "first row."
        )
        raise InputError(f"{grid.place(top, left)}: {message.format(text=quoted(corner))}")
    return False


def _caption_unit(grid: Grid, top: int) -> DurationUnit | None:
    """The unit that a line above the matrix names, or a lone cell below it."""
    below = (row for row in grid.rows[top + 1 :] if sum(not is_blank(cell) for cell in row) == 1)
    texts = (label_text(cell) for row in (*grid.rows[:top], *below) for cell in row)
    units = {
        duration_unit_in(short or long)
        for text in texts
        for short, long in _CAPTION_UNIT.findall(text)
    } - {None}
    if len(units) > 1:
        message = tr("The captions name several units. Put the right one in the corner cell.")
        raise InputError(on_sheet(grid, message))
    return next(iter(units), None)


def _notation(
    grid: Grid, corner: tuple[int, int], filled: list[tuple[int, int]], given: Notation
) -> Notation:
    texts = [value for cell in filled if isinstance(value := grid.value(*cell), str)]
    marks = {mark for text in texts if (mark := decimal_mark_in(text))}
    # In a corner such as "from \\ to (h)".
    unit = duration_unit_in(" ".join(re.findall(r"\w+", _name(grid, *corner))))
    return replace(
        given,
        decimal=marks.pop() if len(marks) == 1 else given.decimal,
        duration_unit=unit or _caption_unit(grid, corner[0]) or DurationUnit.MINUTES,
    )


def _name(grid: Grid, row: int, column: int) -> str:
    return " ".join(label_text(grid.value(row, column), grid.number_format(row, column)).split())


def _name_problems(
    grid: Grid, cells: list[tuple[int, int]], needed: set[tuple[int, int]]
) -> Iterator[str]:
    seen = set()
    for cell in cells:
        if is_blank(grid.value(*cell)) and cell not in needed:
            continue
        try:
            name = parse_value(
                ValueKind.COLOR, grid.value(*cell), grid.number_format(*cell), Notation()
            )
            if normalize_text(name) in seen:
                raise InputError(tr("“{color}” appears twice.").format(color=name))
            seen.add(normalize_text(name))
        except InputError as error:
            yield f"{grid.place(*cell)}: {error}"
