"""Invented job lists with cleaning matrices, working hours and due dates."""

import random
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from calsched_gui.model.calendar import Shift
from calsched_gui.model.machine import Cleaning
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import Settings
from tests.support import COLUMNS, make_job

_MONDAY_MORNING = datetime(2026, 3, 2, 6)
_TWO_SHIFTS = tuple(Shift(weekday, 6 * 60, 22 * 60) for weekday in range(5))


@dataclass(frozen=True)
class Case:
    """Loose dates can all be met, tight ones cannot; with "none" only the matrix counts."""

    jobs: int
    colors: int
    dates: str
    two_shifts: bool = False
    seed: int = 0

    def plan(self):
        chance = random.Random(f"{self.jobs} {self.colors} {self.dates} {self.seed}")
        colors = [f"Color {number + 1}" for number in range(self.colors)]
        settings = Settings().with_values(
            **_machine(colors, chance),
            start_time=_MONDAY_MORNING,
            working_hours=_TWO_SHIFTS if self.two_shifts else (),
            meet_due_dates=self.dates != "none",
        )
        plan = Plan(_jobs(self.jobs, colors, chance), COLUMNS, settings)
        if self.dates == "none":
            return plan
        date_jobs = _with_loose_dates if self.dates == "loose" else _with_tight_dates
        return replace(plan, jobs=date_jobs(plan, chance))


def _machine(colors, chance):
    """Cleaning toward a lighter color takes longer, the more so the greater the contrast."""
    lightness = {color: chance.random() for color in colors}

    def minutes(source, target):
        contrast = lightness[target] - lightness[source]
        return chance.randint(5, 15) + (round(15 + 50 * contrast) if contrast > 0 else 0)

    return {
        "start_temperature": 180,
        "start_color": chance.choice(colors),
        "heat_rate": 2,
        "cool_rate": 1,
        "cleaning_matrix": tuple(
            Cleaning(a, b, minutes(a, b)) for a in colors for b in colors if a != b
        ),
    }


def _jobs(count, colors, chance):
    popularity = [(rank + 2) ** -0.7 for rank in range(len(colors))]
    drawn = colors + chance.choices(colors, popularity, k=count - len(colors))
    chance.shuffle(drawn)
    return tuple(
        make_job(key, chance.randint(160, 200), color, duration_minutes=chance.randint(20, 120))
        for key, color in enumerate(drawn)
    )


def _with_loose_dates(plan, chance):
    """A hidden order, which runs through the colors a few times, meets them all with some slack."""
    rounds = round(len(plan.jobs) ** 0.5 / 1.5)
    hidden = sorted(plan.jobs, key=lambda job: (chance.randrange(rounds), job.color))
    timing = plan.schedule_of(hidden).timing
    slack = timing.ends[-1] / rounds
    due = {
        job.key: timing.clock.moment(end + chance.uniform(0, slack)).date()
        for job, end in zip(hidden, timing.ends, strict=True)
    }
    return tuple(replace(job, due=due[job.key]) for job in plan.jobs)


def _with_tight_dates(plan, chance):
    """All jobs are due before the work alone, without any changeover, can be done."""
    clock = plan.schedule.timing.clock
    work = sum(job.duration_minutes for job in plan.jobs)
    return tuple(
        replace(job, due=clock.moment(_wall(clock, chance.uniform(0.05, 0.95) * work)).date())
        for job in plan.jobs
    )


def _wall(clock, worked):
    return clock.walls(np.array([worked]), at_start=False).item()
