"""The rails as a directed graph: one layer of points for each line and period."""

from typing import NamedTuple

import numpy as np

from calsched_gui.solver.arrays import Bools, Floats, Ints
from calsched_gui.solver.rails.rail_problem import RailProblem


class Arcs(NamedTuple):
    tails: Ints
    heads: Ints
    costs: Floats
    upper: Floats
    changes: Bools
    kept: Bools
    enters: Bools
    """The arc comes from another rail, and so needs a job of its own at its head."""


class Network:
    """The nodes are each layer's points and starts, then the finish, then one for each task.

    The arcs are the `travel` of the lines, then the `choices`: an arc from a point of a layer to
    a task says that the task runs in that layer.
    """

    def __init__(self, problem: RailProblem) -> None:
        self.problem = problem
        self.periods = problem.lines[0].allowed.shape[1]
        self.layers = len(problem.lines) * self.periods
        self.points, self.width = len(problem.rails), len(problem.lines[0].costs)
        self.finish = self.layers * self.width
        self.task_nodes = self.finish + 1 + np.arange(len(problem.task_points))
        self.size = self.finish + 1 + len(self.task_nodes)
        self._starts = np.arange(self.points, self.width)
        firsts = np.arange(0, self.layers, self.periods) * self.width
        self.sources: Ints = np.add.outer(firsts, self._starts).ravel()

        allowed = np.hstack([line.allowed for line in problem.lines])
        self.choice_tasks, self.choice_layers = np.nonzero(allowed)
        places = self.choice_layers * self.width + problem.task_points[self.choice_tasks]
        self.choice_sizes = np.bincount(problem.job_tasks)[self.choice_tasks]
        room = np.bincount(places, self.choice_sizes, self.finish).astype(float)
        parts = [self._changeovers(layer, room) for layer in range(self.layers)]
        parts += [self._exits(room), _free_arcs(places, self.task_nodes[self.choice_tasks])]
        self.arcs = Arcs(*map(np.concatenate, zip(*parts, strict=True)))
        self.travel = np.arange(len(self.arcs.tails) - len(places))
        self.choices = len(self.travel) + np.arange(len(places))

    def _changeovers(self, layer: int, room: Floats) -> Arcs:
        """Arcs between points, except those that pass a point of the rail that they leave."""
        problem, first = self.problem, layer * self.width
        line = problem.lines[layer // self.periods]
        jobs = room[first : first + self.points]
        targets = np.flatnonzero(jobs)
        origins = np.flatnonzero(self._reached(room)[layer, : self.points])
        rails, levels = problem.rails, problem.levels

        # Each origin's nearest stops on its own rail; levels beyond both ends stand for none.
        span = levels.max() + 1
        stops = np.sort(np.append(rails[targets] * span + levels[targets], [-1, 2**62]))
        own = rails[origins] * span + levels[origins]
        below = stops[stops.searchsorted(own, "left") - 1] - rails[origins] * span
        above = stops[stops.searchsorted(own, "right")] - rails[origins] * span
        same = rails[origins, None] == rails[targets]
        direct = (below[:, None] - same < levels[targets]) & (
            levels[targets] < above[:, None] + same
        )
        rows, columns = np.nonzero(direct & (origins[:, None] != targets))
        tails = np.append(origins[rows], self._starts.repeat(len(targets)))
        heads = np.append(targets[columns], np.tile(targets, len(self._starts)))
        enters = np.append(~same[rows, columns], np.ones(len(tails) - len(rows), dtype=bool))

        # Each job is left once, and so is the one that ended the period before.
        passes = np.bincount(rails, jobs)[rails[heads]] + 1
        upper = np.where(enters, jobs[heads], passes)
        costs, changes, kept = (of[tails, heads] for of in (line.costs, line.changes, line.kept))
        return Arcs(first + tails, first + heads, costs, upper, changes, kept, enters)

    def _exits(self, room: Floats) -> Arcs:
        """From each node to its copy in the next period, and from the last period to the finish."""
        tails = np.flatnonzero(self._reached(room))
        is_last = tails // self.width % self.periods == self.periods - 1
        exits = _free_arcs(tails, np.where(is_last, self.finish, tails + self.width))
        return exits._replace(upper=exits.upper * len(self._starts))

    def _reached(self, room: Floats) -> Bools:
        """By layer: the starts, and the points that may run in this period or an earlier one."""
        reached = room.reshape(-1, self.periods, self.width).cumsum(axis=1) > 0
        reached[:, :, self.points :] = True
        return reached.reshape(self.layers, self.width)


def _free_arcs(tails: Ints, heads: Ints) -> Arcs:
    no = np.zeros(len(tails), dtype=bool)
    return Arcs(tails, heads, np.zeros(len(tails)), np.ones(len(tails)), no, no, no)
