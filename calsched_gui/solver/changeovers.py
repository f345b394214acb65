"""The one changeover function of the solvers: from job to job, for whole arrays at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from calsched_gui.model.job import Job, normalize_text, thousandths
from calsched_gui.model.machine import ColumnChangeover, ColumnValue, Machine
from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.arrays import Bools, Floats, Ints

NO_GROUP = -1
_MOST_TABULATED_NODES = 1000


@dataclass(frozen=True)
class ColumnCosts:
    """`ColumnChangeover` for all nodes. A node whose text is `NO_GROUP` has no known value."""

    texts: Ints
    numbers: Floats
    rising: float
    falling: float

    def minutes(self, sources: Ints, targets: Ints) -> Floats:
        before, after = self.texts[sources], self.texts[targets]
        step = self.numbers[targets] - self.numbers[sources]
        by_number = (step > 0) * self.rising + (step < 0) * self.falling
        minutes = np.where(before == after, by_number, max(self.rising, self.falling))
        known: Floats = minutes * (np.minimum(before, after) != NO_GROUP)
        return known


@dataclass(frozen=True)
class Changeovers:
    """Nodes are the jobs, then a start node for the line's state, then an end node.

    A node without a temperature (NaN) or a color (`NO_GROUP`) is free to enter and leave.
    """

    temperatures: Floats
    groups: Ints
    kinds: Ints
    """Colors of one kind share a row and a column of `cleaning`."""
    cleaning: Floats
    """Minutes from kind to kind, due only where the group changes."""
    heating: float
    """The cost of one degree up."""
    cooling: float
    columns: tuple[ColumnCosts, ...] = ()

    @property
    def highest_cost(self) -> float:
        """No changeover costs more."""
        known = self.temperatures[~np.isnan(self.temperatures)]
        spread = np.ptp(known) if len(known) else 0.0
        others = sum(max(column.rising, column.falling) for column in self.columns)
        return float(spread * max(self.heating, self.cooling) + self.cleaning.max() + others)

    @property
    def start(self) -> int:
        return len(self.groups) - 2

    def cost(self, sources: Ints, targets: Ints) -> Floats:
        if self._costs is None:
            return self._computed_cost(sources, targets)
        return self._costs.take(sources * len(self.groups) + targets)

    def cost_from_all(self, targets: Ints) -> Floats:
        """A row for each of `targets`, with a column for every node."""
        if self._costs_by_target is None:
            return self._computed_cost(np.arange(len(self.groups)), targets[:, None])
        return self._costs_by_target.take(targets, axis=0)

    def tempering(self, sources: Ints, targets: Ints) -> Floats:
        step = self.temperatures[targets] - self.temperatures[sources]
        cost: Floats = np.fmax(np.maximum(step * self.heating, step * -self.cooling), 0.0)
        return cost

    def cleaning_minutes(self, sources: Ints, targets: Ints) -> Floats:
        minutes: Floats = self.cleaning[self.kinds[sources], self.kinds[targets]]
        return minutes * self.changes_color(sources, targets)

    def changes_color(self, sources: Ints, targets: Ints) -> Bools:
        before, after = self.groups[sources], self.groups[targets]
        changes: Bools = (before != after) & (np.minimum(before, after) != NO_GROUP)
        return changes

    def among(self, jobs: Ints) -> Self:
        """The same changeovers for some of the jobs, numbered anew."""
        nodes = np.append(jobs, [self.start, self.start + 1])
        return replace(
            self,
            temperatures=self.temperatures[nodes],
            groups=self.groups[nodes],
            kinds=self.kinds[nodes],
            columns=tuple(
                replace(each, texts=each.texts[nodes], numbers=each.numbers[nodes])
                for each in self.columns
            ),
        )

    def _computed_cost(self, sources: Ints, targets: Ints) -> Floats:
        cost = self.tempering(sources, targets) + self.cleaning_minutes(sources, targets)
        return sum((column.minutes(sources, targets) for column in self.columns), cost)

    @cached_property
    def _costs(self) -> Floats | None:
        nodes = np.arange(len(self.groups))
        if len(nodes) > _MOST_TABULATED_NODES:
            return None
        return self._computed_cost(nodes[:, None], nodes)

    @cached_property
    def _costs_by_target(self) -> Floats | None:
        return None if self._costs is None else self._costs.T.copy()


def changeovers_of(jobs: Sequence[Job], head: Schedule, check: Callable[[], object]) -> Changeovers:
    """For `jobs` that follow `head` on its line."""
    line, machine = head.line, head.line.machine
    last = head.jobs[-1] if head.jobs else None
    temperature = last.temperature if last else line.state.temperature
    start_color = last.color if last else line.state.color or None
    start_values = line.values_of(last) if last else line.start_values
    values = [*map(line.values_of, jobs), start_values, None] if line.column_rules else []
    temperatures = [*(job.temperature for job in jobs), temperature, None]
    colors = [*(job.color for job in jobs), start_color, None]
    distinct = [color for color in dict.fromkeys(colors) if color is not None]
    groups = _numbered({color: machine.group_of(color) for color in distinct})
    kinds = _numbered(_kind_names(distinct, machine))
    return Changeovers(
        np.array([np.nan if t is None else thousandths(t) / 1000 for t in temperatures]),
        np.array([NO_GROUP if color is None else groups[color] for color in colors]),
        np.array([0 if color is None else kinds[color] for color in colors]),
        _cleaning_table(kinds, machine, check),
        heating=machine.temperature_minutes(1) if machine.is_timed else 1.0,
        cooling=machine.temperature_minutes(-1) if machine.is_timed else 1.0,
        columns=tuple(
            _column_costs(rule, [row[at] if row else None for row in values])
            for at, (_, rule) in enumerate(line.column_rules)
        ),
    )


def _column_costs(rule: ColumnChangeover, values: list[ColumnValue | None]) -> ColumnCosts:
    numbers = {text: at for at, text in enumerate(dict.fromkeys(v.text for v in values if v))}
    return ColumnCosts(
        np.array([numbers[value.text] if value else NO_GROUP for value in values]),
        np.array([value.number if value else 0.0 for value in values]),
        rule.rising,
        rule.falling,
    )


def _kind_names(colors: list[str], machine: Machine) -> dict[str, object]:
    """Groups that only have the flat cleaning time are one kind, which keeps the table small."""
    names = {cell.from_color for cell in machine.cleaning_matrix}
    names.update(cell.to_color for cell in machine.cleaning_matrix)
    named = {normalize_text(name) for name in names}
    mentioned = named | {machine.group_of(name) for name in names}
    kinds: dict[str, object] = {}
    for color in colors:
        key, group = normalize_text(color), machine.group_of(color)
        has_lightness = machine.cleans_by_lightness and machine.lightness_of(color) is not None
        is_special = group in mentioned or has_lightness
        kinds[color] = (group, key if key in named else None) if is_special else None
    return kinds


def _numbered(values: dict[str, object]) -> dict[str, int]:
    numbers = {value: number for number, value in enumerate(dict.fromkeys(values.values()))}
    return {color: numbers[value] for color, value in values.items()}


def _cleaning_table(kinds: dict[str, int], machine: Machine, check: Callable[[], object]) -> Floats:
    samples = list({kind: color for color, kind in kinds.items()}.values()) or [""]
    table = np.empty((len(samples), len(samples)))
    for kind, source in enumerate(samples):
        check()
        table[kind] = [machine.cleaning_between(source, target) for target in samples]
    # Only the flat kind spans several groups, and between those the flat time holds.
    np.fill_diagonal(table, machine.cleaning_minutes or 0.0)
    return table
