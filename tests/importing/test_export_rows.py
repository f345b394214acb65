"""Rows of ERP exports that are not jobs, or that are one job together. All data is invented."""

from dataclasses import replace
from io import BytesIO
from zipfile import ZipFile

import pytest

from calsched_gui.importing import (
    Area,
    Grid,
    ReadOptions,
    StruckNote,
    UnclearError,
    jobs_from_grid,
    needs_attention,
    read_pasted,
)
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import Mark
from calsched_gui.model.role import Role
from tests.importing.workbooks import HEADER, points, read, workbook

TITLES = [*HEADER, "Minutes"]
A1, A2 = ["A1", 170, "White", 30], ["A2", 180, "White", 40]
A3, A4, A5 = ["A3", 190, "Red", 50], ["A4", 200, "Red", 60], ["A5", 160, "Blue", 70]
JOBS = [tuple(row[:3]) for row in (A1, A2, A3, A4, A5)]


def from_rows(*rows, options=None, **features):
    grid = Grid("Orders", [tuple(row) for row in rows], **features)
    return jobs_from_grid(grid, options or ReadOptions())


def grouped(label, above):
    """The jobs by color, each group with the row that `label` makes of its figures."""
    for group in ([A1, A2], [A3, A4], [A5]):
        sums = label(group[0][2], len(group), sum(j[1] for j in group), sum(j[3] for j in group))
        yield from [sums, *group] if above else [*group, sums]


@pytest.mark.parametrize(
    ("label", "above"),
    [
        (lambda color, n, degrees, minutes: [None, degrees, f"{color} ({n})", minutes], True),
        (lambda color, n, degrees, minutes: [f"{color} ({n})", degrees, None, minutes], True),
        (lambda color, n, degrees, minutes: [f"{color} ({n})", degrees / n, None, minutes], True),
        (lambda color, n, degrees, minutes: [f"Week 9 ({n})", None, None, minutes], True),
        (lambda color, n, degrees, minutes: [None, degrees, color, minutes], True),
        (lambda color, n, degrees, minutes: [color, degrees, color, minutes], True),
        (lambda color, n, degrees, minutes: [None, degrees, color], False),
        (lambda color, n, degrees, minutes: ["*", degrees, color, minutes], False),
        (lambda color, n, degrees, minutes: ["*", None, color, minutes], False),
        (lambda color, n, degrees, minutes: [f"* {color}", None, None, minutes], False),
    ],
)
@pytest.mark.parametrize("as_text", [False, True])
def test_rows_that_sum_up_a_group_are_skipped(label, above, as_text):
    rows = [TITLES, *grouped(label, above)]
    text = "\n".join(";".join(str(cell or "") for cell in row) for row in rows)
    found = read(text) if as_text else from_rows(*rows)
    assert (points(found), found.problems) == (JOBS, ())
    assert [note[:20] for note in found.notes] == ["3 total rows skipped"]


def test_nested_groups_in_a_list_without_job_numbers():
    rows = [["Week 9 (3)", 540], ["  White (2)", 350], ["White", 170], ["White", 180]]
    found = from_rows(["Color", "Temperature"], *rows, ["  Red (1)", 190], ["Red", 190])
    assert [job.temperature for job in found.jobs] == [170, 180, 190]


@pytest.mark.parametrize(
    "rows",
    [
        [[None, 170, "White", 30], A1],
        [A1, A2, [None, 350, "White", 45]],
        [A1, A2, [None, 350, "Red"]],
        [A1, A2, ["A9", 350, "White", 70]],
        [["A0 (2)", 175, "White", 35], A1, A2],
        [["A0 (2)", 150, None, 35], A1, A2],
        [A1, ["*", 150, "Red", 10], A2],
        [A1, ["* A7", 150, None, 10], A2],
    ],
)
def test_a_job_that_only_resembles_a_sum_is_kept(rows):
    assert len(from_rows(TITLES, *rows).jobs) == len(rows)


def test_a_star_before_a_job_number_is_a_mark_and_not_a_sum():
    found = from_rows([None, *TITLES], ["*", *A1], [None, *A2], ["**", None, "350,0", None, 70])
    assert points(found) == JOBS[:2]


@pytest.mark.parametrize("separator", ["\t", "|"])
@pytest.mark.parametrize("first_caption", [True, False])
def test_page_breaks_of_a_printed_list_are_skipped(separator, first_caption):
    def line(cells):
        return separator.join(["", *map(str, cells), ""])

    def page(number, *jobs):
        caption = separator.join([f"0{number}.03.2027", "", "Dynamic List Display", str(number)])
        top = [caption] if first_caption or number > 1 else []
        return "\n".join([*top, "-" * 40, line(TITLES), line(["-" * 38]), *map(line, jobs), ""])

    last = page(2, A3, A4, ["*", "", "", 110], A5, ["**", "1.900", "", 250], ["", "Page 2 of 2"])
    found = read(page(1, A1, A2) + "\f" + last)
    assert (points(found), found.problems) == (JOBS, ())


