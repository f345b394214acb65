"""Which rows are jobs, and what is said about the others."""

from datetime import date, datetime, time, timedelta

import pytest

from calsched_gui.importing import Grid, jobs_from_grid
from calsched_gui.model.role import AUTOMATIC_ROLES
from calsched_gui.values.cell_types import ErrorValue
from tests.importing.workbooks import HEADER, points, read, workbook

A1, A2 = ["A1", 170, "White"], ["A2", 180, "Black"]
BOTH = [tuple(A1), tuple(A2)]


def from_rows(*rows, **keywords):
    return jobs_from_grid(Grid("Orders", [tuple(row) for row in rows]), **keywords)


def test_a_header_alone_is_an_empty_list():
    found = read(workbook([[*HEADER, "Duration", "Due"]]))
    assert (found.jobs, found.problems, found.notes) == ((), (), ())
    assert [column.role for column in found.columns] == list(AUTOMATIC_ROLES)


def test_captions_above_the_header_are_skipped():
    found = from_rows(["Start temperature", 170, "Start color", "Red"], [], HEADER, A1, A2)
    assert (points(found), found.header_row, found.rows) == (BOTH, 3, (4, 5))
    assert found.notes == ("1 row above the header skipped",)


def test_a_table_of_recipes_above_the_header_is_skipped():
    assert points(from_rows(["Color", "Temperature"], ["Red", 150], HEADER, A1, A2)) == BOTH


def test_a_repeated_header_never_beats_the_first():
    assert from_rows(HEADER, ["A0", "tbd", "Red"], HEADER, A1).rows == (2, 4)


def test_formulas_in_rows_that_are_not_in_use_are_no_jobs():
    found = from_rows(HEADER, A1, [None, ErrorValue("#N/A")], [None, 0, None, 0])
    assert found.notes == ("2 rows without temperature and color skipped (rows 3, 4)",)


def test_a_job_above_the_header_is_mentioned():
    assert from_rows(A1, HEADER, A2).notes == ("1 row above the header skipped",)


def test_empty_columns_are_dropped_and_untitled_ones_kept():
    found = from_rows([None, *HEADER], [None, *A1, None, "rush"], [None, *A2])
    assert [column.title for column in found.columns] == [*HEADER, "Column F"]
    assert (found.sheet_columns, found.jobs[0].cells) == ((1, 2, 3, 5), (*A1, "rush"))


@pytest.mark.parametrize(
    "total",
    [
        *([label, 350] for label in ("Total", "Zwischensumme", "Summe Weiß:", "White Total", None)),
        [None, 350, "White Ergebnis"],
        ["Grand total", 350, 2],
        ["Total", 350, "-"],
        ["Mittelwert", "#DIV/0!"],
        [2, 350, "Total"],
        [None, None, None, "Sum", 12],
    ],
)
def test_totals_are_skipped_and_mentioned(total):
    found = from_rows(HEADER, A1, A2, total)
    assert (points(found), found.notes) == (BOTH, ("1 total row skipped (row 4)",))


@pytest.mark.parametrize(
    "job",
    [
        ["Total", 175, "Red"],
        ["Summe", 175, "Red"],
        ["A3", 175, "Total Black"],
        ["A3", 175, 2],
        [2, 175, 2, "Total"],
        ["Total", "tbd", "Red"],
        ["A3", 175, None, "Total"],
        ["A3"],
        [None, 175],
        [None, None, "Red"],
        ["Rush order", None, None, "Oak Ltd", 12],
    ],
)
def test_in_doubt_a_row_is_a_job(job):
    assert from_rows(HEADER, A1, A2, job).rows == (2, 3, 4)


def test_headings_footers_and_repeated_headers_are_skipped_and_mentioned():
    found = from_rows(HEADER, ["Monday"], A1, [" "], HEADER, A2, ["Printed by", None, None, "Kim"])
    assert points(found) == BOTH
    assert found.notes == (
        "1 blank row skipped",
        "1 repeated header skipped (row 5)",
        "2 rows without temperature and color skipped (rows 2, 7)",
    )


