"""From a plan to a `PointProblem`, and from its answers back to jobs, degrees and minutes."""

import math
from collections import defaultdict
from fractions import Fraction
from itertools import chain
from operator import attrgetter

from calsched_gui.model.job import Job, normalize_text, thousandths
from calsched_gui.model.plan import Plan
from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.exact.point_problem import Order, PointProblem
from calsched_gui.solver.run_control import RunControl

_JOBS_PER_PAUSE = 10_000
_FLOAT_NOISE = Fraction(1, 10**13)
_LEAST_RATIO = Fraction(1, 10**15)


class Reduction:
    """The free jobs of a plan as points; there must be some. The frozen head becomes the start."""

    def __init__(self, plan: Plan, control: RunControl) -> None:
        self._plan = plan
        self._head = plan.schedule_of(plan.frozen_jobs)
        machine = plan.lines[0].machine
        jobs_at = _group_into_points(plan, control)
        points = sorted(jobs_at)
        self._jobs = [jobs_at[point] for point in points]
        numbers = {name: at for at, name in enumerate(sorted({name for _, name in points}))}

        temperature, color = plan.lines[0].state.temperature, plan.lines[0].state.color
        if plan.frozen_jobs:
            temperature, color = plan.frozen_jobs[-1].temperature, plan.frozen_jobs[-1].color
        lowest = points[0][0]
        start = None if temperature is None else thousandths(temperature) - lowest
        start_color = numbers.get(machine.group_of(color)) if color else None
        self._unit = math.gcd(start or 0, *(level - lowest for level, _ in points)) or 1
        up, down, per_degree = _weights(machine.heat_rate, machine.cool_rate)
        self._per_cost = per_degree * self._unit / 1000

        self.problem = PointProblem(
            tuple((level - lowest) // self._unit for level, _ in points),
            tuple(numbers[name] for _, name in points),
            None if start is None else start // self._unit,
            start_color,
            up,
            down,
        )
        self.fixed_changes = self._head.color_changes + (bool(color) and start_color is None)
        """Those of the head, and the one away from a start color that no free job has."""
        self._cleaning = Fraction(machine.cleaning_minutes or 0)
        self.price = _simplest(self._cleaning / self._per_cost)
        """What a color change costs, in the problem's unit."""

    def schedule(self, order: Order) -> Schedule:
        free = chain.from_iterable(self._jobs[point] for point in order)
        return self._plan.schedule_of(chain(self._plan.frozen_jobs, free))

    def degrees(self, travel: int) -> float:
        return (thousandths(self._head.temperature_change) + travel * self._unit) / 1000

    def figure(self, value: int) -> float:
        """`Schedule.cost` for an order that has this `Subproblem.value` at our price."""
        beyond_head = self.fixed_changes - self._head.color_changes
        fixed = self._head.cost + beyond_head * float(self._cleaning)
        numerator, denominator = self._per_cost.as_integer_ratio()
        return round(fixed + value * numerator / (denominator * self.price.denominator), 6)


def _group_into_points(plan: Plan, control: RunControl) -> dict[tuple[int, str], list[Job]]:
    as_written: defaultdict[tuple[float, str], list[Job]] = defaultdict(list)
    jobs = plan.free_jobs
    for start in range(0, len(jobs), _JOBS_PER_PAUSE):
        control.pause()
        for job in jobs[start : start + _JOBS_PER_PAUSE]:
            as_written[job.temperature, job.color].append(job)

    group_of = plan.lines[0].machine.group_of
    spellings: defaultdict[tuple[int, str], dict[str, list[Job]]] = defaultdict(dict)
    for (temperature, color), alike in as_written.items():
        point = spellings[thousandths(temperature), group_of(color)]
        point.setdefault(normalize_text(color), []).extend(alike)
    return {point: _in_run_order(by_color) for point, by_color in spellings.items()}


def _in_run_order(by_color: dict[str, list[Job]]) -> list[Job]:
    """A point's jobs as they were listed, but with each color of a group kept together."""
    runs = [sorted(jobs, key=attrgetter("key")) for jobs in by_color.values()]
    return list(chain.from_iterable(sorted(runs, key=lambda run: run[0].key)))


def _weights(heat_rate: float | None, cool_rate: float | None) -> tuple[int, int, Fraction]:
    """Whole costs for a degree up and down, and the minutes (or degrees) that a cost of 1 is."""
    if heat_rate is None or cool_rate is None:
        return 1, 1, Fraction(1)
    slow, fast = sorted((Fraction(heat_rate), Fraction(cool_rate)))
    cheap, dear = _simplest(max(slow / fast, _LEAST_RATIO)).as_integer_ratio()
    up, down = (dear, cheap) if heat_rate <= cool_rate else (cheap, dear)
    return up, down, 1 / (slow * dear)


def _simplest(number: Fraction) -> Fraction:
    """A small fraction that differs only by float noise, so that 0.1 + 0.2 ties with 0.3."""
    largest = 1
    while abs((near := number.limit_denominator(largest)) - number) > number * _FLOAT_NOISE:
        largest *= 10
    return near
