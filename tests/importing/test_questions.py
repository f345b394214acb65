"""What is asked, what is not, and how answers are given and remembered."""

import json
from datetime import date

import pytest

from calsched_gui.importing import ReadOptions, Topic, UnclearError, open_book, read_jobs
from calsched_gui.model.column import DateOrder, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.role import Role
from tests.importing.workbooks import HEADER, points, read, workbook

A1 = ["A1", 170, "White"]
UNCLEAR = "Job;Temp;Color;Dauer;Due\nA1;350;Red;1.500;03/04/2027\nA2;356 °F;Red;2;\n"


def asked(content, **options):
    with pytest.raises(UnclearError) as caught:
        read(content, **options)
    return caught.value


def first_choices(unclear):
    options = ReadOptions()
    for question in unclear.questions:
        options = question.apply(options, question.choices[0])
    return options


def read_with(content, options):
    return read_jobs(open_book(content, "list"), options)


def column(title, *cells):
    return f"Job;Temperature;Color;{title}\n" + "".join(f"A;170;Red;{cell}\n" for cell in cells)


def test_all_open_notations_are_asked_at_once_with_their_places():
    unclear = asked(UNCLEAR)
    assert {question.topic: question.text[:7] for question in unclear.questions} == {
        Topic.DECIMAL: "Cell D2",
        Topic.DATE_ORDER: "Cell E2",
        Topic.TEMPERATURE_UNIT: "Cell B2",
        Topic.DURATION_UNIT: "Cell D2",
    }
    assert unclear.preview[1] == ("A1", "350", "Red", "1.500", "03/04/2027")
    job = read_with(UNCLEAR.encode(), first_choices(unclear)).jobs[0]
    assert (job.temperature, job.duration_minutes, job.due) == (176.667, 1.5, date(2027, 4, 3))


def test_the_resolved_options_survive_json_and_ask_nothing():
    found = read_with(UNCLEAR.encode(), first_choices(asked(UNCLEAR)))
    options = ReadOptions.from_dict(json.loads(json.dumps(found.options.to_dict())))
    assert options == found.options
    assert read_with(UNCLEAR.encode(), options) == found


@pytest.mark.parametrize("stored", [{"columns": 3}, {"date_order": "x"}, {"header_row": -1}, []])
def test_damaged_options_are_refused(stored):
    with pytest.raises(InputError):
        ReadOptions.from_dict(stored)


def test_answers_are_remembered_for_the_layout_and_never_beat_the_cells():
    unclear = asked(column("Due", "03/04/2027"))
    remembered = {unclear.layout: first_choices(unclear)}.get
    next_week = "Week 15\n" + column("DUE", "05/04/2027")
    assert read(next_week, remembered=remembered).jobs[0].due == date(2027, 4, 5)
    proven = column("Due", "05/04/2027", "05/13/2027")
    assert read(proven, remembered=remembered).jobs[0].due == date(2027, 5, 4)
    asked(column("Termin", "05/04/2027"), remembered=remembered)


@pytest.mark.parametrize(
    ("title", "cells", "minutes"),
    [
        ("duration_minutes", ["90"], 90),
        ("Dauer in Std.", ["1,5"], 90),
        ("Duration [s]", ["90"], 1.5),
        ("Duration (mm:ss)", ["1:30"], 1.5),
        ("Duration (h)", ["90 min"], 90),
        ("Duration", ["1:30", "0", ""], 90),
        ("Minutes", ["1.500", "2,5"], 1500),
        ("Minutes", ["1.500", "2.5"], 1.5),
    ],
)
def test_what_a_title_or_another_cell_settles_is_not_asked(title, cells, minutes):
    assert read(column(title, *cells)).jobs[0].duration_minutes == minutes


def test_between_commas_a_point_is_a_decimal_point():
    assert read("Temp,Color,Hours\n170,Red,1.125\n").jobs[0].duration_minutes == 67.5


