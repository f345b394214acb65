"""Every shop rule and line is saved, can be edited in Excel, and is kept by a merge."""

from dataclasses import replace
from datetime import date, datetime, time

import pytest

from calsched_gui.importing.column_roles import use_column
from calsched_gui.model import edits
from calsched_gui.model.calendar import Period
from calsched_gui.model.machine import ColumnChangeover
from calsched_gui.model.role import Role
from calsched_gui.model.settings import LINE_SETTINGS, Settings
from calsched_gui.report.output_columns import Medium, columns_for
from calsched_gui.storage import (
    export_csv,
    from_json,
    merge,
    open_document,
    read_incoming,
    save_document,
    to_json,
)
from tests.storage.package_rules import assert_sound
from tests.storage.saved_files import (
    beside,
    in_excel,
    job_named,
    paste_over,
    put_rows,
    saved_workbook,
    values_of,
    write_workbook,
)
from tests.storage.two_lines import EVERY_RULE, HEADER, PIN, ROWS, sequences, two_lines

SEQUENCES = {"K1": ["B1", "B4", "B6"], "K2": ["B2", "B3", "B5"]}
LINES, DOWNTIME, CHANGEOVERS = "Lines", "Downtime (reason)", "Other changeovers (column)"


@pytest.fixture
def document(tmp_path):
    return save_document(two_lines(tmp_path)).document


def schedule_cell(book, job, title):
    sheet = book["Schedule"]
    titles = [cell.value for cell in sheet[1]]
    row = next(row for row in sheet.iter_rows() if row[titles.index("Job")].value == job)
    return row[titles.index(title)]


def settings_cell(book, heading, row, column):
    """`row` counts from the section's heading, or is a label below it."""
    top = beside(book["CalSched"], heading, 0)
    if isinstance(row, str):
        row = next(down for down in range(30) if top.offset(down).value == row)
    return top.offset(row, column)


def reopened_and_merged(document):
    """The plan after opening the file anew, and after merging it into the open window."""
    path = document.source.path
    opened = open_document(path)
    anew = merge(opened.document, opened.incoming) if opened.incoming else opened
    return anew.document.plan, merge(document, read_incoming(path, document)).document.plan


def test_the_example_uses_every_setting():
    defaults = Settings().values()
    assert not [name for name, value in EVERY_RULE.values().items() if value == defaults[name]]
    assert EVERY_RULE.lines[1].values.keys() == {each.name for each in LINE_SETTINGS}


def test_every_rule_comes_back(document):
    opened = open_document(document.source.path)
    assert (opened.document, opened.notes, opened.problems) == (document, (), ())
    assert (opened.incoming, opened.has_settings, opened.document.in_force) == (None, True, True)
    plan, job = opened.document.plan, job_named(opened.document.plan, "B3")
    assert (sequences(plan), plan.settings) == (SEQUENCES, EVERY_RULE)
    assert (job.release, job.weight, job.allowed_lines, job.pin) == (
        date(2027, 3, 4), 0.5, ("K1", "K2"), PIN
    )  # fmt: skip
    assert (job_named(plan, "B8").line, job_named(plan, "B7").is_elsewhere) == ("K2", True)
    assert from_json(to_json(document)) == document
    assert_sound(document.source.path)


def test_the_visible_cells_alone_hold_every_rule(document):
    with in_excel(document.source.path) as book:
        book["CalSched"].delete_rows(book["CalSched"].max_row - 1, 2)
        beside(book["CalSched"], "Heating rate (°C per minute)").value = 5
        settings_cell(book, LINES, "Heating rate (°C per minute)", 2).value = 3
    plan = open_document(document.source.path).document.plan
    assert plan.settings == EVERY_RULE.with_values(heat_rate=5).with_line_values("K2", heat_rate=3)
    assert (sequences(plan), job_named(plan, "B3").pin) == (SEQUENCES, PIN)


def test_the_sheet_and_the_csv_export_have_the_columns_of_the_report(document, tmp_path):
    export_csv(document.plan, tmp_path / "plan.csv")
    header = values_of(document.source.path)[0]
    assert (tmp_path / "plan.csv").read_text("utf-8-sig").splitlines()[0].split(",") == header
    ours = {title.partition(" (")[0] for title in header if title not in HEADER}
    reported = {column.title for column in columns_for(document.plan, Medium.SHEET)}
    assert ours == reported | {"Mark", "CalSched list no."}
    plan = open_document(tmp_path / "plan.csv").document.plan
    planned = {line: [n for n in names if n != "B7"] for line, names in sequences(plan).items()}
    assert planned == SEQUENCES
    assert job_named(plan, "B3").pin == PIN


