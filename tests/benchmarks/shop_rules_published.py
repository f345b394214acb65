"""Lists with a published or best known result, from the optional data set."""

import csv
from dataclasses import dataclass, replace
from datetime import datetime
from random import Random

from calsched_gui.model.calendar import Shift
from calsched_gui.model.machine import Cleaning
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import Settings
from tests.support import COLUMNS, ROOT, make_job

_FOLDER = ROOT.parent / "shared" / "data" / "benchmarks"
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
    name: str
    figure: str
    """The attribute of a schedule that `best` is known for."""
    best: float
    shuffle: int = 0
    """Above zero, the seed of another order of the rows."""

    @property
    def family(self):
        if self.name.startswith("wtsds"):
            return "wtsds"
        return self.name if self.name in ("tight300", "week120") else "TSPLIB"

    def plan(self):
        rows = _rows(f"{self.name}.jobs.csv")
        if self.shuffle:
            Random(self.shuffle).shuffle(rows)
        matrix = tuple(
            Cleaning(row[""], color, float(minutes))
            for row in _rows(f"{self.name}.matrix.csv")
            for color, minutes in row.items()
            if color and minutes
        )
        values = {"TSPLIB": _TOUR, "wtsds": _WEIGHTED}.get(self.family, _WEEKS)
        settings = Settings().with_values(cleaning_matrix=matrix, **values)
        return Plan(tuple(_job(key, row) for key, row in enumerate(rows)), COLUMNS, settings)


def published_lists():
    """None at all without the data set."""
    rows = _rows("best.csv") if _FOLDER.exists() else []
    return [Published(row["list"], row["figure"], float(row["best"])) for row in rows]


def _rows(name):
    with (_FOLDER / name).open(encoding="utf-8", newline="") as file:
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
