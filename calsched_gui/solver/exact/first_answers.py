"""Orders and bounds that take no search, so that even a stopped run has an answer."""

from itertools import accumulate, groupby

from calsched_gui.solver.exact.block_order import blocks_of, good_order
from calsched_gui.solver.exact.point_problem import Order, PointProblem


def cheapest_order(problem: PointProblem) -> Order:
    """The best order if color changes are free: straight from one extreme to the other."""
    rising = _rising_order(problem)
    return min(
        rising, rising[::-1], key=lambda order: (problem.cost(order), problem.changes(order))
    )


def order_within(problem: PointProblem, limit: int) -> Order:
    """A fair order: one block for each color, cut at the longest links that `limit` allows."""
    lengths = _link_lengths(problem)
    longest = sorted(range(len(lengths)), key=lambda link: -lengths[link])
    cut = set(longest[: limit - problem.least_changes])
    blocks = blocks_of(problem, (link not in cut for link in range(len(lengths))))
    return good_order(problem, blocks, limit)


def first_bounds(problem: PointProblem, cheapest: int, most: int) -> list[int]:
    """A bound for each limit up to `most`: all links are traveled but those that it lets us cut."""
    shortest_first = [0, *accumulate(sorted(_link_lengths(problem)))]
    bounds = []
    for limit in range(most + 1):
        travel = shortest_first[min(max(problem.size - 1 - limit, 0), len(problem.links))]
        # Only the way from start to finish is not traveled back at the other rate.
        one_way = min(travel, problem.levels[-1])
        both_ways = (travel - one_way) * (problem.up + problem.down) // 2
        bounds.append(max(cheapest, one_way * min(problem.up, problem.down) + both_ways))
    return bounds


def _link_lengths(problem: PointProblem) -> list[int]:
    return [problem.levels[high] - problem.levels[low] for low, high in problem.links]


def _rising_order(problem: PointProblem) -> Order:
    """By temperature, carrying a color on from one level to the next wherever that helps."""
    levels = [
        {problem.colors[point]: point for point in points}
        for _, points in groupby(range(problem.size), key=problem.levels.__getitem__)
    ]
    # The colors that each level may end with, given that it took over a color if it could.
    endings: list[set[int]] = []
    for level in levels:
        carried = level.keys() & (endings[-1] if endings else ())
        endings.append(set(level) - carried if len(carried) == 1 < len(level) else set(level))

    backwards: list[int] = []
    wanted = None
    for at in reversed(range(len(levels))):
        level = levels[at]
        last = wanted if wanted is not None else min(endings[at])
        carried = level.keys() & (endings[at - 1] if at else ())
        wanted = min(carried - {last} if len(level) > 1 else carried, default=None)
        middle = [color for color in level if color not in (last, wanted)]
        first = [] if wanted is None or wanted == last else [wanted]
        backwards += [level[color] for color in (last, *middle, *first)]
    return tuple(reversed(backwards))