def test_a_line_and_pins_edited_on_the_schedule(document):
    with in_excel(document.source.path) as book:
        schedule_cell(book, "B6", "Planned line").value = "k2"
        schedule_cell(book, "B3", "Pinned to").value = None
        schedule_cell(book, "B5", "Pinned to").value = "5.3.2027 23:00"
    for plan in reopened_and_merged(document):
        assert sequences(plan) == {"K1": ["B1", "B4"], "K2": ["B6", "B2", "B3", "B5"]}
        assert {job.name: job.pin for job in plan.jobs if job.pin} == {
            "B5": datetime(2027, 3, 5, 23)
        }
        assert plan.hand_made


def test_a_column_for_pins_can_be_added(tmp_path):
    path = saved_workbook(tmp_path, lambda plan: plan.with_settings(start_time=PIN))
    with in_excel(path) as book:
        book["Schedule"]["M1"], book["Schedule"]["M3"] = "Pinned to", PIN
    plan = open_document(path).document.plan
    assert ([job.pin for job in plan.jobs], len(plan.columns)) == ([None, PIN, None, None], 4)


def test_sorting_the_schedule_by_start_changes_nothing(document):
    header, *rows = values_of(document.source.path)
    rows.sort(key=lambda row: row[header.index("Start")] or datetime.max)
    with in_excel(document.source.path) as book:
        put_rows(book["Schedule"], [header, *rows])
    for plan in reopened_and_merged(document):
        assert (sequences(plan), plan.hand_made) == (SEQUENCES, False)


@pytest.mark.parametrize(
    ("job", "title", "value", "cause"),
    [
        ("B6", "Planned line", "K9", "not one of: K1, K2, K3"),
        ("B6", "Planned line", "K3", "K3 is not planned"),
        ("B5", "Planned line", "K1", "allows only K2"),
        ("B4", "Planned line", "K2", "outside the temperature range of K2"),
        ("B3", "Pinned to", "soon", "“soon”"),
    ],
)
def test_a_bad_line_or_pin_is_named_and_the_saved_one_stays(document, job, title, value, cause):
    with in_excel(document.source.path) as book:
        cell = schedule_cell(book, job, title)
        cell.value = value
    opened = open_document(document.source.path)
    (problem,) = opened.problems
    assert problem.startswith(f"Sheet “Schedule”, cell {cell.coordinate}: ")
    assert cause in problem
    assert opened.document.plan == document.plan


def test_rules_typed_on_the_settings_sheet(document):
    start = datetime(2027, 3, 4, 10)
    typed = {
        (DOWNTIME, 3): ["Power cut", start, time(14), "K1"],
        (CHANGEOVERS, 2): ["Color", "1 h"],
        ("Closed days", 3): [None, date(2027, 4, 1), date(2027, 4, 2)],
        (LINES, "Name"): ["Name", "K1", "K2", "K3", "K4"],
        (LINES, "Speed"): ["Speed", "0,5", None],
    }
    with in_excel(document.source.path) as book:
        for (heading, row), values in typed.items():
            for column, value in enumerate(values):
                settings_cell(book, heading, row, column).value = value
    for plan in reopened_and_merged(document):
        values = plan.settings.values()
        assert values["downtime"][2:] == (Period(start, start.replace(hour=14), "Power cut", "K1"),)
        assert values["changeover"][1:] == (ColumnChangeover("Color", 60, 60),)
        added_days = values["closed_days"] - EVERY_RULE.calendar.closed_days
        assert added_days == {date(2027, 4, 1), date(2027, 4, 2)}
        speeds = {line.name: line.machine.speed for line in plan.lines}
        assert speeds == {"K1": 0.5, "K2": 1, "K4": 1}


def test_a_line_renamed_on_the_settings_sheet_keeps_its_jobs_and_its_downtime(tmp_path):
    document = two_lines(tmp_path)
    plan = use_column(document.plan, document.plan.column_of(Role.LINE), None)
    document = save_document(replace(document, plan=plan)).document
    with in_excel(document.source.path) as book:
        settings_cell(book, LINES, "Name", 2).value = "Big one"
    before = sequences(document.plan)
    for plan in reopened_and_merged(document):
        assert sequences(plan) == {"K1": before["K1"], "Big one": before["K2"]}
        assert (len(plan.lines[1].calendar.downtime), plan.hand_made) == (2, False)
    assert open_document(document.source.path).problems == ()


