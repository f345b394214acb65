"""Runs CalSched or a peer on a list, each in its own process, and prices what it returns."""

import math
from dataclasses import dataclass

from calsched_gui.model.progress import NO_PROGRESS
from calsched_gui.model.schedule import Rank
from tests.benchmarks.harness import isolated


@dataclass(frozen=True)
class Outcome:
    rank: Rank
    bound: float
    is_proven: bool
    seconds: float
    megabytes: float

    @property
    def details(self):
        return ["yes" if self.is_proven else "no", f"{self.seconds:.1f}", round(self.megabytes)]


def warm_up():
    """Compiles the search if need be, which happens once after an installation."""
    isolated(_load_search)


def ours(case, seconds):
    measured = isolated(_solved, case.plan(), seconds, preload=["calsched_gui.solver"])
    return Outcome(*measured.value, measured.seconds, measured.megabytes)


def peer(case, method, seconds):
    return isolated(_priced, case.plan(), method, seconds).value


def figures_text(rank):
    """Late minutes, finish and changeover minutes, as far as they are above zero."""
    return " / ".join(f"{figure:,.1f}" for figure in rank if figure)


def _load_search():
    from calsched_gui.solver.run_control import RunControl
    from calsched_gui.solver.search.loading import loaded_kernel

    loaded_kernel(RunControl(NO_PROGRESS, math.inf))


def _solved(plan, seconds):
    from calsched_gui.solver import solve

    result = solve(plan.with_settings(time_limit=seconds))
    rank = _rank(plan, [part.jobs for part in result.schedule.by_line])
    return rank, result.lower_bound, result.proven_optimal


def _priced(plan, method, seconds):
    return _rank(plan, method(plan, seconds))


def _rank(plan, sequences):
    assert sorted(job.key for jobs in sequences for job in jobs) == sorted(j.key for j in plan.jobs)
    return plan.schedule_on_lines(sequences).rank(plan.settings.meet_due_dates)
