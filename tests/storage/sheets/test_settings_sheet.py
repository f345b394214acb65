import re
from dataclasses import replace
from datetime import UTC, date, datetime

import openpyxl
import pytest

from calsched_gui.model import language
from calsched_gui.model.calendar import Calendar, Shift
from calsched_gui.model.errors import InputError
from calsched_gui.model.line import LineState
from calsched_gui.model.machine import Cleaning, ColorGroup, Machine
from calsched_gui.model.role import Role
from calsched_gui.model.settings import Method, Settings
from calsched_gui.solver import solve
from calsched_gui.storage import merge, open_document, save_document
from tests.storage.saved_files import (
    EVERY_SETTING,
    HEADER,
    ROWS,
    beside,
    edited,
    in_excel,
    names,
    parts_of,
    saved_workbook,
    values_of,
    write_workbook,
)
from tests.storage.two_lines import two_lines

MATRIX = "Cleaning minutes, from ↓ to →"


def with_settings(folder, settings=EVERY_SETTING):
    return saved_workbook(folder, lambda plan: replace(plan, settings=settings, hand_made=True))


def typed_in(path, values):
    with in_excel(path) as book:
        for label, value in values.items():
            beside(book["CalSched"], label).value = value
    return open_document(path)


def rows_by_label(path):
    return {row[0]: row[1:3] for row in values_of(path, "CalSched")}


ODD_SETTINGS = Settings(
    max_changes=0,
    state=LineState(0, "007", datetime(2027, 3, 1, 6, 0, 0, 5, UTC)),
    machine=Machine(
        heat_rate=1,
        cool_rate=1,
        cleaning_minutes=0,
        cleaning_matrix=(Cleaning("=b", "Closed days", 0), Cleaning("1", "=b", 1 / 3)),
        groups=(ColorGroup("Columns", ("Method",)), ColorGroup("Empty", ())),
    ),
    calendar=Calendar(shifts=(Shift(6, 600, 2040), Shift(0, 0, 60))),
)


@pytest.mark.parametrize("settings", [Settings(), EVERY_SETTING, ODD_SETTINGS])
def test_every_setting_comes_back(settings, tmp_path):
    opened = open_document(with_settings(tmp_path, settings))
    assert (opened.document.plan.settings, opened.problems) == (settings, ())
    assert opened.document.plan.hand_made


def test_the_visible_cells_alone_hold_the_settings(tmp_path):
    path = with_settings(tmp_path)
    with in_excel(path) as book:
        book["CalSched"].delete_rows(book["CalSched"].max_row - 1, 2)
        book["CalSched"].insert_cols(1)
    opened = open_document(path)
    machine = opened.document.plan.settings.machine
    assert machine.heat_rate == pytest.approx(10 / 1.8)
    expected = replace(EVERY_SETTING.machine, heat_rate=machine.heat_rate)
    assert opened.document.plan.settings == replace(EVERY_SETTING, machine=expected)
    assert (opened.document.source.sheet, opened.incoming) == ("Orders", None)
    assert "taken as unchanged" in opened.notes[0]


def test_values_typed_in_excel_are_read(tmp_path):
    values = {
        "Limit of color changes": "7",
        "Method": "MIP",
        "Meet due dates": True,
        "Start temperature (°C)": "338 °F",
        "Heating rate (°C per minute)": "2,5",
        "Cooling rate (°C per minute)": 1,
        "Start time": "15.3.2027 6:30",
        "Sequence made by hand": "No",
        "Tuesday": "6-14",
        MATRIX: "White",
    }
    path = with_settings(tmp_path, Settings())
    with in_excel(path) as book:
        for label, cells in {
            "Color groups": ("Dark", "Black"),
            MATRIX: ("Dark", "1 h"),
            "Closed days": (None, date(2027, 4, 1)),
        }.items():
            for offset, value in enumerate(cells):
                beside(book["CalSched"], label, offset).offset(row=1).value = value
    opened = typed_in(path, values)
    cleaning, groups = (Cleaning("Dark", "White", 60),), (ColorGroup("Dark", ("Black",)),)
    calendar = Calendar(shifts=(Shift(1, 360, 840),), closed_days=frozenset([date(2027, 4, 1)]))
    machine = Machine(heat_rate=2.5, cool_rate=1, cleaning_matrix=cleaning, groups=groups)
    assert opened.problems == ()
    assert opened.document.plan.settings == Settings(
        max_changes=7,
        state=LineState(170, None, datetime(2027, 3, 15, 6, 30)),
        machine=machine,
        calendar=calendar,
        meet_due_dates=True,
        method=Method.MIP,
    )
    assert not opened.document.plan.hand_made


