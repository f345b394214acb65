"""Exhaustive search on a line that is simulated minute by minute. It calls nothing of CalSched's.

It reads only the fields of a plan, and needs whole-minute shifts and start times.
"""

from datetime import datetime, time, timedelta
from fractions import Fraction
from itertools import count, permutations
from math import ceil
from typing import NamedTuple


class Figures(NamedTuple):
    late: Fraction
    cost: Fraction
    changes: int


class Line:
    def __init__(self, settings):
        self._machine, self._calendar = settings.machine, settings.calendar
        self._state = settings.state
        self._open_minutes = (minute for minute in count() if self._is_open(minute))
        self._worked_minutes = []
        self._steps = {}

    def lateness_of_last(self, jobs):
        return self.figures(jobs).late - self.figures(jobs[:-1]).late

    def all_figures(self, head, free):
        """Of every order of `free` behind `head`."""
        return [self.figures((*head, *order)) for order in permutations(free)]

    def figures(self, jobs):
        state = (self._state.temperature, self._state.color)
        late = cost = changes = worked = 0
        for job in jobs:
            step = (*state, job.temperature, job.color)
            if step not in self._steps:
                self._steps[step] = self._changeover(*step)
            price, minutes, is_change = self._steps[step]
            cost, changes = cost + price, changes + is_change
            worked += minutes + _exact(job.duration_minutes or 0)
            if job.due:
                late += max(0, self._end(worked) - self._due_minute(job.due))
            state = (job.temperature, job.color)
        return Figures(late, cost, changes)

    def _changeover(self, temperature, color, next_temperature, next_color):
        machine = self._machine
        rise = 0 if temperature is None else _exact(next_temperature) - _exact(temperature)
        is_change = color is not None and self._group(color) != self._group(next_color)
        if machine.heat_rate is None:
            return abs(rise), 0, is_change
        minutes = Fraction(abs(rise)) / _exact(machine.heat_rate if rise > 0 else machine.cool_rate)
        minutes = _exact(minutes + (self._cleaning(color, next_color) if is_change else 0))
        return minutes, minutes, is_change

    def _group(self, color):
        return next((group.name for group in self._machine.groups if color in group.colors), color)

    def _cleaning(self, source, target):
        """The most specific cell holds, and of two equally specific the one naming the source."""
        cells = [
            (cell.from_color == source, cell.to_color == target, cell.minutes)
            for cell in self._machine.cleaning_matrix
            if cell.from_color in (source, self._group(source))
            and cell.to_color in (target, self._group(target))
        ]
        return _exact(max(cells)[2] if cells else self._machine.cleaning_minutes or 0)

    def _end(self, worked):
        whole = max(1, ceil(worked))
        while len(self._worked_minutes) < whole:
            self._worked_minutes.append(next(self._open_minutes))
        return self._worked_minutes[whole - 1] + worked - (whole - 1)

    def _due_minute(self, due):
        if not isinstance(due, datetime):
            due = datetime.combine(due + timedelta(days=1), time())
        return (due - self._state.time) // timedelta(minutes=1)

    def _is_open(self, minute):
        moment = self._state.time + timedelta(minutes=minute)
        if moment.date() in self._calendar.closed_days:
            return False
        of_week = moment.weekday() * 1440 + moment.hour * 60 + moment.minute
        return not self._calendar.shifts or any(
            (of_week - shift.weekday * 1440 - shift.start) % (7 * 1440) < shift.end - shift.start
            for shift in self._calendar.shifts
        )


def _exact(number):
    """Whole numbers stay `int`, which is much quicker."""
    fraction = Fraction(str(number))
    return int(fraction) if fraction.denominator == 1 else fraction
