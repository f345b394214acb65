"""Invented plans for property tests, with frequent ties."""

import random
from dataclasses import replace
from datetime import datetime, timedelta

from hypothesis import strategies as st

from calsched_gui.model.calendar import Period, Shift
from calsched_gui.model.column import Column
from calsched_gui.model.job import Mark
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Cleaning, ColorGroup, ColumnChangeover
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import Settings
from tests.support import COLUMNS, make_job

START = datetime(2026, 3, 5, 12)
"""A Thursday."""
COLORS = ("white", "sand", "red", "black", "X7")
RULES = (
    *("rates", "matrix", "groups", "lightness", "columns", "state", "frozen", "durations"),
    *("hours", "stops", "dates", "weights", "releases", "pins", "lines", "limit"),
)
_NEED_RATES = {"rates", "matrix", "lightness", "columns"}
_NEED_CLOCK = {"hours", "stops", "dates", "releases", "pins"}


@st.composite
def machines(draw, colors, temperatures):
    heat_rate = cool_rate = cleaning = None
    if draw(st.booleans()):
        rates = st.sampled_from([1, 2, 0.1, 0.3, 2.5, 25 / 9, 3.14159, 7, 1.66667, 0.123456789])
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
    spread, unit = draw(
        st.sampled_from([(3, 5), (0, 1), (6, 1), (20, 1), (300, 0.1), (9000, 0.001)])
    )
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


def shop_plans(most_jobs=5, always=(), never=(), least_jobs=1):
    """Plans under any mix of `RULES`, with up to `most_jobs` free jobs."""
    sizes = [*range(least_jobs, most_jobs + 1), *[most_jobs] * most_jobs]
    fixed = (st.just(always), st.just(never))
    return st.builds(shop_plan, st.integers(0, 10**9), st.sampled_from(sizes), *fixed)


def shop_plan(seed, free, always=(), never=()):
    """A limit, if it has one, can be met by moving jobs within their lines."""
    chance = random.Random(seed)
    share = chance.choice([0.3, 0.5, 0.8])
    rules = {rule for rule in RULES if chance.random() < share + 0.3 * (rule == "durations")}
    rules = (rules - set(never)) | set(always)
    names = ["K1", "K2", "K3"][: chance.choice([2, 2, 3])] if "lines" in rules else []
    settings = Settings().with_values(
        **_machine(chance, rules),
        **_times(chance, rules, names),
        lines=tuple(_line(chance, rules, name) for name in names),
    )
    columns = (*COLUMNS, Column("Width"), Column("Embossing"))
    plan = Plan(_jobs(chance, rules, names, free), columns, settings)
    if "limit" not in rules:
        return plan
    return plan.with_settings(max_changes=by_color(plan).color_changes + chance.randint(0, 2))


def by_color(plan):
    """The fewest color changes with each job on its present line."""
    group_of = plan.settings.machine.group_of
    last = {line.name: line.state.color or "" for line in plan.lines}
    last |= {job.line: job.color for job in plan.frozen_jobs}

    def place(job):
        group = group_of(job.color)
        return group != group_of(last[job.line]), group, job.temperature

    return plan.schedule_of((*plan.frozen_jobs, *sorted(plan.free_jobs, key=place)))


def _moment(chance, first, last):
    return START + timedelta(minutes=30 * chance.randint(first, last))


