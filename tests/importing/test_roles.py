"""Everything derives from the declaration of a role, and some roles are used only on request."""

import os
import shutil
import subprocess
import sys
from dataclasses import MISSING, fields, replace
from datetime import date, datetime

import pytest

from calsched_gui.importing import ReadOptions, set_cells, unused_columns, use_column
from calsched_gui.model import edits
from calsched_gui.model.column import DateOrder, Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.job import CellError, Job
from calsched_gui.model.plan import Plan
from calsched_gui.model.role import JOB_FIELDS, Role
from calsched_gui.storage import (
    from_json,
    merge,
    open_document,
    read_incoming,
    save_document,
    to_json,
)
from tests.importing.workbooks import HEADER, read, workbook
from tests.storage.saved_files import paste_over, write_csv, write_workbook
from tests.support import ROOT

TITLES = [*HEADER, "Earliest start", "Priority", "Line"]
ROWS = [
    ["A1", 170, "White", date(2027, 3, 3), 2.5, "K1; k2 / K1"],
    ["A2", 180, "Black", None, None, None],
    ["A3", 190, "Black", "04.03.2027 06:00", 0, 2],
]
NAMED = {Role.RELEASE: "Earliest start", Role.WEIGHT: "Priority", Role.LINE: "Line"}
UNUSED = (None, 1.0, ())
USED = [(date(2027, 3, 3), 2.5, ("K1", "k2")), UNUSED, (datetime(2027, 3, 4, 6), 0.0, ("2",))]


def rules(plan):
    return [(job.release, job.weight, job.allowed_lines) for job in plan.jobs]


def plan_of(content, **options):
    found = read(content, **options)
    return Plan(found.jobs, found.columns)


def with_all_used(plan):
    for role, at in unused_columns(plan).items():
        plan = use_column(plan, at, role)
    return plan


def test_a_declared_default_is_that_of_the_field():
    defaults = {field.name: field.default for field in fields(Job)}
    assert all(defaults[name] in (MISSING, role.spec.default) for role, name in JOB_FIELDS.items())


def test_a_title_alone_does_not_put_such_a_column_to_use():
    text = f"{';'.join(TITLES)}\nA1;170;White;03/04/2027;1.500;K1\nA2;180;Red;soon;high;#N/A"
    found = read(text)
    assert (rules(found), found.problems, found.notes) == ([UNUSED] * 2, (), ())
    assert unused_columns(plan_of(text)) == {Role.RELEASE: 3, Role.WEIGHT: 4, Role.LINE: 5}


def test_named_columns_are_read():
    plan = plan_of(workbook([TITLES, *ROWS]), columns=NAMED)
    assert (rules(plan), unused_columns(plan)) == (USED, {})


@pytest.mark.parametrize(
    ("title", "cell", "role"),
    [
        ("Weight", 2, Role.WEIGHT),
        ("Priorität", 2, Role.WEIGHT),
        ("Frühester Start", "1.3.2027", Role.RELEASE),
        ("Not before", None, Role.RELEASE),
        ("Arbeitsplatz", "K1", Role.LINE),
        ("Weight (kg)", 2, None),
        ("Gewicht", 2, None),
        ("Net weight", 2, None),
        ("Weight", (2, '0" kg"'), None),
        ("Weight", "2 kg", None),
        ("Released", "yes", None),
        ("Product line", "Basic", None),
    ],
)
def test_columns_are_offered_by_title_and_content(title, cell, role):
    plan = plan_of(workbook([[*HEADER, title], ["A1", 170, "White", cell]]))
    assert unused_columns(plan) == ({role: 3} if role else {})


def test_a_column_can_be_used_and_dropped_again():
    plan = plan_of(workbook([TITLES, *ROWS]))
    used = with_all_used(plan)
    assert rules(used) == USED
    for at in (3, 4, 5):
        used = use_column(used, at, None)
    assert used.jobs == plan.jobs
    with pytest.raises(InputError, match="already used as “Color”"):
        use_column(plan, 2, Role.LINE)


@pytest.mark.parametrize("cell", [-1, "high", True, 1e9])
def test_a_bad_priority_is_kept_as_a_cell_error(cell):
    plan = use_column(plan_of(workbook([TITLES, ["A1", 170, "Red", None, cell]])), 4, Role.WEIGHT)
    (job,) = plan.jobs
    assert (job.cells[4], job.weight, [error.column for error in job.cell_errors]) == (cell, 1, [4])
    assert use_column(plan, 4, None).jobs[0].runs


def test_the_planners_notation_settles_what_the_column_leaves_open():
    plan = plan_of(workbook([TITLES, ["A1", 170, "White", "03/04/2027"]]))
    used = use_column(plan, 3, Role.RELEASE, Notation(date_order=DateOrder.MONTH_FIRST))
    assert used.jobs[0].release == used.jobs[0].cells[3] == date(2027, 3, 4)


