"""Small invented plans under every rule, and their truth from trying every schedule."""

import random
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import combinations_with_replacement, pairwise, permutations

from calsched_gui.model.calendar import Calendar, Shift
from calsched_gui.model.column import Column
from calsched_gui.model.job import Mark
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Cleaning, ColorGroup, ColumnChangeover
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS
from calsched_gui.model.settings import Settings
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance
from calsched_gui.solver.rails import prove
from calsched_gui.solver.run_control import RunControl
from tests.support import COLUMNS, make_job

FRIDAY_NOON = datetime(2026, 3, 6, 12)
COLORS = ("white", "sand", "red", "gray", "black")
RULES = ("dates", "weights", "releases", "pins", "lines")


def proved(plan, start=None, limit=None, seconds=60, progress=NO_PROGRESS, **moves):
    best = Incumbent(Instance(plan), start or plan.schedule, limit, **moves)
    prove(best, RunControl(progress, seconds))
    return best


def every_schedule(plan):
    instance = Instance(plan)
    jobs = range(len(instance.jobs))
    for order in permutations(jobs):
        for cuts in combinations_with_replacement(range(len(jobs) + 1), len(plan.lines) - 1):
            parts = [list(order[a:b]) for a, b in pairwise((0, *cuts, len(jobs)))]
            on_lines = zip(instance.lines, parts, strict=True)
            if all(line.allowed[part].all() for line, part in on_lines):
                yield instance.schedule(parts)


def small_plan(seed, free, rules=()):
    """Start state, frozen head, groups and other changeovers come by chance; ties are frequent."""
    chance = random.Random(seed)
    colors = chance.sample(COLORS, chance.choice([1, 2, 3, 3, 4, 5]))
    temperatures = chance.choice([(170, 180), (160, 170, 170.5, 200), range(160, 200)])
    jobs = tuple(
        _job(chance, key, chance.choice(temperatures), chance.choice(colors), rules)
        for key in range(free + chance.choice([0, 0, 1, 2]))
    )
    jobs = jobs[:free] + tuple(replace(job, mark=Mark.FROZEN) for job in jobs[free:])
    is_timed = chance.random() < 0.9
    values = _line_values(chance, is_timed)
    values["groups"] = chance.choice([(), (ColorGroup("light", ("white", "sand")),)])
    if is_timed and chance.random() < 0.3:
        values["changeover"] = (ColumnChangeover("Width", 25, chance.choice([0, 5, 25])),)
    if "lines" in rules:
        values["lines"] = tuple(
            LineSettings(name).with_values(
                **chance.choice([{}, _line_values(chance, is_timed)]),
                speed=chance.choice([None, 0.5, 1.5]),
                start_time=chance.choice([None, None, _moment(chance, 4)]),
            )
            for name in ("K1", "K2")
        )
    hours = chance.choice([(), (), ((360, 840),), ((480, 720), (780, 900))])
    shifts = tuple(Shift(weekday, *times) for weekday in range(5) for times in hours)
    settings = Settings().with_values(
        **values,
        calendar=Calendar(shifts=shifts),
        start_time=None if set(rules) <= {"lines"} and chance.random() < 0.5 else FRIDAY_NOON,
        meet_due_dates="dates" in rules,
    )
    plan = Plan(jobs, (*COLUMNS, Column("Width")), settings)
    return _with_times(plan, chance, rules) if settings.has_clock else plan


def long_plan(seed, jobs, colors, dates=0):
    """A matrix by lightness. The order of the list meets the dates with an hour to spare."""
    chance = random.Random(seed)
    lightness = {f"Color {number}": chance.random() for number in range(colors)}
    matrix = tuple(
        Cleaning(a, b, chance.randint(5, 15) + round(50 * max(lightness[b] - lightness[a], 0)))
        for a, b in permutations(lightness, 2)
    )
    names = list(lightness)
    rows = sorted(
        (chance.randrange(dates or 1), chance.choice(names), chance.randint(160, 200))
        for _ in range(jobs)
    )
    listed = tuple(
        make_job(key, temperature, color, duration_minutes=chance.randint(20, 120))
        for key, (_, color, temperature) in enumerate(rows)
    )
    settings = Settings().with_values(
        heat_rate=2,
        cool_rate=1,
        cleaning_matrix=matrix,
        start_time=FRIDAY_NOON,
        meet_due_dates=bool(dates),
    )
    plan = Plan(listed, COLUMNS, settings)
    if not dates:
        return plan
    ends = {row[0]: end + 60 for row, end in zip(rows, plan.schedule.timing.ends, strict=True)}
    dues = (FRIDAY_NOON + timedelta(minutes=ends[row[0]]) for row in rows)
    dated = (replace(job, due=due) for job, due in zip(listed, dues, strict=True))
    return replace(plan, jobs=tuple(dated))


def _job(chance, key, temperature, color, rules):
    job = make_job(key, temperature, color)
    return replace(
        job,
        cells=(*job.cells, chance.choice([2, 3, 4])),
        duration_minutes=chance.choice([None, 30, 60, 60, 90, 240, 12.5]),
        weight=chance.choice([0, 0.1, 1, 1, 5]) if "weights" in rules else 1.0,
        allowed_lines=chance.choice([(), (), ("K1",), ("K2",)]) if "lines" in rules else (),
    )


def _line_values(chance, is_timed):
    values = {
        "start_temperature": chance.choice([None, 150, 180]),
        "start_color": chance.choice([None, "white", "black", "blue"]),
    }
    if not is_timed:
        return values
    names = (*COLORS, "blue", "light")
    return values | {
        "heat_rate": chance.choice([1, 2, 3, 3.14159]),
        "cool_rate": chance.choice([0.5, 0.8, 1]),
        "cleaning_minutes": chance.choice([None, 10, 30]),
        "cleaning_matrix": tuple(
            Cleaning(source, target, chance.choice([0, 5, 10, 30, 120, 120]))
            for source, target in permutations(names, 2)
            if chance.random() < 0.8
        ),
    }


def _moment(chance, most_hours):
    return FRIDAY_NOON + timedelta(minutes=30 * chance.randint(-1, 2 * most_hours))


def _with_times(plan, chance, rules):
    """Most dates and pins are those of the listed order, so that they hold to the minute."""
    schedule = plan.schedule
    timing, jobs = schedule.timing, []
    is_punctual = chance.random() < 0.6
    for job, start, end in zip(schedule.jobs, timing.starts, timing.ends, strict=True):
        if "dates" in rules and chance.random() < 0.8:
            spare = chance.choice([0, 0, 30, 200] + [-60, -300] * (not is_punctual))
            job = replace(job, due=timing.clock.moment(end + spare))
        if "releases" in rules and chance.random() < 0.4:
            job = replace(job, release=timing.clock.moment(start + chance.choice([-60, 0, 0, 90])))
        if "pins" in rules and chance.random() < 0.25:
            job = replace(job, pin=timing.clock.moment(start + chance.choice([-60, 1, 1, 90])))
        jobs.append(job)
    return replace(plan, jobs=tuple(jobs))
