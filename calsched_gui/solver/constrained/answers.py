"""Turns what has been found into the `Result` for one limit."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from calsched_gui.model.job import Job
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import TOLERANCE, Schedule
from calsched_gui.model.timing import DECIMALS
from calsched_gui.solver.constrained.findings import Candidate, Findings
from calsched_gui.solver.constrained.trade_offs import less_punctual
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rules import has_due_dates, has_other_aims, suggests_limit
from calsched_gui.solver.sequencing import Sequencer


class Answers:
    def __init__(self, instance: Instance, findings: Findings, limits_moves: bool) -> None:
        self._instance, self._findings = instance, findings
        self._has_dates = has_due_dates(instance.plan)
        self._is_restricted = has_other_aims(instance.plan) or limits_moves
        self._shown: dict[Candidate, Schedule] = {}
        """The steps of the last result, whose figures need not be worked out again."""

    def result(self, limit: int | None) -> Result:
        findings, plan = self._findings, self._instance.plan
        schedule, is_proven = findings.best(limit), findings.is_proven(limit)
        rank = schedule.rank(plan.settings.meet_due_dates)
        bounds = rank if is_proven else findings.bounds(limit)
        any_order = findings.any_order_bound(limit) if self._is_restricted else bounds.cost
        result = Result(
            schedule,
            is_proven,
            min(bounds.cost, rank.cost),
            limit,
            suggests_limit(plan),
            any_order_bound=min(any_order, rank.cost),
        )
        if not self._has_dates:
            return replace(
                result, front=findings.points(), front_is_complete=findings.is_complete()
            )
        steps = less_punctual(findings.late_trade_off, rank, limit, is_proven)
        self._shown = {step: self._shown.get(step) or findings.schedule_of(step) for step in steps}
        # That no cheaper schedule has turned up does not show that the dates cost nothing.
        price = round(rank.cost - steps[0].rank.cost, DECIMALS) if steps else 0.0
        return replace(
            result,
            late_lower_bound=rank.late if bounds.late >= rank.late - TOLERANCE else bounds.late,
            late_front=(*self._shown.values(), schedule),
            due_dates_cost=price if steps or is_proven else None,
            hopeless_jobs=self._hopeless_jobs,
        )

    @cached_property
    def _hopeless_jobs(self) -> tuple[Job, ...]:
        """Late even right behind the frozen head, on every line that may run them."""
        instance = self._instance
        jobs = np.arange(len(instance.jobs))
        is_late = np.ones(len(jobs), dtype=bool)
        for at, line in enumerate(instance.lines):
            ends = Sequencer(instance, at).ends_of(jobs[:, None]).ravel()
            is_late &= ((ends - instance.wall_deadlines).round(DECIMALS) > 0) | ~line.allowed
        return tuple(instance.jobs[at] for at in jobs[is_late])
