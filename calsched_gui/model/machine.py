"""What a calender can do: how fast it runs, and how long it takes to change over."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import NamedTuple, Self

from calsched_gui.model.colors import lightness
from calsched_gui.model.declaration import Scope, SettingKind, setting
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellValue, normalize_text
from calsched_gui.model.language import Label, tr

MOST_DEGREES = 1_000_000
"""Far beyond any process, and small enough for sums of thousandths to stay exact."""
LEAST_RATE = 0.001
MOST_MINUTES = 1_000_000

_NUMBER_AND_UNIT = re.compile(r"([-+]?[0-9]{1,15}(?:[.,][0-9]+)?) ?(\D*)")


@dataclass(frozen=True)
class ColorGroup:
    """Colors that follow each other with no cleaning, and so count as one."""

    name: str
    colors: tuple[str, ...]


@dataclass(frozen=True)
class Cleaning:
    """One cell of the cleaning matrix. Each name is a color or a group."""

    from_color: str
    to_color: str
    minutes: float


class ColumnValue(NamedTuple):
    """A cell as a changeover compares it. Numbers rise or fall only if they have the same unit."""

    text: str | None
    """The unit of a number, or all of any other value. None for an empty cell."""
    number: float = 0.0

    @classmethod
    def of(cls, cell: CellValue) -> Self:
        if isinstance(cell, int | float) and not isinstance(cell, bool) and abs(cell) < 1e15:
            return cls("", float(cell))
        text = "" if cell is None else normalize_text(str(cell))
        if found := _NUMBER_AND_UNIT.fullmatch(text):
            return cls(found[2], float(found[1].replace(",", ".")))
        return cls(text or None)


@dataclass(frozen=True)
class ColumnChangeover:
    """The minutes that it takes when the value in the column with this title changes."""

    column: str
    rising: float
    falling: float

    def minutes(self, before: ColumnValue, after: ColumnValue) -> float:
        """Where a change has no direction, the longer time is the safe one."""
        if before.text != after.text:
            return max(self.rising, self.falling)
        if before.number == after.number:
            return 0.0
        return self.rising if after.number > before.number else self.falling


@dataclass(frozen=True, kw_only=True)
class Machine:
    """Everything is optional. Temperatures are in °C, rates in °C per minute."""

    heat_rate: float | None = setting(
        None, SettingKind.RATE, Label("Heating rate"), scope=Scope.PLAN_OR_LINE, is_setup=True
    )
    cool_rate: float | None = setting(
        None, SettingKind.RATE, Label("Cooling rate"), scope=Scope.PLAN_OR_LINE, is_setup=True
    )
    cleaning_minutes: float | None = setting(
        None,
        SettingKind.MINUTES,
        Label("Cleaning time"),
        Label("for each color change that has no other time"),
        scope=Scope.PLAN_OR_LINE,
        is_setup=True,
    )
    cleaning_to_lighter: float | None = setting(
        None,
        SettingKind.MINUTES,
        Label("Cleaning to a lighter color"),
        scope=Scope.PLAN_OR_LINE,
        is_setup=True,
    )
    cleaning_to_darker: float | None = setting(
        None,
        SettingKind.MINUTES,
        Label("Cleaning to a darker color"),
        scope=Scope.PLAN_OR_LINE,
        is_setup=True,
    )
    cleaning_matrix: tuple[Cleaning, ...] = setting(
        (),
        SettingKind.MATRIX,
        Label("Cleaning matrix"),
        Label("minutes from (rows) to (columns)"),
        scope=Scope.PLAN_OR_LINE,
        is_setup=True,
    )
    groups: tuple[ColorGroup, ...] = setting(
        (),
        SettingKind.GROUPS,
        Label("Color groups"),
        Label("colors that need no cleaning between them"),
        flag="--group",
        is_setup=True,
    )
    column_changeovers: tuple[ColumnChangeover, ...] = setting(
        (),
        SettingKind.COLUMN_CHANGEOVERS,
        Label("Other changeovers"),
        Label("minutes when a column's value changes; for numbers, when it rises / falls"),
        name="changeover",
        is_setup=True,
    )
    speed: float = setting(
        1.0,
        SettingKind.NUMBER,
        Label("Speed"),
        Label("a job's duration is divided by it"),
        scope=Scope.LINE,
        is_setup=True,
    )
    min_temperature: float | None = setting(
        None, SettingKind.TEMPERATURE, Label("Lowest temperature"), scope=Scope.LINE, is_setup=True
    )
    max_temperature: float | None = setting(
        None, SettingKind.TEMPERATURE, Label("Highest temperature"), scope=Scope.LINE, is_setup=True
    )

    def __post_init__(self) -> None:
        if causes := list(self._errors()):
            raise InputError("\n".join(causes))

    @property
    def is_timed(self) -> bool:
        """Whether changeovers have a duration. The aim is then minutes instead of degrees."""
        return self.heat_rate is not None

    @property
    def lacks_a_rate(self) -> bool:
        """Whether it has changeover times that cannot be used without both rates."""
        rates = [rate for rate in (self.heat_rate, self.cool_rate) if rate is not None]
        return len(rates) < 2 and bool(rates or self._cleaning_times() or self.column_changeovers)

    @property
    def cleans_by_lightness(self) -> bool:
        return self.cleaning_to_lighter is not None or self.cleaning_to_darker is not None

    @property
    def has_flat_cleaning(self) -> bool:
        """Whether every color change takes the same time."""
        return not (self.cleaning_matrix or self.cleans_by_lightness)

    def reaches(self, temperature: float) -> bool:
        lowest, highest = self.min_temperature, self.max_temperature
        return (lowest is None or lowest <= temperature) and (
            highest is None or temperature <= highest
        )

    def group_of(self, color: str) -> str:
        """A key that two colors share exactly if going between them is no color change."""
        key = normalize_text(color)
        return self._group_keys.get(key, key)

    def temperature_minutes(self, step: float) -> float:
        """The time to heat (`step` above zero) or cool; zero on a machine without rates."""
        if self.heat_rate is None or self.cool_rate is None:
            return 0.0
        return step / self.heat_rate if step >= 0 else -step / self.cool_rate

    def cleaning_between(self, from_color: str, to_color: str) -> float:
        if self.group_of(from_color) == self.group_of(to_color):
            return 0.0
        minutes = self.specific_cleaning(from_color, to_color)
        return (self.cleaning_minutes or 0.0) if minutes is None else minutes

    def specific_cleaning(self, from_color: str, to_color: str) -> float | None:
        """From the matrix, or else by lightness. None where the flat cleaning time applies."""
        minutes = self.matrix_minutes(from_color, to_color)
        if minutes is not None or not self.cleans_by_lightness:
            return minutes
        before, after = self.lightness_of(from_color), self.lightness_of(to_color)
        if before is None or after is None:
            return None
        if before == after:
            # There is no direction, so the longer time is the safe one.
            return max(self.cleaning_to_lighter or 0.0, self.cleaning_to_darker or 0.0)
        return self.cleaning_to_lighter if after > before else self.cleaning_to_darker

    def matrix_minutes(self, from_color: str, to_color: str) -> float | None:
        """The matrix cell for this change, if any. A color's own cell beats its group's."""
        for source in (normalize_text(from_color), self.group_of(from_color)):
            for target in (normalize_text(to_color), self.group_of(to_color)):
                if (minutes := self._matrix.get((source, target))) is not None:
                    return minutes
        return None

    def lightness_of(self, color: str) -> float | None:
        """A group is as light as the mean of its colors. None if the name does not say."""
        group, known = self.group_of(color), self._lightness
        if group not in known:
            members = [c for g in self.groups if normalize_text(g.name) == group for c in g.colors]
            levels = [level for c in members or [color] if (level := lightness(c)) is not None]
            known[group] = fmean(levels) if levels else None
        return known[group]

    def unmatched_names(self, colors: Iterable[str]) -> list[str]:
        """The names in the cleaning matrix that are none of `colors` and no group."""
        known = {normalize_text(color) for color in colors}
        known.update(self._group_keys.values())
        names = {
            normalize_text(name): name
            for cell in self.cleaning_matrix
            for name in (cell.from_color, cell.to_color)
        }
        return [name for key, name in names.items() if key not in known]

    @cached_property
    def _group_keys(self) -> dict[str, str]:
        return {
            normalize_text(color): normalize_text(group.name)
            for group in self.groups
            for color in group.colors
        }

    @cached_property
    def _matrix(self) -> dict[tuple[str, str], float]:
        return {
            (normalize_text(cell.from_color), normalize_text(cell.to_color)): cell.minutes
            for cell in self.cleaning_matrix
        }

    @cached_property
    def _lightness(self) -> dict[str, float | None]:
        return {}

    def _cleaning_times(self) -> list[float]:
        own = (self.cleaning_minutes, self.cleaning_to_lighter, self.cleaning_to_darker)
        cells = [cell.minutes for cell in self.cleaning_matrix]
        return cells + [minutes for minutes in own if minutes is not None]

    def _errors(self) -> Iterable[str]:
        rates = [rate for rate in (self.heat_rate, self.cool_rate) if rate is not None]
        if not all(LEAST_RATE <= rate < math.inf for rate in rates):
            yield tr("The heating and cooling rates must be at least 0.001 degrees per minute.")
        if not all(0 <= minutes <= MOST_MINUTES for minutes in self._cleaning_times()):
            yield tr("A cleaning time must be between 0 and 1000000 minutes.")
        if not 0.001 <= self.speed <= 1000:
            yield tr("The speed must be between 0.001 and 1000.")
        if self.min_temperature is not None and not self.reaches(self.min_temperature):
            yield tr("The lowest temperature must not be above the highest.")
        for group in self.groups:
            for color in group.colors:
                if self.group_of(color) != normalize_text(group.name):
                    yield tr("The color “{color}” is in more than one group.").format(color=color)
        seen = set()
        for rule in self.column_changeovers:
            if not (0 <= rule.rising <= MOST_MINUTES and 0 <= rule.falling <= MOST_MINUTES):
                text = tr("The changeover for “{column}” must be between 0 and 1000000 minutes.")
                yield text.format(column=rule.column)
            if normalize_text(rule.column) in seen:
                yield tr("There are two changeovers for “{column}”.").format(column=rule.column)
            seen.add(normalize_text(rule.column))