@pytest.mark.parametrize(
    ("label", "value", "cause"),
    [
        ("Limit of color changes", 2.5, "not a whole number"),
        ("Limit of color changes", -1, "cannot be negative"),
        ("Method", "magic", "not one of: auto, graph"),
        ("Time limit (seconds)", "soon", "not a number"),
        ("Cooling rate (°C per minute)", None, "need both"),
        ("Start time", None, "needs a start time"),
        ("Monday", "early", "not a valid time range"),
        ("Black", "long", "not a duration"),
        ("Temperature", "heat", "not one of: job, temperature"),
    ],
)
def test_a_bad_value_is_named_by_its_cell_and_the_saved_one_stays(label, value, cause, tmp_path):
    path = with_settings(tmp_path)
    cell = beside(openpyxl.load_workbook(path)["CalSched"], label).coordinate
    opened = typed_in(path, {label: value, "Start color": "Red"})
    (problem,) = opened.problems
    assert problem.startswith(f"Sheet “CalSched”, cell {cell}: ")
    assert cause in problem
    assert opened.document.plan.settings == EVERY_SETTING.with_values(start_color="Red")


def test_a_column_given_another_use_is_read_that_way_from_then_on(tmp_path):
    rows = [[*row[:3], 90] for row in ROWS]
    path = saved_workbook(tmp_path, rows=rows)
    with in_excel(path) as book:
        beside(book["CalSched"], "Customer", 2).value = "minutes"
    opened = typed_in(path, {"Customer": "duration"})
    merged = merge(opened.document, opened.incoming).document
    for plan in (opened.document.plan, merged.plan):
        assert plan.column_of(Role.DURATION) == 3
        assert {job.duration_minutes for job in plan.jobs} == {90}


def test_a_newer_format_is_refused_by_name(tmp_path):
    with pytest.raises(InputError, match=r"“week.xlsx” has format version 3, .* up to version 2"):
        typed_in(with_settings(tmp_path), {"CalSched format version": 3})


def test_totals_front_and_chart(tmp_path):
    document = open_document(write_workbook(tmp_path / "week.xlsx")).document
    listed = replace(document.plan, settings=Settings(max_changes=2))
    result = solve(listed, whole_front=True)
    best = listed.in_order_of(result.schedule)

    def saved(plan, result, name):
        return save_document(replace(document, plan=plan), tmp_path / name, result).path

    path = saved(best, result, "best.xlsx")
    rows = rows_by_label(path)
    assert rows["Temperature change (°C)"] == [30, 50]
    assert rows["Color changes"] == [2, 3]
    assert rows["Result"][0] == "proven best for a limit of 2"
    front = [row[1:3] for row in values_of(path, "CalSched") if row[0] == "proven best"]
    assert front == [[1, 47.5], [2, 30]]
    book = openpyxl.load_workbook(path)
    charted = re.findall(r"'CalSched'!([^<]+)", parts_of(path)["xl/charts/chart1.xml"].decode())
    changes, costs, *this_plan = (book["CalSched"][cells.replace("$", "")] for cells in charted)
    assert [[x.value, y.value] for (x,), (y,) in zip(changes, costs, strict=True)] == front
    assert [cell.value for cell in this_plan] == [2, 30]

    not_proven = replace(result, proven_optimal=False, lower_bound=25)
    for plan, its_result, verdict in [
        (listed, result, "not optimized"),
        (replace(listed, hand_made=True), result, "made by hand"),
        (edited(best, "A2", Temperature=170), result, "not optimized"),
        (best, None, "not optimized"),
        (best, not_proven, "best found for a limit of 2, at most 20% above the best"),
    ]:
        assert rows_by_label(saved(plan, its_result, "other.xlsx"))["Result"][0] == verdict


def test_the_sheets_do_not_depend_on_the_language(tmp_path):
    english = parts_of(with_settings(tmp_path))["xl/worksheets/sheet3.xml"]
    language.set_translator(lambda text: f"«{text}»")
    try:
        path = with_settings(tmp_path)
    finally:
        language.set_translator(str)
    assert parts_of(path)["xl/worksheets/sheet3.xml"] == english
    assert values_of(path)[0][:6] == ["Position", "Block", *HEADER]
    assert names(open_document(path).document.plan) == ["A1", "A2", "A3", "A4"]


def test_with_due_dates_the_trade_off_is_against_lateness(tmp_path):
    document = two_lines(tmp_path)
    plan = document.plan
    late = plan.schedule_of(reversed(plan.schedule.jobs))
    result = replace(solve(plan.with_settings(time_limit=0.05, method=Method.AUTO)), front=())
    result = replace(result, schedule=plan.schedule, late_front=(late, plan.schedule))
    path = save_document(document, result=result).path
    charted = re.findall(r"'CalSched'!([^<]+)", parts_of(path)["xl/charts/chart1.xml"].decode())
    sheet = openpyxl.load_workbook(path)["CalSched"]
    lateness, costs, *this_plan = (sheet[cells.replace("$", "")] for cells in charted)
    points = [(x.value, y.value) for (x,), (y,) in zip(lateness, costs, strict=True)]
    assert points[0] == pytest.approx((late.weighted_late_minutes, late.cost), abs=0.001)
    assert points[1] == tuple(cell.value for cell in this_plan)
    assert open_document(path).document.plan == plan
