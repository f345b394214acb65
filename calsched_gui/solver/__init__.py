"""Finds the best order of a plan's jobs. docs/methods.md explains how."""

from collections.abc import Callable

from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.model.result import Result
from calsched_gui.solver.constrained import has_rules, solve_with_rules
from calsched_gui.solver.exact.run import solve_exactly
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
) -> Result:
    """The best schedule under `plan.settings`, or the best so far when stopped or out of time.

    `on_result` gets the improvements on the way, a few a second at most. With `whole_front` the
    run goes on to the other limits once the chosen one is answered. `previous` is an earlier
    result, whose work is used again if it was about the same points and machine.

    Raises `LimitTooLowError`, and `InputError` if the chosen method cannot do this plan.
    """
    memo = previous.memo if previous else None
    route = solve_with_rules if has_rules(plan) else solve_exactly
    return route(plan, progress, on_result, whole_front, memo)
