"""The figures of many sequences of one line at once, and the places where a job can go."""

from typing import NamedTuple

import numpy as np

from calsched_gui.model.timing import DECIMALS
from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.instance import Instance

_LEAST_PIN_DELAY = 10 ** (1 - DECIMALS)


class Scores(NamedTuple):
    """An entry for each sequence. Only `finish` includes the frozen head."""

    missed_pins: Floats
    pin_delay: Floats
    late: Floats
    finish: Floats
    cost: Floats
    changes: Floats


class Sequencer:
    """Prices sequences of the free jobs on one line, exactly as `Schedule` does."""

    def __init__(self, instance: Instance, number: int) -> None:
        self._instance = instance
        self.line = line = instance.lines[number]
        self._has_pins = bool(np.isfinite(instance.wall_pins).any())
        self._has_dates = bool(np.isfinite(instance.wall_deadlines).any())
        self.needs_times = self._has_pins or self._has_dates or instance.finish_counts
        self.openings = line.wall(line.earliest, at_start=True)
        """No job ends before the line is open for it, even if it takes no time."""
        self.head_end = line.head.finish_minutes

    def scores(self, sequences: Ints) -> Scores:
        """Of each row."""
        costs, changes = self._steps(sequences)
        missed = delay = late = finish = np.zeros(len(sequences))
        if self._instance.finish_counts:
            finish = finish + self.head_end
        if self.needs_times and sequences.size:
            starts, _ = self._starts(sequences, costs)
            ends = self.ends(sequences, starts, self.head_end)
            if self._has_pins:
                delays = self.pin_delays(sequences, starts, ends)
                missed, delay = np.sign(delays).sum(axis=1), delays.sum(axis=1)
            if self._has_dates:
                late = self.late(sequences, ends).sum(axis=1)
            if self._instance.finish_counts:
                finish = ends[:, -1]
        return Scores(missed, delay, late, finish, costs.sum(axis=1), changes.sum(axis=1))

    def overdue(self, sequence: Ints) -> Floats:
        """For each job, its weighted lateness and the delay of its pin."""
        row = sequence[None]
        starts, _ = self._starts(row, self._steps(row)[0])
        ends = self.ends(row, starts, self.head_end)
        return (self.late(row, ends) + self.pin_delays(row, starts, ends)).ravel()

    def ends_of(self, sequences: Ints) -> Floats:
        """In wall minutes, for each job of each row."""
        starts, _ = self._starts(sequences, self._steps(sequences)[0])
        return self.ends(sequences, starts, self.head_end)

    def ends(self, jobs: Ints, starts: Floats, earlier_ends: Floats | float) -> Floats:
        """Wall minutes, from the worked minutes at which the jobs of each row start."""
        ends = self.line.wall(starts + self.line.durations[jobs])
        ends = np.maximum(np.maximum(ends, self.openings[jobs]), earlier_ends)
        return np.maximum.accumulate(ends, axis=1)

    def pin_delays(self, jobs: Ints, starts: Floats, ends: Floats) -> Floats:
        walls = np.minimum(self.line.wall(starts, at_start=True), ends)
        delays = walls - self._instance.wall_pins[jobs]
        return np.where(delays > _LEAST_PIN_DELAY, delays, 0.0).round(DECIMALS)

    def late(self, jobs: Ints, ends: Floats) -> Floats:
        """Weighted."""
        late = np.maximum(ends - self._instance.wall_deadlines[jobs], 0.0).round(DECIMALS)
        weighted: Floats = late * self._instance.weights[jobs]
        return weighted

    def insertions(
        self, sequence: Ints, run: Ints, spare_changes: float, most_gaps: int
    ) -> tuple[Ints, Scores]:
        """The gaps of `sequence` that are worth trying for `run`, with the scores that result.

        Gap n is ahead of the job at place n. Where times matter and there are more than
        `most_gaps`, an estimate picks that many.
        """
        changeovers = self.line.changeovers
        before = np.append(changeovers.start, sequence)
        after = np.append(sequence, changeovers.start + 1)
        firsts, lasts = np.full(len(before), run[0]), np.full(len(before), run[-1])
        direct, into = changeovers.cost(before, after), changeovers.cost(before, firsts)
        added = into + changeovers.cost(lasts, after) - direct
        added += changeovers.cost(run[:-1], run[1:]).sum()
        changed = changeovers.changes_color(before, after)
        changes = 1.0 * changeovers.changes_color(before, firsts) - changed
        changes += changeovers.changes_color(lasts, after)
        changes += changed.sum() + changeovers.changes_color(run[:-1], run[1:]).sum()

        gaps = np.arange(len(before))
        if not self.needs_times:
            zeros = np.zeros(len(gaps))
            return gaps, Scores(zeros, zeros, zeros, zeros, direct.sum() + added, changes)
        if len(gaps) > most_gaps:
            harm = self._harm(sequence, run, direct[:-1], into, added)
            keys = (changes, added, *harm[::-1], np.maximum(changes, spare_changes))
            gaps = np.lexsort([key.round(DECIMALS) for key in keys])[:most_gaps]
        return gaps, self.scores(_inserted(sequence, run, gaps))

    def _steps(self, sequences: Ints) -> tuple[Floats, Floats]:
        changeovers = self.line.changeovers
        before = np.insert(sequences, 0, changeovers.start, axis=1)[:, :-1]
        changes = changeovers.changes_color(before, sequences)
        return changeovers.cost(before, sequences), changes.astype(float)

    def _starts(self, sequences: Ints, costs: Floats) -> tuple[Floats, Floats]:
        """In worked minutes, and how long the line has waited by then."""
        line = self.line
        durations = line.durations[sequences]
        ready = (durations + self._instance.is_timed * costs).cumsum(axis=-1) - durations
        ready += line.begin
        waited = np.maximum.accumulate(np.maximum(line.earliest[sequences] - ready, 0.0), axis=-1)
        return ready + waited, waited

    def _harm(
        self, sequence: Ints, run: Ints, costs: Floats, into: Floats, added: Floats
    ) -> list[Floats]:
        """Estimates for each gap, in worked minutes: pins, lateness, and the finish."""
        instance, line = self._instance, self.line
        starts, waited = self._starts(sequence, costs)
        ends = starts + line.durations[sequence]
        ready = np.append(line.begin, ends) + instance.is_timed * into
        own_start = np.maximum(ready, line.earliest[run].max())
        duration = line.durations[run].sum()
        # The jobs behind a gap are pushed back by this, less the waiting up to each of them.
        push = own_start - ready + duration + instance.is_timed * added + np.append(0.0, waited)

        def overrun(times: Floats, limits: Floats) -> Floats:
            slack = np.where(times <= limits + 1e-6, limits - times + waited, np.inf)
            least = np.minimum.accumulate(np.append(slack, np.inf)[::-1])[::-1]
            excess: Floats = np.maximum(push - least, 0.0)
            return excess

        pins, deadlines = line.worked(instance.wall_pins), line.worked(instance.wall_deadlines)
        missed = overrun(starts, pins[sequence]) + np.maximum(own_start - pins[run].min(), 0.0)
        late_weights = np.append(instance.weights[sequence] * (ends > deadlines[sequence]), 0.0)
        late = np.maximum(own_start + duration - deadlines[run].min(), 0.0)
        late *= instance.weights[run].sum()
        late += overrun(ends, np.where(instance.weights > 0, deadlines, np.inf)[sequence])
        late += late_weights[::-1].cumsum()[::-1] * (push - np.append(0.0, waited))
        return [missed, late, np.maximum(push - waited.max(initial=0.0), 0.0)]


def _inserted(sequence: Ints, run: Ints, gaps: Ints) -> Ints:
    """A row for each gap."""
    places = np.arange(len(sequence) + len(run))
    beyond = places - gaps[:, None]
    picks = np.where(beyond < len(run), len(sequence) + beyond, places - len(run))
    rows: Ints = np.append(sequence, run)[np.where(beyond < 0, places, picks)]
    return rows
