"""Other ways to schedule a list under shop rules. Each returns the jobs of every line in sequence.

The lists' times are all multiples of a tenth of a minute, so the peers' whole numbers lose nothing.
All lines of a list have the same working hours.
"""

import warnings
from dataclasses import replace
from datetime import date
from itertools import pairwise

import numpy as np

_TICKS = 10
"""Per minute."""
_ARCS_PER_JOB = 30
_LATE_WEIGHT, _FINISH_WEIGHT = 10**6, 10**3
_NEVER = 10**8


def line_by_line(plan, seconds):
    """Assigns the jobs by load, and has CalSched sequence each line alone."""
    from calsched_gui.solver import solve

    sequences = []
    for line, jobs in zip(plan.settings.lines, _assigned_by_load(plan), strict=True):
        own = tuple(replace(job, line=line.name, allowed_lines=()) for job in jobs)
        alone = plan.with_settings(lines=(line,), time_limit=seconds / len(plan.lines))
        sequences.append(solve(replace(alone, jobs=own)).schedule.jobs)
    return sequences


def pyvrp_route(plan, seconds):
    """One vehicle with hard time windows; it cannot weigh lateness where some is unavoidable."""
    import pyvrp
    from pyvrp.stop import MaxRuntime

    times = _Times(plan, _sorted_start(plan))
    durations, changeovers = times.durations[0], times.changeovers[0]
    clients = [
        pyvrp.Client(
            job,
            service_duration=durations[job],
            tw_late=max(0, times.deadlines[job] - durations[job]),
        )
        for job in times.jobs
    ]
    data = pyvrp.ProblemData(
        [pyvrp.Location(0, 0) for _ in durations],
        clients,
        [pyvrp.Depot(0)],
        [pyvrp.VehicleType(1)],
        [changeovers],
        [changeovers],
    )
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # It warns when it struggles to meet all dates.
        best = pyvrp.solve(data, MaxRuntime(seconds), seed=1, collect_stats=False).best
    return [[plan.jobs[visit.idx] for visit in best.routes()[0] if visit.is_client()]]


def cp_sat(plan, seconds):
    """A circuit for each line, with end times, started from a good sort with a complete hint."""
    from ortools.sat.python import cp_model

    start, model = _sorted_start(plan), cp_model.CpModel()
    times = _Times(plan, start)
    circuits = [_Circuit(model, times, line) for line in range(len(plan.lines))]
    for job in times.jobs:
        model.add_exactly_one(~circuit.skips[job] for circuit in circuits)
    objective = sum(circuit.changeover for circuit in circuits)
    if len(circuits) > 1:
        finish = model.new_int_var(0, times.horizon, "")
        model.add_hint(finish, max(times.hinted_ends.values()))
        for circuit in circuits:
            model.add(finish >= circuit.changeover + circuit.work)
        objective += _FINISH_WEIGHT * finish
    if plan.settings.meet_due_dates:
        objective += _LATE_WEIGHT * _lateness(model, times, circuits, not start.late_minutes)
    model.minimize(objective)

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = 2
    if plan.settings.meet_due_dates or len(circuits) > 1:
        # Its neighborhood searches find nearly all improvements here, so they get the processor.
        solver.parameters.use_lns_only = True
    solver.parameters.cp_model_probing_level = 0
    solver.parameters.symmetry_level = 0
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return [part.jobs for part in start.by_line]
    return [[plan.jobs[job - 1] for job in circuit.route(solver)] for circuit in circuits]


def _may_run(job, line):
    return not job.allowed_lines or line.name in job.allowed_lines


def _assigned_by_load(plan):
    """Each job, the longest of the least flexible first, to the line that would end it soonest."""
    lines = plan.lines
    loads, shares = [0.0] * len(lines), [[] for _ in lines]
    for job in sorted(plan.jobs, key=lambda j: (not j.allowed_lines, -(j.duration_minutes or 0))):
        load, chosen = min(
            (loads[at] + line.run_minutes(job), at)
            for at, line in enumerate(lines)
            if _may_run(job, line)
        )
        loads[chosen] = load
        shares[chosen].append(job)
    return shares


def _sorted_start(plan):
    """By due date, color and temperature, with the dates coarsened as far as that pays."""
    shares = _assigned_by_load(plan)

    def sorted_by_periods(days):
        def place(job):
            return (job.due or date.min).toordinal() // days, job.color, job.temperature

        return plan.schedule_on_lines([sorted(jobs, key=place) for jobs in shares])

    return min(map(sorted_by_periods, range(1, 15)), key=lambda schedule: schedule.rank(True))


