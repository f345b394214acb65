"""The truth for small plans, from trying every sequence.

It reads only the fields of a plan's jobs and settings, and has its own arithmetic (fractions) and
its own clock (minute by minute). Times in the plan must be whole minutes, and each color must
have one spelling.
"""

from datetime import datetime, time, timedelta
from fractions import Fraction
from functools import cache, lru_cache
from itertools import combinations, count, permutations, product
from math import ceil, floor
from typing import NamedTuple

LIGHTNESS = {"black": 0, "navy": 1, "red": 2, "sand": 3, "white": 4}
"""Only the order counts. A group is as light as its first color, so it must hold neighbors."""


class Truth(NamedTuple):
    """The aims in their order, so that the best schedule is the least."""

    missed_pins: int
    pin_delay: Fraction
    late: Fraction
    finish: Fraction
    cost: Fraction
    changes: int

    @property
    def rank(self):
        return self[:5]


def figures(plan, schedule):
    plant = _plant(plan)
    return plant.figures(plant.sequences_of(schedule.jobs))


def best_figures(plan, limit=None, max_moves=None, free_keys=frozenset()):
    """None if no schedule is allowed."""
    return min(allowed_figures(plan, limit, max_moves, free_keys), default=None)


def allowed_figures(plan, limit=None, max_moves=None, free_keys=frozenset()):
    plant = _plant(plan)
    return [
        truth
        for sequences, truth in plant.every_schedule()
        if (limit is None or truth.changes <= limit)
        and (max_moves is None or plant.moves(sequences, free_keys) <= max_moves)
    ]


def front_by_all_aims(plan):
    """The best figures for each limit that improves on the one before."""
    front = []
    for truth in sorted(allowed_figures(plan), key=lambda truth: (truth.changes, truth)):
        if not front or truth.rank < front[-1].rank:
            front.append(truth)
    return front


def moves(plan, schedule, free_keys=frozenset()):
    plant = _plant(plan)
    return plant.moves(plant.sequences_of(schedule.jobs), free_keys)


def fewest_moves_for(plan, rank, limit, free_keys=frozenset()):
    plant = _plant(plan)
    return min(
        plant.moves(sequences, free_keys)
        for sequences, truth in plant.every_schedule()
        if truth.rank == rank and (limit is None or truth.changes <= limit)
    )


def is_valid(plan, schedule):
    """Every running job once, on a line that may run it, and the frozen ones first."""
    plant = _plant(plan)
    parts = list(zip(plant.lines, plant.heads, plant.sequences_of(schedule.jobs), strict=True))
    return sorted(job.key for job in schedule.jobs) == sorted(plant.jobs) and all(
        keys[: len(head)] == head and all(line.may_run(plant.jobs[key]) for key in keys)
        for line, head, keys in parts
    )


def late_even_if_first(plan):
    """The keys of the free jobs that are late right behind the frozen head of any line."""
    plant = _plant(plan)
    return {
        key
        for key in plant.free
        if all(
            line.run((*head, key)).last_is_late
            for line, head in zip(plant.lines, plant.heads, strict=True)
            if line.may_run(plant.jobs[key])
        )
    }


def true_front(plan):
    """(color changes, cost) wherever the cost strictly falls, for one line.

    Sequences that have done the same jobs, with as many changes, and stand at the same job differ
    only in cost, so only the cheapest is carried on.
    """
    plant = _plant(plan)
    (line,), (head,) = plant.lines, plant.heads
    start = line.run(head)
    ways = {(frozenset(), head[-1] if head else None, start.changes): float(start.cost)}
    for _ in plant.free:
        longer = {}
        for (done, last, changes), cost in ways.items():
            for key in plant.free:
                if key not in done:
                    more, is_change = line.rough_changeover(last, key)
                    way = (done | {key}, key, changes + is_change)
                    longer[way] = min(longer.get(way, cost + more), cost + more)
        ways = longer
    front = []
    for changes, cost in sorted((way[2], cost) for way, cost in ways.items()):
        if not front or cost < front[-1][1] - 2e-6:
            front.append((changes, cost))
    return front


def true_knee(front):
    """The first point that lies farthest below the chord."""
    exact = [(changes, Fraction(round(cost * 1000))) for changes, cost in front]
    (first, highest), (last, lowest) = exact[0], exact[-1]
    slope = (highest - lowest) / max(last - first, 1)
    return min(exact, key=lambda point: point[1] + slope * point[0])[0]


@lru_cache(maxsize=4)
def _plant(plan):
    return _Plant(plan)


