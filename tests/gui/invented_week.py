"""A small invented week, whose best sequences can be worked out by hand."""

from datetime import date

from calsched_gui.model.shift_text import parse_week
from tests.support import monday

HEADER = ("Job", "Temperature", "Color", "Duration (min)", "Due", "Customer")
FRIDAY = date(2027, 3, 5)
ROWS = [
    ("E", 190, "Black", 120, FRIDAY, "North"),
    ("A", 150, "White", 120, FRIDAY, "South"),
    ("D", 180, "Black", 120, FRIDAY, "East"),
    ("B", 160, "White", 120, FRIDAY, "West"),
    ("F", 200, "Black", 120, FRIDAY, "North"),
    ("C", 170, "White", 120, FRIDAY, "South"),
]
"""Cooling is slow, so ABCDEF is best: 25 min of heating and one cleaning of 30 min."""

SETTINGS = {
    "heat_rate": 2,
    "cool_rate": 0.5,
    "cleaning_minutes": 30,
    "start_time": monday(6),
    "working_hours": parse_week("Mon-Fri 6-22"),
}

LINES_HEADER = (*HEADER, "Line")
LINES = {"A": "K1", "B": "K1, K2", "C": "K1", "D": "K2", "E": "K2", "F": "K2"}
LINES_ROWS = [(*row, LINES[row[0]]) for row in ROWS]


def open_week(planner, rows=ROWS, header=HEADER, **settings):
    planner.open(planner.write_list(rows, header))
    planner.workspace.change_settings("Set up", **SETTINGS | settings)
    planner.wait()
    return planner