@pytest.mark.parametrize(
    ("title", "cells", "topic"),
    [
        ("Duration", ["90", "45 min"], Topic.DURATION_UNIT),
        ("Duration (hh:mm)", ["90"], Topic.DURATION_UNIT),
        ("Minutes", ["1.500", "2,5", "2.5"], Topic.DECIMAL),
        ("Due", ["03/04/2027", "13/04/2027", "04/13/2027"], Topic.DATE_ORDER),
        ("Due", ["03/04/2027", "13.04.2027"], Topic.DATE_ORDER),
    ],
)
def test_what_stays_open_is_asked(title, cells, topic):
    assert [question.topic for question in asked(column(title, *cells)).questions] == [topic]


def test_an_answer_that_the_cells_contradict_is_a_fault():
    month_first = Notation(date_order=DateOrder.MONTH_FIRST)
    found = read(column("Due", "03/04/2027", "13/04/2027"), month_first)
    assert [problem[:35] for problem in found.problems] == ["Cell D3: “13/04/2027” does not fit "]


def test_a_unit_in_the_title_beats_an_answer_and_says_so():
    found = read(column("Dauer (h)", "2"), Notation(duration_unit=DurationUnit.MINUTES))
    assert (found.jobs[0].duration_minutes, "Dauer (h)" in found.notes[0]) == (120, True)


@pytest.mark.parametrize(
    ("title", "cell", "unit"),
    [
        ("Temperature (°F)", 356, None),
        ("Temperature", "356 °F", None),
        ("Temperature", (356, '0"°F"'), None),
        ("Temperature", 356, TemperatureUnit.FAHRENHEIT),
    ],
)
def test_fahrenheit(title, cell, unit):
    found = read(workbook([[title, "Color"], [cell, "Red"]]), Notation(temperature_unit=unit))
    assert (found.jobs[0].temperature, found.notes) == (180, ("temperatures read as °F",))
    assert found.columns[0].notation.temperature_unit is TemperatureUnit.FAHRENHEIT


def test_units_in_columns_of_their_own():
    found = read("Temp;Unit;Color;Dauer;Einheit\n356;°F;Red;1,5;Std\n170;°C;Red;45;MIN\n")
    assert [(j.temperature, j.duration_minutes) for j in found.jobs] == [(180, 90), (170, 45)]


def test_an_abbreviation_is_no_unit():
    assert read("Temperatur f. Walze;Farbe\n170;Rot\n").jobs[0].temperature == 170


def test_two_equally_good_columns_are_asked_along_with_the_notation():
    content = "Job;Temp min;Temp max;Color;Dauer\nA1;160;170;Red;5\n"
    unclear = asked(content)
    about_column, about_unit = unclear.questions
    assert (about_column.role, about_unit.topic) == (Role.TEMPERATURE, Topic.DURATION_UNIT)
    assert "B “Temp min”, C “Temp max”" in about_column.text
    assert (
        read(content, columns={Role.TEMPERATURE: "c", Role.DURATION: ""}).jobs[0].temperature == 170
    )


def test_a_doubtful_title_is_mentioned():
    assert "“Bed temp”" in read("Bed temp,Color\n60,Red\n").notes[0]


def test_unknown_titles_are_asked_once():
    content = "Semaine 52\nOrdre;Chaleur;Teinte\nA1;170;Blanc\n"
    unclear = asked(content)
    assert [question.role for question in unclear.questions] == [
        Role.JOB,
        Role.TEMPERATURE,
        Role.COLOR,
    ]
    remembered = {unclear.layout: first_choices(unclear)}.get
    assert points(read(content.replace("A1", "B7"), remembered=remembered)) == [
        ("B7", 170, "Blanc")
    ]