def _jobs(chance, rules, names, free):
    colors = COLORS[: chance.randint(1, 5)] if chance.random() < 0.3 else COLORS
    temperatures = chance.choice([(170,), (170, 180), (160, 170, 170.5, 200), range(160, 200)])
    marks = [Mark.NONE] * free + [Mark.FROZEN] * chance.randint(1, 2) * ("frozen" in rules)
    marks += [Mark.DONE] * ("columns" in rules and chance.random() < 0.5)
    horizon, all_fixed = chance.choice([2, 4, 12]) * free, chance.random() < 0.3
    jobs = []
    for key, mark in enumerate(marks):
        due, release = _moment(chance, -2, horizon), _moment(chance, -2, horizon // 2)
        choices = {
            "durations": ("duration_minutes", [None, 30, 60, 60, 90, 240, 12.5]),
            "dates": ("due", [None, due, due, due, due.date()]),
            "weights": ("weight", [0, 0.5, 1, 1, 3]),
            "releases": ("release", [None, None, release, release, due.date()]),
            "pins": ("pin", [release] + [None] * max(3, free // 2)),
        }
        fields = {f: chance.choice(each) for rule, (f, each) in choices.items() if rule in rules}
        job = make_job(key, chance.choice(temperatures), chance.choice(colors), mark=mark, **fields)
        cells = (*job.cells, chance.choice([200, 200, 300, 400, None]), chance.choice("aab"))
        job = replace(job, cells=cells)
        if names:
            # Only K2 has a temperature range.
            usable = [name for name in names if name != "K2" or job.temperature <= 180]
            line = chance.choice(usable)
            allowed = chance.choice([(), (), (line,), (line, chance.choice(names))])
            job = replace(job, line=line, allowed_lines=(line,) if all_fixed else allowed)
        jobs.append(job)
    chance.shuffle(jobs)
    return tuple(sorted(jobs, key=lambda job: job.mark is Mark.NONE))


def _rates(chance):
    return {"heat_rate": chance.choice([1, 2, 3]), "cool_rate": chance.choice([0.5, 1, 1, 2.5])}


def _state(chance):
    return {
        "start_temperature": chance.choice([None, 150, 180]),
        "start_color": chance.choice([None, "white", "black", "navy"]),
    }


def _machine(chance, rules):
    values = _state(chance) if "state" in rules else {}
    names = [*COLORS, "navy"]
    if "groups" in rules:
        values["groups"] = (ColorGroup("pale", ("white", "sand")),)
        names.append("pale")
    if rules & _NEED_RATES:
        values |= _rates(chance) | {"cleaning_minutes": chance.choice([None, 10, 30])}
    if "matrix" in rules:
        names = chance.sample(names, chance.choice([2, len(names), len(names)]))
        values["cleaning_matrix"] = tuple(
            Cleaning(source, target, chance.choice([0, 5, 10, 30, 120]))
            for source in names
            for target in names
            if source != target and chance.random() < 0.8
        )
    if "lightness" in rules:
        values["cleaning_to_lighter"] = chance.choice([45, 60])
        values["cleaning_to_darker"] = chance.choice([None, 0, 15])
    if "columns" in rules:
        both = [ColumnChangeover("Width", 25, 5), ColumnChangeover("Embossing", 40, 40)]
        values["changeover"] = tuple(chance.sample(both, chance.randint(1, 2)))
    return values


def _shifts(chance):
    hours = chance.choice([((360, 840),), ((480, 720), (700, 900)), ((1320, 1800),)])
    return tuple(Shift(weekday, *times) for weekday in range(5) for times in hours)


def _times(chance, rules, names):
    def periods():
        starts = [_moment(chance, -2, 20) for _ in range(chance.randint(0, 2))]
        lengths = [timedelta(minutes=chance.choice([30, 90, 300])) for _ in starts]
        return tuple(
            Period(start, start + length, line=chance.choice(["", *names]))
            for start, length in zip(starts, lengths, strict=True)
        )

    if not rules & _NEED_CLOCK:
        return {}
    values = {"start_time": START, "meet_due_dates": "dates" in rules}
    if "hours" in rules:
        closed = [START.date() + timedelta(days=chance.randint(0, 4))] * chance.randint(0, 1)
        values |= {"working_hours": _shifts(chance), "closed_days": frozenset(closed)}
    if "stops" in rules:
        values |= {"downtime": periods(), "overtime": periods()}
    return values


def _line(chance, rules, name):
    options = [
        (True, {"speed": chance.choice([0.5, 1.5, 2])}),
        (name == "K2", {"max_temperature": 180}),
        ("state" in rules, _state(chance)),
        (rules & _NEED_RATES, _rates(chance)),
        (rules & _NEED_RATES, {"cleaning_minutes": chance.choice([0, 20])}),
        ("matrix" in rules, {"cleaning_matrix": (Cleaning("white", "black", 3),)}),
        (rules & _NEED_CLOCK, {"start_time": _moment(chance, -2, 4)}),
        ("hours" in rules, {"working_hours": _shifts(chance)}),
    ]
    chosen = [values for applies, values in options if applies and chance.random() < 0.5]
    return LineSettings(name).with_values(**{k: v for each in chosen for k, v in each.items()})
