"""The cells of the settings sheet, wherever its sections have been moved."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import astuple, is_dataclass
from typing import Any, TypeVar

from calsched_gui.importing import Grid
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue
from calsched_gui.storage.cell_values import comparable
from calsched_gui.storage.migrations import current_label
from calsched_gui.storage.sheets import labels
from calsched_gui.storage.sheets.labels import SheetSection
from calsched_gui.storage.sheets.memo import is_packed
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.display import cell_text

Value = TypeVar("Value")


class SettingsCells:
    """Columns are counted from that of the labels."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        anchors = (labels.TITLE, labels.VERSION)
        cells = (cell for row in grid.rows for cell in enumerate(row))
        self._left = next((at for at, value in cells if value in anchors), 0)
        self.sections = self._find_sections()
        """For each section the row of its heading, and then its filled rows."""
        self.problems: list[str] = []

    def row_labeled(self, label: str, rows: Iterable[int]) -> int | None:
        return next((row for row in rows if current_label(self.text(row, 0)) == label), None)

    def parsed(
        self, row: int, at: int, parse: Callable[[CellValue], Value], if_bad: Value | None = None
    ) -> Value | None:
        """None for an empty cell. A bad one is reported."""
        try:
            return None if is_blank(value := self.value(row, at)) else parse(value)
        except InputError as error:
            self.report(row, at, str(error))
            return if_bad

    def report(self, row: int, at: int, cause: str) -> None:
        self.problems.append(f"{self.place(row, at)}: {cause}")

    def value(self, row: int, at: int) -> CellValue:
        return self._grid.value(row, self._left + at)

    def text(self, row: int, at: int) -> str:
        return cell_text(self.value(row, at)).strip()

    def width(self, row: int) -> int:
        return len(self._grid.rows[row]) - self._left

    def place(self, row: int, at: int) -> str:
        return self._grid.place(row, self._left + at)

    def _find_sections(self) -> dict[SheetSection, list[int]]:
        # If its heading was deleted, the first section starts at the top.
        sections: dict[SheetSection, list[int]] = {SheetSection.TOTALS: []}
        current = sections[SheetSection.TOTALS]
        for row, cells in enumerate(self._grid.rows):
            for section in SheetSection:
                start = cells[self._left : self._left + len(section.value)]
                if section not in sections and start == section.value:
                    current = sections[section] = []
            if not all(is_blank(cell) or is_packed(cell) for cell in cells):
                current.append(row)
        return sections


def saved_if_same(value: Value, saved: Value) -> Value:
    """The saved value has the digits and the order that the sheet may have lost."""
    return saved if _as_on_sheet(value) == _as_on_sheet(saved) else value


def _as_on_sheet(value: Any) -> Hashable:
    if is_dataclass(value) and not isinstance(value, type):
        return tuple(map(_as_on_sheet, astuple(value)))
    if isinstance(value, tuple | frozenset):
        return frozenset(map(_as_on_sheet, value))
    return comparable(value)