class _Circuit:
    """One line's part of the model."""

    def __init__(self, model, times, line):
        self.line, hint = line, times.hints[line]
        self.arcs = {arc: model.new_bool_var("") for arc in times.useful_arcs(line)}
        self.skips = {job: model.new_bool_var("") for job in times.jobs}
        loops = [(job, job, skips) for job, skips in self.skips.items()]
        model.add_circuit([(*arc, used) for arc, used in self.arcs.items()] + loops)
        hinted = set(pairwise(hint))
        for arc, used in self.arcs.items():
            model.add_hint(used, arc in hinted)
        for job, skips in self.skips.items():
            model.add_hint(skips, job not in hint)
        changeovers, durations = times.changeovers[line], times.durations[line]
        self.changeover = sum(int(changeovers[arc]) * used for arc, used in self.arcs.items())
        self.work = sum(durations[job] * (1 - skips) for job, skips in self.skips.items())

    def route(self, solver):
        following = dict(arc for arc, used in self.arcs.items() if solver.value(used))
        job = 0
        while job := following[job]:
            yield job


def _lateness(model, times, circuits, can_be_on_time):
    ends = [0, *(model.new_int_var(0, times.horizon, "") for _ in times.jobs)]
    for circuit in circuits:
        for (before, after), used in circuit.arcs.items():
            if after:
                step = times.step(circuit.line, before, after)
                model.add(ends[after] >= ends[before] + step).only_enforce_if(used)
    total = 0
    for job in times.jobs:
        model.add_hint(ends[job], times.hinted_ends[job])
        if can_be_on_time:
            model.add(ends[job] <= times.deadlines[job])
        else:
            total += times.weights[job] * _late(model, times, job, ends[job])
    return total


def _late(model, times, job, end):
    """Wall time is worked time plus each pause that the job ends after."""
    hinted_end = times.hinted_ends[job]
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
    """A plan and a first schedule in ticks of worked time. Node 0 is a line's start and end."""

    def __init__(self, plan, start):
        self.jobs = range(1, len(plan.jobs) + 1)
        self.weights = [0, *(round(job.weight) for job in plan.jobs)]
        self.durations, self.changeovers, self._allowed = [], [], []
        for line in plan.lines:
            self.durations.append([0, *(round(line.run_minutes(j) * _TICKS) for j in plan.jobs)])
            self.changeovers.append(_changeovers(plan, line))
            self._allowed.append([True, *(_may_run(job, line) for job in plan.jobs)])
        nodes = {job.key: node for node, job in enumerate(plan.jobs, 1)}
        self.hints = [[0, *(nodes[job.key] for job in part.jobs), 0] for part in start.by_line]
        self.hinted_ends = {}
        for line, hint in enumerate(self.hints):
            for before, job in pairwise(hint[:-1]):
                step = self.step(line, before, job)
                self.hinted_ends[job] = self.hinted_ends.get(before, 0) + step
        # No good schedule takes half as long again as the sort.
        self.horizon = round(1.5 * max(self.hinted_ends.values()))
        self.pauses = []
        self.deadlines = self.wall_deadlines = [_NEVER] * (len(plan.jobs) + 1)
        if plan.settings.meet_due_dates:
            self._read_dates(plan, start.by_line[0].timing.clock)

    def step(self, line, before, after):
        return int(self.changeovers[line][before, after]) + self.durations[line][after]

    def useful_arcs(self, line):
        """All arcs of a short list; else the cheap ones between jobs that run close together."""
        nodes = np.flatnonzero(self._allowed[line])
        distance = self.changeovers[line][np.ix_(nodes, nodes)].astype(float)
        if min(self.deadlines[1:]) < _NEVER:
            ends = np.array([self.hinted_ends.get(node, 0) for node in nodes])
            distance += abs(ends[:, None] - ends) * (200 * _TICKS / ends.max())
        most = len(nodes) if len(nodes) <= 2 * _ARCS_PER_JOB + 1 else _ARCS_PER_JOB
        nearest = nodes[distance.argsort(axis=1, kind="stable")[:, :most]].tolist()
        arcs = {(a, b) for a, row in zip(nodes.tolist(), nearest, strict=True) for b in (*row, 0)}
        arcs |= {(0, b) for b in nodes.tolist()} | set(pairwise(self.hints[line]))
        return sorted((a, b) for a, b in arcs if a != b)

    def _read_dates(self, plan, clock):
        opens, closes = np.array(clock.open_spans(self.horizon / _TICKS)).T * _TICKS
        closings = np.cumsum(closes - opens)[:-1]
        pauses = opens[1:] - closes[:-1]
        self.pauses = [
            (round(at), round(pause)) for at, pause in zip(closings, pauses, strict=True)
        ]
        self.wall_deadlines = [0, *(round(clock.deadline(job.due) * _TICKS) for job in plan.jobs)]
        self.deadlines = [
            round(np.clip(wall - opens, 0, closes - opens).sum()) for wall in self.wall_deadlines
        ]


def _changeovers(plan, line):
    machine = line.machine
    states = [(line.state.temperature, line.state.color)]
    states += [(job.temperature, job.color) for job in plan.jobs]
    colors = {color for _, color in states}
    cleaning = {(a, b): machine.cleaning_between(a, b) for a in colors for b in colors}
    minutes = np.array(
        [
            [
                machine.temperature_minutes(0 if None in (t, u) else u - t) + cleaning[a, b]
                for u, b in states
            ]
            for t, a in states
        ]
    )
    minutes[:, 0] = 0
    return (minutes * _TICKS).round().astype(np.int64)
