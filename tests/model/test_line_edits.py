from datetime import datetime

from calsched_gui.model.calendar import Period
from calsched_gui.model.column import Column
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.line import LineSettings
from calsched_gui.model.line_edits import change_lines, jobs_naming
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import Role
from calsched_gui.model.settings import Settings

START, END = datetime(2027, 3, 1, 10), datetime(2027, 3, 1, 14)


def job(key, line, allowed, mark=Mark.NONE):
    own = {"line": line, "allowed_lines": allowed, "cells": (", ".join(allowed),), "mark": mark}
    return Job(key=key, name=str(key), temperature=170, color="White", **own)


PLAN = Plan(
    (job(0, "K1", ("k1",)), job(1, "K2", (), Mark.FROZEN), job(2, "K2", ("K1", "K2"))),
    (Column("Line", Role.LINE),),
    Settings(lines=(LineSettings("K1"), LineSettings("K2"))).with_values(
        downtime=(Period(START, END, "all"), Period(START, END, "one", "k1")),
        overtime=(Period(START, END, "two", "K2"),),
    ),
)


def test_jobs_and_periods_follow_lines_that_swap_names():
    plan = change_lines(PLAN, (LineSettings("K2"), LineSettings("K1")), {"K1": "K2", "K2": "K1"})
    assert [(job.line, job.cells[0]) for job in plan.jobs] == [
        ("K2", "K2"),
        ("K1", ""),
        ("K1", "K2, K1"),
    ]
    calendar = plan.settings.calendar
    assert [each.line for each in calendar.downtime + calendar.overtime] == ["", "K2", "K1"]
    assert [job.key for job in plan.frozen_jobs] == [1]


def test_a_removed_line_takes_its_periods_along_and_frees_its_jobs():
    plan = change_lines(PLAN, (LineSettings("K1"),), {"K1": "K1"})
    assert (len(plan.settings.calendar.downtime), plan.settings.calendar.overtime) == (2, ())
    assert [(job.key, job.line) for job in plan.free_jobs] == [(0, "K1"), (1, "K1")]
    assert [job.key for job in plan.jobs if job.cell_errors] == [2]
    assert jobs_naming(PLAN, "K2") == 1


def test_unchanged_lines_change_nothing():
    assert change_lines(PLAN, PLAN.settings.lines, {"K1": "K1", "K2": "K2"}) == PLAN
