"""Values and titles as ERP systems write them. All data is invented."""

from datetime import date, datetime, time, timedelta

import pytest

from calsched_gui.importing import optional_columns_with_errors, set_cells, use_column
from calsched_gui.model.column import DurationUnit, Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import Role
from calsched_gui.storage import open_document, save_document
from calsched_gui.values.calendar_weeks import with_nearest_year
from calsched_gui.values.durations import parse_duration
from calsched_gui.values.numbers import parse_temperature
from calsched_gui.values.parse_cell import parse_cell
from tests.importing.test_export_rows import from_rows
from tests.importing.workbooks import HEADER, read, workbook

JOB = ["A1", 170, "White"]
DAY = date(2027, 3, 8)


def with_columns(titles, *rows):
    return from_rows([*HEADER, *titles], *([*JOB, *row] for row in rows))


def as_csv(titles, *rows):
    lines = [[*HEADER, *titles], *([*JOB, *row] for row in rows)]
    return "\n".join(";".join(map(str, line)) for line in lines)


def dues(found):
    assert not found.problems
    return [job.due for job in found.jobs]


@pytest.mark.parametrize(
    "cell",
    [
        *("0", "1", "00000000", "00.00.00", "00/00/0000", "0000-00-00 00:00:00", "  .  .", "0D"),
        *("00.01.1900", "1/0/1900", "0-Jan-00", "01.01.00", "30.12.1899", "12/31/1899 12:00 AM"),
        *("1900-01-01T00:00:00Z", "19000101", "1753-01-01 00:00:00.000", "Jan  1 1753 12:00AM"),
        *("01.01.1753", "0001-01-01", "1/1/0001", "1970-01-01", "31.12.9999", "False", "00:00:00"),
        *(0, 1, 19000101, 17530101, 99991231, -53688, False, time(), timedelta()),
        *(date(1900, 1, 1), datetime(1899, 12, 30), datetime(1900, 1, 1, 12), date(1904, 1, 1)),
    ],
)
def test_every_spelling_of_no_date(cell):
    assert dues(with_columns(["Due"], [cell], [DAY])) == [None, DAY]
    assert parse_cell(Role.RELEASE, cell, "General", Notation()) is None
    if isinstance(cell, str):
        (job,) = read(as_csv(["Due"], [cell])).jobs
        assert job.due is parse_cell(Role.DUE, job.cells[3], job.formats[3], Notation()) is None


@pytest.mark.parametrize("cell", [2, True, "1900-01-14", "31.02.2027", "KW 54/2027", "10/2027"])
def test_other_odd_dates_are_errors(cell):
    assert len(with_columns(["Due"], [cell]).problems) == 1


def test_new_years_day_is_a_date():
    assert dues(with_columns(["Due"], ["01.01.27"], [20270101])) == [date(2027, 1, 1)] * 2


@pytest.mark.parametrize("cell", [False, "FALSE", "Falsch", True])
def test_a_truth_value_is_not_a_color(cell):
    (problem,) = from_rows(HEADER, JOB, ["A2", 180, cell]).problems
    assert problem.endswith("C3: The color is missing.")


@pytest.mark.parametrize(("other", "notes"), [("White", 1), (7, 0)])
def test_a_color_0_among_names_is_pointed_out(other, notes):
    found = from_rows(HEADER, ["A1", 170, other], ["A2", 180, 0])
    assert found.notes == ("the color 0 may stand for an empty cell",) * notes


def test_false_is_an_empty_duration():
    found = with_columns(["Minutes"], [False])
    assert (found.jobs[0].duration_minutes, found.problems) == (None, ())


@pytest.mark.parametrize(
    "text",
    [
        *("KW 10/2027", "KW10/27", "kw 10.2027", "CW 10-2027", "Week 10, 2027", "W10 2027"),
        *("2027-W10", "2027W10", "2027/KW 10", "10. KW 2027", "10/2027 KW", "KW 2027-10"),
    ],
)
def test_a_week_is_due_on_its_sunday_and_starts_on_its_monday(text):
    assert dues(read(as_csv(["Due"], [text]))) == [date(2027, 3, 14)]
    assert parse_cell(Role.RELEASE, text, "General", Notation()) == DAY


def test_weeks_are_counted_as_in_iso_8601():
    found = with_columns(["Due"], ["KW 53/2026"], ["KW 1/2030"], ["2027-W10-2"])
    assert dues(found) == [date(2027, 1, 3), date(2030, 1, 6), date(2027, 3, 9)]


