"""An invented plan that uses every feature of the saved formats."""

from dataclasses import replace
from datetime import date, datetime, timedelta

from calsched_gui.storage import merge, open_document, read_incoming
from tests.storage.saved_files import (
    EVERY_SETTING,
    added,
    deleted,
    edited,
    in_excel,
    marked,
    ordered,
    write_workbook,
)

HEADER = ["Order", "Temperature (°C)", "Color", "Duration", "Due", "Position", "Invented note"]
ROWS = [
    [101, 180, "White", timedelta(hours=2), date(2027, 3, 1), 10, "=1+1"],
    [102, 160.25, "Black", timedelta(minutes=45), datetime(2027, 3, 1, 9, 30), 20, " a & b "],
    [103, 172.5, "Ivory", timedelta(hours=27), date(2027, 3, 12), 10, True],
    [104, 190, "Black", timedelta(hours=1), None, 30, 0.125],
    [105, "hot", "Red", timedelta(hours=1), None, 10, "00123"],
    [106, 165, "Red", timedelta(hours=3), date(2027, 3, 9), 10, "two\nlines"],
    [107, 175, "White", timedelta(hours=1), date(2027, 3, 9), 10, None],
    [108, 185, "Black", timedelta(hours=1), date(2027, 3, 9), 10, None],
]
TUESDAY = [*ROWS, [109, 168, "Blue", timedelta(hours=4), date(2027, 3, 16), 10, "from Tuesday"]]


def write_list(path, rows):
    with in_excel(write_workbook(path, rows, HEADER)) as book:
        book.active["G2"].data_type = "s"
        for cell in book.active["A"][1:]:
            cell.number_format = "0000"
    return path


def full_week(folder):
    document = open_document(write_list(folder / "week.xlsx", ROWS)).document
    tuesday = read_incoming(write_list(folder / "tuesday.xlsx", TUESDAY), document)
    document = merge(document, tuesday).document
    plan = added(deleted(document.plan, "0108"), "Rush", 170, "Blue", "1:30", None, 10**20)
    plan = ordered(plan, "0107", "0101", "0103", "0102", "0104", "0105", "0106", "Rush", "0109")
    plan = marked(plan, **{"0107": "done", "0101": "frozen", "0106": "left out"})
    plan = edited(plan, "0104", **{"Temperature (°C)": 188})
    return replace(document, plan=replace(plan, settings=EVERY_SETTING, hand_made=True))
