"""Several lines, beside CP-SAT and beside assigning the jobs by load before sequencing them."""

from tests.benchmarks import shop_rules_peers as peers
from tests.benchmarks.harness import table
from tests.benchmarks.shop_rules_contest import figures_text, ours, peer, warm_up
from tests.benchmarks.shop_rules_lists import Case

_CASES = [
    Case(jobs, colors, dates, lines=lines)
    for jobs, colors, lines, dates in (
        (60, 6, 2, "none"),
        (60, 8, 4, "none"),
        (60, 8, 3, "loose"),
        (60, 6, 2, "tight"),
        (150, 12, 3, "none"),
        (150, 12, 2, "loose"),
        (150, 12, 4, "tight"),
        (400, 20, 4, "none"),
        (400, 16, 3, "loose"),
        (400, 16, 2, "tight"),
    )
]


def run(quick: bool) -> str:
    warm_up()
    cases, share = (_CASES[::3], 0.1) if quick else (_CASES, 1)
    header = ["Jobs", "Lines", "Dates", f"CalSched, {10 * share:g} s", "Proven", "Seconds", "MB"]
    header += [f"CP-SAT, {60 * share:g} s", "By load, then each line"]
    return (
        "Invented lists. A cell gives late minutes, if there are any / the finish in minutes / "
        "changeover minutes, in order of importance. Loose dates can be met, tight ones cannot.\n\n"
        + table(header, [_row(case, share) for case in cases])
    )


def _row(case, share):
    own = ours(case, 10 * share)
    others = peer(case, peers.cp_sat, 60 * share), peer(case, peers.line_by_line, 5 * share)
    cells = [figures_text(rank) for rank in (own.rank, *others)]
    return [case.jobs, case.lines, case.dates, cells[0], *own.details, *cells[1:]]
