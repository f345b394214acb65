"""Other ways to order a list within a limit. Each takes a plan of distinct points."""

from itertools import accumulate

import numpy as np


def cost_of(order, plan, *arguments):
    """The temperature change of a peer's order; None if it has none within the limit."""
    jobs = order(plan, *arguments)
    schedule = plan.schedule_of(jobs)
    is_valid = len(jobs) == len(plan.jobs) and schedule.color_changes <= plan.settings.max_changes
    return schedule.cost if is_valid else None


def spreadsheet_sort(plan):
    return sorted(plan.jobs, key=lambda job: (job.color, job.temperature))


def cp_sat(plan, seconds):
    """A circuit through all jobs and one free node, started from the spreadsheet sort."""
    from ortools.sat.python import cp_model

    jobs = spreadsheet_sort(plan)
    steps, changes = _matrices(jobs)
    nodes = range(len(steps))
    model = cp_model.CpModel()
    arcs = {(a, b): model.new_bool_var("") for a in nodes for b in nodes if a != b}
    model.add_circuit([(*arc, used) for arc, used in arcs.items()])
    for (before, after), used in arcs.items():
        model.add_hint(used, after == (before + 1) % len(nodes))
    model.add(sum(used for arc, used in arcs.items() if changes[arc]) <= plan.settings.max_changes)
    model.minimize(sum(int(steps[arc]) * used for arc, used in arcs.items()))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = 8  # Fewer would leave out most of its portfolio.
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return []
    following = dict(arc for arc, used in arcs.items() if solver.value(used))
    tour = accumulate(jobs, lambda node, _: following[node], initial=0)
    return [jobs[node - 1] for node in tour if node]


def py_vrp(plan, seconds):
    """One vehicle whose shift is the limit of color changes, started from the sort."""
    import warnings

    import pyvrp
    from pyvrp.stop import MaxRuntime

    warnings.simplefilter("ignore")  # It warns when it struggles to stay within the limit.
    jobs = spreadsheet_sort(plan)
    steps, changes = _matrices(jobs)
    per_change = 10
    data = pyvrp.ProblemData(
        [pyvrp.Location(0, 0) for _ in steps],
        [pyvrp.Client(node) for node in range(1, len(steps))],
        [pyvrp.Depot(0)],
        [pyvrp.VehicleType(1, tw_late=per_change * plan.settings.max_changes)],
        [steps],
        [per_change * changes],
    )
    sort = pyvrp.Solution(data, [list(range(len(jobs)))])
    stop = MaxRuntime(seconds)
    best = pyvrp.solve(data, stop, seed=1, collect_stats=False, initial_solution=sort).best
    return [jobs[visit.idx] for visit in best.routes()[0] if visit.is_client()]


def _matrices(jobs):
    """Tenths of a degree and color changes between jobs. Node 0 is free to leave and enter."""
    tenths = np.array([round(job.temperature * 10) for job in jobs])
    colors = np.array([job.color for job in jobs])
    between = (np.abs(tenths[:, None] - tenths), (colors[:, None] != colors).astype(int))
    return [np.pad(matrix, (1, 0)) for matrix in between]


def try_each_place(plan, key):
    """Builds and ranks a schedule for every place of one job."""
    job = next(job for job in plan.jobs if job.key == key)
    others = [other for other in plan.jobs if other is not job]
    places = range(len(others) + 1)
    schedules = (plan.schedule_of([*others[:at], job, *others[at:]]) for at in places)
    return min(schedule.rank(plan.settings.meet_due_dates) for schedule in schedules)
