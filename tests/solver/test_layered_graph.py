from itertools import pairwise

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calsched_gui.model.settings import Method
from calsched_gui.solver import solve
from calsched_gui.solver.exact.layered_graph import (
    BLACK,
    SOURCE,
    TARGET,
    WHITE,
    PaperGraph,
    Part,
    paper_path,
)
from tests.solver.helpers import with_settings
from tests.solver.strategies import plans
from tests.support import make_plan


def schedule_of(text, **settings):
    return make_plan([(int(word[1:]), word[0]) for word in text.split()], **settings).schedule


@given(plans(most_colors=2, plain=True), st.sampled_from(Method), st.integers(1, 8))
def test_every_methods_schedule_is_a_path_with_the_graphs_weights(plan, method, limit):
    assume(len({job.color for job in plan.jobs}) == 2)
    schedule = solve(with_settings(plan, method=method, max_changes=limit)).schedule
    path = paper_path(schedule)
    assert (path.nodes[0], path.nodes[-1]) == (SOURCE, TARGET)
    assert path.nodes[-2].layer == schedule.color_changes - 1
    weights = [dict(path.graph.edges_from(tail))[head] for tail, head in pairwise(path.nodes)]
    assert [weight / 1000 for weight in weights] == list(path.weights)
    assert sum(weights) / 1000 == schedule.temperature_change
    assert sorted(at for span in path.positions for at in span) == list(range(len(plan.jobs)))


def test_nodes_name_their_jobs_and_the_start_step_is_on_the_first_edge():
    schedule = schedule_of("K5 K5 K1 W2 W3 K8", start_temperature=9)
    path = paper_path(schedule, white="w")
    assert path.colors == ("W", "K")
    assert path.nodes[1:-2] == (
        (Part.ENTRY, 0, BLACK, 0, 1),
        (Part.ENTRY, 0, BLACK, 0, 2),
        (Part.CARD, 1, WHITE, 1, 2),
        (Part.CARD, 1, WHITE, 2, 2),
        (Part.EXIT, 1, BLACK, 2, 3),
    )
    assert [list(span) for span in path.positions[1:-2]] == [[2], [0, 1], [3], [4], [5]]
    assert path.weights == (4, 4, 1, 1, 5, 0, 0)


@pytest.mark.parametrize(
    "text", ["", "W1 W2", "W1 K2 R3", "W1 K3 K2 W4", "W4 K2 W1", "W1 W3 W2 K4", "W1 K2 W1"]
)
def test_other_shapes_have_no_path(text):
    assert paper_path(schedule_of(text)) is None


def test_card_ranges_are_the_nodes_that_can_be_reached():
    graph = PaperGraph(((1, 4, 6, 7, 9), (2, 3, 8, 10)), layers=6)
    reached, waiting = set(), {SOURCE}
    while waiting:
        reached |= waiting
        waiting = {head for tail in waiting for head, _ in graph.edges_from(tail)} - reached
    assert {node[1:] for node in reached if node.part is Part.CARD} == {
        (layer, color, i, j)
        for layer in range(1, 7)
        for color in (WHITE, BLACK)
        for i in graph.card_ranges(layer, color)[0]
        for j in graph.card_ranges(layer, color)[1]
    }
