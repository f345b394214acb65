import csv
import random

import pytest

from tests.support import make_plan, outside_data

THREE_COLORS = [
    *[(level, "A") for level in (1, 2, 3, 4)],
    *[(level, "B") for level in (1, 3)],
    *[(level, "C") for level in (0, 2, 4, 5)],
]
"""The example from the paper's outlook."""


def with_settings(plan, **settings):
    return plan.with_settings(**settings)


def figures_of(front):
    return [(point.color_changes, point.cost) for point in front]


def random_plan(colors, points, seed=0, levels=1000, **settings):
    """Distinct points, in tenths of a degree."""
    cells = random.Random(seed).sample(range(colors * levels), points)
    return make_plan([(150 + at // colors / 10, f"C{at % colors}") for at in cells], **settings)


def filament_plan(name, **settings):
    with outside_data("filaments", f"spoolman_{name}.csv").open(encoding="utf-8") as file:
        rows = [(float(row["temperature"]), row["colour"]) for row in csv.DictReader(file)]
    return make_plan(rows, **settings)


def near(figures):
    """For a number or a tuple of them. A schedule rounds each job's lateness."""
    exact = tuple(map(float, figures)) if isinstance(figures, tuple) else float(figures)
    return pytest.approx(exact, abs=2e-5)


def aims_of(plan, schedule):
    """As `exhaustive.Truth` lists them."""
    return (*schedule.rank(plan.settings.meet_due_dates), schedule.color_changes)
