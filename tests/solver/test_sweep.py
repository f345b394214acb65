import pytest

from calsched_gui.model.settings import Method
from calsched_gui.solver import solve
from calsched_gui.solver.exact.sweep import shape
from calsched_gui.solver.exact.sweep.transitions import moves_for
from tests.solver.helpers import random_plan, with_settings


@pytest.mark.parametrize("lanes", range(1, shape.MOST_LANES + 1))
def test_the_stated_sizes_are_those_of_the_tables(lanes):
    moves = moves_for(lanes, lambda: None)
    assert (len(moves.pairs), len(moves.sources)) == (shape.STATES[lanes], shape.MOVES[lanes])


@pytest.mark.parametrize(
    "machine", [{}, {"start_temperature": 200, "start_color": "C1", "heat_rate": 3, "cool_rate": 2}]
)
def test_walking_back_from_checkpoints_gives_the_same_schedules(machine, monkeypatch):
    plan = random_plan(3, 70, **machine, method=Method.SWEEP)
    plans = [with_settings(plan, max_changes=limit) for limit in (2, 3, 17, 30, 99)]
    from_all_layers = [solve(plan) for plan in plans]
    monkeypatch.setattr(shape, "_ALL_LAYERS_BYTES", 0)
    assert [solve(plan) for plan in plans] == from_all_layers


def test_a_sweep_up_to_the_limit_gives_the_same_schedule_as_a_whole_one(monkeypatch):
    plan = random_plan(4, 70, max_changes=11, method=Method.SWEEP)
    whole = solve(plan)
    monkeypatch.setattr("calsched_gui.solver.exact.methods._FREE_SECONDS", 0)
    narrow = solve(plan)
    assert (whole.front_is_complete, narrow.front_is_complete) == (True, False)
    assert narrow.schedule == whole.schedule
    assert solve(plan, whole_front=True) == whole
