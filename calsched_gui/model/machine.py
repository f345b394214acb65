"""The calender: where it stands, and how long it takes to change over."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from calsched_gui.model.errors import InputError
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import tr

MOST_DEGREES = 1_000_000
"""Far beyond any process, and small enough for sums of thousandths to stay exact."""
LEAST_RATE = 0.001
MOST_MINUTES = 1_000_000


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


@dataclass(frozen=True)
class Machine:
    """Everything is optional. Temperatures are in °C, rates in °C per minute."""

    start_temperature: float | None = None
    start_color: str | None = None
    heat_rate: float | None = None
    cool_rate: float | None = None
    cleaning_minutes: float | None = None
    cleaning_matrix: tuple[Cleaning, ...] = ()
    groups: tuple[ColorGroup, ...] = ()

    def __post_init__(self) -> None:
        if causes := list(self._objections()):
            raise InputError("\n".join(causes))

    @property
    def is_timed(self) -> bool:
        """Whether changeovers have a duration. The aim is then minutes instead of degrees."""
        return self.heat_rate is not None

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
        """Minutes from the matrix; where its cell is blank, the flat cleaning time."""
        if self.group_of(from_color) == self.group_of(to_color):
            return 0.0
        minutes = self.matrix_minutes(from_color, to_color)
        return (self.cleaning_minutes or 0.0) if minutes is None else minutes

    def matrix_minutes(self, from_color: str, to_color: str) -> float | None:
        """The matrix cell for this change, if any. A color's own cell beats its group's."""
        for source in (normalize_text(from_color), self.group_of(from_color)):
            for target in (normalize_text(to_color), self.group_of(to_color)):
                if (minutes := self._matrix.get((source, target))) is not None:
                    return minutes
        return None

    def unmatched_names(self, colors: Iterable[str]) -> list[str]:
        """The names in the cleaning matrix that are none of `colors` and no group."""
        known = {normalize_text(color) for color in (*colors, self.start_color or "")}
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

    def _objections(self) -> Iterable[str]:
        if not abs(self.start_temperature or 0) <= MOST_DEGREES:
            yield tr("The start temperature must be a number between -1000000 and 1000000.")
        rates = [rate for rate in (self.heat_rate, self.cool_rate) if rate is not None]
        if not all(LEAST_RATE <= rate < math.inf for rate in rates):
            yield tr("The heat rate and the cool rate must be at least 0.001 degrees per minute.")
        cleaning_times = [cell.minutes for cell in self.cleaning_matrix]
        if self.cleaning_minutes is not None:
            cleaning_times.append(self.cleaning_minutes)
        if not all(0 <= minutes <= MOST_MINUTES for minutes in cleaning_times):
            yield tr("A cleaning time must be between 0 and 1000000 minutes.")
        if len(rates) < 2 and (rates or cleaning_times):
            yield tr("Changeover times need both the heat rate and the cool rate.")
        for group in self.groups:
            for color in group.colors:
                if self.group_of(color) != normalize_text(group.name):
                    yield tr("The color “{color}” is in more than one group.").format(color=color)