def test_every_row_can_be_kept():
    assert from_rows(HEADER, A1, ["Total", 170], ["Monday"], every_row=True).rows == (2, 3, 4)


def test_a_row_of_units_belongs_to_the_header():
    found = from_rows([*HEADER, "Duration"], [None, "°F", None, "[h]"], ["A1", 356, "Red", 1.5])
    assert [column.title for column in found.columns][1::2] == ["Temperature (°F)", "Duration [h]"]
    assert (found.jobs[0].temperature, found.jobs[0].duration_minutes) == (180, 90)


def test_a_header_of_two_merged_rows():
    def merge(sheet):
        for area in ("A1:A2", "B1:C1", "D1:D2"):
            sheet.merge_cells(area)

    rows = [
        ["Auftrag", "Temperatur", None, "Farbe"],
        [None, "Ist", "Soll"],
        ["A1", 168, 170, "Rot"],
    ]
    assert points(read(workbook(rows, merge))) == [("A1", 170, "Rot")]


def test_merged_cells_hold_for_each_of_their_rows():
    rows = [HEADER, A1, ["A2", 175], ["Subtotal", 345], [], ["A3", 180]]
    found = read(workbook(rows, lambda sheet: sheet.merge_cells("C2:C6")))
    assert points(found) == [tuple(A1), ("A2", 175, "White"), ("A3", 180, "White")]
    assert "2 rows filled from merged cells (rows 3, 6)" in found.notes


def test_a_job_that_is_merged_over_two_rows_is_one_job():
    def merge(sheet):
        for letter in "ABC":
            sheet.merge_cells(f"{letter}2:{letter}3")

    assert points(read(workbook([HEADER, A1, [], A2], merge))) == BOTH


def test_hidden_rows_are_included_and_mentioned():
    found = read(workbook([HEADER, A1, A2], lambda s: setattr(s.row_dimensions[3], "hidden", True)))
    assert (points(found), found.notes) == (BOTH, ("1 hidden row included (row 3)",))


def test_all_bad_cells_are_reported_and_their_rows_kept():
    rows = [
        [*HEADER, "Minutes", "Due"],
        ["A1", "tbd", None, -5, "asap"],
        ["A2", "=B4+5", "#N/A", "-", "n/a"],
        ["A3", (172, "dd.mm.yyyy"), "Red", True, (14, "dd.mm.yyyy")],
        ["A4", 1, "Red", 1],
    ]
    found = read(workbook(rows))
    assert [problem.split(":")[0][-2:] for problem in found.problems] == (
        ["B2", "C2", "D2", "E2", "B3", "C3", "B4", "D4", "E4"]
    )
    assert found.problems[0] == "Sheet “Orders”, cell B2: “tbd” is not a temperature."
    assert "never calculated" in found.problems[4]
    assert [job.runs for job in found.jobs] == [False, False, False, True]
    assert found.jobs[0].cells == tuple(rows[1])


@pytest.mark.parametrize(
    ("cell", "name"),
    [
        (4711.0, "4711"),
        ((123, "00000"), "00123"),
        ((4711, "#,##0.00"), "4711"),
        ((17, '"A-"000'), "A-017"),
        (202_704_030_001_234, "202704030001234"),
        ("1E5", "1E5"),
        (" A 1\xa0", "A 1"),
        (None, "#1"),
    ],
)
def test_a_name_is_the_text_that_the_planner_sees(cell, name):
    assert read(workbook([HEADER, [cell, 170, "Red"]])).jobs[0].name == name


def test_without_a_job_column_jobs_are_named_by_their_place():
    found = from_rows(HEADER[1:], A1[1:], [], A2[1:])
    assert [job.name for job in found.jobs] == ["1", "2"]


