"""The exact methods, and placing a new job, beside their peers.

All lists are invented, but for the filament lists.
"""

import math
import random
import time
from dataclasses import dataclass, replace
from itertools import product
from statistics import median

import pytest

from calsched_gui.model.progress import Progress
from calsched_gui.model.settings import Method
from calsched_gui.solver import place, solve
from tests.benchmarks import solver_peers as peers
from tests.benchmarks.harness import isolated, table
from tests.benchmarks.shop_rules_lists import Case
from tests.solver.helpers import filament_plan, random_plan, with_settings
from tests.support import make_plan

_LIBRARIES = ("calsched_gui.solver.exact.sweep.layers", "calsched_gui.solver.exact.mip", "networkx")
_REAL_MACHINE = {
    "start_temperature": 180,
    "start_color": "C1",
    "heat_rate": 2.5,
    "cool_rate": 1.1,
    "cleaning_minutes": 1,
}


@dataclass(frozen=True)
class Outcome:
    cost: float
    bound: float
    is_proven: bool
    front_limits: list[int]
    history: list[tuple[float, float]]
    """Seconds and cost of each schedule that the caller was handed."""
    longest_silence: float
    """Seconds between two looks at Stop, or from the last to the end."""


def run(quick):
    bench = _Bench(quick)
    rows = [
        bench.two_colors(),
        bench.six_colors(),
        bench.five_colors(),
        *bench.many_colors(),
        *bench.all_filaments(),
        *bench.edits(),
        *bench.growth(),
        *bench.against_peers(),
        bench.placing(),
        bench.overall(),
    ]
    return table(["Case", "CalSched", "Peers"], rows)


def _place(plan, key):
    return place(plan, {key}).rank(plan.settings.meet_due_dates)


def _solve(plan, whole_front):
    began = looked = time.perf_counter()
    history, silence = [], 0.0

    def note(result):
        history.append((time.perf_counter() - began, result.schedule.cost))

    def should_stop():
        nonlocal looked, silence
        now = time.perf_counter()
        looked, silence = now, max(silence, now - looked)
        return False

    result = solve(plan, Progress(should_stop), on_result=note, whole_front=whole_front)
    should_stop()
    note(result)
    limits = [point.color_changes for point in result.front if result.front_is_complete]
    cost = result.schedule.cost
    return Outcome(cost, result.lower_bound, result.proven_optimal, limits, history, silence)


def _shop_list(colors, step, skew, seed, **settings):
    """Up to 300 points, `step` degrees apart. With skew, color n has the frequency 1/n."""
    chance = random.Random(seed)
    levels = round((120 if step == 5 else 60) / step) + 1
    weights = [(color + 1) ** -skew for color in range(colors)]
    points = {(chance.randrange(levels), color) for color in range(colors)}
    while len(points) < min(300, levels * colors * 0.8):
        points.add((chance.randrange(levels), chance.choices(range(colors), weights)[0]))
    return make_plan([(150 + at * step, f"C{color}") for at, color in sorted(points)], **settings)


def _real_list(name, **settings):
    """One job for each point, which spares the peers the duplicates; None without the data set."""
    try:
        jobs = filament_plan(name).jobs
    except pytest.skip.Exception:
        return None
    return make_plan(sorted({(job.temperature, job.color) for job in jobs}), **settings)


def _degrees(cost):
    return "none" if cost is None else f"{cost:g}"


def _answer(run):
    outcome = run.value
    quality = "proven" if outcome.is_proven else f"bound {outcome.bound:g}"
    return f"{outcome.cost:g} °C, {quality}, in {run.seconds:.2f} s"


def _whole_front(run):
    extent = "Whole front" if run.value.front_limits else "Part of the front"
    return f"{extent} in {run.seconds:.3f} s, {run.megabytes:.0f} MB"


