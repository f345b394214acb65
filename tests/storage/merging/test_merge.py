"""Planning again: a saved plan meets tomorrow's export."""

from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calsched_gui.importing import ReadOptions, UnclearError
from calsched_gui.model.column import Column
from calsched_gui.model.edits import add_column
from calsched_gui.model.job import Mark
from calsched_gui.model.role import Role
from calsched_gui.storage import (
    Change,
    Conflict,
    merge,
    open_document,
    read_incoming,
    save_document,
)
from calsched_gui.storage.merging.changes import ConflictKind
from tests.storage.saved_files import (
    HEADER,
    ROWS,
    added,
    beside,
    deleted,
    edited,
    in_excel,
    job_named,
    marked,
    names,
    ordered,
    paste_over,
    put_rows,
    saved_workbook,
    write_csv,
    write_workbook,
)

A1, A2, A3, A4 = ROWS
B1 = ["B1", 200, "Red", "New"]


@pytest.fixture
def plan_again(tmp_path):
    """Saves a changed plan, pastes an export over the list, and merges; the result must last."""

    def run(change, rows, header=HEADER, earlier=(HEADER, ROWS)):
        path = saved_workbook(tmp_path, change, header=earlier[0], rows=earlier[1])
        paste_over(path, rows, header)
        opened = open_document(path)
        merged = merge(opened.document, opened.incoming)
        again = open_document(save_document(merged.document).path)
        assert (again.document.plan, again.incoming) == (merged.document.plan, None)
        return merged, merged.document.plan

    return run


def cells(plan):
    return [list(job.cells) for job in plan.jobs]


def test_new_jobs_come_in_changed_ones_are_updated_and_vanished_ones_leave(plan_again):
    def change(plan):
        return marked(ordered(plan, "A4", "A3", "A2", "A1"), A4="done", A3="frozen", A1="left out")

    merged, plan = plan_again(change, [B1, A1, ["A3", 175, "White", "East"], A4])
    assert [(job.name, job.mark, job.key) for job in plan.jobs] == [
        ("A4", Mark.DONE, 3),
        ("A3", Mark.FROZEN, 2),
        ("A1", Mark.LEFT_OUT, 1),
        ("B1", Mark.NONE, 0),
    ]
    assert plan.jobs[1].temperature == 175
    assert merged.changes == (Change("A3", "Temperature", 172.5, 175),)
    assert merged.summary() == "1 job added, 1 job updated, 1 job removed"


def test_what_was_done_in_the_window_stays(plan_again):
    def change(plan):
        plan = edited(edited(deleted(plan, "A4"), "A1", Temperature=185), "A2", Job="A2b")
        return added(plan, "R1", 150, "Blue")  # It gets the key of the deleted job.

    merged, plan = plan_again(change, [["A1", 180, "White", "Far"], A2, A3, A4, B1])
    assert cells(plan) == [
        ["A1", 185, "White", "Far"],
        ["A2b", *A2[1:]],
        A3,
        ["R1", 150, "Blue", None],
        B1,
    ]
    assert (plan.jobs[0].temperature, plan.jobs[3].key) == (185, 5)
    assert not merged.conflicts


def test_every_kind_of_conflict_is_reported(plan_again):
    def change(plan):
        plan = edited(edited(plan, "A1", Temperature=185), "A2", Color="Red")
        return deleted(edited(plan, "A3", Customer="Mine"), "A4")

    rows = [["A1", 190, "White"], A3[:3], ["A4", 195, "Black"]]
    merged, plan = plan_again(change, rows, HEADER[:3])
    assert cells(plan) == rows[:2]
    assert merged.conflicts == (
        Conflict("A1", "Temperature", old=180, new=190, window=185),
        Conflict("A2", "Color", "Black", None, "Red", ConflictKind.JOB_VANISHED),
        Conflict("A3", "Customer", "East", None, "Mine", ConflictKind.COLUMN_VANISHED),
        Conflict("A4", "Temperature", 190, 195, None, ConflictKind.JOB_DELETED),
    )
    assert merged.conflicts[0].describe() == (
        "Job A1, Temperature: the sheet’s “190” replaces your “185”."
    )


