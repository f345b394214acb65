"""From a solution of the relaxation to an order."""

import numpy as np

from calsched_gui.solver.arrays import Floats
from calsched_gui.solver.exact.block_order import blocks_of, good_order, order_between
from calsched_gui.solver.exact.mip.program import Model
from calsched_gui.solver.exact.point_problem import Order


def nearest_order(model: Model, values: Floats, limit: int) -> Order:
    """An order within `limit`. For whole, connected values it is as good as they are."""
    problem = model.problem
    kept = values[model.kept]
    cuts = min(round(len(kept) - kept.sum()), limit - problem.least_changes)
    keeps = np.ones(len(kept), dtype=bool)
    keeps[np.argsort(kept, kind="stable")[:cuts]] = False
    blocks = blocks_of(problem, keeps.tolist())

    course = int(values[model.passed[:, 0, -1]].argmax())
    starts, finishes = values[model.starts(course)], values[model.finishes(course)]
    first, last = int(starts.argmax()), int(finishes.argmax())
    block_of = {end: at for at, block in enumerate(blocks) for end in (block[0], block[-1])}
    orders = []
    if (
        {first, last} <= block_of.keys()
        and block_of[first] != block_of[last]
        and len(blocks) - 1 + problem.start_changes(first) <= limit
    ):
        orders.append(order_between(problem, blocks, first, last))
    if not orders or min(starts[first], finishes[last]) < 0.99:
        orders.append(good_order(problem, blocks, limit))
    return min(orders, key=problem.cost)
