"""Small builders that tests of every part share."""

from pathlib import Path

import pytest

from calsched_gui.model.column import Column
from calsched_gui.model.job import Job
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import Role
from calsched_gui.model.settings import Settings

ROOT = Path(__file__).resolve().parents[1]

COLUMNS = (
    Column("Job", Role.JOB),
    Column("Temperature", Role.TEMPERATURE),
    Column("Color", Role.COLOR),
)


def outside_data(*parts):
    """A file of the optional data set beside the checkout; skips the test without it."""
    path = ROOT.parent.joinpath("shared", "data", *parts)
    if not path.exists():
        pytest.skip("the optional data set is absent")
    return path


def make_job(key, temperature, color, **fields):
    name = f"J{key + 1}"
    return Job(
        key=key,
        name=name,
        temperature=temperature,
        color=color,
        cells=(name, temperature, color),
        **fields,
    )


def make_plan(points, **settings):
    """A plan of one job for each (temperature, color) pair."""
    jobs = tuple(make_job(key, *point) for key, point in enumerate(points))
    return Plan(jobs, COLUMNS, Settings().with_values(**settings))
