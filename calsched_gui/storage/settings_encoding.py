"""Settings as plain JSON data, by their declarations. Only a kind of table needs code here."""

from collections.abc import Callable, Mapping
from dataclasses import astuple
from typing import Any, NamedTuple

from calsched_gui.model.calendar import Period, Shift
from calsched_gui.model.declaration import Setting, SettingKind
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Cleaning, ColorGroup, ColumnChangeover
from calsched_gui.model.settings import LINE_SETTINGS, PLAN_SETTINGS, Method, Settings
from calsched_gui.storage.encoding import DECODING_ERRORS, dumps, loads
from calsched_gui.storage.migrations import FORMAT_VERSION, upgraded


def encode_settings(settings: Settings) -> dict[str, Any]:
    return _encode_values(settings.values(), PLAN_SETTINGS)


def decode_settings(data: Mapping[str, Any]) -> Settings:
    """Missing settings take their defaults, and unknown ones are ignored."""
    return Settings().with_values(**_decode_values(data, PLAN_SETTINGS))


def encode_setup(settings: Settings) -> str:
    """The plant's set-up as one line of ASCII text."""
    return dumps({"calsched_setup": FORMAT_VERSION, "settings": encode_settings(settings.setup)})


def decode_setup(text: str) -> Settings:
    """Raises `InputError` if the text is damaged, or from a newer CalSched."""
    try:
        data = loads(text)
        if data["calsched_setup"] > FORMAT_VERSION:
            raise InputError(tr("The set-up was saved by a newer version of CalSched."))
        return decode_settings(upgraded(data, data["calsched_setup"])["settings"]).setup
    except DECODING_ERRORS as error:
        raise InputError(tr("The saved set-up is damaged.")) from error


class _Codec(NamedTuple):
    encode: Callable[[Any], Any] = lambda value: value
    decode: Callable[[Any], Any] = lambda data: data


def _records(build: Callable[..., object]) -> _Codec:
    """For a tuple of dataclasses. Each is saved as a list of its fields, so new fields go last."""
    return _Codec(
        lambda table: [astuple(entry) for entry in table],
        lambda data: tuple(build(*fields) for fields in data),
    )


def _encode_line(line: LineSettings) -> dict[str, Any]:
    values = _encode_values(line.values, LINE_SETTINGS)
    return {"name": line.name, "is_planned": line.is_planned, "settings": values}


def _decode_line(data: Mapping[str, Any]) -> LineSettings:
    line = LineSettings(data["name"], is_planned=data.get("is_planned", True))
    return line.with_values(**_decode_values(data.get("settings", {}), LINE_SETTINGS))


_CODECS = {
    SettingKind.METHOD: _Codec(str, Method),
    SettingKind.SHIFTS: _records(Shift),
    SettingKind.DAYS: _Codec(sorted, frozenset),
    SettingKind.PERIODS: _records(Period),
    SettingKind.GROUPS: _records(lambda name, colors: ColorGroup(name, tuple(colors))),
    SettingKind.MATRIX: _records(Cleaning),
    SettingKind.COLUMN_CHANGEOVERS: _records(ColumnChangeover),
    SettingKind.LINES: _Codec(
        lambda lines: list(map(_encode_line, lines)), lambda data: tuple(map(_decode_line, data))
    ),
}


def _encode_values(values: Mapping[str, Any], declared: tuple[Setting, ...]) -> dict[str, Any]:
    known = (each for each in declared if each.name in values)
    return {s.name: _CODECS.get(s.kind, _Codec()).encode(values[s.name]) for s in known}


def _decode_values(data: Mapping[str, Any], declared: tuple[Setting, ...]) -> dict[str, Any]:
    known = (each for each in declared if each.name in data)
    return {s.name: _CODECS.get(s.kind, _Codec()).decode(data[s.name]) for s in known}
