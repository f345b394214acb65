"""The question that every exact method answers, in whole numbers and without any jobs."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import ne, sub

Order = tuple[int, ...]
"""Each point's index once, in run order."""


@dataclass(frozen=True)
class PointProblem:
    """Points by rising temperature, to be put in order. There is at least one."""

    levels: tuple[int, ...]
    """Temperatures above the coolest point, in the largest unit that keeps them whole."""
    colors: tuple[int, ...]
    """Numbered from 0."""
    start_level: int | None = None
    start_color: int | None = None
    up: int = 1
    """The cost of heating by one level."""
    down: int = 1

    @property
    def size(self) -> int:
        return len(self.levels)

    @cached_property
    def color_count(self) -> int:
        return max(self.colors) + 1

    @property
    def least_changes(self) -> int:
        return self.color_count - 1

    @property
    def has_start(self) -> bool:
        return self.start_level is not None or self.start_color is not None

    @property
    def courses(self) -> tuple[bool, ...]:
        """What is worth trying: True to finish warmer than the start, False to finish cooler."""
        return (True, False) if self.has_start else (self.up <= self.down,)

    @cached_property
    def links(self) -> tuple[tuple[int, int], ...]:
        """Each point with the next warmer one of its color. A block is a chain of links."""
        latest: dict[int, int] = {}
        links = []
        for point, color in enumerate(self.colors):
            if color in latest:
                links.append((latest[color], point))
            latest[color] = point
        return tuple(links)

    def step(self, before: int | None, after: int) -> int:
        """The cost of going from one level to another; nothing from nowhere."""
        if before is None:
            return 0
        return self.up * (after - before) if after >= before else self.down * (before - after)

    def start_cost(self, point: int) -> int:
        return self.step(self.start_level, self.levels[point])

    def start_changes(self, point: int) -> int:
        return int(self.start_color not in (None, self.colors[point]))

    def travel(self, order: Sequence[int]) -> int:
        """The temperature change, in levels."""
        levels = [self.levels[point] for point in order]
        first = 0 if self.start_level is None else abs(levels[0] - self.start_level)
        return first + sum(map(abs, map(sub, levels, levels[1:])))

    def cost(self, order: Sequence[int]) -> int:
        travel = self.travel(order)
        first = self.levels[order[0]] if self.start_level is None else self.start_level
        heating = (travel + self.levels[order[-1]] - first) // 2
        return self.up * heating + self.down * (travel - heating)

    def changes(self, order: Sequence[int]) -> int:
        colors = [self.colors[point] for point in order]
        return self.start_changes(order[0]) + int(sum(map(ne, colors, colors[1:])))

    def cools(self, order: Sequence[int]) -> bool:
        return self.levels[order[-1]] < self.levels[order[0]]
