"""The exact methods beside their peers. All lists are invented, but for the filament lists."""

import math
import random
import time
from dataclasses import dataclass
from itertools import product
from statistics import median

import pytest

from calsched_gui.model.progress import Progress
from calsched_gui.model.settings import Method
from calsched_gui.solver import solve
from tests.benchmarks import solver_peers as peers
from tests.benchmarks.harness import isolated, table, verdict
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
        *bench.overall(),
    ]
    return table(
        ["Case", "Target", "Measured", ""],
        [(*texts, verdict(is_met)) for *texts, is_met in rows],
    )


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


class _Bench:
    """Each method gives rows of case, target, measured, and whether the target is met."""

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
        ratio = graph.seconds / ours.seconds
        return (
            "2 colors, 400 points",
            "Whole front 300 times faster than the paper's graph at limit 20",
            f"{ours.seconds:.3f} s, {ours.megabytes:.0f} MB against {graph.seconds:.0f} s, "
            f"{graph.megabytes:.0f} MB: {ratio:.0f} times",
            ratio >= 300 and ours.value.front_limits and ours.value.cost == graph.value.cost,
        )

    def six_colors(self):
        plan = random_plan(6, 300)
        ours, untuned = self.ours(plan, whole_front=True), isolated(peers.untuned_sweep, plan)
        ratio = untuned.seconds / ours.seconds
        return (
            "6 colors, 300 points",
            "Whole front in 3 s, and 4 times faster than the untuned sweep",
            f"{ours.seconds:.2f} s, {ours.megabytes:.0f} MB against {untuned.seconds:.1f} s: "
            f"{ratio:.0f} times",
            ours.seconds <= 3 and ratio >= 4 and ours.value.front_limits == untuned.value,
        )

    def five_colors(self):
        plan, seconds = random_plan(5, 200, max_changes=20), 5 if self._quick else 60
        ours, peer = self.ours(plan), isolated(peers.cost_of, peers.cp_sat, plan, seconds)
        return (
            "5 colors, 200 points, limit 20",
            "Proven in 0.6 s",
            f"{ours.value.cost:g} °C proven in {ours.seconds:.2f} s; "
            f"CP-SAT in {seconds} s: {_degrees(peer.value)}",
            ours.value.is_proven and ours.seconds <= 0.6,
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
        for target, most, times in (
            ("A schedule", 1, firsts),
            ("Within 2% of the optimum", 3, nears),
            ("Proven", 30, proofs),
        ):
            yield (
                f"12 to 30 colors, up to 300 points, {len(runs)} lists",
                f"{target} in {most} s",
                f"{sum(at <= most for at in times)} of {len(runs)}; "
                f"median {median(times):.2f} s, worst {max(times):.2f} s",
                max(times) <= most,
            )

    def all_filaments(self):
        for limit in (None, 1100):
            if plan := _real_list("all", max_changes=limit):
                ours = self.ours(plan)
                yield (
                    f"952 colors, 1,657 points, limit {limit or 'suggested'}",
                    "A schedule and a true bound in 10 s",
                    f"{ours.value.cost:g} °C, bound {ours.value.bound:g}, in {ours.seconds:.1f} s",
                    0 < ours.value.bound <= ours.value.cost and ours.seconds <= 10.5,
                )

    def edits(self):
        for name, machine in (("", {}), (", start state and rates", _REAL_MACHINE)):
            ours = self.fastest(random_plan(4, 200, **machine))
            yield (
                f"4 colors, 200 points{name}",
                "Whole front in 0.1 s",
                f"{ours.seconds:.3f} s",
                ours.seconds <= 0.1 and ours.value.front_limits,
            )

    def growth(self):
        for case, colors, points, limit, most in (
            ("2 colors, whole front", 2, 400, None, 100),
            ("5 colors, limit 20", 5, 400, 20, 10),
        ):
            small, large = (
                self.ours(random_plan(colors, count, levels=2500, max_changes=limit))
                for count in (points, 10 * points)
            )
            ratio = large.seconds / small.seconds
            yield (
                f"{case}, {points} and {10 * points:,} points",
                f"At most {most} times the time, with a fifth to spare for noise",
                f"{small.seconds:.2f} s and {large.seconds:.2f} s: {ratio:.0f} times; "
                f"{small.megabytes:.0f} and {large.megabytes:.0f} MB",
                ratio <= 1.2 * most and large.value.is_proven,
            )
        large = self.ours(random_plan(20, 3000, max_changes=200))
        gap = large.value.cost / large.value.bound - 1
        yield (
            "20 colors, 3,000 points, limit 200",
            "Ends at the time limit of 10 s with a bound",
            f"At most {gap:.1%} above the best in {large.seconds:.1f} s, {large.megabytes:.0f} MB",
            large.seconds <= 10.5,
        )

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
            f"No worse than a peer in {seconds} s",
            f"{ours.value.cost:g} °C in {ours.seconds:.2f} s; "
            + ", ".join(f"{name} {_degrees(cost)}" for name, cost in costs.items()),
            all(cost is None or ours.value.cost <= cost for cost in costs.values()),
        )

    def overall(self):
        case = f"All {len(self._runs)} runs of the automatic method"
        megabytes = max(run.megabytes for run in self._runs)
        silence = max(run.value.longest_silence for run in self._runs)
        yield case, "Under 500 MB", f"{megabytes:.0f} MB", megabytes < 500
        yield case, "Stop is noticed within 0.5 s", f"{silence:.2f} s", silence <= 0.5
