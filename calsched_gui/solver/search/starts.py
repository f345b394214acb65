"""Orders that are quick to make and good to start from."""

from collections.abc import Iterator

import numpy as np

from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.search.due_dates import DueDates
from calsched_gui.solver.search.problem import Problem


def by_due_date(dates: DueDates, order: Ints) -> Ints:
    """Jobs that are due together stay as they are in `order`."""
    return order[np.argsort(dates.wall_deadlines[order], kind="stable")]


def one_block_per_color(problem: Problem) -> Ints:
    changeovers = problem.changeovers
    groups = changeovers.groups[:-2]
    return np.lexsort((changeovers.temperatures[:-2], groups, groups != changeovers.groups[-2]))


def in_rounds(problem: Problem, dates: DueDates, pattern: Ints) -> Iterator[Ints]:
    """The most urgent jobs in the order of `pattern`, then the next, for all sizes of round."""
    places = np.argsort(pattern)
    urgency = np.argsort(by_due_date(dates, pattern))
    size = 2.0
    while size < problem.size:
        rounds = urgency // int(size)
        yield np.lexsort((places, rounds))
        yield np.lexsort((np.where(rounds % 2, -places, places), rounds))
        size *= 1.3
