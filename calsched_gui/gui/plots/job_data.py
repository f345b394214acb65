"""A schedule as arrays, with one entry per job, and the words that describe its parts."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from PySide6.QtGui import QColor

from calsched_gui.gui.plots.drawing import LegendEntry
from calsched_gui.gui.plots.frame import Flags, Floats, Indices
from calsched_gui.gui.plots.marks import Shape
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.surface import one_line
from calsched_gui.model.colors import display_colors
from calsched_gui.model.job import Mark, normalize_text
from calsched_gui.model.language import counted, tr
from calsched_gui.model.schedule import Schedule

_MOST_LEGEND_COLORS = 6
_MOST_NAMES = 5


def temperatures_of(schedule: Schedule) -> Floats:
    return np.array([job.temperature for job in schedule.jobs], dtype=float)


def change_so_far(temperatures: Floats, schedule: Schedule) -> Floats:
    start = schedule.line.state.temperature
    steps = np.diff(temperatures, prepend=temperatures[0] if start is None else start)
    return np.cumsum(np.abs(steps))


class JobData:
    def __init__(self, picture: Picture) -> None:
        self.schedule = schedule = picture.schedule
        self.formats = picture.formats
        jobs, machine = schedule.jobs, schedule.line.machine
        self.keys: Indices = np.array([job.key for job in jobs], dtype=np.intp)
        self.temperatures = temperatures_of(schedule)
        frozen = Mark.FROZEN
        self.frozen: Flags = np.array([job.mark is frozen for job in jobs])

        colors = [job.color for job in jobs]
        names = list(dict.fromkeys([*colors, schedule.line.state.color or colors[0]]))
        number_of = {name: number for number, name in enumerate(names)}
        codes = picture.colors or {}
        if not all(name in codes for name in names):
            codes = display_colors(names) | dict(codes)
        self.color_names = names
        self.fills = [QColor(codes[name]) for name in names]
        self.color_of: Indices = np.array([number_of[color] for color in colors], dtype=np.intp)
        self.start_color = number_of[schedule.line.state.color or colors[0]]

        # A group goes by the number of its first color.
        firsts: dict[str, int] = {}
        self.group_of_color: Indices = np.array(
            [firsts.setdefault(machine.group_of(name), number_of[name]) for name in names]
        )
        self.group_of: Indices = self.group_of_color[self.color_of]
        self.block_starts = _starts(self.group_of)
        self.block_ends: Indices = np.append(self.block_starts[1:], len(jobs)) - 1
        self.block_groups: Indices = self.group_of[self.block_starts]

    @cached_property
    def point_starts(self) -> Indices:
        """Where each run of jobs begins that are drawn as one dot."""
        return _starts(self.color_of, self.temperatures, self.frozen)

    @cached_property
    def point_sizes(self) -> Indices:
        return np.diff(self.point_starts, append=len(self.keys))

    def point_at(self, position: int) -> int:
        return int(np.searchsorted(self.point_starts, position, "right")) - 1

    def block_at(self, position: int) -> int:
        return int(np.searchsorted(self.block_starts, position, "right")) - 1

    def point(self, point: int) -> range:
        start = int(self.point_starts[point])
        return range(start, start + int(self.point_sizes[point]))

    def block(self, block: int) -> range:
        return range(int(self.block_starts[block]), int(self.block_ends[block]) + 1)

    def group_name(self, color: int) -> str:
        name, machine = self.color_names[color], self.schedule.line.machine
        key = machine.group_of(name)
        return one_line(
            next((g.name for g in machine.groups if normalize_text(g.name) == key), name)
        )

    def legend(self) -> list[LegendEntry]:
        """The colors, if they are few."""
        spellings = {
            normalize_text(name): at for at, name in reversed(list(enumerate(self.color_names)))
        }
        if len(spellings) > _MOST_LEGEND_COLORS:
            return []
        return [
            LegendEntry(one_line(self.color_names[at], 20), Shape.DOT, self.fills[at])
            for _, at in sorted(spellings.items())
        ]

    def summary(self) -> str:
        return tr("Jobs: {jobs}. Blocks: {blocks}.").format(
            jobs=self.formats.number(len(self.keys)),
            blocks=self.formats.number(len(self.block_starts)),
        )

    def describe_jobs(self, positions: Sequence[int]) -> list[str]:
        """The first of jobs that share a point, the step that leads to it, and the others."""
        first, formats = positions[0], self.formats
        job = self.schedule.jobs[first]
        lines = [
            self.name_at(first),
            f"{formats.temperature(job.temperature)} · {one_line(job.color)}",
            tr("Position {position}, in block {block} of {blocks}").format(
                position=formats.number(first + 1),
                block=formats.number(self.block_at(first) + 1),
                blocks=formats.number(len(self.block_starts)),
            ),
            *self.describe_step(first),
        ]
        if self.frozen[first]:
            lines.append(tr("Frozen"))
        if others := positions[1:]:
            names = [one_line(self.name_at(at), 20) for at in others[:_MOST_NAMES]]
            lines.append(
                counted(
                    len(others),
                    tr("Then 1 more job like it: {names}"),
                    tr("Then {count} more jobs like it: {names}"),
                    names=", ".join(names + ["…"] * (len(others) > _MOST_NAMES)),
                )
            )
        return lines

    def describe_step(self, position: int) -> list[str]:
        schedule, lines = self.schedule, []
        step = schedule.temperature_steps[position]
        if step:
            sentence = tr("Heat by {degrees}") if step > 0 else tr("Cool by {degrees}")
            lines.append(sentence.format(degrees=self.formats.temperature_change(abs(step))))
        if schedule.changes_color[position]:
            before = self.color_of[position - 1] if position else self.start_color
            lines.append(
                tr("Color change: {before} → {after}").format(
                    before=one_line(self.color_names[before]),
                    after=one_line(schedule.jobs[position].color),
                )
            )
        return lines or [tr("No changeover")]

    def describe_block(self, block: int) -> list[str]:
        positions, formats = self.block(block), self.formats
        first, last = (formats.temperature(self.temperatures[positions[end]]) for end in (0, -1))
        return [
            tr("Block {block}: {color}").format(
                block=formats.number(block + 1), color=self.group_name(self.block_groups[block])
            ),
            counted(len(positions), tr("1 job"), tr("{count} jobs")),
            first if first == last else f"{first} → {last}",
        ]

    def describe_start(self) -> list[str]:
        start = self.schedule.line.state
        state = [one_line(start.color)] if start.color else []
        if start.temperature is not None:
            state.insert(0, self.formats.temperature(start.temperature))
        return [tr("Machine at the start"), " · ".join(state)]

    def name_at(self, position: int) -> str:
        return one_line(self.schedule.jobs[position].name) or f"#{position + 1}"


def _starts(*columns: Indices | Floats | Flags) -> Indices:
    """The positions at which any of the columns differs from the entry before."""
    differs = np.logical_or.reduce([column[1:] != column[:-1] for column in columns])
    return np.flatnonzero(np.append(True, differs))