class _Bench:
    """Each method gives rows of the case, our result, and that of the peers."""

    def __init__(self, quick):
        self._quick = quick
        self._runs = []

    def ours(self, plan, whole_front=False):
        self._runs.append(isolated(_solve, plan, whole_front, preload=_LIBRARIES))
        return self._runs[-1]

    def fastest(self, plan):
        """The best of three, as a few milliseconds are easily lost to another program."""
        runs = [self.ours(plan, whole_front=True) for _ in range(3)]
        return min(runs, key=lambda run: run.seconds)

    def two_colors(self):
        plan = random_plan(2, 400, max_changes=20)
        ours = self.fastest(plan)
        graph = isolated(
            _solve, with_settings(plan, method=Method.GRAPH), False, preload=_LIBRARIES
        )
        assert ours.value.cost == graph.value.cost
        return (
            "2 colors, 400 points",
            _whole_front(ours),
            f"The paper's graph, up to limit 20: {graph.seconds:.0f} s, {graph.megabytes:.0f} MB, "
            f"{graph.seconds / ours.seconds:.0f} times as long",
        )

    def six_colors(self):
        ours = self.ours(random_plan(6, 300), whole_front=True)
        return "6 colors, 300 points", _whole_front(ours), ""

    def five_colors(self):
        plan, seconds = random_plan(5, 200, max_changes=20), 5 if self._quick else 60
        ours, peer = self.ours(plan), isolated(peers.cost_of, peers.cp_sat, plan, seconds)
        return (
            "5 colors, 200 points, limit 20",
            _answer(ours),
            f"CP-SAT in {seconds} s: {_degrees(peer.value)}",
        )

    def many_colors(self):
        kinds = list(enumerate(product((0.1, 1, 5), (0, 1), (2, 30, 130, None), (False, True))))
        plans = []
        for seed, (step, skew, spare, is_real) in kinds[:: 7 if self._quick else 1]:
            colors = (12, 16, 20, 25, 30)[seed % 5]
            machine = _REAL_MACHINE if is_real else {}
            settings = {"max_changes": spare and colors + spare, **machine}
            plans.append(_shop_list(colors, step, skew, seed, time_limit=30, **settings))
        plans += filter(None, (_real_list("top25", max_changes=limit) for limit in (24, 40, 60)))
        runs = [self.ours(plan).value for plan in plans]
        firsts = [run.history[0][0] for run in runs]
        nears = [
            min((at for at, cost in run.history if cost <= 1.02 * run.bound), default=math.inf)
            for run in runs
        ]
        proofs = [run.history[-1][0] if run.is_proven else math.inf for run in runs]
        for goal, times in (("first schedule", firsts), ("within 2%", nears), ("proof", proofs)):
            yield (
                f"12 to 30 colors, up to 300 points, {len(runs)} lists: {goal}",
                f"Median {median(times):.2f} s, worst {max(times):.2f} s",
                "",
            )

    def all_filaments(self):
        for limit in (None, 1100):
            if plan := _real_list("all", max_changes=limit):
                case = f"952 colors, 1,657 points, limit {limit or 'suggested'}"
                yield case, _answer(self.ours(plan)), ""

    def edits(self):
        for name, machine in (("", {}), (", start state and rates", _REAL_MACHINE)):
            ours = self.fastest(random_plan(4, 200, **machine))
            yield f"4 colors, 200 points{name}", _whole_front(ours), ""

    def growth(self):
        for case, colors, points, limit in (
            ("2 colors, whole front", 2, 400, None),
            ("5 colors, limit 20", 5, 400, 20),
        ):
            small, large = (
                self.ours(random_plan(colors, count, levels=2500, max_changes=limit))
                for count in (points, 10 * points)
            )
            yield (
                f"{case}, {points} and {10 * points:,} points",
                f"{small.seconds:.2f} s and {large.seconds:.2f} s; "
                f"{small.megabytes:.0f} and {large.megabytes:.0f} MB",
                "",
            )
        large = self.ours(random_plan(20, 3000, max_changes=200))
        yield "20 colors, 3,000 points, limit 200", _answer(large), ""

    def against_peers(self):
        for case, plan in (
            ("2 colors, 200 points", random_plan(2, 200, max_changes=20)),
            ("12 colors, 60 points", random_plan(12, 60, max_changes=25)),
            ("20 colors, 300 points", random_plan(20, 300, max_changes=60)),
            ("25 filament colors", _real_list("top25", max_changes=40)),
            ("952 filament colors", _real_list("all", max_changes=1100)),
        ):
            if plan:
                yield self._race(case, with_settings(plan, time_limit=1 if self._quick else 5))

    def _race(self, case, plan):
        seconds = plan.settings.time_limit
        ours = self.ours(plan)
        rivals = {"PyVRP": peers.py_vrp}
        if len(plan.jobs) <= 300:  # Beyond that its model alone takes gigabytes.
            rivals["CP-SAT"] = peers.cp_sat
        costs = {
            name: isolated(peers.cost_of, order, plan, seconds).value
            for name, order in rivals.items()
        }
        costs["sort"] = peers.cost_of(peers.spreadsheet_sort, plan)
        return (
            f"{case}, limit {plan.settings.max_changes}",
            _answer(ours),
            f"In {seconds} s: "
            + ", ".join(f"{name} {_degrees(cost)}" for name, cost in costs.items()),
        )

    def placing(self):
        plan = Case(301, 12, "loose", two_shifts=True).plan()
        new = plan.jobs[-1]
        in_force = solve(replace(plan, jobs=plan.jobs[:-1]).with_settings(time_limit=0.1)).schedule
        plan = replace(plan, jobs=(*in_force.jobs, new))
        ours, peer = (
            isolated(method, plan, new.key, preload=["calsched_gui.solver.placing"])
            for method in (_place, peers.try_each_place)
        )
        assert not peer.value.beats(ours.value)
        return (
            "A new job placed in a plan of 300, with a matrix, due dates and shifts",
            f"{1000 * ours.seconds:.0f} ms",
            f"A schedule for each place: {1000 * peer.seconds:.0f} ms, "
            f"{peer.seconds / ours.seconds:.0f} times as long",
        )

    def overall(self):
        megabytes = max(run.megabytes for run in self._runs)
        silence = max(run.value.longest_silence for run in self._runs)
        return (
            f"All {len(self._runs)} runs of the automatic method",
            f"At most {megabytes:.0f} MB; Stop is noticed within {silence:.2f} s",
            "",
        )