def test_a_list_without_a_header():
    content = "A1;170;White\nA2;180;Black\n"
    unclear = asked(content)
    assert unclear.questions[0].topic is Topic.HEADER_ROW
    found = read_with(content.encode(), first_choices(unclear))
    assert (len(found.jobs), [column.title for column in found.columns]) == (2, HEADER)
    assert read(content, columns={Role.TEMPERATURE: "B", Role.COLOR: "C"}).rows == (1, 2)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"sheet": "Other"}, "no sheet “Other”. Its sheets are: Orders"),
        ({"header_row": 9}, "Row 9 is empty"),
        ({"columns": {Role.DUE: "When"}}, "no column “When”. The columns are: Job, Temp"),
        ({"columns": {Role.DUE: "X"}}, "no column “X”"),
        ({"columns": {Role.COLOR: ""}}, "needs a temperature column and a color column"),
        ({"columns": {Role.COLOR: "B", Role.TEMPERATURE: "B"}}, "already in use"),
    ],
)
def test_a_wrong_answer_is_named(options, cause):
    with pytest.raises(InputError, match=cause):
        read(workbook([HEADER, A1]), **options)


def test_the_sheet_that_fits_best_is_taken_and_named():
    def hide_old(sheet):
        sheet.sheet_state = "hidden" if sheet.title == "Old" else "visible"

    sheets = {"Cover": [["Plan", 52]], "Recipes": [HEADER[1:], A1[1:]], "Blank": [HEADER]}
    found = read(workbook(change=hide_old, **sheets, Old=[HEADER, A1], Now=[HEADER, A1]))
    assert (found.sheet, found.notes) == ("Now", ("read from sheet “Now”",))


def test_equally_good_sheets_are_asked():
    content = workbook(Cover=[["Plan"]], One=[HEADER, A1], Two=[[*HEADER, "Due"], A1])
    unclear = asked(content)
    assert "“One”, “Two”" in str(unclear)
    assert read(content, sheet="two").sheet == "Two"
    assert read(content, remembered={unclear.layout: ReadOptions("Two")}.get).sheet == "Two"
    assert read_jobs(open_book(content, "list"), skip_sheets=["ONE"]).sheet == "Two"


def test_dates_with_slashes_do_not_settle_those_with_dots():
    text = "Temp;Color;Due;Ordered\n170;Red;4/13/2027;3/13/2027\n171;Red;05.04.2027;05.03.2027\n"
    found = read(text)
    assert [job.due for job in found.jobs] == [date(2027, 4, 13), date(2027, 4, 5)]
    assert found.jobs[1].cells[3] == date(2027, 3, 5)
    assert read(text, found.options.notation).jobs == found.jobs


def test_dates_with_dots_settle_each_other():
    found = read("Temp;Color;Due\n170;Red;04.13.2027\n171;Red;05.04.2027\n")
    assert found.jobs[1].due == date(2027, 5, 4)


@pytest.mark.parametrize(
    "text",
    [
        "Temperatures in °F\n\nJob,Temperature,Color\nA,356,Red\n",
        "Temperatures (F)\nJob,Temperature,Color\nA,356,Red\n",
        "Job,Temperature,Color\nA,356,Red\n\nAll values in degrees Fahrenheit\n",
        "Job,Temperature,Color,Unit\nA,356,Red,°F\n",
        "Job,Temperature,Color,Unit\nA,356,Red,F\n",
    ],
)
def test_fahrenheit_elsewhere_on_the_sheet_raises_the_question(text):
    with pytest.raises(UnclearError) as asked:
        read(text)
    assert [question.topic for question in asked.value.questions] == [Topic.TEMPERATURE_UNIT]
    answer = Notation(temperature_unit=TemperatureUnit.FAHRENHEIT)
    assert points(read(text, answer)) == [("A", 180, "Red")]


@pytest.mark.parametrize(
    ("caption", "title"), [("Oven in °F", "Temp (°C)"), ("Temperatur f. Linie F", "Temp")]
)
def test_a_column_with_a_unit_or_a_stray_f_raises_no_question(caption, title):
    assert points(read(f"{caption}\nJob,{title},Color\nF,180,Red\n")) == [("F", 180, "Red")]