class _Plant:
    def __init__(self, plan):
        settings = plan.settings
        running = [job for job in plan.jobs if job.mark in ("", "frozen") and not job.cell_errors]
        self.jobs = {job.key: job for job in running}
        self.free = [job.key for job in running if job.mark != "frozen"]
        named = [(line.name, dict(line.own)) for line in settings.lines] or [("", {})]
        origin = settings.state.time and min(
            own.get("start_time", settings.state.time) for _, own in named
        )
        self.lines = [_Line(plan, self.jobs, name, own, origin) for name, own in named]
        self.heads = self.sequences_of([job for job in running if job.mark == "frozen"])
        self._current = self.sequences_of([self.jobs[key] for key in self.free])
        self._meets_dates = settings.meet_due_dates
        self._finish_counts = any(job.duration_minutes for job in running)
        if len(named) == 1:
            self._finish_counts = origin and any(job.release or job.pin for job in running)
        self.every_schedule = cache(self._every_schedule)

    def sequences_of(self, jobs):
        return [tuple(job.key for job in jobs if job.line == line.name) for line in self.lines]

    def figures(self, sequences):
        runs = [line.run(keys) for line, keys in zip(self.lines, sequences, strict=True)]
        return Truth(
            sum(run.missed_pins for run in runs),
            sum(run.pin_delay for run in runs),
            sum(run.late for run in runs) if self._meets_dates else 0,
            max(run.end for run in runs) if self._finish_counts else 0,
            sum(run.cost for run in runs),
            sum(run.changes for run in runs),
        )

    def moves(self, sequences, free_keys):
        counted = [key for key in self.free if key not in free_keys]
        pairs = zip(self._current, sequences, strict=True)
        return len(counted) - sum(
            _longest_common(old, tuple(key for key in new if key in counted)) for old, new in pairs
        )

    def _every_schedule(self):
        found = []
        choices = ([line for line in self.lines if line.may_run(self.jobs[k])] for k in self.free)
        for chosen in product(*choices):
            pairs = list(zip(self.free, chosen, strict=True))
            shares = ([key for key, own in pairs if own is line] for line in self.lines)
            for orders in product(*map(permutations, shares)):
                sequences = [head + order for head, order in zip(self.heads, orders, strict=True)]
                found.append((sequences, self.figures(sequences)))
        return found


@lru_cache(maxsize=10_000)
def _longest_common(old, new):
    shared = [key for key in new if key in old]
    return next(
        size
        for size in range(len(shared), -1, -1)
        for kept in combinations(shared, size)
        if list(kept) == [key for key in old if key in kept]
    )


class _Run(NamedTuple):
    missed_pins: int = 0
    pin_delay: Fraction = 0
    late: Fraction = 0
    end: Fraction = 0
    cost: Fraction = 0
    changes: int = 0
    worked: Fraction = 0
    last_is_late: bool = False


