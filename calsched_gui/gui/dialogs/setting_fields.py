"""Input fields for settings, made from their declarations."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QWidget

from calsched_gui.gui.dialogs.date_fields import MomentField
from calsched_gui.gui.dialogs.form import errors_at, hint, side_by_side, text_field
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.widgets import plain_label
from calsched_gui.model.calendar import Shift
from calsched_gui.model.declaration import Setting, SettingKind, with_declared
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.settings import PLAN_SETTINGS, Settings
from calsched_gui.model.shift_text import week_text
from calsched_gui.values.setting_values import parse_setting

_WIDTH_IN_DIGITS = {SettingKind.TEXT: 32, SettingKind.COLOR: 32, SettingKind.SHIFTS: 40}
_DIGITS_OF_A_NUMBER = 10


def simple_settings(*parts: str) -> list[Setting]:
    """The plan's settings in these parts of `Settings` that fit one field."""
    return [each for each in PLAN_SETTINGS if each.part in parts and not each.is_table]


def value_text(declared: Setting, value: Any, formats: Formats) -> str:
    """As the planner would type it, without the unit."""
    if value is None:
        return ""
    match declared.kind:
        case SettingKind.TEMPERATURE:
            return formats.typed_number(formats.unit.from_celsius(value))
        case SettingKind.RATE:
            return formats.typed_number(value * formats.unit.degrees_per_celsius)
        case SettingKind.MOMENT:
            return formats.moment(value)
        case SettingKind.SWITCH:
            return tr("yes") if value else ""
        case SettingKind.SHIFTS:
            return _local_week_text(value, formats)
        case _:
            return str(value) if isinstance(value, str) else formats.typed_number(value)


def unit_text(declared: Setting, formats: Formats) -> str:
    return {
        SettingKind.TEMPERATURE: formats.unit.symbol,
        SettingKind.RATE: tr("{unit} per minute").format(unit=formats.unit.symbol),
        SettingKind.MINUTES: tr("minutes"),
        SettingKind.SECONDS: tr("seconds"),
    }.get(declared.kind, "")


class SettingsForm(QFormLayout):
    """A row for each setting: its label, a field that suits its kind, its unit and its hint."""

    def __init__(self, formats: Formats, colors: Sequence[str] = ()) -> None:
        super().__init__()
        self.fields: dict[str, QWidget] = {}
        self._formats, self._colors = formats, colors
        self._declared: list[Setting] = []
        self._given: dict[str, tuple[str, Any]] = {}
        self._may_be_blank = False

    def add(self, settings: Iterable[Setting], values: Mapping[str, Any]) -> None:
        for declared in settings:
            self._add_row(declared, values[declared.name], "", declared.hint is not None)

    def add_for_line(
        self, settings: Iterable[Setting], own: Mapping[str, Any], plans: Mapping[str, Any]
    ) -> None:
        """A blank field shows the plan's value in gray, and reads as None."""
        self._may_be_blank = True
        for declared in settings:
            fallback = value_text(
                declared, plans.get(declared.name, declared.default), self._formats
            )
            # The hints of the plan's settings are for the plan's dialogs.
            has_hint = declared.hint is not None and declared.name not in plans
            self._add_row(declared, own.get(declared.name), fallback, has_hint)

    def read(self) -> dict[str, Any]:
        """Raises `FieldError` for the first value that cannot be used."""
        values: dict[str, Any] = {}
        for declared in self._declared:
            self._read_into(values, declared)
        return values

    def read_valid(self) -> dict[str, Any]:
        """For a preview: leaves out what cannot be used."""
        values: dict[str, Any] = {}
        for declared in self._declared:
            with suppress(InputError):
                self._read_into(values, declared)
        return values

    def _add_row(self, declared: Setting, value: Any, placeholder: str, has_hint: bool) -> None:
        field = self.fields[declared.name] = self._make_field(declared, value, placeholder)
        field.setAccessibleName(declared.label.translated)
        self._declared.append(declared)
        self._given[declared.name] = _text_in(field), value
        unit = plain_label(unit_text(declared, self._formats))
        remark = hint(declared.hint.translated if declared.hint and has_hint else "")
        self.addRow(field.accessibleName(), side_by_side(field, unit, remark, stretch=2))

    def _make_field(self, declared: Setting, value: Any, placeholder: str) -> QWidget:
        text = value_text(declared, value, self._formats)
        if declared.kind is SettingKind.SWITCH and not self._may_be_blank:
            box = QCheckBox()
            box.setChecked(bool(value))
            return box
        if declared.kind is SettingKind.MOMENT:
            moment = MomentField("", self._formats, value)
            moment.setPlaceholderText(placeholder)
            return moment
        typed = text_field(declared.label.translated, text, placeholder)
        field: QWidget = typed
        if declared.kind is SettingKind.COLOR:
            field = colors = QComboBox()
            colors.setLineEdit(typed)
            colors.addItems(["", *self._colors])
            colors.setCurrentText(text)
            # Completing would turn a typed “White” into the list's “White matte”.
            colors.setCompleter(None)  # type: ignore[arg-type]
        digits = _WIDTH_IN_DIGITS.get(declared.kind, _DIGITS_OF_A_NUMBER)
        field.setFixedWidth(field.fontMetrics().horizontalAdvance("0" * digits))
        return field

    def _read_into(self, values: dict[str, Any], declared: Setting) -> None:
        field = self.fields[declared.name]
        with errors_at(field):
            value = {declared.name: self._value_of(declared, field)}
            _check(declared, values | value)
        values |= value

    def _value_of(self, declared: Setting, field: QWidget) -> Any:
        given_text, given = self._given[declared.name]
        if isinstance(field, MomentField):
            return field.value()
        if isinstance(field, QCheckBox):
            return field.isChecked()
        # An untouched field keeps its exact value, which its text only shows rounded.
        if (text := _text_in(field)) == given_text:
            return given
        if self._may_be_blank and not text.strip():
            return None
        return parse_setting(declared, text, self._formats.notation)


def _text_in(field: QWidget) -> str:
    if isinstance(field, QComboBox):
        return field.currentText()
    return field.text() if isinstance(field, QLineEdit) else ""


def _check(declared: Setting, values: dict[str, Any]) -> None:
    """Each part of the settings checks its own values."""
    blank = Settings()
    holder = getattr(blank, declared.part) if declared.part else blank
    with_declared(holder, {name: value for name, value in values.items() if value is not None})


def _local_week_text(shifts: Iterable[Shift], formats: Formats) -> str:
    english = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
    return re.sub(
        "[A-Za-z]+", lambda day: formats.short_day_name(english.index(day[0])), week_text(shifts)
    )
