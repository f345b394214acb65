"""Where a save goes, and that it is all or nothing."""

import errno
import json
import os
import stat
import subprocess
import sys
import tempfile
from dataclasses import replace
from itertools import count
from pathlib import Path

import openpyxl
import pytest

from calsched_gui.importing import blank_job, set_cells, typical_cells
from calsched_gui.model.column import Notation
from calsched_gui.model.errors import CanceledError, InputError
from calsched_gui.model.job import Job
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.storage import (
    DiskFullError,
    Document,
    FileChangedError,
    FileInUseError,
    ReadOnlyError,
    SaveError,
    merge,
    open_document,
    read_incoming,
    save_document,
)
from calsched_gui.storage.sheets import cell_factory
from tests.storage.package_rules import assert_sound
from tests.storage.saved_files import (
    HEADER,
    ROWS,
    added,
    in_excel,
    names,
    ordered,
    paste_over,
    saved_workbook,
    values_of,
    without_formats,
    write_csv,
    write_workbook,
)
from tests.support import make_plan, outside_data

posix_only = pytest.mark.skipif(os.name == "nt", reason="Windows has other locks and rights")


@pytest.fixture
def document(tmp_path):
    return open_document(write_workbook(tmp_path / "week.xlsx")).document


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def assert_fails(error, document, path=None, **arguments):
    before = contents(document.source.path.parent)
    with pytest.raises(error) as raised:
        save_document(document, path, **arguments)
    assert contents(document.source.path.parent) == before
    return str(raised.value)


def test_a_text_file_gets_a_workbook_beside_it_and_no_other_file_is_overwritten(tmp_path):
    (tmp_path / "week.xlsx").write_text("unrelated")
    document = open_document(write_csv(tmp_path / "week.csv")).document
    saved = save_document(replace(document, plan=ordered(document.plan, "A4", "A3", "A2", "A1")))
    assert saved.path == tmp_path / "week (2).xlsx"
    assert "week (2).xlsx" in saved.notes[0]
    assert (tmp_path / "week.xlsx").read_text() == "unrelated"
    assert values_of(saved.path, "Jobs") == [HEADER, *ROWS]
    assert openpyxl.load_workbook(saved.path).active.title == "Schedule"
    assert open_document(saved.path).document == saved.document
    assert save_document(saved.document).path == saved.path
    assert_sound(saved.path)


def test_a_workbook_under_a_wrong_name_is_copied_to_a_right_one(tmp_path):
    path = write_workbook(tmp_path / "week.xlsx").rename(tmp_path / "week.xls")
    saved = save_document(open_document(path).document)
    assert saved.path == tmp_path / "week.xlsx"
    assert values_of(saved.path, "Orders") == [HEADER, *ROWS]


@pytest.mark.parametrize(("asked", "given"), [("a.xls", "a.xlsx"), ("v1.2", "v1.2.xlsx")])
def test_a_name_that_excel_would_reject_is_put_right(asked, given, document, tmp_path):
    assert save_document(document, tmp_path / asked).path == tmp_path / given


def test_typed_jobs_are_saved_with_their_half_filled_rows(tmp_path):
    plan = added(added(make_plan([(180, "White"), (160, "Black")]), "J3"))
    saved = save_document(Document(plan), tmp_path / "typed.xlsx")
    paste_over(saved.path, values_of(saved.path, "Jobs")[1:], HEADER[:3], "Jobs")
    opened = open_document(saved.path)
    assert without_formats(opened.document.plan) == without_formats(plan)
    assert opened.incoming is None


@pytest.mark.parametrize(
    "jobs", [(), (Job(key=0, name="A", temperature=180.0, color="White", duration_minutes=5.0),)]
)
def test_a_plan_without_columns_is_saved(jobs, tmp_path):
    path = save_document(Document(Plan(jobs)), tmp_path / "bare.xlsx").path
    read = open_document(path).document.plan.jobs
    assert tuple(replace(job, cells=(), formats=()) for job in read) == jobs
    assert_sound(path)