def test_an_export_that_catches_up_with_the_window_doubles_nothing(plan_again):
    def change(plan):
        return marked(added(edited(plan, "A1", Temperature=185), *B1), B1="left out")

    merged, plan = plan_again(change, [["A1", 185, "White", "North"], A2, A3, A4, B1])
    assert names(plan) == ["A1", "A2", "A3", "A4", "B1"]
    assert plan.jobs[4].mark is Mark.LEFT_OUT
    assert merged.summary() == "the list now agrees with the plan"


def test_repeated_job_numbers(plan_again):
    rows = [["A", 160, "White", "x"], ["A", 170, "Black", "y"], ["A", 180, "Red", "z"]]

    def finish_second(plan):
        return replace(
            plan, jobs=(plan.jobs[0], replace(plan.jobs[1], mark=Mark.DONE), plan.jobs[2])
        )

    new = [rows[2], ["A", 175, "Black", "y"]]
    merged, plan = plan_again(finish_second, new, earlier=(HEADER, rows))
    assert [(job.temperature, job.mark) for job in plan.jobs] == [(175, "done"), (180, "")]
    assert [job.temperature for job in merged.removed] == [160]


def test_without_job_numbers_the_other_cells_tell(plan_again):
    def change(plan):
        return edited(marked(plan, **{"2": "done", "3": "left out"}), "4", Temperature=195)

    new = [A4[1:], [180, "White", "Other"], [165, "Black", "South"], A3[1:]]
    _, plan = plan_again(change, new, HEADER[1:], (HEADER[1:], [row[1:] for row in ROWS]))
    assert [(job.name, job.temperature, job.mark) for job in plan.jobs] == [
        ("3", 165, "done"),
        ("4", 172.5, "left out"),
        ("1", 195, ""),
        ("2", 180, ""),
    ]


def test_columns_added_renamed_and_moved_below_a_new_title(plan_again):
    def change(plan):
        return edited(add_column(plan, Column("Note")), "A1", Customer="Mine", Note="rush")

    due = date(2027, 3, 4)
    header = ["Client", "Due", "Farbe", "Auftrag", "Temperatur"]
    rows = [[], header, *([row[3], due, row[2], row[0], row[1]] for row in ROWS)]
    merged, plan = plan_again(change, rows, ["Export of Tuesday"])
    assert [column.title for column in plan.columns] == [*header, "Note"]
    assert plan.jobs[0].cells == ("Mine", due, "White", "A1", 180, "rush")
    assert plan.jobs[0].due == due
    assert merged.summary() == "columns changed"


def test_an_edit_keeps_its_meaning_when_the_unit_changes(plan_again):
    rows = [[row[0], row[1] * 1.8 + 32, *row[2:]] for row in ROWS]
    header = ["Job", "Temperature (°F)", *HEADER[2:]]
    merged, plan = plan_again(lambda plan: edited(plan, "A1", Temperature=185), rows, header)
    assert (plan.jobs[0].temperature, plan.jobs[0].cells[1]) == (185, 365)
    assert merged.updated == merged.conflicts == ()


def test_a_sorted_list_changes_only_the_order_as_listed(plan_again):
    merged, plan = plan_again(lambda plan: plan, ROWS[::-1])
    assert [(job.name, job.key) for job in plan.jobs] == [
        ("A1", 3),
        ("A2", 2),
        ("A3", 1),
        ("A4", 0),
    ]
    assert merged.summary() == "list in another order"


def test_the_problems_after_a_merge_are_those_of_the_merged_plan(tmp_path):
    def change(plan):
        return edited(edited(plan, "A2", Temperature=160), "A4", Temperature="cold")

    rows = [["A1", "hot", "White"], ["A2", "warm", "Black"], A3, A4]
    path = saved_workbook(tmp_path, change, rows=rows)
    paste_over(path, [["A1", 180, "White"], rows[1], ["A3", "?", "White", "East"], A4])
    opened = open_document(path)
    problems = opened.problems_after(merge(opened.document, opened.incoming))
    assert [text.split(":")[0] for text in problems] == [
        "Sheet “Schedule”, cell D5",
        "Sheet “Orders”, cell B4",
    ]


