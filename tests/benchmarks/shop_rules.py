"""One line with a cleaning matrix, with and without due dates, beside CP-SAT and PyVRP."""

from tests.benchmarks import shop_rules_peers as peers
from tests.benchmarks.harness import table
from tests.benchmarks.shop_rules_contest import figures_text, ours, peer, warm_up
from tests.benchmarks.shop_rules_lists import Case

_MATRIX = [
    Case(jobs, colors, "none")
    for jobs, colors in ((40, 6), (60, 12), (80, 10), (80, 20), (150, 12), (150, 20))
]
_FIVE_DATES = [Case(jobs, colors, "five", True) for jobs, colors in ((40, 6), (60, 8), (80, 10))]


def run(quick: bool) -> str:
    warm_up()
    step, share = (3, 0.1) if quick else (1, 1)
    return "\n\n".join(
        [
            "Invented lists. A cell gives the changeover minutes, behind the late minutes if there "
            "are any. The gap is between CalSched's schedule and its own bound.",
            _contest("A cleaning matrix", _MATRIX[::step], 10 * share),
            _contest("With five due dates that can be met", _FIVE_DATES[::step], 30 * share),
        ]
    )


def _contest(title, cases, seconds):
    header = ["Jobs", "Colors", "CalSched", "Gap", "Proven", "Seconds", "MB", "CP-SAT", "PyVRP"]
    rows = [_row(case, seconds) for case in cases]
    return f"{title}, at most {seconds:g} s each:\n\n{table(header, rows)}"


def _row(case, seconds):
    own = ours(case, seconds)
    gap = f"{own.rank.cost / own.bound - 1:.1%}" if own.bound else "–"
    others = [figures_text(peer(case, each, seconds)) for each in (peers.cp_sat, peers.pyvrp_route)]
    return [case.jobs, case.colors, figures_text(own.rank), gap, *own.details, *others]