class _Line:
    def __init__(self, plan, jobs, name, own, origin):
        settings = plan.settings
        self.name, self._jobs = name, jobs
        self._values = vars(settings.machine) | own
        self._temperature = own.get("start_temperature", settings.state.temperature)
        self._color = own.get("start_color", settings.state.color)
        self._titles = [column.title for column in plan.columns]
        done = [job for job in plan.jobs if job.mark == "done" and job.line == name]
        self._cells = done[-1].cells if done else None
        self._clock = origin and _Clock(settings, name, own, origin)
        self.run, self._changeover = cache(self._run), cache(self._changeover)
        self.rough_changeover = cache(self._rough_changeover)

    def may_run(self, job):
        low, high = self._values["min_temperature"], self._values["max_temperature"]
        is_named = not (self.name and job.allowed_lines) or self.name in job.allowed_lines
        return (
            is_named
            and (low is None or low <= job.temperature)
            and (high is None or job.temperature <= high)
        )

    def _run(self, keys):
        if not keys:
            return _Run()
        before, job, clock = self.run(keys[:-1]), self._jobs[keys[-1]], self._clock
        cost, is_change = self._changeover(keys[-2] if keys[1:] else None, keys[-1])
        start = before.worked + (cost if self._values["heat_rate"] else 0)
        duration = _exact(
            Fraction(_exact(job.duration_minutes or 0), _exact(self._values["speed"]))
        )
        delay = late = 0
        end = start + duration
        if clock:
            moments = [clock.minute(at) for at in (job.release, job.pin) if at]
            earliest = clock.worked_before(max(moments, default=0))
            start = max(start, earliest)
            end = max(clock.end(start + duration), clock.start(earliest), before.end)
            delay = max(0, min(clock.start(start), end) - clock.minute(job.pin)) if job.pin else 0
            late = max(0, end - clock.minute(job.due, day_ends=True)) if job.due else 0
        return _Run(
            before.missed_pins + (delay > 0),
            before.pin_delay + delay,
            before.late + late * _exact(job.weight),
            end,
            before.cost + cost,
            before.changes + is_change,
            start + duration,
            late > 0,
        )

    def _rough_changeover(self, last, key):
        cost, is_change = self._changeover(last, key)
        return float(cost), is_change

    def _changeover(self, last, key):
        job, values = self._jobs[key], self._values
        temperature, color, cells = self._temperature, self._color, self._cells
        if last is not None:
            before = self._jobs[last]
            temperature, color, cells = before.temperature, before.color, before.cells
        rise = 0 if temperature is None else _exact(job.temperature) - _exact(temperature)
        is_change = color is not None and self._group(color) != self._group(job.color)
        if values["heat_rate"] is None:
            return abs(rise), is_change
        minutes = Fraction(abs(rise)) / _exact(values["heat_rate" if rise > 0 else "cool_rate"])
        minutes += _exact(self._cleaning(color, job.color) or 0) if is_change else 0
        for rule in values["column_changeovers"] if cells else ():
            at = self._titles.index(rule.column)
            minutes += _exact(_column_minutes(rule, cells[at], job.cells[at]))
        return _exact(minutes), is_change

    def _group(self, color):
        return next((each.name for each in self._values["groups"] if color in each.colors), color)

    def _cleaning(self, source, target):
        """The most specific cell holds, and of two equally specific the one naming the source."""
        values = self._values
        cells = [
            (cell.from_color == source, cell.to_color == target, at, cell.minutes)
            for at, cell in enumerate(values["cleaning_matrix"])
            if cell.from_color in (source, self._group(source))
            and cell.to_color in (target, self._group(target))
        ]
        if cells:
            return max(cells)[-1]
        levels = [self._lightness(color) for color in (source, target)]
        if None not in levels:
            minutes = values[
                "cleaning_to_lighter" if levels[1] > levels[0] else "cleaning_to_darker"
            ]
            if minutes is not None:
                return minutes
        return values["cleaning_minutes"]

    def _lightness(self, color):
        members = (each.colors for each in self._values["groups"] if color in each.colors)
        return LIGHTNESS.get(next(members, [color])[0])


def _column_minutes(rule, old, new):
    if old == new:
        return 0
    if isinstance(old, int) and isinstance(new, int):
        return rule.rising if new > old else rule.falling
    return max(rule.rising, rule.falling)


class _Clock:
    """Walks through the minutes from `origin`, and lists those in which the line works."""

    def __init__(self, settings, name, own, origin):
        calendar = self._calendar = settings.calendar
        self._origin, self._free_from = origin, own.get("start_time", settings.state.time)
        self._shifts = own.get("working_hours", calendar.shifts)
        self._downtime = [each for each in calendar.downtime if each.line in ("", name)]
        self._overtime = [each for each in calendar.overtime if each.line in ("", name)]
        self._coming = filter(self._is_open, count())
        self._open = []
        self.worked_before = cache(self._worked_before)

    def minute(self, moment, day_ends=False):
        if not isinstance(moment, datetime):
            moment = datetime.combine(moment + timedelta(days=day_ends), time())
        return (moment - self._origin) // timedelta(minutes=1)

    def start(self, worked):
        return self._open_minute(floor(worked)) + worked - floor(worked)

    def end(self, worked):
        whole = max(ceil(worked) - 1, 0)
        return self._open_minute(whole) + worked - whole

    def _worked_before(self, minute):
        return next(worked for worked in count() if self._open_minute(worked) >= minute)

    def _open_minute(self, number):
        while len(self._open) <= number:
            self._open.append(next(self._coming))
        return self._open[number]

    def _is_open(self, minute):
        moment = self._origin + timedelta(minutes=minute)
        if moment < self._free_from or any(p.start <= moment < p.end for p in self._downtime):
            return False
        if any(period.start <= moment < period.end for period in self._overtime):
            return True
        if moment.date() in self._calendar.closed_days:
            return False
        of_week = moment.weekday() * 1440 + moment.hour * 60 + moment.minute
        return not self._shifts or any(
            (of_week - shift.weekday * 1440 - shift.start) % (7 * 1440) < shift.end - shift.start
            for shift in self._shifts
        )


def _exact(number):
    """Whole numbers stay `int`, which is much quicker."""
    fraction = Fraction(str(number)) if isinstance(number, float) else Fraction(number)
    return int(fraction) if fraction.denominator == 1 else fraction
