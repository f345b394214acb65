import numpy as np
import pytest

from calsched_gui.solver.changeovers import changeovers_of
from calsched_gui.solver.search.due_dates import due_dates_of
from calsched_gui.solver.search.forecast import Forecast
from calsched_gui.solver.search.moves import Proposer, moved
from calsched_gui.solver.search.problem import Problem
from tests.solver.search.lists import random_plan


def worked_lateness(problem, tour):
    ends = problem.dates.ends(tour[1:], problem.changeovers.cost(tour[:-1], tour[1:]))
    return np.maximum(ends - problem.dates.deadlines[tour[1:]], 0).sum()


@pytest.mark.parametrize("seed", range(12))
def test_cost_and_changes_are_forecast_exactly_and_lateness_from_below(seed):
    plan, random = random_plan(seed, 14 + seed), np.random.default_rng(seed)
    changeovers = changeovers_of(plan.jobs, plan.schedule_of(()), lambda: None)
    problem = Problem(changeovers, None, due_dates_of(plan.jobs, plan.schedule_of(()), changeovers))
    tour = problem.tour(random.permutation(problem.size))
    forecast, proposer = Forecast(problem, tour), Proposer(problem, random)
    before = problem.score(tour[1:-1])
    for _ in range(20):
        moves = proposer.propose(tour, tour.argsort(), 20)
        joints = forecast.joints(moves)
        tours = [moved(tour, *move) for move in zip(moves.cuts.T, moves.flips.T, strict=True)]
        assert all(sorted(new[1:-1]) == list(range(problem.size)) for new in tours)
        scores = [problem.score(new[1:-1]) for new in tours]
        costs = before.cost + forecast.added_cost(joints)
        assert costs == pytest.approx([score.cost for score in scores])
        changes = before.changes + forecast.added_changes(joints)
        assert changes.tolist() == [score.changes for score in scores]
        late = worked_lateness(problem, tour) + forecast.lateness().added(joints)
        assert all(late <= [worked_lateness(problem, new) + 1e-6 for new in tours])