@pytest.mark.parametrize("title", ["Lieferwoche", "Termin (KW)", "Due week"])
def test_under_a_title_in_weeks_the_numbers_are_enough(title):
    found = with_columns([title], ["10/2027"], [10.2027], [202710], [1.203], [DAY], ["00.0000"])
    assert dues(found) == [*[date(2027, 3, 14)] * 3, date(2030, 1, 6), DAY, None]


def test_a_week_without_a_year_is_an_error_in_a_file_and_the_nearest_when_typed():
    assert "“KW 14” has no year" in with_columns(["Due"], ["KW 14"]).problems[0]
    december = date(2026, 12, 21)
    assert [with_nearest_year(t, december) for t in ("KW 2", "cw50")] == ["KW 2/2027", "KW 50/2026"]


@pytest.mark.parametrize(
    ("titles", "cell"),
    [
        (["Due date", "Due time"], "14:30"),
        (["Due", "Time"], "2:30 PM"),
        (["Liefertermin", "Uhrzeit"], "14.30 Uhr"),
        (["Fällig am", "Fällig um"], time(14, 30)),
        (["Fälligkeitsdatum", "Fälligkeitszeit"], timedelta(hours=14.5)),
        (["Eckendtermin", "Eckendzeit"], "143000"),
        (["Basic finish date", "Basic finish time"], 143000),
        (["Ending Date", "Ending Time"], datetime(1754, 1, 1, 14, 30)),
        (["Ending Date", "Ending Date-Time"], "2027-03-08 14:30"),
    ],
)
def test_a_date_and_a_time_in_two_columns(titles, cell):
    found = with_columns(titles, [DAY, cell], [DAY, None], [None, cell])
    assert dues(found) == [datetime(2027, 3, 8, 14, 30), DAY, None]
    assert f"times of day for “{titles[0]}” read from column “{titles[1]}”" in found.notes


@pytest.mark.parametrize(
    ("title", "cell"), [("Lieferzeit", 14), ("Lieferzeit", "00:00:00"), ("Startzeit", "14:30")]
)
def test_other_columns_give_no_time_of_day(title, cell):
    assert dues(with_columns(["Lieferdatum", title], [DAY, cell])) == [DAY]


def test_a_time_that_cannot_be_read_is_pointed_out():
    found = with_columns(["Due time", "Due date"], ["24:00", DAY], ["noon", DAY])
    assert dues(found) == [datetime(2027, 3, 9), DAY]
    assert any("“noon”" in note for note in found.notes)