def test_save_as_replaces_another_workbook_whole_even_if_the_source_is_gone(document, tmp_path):
    other = write_workbook(tmp_path / "other.xlsx", name="Old")
    document.source.path.unlink()
    assert not document.source.changed_on_disk()
    save_document(document, other)
    assert openpyxl.load_workbook(other).sheetnames == ["Orders", "Schedule", "CalSched"]
    assert "no longer there" in save_document(document).notes[0]
    assert values_of(document.source.path, "Orders") == [HEADER, *ROWS]


def test_a_change_on_disk_is_one_of_content(document):
    path = document.source.path
    path.write_bytes(path.read_bytes())
    os.utime(path, (0, 0))
    assert not document.source.changed_on_disk()
    saved = save_document(document).document
    assert not saved.source.changed_on_disk()
    assert document.source.changed_on_disk()


def test_a_changed_file_has_three_ways_on(document, tmp_path):
    path = document.source.path
    paste_over(path, ROWS[:3])
    assert "changed on disk" in assert_fails(FileChangedError, document)
    assert_fails(FileChangedError, document, path)

    assert len(values_of(save_document(document, tmp_path / "copy.xlsx").path, "Orders")) == 5
    changed = path.read_bytes()
    save_document(merge(document, read_incoming(path, document)).document)
    assert names(open_document(path).document.plan) == ["A1", "A2", "A3"]

    path.write_bytes(changed)
    save_document(document, overwrite_changes=True)
    opened = open_document(path)
    assert len(opened.document.plan.jobs) == 4
    assert len(opened.incoming.jobs) == 3


def test_a_change_while_saving_is_not_overwritten(document):
    def change(fraction):
        document.source.path.write_bytes(b"theirs")

    with pytest.raises(FileChangedError):
        save_document(document, progress=Progress(report=change))
    assert contents(document.source.path.parent) == {"week.xlsx": b"theirs"}


def test_overwriting_spares_a_file_of_a_newer_version(tmp_path):
    document = open_document(saved_workbook(tmp_path)).document
    with in_excel(document.source.path) as book:
        book["CalSched"]["B3"] = 3
    assert "format version 3" in assert_fails(SaveError, document, overwrite_changes=True)


@posix_only
@pytest.mark.parametrize("lock", ["~$week.xlsx", ".~lock.week.xlsx#"])
def test_a_file_that_is_open_elsewhere(lock, document, tmp_path):
    (tmp_path / lock).touch()
    assert lock in assert_fails(FileInUseError, document)


def test_a_file_that_windows_will_not_replace(document, monkeypatch):
    def refuse(*_):
        raise PermissionError(errno.EACCES, "in use")

    monkeypatch.setattr(Path, "replace", refuse)
    monkeypatch.setattr("calsched_gui.storage.safe_write._WAIT_FOR_DRAFT_SECONDS", 0.2)
    assert "open in Excel" in assert_fails(FileInUseError, document)


@pytest.mark.parametrize(
    ("code", "error"),
    [(errno.ENOSPC, DiskFullError), (errno.EROFS, ReadOnlyError), (errno.EIO, SaveError)],
)
def test_a_disk_that_fails(code, error, document, monkeypatch):
    def fail(_):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(os, "fsync", fail)
    assert "“week.xlsx” was not saved" in assert_fails(error, document)


def test_a_read_only_file(document):
    document.source.path.chmod(0o444)
    assert_fails(ReadOnlyError, document)


def test_a_missing_folder_and_a_folder_in_the_way(document, tmp_path):
    assert "does not exist" in assert_fails(SaveError, document, tmp_path / "no" / "week.xlsx")
    (tmp_path / "folder.xlsx").mkdir()
    with pytest.raises(SaveError, match="folder"):
        save_document(document, tmp_path / "folder.xlsx")


def test_a_file_that_does_not_read_back_is_not_put_in_place(document, monkeypatch):
    monkeypatch.setattr(cell_factory, "_escaped", lambda text: text.replace("A3", "A9"))
    assert "does not read back" in assert_fails(SaveError, document)


