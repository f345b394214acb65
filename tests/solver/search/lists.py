"""Invented plans with every shop rule, and a way to search them without the plain solvers."""

import random
import time
from dataclasses import replace
from datetime import datetime, timedelta

from calsched_gui.model.calendar import Calendar, Shift
from calsched_gui.model.job import Mark
from calsched_gui.model.machine import Cleaning, ColorGroup
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS
from calsched_gui.model.result import Result
from calsched_gui.model.settings import Settings
from calsched_gui.solver.search import improve
from tests.support import COLUMNS, make_job

FRIDAY_NOON = datetime(2026, 3, 6, 12)
COLORS = ("white", "sand", "red", "gray", "black")


def random_plan(seed, free, meet_due_dates=True):
    """Each rule is present in some plans and absent in others; ties are frequent."""
    chance = random.Random(seed)
    colors = COLORS[: chance.randint(1, 5)] if chance.random() < 0.3 else COLORS
    temperatures = chance.choice([(170, 180), (160, 170, 170.5, 200), range(160, 200)])
    frozen = chance.choice([0, 0, 1, 2])
    jobs = tuple(
        make_job(
            key,
            chance.choice(temperatures),
            chance.choice(colors),
            duration_minutes=chance.choice([None, 30, 60, 60, 90, 240, 12.5]),
            due=_due(chance, free),
            mark=Mark.FROZEN if key >= free else Mark.NONE,
        )
        for key in range(free + frozen)
    )
    settings = Settings().with_values(
        **_machine(chance),
        calendar=_calendar(chance),
        start_time=FRIDAY_NOON,
        meet_due_dates=meet_due_dates,
    )
    plan = Plan(jobs, COLUMNS, settings)
    if chance.random() < 0.5:
        return plan
    limit = _by_color(plan).color_changes + chance.randint(0, 2)
    return replace(plan, settings=replace(settings, max_changes=limit))


def plain_result(plan, lower_bound=0.0):
    return Result(_by_color(plan), False, lower_bound, plan.settings.max_changes)


def search(plan, lower_bound=0.0, progress=NO_PROGRESS, seconds=60, on_result=None):
    plain = plain_result(plan, lower_bound)
    return improve(plan, plain, progress, time.monotonic() + seconds, on_result)


def _by_color(plan):
    """An order with the fewest color changes."""
    machine = plan.settings.machine
    color = plan.frozen_jobs[-1].color if plan.frozen_jobs else plan.settings.state.color
    first = machine.group_of(color or "")

    def place(job):
        return machine.group_of(job.color) != first, machine.group_of(job.color), job.temperature

    return plan.schedule_of((*plan.frozen_jobs, *sorted(plan.free_jobs, key=place)))


def _due(chance, jobs):
    moment = FRIDAY_NOON + timedelta(minutes=30 * chance.randint(-2, chance.choice([4, 30]) * jobs))
    return chance.choice([None, moment, moment, moment, moment.date()])


def _machine(chance):
    groups = chance.choice([(), (), (ColorGroup("light", ("white", "sand")),)])
    machine = {
        "start_temperature": chance.choice([None, 150, 180]),
        "start_color": chance.choice([None, "white", "black", "blue"]),
        "groups": groups,
    }
    if chance.random() < 0.15:
        return machine
    names = [*COLORS, "blue", *(group.name for group in groups)]
    names = chance.sample(names, chance.choice([0, 2, len(names), len(names)]))
    return dict(
        machine,
        heat_rate=chance.choice([1, 2, 3]),
        cool_rate=chance.choice([0.5, 1, 1]),
        cleaning_minutes=chance.choice([None, 10, 30]),
        cleaning_matrix=tuple(
            Cleaning(source, target, chance.choice([0, 5, 10, 30, 120]))
            for source in names
            for target in names
            if source != target and chance.random() < 0.8
        ),
    )


def _calendar(chance):
    hours = chance.choice([(), ((360, 840),), ((480, 720), (700, 900)), ((1320, 1800),)])
    closed = [FRIDAY_NOON.date() + timedelta(days=chance.randint(0, 4))] * chance.randint(0, 1)
    shifts = tuple(Shift(weekday, *times) for weekday in range(5) for times in hours)
    return Calendar(shifts=shifts, closed_days=frozenset(closed))
