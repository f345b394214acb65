"""Small builders that tests of every part share."""

from datetime import datetime, timedelta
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


def plan_of(*rows, **settings):
    """A plan of one job for each mapping of fields; 180 °C, white and an hour unless it says so."""
    usual = {"temperature": 180, "color": "White", "duration_minutes": 60}
    jobs = tuple(make_job(key, **usual | row) for key, row in enumerate(rows))
    return Plan(jobs, COLUMNS, Settings().with_values(**settings))


def monday(hour, minute=0, days=0):
    return datetime(2027, 3, 1, hour, minute) + timedelta(days=days)


def make_plan(points, **settings):
    """A plan of one job for each (temperature, color) pair."""
    jobs = tuple(make_job(key, *point) for key, point in enumerate(points))
    return Plan(jobs, COLUMNS, Settings().with_values(**settings))
