from dataclasses import replace
from datetime import date, datetime, time, timedelta

import openpyxl
import pytest
from hypothesis import Phase, example, given, settings
from hypothesis import strategies as st

from calsched_gui.importing import ReadOptions
from calsched_gui.model.column import Column
from calsched_gui.model.job import Mark
from calsched_gui.storage import Document, open_document, save_document
from tests.storage.package_rules import assert_sound
from tests.storage.saved_files import (
    EVERY_SETTING,
    HEADER,
    ROWS,
    edited,
    in_excel,
    job_named,
    marked,
    names,
    ordered,
    put_rows,
    saved_workbook,
    values_of,
    write_csv,
    write_workbook,
)
from tests.support import make_plan

OURS = ["Temperature step (°C)", "Color change", "Mark", "CalSched list no."]


def reopened(path, change):
    """Opens the workbook after `change` has rearranged the Schedule's rows, header included."""
    rows = change(values_of(path))
    with in_excel(path) as book:
        put_rows(book["Schedule"], rows)
    return open_document(path)


def test_the_sheet_holds_the_plan_and_is_ready_to_use(tmp_path):
    def change(plan):
        return marked(ordered(plan, "A4", "A3", "A1", "A2"), A4="done", A3="frozen")

    path = saved_workbook(tmp_path, change)
    assert values_of(path) == [
        ["Position", "Block", *HEADER, *OURS],
        [None, None, "A4", 190, "Black", "West", None, None, "done", 4],
        [1, 1, "A3", 172.5, "White", "East", 0, None, "frozen", 3],
        [2, 1, "A1", 180, "White", "North", 7.5, None, None, 1],
        [3, 2, "A2", 160, "Black", "South", -20, "yes", None, 2],
    ]
    sheet = openpyxl.load_workbook(path)["Schedule"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", "A1:J5")
    assert (sheet.print_title_rows, sheet.page_setup.orientation) == ("$1:$1", "landscape")
    fills = [sheet[cell].fill.fgColor.rgb for cell in ("C3", "C4", "C5")]
    assert fills[0] == fills[1] != fills[2]
    assert sheet["E5"].fill.fgColor.rgb < "FF40" < sheet["E5"].font.color.rgb


def test_times_and_lateness(tmp_path):
    rows = [["A1", 180.5, "White", 60, date(2027, 2, 28)], ["A2", 178, "Black", 30, None]]
    header = ["Job", "Temperature", "Color", "Duration (min)", "Due"]
    path = saved_workbook(
        tmp_path, lambda plan: replace(plan, settings=EVERY_SETTING), rows=rows, header=header
    )
    titles, first, second = (row[9:13] for row in values_of(path))
    assert titles == ["Changeover (min)", "Start", "End", "Late (min)"]
    assert first == [1.8, datetime(2027, 3, 1, 6, 1, 48), datetime(2027, 3, 1, 7, 1, 48), 421.8]
    assert second == [14.5, datetime(2027, 3, 1, 7, 16, 18), datetime(2027, 3, 1, 7, 46, 18), None]


def test_steps_are_in_the_planners_unit(tmp_path):
    rows = [["A1", 320, "White"], ["A2", 338, "White"]]
    path = saved_workbook(tmp_path, rows=rows, header=["Job", "Temperature (°F)", "Color"])
    assert [row[5] for row in values_of(path)] == ["Temperature step (°F)", 0, 18]
    assert [job.temperature for job in open_document(path).document.plan.jobs] == [160, 170]


def test_types_and_number_formats_stay(tmp_path):
    path = write_workbook(tmp_path / "week.xlsx", header=[*HEADER, "Run"])
    formats = {"A2": (123, "00000"), "B2": (180, '0.0" °C"'), "D2": (date(2027, 3, 1), "dd.mm.yy")}
    formats |= {"E2": (timedelta(hours=27), "[h]:mm"), "E3": (0.125, "0.0%"), "E4": ("=1+1", "@")}
    with in_excel(path) as book:
        for cell, (value, number_format) in formats.items():
            book.active[cell], book.active[cell].number_format = value, number_format
        book.active["E4"].data_type = "s"
    plan = save_document(open_document(path).document).document.plan
    assert open_document(path).document.plan == plan
    assert plan.jobs[0].name == "00123"
    sheet = openpyxl.load_workbook(path)["Schedule"]
    for cell, (_, number_format) in formats.items():
        assert sheet[cell].offset(column=2).number_format == number_format
    assert (sheet["G4"].value, sheet["G4"].data_type, sheet["G4"].quotePrefix) == (
        "=1+1",
        "s",
        True,
    )


TRICKY = [
    "=1+1",
    "00123",
    " a  b ",
    "_x000D_",
    "_x0041\x01",
    "a\r\nb\r",
    "\0",
    "<&>",
    "'x",
    "\ud800",
]
VALUES = st.one_of(
    st.text(st.characters()),
    st.sampled_from([*TRICKY, "#N/A", "Total", "CalSched format version", "CalSched list no."]),
    st.floats(allow_nan=False),
    st.integers(),
    st.booleans(),
    st.dates(),
    st.datetimes(),
    st.times(),
    st.timedeltas(),
    st.none(),
)
FORMATS = st.sampled_from(["General", "0.00", "@", "dd.mm.yyyy", "yyyy-mm-dd hh:mm", "h:mm", "[h]"])


# Shrinking takes minutes, with a save for each step.
@settings(max_examples=25, phases=[Phase.explicit, Phase.generate])
@given(st.lists(st.tuples(VALUES, FORMATS), min_size=1, max_size=40), st.text(min_size=1))
@example([(text, "General") for text in [*TRICKY, "x" * 40_000, "😀" * 20_000]], "Mark")
@example([(0.1 + 0.2, "General"), (2**63, "0"), (5e-324, "0"), (float("inf"), "0")], "Position")
def test_any_value_comes_back_as_it_was(tmp_path_factory, cells, title):
    plan = make_plan([(160 + at / 8, "White") for at in range(len(cells))])
    jobs = tuple(
        replace(job, cells=(value, *job.cells), formats=(number_format, *["General"] * 3))
        for job, (value, number_format) in zip(plan.jobs, cells, strict=True)
    )
    plan = replace(plan, jobs=jobs, columns=(Column(title), *plan.columns))
    path = save_document(Document(plan), tmp_path_factory.mktemp("any") / "any.xlsx").path
    opened = open_document(path)
    assert [replace(job, formats=()) for job in opened.document.plan.jobs] == [
        replace(job, formats=()) for job in jobs
    ]
    assert opened.document.plan.columns == plan.columns
    assert (opened.incoming, opened.problems) == (None, ())
    assert_sound(path)


@pytest.mark.parametrize("value", [date(2027, 3, 1), datetime(2027, 3, 1), time(6), 46000])
@pytest.mark.parametrize("number_format", ["dd.mm.yyyy", "dd.mm.yyyy hh:mm"])
def test_a_format_does_not_change_a_values_type(value, number_format, tmp_path):
    def change(plan):
        job = plan.jobs[0]
        job = replace(job, cells=(*job.cells[:3], value), formats=(*job.formats[:3], number_format))
        return replace(plan, jobs=(job,))

    (job,) = open_document(saved_workbook(tmp_path, change)).document.plan.jobs
    assert (job.cells[3], type(job.cells[3])) == (value, type(value))


def test_faulty_rows_survive_and_stay_faulty_until_mended(tmp_path):
    rows = [["A1", "hot", "White", "x"], ["A2", "172,5", "White", "y"], ROWS[2]]
    opened = open_document(write_csv(tmp_path / "week.csv", rows))
    path = save_document(opened.document).path
    again = open_document(path)
    assert again.document.plan == opened.document.plan
    assert [text.split(":")[0] for text in again.problems] == [
        "Sheet “Schedule”, cell D2",
        "Sheet “Schedule”, cell D3",
    ]
    with in_excel(path) as book:
        book["Schedule"]["J2"], book["Schedule"]["D3"] = "left out", 172.5
    assert not open_document(path).problems


@pytest.mark.parametrize("deleted_sheet", [None, "CalSched"])
def test_planners_columns_may_have_our_titles(deleted_sheet, tmp_path):
    header = [*HEADER[:3], "Position", "mark", "Start", "Position (CalSched)", "Position"]
    rows = [[*row[:3], 40 - at, "done", "soon", "x", "y"] for at, row in enumerate(ROWS)]
    path = saved_workbook(tmp_path, rows=rows, header=header)
    if deleted_sheet:
        with in_excel(path) as book:
            del book[deleted_sheet]
    plan = open_document(path).document.plan
    assert [column.title for column in plan.columns] == header
    assert [list(job.cells) for job in plan.jobs] == rows
    assert not plan.hand_made
    assert all(job.runs for job in plan.jobs)


def test_rows_moved_in_excel_make_the_order_hand_made_even_if_renumbered(tmp_path):
    def swap(rows):
        rows[1][2:], rows[3][2:] = rows[3][2:], rows[1][2:]
        return rows

    plan = reopened(saved_workbook(tmp_path), swap).document.plan
    assert (names(plan), plan.hand_made) == (["A3", "A2", "A1", "A4"], True)
    assert [job.name for job in plan.listed_schedule.jobs] == ["A1", "A2", "A3", "A4"]


def test_rows_added_copied_deleted_and_changed_in_excel(tmp_path):
    def change(rows):
        header, first, second, third, _ = rows
        second[3], third[8] = "165,5 °C", " Left out "
        new, total = [None, None, "B1", 200, "Red"], [None, None, "Total", 700]
        return [["My title"], [], header, first, first, [], second, new, third, total]

    opened = reopened(saved_workbook(tmp_path), change)
    plan = opened.document.plan
    assert [(job.name, job.key) for job in plan.jobs] == [
        *[("A1", 0), ("A1", 4), ("A2", 1), ("B1", 5), ("A3", 2)]
    ]
    assert job_named(plan, "A2").temperature == 165.5
    assert job_named(plan, "A3").mark is Mark.LEFT_OUT
    assert not plan.hand_made
    assert any("total row" in note for note in opened.notes)


def test_bad_cells_on_the_schedule_are_named(tmp_path):
    def spoil(rows):
        rows[1][8], rows[2][3] = "maybe", "warm"
        return rows

    mark, temperature = reopened(saved_workbook(tmp_path), spoil).problems
    assert mark.startswith("Sheet “Schedule”, cell I2: “maybe” is not one of")
    assert temperature.startswith("Sheet “Schedule”, cell D3")


def test_columns_moved_added_renamed_and_deleted_in_excel(tmp_path):
    def change(rows):
        rows[0][3] = "Temp."
        return [["Start" if row is rows[0] else "x", *row[:0:-1]] for row in rows]

    path = saved_workbook(tmp_path, lambda plan: marked(plan, A2="done"))
    opened = reopened(path, change)
    plan = opened.document.plan
    assert [column.title for column in plan.columns] == [
        "Start",
        "Customer",
        "Color",
        "Temp.",
        "Job",
    ]
    job = plan.jobs[1]
    assert (job.name, job.temperature, job.color, job.mark) == ("A2", 160, "Black", Mark.DONE)
    assert not opened.problems
    assert open_document(save_document(opened.document).path).document.plan == plan


def test_a_deleted_color_column_is_named_and_can_be_filled_again(tmp_path):
    opened = reopened(saved_workbook(tmp_path), lambda rows: [r[:4] + r[5:] for r in rows])
    assert "has lost its column “Color”" in opened.problems[0]
    assert edited(opened.document.plan, "A1", Color="Red").jobs[0].runs


def test_without_our_numbers_the_rows_are_still_the_plan(tmp_path):
    path = saved_workbook(tmp_path, lambda plan: ordered(plan, "A2", "A4", "A3", "A1"))
    plan = reopened(path, lambda rows: [row[:-1] for row in rows]).document.plan
    assert (names(plan), plan.hand_made) == (["A2", "A4", "A3", "A1"], False)


def test_jobs_without_numbers_keep_their_names(tmp_path):
    content = {"rows": [row[1:] for row in ROWS], "header": HEADER[1:]}
    path = saved_workbook(tmp_path, lambda plan: ordered(plan, "3", "1", "4"), **content)
    assert names(open_document(path).document.plan) == ["3", "1", "4"]


@pytest.mark.parametrize("name", ["Schedule", "Monday"])
def test_a_workbook_with_only_a_copy_of_the_schedule(name, tmp_path):
    path = saved_workbook(tmp_path, lambda plan: marked(ordered(plan, "A2", "A1"), A1="done"))
    rows = values_of(path)
    copy = write_workbook(tmp_path / "copy.xlsx", rows[1:], rows[0], name)
    opened = open_document(copy)
    assert opened.was_saved
    assert opened.document.plan.jobs == open_document(path).document.plan.jobs
    save_document(opened.document)
    assert open_document(copy).document.plan == opened.document.plan
    assert_sound(copy)


def test_with_the_schedule_deleted_the_list_is_planned_afresh_with_the_settings(tmp_path):
    path = saved_workbook(tmp_path, lambda plan: replace(plan, jobs=(), settings=EVERY_SETTING))
    with in_excel(path) as book:
        del book["Schedule"]
    opened = open_document(path)
    assert (len(opened.document.plan.jobs), opened.was_saved) == (4, False)
    assert opened.document.plan.settings == EVERY_SETTING
    save_document(opened.document)
    assert openpyxl.load_workbook(path).sheetnames == ["Orders", "CalSched", "Schedule"]


def test_naming_a_sheet_of_a_saved_workbook(tmp_path):
    path = saved_workbook(
        tmp_path, lambda plan: replace(ordered(plan, "A2"), settings=EVERY_SETTING)
    )
    with in_excel(path) as book:
        put_rows(book.create_sheet("Next week"), [HEADER, ["B1", 170, "Red"]])
    for sheet, expected in {"orders": ["A2"], "Schedule": ["A2"], "Next week": ["B1"]}.items():
        opened = open_document(path, ReadOptions(sheet=sheet))
        assert (names(opened.document.plan), opened.incoming) == (expected, None)
        assert opened.document.plan.settings == EVERY_SETTING
    save_document(opened.document)
    assert open_document(path).document.source.sheet == "Next week"


def test_a_changed_order_is_not_promised_to_be_kept(tmp_path):
    path = saved_workbook(tmp_path)
    opened = reopened(path, lambda rows: [rows[0], *rows[:0:-1]])
    assert opened.notes == ("the sequence was changed in Excel, so it counts as made by hand",)
    hand_made = ["Sequence made by hand", "no", "yes: it counts as made by hand"]
    assert hand_made in [row[:3] for row in values_of(path, "CalSched")]
