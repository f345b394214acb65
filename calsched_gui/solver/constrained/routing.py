"""Sends a plan to the exact methods if its rules turn out to change nothing, or else on."""

from collections.abc import Callable
from collections.abc import Set as AbstractSet
from dataclasses import dataclass, replace

import numpy as np

from calsched_gui.model.errors import LimitTooLowError
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import Result
from calsched_gui.solver.constrained.fewest_changes import fewest_changes
from calsched_gui.solver.constrained.findings import Findings
from calsched_gui.solver.constrained.plain_version import PlainVersion
from calsched_gui.solver.constrained.separate_lines import SeparateLines
from calsched_gui.solver.constrained.stages import run_all_stages
from calsched_gui.solver.constrained.subsets import time_for
from calsched_gui.solver.constrained.tracker import Tracker
from calsched_gui.solver.exact.run import OnResult
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rules import has_due_dates, has_waiting, suggests_limit
from calsched_gui.solver.run_control import RunControl


@dataclass(frozen=True)
class _Memo:
    plain: dict[int, object]
    """That of the exact methods, by line."""
    findings: Findings | None


def solve_with_rules(
    plan: Plan,
    control: RunControl,
    on_result: OnResult,
    whole_front: bool,
    memo: object,
    max_moves: int | None,
    free_keys: AbstractSet[int],
) -> Result:
    earlier = memo if isinstance(memo, _Memo) else _Memo({0: memo}, None)
    instance = Instance(plan, control.is_stopped)
    fewest, limit = instance.schedule(fewest_changes(instance)), plan.settings.max_changes
    if limit is not None and limit < fewest.color_changes:
        raise LimitTooLowError(limit, fewest.color_changes)
    control.pause()
    lines = _plain_lines(instance, earlier.plain)
    findings = None

    def finished(result: Result) -> Result:
        plain = {at: line.memo for at, line in enumerate(lines)}
        kept = findings.copy() if findings and max_moves is None else None
        return replace(_keeping_own(plan, result), memo=_Memo(plain, kept))

    tell = _after(finished, on_result)
    needs_search = has_due_dates(plan) or has_waiting(plan) or max_moves is not None
    is_separate = len(lines) == len(instance.lines)
    if needs_search or not (is_separate and all(line.has_true_costs for line in lines)):
        findings = Findings(plan, earlier.findings if max_moves is None else None)
        lines = lines if len(lines) == 1 else [_all_on_first_line(instance, None)]
        tracker = Tracker(instance, findings, max_moves, free_keys)
        control.on_tick = lambda: tracker.tell_news(tell)
        return finished(run_all_stages(tracker, lines[0], fewest, control, whole_front))
    control = time_for(instance, control)
    if len(lines) == 1:
        return finished(_solve_as_plain(instance, lines[0], control, tell, whole_front))
    least = [part.color_changes for part in fewest.by_line]
    return finished(SeparateLines(instance, lines, least).solve(control, tell, whole_front))


def _plain_lines(instance: Instance, memos: dict[int, object]) -> list[PlainVersion]:
    """One for each line if every job has its line, and else one for all jobs."""
    if not instance.is_assigned:
        return [_all_on_first_line(instance, memos.get(0))]
    return [
        PlainVersion(instance, at, np.flatnonzero(line.allowed), memos.get(at))
        for at, line in enumerate(instance.lines)
    ]


def _all_on_first_line(instance: Instance, memo: object) -> PlainVersion:
    return PlainVersion(instance, 0, np.arange(len(instance.jobs)), memo)


def _solve_as_plain(
    instance: Instance,
    line: PlainVersion,
    control: RunControl,
    on_result: OnResult,
    whole_front: bool,
) -> Result:
    limit, suggests = instance.plan.settings.max_changes, suggests_limit(instance.plan)

    def on_real_line(result: Result) -> Result:
        schedule = instance.schedule([line.order_in(result)])
        return replace(result, schedule=schedule, limit=result.limit if suggests else limit)

    tell = _after(on_real_line, on_result)
    return on_real_line(
        line.solve(limit, control, suggests=suggests, whole_front=whole_front, on_result=tell)
    )


def _keeping_own(plan: Plan, result: Result) -> Result:
    """Once work is under way, a sequence gives way only to a better one."""
    own, found = plan.schedule, result.schedule
    states = [line.state for line in plan.lines]
    is_under_way = plan.frozen_jobs or any(s.color or s.temperature is not None for s in states)
    if not is_under_way or own is found or own.color_changes != found.color_changes:
        return result
    ranks = result.rank(own), result.rank(found)
    is_equal = not ranks[0].beats(ranks[1]) and not ranks[1].beats(ranks[0])
    return replace(result, schedule=own) if is_equal else result


def _after(change: Callable[[Result], Result], on_result: OnResult) -> OnResult:
    return None if on_result is None else lambda result: on_result(change(result))
