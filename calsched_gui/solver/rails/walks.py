"""From a whole, connected solution to a sequence of jobs for each start."""

from collections import Counter, defaultdict

import numpy as np

from calsched_gui.solver.arrays import Floats
from calsched_gui.solver.rails.network import Network


def sequences_of(network: Network, values: Floats) -> list[list[int]]:
    """They cost no more than the solution, and have no more color changes."""
    arcs, passes = network.arcs, values.round().astype(np.int64)
    chosen = network.choices[passes[network.choices] > 0]
    places = np.empty(len(network.task_nodes), dtype=np.int64)
    places[arcs.heads[chosen] - network.task_nodes[0]] = arcs.tails[chosen]
    waiting: defaultdict[int, list[int]] = defaultdict(list)
    for job, node in enumerate(places[network.problem.job_tasks].tolist()):
        waiting[node].append(job)

    travel = network.travel.repeat(passes[network.travel])
    entries_left = Counter(arcs.heads[travel[arcs.enters[travel]]].tolist())
    sequences = []
    for walk in _euler_paths(network, travel.tolist()):
        sequence: list[int] = []
        for node, enters in zip(arcs.heads[walk].tolist(), arcs.enters[walk].tolist(), strict=True):
            # Every later arrival from another rail needs a job; all others run now.
            entries_left[node] -= enters
            jobs = waiting[node]
            count = len(jobs) - entries_left[node]
            sequence += jobs[:count]
            del jobs[:count]
        sequences.append(sequence)
    return sequences


def _euler_paths(network: Network, travel: list[int]) -> list[list[int]]:
    """One from each start, which together use each of `travel` once (Hierholzer's method)."""
    arcs = network.arcs
    unused: defaultdict[int, list[int]] = defaultdict(list)
    for arc in travel:
        unused[int(arcs.tails[arc])].append(arc)

    def follow(node: int) -> list[int]:
        trail = []
        while unused[node]:
            trail.append(unused[node].pop())
            node = int(arcs.heads[trail[-1]])
        return trail

    # Once every start has its way to the finish, only round trips are left to splice in.
    walks = []
    for trail in [follow(start) for start in network.sources.tolist()]:
        walk, ahead = [], trail[::-1]
        while ahead:
            walk.append(ahead.pop())
            ahead += follow(int(arcs.heads[walk[-1]]))[::-1]
        walks.append(walk)
    return walks