def test_answers_that_were_given_once_hold_for_the_next_export(tmp_path):
    header = ["Job", "X", "Y", "Duration"]
    rows = [[*row[:3], 2] for row in ROWS]
    options = ReadOptions.from_dict(
        {"columns": {"temperature": "X", "color": "Y"}, "duration_unit": "hours"}
    )
    path = write_workbook(tmp_path / "week.xlsx", rows, header)
    save_document(open_document(path, options).document)
    paste_over(path, [["new", *row[::-1]] for row in rows], ["Extra", *header[::-1]])
    job = open_document(path).incoming.jobs[0]
    assert (job.temperature, job.color, job.duration_minutes) == (180, "White", 120)


def test_an_answer_given_for_a_saved_workbook_comes_in_as_a_change(tmp_path):
    path = saved_workbook(tmp_path)
    opened = open_document(path, ReadOptions(columns={Role.COLOR: "Customer"}))
    plan = merge(opened.document, opened.incoming).document.plan
    assert [job.color for job in plan.jobs] == ["North", "South", "East", "West"]


@pytest.mark.parametrize("rows", [[], [["Job", "X", "Y"], ["A1", 180, "White"]]])
def test_an_unreadable_own_sheet_does_not_lock_the_plan_away(rows, tmp_path):
    path = saved_workbook(tmp_path)
    with in_excel(path) as book:
        put_rows(book["Orders"], rows)
    opened = open_document(path)
    assert (len(opened.document.plan.jobs), opened.incoming) == (4, None)
    assert "could not be compared" in opened.notes[0]
    assert isinstance(opened.incoming_error, UnclearError) == bool(rows)
    save_document(opened.document)
    paste_over(path, [B1])
    assert names(open_document(path).incoming) == ["B1"]


def test_a_renamed_own_sheet_is_followed_but_no_other_stands_in_for_a_deleted_one(tmp_path):
    path = write_workbook(tmp_path / "week.xlsx")
    with in_excel(path) as book:
        put_rows(book.create_sheet("Last week"), [HEADER, B1])
    save_document(open_document(path, ReadOptions(sheet="Orders")).document)
    with in_excel(path) as book:
        book["Orders"].title = "Week 9"
    opened = open_document(path)
    assert (opened.document.source.sheet, opened.incoming, opened.notes) == ("Week 9", None, ())
    assert open_document(path, ReadOptions(sheet="Week 9")).was_saved
    with in_excel(path) as book:
        del book["Week 9"]
    without = open_document(path)
    assert (without.incoming, without.incoming_error) == (None, None)
    assert "no longer there" in without.notes[0]
    assert merge(opened.document, read_incoming(path, opened.document)).is_empty


def test_a_merged_file_is_not_undone_by_the_own_sheet(tmp_path):
    path = saved_workbook(tmp_path)
    document = open_document(path).document
    other = write_csv(tmp_path / "tuesday.csv", [A2, A3, A4, B1])
    merged = merge(document, read_incoming(other, document))
    assert merged.summary() == "1 job added, 1 job removed"
    save_document(merged.document)
    paste_over(path, ROWS)
    assert open_document(path).incoming is None
    assert merge(merged.document, read_incoming(path, merged.document)).is_empty

    for rows, expected in [
        ([A1, A2, A3, ["A4", 191, "Black", "West"]], ["A2", "A3", "A4", "B1"]),
        ([A3, A4, B1, ["C1", 150, "Red"]], ["A3", "A4", "B1", "C1"]),
    ]:
        paste_over(path, rows)
        opened = open_document(path)
        assert names(merge(opened.document, opened.incoming).document.plan) == expected


