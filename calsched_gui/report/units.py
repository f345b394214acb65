"""The units of the figures, and how they are written."""

from datetime import date, datetime
from enum import Enum, auto
from typing import Any, Protocol

from calsched_gui.model.language import tr


class Unit(Enum):
    COUNT = auto()
    TEXT = auto()
    SWITCH = auto()
    DEGREES = auto()
    """A difference in °C."""
    STEP = auto()
    """The same, with its sign."""
    MINUTES = auto()
    MOMENT = auto()


class TextFormats(Protocol):
    """Writes values for a reader. The window has one for the planner's locale."""

    def number(self, value: float) -> str: ...
    def temperature(self, celsius: float) -> str: ...
    def temperature_change(self, degrees: float) -> str: ...
    def duration(self, minutes: float) -> str: ...
    def moment(self, when: date | datetime) -> str: ...


class PlainFormats:
    """The same on every computer, for the commands."""

    def number(self, value: float) -> str:
        return f"{value + 0.0:.3f}".rstrip("0").rstrip(".")

    def temperature(self, celsius: float) -> str:
        return f"{self.number(celsius)} °C"

    def temperature_change(self, degrees: float) -> str:
        return self.temperature(degrees)

    def duration(self, minutes: float) -> str:
        return f"{self.number(round(minutes, 1))} min"

    def moment(self, when: date | datetime) -> str:
        return str(when)[: len("2027-03-01 06:00")]


PLAIN = PlainFormats()


def figure_text(value: Any, unit: Unit, formats: TextFormats) -> str:
    """Empty for None."""
    if value is None:
        return ""
    match unit:
        case Unit.COUNT:
            return formats.number(value)
        case Unit.TEXT:
            return str(value)
        case Unit.SWITCH:
            return tr("yes") if value else ""
        case Unit.DEGREES:
            return formats.temperature_change(value)
        case Unit.STEP:
            return ("+" if value > 0 else "") + formats.temperature_change(value)
        case Unit.MINUTES:
            return formats.duration(value)
        case Unit.MOMENT:
            return formats.moment(value)
