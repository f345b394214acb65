"""Other ways to order a list under shop rules. Each returns the jobs in run order.

The lists' times are all multiples of half a minute, so the peers' whole numbers lose nothing.
"""

import warnings
from itertools import accumulate, pairwise

import numpy as np

from calsched_gui.model.clock import Clock

_TICKS = 2
"""Per minute."""
_ARCS_PER_JOB = 30


def due_date_sort(plan):
    """As in a spreadsheet: by due date, then color, then temperature."""
    return sorted(plan.jobs, key=lambda job: (job.due or 0, job.color, job.temperature))


def pyvrp_order(plan, seconds):
    """One vehicle with hard time windows; it cannot weigh lateness where some is unavoidable."""
    import pyvrp
    from pyvrp.stop import MaxRuntime

    times = _Times(plan)
    clients = [
        pyvrp.Client(node, service_duration=times.durations[node], tw_late=times.last_start(node))
        for node in times.jobs
    ]
    data = pyvrp.ProblemData(
        [pyvrp.Location(0, 0) for _ in times.durations],
        clients,
        [pyvrp.Depot(0)],
        [pyvrp.VehicleType(1)],
        [times.changeovers],
        [times.changeovers],
    )
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # It warns when it struggles to meet all dates.
        best = pyvrp.solve(data, MaxRuntime(seconds), seed=1, collect_stats=False).best
    return [plan.jobs[visit.idx] for visit in best.routes()[0] if visit.is_client()]


def cp_sat_order(plan, seconds):
    """A circuit with end times, started from a good sort with a complete hint."""
    from ortools.sat.python import cp_model

    times = _Times(plan)
    numbers = {job.key: node for node, job in enumerate(plan.jobs, 1)}
    start = _best_sort_by_periods(plan)
    hint = [0, *(numbers[job.key] for job in start.jobs), 0]
    model = cp_model.CpModel()
    arcs = {arc: model.new_bool_var("") for arc in times.useful_arcs(hint)}
    model.add_circuit([(*arc, used) for arc, used in arcs.items()])
    hinted = set(pairwise(hint))
    for arc, used in arcs.items():
        model.add_hint(used, arc in hinted)
    changeover = sum(int(times.changeovers[arc]) * used for arc, used in arcs.items())
    late = _lateness(model, times, arcs, hint, not start.late_minutes)
    model.minimize(times.horizon * late + changeover)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    # Its neighborhood searches find nearly all improvements here, so they get the processor.
    solver.parameters.num_workers = 2
    solver.parameters.use_lns_only = True
    solver.parameters.cp_model_probing_level = 0
    solver.parameters.symmetry_level = 0
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return start.jobs
    following = dict(arc for arc, used in arcs.items() if solver.value(used))
    nodes = accumulate(times.jobs, lambda node, _: following[node], initial=0)
    return [plan.jobs[node - 1] for node in nodes if node]