def test_typing_into_such_columns():
    plan = plan_of(workbook([TITLES, *ROWS]), columns=NAMED)
    job = set_cells(plan.jobs[1], plan.columns, {3: "5.3.2027", 4: "1,5", 5: "K2"}, Notation())
    assert (job.release, job.weight, job.allowed_lines) == (date(2027, 3, 5), 1.5, ("K2",))
    job = set_cells(job, plan.columns, {3: "", 4: "-", 5: ""}, Notation())
    assert (job.release, job.weight, job.allowed_lines, job.cells[3:]) == (*UNUSED, (None,) * 3)


@pytest.fixture
def document(tmp_path):
    opened = open_document(write_workbook(tmp_path / "week.xlsx", ROWS, TITLES)).document
    return replace(opened, plan=with_all_used(opened.plan))


def test_a_saved_plan_keeps_using_them_also_for_the_next_export(document):
    path = save_document(document).path
    assert rules(open_document(path).document.plan) == USED
    paste_over(path, [*ROWS, ["A4", 200, "Red", None, 3, "K2"]], TITLES)
    opened = open_document(path)
    merged = merge(opened.document, opened.incoming)
    assert rules(merged.document.plan) == [*USED, (None, 3.0, ("K2",))]
    assert merged.summary() == "1 job added"


def test_a_flag_switches_them_on_and_off_in_a_saved_plan(document):
    path = save_document(replace(document, plan=use_column(document.plan, 4, None))).path
    opened = open_document(path, ReadOptions(columns={Role.WEIGHT: "priority", Role.LINE: ""}))
    assert rules(opened.document.plan) == [(release, weight, ()) for release, weight, _ in USED]


def test_a_merge_reads_them_and_keeps_edits_lines_and_pins(document, tmp_path):
    plan, pin = document.plan, datetime(2027, 3, 5, 8)
    rush = set_cells(plan.jobs[1], plan.columns, {4: "9"}, Notation())
    pinned = [replace(job, pin=pin) for job in (plan.jobs[0], rush)]
    document = replace(document, plan=edits.update(plan, pinned))
    rows = [[*ROWS[0][:4], 4, "k2;K1"], [*ROWS[1][:3], "", "", ""], ROWS[2]]
    merged = merge(document, read_incoming(write_csv(tmp_path / "new.csv", rows, TITLES), document))
    jobs = merged.document.plan.jobs
    assert [(job.weight, job.pin) for job in jobs] == [(4, pin), (9, pin), (0, None)]
    assert ([change.column for change in merged.changes], merged.conflicts) == (["Priority"], ())


def test_recovery_keeps_them_but_not_what_follows_from_the_lines(document):
    first, *others = document.plan.jobs
    first = replace(first, pin=datetime(2027, 3, 5, 8))
    derived = replace(first, cell_errors=(CellError(5, "No such line.", is_about_lines=True),))
    recovered = from_json(to_json(replace(document, plan=edits.update(document.plan, [derived]))))
    assert recovered.plan.jobs == (first, *others)


_DECLARATION = """
    WIDTH = (
        "width",
        RoleSpec(
            label=Label("Width"),
            kind=ValueKind.NUMBER,
            sheet_word="width",
            titles=((SURE, "width|breite"),),
        ),
    )
"""
_USE_IT = """
from pathlib import Path
from PySide6.QtCore import QLocale
import calsched_gui
from calsched_gui.cli.arguments import parse_arguments
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.table.cells import Cells
from calsched_gui.gui.table.columns import own_columns
from calsched_gui.storage import from_json, open_document, save_document, to_json

def show(plan):
    cells = Cells(plan, Formats(QLocale("en_US")), own_columns(plan))
    print(plan.columns[3].role, *(cells.text(job, 3) for job in plan.jobs))

Path("list.csv").write_text("Job;Temperature;Color;Breite;B\\nA;170;Red;1500,5;2\\nB;180;Red;wide;3")
opened = open_document(Path("list.csv"))
print(*opened.problems)
show(opened.document.plan)
show(from_json(to_json(opened.document)).plan)
show(open_document(save_document(opened.document, Path("plan.xlsx")).path).document.plan)
print(parse_arguments(["solve", "list.csv", "--width-column", "B"]).width_column)
print(len(calsched_gui.evaluate("list.csv", width_column="B")["schedule"]))
"""


def test_a_new_column_takes_one_declaration(tmp_path):
    """In a copy of the program: it is read, checked, shown, saved, recovered and has a flag."""
    source = shutil.copytree(ROOT / "calsched_gui", tmp_path / "calsched_gui") / "model/role.py"
    text = source.read_text("utf-8").replace("\n    RELEASE = (", _DECLARATION + "    RELEASE = (")
    source.write_text(text, "utf-8")
    run = subprocess.run(
        [sys.executable, "-c", _USE_IT],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    shown = ["width 1,500.5 wide"] * 3
    expected = ["Cell D3: “wide” is not a number.", *shown, "B", "2"]
    assert run.stdout.splitlines() == expected, run.stderr
