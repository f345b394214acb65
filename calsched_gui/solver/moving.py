"""Improves a schedule while moving few of its jobs."""

from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np

from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.draft import NO_GAIN, Aims, Draft, gain

Check = Callable[[], object]

_CELLS_PER_RUN = 5000
_MOST_RUNS = 500
_MOST_JOBS_RANKED = 2_000_000
"""Over all the runs that are tried in one round."""
_LONGEST_PIECE = 3


def best_moves(draft: Draft, check: Check) -> Iterator[Ints]:
    """Makes one move after the other, those that gain most for each moved job first.

    A move takes a job, a few neighbors or a block to its best place. Gains mostly shrink as other
    moves are made, so only the leading move is priced again before it is made.
    """
    while True:
        queue = []
        for run in _runs(draft):
            check()
            if (saved := _priced(draft, run)[0]) > NO_GAIN:
                queue.append((saved, run))
        if not queue:
            return
        while queue:
            check()
            queue.sort(key=lambda entry: entry[0])
            run = queue.pop()[1]
            saved, sequences = _priced(draft, run)
            if saved <= NO_GAIN:
                continue
            if queue and saved < queue[-1][0]:
                queue.append((saved, run))
            else:
                draft.sequences = sequences
                yield run


def merge_blocks(draft: Draft, check: Check) -> None:
    """Gets within the limit of color changes, if it can, by dissolving the smallest blocks."""
    groups = draft.instance.lines[0].changeovers.groups
    while draft.aims[0]:
        blocks, before = draft.blocks(), draft.sequences
        colors = [-1, *(groups[block[0]] for block in blocks), -2]
        # Taking a block from between two of one color saves two changes.
        sizes = [len(b) / (1 + (colors[at] == colors[at + 2])) for at, b in enumerate(blocks)]
        excess = draft.aims[0]
        for at in np.argsort(sizes, kind="stable"):
            check()
            option = draft.best_place(blocks[at], _CELLS_PER_RUN)
            if option.aims[0] < excess:
                draft.sequences = option.sequences
                break
        if draft.sequences is before:
            return


def _priced(draft: Draft, run: Ints) -> tuple[Aims, list[Ints]]:
    aims, option = draft.aims, draft.best_place(run, _CELLS_PER_RUN)
    return tuple(saved / len(run) for saved in gain(aims, option.aims)), option.sequences


def _runs(draft: Draft) -> list[Ints]:
    """Where there are too many, those that are dearest to have where they stand."""
    runs, prices = [], []
    for sequencer, sequence in zip(draft.sequencers, draft.sequences, strict=True):
        line = sequencer.line
        nodes = np.concatenate([[line.changeovers.start], sequence, [line.changeovers.start + 1]])
        edges = np.flatnonzero(np.diff(line.changeovers.groups[sequence], prepend=-1, append=-1))
        spans = set(pairwise(edges.tolist()))
        for length in range(1, _LONGEST_PIECE + 1):
            spans.update((at, at + length) for at in range(len(sequence) - length + 1))
        if not spans:
            continue
        starts, stops = np.array(sorted(spans)).T
        cost = line.changeovers.cost
        saved = cost(nodes[starts], nodes[starts + 1]) + cost(nodes[stops], nodes[stops + 1])
        saved -= cost(nodes[starts], nodes[stops + 1])
        urgency = sequencer.overdue(sequence)[starts] * (stops - starts == 1)
        runs += [sequence[start:stop] for start, stop in zip(starts, stops, strict=True)]
        prices.append(saved / (stops - starts) + urgency)
    most = min(_MOST_RUNS, _MOST_JOBS_RANKED // max(len(draft.instance.jobs), 1))
    return [runs[at] for at in np.argsort(-np.concatenate([[], *prices]), kind="stable")[:most]]
