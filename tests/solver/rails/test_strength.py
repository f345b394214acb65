"""A bound of zero is always true. These lists show that each bound is of use."""

from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.settings import Settings
from calsched_gui.model.shift_text import parse_week
from calsched_gui.solver.constrained.subsets import solve_by_subsets
from calsched_gui.solver.constrained.urgent_jobs import urgent_jobs
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rails import prove
from calsched_gui.solver.rails.granularity import Granularity
from calsched_gui.solver.run_control import RunControl
from tests.benchmarks.shop_rules_lists import Case
from tests.solver.rails.helpers import proved
from tests.solver.strategies import START
from tests.support import COLUMNS, make_job


def by_subsets(plan):
    best = Incumbent(Instance(plan), plan.schedule, plan.settings.max_changes)
    solve_by_subsets(best, RunControl(Progress(), 600))
    assert best.is_proven
    return best


def proved_until(plan, start, is_enough):
    best = Incumbent(Instance(plan), start, None)
    control = RunControl(Progress(lambda: is_enough(best)), 60)
    prove(best, control, urgent_jobs(best, control))
    return best


def with_jobs(plan, changes):
    return replace(plan, jobs=tuple(replace(job, **changes.get(job.key, {})) for job in plan.jobs))


def by_due_date(plan):
    return plan.schedule_of(sorted(plan.jobs, key=lambda j: (j.due, j.color, j.temperature)))


@pytest.mark.parametrize("limit", [None, 9])
def test_sixty_jobs_with_a_matrix_are_proven(limit):
    plan = Case(60, 10, "none").plan().with_settings(max_changes=limit)
    first = plan.settings.state.color
    start = plan.schedule_of(sorted(plan.jobs, key=lambda job: (job.color != first, job.color)))
    best = proved(plan, start, seconds=600)
    assert best.is_proven
    assert best.rank.cost < start.cost


@pytest.mark.parametrize("seed", range(3))
def test_layers_find_and_prove_the_cheapest_punctual_schedule(seed):
    plan = Case(11, 4, "five", two_shifts=True, seed=seed).plan()
    best = proved(plan, by_due_date(plan), seconds=600)
    assert best.is_proven
    assert best.rank == by_subsets(plan).rank
    assert best.rank.cost > proved(plan.with_settings(meet_due_dates=False)).rank.cost


def test_lines_with_their_own_jobs_are_proven_in_finish_and_cost():
    plan = Case(30, 6, "none", lines=2).plan()
    plan = with_jobs(plan, {key: {"allowed_lines": (f"K{key % 2 + 1}",)} for key in range(30)})
    best = proved(plan, seconds=600)
    assert best.is_proven
    assert best.rank.finish < plan.schedule.finish_minutes


def test_changeovers_that_push_a_job_past_the_night_count_as_lateness():
    """The work alone fits into the day, with 30 minutes to spare."""
    jobs = tuple(
        make_job(key, 170, f"Color {key % 4}", duration_minutes=45, due=START.date())
        for key in range(12)
    )
    settings = Settings().with_values(
        heat_rate=1,
        cool_rate=1,
        cleaning_minutes=30,
        start_time=START + timedelta(minutes=30),
        working_hours=parse_week("Mon-Fri 6-22"),
        meet_due_dates=True,
    )
    plan = Plan(jobs, COLUMNS, settings)
    best = Incumbent(Instance(plan), plan.schedule, None)
    prove(best, RunControl(Progress(), 600))
    assert 0 < best.bounds.late <= by_subsets(plan).rank.late


def test_the_lateness_of_a_few_overdue_jobs_in_a_long_list_is_exact():
    plan = Case(40, 6, "none").plan().with_settings(meet_due_dates=True)
    overdue = {key: {"due": plan.settings.state.time - timedelta(days=1)} for key in range(5)}
    plan = with_jobs(plan, overdue)
    alone = by_subsets(replace(plan, jobs=plan.jobs[:5]))
    start = plan.schedule_of((*alone.schedule.jobs, *plan.jobs[5:]))
    best = proved_until(plan, start, lambda best: best.bounds.late == alone.rank.late)
    assert best.bounds.late == best.rank.late == alone.rank.late


def test_two_pins_at_one_time_are_known_to_clash():
    plan = Case(30, 6, "none").plan()
    pin = {"pin": plan.settings.state.time + timedelta(hours=3), "duration_minutes": 60}
    plan = with_jobs(plan, {0: pin, 1: pin})
    best = proved_until(plan, plan.schedule, lambda best: best.bounds.missed_pins > 0)
    assert best.bounds.missed_pins == 1


@pytest.mark.parametrize(
    ("costs", "bound", "rounded"),
    [
        ([1.5, 4], 10.2, 10.5),
        ([1.5, 4], 10.5 + 1e-9, 10.5),
        ([1 / 3, 1.25], 1.01, 13 / 12),
        ([np.pi, 1], 10.2, 10.2),
        ([0, 0], 0, 0),
    ],
)
def test_a_bound_is_rounded_up_only_to_a_cost_that_could_occur(costs, bound, rounded):
    assert Granularity(np.array(costs, dtype=float)).rounded_up(bound) == pytest.approx(rounded)
