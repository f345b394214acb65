"""Without due dates, jobs of one temperature and color can mostly be handled as one."""

from collections import defaultdict

import numpy as np

from calsched_gui.solver.arrays import Bools, Ints
from calsched_gui.solver.changeovers import NO_GROUP, Changeovers
from calsched_gui.solver.search.problem import Problem

_MOST_KINDS_EXAMINED = 150
_MOST_NODES_FOR_ALL_VISITS = 600
_VISITS_IN_LONG_LISTS = 2


class Points:
    """A smaller problem whose nodes are visits to points.

    A second visit to a point can only pay if its color is a bridge: cleaning to it and on from it
    is quicker than some direct cleaning. All other points get one node for all their jobs.
    """

    def __init__(self, jobs: Problem) -> None:
        changeovers = jobs.changeovers
        points = _jobs_by_point(changeovers)
        is_bridge = _bridges(changeovers)
        # A return to a point is idle unless another point had its first visit in between.
        useful = [
            min(len(point), len(points)) if is_bridge[changeovers.kinds[point[0]]] else 1
            for point in points
        ]
        visits = useful
        if sum(useful) > _MOST_NODES_FOR_ALL_VISITS:
            visits = [min(count, _VISITS_IN_LONG_LISTS) for count in useful]
        self.keeps_optimum = visits == useful
        self._node_of_job = np.empty(jobs.size, dtype=np.int64)
        leaders: list[int] = []
        for point, count in zip(points, visits, strict=True):
            self._node_of_job[point] = len(leaders) + np.minimum(np.arange(len(point)), count - 1)
            leaders += point[:count]
        self._leaders = np.array(leaders)
        self._point_of_job = np.empty(jobs.size, dtype=np.int64)
        self._jobs_by_point = np.concatenate(points)
        self._point_of_job[self._jobs_by_point] = np.repeat(
            np.arange(len(points)), [len(point) for point in points]
        )
        self.problem = Problem(changeovers.among(self._leaders), jobs.limit)

    def nodes_in(self, job_order: Ints) -> Ints:
        """The nodes as `job_order` meets them, which adds no color change."""
        return np.argsort(np.argsort(job_order)[self._leaders])

    def jobs_in(self, node_order: Ints) -> Ints:
        """The jobs of the nodes; those of one point keep the order of the list."""
        order = np.argsort(np.argsort(node_order)[self._node_of_job], kind="stable")
        order[np.argsort(self._point_of_job[order], kind="stable")] = self._jobs_by_point
        return order


def _jobs_by_point(changeovers: Changeovers) -> list[list[int]]:
    traits = (changeovers.temperatures, changeovers.groups, changeovers.kinds)
    points = defaultdict(list)
    for job, point in enumerate(zip(*(trait[:-2].tolist() for trait in traits), strict=True)):
        points[point].append(job)
    return list(points.values())


def _bridges(changeovers: Changeovers) -> Bools:
    """For each kind, whether it may be a bridge."""
    kinds = len(changeovers.cleaning)
    if kinds > _MOST_KINDS_EXAMINED:
        return np.ones(kinds, dtype=bool)
    # Three groups, a whole triangle, stand for all that share a kind.
    samples: dict[int, dict[int, int]] = defaultdict(dict)
    pairs = zip(changeovers.kinds.tolist(), changeovers.groups.tolist(), strict=True)
    for node, (kind, group) in enumerate(pairs):
        if group != NO_GROUP and len(samples[kind]) < 3:
            samples[kind][group] = node
    nodes = np.array([node for sample in samples.values() for node in sample.values()])
    direct = changeovers.cleaning_minutes(nodes[:, None], nodes)
    is_bridge = np.zeros(kinds, dtype=bool)
    for via, node in enumerate(nodes):
        is_bridge[changeovers.kinds[node]] |= (direct[:, via, None] + direct[via] < direct).any()
    return is_bridge
