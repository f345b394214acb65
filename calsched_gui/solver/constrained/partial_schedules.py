"""Partial schedules, many at once, and which of them another one makes needless."""

from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from calsched_gui.solver.arrays import Bools, Floats, Ints

_NOISE = 1e-8


class Measure(IntEnum):
    """Of `Labels.figures`. It begins with the aims in their order. Lower is better in each."""

    MISSED_PINS = 0
    PIN_DELAY = 1
    LATE = 2
    FINISH = 3
    COST = 4
    CHANGES = 5
    MOVES = 6
    LAST_KEPT = 7
    """The highest number of a job that counts as not moved."""
    WORKED = 8
    """When the last job ends, in worked minutes of its line."""
    END = 9
    """The same in wall minutes."""


AIMS = slice(Measure.MISSED_PINS, Measure.MOVES)
_PREFERENCE = (
    *(Measure.MISSED_PINS, Measure.PIN_DELAY, Measure.LATE),
    *(Measure.COST, Measure.CHANGES, Measure.MOVES),
)
"""The sums among the aims. The finish is a maximum, so a lead in it may not last."""


class Labels(NamedTuple):
    done: Ints
    """A set of jobs, as bits."""
    last: Ints
    figures: Floats
    path: NDArray[np.int16]
    """For each job that is done, in turn: its line × the number of jobs + its own number."""

    def pick(self, which: Ints | Bools | slice) -> Self:
        return type(self)._make(field[which] for field in self)

    @classmethod
    def joined(cls, parts: Iterable[Self]) -> Self:
        return cls._make(np.concatenate(fields) for fields in zip(*parts, strict=True))


def undominated(labels: Labels, compared: Sequence[Measure]) -> Labels:
    """Drops a label if one with the same jobs is as good in the aims, and in each of `compared`.

    All labels end in the same job on the same line.
    """
    if len(labels.done) < 2:
        return labels
    keys = [labels.figures[:, column] for column in (*_PREFERENCE, *compared)]
    varying = [key.round(7) for key in keys if np.ptp(key) > _NOISE]
    rest = np.lexsort([*varying[::-1], labels.done])
    figures, kept = labels.figures[:, compared].T.copy(), []
    # In each round the best label of every set of jobs is kept, and strikes out those behind it.
    while len(rest):
        leads = np.diff(labels.done[rest], prepend=-1) != 0
        kept.append(rest[leads])
        leaders = kept[-1][leads.cumsum() - 1]
        survives = np.zeros(len(rest), dtype=bool)
        for figure in figures:
            survives |= figure[rest] < figure[leaders] - _NOISE
        rest = rest[survives]
    return labels.pick(np.concatenate(kept))
