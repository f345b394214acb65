"""Rows which say that a schedule leaves a range of temperatures as often as it enters it.

Take the yes-or-no columns that cross the range's border, start and finish included. An even
number of them is 1, so the values are at least 1 away from any pattern with an odd number.
"""

import numpy as np

from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.branch_cut.tree import WHOLE
from calsched_gui.solver.exact.mip.program import Constraint, Model, row

_VIOLATION = 0.02
_REACH = 40
"""The most spots in a range that does not begin at the coolest."""


def parity_rows(model: Model, values: Floats, most: int) -> list[Constraint]:
    """Violated rows: for each gap, the range below it and the best short range that ends there."""
    if not model.gaps:
        return []
    ranges = _Ranges(model, values)
    gaps = np.arange(model.gaps)
    found = [(slack, -1, gap) for gap, slack in enumerate(ranges.slack_below().tolist())]
    lower = np.maximum(gaps[:, None] - np.arange(1, _REACH + 1), 0)
    slack = ranges.slack_between(lower)
    best = slack.argmin(axis=1)
    found += zip(slack[gaps, best].tolist(), lower[gaps, best].tolist(), gaps.tolist(), strict=True)
    found = sorted(entry for entry in found if entry[0] < 1 - _VIOLATION)
    rows = (ranges.row(low, high) for _, low, high in found[:most])
    return [cut for cut in rows if cut]


def _distance(values: Floats) -> Floats:
    """The distance to the nearer of 0 and 1."""
    return np.minimum(values, 1 - values)


class _Ranges:
    """A range is named by the gaps below and above it; -1 is the gap below all spots."""

    def __init__(self, model: Model, values: Floats) -> None:
        self._model, self._values = model, values
        kept, single = values[model.kept], values[model.single]
        self._passed = values[model.passed].sum(axis=0)[:, :-1]
        self._odd = (self._across(kept.round()) + (single > 0.5)).astype(int) % 2
        self._distances = self._across(_distance(kept)) + _distance(single)
        self._fractional = np.flatnonzero(_distance(kept) > WHOLE)

    def slack_below(self) -> Floats:
        between = self._passed[0] - self._passed[1]
        odd = (self._odd + (between > 0.5)) % 2
        return np.asarray(self._distances + _distance(between) + 1 - odd)

    def slack_between(self, lower: Ints) -> Floats:
        model = self._model
        shared = np.zeros(lower.shape)
        kept = self._values[model.kept[self._fractional]]
        for (low, high), distance in zip(
            model.link_spots[self._fractional], _distance(kept), strict=True
        ):
            shared[low:high] += distance * (lower[low:high] >= low)
        inside = self._passed[:, :, None] - self._passed[:, lower]
        odd = (self._odd[:, None] + self._odd[lower] + (inside > 0.5).sum(axis=0)) % 2
        distances = self._distances[:, None] + self._distances[lower] - 2 * shared
        slack: Floats = distances + _distance(inside).sum(axis=0) + 1 - odd
        slack[0] = 1  # No range ends at the first gap but the one below it.
        return slack

    def row(self, low: int, high: int) -> Constraint | None:
        model, values = self._model, self._values
        inside = (model.link_spots > low) & (model.link_spots <= high)
        columns = model.kept[inside[:, 0] != inside[:, 1]].tolist()
        columns += [model.single[gap] for gap in (low, high) if gap >= 0]
        crossings = [[(column, 1)] for column in columns]
        if low < 0:
            cooler, warmer = model.passed[:, :, high].T
            crossings.append([(at, 1) for at in cooler] + [(at, -1) for at in warmer])
        else:
            for passed in model.passed.transpose(1, 2, 0):
                crossings.append(
                    [(at, 1) for at in passed[high]] + [(at, -1) for at in passed[low]]
                )
        terms, ones = [], 0
        for crossing in crossings:
            is_one = sum(values[column] * sign for column, sign in crossing) > 0.5
            terms += [(column, -sign if is_one else sign) for column, sign in crossing]
            ones += bool(is_one)
        return row(terms, 1 - ones) if ones % 2 else None

    def _across(self, weights: Floats) -> Floats:
        """For each gap, the sum over the links that cross it."""
        model = self._model
        begin, end = (np.bincount(spots, weights, model.spots) for spots in model.link_spots.T)
        return np.cumsum(begin - end, dtype=float)[:-1]