@posix_only
def test_permissions_and_links_stay(document, tmp_path):
    document.source.path.chmod(0o640)
    link = tmp_path / "link.xlsx"
    link.symlink_to(document.source.path)
    save_document(open_document(link).document)
    assert link.is_symlink()
    assert stat.S_IMODE(document.source.path.stat().st_mode) == 0o640
    assert open_document(document.source.path).was_saved


def test_cancelling_at_any_point_changes_nothing(document, tmp_path):
    calls, reported = count(), []
    progress = Progress(lambda: next(calls) < 0, reported.append)
    save_document(document, tmp_path / "counted.xlsx", progress=progress)
    assert reported[0] < 0.2 < 0.8 < reported[-1] <= 1
    total = next(calls)
    for last in range(0, total, total // 12):
        stop = Progress(lambda calls=count(), last=last: next(calls) >= last)  # noqa: B008
        assert_fails(CanceledError, document, progress=stop)


_SAVE_AND_WAIT = """
import sys
import tempfile
from pathlib import Path
from calsched_gui.storage import open_document, save_document
from calsched_gui.model.progress import Progress

def wait(fraction):
    if fraction > float(sys.argv[2]):
        print(flush=True)
        sys.stdin.read()

save_document(open_document(Path(sys.argv[1])).document, progress=Progress(report=wait))
"""


@pytest.mark.parametrize("fraction", [0.3, 0.8])
def test_killing_the_process_part_way_leaves_the_file_whole(fraction, tmp_path):
    rows = [[f"J{n}", 160 + n % 40, "White", n] for n in range(600)]
    path = write_workbook(tmp_path / "week.xlsx", rows)
    before = path.read_bytes()
    command = [sys.executable, "-c", _SAVE_AND_WAIT, path, str(fraction)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdout.readline()
        process.kill()
    assert path.read_bytes() == before
    assert len(contents(tmp_path)) == 2
    save_document(open_document(path).document)
    assert list(contents(tmp_path)) == ["week.xlsx"]


def test_what_cannot_be_opened_is_named(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        open_document(tmp_path / "none.xlsx")
    with pytest.raises(InputError, match="is a folder"):
        open_document(tmp_path)


def test_every_messy_list_is_the_same_plan_after_saving(tmp_path):
    folder = outside_data("messy")
    for name in json.loads((folder / "expected.json").read_text("utf-8")):
        saved = save_document(open_document(folder / name).document, tmp_path / "plan.xlsx")
        opened = open_document(saved.path)
        assert (opened.document, opened.incoming) == (saved.document, None), name


@pytest.mark.parametrize("name", ["", ".", "..", "plans", "plans.xlsx"])
def test_a_folder_is_no_name_for_a_workbook(name, tmp_path, monkeypatch):
    document = open_document(write_csv(tmp_path / "week.csv")).document
    for folder in ("plans", "plans.xlsx"):
        (tmp_path / "here" / folder).mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "here")
    before = set(tmp_path.rglob("*"))
    with pytest.raises(SaveError, match=r"“.+” was not saved\. It is a folder\."):
        save_document(document, Path(name))
    assert set(tmp_path.rglob("*")) == before


def test_numbers_typed_into_numeric_columns_are_saved_as_numbers(tmp_path):
    rows = [[101, 180, 9010, 1200], [102, 170, 9005, None], [103, 175, 9010, "n/a"], [104, 9, 1, 5]]
    document = open_document(write_workbook(tmp_path / "week.xlsx", rows)).document
    plan, typed = document.plan, {0: "105", 1: "165", 2: "3000", 3: "1400,5"}
    examples, notation = typical_cells(plan.jobs), Notation(decimal=",")
    jobs = (*plan.jobs[:3], blank_job(4, plan.columns))
    jobs = tuple(set_cells(job, plan.columns, typed, notation, examples) for job in jobs)
    path = save_document(replace(document, plan=replace(plan, jobs=jobs))).path
    assert [row[2:6] for row in values_of(path)[1:]] == [[105, 165, 3000, 1400.5]] * 4


def test_a_canceled_save_leaves_no_temporary_file(document, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert_fails(
        CanceledError, document, progress=Progress(lambda: any(tmp_path.glob("openpyxl*")))
    )
