"""The search under a cleaning matrix and due dates, beside CP-SAT, PyVRP and a sort."""

from dataclasses import replace

from tests.benchmarks import shop_rules_peers as peers
from tests.benchmarks.harness import isolated, table, verdict
from tests.benchmarks.shop_rules_lists import Case

_SECONDS = 5
_MOST_MEGABYTES = 500

_WITH_DATES = [
    Case(jobs, colors, dates, two_shifts=(colors == few) == (dates == "loose"))
    for jobs, few, many in ((50, 4, 12), (150, 6, 20), (500, 8, 20))
    for dates in ("loose", "tight")
    for colors in (few, many)
]
_MATRIX_ONLY = [Case(50, 12, "none"), Case(150, 20, "none"), Case(500, 10, "none")]


def run(quick: bool) -> str:
    cp_sat_seconds = 5 if quick else 60
    cases = _WITH_DATES[1::4] + _MATRIX_ONLY[:1] if quick else _WITH_DATES + _MATRIX_ONLY
    rows = [_Contest(case, cp_sat_seconds) for case in cases]
    header = ["Jobs", "Colors", "Dates", "Hours", f"CalSched, {_SECONDS} s", "MB"]
    header += [f"CP-SAT, {cp_sat_seconds} s", f"PyVRP, {_SECONDS} s", "Due-date sort"]
    return "\n\n".join(
        [
            "Invented lists. Each cell gives late minutes / changeover minutes, in order of "
            "importance. PyVRP takes only dates that can all be met.",
            table(header, [row.cells() for row in rows]),
            table(["Target", "Measured", ""], _targets(rows)),
        ]
    )


class _Contest:
    def __init__(self, case, cp_sat_seconds):
        self.case = case
        measured = isolated(_calsched, case, preload=["calsched_gui.solver.search"])
        self.ours, self.megabytes = measured.value, measured.megabytes
        self.sort = _priced(case, peers.due_date_sort)
        self.cp_sat = self.pyvrp = None
        if case.dates != "none":
            self.cp_sat = isolated(_priced, case, peers.cp_sat_order, cp_sat_seconds).value
        if case.dates != "tight":
            self.pyvrp = isolated(_priced, case, peers.pyvrp_order, _SECONDS).value

    def holds_against(self, *others):
        return all(self.ours <= other for other in others if other)

    def cells(self):
        case = self.case
        hours = "two shifts" if case.two_shifts else "all"
        others = map(_text, (self.cp_sat, self.pyvrp, self.sort))
        ours = [_text(self.ours), round(self.megabytes)]
        return [case.jobs, case.colors, case.dates, hours, *ours, *others]


def _targets(rows):
    dated = [row for row in rows if row.case.dates != "none"]
    undated = [row for row in rows if row.case.dates == "none"]
    megabytes = max(row.megabytes for row in rows)
    return [
        _share(
            "With dates, as good as CP-SAT and PyVRP on nine lists of ten",
            [row.holds_against(row.cp_sat, row.pyvrp) for row in dated],
            0.9,
        ),
        _share(
            "Matrix only, as good as PyVRP on nine lists of ten",
            [row.holds_against(row.pyvrp) for row in undated],
            0.9,
        ),
        _share("Always as good as the sort", [row.holds_against(row.sort) for row in rows], 1),
        [
            f"Under {_MOST_MEGABYTES} MB",
            f"{megabytes:.0f} MB",
            verdict(megabytes < _MOST_MEGABYTES),
        ],
    ]


def _share(target, outcomes, needed):
    held, lists = sum(outcomes), len(outcomes)
    return [target, f"{held} of {lists}", verdict(held >= needed * lists)]


def _calsched(case):
    from calsched_gui.solver import solve

    plan = case.plan()
    result = solve(replace(plan, settings=replace(plan.settings, time_limit=_SECONDS)))
    return _figures(plan, result.schedule.jobs)


def _priced(case, peer, *arguments):
    plan = case.plan()
    return _figures(plan, peer(plan, *arguments))


def _figures(plan, jobs):
    assert sorted(job.key for job in jobs) == [job.key for job in plan.jobs]
    schedule = plan.schedule_of(jobs)
    return schedule.late_minutes, schedule.cost


def _text(figures):
    return "–" if figures is None else "{:,.1f} / {:,.1f}".format(*figures)
