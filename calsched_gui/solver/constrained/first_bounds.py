"""Lower bounds that take no search. None of them assumes the triangle inequality."""

import numpy as np

from calsched_gui.model.schedule import Rank, Schedule
from calsched_gui.model.timing import DECIMALS
from calsched_gui.solver.arrays import Floats, Ints
from calsched_gui.solver.changeovers import NO_GROUP, Changeovers
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rails.lateness import safe_wall

_MOST_GROUPS_FOR_SUBSETS = 13
_MOST_COLORS_FOR_PATHS = 150


def bounds_from_cost(instance: Instance, cost: float) -> Rank:
    """For schedules that cost at least this: the frozen head's figures, and the soonest finish."""
    head = instance.head.rank(instance.plan.settings.meet_due_dates)
    finish = instance.head.finish_minutes * instance.finish_counts
    if instance.finish_counts and instance.jobs:
        finish = max(finish, _soonest_finish(instance, instance.is_timed * (cost - head.cost)))
    return head._replace(finish=round(finish, DECIMALS), cost=round(cost, DECIMALS))


def cost_of_changes(instance: Instance, fewest: Schedule) -> float:
    """The frozen head's cost, and the quickest cleaning for each change that cannot be avoided."""
    changes = fewest.color_changes - instance.head.color_changes
    quickest = min(possible_cleaning(line.changeovers).min() for line in instance.lines)
    return instance.head.cost + (changes * float(quickest) if changes else 0.0)


def _soonest_finish(instance: Instance, changeover_minutes: float) -> float:
    if len(instance.lines) > 1:
        ends = [
            safe_wall(line, np.maximum(line.begin, line.earliest) + line.durations)
            for line in instance.lines
        ]
        allowed = [line.allowed for line in instance.lines]
        return float(np.where(allowed, ends, np.inf).min(axis=0).max())
    (line,) = instance.lines
    latest_first = np.argsort(-line.earliest)
    work = line.durations[latest_first].cumsum()
    # The jobs that cannot start before some moment all have to run after it.
    worked = np.append(
        line.earliest[latest_first] + work, line.begin + work[-1] + changeover_minutes
    )
    return float(safe_wall(line, worked).max())


def possible_cleaning(changeovers: Changeovers) -> Floats:
    """The cleaning table, infinite for the pairs between which there is no color change."""
    colored = changeovers.groups != NO_GROUP
    kinds, groups = changeovers.kinds[colored], changeovers.groups[colored]
    lowest = np.full(len(changeovers.cleaning), groups.max(initial=0))
    highest = np.full(len(changeovers.cleaning), NO_GROUP)
    np.minimum.at(lowest, kinds, groups)
    np.maximum.at(highest, kinds, groups)
    can_change = (lowest[:, None] != highest) | (highest[:, None] != lowest)
    can_change &= (highest != NO_GROUP)[:, None]
    can_change &= np.isin(np.arange(len(highest)), changeovers.kinds[:-2])
    return np.where(can_change, changeovers.cleaning, np.inf)


def cheapest_cleaning_into(changeovers: Changeovers) -> Floats:
    """For each job, coming from another group; zero if there is none."""
    cheapest = possible_cleaning(changeovers).min(axis=0)
    return np.where(np.isfinite(cheapest), cheapest, 0.0)[changeovers.kinds[:-2]]


def cleaning_bound(changeovers: Changeovers, discount: float) -> float:
    """The least cleaning time of any order, if each color change takes `discount` less."""
    colors = _one_job_per_color(changeovers)
    if len(colors) > _MOST_COLORS_FOR_PATHS:
        return _each_group_entered_once(changeovers, discount)
    ways = _shortest_ways_between_groups(changeovers, colors, discount)
    if len(ways) - 1 > _MOST_GROUPS_FOR_SUBSETS:
        return _assignment_bound(ways)
    return _shortest_path_through_all(ways)


def _one_job_per_color(changeovers: Changeovers) -> Ints:
    """Sorted by group."""
    colors = changeovers.groups * len(changeovers.cleaning) + changeovers.kinds
    return np.unique(colors[:-2], return_index=True)[1]


def _each_group_entered_once(changeovers: Changeovers, discount: float) -> float:
    groups, start_group = changeovers.groups[:-2], changeovers.groups[-2]
    entries = np.full(changeovers.groups.max() + 1, np.inf)
    np.minimum.at(entries, groups, cheapest_cleaning_into(changeovers) - discount)
    entries = np.maximum(entries[np.setdiff1d(groups, [start_group])], 0.0)
    return float(entries.sum() - (entries.max() if start_group == NO_GROUP else 0.0))


def _shortest_ways_between_groups(
    changeovers: Changeovers, colors: Ints, discount: float
) -> Floats:
    """Cleaning minutes by way of any colors. The start comes last, and is only ever left."""
    nodes = np.append(colors, changeovers.start)
    ways = changeovers.cleaning_minutes(nodes[:, None], nodes)
    ways -= discount * changeovers.changes_color(nodes[:, None], nodes)
    firsts = np.append(np.unique(changeovers.groups[colors], return_index=True)[1], len(colors))
    ways = np.minimum.reduceat(np.minimum.reduceat(ways, firsts, axis=0), firsts, axis=1)
    for via in range(len(ways) - 1):
        ways = np.minimum(ways, ways[:, via, None] + ways[via])
    return ways


def _shortest_path_through_all(ways: Floats) -> float:
    count = len(ways) - 1
    groups, subsets = np.arange(count), np.arange(1 << count)
    least = np.full((len(subsets), count), np.inf)
    least[1 << groups, groups] = ways[-1, :-1]
    for size in range(1, count):
        layer = subsets[np.bitwise_count(subsets) == size]
        for group in range(count):
            before = layer[layer & (1 << group) == 0]
            least[before | (1 << group), group] = (least[before] + ways[:-1, group]).min(axis=1)
    return float(least[-1].min())


def _assignment_bound(ways: Floats) -> float:
    """Each group is entered once and left once; the last one is left for free."""
    costs = ways.copy()
    costs[:, -1] = 0.0
    np.fill_diagonal(costs, np.inf)
    best, leaving = 0.0, np.zeros(len(costs))
    step = float(ways[:, :-1].mean())
    # Any prices on leaving give a bound. Groups that too many are entered from get dearer.
    for _ in range(150):
        priced = costs + leaving[:, None]
        best = max(best, float(priced.min(axis=0).sum() - leaving.sum()))
        leaving += step * (np.bincount(priced.argmin(axis=0), minlength=len(costs)) - 1) / 4
        step *= 0.96
    return best
