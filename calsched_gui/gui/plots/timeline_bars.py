"""A timed schedule as bars on the wall clock, cut where the line is closed."""

from enum import IntEnum

import numpy as np

from calsched_gui.gui.plots.frame import Floats, Indices
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.model.timing import Timing


class Work(IntEnum):
    """The three stretches of work for each job, in their order."""

    TEMPERING = 0
    CLEANING = 1
    RUNNING = 2


class TimelineBars:
    """One entry per bar, from left to right. All times are wall minutes."""

    def __init__(self, jobs: JobData, timing: Timing) -> None:
        schedule = jobs.schedule
        durations = [job.duration_minutes or 0.0 for job in schedule.jobs]
        minutes = np.array([schedule.temperature_times, schedule.cleaning_times, durations]).T
        self.minutes: Floats = minutes
        """For each job and kind of work."""
        edges = np.append(0.0, np.cumsum(minutes)).round(6)
        spans = np.array(timing.clock.open_spans(float(edges[-1])))
        opens, closes = spans[:, 0], spans[:, 1]
        worked_by_open = np.append(0.0, np.cumsum(closes - opens)[:-1]).round(6)
        cuts = np.union1d(edges, worked_by_open[worked_by_open < edges[-1]])
        stretch = np.searchsorted(edges, cuts[:-1], "right") - 1
        span = np.searchsorted(worked_by_open, cuts[:-1], "right") - 1

        self.positions: Indices = stretch // len(Work)
        self.kinds: Indices = stretch % len(Work)
        self.starts: Floats = opens[span] + cuts[:-1] - worked_by_open[span]
        self.ends: Floats = self.starts + np.diff(cuts)
        self.closed_from: Floats = np.append(0.0, closes[:-1])[opens > 0]
        self.closed_until: Floats = opens[opens > 0]

        start = schedule.line.state.temperature
        levels = np.append(jobs.temperatures[0] if start is None else start, jobs.temperatures)
        by_edge = np.repeat(levels, len(Work))[len(Work) - 1 :]
        self.temperature_line = self._line(cuts, stretch, edges, by_edge)

    def _line(
        self, cuts: Floats, stretch: Indices, edges: Floats, by_edge: Floats
    ) -> tuple[Floats, Floats]:
        """The temperature at both ends of each bar; it ramps within a tempering stretch."""
        before, after = by_edge[stretch], by_edge[stretch + 1]
        slope = (after - before) / (edges[stretch + 1] - edges[stretch])
        ends = [before + slope * (at - edges[stretch]) for at in (cuts[:-1], cuts[1:])]
        return np.column_stack([self.starts, self.ends]).ravel(), np.column_stack(ends).ravel()
