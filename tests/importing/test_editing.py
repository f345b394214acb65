from dataclasses import replace
from datetime import date, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calsched_gui.importing import Grid, blank_job, jobs_from_grid, set_cells, typical_cells
from calsched_gui.model.column import DateOrder, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.job import Mark
from tests.importing.workbooks import read, workbook
from tests.support import COLUMNS, make_job

GERMAN = Notation(",", DateOrder.DAY_FIRST, TemperatureUnit.CELSIUS, DurationUnit.MINUTES)
AMERICAN = Notation(".", DateOrder.MONTH_FIRST, TemperatureUnit.FAHRENHEIT, DurationUnit.MINUTES)
TITLES = ["Job", "Temp (°F)", "Color", "Dauer (h)", "Due", "Note", "Meters", "Ordered", "Scrap"]
CELLS = [(123, "00000"), 356, "Red", 2, None, "x", 1200, date(2027, 1, 1), (0.05, "0%")]
LIST = read(workbook([TITLES, CELLS]))


def typing(column, value, notation=GERMAN):
    return set_cells(LIST.jobs[0], LIST.columns, {column: value}, notation)


@pytest.mark.parametrize(
    ("column", "text", "notation", "cell", "field"),
    [
        (0, "00124", GERMAN, 124, {"name": "00124"}),
        (0, "124", GERMAN, "124", {"name": "124"}),
        (0, "=1+1", GERMAN, "=1+1", {"name": "=1+1"}),
        (1, "172,5", GERMAN, 342.5, {"temperature": 172.5}),
        (1, "172.5", GERMAN, 342.5, {"temperature": 172.5}),
        (1, "350", AMERICAN, 350, {"temperature": 176.667}),
        (1, "180 °C", AMERICAN, 356, {"temperature": 180}),
        (2, " Dark  blue", GERMAN, " Dark  blue", {"color": "Dark blue"}),
        (3, "90", GERMAN, 1.5, {"duration_minutes": 90}),
        (3, "27:00", GERMAN, 27, {"duration_minutes": 1620}),
        (3, "", GERMAN, None, {"duration_minutes": None}),
        (4, "03/04/2027", AMERICAN, date(2027, 3, 4), {"due": date(2027, 3, 4)}),
        (4, "3.4.2027", AMERICAN, date(2027, 4, 3), {"due": date(2027, 4, 3)}),
        (5, "12", GERMAN, "12", {}),
        (6, "1.250", GERMAN, 1250, {}),
        (6, "007", GERMAN, "007", {}),
        (6, "many", GERMAN, "many", {}),
        (7, "3.4.2027 6:00", GERMAN, datetime(2027, 4, 3, 6), {}),
        (8, "7 %", GERMAN, 0.07, {}),
    ],
)
def test_typed_text_is_stored_in_the_columns_unit_and_type(column, text, notation, cell, field):
    job = typing(column, text, notation)
    assert (job.cells[column], type(job.cells[column])) == (cell, type(cell))
    assert job == replace(LIST.jobs[0], cells=job.cells, formats=job.formats, **field)


@pytest.mark.parametrize(
    ("column", "text", "cell"),
    [
        (3, "1.250", 1250),
        (3, "12,5", 12.5),
        (3, "007", "007"),
        (3, "1E5", "1E5"),
        (4, "12", "12"),
        (5, "12", 12),
        (6, "12", "12"),
    ],
)
def test_typed_text_takes_the_type_of_its_column_in_any_cell(column, text, cell):
    rows = [
        ["Job", "Temperature", "Color", "Meters", "Article", "Unused", "Code"],
        ["A1", 170, "Red", 1200, "X-1", None, (5, "@")],
        ["A2", 170, "Red", 800.5, "X-2", None, (None, "@")],
        ["A3", 170, "Red", "tbd", None, None, ("x", "@")],
        ["A4", 170, "Red"],
    ]
    found = read(workbook(rows))
    for job in (*found.jobs[2:], blank_job(4, found.columns)):
        typed = set_cells(job, found.columns, {column: text}, GERMAN, typical_cells(found.jobs))
        assert (typed.cells[column], type(typed.cells[column])) == (cell, type(cell))


def test_a_date_without_a_year_lies_in_this_one():
    assert typing(4, "3.4.").due == typing(4, "4/3", AMERICAN).due == date(date.today().year, 4, 3)


def test_a_value_that_is_no_text_is_in_the_columns_unit():
    assert (typing(1, 212).temperature, typing(3, 0.5).duration_minutes) == (100, 30)


def test_a_column_without_a_unit_gets_a_duration_that_needs_none():
    found = read("Temp,Color,Duration\n170,Red,\n")
    job = set_cells(found.jobs[0], found.columns, {2: "90"}, GERMAN)
    assert (job.cells[2], job.formats[2]) == (timedelta(minutes=90), "[h]:mm")


def test_an_unusable_value_is_kept_with_an_error_until_it_is_corrected():
    job = set_cells(typing(4, "asap"), LIST.columns, {1: "hot"}, GERMAN)
    assert (job.cells[1], [cell_error.column for cell_error in job.cell_errors]) == ("hot", [1, 4])
    job = set_cells(job, LIST.columns, {1: "170"}, GERMAN)
    assert [cell_error.cause for cell_error in job.cell_errors] == [
        "“asap” is not a date with day, month and year."
    ]


def test_a_blank_job_runs_once_it_has_a_temperature_and_a_color():
    job = blank_job(6, COLUMNS)
    assert (job.name, job.cells, [cell_error.column for cell_error in job.cell_errors]) == (
        "#7",
        (None,) * 3,
        [1, 2],
    )
    assert set_cells(job, COLUMNS, {1: "170", 2: "Red"}, GERMAN).runs


def test_key_and_mark_stay():
    job = set_cells(make_job(4, 170, "Red", mark=Mark.FROZEN), COLUMNS, {2: "Blue"}, GERMAN)
    assert (job.key, job.mark, job.color) == (4, Mark.FROZEN, "Blue")


@given(
    st.integers(0, 4),
    st.text("0123456789.,:/ hF-", max_size=10) | st.decimals(0, 400, places=3).map(str),
    st.sampled_from([GERMAN, AMERICAN]),
)
def test_what_was_typed_reads_back_the_same(column, text, notation):
    job = typing(column, text, notation)
    grid = Grid("Orders", [tuple(TITLES), job.cells], [(), job.formats])
    (again,) = jobs_from_grid(grid, LIST.options, every_row=True).jobs
    if job.cell_errors:
        assert job.cells[column] == (text if text.strip() else None)
    else:
        assert again == job
