"""A line's jobs without the shop rules, so that the exact methods can put them in order."""

from dataclasses import replace
from functools import cached_property
from itertools import compress

import numpy as np

from calsched_gui.model.line import LineState
from calsched_gui.model.machine import Machine
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import Result
from calsched_gui.model.settings import Settings
from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.constrained.first_bounds import cleaning_bound, possible_cleaning
from calsched_gui.solver.exact.run import OnResult, solve_exactly
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.run_control import RunControl


class PlainVersion:
    """Every color change takes the quickest cleaning time, and there is no aim but the cost."""

    def __init__(self, instance: Instance, line: int, jobs: Ints, memo: object) -> None:
        """`jobs` are the numbers of the free jobs that run on `line`."""
        arrays = instance.lines[line]
        self._head = head = arrays.head
        self._changeovers = arrays.changeovers.among(jobs)
        self._numbers = {instance.jobs[at].key: at for at in jobs.tolist()}
        self.memo = memo

        cleaning = possible_cleaning(self._changeovers)
        self._head_cleaning = list(compress(head.cleaning_times, head.changes_color))
        times = {*np.unique(cleaning[np.isfinite(cleaning)]).tolist(), *self._head_cleaning}
        self._quickest = min(times, default=0.0)
        self.has_true_costs = len(times) <= 1 and not head.line.column_rules

        own, state = head.line.machine, head.line.state
        machine = Machine(
            heat_rate=own.heat_rate,
            cool_rate=own.cool_rate,
            cleaning_minutes=self._quickest if own.is_timed else None,
            groups=own.groups,
        )
        settings = Settings(
            method=instance.plan.settings.method,
            machine=machine,
            state=LineState(state.temperature, state.color),
        )
        self._plan = Plan((*head.jobs, *(instance.jobs[at] for at in jobs)), settings=settings)

    def solve(
        self,
        limit: int | None,
        control: RunControl,
        *,
        suggests: bool = False,
        whole_front: bool = False,
        on_result: OnResult = None,
    ) -> Result:
        """A limit of None is no limit, unless one is to be suggested."""
        is_lifted = limit is None and not suggests
        plan = self._plan.with_settings(max_changes=len(self._plan.jobs) if is_lifted else limit)
        result = solve_exactly(plan, control, on_result, whole_front, self.memo)
        self.memo = result.memo
        return replace(result, limit=None) if is_lifted else result

    def order_in(self, result: Result) -> Ints:
        """The numbers of the free jobs."""
        free = result.schedule.jobs[len(self._head.jobs) :]
        return np.array([self._numbers[job.key] for job in free], dtype=np.int64)

    @cached_property
    def least_extra_cost(self) -> float:
        """Every order truly costs at least this much more than it does here."""
        if self.has_true_costs or not self._numbers:
            return 0.0
        in_head = sum(minutes - self._quickest for minutes in self._head_cleaning)
        in_head += sum(map(sum, self._head.column_times))
        return in_head + cleaning_bound(self._changeovers, discount=self._quickest)