def test_a_color_gets_its_best_spelling_and_the_cells_keep_theirs():
    spellings = ["weiß", "weiß", "WEISS", " Weiß", "RAL 9010", "RAL  9010", "Ral 9010"]
    found = from_rows(HEADER, *([f"A{at}", 170, color] for at, color in enumerate(spellings)))
    assert [job.color for job in found.jobs] == ["Weiß"] * 4 + ["RAL 9010"] * 3
    assert [job.cells[2] for job in found.jobs] == spellings
    assert found.notes[0].startswith("spellings of 2 colors merged")


def test_durations_and_dates_in_their_own_types():
    cells = [
        [(27 / 24, "hh:mm"), date(2027, 4, 3)],
        [time(1, 30), datetime(2027, 4, 3, 14, 30)],
        [timedelta(hours=30), 46480],
        [(1.5, '0.0 "h"'), None],
        [(1.125, "d hh:mm"), 20270403],
    ]
    found = read(workbook([[*HEADER, "Duration", "Due"], *([*A1, *more] for more in cells)]))
    assert [job.duration_minutes for job in found.jobs] == [1620, 90, 1800, 90, 1620]
    day = date(2027, 4, 3)
    assert [job.due for job in found.jobs] == [day, datetime(2027, 4, 3, 14, 30), day, None, day]


def test_a_number_that_is_formatted_as_a_time_is_not_read_as_days():
    found = read(workbook([[*HEADER, "Minutes"], [*A1, (90, "h:mm")]]))
    assert "cell D2: The cell shows 0:00" in found.problems[0]


def test_invisible_characters_make_no_new_color():
    assert from_rows(HEADER, ["A1", 170, "Whi\xadte\u200b"]).jobs[0].color == "White"


def test_equal_rows_of_formats_are_shared():
    found = read(workbook([HEADER, *([name, (170, "0.0"), "Red"] for name in "AB")]))
    assert found.jobs[0].formats is found.jobs[1].formats
    assert [column.number_format for column in found.columns] == ["General", "0.0", "General"]


@pytest.mark.parametrize("unit", ["m", "kg"])
def test_a_row_of_units_may_have_none_for_the_temperature(unit):
    found = from_rows([*HEADER, "Amount"], [None, "-", None, unit], A1, A2)
    assert (points(found), found.columns[3].title) == (BOTH, f"Amount ({unit})")


@pytest.mark.parametrize("text", ["-", "—", "n/a", "N/A", "?", "??", '"', "〃", '-"-', "dto."])
def test_a_placeholder_is_a_missing_color(text):
    found = from_rows(HEADER, A1, ["A2", 180, text])
    assert found.problems == ("Sheet “Orders”, cell C3: The color is missing.",)


def in_colors(*colors):
    return from_rows(HEADER, *([f"A{at}", 170, color] for at, color in enumerate(colors)))


@pytest.mark.parametrize("names", [("RAL 9010", "RAL9010"), ("Grün", "Gruen"), ("Red", "Red.")])
def test_spellings_that_can_mean_nothing_else_are_merged(names):
    found = in_colors(*names)
    assert {job.color for job in found.jobs} == {names[0]}
    assert found.notes == (f"spellings of 1 color merged ({' = '.join(names)})",)


@pytest.mark.parametrize(
    "names", [("light grey", "light-grey"), ("9010", "RAL 9010"), ("Creme", "Crème")]
)
def test_similar_names_are_kept_apart_and_mentioned(names):
    found = in_colors(*names, "Red")
    assert [job.color for job in found.jobs] == [*names, "Red"]
    assert found.notes == (f"similar names treated as different colors ({' ≠ '.join(names)})",)


@pytest.mark.parametrize(
    ("cell", "due"), [("3.4.2027", "2027-04-03"), ("Truck", "None"), (80012345, "None")]
)
def test_a_vague_title_is_the_due_date_only_above_dates(cell, due):
    found = from_rows([*HEADER, "Delivery"], [*A1, cell])
    assert (str(found.jobs[0].due), found.problems) == (due, ())
