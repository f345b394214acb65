"""Finds a schedule's path in the paper's layered graph, forward or backward."""

from dataclasses import dataclass, replace

import numpy as np

from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.plot_colors import brightness
from calsched_gui.solver.exact.layered_graph import PaperPath, paper_path


@dataclass(frozen=True)
class GraphPath:
    path: PaperPath
    groups: tuple[int, int]
    """The groups on the white and on the black cards; the lighter one gets the white."""
    is_backward: bool
    """The plan cools from block to block, so it walks the path from t to s."""


def graph_path(jobs: JobData) -> GraphPath | None:
    groups: list[int] = np.unique(jobs.block_groups).tolist()
    if len(groups) != 2:
        return None
    white, black = sorted(groups, key=lambda group: -brightness(jobs.fills.item(group)))
    schedule, name = jobs.schedule, jobs.color_names[white]
    # A quick look first, since a hand-made order of thousands of blocks is seldom a path.
    lows = np.minimum.reduceat(jobs.temperatures, jobs.block_starts)
    highs = np.maximum.reduceat(jobs.temperatures, jobs.block_starts)
    if (highs[:-2] < lows[2:]).all() and (path := paper_path(schedule, name)):
        return GraphPath(path, (white, black), is_backward=False)
    cools = (lows[:-2] > highs[2:]).all() and schedule.line.state.temperature is None
    if cools and (path := paper_path(replace(schedule, jobs=schedule.jobs[::-1]), name)):
        count = len(schedule.jobs)
        positions = tuple(range(count - at.stop, count - at.start) for at in path.positions)
        return GraphPath(replace(path, positions=positions), (white, black), is_backward=True)
    return None
