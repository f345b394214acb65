"""For a plan that is in force: changes that leave most of its jobs where they are.

NumPy is imported only on a call, so that importing the solver stays quick.
"""

from collections.abc import Set as AbstractSet
from contextlib import suppress

from calsched_gui.model.moved_jobs import moved_keys
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.rules import suggests_limit
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

_ENOUGH_GAIN = 0.8
_LEAST_GAIN = 0.5
_FEW_MOVES_SECONDS = 3.0


def place(plan: Plan, keys: AbstractSet[int], progress: Progress = NO_PROGRESS) -> Schedule:
    """The plan's schedule with the free jobs among `keys` at their best place, on any line.

    No other job moves. The limit of color changes holds if it can, and else is exceeded least.
    Where `solve` would suggest a limit, as few changes as possible are added. Raises
    `CanceledError` when stopped.
    """
    from calsched_gui.solver.draft import Draft
    from calsched_gui.solver.instance import Instance
    from calsched_gui.solver.placing import place_jobs

    if not any(job.key in keys for job in plan.free_jobs):
        return plan.schedule
    instance = Instance(plan, progress.check)
    draft = Draft(instance, plan.settings.max_changes, spares_changes=suggests_limit(plan))
    place_jobs(draft, keys, progress.check)
    return draft.schedule


def fewest_moves(plan: Plan, schedule: Schedule, progress: Progress = NO_PROGRESS) -> Schedule:
    """A schedule as good as `schedule` that moves as few of the plan's jobs as is quickly found.

    It is the plan's own if that is as good. Raises `CanceledError` when stopped.
    """
    from calsched_gui.solver.instance import Instance
    from calsched_gui.solver.ties import closest_equal

    if not plan.free_jobs:
        return plan.schedule
    return closest_equal(Instance(plan, progress.check), schedule, frozenset(), progress.check)


def few_moves(plan: Plan, result: Result, progress: Progress = NO_PROGRESS) -> Schedule | None:
    """The plan after the few moves that give most of what `result` gains over it.

    The gain is that in the first aim in which the two differ. None unless at least half of it
    comes from fewer moves than `result` takes. Raises `CanceledError` when stopped.
    """
    from calsched_gui.solver.draft import NO_GAIN, Draft, gain
    from calsched_gui.solver.instance import Instance
    from calsched_gui.solver.moving import best_moves, merge_blocks
    from calsched_gui.solver.ties import closest_equal

    if result.is_matched_by(plan.schedule):
        return None
    instance = Instance(plan, progress.check)
    full = closest_equal(instance, result.schedule, frozenset(), progress.check)
    most_moves = len(moved_keys(plan.schedule, full)) - 1
    draft = Draft(instance, result.limit)
    before = draft.aims
    whole = gain(before, draft.aims_of(instance.sequences(full)))
    aim = next((at for at, saved in enumerate(whole) if saved), 0)

    def gains(share: float) -> bool:
        wanted = (*NO_GAIN[:aim], share * whole[aim])
        return not draft.aims[0] and gain(before, draft.aims)[: aim + 1] >= wanted

    def is_few() -> bool:
        return len(moved_keys(plan.schedule, draft.schedule)) <= most_moves

    offer, control = None, RunControl(progress, _FEW_MOVES_SECONDS)
    with suppress(OutOfTimeError):
        merge_blocks(draft, control.check)
        moves = best_moves(draft, control.check)
        while is_few():
            offer = draft.schedule if gains(_LEAST_GAIN) else None
            if gains(_ENOUGH_GAIN) or next(moves, None) is None:
                break
    progress.check()
    return offer
