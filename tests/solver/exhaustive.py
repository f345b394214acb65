"""The truth for small plans, from trying every order. It shares no code with the solvers."""

from fractions import Fraction
from itertools import permutations

from hypothesis import strategies as st

from calsched_gui.model.job import Mark
from calsched_gui.model.machine import ColorGroup
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import Settings
from tests.support import COLUMNS, make_job


def every_schedule(plan):
    return [plan.schedule_of(plan.frozen_jobs + order) for order in permutations(plan.free_jobs)]


def true_front(plan):
    """(color changes, cost) wherever the cost strictly falls, over all orders of the jobs.

    Orders that have done the same jobs, with as many changes, and stand at the same job differ
    only in cost, so only the cheapest is carried on.
    """
    machine, jobs = plan.settings.machine, plan.free_jobs
    head = plan.schedule_of(plan.frozen_jobs)

    def step(before, job):
        base = plan.schedule_of(before)
        longer = plan.schedule_of((*before, job))
        if machine.is_timed:
            cost = longer.temperature_times[-1] + longer.cleaning_times[-1]
        else:
            cost = abs(longer.temperature_steps[-1])
        return longer.color_changes - base.color_changes, cost

    steps = [[step((before,), job) for job in jobs] for before in jobs]
    ways = {(0, None, head.color_changes): head.cost}
    for _ in jobs:
        longer = {}
        for (done, last, changes), cost in ways.items():
            for at, job in enumerate(jobs):
                if not done >> at & 1:
                    change, more = step(head.jobs, job) if last is None else steps[last][at]
                    key = (done | 1 << at, at, changes + change)
                    longer[key] = min(longer.get(key, cost + more), cost + more)
        ways = longer
    front = []
    for changes, cost in sorted((key[2], cost) for key, cost in ways.items()):
        if not front or cost < front[-1][1] - 2e-6:
            front.append((changes, cost))
    return front


def true_knee(front):
    """The first point that lies farthest below the chord."""
    exact = [(changes, Fraction(round(cost * 1000))) for changes, cost in front]
    (first, highest), (last, lowest) = exact[0], exact[-1]
    slope = (highest - lowest) / max(last - first, 1)
    return min(exact, key=lambda point: point[1] + slope * point[0])[0]


@st.composite
def machines(draw, colors, temperatures):
    heat_rate = cool_rate = cleaning = None
    if draw(st.booleans()):
        rates = st.sampled_from([1, 2, 0.1, 0.3, 2.5, 25 / 9, 3.14159, 7])
        heat_rate, cool_rate = draw(rates), draw(rates)
        cleaning = draw(st.sampled_from([None, 0, 0.1, 1, 2.5, 10 / 3, 40]))
    return {
        "start_temperature": draw(st.none() | temperatures),
        "start_color": draw(st.none() | st.sampled_from([*colors, "Elsewhere"])),
        "heat_rate": heat_rate,
        "cool_rate": cool_rate,
        "cleaning_minutes": cleaning,
        "groups": (ColorGroup("Light", ("A", "Ivory")),),
    }


@st.composite
def plans(draw, most_colors=5, most_jobs=9, plain=False):
    """Small plans with ties; unless `plain`, with any machine and perhaps a frozen head."""
    colors = list("ABCDEFGH"[: draw(st.integers(min(2, most_colors), most_colors))])
    spread, unit = draw(st.sampled_from([(3, 5), (6, 1), (20, 1), (300, 0.1), (9000, 0.001)]))
    temperatures = st.integers(-spread, spread).map(lambda level: round(level * unit, 3))
    names = st.sampled_from(colors if plain else [*colors, "Ivory"])
    count = most_jobs - draw(st.sampled_from([0, 0, 0, 1, 1, 2, 3, 5, most_jobs - 1, most_jobs]))
    frozen = 0 if plain else draw(st.sampled_from([0, 0, 0, 1, 3]))
    jobs = tuple(
        make_job(
            key, draw(temperatures), draw(names), mark=Mark.FROZEN if key < frozen else Mark.NONE
        )
        for key in range(count + frozen)
    )
    machine = {} if plain else draw(machines(colors, temperatures))
    return Plan(jobs, COLUMNS, Settings().with_values(**machine))