@pytest.mark.parametrize(
    ("heading", "row", "column", "value", "cause"),
    [
        (DOWNTIME, 1, 2, datetime(2027, 3, 1, 9), "must be after the start"),
        (DOWNTIME, 1, 1, None, "needs a start and an end"),
        (DOWNTIME, 1, 3, "K9", "not one of: K1, K2, K3"),
        ("Overtime (reason)", 1, 1, "Saturday", "“Saturday”"),
        ("Closed days", 2, 2, date(2027, 3, 1), ""),
        (CHANGEOVERS, 1, 1, "long", "not a duration"),
        (CHANGEOVERS, 1, 0, None, "title of a column"),
        (LINES, "Speed", 2, 0, "speed must be between"),
        (LINES, "Planned", 3, "maybe", "“maybe”"),
        (LINES, "Working hours", 2, "early", "early"),
        (LINES, "Name", 2, None, "needs a name"),
        (LINES, "Name", 2, "k1", "two lines called"),
        ("More settings", 1, 1, -5, ""),
    ],
)
def test_a_bad_rule_is_named_and_the_saved_one_stays(document, heading, row, column, value, cause):
    with in_excel(document.source.path) as book:
        cell = settings_cell(book, heading, row, column)
        cell.value = value
    opened = open_document(document.source.path)
    (problem,) = opened.problems
    assert problem.startswith(f"Sheet “CalSched”, cell {cell.coordinate}: ")
    assert cause in problem
    assert opened.document.plan == document.plan


def test_a_new_export_keeps_lines_pins_and_named_columns(document, tmp_path):
    rows = [list(row) for row in reversed(ROWS)]
    rows[2][7], rows[5][6] = "K2", 5  # B6 must change its line, and B3 is more urgent.
    rows.append(["B9", 205, "Red", 30, None, date(2027, 3, 8), 2, None, 1000])
    other = read_incoming(write_workbook(tmp_path / "next.xlsx", rows, HEADER), document)
    paste_over(document.source.path, rows, HEADER)
    for plan in (*reopened_and_merged(document), merge(document, other).document.plan):
        on_k1, on_k2 = sequences(plan).values()
        assert (on_k1, [name for name in on_k2 if name != "B6"]) == (
            ["B1", "B4", "B9"], SEQUENCES["K2"]
        )  # fmt: skip
        assert (job_named(plan, "B3").pin, job_named(plan, "B3").weight) == (PIN, 5)
        assert (job_named(plan, "B9").release, job_named(plan, "B8").line) == (
            date(2027, 3, 8), "K2"
        )  # fmt: skip


def test_changes_to_one_line_in_the_window_and_in_excel_are_both_kept(document):
    plan = replace(document.plan, settings=EVERY_RULE.with_line_values("K2", speed=2))
    plan = edits.move(plan, {job_named(plan, "B6").key}, None, "K2")
    with in_excel(document.source.path) as book:
        settings_cell(book, LINES, "Start color", 2).value = "Red"
    _, merged = reopened_and_merged(replace(document, plan=plan))
    assert merged.settings == EVERY_RULE.with_line_values("K2", speed=2, start_color="Red")
    assert sequences(merged) == {"K1": ["B1", "B4"], "K2": ["B2", "B3", "B5", "B6"]}


def test_a_job_marked_done_in_excel_moves_only_its_own_line_on(document):
    with in_excel(document.source.path) as book:
        schedule_cell(book, "B2", "Mark").value = "done"
    expected = edits.finish(document.plan, {job_named(document.plan, "B2").key})
    assert expected.lines[0].state == document.plan.lines[0].state
    for plan in reopened_and_merged(document):
        assert (plan.settings, sequences(plan)) == (expected.settings, sequences(expected))


@pytest.mark.parametrize("role", [Role.DUE, Role.DURATION, Role.WEIGHT])
@pytest.mark.parametrize("is_saved", [False, True])
def test_a_column_that_the_planner_dropped_stays_unused(document, role, is_saved):
    at = document.plan.column_of(role)
    document = replace(document, plan=use_column(document.plan, at, None))
    if is_saved:
        document = open_document(save_document(document).path).document
    for temperature in (181, 182):
        paste_over(document.source.path, [["B1", temperature, *ROWS[0][2:]], *ROWS[1:]], HEADER)
        merged = merge(document, read_incoming(document.source.path, document))
        document = merged.document
        assert (document.plan.column_of(role), merged.summary()) == (None, "1 job updated")
        assert {getattr(job, role.spec.field) for job in document.plan.jobs} == {role.spec.default}


@pytest.mark.parametrize(("typed", "minutes", "problems"), [(30, 30, 0), ("soon", 12, 1)])
def test_a_lines_own_matrix_can_be_edited(document, typed, minutes, problems):
    with in_excel(document.source.path) as book:
        settings_cell(book, "Own cleaning matrix (line)", 1, 3).value = typed
    opened = open_document(document.source.path)
    assert opened.document.plan.lines[1].machine.cleaning_between("Red", "Black") == minutes
    assert len(opened.problems) == problems