@pytest.mark.parametrize(
    ("rows", "conflicts"),
    [
        ([A1, A2, A3, ["A4", 185, "Black", "West"]], [ConflictKind.JOB_DELETED]),
        ([A1, A2, A3], []),
    ],
)
def test_touching_up_a_job_that_has_left_keeps_the_merged_jobs(rows, conflicts, tmp_path):
    path = saved_workbook(tmp_path)
    document = open_document(path).document
    other = write_csv(tmp_path / "tuesday.csv", [A1, A2, A3, B1])
    save_document(merge(document, read_incoming(other, document)).document)
    paste_over(path, rows)
    opened = open_document(path)
    merged = merge(opened.document, opened.incoming)
    assert names(merged.document.plan) == ["A1", "A2", "A3", "B1"]
    assert [conflict.kind for conflict in merged.conflicts] == conflicts
    assert all("A4 was removed earlier" in conflict.describe() for conflict in merged.conflicts)
    assert "your" not in merged.summary()


def test_merging_another_saved_workbook_takes_its_list(tmp_path):
    document = open_document(write_csv(tmp_path / "monday.csv")).document
    other = saved_workbook(tmp_path, rows=[A1, B1])
    merged = merge(document, read_incoming(other, document)).document
    assert (names(merged.plan), merged.source) == (["A1", "B1"], document.source)


def test_changes_on_our_sheets_reach_a_plan_that_is_open(tmp_path):
    path = saved_workbook(tmp_path)
    document = open_document(path).document
    document = replace(document, plan=edited(document.plan, "A1", Customer="Mine"))
    with in_excel(path) as book:
        header, *rows = map(list, book["Schedule"].values)
        rows[0][3], rows[1][8] = 181, "done"
        put_rows(book["Schedule"], [header, *rows[::-1]])
        beside(book["CalSched"], "Limit of color changes").value = 5
        book["Orders"].append(B1)
    merged = merge(document, read_incoming(path, document))
    plan = merged.document.plan
    assert (names(plan), plan.hand_made) == (["A4", "A3", "A2", "A1", "B1"], True)
    assert job_named(plan, "A1").cells == ("A1", 181, "White", "Mine")
    assert (job_named(plan, "A2").mark, plan.settings.max_changes) == (Mark.DONE, 5)
    assert merged.summary() == "1 job added, 1 job updated, plan or settings changed in Excel"
    assert not merged.document.source.changed_on_disk()


LISTS = st.dictionaries(st.sampled_from("ABCDEF"), st.sampled_from([160, 170, 180]), min_size=1)


@settings(max_examples=60)
@given(LISTS, LISTS, LISTS)
def test_the_three_way_rule(tmp_path_factory, old, window, new):
    folder = tmp_path_factory.mktemp("lists")

    def as_file(name, jobs):
        return write_csv(folder / name, [[job, t, f"#{job}", job] for job, t in jobs.items()])

    document = open_document(as_file("old.csv", old)).document
    plan = document.plan
    for job, temperature in window.items():
        is_new = job not in old
        plan = added(plan, job, 0, f"#{job}", job) if is_new else plan
        plan = edited(plan, job, Temperature=temperature)
    document = replace(document, plan=ordered(plan, *window))
    merged = merge(document, read_incoming(as_file("new.csv", new), document))

    expected = {
        job: window[job] if job in window and new.get(job) == old.get(job) else new[job]
        for job in [*window, *new]
        if job not in old or (job in window and job in new)
    }
    jobs = merged.document.plan.jobs
    assert [(job.name, job.temperature) for job in jobs] == list(expected.items())
    assert len({job.key for job in jobs}) == len(jobs)
    assert merge(merged.document, read_incoming(folder / "new.csv", merged.document)).is_empty


@pytest.mark.parametrize("schedule_changes", [False, True])
def test_a_merge_gives_the_new_key_of_each_job_that_stays(schedule_changes, tmp_path):
    path = saved_workbook(tmp_path)
    document = open_document(path).document
    paste_over(path, [["B1", 170, "Red", "Up"], A3, A2, A1])
    if schedule_changes:
        with in_excel(path) as book:
            book["Schedule"].delete_rows(3)
    merged = merge(document, read_incoming(path, document))
    assert merged.new_keys == ({0: 3, 2: 1} if schedule_changes else {0: 3, 1: 2, 2: 1})
