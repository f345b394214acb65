import gc
import threading

import pytest

from calsched_gui.model.errors import InputError
from calsched_gui.model.progress import Progress
from calsched_gui.model.settings import Method
from calsched_gui.solver import solve
from calsched_gui.solver.exact import shortest_path
from tests.solver.helpers import random_plan

PLAN = random_plan(2, 60, max_changes=9, method=Method.GRAPH)


@pytest.mark.parametrize("checks", [5, 10**9])
def test_a_large_graph_puts_off_garbage_collection_only_while_it_lives(checks, monkeypatch):
    usual, threads = gc.get_threshold(), set(threading.enumerate())
    seen = []
    monkeypatch.setattr(shortest_path, "_SLOW_TO_COLLECT", 0)
    result = solve(PLAN, Progress(lambda: seen.append(gc.get_threshold()) or len(seen) > checks))
    for thread in set(threading.enumerate()) - threads:
        thread.join()
    assert result.proven_optimal == (len(seen) <= checks)
    assert max(seen) > usual == gc.get_threshold()


def test_a_computer_with_little_memory_refuses_sooner(monkeypatch):
    monkeypatch.setattr(shortest_path, "installed_bytes", lambda: 1e6)
    with pytest.raises(InputError, match="too large"):
        solve(PLAN)