def test_the_two_columns_stay_linked_when_edited_and_saved(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text(as_csv(["Due date", "Due time"], [DAY, "10:00"]))
    document = open_document(path).document
    saved = save_document(document, tmp_path / "plan.xlsx").path
    plan = open_document(saved).document.plan
    (job,) = plan.jobs
    edited = [
        set_cells(job, plan.columns, values, Notation()).due
        for values in ({}, {3: "9.3.2027"}, {4: "12:00"}, {4: ""})
    ]
    assert edited == [datetime(2027, 3, *at) for at in ((8, 10), (9, 10), (8, 12))] + [DAY]


def test_an_earliest_start_may_have_its_time_in_a_second_column():
    found = with_columns(["Start date", "Start time"], [DAY, "6:00"])
    plan = use_column(Plan(found.jobs, found.columns), 3, Role.RELEASE)
    assert plan.jobs[0].release == datetime(2027, 3, 8, 6)


@pytest.mark.parametrize(
    "title",
    [
        *("Basic finish date", "Basic fin. date", "Bsc finish", "Eckendtermin", "Eckende", "GLTRP"),
        *("Scheduled finish", "Sched.Fin.", "Term. Ende", "Terminiertes Ende", "Reqmts date"),
        *("Ending Date", "Ending Date-Time", "End date", "Enddatum", "Enddatum/-zeit"),
        *("Requested ship date", "Requested Delivery Date", "Gewünschtes Lieferdatum"),
        *("Deadline", "Frist", "date_deadline", "Commitment Date", "Geplantes Enddatum"),
    ],
)
def test_the_due_titles_of_sap_dynamics_and_odoo(title):
    assert dues(with_columns(["Basic start date", title], [date(2027, 3, 1), DAY])) == [DAY]


@pytest.mark.parametrize(
    "title", ["Actual finish date", "Istendtermin", "Scheduled Date", "Receipt date", "End"]
)
def test_other_dates_are_not_due_dates(title):
    assert dues(with_columns([title], [DAY])) == [None]


def test_the_deadline_beats_the_scheduled_end_and_a_vague_title_without_dates():
    titles = ["Delivery", "Scheduled finish", "Basic finish date"]
    assert dues(with_columns(titles, ["Truck", date(2027, 3, 5), DAY])) == [DAY]


@pytest.mark.parametrize("name", ["Reference", "Referenz", "Prozessauftrag", "Production"])
def test_the_job_and_duration_titles_of_erp_systems(name):
    titles = [name, "Temperatur", "Farbe", "Erwartete Dauer (Minuten)"]
    (job,) = from_rows(titles, ["MO/7", 170, "Rot", 45]).jobs
    assert (job.name, job.duration_minutes) == ("MO/7", 45)


@pytest.mark.parametrize(
    ("cells", "is_doubtful"),
    [
        ([date(2027, 8, 3), "14/03/2027"], True),
        ([datetime(2027, 8, 3, 6), "3/14/27 6:00"], True),
        ([date(2027, 8, 3), date(2027, 3, 20), "14.03.2027"], False),
        ([date(2027, 3, 3), "14/03/2027"], False),
        ([date(2027, 8, 3), "2027-03-14", "31.12.9999"], False),
    ],
)
def test_date_cells_among_text_dates_may_be_swapped(cells, is_doubtful):
    notes = with_columns(["Due"], *([cell] for cell in cells)).notes
    assert any("2027-08-03 may be 2027-03-08" in note for note in notes) == is_doubtful


def test_a_plan_can_go_on_without_a_column_that_has_errors():
    found = with_columns(["Minutes", "Due"], [30, "asap"])
    plan = Plan(found.jobs, found.columns)
    assert optional_columns_with_errors(plan) == {Role.DUE: 4}
    assert use_column(plan, 4, None).jobs[0].runs


@pytest.mark.parametrize(
    ("title", "cells", "minutes", "reading"),
    [
        ("Duration (minutes)", ["110:00", "05:30"], [110, 5.5], "minutes and seconds"),
        ("Dauer [min]", ["15:00", "20:00", 45], [15, 20, 45], "minutes and seconds"),
        ("Minutes", [(110 / 24, "[h]:mm:ss")], [110], "minutes and seconds"),
        ("Minutes", ["1:30", 45], [90, 45], "hours and minutes"),
        ("Minutes", [(110 / 1440, "[mm]:ss"), time(12), "1:50:00"], [110, 720, 110], None),
        ("Duration", ["110:00"], [6600], None),
    ],
)
def test_a_colon_under_a_title_in_minutes(title, cells, minutes, reading):
    found = read(
        workbook([[*HEADER, title], *([f"A{n}", 170, "Red", c] for n, c in enumerate(cells))])
    )
    assert [job.duration_minutes for job in found.jobs] == minutes
    assert [note.partition(" read as ")[2] for note in found.notes] == [reading] * bool(reading)


def test_the_chosen_unit_explains_a_column_of_nothing_but_colons():
    found = read(as_csv(["Duration"], ["110:00"]), Notation(duration_unit=DurationUnit.MINUTES))
    assert found.jobs[0].duration_minutes == 110


@pytest.mark.parametrize(
    ("text", "celsius"),
    {
        **dict.fromkeys(["175 ± 5", "175±5", "175 +/- 5", "175 +-2,5", "175 (± 5)"], 175),
        **dict.fromkeys(["175 °C ± 5 K", "175 ± 5 K", "(175 ± 5) °C", "175 ± 2 %"], 175),
        **{"175 +5/-3": 175, "347 ± 9 °F": 175, "347 °F (±9)": 175, "-20 ± 2": -20},
        **{"25,00-": -25, "25-": -25, "25,000- °C": -25, "25.5 -": -25.5},
    }.items(),
)
def test_tolerances_and_trailing_minus_signs(text, celsius):
    assert parse_temperature(text) == celsius


@pytest.mark.parametrize("text", ["± 5", "175 ±", "175 ± 5 kg", "-25-", "175,-", "170 - 180"])
def test_what_only_resembles_them_is_refused(text):
    with pytest.raises(InputError, match="not a temperature"):
        parse_temperature(text)


def test_they_hold_in_other_columns_too():
    assert parse_duration("90 ± 5 min") == 90
    found = read(as_csv(["Stock"], ["12,5-"], ["3"]))
    assert [job.cells[3] for job in found.jobs] == [-12.5, 3]
