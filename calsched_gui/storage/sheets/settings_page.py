"""The rows of the settings sheet while it is being laid out."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

from calsched_gui.importing import column_letter
from calsched_gui.model.declaration import Setting, SettingKind
from calsched_gui.model.job import CellValue
from calsched_gui.model.settings import Method
from calsched_gui.model.shift_text import week_text
from calsched_gui.storage.sheets import looks
from calsched_gui.storage.sheets.labels import SheetSection, setting_label
from calsched_gui.storage.sheets.looks import GENERAL, MOMENT_FORMAT, Look, StyledValue
from calsched_gui.storage.sheets.new_sheet import NewSheet
from calsched_gui.values.setting_values import NO, YES

TEXT_FORMAT = "@"
"""For working hours, or Excel would make a date of 6-14."""

_CHOICES = {SettingKind.SWITCH: (YES, NO), SettingKind.METHOD: tuple(Method)}
_FORMATS = {SettingKind.MOMENT: MOMENT_FORMAT, SettingKind.SHIFTS: TEXT_FORMAT}


class SettingsPage:
    def __init__(self, sheet: NewSheet) -> None:
        self.sheet = sheet
        self.rows: list[list[StyledValue]] = []

    def heading(self, section: SheetSection, *more: str | None) -> None:
        self.rows += [[], [(text, GENERAL, looks.HEADING) for text in (*section.value, *more)]]

    def add(
        self,
        label: str | None,
        values: Iterable[Any] = (),
        look: Look = looks.INPUT,
        *,
        label_look: Look = looks.PLAIN,
        number_format: str = GENERAL,
    ) -> None:
        cells = [(_as_cell(value), number_format, look) for value in values]
        self.rows.append([(label, GENERAL, label_look), *cells])

    def add_setting(self, declared: Setting, values: Sequence[Any]) -> None:
        """A row with the plan's value, or with that of each line."""
        look = looks.INPUT
        if declared.kind is SettingKind.SHIFTS:
            values, look = [week_text(shifts or ()) for shifts in values], look._replace(wrap=True)
        number_format = _FORMATS.get(declared.kind, GENERAL)
        self.add(setting_label(declared), values, look, number_format=number_format)
        self.offer(_CHOICES.get(declared.kind, ()))

    def offer(self, choices: Sequence[str]) -> None:
        """Gives the values in the last row a drop-down list."""
        if choices:
            row, last = len(self.rows), column_letter(len(self.rows[-1]) - 1)
            self.sheet.offer(f"B{row}:{last}{row}", choices)

    def hint(self, text: str | None) -> None:
        """Ends the last row with a remark."""
        if text:
            self.rows[-1].append((str(text), GENERAL, looks.HINT))


def _as_cell(value: CellValue) -> CellValue:
    if isinstance(value, bool):
        return YES if value else NO
    if isinstance(value, datetime) and value.microsecond:
        return value.isoformat()
    return str(value) if isinstance(value, str) else value
