"""Finds the best sequence of a plan's jobs. docs/shop-rules.md says what is best, and what is
proven; docs/methods.md explains how.
"""

import math
import time
from collections.abc import Callable

from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.model.result import Result
from calsched_gui.model.settings import Method
from calsched_gui.solver.exact.run import solve_exactly
from calsched_gui.solver.rules import is_plain
from calsched_gui.solver.run_control import RunControl
from calsched_gui.solver.steady import few_moves, fewest_moves, place

__all__ = ["few_moves", "fewest_moves", "place", "solve"]


def solve(
    plan: Plan,
    progress: Progress = NO_PROGRESS,
    *,
    on_result: Callable[[Result], None] | None = None,
    whole_front: bool = False,
    previous: Result | None = None,
    max_moves: int | None = None,
    free_keys: frozenset[int] = frozenset(),
    outlasts_compiling: bool = False,
) -> Result:
    """The best schedule under `plan.settings`, or the best so far when stopped or out of time.

    `on_result` gets the improvements on the way, a few a second at most. With `whole_front` the
    run goes on to the other limits once the chosen one is answered. `previous` is an earlier
    result, whose work is used again if it was about the same jobs and lines.

    With `max_moves`, at most so many jobs leave their place in the plan's current sequence, not
    counting those of `free_keys`.

    With `outlasts_compiling`, a run that lost time because the search was still being compiled
    gets its time limit anew.

    Raises `LimitTooLowError`. Raises `InputError` if the chosen method cannot do this plan, or if
    `max_moves` are too few for the limit; a run that is stopped before it finds any schedule
    within both raises `CanceledError`.
    """
    memo, settings = previous.memo if previous else None, plan.settings
    if max_moves is not None and max_moves >= sum(j.key not in free_keys for j in plan.free_jobs):
        max_moves = None
    if is_plain(plan) and max_moves is None:
        # The graph has nothing to show until it is done, and its size is checked beforehand.
        seconds = math.inf if settings.method is Method.GRAPH else settings.time_limit
        return solve_exactly(plan, RunControl(progress, seconds), on_result, whole_front, memo)

    while True:
        began, control = time.monotonic(), RunControl(progress, settings.time_limit)
        # Imported only now, so that the time limit covers the import too.
        from calsched_gui.solver.constrained.routing import solve_with_rules
        from calsched_gui.solver.search import was_compiling_since

        result = solve_with_rules(plan, control, on_result, whole_front, memo, max_moves, free_keys)
        is_settled = result.proven_optimal or control.is_stopped()
        if is_settled or not (outlasts_compiling and was_compiling_since(began)):
            return result
        memo = result.memo