def test_a_job_merged_over_rows_is_one_job_and_keeps_all_its_cells():
    rows = [[*TITLES, "Remark", "Width"], [*A1, "emboss"], [*[None] * 4, "trim", 2], A2]
    for columns in ([0, 1, 2, 3], [0], [1, 2]):
        found = from_rows(*rows, merged=tuple(Area(1, at, 2, at) for at in columns))
        assert (points(found), found.jobs[0].cells[4:]) == (JOBS[:2], ("emboss; trim", 2))
        assert found.notes == ("1 merged row joined to the job above (row 3)",)


def test_a_job_over_two_rows_in_an_html_table():
    header = "".join(f"<th>{title}" for title in [*HEADER, "Remark"])
    job = "".join(f"<td rowspan=2>{cell}" for cell in A1[:3])
    found = read(f"<table><tr>{header}<tr>{job}<td>emboss<tr><td>trim</table>")
    assert [job.cells for job in found.jobs] == [("A1", 170, "White", "emboss; trim")]


def test_rows_with_values_of_their_own_stay_separate_jobs():
    found = from_rows(TITLES, A1, [None, 180, None, 5], merged=(Area(1, 0, 2, 0), Area(1, 2, 2, 2)))
    assert points(found) == [JOBS[0], ("A1", 180, "White")]
    rows = [["Temperature", "Color", "Customer"], [170, "Red", "Oak"], [None, None, "Elm"]]
    assert len(from_rows(*rows, merged=(Area(1, 0, 2, 0), Area(1, 1, 2, 1))).jobs) == 2


def test_struck_through_rows_are_named_and_can_be_left_out():
    rows, struck = (TITLES, A1, [], A2, A3), frozenset({3})
    found = from_rows(*rows, struck_rows=struck)
    (note,) = filter(needs_attention, found.notes)
    assert (note, type(note)) == ("1 struck-through row included (row 4)", StruckNote)
    assert note.keys == found.struck_keys == {1}
    options = ReadOptions.from_dict(replace(found.options, leave_out_struck=True).to_dict())
    again = from_rows(*rows, options=options, struck_rows=struck)
    assert [job.mark for job in again.jobs] == [Mark.NONE, Mark.LEFT_OUT, Mark.NONE]
    assert again.options == options


def test_a_skipped_row_needs_attention_only_if_it_looks_like_a_job():
    notes = [from_rows(above, TITLES, A2).notes[0] for above in (["Week 9"], A1)]
    assert list(map(needs_attention, notes)) == [False, True]


@pytest.mark.parametrize("gap", [[], [None]])
def test_of_two_lists_side_by_side_one_is_chosen_and_the_other_named(gap):
    rows = [[*TITLES, *gap, *TITLES], [*A1, *gap, *A3], [*[None] * 4, *gap, *A4]]
    with pytest.raises(UnclearError) as unclear:
        from_rows(*rows)
    (question,) = unclear.value.questions
    left, right = (
        from_rows(*rows, options=question.apply(ReadOptions(), choice))
        for choice in question.choices[:2]
    )
    assert (points(left), points(right)) == (JOBS[:1], JOBS[2:4])
    assert right.notes == ("the list in columns A to D is not used",)
    assert from_rows(*rows, options=right.options) == right


def test_a_list_beside_the_first_may_start_further_down():
    found = from_rows(TITLES, [*A1, None, *HEADER], [*A2, None, *A3[:3]])
    assert (points(found), found.notes) == (JOBS[:2], ("the list in columns F to H is not used",))


def test_related_columns_are_not_a_second_list():
    found = from_rows([*HEADER, None, "Bed temperature", "Color hex"], [*A1[:3], None, 60, "fff"])
    assert (found.notes, found.options.columns[Role.COLOR]) == ((), "Color")


def with_broken_sheet(number):
    content, broken = workbook(Orders=[TITLES, A1], Notes=[["a", "b"], [1, 2]]), BytesIO()
    with ZipFile(BytesIO(content)) as source, ZipFile(broken, "w") as target:
        for name in source.namelist():
            is_broken = name.endswith(f"sheet{number}.xml")
            part = source.read(name)
            target.writestr(name, part.replace(b"</row>", b"<<") if is_broken else part)
    return broken.getvalue()


def test_a_broken_sheet_is_skipped_unless_it_may_hold_the_jobs():
    found = read(with_broken_sheet(2))
    assert points(found) == JOBS[:1]
    assert found.notes[-1] == "sheet “Notes” is damaged and was skipped"
    with pytest.raises(InputError, match="damaged"):
        read(with_broken_sheet(1))


def test_pasted_text_that_is_wider_than_a_sheet_is_refused():
    with pytest.raises(InputError, match="columns"):
        read_pasted("x\t" * 16_385)
