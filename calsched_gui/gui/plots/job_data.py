"""A schedule as arrays, with one entry per job, and the words that describe its parts."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np
from PySide6.QtGui import QColor

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.shapes import Colors, one_line
from calsched_gui.gui.plots.view import Flags, Floats, Indices
from calsched_gui.model.colors import display_colors
from calsched_gui.model.job import Mark, normalize_text
from calsched_gui.model.language import counted, tr
from calsched_gui.model.schedule import Schedule

_MOST_NAMES = 5


def temperatures_of(schedule: Schedule, formats: Formats) -> Floats:
    """In the planner's unit, so that the axes' round numbers are round in it."""
    celsius = np.array([job.temperature for job in schedule.jobs], dtype=float)
    shown: Floats = celsius * formats.unit.degrees_per_celsius + formats.unit.from_celsius(0)
    return shown


def start_temperature(schedule: Schedule, formats: Formats) -> float:
    """That of the first job, if the line has none of its own."""
    start = schedule.line.state.temperature
    return formats.unit.from_celsius(schedule.jobs[0].temperature if start is None else start)


class JobData:
    def __init__(self, schedule: Schedule, formats: Formats, codes: Mapping[str, str]) -> None:
        self.schedule, self.formats = schedule, formats
        jobs, frozen = schedule.jobs, Mark.FROZEN
        self.keys: Indices = np.array([job.key for job in jobs], dtype=np.intp)
        self.temperatures = temperatures_of(schedule, formats)
        self.frozen: Flags = np.array([job.mark is frozen for job in jobs])

        colors = [job.color for job in jobs]
        start_color = schedule.lines[0].state.color or colors[0]
        self.color_names = names = list(dict.fromkeys([*colors, start_color]))
        number_of = {name: number for number, name in enumerate(names)}
        if not all(name in codes for name in names):
            codes = display_colors(names) | dict(codes)
        self.fills: Colors = np.array([QColor(codes[name]) for name in names], dtype=object)
        self.color_of: Indices = np.array([number_of[color] for color in colors], dtype=np.intp)
        self.start_color = number_of[start_color]

        # A group goes by the number of its first color.
        self._machine = machine = schedule.lines[0].machine
        firsts: dict[str, int] = {}
        self.group_of_color: Indices = np.array(
            [firsts.setdefault(machine.group_of(name), number_of[name]) for name in names]
        )
        self.block_starts: Indices = np.array([block.start for block in schedule.blocks])
        self.block_ends: Indices = np.append(self.block_starts[1:], len(jobs)) - 1
        self.block_groups: Indices = self.group_of_color[self.color_of[self.block_starts]]

    @cached_property
    def point_starts(self) -> Indices:
        """Where each run of jobs begins that are drawn as one dot."""
        columns = (self.color_of, self.temperatures, self.frozen)
        differs = np.logical_or.reduce([column[1:] != column[:-1] for column in columns])
        return np.flatnonzero(np.append(True, differs))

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
        return self.schedule.blocks[block]

    def name_at(self, position: int) -> str:
        return one_line(self.schedule.jobs[position].name) or f"#{position + 1}"

    def group_name(self, color: int) -> str:
        name, machine = self.color_names[color], self._machine
        key = machine.group_of(name)
        return one_line(
            next((g.name for g in machine.groups if normalize_text(g.name) == key), name)
        )

    def summary(self) -> str:
        return tr("Jobs: {jobs}. Blocks: {blocks}.").format(
            jobs=self.formats.number(len(self.keys)),
            blocks=self.formats.number(len(self.block_starts)),
        )

    def describe_jobs(self, positions: Sequence[int]) -> list[str]:
        """The first of jobs that share a point, the step that leads to it, and the others."""
        first, formats = positions[0], self.formats
        job = self.schedule.jobs[first]
        part, at = self._on_its_line(first)
        lines = [
            self.name_at(first),
            f"{formats.temperature(job.temperature)} · {one_line(job.color)}",
            tr("Position {position}, in block {block} of {blocks}").format(
                position=formats.number(at + 1),
                block=formats.number(part.block_numbers[at]),
                blocks=formats.number(part.block_numbers[-1]),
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
        """The changeover before a job, each part with the time that it takes."""
        part, at = self._on_its_line(position)
        steps = []
        if step := part.temperature_steps[at]:
            text = tr("Heat by {degrees}") if step > 0 else tr("Cool by {degrees}")
            degrees = self.formats.temperature_change(abs(step))
            steps.append((text.format(degrees=degrees), part.temperature_times[at]))
        if part.changes_color[at]:
            before = part.jobs[at - 1].color if at else part.line.state.color or ""
            text = tr("Color change: {before} → {after}")
            text = text.format(before=one_line(before), after=one_line(part.jobs[at].color))
            steps.append((text, part.cleaning_times[at]))
        for (_, rule), minutes in zip(part.line.column_rules, part.column_times[at], strict=True):
            if minutes:
                steps.append(
                    (tr("Change of {column}").format(column=one_line(rule.column)), minutes)
                )
        return [
            f"{text} ({self.formats.duration(minutes)})" if minutes else text
            for text, minutes in steps or [(tr("No changeover"), 0)]
        ]

    def describe_way_to(self, position: int) -> list[str]:
        job = self.name_at(position)
        if not self._on_its_line(position)[1]:
            return [tr("Start with job {job}").format(job=job), *self.describe_step(position)]
        title = tr("From job {before} to job {job}")
        return [
            title.format(before=self.name_at(position - 1), job=job),
            *self.describe_step(position),
        ]

    def describe_block(self, block: int) -> list[str]:
        positions, formats, jobs = self.block(block), self.formats, self.schedule.jobs
        first, last = (formats.temperature(jobs[positions[end]].temperature) for end in (0, -1))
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
        return [tr("The line at the start"), " · ".join(state)]

    def _on_its_line(self, position: int) -> tuple[Schedule, int]:
        line = self.schedule.jobs[position].line
        part = next(part for part in self.schedule.by_line if part.line.name == line)
        return part, self.schedule.places[position] - 1
