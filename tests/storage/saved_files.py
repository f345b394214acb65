"""Invented workbooks, and ways to change them as a planner would."""

import os
import shutil
import subprocess
from contextlib import contextmanager
from dataclasses import replace
from datetime import date, datetime
from zipfile import ZipFile

import openpyxl
import pytest

from calsched_gui.importing import blank_job, set_cells
from calsched_gui.model.calendar import Calendar, Shift
from calsched_gui.model.column import Notation
from calsched_gui.model.job import Mark
from calsched_gui.model.line import LineState
from calsched_gui.model.machine import Cleaning, ColorGroup, Machine
from calsched_gui.model.settings import Method, Settings
from calsched_gui.storage import open_document, save_document

HEADER = ["Job", "Temperature", "Color", "Customer"]
ROWS = [
    ["A1", 180, "White", "North"],
    ["A2", 160, "Black", "South"],
    ["A3", 172.5, "White", "East"],
    ["A4", 190, "Black", "West"],
]

EVERY_SETTING = Settings(
    max_changes=4,
    state=LineState(170.5, "White", datetime(2027, 3, 1, 6)),
    machine=Machine(
        heat_rate=10 / 1.8,
        cool_rate=1.25,
        cleaning_minutes=20,
        cleaning_matrix=(Cleaning("Black", "Light", 45), Cleaning("Light", "Black", 12.5)),
        groups=(ColorGroup("Light", ("White", "Ivory")),),
    ),
    calendar=Calendar(
        shifts=(Shift(0, 360, 840), Shift(0, 1320, 1800), Shift(1, 0, 1440), Shift(3, 360, 1320)),
        closed_days=frozenset({date(2027, 3, 2), date(2027, 3, 26)}),
    ),
    meet_due_dates=True,
    method=Method.SWEEP,
    time_limit=2.5,
)


def write_workbook(path, rows=ROWS, header=HEADER, name="Orders"):
    book = openpyxl.Workbook()
    book.active.title = name
    for row in (header, *rows):
        book.active.append(row)
    book.save(path)
    return path


def write_csv(path, rows=ROWS, header=HEADER):
    path.write_text("\n".join(",".join(map(str, row)) for row in (header, *rows)), "utf-8")
    return path


def saved_workbook(folder, change=lambda plan: plan, **content):
    """The path of a workbook that was opened, changed and saved."""
    document = open_document(write_workbook(folder / "week.xlsx", **content)).document
    return save_document(replace(document, plan=change(document.plan))).path


@contextmanager
def in_excel(path):
    """The workbook, which is saved afterwards with all its parts rewritten and renumbered."""
    book = openpyxl.load_workbook(path)
    yield book
    book.save(path)


def paste_over(path, rows, header=HEADER, sheet="Orders"):
    with in_excel(path) as book:
        put_rows(book[sheet], [header, *rows])


def put_rows(sheet, rows):
    sheet.delete_rows(1, sheet.max_row)
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            sheet.cell(number, column, value)


def values_of(path, sheet="Schedule"):
    return [list(row) for row in openpyxl.load_workbook(path)[sheet].values]


def beside(sheet, label, offset=1):
    """The cell to the right of a label."""
    return next(cell for cell in sheet["A"] if cell.value == label).offset(column=offset)


def parts_of(path):
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def write_parts(path, parts):
    with ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def names(plan):
    return [job.name for job in plan.jobs]


def job_named(plan, name):
    return next(job for job in plan.jobs if job.name == name)


def with_job(plan, name, change):
    jobs = tuple(change(job) if job.name == name else job for job in plan.jobs)
    return replace(plan, jobs=jobs)


def edited(plan, name, **cells):
    titles = [column.title for column in plan.columns]
    values = {titles.index(title): value for title, value in cells.items()}
    return with_job(plan, name, lambda job: set_cells(job, plan.columns, values, Notation()))


def marked(plan, **marks):
    for name, mark in marks.items():
        plan = with_job(plan, name, lambda job, mark=mark: replace(job, mark=Mark(mark)))
    return plan


def added(plan, *cells):
    job = blank_job(max(job.key for job in plan.jobs) + 1, plan.columns)
    job = set_cells(job, plan.columns, dict(enumerate(cells)), Notation())
    return replace(plan, jobs=(*plan.jobs, job))


def deleted(plan, name):
    return replace(plan, jobs=tuple(job for job in plan.jobs if job.name != name))


def ordered(plan, *wanted):
    return replace(plan, jobs=tuple(job_named(plan, name) for name in wanted))


def without_formats(plan):
    """LibreOffice respells number formats."""
    jobs = tuple(replace(job, formats=()) for job in plan.jobs)
    return replace(plan, jobs=jobs, columns=[replace(c, number_format="") for c in plan.columns])


def resave_in_libreoffice(paths, folder, kind="xlsx"):
    """The files as LibreOffice saves them, in `folder`."""
    program = shutil.which("soffice")
    if program is None:
        assert not os.environ.get("CALSCHED_REQUIRE_LIBREOFFICE"), "soffice is not installed"
        pytest.skip("LibreOffice is not installed")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [program, profile, "--headless", "--convert-to", kind, "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return [folder / f"{path.stem}.{kind}" for path in paths]
