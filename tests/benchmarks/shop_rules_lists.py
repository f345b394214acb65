"""Invented job lists with cleaning matrices, working hours, due dates and several lines."""

import random
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from calsched_gui.model.calendar import Shift
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Cleaning
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import Settings
from tests.support import COLUMNS, make_job

_MONDAY_MORNING = datetime(2026, 3, 2, 6)
_TWO_SHIFTS = tuple(Shift(weekday, 6 * 60, 22 * 60) for weekday in range(5))


@dataclass(frozen=True)
class Case:
    """`dates` is "none", "five" or "loose", which can all be met, or "tight", which cannot."""

    jobs: int
    colors: int
    dates: str
    two_shifts: bool = False
    seed: int = 0
    lines: int = 1

    def plan(self):
        chance = random.Random(f"{self.jobs} {self.colors} {self.dates} {self.seed}")
        colors = [f"Color {number + 1}" for number in range(self.colors)]
        settings = Settings().with_values(
            cleaning_matrix=_matrix(colors, chance),
            start_temperature=180,
            start_color=chance.choice(colors),
            start_time=_MONDAY_MORNING,
            heat_rate=2,
            cool_rate=1,
            working_hours=_TWO_SHIFTS if self.two_shifts else (),
            meet_due_dates=self.dates != "none",
            lines=_lines(self.lines, colors, chance),
        )
        jobs = _jobs(self.jobs, colors, chance)
        plan = Plan(_restricted(jobs, settings.lines, chance), COLUMNS, settings)
        if self.dates == "none":
            return plan
        date = {"five": _five_dates, "loose": _loose_dates, "tight": _tight_dates}[self.dates]
        due = date(plan, chance)
        return replace(plan, jobs=tuple(replace(job, due=due[job.key]) for job in plan.jobs))


def _matrix(colors, chance):
    """Cleaning toward a lighter color takes longer, the more so the greater the contrast."""
    lightness = {color: chance.random() for color in colors}

    def minutes(source, target):
        contrast = lightness[target] - lightness[source]
        return chance.randint(5, 15) + (round(15 + 50 * contrast) if contrast > 0 else 0)

    return tuple(Cleaning(a, b, minutes(a, b)) for a in colors for b in colors if a != b)


def _lines(count, colors, chance):
    """The second line is faster, and the third heats more slowly."""
    differences = [{}, {"speed": 1.25}, {"heat_rate": 1.0}, {}]
    return tuple(
        LineSettings(f"K{number + 1}").with_values(
            start_temperature=chance.randint(160, 200),
            start_color=chance.choice(colors),
            **differences[number % len(differences)],
        )
        for number in range(count if count > 1 else 0)
    )


def _jobs(count, colors, chance):
    popularity = [(rank + 2) ** -0.7 for rank in range(len(colors))]
    drawn = colors + chance.choices(colors, popularity, k=count - len(colors))
    chance.shuffle(drawn)
    return tuple(
        make_job(key, chance.randint(160, 200), color, duration_minutes=chance.randint(20, 120))
        for key, color in enumerate(drawn)
    )


def _restricted(jobs, lines, chance):
    """A fifth of the jobs can run on only one or two of the lines."""
    names = [line.name for line in lines]
    return tuple(
        replace(job, allowed_lines=tuple(chance.sample(names, chance.randint(1, 2))))
        if names and chance.random() < 0.2
        else job
        for job in jobs
    )


def _five_dates(plan, chance):
    """A hidden sequence, which runs through the colors once for each date, just meets them."""
    period = {job.key: chance.randrange(5) for job in plan.jobs}
    hidden = plan.schedule_of(
        sorted(plan.jobs, key=lambda job: (period[job.key], job.color, job.temperature))
    )
    ends = {}
    for job, end in zip(hidden.jobs, hidden.timing.ends, strict=True):
        ends[period[job.key]] = max(ends.get(period[job.key], 0), end)
    return {key: hidden.timing.clock.moment(ends[number]) for key, number in period.items()}


def _loose_dates(plan, chance):
    """A hidden sequence, which runs through the colors a few times, meets them with some slack."""
    rounds = max(round((len(plan.jobs) / len(plan.lines)) ** 0.5 / 1.5), 1)
    hidden = plan.schedule_of(
        sorted(plan.jobs, key=lambda job: (chance.randrange(rounds), job.color))
    )
    timing = hidden.timing
    slack = max(timing.ends) / rounds
    return {
        job.key: timing.clock.moment(end + chance.uniform(0, slack)).date()
        for job, end in zip(hidden.jobs, timing.ends, strict=True)
    }


def _tight_dates(plan, chance):
    """All jobs are due before the work alone, without any changeover, can be done."""
    clock = plan.schedule.timing.clock
    speed = sum(line.machine.speed for line in plan.lines)
    work = sum(job.duration_minutes for job in plan.jobs) / speed
    walls = clock.walls(
        np.array([chance.uniform(0.05, 0.95) * work for _ in plan.jobs]), at_start=False
    )
    return {
        job.key: clock.moment(wall).date()
        for job, wall in zip(plan.jobs, walls.tolist(), strict=True)
    }
