"""What lies on the board: each line's work, cut into pieces where the line is closed."""

from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum

import numpy as np

from calsched_gui.gui.plots.board.layout import BoardLayout, Pieces, Spans
from calsched_gui.gui.plots.job_data import JobData, start_temperature
from calsched_gui.gui.plots.view import Floats, pairs
from calsched_gui.model.calendar import Period
from calsched_gui.model.schedule import Schedule


class Work(IntEnum):
    """The stretches of time for each job, in their order."""

    TEMPERING = 0
    OTHER_CHANGEOVER = 1
    WAITING = 2
    RUNNING = 3


class BoardContent:
    """The `sources` of work are positions in the schedule; the others index `periods`."""

    def __init__(self, jobs: JobData, layout: BoardLayout) -> None:
        self._jobs, self._layout = jobs, layout
        parts, timing = jobs.schedule.by_line, jobs.schedule.timing
        assert timing is not None
        self.line_starts = np.cumsum([0, *(len(part.jobs) for part in parts)])
        """The position of each line's first job, and the number of all jobs."""
        self.starts, self.ends = np.array([timing.starts, timing.ends]) + layout.start
        self.middles = np.zeros(len(self.starts))
        """When each job is half done."""
        self.periods: list[Period] = []
        lines = [self._work_of(part, line) for line, part in enumerate(parts) if part.jobs]
        work = Pieces.joined([pieces for pieces, _ in lines])
        self.curve = work, np.concatenate([temperatures for _, temperatures in lines])
        """All work, with the temperature at both ends of each piece."""
        positions, kinds = np.divmod(work.sources, len(Work))
        work = replace(work, sources=positions)
        self.changeovers = work.where(kinds < Work.WAITING)
        self.waiting = work.where(kinds == Work.WAITING)
        self.runs = self._with_instant_jobs(work.where(kinds == Work.RUNNING))
        self.hours = Pieces.joined([layout.place(h, line) for line, h in enumerate(layout.hours)])
        self.downtime = self._periods([part.line.calendar.downtime for part in parts])
        self.overtime = self._periods([part.line.calendar.overtime for part in parts])

    def line_of(self, position: int) -> int:
        return int(np.searchsorted(self.line_starts, position, "right")) - 1

    def _work_of(self, part: Schedule, line: int) -> tuple[Pieces, Floats]:
        assert part.timing is not None
        layout, clock, first = self._layout, part.timing.clock, self.line_starts[line]
        own = slice(first, self.line_starts[line + 1])
        tempering = np.array(part.temperature_times)
        minutes = [tempering, part.changeover_times - tempering, part.timing.idle, part.run_times]
        worked = np.append(0.0, np.column_stack(minutes).cumsum())
        walls = clock.walls(worked, at_start=False) + layout.start
        halves = worked[len(Work) :: len(Work)] - np.array(part.run_times) / 2
        self.middles[own] = clock.walls(halves, at_start=False) + layout.start
        spans = Spans.of(walls[:-1], walls[1:]).within(layout.open_time(clock))
        levels = np.append(
            start_temperature(part, self._jobs.formats), self._jobs.temperatures[own]
        )
        by_edge = np.repeat(levels, len(Work))[len(Work) - 1 :]
        at = clock.worked(pairs(spans.starts, spans.ends) - layout.start)
        edge = spans.sources[:, None]
        share = (at - worked[edge]) / np.maximum(worked[edge + 1] - worked[edge], 1e-9)
        temperatures = by_edge[edge] + (by_edge[edge + 1] - by_edge[edge]) * share.clip(0, 1)
        spans = replace(spans, sources=spans.sources + len(Work) * first)
        return layout.place(spans, line), temperatures

    def _with_instant_jobs(self, runs: Pieces) -> Pieces:
        """Adds a piece of no width for each job without a duration, and sorts all by position."""
        parts, missing = [runs], np.setdiff1d(np.arange(len(self.starts)), runs.sources)
        lines = np.searchsorted(self.line_starts, missing, "right") - 1
        for line in np.unique(lines).tolist():
            at = missing[lines == line]
            parts.append(self._layout.place(Spans(self.starts[at], self.starts[at], at), line))
        runs = Pieces.joined(parts)
        return runs.where(np.argsort(runs.sources, kind="stable"))

    def _periods(self, by_line: Sequence[Sequence[Period]]) -> Pieces:
        layout, parts = self._layout, []
        for line, periods in enumerate(by_line):
            ends = [(layout.clock.wall(p.start), layout.clock.wall(p.end)) for p in periods]
            starts, stops = np.array(ends).reshape(-1, 2).T
            spans = Spans(starts, stops, len(self.periods) + np.arange(len(periods)))
            parts.append(layout.place(spans.within(layout.hours[line]), line))
            self.periods += periods
        return Pieces.joined(parts)
