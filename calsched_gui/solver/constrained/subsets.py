"""The proven best schedules of a short list, by dynamic programming over the sets of jobs done.

A label is a partial schedule. The lines are filled one after the other, a job at a time.
"""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.arrays import Bools, Floats
from calsched_gui.solver.constrained.partial_schedules import AIMS, Labels, Measure, undominated
from calsched_gui.solver.constrained.remainder import Remainder
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rails.lateness import MARGIN
from calsched_gui.solver.run_control import OutOfTimeError, RunControl
from calsched_gui.solver.sequencing import Sequencer

_LABELS_AT_ONCE = 4000
_MOST_LABELS = 600_000
"""In one layer. They take about 250 MB while they are extended."""
_LABELS_FOR_A_TRY = 40_000
_MOST_JOBS_FOR_ALL_LABELS = 12
_SECONDS_FOR_SHORT_LISTS = 60.0
MOST_JOBS_WITHOUT_PRUNING = 8
"""Beyond it, a good schedule to compare with saves more time than it takes to find."""


def is_short(instance: Instance) -> bool:
    """Whether the list is solved exactly, whatever its rules and the time limit."""
    return len(instance.jobs) <= (10 if len(instance.lines) == 1 else 8)


def is_worth_trying(instance: Instance) -> bool:
    return len(instance.jobs) <= (30 if len(instance.lines) == 1 else 12)


def time_for(instance: Instance, control: RunControl) -> RunControl:
    """A short list may take longer than `control` allows."""
    return control.lasting(_SECONDS_FOR_SHORT_LISTS) if is_short(instance) else control


def solve_by_subsets(
    best: Incumbent, control: RunControl, most_labels: int = _LABELS_FOR_A_TRY
) -> None:
    """Makes `best` the proven best, unless that takes too long or too many labels."""
    with suppress(OutOfTimeError):
        for schedule in _Table(best, control, most_labels, traded=None).schedules():
            best.offer(schedule)
        best.mark_proven()


def trade_off_by_subsets(best: Incumbent, control: RunControl, traded: Measure) -> list[Schedule]:
    """These include the best schedule for every cap on `traded`. Empty if it takes too much."""
    with suppress(OutOfTimeError):
        return list(_Table(best, control, _LABELS_FOR_A_TRY, traded).schedules())
    return []


