"""A schedule under construction, changed by taking jobs out and putting them in elsewhere."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calsched_gui.model.schedule import TOLERANCE, Schedule
from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.sequencing import Scores, Sequencer

Aims = tuple[float, ...]
"""Color changes above the limit, the fields of `Rank`, and color changes. Lower is better."""

_LEAST_GAPS = 4


class Option(NamedTuple):
    aims: Aims
    sequences: list[Ints]


def gain(before: Aims, after: Aims) -> Aims:
    """What is saved in each aim. It compares above `NO_GAIN` exactly if `after` is better."""
    saved = (old - new for old, new in zip(before, after, strict=True))
    return tuple(amount if abs(amount) > TOLERANCE else 0.0 for amount in saved)


NO_GAIN: Aims = (0.0,) * 7


class Draft:
    """Holds a sequence of free jobs for each line. Not every job need be in one."""

    def __init__(
        self, instance: Instance, limit: int | None, *, spares_changes: bool = False
    ) -> None:
        """With `spares_changes`, any color change counts for more than the cost that it saves."""
        self.instance = instance
        self.spare_changes = math.inf if limit is None else limit - instance.head.color_changes
        self.sequencers = [Sequencer(instance, at) for at in range(len(instance.lines))]
        self._spares_changes = spares_changes
        self._scores: list[tuple[Ints, Scores] | None] = [None] * len(instance.lines)
        self.sequences = instance.sequences(instance.plan.schedule)

    @property
    def schedule(self) -> Schedule:
        return self.instance.schedule(self.sequences)

    @property
    def aims(self) -> Aims:
        return self.aims_of(self.sequences)

    def aims_of(self, sequences: Sequence[Ints]) -> Aims:
        return tuple(self._joined(self._scores_of(sequences))[:, 0].tolist())

    def without(self, jobs: Ints) -> list[Ints]:
        is_kept = np.ones(len(self.instance.jobs), dtype=bool)
        is_kept[jobs] = False
        rest = ((sequence, is_kept[sequence]) for sequence in self.sequences)
        return [sequence if kept.all() else sequence[kept] for sequence, kept in rest]

    def best_place(self, run: Ints, most_cells: float = math.inf) -> Option:
        """For jobs that stay together and that some line may run. The draft is not changed.

        Timing a sequence takes a cell for each job. With too few cells for all places, only the
        promising ones are timed.
        """
        rest = self.without(run)
        scores = self._scores_of(rest)
        changes = sum(score.changes.item() for score in scores)
        best = None
        for at, sequencer in enumerate(self.sequencers):
            if not sequencer.line.allowed[run].all():
                continue
            spare = self.spare_changes - changes + scores[at].changes.item()
            most_gaps = int(min(most_cells, 2**40) / (len(self.instance.jobs) + 1))
            gaps, tried = sequencer.insertions(
                rest[at], run, min(spare, 2**40), max(most_gaps, _LEAST_GAPS)
            )
            aims = self._joined([*scores[:at], tried, *scores[at + 1 :]])
            choice = _lowest(aims)
            own = tuple(aims[:, choice].tolist())
            if best is None or gain(best.aims, own) > NO_GAIN:
                longer = np.insert(rest[at], gaps[choice], run)
                best = Option(own, [*rest[:at], longer, *rest[at + 1 :]])
        assert best is not None
        return best

    def improve(self, run: Ints, most_cells: float = math.inf) -> bool:
        """Moves `run` to its best place, unless it is as good where it is."""
        aims, option = self.aims, self.best_place(run, most_cells)
        if is_better := gain(aims, option.aims) > NO_GAIN:
            self.sequences = option.sequences
        return is_better

    def blocks(self) -> list[Ints]:
        """The runs of one color, on all lines."""
        groups = self.instance.lines[0].changeovers.groups
        return [
            block
            for sequence in self.sequences
            if len(sequence)
            for block in np.split(sequence, np.flatnonzero(np.diff(groups[sequence])) + 1)
        ]

    def _scores_of(self, sequences: Sequence[Ints]) -> list[Scores]:
        """A move leaves most lines as they are, so the last scores of each are kept."""
        scores = []
        for at, sequence in enumerate(sequences):
            known = self._scores[at]
            if known is None or known[0] is not sequence:
                known = self._scores[at] = sequence, self.sequencers[at].scores(sequence[None])
            scores.append(known[1])
        return scores

    def _joined(self, lines: Sequence[Scores]) -> Floats:
        """A row for each of `Aims`, and a column for each sequence that was tried."""
        table = np.zeros((len(NO_GAIN), max(len(scores.cost) for scores in lines)))
        for scores in lines:
            finish = np.maximum(table[4], scores.finish)
            table[1:] += np.array(scores)
            table[4] = finish
        table[0] = np.maximum(table[6] - self.spare_changes, 0.0)
        return table[[0, 1, 2, 3, 4, 6, 5]] if self._spares_changes else table


def _lowest(aims: Floats) -> int:
    """Of equal columns the last, so that a new job runs after its equals."""
    tied = np.arange(aims.shape[1])
    for row in aims:
        tied = tied[row[tied] <= row[tied].min() + TOLERANCE]
    return int(tied[-1])