def _best_sort_by_periods(plan):
    """The due-date sort with dates coarsened to periods of some days, which saves changeovers."""
    first = min(job.due for job in plan.jobs)
    by_color = sorted(plan.jobs, key=lambda job: (job.color, job.temperature))
    sorts = (
        plan.schedule_of(sorted(by_color, key=lambda job: (job.due - first).days // days))
        for days in range(1, 15)
    )
    return min(sorts, key=lambda schedule: (schedule.late_minutes, schedule.cost))


def _lateness(model, times, arcs, hint, can_be_on_time):
    ends = [0, *(model.new_int_var(times.durations[job], times.horizon, "") for job in times.jobs)]
    for (before, after), used in arcs.items():
        if after:
            model.add(ends[after] >= ends[before] + times.step(before, after)).only_enforce_if(used)
    total, now = 0, 0
    for before, job in pairwise(hint[:-1]):
        now += times.step(before, job)
        model.add_hint(ends[job], now)
        if can_be_on_time:
            model.add(ends[job] <= times.deadlines[job])
        else:
            total += _late(model, times, job, ends[job], now)
    return total


def _late(model, times, job, end, hinted_end):
    """Wall time is worked time plus each pause that the job ends after."""
    wall, hinted_wall = end, hinted_end
    for closing, pause in times.pauses:
        if closing < times.deadlines[job]:
            wall, hinted_wall = wall + pause, hinted_wall + pause
        elif closing < times.horizon:
            is_after = model.new_bool_var("")
            model.add(end <= closing).only_enforce_if(~is_after)
            model.add(end > closing).only_enforce_if(is_after)
            model.add_hint(is_after, hinted_end > closing)
            wall += pause * is_after
            hinted_wall += pause * (hinted_end > closing)
    late = model.new_int_var(0, times.horizon + sum(pause for _, pause in times.pauses), "")
    model.add_max_equality(late, [0, wall - times.wall_deadlines[job]])
    model.add_hint(late, max(0, hinted_wall - times.wall_deadlines[job]))
    return late


class _Times:
    """A plan in ticks of worked time. Node 0 is the machine's state, and the end."""

    def __init__(self, plan):
        self.jobs = range(1, len(plan.jobs) + 1)
        self.durations = [0, *(round(job.duration_minutes * _TICKS) for job in plan.jobs)]
        self.changeovers = _changeovers(plan)
        # No good order spends longer on changeovers than the due-date sort does, plus a half.
        sort = plan.schedule_of(due_date_sort(plan))
        self.horizon = sum(self.durations) + round(1.5 * sort.cost * _TICKS)
        clock = Clock(plan.settings.state.time, plan.settings.calendar)
        spans = np.array(clock.open_spans(self.horizon / _TICKS)) * _TICKS
        closings = np.cumsum(spans[:, 1] - spans[:, 0])
        self.pauses = [
            (int(closing), int(after[0] - before[1]))
            for closing, (before, after) in zip(closings, pairwise(spans), strict=False)
        ]
        never = self.horizon * 100
        self.wall_deadlines = [
            0,
            *(round(clock.deadline(job.due) * _TICKS) if job.due else never for job in plan.jobs),
        ]
        self.deadlines = [self._worked_by(wall, spans) for wall in self.wall_deadlines]

    def step(self, before, after):
        return int(self.changeovers[before, after]) + self.durations[after]

    def last_start(self, job):
        return max(0, self.deadlines[job] - self.durations[job])

    def useful_arcs(self, hint):
        """All arcs of a short list; else those that are cheap between jobs due close together."""
        nodes = len(self.durations)
        if nodes <= 2 * _ARCS_PER_JOB:
            return [(a, b) for a in range(nodes) for b in range(nodes) if a != b]
        places = np.argsort(hint[:-1])
        distance = self.changeovers + abs(places[:, None] - places) * (400 / nodes)
        nearest = distance.argsort(axis=1, kind="stable")[:, :_ARCS_PER_JOB].tolist()
        arcs = {(a, b) for a in range(nodes) for b in nearest[a]} | set(pairwise(hint))
        arcs |= {(a, 0) for a in range(nodes)} | {(0, b) for b in range(nodes)}
        return sorted((a, b) for a, b in arcs if a != b)

    @staticmethod
    def _worked_by(wall, spans):
        return int(np.clip(wall - spans[:, 0], 0, spans[:, 1] - spans[:, 0]).sum())


def _changeovers(plan):
    machine = plan.settings.machine
    states = [(plan.settings.state.temperature, plan.settings.state.color)]
    states += [(job.temperature, job.color) for job in plan.jobs]
    colors = {color for _, color in states}
    cleaning = {(a, b): machine.cleaning_between(a, b) for a in colors for b in colors}
    minutes = np.array(
        [
            [machine.temperature_minutes(u - t) + cleaning[a, b] for u, b in states]
            for t, a in states
        ]
    )
    minutes[:, 0] = 0
    return (minutes * _TICKS).round().astype(np.int64)
