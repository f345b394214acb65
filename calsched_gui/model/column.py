"""A column of the planner's list, and how its cells are to be read."""

from dataclasses import dataclass
from enum import StrEnum

from calsched_gui.model.role import Role


class TemperatureUnit(StrEnum):
    CELSIUS = "C"
    FAHRENHEIT = "F"

    @property
    def symbol(self) -> str:
        return f"°{self.value}"

    @property
    def degrees_per_celsius(self) -> float:
        return 1.8 if self is TemperatureUnit.FAHRENHEIT else 1.0

    def to_celsius(self, degrees: float) -> float:
        return (degrees - 32) / 1.8 if self is TemperatureUnit.FAHRENHEIT else degrees

    def from_celsius(self, celsius: float) -> float:
        return celsius * 1.8 + 32 if self is TemperatureUnit.FAHRENHEIT else celsius


class DurationUnit(StrEnum):
    SECONDS = "seconds"
    MINUTES = "minutes"
    HOURS = "hours"
    DAYS = "days"

    @property
    def minutes(self) -> float:
        return {"seconds": 1 / 60, "minutes": 1.0, "hours": 60.0, "days": 1440.0}[self.value]


class DateOrder(StrEnum):
    DAY_FIRST = "dmy"
    MONTH_FIRST = "mdy"


@dataclass(frozen=True, slots=True)
class Notation:
    """How to read a value whose own text is ambiguous. None means unknown."""

    decimal: str | None = None
    date_order: DateOrder | None = None
    temperature_unit: TemperatureUnit | None = None
    duration_unit: DurationUnit | None = None


@dataclass(frozen=True, slots=True)
class Column:
    title: str
    role: Role | None = None
    notation: Notation = Notation()
    number_format: str = "General"
    """The Excel format for cells that have none of their own, such as those of a new job."""
