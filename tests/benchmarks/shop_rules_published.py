"""Lists with a published or best known result, beside CP-SAT and PyVRP.

python -m tests.benchmarks.shop_rules_published FOLDER [FAMILY ...]

The folder has `best.csv` with the columns list, figure and best, and for each list
`NAME.jobs.csv` and `NAME.matrix.csv`. The lists are not part of this project.
"""

import argparse
import csv
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from random import Random
from statistics import mean

from calsched_gui.model.calendar import Shift
from calsched_gui.model.machine import Cleaning
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import Settings
from tests.benchmarks import shop_rules_peers as peers
from tests.benchmarks.harness import table
from tests.benchmarks.shop_rules_contest import ours, peer, warm_up
from tests.support import COLUMNS, make_job

_FAMILIES = ("TSPLIB", "wtsds", "tight300", "week120")
_ROW_ORDERS = 5
_START = datetime(2027, 3, 1, 6)
_TOUR = {"start_color": "c0", "heat_rate": 1, "cool_rate": 1}
_WEIGHTED = _TOUR | {"start_time": _START, "meet_due_dates": True}
_WEEKS = _WEIGHTED | {
    "heat_rate": 2,
    "start_temperature": 170,
    "start_color": "white",
    "working_hours": tuple(Shift(weekday, 6 * 60, 22 * 60) for weekday in range(5)),
}


@dataclass(frozen=True)
class Published:
    folder: Path
    name: str
    figure: str
    """What `best` is known for."""
    best: float
    shuffle: int = 0
    """Above zero, the seed of another order of the rows."""

    @property
    def family(self):
        if self.name.startswith("wtsds"):
            return "wtsds"
        return self.name if self.name in ("tight300", "week120") else "TSPLIB"

    def plan(self):
        rows = _rows(self.folder / f"{self.name}.jobs.csv")
        if self.shuffle:
            Random(self.shuffle).shuffle(rows)
        matrix = tuple(
            Cleaning(row[""], color, float(minutes))
            for row in _rows(self.folder / f"{self.name}.matrix.csv")
            for color, minutes in row.items()
            if color and minutes
        )
        values = {"TSPLIB": _TOUR, "wtsds": _WEIGHTED}.get(self.family, _WEEKS)
        settings = Settings().with_values(cleaning_matrix=matrix, **values)
        return Plan(tuple(_job(key, row) for key, row in enumerate(rows)), COLUMNS, settings)

    def excess(self, rank):
        """The share by which a schedule is above the best known one."""
        return (rank.cost if self.figure == "changeover_minutes" else rank.late) / self.best - 1


def published_lists(folder):
    rows = _rows(folder / "best.csv")
    return [Published(folder, row["list"], row["figure"], float(row["best"])) for row in rows]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("families", nargs="*", metavar="FAMILY", help=", ".join(_FAMILIES))
    parser.add_argument("--seconds", type=float, default=10)
    arguments = parser.parse_args()
    if not arguments.folder:
        print("Published lists: skipped, as no folder is given.")
        return
    warm_up()
    for family in arguments.families or _FAMILIES:
        lists = [each for each in published_lists(arguments.folder) if each.family == family]
        if family == "tight300":
            lists = [replace(each, shuffle=seed) for each in lists for seed in range(_ROW_ORDERS)]
        if lists:
            print(f"\n### {family}\n\n{_contest(lists, arguments.seconds)}", flush=True)


def _contest(lists, seconds):
    """Where lateness is the aim, PyVRP cannot take part, and CP-SAT gets every third list."""
    rows, excesses = [], []
    for number, case in enumerate(lists):
        own, is_punctual = ours(case, seconds), case.figure == "changeover_minutes"
        cp_sat = peer(case, peers.cp_sat, seconds) if is_punctual or number % 3 == 0 else None
        pyvrp = peer(case, peers.pyvrp_route, seconds) if is_punctual else None
        excesses.append(case.excess(own.rank))
        name = case.name + f", row order {case.shuffle + 1}" * bool(case.shuffle)
        cells = [_text(case, rank) for rank in (own.rank, cp_sat, pyvrp)]
        rows.append([name, f"{case.best:,g}", cells[0], *own.details, *cells[1:]])
    header = ["List", "Best known", "CalSched", "Proven", "Seconds", "MB", "CP-SAT", "PyVRP"]
    figure = lists[0].figure.replace("_", " ").capitalize()
    return (
        f"{figure} after at most {seconds:g} s. CalSched is {mean(excesses):.2%} above the best "
        f"known on average.\n\n{table(header, rows)}"
    )


def _text(case, rank):
    if rank is None:
        return "–"
    excess = case.excess(rank)
    late = f", {rank.late:,.0f} late" if rank.late and case.figure == "changeover_minutes" else ""
    return f"{case.best * (1 + excess):,.1f} ({excess:+.2%}){late}"


def _rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _job(key, row):
    job = make_job(key, float(row["Temperature"]), row["Color"])
    if "Due" not in row:
        return job
    due = datetime.fromisoformat(row["Due"])
    return replace(
        job,
        duration_minutes=float(row["Duration (min)"]),
        due=due if ":" in row["Due"] else due.date(),
        weight=float(row.get("Weight", 1)),
    )


if __name__ == "__main__":
    main()
