"""An invented plan on two lines that uses every rule of format 2."""

from dataclasses import replace
from datetime import date, datetime

from calsched_gui.importing import ReadOptions
from calsched_gui.model import edits
from calsched_gui.model.calendar import Period, Shift
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Cleaning, ColumnChangeover
from calsched_gui.model.role import Role
from calsched_gui.storage import open_document
from tests.storage.saved_files import EVERY_SETTING, job_named, marked, write_workbook

HEADER = ["Job", "Temperature", "Color", "Duration (min)", "Due", "From", "Rank", "Where", "Width"]
ROWS = [
    ["B1", 180, "White", 60, date(2027, 3, 1), None, None, "K1", 1200],
    ["B2", 165, "Black", 45, date(2027, 3, 4), datetime(2027, 3, 1, 9, 30), 3, None, 1400],
    ["B3", 172.5, "Ivory", 90, date(2027, 3, 5), date(2027, 3, 4), 0.5, "K1, K2", 1200],
    ["B4", 210, "Black", 30, None, None, 0, None, 1000],
    ["B5", 170, "Red", 120, date(2027, 3, 8), None, None, "K2", 1600],
    ["B6", 175, "White", 60, date(2027, 3, 8), None, 2, None, 1200],
    ["B7", 160, "Blue", 60, date(2027, 3, 9), None, None, "K3", 1200],
    ["B8", 185, "Red", 20, date(2027, 3, 9), None, None, None, 1400],
]
NAMED_COLUMNS = ReadOptions(columns={Role.RELEASE: "From", Role.WEIGHT: "Rank", Role.LINE: "Where"})
PIN = datetime(2027, 3, 4, 10, 15)
LINE_OF = {"B1": "K1", "B2": "K2", "B3": "K2", "B4": "K1", "B5": "K2", "B6": "K1", "B8": "K2"}

EVERY_RULE = EVERY_SETTING.with_values(
    cleaning_to_lighter=40,
    cleaning_to_darker=15,
    closed_days=frozenset(date(2027, 3, day) for day in (2, 26, 27, 28, 29)),
    changeover=(ColumnChangeover("Width", 25, 5),),
    downtime=(
        Period(datetime(2027, 3, 1, 10), datetime(2027, 3, 1, 12), "Invented repair", "K2"),
        Period(datetime(2027, 3, 8, 6), datetime(2027, 3, 8, 7, 30)),
    ),
    overtime=(Period(datetime(2027, 3, 6, 6), datetime(2027, 3, 6, 14), "Saturday"),),
    lines=(
        LineSettings("K1"),
        LineSettings("K2").with_values(
            start_temperature=160.5,
            start_color="Black",
            start_time=datetime(2027, 3, 1, 7, 20),
            heat_rate=10 / 3,
            cool_rate=2,
            cleaning_minutes=0,
            cleaning_to_lighter=50,
            cleaning_to_darker=10,
            cleaning_matrix=(Cleaning("Red", "Black", 12),),
            working_hours=(Shift(0, 360, 1320), Shift(3, 360, 1320), Shift(4, 1320, 1800)),
            speed=1.25,
            min_temperature=150,
            max_temperature=200,
        ),
        LineSettings("K3", is_planned=False),
    ),
)


def two_lines(folder):
    """B8 is done, B1 is frozen, B3 is pinned, and B7 belongs to a line that is not planned."""
    path = write_workbook(folder / "lines.xlsx", ROWS, HEADER)
    document = open_document(path, NAMED_COLUMNS).document
    jobs = tuple(replace(job, line=LINE_OF.get(job.name, "")) for job in document.plan.jobs)
    plan = marked(replace(document.plan, jobs=jobs, settings=EVERY_RULE), B8="done", B1="frozen")
    return replace(document, plan=edits.pin(plan, job_named(plan, "B3").key, PIN))


def sequences(plan):
    return {part.lines[0].name: [job.name for job in part.jobs] for part in plan.schedule.by_line}