class _Table:
    def __init__(
        self, best: Incumbent, control: RunControl, most_labels: int, traded: Measure | None
    ) -> None:
        self._best, self._control = best, control
        self._instance = instance = best.instance
        self._size = len(instance.jobs)
        is_small = (
            is_short(instance) or self._size * len(instance.lines) <= _MOST_JOBS_FOR_ALL_LABELS
        )
        self._most_labels = _MOST_LABELS if is_small else most_labels
        self._numbers = np.arange(self._size)
        self._traded = traded
        self._rival = np.array([*best.rank, best.schedule.color_changes])
        self._sequencers = [Sequencer(instance, at) for at in range(len(instance.lines))]
        self._remainder = Remainder(instance, instance.lines[-1])
        names = [line.name for line in instance.plan.lines]
        self._homes = [names.index(job.line) for job in instance.jobs]
        has_moves = best.max_moves is not None
        self._counted = np.array([has_moves and j.key not in best.free_keys for j in instance.jobs])
        self._twins = [0] * self._size if has_moves else _earlier_twins(instance)
        matters = {
            Measure.END: self._sequencers[0].needs_times,
            Measure.FINISH: instance.finish_counts and len(instance.lines) > 1,
            Measure.CHANGES: best.limit is not None,
            Measure.MOVES: has_moves,
            Measure.LAST_KEPT: has_moves,
        }
        self._compared = [each for each in Measure if matters.get(each) or each is traded]

    def schedules(self) -> Iterator[Schedule]:
        layers = [self._nothing_done()]
        layers += [layers[0].pick(slice(0))] * self._size
        for line in range(len(self._instance.lines)):
            layers = self._fill(line, layers)
        final = [Measure.FINISH] * self._instance.finish_counts
        final += [] if self._traded is None else [self._traded]
        for path in undominated(layers[-1], final).path.tolist():
            self._control.check()
            steps = [divmod(step, self._size) for step in path]
            yield self._instance.schedule(
                [job for line, job in steps if line == at] for at in range(len(self._sequencers))
            )

    def _nothing_done(self) -> Labels:
        head, figures = self._instance.head, np.zeros((1, len(Measure)))
        figures[0, AIMS] = (*self._best.rank_of(head), head.color_changes)
        none = np.zeros(1, dtype=np.int64)
        return Labels(none, none, figures, np.zeros((1, self._size), dtype=np.int16))

    def _fill(self, line: int, earlier: list[Labels]) -> list[Labels]:
        """Carries the labels of the lines before through this one, by the number of jobs done."""
        is_last = line + 1 == len(self._sequencers)
        layer, layers = self._at_start(line, earlier[0]), []
        for count in range(1, self._size + 1):
            layers.append(layer.pick(slice(0)) if is_last else layer)
            parts = [self._at_start(line, earlier[count])]
            for job in np.flatnonzero(self._instance.lines[line].allowed).tolist():
                self._control.check()
                part = undominated(self._extended(layer, count - 1, line, job), self._compared)
                parts.append(self._promising(part, is_last and count < self._size))
                if sum(len(each.done) for each in (*layers, *parts)) > self._most_labels:
                    raise OutOfTimeError
            layer = Labels.joined(parts)
        return [*layers, layer]

    def _at_start(self, line: int, labels: Labels) -> Labels:
        """Those whose other jobs can still run, at the start of `line`."""
        later = np.any([each.allowed for each in self._instance.lines[line:]], axis=0)
        needed = int((1 << self._numbers[~later]).sum())
        labels, sequencer = labels.pick(labels.done & needed == needed), self._sequencers[line]
        labels.last[:] = self._size
        labels.figures[:, Measure.WORKED :] = sequencer.line.begin, sequencer.head_end
        return undominated(labels, self._compared)

    def _extended(self, labels: Labels, count: int, line: int, job: int) -> Labels:
        twins, sequencer = self._twins[job], self._sequencers[line]
        done, last, figures, path = labels.pick(labels.done & (twins | 1 << job) == twins)
        jobs, changeovers = np.full(len(done), job), sequencer.line.changeovers
        cost = changeovers.cost(last, jobs)
        figures[:, Measure.COST] += cost
        figures[:, Measure.CHANGES] += changeovers.changes_color(last, jobs)
        if sequencer.needs_times:
            self._add_times(figures, sequencer, job, cost)
        path[:, count] = line * self._size + job
        extended = Labels(done | 1 << job, jobs, figures, path)
        if self._counted[job]:
            extended = self._moved_or_kept(extended, line, job)
        limit = self._best.limit
        return (
            extended
            if limit is None
            else extended.pick(extended.figures[:, Measure.CHANGES] <= limit)
        )

    def _add_times(self, figures: Floats, sequencer: Sequencer, job: int, cost: Floats) -> None:
        line, jobs = sequencer.line, np.full((len(figures), 1), job)
        ready = figures[:, Measure.WORKED] + self._instance.is_timed * cost
        starts = np.maximum(ready, line.earliest[job])[:, None]
        ends = sequencer.ends(jobs, starts, figures[:, Measure.END, None])
        delays = sequencer.pin_delays(jobs, starts, ends).ravel()
        figures[:, Measure.MISSED_PINS] += delays > 0
        figures[:, Measure.PIN_DELAY] += delays
        figures[:, Measure.LATE] += sequencer.late(jobs, ends).ravel()
        figures[:, Measure.WORKED] = starts.ravel() + line.durations[job]
        figures[:, Measure.END] = ends.ravel()
        if self._instance.finish_counts:
            figures[:, Measure.FINISH] = figures[:, [Measure.FINISH, Measure.END]].max(axis=1)

    def _moved_or_kept(self, labels: Labels, line: int, job: int) -> Labels:
        """Jobs are numbered in their current order, so those that stay have rising numbers."""
        may_stay = (labels.figures[:, Measure.LAST_KEPT] <= job) & (self._homes[job] == line)
        kept = labels.pick(may_stay)
        kept.figures[:, Measure.LAST_KEPT] = job
        labels.figures[:, Measure.MOVES] += 1
        both = Labels.joined([kept, labels])
        passed = self._counted & (self._numbers < both.figures[:, Measure.LAST_KEPT, None])
        moves = both.figures[:, Measure.MOVES] + (self._left(both) & passed).sum(axis=1)
        return both.pick(moves <= (self._best.max_moves or 0))

    def _left(self, labels: Labels) -> Bools:
        left: Bools = labels.done[:, None] >> self._numbers & 1 == 0
        return left

    def _promising(self, labels: Labels, rest_follows: bool) -> Labels:
        keep = np.empty(len(labels.done), dtype=bool)
        for first in range(0, len(keep), _LABELS_AT_ONCE):
            self._control.check()
            some = slice(first, first + _LABELS_AT_ONCE)
            keep[some] = self._may_beat(self._bounds(labels.pick(some), rest_follows))
        return labels.pick(keep)

    def _bounds(self, labels: Labels, rest_follows: bool) -> Floats:
        own = labels.figures[:, AIMS]
        if not rest_follows:
            return own
        rest = self._remainder.aims(
            self._left(labels), labels.last, labels.figures[:, Measure.WORKED]
        )
        bounds = own + rest
        bounds[:, Measure.FINISH] = np.maximum(own, rest)[:, Measure.FINISH]
        return bounds

    def _may_beat(self, bounds: Floats) -> Bools:
        """Whether the best schedule known may be beaten, in the aims or in the traded figure."""
        may_beat = np.zeros(len(bounds), dtype=bool)
        for bound, figure in zip(bounds.T[::-1], self._rival[::-1], strict=True):
            may_beat = np.where(abs(bound - figure) > MARGIN, bound < figure, may_beat)
        if self._traded is not None:
            may_beat |= bounds[:, self._traded] < self._rival[self._traded] + MARGIN
        limit = self._best.limit
        return may_beat if limit is None else may_beat & (bounds[:, Measure.CHANGES] <= limit)


def _earlier_twins(instance: Instance) -> list[int]:
    """For each job, the set of jobs that are alike and may as well run before it."""
    traits = list(map(instance.plan.what_counts, instance.jobs))
    return [
        sum(1 << earlier for earlier in range(job) if traits[earlier] == own)
        for job, own in enumerate(traits)
    ]
